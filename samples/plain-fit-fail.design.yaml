title: Journal bearings of a pump drive, with two mistakes
parts:
  - id: drive-end
    kind: plain_bearing_fit
    nominal_diameter: 200
    relative_clearance: 1.12
    shaft: 200 -0.158/-0.183          # read from the row for 160 to 180 mm
    bore: 200 H7
  - id: oil-pump
    kind: plain_bearing_fit
    shaft: 50 PSI 1,6
    bore: 50 H7                       # this fit needs H6
