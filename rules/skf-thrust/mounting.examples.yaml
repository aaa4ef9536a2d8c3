part: {kind: spherical_roller_thrust_bearing, designation: 29332 E}
rules:
  skf-thrust.mounting-temperature:
    - {given: {mounting_shaft_temperature: 20, mounting_temperature: 99.9}, expect: warn}
    - {given: {mounting_shaft_temperature: 20, mounting_temperature: 100}, expect: pass}
    - {given: {mounting_shaft_temperature: 20, mounting_temperature: 110}, expect: pass}
    - {given: {mounting_shaft_temperature: 20, mounting_temperature: 110.1}, expect: warn}
    - {given: {mounting_temperature: 105}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  skf-thrust.injection-groove:
    - {given: {}, expect: not_applicable}
---
# The row for a shaft of 160 mm, and the one for R 1/4.
part:
  {kind: spherical_roller_thrust_bearing, designation: 29332 E,
   injection_groove_width: 4, injection_groove_depth: 0.8, injection_groove_radius: 3, injection_duct_diameter: 3,
   shaft_washer_height: 42, injection_thread: R 1/4, injection_hole_depth: 15, injection_thread_length: 12,
   injection_supply_diameter: 5}
rules:
  skf-thrust.injection-groove:
    - {given: {}, expect: pass}
    - {given: {injection_groove_width: 4 ±0.1}, expect: pass}
    - {given: {injection_groove_width: 5}, expect: warn}
    - {given: {injection_groove_depth: 0.5}, expect: warn}
    - {given: {injection_groove_radius: 4}, expect: warn}
    - {given: {injection_duct_diameter: 2.5}, expect: warn}
    - {given: {designation: 29344 E}, expect: warn}
    - {given: {designation: 292/1060 EF}, expect: unchecked, says: 1000 mm}
    - {given: {injection_groove_depth: null}, expect: unchecked}
  skf-thrust.injection-groove-position:   # 42 / 3 ± 4 / 2
    - {given: {injection_groove_position: 11.99}, expect: warn}
    - {given: {injection_groove_position: 12}, expect: pass}
    - {given: {injection_groove_position: 16}, expect: pass}
    - {given: {injection_groove_position: 16.01}, expect: warn}
    - {given: {}, expect: unchecked}
  skf-thrust.injection-connection:
    - {given: {}, expect: pass}
    - {given: {injection_hole_depth: 16, injection_thread_length: 13, injection_supply_diameter: 4}, expect: pass}
    - {given: {injection_hole_depth: 14.9}, expect: warn}
    - {given: {injection_thread_length: 11.9}, expect: warn}
    - {given: {injection_supply_diameter: 5.1}, expect: warn}
    - {given: {injection_thread: null}, expect: unchecked}
