# 25 k5 is +11/+2 µm. In a bore of 0/-10 µm the clearance is -10 - 11 = -21 to 0 - 2 = -2 µm.
part:
  kind: iso286_fit
  shaft: 25 k5
  bore: 25 0/-0.010
  required_clearance: {min: -0.021, max: -0.002}
rules:
  iso286.clearance:
    - {given: {}, expect: pass, says: an interference fit}
    - {given: {required_clearance: {min: -0.022, max: -0.001}}, expect: pass}
    - {given: {required_clearance: {min: -0.020, max: -0.002}}, expect: fail}
    - {given: {required_clearance: {min: -0.021, max: -0.003}}, expect: fail}
    - {given: {shaft: 25 h6, bore: 25 H7, required_clearance: {min: 0, max: 0.034}}, expect: pass, says: a clearance fit}
    - {given: {shaft: 25 +0.011/0}, expect: fail, says: an interference fit}      # -21 to 0
    - {given: {shaft: 25 +0.011/-0.00001}, expect: fail, says: a transition fit}    # -21 to +0.01
    - {given: {shaft: 25 +0.00001/-0.013, bore: 25 H7}, expect: fail, says: a transition fit}    # -0.01 to 34
    - {given: {shaft: 25.005}, expect: unchecked, says: without a tolerance}
    - {given: {bore: 25}, expect: unchecked, says: without a tolerance}
    - {given: {shaft: 25.03}, expect: fail}
    - {given: {required_clearance: 0.01}, expect: unchecked, says: one number}
    - {given: {required_clearance: null}, expect: unchecked}
  iso286.nominal-size:
    - {given: {bore: 25 H7}, expect: pass}
    - {given: {bore: 25.1 H7}, expect: fail}
    - {given: {bore: 24.995 ±0.005}, expect: pass}
    - {given: {shaft: 25.25 ±0.01}, expect: pass}     # 1 % of 25
    - {given: {shaft: 25.251 ±0.01}, expect: warn}
    - {given: {shaft: 24.749 ±0.01}, expect: warn}
  iso286.class-letters:
    - {given: {}, expect: pass}
    - {given: {shaft: 25 K5}, expect: fail, says: class of a hole}
    - {given: {bore: 25 h7}, expect: fail, says: class of a shaft}
    - {given: {kind: plain_bearing_fit, shaft: 25 F7, required_clearance: null}, expect: fail}
    - {given: {shaft: 25 +0.011/+0.002}, expect: not_applicable}
    - {given: {bore: 25 A7}, expect: pass}
    - {given: {bore: 25 B7}, expect: pass}
    - {given: {bore: 25 C7}, expect: pass}
    - {given: {bore: 25 D7}, expect: pass}
    - {given: {bore: 25 E7}, expect: pass}
    - {given: {bore: 25 F7}, expect: pass}
    - {given: {bore: 25 G7}, expect: pass}
    - {given: {bore: 25 H7}, expect: pass}
    - {given: {bore: 25 J7}, expect: pass}
    - {given: {bore: 25 K7}, expect: pass}
    - {given: {bore: 25 M7}, expect: pass}
    - {given: {bore: 25 N7}, expect: pass}
    - {given: {bore: 25 P7}, expect: pass}
    - {given: {bore: 25 R7}, expect: pass}
    - {given: {bore: 25 S7}, expect: pass}
    - {given: {bore: 25 T7}, expect: pass}
    - {given: {bore: 25 U7}, expect: pass}
    - {given: {bore: 25 V7}, expect: pass}
    - {given: {bore: 25 X7}, expect: pass}
    - {given: {bore: 25 Y7}, expect: pass}
    - {given: {bore: 25 Z7}, expect: pass}
---
# A steel ring in an aluminium housing. Cold: 100 - 100 = 0 to 100.02 - 99.99 = 30 µm.
# At 120 °C the bore grows by 0.23 % and the ring by 0.11 %:
# least 100 × 1.0023 - 100 × 1.0011 = 120 µm; most 100.02 × 1.0023 - 99.99 × 1.0011 = 150.057 µm.
part:
  kind: iso286_fit
  shaft: 100 0/-0.01
  bore: 100 +0.02/0
  required_clearance: {min: 0, max: 0.03}
  required_operating_clearance: {min: 0.12, max: 0.150057}
  operating_temperature: 120
  shaft_expansion: 11e-6
  bore_expansion: 23e-6
rules:
  iso286.operating-clearance:
    - {given: {}, expect: pass, values: {shaft_rise: 100 K, bore_rise: 100 K}}
    - {given: {required_operating_clearance: {min: 0.119, max: 0.151}}, expect: pass}
    - {given: {required_operating_clearance: {min: 0.1201, max: 0.151}}, expect: fail}
    - {given: {required_operating_clearance: {min: 0.12, max: 0.15}}, expect: fail}
    - {given: {required_operating_clearance: null}, expect: fail}
    - {given: {required_operating_clearance: null, operating_temperature: 20}, expect: pass}
    - {given: {reference_temperature: 25, operating_temperature: 125}, expect: pass}
    # A hot ring in a cold housing: 100.02 - 99.99 × 1.0011 = -80 µm at most.
    - {given: {bore_temperature: 20}, expect: fail, says: an interference fit, values: {bore_rise: 0 K}}
    - {given: {operating_temperature: null, shaft_temperature: 120, bore_temperature: 120}, expect: pass}
    - {given: {operating_temperature: null, shaft_temperature: 120}, expect: unchecked}
    - {given: {bore_expansion: null}, expect: unchecked}
    - {given: {bore: 100.01}, expect: unchecked}
    - given: {operating_temperature: null, shaft_expansion: null, bore_expansion: null, required_operating_clearance: null}
      expect: not_applicable
