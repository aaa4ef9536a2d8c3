title: Belt drive, first draft
parts:
  - id: pulley-side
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
    required_life: 20000 h            # the belt pull leaves only 11,500 h
    load_cases:
      - {name: rated, radial_load: 4 kN, axial_load: 2.4 kN, speed: 1000 r/min}

  - id: idler
    kind: radial_bearing
    designation: 6205-2RS             # the dimensions were copied from a 6305
    bore: 25
    outside_diameter: 62
    width: 17
    min_chamfer: 1.1

  - id: encoder
    kind: radial_bearing
    designation: 623-2Z               # a valid bearing, but not for a 5 mm shaft
    bore: 3
    outside_diameter: 10
    width: 4
    min_chamfer: 0.15
    shaft_seat: encoder-shaft

  - id: encoder-shaft
    kind: iso286_fit
    shaft: 5 h5
    bore: 5 0/-0.008
    required_clearance: {min: -0.008, max: 0.005}
