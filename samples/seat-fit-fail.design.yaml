title: Seats of a 6205 bearing in an aluminium gearbox, with two mistakes
parts:
  - id: shaft-seat
    kind: iso286_fit
    shaft: 25 h6                      # lets the inner ring turn on the shaft
    bore: 25 0/-0.010
    required_clearance: {min: -0.025, max: -0.002}
  - id: housing-seat
    kind: iso286_fit
    shaft: 52 0/-0.013
    bore: 52 H7                       # right when cold, too loose when the housing is warm
    required_clearance: {min: -0.03, max: 0.045}
    reference_temperature: 20 °C
    operating_temperature: 70 °C
    shaft_expansion: 11.5e-6
    bore_expansion: 23e-6
