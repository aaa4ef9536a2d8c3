# At 200 mm and 1.12 ‰ the shaft is -175/-204 µm and the H7 bore +46/0 µm: a clearance of 175 to 250 µm.
part:
  kind: plain_bearing_fit
  shaft: 200 -0.175/-0.204
  bore: 200 H7
rules:
  iso12129.scope:
    - {given: {}, expect: pass}
    - {given: {relative_clearance: 0.56}, expect: pass}
    - {given: {relative_clearance: 0.559}, expect: fail}
    - {given: {relative_clearance: 3.15}, expect: pass}
    - {given: {relative_clearance: 3.151}, expect: fail}
    - {given: {metallic: false}, expect: fail, says: metallic}
    - {given: {measured_by: wall_thickness}, expect: fail, says: wall thickness}
    - {given: {metallic: false, required_clearance: {min: 0.1, max: 0.3}}, expect: not_applicable}
    - {given: {metallic: false, required_clearance: {min: 0.1, max: 0.3}, relative_clearance: 1.12}, expect: fail}
  iso12129.required-clearance:
    - {given: {required_clearance: {min: 0.175, max: 0.25}}, expect: pass}
    - {given: {required_clearance: {min: 0.174, max: 0.251}}, expect: pass}
    - {given: {required_clearance: {min: 0.176, max: 0.25}}, expect: fail}
    - {given: {required_clearance: {min: 0.175, max: 0.249}}, expect: fail}
    - {given: {required_clearance: {min: 0.175, max: 0.25}, shaft: "200 PSI 1,12"}, expect: pass}
    - {given: {required_clearance: {min: 0.02, max: 0.062}, shaft: 20 f7, bore: 20 H7}, expect: pass}   # -20/-41 in +21/0
    - {given: {required_clearance: {min: 0.175, max: 0.25}, shaft: 199.81}, expect: unchecked}
    - {given: {required_clearance: 0.2}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso12129.zone:
    - {given: {relative_clearance: 1.12}, expect: pass}
    - {given: {shaft: "200 PSI 1,9"}, expect: pass}
    - {given: {relative_clearance: 1.13}, expect: fail, values: {nearest_zone: 1.12 ‰}}
    - {given: {shaft: "200 PSI 1,5"}, expect: fail, values: {nearest_zone: 1.6 ‰}}
    - {given: {relative_clearance: 1.5, required_clearance: {min: 0.1, max: 0.3}}, expect: warn}
    - {given: {}, expect: not_applicable}
  iso12129.callout:
    - {given: {shaft: "200 PSI 1,12"}, expect: pass}
    - {given: {shaft: "200 PSI 1,12", relative_clearance: 1.12}, expect: pass}
    - {given: {shaft: "200 PSI 1,12", relative_clearance: 1.32}, expect: fail}
    - {given: {bore: "200 PSI 1,12"}, expect: fail, says: not of a bore}
    - {given: {}, expect: not_applicable}
  iso12129.nominal-size:
    - {given: {}, expect: pass, values: {D: 200 mm}}
    - {given: {nominal_diameter: 200}, expect: pass}
    - {given: {nominal_diameter: 200.1}, expect: fail}
    - {given: {nominal_diameter: 190, bore: 200 +0.046/0}, expect: fail}
    - {given: {shaft: "190 PSI 1,12"}, expect: fail}
    - {given: {shaft: "190 PSI 1,12", bore: 200 +0.046/0}, expect: fail}
    - {given: {bore: 200.023 ±0.023}, expect: pass, values: {D: 200 mm}}
    - {given: {bore: {min: 28.575, max: 28.596}}, expect: pass, values: {D: 28.575 mm}}
    - {given: {bore: {min: 200.01, max: 200.04}}, expect: pass, values: {D: 200 mm}}    # the shaft's nominal size
    - {given: {bore: {min: 200.05, max: 200.06}}, expect: pass, values: {D: 200 mm}}
    - {given: {bore: {min: 200.051, max: 200.06}}, expect: pass, values: {D: 200.051 mm}}
    - {given: {bore: {min: 30, max: 30.009}, shaft: 29.985 0/-0.006}, expect: pass, values: {D: 30 mm}}
    - {given: {bore: 31.76}, expect: pass, values: {D: 31.75 mm}}
    - {given: {bore: 31.75 +0.035/+0.01}, expect: pass, values: {D: 31.75 mm}}
    - {given: {bore: 200 +0.5/+0.3}, expect: pass}
    - {given: {nominal_diameter: 200, bore: 200.185 +0.046/0}, expect: pass}    # IT10 is 185 µm
    - {given: {nominal_diameter: 200, bore: 200.186 +0.046/0}, expect: fail}
