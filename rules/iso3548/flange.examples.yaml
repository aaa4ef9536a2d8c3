part:
  kind: half_bearing
  flange: integral
  housing_diameter: 180 H6
  wall_thickness: 4 0/-0.015
rules:
  iso3548.flange-thickness:
    - {given: {flange_thickness: 4 0/-0.05}, expect: pass}
    - {given: {flange_thickness: 4 -0.001/-0.049}, expect: pass}
    - {given: {flange_thickness: 4 +0.001/-0.049}, expect: fail}
    - {given: {flange_thickness: 4 -0.001/-0.051}, expect: fail}
    - {given: {flange_thickness: {min: 3.95, max: 4}}, expect: pass}
    - {given: {flange_thickness: {min: 3.95, max: 4.001}}, expect: fail}
    - {given: {flange_thickness: 4}, expect: unchecked}
    - {given: {housing_diameter: 160 H6, flange_thickness: 4 0/-0.05}, expect: unchecked}    # illegible
    - {given: {flange: none}, expect: not_applicable}
  iso3548.flange-match:
    - {given: {flange_thickness: 4 0/-0.05, opposite_flange_thickness: 4 0/-0.05}, expect: pass}
    - {given: {flange_thickness: 4 0/-0.04, opposite_flange_thickness: 4 0/-0.049}, expect: pass}
    - {given: {flange_thickness: 4 0/-0.05, opposite_flange_thickness: 4 +0.001/-0.04, identical_halves: true}, expect: fail}
    - {given: {flange_thickness: 4 0/-0.05, opposite_flange_thickness: 4 +0.001/-0.04}, expect: unchecked, says: identical_halves}
    - {given: {flange_thickness: 4 0/-0.05, opposite_flange_thickness: 4 0/-0.1, agreed_flange_tolerance: 0.1}, expect: pass}
    - {given: {flange_thickness: 4 0/-0.05, opposite_flange_thickness: 4}, expect: unchecked}
    - {given: {flange_thickness: 4 0/-0.05, identical_halves: true}, expect: unchecked}
    - {given: {flange_thickness: 4 0/-0.05, opposite_flange_thickness: 3, identical_halves: false}, expect: not_applicable}
    - {given: {}, expect: unchecked}
  iso3548.flange-sum:
    # 3.95 + 62 + 3.95 = 69.9 to 4 + 62.07 + 4 = 70.07 mm
    - {given: {<<: &flanges {flange_thickness: 4 0/-0.05, opposite_flange_thickness: 4 0/-0.05, flange_distance: 62 +0.07/0}, width: 70 0/-0.12}, expect: pass}
    - {given: {<<: *flanges, width: 69.9 0/-0.12}, expect: pass}
    - {given: {<<: *flanges, width: 69.899 0/-0.12}, expect: warn}
    - {given: {<<: *flanges, width: 70.19 0/-0.12}, expect: pass}
    - {given: {<<: *flanges, width: 70.191 0/-0.12}, expect: warn}
    - {given: {}, expect: not_applicable}
  iso3548.flange-diameter:
    - {given: {flange_diameter: 210 +1.5/-1.5}, expect: pass}
    - {given: {flange_diameter: 210 +1.499/-1.499}, expect: pass}
    - {given: {flange_diameter: 210 +1.501/-1.499}, expect: fail}
    - {given: {flange_diameter: 210 +1.499/-1.501}, expect: fail}
    - {given: {flange_diameter: {min: 208.5, max: 211.5}}, expect: pass}
    - {given: {flange_diameter: {min: 208.5, max: 211.501}}, expect: fail}
    - {given: {flange_diameter: 210}, expect: unchecked}
    - {given: {housing_diameter: 160 H6, flange_diameter: 210 ±1}, expect: unchecked}    # illegible
    - {given: {flange: none}, expect: not_applicable}
  iso3548.flange-distance:
    - {given: {flange_distance: 62 +0.07/0}, expect: pass}
    - {given: {flange_distance: 62 +0.069/+0.001}, expect: pass}
    - {given: {flange_distance: 62 +0.071/+0.001}, expect: fail}
    - {given: {flange_distance: 62 +0.069/-0.001}, expect: fail}
    - {given: {flange_distance: {min: 62, max: 62.07}}, expect: pass}
    - {given: {flange_distance: {min: 62, max: 62.071}}, expect: fail}
    - {given: {flange_distance: 62}, expect: unchecked}
    - {given: {housing_diameter: 160 H6, flange_distance: 62 +0.05/0}, expect: unchecked}    # illegible
    - {given: {flange: none}, expect: not_applicable}
  iso3548.housing-width:
    - {given: {housing_width: 62 -0.02/-0.1}, expect: pass}
    - {given: {housing_width: 62 -0.021/-0.099}, expect: pass}
    - {given: {housing_width: 62 -0.019/-0.099}, expect: fail}
    - {given: {housing_width: 62 -0.021/-0.101}, expect: fail}
    - {given: {housing_width: {min: 61.9, max: 61.98}}, expect: pass}
    - {given: {housing_width: {min: 61.9, max: 61.981}}, expect: fail}
    - {given: {housing_width: 62}, expect: unchecked}
    - {given: {flange: none}, expect: not_applicable}
  iso3548.housing-between-flanges:
    - {given: {flange_distance: 62 +0.07/0, housing_width: 62 -0.001/-0.1}, expect: pass}
    - {given: {flange_distance: 62 +0.07/0, housing_width: 62 0/-0.1}, expect: fail}
    - {given: {flange_distance: 62 +0.07/0}, expect: unchecked}
    - {given: {flange: none}, expect: not_applicable}
  iso3548.flange-shoulder:
    - {given: {flange_diameter: 210 ±1.5, shaft_shoulder_diameter: 211.6}, expect: pass}
    - {given: {flange_diameter: 210 ±1.5, shaft_shoulder_diameter: 211.5}, expect: warn}
    - {given: {flange_diameter: 210 ±1.5, shaft_shoulder_diameter: 211.4}, expect: warn}
    - {given: {flange_diameter: 210 ±1.5}, expect: unchecked}
    - {given: {flange: none}, expect: not_applicable}
  iso3548.flange-block:
    - {given: {flange_diameter: 210 ±1.5, housing_block_diameter: 211.6}, expect: pass}
    - {given: {flange_diameter: 210 ±1.5, housing_block_diameter: 211.5}, expect: warn}
    - {given: {flange_diameter: 210 ±1.5, housing_block_diameter: 211.4}, expect: warn}
    - {given: {flange_diameter: 210 ±1.5}, expect: unchecked}
    - {given: {flange: none}, expect: not_applicable}
  iso3548.flange-joint-relief:
    - {given: {joint_relief_length: 8 ±2, joint_relief_depth: 0.2 +0.2/0}, expect: pass}
    - {given: {joint_relief_length: 5.99, joint_relief_depth: 0.3}, expect: fail}
    - {given: {joint_relief_length: 10.01, joint_relief_depth: 0.3}, expect: fail}
    - {given: {joint_relief_length: 8, joint_relief_depth: 0.199}, expect: fail}
    - {given: {joint_relief_length: 8, joint_relief_depth: 0.401}, expect: fail}
    - {given: {joint_relief_length: 5.5 ±2, joint_relief_depth: 0.1 +0.2/0, housing_diameter: 120 H6}, expect: pass}
    - {given: {joint_relief_length: 8, joint_relief_depth: 0.2 +0.2/0}, expect: unchecked, says: without a tolerance}
    - {given: {joint_relief_length: 8}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.flange-edge-relief:
    - {given: {edge_relief_length: 3 ±2, edge_relief_depth: 0.3 +0.3/0}, expect: pass}
    - {given: {edge_relief_length: 0.99, edge_relief_depth: 0.4}, expect: fail}
    - {given: {edge_relief_length: 5.01, edge_relief_depth: 0.4}, expect: fail}
    - {given: {edge_relief_length: 3, edge_relief_depth: 0.299}, expect: fail}
    - {given: {edge_relief_length: 3, edge_relief_depth: 0.601}, expect: fail}
    - {given: {edge_relief_length: 3 ±2, edge_relief_depth: 0.4}, expect: unchecked, says: without a tolerance}
    - {given: {edge_relief_length: 3}, expect: unchecked}
    - {given: {edge_relief_length: 3, flange: assembled}, expect: not_applicable}
    - {given: {}, expect: not_applicable}
  iso3548.transition-length:
    - {given: {transition_length: 3}, expect: pass}
    - {given: {transition_length: 3.01}, expect: pass}
    - {given: {transition_length: 2.99}, expect: fail}
    - {given: {transition_length: 2, housing_diameter: 120 H6}, expect: pass}
    - {given: {}, expect: unchecked}
    - {given: {flange: assembled}, expect: not_applicable}
---
part:
  kind: half_bearing
  flange: assembled
  housing_diameter: 56 H6
  wall_thickness: 2.5 0/-0.008
  flange_thickness: 2 0/-0.05
rules:
  iso3548.assembled-contact:
    - {given: {flange_contact_width: 1.65}, expect: pass}    # 0.66 × 2.5 mm
    - {given: {flange_contact_width: 1.66}, expect: pass}
    - {given: {flange_contact_width: 1.64}, expect: warn}
    - {given: {}, expect: unchecked}
    - {given: {flange: integral}, expect: not_applicable}
  iso3548.assembled-joint:
    - {given: {flange_joint_thickness: 1}, expect: pass}
    - {given: {flange_joint_thickness: 0.99}, expect: warn}
    - {given: {flange_joint_thickness: 1.09, groove_wall_thickness: 1.1}, expect: pass}
    - {given: {flange_joint_thickness: 1.1, groove_wall_thickness: 1.1}, expect: warn}
    - {given: {}, expect: unchecked}
    - {given: {flange: integral}, expect: not_applicable}
  iso3548.assembled-overlap:
    - {given: {undercut_length: 0.5, corner_clearance: 0.25}, expect: pass}
    - {given: {undercut_length: 0.51, corner_clearance: 0.26}, expect: pass}
    - {given: {undercut_length: 0.499, corner_clearance: 0.25}, expect: warn}
    - {given: {undercut_length: 0.5, corner_clearance: 0.249}, expect: warn}
    - {given: {undercut_length: 0.5}, expect: unchecked}
    - {given: {flange: integral}, expect: not_applicable}
