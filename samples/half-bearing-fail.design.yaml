title: Big-end bearing, with four mistakes
parts:
  - id: big-end
    kind: half_bearing
    flange: none
    housing_diameter: 56 H7           # needs grade 6
    electroplated: false
    wall_thickness: 2 0/-0.012        # the tolerance of a plated wall
    width: 22 0/-0.3
    free_spread: {min: 0, max: 1.5}   # must be above zero
    crush_height: {min: 0.04, max: 0.075}
    back_roughness: 1.6
    sliding_roughness: 0.4
    lining: aluminium
    backing_thickness: 1.7
    lining_thickness: 0.3
    test_force: 3500 N                # leaves out the lining
