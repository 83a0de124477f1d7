# Configuration checklist from a textbook on the UBC-1997 lateral-force rules; advisory in Iran.

- id: soft-storey
  group: vertical-regularity
  title:
    - No soft storey
    - نبود طبقه نرم
  requirement:
    - Each storey has at least 70% of the lateral stiffness of the storey above and at least 80% of the mean of the three above. The test is waived if no storey drifts (as a ratio) more than 1.3 times the one above.
    - سختی جانبی هر طبقه دست‌کم ۷۰٪ طبقه بالا و دست‌کم ۸۰٪ میانگین سه طبقه بالاست. اگر نسبت دریفت هیچ طبقه‌ای از ۱٫۳ برابر طبقه بالایش بیشتر نباشد، این کنترل لازم نیست.
  limits:
    - quantity:
        - Ratio of storey stiffness to that of the storey above
        - نسبت سختی طبقه به سختی طبقه بالا
      unit: ratio
      compare: ">="
      value: 0.7
    - quantity:
        - Ratio of storey stiffness to the mean of the three storeys above
        - نسبت سختی طبقه به میانگین سه طبقه بالا
      unit: ratio
      compare: ">="
      value: 0.8

- id: extreme-soft-storey
  group: vertical-regularity
  title:
    - No extremely soft storey
    - نبود طبقه خیلی نرم
  requirement:
    - No storey falls below 60% of the lateral stiffness of the storey above, or below 70% of the mean of the three above.
    - سختی جانبی هیچ طبقه‌ای از ۶۰٪ طبقه بالا یا از ۷۰٪ میانگین سه طبقه بالا کمتر نیست.
  force: mandatory
  limits:
    - quantity:
        - Ratio of storey stiffness to that of the storey above
        - نسبت سختی طبقه به سختی طبقه بالا
      unit: ratio
      compare: ">="
      value: 0.6
    - quantity:
        - Ratio of storey stiffness to the mean of the three storeys above
        - نسبت سختی طبقه به میانگین سه طبقه بالا
      unit: ratio
      compare: ">="
      value: 0.7

- id: storey-weight
  group: vertical-regularity
  title:
    - Even storey weights
    - یکنواختی وزن طبقات
  requirement:
    - No storey weighs more than 150% of a neighbouring storey; a roof lighter than the floor below is ignored. The test is waived if no storey drifts (as a ratio) more than 1.3 times the one above.
    - وزن هیچ طبقه‌ای از ۱۵۰٪ طبقه مجاور بیشتر نیست؛ بام سبک‌تر از طبقه زیرین به حساب نمی‌آید. اگر نسبت دریفت هیچ طبقه‌ای از ۱٫۳ برابر طبقه بالایش بیشتر نباشد، این کنترل لازم نیست.
  limits:
    - quantity:
        - Ratio of storey weight to that of a neighbouring storey
        - نسبت وزن طبقه به وزن طبقه مجاور
      unit: ratio
      compare: "<="
      value: 1.5

- id: vertical-geometry
  group: vertical-regularity
  title:
    - No large setback in elevation
    - نبود پس‌رفتگی زیاد در ارتفاع
  requirement:
    - In every storey the lateral system measures no more than 130% of its size in a neighbouring storey.
    - بُعد سیستم باربر جانبی در هر طبقه حداکثر ۱۳۰٪ همان بُعد در طبقه مجاور است.
  limits:
    - quantity:
        - Ratio of the lateral system's size to that in a neighbouring storey
        - نسبت بُعد سیستم باربر جانبی به همان بُعد در طبقه مجاور
      unit: ratio
      compare: "<="
      value: 1.3
  doubt:
    - The book mixes the words for size and strength; its heading says geometric, so the horizontal dimension is taken.
    - کتاب واژه‌های اندازه و مقاومت را به‌جای هم به کار برده است؛ چون عنوان از نامنظمی هندسی می‌گوید، بُعد افقی ملاک گرفته شده است.

