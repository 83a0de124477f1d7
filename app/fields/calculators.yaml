# What each calculation is given. The API and the field form both follow from this.

# Each unit's size in its dimension's first unit.
units:
  length: {mm: 1, cm: 10, m: 1000}
  area: {mm²: 1, cm²: 100, m²: 1000000}
  inertia: {mm⁴: 1, cm⁴: 10000}
  force: {kN: 1, tf: 9.80665, kgf: 0.00980665}
  stress: {MPa: 1, kgf/cm²: 0.0980665}
  load: {kN/m²: 1, kgf/m²: 0.00980665, tf/m²: 9.80665}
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
#   in_table    it is asked in the storey table, in the engineer's own terms
inputs:
  bays: {kind: integer, label: [Bays, تعداد دهانه], range: [1, 999], in_table: true}
  bay_span: {label: [Mean bay length, طول متوسط دهانه], unit: mm, shown: m, range: [100, 200000], in_table: true}
  braced_bays: {kind: integer, label: [Braced bays, تعداد دهانه‌های مهاربندی], range: [1, 500], in_table: true}
  bracing:
    kind: choice
    label: [Shape of the bracing, شکل مهاربندی]
    in_table: true
    choices:
      cross: {label: [X, ضربدری]}
      diagonal: {label: [Single diagonal, قطری]}
      chevron: {label: [V or inverted V, هفتی یا هشتی]}
  strong_axis:
    {kind: yes_no, label: [Columns bend about their strong axis, خمش ستون‌ها حول محور قوی است], default: false, in_table: true}
  storey_heights_m: &by_storey
    {label: [Storey height, ارتفاع طبقه], unit: m, range: [1, 100], each: storey, scope: building, in_table: true}
  floor_areas_m2: {<<: *by_storey, label: [Floor area, مساحت سقف], unit: m², range: [1, 500000]}
  floor_load:
    <<: *by_storey
    label: [Floor load, بار سقف]
    hint:
      - "The floor load is the dead load with walls and columns, plus part of the live load: 20% for homes and offices, 40% for schools and hospitals, 60% for stores."
      - "بار سقف یعنی بار مرده با دیوارها و ستون‌ها، و بخشی از بار زنده: ۲۰٪ در مسکونی و اداری، ۴۰٪ در مدرسه و بیمارستان، ۶۰٪ در انبار."
    unit: kN/m²
    shown: kgf/m²
    range: [0, 5000]
  columns: {kind: integer, label: [Columns, تعداد ستون], range: [1, 10000], each: storey, scope: building, in_table: true}
  column_side: &size {label: [Column side, بعد ستون], unit: mm, shown: cm, range: [50, 5000], each: storey, in_table: true}
  beam_width: {<<: *size, label: [Beam width, عرض تیر], scope: building}
  beam_depth: {<<: *size, label: [Beam depth, ارتفاع تیر], scope: building}
  wall_length:
    <<: *size
    label: [Wall length, طول دیوارها]
    hint:
      - "Wall length is the sum of the walls along that direction, less openings. Thickness is without plaster."
      - "طول دیوارها مجموع دیوارهای همان جهت با کسر بازشوهاست. ضخامت بدون نازک‌کاری است."
    shown: m
    range: [100, 990000]
  wall_thickness: {<<: *size, label: [Wall thickness, ضخامت دیوار]}
  column_section: &section
    kind: section
    label: [Column section, مقطع ستون]
    hint:
      - "Name a section as IPE180, IPB200 or UNP120, and a pair as 2IPE180. For any other, type its area and inertia under “Worked out”."
      - "نام مقطع را به شکل IPE180، IPB200 یا UNP120 و مقطع دوبل را به شکل 2IPE180 بنویسید. برای مقاطع دیگر، سطح و ممان اینرسی را در «مقادیر محاسبه‌شده» وارد کنید."
    each: storey
    scope: building
    in_table: true
  beam_section: {<<: *section, label: [Beam section, مقطع تیر]}
  brace_section: {<<: *section, label: [Brace section by name, نام مقطع مهاربند], scope: direction}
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
    kind: yes_no
    label: [Infill walls restrain the frame, میانقاب‌ها مانع حرکت قاب‌اند]
    hint:
      - "Unless you say otherwise, they do where the sheet finds the infill not isolated."
      - "اگر در برگه، جداسازی میانقاب رعایت نشده باشد پاسخ «بله» است، مگر آن را تغییر دهید."
    default: false
    when: {system: [S1, C1]}
  period_s: {label: [Your own period T (s), زمان تناوب T به نظر شما (ثانیه)], range: [0.01, 20], optional: true, fold: own_demand}
  sa:
    label: [Your own Sa (g), شتاب طیفی Sa به نظر شما (g)]
    hint: ["From a site study, or a later edition of Standard 2800.", از مطالعهٔ ویژهٔ ساختگاه یا ویرایش جدیدتر استاندارد ۲۸۰۰.]
    range: [0.01, 5]
    optional: true
    fold: own_demand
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

