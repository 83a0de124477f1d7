# Every field of the visual form. The API schema, the field form, import and export all follow from this.
#
# kind      text, long_text, code (text whose digits are made Latin), integer, decimal, year, date,
#           yes_no, choice, choices (a list)
# label     [English, Persian], as are hints
# aliases   other spellings that a table may use
# formerly  labels that an earlier release showed; in a table they count before any alias
# open      a choice field that also takes free text
# default   what an unanswered field means
# exact     cannot be marked estimated

building:
  ref:
    kind: code
    label: [Site code, کد ساختمان]
    hint: [The owner's code for the whole site., کدی که مالک داده است؛ برای همهٔ بلوک‌های یک محل یکسان است.]
    aliases: [code, reference, کد, کد مدرسه, کد ساختمان]
    formerly: [کد محل]
    length: 64
    exact: true
  block:
    kind: code
    label: [Block, بلوک]
    hint: ["One building on the site, if it has several.", اگر محل چند ساختمان دارد، نام یا شمارهٔ این یکی.]
    length: 64
    exact: true
  name:
    kind: text
    label: [Building name, نام ساختمان]
    aliases: [building, school, school name, name_fa, نام, نام مدرسه, نام بنا]
    exact: true
  operator: {kind: text, label: [Operator, بهره‌بردار], aliases: [نام بهره‌بردار], exact: true}
  province: {kind: text, label: [Province, استان], aliases: [province_fa], exact: true}
  city: {kind: text, label: [City, شهر], aliases: [town, city_fa], exact: true}
  address: {kind: text, label: [Address, نشانی], aliases: [address_fa, آدرس], length: 500, exact: true}
  postal_code: {kind: code, label: [Postal code, کد پستی], aliases: [postcode, zip], length: 32, exact: true}
  registration_plate: {kind: code, label: [Registration plate, پلاک ثبتی], length: 64, exact: true}
  latitude: {kind: decimal, label: [Latitude, عرض جغرافیایی], aliases: [lat], range: [-90, 90], decimals: 8}
  longitude:
    kind: decimal
    label: [Longitude, طول جغرافیایی]
    aliases: [lon, lng, long]
    range: [-180, 180]
    decimals: 8
  hazard_zone:
    kind: choice
    label: [Seismic hazard zone, پهنهٔ خطر نسبی]
    aliases: [zone, پهنه خطر, خطر نسبی]
    choices:
      low: {label: [Low, کم]}
      moderate: {label: [Moderate, متوسط], aliases: [medium]}
      high: {label: [High, زیاد]}
      very_high: {label: [Very high, بسیار زیاد], aliases: [خیلی زیاد]}
  county: {kind: text, label: [County, شهرستان], exact: true}
  contact: {kind: text, label: [Contact person, نام رابط], exact: true}
  phone: {kind: code, label: [Phone, تلفن], length: 200, exact: true}

visit:
  visit_result:
    kind: choice
    label: [Visit result, نتیجهٔ بازدید]
    default: surveyed
    exact: true
    choices:
      surveyed: {label: [Surveyed, بازدید شد]}
      no_access: {label: [No access, عدم دسترسی], aliases: [دسترسی نبود]}
      not_found: {label: [Not found, یافت نشد], aliases: [پیدا نشد]}
      demolished: {label: [Demolished, تخریب‌شده]}
  visit_date: {kind: date, label: [Visit date, تاریخ بازدید], aliases: [date, تاریخ], exact: true}
  surveyor:
    kind: text
    label: [Evaluator, ارزیاب]
    aliases: [نام ارزیاب, نام و مشخصات ارزیاب]
    exact: true
  location_accuracy_m:
    kind: decimal
    label: [GPS accuracy (m), دقت موقعیت (متر)]
    range: [0, 1000000]
    exact: true
  occupants:
    kind: integer
    label: [Occupants, تعداد افراد]
    hint: [At the busiest time of day., در شلوغ‌ترین ساعت روز.]
    aliases: [افراد ساکن, تعداد ساکنان, جمعیت]
    range: [0, 500000]
  basement_storeys:
    kind: integer
    label: [Basement storeys, طبقات زیرزمین]
    aliases: [basements, تعداد طبقات زیرزمین]
    range: [0, 20]
  height_m: {kind: decimal, label: [Height (m), ارتفاع (متر)], aliases: [height, ارتفاع], range: [1, 900]}
  design_use:
    kind: choice
    label: [Design use, کاربری طراحی]
    open: true
    choices: &uses
      education: {label: [Education, آموزشی]}
      health: {label: [Health care, درمانی]}
      emergency: {label: [Emergency services, امدادی]}
      residential: {label: [Residential, مسکونی]}
      office: {label: [Office, اداری]}
      commercial: {label: [Commercial, تجاری]}
      assembly: {label: [Assembly, تجمعی]}
      industrial: {label: [Industrial, صنعتی]}
      other: {label: [Other, سایر]}
  current_use:
    kind: choice
    label: [Current use, کاربری فعلی]
    aliases: [use, کاربری]
    open: true
    choices: *uses
  floor_area_m2:
    kind: decimal
    label: [Floor area (m²), مساحت کل (مترمربع)]
    aliases: [floor area, area, مساحت, مساحت کل, زیربنا]
    range: [0, 5000000]
  added_area_m2:
    kind: decimal
    label: [Added area (m²), بنای الحاقی (مترمربع)]
    aliases: [added area, اضافه بنا, اضافه بنای الحاقی]
    range: [0, 5000000]
  drawings:
    kind: choice
    label: [Drawings, نقشه‌ها]
    aliases: [وضعیت نقشه‌ها]
    open: true
    choices:
      available: {label: [Available, موجود]}
      partial: {label: [Partial, ناقص]}
      none: {label: [Not available, ناموجود]}
  roof_type:
    kind: choice
    label: [Roof type, نوع سقف]
    hint: ["Where floors differ, record one that is not concrete.", اگر سقف‌ها یکسان نیستند، سقف غیربتنی را ثبت کنید.]
    aliases: [roof, سقف]
    open: true
    choices:
      jack_arch:
        label: [Jack arch, طاق ضربی]
        hint:
          - Under plaster, look for rust lines or cracks about 1 m apart, and for beam ends in the outer wall.
          - زیر گچ، دنبال خط زنگ یا ترک با فاصلهٔ حدود ۱ متر و سر تیرآهن در دیوار بیرونی بگردید.
      joist_block:
        label: [Joist and block, تیرچه‌بلوک]
        hint: ["Concrete ribs about 50 cm apart, with hollow blocks between.", تیرچه‌های بتنی با فاصلهٔ حدود ۵۰ سانتی‌متر و بلوک توخالی میان آن‌ها.]
      concrete_slab:
        label: [Concrete slab, دال بتنی]
        hint: ["Solid and even; it sounds hollow nowhere.", توپر و یکدست؛ هیچ جای آن صدای توخالی نمی‌دهد.]
      timber:
        label: [Timber, چوبی]
        hint: ["Poles or beams under boards, mats and earth; their ends show at the eaves.", تیر چوبی زیر تخته، حصیر و کاهگل؛ سر تیرها در لبهٔ بام پیداست.]
      vault:
        label: [Masonry vault or dome, طاق یا گنبد بنایی]
        hint: ["It curves from wall to wall, with no steel beams.", قوس از دیوار تا دیوار، بدون تیرآهن.]
      light_pitched:
        label: [Light pitched roof, شیروانی سبک]
        hint: ["Sheets on trusses. Look in the loft for a heavy floor below.", ورق روی خرپا. زیر شیروانی را ببینید که سقف سنگینی نباشد.]
      other: {label: [Other, سایر]}
  importance_group:
    kind: choice
    label: [Importance group, گروه اهمیت]
    aliases: [importance, اهمیت, اهمیت ساختمان]
    choices:
      1:
        label: [Group 1, گروه ۱]
        hint: ["Hospitals, fire stations, lifelines", بیمارستان، آتش‌نشانی، شریان حیاتی]
      2:
        label: [Group 2, گروه ۲]
        hint: ["Schools, mosques, halls", مدرسه، مسجد، سالن اجتماعات]
      3:
        label: [Group 3, گروه ۳]
        hint: ["Homes, offices, shops", مسکونی، اداری، تجاری]
      4:
        label: [Group 4, گروه ۴]
        hint: ["Farm stores, temporary buildings", انبار کشاورزی، بنای موقت]
  falling_hazards:
    kind: choices
    label: [Falling hazards, خطر سقوط اجزای غیرسازه‌ای]
    aliases: [خطر سقوط]
    open: true
    choices:
      facade: {label: [Façade, نماسازی], aliases: [نما]}
      parapet: {label: [Parapet, دست‌انداز], aliases: [جان‌پناه]}
      equipment: {label: [Attached equipment, تجهیزات الحاقی]}
      other: {label: [Other, سایر], aliases: [غیره]}
  remarks:
    kind: long_text
    label: [Remarks, ملاحظات]
    aliases: [notes, comments, توضیحات]
    length: 10000
    exact: true
  no_photo_reason: {kind: text, label: [Why there is no photo, دلیل نبود عکس], length: 500, exact: true}
  no_sketch_reason: {kind: text, label: [Why there is no sketch, دلیل نبود کروکی], length: 500, exact: true}

scoring:
  system_x:
    kind: choices
    label: [Structural system, سیستم سازه]
    hint:
      - If unsure, choose every candidate; the worst governs. Look in the basement and plant rooms, and on the roof for column stubs.
      - اگر مطمئن نیستید، همهٔ گزینه‌های محتمل را بزنید؛ بدترین حاکم است. زیرزمین، موتورخانه و سرِ ستون‌ها در بام را ببینید.
    aliases: [system, نوع سازه, نوع سیستم سازه]
    choices: &systems
      S1:
        label: [Steel moment frame, قاب خمشی فولادی]
        hint:
          - Even spans of 4 to 8 m, rigid joints, no braces; members hidden in the walls.
          - دهانه‌های منظم ۴ تا ۸ متری، اتصال صلب، بدون مهاربند؛ اعضا در دیوار پنهان‌اند.
      S2:
        label: [Braced steel frame, قاب فولادی مهاربندی‌شده]
        hint:
          - Diagonals in light wells, openings or a bare side wall; members smaller than S1.
          - اعضای قطری در نورگیر، بازشوها یا دیوار جانبی بی‌نما؛ مقاطع کوچک‌تر از S1.
      S3:
        label: [Steel frame with RC shear walls, قاب فولادی با دیوار برشی]
        hint:
          - Inner walls over 20 cm round stairs and lifts; rare, mostly tall.
          - دیوار داخلی ضخیم‌تر از ۲۰ سانتی‌متر دور پله و آسانسور؛ کمیاب و بیشتر بلندمرتبه.
      S4:
        label: [Simple steel frame with infill, قاب سادهٔ فولادی با میانقاب]
        hint:
          - Older; slender columns buried in thick masonry; includes khorjini joints.
          - قدیمی‌تر؛ ستون‌های لاغر درون دیوار ضخیم بنایی؛ اتصال خورجینی هم از این نوع است.
      C1:
        label: [RC moment frame, قاب خمشی بتنی]
        hint:
          - The largest beams and columns of any type, visible in rooms.
          - بزرگ‌ترین تیر و ستون در میان همهٔ انواع، که در اتاق‌ها پیداست.
      C2:
        label: [RC frame with shear walls, قاب بتنی با دیوار برشی]
        hint:
          - Concrete walls of 15 cm or more round stairs and lifts. A basement wall is no evidence.
          - دیوار بتنی ۱۵ سانتی‌متر یا بیشتر دور پله و آسانسور. دیوار حائل زیرزمین نشانه نیست.
      C3:
        label: [Simple RC frame with infill, قاب سادهٔ بتنی با میانقاب]
        hint:
          - Weak frame or joints; brick or block outer walls over 20 cm.
          - قاب یا اتصال ضعیف؛ دیوار بیرونی آجری یا بلوکی ضخیم‌تر از ۲۰ سانتی‌متر.
      PC:
        label: [Precast concrete frame, قاب پیش‌ساختهٔ بتنی]
        hint:
          - T or double-T floor units on precast beams and columns.
          - قطعات سقف T یا دوبل T روی تیر و ستون پیش‌ساخته.
      NL: {label: [Steel frame with no lateral system, قاب فولادی بدون سیستم باربر جانبی]}
      URM:
        label: [Unreinforced brick or block, بنایی غیرمسلح آجری یا بلوکی]
        hint:
          - Walls carry the floors; no ties, or horizontal ones only.
          - سقف روی دیوار است؛ بدون کلاف یا فقط با کلاف افقی.
        aliases: [Unreinforced masonry, بنایی غیرمسلح]
      CM:
        label: [Confined masonry, بنایی کلاف‌دار]
        hint:
          - Ties under every floor, and upright at corners and junctions. Unlike a frame's columns, they are no thicker than the wall and were cast against it.
          - کلاف افقی زیر همهٔ سقف‌ها و کلاف قائم در گوشه‌ها و تقاطع‌ها. برخلاف ستون قاب، هم‌ضخامت دیوار است و پس از دیوارچینی ریخته شده.
      ADOBE:
        label: [Adobe or rammed earth, خشتی یا چینه‌ای]
        hint:
          - Unfired earth; very thick walls, often under mud plaster.
          - خشت خام یا چینه؛ دیوار بسیار ضخیم، اغلب با کاهگل.
        aliases: [Adobe, خشتی]
      STONE:
        label: [Stone with mud or no mortar, سنگی با ملات گل یا خشکه‌چین]
        hint: [The joints are empty or crumble in the hand., بندها خالی است یا با دست می‌ریزد.]
        aliases: [سنگی]
      STONE_CEMENT:
        label: [Stone with cement or lime mortar, سنگی با ملات سیمان یا آهک]
        hint: ["Hard mortar through the wall, not only on its face.", ملات سخت در عمق دیوار، نه فقط بندکشی.]
      RM:
        label: [Reinforced masonry, بنایی مسلح]
        hint: ["Grouted bars inside the walls, shown by drawings or a probe.", میلگرد درون دیوار، به گواه نقشه یا سونداژ.]
      LSF: {label: [Light steel frame, قاب سبک فولادی]}
      TIMBER: {label: [Timber, چوبی]}
  system_y:
    kind: choices
    label: [System in the other direction, سیستم سازه در جهت دیگر]
    choices: *systems
  storeys:
    kind: integer
    label: [Storeys, تعداد طبقات]
    hint:
      - From the low side of a slope, without basements. A penthouse or addition over 25% counts.
      - از سمت پایین شیب و بدون زیرزمین. خرپشته یا بنای الحاقیِ بیش از ۲۵٪ یک طبقه است.
    aliases: [stories, floors, number of storeys, طبقات]
    range: [1, 200]
  design_year: {kind: year, label: [Design year, سال طراحی]}
  construction_year: {kind: year, label: [Construction year, سال ساخت], aliases: [year built, سال احداث]}
  code_edition:
    kind: choice
    label: [Edition of Standard 2800, ویرایش استاندارد ۲۸۰۰]
    hint:
      - Leave it blank to follow the years. Choose one only on documented evidence.
      - خالی بگذارید تا از سال‌ها به دست آید. فقط با مدرک انتخاب کنید.
    aliases: [edition, ویرایش]
    choices:
      none: {label: [Not to the standard, رعایت نشده]}
      first: {label: [1st edition, ویرایش اول], aliases: [اول]}
      second_or_later: {label: [2nd edition or later, ویرایش دوم یا بالاتر], aliases: [دوم, ویرایش دوم]}
  vertical_irregularity:
    kind: yes_no
    label: [Vertical irregularity, نامنظمی در ارتفاع]
    hint:
      - Shop fronts, pilotis, and walls or braces that stop make a soft storey. In doubt, choose a kind and mark it estimated.
      - مغازه، پیلوت و قطع دیوار یا مهاربند طبقهٔ نرم می‌سازد. در تردید، نوعی را بزنید و تخمینی کنید.
  plan_irregularity:
    kind: yes_no
    label: [Plan irregularity, نامنظمی در پلان]
    hint:
      - "Other kinds: an E or H, a wedge, one weak direction, or an open face opposite a solid one."
      - "نوع دیگر: شکل E یا H، گوه یا ذوزنقه، یک جهت ضعیف، یا وجه باز روبه‌روی وجه بسته."
  # They reach the report, and never the score.
  vertical_kinds:
    kind: choices
    label: [Kind of vertical irregularity, نوع نامنظمی در ارتفاع]
    exact: true
    choices:
      soft_storey: {label: [Soft storey, طبقهٔ نرم]}
      setback: {label: [Setback, عقب‌نشینی]}
      slope: {label: [Slope, زمین شیب‌دار]}
      short_columns: {label: [Short columns, ستون کوتاه]}
      other: {label: [Another kind, نوع دیگر]}
  plan_kinds:
    kind: choices
    label: [Kind of plan irregularity, نوع نامنظمی در پلان]
    exact: true
    choices:
      L: {label: [L shape, شکل L]}
      T: {label: [T shape, شکل T]}
      U: {label: [U shape, شکل U]}
      other: {label: [Another kind, نوع دیگر]}
  soil_type:
    kind: choice
    label: [Soil type, نوع خاک]
    aliases: [soil, خاک, تیپ خاک]
    choices:
      I: {label: [Type I, تیپ I], hint: [Rock, سنگ], aliases: ["1", تیپ 1, نوع 1]}
      II: {label: [Type II, تیپ II], hint: [Very dense soil, خاک بسیار متراکم], aliases: ["2", تیپ 2, نوع 2]}
      III: {label: [Type III, تیپ III], hint: [Medium-dense soil, خاک با تراکم متوسط], aliases: ["3", تیپ 3, نوع 3]}
      IV: {label: [Type IV, تیپ IV], hint: [Soft or loose soil, خاک نرم یا سست], aliases: ["4", تیپ 4, نوع 4]}
      unknown: {label: [Unknown, نامعلوم], aliases: [نامشخص]}
  supervised:
    kind: yes_no
    label: [Had a consultant or supervisor, مشاور یا ناظر داشته]
    hint: [Yes only if documents show it., فقط اگر مدرکی هست، «بله» را بزنید.]
    aliases: [supervision, نظارت, مشاور و ناظر]
  earthquake_damaged:
    kind: yes_no
    label: [Damaged by an earthquake, آسیب‌دیده از زلزله]
    default: false
  latest_code:
    kind: yes_no
    label: [Built to the latest Standard 2800, ساخته‌شده با آخرین ویرایش ۲۸۰۰]
    hint: ["Both designed and built to it, with its use unchanged.", هم طراحی و هم اجرا، و بدون تغییر کاربری.]
    default: false
  # Its choices are the fields that are not exact.
  estimated: {kind: choices, label: [Estimated values, مقادیر تخمینی], aliases: [تخمینی], exact: true}
  # One line for each, as "field: remark".
  estimate_notes:
    kind: long_text
    label: [Remarks on estimates, توضیح تخمین‌ها]
    length: 10000
    exact: true

# The qualitative stage. Its items' answers have keys of their own: see parts.py.
assessment:
  assessment_level:
    kind: choice
    label: [Level of the checklists, سطح برگه‌ها]
    exact: true
    choices:
      basic: {label: [Basic, اولیه]}
      supplementary: {label: [Basic and supplementary, اولیه و تکمیلی]}
  performance_level:
    kind: choice
    label: [Performance level, سطح عملکرد]
    exact: true
    choices:
      IO: {label: [Immediate occupancy (IO), قابلیت استفادهٔ بی‌وقفه (IO)], aliases: [استفادهٔ بی‌وقفه (IO)]}
      LS: {label: [Life safety (LS), ایمنی جانی (LS)]}
      CP: {label: [Collapse prevention (CP), آستانهٔ فروریزش (CP)], hint: [Uses the LS limits, با حدود LS]}
  diaphragm:
    kind: choice
    label: [Diaphragms, دیافراگم‌ها]
    exact: true
    choices:
      rigid: {label: [Rigid, صلب]}
      flexible: {label: [Flexible, انعطاف‌پذیر]}
  drawing_differences: &prose
    kind: long_text
    label: [Differences between drawings and building, مغایرت‌های نقشه و اجرا]
    length: 10000
    exact: true
  proposed_tests: {<<: *prose, label: [Proposed tests and probes, آزمایش‌ها و سونداژهای پیشنهادی]}
  conclusion: {<<: *prose, label: [The engineer's conclusion, جمع‌بندی مهندس]}
  decision:
    kind: choice
    label: [The engineer's decision, تصمیم مهندس]
    exact: true
    choices:
      detailed_study: {label: [Detailed study, ارزیابی تفصیلی]}
      supplementary: {label: [Supplementary sheets, برگه‌های تکمیلی]}
      drop: {label: [Drop from priority, خروج از اولویت]}
      replacement: {label: [Change of use or replacement, تغییر کاربری یا تخریب و نوسازی], aliases: [تغییر کاربری یا جایگزینی]}
  decision_reason:
    kind: long_text
    label: [Why the decision is more lenient than the suggestion, دلیل آسان‌گیرتر بودن تصمیم از پیشنهاد]
    length: 2000
    exact: true
  assessor: {kind: text, label: [Responsible engineer, مهندس مسئول], exact: true}

# For a low frame with no lateral system, which gets no score and no sheets.
consultant:
  factor_soft_storey: &factor {kind: long_text, label: [On a soft storey, دربارهٔ طبقهٔ نرم], length: 2000, exact: true}
  factor_irregularity: {<<: *factor, label: [On irregularity, دربارهٔ نامنظمی]}
  factor_roof: {<<: *factor, label: [On the roof and diaphragm, دربارهٔ سقف و دیافراگم]}
  factor_soil: {<<: *factor, label: [On the soil, دربارهٔ خاک]}
  factor_age: {<<: *factor, label: [On its age, دربارهٔ عمر بنا]}
  factor_additions: {<<: *factor, label: [On additions, دربارهٔ الحاقات]}
  consultant_decision:
    kind: choice
    label: [The consultant's decision, تصمیم مشاور]
    exact: true
    choices:
      continue: {label: [Continue the study, ادامهٔ مطالعات]}
      drop: {label: [Drop from the study, خروج از مطالعات]}
