title: Journal bearings of a pump drive
parts:
  - id: drive-end
    kind: plain_bearing_fit
    nominal_diameter: 200
    relative_clearance: 1.12          # per mille
    shaft: 200 -0.175/-0.204
    bore: 200 H7
  - id: free-end
    kind: plain_bearing_fit
    shaft: 160 PSI 1,32               # the limits come from Table 1
    bore: 160 H7
  - id: governor-spindle
    kind: plain_bearing_fit
    shaft: 20 f7
    bore: 20 H7
    required_clearance: {min: 0.02, max: 0.07}    # a range of the design's own, in place of Table 1
