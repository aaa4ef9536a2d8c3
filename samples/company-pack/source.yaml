format: 1
id: acme
title: ACME design manual
edition: "1"
caveats:
  - The manual and its limits are made up, to show what a pack can hold.
tables:
  stock:
    title: Table 1
    keys: [basic]
    columns: {basic: text, store_number: text}
  pressures:
    title: Table 2
    keys: [hub, duty]
    columns: {hub: text, duty: text, limit: MPa}
overrides:
  - table: skf-thrust.products
    file: thrust-speeds.csv
    reason: ACME approves this bearing only up to this speed.
ledger:
  - {clause: "4.1", title: Stock bearings, rules: [stock-bearing]}
  - {clause: "4.2", title: Reserve of thrust bearings, rules: [axial-reserve]}
  - {clause: "5.1", title: Shaft keys, rules: [key-pressure], manual: [keyway-radius]}
