part:
  kind: half_bearing
  flange: none
  housing_diameter: 56 H6
  wall_thickness: 2 0/-0.008
  width: 22 0/-0.3
  lining: aluminium
  backing_thickness: 1.7
  lining_thickness: 0.3
  test_force: 4000 N
rules:
  iso3548.test-force:
    - {given: {}, expect: pass, values: {Acal: 39.6 mm^2, groove_loss: 0 mm^2}}    # 22 × (1.7 + 0.3 / 3)
    - {given: {lining: copper}, expect: pass, values: {Acal: 40.7 mm^2}}    # 22 × (1.7 + 0.3 / 2)
    - {given: {lining: lead}, expect: fail, values: {Acal: 37.4 mm^2, required_force: 3500 N}}    # 22 × 1.7
    - {given: {lining: tin, lining_thickness: null, test_force: 3.5 kN}, expect: pass}
    - {given: {test_force: 3960 N}, expect: fail}
    - {given: {test_force: 4500 N}, expect: fail}
    - {given: {lining: tin, width: 25}, expect: fail, values: {required_force: 4500 N}}    # 4250 N rounds up
    - {given: {lining: tin, width: 24.99}, expect: pass}
    - {given: {lining: tin, width: 200, backing_thickness: 6, test_force: 100 kN}, expect: pass}    # 120 kN is capped
    - {given: {lining: tin, width: 199, backing_thickness: 5, test_force: 99.5 kN}, expect: pass}
    - {given: {groove_area: 3.96}, expect: pass, values: {Acal: 39.6 mm^2}}    # exactly 10 %
    - {given: {groove_area: 3.97}, expect: fail, values: {Acal: 35.63 mm^2, required_force: 3500 N}}
    - {given: {groove_width: 4, groove_wall_thickness: 0.7}, expect: fail, values: {Acal: 35.2 mm^2}}    # 4 × (1.0 + 0.3 / 3) = 4.4
    - {given: {groove_width: 3, groove_wall_thickness: 1.8}, expect: pass, values: {groove_loss: 0.2 mm^2}}    # 3 × 0.2 / 3
    - {given: {groove_area: 39.6}, expect: unchecked}
    - {given: {groove_width: 4}, expect: unchecked}
    - {given: {lining: null}, expect: unchecked}
    - {given: {test_force: null}, expect: unchecked, says: test_force is not given}
    - {given: {housing_diameter: 501 H6}, expect: not_applicable}
  iso3548.total-test-force:
    - {given: {checking_method: B, total_test_force: 8000 N}, expect: pass}
    - {given: {checking_method: B, total_test_force: 4000 N}, expect: fail}
    - {given: {checking_method: A, total_test_force: 4000 N}, expect: pass}
    - {given: {total_test_force: 8000 N}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  iso3548.checking-block:
    - {given: {checking_block_diameter: 56.019}, expect: pass}
    - {given: {checking_block_diameter: 56.018}, expect: warn}
    - {given: {checking_block_diameter: 56.02}, expect: warn}
    - {given: {checking_block_diameter: 56.019, housing_diameter: 56}, expect: unchecked}
    - {given: {}, expect: not_applicable}
