// The brief. Each half is made to fit its page, however long the names and reasons are.

#import "blocks.typ": *
#show: report

#let fitted(body) = layout(room => {
  let at(factor) = block(width: room.width / factor, body)
  let factor = 1.0
  while factor > 0.5 and measure(at(factor)).height * factor > room.height { factor -= 0.03 }
  scale(factor * 100%, reflow: true, at(factor))
})

#fitted({
  grid(
    columns: (auto, 1fr, auto), align: horizon, column-gutter: if doc.logo == none { 0pt } else { 10pt },
    if doc.logo != none { image(doc.logo, height: 18mm, width: 26mm, fit: "contain") },
    {
      if doc.office != "" { block(below: 4pt, text(doc.office, 11pt, weight: 700)) }
      block(below: 4pt, text(doc.title, 17pt, weight: 700, fill: accent))
      text(doc.subject, 10pt)
    },
    text(doc.date, fill: muted),
  )
  line(length: 100%, stroke: 1.2pt + accent)
  grid(columns: (1fr,) * 4, gutter: 6pt, inset: 8pt, fill: rgb("#eef3f4"), ..doc.figures.enumerate().map(((index, (figure, name, detail))) => {
    block(below: 2pt, text(figure, 21pt, weight: 700, fill: if index < 2 { tones.very_high } else { accent }))
    block(below: 2pt, strong(name))
    text(detail, 8pt, fill: muted)
  }))
  blocks(doc.first)
})
#pagebreak(weak: true)
#fitted(blocks(doc.second))
