format: 1
source: skf-thrust
alternatives:
  - kind: spherical_roller_thrust_bearing
    title: Lightest catalogue bearings
    when: has_duty
    table: products
    set: {designation: "{designation}"}
    drop: [designation, dimension_series, bore, outside_diameter, height, measured_height, dynamic_load_rating,
           static_load_rating, fatigue_load_limit, minimum_load_factor, reference_speed, limiting_speed, explorer]
    order: [listed_mass, bulk]
    same: d
    label: summary
