title: Crankshaft bearings
parts:
  - id: big-end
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
    journal_diameter: 52 -0.02/-0.033
    housing_enlargement: 0.005
    required_clearance: {min: 0.02, max: 0.08}

  - id: upper-main
    kind: half_bearing
    flange: none
    housing_diameter: 70 H6
    electroplated: true
    wall_thickness: 2.5 0/-0.012
    width: 24 0/-0.3
    free_spread: {min: 0.5, max: 1.5}
    crush_height: {min: 0.05, max: 0.085}
    back_roughness: 1.6
    sliding_roughness: 0.8
    lining: copper
    backing_thickness: 2.2
    lining_thickness: 0.3
    test_force: 5000 N                # the groove takes over 10 % of the cross-section
    nick_distance: 4
    nick_width: 4 0/-0.15
    nick_length: 6 0/-2
    nick_protrusion: 1.2 0/-0.4
    relief_length: 7 0/-3
    relief_height: 0.03 0/-0.02
    groove_width: 4 ±0.25
    groove_wall_thickness: 0.9 +0.3/0
    groove_angle: 30 deg
    groove_position_tolerance: 0.6
    oil_hole_position_tolerance: 0.6
    oil_hole_chamfered: true