- id: in-plane-discontinuity
  group: vertical-regularity
  title:
    - No in-plane break in walls or bracing
    - پیوستگی دیوارها و مهاربندها در صفحه خود
  requirement:
    - Walls and bracing do not shift within their own plane by more than their own width, and the shift leaves no loss of stiffness in the storey below.
    - دیوارها و مهاربندها در صفحه خود بیش از عرض خود جابه‌جا نشده‌اند و این جابه‌جایی سختی طبقه زیرین را کم نکرده است.
  doubt:
    - The book's wording is unclear and its figure was not available; it is read as the usual in-plane offset rule that the heading names.
    - عبارت کتاب مبهم است و شکل آن در دسترس نبود؛ مطابق عنوان، همان ضابطه متداول جابه‌جایی در صفحه برداشت شده است.

- id: weak-storey
  group: vertical-regularity
  title:
    - No weak storey
    - نبود طبقه ضعیف
  requirement:
    - In each direction, every storey has at least 80% of the lateral strength of the storey above.
    - در هر راستا، مقاومت جانبی هر طبقه دست‌کم ۸۰٪ طبقه بالاست.
  limits:
    - quantity:
        - Ratio of storey strength to that of the storey above
        - نسبت مقاومت طبقه به مقاومت طبقه بالا
      unit: ratio
      compare: ">="
      value: 0.8

- id: extreme-weak-storey
  group: vertical-regularity
  title:
    - No extremely weak storey
    - نبود طبقه خیلی ضعیف
  requirement:
    - No storey falls below 65% of the lateral strength of the storey above.
    - مقاومت جانبی هیچ طبقه‌ای از ۶۵٪ طبقه بالا کمتر نیست.
  limits:
    - quantity:
        - Ratio of storey strength to that of the storey above
        - نسبت مقاومت طبقه به مقاومت طبقه بالا
      unit: ratio
      compare: ">="
      value: 0.65

- id: torsion
  group: plan-regularity
  title:
    - No torsional irregularity
    - نبود نامنظمی پیچشی
  requirement:
    - With accidental torsion included, the larger end drift of each storey is at most 1.2 times its mean drift. Above 1.4 the irregularity is extreme.
    - با احتساب پیچش اتفاقی، بیشترین دریفت انتهای هر طبقه حداکثر ۱٫۲ برابر دریفت میانگین آن است. نسبت بیش از ۱٫۴ نامنظمی شدید است.
  limits:
    - quantity:
        - Ratio of largest to mean storey drift
        - نسبت بیشترین دریفت طبقه به دریفت میانگین آن
      unit: ratio
      compare: "<="
      value: 1.2

- id: re-entrant-corner
  group: plan-regularity
  title:
    - No deep re-entrant corner
    - نبود کنج فرورفته عمیق
  requirement:
    - At each inside corner of the plan, the projection is at most 15% of the plan length in at least one of the two directions.
    - در هر کنج فرورفته پلان، پیش‌آمدگی دست‌کم در یکی از دو راستا حداکثر ۱۵٪ طول پلان در آن راستاست.
  limits:
    - quantity:
        - Ratio of projection to plan length, the smaller of the two directions
        - نسبت پیش‌آمدگی به طول پلان، مقدار کمتر در دو راستا
      unit: ratio
      compare: "<="
      value: 0.15
  doubt:
    - The book's text under this heading repeats the diaphragm rule; the limit comes from the inequality printed with it.
    - متن کتاب زیر این عنوان، ضابطه دیافراگم را تکرار کرده است؛ حد مجاز از نامساویِ همراه آن گرفته شده است.

- id: diaphragm-openings
  group: plan-regularity
  title:
    - Limited floor openings
    - محدود بودن بازشوهای کف
  requirement:
    - Openings take at most 50% of any floor, and diaphragm stiffness changes by at most 50% between consecutive floors.
    - بازشوها حداکثر ۵۰٪ سطح هر کف را می‌گیرند و سختی دیافراگم میان دو طبقه پیاپی بیش از ۵۰٪ تغییر نمی‌کند.
  limits:
    - quantity:
        - Share of the floor taken by openings
        - سهم بازشوها از سطح کف
      unit: "%"
      compare: "<="
      value: 50
    - quantity:
        - Change in diaphragm stiffness between consecutive floors
        - تغییر سختی دیافراگم میان دو طبقه پیاپی
      unit: "%"
      compare: "<="
      value: 50

- id: out-of-plane-offset
  group: plan-regularity
  title:
    - Vertical elements line up
    - هم‌راستایی اعضای قائم در ارتفاع
  requirement:
    - The vertical elements that carry lateral load keep their plan position from storey to storey.
    - جای اعضای قائم باربر جانبی در پلان از طبقه‌ای به طبقه دیگر عوض نمی‌شود.

