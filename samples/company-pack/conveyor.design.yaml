# It meets the standards, but not the house rules of this folder.
title: Screw conveyor
parts:
  - id: screw-thrust
    kind: spherical_roller_thrust_bearing
    designation: 29332 E
    misalignment: 0.1 deg
    required_life: 4000 h
    operating_temperature: 60 °C
    load_cases:
      - {name: rated, axial_load: 290 kN, radial_load: 30 kN, speed: 100 r/min}

  - id: tail-end
    kind: radial_bearing
    designation: 6206-2RS
    bore: 30
    outside_diameter: 62
    width: 16
    min_chamfer: 1
