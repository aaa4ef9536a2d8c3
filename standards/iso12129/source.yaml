format: 1
id: iso12129
title: ISO 12129-1
full_title: "Plain bearings — Part 1: Fits"
edition: "1995"
caveats:
  - Our copy of Table 1 ends at 250 mm, although the standard goes on. Larger fits are unchecked.
  - >-
    Ten figures of Table 1 contradict the rest of their fit and are corrected from it. The fit for
    110 to 120 mm at 1.32 ‰ has two possible readings. A result that uses one of these says so.
  - >-
    Table 1 does not print the grade of the bore. We derive it for each fit from the maximum clearance
    and the shaft's lower deviation. The table's footnotes are lost from our copy.
tables:
  table1:
    title: Table 1
    keys: [size, psi]
    outside: our copy has fits over 25 mm up to 250 mm, and at 0.56 ‰ only over 35 mm
    columns:
      size: {unit: mm, band: over-to}
      psi: ‰
      upper: µm                    # the shaft's limit deviations
      lower: µm
      max_clearance: µm
      min_clearance: µm
      bore_grade: number           # 7 means H7
  ranges:
    title: Table 1, ranges of nominal size
    keys: [size]
    outside: our copy has fits over 25 mm up to 250 mm
    columns:
      size: {unit: mm, band: over-to}
      mean: mm
  zones:
    title: Tolerance zones of 5.3
    keys: [psi]
    columns:
      psi: ‰
ledger:
  - {clause: "1", title: Scope, rules: [scope, required-clearance], manual: [application]}
  - {clause: "2", title: Normative references, informative: Lists other standards.}
  - {clause: "3", title: System of fits, rules: [bore-zone, bore-grade]}
  - {clause: "4", title: Mean relative bearing clearance, rules: [mean-clearance]}
  - {clause: "5.1", title: Size of the tolerance zones, rules: [shaft-grade]}
  - {clause: "5.2", title: Position of the tolerance zones, rules: [shaft-deviations]}
  - {clause: "5.3", title: Number of tolerance zones, rules: [zone]}
  - {clause: "5.4", title: Symbol, rules: [callout]}
  - {clause: "6", title: Ranges of nominal dimensions, rules: [nominal-size]}
  - {clause: "7", title: Deviations, rules: [shaft-deviations]}
  - {clause: "8", title: Minimum and maximum clearances, rules: [clearance]}
  - {clause: "9", title: Example of a callout, rules: [callout]}
  - {clause: Table 1, title: Deviations and clearances up to 250 mm, rules: [shaft-deviations, clearance, bore-grade]}
  - {clause: Table 1 above 250 mm, title: Deviations and clearances of larger sizes, missing: Our copy ends at 250 mm.}
  - {clause: "Table 1, footnotes", title: Footnotes 1 and 2, missing: Our copy has their marks but not their text.}
