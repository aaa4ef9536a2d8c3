# The guide's worked example.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, required_life: 40000 h, axial_load: 126 kN, radial_load: 0 kN, speed: 300}
rules:
  skf-thrust.life:
    - {given: {dynamic_load_rating: 1010 kN, life_modification_factor: 3.0}, expect: pass, values: {Lnm: 3092.36 Mrev}}
    - {given: {explorer: true, life_modification_factor: 5.5}, expect: pass, values: {Lnm: 9522.13 Mrev}}
    # 0.1 [1 − (1.5859 − 1.2348 / 2^0.071739) (x / 2.5)^0.4]^−9.185, with x = 0.4 × 375 / 126 and 1.4 times that
    - {given: {viscosity_ratio: 2, contamination_factor: 0.4}, expect: pass, values: {aSKF: 2.84451}, says: ISO 281}
    - {given: {viscosity_ratio: 2, contamination_factor: 0.4, explorer: true}, expect: pass, values: {aSKF: 5.18938}}
    - {given: {viscosity_ratio: 2}, expect: unchecked}
    - {given: {contamination_factor: 0.4}, expect: unchecked}
    - {given: {viscosity_ratio: 0.05, contamination_factor: 0.4}, expect: unchecked}
    # With C = P the life is aSKF Mrev, and 18 Mrev at 300 r/min is 1000 h
    - {given: {dynamic_load_rating: 126 kN, life_modification_factor: 18, required_life: 1000 h}, expect: pass}
    - {given: {dynamic_load_rating: 126 kN, life_modification_factor: 18, required_life: 1000.01 h}, expect: fail}
    - {given: {dynamic_load_rating: 126 kN, life_modification_factor: 18, required_life: 1000 h, reliability: 80}, expect: pass}
    - {given: {dynamic_load_rating: 126 kN, life_modification_factor: 18, required_life: 1000 h, reliability: 92}, expect: unchecked}
    - {given: {dynamic_load_rating: 126 kN, life_modification_factor: 18, required_life: 210 h, reliability: 99.5}, expect: unchecked}
