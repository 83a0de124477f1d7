# What each calculation is given. The API and the field form both follow from this.

# Each unit's size in its dimension's first unit.
units:
  length: {mm: 1, cm: 10, m: 1000}
  area: {mm²: 1, cm²: 100, m²: 1000000}
  inertia: {mm⁴: 1, cm⁴: 10000}
  force: {kN: 1, tf: 9.80665, kgf: 0.00980665}
  stress: {MPa: 1, kgf/cm²: 0.0980665}
  moment: {kN·m: 1, tf·m: 9.80665}

# As in form.yaml, and:
#   name        its name in the API, if not its id
#   unit        of the API, and of `range` and `default`; `shown` is the one that the form starts with
#   each        a list: a value for each storey, wall or cell; the input that `counts` them gives their number
#   scope       one value for each direction (the default), for the building, or for each component
#   answer      on a screening it is this field, and is not asked again
#   carried     on a screening it follows from the checklist or an earlier calculation
#   optional    the calculation itself says when it is needed; `when` says when the form shows it
#   or_else     optional, if this other input is given
#   takes_zero  it need not be positive
#   fold        the heading, in wording.yaml, under which the form folds it away
inputs:
  storey_heights_m:
    {label: [Storey height, ارتفاع طبقه], unit: m, range: [1, 100], each: storey, scope: building}
  floor_weights_kn:
    label: [Floor weight, وزن سقف]
    hint:
      - "Dead load plus part of the live load: 20% for homes and offices, 40% for schools and hospitals, 60% for stores."
      - "بار مرده و بخشی از بار زنده: ۲۰٪ در مسکونی و اداری، ۴۰٪ در مدرسه و بیمارستان، ۶۰٪ در انبار."
    unit: kN
    shown: tf
    each: storey
    scope: building
  edition:
    kind: choice
    label: [Spectrum of Standard 2800, طیف استاندارد ۲۸۰۰]
    default: 4
    scope: building
    choices:
      3: {label: [3rd edition, ویرایش سوم]}
      4: {label: [4th edition, ویرایش چهارم]}
  fc_mpa:
    label: ["Concrete strength f'c", "مقاومت بتن f'c"]
    hint: &documented
      - Blank takes the publication's default. A documented value needs a few non-destructive tests.
      - خالی یعنی پیش‌فرض نشریه. مقدار مستند چند آزمایش غیرمخرب می‌خواهد.
    unit: MPa
    range: [3, 130]
    default: 14
    scope: building
  fy_mpa:
    {label: [Steel yield stress Fy, تنش تسلیم فولاد Fy], hint: *documented, unit: MPa, range: [100, 1000], default: 230, scope: building}
  infill_restrains_frame:
    {kind: yes_no, label: [Infill walls restrain the frame, میانقاب‌ها مانع حرکت قاب‌اند], default: false, when: {system: [S1, C1]}}
  nc: {kind: integer, label: [Frame columns nc, تعداد ستون‌ها nc], range: [1, 10000], each: storey}
  nf: {kind: integer, label: [Frames along the load nf, تعداد قاب‌ها در راستای بار nf], range: [1, 1000], each: storey}
  span: {name: l_mm, label: [Span L, دهانه L], unit: mm, shown: m, range: [100, 200000], each: storey}
  ib_mm4: {label: ["Beam Ib, gross", ممان اینرسی کل تیر Ib], unit: mm⁴, shown: cm⁴, each: storey}
  ic_mm4: {label: [Column Ic, ممان اینرسی ستون Ic], unit: mm⁴, shown: cm⁴, each: storey}
  pinned_base: {kind: yes_no, label: [Column bases are pinned, پای ستون‌ها مفصلی است], default: false}
  frame_share:
    label: ["The frame's share of the weight, 0 to 1", سهم قاب از وزن، ۰ تا ۱]
    range: [0, 1]
    optional: true
    when: {diaphragm: [flexible]}
  frame_columns:
    {kind: integer, label: [Columns in that frame, تعداد ستون‌های آن قاب], range: [2, 1000], optional: true, when: {diaphragm: [flexible]}}
  ac_mm2: {label: [Total column area Ac, مجموع سطح ستون‌ها Ac], unit: mm², shown: cm², range: [0, 990000000], each: storey}
  wall:
    kind: choice
    label: [Walls, دیوارها]
    choices:
      concrete: {label: [Concrete, بتنی]}
      masonry: {label: [Masonry, بنایی]}
  aw_mm2:
    label: [Wall area Aw, سطح مقطع دیوارها Aw]
    hint: ["Of the walls along the load, less openings.", دیوارهای راستای بار، با کسر بازشوها.]
    unit: mm²
    shown: m²
    # Under 1000 m², so that 1,250 in that unit is a decimal.
    range: [0, 990000000]
    each: storey
  kind:
    kind: choice
    label: [Brace section, مقطع مهاربند]
    choices:
      box: {label: [Box, قوطی]}
      pipe: {label: [Pipe, لوله]}
      tension_only: {label: [Tension only, فقط کششی]}
      other: {label: [Other, سایر]}
  d_over_t: {label: [Width over wall thickness d/t, پهنا به ضخامت d/t], range: [0, 999], each: storey, optional: true, when: {kind: [box, pipe]}}
  nbr:
    kind: integer
    label: [Braces Nbr, تعداد مهاربندها Nbr]
    hint: ["An X is two braces, or one if tension only.", هر ضربدری دو مهاربند است و اگر فقط کششی باشد یکی.]
    range: [1, 1000]
    each: storey
  s_mm:
    label: [Braced span s, دهانهٔ مهاربندی s]
    hint: ["In a V or inverted V, s is half the bay.", در مهاربند هفتی یا هشتی، s نصف دهانه است.]
    unit: mm
    shown: m
    range: [100, 200000]
    each: storey
  lbr_mm: {label: [Brace length Lbr, طول مهاربند Lbr], unit: mm, shown: m, range: [100, 200000], each: storey}
  abr_mm2: {label: [Area of one brace Abr, سطح یک مهاربند Abr], unit: mm², shown: cm², range: [0, 99000], each: storey}
  connection_strength_knm: {label: [Connection strength, مقاومت اتصال], unit: kN·m, shown: tf·m, each: storey}
  frames:
    name: nf
    kind: integer
    label: [Frames along the load nf, تعداد قاب‌ها در راستای بار nf]
    hint: ["In S2, the braced bays or runs of them.", در S2، تعداد دهانه‌های مهاربندی یا رشته‌های پیوستهٔ آن‌ها.]
    range: [1, 1000]
  frame_length:
    name: l_mm
    label: [Length of one frame L, طول کل یک قاب L]
    hint: ["In S2, between the end columns of one braced bay or run.", در S2، فاصلهٔ ستون‌های دو سر یک دهانه یا رشتهٔ مهاربندی.]
    unit: mm
    shown: m
    range: [100, 1000000]
  acol_mm2: {label: [End column area Acol, سطح ستون انتهایی Acol], unit: mm², shown: cm², range: [0, 9900000]}
  gravity_load_kn: {label: [Its gravity load P, بار ثقلی آن ستون P], unit: kN, shown: tf}
  np: {kind: integer, label: [Strands np, تعداد رشته‌ها np], range: [1, 1000]}
  ap_mm2: {label: [Gross area Ap, سطح مقطع کل Ap], unit: mm², shown: cm², range: [0, 9900000]}
  width_mm:
    {label: [Least plan width of the lateral system, کمترین بعد سیستم باربر جانبی در پلان], unit: mm, shown: m, range: [100, 1000000], scope: building}

