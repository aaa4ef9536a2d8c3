# 29332 E: C0 = 3450 kN, A = 1.1.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, axial_load: 120 kN, radial_load: 30 kN, speed: 300}
rules:
  skf-thrust.load-ratio:
    - {given: {}, expect: pass, values: {P: 156 kN, P0: 201 kN}}   # 120 + 1.2 × 30; 120 + 2.7 × 30
    - {given: {runout_compensated: true}, expect: pass, values: {P: 137.28 kN}}   # 0.88 × 156
    - {given: {radial_load: 65.99 kN}, expect: pass}
    - {given: {radial_load: 66 kN}, expect: pass}
    - {given: {radial_load: 66.01 kN}, expect: fail}
    - {given: {axial_load: 0 kN}, expect: fail}
    - {given: {axial_load: 0 kN, radial_load: 0 kN}, expect: pass}
    - {given: {axial_load: 0 kN, spring_preload: 60 kN}, expect: pass, values: {Fa: 60 kN}}
    - {given: {spring_preload: 60 kN}, expect: pass, values: {Fa: 120 kN}}
    - {given: {radial_load: null}, expect: unchecked}
  skf-thrust.static-safety:
    - {given: {axial_load: 781.4 kN}, expect: pass}
    - {given: {axial_load: 781.5 kN}, expect: pass, values: {s0: 4}}   # 3450 / (781.5 + 81)
    - {given: {axial_load: 781.6 kN}, expect: warn}
    - {given: {axial_load: 609 kN, required_static_safety: 5}, expect: pass}   # 3450 / 690
    - {given: {axial_load: 609.1 kN, required_static_safety: 5}, expect: fail}
    - {given: {axial_load: 1069 kN, required_static_safety: 2}, expect: warn, values: {s0: 3}}
    - {given: {radial_load: 66 kN}, expect: pass}
    - {given: {radial_load: 66.01 kN}, expect: unchecked, says: "0.55"}
    - {given: {speed: 0}, expect: pass}
    - {given: {radial_load: null, axial_load: 862.5 kN}, expect: unchecked}
    - {given: {radial_load: null, axial_load: 862.6 kN}, expect: warn}
    - {given: {radial_load: null, axial_load: 690 kN, required_static_safety: 5}, expect: unchecked}
    - {given: {radial_load: null, axial_load: 690.1 kN, required_static_safety: 5}, expect: fail}
    - {given: {static_load_rating: 800 kN}, expect: warn}
    - {given: {guide_edition: 2018, designation: 29432 E}, expect: pass, values: {P: 159 kN, P0: 207 kN}}
    - {given: {guide_edition: 2018, designation: 29236 E}, expect: pass, values: {P: 153 kN, P0: 195 kN}}
    - {given: {axial_load: 1 N, radial_load: 0 kN}, expect: pass}
    - {given: {axial_load: 0 kN, radial_load: 0 kN}, expect: not_applicable}
  skf-thrust.minimum-load:
    # 1.8 × 30 + 1.1 × 1² = 55.1 kN
    - {given: {axial_load: 55.11 kN, speed: 1000}, expect: pass}
    - {given: {axial_load: 55.1 kN, speed: 1000}, expect: pass, values: {Fam: 55.1 kN}}
    - {given: {axial_load: 55.09 kN, speed: 1000}, expect: fail}
    # 0.0005 × 3450 + 1.1 × 2² = 6.125 kN
    - {given: {axial_load: 6.125 kN, radial_load: 0 kN, speed: 2000}, expect: pass, values: {Fam: 6.125 kN}}
    - {given: {axial_load: 6.124 kN, radial_load: 0 kN, speed: 2000}, expect: fail}
    - {given: {axial_load: 0 kN, radial_load: 0 kN, speed: 2000, spring_preload: 7 kN}, expect: pass}
    - {given: {axial_load: 0 kN, radial_load: 0 kN, speed: 0.001}, expect: fail}
    - {given: {axial_load: 0 kN, radial_load: 1 N, speed: 0}, expect: fail}
    - {given: {axial_load: 1 kN, radial_load: 0 kN, speed: 0}, expect: fail}
    - {given: {axial_load: 0 kN, radial_load: 0 kN, speed: 0}, expect: not_applicable}
    - {given: {axial_load: 0 kN, radial_load: 0 kN, axial_clearance: 0.05, opposing_axial_load: 9 kN, opposing_radial_load: 0 kN}, expect: not_applicable}
    - {given: {axial_load: 0 kN, radial_load: 0 kN, axial_clearance: 0.05, opposing_axial_load: 0 kN, opposing_radial_load: 0 kN}, expect: fail}
    - {given: {axial_load: 1 kN, radial_load: 0 kN, axial_clearance: 0.05}, expect: fail}
    - {given: {radial_load: null, axial_load: 2.825 kN, speed: 1000}, expect: unchecked}
    - {given: {radial_load: null, axial_load: 2.824 kN, speed: 1000}, expect: fail}
    - {given: {speed: null}, expect: unchecked}
    - {given: {speed: null, axial_load: 54 kN}, expect: unchecked}
    - {given: {speed: null, axial_load: 53.9999 kN}, expect: fail}
    - {given: {designation: T-1000, static_load_rating: 3450 kN}, expect: unchecked, says: minimum_load_factor}
    - {given: {designation: T-1000, static_load_rating: 3450 kN, axial_load: 53 kN}, expect: fail}
    - {given: {designation: T-1000, static_load_rating: 3450 kN, minimum_load_factor: 2}, expect: pass, values: {Fam: 54.18 kN}}
---
# The 2018 formula: 2.0 Fr + 1.1 (n/1000)² + Flub, where dm³/d = 215³/160 = 62114.84.
part:
  {kind: spherical_roller_thrust_bearing, designation: 29332 E, guide_edition: 2018, lubrication: grease, viscosity: 100,
   axial_load: 120 kN, radial_load: 0 kN, speed: 300}
rules:
  skf-thrust.minimum-load:
    # Flub = 2e-9 × 3.5 × 30000^(2/3) × 62114.84 = 0.419799 kN, and twice that for f0 = 7
    - {given: {}, expect: pass, values: {Fam: 0.518799 kN}}
    - {given: {radial_load: 30 kN}, expect: pass, values: {Fam: 60.5188 kN}}
    - {given: {radial_load: 60 kN}, expect: fail}
    - {given: {lubrication: oil_bath, shaft_orientation: horizontal}, expect: pass, values: {Fam: 0.518799 kN}}
    - {given: {lubrication: oil_bath, shaft_orientation: vertical}, expect: pass, values: {Fam: 0.938597 kN}}
    - {given: {lubrication: oil_jet}, expect: pass, values: {Fam: 0.938597 kN}}
    - {given: {lubrication: circulating_oil}, expect: pass, values: {Fam: 0.938597 kN}, says: oil jet}
    # At ν n = 2000, Flub = 0.069021 kN; below it, 3.2e-7 × 3.5 × 62114.84 = 0.069569 kN
    - {given: {speed: 20}, expect: pass, values: {Fam: 0.069461 kN}}
    - {given: {speed: 20, viscosity: 99.9}, expect: pass, values: {Fam: 0.070009 kN}}
    - {given: {lubrication: oil_bath}, expect: unchecked}
    - {given: {lubrication: oil_bath, radial_load: 60 kN}, expect: fail}
    - {given: {viscosity: null}, expect: unchecked}
    - {given: {radial_load: null, axial_load: 0.098 kN}, expect: fail, values: {known_terms: 0.099 kN}}
    - {given: {viscosity: null, radial_load: 60 kN}, expect: fail}