- id: parallel-systems
  group: plan-regularity
  title:
    - Lateral elements follow the main axes
    - موازی بودن اعضای باربر جانبی با محورهای اصلی
  requirement:
    - Walls, frames and bracing run parallel to, and symmetric about, the main axes of the lateral system.
    - دیوارها، قاب‌ها و مهاربندها با محورهای اصلی سیستم باربر جانبی موازی و نسبت به آن‌ها متقارن‌اند.

- id: complete-load-path
  group: load-path
  title:
    - Complete lateral load path
    - کامل بودن مسیر بار جانبی
  requirement:
    - Floors and roof pass lateral load to shear walls, braced frames or moment frames, and these carry it to the foundation.
    - کف‌ها و بام بار جانبی را به دیوار برشی، قاب مهاربندی‌شده یا قاب خمشی می‌دهند و این اعضا آن را به پی می‌رسانند.
  force: mandatory

- id: opening-position
  group: load-path
  title:
    - Floor openings clear of the load path
    - جای مناسب بازشوهای کف
  requirement:
    - Stair wells, lift shafts and other large openings do not sit where they cut a floor off from the walls or frames.
    - راه‌پله، چاه آسانسور و دیگر بازشوهای بزرگ در جایی نیستند که ارتباط کف با دیوارها یا قاب‌ها را قطع کنند.
  force: recommended

- id: redundancy
  group: load-path
  title:
    - More than one line of resistance
    - وجود مسیر جایگزین باربری
  requirement:
    - Losing a single member or connection would not make the rest of the structure unstable.
    - از دست رفتن یک عضو یا یک اتصال، بقیه سازه را ناپایدار نمی‌کند.
  force: recommended

- id: tie-hooks-135
  group: load-path
  title:
    - 135-degree hooks on ties
    - قلاب ۱۳۵ درجه خاموت‌ها
  requirement:
    - Transverse reinforcement ends in 135-degree bends.
    - انتهای خاموت‌ها خم ۱۳۵ درجه دارد.
  force: recommended
  when:
    ubc_zone: ["4"]
    ubc_system: [bearing-concrete-wall, bearing-concrete-braced, frame-concrete-wall, frame-concrete-braced, moment-concrete-smrf, moment-concrete-imrf, moment-concrete-omrf, dual-concrete-wall-smrf, dual-concrete-wall-omrf, dual-concrete-wall-imrf, dual-masonry-wall-smrf, dual-masonry-wall-imrf, dual-concrete-braced-smrf, dual-concrete-braced-imrf, wall-frame-interaction]
  limits:
    - quantity:
        - Hook angle of the ties
        - زاویه قلاب خاموت‌ها
      unit: °
      compare: "=="
      value: 135

- id: separation-from-neighbours
  group: site
  title:
    - Gap to adjacent buildings
    - فاصله از ساختمان‌های مجاور
  requirement:
    - Adjacent buildings, and separate blocks of one building, stand far enough apart to sway without striking each other.
    - ساختمان‌های مجاور و بلوک‌های جدای یک ساختمان آن‌قدر فاصله دارند که هنگام نوسان به هم نخورند.
  force: mandatory
  doubt:
    - The book gives no figure for the gap.
    - کتاب برای این فاصله عددی نداده است.

- id: special-soil-study
  group: site
  title:
    - Study of special soil
    - مطالعه خاک ویژه
  requirement:
    - A geotechnical investigation and a dynamic analysis of the soil exist for the site.
    - برای ساختگاه، مطالعه ژئوتکنیکی و تحلیل دینامیکی خاک انجام شده است.
  force: mandatory
  when:
    soil_profile: [SF]

- id: attachments-secured
  group: non-structural
  title:
    - Equipment and finishes attached
    - اتصال تجهیزات و ملحقات
  requirement:
    - Mechanical equipment, pipes and interior finishes are fixed to the structure, rigidly or flexibly, so that they cannot harm other elements during shaking.
    - تجهیزات مکانیکی، لوله‌ها و تزیینات داخلی به‌صورت صلب یا انعطاف‌پذیر چنان به سازه بسته شده‌اند که هنگام لرزش به اجزای دیگر آسیب نزنند.
  force: mandatory

