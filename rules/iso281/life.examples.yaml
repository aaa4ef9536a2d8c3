# SKF's published example: (55.3 / 10)^3 = 169.11 million revolutions, or 939.51 h at 3000 r/min.
part:
  kind: radial_bearing
  designation: 6309
  dynamic_load_rating: 55.3 kN
  required_life: 900 h
  radial_load: 10 kN
  axial_load: 0 kN
  speed: 3000 r/min
rules:
  iso281.life:
    - {given: {}, expect: pass, values: {L10: 169.112 Mrev, life: 939.513 h}, says: basic rating life}
    - {given: {required_life: 940 h}, expect: fail}
    # (60 / 10)^3 = 216 million revolutions, or 1200 h.
    - {given: {dynamic_load_rating: 60 kN, required_life: 1200 h}, expect: pass}
    - {given: {dynamic_load_rating: 60 kN, required_life: 1201 h}, expect: fail}
    - {given: {required_life: null}, expect: unchecked, says: "939.5"}
    - {given: {dynamic_load_rating: null}, expect: unchecked}
    - {given: {axial_load: null}, expect: unchecked, says: write 0 kN}
    - {given: {axial_load: null, required_life: 940 h}, expect: fail}
    - {given: {speed: 0.01, required_life: 1e9 h}, expect: fail, says: the basic rating life is 2}
    - {given: {radial_load: 10 N}, expect: pass, values: {life: 939.513e9 h}}
    - {given: {speed: 0}, expect: not_applicable}
    - {given: {speed: 0, axial_load: null}, expect: not_applicable}
    - {given: {radial_load: 0 kN}, expect: not_applicable}
    - {given: {radial_load: null, axial_load: null, speed: null}, expect: unchecked, says: load_cases}
    - {given: {radial_load: null, axial_load: null, speed: null, required_life: null}, expect: not_applicable}
    - {given: {designation: 51109}, expect: not_applicable, says: thrust}
    - {given: {designation: 29412 E}, expect: not_applicable, says: thrust}
    - {given: {designation: UC209}, expect: pass, values: {L10: 169.112 Mrev}}
    - {given: {designation: R24}, expect: unchecked, says: bearing_type}
    - {given: {designation: BC1-8028}, expect: unchecked, says: bearing_type}
    # Rollers: 5^(10/3) = 213.747.
    - {given: {designation: NU309, dynamic_load_rating: 50 kN}, expect: pass, values: {L10: 213.747 Mrev}}
    - {given: {designation: 30309, dynamic_load_rating: 50 kN}, expect: pass, values: {L10: 213.747 Mrev}, says: induce}
    - {given: {bearing_type: needle_roller, dynamic_load_rating: 50 kN}, expect: pass, values: {L10: 213.747 Mrev}}
    - {given: {designation: NU309, axial_load: 1 kN}, expect: unchecked, says: axial_factor}
    # a1 = 0.95 × (ln(100 / S) / ln(100 / 90))^(2/3) + 0.05
    - {given: {reliability: 95}, expect: fail, values: {a1: 0.637912}, says: 95 % reliability}
    - {given: {reliability: 99}, expect: fail, values: {a1: 0.248332}}
    - {given: {reliability: 89.9}, expect: unchecked}
    - {given: {contamination_factor: 0.5}, expect: unchecked, says: neither viscosity_ratio nor viscosity}
    - {given: {life_modification_factor: 2}, expect: pass, values: {life: 1879.03 h}, says: modified}
  iso281.limiting-speed:
    - {given: {limiting_speed: 3000}, expect: pass}
    - {given: {limiting_speed: 3001}, expect: pass}
    - {given: {limiting_speed: 3000, speed: 0.01}, expect: pass}
    - {given: {limiting_speed: 2999}, expect: fail}
    - {given: {}, expect: unchecked}
    - {given: {speed: 0}, expect: not_applicable}
---
# Lubrication. x = 0.5 × 2 / 10 = 0.1, and Dpw = (45 + 100) / 2 = 72.5 mm.
# Ball: 0.1 × (1 − (2.5671 − b / κ^c)^0.83 × x^(1/3))^−9.3. Roller: 0.1 × (1 − (1.5859 − b / κ^c) × x^0.4)^−9.185.
part:
  kind: radial_bearing
  designation: 6309
  dynamic_load_rating: 55.3 kN
  fatigue_load_limit: 2 kN
  contamination_factor: 0.5
  required_life: 50 h
  radial_load: 10 kN
  axial_load: 0 kN
  speed: 3000 r/min
