format: 1
id: designations
title: Makers' designation conventions
full_title: Designation conventions of rolling bearing makers, and GOST numbering
edition: model-compiled
caveats:
  - No standard in the sources defines designations. These tables are model-compiled from makers'
    conventions and were checked against public part libraries. They say which size a name claims;
    the size itself always comes from ISO 15.
tables:
  families:
    title: Bearing families
    keys: [family]
    columns: {family: text, title: text, element: text, kind: text}
  types:
    title: Type letters before the number
    keys: [prefix]
    columns: {prefix: text, group: text, departs: text, because: text}
  series:
    title: Series digits, and the bores in which each series is made
    columns:
      group: text
      code: text
      form: text
      family: text
      series: text
      bore_from: mm
      bore_to: mm
      followed_by: text
      departs: text
      because: text
      width_rounding: mm
  bores:
    title: Bore codes of the bores in ISO 15
    keys: [form, code]
    columns: {form: text, code: text, bore: mm}
  prefixes:
    title: Prefixes that leave the boundary dimensions unchanged
    columns: {pattern: text, meaning: text, feature: text}
  suffixes:
    title: Suffixes, tried in this order
    columns: {pattern: text, feature: text, family: text, meaning: text}
  sealed:
    title: Series whose sealed bearings keep their number but are wider
    keys: [family, series]
    columns: {family: text, series: text, usual_to: mm, possible_to: mm}
  makers:
    title: Makers' names and descriptive words
    keys: [word]
    columns: {word: text, role: text}
  set_aside:
    title: Names of parts that ISO 15 does not cover
    columns: {pattern: text, reason: text, family: text, tried: text}
  namesakes:
    title: Names that a bearing shares with some other part
    columns: {pattern: text, reason: text}
  gost_series:
    title: GOST width and diameter series digits
    keys: [width, diameter]
    columns: {width: text, diameter: text, series: text}
  gost_types:
    title: GOST type and design digits
    keys: [type, design]
    columns: {type: text, design: text, family: text, features: text, set_aside: text}
  gost_exceptions:
    title: GOST numbers, filled to seven digits, that do not follow the system
    columns: {pattern: text, remark: text}