- id: cladding-movement
  group: non-structural
  title:
    - Cladding and glazing can move
    - امکان حرکت نما و شیشه‌ها
  requirement:
    - Non-bearing exterior walls and windows have movement gaps and flexible supports that suit the sway of the building.
    - دیوارهای خارجی غیرباربر و پنجره‌ها درز حرکتی و تکیه‌گاه انعطاف‌پذیر متناسب با نوسان ساختمان دارند.
  force: mandatory

- id: damage-control-details
  group: non-structural
  title:
    - Partitions, plaster and pipes tolerate drift
    - سازگاری تیغه‌ها، اندود و لوله‌ها با دریفت
  requirement:
    - Partitions, plaster, glass and piping are detailed to let the structure move without breaking them.
    - جزئیات تیغه‌ها، اندود، شیشه‌ها و لوله‌ها طوری است که حرکت سازه آن‌ها را نشکند.
  force: recommended

- id: height-cantilever-columns
  group: height-limit
  title:
    - Height of cantilevered-column buildings
    - ارتفاع ساختمان با ستون طره‌ای
  requirement:
    - A building that relies on cantilevered columns is at most 10 m high.
    - ارتفاع ساختمان متکی به ستون‌های طره‌ای حداکثر ۱۰ متر است.
  force: mandatory
  when:
    ubc_zone: ["3", "4"]
    ubc_system: [cantilevered-column]
  check: height_limit
  limits:
    - quantity:
        - Building height
        - ارتفاع ساختمان
      unit: m
      compare: "<="
      value: 10

- id: height-light-and-timber
  group: height-limit
  title:
    - Height of light-framed and timber systems
    - ارتفاع سیستم‌های سبک و چوبی
  requirement:
    - Light-framed panel walls, light steel walls with tension bracing and braced heavy timber reach at most 20 m.
    - ارتفاع سیستم دیوار سبک پانلی، دیوار سبک فولادی با مهار کششی و قاب چوبی سنگین مهاربندی‌شده حداکثر ۲۰ متر است.
  force: mandatory
  when:
    ubc_zone: ["3", "4"]
    ubc_system: [bearing-wood-panel, bearing-light-panel, bearing-light-steel-braced, bearing-timber-braced, frame-wood-panel, frame-light-panel, frame-timber-braced]
  check: height_limit
  limits:
    - quantity:
        - Building height
        - ارتفاع ساختمان
      unit: m
      compare: "<="
      value: 20

- id: height-concrete-bearing-wall
  group: height-limit
  title:
    - Height of concrete bearing-wall systems
    - ارتفاع سیستم دیوار باربر بتنی
  requirement:
    - A building on concrete bearing shear walls, or on a concrete wall-frame interaction system, is at most 48 m high.
    - ارتفاع ساختمان با دیوار برشی باربر بتنی یا سیستم اندرکنشی دیوار و قاب بتنی حداکثر ۴۸ متر است.
  force: mandatory
  when:
    ubc_zone: ["3", "4"]
    ubc_system: [bearing-concrete-wall, wall-frame-interaction]
  check: height_limit
  limits:
    - quantity:
        - Building height
        - ارتفاع ساختمان
      unit: m
      compare: "<="
      value: 48

- id: height-masonry-shear-wall
  group: height-limit
  title:
    - Height of masonry shear-wall systems
    - ارتفاع سیستم دیوار برشی بنایی مسلح
  requirement:
    - Masonry shear walls (bearing or within a frame) and masonry wall frames reach at most 48 m.
    - ارتفاع سیستم دیوار برشی بنایی (باربر یا درون قاب) و قاب‌دیوار خمشی بنایی حداکثر ۴۸ متر است.
  force: mandatory
  when:
    ubc_zone: ["3", "4"]
    ubc_system: [bearing-masonry-wall, frame-masonry-wall, moment-masonry-wall-frame]
  check: height_limit
  limits:
    - quantity:
        - Building height
        - ارتفاع ساختمان
      unit: m
      compare: "<="
      value: 48
  doubt:
    - The book says only brick or stone; the UBC row behind it is for reinforced masonry. Never apply it to unreinforced masonry or adobe.
    - کتاب فقط آجر یا سنگ گفته است، اما ردیف متناظر در UBC برای بنایی مسلح است. آن را هرگز برای بنایی غیرمسلح یا خشتی به کار نبرید.