rules:
  iso281.life:
    - {given: {viscosity_ratio: 0.099}, expect: unchecked, says: does not apply}
    - {given: {viscosity_ratio: 0.1}, expect: pass, values: {aISO: 0.100164}}
    - {given: {viscosity_ratio: 0.399}, expect: pass, values: {aISO: 0.311455}}
    - {given: {viscosity_ratio: 0.4}, expect: pass, values: {aISO: 0.31188}}
    - {given: {viscosity_ratio: 0.99}, expect: pass, values: {aISO: 2.37925}}
    - {given: {viscosity_ratio: 2}, expect: pass, values: {aISO: 4.20161}}
    - {given: {viscosity_ratio: 4}, expect: pass, values: {aISO: 7.20183}}
    - {given: {viscosity_ratio: 6}, expect: pass, values: {aISO: 7.20183}}
    - {given: {viscosity_ratio: 4, fatigue_load_limit: 10 kN}, expect: pass, values: {aISO: 50}}
    - {given: {viscosity_ratio: 4, fatigue_load_limit: 41 kN}, expect: pass, values: {aISO: 50}}    # bracket −0.009
    - {given: {viscosity_ratio: 4, fatigue_load_limit: 100 kN}, expect: pass, values: {aISO: 50}}   # bracket below 0
    - {given: {viscosity_ratio: 2, contamination_factor: 0}, expect: pass, values: {aISO: 0.1}}
    - {given: {viscosity_ratio: 0.399, designation: NU309}, expect: pass, values: {aISO: 0.153739}}
    - {given: {viscosity_ratio: 0.99, designation: NU309}, expect: pass, values: {aISO: 0.394653}}
    - {given: {viscosity_ratio: 2, designation: NU309}, expect: pass, values: {aISO: 0.516097}}
    # ν1 = 4500 × (n × 72.5)^−0.5 from 1000 r/min, and 45000 × n^−0.83 × 72.5^−0.5 below.
    - {given: {viscosity: 19.298}, expect: pass, values: {kappa: 2}}
    - {given: {viscosity: 16.7126, speed: 1000}, expect: pass, values: {kappa: 1}}
    - {given: {viscosity: 17.2451, speed: 990}, expect: pass, values: {kappa: 1}}
    - {given: {viscosity: 9, pitch_diameter: 100, speed: 2500}, expect: pass, values: {kappa: 1}}
    - {given: {}, expect: unchecked}
    - {given: {viscosity_ratio: 2, contamination_factor: null}, expect: unchecked}
---
# JTEKT's published example: f0 × Fa / C0 = 1.32, so Y = 1.4671 and P = 0.56 × 4 + 1.4671 × 2.4 = 5.7611 kN.
part:
  kind: radial_bearing
  designation: 6308
  dynamic_load_rating: 50.9 kN
  static_load_rating: 24 kN
  static_factor: 13.2
  required_life: 100 h
  radial_load: 4 kN
  axial_load: 2.4 kN
  speed: 1000 r/min
rules:
  iso281.life:
    - {given: {}, expect: pass, values: {P: 5.76114 kN, life: 11494.1 h}}
    - {given: {static_factor: null}, expect: unchecked}
    # With f0 = 24, the table is entered with Fa in kN. At 1.38, e = 0.3 and Y = 1.45.
    - {given: {static_factor: 24, axial_load: 1.38 kN, radial_load: 4.6 kN}, expect: pass, values: {P: 4.6 kN}}
    - {given: {static_factor: 24, axial_load: 1.38 kN, radial_load: 4.59 kN}, expect: pass, values: {P: 4.5714 kN}}
    - {given: {static_factor: 24, axial_load: 0.172 kN, radial_load: 0 kN}, expect: pass, values: {P: 0.3956 kN}}
    - {given: {static_factor: 24, axial_load: 6.89 kN, radial_load: 0 kN}, expect: pass, values: {P: 6.89 kN}}
    - {given: {static_factor: 24, axial_load: 6.9 kN}, expect: unchecked}
    # Below the table, P = Fr is certain once Fr is at least 0.172 × C0 / f0 / 0.19, here 1 kN.
    - {given: {static_load_rating: 19 kN, static_factor: 17.2, axial_load: 0.1 kN, radial_load: 1 kN}, expect: pass, values: {P: 1 kN}}
    - {given: {static_load_rating: 19 kN, static_factor: 17.2, axial_load: 0.1 kN, radial_load: 1 kN, required_life: 1e9 h}, expect: fail}
    # With less, P is at most 0.56 × 0.5 + 2.3 × 0.19 = 0.717 kN, which can show a pass but never a fail.
    - {given: {static_load_rating: 19 kN, static_factor: 17.2, axial_load: 0.1 kN, radial_load: 0.5 kN}, expect: pass, values: {P: 0.717 kN}}
    - {given: {static_load_rating: 19 kN, static_factor: 17.2, axial_load: 0.01 kN, radial_load: 0.5 kN, required_life: 1e9 h}, expect: unchecked, says: as short as}
    - {given: {static_load_rating: 19 kN, static_factor: 17.2, axial_load: 0.19 kN, radial_load: 0.5 kN, required_life: 1e9 h}, expect: fail}
    - {given: {static_load_rating: 19 kN, static_factor: 17.2, axial_load: 0 kN, radial_load: 0.5 kN, required_life: 1e9 h}, expect: fail}
