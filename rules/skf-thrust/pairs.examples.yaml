# 29332 E: H = 67 mm, C0 = 3450 kN, A = 1.1. 29432 E: H = 95 mm, C0 = 5600 kN, A = 3.
part:
  {kind: spherical_roller_thrust_bearing, designation: 29332 E, misalignment: 2.5 deg,
   axial_load: 120 kN, radial_load: 0 kN, speed: 1000, opposing_axial_load: 100 kN, opposing_radial_load: 0 kN}
rules:
  skf-thrust.opposing-load-ratio:
    - {given: {opposing_radial_load: 54.9 kN}, expect: pass}
    - {given: {opposing_radial_load: 55 kN}, expect: pass, values: {P_opposing: 166 kN, P0_opposing: 248.5 kN}}
    - {given: {opposing_radial_load: 55.1 kN}, expect: fail}
    - {given: {opposing_radial_load: null}, expect: unchecked}
    - {given: {opposing_axial_load: null, opposing_radial_load: null, radial_location: opposing_free}, expect: unchecked}
    - {given: {opposing_axial_load: null, opposing_radial_load: null, radial_location: free}, expect: not_applicable}
  skf-thrust.opposing-static-safety:
    - {given: {opposing_axial_load: 862.4 kN}, expect: pass}
    - {given: {opposing_axial_load: 862.5 kN}, expect: pass}
    - {given: {opposing_axial_load: 862.6 kN}, expect: warn}
    - {given: {opposing_axial_load: 690 kN, required_static_safety: 5}, expect: pass}
    - {given: {opposing_axial_load: 690.1 kN, required_static_safety: 5}, expect: fail}
    - {given: {opposing_axial_load: 1400 kN, opposing_designation: 29432 E}, expect: pass, values: {s0_opposing: 4}}
    - {given: {opposing_designation: T-1000}, expect: unchecked}
    - {given: {opposing_axial_load: 1 N}, expect: pass}
    - {given: {opposing_axial_load: 0 kN}, expect: not_applicable}
  skf-thrust.opposing-minimum-load:   # 0.0005 × 3450 + 1.1 = 2.825 kN
    - {given: {opposing_axial_load: 2.826 kN}, expect: pass}
    - {given: {opposing_axial_load: 2.825 kN}, expect: pass}
    - {given: {opposing_axial_load: 2.824 kN}, expect: fail}
    - {given: {opposing_designation: 29432 E}, expect: pass, values: {Fam_opposing: 5.8 kN}}
    # 3 × 0.3² + 2e-9 × 4 × 30000^(2/3) × 240³ / 160
    - given: {opposing_designation: 29432 E, guide_edition: 2018, speed: 300, lubrication: grease, viscosity: 100}
      expect: pass
      values: {Fam_opposing: 0.937346 kN}
    - {given: {opposing_axial_load: 0 kN}, expect: fail}
    - {given: {opposing_axial_load: 0 kN, opposing_spring_preload: 3 kN}, expect: pass}
    - {given: {opposing_axial_load: 0 kN, axial_clearance: 0.05, radial_location: free}, expect: fail}
    - {given: {opposing_axial_load: 0 kN, axial_clearance: 0.05}, expect: not_applicable}
    - {given: {opposing_axial_load: 0 kN, axial_clearance: 0.05, axial_load: 0 kN}, expect: fail}
    - {given: {opposing_axial_load: 0 kN, opposing_radial_load: 1 N, speed: 0}, expect: fail}
    - {given: {opposing_axial_load: 0 kN, speed: 0}, expect: not_applicable}
    - {given: {opposing_axial_load: null}, expect: unchecked}
  skf-thrust.opposing-misalignment:
    - {given: {misalignment: 2.49 deg}, expect: pass}
    - {given: {opposing_axial_load: 172.5 kN}, expect: pass}
    - {given: {opposing_axial_load: 172.6 kN}, expect: fail}
    - {given: {opposing_designation: 29236 E}, expect: fail}
    - {given: {misalignment: null}, expect: unchecked}
    - {given: {opposing_axial_load: null, opposing_radial_load: null}, expect: not_applicable}
  skf-thrust.axial-clearance:
    - {given: {shaft_orientation: horizontal, axial_clearance: 0.066}, expect: pass}
    - {given: {shaft_orientation: horizontal, axial_clearance: 0.067}, expect: pass}   # 0.0010 × 67
    - {given: {shaft_orientation: horizontal, axial_clearance: {min: 0.02, max: 0.068}}, expect: warn}
    - {given: {shaft_orientation: horizontal, axial_clearance: 0.06, opposing_designation: 29236 E}, expect: warn, values: {largest: 0.0504 mm}}
    - {given: {shaft_orientation: vertical, unloaded_washer_face: down, axial_clearance: 0.1}, expect: pass, values: {largest: 0.1742 mm}}
    - {given: {shaft_orientation: vertical, unloaded_washer_face: up, axial_clearance: 0.1}, expect: warn, values: {largest: 0.0067 mm}}
    # 0.64 × 120 = 76.8 kN
    - {given: {shaft_orientation: vertical, unloaded_washer_face: down, axial_clearance: 0.1, radial_load: 76.8 kN}, expect: pass}
    - given: {shaft_orientation: vertical, unloaded_washer_face: down, axial_clearance: 0.1, radial_load: 76.9 kN}
      expect: warn
      values: {largest: 0.0134 mm}
    - {given: {shaft_orientation: vertical, unloaded_washer_face: up, axial_clearance: 0.01, radial_load: 77 kN}, expect: pass}
    - {given: {shaft_orientation: vertical, axial_clearance: 0.1}, expect: unchecked}
    - {given: {shaft_orientation: horizontal}, expect: unchecked}
    - {given: {spring_preload: 5 kN}, expect: not_applicable}
  skf-thrust.vu029:
    - {given: {axial_clearance: 0.05, designation: 29332 E/VU029}, expect: pass}
    - {given: {axial_clearance: 0.05, designation: 29332 E/VU029, opposing_designation: 29432 E/VU029}, expect: pass}
    - {given: {axial_clearance: 0.05, designation: 29332 E/VU029, opposing_designation: 29432 E}, expect: warn}
    - {given: {axial_clearance: {min: 0, max: 0.001}}, expect: warn}
    - {given: {}, expect: unchecked}
    - {given: {axial_clearance: 0}, expect: not_applicable}
