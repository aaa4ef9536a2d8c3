part:
  kind: half_bearing
  flange: none
  housing_diameter: 56 H6
  wall_thickness: 2 0/-0.008
rules:
  iso3548.groove-wall:
    - {given: {groove_wall_thickness: 0.7 +0.3/0}, expect: pass}
    - {given: {groove_wall_thickness: 0.71 +0.3/0}, expect: pass}
    - {given: {groove_wall_thickness: 0.7 +0.3/-0.001}, expect: fail}
    - {given: {groove_width: 3}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.groove-wall-proportion:
    - {given: {groove_wall_thickness: 0.84, wall_thickness: 1.5}, expect: pass, values: {usual: 0.7 mm}}
    - {given: {groove_wall_thickness: 1.12, wall_thickness: 4}, expect: pass, values: {usual: 1.4 mm}}    # 0.8 × 1.4 mm
    - {given: {groove_wall_thickness: 1.68, wall_thickness: 4}, expect: pass}    # 1.2 × 1.4 mm
    - {given: {groove_wall_thickness: 1.119, wall_thickness: 4}, expect: warn}
    - {given: {groove_wall_thickness: 1.681, wall_thickness: 4}, expect: warn}
    - {given: {groove_width: 3}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.groove-angle:
    - {given: {groove_angle: 30 deg}, expect: pass}
    - {given: {groove_angle: 45 deg}, expect: pass}
    - {given: {groove_angle: 31 deg}, expect: warn}
    - {given: {groove_width: 3}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.groove-wall-tolerance:
    - {given: {groove_wall_thickness: 0.7 +0.3/0}, expect: pass}
    - {given: {groove_wall_thickness: 0.7 +0.299/+0.001}, expect: pass}
    - {given: {groove_wall_thickness: 0.7 +0.301/+0.001}, expect: fail}
    - {given: {groove_wall_thickness: 0.7 +0.299/-0.001}, expect: fail}
    - {given: {groove_wall_thickness: {min: 0.7, max: 1}}, expect: pass}
    - {given: {groove_wall_thickness: {min: 0.7, max: 1.001}}, expect: fail}
    - {given: {groove_wall_thickness: 0.7}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.groove-width:
    - {given: {groove_width: 3 +0.25/-0.25}, expect: pass}
    - {given: {groove_width: 3 +0.249/-0.249}, expect: pass}
    - {given: {groove_width: 3 +0.251/-0.249}, expect: fail}
    - {given: {groove_width: 3 +0.249/-0.251}, expect: fail}
    - {given: {groove_width: {min: 2.75, max: 3.25}}, expect: pass}
    - {given: {groove_width: {min: 2.75, max: 3.251}}, expect: fail}
    - {given: {groove_width: 3}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.groove-position:
    - {given: {groove_position_tolerance: 0.6}, expect: pass}
    - {given: {groove_position_tolerance: 0.59}, expect: pass}
    - {given: {groove_position_tolerance: 0.61}, expect: fail}
    - {given: {groove_position_tolerance: 0.8, housing_diameter: 251 H6}, expect: pass}
    - {given: {groove_width: 3}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.oil-hole-position:
    - {given: {oil_hole_position_tolerance: 0.6}, expect: pass}
    - {given: {oil_hole_position_tolerance: 0.59}, expect: pass}
    - {given: {oil_hole_position_tolerance: 0.61}, expect: fail}
    - {given: {oil_hole_position_tolerance: 0.8, housing_diameter: 251 H6}, expect: pass}
    - {given: {oil_hole_chamfered: true}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.oil-hole-chamfer:
    - {given: {oil_hole_chamfered: true}, expect: pass}
    - {given: {oil_hole_chamfered: false}, expect: fail}
    - {given: {oil_hole_position_tolerance: 0.6}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.flange-groove-depth:
    - {given: {flange: integral, flange_diameter: 160, flange_grooves_to_backing: true}, expect: pass}
    - {given: {flange: integral, flange_diameter: 160, flange_grooves_to_backing: false}, expect: warn}
    - {given: {flange: integral, flange_diameter: 160.1, flange_grooves_to_backing: false}, expect: not_applicable}
    - {given: {flange: integral, flange_grooves_to_backing: false}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.groove-distance:
    - {given: {groove_distance: 20 +1.5/-1.5}, expect: pass}
    - {given: {groove_distance: 20 +1.499/-1.499}, expect: pass}
    - {given: {groove_distance: 20 +1.501/-1.499}, expect: fail}
    - {given: {groove_distance: 20 +1.499/-1.501}, expect: fail}
    - {given: {groove_distance: {min: 18.5, max: 21.5}}, expect: pass}
    - {given: {groove_distance: {min: 18.5, max: 21.501}}, expect: fail}
    - {given: {groove_distance: 20}, expect: unchecked}
    - {given: {}, expect: not_applicable}
