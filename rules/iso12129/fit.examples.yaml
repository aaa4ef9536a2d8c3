# At 200 mm and 1.12 ‰ the shaft is -175/-204 µm and the H7 bore +46/0 µm: a clearance of 175 to 250 µm.
part:
  kind: plain_bearing_fit
  relative_clearance: 1.12
  shaft: 200 -0.175/-0.204
  bore: 200 H7
rules:
  iso12129.clearance:
    - {given: {}, expect: pass}
    - {given: {shaft: 200 -0.176/-0.203}, expect: pass}
    - {given: {shaft: 200 -0.174/-0.204}, expect: fail}
    - {given: {shaft: 200 -0.175/-0.205}, expect: fail}
    - {given: {bore: 200 +0.047/0}, expect: fail}
    - {given: {shaft: "200 PSI 1,12", relative_clearance: null}, expect: pass}
    - {given: {shaft: "200 PSI 1,32"}, expect: fail}
    - {given: {shaft: 199.825 h6}, expect: pass}
    - {given: {shaft: 199.81}, expect: unchecked, says: without a tolerance}
    - {given: {shaft: 199.9}, expect: fail}
    - {given: {bore: 200.02}, expect: unchecked, says: without a tolerance}
    - {given: {nominal_diameter: 190}, expect: unchecked, says: disagree}
    - {given: {relative_clearance: 1.5}, expect: unchecked, says: no zone}
    - {given: {shaft: "250 PSI 1,12", bore: 250 H7}, expect: pass}
    - {given: {shaft: 251 -0.25/-0.28, bore: 251 H7}, expect: unchecked, says: 250 mm}
    - {given: {shaft: 300 h6, bore: 300 H7}, expect: unchecked}
    - {given: {shaft: 300 +0.00001/-0.03, bore: 300 H7}, expect: fail, says: larger than the bore}
    - {given: {shaft: 25 -0.023/-0.029, bore: 25 H5}, expect: unchecked}
    - {given: {shaft: 35 -0.012/-0.019, bore: 35 H5, relative_clearance: 0.56}, expect: unchecked}
    - {given: {shaft: 45 -0.014/-0.021, bore: 45 H5, relative_clearance: 0.56}, expect: pass, says: "31"}   # 32, printed 31
    - {given: {metallic: false}, expect: not_applicable}
    - {given: {relative_clearance: null, required_clearance: {min: 0.1, max: 0.3}}, expect: not_applicable}
    - {given: {shaft: 200 f6, required_clearance: {min: 0.05, max: 0.3}}, expect: fail}
  iso12129.shaft-deviations:
    - {given: {}, expect: pass}
    - {given: {shaft: 200 -0.176/-0.203}, expect: pass}
    - {given: {shaft: 200 -0.174/-0.203}, expect: fail}
    - {given: {shaft: 200 -0.176/-0.205, bore: 200 H6}, expect: fail}
    - {given: {shaft: {min: 199.796, max: 199.825}}, expect: pass}
    - {given: {shaft: 199.81}, expect: unchecked}
    - {given: {measured_by: wall_thickness}, expect: not_applicable}
  iso12129.bore-zone:
    - {given: {}, expect: pass}
    - {given: {bore: 200 +0.046/-0.00001}, expect: fail}
    - {given: {bore: 200 +0.046/+0.00001}, expect: warn}
    - {given: {bore: 200 +0.047/+0.001}, expect: fail}
    - {given: {bore: 200 G6}, expect: fail}
    - {given: {bore: 300 H7, shaft: 300 f6}, expect: pass}
    - {given: {bore: 200.02}, expect: unchecked}
    - {given: {relative_clearance: 4}, expect: not_applicable}
  iso12129.bore-grade:
    - {given: {}, expect: pass, values: {bore_tolerance: 46 µm}}
    - {given: {bore: 200 +0.045/0}, expect: pass}
    - {given: {bore: 200 +0.047/0}, expect: fail}
    - {given: {shaft: "50 PSI 1,12", bore: 50 H6}, expect: pass}    # 67 - 51 = 16 µm
    - {given: {shaft: "50 PSI 1,12", bore: 50 H7}, expect: fail, says: H6}
    - {given: {bore: 200.02}, expect: unchecked}
    - {given: {metallic: false}, expect: not_applicable}
  iso12129.shaft-grade:
    # Over 180 up to 250 mm, IT3 to IT11 are 10, 14, 20, 29, 46, 72, 115, 185 and 290 µm.
    - {given: {}, expect: pass, values: {finer: 29 µm}}
    - {given: {shaft: 200 -0.175/-0.203}, expect: pass}
    - {given: {shaft: 200 -0.175/-0.205}, expect: warn}
    - {given: {shaft: "200 PSI 1,12"}, expect: pass, values: {Ts: 29 µm}}
    - {given: {bore: 200 +0.030/0}, expect: pass, values: {finer: 29 µm}}
    - {given: {bore: 200 H3}, expect: unchecked}
    - {given: {bore: 200 H4}, expect: warn, values: {finer: 10 µm}}
    - {given: {bore: 200 H5}, expect: warn, values: {finer: 14 µm}}
    - {given: {bore: 200 H6}, expect: warn, values: {finer: 20 µm}}
    - {given: {bore: 200 H8}, expect: pass, values: {finer: 46 µm}}
    - {given: {bore: 200 H9}, expect: pass, values: {finer: 72 µm}}
    - {given: {bore: 200 H10}, expect: pass, values: {finer: 115 µm}}
    - {given: {bore: 200 H11}, expect: pass, values: {finer: 185 µm}}
    - {given: {bore: 200 H12}, expect: unchecked}
    - {given: {shaft: 199.81}, expect: unchecked}
    - {given: {metallic: false}, expect: not_applicable}
  iso12129.mean-clearance:
    # Dm is 190 mm, and midway between 1.12 ‰ and 1.32 ‰ is 1.22 × 190 = 231.8 µm.
    - {given: {}, expect: pass, values: {Sm: 212.5 µm, Dm: 190 mm, psi_m: 1.11842 ‰}}
    - {given: {shaft: 200 -0.194/-0.223}, expect: pass}     # Sm = 231.5 µm
    - {given: {shaft: 200 -0.195/-0.224}, expect: warn, values: {nearest_zone: 1.32 ‰}}
    - {given: {relative_clearance: 3.15, shaft: 200 -0.5985/-0.6275}, expect: pass}    # Sm = 636 µm, the zone's maximum
    - {given: {relative_clearance: 3.15, shaft: 200 -0.599/-0.628}, expect: warn}
    - {given: {relative_clearance: 0.56, shaft: 200 -0.0315/-0.0605}, expect: pass}    # Sm = 69 µm, the zone's minimum
    - {given: {relative_clearance: 0.56, shaft: 200 -0.031/-0.060}, expect: warn}
    - {given: {shaft: 199.81}, expect: unchecked}
    - {given: {metallic: false}, expect: not_applicable}
