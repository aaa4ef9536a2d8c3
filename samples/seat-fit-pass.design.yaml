title: Seats of a 6205 bearing in an aluminium gearbox
parts:
  - id: shaft-seat
    kind: iso286_fit
    shaft: 25 k5
    bore: 25 0/-0.010                 # the bearing's bore
    required_clearance: {min: -0.025, max: -0.002}    # negative is interference
  - id: housing-seat
    kind: iso286_fit
    shaft: 52 0/-0.013                # the bearing's outside diameter
    bore: 52 M6
    required_clearance: {min: -0.03, max: 0.045}
    reference_temperature: 20 °C
    operating_temperature: 70 °C
    shaft_expansion: 11.5e-6
    bore_expansion: 23e-6
