format: 1
source: iso12129
alternatives:
  - kind: plain_bearing_fit
    title: PSI zones
    table: table1
    match: {size: D}
    set: {relative_clearance: "{psi}", shaft: "{D} PSI {psi}", bore: "{D} H{bore_grade}"}
  - {kind: plain_bearing_fit, title: ISO 286 classes, shafts: [shaft], holes: [bore]}
