format: 1
id: skf-thrust
title: SKF spherical roller thrust bearings
full_title: SKF spherical roller thrust bearings (product guide)
edition: Brochure; on request, the factors of SKF Rolling bearings 17000/1 EN (2018), pp. 916-917
caveats:
  - The guide has no clause numbers, so results cite its section headings. Its tables are model-transcribed
    from a text copy without figures.
  - SKF's 2018 catalogue is stricter for some series. A design that passes only under the brochure gets a
    warning; guide_edition 2018 applies the later factors. Ratings are always the brochure's unless the design
    states its own.
  - The aSKF diagram is lost. With lubrication data, ISO 281's factor for thrust roller bearings stands in; on
    the guide's example it is about 5 % lower than the diagram.
  - Our copy does not show which bearings are Explorer class, so the design says so. The tabulated C of such a
    bearing is its Explorer rating; state dynamic_load_rating for an earlier version.
  - The guide gives no formula for the life of a duty cycle or a pair. Fatigue is summed linearly over the
    cases and, unless the design gives weibull_slope, over the two bearings, which errs on the short side.
  - The columns of Fig. 8 (axial clearance) are assigned in the order of the text, and the oil level of a
    vertical shaft is taken from the housing washer's seating face. Both are inferences.
  - The guide's "a few milliradians" is read as at most 3 mrad, and a grease quantity agrees with the guide's
    if it does so to two significant figures.
  - The minimum load factor of 29488 EM is used as printed (87), though its neighbours suggest about 97.
tables:
  products:
    title: Product table
    keys: [basic]
    label: designation
    columns:
      basic: text
      designation: text
      series: text
      design: text            # the suffix E, EM or EF; "plain" for none
      d: mm
      D: mm
      H: mm
      C: kN
      C0: kN
      Pu: kN
      A: number
      reference_speed: r/min
      limiting_speed: r/min
      mass: kg
      d1: mm
      D1: mm
      B: mm
      B1: mm
      washer_height: mm       # of the housing washer; the guide's dimension C
      r12: mm                 # min
      s: mm
      da: mm                  # min
      db1: mm                 # max
      db2: mm                 # max
      Ha: mm                  # min
      Da: mm                  # max
      ra: mm                  # max
  reliability_factors:
    title: Selection of bearing size, Table 1
    keys: [reliability]
    columns: {reliability: "%", a1: number}
    outside: the guide gives a1 only from 90 % to 99 %
  misalignments:
    title: Misalignment, Table 2
    keys: [series, load]
    columns:
      series: text
      load: {unit: number, band: over-to}     # P0 / C0; the guide has no column from 0.15 to 0.3
      angle: deg
  catalogue_2018:
    title: 2018 catalogue, pp. 916-917
    keys: [series]
    columns:
      series: text
      X: number
      X0: number
      Cr: number
      f0_low: number          # grease, or an oil bath on a horizontal shaft
      f0_high: number         # an oil bath on a vertical shaft, or an oil jet
      light_load_angle: deg
      medium_load_angle: deg
      heavy_load_angle: deg
  height_tolerances:
    title: Tolerances, Table 1
    keys: [bore]
    columns:
      bore: {unit: mm, band: over-to}
      standard: µm            # lower deviations; the upper one is 0
      explorer: µm
    outside: the table covers bores over 50 mm, up to 1600 mm
  axial_clearances:
    title: Axial clearance, Fig. 8
    keys: [series]
    columns: {series: text, horizontal: number, face_down: number, face_up: number}
  grease_speeds:
    title: Regreasing interval, Diagram 1
    keys: [load_ratio]
    columns: {load_ratio: number, ndm: number}
  greases:
    title: Suitable greases, Table 2
    keys: [name]
    columns: {name: text, viscosity_40: mm^2/s, viscosity_100: mm^2/s, LTL: °C, HTPL: °C}
  injection_grooves:
    title: Dismounting, Table 1 (grooves)
    keys: [shaft]
    columns:
      shaft: {unit: mm, band: over-to}
      width: mm
      depth: mm
      radius: mm
      duct: mm
    outside: the table stops at a shaft of 1000 mm
  injection_threads:
    title: Dismounting, Table 1 (threads)
    keys: [thread]
    columns: {thread: text, design: text, Gb: mm, Gc: mm, Na: mm}
