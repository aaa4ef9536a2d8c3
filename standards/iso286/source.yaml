format: 1
id: iso286
title: ISO 286
full_title: ISO code system for tolerances on linear sizes
caveats:
  - >-
    The figures come from rf-tolerance (MIT licence), with one slip mended (IT5 above 2,500 mm), and
    were checked in 4,442 pairs of class and size against isofits, physeng and everycalc. The text of
    the standard was not available, so results cite no clause numbers.
tables:
  grades:
    title: Standard tolerance grades
    keys: [size]
    outside: ISO 286 covers sizes up to 3150 mm
    columns:
      size: {unit: mm, band: over-to}
      IT1: µm
      IT2: µm
      IT3: µm
      IT4: µm
      IT5: µm
      IT6: µm
      IT7: µm
      IT8: µm
      IT9: µm
      IT10: µm
      IT11: µm
      IT12: µm
      IT13: µm
      IT14: µm
      IT15: µm
      IT16: µm
      IT17: µm
      IT18: µm
  deviations:                      # shafts a to h and holes J: upper deviation; shafts j to zc: lower
    title: Fundamental deviations
    keys: [size]
    outside: ISO 286 covers sizes up to 3150 mm
    columns:
      size: {unit: mm, band: over-to}
      a: µm
      b: µm
      c: µm
      cd: µm
      d: µm
      e: µm
      ef: µm
      f: µm
      fg: µm
      g: µm
      h: µm
      j5_j6: µm
      j7: µm
      j8: µm
      k4_to_k7: µm
      m: µm
      n: µm
      p: µm
      r: µm
      s: µm
      t: µm
      u: µm
      v: µm
      x: µm
      y: µm
      z: µm
      za: µm
      zb: µm
      zc: µm
      J6: µm
      J7: µm
      J8: µm
  hole_steps:                      # up to the grade, a hole's upper deviation gains IT(n) − IT(n−1)
    title: Rule for holes K to ZC
    keys: [letters, size]
    columns:
      letters: text
      size: {unit: mm, band: over-to}
      up_to_grade: number
      shaft_column: text
      upper_above_grade: µm
  exceptions:
    title: Exceptions to the rule for holes
    keys: [class, size]
    columns:
      class: text
      size: {unit: mm, band: over-to}
      upper: µm
ledger:
  - {clause: Fits, title: Clearance and interference of a hole and a shaft, rules: [nominal-size, clearance]}
  - {clause: Reference temperature, title: Sizes at other temperatures, rules: [operating-clearance]}
  - {clause: Standard tolerance grades, title: IT1 to IT18, informative: Gives the limits of a class such as H7 in any field.}
  - {clause: Fundamental deviations, title: Shafts a to zc and holes A to ZC, rules: [class-letters]}
  - {clause: Text, title: The clauses of the standard, missing: We have its figures but not its text.}
