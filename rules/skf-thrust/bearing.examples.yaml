# 29332 E is 160 × 270 × 67 mm.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E}
rules:
  skf-thrust.designation:
    - {given: {}, expect: pass, values: {C: 1180 kN, C0: 3450 kN, Pu: 375 kN, A: 1.1, dm: 215 mm}}
    - {given: {designation: SKF 29332-E/VU029}, expect: pass}
    - {given: {designation: 292/500}, expect: pass, values: {d: 500 mm}}
    - {given: {designation: 29472 EM}, expect: pass}
    - {given: {designation: 294/710 EF}, expect: pass}
    - {given: {designation: 29332}, expect: warn, says: 29332 E}
    - {given: {designation: 29472 E}, expect: warn, says: 29472 EM}
    - {given: {designation: 29330 EM}, expect: warn}
    - {given: {designation: NSK 29332 E}, expect: warn, says: NSK may differ}
    - {given: {designation: 29212 E}, expect: unchecked}
    - {given: {designation: T-1000}, expect: unchecked, says: product table}
    - {given: {designation: T-1000, dynamic_load_rating: 900 kN}, expect: unchecked}
    - {given: {dynamic_load_rating: 1010 kN, static_load_rating: 3450 kN}, expect: not_applicable}
    - {given: {designation: null, dynamic_load_rating: 1010 kN, static_load_rating: 3450 kN}, expect: not_applicable}
  skf-thrust.stated-ratings:
    - {given: {dynamic_load_rating: 1010 kN, static_load_rating: 3400 kN, fatigue_load_limit: 370 kN}, expect: pass}
    - {given: {dynamic_load_rating: 1180 kN, static_load_rating: 3450 kN, fatigue_load_limit: 375 kN}, expect: pass}
    - {given: {dynamic_load_rating: 1181 kN}, expect: warn}
    - {given: {static_load_rating: 3451 kN}, expect: warn}
    - {given: {fatigue_load_limit: 376 kN}, expect: warn}
    - {given: {designation: T-1000, dynamic_load_rating: 1181 kN}, expect: not_applicable}
    - {given: {}, expect: not_applicable}
  skf-thrust.dimensions:
    - {given: {bore: 160, outside_diameter: 270, height: 67, dimension_series: 93}, expect: pass}
    - {given: {height: 67 0/-0.2, dimension_series: 293}, expect: pass}
    - {given: {designation: 29236 E, dimension_series: 92}, expect: pass}
    - {given: {designation: 29432 E, dimension_series: 294}, expect: pass}
    - {given: {bore: 160.1}, expect: fail, says: 160 mm}
    - {given: {bore: 159.9}, expect: fail}
    - {given: {outside_diameter: 270.1}, expect: fail}
    - {given: {outside_diameter: 269.9}, expect: fail}
    - {given: {height: 67.1}, expect: fail}
    - {given: {height: 66.9}, expect: fail}
    - {given: {dimension_series: 294}, expect: fail}
    - {given: {height: 95, dynamic_load_rating: 1010 kN}, expect: fail}
    - {given: {designation: 29212 E, outside_diameter: 95}, expect: unchecked}
    - {given: {designation: 29212 E, bore: 65}, expect: fail}
    - {given: {designation: 29212 E, bore: 60, height: 20, dynamic_load_rating: 90 kN}, expect: pass, says: not compared}
    - {given: {designation: T-1000, bore: 60}, expect: unchecked}
    - {given: {designation: T-1000, bore: 60, dynamic_load_rating: 90 kN}, expect: not_applicable}
    - {given: {}, expect: not_applicable}
  skf-thrust.height-tolerance:   # 0/−175 µm; Explorer 0/−125 µm
    - {given: {height: 67 0/-0.175}, expect: pass, values: {H_min: 66.825 mm}}
    - {given: {height: 67 +0.001/-0.176}, expect: pass}
    - {given: {height: 67 0/-0.174}, expect: fail}
    - {given: {height: 67 -0.001/-0.2}, expect: fail}
    - {given: {height: 67 0/-0.125, explorer: true}, expect: pass}
    - {given: {height: 67 0/-0.124, explorer: true}, expect: fail}
    - {given: {measured_height: 66.825}, expect: pass}
    - {given: {measured_height: 67}, expect: pass}
    - {given: {measured_height: 66.824}, expect: fail}
    - {given: {measured_height: 67.001}, expect: fail}
    - {given: {designation: 29384, measured_height: 139.6, explorer: true}, expect: pass}   # no Explorer figure over 400 mm
    - {given: {designation: 29212 E, measured_height: 20}, expect: unchecked}
    - {given: {height: 67}, expect: not_applicable}
  skf-thrust.explorer-series:
    - {given: {explorer: true}, expect: pass}
    - {given: {explorer: true, designation: 29236 E}, expect: warn}
    - {given: {explorer: true, designation: T-1000}, expect: unchecked}
    - {given: {designation: 29236 E}, expect: not_applicable}
  skf-thrust.explorer-rating:
    - {given: {explorer: false, dynamic_load_rating: 1010 kN}, expect: pass}
    - {given: {explorer: false}, expect: warn, says: Explorer rating}
    - {given: {explorer: false, designation: 29236 E}, expect: not_applicable}
    - {given: {explorer: false, designation: 29472 EM}, expect: not_applicable}
    - {given: {explorer: true}, expect: not_applicable}
    - {given: {}, expect: not_applicable}
  skf-thrust.temperature:
    - {given: {operating_temperature: 199.9}, expect: pass}
    - {given: {operating_temperature: 200}, expect: pass}
    - {given: {operating_temperature: 200.1}, expect: fail}
    - {given: {}, expect: unchecked}
