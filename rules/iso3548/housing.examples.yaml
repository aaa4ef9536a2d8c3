# Over 50 up to 80 mm, IT6 is 19 µm and the crush height's tolerance 0.035 mm.
part:
  kind: half_bearing
  flange: none
  housing_diameter: 56 H6
  wall_thickness: 2 0/-0.008
rules:
  iso3548.housing-grade:
    - {given: {}, expect: pass, values: {IT6: 19 µm}}
    - {given: {housing_diameter: 56 K6}, expect: pass}
    - {given: {housing_diameter: 56 +0.018/0}, expect: pass}
    - {given: {housing_diameter: 56 +0.020/0}, expect: fail}
    - {given: {housing_diameter: 56 H7, special_housing: true}, expect: fail}
    - {given: {housing_diameter: 50.009 ±0.009}, expect: fail}    # IT6 is 16 µm at 50 mm
    - {given: {housing_diameter: 50.01 +0.019/0}, expect: pass}   # the same part as 50.01 H6
    - {given: {housing_diameter: 56}, expect: unchecked}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
  iso3548.housing-class:
    - {given: {}, expect: pass}
    - {given: {housing_diameter: {min: 56, max: 56.019}}, expect: pass}
    - {given: {housing_diameter: {min: 53.975, max: 53.994}}, expect: pass, values: {Do: 53.975 mm}}    # 2 1/8 inch
    - {given: {housing_diameter: 73.025 +0.019/0}, expect: pass}
    - {given: {housing_diameter: 55.99 H6}, expect: pass}
    - {given: {housing_diameter: {min: 55.981, max: 56}}, expect: warn}
    - {given: {housing_diameter: 56 +0.018/+0.001}, expect: pass}
    - {given: {housing_diameter: 56 +0.020/+0.001}, expect: warn}
    - {given: {housing_diameter: 56 +0.018/-0.00001}, expect: warn}
    - {given: {housing_diameter: 56}, expect: unchecked}
    - {given: {housing_diameter: 56 K6, special_housing: true}, expect: not_applicable}
  iso3548.crush-tolerance:
    - {given: {crush_height: 0.04 +0.035/0}, expect: pass}
    - {given: {crush_height: 0.04 +0.034/0}, expect: pass}
    - {given: {crush_height: 0.04 +0.036/0}, expect: fail}
    - {given: {crush_height: 0.04 +0.036/0, electroplated: true}, expect: fail}
    # Footnote f adds 0.01 mm or 0.07 mm.
    - {given: {crush_height: 0.04 +0.045/0, electroplated: true, joint_faces_machined: false}, expect: pass}
    - {given: {crush_height: 0.04 +0.046/0, electroplated: true, joint_faces_machined: false}, expect: unchecked}
    - {given: {crush_height: 0.04 +0.105/0, electroplated: true, joint_faces_machined: false}, expect: unchecked}
    - {given: {crush_height: 0.04 +0.106/0, electroplated: true, joint_faces_machined: false}, expect: fail}
    - {given: {crush_height: 0.04}, expect: unchecked}
    - {given: {}, expect: unchecked}
    - {given: {electroplated: false, joint_faces_machined: false}, expect: not_applicable}
  iso3548.free-spread:
    - {given: {free_spread: {min: 0.001, max: 1}}, expect: pass}
    - {given: {free_spread: {min: 0, max: 1}}, expect: fail}
    - {given: {free_spread: -0.001}, expect: fail}
    - {given: {}, expect: unchecked}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
  iso3548.free-spread-range:
    - {given: {free_spread: {min: 0.2, max: 3}}, expect: pass, values: {spread_is_large: false}}
    - {given: {free_spread: {min: 0.201, max: 2.999}}, expect: pass}
    - {given: {free_spread: {min: 0.199, max: 3}}, expect: warn}
    - {given: {free_spread: {min: 0.2, max: 3.001}}, expect: warn, says: very large}
    - {given: {}, expect: unchecked}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
