// A campaign's report: the shared blocks, and its charts.

#import "blocks.typ": *
#show: report

#let fills = (
  very_high: rgb("#8f1230"), high: rgb("#c8480f"), moderate: rgb("#f0bd3a"), undetermined: rgb("#66747f"),
  low: rgb("#1f7a55"), closed: rgb("#d9e0e4"), plain: accent,
)

#let histogram(one) = block(width: 100%, inset: (left: 9mm, right: 3mm, y: 6mm), block(width: 100%, height: 42mm, stroke: (y: rule), {
  set text(8pt, dir: ltr, fill: muted)
  let label(x, dy, body) = place(top + left, dx: x * 100% - 10mm, dy: dy, box(width: 20mm, align(center, body)))
  for (x, from, height, band) in one.bars {
    place(bottom + left, dx: x * 100%, dy: -from * 100%, rect(width: one.bar * 100%, height: height * 100%, fill: fills.at(band)))
  }
  for (x, name) in one.ticks { label(x, 100% + 1mm, name) }
  for (x, name) in one.lines {
    place(top + left, dx: x * 100%, line(angle: 90deg, length: 42mm, stroke: (dash: "dashed", thickness: 0.8pt)))
    label(x, -5mm, strong(name))
  }
  label(-0.03, -2mm, one.top)
}))

#let bars(one) = {
  set text(8pt)
  grid(columns: (1fr, 1fr), gutter: 14pt, ..one.charts.map(chart => block(breakable: false, {
    heading(level: 2, chart.title)
    grid(columns: (1.1fr, 1fr, auto), gutter: 3pt, align: horizon, ..chart.bars.map(((name, total, segments)) => (
      name,
      grid(columns: segments.map(each => each.at(3) * 1%), rows: 8pt, fill: (x, _) => fills.at(segments.at(x).at(0)), ..segments.map(_ => [])),
      total,
    )).flatten())
    text(7pt, chart.legend.map(((level, name)) => box[#box(width: 6pt, height: 6pt, fill: fills.at(level)) #name]).join([ #h(6pt)]))
  })))
}

#for one in doc.blocks {
  if one.type == "histogram" { histogram(one) } else if one.type == "bars" { bars(one) } else { blocks((one,)) }
}