# How an input that is left blank follows from the storey table: by the first rule whose conditions hold.
# A symbol is an input, in its own unit and at the same storey; an input with one value is worked out at storey 1.
# After two underscores, `across` takes the other direction, `total` sums the storeys, and `area`, `strong` and
# `weak` are a named section's area and its two second moments.
derived:
  floor_areas_m2: [[{system: [S1, S2, S3, S4, C1, C2, C3, PC]}, bays * bay_span * bays__across * bay_span__across / 10**6]]
  floor_weights_kn: [[{}, floor_areas_m2 * floor_load]]
  columns: [[{}, (bays + 1) * (bays__across + 1)]]
  nc: [[{}, columns]]
  nf: [[{}, bays__across + 1]]
  span: [[{}, bay_span]]
  ib_mm4:
    - [&steel {system: [S1, S2, S3, S4]}, beam_section__strong]
    - [{}, beam_width * beam_depth**3 / 12]
  ic_mm4:
    - [{<<: *steel, strong_axis: [true]}, column_section__strong]
    - [*steel, column_section__weak]
    - [{}, column_side__across * column_side**3 / 12]
  ac_mm2: [[{}, columns * column_side * column_side__across]]
  aw_mm2: [[{}, wall_length * wall_thickness]]
  nbr:
    - [{bracing: [cross, chevron], kind: [box, pipe, other]}, 2 * braced_bays]
    - [{}, braced_bays]
  s_mm:
    - [{bracing: [chevron]}, bay_span / 2]
    - [{}, bay_span]
  lbr_mm: [[{}, sqrt(s_mm**2 + (1000 * storey_heights_m)**2)]]
  abr_mm2: [[{}, brace_section__area]]
  frames:
    - [&braced {system: [S2]}, braced_bays]
    - [{}, nf]
  frame_length:
    - [*braced, bay_span]
    - [{}, bays * bay_span]
  acol_mm2:
    - [*steel, column_section__area]
    - [{}, column_side * column_side__across]
  # The end column of an inner frame carries half a panel of each floor. A braced bay's may carry a whole one.
  gravity_load_kn:
    - [*braced, floor_weights_kn__total / (bays * bays__across)]
    - [{}, floor_weights_kn__total / (2 * bays * bays__across)]
  # Walls and braces seldom span the whole plan, so their width is typed.
  width_mm: [[{system: [S1, S4, C1, C3]}, "min(bays * bay_span, bays__across * bay_span__across)"]]

# `readings` names each reading of doubtful printed text that a check uses, with the systems it concerns, if not all.
# A check that `is_for_masonry` needs no base shear, and its result must be at least its limit.
# `fixed` inputs follow from the system; `also_for` shows a check that no item of that system's sheets asks for.
# A companion's calculator also has: `when` it applies; the `unit` of its forces on a screening; an `example`
# request; and what is shown of its results, each with the `check` whose verdict stands beside it.
calculators:
  demand:
    title: [Base shear and storey shears, برش پایه و برش طبقات]
    inputs: [storey_heights_m, floor_weights_kn, edition, fc_mpa, fy_mpa, infill_restrains_frame, period_s, sa]
  drift:
    title: [Drift of a moment frame, تغییرمکان نسبی قاب خمشی]
    inputs: [nc, nf, span, ib_mm4, ic_mm4, pinned_base, frame_share, frame_columns]
    also_for: [C1]
    readings: {frames_not_beams: [], inner_column: []}
  column_shear:
    title: [Shear stress in columns, تنش برشی ستون‌ها]
    inputs: [nc, nf, ac_mm2]
    readings: {frames_not_beams: [], shear_limit: []}
  wall_shear:
    title: [Shear stress in walls, تنش برشی دیوارها]
    inputs: [wall, aw_mm2]
    fixed: {wall: {S3: concrete, C2: concrete, PC: concrete, S4: masonry, C3: masonry}}
    readings: {shear_limit: [S3, C2, PC], infill_limit: [C3]}
  brace: {title: [Axial stress in braces, تنش محوری مهاربندها], inputs: [kind, d_over_t, nbr, s_mm, lbr_mm, abr_mm2]}
  precast:
    title: [Moment at a precast connection, لنگر اتصال پیش‌ساخته]
    inputs: [nc, nf, connection_strength_knm]
    readings: {frames_not_beams: []}
  overturning:
    title: [Column stress from overturning, تنش ستون ناشی از واژگونی]
    inputs: [frames, frame_length, acol_mm2, gravity_load_kn]
    readings: {concrete_column_limits: [C1], braced_bay_length: [S2]}
  prestress: {title: [Mean prestress, پیش‌تنیدگی متوسط], inputs: [np, ap_mm2], readings: {strand_force: []}}
  foundation_overturning: {title: [Overturning of the whole, واژگونی کل بنا], inputs: [width_mm]}
  wall_ratio: {title: [Wall ratio, دیوار نسبی], inputs: [floor_areas_m2, aw_mm2], is_for_masonry: true}
