part: {kind: radial_bearing, designation: 6308, static_load_rating: 24 kN, radial_load: 4 kN, axial_load: 0 kN}
rules:
  iso76.static-safety:
    - {given: {}, expect: pass, values: {s0: 6}}
    - {given: {axial_load: 2.4 kN}, expect: pass, values: {P0: 4 kN}}   # 0.6 × 4 + 0.5 × 2.4 is less than Fr
    - {given: {axial_load: 6 kN}, expect: pass, values: {P0: 5.4 kN}}   # 0.6 × 4 + 0.5 × 6
    - {given: {axial_load: 6 kN, radial_load: 0 kN}, expect: pass, values: {P0: 3 kN}}
    - {given: {radial_load: 24 kN}, expect: pass}
    - {given: {radial_load: 24.1 kN}, expect: warn}
    - {given: {radial_load: 12 kN, running_conditions: quiet}, expect: pass}
    - {given: {radial_load: 12.1 kN, running_conditions: quiet}, expect: warn}
    - {given: {radial_load: 16 kN, running_conditions: shock}, expect: pass}
    - {given: {radial_load: 16.1 kN, running_conditions: shock}, expect: warn}
    - {given: {designation: NU308, radial_load: 16 kN}, expect: pass}
    - {given: {designation: NU308, radial_load: 16.1 kN}, expect: warn}
    - {given: {designation: NU308, radial_load: 8 kN, running_conditions: quiet}, expect: pass}
    - {given: {designation: NU308, radial_load: 8.1 kN, running_conditions: quiet}, expect: warn}
    - {given: {designation: NU308, radial_load: 8 kN, running_conditions: shock}, expect: pass}
    - {given: {designation: NU308, radial_load: 8.1 kN, running_conditions: shock}, expect: warn}
    - {given: {required_static_safety: 5.9}, expect: pass}
    - {given: {required_static_safety: 6}, expect: pass}
    - {given: {required_static_safety: 6.1}, expect: fail}
    - {given: {required_static_safety: 6.1, axial_load: null}, expect: fail}
    - {given: {required_static_safety: 6, axial_load: null}, expect: unchecked, says: write 0 kN}
    - {given: {axial_load: null}, expect: unchecked}
    - {given: {static_load_rating: null}, expect: unchecked}
    - {given: {designation: 7308 BE, axial_load: 10 kN}, expect: unchecked, says: static_axial_factor}
    - given: {designation: 7308 BE, axial_load: 10 kN, static_radial_factor: 0.5, static_axial_factor: 0.3}
      expect: pass
      values: {P0: 5 kN}   # 0.5 × 4 + 0.3 × 10
    - {given: {radial_load: 10 N}, expect: pass}
    - {given: {radial_load: 0 kN, axial_load: 10 N}, expect: pass}
    - {given: {designation: NU308, required_static_safety: 6.1, axial_load: null}, expect: fail}
    - {given: {radial_load: 0 kN}, expect: not_applicable}
    - {given: {radial_load: null, axial_load: null}, expect: not_applicable, says: no load cases}
    - {given: {radial_load: null, axial_load: null, required_static_safety: 2}, expect: unchecked}
    - {given: {designation: 30308, radial_load: 16.1 kN}, expect: warn, says: roller}
    - {given: {designation: 51108}, expect: not_applicable}