---
# A vertical pair must meet the limit of each load case: 0.0026 H face down, 0.0001 H face up, 0.0002 H under heavy radial load.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, shaft_orientation: vertical, unloaded_washer_face: down, axial_clearance: 0.01}
rules:
  skf-thrust.axial-clearance:
    - given:
        load_cases:
          - &forward {axial_load: 120 kN, radial_load: 0 kN, opposing_axial_load: 0 kN, opposing_radial_load: 0 kN}
          - &reversed {axial_load: 0 kN, radial_load: 0 kN, opposing_axial_load: 50 kN, opposing_radial_load: 0 kN}
      expect: warn
      values: {largest: 0.0067 mm}
    - given:
        load_cases:
          - *forward
          - &heavy {axial_load: 10 kN, radial_load: 9 kN, opposing_axial_load: 20 kN, opposing_radial_load: 9 kN}
      expect: pass
      values: {largest: 0.0134 mm}
    - {given: {load_cases: [*forward, *heavy], unloaded_washer_face: up}, expect: warn, values: {largest: 0.0067 mm}}
    - given:
        load_cases:
          - *forward
          - &idle {axial_load: 0 kN, radial_load: 0 kN, opposing_axial_load: 0 kN, opposing_radial_load: 0 kN}
      expect: pass
      values: {largest: 0.1742 mm}
    - {given: {load_cases: [*reversed, *idle]}, expect: pass, values: {largest: 0.1742 mm}}
