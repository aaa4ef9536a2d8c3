# One machine with every kind of part. All of it passes; change a figure to see a finding.
title: Extruder drive
parts:
  - id: screw-thrust
    kind: spherical_roller_thrust_bearing
    designation: 29332 E              # ratings and dimensions come from the product table
    misalignment: 0.5 deg
    required_life: 40000 h
    operating_temperature: 70 °C
    shaft_orientation: horizontal
    shaft_abutment_diameter: 215 ±0.3
    housing_abutment_diameter: 230 ±0.3
    fillet_radius: 2
    lubrication: circulating_oil
    oil_duct: true
    viscosity: 60                     # mm²/s at operating temperature
    contamination_factor: 0.5
    load_cases:
      - {name: rated, axial_load: 120 kN, radial_load: 30 kN, speed: 300 r/min, time_share: 90}
      - {name: cold start, axial_load: 200 kN, radial_load: 35 kN, speed: 60 r/min, time_share: 10}

  - id: pinion-support
    kind: radial_bearing
    designation: 6205-2RS
    bore: 25
    outside_diameter: 52
    width: 15
    min_chamfer: 1
    shaft_seat: pinion-seat

  - id: pinion-seat
    kind: iso286_fit
    shaft: 25 k5
    bore: 25 0/-0.010                 # the bearing's bore
    required_clearance: {min: -0.025, max: -0.002}    # negative is interference

  - id: journal
    kind: plain_bearing_fit
    nominal_diameter: 200
    relative_clearance: 1.12          # per mille
    shaft: 200 -0.175/-0.204          # or: 200 PSI 1,12
    bore: 200 H7

  - id: oil-pump-big-end
    kind: half_bearing
    flange: none
    housing_diameter: 56 H6
    electroplated: false
    wall_thickness: 2 0/-0.008
    width: 22 0/-0.3
    free_spread: {min: 0.5, max: 1.5}
    crush_height: {min: 0.04, max: 0.075}
    back_roughness: 1.6
    sliding_roughness: 0.4
    lining: aluminium
    backing_thickness: 1.7
    lining_thickness: 0.3
    test_force: 4000 N
