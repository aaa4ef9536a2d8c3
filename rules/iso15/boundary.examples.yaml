# By designation. Table 6 gives 25 × 52 × 15 mm and rs min 1 mm for series 02.
part: {kind: radial_bearing, designation: 6205-2RS, bore: 25, outside_diameter: 52, width: 15}
rules:
  iso15.boundary-dimensions:
    - {given: {}, expect: pass, says: "series 02, Table 6"}
    - {given: {bore: 24.99}, expect: fail}
    - {given: {bore: 25.01}, expect: fail}
    - {given: {outside_diameter: 51.99}, expect: fail}
    - {given: {outside_diameter: 52.01}, expect: fail}
    - {given: {width: 14.99}, expect: fail}
    - {given: {width: 15.01}, expect: fail, says: "6205 is 25 × 52 × 15 mm"}
    - {given: {width: 18}, expect: fail, says: the size of 62205}
    - {given: {width: 20.6}, expect: fail, says: the size of 63205}
    - {given: {designation: 1205, width: 20.6}, expect: fail, says: the size of 63205}
    - {given: {width: 10}, expect: fail, says: in series 82}
    - {given: {bore: 10, outside_diameter: 30, width: 9}, expect: fail, says: the size of 6200}
    - {given: {bore: 9, outside_diameter: 26, width: 8}, expect: fail, says: the size of 629}
    - {given: {designation: NU205}, expect: pass}
    - {given: {designation: NU305}, expect: fail, says: the size of NU205}
    - {given: {designation: 7305 BEP}, expect: fail, says: the size of 7205}
    - {given: {designation: 25BNR10}, expect: fail, says: in series 02}
    - {given: {designation: 608, bore: 8, outside_diameter: 22, width: 3.5}, expect: fail, says: 8 × 22 × 7}
    - {given: {designation: 6204, bore: 60, outside_diameter: 80, width: 10}, expect: fail, says: 20 × 47 × 14}
    # What is stated is compared, but only all three can pass.
    - {given: {width: null}, expect: unchecked, says: bore and outside_diameter were compared}
    - {given: {bore: null}, expect: unchecked, values: {bore_size: 25}}
    - {given: {bore: null, width: 16}, expect: fail}
    - {given: {bore: 30, width: null}, expect: fail}
    - given: {bore: null, outside_diameter: null, width: null}
      expect: unchecked
      says: nothing was compared
      values: {bore_size: 25, outside_size: 52, width_size: 15}
    # A stated series must agree with the name.
    - {given: {dimension_series: "02"}, expect: pass}
    - {given: {dimension_series: "03"}, expect: fail, says: the stated series is 03}
    - {given: {designation: NUB205, width: 18, dimension_series: "22"}, expect: warn}
    - {given: {designation: NUB205, width: 18, dimension_series: "03"}, expect: fail}
    # Names that read two ways.
    - {given: {designation: 22052RS, width: 18}, expect: pass}
    - {given: {designation: 23052RS, outside_diameter: 62, width: 24}, expect: pass, says: taken as 2305}
    - {given: {designation: 23052RS, bore: 260, outside_diameter: 400, width: 104}, expect: pass}
    - {given: {designation: 23052RS, bore: null}, expect: unchecked, says: 2305 or 23052}
    - {given: {designation: 23052RS}, expect: fail}
    - {given: {designation: 62222RS, bore: 110, outside_diameter: 200, width: 38}, expect: pass, says: taken as 6222.}
    - {given: {designation: 62222RS, bore: 110, outside_diameter: 200, width: 53}, expect: pass, says: taken as 62222.}
    - {given: {designation: 23052RS, bore: 260, outside_diameter: 400, width: 100}, expect: fail, says: 23052 is}
    # Real bearings that depart from the plan.
    - {given: {designation: NUB205, width: 15.1}, expect: warn, says: inner ring is extended}
    - {given: {designation: NUB205}, expect: pass, values: {width_may_differ: false}}
    - {given: {designation: NUB205, width: 14.9}, expect: fail}
    - {given: {designation: 7205 BE/DB, width: 30}, expect: pass, says: a set of 2}
    - {given: {designation: 7205 CD/TBT, width: 45}, expect: pass, says: a set of 3}
    - {given: {designation: 7205 CD/QBC, width: 60}, expect: pass}
    - {given: {designation: 7205 BE/DB, width: 31}, expect: warn, says: matched set}
    - {given: {designation: 7205 BE/DB, width: 14}, expect: fail}
    - {given: {designation: 7205 BE, width: 30}, expect: fail}
    - {given: {designation: 7205 BE/DB, width: 30, outside_diameter: 62}, expect: fail}
    - {given: {designation: 6205-2RS W12, width: 12}, expect: warn}
    - {given: {designation: 6205-2RS-16, bore: 25.4}, expect: warn, says: special bore}
    - {given: {designation: 6205 X1, outside_diameter: 62}, expect: warn}
    - {given: {designation: 6205 X1, outside_diameter: 62, width: 17}, expect: fail, says: the size of 6305}
    - {given: {designation: 6205 X1, bore: 30, outside_diameter: 62, width: 16}, expect: fail, says: the size of 6206}
    - {given: {designation: 6205-30, bore: 40, width: 7}, expect: warn}
    - {given: {designation: 3205, width: 20.6}, expect: pass}
    - {given: {designation: 3205, width: 21.1}, expect: warn}
    - {given: {designation: 3205, width: 21.11}, expect: fail}
    - {given: {designation: 16100, bore: 10, outside_diameter: 28, width: 8}, expect: warn, says: not a preferred size}
    - {given: {designation: 16100, bore: 12, outside_diameter: 30, width: 8}, expect: fail}
    - {given: {designation: 16100, bore: 10, outside_diameter: 30, width: 9}, expect: fail, says: the size of 6200}
    - {given: {designation: 16100, bore: 10, outside_diameter: 28, width: 12}, expect: warn}
    - {given: {designation: 16100, bore: 10, outside_diameter: 99, width: 8}, expect: fail, says: 10 × 28 mm (Table 5)}
    # Names in doubt fail only with another bearing's size, or with one dimension wrong.
    - {given: {designation: Acme 6205}, expect: pass}
    - {given: {designation: Acme 6305}, expect: fail, says: the size of 6205}
    - {given: {designation: Acme 6205, bore: 24}, expect: fail}
    - {given: {designation: Acme 6205, outside_diameter: 53}, expect: fail}
    - {given: {designation: Acme 6205, width: 16}, expect: fail}
    - {given: {designation: Acme 6205, bore: 24, width: 16}, expect: warn, says: what ACME before the number means}
    - {given: {designation: Acme 6205, bore: 24, width: null}, expect: unchecked}
    - {given: {designation: QX6205, width: 18}, expect: warn}
    - {given: {designation: Extra wide 6205, width: 18}, expect: warn}
    - {given: {designation: Extra 6205, width: 18}, expect: fail}
    - {given: {designation: 6220, bore: null, outside_diameter: 127, width: 41.275}, expect: unchecked}
    - {given: {designation: QX6305}, expect: fail}
    - {given: {designation: 1210DU, bore: 12, outside_diameter: 14, width: 10}, expect: warn, says: plain bush}
    # Names that say nothing, or put the part outside the standard.
    - {given: {designation: BC1-8028}, expect: pass, says: was not decoded}
    - {given: {designation: BC1-8028, width: 16}, expect: warn, says: 25 × 52 × 15}
    - {given: {designation: BC1-8028, width: null}, expect: unchecked}
    - {given: {designation: BC1-8028, outside_diameter: 25}, expect: fail, says: not larger than the bore}
    - {given: {designation: null, bearing_type: tapered_roller, width: 16.25}, expect: not_applicable}
    - {given: {designation: null, bearing_type: needle_roller, width: 16}, expect: warn}
    - {given: {designation: null, bearing_type: deep_groove_ball, width: 16}, expect: fail}
    - {given: {designation: 30205, width: 16.25}, expect: not_applicable, says: tapered roller}
    - {given: {designation: LM48548}, expect: not_applicable, says: tapered roller}
    - {given: {designation: UC205}, expect: not_applicable, says: insert}
    - {given: {designation: R8}, expect: not_applicable, says: inch}
    - {given: {designation: 51105}, expect: not_applicable, says: thrust}
    - {given: {designation: 29332 E}, expect: not_applicable, says: thrust}
    # GOST numbers.
    - {given: {designation: 180205, numbering: gost}, expect: pass}
    - {given: {designation: 180305, numbering: gost}, expect: fail}
    - {given: {designation: 2205, numbering: gost}, expect: pass}
    - {given: {designation: 2205}, expect: fail}
    - {given: {designation: 7000904, numbering: gost, bore: 24}, expect: warn, says: special bore}
    - {given: {designation: 7000904, numbering: gost}, expect: fail}
    - {given: {designation: 7000104, numbering: gost, bore: 24}, expect: fail}
    - {given: {designation: 2205, numbering: gost, width: 18}, expect: warn, says: only as an ISO number}
    - {given: {designation: 7205, numbering: gost, width: 16.25}, expect: not_applicable}
  iso15.chamfer:
    - {given: {min_chamfer: 1}, expect: pass}
    - {given: {min_chamfer: 1.01}, expect: pass, says: ISO 582}
    - {given: {min_chamfer: 0.99}, expect: fail, says: Table 6}
    - {given: {}, expect: unchecked}
    - {given: {min_chamfer: 0.6, designation: null}, expect: fail}
    - {given: {min_chamfer: 0.6, bore: null, width: null}, expect: fail}
    - {given: {min_chamfer: 0.6, designation: NU205}, expect: unchecked, says: chamfer_location}
    - {given: {min_chamfer: 0.6, designation: 7205 BE}, expect: unchecked}
    - {given: {min_chamfer: 0.6, designation: 6205 NR}, expect: unchecked}
    - {given: {min_chamfer: 0.6, designation: 1205 K}, expect: unchecked}
    - {given: {min_chamfer: 1, designation: NU205}, expect: pass}
    - {given: {min_chamfer: 0.6, designation: NU205, chamfer_location: ordinary}, expect: fail}
    - {given: {min_chamfer: 0.6, designation: NU205, chamfer_location: non_rib_side}, expect: not_applicable}
    - {given: {min_chamfer: 0.6, designation: 6205-2RS-16, bore: 25.4}, expect: not_applicable}
    - {given: {min_chamfer: 0.6, designation: BC1-8028, width: 16}, expect: not_applicable}
    - {given: {min_chamfer: 0.6, designation: BC1-8028, width: null}, expect: unchecked}
    - {given: {min_chamfer: 0.6, designation: 30205}, expect: not_applicable}
