// The look of every report, and the blocks that app/formats/pdf/documents.py describes.

#let doc = json("document.json")
#let accent = rgb("#0f4c5c")
#let muted = rgb("#4b5a66")
#let rule = 0.5pt + rgb("#b9c3ca")
#let tones = (
  very_high: rgb("#8f1230"), high: rgb("#b8400b"), moderate: rgb("#7a5a00"), low: rgb("#1f7a55"),
  undetermined: muted, closed: muted,
  non_compliant: rgb("#a3152f"), compliant: rgb("#1f7a55"), stale: rgb("#7a5a00"), open: rgb("#7a5a00"),
  incomplete: rgb("#7a5a00"), aside: muted, muted: muted,
)

#let report(body) = {
  set document(title: doc.title)
  set text(font: ("Vazirmatn", "Libertinus Serif", "New Computer Modern Math"), size: 9pt, lang: doc.language, top-edge: 0.85em, bottom-edge: -0.3em)
  set par(leading: 0.4em, spacing: 0.8em)
  set page(paper: "a4", margin: (x: 15mm, top: 16mm, bottom: 21mm), header: text(doc.header, 8pt, fill: muted), footer-descent: 20%, footer: context {
    set text(7pt, fill: muted)
    grid(
      columns: (1fr, auto), inset: (top: 3pt), stroke: (top: rule),
      doc.footer, counter(page).display(both: true, (..numbers) => {
        let (digits, of) = if doc.language == "fa" { ("۱", " از ") } else { ("1", " of ") }
        numbers.pos().map(number => numbering(digits, number)).join(of)
      }),
    )
  })
  set table(stroke: rule, inset: (x: 4pt, y: 3pt))
  show heading: set text(fill: accent)
  show heading.where(level: 1): set text(13pt)
  show heading.where(level: 2): set text(10.5pt)
  body
}

// A layout of app/formats/pdf/mathematics.py.
#let formula(layout) = {
  let (kind, ..parts) = layout
  let part(index) = formula(parts.at(index))
  let lowered(base) = if parts.at(1) == "" { base } else { math.attach(base, b: math.upright(parts.at(1))) }
  let signs = ("+": $+$, "−": $-$, "×": $times$, "·": $dot$, ",": $,$)
  if kind == "number" { math.upright(parts.at(0)) }
  if kind == "unit" and parts.at(0) != "" { $space$; math.upright(parts.at(0)) }
  if kind == "symbol" { lowered(math.italic(parts.at(0))) }
  if kind == "word" { lowered(math.upright(parts.at(0))) }
  if kind == "sign" { signs.at(parts.at(0)) }
  if kind == "row" { parts.map(formula).join() }
  if kind == "brackets" { $(#part(0))$ }
  if kind == "fraction" { math.frac(part(0), part(1)) }
  if kind == "power" { math.attach(part(0), t: part(1)) }
  if kind == "root" { math.sqrt(part(0)) }
}

// A long equation wraps at its equals signs.
#let equation(sides) = align(left, {
  set text(dir: ltr, lang: "en", top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0.7em)
  let set-out = sides.map(formula)
  (box($display(#set-out.at(0))$), ..set-out.slice(1).map(side => box($display(= #side)$))).join(" ")
})

#let cell(one) = {
  if "sides" in one { return pad(y: 1.5pt, equation(one.sides)) }
  let main = text(one.text, fill: tones.at(one.tone, default: black), weight: if one.bold { 700 } else { 400 })
  if one.ltr { align(left, text(dir: ltr, lang: "en", main)) } else { main }
  for note in one.notes { linebreak(); text(note, 8pt, fill: muted) }
}

#let picture(one, height) = block(breakable: false, width: 100%, {
  block(width: 100%, height: height, spacing: 3pt, for layer in one.layers {
    place(center + horizon, image(layer, width: 100%, height: height, fit: "contain"))
  })
  if one.caption != "" { align(center, text(one.caption, 8pt, fill: muted)) }
})

#let signature(lines) = block(breakable: false, above: 1.5em, table(
  columns: lines.map(_ => 1fr), rows: 30mm, ..lines.map(cell),
))

#let blocks(all) = for (index, one) in all.enumerate() {
  let has_photos = index + 1 < all.len() and all.at(index + 1).type == "figures"
  if one.type == "heading" { heading(level: one.level, one.text) }
  if one.type == "paragraph" { block(width: 100%, sticky: has_photos, cell(one)) }
  if one.type == "page" { pagebreak(weak: true) }
  if one.type == "signature" { signature(one.cells) }
  if one.type == "figures" {
    grid(columns: (1fr,) * one.columns, gutter: 8pt, ..one.pictures.map(each => picture(each, one.height * 1mm)))
  }
  if one.type == "table" {
    // A short row stays on one page; a long remark may run on.
    let whole(each) = table.cell(breakable: (each.text, ..each.notes).join().len() > 1500, cell(each))
    let drawn = table(
      align: if one.rows.any(row => "sides" in row.at(0)) { horizon } else { auto },
      columns: one.widths.map(width => width * 1fr),
      ..if one.header.len() > 0 { (table.header(..one.header.map(name => table.cell(fill: rgb("#e9eff1"), strong(name)))),) },
      ..one.rows.flatten().map(whole),
    )
    if one.at("is_kept_whole", default: false) { block(breakable: false, drawn) } else { drawn }
  }
}
