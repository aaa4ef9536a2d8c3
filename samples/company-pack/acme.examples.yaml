part: {kind: radial_bearing}
rules:
  acme.stock-bearing:
    - {given: {designation: 6205-2RS}, expect: pass, says: B-101}
    - {given: {designation: 6206}, expect: warn}
    - {given: {bore: 25, outside_diameter: 52, width: 15}, expect: unchecked}
---
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, speed: 300 r/min}
rules:
  acme.axial-reserve:
    - {given: {axial_load: 276 kN}, expect: pass}                 # 8 % of C0 = 3450 kN
    - {given: {axial_load: 277 kN}, expect: fail}
    - {given: {axial_load: 277 kN, speed: 0}, expect: not_applicable}
  skf-thrust.limiting-speed:                                      # the override: SKF allows 2200 r/min
    - {given: {axial_load: 120 kN, speed: 2000 r/min}, expect: pass}
    - {given: {axial_load: 120 kN, speed: 2001 r/min}, expect: fail, says: ACME approves}
---
part: {kind: shaft_key, shaft_diameter: 40, flank_height: 3, length: 50, hub: steel}
rules:
  acme.key-pressure:
    - {given: {torque: 360 Nm}, expect: pass, values: {p: 120 MPa}}   # 2 × 360 000 / (40 × 3 × 50)
    - {given: {torque: 361 Nm}, expect: fail}
    - {given: {torque: 241 Nm, duty: shock}, expect: fail}
    - {given: {torque: 180 Nm, hub: cast_iron}, expect: pass}
    - {given: {torque: 181 Nm, hub: cast_iron}, expect: fail}
    - {given: {torque: 180 Nm, hub: null}, expect: unchecked}