# `fixed` inputs follow from the system; `also_for` shows a check that no item of that system's sheets asks for.
# A companion's calculator also has: `when` it applies; the `unit` of its forces on a screening; an `example`
# request; and what is shown of its results, each with the `check` whose verdict stands beside it.
calculators:
  demand:
    title: [Base shear and storey shears, برش پایه و برش طبقات]
    inputs: [storey_heights_m, floor_weights_kn, edition, fc_mpa, fy_mpa, infill_restrains_frame]
  drift:
    title: [Drift of a moment frame, تغییرمکان نسبی قاب خمشی]
    inputs: [nc, nf, span, ib_mm4, ic_mm4, pinned_base, frame_share, frame_columns]
    also_for: [C1]
  column_shear: {title: [Shear stress in columns, تنش برشی ستون‌ها], inputs: [nc, nf, ac_mm2]}
  wall_shear:
    title: [Shear stress in walls, تنش برشی دیوارها]
    inputs: [wall, aw_mm2]
    fixed: {wall: {S3: concrete, C2: concrete, PC: concrete, S4: masonry, C3: masonry}}
  brace: {title: [Axial stress in braces, تنش محوری مهاربندها], inputs: [kind, d_over_t, nbr, s_mm, lbr_mm, abr_mm2]}
  precast: {title: [Moment at a precast connection, لنگر اتصال پیش‌ساخته], inputs: [nc, nf, connection_strength_knm]}
  overturning:
    title: [Column stress from overturning, تنش ستون ناشی از واژگونی]
    inputs: [frames, frame_length, acol_mm2, gravity_load_kn]
  prestress: {title: [Mean prestress, پیش‌تنیدگی متوسط], inputs: [np, ap_mm2]}
  foundation_overturning: {title: [Overturning of the whole, واژگونی کل بنا], inputs: [width_mm]}
