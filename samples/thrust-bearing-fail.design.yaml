title: Extruder gearbox, screw thrust bearing
parts:
  - id: screw-thrust
    kind: spherical_roller_thrust_bearing
    designation: 29420 E
    required_life: 40000 h
    misalignment: 0.5 deg
    operating_temperature: 85 °C
    load_cases:
      - {name: production, axial_load: 190 kN, radial_load: 20 kN, speed: 120 r/min, time_share: 90}
      - {name: purge, axial_load: 40 kN, radial_load: 20 kN, speed: 180 r/min, time_share: 8}
      - {name: empty barrel, axial_load: 1 kN, radial_load: 0 kN, speed: 180 r/min, time_share: 2}
      - {name: belt tension at rest, axial_load: 30 kN, radial_load: 20 kN, speed: 0, time_share: 0}

    shaft_orientation: horizontal
    shaft_abutment_diameter: 140
    housing_abutment_diameter: 172
    fillet_radius: 2.5

    lubrication: circulating_oil
    oil_duct: true