---
# No zone is named. At 200 mm the clearances are 115 to 190 µm at 0.8 ‰, 175 to 250 at 1.12 ‰, 213 to 288 at 1.32 ‰.
part:
  kind: plain_bearing_fit
  bore: 200 H7
rules:
  iso12129.clearance:
    - {given: {shaft: 200 -0.213/-0.242}, expect: pass, values: {zone: 1.32 ‰}}
    - {given: {shaft: 200 -0.180/-0.209}, expect: fail, says: nearest, values: {zone: 1.12 ‰}}
    - {given: {shaft: 200 -0.205/-0.234}, expect: fail, values: {zone: 1.32 ‰}}
    - {given: {shaft: 200 p6}, expect: fail, values: {zone: 0.56 ‰}}
    - {given: {shaft: 30 g4, bore: 30 H5}, expect: fail, values: {zone: 0.8 ‰}}     # there is no 0.56 ‰ at 30 mm
    # 213 to 225 µm meets two zones; the shaft belongs to 1.32 ‰.
    - {given: {shaft: 200 -0.213/-0.220, bore: 200 +0.005/0}, expect: pass, values: {zone: 1.32 ‰}}
    # 227 to 250 µm meets two zones, and the shaft belongs to 1.12 ‰. A little more meets only 1.32 ‰.
    - {given: {shaft: 200 -0.197/-0.204, bore: 200 +0.046/+0.030}, expect: pass, values: {zone: 1.12 ‰}}
    - {given: {shaft: 200 -0.197/-0.204, bore: 200 +0.04601/+0.030}, expect: pass, values: {zone: 1.32 ‰}}
    # The shaft belongs to 1.32 ‰, but the clearance of 175 to 250 µm meets only 1.12 ‰.
    - {given: {shaft: 200 -0.213/-0.242, bore: 200 +0.008/-0.038}, expect: pass, values: {zone: 1.12 ‰}}
    - {given: {shaft: 300 f6, bore: 300 H7}, expect: unchecked, says: 250 mm}
---
# The doubtful fit: the shaft is -123/-145 µm or -122/-144 µm, in an H7 bore of +35/0 µm.
part:
  kind: plain_bearing_fit
  relative_clearance: 1.32
  bore: 120 H7
rules:
  iso12129.clearance:
    - {given: {shaft: 120 -0.123/-0.144}, expect: pass}
    - {given: {shaft: "120 PSI 1,32"}, expect: pass}
    - {given: {shaft: 120 -0.123/-0.145}, expect: unchecked}
    - {given: {shaft: 120 -0.122/-0.144}, expect: unchecked}
    - {given: {shaft: 120 -0.121/-0.143}, expect: fail}
