# 29332 E: Gp = 0.005 × 270 × 67 = 90.45 g. LGEP 2 serves from −20 to 100 °C.
part:
  {kind: spherical_roller_thrust_bearing, designation: 29332 E, lubrication: grease, grease: LGEP 2, operating_temperature: 70,
   shaft_orientation: horizontal, diagram_interval: 1000 h}
rules:
  skf-thrust.grease-high-temperature:
    - {given: {operating_temperature: 99.9, lubrication: null}, expect: pass}
    - {given: {operating_temperature: 100}, expect: pass}
    - {given: {operating_temperature: 100.1}, expect: warn}
    - {given: {operating_temperature: 150, grease: LGHB 2}, expect: pass}
    - {given: {grease: null, grease_high_temperature_limit: 60}, expect: warn}
    - {given: {grease: null}, expect: unchecked}
    - {given: {lubrication: oil_bath}, expect: not_applicable}
  skf-thrust.grease-low-temperature:
    - {given: {lowest_temperature: -19.9}, expect: pass}
    - {given: {lowest_temperature: -20, operating_temperature: -20}, expect: pass}
    - {given: {lowest_temperature: -20.1}, expect: warn}
    - {given: {operating_temperature: -20.1}, expect: warn}
    - {given: {lowest_temperature: -35, grease: null, grease_low_temperature_limit: -40}, expect: pass}
    - {given: {}, expect: unchecked}
  skf-thrust.relubrication-interval:
    - {given: {relubrication_interval: 999 h}, expect: pass}
    - {given: {relubrication_interval: 1000 h}, expect: pass}
    - {given: {relubrication_interval: 1001 h, operating_temperature: 40}, expect: warn, values: {tf: 1000 h}}
    - {given: {relubrication_interval: 250 h, operating_temperature: 100}, expect: pass, values: {tf: 250 h}}
    - {given: {relubrication_interval: 501 h, shaft_orientation: vertical, shaft_washer_position: top}, expect: warn, values: {tf: 500 h}}
    - {given: {relubrication_interval: 100 h, shaft_orientation: vertical, shaft_washer_position: bottom}, expect: unchecked, says: ask SKF}
    - {given: {relubrication_interval: 100 h, rotating_housing_washer: true}, expect: unchecked}
    - {given: {relubrication_interval: 100 h, diagram_interval: null}, expect: unchecked}
    - {given: {relubrication: continuous}, expect: not_applicable}
  skf-thrust.grease-quantity:
    - {given: {replenishment_quantity: 89.9 g}, expect: warn}
    - {given: {replenishment_quantity: 90 g}, expect: pass, values: {Gp: 90.45 g}}
    - {given: {replenishment_quantity: 91 g}, expect: pass}
    - {given: {replenishment_quantity: 91.1 g}, expect: warn}
    - {given: {replenishment_quantity: 150 g, designation: 29432 E}, expect: pass}   # 0.005 × 320 × 95 = 152 g
    - {given: {replenishment_quantity: 160 g, designation: 29432 E}, expect: pass}
    - {given: {replenishment_quantity: 160.1 g, designation: 29432 E}, expect: warn}
    - {given: {}, expect: unchecked}
    - {given: {grease_feed_rate: 1 g/h}, expect: not_applicable}
  skf-thrust.grease-renewal:
    - {given: {replenishments_per_fill: 4}, expect: pass}
    - {given: {replenishments_per_fill: 5}, expect: pass}
    - {given: {replenishments_per_fill: 6}, expect: warn}
    - {given: {relubrication: replenishment}, expect: unchecked}
    - {given: {relubrication: continuous}, expect: not_applicable}
  skf-thrust.continuous-relubrication-rate:   # 90.45 g / 1000 h
    - {given: {grease_feed_rate: 0.0899 g/h}, expect: warn}
    - {given: {grease_feed_rate: 0.09 g/h}, expect: pass, values: {rate: 0.09045 g/h}}
    - {given: {grease_feed_rate: 0.091 g/h}, expect: pass}
    - {given: {grease_feed_rate: 0.0911 g/h}, expect: warn}
    - {given: {relubrication: continuous}, expect: unchecked}
    - {given: {}, expect: not_applicable}
---
# 29320 E is taken with D = 300 mm and C = 1200 kN for round figures: dm = 200 mm; C/P = 15, 8, 4 at 80, 150, 300 kN.
part:
  {kind: spherical_roller_thrust_bearing, designation: 29320 E, outside_diameter: 300, dynamic_load_rating: 1200 kN,
   lubrication: grease, axial_load: 80 kN, radial_load: 0 kN, speed: 300}
rules:
  skf-thrust.grease-speed:
    - {given: {speed: 999}, expect: pass}
    - {given: {speed: 1000}, expect: pass, values: {ndm: 200000}}
    - {given: {speed: 1001}, expect: warn}
    - {given: {speed: 1000, axial_load: 10 kN}, expect: pass}
    - {given: {speed: 1000, axial_load: 0 kN}, expect: pass}
    - {given: {speed: 600, axial_load: 81 kN}, expect: pass}
    - {given: {speed: 601, axial_load: 81 kN}, expect: unchecked}
    - {given: {speed: 1000, axial_load: 81 kN}, expect: unchecked}
    - {given: {speed: 1001, axial_load: 81 kN}, expect: warn}
    - {given: {speed: 600, axial_load: 150 kN}, expect: pass}
    - {given: {speed: 601, axial_load: 150 kN}, expect: warn}
    - {given: {speed: 300, axial_load: 300 kN}, expect: pass}
    - {given: {speed: 301, axial_load: 300 kN}, expect: warn}
    - {given: {speed: 300, axial_load: 301 kN}, expect: unchecked, says: do not settle}
    - {given: {speed: 301, axial_load: 301 kN}, expect: warn}
    - {given: {speed: 599, opposing_axial_load: 150 kN, opposing_radial_load: 0 kN}, expect: pass}
    - {given: {speed: 600, opposing_axial_load: 150 kN, opposing_radial_load: 0 kN}, expect: pass}
    - {given: {speed: 601, opposing_axial_load: 150 kN, opposing_radial_load: 0 kN}, expect: warn}
    - {given: {speed: 0}, expect: not_applicable}
    - {given: {lubrication: null}, expect: not_applicable}
  skf-thrust.continuous-relubrication-speed:
    - {given: {relubrication: continuous, speed: 374.9}, expect: pass}
    - {given: {relubrication: continuous, speed: 375}, expect: warn}
    - {given: {relubrication: continuous, speed: 376}, expect: warn}
    - {given: {relubrication: continuous, speed: null}, expect: unchecked}
    - {given: {}, expect: not_applicable}