---
# P = 156 kN; L10 = (1180 / 156)^(10/3) = 849.555 Mrev; / (60 × 300) = 47197.5 h.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, required_life: 40000 h, axial_load: 120 kN, radial_load: 30 kN, speed: 300}
rules:
  skf-thrust.life:
    - {given: {required_life: 47197 h}, expect: pass, values: {L10: 849.555 Mrev, Lnmh: 47197.5 h}, says: basic rating life}
    - {given: {required_life: 47198 h}, expect: fail}
    - {given: {runout_compensated: true}, expect: pass, values: {Lnmh: 72273.1 h}}
    # ν1 = 45000 × 300^−0.83 × 215^−0.5 = 26.976, so κ = 1.48278
    - {given: {viscosity: 40, contamination_factor: 0.4}, expect: pass, values: {aSKF: 1.65042}}
    - {given: {contamination_factor: 0.5}, expect: unchecked, says: neither viscosity_ratio nor viscosity}
    - {given: {reliability: 95}, expect: fail, values: {Lnmh: 29262.4 h}}
    - {given: {reliability: 99, required_life: 9911 h}, expect: pass, values: {a1: 0.21}}
    - {given: {reliability: 98, required_life: 15576 h}, expect: fail, says: rating life of}
    - {given: {reliability: 99.1, required_life: 100 h}, expect: unchecked, says: 99 %}
    - {given: {reliability: 99.1, required_life: 9911 h}, expect: unchecked}
    - {given: {reliability: 99.1, required_life: 9912 h}, expect: fail, says: Even at}   # 0.21 × 47197.5 = 9911.5 h
    # Between the rows for 90 % and 95 % the life lies between 29262 h and 47197 h.
    - {given: {reliability: 92, required_life: 29262 h}, expect: pass, says: no a1}
    - {given: {reliability: 92, required_life: 29263 h}, expect: unchecked, says: no a1}
    - {given: {reliability: 92, required_life: 47197 h}, expect: unchecked}
    - {given: {reliability: 92, required_life: 47198 h}, expect: fail}
    - {given: {reliability: 89.9, required_life: 47198 h}, expect: unchecked, says: may be as short}
    - {given: {time_share: 100}, expect: pass, values: {Lnmh: 47197.5 h}}
    - {given: {time_share: 99.5}, expect: pass, values: {Lnmh: 47197.5 h}}
    - {given: {time_share: 99.495}, expect: unchecked, says: add up to}
    - {given: {radial_load: 66.1 kN}, expect: unchecked}
    - {given: {required_life: null}, expect: unchecked, says: the rating life is}
    # Under the axial load alone, (1180 / 120)^(10/3) / (60 × 300) = 113170 h
    - {given: {radial_load: null, required_life: 113100 h}, expect: unchecked, says: write 0 kN}
    - {given: {radial_load: null, required_life: 113200 h}, expect: fail}
    - {given: {designation: 29212 E}, expect: unchecked}
    - {given: {speed: 0}, expect: not_applicable}
    - {given: {axial_load: 0 kN, radial_load: 0 kN}, expect: not_applicable}
    # A pair under equal loads: half the life, or 2^(−1/1.125) of it
    - {given: {opposing_axial_load: 120 kN, opposing_radial_load: 30 kN}, expect: fail, values: {Lnmh: 23598.7 h}, says: system life}
    - {given: {opposing_axial_load: 120 kN, opposing_radial_load: 30 kN, weibull_slope: 1.125}, expect: fail, values: {Lnmh: 25488.05 h}}
    - {given: {opposing_axial_load: 0 kN, opposing_radial_load: 0 kN}, expect: pass, values: {Lnmh: 47197.5 h}}
    - {given: {axial_load: 0 kN, radial_load: 0 kN, opposing_axial_load: 156 kN, opposing_radial_load: 0 kN}, expect: pass, values: {Lnmh: 47197.5 h}}
    - {given: {pair_arrangement: back_to_back}, expect: unchecked}
    # 29432 E at 240 kN: (2080 / 240)^(10/3) / (60 × 300) = 74285.0 h; 1 / (1/47197.5 + 1/74285.0)
    - {given: {opposing_designation: 29432 E, opposing_axial_load: 240 kN, opposing_radial_load: 0 kN}, expect: fail, values: {Lnmh: 28860.7 h}}
    # aSKF is 3.49463 for the Explorer bearing and 2.02023 for the other
    - given: {opposing_designation: 29432 E, opposing_axial_load: 240 kN, opposing_radial_load: 0 kN,
              explorer: true, viscosity_ratio: 2, contamination_factor: 0.4}
      expect: pass
      values: {Lnmh: 78577.2 h}
---
# Alone, 156 kN at 300 r/min gives 47197.5 h, and 240 kN at 100 r/min gives 33683.6 h.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, required_life: 40000 h}
rules:
  skf-thrust.life:
    - given:
        load_cases:
          - {axial_load: 156 kN, radial_load: 0 kN, speed: 300, time_share: 70}
          - {axial_load: 240 kN, radial_load: 0 kN, speed: 100, time_share: 30}
          - {axial_load: 10 kN, radial_load: 90 kN, speed: 100, time_share: 0}
      expect: pass
      values: {Lnmh: 42127.0 h}   # 1 / (0.7 / 47197.5 + 0.3 / 33683.6)
    - given:
        load_cases:
          - {axial_load: 156 kN, radial_load: 0 kN, speed: 300, time_share: 50}
          - {axial_load: 800 kN, radial_load: 0 kN, speed: 0, time_share: 50}
      expect: pass
      values: {Lnmh: 94395.0 h}
    - given:
        load_cases:
          - {axial_load: 156 kN, radial_load: 0 kN, speed: 300, time_share: 70}
          - {axial_load: 240 kN, radial_load: 0 kN, speed: 100, time_share: 70}
      expect: unchecked
      says: 140 %
    - given:
        required_life: 33683 h
        load_cases: &unshared
          - {axial_load: 156 kN, radial_load: 0 kN, speed: 300}
          - {axial_load: 240 kN, radial_load: 0 kN, speed: 100}
      expect: pass
      values: {Lnmh: 33683.6 h}
      says: hardest case
    - {given: {load_cases: *unshared}, expect: unchecked, says: need a time_share}
    - {given: {load_cases: *unshared, required_life: 47198 h}, expect: fail}
    - {given: {}, expect: unchecked}
