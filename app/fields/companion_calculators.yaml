# What the companions' calculations are given and give. The keys are explained in calculators.yaml.

inputs:
  # Taken from the screening.
  site_zone: {answer: hazard_zone, optional: true}
  site_soil: {answer: soil_type, optional: true}
  storeys: {answer: storeys, optional: true}
  occupants: {answer: occupants}
  floor_area_m2: {answer: floor_area_m2}
  any_floor_area: {answer: floor_area_m2, optional: true}
  height_m: {answer: height_m}
  h: {answer: height_m, name: h, label: [Mean roof height h, ارتفاع متوسط بام h], unit: m, optional: true}

  target_level:
    kind: choice
    label: [Level that the limits are for, سطح عملکرد حدود]
    default: IO
    scope: building
    choices: &levels
      IO: {label: [Immediate occupancy, قابلیت استفادهٔ بی‌وقفه], aliases: [استفادهٔ بی‌وقفه], hint: [Clinical areas, بخش‌های درمانی]}
      LS: {label: [Life safety, ایمنی جانی]}

  # Components: the site.
  hazard_level:
    kind: choice
    label: [Hazard level, سطح خطر]
    default: 1
    scope: building
    choices:
      1: {label: [Level 1, سطح ۱], hint: [475 years, ۴۷۵ سال]}
      2: {label: [Level 2, سطح ۲], hint: [2475 years, ۲۴۷۵ سال]}
  hazard_ratio:
    label: [Ratio of level 2 to level 1, نسبت سطح ۲ به سطح ۱]
    hint: [The site's own. The guideline's examples take 1.6., ویژهٔ ساختگاه است. در مثال‌های دستورالعمل ۱٫۶ است.]
    range: [1, 10]
    scope: building
    optional: true
    when: {hazard_level: [2]}
  sxs:
    label: ["Sxs from a site study, in g", Sxs از مطالعهٔ ساختگاه، برحسب g]
    hint: [Blank takes it from the hazard zone and soil., اگر خالی باشد از پهنهٔ خطر و خاک به دست می‌آید.]
    range: [0, 100]
    scope: building
    or_else: site_zone

  # Components: the register.
  component_type: {name: type, kind: choice, label: [Type, نوع], choices: components, scope: component, optional: true}
  room: {kind: text, label: [Room, اتاق یا محل], length: 60, scope: component, optional: true}
  floor:
    kind: integer
    label: [Floor, طبقه]
    hint: ["0 is the ground floor, -1 a basement, and the number of storeys the roof.", "۰ همکف، منفی یعنی زیرزمین، و تعداد طبقات یعنی بام."]
    range: [-10, 200]
    scope: component
    optional: true
  weight:
    label: [Operating weight, وزن در حال کار]
    hint: ["Of a wall, ceiling or facing: per m². Of a pipe: per metre.", دیوار، سقف کاذب و نما برای هر مترمربع؛ لوله برای هر متر.]
    unit: kgf
    scope: component
    optional: true
  anchorage:
    kind: choice
    label: [Anchorage, مهار]
    scope: component
    optional: true
    choices:
      none: {label: [None, بدون مهار]}
      expansion: {label: [Expansion anchors, مهار انبساطی]}
      shallow: {label: [Shallow anchors, مهار کم‌عمق], hint: [Chemical or cast in, شیمیایی یا درجا]}
      deep: {label: [Deep anchors, مهار عمیق], hint: [Chemical or cast in, شیمیایی یا درجا]}
      ductile: {label: [Ductile steel anchors, مهار فولادی شکل‌پذیر]}
      unknown: {label: [Unknown, نامعلوم]}
  performance: {kind: choice, label: [Performance level, سطح عملکرد], choices: *levels, scope: component, optional: true}

  # Components: the checks.
  hcg: &size {label: [Height of its centre of mass above its base, ارتفاع مرکز جرم از پایه], unit: mm, shown: cm, range: [0, 99000], scope: component, optional: true, fold: stability}
  d: {<<: *size, label: [From the centre of mass to the nearest tipping edge, فاصلهٔ مرکز جرم تا نزدیک‌ترین لبهٔ واژگونی], when: {anchorage: [none, unknown]}}
  friction: {label: [Friction coefficient, ضریب اصطکاک], range: [0, 2], scope: component, optional: true, fold: stability, when: {anchorage: [none, unknown]}}
  a: {<<: *size, label: [Spacing of its four bolts along the length, فاصلهٔ چهار پیچ در طول], when: &bolted {anchorage: [expansion, shallow, deep, ductile, unknown]}}
  b: {<<: *size, label: [Spacing of its four bolts along the width, فاصلهٔ چهار پیچ در عرض], when: *bolted}
  drift_ratio:
    label: [Drift ratio between its supports, نسبت تغییرمکان نسبی تکیه‌گاه‌ها]
    hint: ["From an analysis, such as 0.008.", از تحلیل سازه، مانند ۰٫۰۰۸.]
    range: [0, 0.2]
    takes_zero: true
    scope: component
    optional: true
    fold: movement
  separated:
    {kind: yes_no, label: [It stands clear of its frame, از قاب جدا شده است], default: false, scope: component, fold: movement, when: &infill {component_type: [masonry-infill]}}
  panel_length: &panel {label: [Panel length, طول پانل], unit: cm, range: [50, 999], scope: component, optional: true, fold: wall, when: *infill}
  panel_height: {<<: *panel, label: [Panel height, ارتفاع پانل]}
  panel_thickness: {<<: *panel, label: [Thickness, ضخامت], range: [3, 100]}
  horizontal_share:
    label: ["Share of the load that spans horizontally, 0 to 1", سهم دهانهٔ افقی از بار، ۰ تا ۱]
    hint: [Blank takes it from the panel's proportions., اگر خالی باشد از نسبت ابعاد پانل به دست می‌آید.]
    range: [0, 1]
    takes_zero: true
    scope: component
    optional: true
    fold: wall
    when: *infill
  hp: &pane {label: [Pane height, ارتفاع شیشه], unit: mm, range: [100, 20000], scope: component, optional: true, fold: glazing, when: {component_type: [glazed-facade]}}
  bp: {<<: *pane, label: [Pane width, عرض شیشه]}
  c1: {<<: *pane, label: [Gap at its vertical edges, لقی لبه‌های قائم], range: [0, 100]}
  c2: {<<: *pane, label: [Gap at its horizontal edges, لقی لبه‌های افقی], range: [0, 100], takes_zero: true}
  fallout: {<<: *pane, label: ["Fallout displacement, if tested", تغییرمکان فروافتادن، اگر آزمایش شده], range: [0, 999]}

  # Components: the factors.
  mounting:
    kind: choice
    label: [Mounting, نوع نصب]
    hint: [Blank takes ap from the catalogue., اگر خالی باشد ap از فهرست انواع گرفته می‌شود.]
    scope: component
    optional: true
    fold: factors
    choices:
      rigid: {label: ["Rigid, rigidly attached", صلب با اتصال صلب]}
      flexible: {label: [Flexible, انعطاف‌پذیر]}
      mid_span: {label: [A wall at mid-span of a flexible diaphragm, دیوار در میانهٔ دهانهٔ دیافراگم انعطاف‌پذیر]}
  non_ductile: {kind: yes_no, label: [The component is not ductile, جزء شکل‌پذیر نیست], default: false, scope: component, fold: factors}
  force_method:
    name: method
    kind: choice
    label: [Method, روش]
    default: guideline
    scope: component
    fold: factors
    choices:
      guideline: {label: [Hospital guideline, دستورالعمل بیمارستان]}
      standard_2800: {label: [Standard 2800, استاندارد ۲۸۰۰], hint: ["Type ap and Rp, except for lifts", جز برای آسانسور، ap و Rp را وارد کنید]}
  ap: &factor {label: [Amplification factor ap, ضریب بزرگنمایی ap], range: [1, 100], scope: component, or_else: component_type, fold: factors}
  rp: {<<: *factor, label: [Response factor Rp, ضریب رفتار Rp], range: [0, 100]}
  ip: {<<: *factor, label: [Performance factor Ip, ضریب عملکرد Ip], range: [0, 100], or_else: performance}
  x:
    <<: *factor
    label: [Height x of its centre of mass above the building's base, ارتفاع x مرکز جرم از تراز پایهٔ ساختمان]
    hint: [Blank takes the top of its storey., اگر خالی باشد تراز بالای طبقه‌اش گرفته می‌شود.]
    unit: m
    range: [-1000000000, 1000000000]
    takes_zero: true
    or_else: floor

  storey_heights: {label: [Storey height, ارتفاع طبقه], each: storey, scope: building}
  drift_ratios: {label: [Drift ratio, نسبت تغییرمکان نسبی], range: [0, 0.2], takes_zero: true, each: storey, scope: building}
  upper_support: {label: [Height X of the upper support, ارتفاع X تکیه‌گاه بالا], optional: true}
  lower_support: {label: [Height Y of the lower support, ارتفاع Y تکیه‌گاه پایین], takes_zero: true, optional: true}
  across_joint: {kind: yes_no, label: [The supports are on two structures, تکیه‌گاه‌ها روی دو سازه‌اند], default: false}
  other_displacement: {label: [The other structure's displacement, تغییرمکان سازهٔ دیگر], takes_zero: true, optional: true}

  # Lateral force.
  ubc_zone:
    name: zone
    kind: choice
    label: [UBC zone, پهنهٔ UBC]
    hint: [By peak ground acceleration., بر پایهٔ بیشینهٔ شتاب زمین.]
    scope: building
    choices:
      "1": {label: ["1", "۱"], hint: [0.04 to 0.08 g, ۰٫۰۴ تا ۰٫۰۸]}
      2A: {label: [2A, 2A], hint: [0.08 to 0.16 g, ۰٫۰۸ تا ۰٫۱۶]}
      2B: {label: [2B, 2B], hint: [0.16 to 0.24 g, ۰٫۱۶ تا ۰٫۲۴]}
      "3": {label: ["3", "۳"], hint: [0.24 to 0.32 g, ۰٫۲۴ تا ۰٫۳۲]}
      "4": {label: ["4", "۴"], hint: [0.32 to 0.45 g, ۰٫۳۲ تا ۰٫۴۵]}
  fault_type:
    kind: choice
    label: [Nearest active fault, نزدیک‌ترین گسل فعال]
    scope: building
    optional: true
    when: &zone_4 {ubc_zone: ["4"]}
    choices:
      A: {label: [Type A, نوع A], hint: ["Magnitude 7 or more, slip 5 mm a year or more", بزرگای ۷ و بیشتر، لغزش ۵ میلی‌متر در سال و بیشتر]}
      B: {label: [Type B, نوع B], hint: [Neither A nor C, نه A و نه C]}
      C: {label: [Type C, نوع C], hint: ["Magnitude under 6.5, slip up to 2 mm a year", بزرگای کمتر از ۶٫۵، لغزش تا ۲ میلی‌متر در سال]}
  fault_distance_km: {label: [Distance to it (km), فاصله تا آن (کیلومتر)], range: [0, 999], takes_zero: true, scope: building, optional: true, when: *zone_4}
  soil_profile:
    kind: choice
    label: [Soil profile, نوع خاک]
    hint: ["The mean of the top 30 m: shear-wave speed Vs in m/s, SPT N, and Su in kPa.", میانگین ۳۰ متر بالا؛ سرعت موج برشی Vs به متر بر ثانیه، عدد N، و Su به کیلوپاسکال.]
    default: unknown
    scope: building
    choices:
      SA: {label: [SA, SA], hint: [Vs over 1500, Vs بیش از ۱۵۰۰]}
      SB: {label: [SB, SB], hint: [Vs 760 to 1500, Vs از ۷۶۰ تا ۱۵۰۰]}
      SC: {label: [SC, SC], hint: [Vs 360 to 760; N over 50; Su over 100, Vs از ۳۶۰ تا ۷۶۰؛ N بیش از ۵۰؛ Su بیش از ۱۰۰]}
      SD: {label: [SD, SD], hint: [Vs 180 to 360; N 15 to 50; Su 50 to 100, Vs از ۱۸۰ تا ۳۶۰؛ N از ۱۵ تا ۵۰؛ Su از ۵۰ تا ۱۰۰]}
      SE: {label: [SE, SE], hint: [Vs under 180; N under 15; Su under 50, Vs کمتر از ۱۸۰؛ N کمتر از ۱۵؛ Su کمتر از ۵۰]}
      SF: {label: [SF, SF], hint: [Needs a site study, نیازمند مطالعهٔ ساختگاه]}
      unknown: {label: [Unknown, نامعلوم], hint: [Taken as SD, SD فرض می‌شود]}
  occupancy_category:
    kind: choice
    label: [Occupancy category, ردهٔ کاربری]
    scope: building
    choices:
      1: {label: [Essential, ضروری]}
      2: {label: [Hazardous, خطرناک]}
      3: {label: [Over 300 people, بیش از ۳۰۰ نفر]}
      4: {label: [Standard, معمولی]}
      5: {label: [Other, سایر]}
  ubc_system:
    name: system
    kind: choice
    label: [Lateral system, سیستم باربر جانبی]
    hint: ["Where the two directions differ, take the one with the lower R.", اگر دو جهت فرق دارند، آن را که R کمتری دارد بگیرید.]
    choices: ubc_systems
    scope: building
    optional: true
  ubc_weights:
    name: floor_weights
    label: [Floor weight, وزن سقف]
    hint:
      - Dead load, permanent equipment, partitions at 50 kg/m² or more, and 25% of the live load in warehouses.
      - بار مرده، تجهیزات دائمی، تیغه‌ها دست‌کم ۵۰ کیلوگرم بر مترمربع، و ۲۵٪ بار زنده در انبارها.
    unit: tf
    each: storey
    scope: building
  irregular: {kind: yes_no, label: [It is irregular, نامنظم است], optional: true, carried: true}
  walls: {kind: integer, label: [First-storey shear walls along the load, تعداد دیوارهای برشی طبقهٔ اول در راستای بار], range: [0, 40], scope: building, optional: true, fold: period, counts: wall}
  wall_areas_m2: {label: [Section area, سطح مقطع], unit: m², range: [0, 999], each: wall, scope: building, optional: true, fold: period, when: &has_walls {min_walls: 1}}
  wall_lengths_m: {label: [Length, طول], unit: m, range: [0, 999], each: wall, scope: building, optional: true, fold: period, when: *has_walls}
  period_type:
    kind: choice
    label: [Period formula, رابطهٔ زمان تناوب]
    hint: [Blank takes the system's own., اگر خالی باشد رابطهٔ همان سیستم به کار می‌رود.]
    scope: building
    optional: true
    fold: period
    choices:
      steel_frame: {label: [Steel moment frame, قاب خمشی فولادی]}
      concrete_frame: {label: [Concrete moment frame or eccentric bracing, قاب خمشی بتنی یا مهاربند واگرا]}
      walls: {label: [Shear walls, دیوار برشی]}
      other: {label: [Other, سایر]}
  analysed_period_s: {label: [Period from an analysis (s), زمان تناوب تحلیلی (ثانیه)], range: [0, 30], scope: building, optional: true, fold: period}
  housing: {kind: yes_no, label: [It is housing, مسکونی است], default: false, scope: building, fold: factors}
  stiff_base:
    kind: yes_no
    label: [A regular flexible part on a regular stiff base, بخش منظمِ نرم روی پایهٔ منظمِ سخت]
    hint:
      - The base is at least 10 times stiffer, and the whole period at most 1.1 times the upper part's.
      - پایه دست‌کم ۱۰ برابر سخت‌تر و زمان تناوب کل حداکثر ۱٫۱ برابر بخش بالاست.
    default: false
    scope: building
    fold: factors
  r: &own {label: [Behaviour factor R, ضریب رفتار R], range: [1, 12], scope: building, optional: true, fold: factors}
  ca: {<<: *own, label: [Ca from a site study, Ca از مطالعهٔ ساختگاه], range: [0, 3]}
  cv: {<<: *own, label: [Cv from a site study, Cv از مطالعهٔ ساختگاه], range: [0, 5]}
  na: {<<: *own, label: [Near-source factor Na, ضریب نزدیکی گسل Na], range: [1, 3], when: *zone_4}
  nv: {<<: *own, label: [Near-source factor Nv, ضریب نزدیکی گسل Nv], range: [1, 3], when: *zone_4}

  # Passive defence.
  has_grounds: &has {kind: yes_no, label: [It has grounds, محوطه دارد], scope: building, optional: true}
  has_lift: {<<: *has, label: [It has a lift, آسانسور دارد]}
  has_shelter: {<<: *has, label: [It has a shelter, پناهگاه دارد]}
  defence_use:
    kind: choice
    label: [Use, کاربری]
    scope: building
    choices:
      hospital: {label: [Hospital or clinic, بیمارستان یا درمانگاه]}
      housing: {label: [Housing, مسکونی]}
      school: {label: [School, مدرسه]}
      university: {label: [University, دانشگاه]}
      hotel: {label: [Hotel or guest house, هتل یا مهمان‌پذیر]}
      office: {label: [Office or commercial, اداری یا تجاری]}
      ministry: {label: [Ministry, وزارتخانه]}
      vital-centre: {label: [Vital or sensitive centre, مرکز حیاتی یا حساس]}
      large-shop: {label: [Large shop, فروشگاه بزرگ]}
      mosque: {label: [Mosque and the like, مسجد و مانند آن]}
      cinema: {label: [Cinema or restaurant, سینما یا رستوران]}
      warehouse: {label: [Warehouse or exhibition hall, انبار یا نمایشگاه]}
      public-place: {label: [Another public place, مکان عمومی دیگر]}
      other: {label: [Other, سایر]}
  dwellings: {kind: integer, label: ["Dwellings, if it is a residential complex", تعداد واحدها، اگر مجتمع مسکونی است], range: [1, 100000], scope: building, optional: true, when: {defence_use: [housing]}}
  function_group:
    kind: choice
    label: [Does its function raise its group?, آیا کارکردش گروه آن را بالا می‌برد؟]
    hint: [Blank if none of these fits., اگر هیچ‌یک نمی‌خواند خالی بماند.]
    scope: building
    optional: true
    choices:
      1:
        label: [Vital, حیاتی]
        hint: ["Command and crisis centres, police, fire stations, key buildings of large hospitals, telecoms, airports, water and power", مراکز فرماندهی و بحران، پلیس، آتش‌نشانی، ساختمان‌های کلیدی بیمارستان‌های بزرگ، مخابرات، فرودگاه، آب و برق]
      2:
        label: [Very high, بسیار زیاد]
        hint: ["Judiciary, control centres, terminals, metro, central clinics, fuel stations, and the major schools, mosques, hotels and offices", مراکز قضایی و کنترل، پایانه، مترو، درمانگاه مرکزی، جایگاه سوخت، و مدارس، مساجد، هتل‌ها و ادارات اصلی]
      3:
        label: [High, زیاد]
        hint: ["Clinics, bank branches, courthouses, museums, important offices, multi-storey car parks", درمانگاه، شعبهٔ بانک، دادگاه، موزه، ادارات مهم، پارکینگ طبقاتی]
  population: {kind: integer, label: [Population of the settlement, جمعیت شهر یا روستا], range: [1, 100000000], scope: building}
  route_distance_m: {label: [Distance to the nearest access route, فاصله تا نزدیک‌ترین مسیر دسترسی], unit: m, range: [0, 999], takes_zero: true, scope: building, optional: true}
  border: {kind: yes_no, label: [Within 150 km of the border, تا ۱۵۰ کیلومتری مرز], scope: building}
  near_sensitive: {kind: yes_no, label: [Within 500 m of a sensitive site, تا ۵۰۰ متری یک مرکز حساس], scope: building}
  group_override:
    kind: choice
    label: [The surveyor's own group, گروه به تشخیص ارزیاب]
    scope: building
    optional: true
    fold: override
    choices: &groups
      1: {label: ["1, vital", ۱، حیاتی]}
      2: {label: ["2, very high", ۲، بسیار زیاد]}
      3: {label: ["3, high", ۳، زیاد]}
      4: {label: ["4, medium", ۴، متوسط]}
      5: {label: ["5, low", ۵، کم]}
  override_reason: {kind: text, label: [Reason for that group, دلیل این گروه], scope: building, optional: true, fold: override, when: {min_group_override: 1}}
  served:
    kind: integer
    label: ["Beds, residents, staff or seats", تعداد تخت، ساکنان، کارکنان یا صندلی]
    hint: ["Beds in a hospital or hotel, residents in housing, staff in an office, places in a mosque or cinema.", تخت در بیمارستان و هتل، ساکنان در مسکونی، کارکنان در اداره، گنجایش در مسجد و سینما.]
    range: [1, 1000000]
    scope: building
    optional: true
    when: {defence_use: [hospital, housing, hotel, office, ministry, mosque, cinema]}
  safe_space_provided:
    label: [Safe space provided, فضای امن موجود]
    hint: ["In people; in m² for a shop or warehouse. Escape routes do not count.", به نفر؛ در فروشگاه و انبار به مترمربع. راه‌های فرار به حساب نمی‌آید.]
    range: [0, 5000000]
    takes_zero: true
    scope: building
    optional: true
  cells: {kind: integer, label: [Cells, تعداد سلول‌ها], range: [1, 20], scope: building, counts: cell}
  cell_areas_m2: {label: ["Net area, without the ventilation unit", سطح خالص، بدون دستگاه تهویه], unit: m², range: [0, 999], each: cell, scope: building}
  cell_volumes_m3: {label: [Volume (m³), حجم (مترمکعب)], range: [0, 9999], each: cell, scope: building}
  shelter_people: {kind: integer, label: [People to be sheltered, جمعیت نیازمند پناهگاه], range: [0, 1000000], optional: true, carried: true}

calculators:
  component-force:
    title: [Forces on a component, نیروهای وارد بر یک جزء]
    unit: kgf
    inputs:
      [component_type, room, floor, weight, anchorage, performance, site_zone, site_soil, h, storeys, hazard_level, hazard_ratio,
       sxs, hcg, d, friction, a, b, drift_ratio, separated, panel_length, panel_height, panel_thickness, horizontal_share, hp, bp,
       c1, c2, fallout, mounting, non_ductile, force_method, ap, rp, ip, x]
    example: {sxs: 0.9625, ap: 1, rp: 2.5, ip: 1.4, weight: 245, x: 40.5, h: 45}
    headline: {fp: Fp, fpv: Fpv}
    results:
      fp: {label: [Horizontal force, نیروی افقی], unit: force}
      governs: &governs
        label: [What governs, عامل حاکم]
        choices:
          formula: {label: [The formula, رابطهٔ اصلی]}
          minimum: {label: [The minimum, حد پایین]}
          maximum: {label: [The maximum, حد بالا]}
      fp_min: {label: [Its minimum, حد پایین آن], unit: force}
      fp_max: {label: [Its maximum, حد بالای آن], unit: force}
      fpv: {label: ["Vertical force, up or down", نیروی قائم، رو به بالا یا پایین], unit: force}
      confidence:
        label: [Confidence in the restored factors, اطمینان به ضرایب بازیابی‌شده]
        choices: {high: {label: [High, زیاد]}, medium: {label: [Medium, متوسط]}, low: {label: [Low, کم]}}
      overturning_factor: {label: ["Safety against overturning, 1.5 needed", ضریب اطمینان واژگونی، دست‌کم ۱٫۵], check: overturning}
      sliding_factor: {label: ["Safety against sliding, 1.5 needed", ضریب اطمینان لغزش، دست‌کم ۱٫۵], check: sliding}
      bolt_tension: {label: [Tension in one bolt, کشش یک پیچ], unit: force, check: bolts}
      bolt_tension_asd: {label: ["The same, by allowable stress", همان، به روش تنش مجاز], unit: force}
      drift_limit: {label: [Drift limit, حد تغییرمکان نسبی]}
      drift_ratio: {label: [Drift ratio, نسبت تغییرمکان نسبی], check: drift}
      clearance_needed: {label: [Clearance needed, لقی لازم], unit: mm}
      clearance: {label: [Clearance of the pane, لقی شیشه], unit: mm, check: glazing}
      tension_horizontal: {label: ["Tension along the wall, 1 allowed", کشش افقی دیوار، مجاز ۱], unit: kgf/cm²}
      tension_vertical: {label: ["Tension up the wall, 1 allowed", کشش قائم دیوار، مجاز ۱], unit: kgf/cm²}
      compression: {label: ["Compression, 4 allowed", فشار، مجاز ۴], unit: kgf/cm²}
      wall: {label: [The wall out of its plane, دیوار در خارج از صفحه], check: wall}
  support-displacement:
    title: [Displacement between two supports, تغییرمکان میان دو تکیه‌گاه]
    inputs: [storey_heights, drift_ratios, upper_support, lower_support, across_joint, other_displacement]
    example: {storey_heights: [400, 320], drift_ratios: [0.004, 0.006], upper_support: 720, lower_support: 400}
  lateral-force:
    title: [Base shear and floor forces, برش پایه و نیروی طبقات]
    unit: tf
    inputs:
      [ubc_zone, fault_type, fault_distance_km, soil_profile, occupancy_category, ubc_system, storey_heights_m, ubc_weights, irregular,
       walls, wall_areas_m2, wall_lengths_m, period_type, analysed_period_s, housing, stiff_base, r, ca, cv, na, nv]
    example: {zone: "3", soil_profile: SD, occupancy_category: 4, system: moment-steel-smrf, storey_heights_m: [4, 3], floor_weights: [250, 200]}
    headline: {base_shear: V}
    by_storey_results: {floor_forces: Fx, storey_shears: Vx, storey_moments: Mx}
    results:
      period_s: {label: [Period, زمان تناوب], unit: s}
      base_shear: {label: [Base shear, برش پایه], unit: force}
      governs: *governs
      base_shear_max: {label: [Its maximum, حد بالای آن], unit: force}
      base_shear_min: {label: [Its minimum, حد پایین آن], unit: force}
      base_shear_min_zone_4: {label: [Its minimum in zone 4, حد پایین آن در پهنهٔ ۴], unit: force}
      roof_force: {label: [Added force at the roof, نیروی شلاقی بام], unit: force}
      overturning_moment: {label: [Overturning moment at the base, لنگر واژگونی پایه], unit: force·m}
      short_form_shear: {label: [Base shear by the short form, برش پایه به روش ساده‌شده], unit: force}
      static_method: {label: [The static method is valid, اعتبار روش استاتیکی], check: static_method}
      system_allowed: {label: [The system is permitted in this zone, مجاز بودن سیستم در این پهنه], check: system_allowed}
      height_m: {label: [Height, ارتفاع], unit: m}
      height_limit_m: {label: [Height limit, حد ارتفاع], unit: m, check: height_limit}
  passive-defence:
    title: ["Group, zone and setback", گروه، پهنه و حریم آوار]
    inputs:
      [defence_use, dwellings, function_group, occupants, floor_area_m2, height_m, storeys, population, route_distance_m, border,
       near_sensitive, group_override, override_reason]
    example: {defence_use: office, occupants: 200, floor_area_m2: 6000, height_m: 18, population: 700000, border: false, near_sensitive: true}
    results:
      building_group: {label: [Building group, گروه ساختمان], choices: *groups}
      group_by_rule: {label: [Group by the criteria, گروه بر پایهٔ معیارها], choices: *groups}
      zone:
        label: [Threat zone, پهنهٔ تهدید]
        choices: {severe: {label: [Severe, شدید]}, medium: {label: [Medium, متوسط]}, low: {label: [Low, کم]}}
      target: {label: [Target performance, عملکرد هدف]}
      setback_m: {label: [Debris setback, حریم آوار], unit: m, check: setback}
  required-shelter:
    title: [Safe space and shelter required, فضای امن و پناهگاه لازم]
    inputs: [defence_use, any_floor_area, served, safe_space_provided]
    example: {defence_use: office, served: 200}
    results:
      safe_space_people: {label: ["Safe space, in people", فضای امن، به نفر], check: safe_space}
      safe_space_m2: {label: [Safe space, فضای امن], unit: m², check: safe_space}
      shelter_people: {label: ["Shelter, in people", پناهگاه، به نفر]}
      shelters: {label: [Shelters, تعداد پناهگاه‌ها]}
      cells: {label: [Cells, تعداد سلول‌ها]}
      net_area_m2: {label: [Net area, سطح خالص], unit: m²}
      volume_m3: {label: [Volume, حجم], unit: m³}
      airlock_m2: &airlock {label: [Airlock needed by a shelter, هوابند لازم برای هر پناهگاه], unit: m²}
      emergency_exits: &exits {label: [Emergency exits needed, خروجی‌های اضطراری لازم]}
      fresh_air_m3h: &air {label: [Fresh air needed, هوای تازهٔ لازم], unit: m³/h}
  shelter-capacity:
    title: [Capacity of the existing shelter, گنجایش پناهگاه موجود]
    when: {has_shelter: [true]}
    inputs: [cells, cell_areas_m2, cell_volumes_m3, shelter_people]
    example: {cell_areas_m2: [48, 48, 27.5], cell_volumes_m3: [120.3, 120.3, 91]}
    results:
      capacity: {label: ["Capacity, in people", گنجایش، به نفر], check: shelter}
      cell_capacities: {label: [Of each cell, گنجایش هر سلول]}
      ventilation_units: {label: [Ventilation unit of each cell, دستگاه تهویهٔ هر سلول]}
      airlock_m2: *airlock
      emergency_exits: *exits
      fresh_air_m3h: *air
