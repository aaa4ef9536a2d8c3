format: 1
id: assembly
title: Assembly checks
full_title: Agreement between the parts of one design
edition: built in
caveats:
  - These checks come from no standard. They compare nominal sizes, and do not judge the choice of fit.
ledger:
  - {clause: Shaft seat, title: The bearing's bore and its shaft, rules: [shaft-seat]}
  - {clause: Housing seat, title: The bearing's outside diameter and its housing, rules: [housing-seat]}
