# D = 26 + 1.48 × 26^0.9 = 53.780, rounded to 54. B = 0.5 × 0.64 × 28 = 8.96; the nearest R80 term is 9.
part: {kind: radial_bearing, new_size: true, dimension_series: "02", bore: 26, outside_diameter: 54, width: 9}
rules:
  iso15.new-bore:
    - {given: {}, expect: warn, says: 28 mm}
    - {given: {new_size: null}, expect: warn}
    - {given: {bore: 25}, expect: pass}
    - {given: {bore: 25, outside_diameter: 52, width: 15}, expect: not_applicable}
    - {given: {bore: 25, new_size: null}, expect: not_applicable}
    - {given: {bore: 475, outside_diameter: 900}, expect: warn}
    - {given: {bore: 499, outside_diameter: 900}, expect: warn, says: not a bore}
    - {given: {bore: 500, outside_diameter: 900}, expect: pass, values: {large: false}}
    - {given: {bore: 501, outside_diameter: 900}, expect: warn, says: R40}
    - {given: {bore: 515, outside_diameter: 900}, expect: warn, says: 500 and 530}
    - {given: {bore: 530, outside_diameter: 900}, expect: pass}
    - {given: {bore: 4250, outside_diameter: 5080}, expect: pass, values: {scaled: 425}}
    - {given: {designation: 30205}, expect: not_applicable}
  iso15.new-outside-diameter:
    - {given: {}, expect: pass, values: {D_formula: 53.7804, D_rounded: 54}}
    - {given: {outside_diameter: 55}, expect: pass}   # the nearest in the tables
    - {given: {outside_diameter: 52}, expect: warn}
    - {given: {outside_diameter: 53}, expect: warn}
    - {given: {outside_diameter: 56}, expect: warn}
    - {given: {bore: 25, outside_diameter: 52}, expect: pass}
    - {given: {bore: 25, outside_diameter: 53}, expect: warn, says: Table 6}
    - {given: {bore: 115, outside_diameter: 220}, expect: pass, values: {D_formula: 220.898}}
    - {given: {bore: 210, outside_diameter: 390}, expect: pass, values: {D_formula: 392.079}}
    - {given: {bore: 1.2, outside_diameter: 1.5, dimension_series: "17"}, expect: pass, values: {D_formula: 1.60063}}
    - {given: {bore: 4250, outside_diameter: 5080, dimension_series: "18"}, expect: pass, values: {D_formula: 5079.4}}
    - {given: {dimension_series: null}, expect: unchecked}
    - {given: {bore: 25, outside_diameter: 52, width: 15}, expect: not_applicable}
  iso15.new-width:
    - {given: {}, expect: pass, values: {B_formula: 8.96, B_preferred: 9}}
    - {given: {width: 8.9}, expect: warn}
    - {given: {width: 9.1}, expect: warn}
    # In width series 4, B = D − d. 50.75 lies midway between the R80 terms 50 and 51.5.
    - {given: {dimension_series: "42", outside_diameter: 76.75, width: 52}, expect: pass, values: {B_preferred: 51.5}}
    - {given: {dimension_series: "42", outside_diameter: 76.75, width: 51.5}, expect: pass}
    - {given: {dimension_series: "42", outside_diameter: 76.75, width: 50}, expect: warn}
    - {given: {dimension_series: "42", outside_diameter: 76.74, width: 50}, expect: pass}
    - {given: {dimension_series: "82"}, expect: unchecked}
    - {given: {bore: 25, outside_diameter: 52, width: 15}, expect: not_applicable}
  iso15.new-chamfer:
    - {given: {min_chamfer: 0.6}, expect: pass, values: {ceiling: 0.63}}   # 7 % of 9
    - {given: {min_chamfer: 0.3}, expect: warn}
    - {given: {min_chamfer: 1}, expect: warn}
    - {given: {min_chamfer: 0.6, width: 50}, expect: pass, values: {ceiling: 0.98}}   # 7 % of 28 / 2
    - {given: {min_chamfer: 2.1, width: 30, outside_diameter: 100}, expect: pass}
    - {given: {min_chamfer: 2.1, width: 29.9, outside_diameter: 100}, expect: warn}
    - {given: {}, expect: unchecked}
    - {given: {min_chamfer: 0.3, chamfer_location: tapered_bore}, expect: not_applicable}
