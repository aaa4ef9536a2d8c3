# 29332 E: 0.05, 0.15 and 0.3 C0 are 172.5, 517.5 and 1035 kN; reference speed 1300, limiting speed 2200 r/min.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, axial_load: 100 kN, radial_load: 0 kN, speed: 300}
rules:
  skf-thrust.misalignment:
    - {given: {misalignment: 2.49 deg}, expect: pass}
    - {given: {misalignment: 2.5 deg, axial_load: 172.5 kN}, expect: pass}
    - {given: {misalignment: 2.51 deg}, expect: fail}
    - {given: {misalignment: 2.5 deg, axial_load: 172.6 kN}, expect: fail, values: {permissible: 1.5 deg}}
    - {given: {misalignment: 1.5 deg, axial_load: 517.5 kN}, expect: pass}
    - {given: {misalignment: 0.3 deg, axial_load: 517.6 kN}, expect: pass}
    - {given: {misalignment: 1 deg, axial_load: 517.6 kN}, expect: unchecked}
    - {given: {misalignment: 1 deg, axial_load: 1035 kN}, expect: unchecked}
    - {given: {misalignment: 1.51 deg, axial_load: 1035 kN}, expect: fail}
    - {given: {misalignment: 0.31 deg, axial_load: 1035.1 kN}, expect: fail}
    - {given: {misalignment: 2.01 deg, designation: 29236 E}, expect: fail, values: {permissible: 2 deg}}
    - {given: {misalignment: 3 deg, designation: 29432 E}, expect: pass}
    - {given: {misalignment: 3 deg, designation: T-1000, dimension_series: 94, static_load_rating: 3000 kN}, expect: pass}
    - {given: {misalignment: 1 deg, designation: T-1000, static_load_rating: 3000 kN}, expect: unchecked}
    - {given: {misalignment: 1 deg, rotating_housing_washer: true}, expect: unchecked, says: ask SKF}
    - {given: {misalignment: 1 deg, shaft_wobble: true}, expect: unchecked}
    - {given: {misalignment: 1 deg, radial_load: 56 kN}, expect: unchecked}
    - {given: {misalignment: 2.5 deg, radial_load: null}, expect: unchecked}
    - {given: {misalignment: 2.51 deg, radial_load: null}, expect: fail, says: lightest load}
    - {given: {}, expect: unchecked}
    - {given: {guide_edition: 2018, misalignment: 2.5 deg, axial_load: 172.4 kN}, expect: pass}
    - {given: {guide_edition: 2018, misalignment: 2.5 deg, axial_load: 172.5 kN}, expect: fail}
    - {given: {guide_edition: 2018, misalignment: 1.5 deg, axial_load: 1035 kN}, expect: pass}
    - {given: {guide_edition: 2018, misalignment: 1.5 deg, axial_load: 1035.1 kN}, expect: fail}
  skf-thrust.limiting-speed:
    - {given: {speed: 2199}, expect: pass}
    - {given: {speed: 2200}, expect: pass}
    - {given: {speed: 2201}, expect: fail}
    - {given: {speed: 2201, limiting_speed: 2500}, expect: pass}
    - {given: {speed: 2001, opposing_designation: 29432 E}, expect: fail}
    - {given: {speed: null}, expect: unchecked}
    - {given: {designation: 29212 E}, expect: unchecked}
    - {given: {speed: 0}, expect: not_applicable}
  skf-thrust.reference-speed:
    - {given: {speed: 1299}, expect: pass}
    - {given: {speed: 1300}, expect: pass}
    - {given: {speed: 1301}, expect: warn}
    - {given: {speed: 1301, reference_speed: 1400}, expect: pass}
    - {given: {speed: 1101, opposing_designation: 29432 E}, expect: warn}
    - {given: {speed: null}, expect: unchecked}
    - {given: {speed: 0}, expect: not_applicable}
  skf-thrust.high-speed:
    - {given: {limiting_speed: 5000, speed: 2201}, expect: pass}
    - {given: {limiting_speed: 5000, speed: 3900}, expect: pass}
    - {given: {limiting_speed: 5000, speed: 3901}, expect: warn}
    - {given: {limiting_speed: 5000, speed: null}, expect: unchecked}
    - {given: {limiting_speed: 5000, speed: 2200}, expect: not_applicable}
    - {given: {speed: 3901}, expect: not_applicable}