ledger:
  - {clause: Product information, title: "Features, Explorer class, range and applications", informative: "Describes the product; its figures recur in the sections below."}
  - {clause: Availability, title: Series made in Explorer class, rules: [explorer-series, explorer-rating]}
  - {clause: Bearing life, title: "Rating life, with Table 1 (a1) and the worked example", rules: [life, later-edition-life]}
  - {clause: "The aSKF factor, Diagram 1", title: Life modification factor, missing: "The diagram is lost. The design states the factor, or ISO 281's stands in."}
  - {clause: Equivalent dynamic bearing load, title: P and its range, rules: [load-ratio], manual: [runout-compensation]}
  - {clause: Equivalent static bearing load, title: P0, rules: [static-safety, later-edition-static-safety]}
  - {clause: Bearing arrangements with axial loads acting in both directions, title: "Each bearing of a pair (for the system life, see Bearing life)", rules: [opposing-static-safety]}
  - {clause: Radial loads, title: Induced axial load in a pair, rules: [opposing-load-ratio]}
  - {clause: Single direction thrust bearing arrangements, title: "Radial location, Figs. 1 and 2", rules: [radial-support], manual: [radial-location, load-direction]}
  - {clause: Double direction thrust bearing arrangements, title: Pairs and tandems, informative: "Introduces the arrangements. A pair is one part; each bearing of a tandem is a part with its share of the load."}
  - {clause: Without spring preloading, title: Pairs with axial clearance, rules: [vu029], manual: [moderate-speed]}
  - {clause: With spring preloading, title: "Radially free bearings, Figs. 3 and 4", rules: [radially-free-load, housing-radial-clearance]}
  - {clause: "One bearing radially locating, one radially free", title: Fig. 5, rules: [housing-axial-clearance, housing-radial-clearance]}
  - {clause: Both bearings radially locating, title: Fig. 6, rules: [housing-axial-clearance, housing-radial-clearance]}
  - {clause: Axial clearance and preload, title: Axial freedom of the radial bearing, manual: [axial-freedom]}
  - {clause: "Axial clearance, Fig. 8", title: Largest clearance of a pair without springs, rules: [axial-clearance]}
  - {clause: Clearance changes due to temperature differences, title: Operating clearance, manual: [operating-clearance]}
  - {clause: Axial preload, title: Spring force and number of springs, rules: [spring-preload, spring-count], manual: [spring-support, spring-reaction]}
  - {clause: Setting clearance and preload, title: "Shims, hydraulic nut, Fig. 9", informative: Describes workshop methods.}
  - {clause: High-speed bearing arrangements, title: Modified bearings, rules: [high-speed, reference-speed]}
  - {clause: Low-speed bearing arrangements, title: Static safety factor, rules: [static-safety, opposing-static-safety]}
  - {clause: Stiffness, title: Back-to-back and face-to-face, informative: Compares the arrangements and sets no limit.}
  - {clause: Support of bearing washers, title: "Abutments and heavy loads, Fig. 13", rules: [shaft-abutment, housing-abutment, washer-face-support, washer-radial-support], manual: [support-strength, opposing-abutments]}
  - {clause: Seals, title: "Seals for grease and oil, contaminant exclusion", manual: [seals]}
  - {clause: Typical bearing arrangements, title: Nine examples, rules: [spring-preload]}
  - {clause: Lubricants, title: "EP additives, oil viscosity, cleanliness, pumping effect", manual: [lubricant]}
  - {clause: Oil lubrication, title: "Choice of oil; communicating duct, Fig. 2", rules: [lubrication, oil-duct]}
  - {clause: Oil levels, title: "Oil bath, Figs. 3 and 4", rules: [oil-level-vertical, oil-level-horizontal], manual: [full-immersion]}
  - {clause: Circulating oil lubrication, title: "Flow direction and filter, Fig. 5", manual: [oil-circulation]}
  - {clause: Cooling, title: Cooling and heating of the oil, manual: [oil-temperature]}
  - {clause: Grease lubrication, title: "Fill, inlet and escape, Figs. 6 and 7", manual: [grease-path]}
  - {clause: "Suitable greases, Table 1", title: Suitability by operating condition, missing: The table's symbols are lost from our copy.}
  - {clause: "Suitable greases, Table 2", title: Temperature ranges, rules: [grease-high-temperature, grease-low-temperature]}
  - {clause: Regreasing interval, title: "Speed limits; corrections for temperature and position", rules: [grease-speed, relubrication-interval, lubrication]}
  - {clause: "Regreasing interval, curves of Diagram 1", title: Interval at 70 °C, missing: The curves are lost. The design states the interval read from them.}
  - {clause: Relubrication procedures, title: Choice of procedure, informative: Compares replenishment with continuous relubrication.}
  - {clause: Replenishment, title: Quantity and renewal, rules: [grease-quantity, grease-renewal], manual: [grease-supply]}
  - {clause: Continuous relubrication, title: Speed limit and feed rate, rules: [continuous-relubrication-speed, continuous-relubrication-rate]}
  - {clause: Maintenance, title: Inspection and condition monitoring, informative: "Concerns operation, not design."}
  - {clause: Mounting with interference fit, title: Hot mounting, rules: [mounting-temperature]}
  - {clause: Mounting of paired bearings, title: Adjustment at assembly, informative: Refers to the section on axial clearance and preload.}
  - {clause: Replacing an old bearing with an E design bearing, title: "Spacer sleeve, Figs. 3 and 4", rules: [spacer-sleeve], manual: [replacement-sleeve]}
  - {clause: Dismounting, title: "Oil injection grooves, ducts and threads, Table 1", rules: [injection-groove, injection-groove-position, injection-connection], manual: [injection-travel]}
  - {clause: Dimensions, title: Boundary dimensions, rules: [dimensions]}
  - {clause: Tolerances, title: "Height tolerance, Table 1", rules: [height-tolerance]}
  - {clause: "Tolerances, ISO 199", title: Tolerances of bore and outside diameter, missing: The guide cites ISO 199 and gives no figures.}
  - {clause: Cages, title: Cage by size and suffix, informative: Describes the product.}
  - {clause: Misalignment, title: "Permissible misalignment, Table 2", rules: [misalignment, opposing-misalignment, later-edition-misalignment]}
  - {clause: Reference speeds, title: Thermal reference speed, rules: [reference-speed]}
  - {clause: Limiting speeds, title: Mechanical speed limit, rules: [limiting-speed]}
  - {clause: Influence of operating temperature on the bearing materials, title: Highest temperature, rules: [temperature]}
  - {clause: Minimum load, title: Requisite axial load, rules: [minimum-load, opposing-minimum-load, later-edition-minimum-load], manual: [cold-start-load]}
  - {clause: Supplementary designations, title: Suffixes, rules: [designation]}
  - {clause: Product table, title: "110 bearings, with abutment and fillet dimensions", rules: [designation, stated-ratings, dimensions, shaft-abutment, housing-abutment, fillet-radius, abutment-height, spacer-sleeve]}
  - {clause: Related SKF products, title: "Tools, services and company profile", informative: States no requirement.}
