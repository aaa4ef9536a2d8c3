part:
  kind: half_bearing
  flange: none
  housing_diameter: 56 H6
  wall_thickness: 2 0/-0.008
rules:
  iso3548.relief-proportion:
    - {given: {relief_length: 4.16}, expect: pass, values: {suggested: 5.2 mm}}    # 0.8 × 5.2 mm
    - {given: {relief_length: 6.24}, expect: pass}    # 1.2 × 5.2 mm
    - {given: {relief_length: 4.15}, expect: warn}
    - {given: {relief_length: 6.25}, expect: warn}
    - {given: {relief_height: 0.03}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.relief-length:
    - {given: {relief_length: 6 0/-3}, expect: pass}
    - {given: {relief_length: 6 -0.001/-2.999}, expect: pass}
    - {given: {relief_length: 6 +0.001/-2.999}, expect: fail}
    - {given: {relief_length: 6 -0.001/-3.001}, expect: fail}
    - {given: {relief_length: {min: 3, max: 6}}, expect: pass}
    - {given: {relief_length: {min: 3, max: 6.001}}, expect: fail}
    - {given: {relief_length: 6}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.relief-height:
    - {given: {relief_height: 0.03 0/-0.02}, expect: pass}
    - {given: {relief_height: 0.03 -0.001/-0.019}, expect: pass}
    - {given: {relief_height: 0.03 +0.001/-0.019}, expect: fail}
    - {given: {relief_height: 0.03 -0.001/-0.021}, expect: fail}
    - {given: {relief_height: {min: 0.01, max: 0.03}}, expect: pass}
    - {given: {relief_height: {min: 0.01, max: 0.031}}, expect: fail}
    - {given: {relief_height: 0.03}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.outside-chamfer:
    - {given: {outside_chamfer: 1 -0.1/-0.6}, expect: pass, says: read as limit deviations}
    - {given: {outside_chamfer: 1 -0.101/-0.599}, expect: pass}
    - {given: {outside_chamfer: 1 -0.099/-0.599}, expect: fail}
    - {given: {outside_chamfer: 1 -0.101/-0.601}, expect: fail}
    - {given: {outside_chamfer: {min: 0.4, max: 0.9}}, expect: pass}
    - {given: {outside_chamfer: {min: 0.4, max: 0.901}}, expect: fail}
    - {given: {outside_chamfer: 1}, expect: unchecked}
    - {given: {outside_chamfer: 0.35 ±0.25}, expect: pass}
    - {given: {outside_chamfer: 0.351 ±0.25}, expect: fail}
    - {given: {outside_chamfer: 0.349 ±0.25}, expect: fail}
    - {given: {}, expect: not_applicable}
  iso3548.inside-chamfer:
    - {given: {inside_chamfer: 1 -0.1/-0.6}, expect: pass, says: read as limit deviations}
    - {given: {inside_chamfer: 1 -0.101/-0.599}, expect: pass}
    - {given: {inside_chamfer: 1 -0.099/-0.599}, expect: fail}
    - {given: {inside_chamfer: 1 -0.101/-0.601}, expect: fail}
    - {given: {inside_chamfer: {min: 0.4, max: 0.9}}, expect: pass}
    - {given: {inside_chamfer: {min: 0.4, max: 0.901}}, expect: fail}
    - {given: {inside_chamfer: 1}, expect: unchecked}
    - {given: {inside_chamfer: 0.35 ±0.25}, expect: pass}
    - {given: {inside_chamfer: 0.351 ±0.25}, expect: fail}
    - {given: {inside_chamfer: 0.349 ±0.25}, expect: fail}
    - {given: {}, expect: not_applicable}
