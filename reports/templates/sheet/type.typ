// What the paper and the stamps on it share.
#let soft = luma(80)
#set text(font: "New Computer Modern", size: 10.5pt)

#let shrink-to(width, body) = context {
  let natural = measure(body).width
  let factor = if natural > width { width / natural } else { 1 }
  text(size: factor * 1em, box(width: natural * factor + 1mm, body))
}
