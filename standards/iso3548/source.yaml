format: 1
id: iso3548
title: ISO 3548-1
full_title: "Plain bearings — Thin-walled half bearings with or without flange — Part 1: Tolerances, design features and methods of test"
edition: "2022"
caveats:
  - >-
    Table 2 is scrambled in our copy. Which row belongs to which range of housing diameters is our
    inference, from the order of the rows, the ranges of Table 4 and the limits of clause 1.
  - >-
    Table 2 is illegible for the preferred wall thickness above 160 mm, and for flange thickness,
    flange outside diameter and distance between flanges up to 160 mm.
  - >-
    Two figures of Table 2 are doubtful: the lower deviation of B1 above 250 mm (printed -0.05 mm,
    where the trend gives -0.5 mm) and the addition of footnote f (0.07 mm on one page, 0.01 mm on the next).
  - The copy has no drawings and ends inside 7.2, so 7.3 and clauses 8 and 9 are not checked.
  - >-
    Where the standard says "approximately" (α2, a6, s4), we warn beyond 20 % of its figure.
    That margin is ours.
  - >-
    Table 4's figures for chamfers can be read as limit deviations or as the size of the broken edge.
    A chamfer that meets either reading passes.
tables:
  table2:                          # NAME_upper and NAME_lower are the limit deviations of NAME
    title: Table 2
    keys: [housing]
    outside: the standard covers housing diameters up to 500 mm
    columns:
      housing: {unit: mm, band: over-to}
      preferred1: mm
      preferred2: mm
      preferred3: mm
      preferred4: mm
      unplated: mm
      plated: mm
      B1_upper: mm
      B1_lower: mm
      B2_integral_upper: mm
      B2_integral_lower: mm
      B2_assembled_upper: mm
      B2_assembled_lower: mm
      s11_upper: mm
      s11_lower: mm
      D11_upper: mm
      D11_lower: mm
      B3_upper: mm
      B3_lower: mm
      bH_upper: mm
      bH_lower: mm
      crush: mm
      Ra_back: µm
      Ra_sliding: µm
  footnotes:
    title: Table 2, footnotes
    keys: [footnote]
    columns:
      footnote: text
      addition: mm
  table3:
    title: Table 3
    keys: [housing]
    outside: the standard covers flanged half bearings up to 250 mm
    columns:
      housing: {unit: mm, band: over-to}
      a7: mm
      a7_upper: mm
      a7_lower: mm
      a8: mm
      a8_upper: mm
      a8_lower: mm
      a9_min: mm
      i2: mm
      i2_upper: mm
      i2_lower: mm
      i3: mm
      i3_upper: mm
      i3_lower: mm
  table4:                          # c stands for both chamfers, co and ci
    title: Table 4
    keys: [housing]
    outside: the standard covers housing diameters up to 500 mm
    columns:
      housing: {unit: mm, band: over-to}
      a2_upper: mm
      a2_lower: mm
      a3_upper: mm
      a3_lower: mm
      a4_upper: mm
      a4_lower: mm
      a5_upper: mm
      a5_lower: mm
      a6_upper: mm
      a6_lower: mm
      a11_upper: mm
      a11_lower: mm
      b2_upper: mm
      b2_lower: mm
      b5_upper: mm
      b5_lower: mm
      bG_upper: mm
      bG_lower: mm
      c_upper: mm
      c_lower: mm
      i1_upper: mm
      i1_lower: mm
      s4_upper: mm
      s4_lower: mm
      x: mm
