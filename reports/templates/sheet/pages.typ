// Pieces are dealt onto pages here, not by Typst's flow, so that the room left over on a page can
// go to the working.
#let most-spare = 75mm

// A span is a row of pieces, known by its ends and its height.
#let span(pieces) = (
  first: pieces.first().index, last: pieces.last().index,
  above: pieces.first().above, opens: pieces.first().opens,
  height: pieces.map(it => it.above + it.height).sum() - pieces.first().above,
)

// Pieces that hold together. A run that no page can take is cut before its question if it has one.
#let runs(pieces) = {
  let (done, run) = ((), ())
  for it in pieces {
    if it.opens != none and run != () { done.push(span(run)); run = () }
    run.push(it)
    while run.len() > 1 and span(run).height > body-height {
      let question = run.position(it => it.asks)
      let cut = if question in (none, 0) { run.len() - 1 } else { question }
      done.push(span(run.slice(0, cut)))
      run = run.slice(cut)
    }
    if not it.holds { done.push(span(run)); run = () }
  }
  if run == () { done } else { done + (span(run),) }
}

#let deal(runs, breaks) = {
  let pages = ()
  for run in runs {
    let fresh = pages == () or run.first in breaks or run.opens == "page"
    if fresh or pages.last().height + run.above + run.height > body-height {
      pages.push(run)
    } else {
      pages.last().height += run.above + run.height
      pages.last().last = run.last
    }
  }
  pages
}

// A task starts on a new page wherever that costs no paper.
#let paginate(pieces) = {
  let runs = runs(pieces)
  let fewest = deal(runs, ()).len()
  if paper.even_pages and calc.odd(fewest) { fewest += 1 }
  let breaks = ()
  for run in runs.rev().filter(run => run.opens == "task") {
    let pages = deal(runs, breaks + (run.first,))
    let left-behind = pages.find(page => page.last == run.first - 1)
    if pages.len() <= fewest and left-behind.height > 0.45 * body-height { breaks.push(run.first) }
  }
  deal(runs, breaks)
}

#let spare-page = piece(opens: "page", _ => {
  caption(words.spare_room)
  v(clear)
  let height = body-height - 12mm
  answer-box("working", "working", body-width, height, stroke: none, body: dots(height, _ => body-width))
})

#let in-margin((x, y, width, height), body) = place(
  top + left, dx: x * 1mm, dy: y * 1mm,
  block(width: width * 1mm, height: height * 1mm, text(size: 9pt, fill: soft, body)),
)

#let margins(number, count) = {
  let half = frame.header_mm.at(2) * 0.5mm
  if number > 1 {
    in-margin(frame.header_mm, pad(top: 1.6mm, grid(
      columns: (half, half),
      block(width: half - 4mm, height: 8.5mm, outset: (top: 1mm), clip: true, paper.cover.title),
      [#box(height: 0.683em)#slot("header", "header", half)],
    )))
  }
  in-margin(frame.footer_mm, place(
    bottom + left, dx: page-width / 2 - frame.footer_mm.at(0) * 1mm - 40mm, dy: -1.6mm,
    box(width: 80mm, align(center)[
      #words.page #number #words.of #count
      #if paper.even_pages and calc.odd(number) [· #words.turn_over]
    ]),
  ))
}

#set document(title: paper.cover.title)
#set text(lang: paper.language)
#set par(leading: 0.6em, spacing: 0pt)
#set block(spacing: 0pt)
#set page(
  width: page-width, height: page-height,
  margin: (x: frame.side_mm * 1mm, top: frame.top_mm * 1mm, bottom: frame.bottom_mm * 1mm),
)

#context {
  let measured = pieces.enumerate().map(((index, it)) => (
    index: index, above: it.above, holds: it.holds, opens: it.opens, asks: it.asks,
    height: measure((it.draw)(0mm), width: body-width).height,
  ))
  for it in measured.filter(it => it.height > body-height) {
    probe(too_tall: calc.max(it.index + 1 - cover-pieces.len(), 0))
  }
  let pages = paginate(measured).map(span => (pieces.slice(span.first, span.last + 1), span.height))
  if paper.even_pages and calc.odd(pages.len()) { pages.push(((spare-page,), body-height)) }
  let task = none
  for (number, (pieces, filled)) in pages.enumerate(start: 1) {
    let claims = pieces.map(it => it.grows).sum()
    let left-over = calc.max(body-height - filled - 0.5mm, 0mm)
    let share = if claims > 0 { calc.min(left-over / claims, most-spare) } else { 0mm }
    page(background: if not cover-only { margins(number, pages.len()) }, {
      if task != none and pieces.first().opens == none {
        place(dy: -5mm, caption(strong[#words.task #task, #words.continued]))
      }
      for (n, it) in pieces.enumerate() {
        if it.task != none { task = it.task }
        if n > 0 { v(it.above) }
        if n > 0 and it.ruled-off { place(dy: -2.4mm, line(length: 100%, stroke: 0.12mm + luma(190))) }
        block(width: 100%, breakable: false, (it.draw)(share * it.grows))
      }
    })
  }
}
