# 29332 E: the housing washer is 33 mm high, and dm / 2 = 107.5 mm. 29340 E: d = 200 mm, dm / 2 = 135 mm.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, lubrication: oil_bath, axial_load: 120 kN, radial_load: 0 kN, speed: 300}
rules:
  skf-thrust.lubrication:
    - {given: {lubrication: grease}, expect: pass}
    - {given: {lubrication: grease, speed: 0}, expect: warn}
    - {given: {lubrication: grease, rotating_housing_washer: true}, expect: warn}
    - {given: {lubrication: grease, speed: null}, expect: unchecked}
    - {given: {speed: 0}, expect: pass}
    - {given: {lubrication: null}, expect: unchecked, says: were not applied}
  skf-thrust.oil-duct:
    - {given: {oil_duct: true}, expect: pass}
    - {given: {oil_duct: false, lubrication: circulating_oil}, expect: fail}
    - {given: {oil_duct: false, lubrication: null}, expect: fail}
    - {given: {}, expect: unchecked}
    - {given: {lubrication: grease}, expect: not_applicable}
    - {given: {lubrication: null}, expect: not_applicable}
  skf-thrust.oil-level-vertical:
    - {given: {oil_level_height: 19.79}, expect: warn}
    - {given: {oil_level_height: 19.8}, expect: pass}
    - {given: {oil_level_height: 23, lubrication: null}, expect: pass}
    - {given: {oil_level_height: 26.4}, expect: pass}
    - {given: {oil_level_height: 26.41}, expect: warn}
    - {given: {shaft_orientation: vertical}, expect: unchecked}
    - {given: {}, expect: unchecked}
    - {given: {shaft_orientation: horizontal}, expect: not_applicable}
    - {given: {shaft_orientation: vertical, fully_immersed: true}, expect: not_applicable}
    - {given: {shaft_orientation: vertical, lubrication: oil_jet}, expect: not_applicable}
  skf-thrust.oil-level-horizontal:
    - {given: {oil_level_below_centre: 105.49}, expect: warn}
    - {given: {oil_level_below_centre: 105.5}, expect: pass}
    - {given: {oil_level_below_centre: 109.5}, expect: pass}
    - {given: {oil_level_below_centre: 109.51}, expect: warn}
    - {given: {designation: 29340 E, oil_level_below_centre: 134.99}, expect: warn}
    - {given: {designation: 29340 E, oil_level_below_centre: 135}, expect: pass}
    - {given: {designation: 29340 E, oil_level_below_centre: 140}, expect: pass}
    - {given: {designation: 29340 E, oil_level_below_centre: 140.01}, expect: warn}
    - {given: {designation: 29340 E, bore: 199, oil_level_below_centre: 133}, expect: pass}   # 134.75 ± 2
    - {given: {designation: 29340 E, bore: 199, oil_level_below_centre: 138}, expect: warn}
    - {given: {shaft_orientation: horizontal}, expect: unchecked}
    - {given: {shaft_orientation: vertical}, expect: not_applicable}
