title: Vertical pump, thrust bearing
parts:
  - id: rotor-thrust
    kind: spherical_roller_thrust_bearing
    designation: 29332 E
    explorer: true
    required_life: 60000 h
    reliability: 95
    required_static_safety: 8
    misalignment: 0.1 deg
    operating_temperature: 70 °C
    load_cases:
      - {name: duty point, axial_load: 110 kN, radial_load: 8 kN, speed: 740 r/min, time_share: 85}
      - {name: part flow, axial_load: 150 kN, radial_load: 15 kN, speed: 740 r/min, time_share: 14}
      - {name: closed valve, axial_load: 210 kN, radial_load: 20 kN, speed: 740 r/min, time_share: 1}

    shaft_orientation: vertical
    radial_location: located
    radial_bearing_count: 1
    shaft_abutment_diameter: 215 ±0.3
    housing_abutment_diameter: 230 ±0.3
    fillet_radius: 2

    lubrication: oil_bath
    viscosity: 40                   # mm²/s at 70 °C
    contamination_factor: 0.5
    oil_duct: true
    oil_level_height: {min: 21, max: 25}

    mounting_temperature: 105 °C
    mounting_shaft_temperature: 20 °C
