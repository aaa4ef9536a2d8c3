title: Pump shaft bearings
parts:
  - id: locating
    kind: radial_bearing
    designation: 6308-2RS
    bore: 40
    outside_diameter: 90
    width: 23
    min_chamfer: 1.5
    dynamic_load_rating: 50.9 kN
    static_load_rating: 24 kN
    static_factor: 13.2
    limiting_speed: 5000 r/min
    required_life: 20000 h
    required_static_safety: 2
    load_cases:
      - {name: duty point, radial_load: 2.5 kN, axial_load: 1.2 kN, speed: 1480 r/min, time_share: 85}
      - {name: throttled, radial_load: 4 kN, axial_load: 2.4 kN, speed: 1480 r/min, time_share: 15}

  - id: floating
    kind: radial_bearing
    designation: NU 208 ECP
    bore: 40
    outside_diameter: 80
    width: 18
    min_chamfer: 1.1
    dynamic_load_rating: 62 kN
    static_load_rating: 53 kN
    fatigue_load_limit: 6.7 kN
    limiting_speed: 11000 r/min
    operating_temperature: 70
    viscosity: 20 mm^2/s              # at operating temperature
    contamination_factor: 0.5
    reliability: 95
    required_life: 20000 h
    load_cases:
      - {name: duty point, radial_load: 4.5 kN, axial_load: 0 kN, speed: 1480 r/min, time_share: 85}
      - {name: throttled, radial_load: 7 kN, axial_load: 0 kN, speed: 1480 r/min, time_share: 15}
