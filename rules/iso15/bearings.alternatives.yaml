format: 1
source: iso15
alternatives:
  - kind: radial_bearing
    title: Lightest bearings of the library
    when: has_duty
    drop: [designation, numbering, bore, outside_diameter, width, dimension_series, min_chamfer, chamfer_location,
           new_size, bearing_type, mass, dynamic_load_rating, static_load_rating, fatigue_load_limit, static_factor,
           limiting_speed, load_ratio_limit, radial_factor, axial_factor, light_axial_factor, static_radial_factor,
           static_axial_factor, pitch_diameter]
    order: [stated_mass, bulk]
    same: bore_size
    label: summary