- id: height-ordinary-steel
  group: height-limit
  title:
    - Height of ordinary steel frames
    - ارتفاع قاب‌های فولادی معمولی
  requirement:
    - An ordinary braced steel frame or ordinary steel moment frame is at most 48 m high.
    - ارتفاع قاب فولادی با مهاربند معمولی یا قاب خمشی فولادی معمولی حداکثر ۴۸ متر است.
  force: mandatory
  when:
    ubc_zone: ["3", "4"]
    ubc_system: [bearing-steel-braced, frame-steel-braced, moment-steel-omrf]
  check: height_limit
  limits:
    - quantity:
        - Building height
        - ارتفاع ساختمان
      unit: m
      compare: "<="
      value: 48
  doubt:
    - The book's short table shows only the ordinary concrete frame; its detailed table is followed.
    - جدول خلاصه کتاب فقط قاب معمولی بتنی را آورده است؛ جدول تفصیلی آن ملاک قرار گرفته است.

- id: height-limited-dual
  group: height-limit
  title:
    - Height of limited dual systems
    - ارتفاع سیستم‌های دوگانه محدود
  requirement:
    - A dual system is at most 48 m high if its frame is an ordinary steel one, if it pairs concrete walls with an intermediate concrete frame, or if its walls are masonry.
    - سیستم دوگانه‌ای که قاب خمشی فولادی معمولی، دیوار بتنی همراه قاب بتنی متوسط، یا دیوار بنایی دارد حداکثر ۴۸ متر ارتفاع دارد.
  force: mandatory
  when:
    ubc_zone: ["3", "4"]
    ubc_system: [dual-concrete-wall-omrf, dual-concrete-wall-imrf, dual-masonry-wall-smrf, dual-masonry-wall-omrf, dual-masonry-wall-frame, dual-ebf-omrf, dual-steel-braced-omrf, dual-scbf-omrf]
  check: height_limit
  limits:
    - quantity:
        - Building height
        - ارتفاع ساختمان
      unit: m
      compare: "<="
      value: 48
  doubt:
    - Masonry walls here mean reinforced masonry; with an intermediate concrete frame they fall under the item "System suited to a high seismic zone" instead.
    - منظور از دیوار بنایی در اینجا بنایی مسلح است؛ اگر همراه قاب بتنی متوسط باشد، مشمول مورد «مجاز بودن سیستم در پهنه پرخطر» می‌شود.

- id: height-ductile-frame-systems
  group: height-limit
  title:
    - Height of wall, special-braced and truss frames
    - ارتفاع قاب با دیوار برشی، مهاربند ویژه یا خرپای ویژه
  requirement:
    - A building frame with concrete shear walls, eccentric bracing or special concentric bracing, or a special steel truss moment frame, is at most 73 m high.
    - ارتفاع قاب ساختمانی با دیوار برشی بتنی، مهاربند واگرا یا مهاربند همگرای ویژه، و قاب خمشی خرپایی ویژه فولادی حداکثر ۷۳ متر است.
  force: mandatory
  when:
    ubc_zone: ["3", "4"]
    ubc_system: [frame-steel-ebf, frame-concrete-wall, frame-steel-scbf, moment-steel-stmf]
  check: height_limit
  limits:
    - quantity:
        - Building height
        - ارتفاع ساختمان
      unit: m
      compare: "<="
      value: 73

- id: system-allowed-in-zone
  group: height-limit
  title:
    - System suited to a high seismic zone
    - مجاز بودن سیستم در پهنه پرخطر
  requirement:
    - The lateral system is not an ordinary or intermediate concrete moment frame, a braced concrete frame (alone or dual), or masonry walls paired with an intermediate concrete frame.
    - سیستم باربر جانبی از نوع قاب خمشی بتنی معمولی یا متوسط، قاب بتنی مهاربندی‌شده (تنها یا دوگانه)، یا دیوار بنایی همراه قاب بتنی متوسط نیست.
  when:
    ubc_zone: ["3", "4"]
  check: system_allowed
  doubt:
    - The book's table shows a dash for the height limit of these systems and never explains it. It is read as "not permitted", since unlimited rows are spelled out in words.
    - جدول کتاب برای حد ارتفاع این سیستم‌ها خط تیره گذاشته و آن را توضیح نداده است. چون ردیف‌های بدون محدودیت با کلمه مشخص شده‌اند، خط تیره «غیرمجاز» برداشت شده است.

