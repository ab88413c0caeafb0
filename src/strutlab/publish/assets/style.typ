// How sheets and handouts look as PDF.

#let whole(title, width, height, margin, count, gutter, size, body) = {
  set document(title: title, date: none)
  set page(width: width, height: height, margin: margin, columns: count, numbering: "1")
  set columns(gutter: gutter)
  set text(font: ("New Computer Modern", "Libertinus Serif"), size: size, lang: "en", region: "gb")
  set par(leading: 0.55em, spacing: 0.9em)
  set math.cases(gap: 0.5em)
  show math.cases: it => { show math.frac: math.display; it }
  set enum(spacing: 1.1em)
  show heading: it => block(
    width: 100%, above: 1.2em, below: 0.6em, inset: (bottom: 0.35em), stroke: (bottom: 0.5pt), sticky: true,
    text(size: size + 2.5pt, it.body),
  )
  place(top + left, scope: "parent", float: true, clearance: 1.6em, text(size: 16pt, weight: "bold", ligatures: false, title))
  body
}

// Shrink a box that is wider than the line.
#let fit(body) = box(layout(space => {
  let width = measure(body).width
  if width > space.width { scale(99.9% * (space.width / width), reflow: true, box(width: width, body)) } else { body }
}))

// An equation set like a display, in a box that keeps its baseline.
#let formula(equation) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  box(math.equation(math.display(equation.body)))
}

#let shown(body) = block(width: 100%, above: 0.9em, below: 0.9em, align(center, fit(body)))

#let gap(height) = block(
  width: 100%, height: height, above: 0pt, breakable: false, stroke: (bottom: (thickness: 0.5pt, dash: "dotted")),
)

#let step(words, parts) = block(sticky: parts.len() > 0, words) + parts.join()

#let entry(name, validity, parts) = block(breakable: false, sticky: name == "", spacing: 0.9em, width: 100%, layout(space => {
  let lead = if name != "" { strong(name + ".") + " " } + if validity != none { text(0.89em, validity) }
  if lead != none { block(below: 0.55em, lead) }
  let fits(body) = measure(body).width <= space.width
  let fitted = parts.map(((words, equation)) => {
    let together = (words, equation).filter(each => each != none).join(h(0.6em))
    if fits(together) { box(together) } else if words == none { fit(equation) } else { words + linebreak() + fit(equation) }
  })
  if parts.len() > 0 { par(fitted.join(h(1.5em, weak: true) + sym.zws)) }
}))

#let cases-table(cell, cases) = {
  let rows = array.zip(..cases).filter(row => row.any(each => each != none))
  let aligned = (_, row) => center + if row < rows.len() - cases.first().len() + 2 { top } else { horizon }
  align(center, fit(grid(columns: (cell,) * cases.len(), inset: (x: 1pt), row-gutter: 0.6em, align: aligned, ..rows.flatten())))
}

#let ruled(sides, padding, cells) = text(0.89em, table(
  columns: sides.len(), align: sides.map(side => side + horizon), stroke: none, inset: (x: 0.55em, y: padding),
  table.hline(stroke: 0.6pt), ..cells.slice(0, sides.len()), table.hline(stroke: 0.3pt),
  ..cells.slice(sides.len()), table.hline(stroke: 0.6pt),
))

#let named-table(name, body) = block(breakable: false, above: 1em, if name != "" { block(below: 0.5em, strong(name)) } + fit(body))

#let key(symbols) = block(width: 100%, fill: luma(244), inset: 0.5em, text(0.82em, {
  strong("Key.") + " " + symbols.map(((letter, meaning)) => letter + sym.space.nobreak + meaning).join("; ") + "."
}))
