// The document comes as data. Its strings are placed as text and never evaluated.
#let report = json(bytes(sys.inputs.document))
#let colour = json(bytes(sys.inputs.colours)).pairs().map(((name, hex)) => (name, rgb(hex))).to-dict()
#let fonts = json(bytes(sys.inputs.fonts))
#let tint(tone) = colour.at(tone + "-tint")
#let hairline = 0.4pt + colour.line
#let gutter = 24mm

#let quiet(body) = text(fill: colour.quiet, body)
#let small(body) = text(size: 8.5pt, body)
#let bold(body) = text(weight: "semibold", body)
#let code(body) = text(font: "DejaVu Sans Mono", size: 0.78em, body)
#let sign(it) = text(font: "DejaVu Sans Mono", weight: "bold", it.sign)
#let anchored(name) = if name != "" [#metadata(none)#label(name)]

// A name without spaces may break after its punctuation, or else anywhere, so that it stays in its column.
#let long-word = regex("\S{19,}")
#let piece = regex("(?:[^_./(-]\p{M}*){1,14}[_./(-]?|[_./(-]")
#let chinese = regex("^[\p{Han}\p{P}]+$")
#let breakable(words) = if words.contains(long-word) {
  for word in words.split(" ").intersperse(" ") {
    if word.contains(long-word) and not word.contains(chinese) {
      word.matches(piece).map(found => found.text).join(box())
    } else { word }
  }
} else { words }

#let badge(tone, body) = box(
  fill: if tone == "fail" { colour.fail } else { tint(tone) }, radius: 2pt, inset: (x: 3pt), outset: (y: 2.5pt),
  text(size: 8.5pt, weight: "semibold", fill: if tone == "fail" { white } else { colour.at(tone) }, body),
)
#let mark(it) = badge(it.tone)[#sign(it)~#it.word.replace(" ", "\u{a0}")]

#let span(it) = {
  let body = if it.style == "code" { code(it.text) } else { breakable(it.text) }
  if it.style == "strong" { body = text(fill: colour.ink, bold(body)) }
  if it.style == "quiet" { body = quiet(text(weight: "regular", body)) }
  if it.target != "" { body = link(label(it.target), body) }
  if it.style == "detail" { linebreak() + small(quiet(body)) } else { body }
}
#let inline(spans) = for it in spans { if it.type == "Mark" { mark(it) } else { span(it) } }
#let page-of(spans) = for it in spans.filter(it => it.at("target", default: "") != "") {
  link(label(it.target), small(quiet(context counter(page).at(label(it.target)).first())))
}
#let tick-box = box(width: 8pt, height: 8pt, stroke: 0.5pt + colour.ink, baseline: 1pt)
#let picture(svg) = text(font: fonts, image(bytes(svg), format: "svg", width: 100%))
#let ruled(..arguments) = table(
  stroke: (_, _) => (bottom: hairline), inset: (left: 0pt, right: 7pt, y: 4.5pt), ..arguments,
)

#let listing(it) = {
  let targets = it.rows.map(row => row.cells.flatten().filter(each => each.at("target", default: "") != ""))
  let paged = targets.any(each => each != ())
  let titles = it.columns.map(column => column.title) + if paged { ("Page",) }
  ruled(
    columns: it.columns.map(column => column.share * 1fr) + if paged { (auto,) },
    align: it.columns.map(column => if column.numeric { right } else { left }) + (right,),
    table.header(..titles.map(title => small(quiet(bold(title))))),
    ..it.rows.zip(targets).map(((row, linked)) => {
      let cells = row.cells.map(inline) + if paged { (page-of(linked),) }
      let is-short = row.cells.flatten().map(each => each.at("text", default: "").len()).sum(default: 0) < 900
      cells.map(cell => table.cell(breakable: not is-short, cell))
    }).flatten(),
  )
}

#let facts(it) = {
  let half = calc.ceil(it.items.len() / 2)
  let pair(place) = if place < it.items.len() {
    let (name, value) = it.items.at(place)
    (quiet(inline(name)), inline(value))
  } else { (table.cell(stroke: none, colspan: 2, none),) }
  ruled(
    columns: (1.25fr, 1fr, 6mm, 1.25fr, 1fr), inset: (left: 0pt, right: 4pt, y: 3.5pt),
    ..range(half).map(row => (pair(row), table.cell(stroke: none, none), pair(row + half))).flatten(),
  )
}