ledger:
  - {clause: "1", title: Scope, rules: [scope, flange-type, layers]}
  - {clause: "2", title: Normative references, informative: Lists other standards.}
  - {clause: "3", title: Terms and definitions, informative: Defines no terms.}
  - {clause: "4", title: Symbols, informative: Names the dimensions.}
  - {clause: Table 1, title: Symbols and units, informative: The fields carry these symbols.}
  - {clause: Figures 1 and 2, title: Half bearings without and with flange, informative: Show the symbols.}
  - clause: "5.1"
    title: Housing diameter, outside diameter and crush height
    rules: [housing-grade, housing-class, crush-tolerance]
    manual: [interference]
  - clause: "5.2"
    title: Wall thickness and bearing bore
    rules: [preferred-wall, wall-tolerance, back-roughness, sliding-roughness, fitted-bore, oil-clearance,
            eccentric-angle, eccentric-wall]
    manual: [wall-measurement, eccentric-agreement]
  - {clause: Figures 3 and 4, title: Eccentric bore, rules: [eccentric-angle]}
  - {clause: Formulae 1 and 2, title: Limits of an eccentric wall, rules: [eccentric-wall]}
  - clause: "5.3"
    title: Width and flanges
    rules: [width-tolerance, width-ratio, flange-thickness, flange-match, flange-diameter, flange-distance,
            flange-sum, housing-width, housing-between-flanges, flange-shoulder, flange-block]
    manual: [loaded-flange]
  - {clause: "5.4", title: Free spread, rules: [free-spread, free-spread-range], manual: [free-spread-agreement, free-spread-fitting]}
  - clause: Table 2
    title: Dimensions, tolerances and limit deviations
    rules: [preferred-wall, wall-tolerance, width-tolerance, flange-thickness, flange-match, flange-diameter,
            flange-distance, housing-width, housing-between-flanges, crush-tolerance, back-roughness, sliding-roughness]
  - {clause: "Table 2, footnote a", title: Closer tolerances, manual: [closer-tolerances]}
  - {clause: "Table 2, footnote b", title: Specification of roughness, manual: [roughness-method]}
  - {clause: "Table 2, footnote c", title: Roughness of plated layers, rules: [sliding-roughness]}
  - {clause: "Table 2, footnote d", title: The loaded flange, rules: [flange-thickness], manual: [loaded-flange]}
  - {clause: "Table 2, footnote e", title: Limit deviations do not add up, manual: [flange-stack]}
  - {clause: "Table 2, footnote f", title: Crush height with plated joint faces, rules: [crush-tolerance]}
  - {clause: "Table 2, footnote g", title: Plating that is machined, rules: [wall-tolerance]}
  - {clause: "Table 2, footnote h", title: Checking the width over assembled flanges, manual: [assembled-width-check]}
  - {clause: "6.1", title: "Design features: general", manual: [feature-agreement]}
  - clause: "6.2"
    title: Locating nick and recess
    rules: [nick-position, nick-bare-area, nick-length, nick-protrusion, nick-width, recess-depth, recess-width]
  - {clause: Figures 5 and 6, title: Locating nick, rules: [nick-position, nick-bare-area]}
  - {clause: Figure 7, title: Locating recess in the housing, manual: [recess-position]}
  - clause: "6.3"
    title: Reliefs and chamfers
    rules: [relief-proportion, relief-length, relief-height, outside-chamfer, inside-chamfer,
            flange-joint-relief, flange-edge-relief]
    manual: [reliefs-provided]
  - {clause: Figure 8, title: Bearing bore relief, rules: [relief-proportion]}
  - {clause: Figure 9, title: Chamfers, rules: [outside-chamfer, inside-chamfer]}
  - {clause: Figure 10, title: Flange reliefs, rules: [flange-joint-relief, flange-edge-relief], manual: [assembled-relief]}
  - clause: "6.4"
    title: Transition between radial part and flange
    rules: [transition-length, assembled-contact, assembled-joint, assembled-overlap]
    manual: [transition-fouling]
  - {clause: Figure 11, title: Types of transition, informative: Shows examples.}
  - {clause: Figure 12, title: Transition of an assembled flange, rules: [assembled-contact, assembled-joint, assembled-overlap]}
  - {clause: Table 3, title: Transition and reliefs of the flanges, rules: [transition-length, flange-joint-relief, flange-edge-relief]}
  - {clause: "6.5", title: Scalloped toes, manual: [scalloped-toes]}
  - {clause: Figure 13, title: Scalloped toes, manual: [scalloped-toes]}
  - clause: "6.6"
    title: Oil grooves and holes
    rules: [groove-wall, groove-wall-proportion, groove-angle, groove-wall-tolerance, groove-width, groove-position,
            oil-hole-position, oil-hole-chamfer, flange-groove-depth, groove-distance]
    manual: [oil-hole-edges, groove-form]
  - {clause: Figure 14, title: Types of oil groove, rules: [groove-wall, groove-wall-proportion, groove-angle], manual: [groove-form]}
  - {clause: Figure 15, title: Position of oil groove and oil hole, rules: [groove-position, oil-hole-position]}
  - {clause: Figures 16 and 17, title: Grooves and pockets on the flange face, rules: [flange-groove-depth]}
  - clause: Table 4
    title: Tolerances of design features
    rules: [nick-length, dimension-a3, nick-protrusion, recess-depth, relief-length, groove-distance, nick-width,
            recess-width, groove-width, outside-chamfer, inside-chamfer, relief-height, groove-wall-tolerance,
            groove-position, oil-hole-position]
    manual: [closer-tolerances]
  - {clause: "7.1", title: Calculation of the test force, rules: [test-force, checking-block, total-test-force], manual: [checking-method]}
  - {clause: Formulae 3 to 9, title: Test force and reduced area, rules: [test-force]}
  - {clause: "7.2", title: Checking method A, manual: [method-a-drawing], missing: Our copy ends inside this clause.}
  - {clause: Figure 18, title: Example of checking method A, missing: Our copy has only the key to the drawing.}
  - {clause: "7.3", title: Checking method B (with Figure 19), missing: Our copy ends inside 7.2.}
  - {clause: "8.1", title: "Axial width of flange bearings: general", missing: Our copy ends inside 7.2.}
  - {clause: "8.2", title: Check between parallel plates, missing: Our copy ends inside 7.2.}
  - {clause: "8.3", title: Check under force, missing: Our copy ends inside 7.2.}
  - {clause: "9.1", title: "Assembled flange bearings: general", missing: Our copy ends inside 7.2.}
  - {clause: "9.2", title: Characteristics, missing: Our copy ends inside 7.2.}
  - {clause: "9.3", title: Classification, missing: Our copy ends inside 7.2.}
  - {clause: "9.4", title: Checklist for assembled flange bearings, missing: Our copy ends inside 7.2.}
