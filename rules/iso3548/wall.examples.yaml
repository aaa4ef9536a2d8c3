# Over 50 up to 80 mm, the wall's tolerance is 8 µm, or 12 µm as plated.
part:
  kind: half_bearing
  flange: none
  housing_diameter: 56 H6
  wall_thickness: 2 0/-0.008
  electroplated: false
rules:
  iso3548.preferred-wall:
    - {given: {wall_thickness: 1.75 0/-0.008}, expect: pass}
    - {given: {}, expect: pass}
    - {given: {wall_thickness: 2.5 0/-0.008}, expect: pass}
    - {given: {wall_thickness: 3 0/-0.008}, expect: pass}
    - {given: {wall_thickness: 1.5 0/-0.008}, expect: warn}
    - {given: {wall_thickness: 1.5 0/-0.008, housing_diameter: 50 H6}, expect: pass}
    - {given: {housing_diameter: 161 H6}, expect: unchecked}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
  iso3548.wall-tolerance:
    - {given: {}, expect: pass}
    - {given: {wall_thickness: 2 0/-0.007}, expect: pass}
    - {given: {wall_thickness: 2 ±0.004}, expect: pass}
    - {given: {wall_thickness: 2 0/-0.009}, expect: fail}
    - {given: {wall_thickness: 2 0/-0.012, electroplated: true}, expect: pass}
    - {given: {wall_thickness: 2 0/-0.013, electroplated: true}, expect: fail}
    - {given: {wall_thickness: 2 0/-0.009, electroplated: true, machined_after_plating: true}, expect: fail}
    - {given: {wall_thickness: 2 0/-0.010, housing_diameter: 80 H6}, expect: fail}
    - {given: {wall_thickness: 2 0/-0.010, housing_diameter: 80.5 H6}, expect: pass}
    - {given: {electroplated: null}, expect: pass}
    - {given: {electroplated: null, housing_diameter: 50 H6}, expect: unchecked}
    - {given: {wall_thickness: 2 0/-0.010, housing_diameter: 80}, expect: fail}
    - {given: {wall_thickness: 2 0/-0.010, housing_diameter: 80.01}, expect: pass}
    - {given: {wall_thickness: 2 0/-0.010, housing_diameter: {min: 80.05, max: 80.069}}, expect: fail, says: entered with 80 mm}
    - {given: {wall_thickness: 2 0/-0.010, housing_diameter: {min: 80.051, max: 80.07}}, expect: pass}
    - {given: {wall_thickness: 2 0/-0.010, housing_diameter: {min: 80.002, max: 80.021}}, expect: fail}
    - {given: {wall_thickness: 2 0/-0.010, housing_diameter: 80.01 H6}, expect: pass}
    - {given: {wall_thickness: 2 0/-0.009, electroplated: null}, expect: unchecked}
    - {given: {wall_thickness: 2 0/-0.012, electroplated: null}, expect: unchecked}
    - {given: {wall_thickness: 2 0/-0.013, electroplated: null}, expect: fail}
    - {given: {electroplated: true, housing_diameter: 50 H6}, expect: unchecked, says: agreement}
    - {given: {wall_thickness: 2}, expect: unchecked}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
  iso3548.width-tolerance:
    - {given: {width: 22 0/-0.3}, expect: pass}
    - {given: {width: 22 -0.001/-0.299}, expect: pass}
    - {given: {width: 22 +0.001/-0.299}, expect: fail}
    - {given: {width: 22 -0.001/-0.301}, expect: fail}
    - {given: {width: {min: 21.7, max: 22}}, expect: pass}
    - {given: {width: {min: 21.7, max: 22.001}}, expect: fail}
    - {given: {width: 22}, expect: unchecked}
    - {given: {flange: integral, width: 22 0/-0.05}, expect: pass}
    - {given: {flange: integral, width: 22 0/-0.051}, expect: fail}
    - {given: {flange: assembled, width: 22 0/-0.12}, expect: pass}
    - {given: {flange: assembled, width: 22 0/-0.121}, expect: fail}
    - {given: {flange: null, width: 22 0/-0.3}, expect: pass}
    - {given: {flange: null, flange_diameter: 70, width: 22 0/-0.3}, expect: unchecked}
    - {given: {housing_diameter: 300 H6, width: 100 0/-0.05}, expect: pass}    # the lower deviation is -0.05 or -0.5
    - {given: {housing_diameter: 300 H6, width: 100 0/-0.5}, expect: unchecked}
    - {given: {housing_diameter: 300 H6, width: 100 0/-0.501}, expect: fail}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
  iso3548.width-ratio:
    - {given: {width: 26 0/-0.3}, expect: pass, values: {Di: 52 mm}}
    - {given: {width: 25.9 0/-0.3}, expect: pass}
    - {given: {width: 26.1 0/-0.3}, expect: warn}
    - {given: {width: {min: 25.8, max: 26.1}}, expect: warn}
    - {given: {}, expect: unchecked}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
  iso3548.back-roughness:
    - {given: {back_roughness: 1.6}, expect: pass}
    - {given: {back_roughness: 1.59}, expect: pass}
    - {given: {back_roughness: 1.61}, expect: fail}
    - {given: {}, expect: unchecked}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
  iso3548.sliding-roughness:
    - {given: {sliding_roughness: 0.8}, expect: pass}
    - {given: {sliding_roughness: 0.79, electroplated: true}, expect: pass, says: stylus}
    - {given: {sliding_roughness: 0.81}, expect: fail}
    - {given: {sliding_roughness: 1.2, housing_diameter: 251 H6}, expect: pass}
    - {given: {}, expect: unchecked}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