- id: analysis-irregular
  group: design-documents
  title:
    - Dynamic analysis of taller irregular buildings
    - تحلیل دینامیکی ساختمان نامنظم بلند
  requirement:
    - An irregular building of more than 5 storeys or more than 20 m was designed by dynamic analysis.
    - ساختمان نامنظمِ بیش از ۵ طبقه یا بلندتر از ۲۰ متر با تحلیل دینامیکی طراحی شده است.
  force: mandatory
  when:
    ubc_zone: ["2A", "2B", "3", "4"]
  applies_if:
    - The building is irregular in plan or in elevation.
    - ساختمان در پلان یا در ارتفاع نامنظم است.
  doubt:
    - "Exempt: occupancy categories 4 and 5 in zone 2, flexible buildings on a rigid podium, and cases where R does not grow downwards."
    - "این موارد معاف‌اند: گروه‌های کاربری ۴ و ۵ در پهنه ۲، ساختمان انعطاف‌پذیر روی بخش زیرین صلب، و حالت‌هایی که R رو به پایین افزایش نمی‌یابد."

- id: analysis-tall-or-special-soil
  group: design-documents
  title:
    - Dynamic analysis when tall or on special soil
    - تحلیل دینامیکی ساختمان بلند یا روی خاک ویژه
  requirement:
    - A building over 73 m, or one on soil SF with a period over 0.7 s, was designed by dynamic analysis.
    - ساختمان بلندتر از ۷۳ متر، یا واقع بر خاک SF با زمان تناوب بیش از ۰٫۷ ثانیه، با تحلیل دینامیکی طراحی شده است.
  force: mandatory
  doubt:
    - The height rule does not bind in zone 1, nor for occupancy categories 4 and 5 in zone 2.
    - ضابطه ارتفاع در پهنه ۱، و برای گروه‌های کاربری ۴ و ۵ در پهنه ۲، الزامی نیست.

- id: importance-factor
  group: design-documents
  title:
    - Importance factor of essential buildings
    - ضریب اهمیت ساختمان‌های ضروری
  requirement:
    - An essential or hazardous facility was designed with an importance factor of 1.25.
    - ساختمان ضروری یا دارای مواد خطرناک با ضریب اهمیت ۱٫۲۵ طراحی شده است.
  force: mandatory
  when:
    occupancy_category: [1, 2]
  limits:
    - quantity:
        - Importance factor used in the design
        - ضریب اهمیت به‌کاررفته در طراحی
      unit: ratio
      compare: ">="
      value: 1.25

- id: storey-drift
  group: design-documents
  title:
    - Storey drift within limits
    - دریفت طبقه در حد مجاز
  requirement:
    - The calculated storey drift is at most 0.025 of storey height for a period under 0.7 s, and at most 0.020 for longer periods.
    - دریفت محاسبه‌شده طبقه برای زمان تناوب کمتر از ۰٫۷ ثانیه حداکثر ۰٫۰۲۵ ارتفاع طبقه و برای زمان‌های بیشتر حداکثر ۰٫۰۲۰ آن است.
  force: mandatory
  doubt:
    - The rule is stated for elastic drift, yet the book's second example applies it to inelastic drift (0.7 R times the elastic value).
    - ضابطه برای دریفت ارتجاعی بیان شده، اما مثال دوم کتاب آن را برای دریفت غیرارتجاعی (مقدار ارتجاعی ضرب در ۰٫۷ و در R) به کار برده است.

- id: cantilever-uplift
  group: design-documents
  title:
    - Cantilevers designed for uplift
    - طراحی طره‌ها برای نیروی رو به بالا
  requirement:
    - Horizontal cantilevers were designed for an upward force of 0.2 times their seismic weight.
    - طره‌های افقی برای نیروی رو به بالا برابر ۰٫۲ وزن لرزه‌ای خود طراحی شده‌اند.
  force: mandatory
  limits:
    - quantity:
        - Ratio of upward design force to seismic weight
        - نسبت نیروی طراحی رو به بالا به وزن لرزه‌ای
      unit: ratio
      compare: ">="
      value: 0.2
