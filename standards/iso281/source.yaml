format: 1
id: iso281
title: ISO 281
full_title: Rolling bearings - Dynamic load ratings and rating life
edition: text not available; figures from public implementations
caveats:
  - The text of ISO 281 was not available, so results cite topics and no clause numbers. Each figure
    agrees between at least two public implementations. The reliability factor is from ISO/TR 1281-2:2008.
  - Load ratings and the limiting speed are the maker's, as the design states them.
tables:
  deep_groove:
    title: Factors of single row deep groove ball bearings with normal clearance
    keys: [relative_axial_load]
    columns: {relative_axial_load: number, e: number, X: number, Y: number}
    outside: state the catalogue's load_ratio_limit, radial_factor and axial_factor
  lubrication:
    title: Constants of the life modification factor
    keys: [kappa]
    columns:
      kappa: {unit: number, band: from-below}
      b_ball: number
      b_roller: number
      c: number
    outside: the method does not apply below a viscosity ratio of 0.1
ledger:
  - {clause: Dynamic equivalent load, title: Equivalent radial load, rules: [life]}
  - {clause: Rating life, title: Basic and modified rating life, rules: [life], manual: [operating-conditions]}
  - {clause: Duty cycle, title: Life over several load cases, rules: [time-shares]}
  - {clause: Catalogue limit, title: "The maker's limiting speed, which ISO 281 leaves to the catalogue", rules: [limiting-speed]}
  - clause: Load ratings
    title: Load ratings and fatigue load limit from the internal geometry
    missing: The text was not available. The design states the catalogue's ratings.
  - clause: Contamination
    title: Estimating the contamination factor
    missing: The text was not available. The design states the factor.
  - clause: Factors of other types
    title: X, Y and e of types other than single row deep groove ball bearings
    missing: The text was not available. The design states the catalogue's factors.
