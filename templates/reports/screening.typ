// Page one follows the publication's visual evaluation sheet; the rest is blocks.

#import "blocks.typ": *
#show: report
#let form = doc.form

#let circled(body) = box(stroke: 1.1pt + rgb("#a3152f"), radius: 1em, outset: (x: 5pt, y: 0.8pt), strong(body))
#let labelled(one) = [#text(one.label + ": ", 7.5pt, fill: muted)#one.value]
#let option(one) = box[#box(width: 7pt, height: 7pt, stroke: 0.6pt, fill: if one.chosen { accent }) #if one.chosen { strong(one.label) } else { one.label }]
#let framed(one, height) = if one.layers.len() > 0 { picture(one, height) } else {
  block(width: 100%, height: height, align(center + horizon, text(one.caption, fill: muted)))
}

#let first-page = {
  set text(8.5pt)
  set block(spacing: 5pt)
  align(center)[#text(doc.title, 13pt, weight: 700, fill: accent) \ #text(form.subtitle, 8pt, fill: muted)]
  table(
    columns: (1fr, 72mm), inset: 4pt,
    grid(columns: (1fr, 1fr), gutter: 4pt, ..form.identity.map(one => grid.cell(colspan: one.span, labelled(one)))),
    framed(form.photo, 56mm),
    grid(columns: 1, row-gutter: 5pt, ..form.options.map(group => [
      #text(group.label, 7.5pt, fill: muted) \ #group.choices.map(option).join(h(9pt))
    ])),
    grid(columns: form.sketches.map(_ => 1fr), ..form.sketches.map(one => framed(one, 46mm))),
  )
  if form.scores.len() > 0 { table(
    columns: (auto,) + (1fr,) * (form.scores.at(0).len() - 1), inset: (x: 3pt, y: 2.2pt),
    align: (x, y) => horizon + if x == 0 { start } else { center },
    fill: (x, y) => if y == 0 { rgb("#e9eff1") },
    ..form.scores.flatten().map(one => if one.circled { circled(one.text) } else { one.text }),
  ) }
  table(
    columns: (1.2fr, 1fr, 1fr), inset: 5pt,
    ..form.result.map(cell),
    table.cell(colspan: 3, labelled(form.remarks)),
  )
  table(columns: (1fr, 1fr), rows: 15mm, ..form.signature.map(cell))
}

// Whatever the answers' length, the sheet stays one page.
#layout(room => {
  let sheet = block(width: room.width, first-page)
  let factor = calc.min(1, (room.height - 2pt) / measure(sheet).height)
  align(center, scale(factor * 100%, reflow: true, box(align(start, sheet))))
})
#pagebreak()
#blocks(doc.blocks)
