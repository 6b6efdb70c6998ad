// The parts of a line.
#let code(it) = text(font: "DejaVu Sans Mono", size: 0.87em, it.replace(" ", "\u{a0}"))
#let ty(it) = it
#let var(it) = text(style: "italic", it)
#let low(it) = sub(typographic: false, size: 0.72em, baseline: 0.25em, it)
#let bar(it) = overline(offset: -0.8em, it)
#let aside(it) = text(fill: luma(35%), it)
#let fault(it) = text(fill: rgb("#b3201a"), it)
#let elided = aside("…")
#let say(..parts) = parts.pos().join()
#let lines(..each) = stack(..each.pos())
#let styled(it) = {
  // New Computer Modern's underscore is so long that it reads as two.
  let underscore = (name: "Libertinus Serif", covers: regex("_"))
  set text(
    font: (underscore, "New Computer Modern", "New Computer Modern Math"), size: 9pt,
    top-edge: 0.85em, bottom-edge: -0.3em, ligatures: false, hyphenate: false,
  )
  set par(justify: false, first-line-indent: 0pt, leading: 0.1em)
  it
}

// A proof has a size, a bottom line from `start` to `end`, and parts that are placed from its
// lower left corner. They are in one flat list, since Typst limits how deeply boxes nest.
#let hypo(body) = {
  let (width, height) = measure(body)
  (width: width, height: height, start: 0pt, end: width, parts: ((0pt, 0pt, box(width: width, body)),))
}
#let moved(proof, dx, dy) = proof.parts.map(((x, y, body)) => (x + dx, y + dy, body))
#let beside(..proofs) = {
  let row = (width: 0pt, height: 0pt, start: 0pt, end: 0pt, parts: ())
  for (index, proof) in proofs.pos().enumerate() {
    let x = if index == 0 { 0pt } else { row.width + 14pt }
    row = (
      width: x + proof.width, height: calc.max(row.height, proof.height),
      start: if index == 0 { proof.start } else { row.start }, end: x + proof.end,
      parts: row.parts + moved(proof, x, 0pt),
    )
  }
  row
}
#let rows(..each) = {
  let (width, height, parts) = (0pt, -8pt, ())
  for row in each.pos().rev() {
    parts = moved(row, 6pt, height + 8pt) + parts
    (width, height) = (calc.max(width, 6pt + row.width), height + 8pt + row.height)
  }
  parts.push((0pt, 0pt, line(angle: 90deg, length: height, stroke: 0.4pt)))
  (width: width, height: height, start: 0pt, end: width, parts: parts)
}
#let strokes = (
  solid: 0.4pt, double: 0.4pt, thick: 1.2pt + rgb("#b3201a"),
  dashed: (thickness: 0.5pt, dash: "densely-dashed", paint: rgb("#b3201a")),
  dotted: (thickness: 0.6pt, dash: "dotted"),
)
#let infer(name: [], style: "solid", conclusion, ..premises) = {
  let (above, below, name) = (beside(..premises), hypo(conclusion), hypo(text(size: 8pt, name)))
  let length = calc.max(above.end - above.start, below.width)
  let shift = calc.max(0pt, (length - above.start - above.end) / 2)
  let (x, y) = (shift + (above.start + above.end - length) / 2, below.height + 2pt)
  let start = x + (length - below.width) / 2
  let offsets = if style == "double" { (-0.7pt, 0.7pt) } else { (0pt,) }
  let bars = offsets.map(dy => (x, y + dy, line(length: length, stroke: strokes.at(style))))
  (
    width: calc.max(shift + above.width, x + length + 4pt + name.width),
    height: y + calc.max(2pt + above.height, name.height / 2),
    start: start, end: start + below.width,
    parts: moved(above, shift, y + 2pt) + bars + moved(name, x + length + 4pt, y - name.height / 2)
      + moved(below, start, 0pt),
  )
}

// A tree, after its name if it has one. It shrinks if the text is too narrow for it.
#let tree(name: none, proof) = styled(align(center, block(breakable: false, above: 22pt, below: 12pt, layout(room => {
  let (width, height, parts, ..) = proof()
  let body = box(width: width, height: height, for (x, y, part) in parts { place(bottom + left, dx: x, dy: -y, part) })
  if width > room.width { body = box(scale(room.width / width * 100%, reflow: true, body)) }
  if name == none { body }
  else if width + measure(name).width + 9pt > room.width { stack(align(left, name), body) }
  else { grid(columns: 2, column-gutter: 9pt, align: bottom, name, body) }
}))))
// A message or a definition.
#let note(..parts) = styled(block(spacing: 4pt, par(hanging-indent: 2em, parts.pos().join(" "))))
