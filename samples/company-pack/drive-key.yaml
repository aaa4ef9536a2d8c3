# Only this pack knows the kind. Without "design" in the file's name, a folder walk without the pack passes over it.
title: Screw conveyor, drive
parts:
  - id: drive-key
    kind: shaft_key
    shaft_diameter: 40
    flank_height: 3
    length: 50
    torque: 300 Nm
    hub: steel