---
# The catalogue's factors.
part:
  kind: radial_bearing
  designation: 22208 E
  dynamic_load_rating: 100 kN
  load_ratio_limit: 0.3
  radial_factor: 0.67
  axial_factor: 3.5
  light_axial_factor: 2.4
  required_life: 100 h
  radial_load: 10 kN
  speed: 1000 r/min
rules:
  iso281.life:
    - {given: {axial_load: 2.9 kN}, expect: pass, values: {P: 16.96 kN}}                            # 10 + 2.4 × 2.9
    - {given: {axial_load: 3 kN, light_axial_factor: 2}, expect: pass, values: {P: 16 kN}}          # 10 + 2 × 3
    - {given: {axial_load: 10 N, radial_load: 0 kN}, expect: pass, values: {P: 0.035 kN}}
    - {given: {axial_load: 3.1 kN}, expect: pass, values: {P: 17.55 kN}}                            # 6.7 + 3.5 × 3.1
    - {given: {axial_load: 3 kN, light_axial_factor: null}, expect: unchecked, says: Y1}
    - {given: {axial_load: 3 kN, light_axial_factor: null, designation: 7208 BE}, expect: pass, values: {P: 10 kN}}
    - {given: {axial_load: 3 kN, light_axial_factor: null, designation: 7208 BE/DB}, expect: unchecked, says: Y1}
---
# Duty cycles. The heavy case alone gives 1200 h, the light one 9600 h.
part: {kind: radial_bearing, designation: 6309, dynamic_load_rating: 60 kN, required_life: 3000 h}
rules:
  iso281.life:
    - given:   # 1 / (0.25 / 1200 + 0.5 / 9600) = 3840
        load_cases:
          - &heavy {radial_load: 10 kN, axial_load: 0 kN, speed: 3000, time_share: 25}
          - &light {radial_load: 5 kN, axial_load: 0 kN, speed: 3000, time_share: 50}
          - &parked {radial_load: 20 kN, axial_load: 0 kN, speed: 0, time_share: 25}
      expect: pass
      values: {life: 3840 h}
    - {given: {load_cases: [*heavy, *light, *parked], required_life: 3841 h}, expect: fail}
    - given: {load_cases: [*heavy, *light, {radial_load: 0 kN, axial_load: 0 kN, speed: 3000, time_share: 25}]}
      expect: pass
      values: {life: 3840 h}
    - {given: {load_cases: [*heavy, *light]}, expect: unchecked, says: 75 %}
    - given:
        load_cases: &unshared
          - {radial_load: 10 kN, axial_load: 0 kN, speed: 3000}
          - {radial_load: 5 kN, axial_load: 0 kN, speed: 3000}
      expect: unchecked
      says: time_share
    - {given: {load_cases: *unshared, required_life: 1200 h}, expect: pass, says: worst load case}
    - {given: {load_cases: *unshared, required_life: 9600 h}, expect: unchecked}
    - {given: {load_cases: *unshared, required_life: 9601 h}, expect: fail}
  iso281.time-shares:
    - {given: {load_cases: [*heavy, *light, *parked]}, expect: pass}
    - {given: {load_cases: [*light, {speed: 0, time_share: 50.5}]}, expect: pass}
    - {given: {load_cases: [*light, {speed: 0, time_share: 49.5}]}, expect: pass}
    - {given: {load_cases: [*light, {speed: 0, time_share: 50.505}]}, expect: fail}
    - {given: {load_cases: [*light, {speed: 0, time_share: 49.495}]}, expect: fail}
    - {given: {load_cases: [*light, {speed: 0}]}, expect: unchecked}
    - {given: {load_cases: *unshared}, expect: not_applicable}
