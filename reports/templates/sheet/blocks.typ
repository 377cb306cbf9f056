#let indent = 9mm
#let inner-width = body-width - indent

#let task-heading(it) = piece(
  above: 8mm, holds: true, opens: if it.new_page { "page" } else { "task" }, task: it.number,
  _ => block(width: 100%, stroke: (bottom: 0.3mm), inset: (bottom: 2.2mm), grid(
    columns: (auto, 1fr, auto), column-gutter: 4mm,
    text(size: 13pt, strong[#words.task #it.number]),
    text(size: 13pt, rich(it.title)),
    text(size: 13pt)[#box(height: 0.683em)#text(size: 10.5pt, it.points)],
  )),
)

#let paragraph(it) = piece(above: if it.ruled_off { 7mm } else { 4mm }, holds: true, ruled-off: it.ruled_off, asks: it.lead not in (none, ""), _ => {
  if it.lead == none { return par(justify: true, rich(it.text)) }
  grid(
    columns: (indent, 1fr, auto),
    strong(it.lead), rich(it.text),
    if it.points != "" { pad(left: 5mm, text(fill: soft, it.points)) },
  )
})

#let fitted(it, room) = context {
  let natural = measure(image(it.file))
  let width = if it.width_mm == none { calc.min(natural.width, 120mm) } else { it.width_mm * 1mm }
  let tallest = if it.width_mm == none { 90mm } else { 180mm }
  let width = calc.min(width, room, natural.width * (tallest / natural.height))
  align(center, stack(
    spacing: 2.5mm, image(it.file, width: width), ..if it.caption != () { (caption(rich(it.caption)),) },
  ))
}

#let picture(it) = piece(above: 4mm, holds: true, _ => fitted(it, body-width))