---
# Table 2 gives 8 × 16 mm the widths 4, 5, 6 and 8 mm in series 18, 28, 38 and 48.
part: {kind: radial_bearing, designation: 688ZZ, bore: 8, outside_diameter: 16, width: 5}
rules:
  iso15.boundary-dimensions:
    - {given: {}, expect: pass, says: to the wider series 28}
    - {given: {width: 4}, expect: pass, says: series 18}
    - {given: {width: 6}, expect: pass, says: series 38}
    - {given: {width: 3.9}, expect: fail}
    - {given: {width: 4.1}, expect: warn}
    - {given: {width: 8}, expect: warn}
    - {given: {width: 8.1}, expect: fail}
    - {given: {designation: 688}, expect: fail, says: 8 × 16 × 4}
    - {given: {bore: 9, outside_diameter: 17}, expect: fail}
    - {given: {outside_diameter: 19, width: 9}, expect: fail}
    - {given: {designation: 608ZZ, outside_diameter: 22, width: 11}, expect: fail}
    - {given: {designation: 6700ZZ, bore: 10, outside_diameter: 15, width: 4}, expect: warn}
---
# A bare number with inch dimensions may be a tapered cone or cup. A 6320 is 100 × 215 × 47 mm.
part: {kind: radial_bearing, designation: 6320, bore: 65.088, outside_diameter: 135.755, width: 53.975}
rules:
  iso15.boundary-dimensions:
    - {given: {}, expect: warn, says: inch tapered}
    - {given: {designation: 683}, expect: warn}
    - {given: {designation: 6319}, expect: fail}
    - {given: {designation: 6200}, expect: fail}
    - {given: {designation: 6320 M}, expect: fail}
    - {given: {bore: 100}, expect: fail}
    - {given: {width: 47}, expect: fail}
    - {given: {outside_diameter: 136}, expect: warn}
    - {given: {outside_diameter: 136, width: 54}, expect: fail}
    - {given: {bore: 15, outside_diameter: 29.9}, expect: fail}
    - {given: {bore: 15, outside_diameter: 30.1}, expect: warn}
---
# By dimension series, or by dimensions alone.
part: {kind: radial_bearing, bore: 25, outside_diameter: 52, width: 15}
rules:
  iso15.boundary-dimensions:
    - {given: {}, expect: pass, says: series 02}
    - {given: {width: 16}, expect: fail, says: 25 × 52 × 15}
    - {given: {dimension_series: "02"}, expect: pass}
    - {given: {dimension_series: "2"}, expect: pass}
    - {given: {dimension_series: "22"}, expect: fail, says: 25 × 52 × 18}
    - {given: {dimension_series: "03"}, expect: fail, says: Table 7}
    - {given: {dimension_series: "02", bore: 26}, expect: fail, says: no bore of 26}
    - {given: {dimension_series: "02", bore: 26, new_size: true}, expect: warn}
    - {given: {width: 16, new_size: true}, expect: warn}
