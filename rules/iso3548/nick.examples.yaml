part:
  kind: half_bearing
  flange: none
  housing_diameter: 56 H6
  wall_thickness: 2 0/-0.008
rules:
  iso3548.nick-position:
    - {given: {nick_distance: 3, wall_thickness: 1.75 0/-0.008}, expect: pass}
    - {given: {nick_distance: 2.99, wall_thickness: 1.75 0/-0.008}, expect: fail}
    - {given: {nick_distance: 4.5, wall_thickness: 3 0/-0.008}, expect: pass}
    - {given: {nick_distance: 4.51, wall_thickness: 3 0/-0.008}, expect: pass}
    - {given: {nick_distance: 4.49, wall_thickness: 3 0/-0.008}, expect: fail}
    - {given: {nick_distance: 0.001}, expect: fail}
    - {given: {nick_distance: 0, flange: integral}, expect: fail}
    - {given: {nick_distance: 0}, expect: pass, says: at the end}
    - {given: {nick_width: 4 0/-0.15}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.nick-bare-area:
    - {given: {nick_land_bare: true, nick_land: 1.99}, expect: pass}
    - {given: {nick_land_bare: true, nick_land: 2}, expect: warn}
    - {given: {nick_land_bare: true}, expect: unchecked}
    - {given: {nick_land: 2}, expect: not_applicable}
  iso3548.nick-length:
    - {given: {nick_length: 5 0/-2}, expect: pass}
    - {given: {nick_length: 5 -0.001/-1.999}, expect: pass}
    - {given: {nick_length: 5 +0.001/-1.999}, expect: fail}
    - {given: {nick_length: 5 -0.001/-2.001}, expect: fail}
    - {given: {nick_length: {min: 3, max: 5}}, expect: pass}
    - {given: {nick_length: {min: 3, max: 5.001}}, expect: fail}
    - {given: {nick_length: 5}, expect: unchecked}
    - {given: {nick_distance: 3}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.nick-protrusion:
    - {given: {nick_protrusion: 1.2 0/-0.4}, expect: pass}
    - {given: {nick_protrusion: 1.2 -0.001/-0.399}, expect: pass}
    - {given: {nick_protrusion: 1.2 +0.001/-0.399}, expect: fail}
    - {given: {nick_protrusion: 1.2 -0.001/-0.401}, expect: fail}
    - {given: {nick_protrusion: {min: 0.8, max: 1.2}}, expect: pass}
    - {given: {nick_protrusion: {min: 0.8, max: 1.201}}, expect: fail}
    - {given: {nick_protrusion: 1.2}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.nick-width:
    - {given: {nick_width: 4 0/-0.15}, expect: pass}
    - {given: {nick_width: 4 -0.001/-0.149}, expect: pass}
    - {given: {nick_width: 4 +0.001/-0.149}, expect: fail}
    - {given: {nick_width: 4 -0.001/-0.151}, expect: fail}
    - {given: {nick_width: {min: 3.85, max: 4}}, expect: pass}
    - {given: {nick_width: {min: 3.85, max: 4.001}}, expect: fail}
    - {given: {nick_width: 4}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.recess-depth:
    - {given: {recess_depth: 1.3 +0.4/0}, expect: pass}
    - {given: {recess_depth: 1.3 +0.399/+0.001}, expect: pass}
    - {given: {recess_depth: 1.3 +0.401/+0.001}, expect: fail}
    - {given: {recess_depth: 1.3 +0.399/-0.001}, expect: fail}
    - {given: {recess_depth: {min: 1.3, max: 1.7}}, expect: pass}
    - {given: {recess_depth: {min: 1.3, max: 1.701}}, expect: fail}
    - {given: {recess_depth: 1.3}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.recess-width:
    - {given: {recess_width: 4.1 +0.15/0}, expect: pass}
    - {given: {recess_width: 4.1 +0.149/+0.001}, expect: pass}
    - {given: {recess_width: 4.1 +0.151/+0.001}, expect: fail}
    - {given: {recess_width: 4.1 +0.149/-0.001}, expect: fail}
    - {given: {recess_width: {min: 4.1, max: 4.25}}, expect: pass}
    - {given: {recess_width: {min: 4.1, max: 4.251}}, expect: fail}
    - {given: {recess_width: 4.1}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.dimension-a3:
    - {given: {dimension_a3: 6 +1.5/0}, expect: pass}
    - {given: {dimension_a3: 6 +1.499/+0.001}, expect: pass}
    - {given: {dimension_a3: 6 +1.501/+0.001}, expect: fail}
    - {given: {dimension_a3: 6 +1.499/-0.001}, expect: fail}
    - {given: {dimension_a3: {min: 6, max: 7.5}}, expect: pass}
    - {given: {dimension_a3: {min: 6, max: 7.501}}, expect: fail}
    - {given: {dimension_a3: 6}, expect: unchecked}
    - {given: {}, expect: not_applicable}
