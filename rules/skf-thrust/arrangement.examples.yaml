# 29332 E: D = 270 mm, C0 = 3450 kN, A = 1.1.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, axial_load: 120 kN, radial_load: 0 kN, speed: 1000}
rules:
  skf-thrust.radial-support:
    - {given: {radial_bearing_count: 1, radial_location: located}, expect: pass}
    - {given: {radial_bearing_count: 2, radial_location: free}, expect: pass}
    - {given: {radial_bearing_count: 1, radial_location: free, pair_arrangement: face_to_face}, expect: warn}
    - {given: {radial_bearing_count: 3, radial_location: free}, expect: pass}
    - {given: {radial_bearing_count: 3, radial_location: located}, expect: fail}
    - {given: {radial_bearing_count: 2, radial_location: located}, expect: fail}
    - {given: {radial_bearing_count: 0, radial_location: free}, expect: fail}
    - {given: {radial_bearing_count: 0, radial_location: located}, expect: warn}
    - {given: {radial_bearing_count: 2}, expect: unchecked}
    - {given: {radial_location: free}, expect: unchecked}
    - {given: {radial_location: located}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  skf-thrust.spring-count:
    - {given: {spring_count: 5}, expect: pass}
    - {given: {spring_count: 4}, expect: pass}
    - {given: {spring_count: 3}, expect: warn}
    - {given: {spring_preload: 5 kN}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  skf-thrust.spring-preload:   # 0.0005 × 3450 + 1.1 = 2.825 kN
    - {given: {spring_preload: 2.826 kN}, expect: pass}
    - {given: {spring_preload: 2.825 kN, radial_load: 30 kN}, expect: pass}
    - {given: {spring_preload: 2.8249 kN}, expect: warn}
    - {given: {spring_preload: 2 kN, shaft_weight: 0.825 kN, shaft_orientation: vertical}, expect: pass}
    - {given: {spring_preload: 2 kN, shaft_weight: 0.825 kN, shaft_orientation: horizontal}, expect: warn}
    - {given: {opposing_spring_preload: 2.826 kN}, expect: pass}
    - {given: {opposing_spring_preload: 2.825 kN}, expect: pass}
    - {given: {opposing_spring_preload: 2.824 kN}, expect: warn}
    # 2018: 1.1 × 0.3² + 0.419799 kN
    - given: {opposing_spring_preload: 1 kN, spring_preload: 1 kN, guide_edition: 2018, lubrication: grease, viscosity: 100, speed: 300}
      expect: pass
      values: {idle_minimum: 0.518799 kN, opposing_idle_minimum: 0.518799 kN}
    - {given: {spring_count: 6}, expect: unchecked}
    - {given: {}, expect: not_applicable}
  skf-thrust.radially-free-load:
    - {given: {radial_location: free}, expect: pass}
    - {given: {radial_location: free, radial_load: 1 N}, expect: fail}
    - {given: {radial_location: opposing_free, radial_load: 30 kN, opposing_radial_load: 0 kN}, expect: pass}
    - {given: {radial_location: opposing_free, opposing_radial_load: 1 N}, expect: fail}
    - {given: {radial_location: opposing_free}, expect: unchecked}
    - {given: {radial_location: located}, expect: not_applicable}
---
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E, radial_location: free, misalignment: 3 mrad}
rules:
  skf-thrust.housing-radial-clearance:
    - {given: {housing_radial_clearance: 0.55}, expect: pass}
    - {given: {housing_radial_clearance: 0.54}, expect: pass}   # 0.002 × 270
    - {given: {housing_radial_clearance: 0.539}, expect: fail}
    - {given: {housing_radial_clearance: 0.5, designation: 29328 E}, expect: pass}   # D = 240 mm
    - {given: {housing_radial_clearance: 0.499, designation: 29328 E}, expect: fail}
    - {given: {housing_radial_clearance: 0.5, outside_diameter: 251}, expect: fail}
    - {given: {housing_radial_clearance: 0.499, outside_diameter: 249}, expect: fail}
    - {given: {housing_radial_clearance: 0.6, opposing_designation: 29432 E}, expect: fail}   # D = 320 mm
    - {given: {housing_radial_clearance: 5, misalignment: 3.01 mrad}, expect: unchecked, says: pressure_centre_distance}
    # 2 × 500 × sin(4 mrad) + 0.2 = 4.19999 mm
    - given: {housing_radial_clearance: 4.2, misalignment: 4 mrad, pressure_centre_distance: 500, radial_bearing_play: 0.2}
      expect: pass
      values: {sway: 3.99999 mm}
    - {given: {housing_radial_clearance: 4.19, misalignment: 4 mrad, pressure_centre_distance: 500, radial_bearing_play: 0.2}, expect: fail}
    - {given: {housing_radial_clearance: 0.2, misalignment: 0 deg, pressure_centre_distance: 500, radial_bearing_play: 0.2}, expect: fail}
    - {given: {housing_radial_clearance: 5, pressure_centre_distance: 500}, expect: unchecked}
    - {given: {housing_radial_clearance: 2.9, pressure_centre_distance: 500}, expect: fail}   # the sway alone is 3 mm
    - {given: {housing_radial_clearance: 5, radial_location: null}, expect: unchecked}
    - {given: {}, expect: unchecked}
    - {given: {radial_location: located}, expect: not_applicable}
---
# Δa = 0.004 × 270 × 500 / (2 × 150) = 1.8 mm; Δh = (0.004 × 500 / 150) × (1.8 + 13.2) = 0.2 mm.
part:
  {kind: spherical_roller_thrust_bearing, designation: 29332 E, pair_arrangement: back_to_back, opposing_spring_preload: 5 kN,
   radial_location: located, misalignment: 4 mrad, pressure_centre_distance: 500, pressure_centre_offset: 150,
   radial_support_width: 13.2}
rules:
  skf-thrust.housing-axial-clearance:
    - {given: {housing_axial_clearance: 1.81}, expect: pass}
    - {given: {housing_axial_clearance: 1.8}, expect: pass}
    - {given: {housing_axial_clearance: 1.79}, expect: fail}
    - {given: {housing_axial_clearance: 1.79, opposing_designation: 29236 E}, expect: fail}
    - given: {housing_axial_clearance: 1.79, opposing_designation: 29236 E, radial_location: opposing_free}
      expect: pass
      values: {tilt_clearance: 1.66667 mm}   # D = 250 mm
    - {given: {}, expect: unchecked}
    - {given: {radial_location: free}, expect: not_applicable}
    - {given: {opposing_spring_preload: null}, expect: not_applicable}
  skf-thrust.housing-radial-clearance:
    - {given: {housing_radial_clearance: 0.201}, expect: pass}
    - {given: {housing_radial_clearance: 0.2}, expect: pass}
    - {given: {housing_radial_clearance: 0.199}, expect: fail}
    - {given: {housing_radial_clearance: 4, radial_location: opposing_free}, expect: pass}
    - {given: {housing_radial_clearance: 3.99, radial_location: opposing_free}, expect: fail}
    - {given: {housing_radial_clearance: 0, radial_location: opposing_free, misalignment: 0 deg}, expect: fail}
    - {given: {opposing_spring_preload: null}, expect: not_applicable}
