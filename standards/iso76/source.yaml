format: 1
id: iso76
title: ISO 76
full_title: Rolling bearings - Static load ratings
edition: "2006"
caveats:
  - Only the static factors and the guideline safety factors of ISO 76 were available, so results cite
    topics and no clause numbers.
tables:
  guideline:
    title: Guideline static safety factors
    keys: [element, running_conditions]
    columns: {element: text, running_conditions: text, s0: number}
ledger:
  - {clause: Static equivalent load, title: Static equivalent radial load, rules: [static-safety]}
  - {clause: Static safety factor, title: Guideline values, rules: [static-safety]}
  - clause: Static load ratings
    title: Ratings from the internal geometry
    missing: The text was not available. The design states the catalogue's rating.
  - clause: Factors of other types
    title: X0 and Y0 of types other than single row deep groove ball bearings
    missing: The text was not available. The design states the catalogue's factors.
