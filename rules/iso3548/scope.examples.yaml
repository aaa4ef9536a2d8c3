part:
  kind: half_bearing
  flange: none
  housing_diameter: 56 H6
  wall_thickness: 2 0/-0.008
rules:
  iso3548.scope:
    - {given: {housing_diameter: 500 H6}, expect: pass}
    - {given: {housing_diameter: 499.9 H6}, expect: pass}
    - {given: {housing_diameter: 500.1 H6}, expect: fail}
    - {given: {housing_diameter: 500.01}, expect: fail}
    - {given: {flange: integral, housing_diameter: 250.01 +0.029/0}, expect: fail}
    - {given: {housing_diameter: 500.02 ±0.02}, expect: pass, values: {Do: 500 mm}}
    - {given: {housing_diameter: 251.02 ±0.02}, expect: pass, values: {Do: 251 mm}}
    - {given: {flange: integral, housing_diameter: 250 H6}, expect: pass}
    - {given: {flange: integral, housing_diameter: 250.1 H6}, expect: fail}
    - {given: {flange: assembled, housing_diameter: 250.1 H6}, expect: fail}
    - {given: {flange: null, housing_diameter: 300 H6}, expect: pass, says: taken to have none}
    - {given: {flange: null, housing_diameter: 300 H6, flange_diameter: 340}, expect: unchecked}
    - {given: {steel_backing: false}, expect: fail}
  iso3548.flange-type:
    - {given: {flange: integral, flange_diameter: 70, transition_length: 2}, expect: pass}
    - {given: {flange: assembled, undercut_length: 0.5}, expect: pass}
    - {given: {flange_diameter: 70}, expect: fail}
    - {given: {flange: integral, undercut_length: 0.5}, expect: fail}
    - {given: {flange: assembled, transition_length: 2}, expect: fail}
    - {given: {flange: null, flange_diameter: 70}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.layers:
    - {given: {backing_thickness: 1.7, lining_thickness: 0.3}, expect: pass}
    - {given: {backing_thickness: 1.7, lining_thickness: 0.4}, expect: pass}    # 5 % of 2 mm is 0.1 mm
    - {given: {backing_thickness: 1.7, lining_thickness: 0.401}, expect: warn}
    - {given: {backing_thickness: 1.7, lining_thickness: 0.199}, expect: warn}
    - {given: {backing_thickness: 1.7}, expect: unchecked}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
