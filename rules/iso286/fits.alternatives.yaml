format: 1
source: iso286
alternatives:
  - {kind: iso286_fit, title: ISO 286 classes, shafts: [shaft], holes: [bore]}