#let figures(it) = block(breakable: false, above: 12pt, below: 12pt, {
  let pictures = it.items.map(each => picture(each.svg))
  let captions = it.items.map(each => small[#bold(each.title + ".") #quiet(each.caption)])
  grid(
    columns: (1fr, 1fr), column-gutter: 9mm, row-gutter: 6pt,
    align: (_, row) => if row == 0 { horizon } else { top }, ..pictures, ..captions,
  )
})

#let comparison(it) = block(
  fill: colour.panel, radius: 2pt, inset: (x: 5pt, y: 4pt), spacing: 3pt, width: 100%, breakable: false, {
    set text(size: 9pt)
    let figures = (
      small(quiet[limit#if it.margin != "" [\ margin]]),
      [#it.limit#if it.margin != "" [\ #text(fill: colour.at(it.tone), bold(it.margin))]],
      if it.bar != "" { align(horizon, picture(it.bar)) },
    )
    grid(
      columns: (9mm, 1fr) + if it.limit != "" { (9mm, 25mm, 22mm) }, column-gutter: 1.5mm,
      small(quiet(it.force)), [#breakable(it.formula) \ #quiet(breakable(it.numbers))],
      ..if it.limit != "" { figures },
    )
  },
)

#let beside(margin, body, ..arguments) = block(
  spacing: 5pt, ..arguments, grid(columns: (gutter, 1fr), column-gutter: 2mm, margin, body),
)
#let notes(lines) = for each in lines { block(spacing: 5pt, small(inline(each))) }

#let result(it) = beside(
  if it.case != "" {
    grid(columns: (auto, 1fr), column-gutter: 3pt, inset: (top: if it.message == "" { 4pt } else { 0.5pt }),
      badge(it.mark.tone, sign(it.mark)), small(breakable(it.case)))
  },
  breakable: it.notes.len() > 4 or it.notes.flatten().any(each => each.text.len() > 900),
  {
    let ink = if it.mark.tone in ("pass", "waived") { colour.ink } else { colour.at(it.mark.tone) }
    if it.message != "" { block(below: 5pt, text(fill: ink, breakable(it.message))) }
    it.comparisons.map(comparison).join()
    notes(it.notes)
  },
)

#let working(steps) = block(stroke: (left: 1pt + colour.line), inset: (left: 6pt, y: 1pt), spacing: 7pt, {
  set text(size: 8.5pt)
  for step in steps {
    block(spacing: 5pt, sticky: step.cases != (), [#inline(step.content) #h(2mm, weak: true) #quiet(emph(step.meaning))])
    if step.cases != () {
      block(spacing: 4.5pt, inset: (left: 4mm), grid(
        columns: (36mm, 1fr), column-gutter: 2mm, row-gutter: 4.5pt,
        ..step.cases.map(((case, figures)) => (quiet(breakable(case)), inline(figures))).flatten(),
      ))
    }
  }
})

#let rule(it) = {
  block(sticky: true, breakable: false, above: 9pt, below: 7pt, stroke: (top: hairline), inset: (top: 7pt), beside(
    anchored(it.anchor) + mark(it.mark),
    [#bold(it.title) \ #small(quiet[#it.citation · #box(code(it.rule))])],
  ))
  it.results.map(result).join()
  if it.notes != () or it.working != () {
    beside(none, notes(it.notes) + if it.working != () { working(it.working) })
  }
}

#let rule-list(it) = {
  block(sticky: true, above: 9pt, width: 100%, stroke: (top: hairline), inset: (top: 7pt), quiet(bold(it.summary)))
  set text(size: 8pt, fill: colour.quiet)
  grid(columns: (1fr, 1fr), column-gutter: 4mm, row-gutter: 4pt, ..it.groups.map(((reason, names)) => (
    breakable(reason), names.map(name => box(name.rule)).join(", "),
  )).flatten())
}

