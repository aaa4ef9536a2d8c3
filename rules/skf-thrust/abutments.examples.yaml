# 29332 E: da min 210, Da max 235, ra max 2.5, db1 max 169, db2 max 176, d1 243.5, D1 203 mm; 0.1 C0 = 345 kN.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, axial_load: 345.1 kN, radial_load: 0 kN, speed: 3}
rules:
  skf-thrust.shaft-abutment:
    - {given: {shaft_abutment_diameter: 210.1}, expect: pass}
    - {given: {shaft_abutment_diameter: 210}, expect: pass}
    - {given: {shaft_abutment_diameter: 210 0/-0.1}, expect: warn}
    - {given: {}, expect: unchecked}
  skf-thrust.housing-abutment:
    - {given: {housing_abutment_diameter: 234.9}, expect: pass}
    - {given: {housing_abutment_diameter: 235}, expect: pass}
    - {given: {housing_abutment_diameter: 235.1}, expect: warn}
    - {given: {}, expect: unchecked}
  skf-thrust.fillet-radius:
    - {given: {fillet_radius: 2.4}, expect: pass}
    - {given: {fillet_radius: 2.5}, expect: pass}
    - {given: {fillet_radius: 2.6}, expect: warn}
    - {given: {}, expect: unchecked}
  skf-thrust.abutment-height:   # 29236 E: Ha min 14 mm
    - {given: {designation: 29236 E, abutment_height: 14.1}, expect: pass}
    - {given: {designation: 29236 E, abutment_height: 14}, expect: pass}
    - {given: {designation: 29236 E, abutment_height: 13.9}, expect: warn}
    - {given: {designation: 29236 E}, expect: unchecked}
    - {given: {designation: T-1000, abutment_height: 14}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  skf-thrust.spacer-sleeve:
    - {given: {sleeve_diameter_1: 168, sleeve_diameter_2: 175}, expect: pass}
    - {given: {sleeve_diameter_1: 169, sleeve_diameter_2: 176}, expect: pass}
    - {given: {sleeve_diameter_1: 169.1, sleeve_diameter_2: 176}, expect: warn}
    - {given: {sleeve_diameter_1: 169, sleeve_diameter_2: 176.1}, expect: warn}
    - {given: {sleeve_diameter_1: 169}, expect: unchecked}
    - {given: {sleeve_diameter_1: 250, sleeve_diameter_2: 250, designation: 29248}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  skf-thrust.washer-face-support:
    - {given: {shaft_abutment_diameter: 244, housing_abutment_diameter: 202}, expect: pass}
    - {given: {shaft_abutment_diameter: 243.5, housing_abutment_diameter: 203}, expect: pass}
    - {given: {shaft_abutment_diameter: 243.4, housing_abutment_diameter: 203}, expect: warn}
    - {given: {shaft_abutment_diameter: 243.5, housing_abutment_diameter: 203.1}, expect: warn}
    - {given: {shaft_abutment_diameter: 210, axial_load: 5 kN, opposing_axial_load: 346 kN}, expect: warn}
    - {given: {}, expect: unchecked}
    - {given: {axial_load: 345 kN, radial_load: 50 kN}, expect: not_applicable}
  skf-thrust.washer-radial-support:
    - {given: {shaft_washer_supported: true, shaft_washer_fit: interference, housing_washer_supported: true}, expect: pass}
    - {given: {shaft_washer_supported: true, shaft_washer_fit: transition, housing_washer_supported: true}, expect: warn}
    - {given: {shaft_washer_supported: true, shaft_washer_fit: interference, housing_washer_supported: false}, expect: warn}
    - {given: {shaft_washer_supported: false}, expect: fail}
    - {given: {shaft_washer_supported: false, axial_load: 300 kN, radial_load: 37.6 kN}, expect: fail}
    - {given: {shaft_washer_supported: false, axial_load: 5 kN, opposing_axial_load: 346 kN, opposing_radial_load: 0 kN}, expect: fail}
    - {given: {}, expect: unchecked}
    - {given: {axial_load: 300 kN, radial_load: 37.5 kN}, expect: not_applicable}
