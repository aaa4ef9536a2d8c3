format: 1
id: iso15
title: ISO 15 (GB/T 273.3)
full_title: Rolling bearings - Radial bearings - Boundary dimensions, general plan
edition: ISO 15:2017, read in its identical adoption GB/T 273.3-2020
caveats:
  - Tables 1 to 8 are model-transcribed from a scanned copy. An independent public table agrees with
    them for every diameter series but 0, which it lacks.
  - ISO 15 does not define designations. The size that a name claims follows makers' conventions.
  - Annex A refers to ISO 3 and ISO 582, which were not available. The R40 and R80 terms are the bores
    and widths of Tables 1 to 8 that lie nearest to the powers of ten that define those series. The
    chamfers of Tables 1 to 8 stand in for the list in ISO 582.
tables:
  sizes:
    title: Tables 1 to 8
    keys: [series, d]
    columns: {table: text, diameter_series: text, series: text, d: mm, D: mm, B: mm, rs_min: mm}
    label: series
  series:
    title: Dimension series, also as a spreadsheet writes them without the leading zero
    keys: [written]
    columns: {written: text, series: text, width_series: text, diameter_series: text}
    outside: a dimension series is a width series (8, 0 to 7) and a diameter series (7 to 9, 0 to 4)
  table_a1:
    title: Table A.1
    keys: [diameter_series]
    columns: {diameter_series: text, fD: number}
  table_a2:
    title: Table A.2
    keys: [D]
    columns:
      D: {unit: mm, band: over-to}
      step: mm
  table_a3:
    title: Table A.3
    keys: [width_series]
    columns: {width_series: text, fB: number}
    outside: Annex A gives no factor for width series 8
  table_a4:
    title: Table A.4
    keys: [B]
    columns:
      B: {unit: mm, band: over-to}
      step: mm
  r40:
    title: One decade of the R40 series, derived from Tables 1 to 8
    keys: [term]
    columns: {term: number}
  r80:
    title: One decade of the R80 series, derived from Tables 1 to 8
    keys: [term]
    columns: {term: number}
ledger:
  - {clause: Introduction, title: Bearings that need not follow the plan, rules: [boundary-dimensions]}
  - {clause: "1", title: Scope, informative: Names the diameter series that the tables cover.}
  - {clause: "2", title: Normative references, informative: Lists other standards.}
  - {clause: "3", title: Terms and definitions, informative: Refers to ISO 5593.}
  - {clause: "4", title: Symbols, informative: Defines the symbols; all tabulated values are nominal.}
  - {clause: Figure 1, title: Radial bearing, informative: Shows where each dimension is taken.}
  - {clause: "5", title: Boundary dimensions, rules: [boundary-dimensions, chamfer], manual: [exempt-chamfers]}
  - clause: 5, last paragraph
    title: Largest chamfer dimensions
    missing: The clause leaves them to ISO 582, which was not available.
  - {clause: Tables 1 to 8, title: "Diameter series 7, 8, 9, 0, 1, 2, 3 and 4", rules: [boundary-dimensions, chamfer]}
  - {clause: A.1, title: Extension of the plan, manual: [new-size-proportions]}
  - {clause: A.2, title: Bore of a new size, rules: [new-bore]}
  - {clause: A.3, title: Outside diameter of a new size, rules: [new-outside-diameter]}
  - {clause: Table A.1, title: Factor fD, rules: [new-outside-diameter]}
  - {clause: Table A.2, title: Rounding of D, rules: [new-outside-diameter]}
  - {clause: A.4, title: Width of a new size, rules: [new-width]}
  - {clause: Table A.3, title: Factor fB, rules: [new-width]}
  - {clause: Table A.4, title: Rounding of B, rules: [new-width]}
  - {clause: A.5, title: Chamfer of a new size, rules: [new-chamfer]}
  - {clause: Bibliography, title: Bibliography, informative: Lists other standards.}
