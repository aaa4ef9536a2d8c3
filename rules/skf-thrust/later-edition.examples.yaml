# 29432 E: C = 2080 kN, C0 = 5600 kN, A = 3. In 2018, X = 1.3, X0 = 2.9 and Cr = 2.2.
part: {kind: spherical_roller_thrust_bearing, designation: 29432 E, axial_load: 120 kN, radial_load: 30 kN, speed: 300}
rules:
  skf-thrust.later-edition-static-safety:   # s0 = 4 at P0 = 1400 kN, and 5 at 1120 kN
    - {given: {axial_load: 1312 kN}, expect: pass}
    - {given: {axial_load: 1313 kN}, expect: pass, values: {s0_2018: 4}}   # + 87
    - {given: {axial_load: 1314 kN}, expect: warn}
    - {given: {axial_load: 1319 kN}, expect: warn}   # + 81
    - {given: {axial_load: 1320 kN}, expect: not_applicable}
    - {given: {axial_load: 1034 kN, required_static_safety: 5}, expect: warn}
    - {given: {axial_load: 1319 kN, required_static_safety: 2}, expect: warn}
    - {given: {axial_load: 1320 kN, required_static_safety: 2}, expect: pass}
    - {given: {opposing_axial_load: 1313 kN, opposing_radial_load: 30 kN}, expect: pass}
    - {given: {opposing_axial_load: 1319 kN, opposing_radial_load: 30 kN}, expect: warn}
    - {given: {opposing_axial_load: 1320 kN, opposing_radial_load: 30 kN}, expect: pass}
    - {given: {designation: T-1000, static_load_rating: 5600 kN}, expect: unchecked}
    - {given: {guide_edition: 2018}, expect: not_applicable}
  skf-thrust.later-edition-minimum-load:
    # Brochure: 54 + 0.27 = 54.27 kN. 2018: 66 + 0.27 = 66.27 kN, and 0.667346 kN for the grease.
    - {given: {axial_load: 54.26 kN}, expect: not_applicable}
    - {given: {axial_load: 54.27 kN}, expect: warn}
    - {given: {axial_load: 66.26 kN}, expect: warn}
    - {given: {axial_load: 66.27 kN}, expect: unchecked, says: viscosity}
    - {given: {axial_load: 66.93 kN, lubrication: grease, viscosity: 100}, expect: warn, values: {Fam_2018: 66.9373 kN}}
    - {given: {axial_load: 66.94 kN, lubrication: grease, viscosity: 100}, expect: pass}
    - {given: {axial_load: 60 kN, lubrication: grease, viscosity: 100}, expect: warn, values: {Fam_2018: 66.9373 kN}}
    # At rest, Flub = 3.2e-7 × 4 × 240³ / 160 = 0.110592 kN
    - {given: {axial_load: 66.110592 kN, speed: 0, lubrication: grease, viscosity: 100}, expect: pass}
    - {given: {opposing_axial_load: 54.27 kN, opposing_radial_load: 30 kN}, expect: warn}
    - {given: {axial_load: 54 kN, opposing_axial_load: 66.27 kN, opposing_radial_load: 30 kN}, expect: unchecked}
    - {given: {opposing_axial_load: 66.93 kN, opposing_radial_load: 30 kN, lubrication: grease, viscosity: 100}, expect: warn}
    - {given: {opposing_axial_load: 66.110592 kN, opposing_radial_load: 30 kN, speed: 0, lubrication: grease, viscosity: 100}, expect: pass}
  skf-thrust.later-edition-misalignment:   # 0.05 C0 = 280 kN
    - {given: {misalignment: 3 deg, axial_load: 192.9 kN}, expect: pass}
    - {given: {misalignment: 3 deg, axial_load: 193 kN}, expect: warn}
    - {given: {misalignment: 1.4 deg, axial_load: 193 kN}, expect: pass}
    - {given: {misalignment: 3 deg, axial_load: 199.1 kN}, expect: not_applicable}
    - {given: {misalignment: 3 deg, opposing_axial_load: 192.9 kN, opposing_radial_load: 30 kN}, expect: pass}
    - {given: {misalignment: 3 deg, opposing_axial_load: 193 kN, opposing_radial_load: 30 kN}, expect: warn}
    - {given: {}, expect: not_applicable}
  skf-thrust.later-edition-life:   # (2080 / P)^(10/3) / (60 × 300): 312265 h at 156 kN, 293054 h at 159 kN
    - {given: {required_life: 293054 h}, expect: pass, values: {Lnmh_2018: 293054 h}}
    - {given: {required_life: 293055 h}, expect: warn}
    - {given: {required_life: 312264 h, time_share: 100}, expect: warn, values: {Lnmh_2018: 293054 h}}
    - {given: {required_life: 312266 h}, expect: not_applicable}
    - {given: {required_life: 150000 h, opposing_axial_load: 120 kN, opposing_radial_load: 30 kN}, expect: warn, values: {Lnmh_2018: 146527 h}}
    # C = P: 18 Mrev at 300 r/min is 1000 h in both editions
    - {given: {required_life: 1000 h, radial_load: 0 kN, dynamic_load_rating: 120 kN, life_modification_factor: 18}, expect: pass}
    - {given: {required_life: 1000 h, designation: T-1000, dynamic_load_rating: 2080 kN}, expect: unchecked}
    - {given: {required_life: 1000 h, guide_edition: 2018}, expect: not_applicable}
