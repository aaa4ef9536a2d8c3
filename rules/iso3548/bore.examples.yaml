# The fitted bore is 56 - 2 × 2 + 0.005 = 52.005 to 56.019 - 2 × 1.992 + 0.005 = 52.040 mm.
# The journal is 51.97 to 51.98 mm, so the clearance is 25 to 70 µm.
part:
  kind: half_bearing
  flange: none
  housing_diameter: 56 H6
  wall_thickness: 2 0/-0.008
  housing_enlargement: 0.005
  journal_diameter: 52 -0.02/-0.03
rules:
  iso3548.fitted-bore:
    - {given: {fitted_bore: 52 +0.040/+0.005}, expect: pass}
    - {given: {fitted_bore: 52 +0.041/+0.004}, expect: pass}
    - {given: {fitted_bore: 52 +0.039/+0.005}, expect: fail}
    - {given: {fitted_bore: 52 +0.040/+0.006}, expect: fail}
    - {given: {fitted_bore: 52 +0.035/0, housing_enlargement: null}, expect: unchecked}
    - {given: {fitted_bore: 52 +0.034/0, housing_enlargement: null}, expect: fail}
    - {given: {fitted_bore: 52 +0.040/+0.005, wall_thickness: 2}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.oil-clearance:
    - {given: {required_clearance: {min: 0.025, max: 0.07}}, expect: pass}
    - {given: {required_clearance: {min: 0.024, max: 0.071}}, expect: pass}
    - {given: {required_clearance: {min: 0.026, max: 0.07}}, expect: fail}
    - {given: {required_clearance: {min: 0.025, max: 0.069}}, expect: fail}
    - {given: {required_clearance: {min: 0.02, max: 0.065}, housing_enlargement: 0}, expect: pass}
    - {given: {required_clearance: {min: 0.02, max: 0.065}, housing_enlargement: null}, expect: unchecked}
    - {given: {required_clearance: {min: 0.02, max: 0.064}, housing_enlargement: null}, expect: fail}
    - {given: {required_clearance: {min: 0.025, max: 0.07}, journal_diameter: 51.975}, expect: unchecked}
    - {given: {required_clearance: {min: 0.025, max: 0.07}, journal_diameter: null}, expect: unchecked}
    - {given: {required_clearance: {min: 0.025, max: 0.07}, wall_reduction: 0.01}, expect: pass, says: crown}
    - {given: {journal_diameter: 52 +0.00499/0}, expect: unchecked}
    - {given: {journal_diameter: 52 +0.005/0}, expect: fail}    # no clearance is left
    - {given: {journal_diameter: 52 P6, required_clearance: {min: 0.02, max: 0.1}}, expect: fail, says: class of a hole}
    - {given: {journal_diameter: 52 g6, required_clearance: {min: 0.01, max: 0.1}}, expect: pass}
    - {given: {journal_diameter: null}, expect: not_applicable}
  iso3548.eccentric-angle:
    - {given: {reduction_angle: 20 deg}, expect: pass}
    - {given: {reduction_angle: 30 deg}, expect: pass}
    - {given: {reduction_angle: 19.95 deg}, expect: warn}
    - {given: {reduction_angle: 30.05 deg}, expect: warn}
    - {given: {reduction_height: 13}, expect: pass}    # 26 mm × sin 30°
    - {given: {reduction_height: 13.01}, expect: warn}
    - {given: {reduction_height: 8.9}, expect: pass}    # 26 mm × sin 20° = 8.893 mm
    - {given: {reduction_height: 8.88}, expect: warn}
    - {given: {wall_reduction: 0.01}, expect: unchecked}
    - {given: {}, expect: not_applicable}
---
# With α2 = 30°, the wall at the joint face loses (1 - 0) / (1 - 0.5) = 2 times u:
# 1.996 - 2 × 0.012 = 1.972 to 1.996 - 2 × 0.004 = 1.988 mm.
part:
  kind: half_bearing
  flange: none
  housing_diameter: 56 H6
  wall_thickness: 2 0/-0.008
  wall_reduction: {min: 0.004, max: 0.012}
  reduction_angle: 30 deg
  measured_crown_wall: 1.996
  measured_wall_angle: 0 deg
rules:
  iso3548.eccentric-wall:
    - {given: {measured_wall: {min: 1.972, max: 1.988}}, expect: pass, values: {share: 2, s_alpha_BL: 1.972 mm, s_alpha_UL: 1.988 mm}}
    - {given: {measured_wall: 1.98}, expect: pass}
    - {given: {measured_wall: 1.9719}, expect: fail}
    - {given: {measured_wall: 1.9881}, expect: fail}
    - {given: {measured_wall: 1.984, measured_wall_angle: 30 deg}, expect: pass, values: {share: 1}}
    - {given: {measured_wall: 1.996, measured_wall_angle: 90 deg}, expect: pass}
    - {given: {measured_wall: 1.98, reduction_angle: null, reduction_height: 13}, expect: pass, values: {share: 2}}
    - {given: {measured_wall: 1.98, reduction_angle: null, reduction_height: 25.9}, expect: fail}
    - {given: {measured_wall: 1.98, reduction_angle: null, reduction_height: 26}, expect: unchecked, says: radius}
    - {given: {measured_wall: 1.98, measured_crown_wall: 2}, expect: pass}
    - {given: {measured_wall: 1.98, measured_crown_wall: 1.992}, expect: pass}
    - {given: {measured_wall: 1.98, measured_crown_wall: 2.001}, expect: fail}
    - {given: {measured_wall: 1.98, measured_crown_wall: 1.991}, expect: fail}
    - {given: {measured_wall: 1.98, measured_crown_wall: null}, expect: unchecked}
    # With any crown of 1.992 to 2 mm, the wall is 1.992 - 0.024 = 1.968 to 2 - 0.008 = 1.992 mm.
    - {given: {measured_wall: {min: 1.968, max: 1.992}, measured_crown_wall: null}, expect: unchecked}
    - {given: {measured_wall: 1.9679, measured_crown_wall: null}, expect: fail}
    - {given: {measured_wall: 1.9921, measured_crown_wall: null}, expect: fail}
    - {given: {measured_wall: 1.98, wall_reduction: 0.008}, expect: unchecked}
    - {given: {}, expect: unchecked}
    - {given: {wall_reduction: null, reduction_angle: null, measured_crown_wall: null, measured_wall_angle: null}, expect: not_applicable}