#let givens(it) = piece(above: 3.5mm, holds: true, _ => context {
  let value(line) = if line.slot == none { line.values.first() } else {
    slot(line.slot, "given", calc.max(..line.values.map(value => measure(value).width)) + 1mm)
  }
  let strut = box(height: 3.4mm)
  let equation(line) = ([#strut#line.symbol], [#strut#box[#h(0.28em)$=$#h(0.28em)#value(line)]])
  let title = [#strut#strong(words.given)]
  let room = body-width - 6mm - measure(title).width - 5mm
  let in-columns(count, column) = it.lines.chunks(calc.ceil(it.lines.len() / count)).map(column)
  let plain(lines) = grid(
    columns: 2, row-gutter: 1.7mm, align: (right, left), ..lines.map(equation).flatten(),
  )
  let labelled(lines) = grid(
    columns: 3, row-gutter: 1.7mm, align: (left, right, left),
    ..lines.map(line => (
      pad(right: 2.5mm, par(leading: 0.4em, hanging-indent: 2mm)[#strut#text(size: 9.5pt, rich(line.label))]),
      ..equation(line),
    )).flatten(),
  )
  let has-labels = it.lines.any(line => line.label != ())
  let arranged(count) = {
    let columns = in-columns(count, if has-labels { labelled } else { plain })
    grid(columns: columns.len(), column-gutter: 9mm, ..columns)
  }
  let most = if not has-labels { 6 } else if it.lines.len() <= 6 { 2 } else { 1 }
  let count = range(calc.min(most, it.lines.len()), 1, step: -1).find(count => (
    measure(arranged(count)).width <= room
  ))
  block(width: 100%, fill: luma(243), inset: (x: 3mm, top: 1.8mm, bottom: 2.8mm), {
    if count == none and has-labels and it.lines.len() > 3 {
      // Two columns still, with the whole width, and labels that wrap.
      stack(spacing: 1.7mm, title, grid(columns: (1fr, 1fr), column-gutter: 5mm, ..in-columns(2, labelled)))
    } else {
      grid(columns: (auto, 1fr), column-gutter: 5mm, title, arranged(if count == none { 1 } else { count }))
    }
  })
})

#let labelled-tick(id, it) = grid(
  columns: (auto, auto), column-gutter: 3mm, align: horizon, tick(id, it.value), rich(it.text),
)

// The grid fills the piece but for its bottom right corner, where the answer stands.
#let calculation(it) = {
  let is-verdict = it.ticks != ()
  let answer-height = if is-verdict { 7mm } else { result-size.height }
  let asked-for = if it.room_mm == none { 0mm } else { calc.min(it.room_mm * 1mm, 200mm) }
  let answer = if is-verdict {
    block(width: result-size.width, height: answer-height, align(horizon, stack(
      dir: ltr, spacing: 12mm, ..it.ticks.map(option => labelled-tick(it.id, option)),
    )))
  } else {
    grid(
      columns: 2, column-gutter: clear, align: horizon,
      if it.symbol != none { shrink-to(40mm)[#it.symbol $=$] },
      answer-box(it.id, it.box, result-size.width, result-size.height),
    )
  }
  let working(name, width, height) = answer-box(
    it.id + name, "working", width, height, serves: (it.id,), stroke: none,
  )
  piece(above: clear, grows: if is-verdict { 0.25 } else { 1 }, spare => context {
    let height = calc.max(answer-height, asked-for) + spare
    let taken = calc.max(measure(answer).width, result-size.width + 20mm)
    let beside = inner-width - taken - 2mm
    let over = height - answer-height - clear - 0.5mm
    pad(left: indent, block(width: 100%, height: height, {
      dots(height, y => if y < over and over > pitch { inner-width } else { beside })
      place(top + left, working(".working", beside, height))
      if over > pitch { place(top + right, working(".working.2", inner-width - beside, over)) }
      place(bottom + right, answer)
    }))
    if it.note != () { v(clear + 0.5mm) + align(right, text(size: 9.5pt, rich(it.note))) }
  })
}

#let options(it) = piece(above: clear, holds: it.has_reason, _ => context {
  let entries = it.ticks.map(option => labelled-tick(it.id, option))
  let widest = calc.max(..entries.map(entry => measure(entry).width)) + 8mm
  let columns = if widest * entries.len() <= inner-width { entries.len() } else { 1 }
  pad(left: indent, grid(
    columns: (calc.min(calc.max(widest, 26mm), inner-width / columns),) * columns,
    row-gutter: 3.5mm, ..entries,
  ))
})

#let tick-table(it) = piece(above: clear, _ => context {
  let widest = calc.max(..it.rows.map(row => measure(rich(row.text)).width)) + 4mm
  let first = calc.max(calc.min(widest, 65mm, inner-width - it.columns.len() * 11mm), 20mm)
  let width = calc.min((inner-width - first) / it.columns.len(), 42mm)
  let head(column) = {
    let body = text(size: 9.5pt, rich(column.text))
    if width >= 17mm or measure(body).width < width - 2mm { return text(hyphenate: true, body) }
    rotate(-90deg, reflow: true, box(width: calc.min(measure(body).width + 1mm, 40mm), align(left, body)))
  }
  pad(left: indent, table(
    columns: (first,) + (width,) * it.columns.len(),
    inset: (x, y) => (x: if x == 0 { 0mm } else { 1mm }, y: if y == 0 { 2mm } else { 2.75mm }),
    align: (x, y) => (if x == 0 { left } else { center }) + (if y == 0 { bottom } else { horizon }),
    stroke: (_, y) => (bottom: if y == 0 { 0.2mm + black } else if y < it.rows.len() { 0.1mm + luma(190) }),
    none, ..it.columns.map(head),
    ..it.rows.map(row => (
      rich(row.text), ..it.columns.map(column => tick(it.id, row.value + column.value)),
    )).flatten(),
  ))
})

#let field(it) = {
  let grows = (drawing: 2, words: 0.4).at(it.box, default: 0)
  piece(above: clear + 0.5mm, grows: grows, spare => context {
    let drawn-on = if it.picture != none { pad(clear, fitted(it.picture, inner-width - 2 * clear)) }
    let height = calc.min(measure(drawn-on).height + it.height_mm * 1mm + spare, 215mm)
    if grows == 0 {
      let width = if it.box == "formula" { 120mm } else { result-size.width }
      return align(right, grid(
        columns: 2, column-gutter: clear, align: horizon,
        rich(it.label), answer-box(it.id, it.box, width, height),
      ))
    }
    pad(left: indent, stack(
      spacing: clear,
      ..if it.label != () { (rich(it.label),) },
      answer-box(it.id, it.box, inner-width, height, body: drawn-on),
    ))
  })
}

#let pieces = cover-pieces + paper.blocks.map(it => (
  heading: task-heading, paragraph: paragraph, picture: picture, givens: givens,
  calculation: calculation, options: options, tick-table: tick-table, field: field,
).at(it.kind)(it))
