#let caption(body) = text(size: 9pt, fill: soft, body)

#let identity(digits) = {
  let pitch = calc.min(11.5mm, body-width / digits)
  let row-width = digits * pitch - 2.5mm
  let beside = body-width - row-width - 9mm
  let name-width = if beside < 70mm { body-width } else { beside }
  let name = stack(
    spacing: 2.5mm,
    strong(words.name),
    v(2mm),
    answer-box("name", "name", name-width, 12mm, body: place(
      dx: 3mm, dy: 7.6mm, slot("name", "name", name-width - 6mm),
    )),
  )
  let number = stack(
    spacing: 2.5mm,
    box(width: calc.max(row-width, 75mm))[#strong(words.student_number) #h(1mm) #caption(words.one_digit_each)],
    v(2mm),
    stack(dir: ltr, spacing: 2.5mm, ..range(1, digits + 1).map(n => {
      let id = "student." + str(n)
      let width = pitch - 2.5mm
      answer-box(id, "digit", width, 12mm, body: place(dy: 8.2mm, slot(id, "digit", width)))
    })),
  )
  if beside < 70mm or row-width < 75mm {
    stack(spacing: 7mm, name, number)
  } else {
    grid(columns: (name-width, row-width), column-gutter: 9mm, name, number)
  }
}

#let points-table(points) = {
  let rows = calc.ceil(points.len() / 11)
  let per-row = calc.ceil(points.len() / rows)
  points.chunks(per-row).enumerate().map(((n, chunk)) => piece(above: if n == 0 { 9mm } else { 3mm }, _ => table(
    columns: (34mm,) + ((body-width - 34mm) / per-row,) * chunk.len(),
    rows: (7.5mm, 7.5mm, 10mm),
    inset: (x, _) => (x: if x == 0 { 2mm } else { 0pt }),
    align: (x, _) => horizon + if x == 0 { left } else { center },
    stroke: 0.15mm + soft,
    fill: (_, y) => if y == 0 { luma(240) },
    strong(words.task), ..chunk.map(((task, _)) => strong(task)),
    words.possible, ..chunk.map(((_, worth)) => worth),
    words.earned, ..chunk.map(_ => none),
  )))
}

#let instructions(cover) = {
  let written(body) = text(font: "Libertinus Serif", style: "italic", size: 14pt, body)
  let sample(body) = rect(width: 48mm, height: 9.5mm, stroke: 0.15mm + soft, align(center + horizon, body))
  let sample-tick(body, label) = (
    rect(width: 4.5mm, height: 4.5mm, inset: 0pt, stroke: 0.2mm, body), caption(label),
  )
  let cross = for (from, to) in ((12%, 88%), (88%, 12%)) {
    place(line(start: (from, 12%), end: (to, 88%), stroke: (thickness: 0.4mm, cap: "round")))
  }
  let rows = ()
  if cover.explains_results {
    let struck = strike(stroke: 0.35mm, extent: 1mm, offset: -0.3em, words.example_struck)
    let working = if not cover-only { " " + words.on_working }
    rows.push((words.on_results + working, sample(written(words.example))))
    rows.push((words.on_corrections, sample(written[#struck #h(3mm) #words.example])))
    rows.push((words.on_follow_on, none))
  }
  if cover.explains_ticks {
    rows.push((words.on_ticks, grid(
      columns: (auto, 15mm, auto, auto), column-gutter: 2mm, align: horizon,
      ..sample-tick(cross, words.ticked),
      ..sample-tick(rect(width: 100%, height: 100%, fill: luma(40)), words.taken_back),
    )))
  }
  rows.push((words.on_pens, none))
  rows += cover.notes.map(note => (rich(note), none))
  let heading = piece(above: 9mm, holds: true, _ => text(size: 12pt, strong(words.instructions)))
  (heading,) + rows.enumerate(start: 1).map(((n, (rule, picture))) => piece(
    above: 4mm,
    _ => text(size: 10pt, grid(
      columns: (6mm, 1fr, auto),
      [#n.], rule, if picture != none { pad(left: 6mm, box(width: 48mm, picture)) },
    )),
  ))
}

#let title-block(cover) = {
  for entry in cover.above_title { block(below: 2.5mm, text(size: 11.5pt, fill: soft, entry)) }
  v(3mm)
  par(leading: 0.45em, text(size: if cover.title.len() > 45 { 18pt } else { 21pt }, hyphenate: false, strong(cover.title)))
  v(5mm)
  line(length: 100%, stroke: 0.4mm)
  if cover.facts.len() > 0 {
    v(4mm)
    grid(
      columns: (auto, 1fr), column-gutter: 5mm, row-gutter: 2.5mm,
      ..cover.facts.map(((label, fact)) => (text(fill: soft, label), fact)).flatten(),
    )
  }
  v(9mm)
  identity(cover.digits)
}

#let cover-pieces = (
  piece(_ => title-block(paper.cover)),
  ..points-table(paper.cover.points),
  ..instructions(paper.cover),
)
