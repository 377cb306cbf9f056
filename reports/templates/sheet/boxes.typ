#let outline = 0.25mm + black
#let clear = 4mm // the reader looks this far beyond a box, so nothing is printed there
#let result-size = (width: 74mm, height: 13.5mm)
#let tick-side = 5.5mm

#let rich(pieces) = for piece in pieces {
  if type(piece) == str {
    piece.split("\n").join(linebreak())
  } else if type(piece) == dictionary {
    text(fill: soft, emph(piece.aside))
  } else {
    box(piece)
  }
}

#let probe(..facts) = context {
  let (page, x, y) = here().position()
  [#metadata((page: page, x: x.mm(), y: y.mm(), ..facts.named())) <probe>]
}

#let answer-box(id, kind, width, height, value: none, serves: (), stroke: outline, body: none) = block(
  width: width, height: height, stroke: stroke, spacing: 0pt, breakable: false,
  {
    place(top + left, probe(
      id: id, kind: kind, value: value, serves: serves, width: width.mm(), height: height.mm(),
    ))
    body
  },
)

#let tick(id, value) = answer-box(id, "tick", tick-side, tick-side, value: value)

// Room in a line for what differs from sheet to sheet. It reports its baseline.
#let slot(name, style, width) = box(width: width, height: 0pt, place(
  top + left, probe(slot: name, style: style, width: width.mm()),
))

#let pitch = 5mm
#let dot-row(x, y, width) = place(top + left, dx: x, dy: y, line(
  length: width + 0.1mm,
  stroke: (paint: luma(160), thickness: 0.32mm, cap: "round", dash: (0.01mm, pitch - 0.01mm)),
))

// A dot grid whose rows are as long as `reach` says at their height.
#let dots(height, reach) = for row in range(calc.floor((height - 1mm) / pitch) + 1) {
  let y = 0.5mm + row * pitch
  dot-row(0.3mm, y, reach(y) - 0.3mm)
}

// The paper is a row of pieces: `draw` takes the spare height that the page grants it, `grows` is
// its claim on that height, and a piece that `holds` stays on the page of the next.
// One that `asks` starts a question, and one with a `task` is that task's heading.
#let piece(draw, ..traits) = (
  draw: draw, above: 0mm, grows: 0, holds: false, opens: none, task: none, asks: false,
  ruled-off: false,
) + traits.named()
