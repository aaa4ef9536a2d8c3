format: 1
source: iso3548
alternatives:
  - {kind: half_bearing, title: ISO 286 classes, shafts: [journal_diameter], holes: [housing_diameter]}
