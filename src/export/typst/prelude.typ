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
  set text(
    font: ("New Computer Modern", "New Computer Modern Math"), size: 9pt,
    top-edge: 0.85em, bottom-edge: -0.3em, ligatures: false, hyphenate: false,
  )
  set par(justify: false, first-line-indent: 0pt, leading: 0.1em)
  it
}

// A proof is its body and where its bottom line starts and ends. These need a context.
#let hypo(it) = {
  let width = measure(it).width
  (body: box(width: width, align(left, it)), width: width, start: 0pt, end: width)
}
#let beside(..proofs) = {
  let (all, gap) = (proofs.pos(), 14pt)
  if all.len() == 0 { return hypo([]) }
  let body = grid(columns: all.map(it => it.width), column-gutter: gap, align: bottom, ..all.map(it => it.body))
  let width = all.map(it => it.width + gap).sum() - gap
  (body: body, width: width, start: all.first().start, end: width - all.last().width + all.last().end)
}
#let rows(..each) = hypo(box(
  stroke: (left: 0.4pt), inset: (left: 6pt), stack(spacing: 6pt, ..each.pos().map(it => it.body)),
))
#let bar-of(style, length) = {
  let stroke = (
    solid: 0.4pt, double: 0.4pt, thick: 1.2pt + rgb("#b3201a"),
    dashed: (thickness: 0.5pt, dash: "densely-dashed", paint: rgb("#b3201a")),
    dotted: (thickness: 0.6pt, dash: "dotted"),
  ).at(style)
  stack(spacing: 1.2pt, ..(line(length: length, stroke: stroke),) * if style == "double" { 2 } else { 1 })
}
#let infer(name: [], style: "solid", conclusion, ..premises) = {
  let (above, below, name) = (beside(..premises), hypo(conclusion), hypo(text(size: 8pt, name)))
  let length = calc.max(above.end - above.start, below.width)
  let shift = calc.max(0pt, (length - above.start - above.end) / 2)
  let x = shift + (above.start + above.end - length) / 2
  let start = x + (length - below.width) / 2
  let width = calc.max(shift + above.width, x + length + 4pt + name.width)
  let beyond = place(left + horizon, dx: length + 4pt, name.body)
  let body = box(width: width, stack(
    spacing: 2pt,
    pad(left: shift, above.body),
    pad(left: x, box(width: length, { bar-of(style, length); beyond })),
    pad(left: start, below.body),
  ))
  (body: body, width: width, start: start, end: start + below.width)
}

// A tree, after its name if it has one. It shrinks if the text is too narrow for it.
#let tree(name: none, proof) = styled(block(width: 100%, breakable: false, spacing: 16pt, layout(room => {
  let (body, width, ..) = proof()
  let body = align(left, body)
  if width > room.width { body = scale(room.width / width * 100%, reflow: true, box(width: width, body)) }
  if name == none { align(center, box(body)) }
  else if width + measure(name).width + 9pt > room.width { stack(name, align(center, box(body))) }
  else { align(center, grid(columns: 2, column-gutter: 9pt, align: bottom, name, box(body))) }
})))
// A message or a definition.
#let note(..parts) = styled(block(spacing: 4pt, par(hanging-indent: 2em, parts.pos().join(" "))))