#let signatures(it) = block(breakable: false, {
  par(it.statement)
  block(above: 12pt, it.decisions.map(each => [#tick-box #h(2pt) #each]).join(h(10mm)))
  grid(
    columns: (gutter, 3fr, 2fr, 3fr), rows: (7mm, 13mm), column-gutter: 5mm, align: bottom,
    stroke: (column, row) => if column > 0 and row > 0 { (bottom: 0.5pt + colour.ink) },
    none, ..it.blanks.map(each => small(quiet(bold(each)))),
    ..it.roles.map(role => (role, it.blanks.map(_ => none))).flatten(),
  )
})

#let layouts = (
  Paragraph: it => block(inline(it.content)),
  Subheading: it => heading(level: 2, bookmarked: false, inline(it.content) + anchored(it.anchor)),
  Bullets: it => text(size: 9pt, list(..it.items.map(inline))),
  Checklist: it => ruled(
    columns: (auto, 1fr), ..it.items.map(each => (tick-box, table.cell(breakable: false, inline(each)))).flatten(),
  ),
  Callout: it => block(fill: colour.panel, radius: 3pt, inset: 8pt, width: 100%, {
    block(sticky: true, bold(it.title)) + list(..it.items.map(inline))
  }),
  Facts: facts, Table: listing, Figures: figures, RuleEntry: rule, RuleList: rule-list, Signatures: signatures,
)

#let section(it) = {
  let title = heading(breakable(it.title)) + anchored(it.anchor)
  if it.mark == none { block(sticky: true, above: 20pt, title) } else {
    block(sticky: true, breakable: false, above: 26pt, stroke: (top: 1.2pt + colour.ink), inset: (top: 8pt), {
      grid(columns: (1fr, auto), column-gutter: 4mm, align: horizon, title, mark(it.mark))
      block(above: 7pt, quiet(breakable(it.subtitle)))
    })
  }
  for each in it.blocks { layouts.at(each.type)(each) }
}

#let conclusion(it) = {
  let ink = colour.at(it.mark.tone)
  block(fill: tint(it.mark.tone), radius: 4pt, inset: 11pt, above: 14pt, width: 100%, grid(
    columns: (auto, 1fr), column-gutter: 9pt,
    circle(radius: 11pt, fill: ink, align(center + horizon, text(size: 13pt, fill: white, sign(it.mark)))),
    {
      block(inset: (top: 5pt), below: 9pt, text(size: 18pt, fill: ink, bold(it.mark.word)))
      par(it.statement)
      list(..it.reservations.map(inline))
    },
  ))
  block(above: 12pt, quiet[Results] + for (each, count) in it.counts {
    let shown = if count == "0" { (..each, tone: "not_applicable") } else { each }
    h(1fr) + box[#mark(shown) #h(1pt) #bold(count)]
  })
}

#let running-title = {
  let letters = report.title.clusters()
  if letters.len() > 60 { letters.slice(0, 59).join() + "…" } else { report.title }
}
#let operators = (name: "New Computer Modern Math", covers: regex("[≤≥≠]"))
#set document(title: report.title, description: report.label)
#set text(font: (operators, ..fonts), size: 10pt, fill: colour.ink, number-width: "tabular", lang: "en")
#set par(leading: 0.55em, spacing: 0.8em)
#set list(spacing: 0.55em, marker: quiet[•])
#set page(paper: "a4", margin: (x: 18mm, top: 18mm, bottom: 22mm), footer: context small(quiet(grid(
  columns: (1fr, auto), column-gutter: 6mm,
  [#running-title · #report.conclusion.mark.word],
  [#report.issue · Page #counter(page).display() of #counter(page).final().first()],
))))
#show heading: set text(weight: "semibold")
#show heading.where(level: 1): set text(size: 14pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading.where(level: 2): set block(above: 14pt, below: 7pt)

#text(size: 8.5pt, tracking: 0.08em, quiet(bold(upper(report.label))))
#block(above: 9pt, text(size: 21pt, bold(breakable(report.title))))
#block(above: 10pt, quiet(report.issue))
#conclusion(report.conclusion)
#for each in report.summary + report.details { section(each) }
#if report.details != () { pagebreak() }
#for each in report.closing { section(each) }
