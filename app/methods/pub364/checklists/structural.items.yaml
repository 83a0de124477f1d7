# Geologic and structural checklist items of Publication 364, appendix 2, restated in the project's own words.
# Format: docs/checklists.md. Remarks on ASCE 31-03 have not been checked against that standard.

- id: liquefaction
  group: site
  title:
    - Liquefaction
    - روانگرایی
  requirement:
    - The top 15 m of ground beneath the building holds no saturated loose or liquefiable soil that could harm its seismic performance.
    - در ۱۵ متر نخست خاک زیر بنا، لایهٔ اشباعِ سست یا مستعد روانگرایی که به رفتار لرزه‌ای آن آسیب بزند وجود ندارد.
  finding:
    - Saturated loose or liquefiable soil at shallow depth could harm the seismic performance of the building.
    - در عمق کم زیر ساختمان، خاک اشباعِ سست یا مستعد روانگرایی وجود دارد که می‌تواند به عملکرد لرزه‌ای آن آسیب بزند.
  limits:
    - quantity:
        - Depth to liquefiable soil below the building
        - عمق خاک مستعد روانگرایی از زیر بنا
      unit: m
      compare: ">"
      LS: 15
      IO: 15

- id: slope-failure
  group: site
  title:
    - Slope failure
    - ناپایداری شیب
  requirement:
    - Either unstable slopes and earthquake-triggered rockfalls are far enough away, or the building can take the ground movement expected from them without failing.
    - یا بنا از دامنه‌های ناپایدار و ریزش سنگ هنگام زلزله فاصلهٔ کافی دارد، یا جابه‌جایی مورد انتظار از آن‌ها به شکست بنا نمی‌انجامد.
  finding:
    - The building is too close to an unstable slope or a rockfall area and cannot take the expected ground movement.
    - ساختمان از شیب ناپایدار یا محل ریزش سنگ فاصلهٔ کافی ندارد و جابه‌جایی مورد انتظار زمین را تحمل نمی‌کند.

- id: surface-fault-rupture
  group: site
  title:
    - Surface fault rupture
    - گسلش سطحی
  requirement:
    - No faulting or offset of the ground surface can be expected under the building.
    - گسیختگی گسل یا جابه‌جایی سطح زمین در ساختگاه محتمل نیست.
  finding:
    - Faulting or offset of the ground surface can be expected under the building.
    - گسلش یا جابه‌جایی سطح زمین در محل ساختمان محتمل است.

- id: foundation-performance
  group: foundation
  title:
    - Foundation performance
    - عملکرد پی
  requirement:
    - Nothing suggests that the foundation has settled, heaved or otherwise moved enough to weaken the building or harm its integrity.
    - اثری از نشست، بالاآمدگی یا حرکت دیگرِ پی، در حدی که بنا را ضعیف کند یا به انسجام آن لطمه بزند، دیده نمی‌شود.
  finding:
    - There are signs of settlement, heave or other foundation movement large enough to harm the building's strength or integrity.
    - آثار نشست، بالاآمدگی یا حرکت دیگر پی، در حدی که به مقاومت یا انسجام ساختمان لطمه بزند، دیده می‌شود.
  doubt:
    - "The publication gives settlement and thrust as examples of foundation movement, where ASCE 31-03 has heave. They are only examples: count any excessive movement."
    - نشریه نشست و «راندگی» را نمونهٔ حرکت پی آورده است؛ در ASCE 31-03 به‌جای راندگی، بالاآمدگی آمده است. این‌ها فقط مثال‌اند و هر حرکت بیش از حد را باید به حساب آورد.

- id: foundation-deterioration
  group: foundation
  title:
    - Foundation deterioration
    - زوال اجزای پی
  requirement:
    - The foundation shows no corrosion, rot, sulphate attack, material breakdown or other decay that would weaken the building or harm its integrity.
    - پی دچار خوردگی، پوسیدگی، حملهٔ سولفاتی، فروپاشی مصالح یا آسیب دیگری که بنا را ضعیف کند یا به انسجام آن لطمه بزند نشده است.
  finding:
    - The foundation has deteriorated enough to harm the building's strength or integrity.
    - پی در حدی فرسوده شده است که به مقاومت یا انسجام ساختمان لطمه می‌زند.
  performance: [IO]

- id: foundation-overturning
  group: foundation
  title:
    - Overturning
    - واژگونی
  requirement:
    - The horizontal size of the lateral system at foundation level, divided by its height, exceeds 0.6 Sa.
    - حاصل تقسیم اندازهٔ افقی سیستم باربر جانبی در تراز پی بر ارتفاع آن، از ۰٫۶ برابر Sa بزرگ‌تر است.
  finding:
    - The base of the lateral system is too narrow for its height.
    - بُعد سیستم باربر جانبی در تراز پی نسبت به ارتفاع آن کافی نیست.
  check: foundation_overturning
  limits:
    - quantity:
        - Base size of the lateral system over its height
        - نسبت بُعد پای سیستم باربر جانبی به ارتفاع آن
      unit: ratio
      compare: ">"
      LS: "0.6 * Sa"
      IO: "0.6 * Sa"

- id: sloping-site
  group: foundation
  title:
    - Sloping site
    - ساختگاه شیب‌دار
  requirement:
    - Foundation embedment on opposite sides of the building differs by at most one storey height.
    - اختلاف عمق دفن پی در دو طرف بنا حداکثر برابر ارتفاع یک طبقه است.
  finding:
    - Foundation embedment differs too much between opposite sides of the building.
    - اختلاف عمق دفن پی در دو طرف ساختمان بیش از حد مجاز است.
  performance: [IO]
  limits:
    - quantity:
        - Difference in embedment depth
        - اختلاف عمق دفن پی
      unit: m
      compare: "<="
      IO: storey_height

- id: pile-cap-uplift
  group: foundation
  title:
    - Uplift at pile caps
    - برخاست در سرشمع‌ها
  requirement:
    - Pile caps are adequately reinforced and the piles are properly anchored into them. At IO the cap bars and the pile connection bars also reach the full tensile capacity of the pile.
    - سرشمع‌ها میلگرد کافی دارند و شمع‌ها درست در آن‌ها مهار شده‌اند. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، میلگردهای سرشمع و میلگردهای اتصال، تمام ظرفیت کششی شمع را نیز تحمل می‌کنند.
  finding:
    - The pile cap reinforcement or the anchorage of the piles into the caps is inadequate.
    - آرماتور سرشمع‌ها یا مهار شمع‌ها در سرشمع کافی نیست.
  applies_if:
    - The building stands on piles.
    - بنا روی شمع قرار دارد.
  varies_with: [performance]

- id: load-path
  group: building-system
  title:
    - Load path
    - مسیر بار
  requirement:
    - Lateral inertia forces have at least one unbroken route from the masses down to the foundation.
    - دست‌کم یک مسیر پیوسته، نیروهای اینرسی جانبی را از جرم‌ها به پی می‌رساند.
  finding:
    - The load path from the masses to the foundation is incomplete.
    - مسیر انتقال بار از جرم‌ها تا پی کامل نیست.
  directional: true

- id: adjacent-buildings
  group: building-system
  title:
    - Adjacent buildings
    - ساختمان‌های مجاور
  requirement:
    - The clear gap to each neighbour exceeds 4% of the height of the lower of the two buildings. At LS the check is waived where the floor levels line up and the two heights differ by less than 50% of the lower one.
    - درز انقطاع تا هر بنای همسایه از ۴٪ ارتفاع بنای کوتاه‌تر بیشتر است. در سطح عملکرد ایمنی جانی، اگر سقف‌های دو بنا هم‌تراز و اختلاف ارتفاعشان زیر ۵۰٪ ارتفاع بنای کوتاه‌تر باشد، این کنترل لازم نیست.
  finding:
    - The gap to a neighbouring building is too narrow.
    - درز انقطاع با ساختمان مجاور کافی نیست.
  applies_if:
    - There is a neighbouring building. At LS, disregard one whose floor levels line up and whose height differs by less than 50% of the lower building.
    - بنا ساختمان مجاور دارد. در ایمنی جانی، ساختمانی را که سقف‌هایش با بنا هم‌تراز و اختلاف ارتفاعش کمتر از ۵۰٪ ارتفاع بنای کوتاه‌تر است به حساب نیاورید.
  varies_with: [performance]
  limits:
    - quantity:
        - Clear gap over the height of the lower building
        - نسبت درز انقطاع به ارتفاع بنای کوتاه‌تر
      unit: "%"
      compare: ">"
      LS: 4
      IO: 4

- id: adjacent-buildings-flexible
  group: building-system
  title:
    - Adjacent buildings
    - ساختمان‌های مجاور
  requirement:
    - The clear gap to each neighbour exceeds 4% of the height of the lower of the two buildings. At LS the check is waived where the floor levels line up and the two heights differ by less than 50% of the lower one.
    - درز انقطاع تا هر بنای همسایه از ۴٪ ارتفاع بنای کوتاه‌تر بیشتر است. در سطح عملکرد ایمنی جانی، اگر سقف‌های دو بنا هم‌تراز و اختلاف ارتفاعشان زیر ۵۰٪ ارتفاع بنای کوتاه‌تر باشد، این کنترل لازم نیست.
  finding:
    - The gap to a neighbouring building is too narrow.
    - درز انقطاع با ساختمان مجاور کافی نیست.
  when: {diaphragm: [flexible]}
  applies_if:
    - There is a neighbouring building. At LS, disregard one whose floor levels line up and whose height differs by less than 50% of the lower building.
    - بنا ساختمان مجاور دارد. در ایمنی جانی، ساختمانی را که سقف‌هایش با بنا هم‌تراز و اختلاف ارتفاعش کمتر از ۵۰٪ ارتفاع بنای کوتاه‌تر است به حساب نیاورید.
  varies_with: [performance]
  same_as: adjacent-buildings
  limits:
    - quantity:
        - Clear gap over the height of the lower building
        - نسبت درز انقطاع به ارتفاع بنای کوتاه‌تر
      unit: "%"
      compare: ">"
      LS: 4
      IO: 4
  doubt:
    - For types C2, C3 and PC the publication asks this only with flexible diaphragms, and for S3 and S4 not at all; that is followed here. If you see a risk of pounding in a building left out, note it in your remarks.
    - نشریه این بند را در تیپ‌های C2، C3 و PC فقط برای دیافراگم انعطاف‌پذیر آورده و در S3 و S4 نیاورده است؛ این‌جا هم به همان صورت عمل می‌شود. اگر در بنایی که مشمول این بند نیست خطر ضربهٔ ساختمان مجاور را می‌بینید، آن را در توضیحات بنویسید.

- id: mezzanines
  group: building-system
  title:
    - Mezzanines
    - نیم‌طبقه‌ها
  requirement:
    - Every interior mezzanine either has its own bracing or is tied to the lateral system of the main structure.
    - هر نیم‌طبقهٔ داخلی یا مهاربندی جداگانهٔ خود را دارد یا به سیستم باربر جانبی بنا مهار شده است.
  finding:
    - An interior mezzanine is neither braced on its own nor tied to the main lateral system.
    - نیم‌طبقهٔ داخلی مهاربندی مستقل ندارد و به سیستم باربر جانبی اصلی نیز مهار نشده است.

- id: weak-storey
  group: building-system
  title:
    - Weak storey
    - طبقهٔ ضعیف
  requirement:
    - Each storey has at least 80% of the lateral strength of the storey above it and of the storey below it.
    - هر طبقه دست‌کم ۸۰٪ مقاومت جانبی طبقهٔ بالا و نیز طبقهٔ پایین خود را دارد.
  finding:
    - The building has a weak storey.
    - ساختمان طبقهٔ ضعیف دارد.
  directional: true
  limits:
    - quantity:
        - Storey strength relative to the adjacent storey
        - نسبت مقاومت طبقه به طبقهٔ همجوار
      unit: "%"
      compare: ">="
      LS: 80
      IO: 80

- id: soft-storey
  group: building-system
  title:
    - Soft storey
    - طبقهٔ نرم
  requirement:
    - Each storey has at least 70% of the lateral stiffness of each adjacent storey, and at least 80% of the mean stiffness of the three storeys above it and of the three below it.
    - سختی جانبی هر طبقه دست‌کم ۷۰٪ سختی هر طبقهٔ همجوار، و دست‌کم ۸۰٪ میانگین سختی سه طبقهٔ بالاتر و نیز سه طبقهٔ پایین‌تر است.
  finding:
    - The building has a soft storey.
    - ساختمان طبقهٔ نرم دارد.
  directional: true
  limits:
    - quantity:
        - Storey stiffness relative to the adjacent storey
        - نسبت سختی طبقه به طبقهٔ همجوار
      unit: "%"
      compare: ">="
      LS: 70
      IO: 70
    - quantity:
        - Storey stiffness relative to the mean of the three storeys above or below
        - نسبت سختی طبقه به میانگین سه طبقهٔ بالاتر یا پایین‌تر
      unit: "%"
      compare: ">="
      LS: 80
      IO: 80

- id: geometry
  group: building-system
  title:
    - Geometry
    - هندسه
  requirement:
    - From one storey to the next, the horizontal size of the lateral system changes by at most 30%. One-storey buildings, mezzanines and penthouses are exempt.
    - اندازهٔ افقی سیستم باربر جانبی از یک طبقه به طبقهٔ بعد حداکثر ۳۰٪ تغییر می‌کند. بنای یک‌طبقه، نیم‌طبقه و خرپشته مستثنا هستند.
  finding:
    - The horizontal size of the lateral system changes too much from one storey to the next.
    - تغییر بُعد افقی سیستم باربر جانبی بین دو طبقهٔ متوالی بیش از حد مجاز است.
  when: {min_storeys: 2}
  directional: true
  limits:
    - quantity:
        - Change in size of the lateral system between storeys
        - تغییر اندازهٔ افقی سیستم باربر جانبی بین دو طبقه
      unit: "%"
      compare: "<="
      LS: 30
      IO: 30

- id: vertical-continuity
  group: building-system
  title:
    - Vertical continuity
    - پیوستگی در امتداد قائم
  requirement:
    - No vertical element of the lateral system stops short of the foundation.
    - هیچ عضو قائمِ سیستم باربر جانبی پیش از رسیدن به پی قطع نمی‌شود.
  finding:
    - A vertical element of the lateral system stops short of the foundation.
    - دست‌کم یکی از اعضای قائم سیستم باربر جانبی تا پی ادامه نیافته است.
  directional: true

- id: mass
  group: building-system
  title:
    - Mass
    - جرم
  requirement:
    - Effective mass differs by at most 50% between neighbouring storeys. Light roofs, penthouses and mezzanines are exempt.
    - جرم مؤثر دو طبقهٔ پیاپی حداکثر ۵۰٪ با هم تفاوت دارد. سقف سبک، خرپشته و نیم‌طبقه مستثنا هستند.
  finding:
    - Effective mass changes too much from one storey to the next.
    - اختلاف جرم مؤثر دو طبقهٔ متوالی بیش از حد مجاز است.
  limits:
    - quantity:
        - Change in effective mass between storeys
        - تغییر جرم مؤثر بین دو طبقه
      unit: "%"
      compare: "<="
      LS: 50
      IO: 50

- id: torsion
  group: building-system
  title:
    - Torsion
    - پیچش
  requirement:
    - In every storey and each direction, the centres of mass and stiffness are less than 20% of the storey dimension in that direction apart.
    - در همهٔ طبقات و در هر راستا، فاصلهٔ مرکز جرم تا مرکز سختی زیر ۲۰٪ بُعد همان طبقه در آن راستاست.
  finding:
    - The centres of mass and stiffness are too far apart in at least one storey.
    - فاصلهٔ مرکز جرم و مرکز سختی دست‌کم در یک طبقه بیش از حد مجاز است.
  limits:
    - quantity:
        - Distance between the centres of mass and stiffness over the plan dimension
        - نسبت فاصلهٔ مرکز جرم و مرکز سختی به بُعد پلان
      unit: "%"
      compare: "<"
      LS: 20
      IO: 20

- id: torsion-rigid
  group: building-system
  title:
    - Torsion
    - پیچش
  requirement:
    - In every storey and each direction, the centres of mass and stiffness are less than 20% of the storey dimension in that direction apart.
    - در همهٔ طبقات و در هر راستا، فاصلهٔ مرکز جرم تا مرکز سختی زیر ۲۰٪ بُعد همان طبقه در آن راستاست.
  finding:
    - The centres of mass and stiffness are too far apart in at least one storey.
    - فاصلهٔ مرکز جرم و مرکز سختی دست‌کم در یک طبقه بیش از حد مجاز است.
  when: {diaphragm: [rigid]}
  same_as: torsion
  limits:
    - quantity:
        - Distance between the centres of mass and stiffness over the plan dimension
        - نسبت فاصلهٔ مرکز جرم و مرکز سختی به بُعد پلان
      unit: "%"
      compare: "<"
      LS: 20
      IO: 20

- id: steel-deterioration
  group: condition
  title:
    - Deterioration of steel
    - خوردگی فولاد
  requirement:
    - Steel members and connections of the gravity and lateral systems are free of visible corrosion, rust, cracks and other damage.
    - اعضا و اتصالات فولادیِ باربر ثقلی و جانبی، خوردگی، زنگ، ترک یا آسیب آشکار دیگری ندارند.
  finding:
    - Structural steel members or connections show corrosion, cracks or other damage.
    - در اعضا یا اتصالات فولادی سازه، خوردگی، ترک یا آسیب دیگری دیده می‌شود.

- id: concrete-deterioration
  group: condition
  title:
    - Deterioration of concrete
    - زوال بتن
  requirement:
    - Concrete and reinforcing bars in the gravity and lateral systems are free of visible decay, corrosion and damage.
    - بتن و میلگردِ اعضای باربر ثقلی و جانبی، فرسودگی، خوردگی یا آسیب آشکاری ندارند.
  finding:
    - Structural concrete or its reinforcement shows decay, corrosion or damage.
    - در بتن یا میلگرد اعضای سازه‌ای، فرسودگی، خوردگی یا آسیب دیده می‌شود.
  doubt:
    - The basic C3 sheet alone exempts buildings with flexible diaphragms, in a sentence that appears to belong to the torsion item; ASCE 31-03 has no such exemption. Check the concrete whatever the type of diaphragm.
    - فقط برگهٔ اولیهٔ C3 بناهای دارای دیافراگم انعطاف‌پذیر را معاف کرده است، با جمله‌ای که ظاهراً به بند پیچش تعلق دارد؛ ASCE 31-03 چنین معافیتی ندارد. بتن را با هر نوع دیافراگم بررسی کنید.

- id: post-tensioning-anchors
  group: condition
  title:
    - Post-tensioning anchorages
    - مهار انتهایی کابل‌های پس‌کشیده
  requirement:
    - The zones around the ends of post-tensioned tendons show neither spalling nor corrosion, and the building has no coil anchors.
    - اطراف مهار انتهایی کابل‌های پس‌کشیده نه قلوه‌کن شده و نه خوردگی دارد، و مهار حلقوی در بنا به کار نرفته است.
  finding:
    - A post-tensioning anchorage zone is spalled or corroded, or coil anchors are used.
    - ناحیهٔ مهار کابل‌های پس‌کشیده دچار قلوه‌کن‌شدگی یا خوردگی است، یا از مهار حلقوی استفاده شده است.
  applies_if:
    - The building has post-tensioned members.
    - بنا عضو پس‌کشیده دارد.

- id: concrete-wall-cracks
  group: condition
  title:
    - Cracks in concrete walls
    - ترک‌خوردگی دیوارهای بتنی
  requirement:
    - Diagonal cracks in concrete walls are narrower than 3 mm (LS) or 1.5 mm (IO). They neither cluster in one place nor cross in an X.
    - پهنای ترک‌های مورب دیوار بتنی زیر ۳ میلی‌متر (ایمنی جانی) یا ۱٫۵ میلی‌متر (قابلیت استفادهٔ بی‌وقفه) است. ترک‌ها نه در یک نقطه متمرکزند و نه شکل ضربدری دارند.
  finding:
    - Diagonal cracks in a concrete wall are too wide, cluster in one place or cross in an X.
    - ترک‌های مورب دیوار بتنی عرض بیش از حد مجاز دارند، در یک محل متمرکزند یا ضربدری‌اند.
  varies_with: [performance]
  limits:
    - quantity:
        - Diagonal crack width
        - پهنای ترک مورب
      unit: mm
      compare: "<"
      LS: 3
      IO: 1.5

- id: masonry-deterioration
  group: condition
  title:
    - Deterioration of masonry units
    - زوال مصالح بنایی
  requirement:
    - Bricks and blocks are free of visible decay and damage.
    - آجرها و بلوک‌ها فرسودگی یا آسیب آشکاری ندارند.
  finding:
    - Bricks or blocks show decay or damage.
    - در آجرها یا بلوک‌ها فرسودگی یا آسیب دیده می‌شود.

- id: masonry-mortar
  group: condition
  title:
    - Mortar joints
    - ملات بنایی
  requirement:
    - The joint mortar cannot easily be scraped out by hand or with a metal implement, and none of it has washed out.
    - ملات بندها با دست یا وسیلهٔ فلزی به‌آسانی جدا نمی‌شود و در هیچ‌جا شسته نشده است.
  finding:
    - The joint mortar scrapes out easily or has washed out in places.
    - ملات بندها به‌آسانی تراشیده می‌شود یا در بخش‌هایی شسته شده است.

- id: infill-cracks
  group: condition
  title:
    - Cracks in infill walls
    - ترک در میانقاب‌ها
  requirement:
    - In infill walls, both the width of diagonal cracks and the out-of-plane step between courses are at most 3 mm (LS) or 1.5 mm (IO).
    - در میانقاب‌ها، هم پهنای ترک‌های مورب و هم بیرون‌زدگی رج‌ها از صفحهٔ دیوار حداکثر ۳ میلی‌متر (ایمنی جانی) یا ۱٫۵ میلی‌متر (قابلیت استفادهٔ بی‌وقفه) است.
  finding:
    - An infill wall has a diagonal crack or an out-of-plane step between courses that exceeds its limit.
    - عرض ترک مورب یا بیرون‌زدگی رج‌ها در میانقاب بیش از حد مجاز است.
  varies_with: [performance]
  limits:
    - quantity:
        - Diagonal crack width
        - پهنای ترک مورب
      unit: mm
      compare: "<="
      LS: 3
      IO: 1.5
    - quantity:
        - Out-of-plane step between courses
        - بیرون‌زدگی رج‌ها از صفحهٔ دیوار
      unit: mm
      compare: "<="
      LS: 3
      IO: 1.5

- id: redundancy-moment-frames
  group: lateral-system
  title:
    - Redundancy of moment frames
    - نامعینی قاب‌های خمشی
  requirement:
    - Each principal direction has 2 or more lines of moment frames, and each line has at least 2 bays (LS) or 3 bays (IO).
    - هر راستای اصلی دست‌کم ۲ محور قاب خمشی دارد و هر محور دست‌کم ۲ دهانه (ایمنی جانی) یا ۳ دهانه (قابلیت استفادهٔ بی‌وقفه).
  finding:
    - There are too few lines of moment frames, or too few bays in a line.
    - تعداد محورهای قاب خمشی یا تعداد دهانه‌های یکی از محورها کافی نیست.
  directional: true
  varies_with: [performance]
  limits:
    - quantity:
        - Frame lines in each direction
        - تعداد محورهای قاب در هر راستا
      unit: count
      compare: ">="
      LS: 2
      IO: 2
    - quantity:
        - Bays in each frame line
        - تعداد دهانه‌های هر محور قاب
      unit: count
      compare: ">="
      LS: 2
      IO: 3
  doubt:
    - The publication does not say whether bays are counted per line or in total. Count them in each frame line, as in ASCE 31-03.
    - نشریه نگفته است که دهانه‌ها در هر محور شمرده می‌شوند یا در مجموع. مانند ASCE 31-03، دهانه‌های هر محور قاب را جداگانه بشمارید.

- id: redundancy-braced-frames
  group: lateral-system
  title:
    - Redundancy of braced frames
    - نامعینی قاب‌های مهاربندی‌شده
  requirement:
    - Each principal direction has 2 or more lines of braced frames, and each line has at least 2 braced bays (LS) or 3 braced bays (IO).
    - هر راستای اصلی دست‌کم ۲ محور مهاربندی‌شده دارد و هر محور دست‌کم ۲ دهانهٔ مهاربندی (ایمنی جانی) یا ۳ دهانهٔ مهاربندی (قابلیت استفادهٔ بی‌وقفه).
  finding:
    - There are too few lines of braced frames, or too few braced bays in a line.
    - تعداد محورهای مهاربندی‌شده یا تعداد دهانه‌های مهاربندی یکی از محورها کافی نیست.
  directional: true
  varies_with: [performance]
  limits:
    - quantity:
        - Braced lines in each direction
        - تعداد محورهای مهاربندی‌شده در هر راستا
      unit: count
      compare: ">="
      LS: 2
      IO: 2
    - quantity:
        - Braced bays in each line
        - تعداد دهانه‌های مهاربندی در هر محور
      unit: count
      compare: ">="
      LS: 2
      IO: 3
  doubt:
    - The publication counts the bays of the braced frames without saying whether per line, or only those with braces. Count the braced bays in each line, as in ASCE 31-03.
    - نشریه از تعداد دهانه‌های قاب مهاربندی‌شده سخن می‌گوید، اما روشن نمی‌کند که شمارش برای هر محور است یا نه و دهانه‌های بی‌مهاربند هم به حساب می‌آیند یا نه. مانند ASCE 31-03، در هر محور فقط دهانه‌های مهاربندی‌شده را بشمارید.

- id: redundancy-shear-walls
  group: lateral-system
  title:
    - Redundancy of shear walls
    - نامعینی دیوارهای برشی
  requirement:
    - Shear walls stand on 2 or more lines in each principal direction.
    - در هر راستای اصلی دست‌کم روی ۲ محور، دیوار برشی وجود دارد.
  finding:
    - There are too few lines of shear walls in at least one direction.
    - تعداد محورهای دیوار برشی دست‌کم در یک راستا کافی نیست.
  directional: true
  limits:
    - quantity:
        - Shear wall lines in each direction
        - تعداد محورهای دیوار برشی در هر راستا
      unit: count
      compare: ">="
      LS: 2
      IO: 2

- id: redundancy-infill-walls
  group: lateral-system
  title:
    - Redundancy of infill walls
    - نامعینی میانقاب‌ها
  requirement:
    - Infill walls stand on 2 or more lines in each principal direction.
    - در هر راستای اصلی دست‌کم روی ۲ محور، میانقاب وجود دارد.
  finding:
    - There are too few lines of infill walls in at least one direction.
    - تعداد محورهای میانقاب دست‌کم در یک راستا کافی نیست.
  directional: true
  limits:
    - quantity:
        - Infill wall lines in each direction
        - تعداد محورهای میانقاب در هر راستا
      unit: count
      compare: ">="
      LS: 2
      IO: 2

- id: infill-isolation
  group: lateral-system
  title:
    - Isolation of infill from moment frames
    - جداسازی میانقاب‌ها
  requirement:
    - Any concrete or masonry infill inside a moment frame is separated from the members well enough to leave the frame action undisturbed.
    - هر میانقاب بتنی یا بنایی داخل قاب خمشی چنان از اعضا فاصله دارد که مزاحم رفتار قاب نمی‌شود.
  finding:
    - Concrete or masonry infill is inadequately separated from a moment frame.
    - میانقاب بتنی یا بنایی به اندازهٔ کافی از قاب خمشی جدا نشده است.
  directional: true

- id: storey-drift
  group: lateral-system
  title:
    - Storey drift
    - تغییرمکان نسبی طبقات
  requirement:
    - The drift of each storey of the steel moment frames is below 0.025 (LS) or 0.015 (IO) times the storey height.
    - در قاب خمشی فولادی، نسبت جابه‌جایی نسبی هر طبقه به ارتفاع آن زیر ۰٫۰۲۵ (ایمنی جانی) یا ۰٫۰۱۵ (قابلیت استفادهٔ بی‌وقفه) است.
  finding:
    - Storey drift in the steel moment frames is too large.
    - تغییرمکان نسبی طبقه در قاب‌های خمشی فولادی بیش از حد مجاز است.
  directional: true
  varies_with: [performance]
  check: drift
  limits:
    - quantity:
        - Storey drift ratio
        - نسبت تغییرمکان نسبی طبقه
      unit: ratio
      compare: "<"
      LS: 0.025
      IO: 0.015

- id: column-axial-stress-steel
  group: lateral-system
  title:
    - Axial stress in steel columns
    - تنش محوری ستون‌های فولادی
  requirement:
    - In columns that take overturning forces, either the axial stress from gravity load is below 0.1 Fy or the axial stress from lateral load is below 0.3 Fy. Meeting one of the two is enough.
    - در ستون‌های درگیر واژگونی، یا تنش محوری ثقلی زیر ۰٫۱ برابر Fy است یا تنش محوری حاصل از بار جانبی زیر ۰٫۳ برابر Fy. برقراری یکی از این دو کافی است.
  finding:
    - Axial stress in steel columns that take overturning forces is too high under both gravity load and lateral load.
    - در ستون‌های فولادی تحت اثر واژگونی، تنش محوری ناشی از بار ثقلی و تنش محوری ناشی از بار جانبی هر دو بیش از حد مجازند.
  directional: true
  varies_with: [performance]
  check: overturning
  limits_mode: any
  limits:
    - quantity:
        - Axial stress from gravity load
        - تنش محوری ناشی از بار ثقلی
      unit: MPa
      compare: "<"
      LS: "0.1 * Fy"
      IO: "0.1 * Fy"
    - quantity:
        - Axial stress from overturning
        - تنش محوری ناشی از واژگونی
      unit: MPa
      compare: "<"
      LS: "0.3 * Fy"
      IO: "0.3 * Fy"

- id: column-axial-stress-concrete
  group: lateral-system
  title:
    - Axial stress in concrete columns
    - تنش محوری ستون‌های بتنی
  requirement:
    - In columns that take overturning forces, either the axial stress from gravity load is below 0.1 fc or the axial stress from lateral load is below 0.3 fc. Meeting one of the two is enough.
    - در ستون‌های درگیر واژگونی، یا تنش محوری ثقلی زیر ۰٫۱ برابر fc است یا تنش محوری حاصل از بار جانبی زیر ۰٫۳ برابر fc. برقراری یکی از این دو کافی است.
  finding:
    - Axial stress in concrete columns that take overturning forces is too high under both gravity load and lateral load.
    - در ستون‌های بتنی تحت اثر واژگونی، تنش محوری ناشی از بار ثقلی و تنش محوری ناشی از بار جانبی هر دو بیش از حد مجازند.
  directional: true
  varies_with: [performance]
  check: overturning
  limits_mode: any
  limits:
    - quantity:
        - Axial stress from gravity load
        - تنش محوری ناشی از بار ثقلی
      unit: MPa
      compare: "<"
      LS: "0.1 * fc"
      IO: "0.1 * fc"
    - quantity:
        - Axial stress from overturning
        - تنش محوری ناشی از واژگونی
      unit: MPa
      compare: "<"
      LS: "0.3 * fc"
      IO: "0.3 * fc"
  doubt:
    - The publication prints 0.1 Fy and 0.3 Fy, as for steel columns. With the default strengths that is 23 and 69 MPa against a concrete strength of 14 MPa, so any column would pass. The limits are read here as 0.1 f'c and 0.3 f'c, as in ASCE 31-03.
    - نشریه مانند ستون‌های فولادی، ۰٫۱ و ۰٫۳ برابر Fy را آورده است. با مقاومت‌های پیش‌فرض، این حدود ۲۳ و ۶۹ مگاپاسکال می‌شوند، حال آن‌که مقاومت بتن ۱۴ مگاپاسکال است و هر ستونی پذیرفته می‌شد. این‌جا مانند ASCE 31-03، مقادیر ۰٫۱ و ۰٫۳ برابر f'c ملاک است.

- id: brace-axial-stress
  group: lateral-system
  title:
    - Axial stress in braces
    - تنش محوری مهاربندها
  requirement:
    - Diagonal braces carry an axial stress below 0.5 Fy.
    - تنش محوری مهاربندهای قطری زیر ۰٫۵ برابر Fy است.
  finding:
    - Axial stress in the diagonal braces is too high.
    - تنش محوری مهاربندهای قطری بیش از حد مجاز است.
  directional: true
  varies_with: [performance]
  check: brace
  limits:
    - quantity:
        - Axial stress in the braces
        - تنش محوری مهاربندها
      unit: MPa
      compare: "<"
      LS: "0.5 * Fy"
      IO: "0.5 * Fy"

- id: column-splices-braced-frame
  group: lateral-system
  title:
    - Column splices in braced frames
    - وصلهٔ ستون‌های قاب مهاربندی‌شده
  requirement:
    - Splices in the columns of braced frames are as strong in tension as the column.
    - در قاب مهاربندی‌شده، وصلهٔ ستون در کشش از خود ستون ضعیف‌تر نیست.
  finding:
    - A column splice in a braced frame is weaker in tension than the column.
    - مقاومت کششی وصلهٔ ستون در قاب مهاربندی‌شده کمتر از خود ستون است.
  performance: [IO]
  directional: true

- id: column-splices-wall-boundary
  group: lateral-system
  title:
    - Splices of steel columns in wall boundaries
    - وصلهٔ ستون‌های اجزای لبهٔ دیوار
  requirement:
    - Where a steel column is embedded in the boundary element of a shear wall, its splices are as strong in tension as the column.
    - هرجا ستون فولادی درون جزء لبهٔ دیوار برشی جای دارد، وصلهٔ آن در کشش از خود ستون ضعیف‌تر نیست.
  finding:
    - A splice in a steel column embedded in a wall boundary element is weaker in tension than the column.
    - مقاومت کششی وصلهٔ ستون فولادیِ مدفون در جزء لبهٔ دیوار برشی کمتر از خود ستون است.
  performance: [IO]
  directional: true

- id: complete-frame
  group: lateral-system
  title:
    - Complete frame
    - قاب کامل
  requirement:
    - A steel or concrete frame that counts as the secondary lateral system can carry all the gravity load by itself.
    - قاب فولادی یا بتنی، اگر سیستم باربر جانبی ثانویه به حساب آید، بدون کمک اجزای دیگر همهٔ بار ثقلی را تحمل می‌کند.
  finding:
    - The secondary frame cannot carry all the gravity load by itself.
    - قاب ثانویه به‌تنهایی قادر به تحمل تمام بار ثقلی نیست.
  applies_if:
    - The frame is classed as the secondary lateral system.
    - قاب، سیستم باربر جانبی ثانویه به حساب می‌آید.
  directional: true
  doubt:
    - The publication says "steel frame" both for type S3 and for type PC, whose frame is concrete. Check the frame of the building whatever its material, as in ASCE 31-03.
    - نشریه هم در تیپ S3 و هم در تیپ PC، که قاب بتنی دارد، «قاب فولادی» نوشته است. مانند ASCE 31-03، قاب بنا را از هر مصالحی که باشد بررسی کنید.

- id: complete-frame-rigid
  group: lateral-system
  title:
    - Complete frame
    - قاب کامل
  requirement:
    - A steel or concrete frame that counts as the secondary lateral system can carry all the gravity load by itself.
    - قاب فولادی یا بتنی، اگر سیستم باربر جانبی ثانویه به حساب آید، بدون کمک اجزای دیگر همهٔ بار ثقلی را تحمل می‌کند.
  finding:
    - The secondary frame cannot carry all the gravity load by itself.
    - قاب ثانویه به‌تنهایی قادر به تحمل تمام بار ثقلی نیست.
  when: {diaphragm: [rigid]}
  applies_if:
    - The frame is classed as the secondary lateral system.
    - قاب، سیستم باربر جانبی ثانویه به حساب می‌آید.
  directional: true
  same_as: complete-frame
  doubt:
    - The publication says "steel frame" although type C2 has a concrete frame. Check the frame of the building whatever its material, as in ASCE 31-03.
    - نشریه «قاب فولادی» نوشته است، حال آن‌که قاب تیپ C2 بتنی است. مانند ASCE 31-03، قاب بنا را از هر مصالحی که باشد بررسی کنید.

- id: wall-shear-stress
  group: lateral-system
  title:
    - Shear stress in concrete walls
    - تنش برشی دیوارهای برشی
  requirement:
    - The average shear stress in concrete shear walls is below both 0.7 MPa and 0.166√fc (fc and the result in MPa; the same as 0.53√fc in kgf/cm²).
    - میانگین تنش برشی دیوارهای برشی بتنی هم زیر ۰٫۷ مگاپاسکال است و هم زیر ۰٫۱۶۶ برابر جذر fc (بر حسب مگاپاسکال؛ معادل ضریب ۰٫۵۳ بر حسب کیلوگرم‌نیرو بر سانتی‌متر مربع).
  finding:
    - The average shear stress in the concrete shear walls is too high.
    - تنش برشی متوسط دیوارهای برشی بتنی بیش از حد مجاز است.
  directional: true
  varies_with: [performance]
  check: wall_shear
  limits:
    - quantity:
        - Average shear stress in the walls
        - میانگین تنش برشی دیوارها
      unit: MPa
      compare: "<"
      LS: min(0.7, 0.166 * sqrt(fc))
      IO: min(0.7, 0.166 * sqrt(fc))
  doubt:
    - The publication prints 0.7 MPa and 0.53√f'c with no unit; the second term is read in kgf/cm², which is 0.166√f'c in MPa (taken in MPa as printed, it would be 3.2 times too large). Both limits must hold, so the lesser governs, although ASCE 31-03 takes the greater. The limit is thus 0.62 MPa rather than 0.70 for f'c = 14 MPa, and 0.70 rather than 0.83 for 25 MPa.
    - نشریه دو حدِ ۰٫۷ مگاپاسکال و ۰٫۵۳ برابر جذر f'c را آورده و برای دومی واحدی نداده است؛ واحد آن کیلوگرم‌نیرو بر سانتی‌متر مربع گرفته شده که معادل ضریب ۰٫۱۶۶ بر حسب مگاپاسکال است (ضریب چاپ‌شده با واحد مگاپاسکال، حد را ۳٫۲ برابر می‌کرد). هر دو حد باید برقرار باشد، پس مقدار کمتر حاکم است، هرچند ASCE 31-03 مقدار بیشتر را می‌گیرد. بنابراین حد تنش برای بتن ۱۴ مگاپاسکالی ۰٫۶۲ (به‌جای ۰٫۷۰) و برای بتن ۲۵ مگاپاسکالی ۰٫۷۰ (به‌جای ۰٫۸۳) مگاپاسکال است.

- id: column-shear-stress
  group: lateral-system
  title:
    - Shear stress in concrete columns
    - تنش برشی ستون‌ها
  requirement:
    - The average shear stress in concrete columns is below both 0.7 MPa and 0.166√fc (fc and the result in MPa).
    - میانگین تنش برشی ستون‌های بتنی هم زیر ۰٫۷ مگاپاسکال است و هم زیر ۰٫۱۶۶ برابر جذر fc (بر حسب مگاپاسکال).
  finding:
    - The average shear stress in the concrete columns is too high.
    - تنش برشی متوسط ستون‌های بتنی بیش از حد مجاز است.
  directional: true
  varies_with: [performance]
  check: column_shear
  limits:
    - quantity:
        - Average shear stress in the columns
        - میانگین تنش برشی ستون‌ها
      unit: MPa
      compare: "<"
      LS: min(0.7, 0.166 * sqrt(fc))
      IO: min(0.7, 0.166 * sqrt(fc))
  doubt:
    - The publication prints 0.7 MPa and 1.68√f'c with no unit; in MPa the second term would be ten times too large, so it is read as 0.166√f'c, as for walls. Both limits must hold, so the lesser governs, although ASCE 31-03 takes the greater. The limit is thus 0.62 MPa rather than 0.70 for f'c = 14 MPa, and 0.70 rather than 0.83 for 25 MPa.
    - نشریه دو حدِ ۰٫۷ مگاپاسکال و ۱٫۶۸ برابر جذر f'c را آورده و برای دومی واحدی نداده است؛ این ضریب با واحد مگاپاسکال حد را ده برابر می‌کرد، پس مانند دیوارها ۰٫۱۶۶ گرفته شده است. هر دو حد باید برقرار باشد، پس مقدار کمتر حاکم است، هرچند ASCE 31-03 مقدار بیشتر را می‌گیرد. بنابراین حد تنش برای بتن ۱۴ مگاپاسکالی ۰٫۶۲ (به‌جای ۰٫۷۰) و برای بتن ۲۵ مگاپاسکالی ۰٫۷۰ (به‌جای ۰٫۸۳) مگاپاسکال است.

- id: wall-reinforcement-ratio
  group: lateral-system
  title:
    - Wall reinforcement ratio
    - نسبت آرماتورگذاری دیوار
  requirement:
    - Wall steel amounts to at least 0.0015 of the gross concrete section vertically and 0.0025 horizontally, with bars at most 45 cm apart.
    - فولاد قائم دیوار دست‌کم ۰٫۰۰۱۵ و فولاد افقی آن دست‌کم ۰٫۰۰۲۵ مقطع کل بتن است و میلگردها حداکثر ۴۵ سانتی‌متر از هم فاصله دارند.
  finding:
    - A wall has too little vertical or horizontal steel, or its bars are too far apart.
    - آرماتور قائم یا افقی دیوار کافی نیست، یا فاصلهٔ میلگردها بیش از حد مجاز است.
  directional: true
  limits:
    - quantity:
        - Vertical reinforcement ratio
        - نسبت آرماتور قائم
      unit: ratio
      compare: ">="
      LS: 0.0015
      IO: 0.0015
    - quantity:
        - Horizontal reinforcement ratio
        - نسبت آرماتور افقی
      unit: ratio
      compare: ">="
      LS: 0.0025
      IO: 0.0025
    - quantity:
        - Bar spacing
        - فاصلهٔ میلگردها
      unit: mm
      compare: "<="
      LS: 450
      IO: 450

- id: infill-shear-stress-s4
  group: lateral-system
  title:
    - Shear stress in masonry infill
    - تنش برشی دیوارهای بنایی
  requirement:
    - The average shear stress in masonry walls is at most 0.5 MPa.
    - میانگین تنش برشی دیوارهای بنایی حداکثر ۰٫۵ مگاپاسکال است.
  finding:
    - The average shear stress in the masonry walls exceeds its limit.
    - تنش برشی متوسط دیوارهای بنایی بیش از حد مجاز است.
  directional: true
  varies_with: [performance]
  check: wall_shear
  limits:
    - quantity:
        - Average shear stress in the masonry walls
        - میانگین تنش برشی دیوارهای بنایی
      unit: MPa
      compare: "<="
      LS: 0.5
      IO: 0.5
  doubt:
    - The publication prints 0.5 MPa for all masonry, and that is used here. ASCE 31-03 allows 0.48 MPa for concrete units but only 0.21 MPa for clay units, so be cautious with clay masonry above 0.21 MPa. Table 4-2 gives unreinforced masonry an m factor (1.5) for LS only; at IO, use your own judgement.
    - نشریه برای همهٔ مصالح بنایی ۰٫۵ مگاپاسکال را آورده و همین مقدار ملاک است. ASCE 31-03 برای بلوک بتنی ۰٫۴۸ و برای آجر و سفال فقط ۰٫۲۱ مگاپاسکال را مجاز می‌داند؛ پس اگر تنش دیوار آجری یا سفالی از ۰٫۲۱ مگاپاسکال گذشت، احتیاط کنید. جدول ۴-۲ ضریب m بنایی غیرمسلح (۱٫۵) را فقط برای ایمنی جانی داده است؛ در قابلیت استفادهٔ بی‌وقفه، تصمیم با ارزیاب است.

- id: infill-shear-stress-c3
  group: lateral-system
  title:
    - Shear stress in masonry infill
    - تنش برشی دیوارهای بنایی
  requirement:
    - The average shear stress in masonry walls is at most 0.5 MPa.
    - میانگین تنش برشی دیوارهای بنایی حداکثر ۰٫۵ مگاپاسکال است.
  finding:
    - The average shear stress in the masonry walls exceeds its limit.
    - تنش برشی متوسط دیوارهای بنایی بیش از حد مجاز است.
  directional: true
  varies_with: [performance]
  check: wall_shear
  limits:
    - quantity:
        - Average shear stress in the masonry walls
        - میانگین تنش برشی دیوارهای بنایی
      unit: MPa
      compare: "<="
      LS: 0.5
      IO: 0.5
  doubt:
    - The C3 sheet prints 5 MPa, close to the default compressive strength of masonry (7 MPa); it is read here as 0.5 MPa, as on the S4 sheet. ASCE 31-03 allows 0.48 MPa for concrete units but only 0.21 MPa for clay units, so be cautious with clay masonry above 0.21 MPa. Table 4-2 gives unreinforced masonry an m factor (1.5) for LS only; at IO, use your own judgement.
    - در برگهٔ C3 عدد ۵ مگاپاسکال چاپ شده که نزدیک مقاومت فشاری پیش‌فرض مصالح بنایی (۷ مگاپاسکال) است؛ این‌جا مانند برگهٔ S4، مقدار ۰٫۵ مگاپاسکال ملاک است. ASCE 31-03 برای بلوک بتنی ۰٫۴۸ و برای آجر و سفال فقط ۰٫۲۱ مگاپاسکال را مجاز می‌داند؛ پس اگر تنش دیوار آجری یا سفالی از ۰٫۲۱ مگاپاسکال گذشت، احتیاط کنید. جدول ۴-۲ ضریب m بنایی غیرمسلح (۱٫۵) را فقط برای ایمنی جانی داده است؛ در قابلیت استفادهٔ بی‌وقفه، تصمیم با ارزیاب است.

- id: infill-slenderness
  group: lateral-system
  title:
    - Infill height-to-thickness ratio
    - نسبت ارتفاع به ضخامت میانقاب
  requirement:
    - In high and very high hazard zones, infill height over thickness in every storey is below 9 (LS) or 8 (IO). In moderate and low hazard zones it is below 13.
    - در پهنه‌های خطر زیاد و بسیار زیاد، ارتفاع میانقاب در هر طبقه کمتر از ۹ برابر (ایمنی جانی) یا ۸ برابر (قابلیت استفادهٔ بی‌وقفه) ضخامت آن است. در پهنه‌های خطر متوسط و کم، این حد ۱۳ برابر است.
  finding:
    - An infill wall is too slender.
    - نسبت ارتفاع به ضخامت میانقاب بیش از حد مجاز است.
  directional: true
  varies_with: [performance]
  limits:
    - quantity:
        - Infill height over thickness
        - نسبت ارتفاع به ضخامت میانقاب
      unit: ratio
      compare: "<"
      LS: 9
      IO: 8
      when: {hazard_zone: [high, very_high]}
    - quantity:
        - Infill height over thickness
        - نسبت ارتفاع به ضخامت میانقاب
      unit: ratio
      compare: "<"
      LS: 13
      IO: 13
      when: {hazard_zone: [low, moderate]}
  doubt:
    - The publication names no performance level for the limit of 13, so it is applied here to both LS and IO. ASCE 31-03 uses it only for IO in moderate seismicity.
    - نشریه برای حد ۱۳ سطح عملکردی تعیین نکرده است، پس این حد هم برای ایمنی جانی و هم برای قابلیت استفادهٔ بی‌وقفه به کار می‌رود. ASCE 31-03 آن را فقط برای قابلیت استفادهٔ بی‌وقفه در لرزه‌خیزی متوسط به کار می‌برد.

- id: infill-slenderness-rigid
  group: lateral-system
  title:
    - Infill height-to-thickness ratio
    - نسبت ارتفاع به ضخامت میانقاب
  requirement:
    - In high and very high hazard zones, infill height over thickness in every storey is below 9 (LS) or 8 (IO). In moderate and low hazard zones it is below 13.
    - در پهنه‌های خطر زیاد و بسیار زیاد، ارتفاع میانقاب در هر طبقه کمتر از ۹ برابر (ایمنی جانی) یا ۸ برابر (قابلیت استفادهٔ بی‌وقفه) ضخامت آن است. در پهنه‌های خطر متوسط و کم، این حد ۱۳ برابر است.
  finding:
    - An infill wall is too slender.
    - نسبت ارتفاع به ضخامت میانقاب بیش از حد مجاز است.
  when: {diaphragm: [rigid]}
  directional: true
  varies_with: [performance]
  same_as: infill-slenderness
  limits:
    - quantity:
        - Infill height over thickness
        - نسبت ارتفاع به ضخامت میانقاب
      unit: ratio
      compare: "<"
      LS: 9
      IO: 8
      when: {hazard_zone: [high, very_high]}
    - quantity:
        - Infill height over thickness
        - نسبت ارتفاع به ضخامت میانقاب
      unit: ratio
      compare: "<"
      LS: 13
      IO: 13
      when: {hazard_zone: [low, moderate]}
  doubt:
    - The supplementary C3 sheet repeats this question from the basic sheet with the same limits, for rigid diaphragms only; one answer serves both. The limit of 13 names no performance level and is applied here to both LS and IO.
    - برگهٔ تکمیلی C3 این پرسشِ برگهٔ اولیه را با همان حدود و فقط برای دیافراگم صلب تکرار کرده است؛ یک پاسخ برای هر دو کافی است. حد ۱۳ سطح عملکرد مشخصی ندارد و هم برای ایمنی جانی و هم برای قابلیت استفادهٔ بی‌وقفه به کار می‌رود.

- id: moment-connections
  group: lateral-system
  title:
    - Moment connections
    - اتصالات خمشی
  requirement:
    - Each beam-to-column moment connection is stronger than the flexural capacity of the beam, or than the moment at which the panel zone reaches its shear strength.
    - هر اتصال گیردار تیر به ستون یا از ظرفیت خمشی تیر قوی‌تر است یا از لنگری که چشمهٔ اتصال را به مقاومت برشی‌اش می‌رساند.
  finding:
    - A moment connection is too weak to develop either the beam in flexure or the panel zone in shear.
    - مقاومت اتصال گیردار تیر به ستون نه پاسخ‌گوی ظرفیت خمشی تیر است و نه پاسخ‌گوی ظرفیت برشی چشمهٔ اتصال.
  directional: true

- id: panel-zones
  group: lateral-system
  title:
    - Panel zones
    - چشمهٔ اتصال
  requirement:
    - Each panel zone can resist the shear that arises when the beams meeting the column face reach 80% of their combined flexural capacity.
    - هر چشمهٔ اتصال، برشی را که با رسیدن تیرها در بر ستون به ۸۰٪ جمع ظرفیت خمشی‌شان پدید می‌آید تحمل می‌کند.
  finding:
    - A panel zone is too weak in shear for the beams that frame into it.
    - مقاومت برشی چشمهٔ اتصال نسبت به ظرفیت خمشی تیرهای متصل به آن کافی نیست.
  directional: true
  limits:
    - quantity:
        - Share of the combined beam flexural capacity that the panel zone can transfer
        - سهم قابل‌انتقال از جمع ظرفیت خمشی تیرها در چشمهٔ اتصال
      unit: "%"
      compare: ">="
      LS: 80
      IO: 80

- id: column-splices-moment-frame
  group: lateral-system
  title:
    - Column splices in moment frames
    - وصلهٔ ستون‌های قاب خمشی
  requirement:
    - Splices in moment frame columns join the web as well as both flanges. At IO they are also as strong as the column.
    - وصلهٔ ستون قاب خمشی، جان و هر دو بال را در بر می‌گیرد. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، وصله از خود ستون نیز ضعیف‌تر نیست.
  finding:
    - A column splice in a moment frame leaves the web or a flange unjoined, or, for immediate occupancy, is weaker than the column.
    - در وصلهٔ ستون قاب خمشی، جان یا یکی از بال‌ها وصله نشده است، یا (در سطح قابلیت استفادهٔ بی‌وقفه) وصله از خود ستون ضعیف‌تر است.
  directional: true
  varies_with: [performance]

- id: strong-column-weak-beam-steel
  group: lateral-system
  title:
    - Strong column, weak beam (steel)
    - ستون قوی – تیر ضعیف
  requirement:
    - On every moment frame line, the columns are stronger than the beams at 50% or more of the joints of each storey.
    - روی هر محور قاب خمشی، دست‌کم در ۵۰٪ گره‌های هر طبقه ستون‌ها از تیرها قوی‌ترند.
  finding:
    - In at least one storey of a moment frame line, too few joints have columns stronger than the beams.
    - دست‌کم در یک طبقه از یک محور قاب خمشی، تعداد گره‌هایی که ضابطهٔ ستون قوی – تیر ضعیف در آن‌ها رعایت شده کافی نیست.
  directional: true
  limits:
    - quantity:
        - Share of strong-column joints in each storey and frame line
        - سهم گره‌های دارای ستون قوی در هر طبقه و هر محور
      unit: "%"
      compare: ">="
      LS: 50
      IO: 50

- id: compact-members
  group: lateral-system
  title:
    - Compact members
    - اعضای فشرده
  requirement:
    - Frame members qualify as compact sections under Part 10 of the Iranian National Building Regulations.
    - مقطع اعضای قاب بر پایهٔ مبحث دهم مقررات ملی ساختمان، فشرده به شمار می‌آید.
  finding:
    - A frame member has a section that is not compact under Part 10 of the National Building Regulations.
    - مقطع دست‌کم یکی از اعضای قاب، شرایط فشردگی مبحث دهم مقررات ملی ساختمان را ندارد.
  directional: true

- id: beam-web-openings
  group: lateral-system
  title:
    - Openings in beam webs
    - تیرهای سوراخ‌دار
  requirement:
    - Web openings in moment frame beams are less than 1/4 of the beam depth in height and lie only in the middle half of the span.
    - بلندی هر سوراخ جان در تیر قاب خمشی زیر یک‌چهارم عمق تیر است و بیرون از نیمهٔ میانی دهانه سوراخی نیست.
  finding:
    - A web opening in a moment frame beam is too deep or lies outside the middle half of the span.
    - سوراخ جان تیر قاب خمشی ارتفاع بیش از حد مجاز دارد یا خارج از نیمهٔ میانی دهانه است.
  performance: [IO]
  directional: true
  limits:
    - quantity:
        - Web opening height over beam depth
        - نسبت بلندی سوراخ جان به عمق تیر
      unit: ratio
      compare: "<"
      IO: 0.25
  doubt:
    - The limit is read as 1/4 of the beam depth. The publication does not say whether the middle half is of the span or of the depth; it is read here as the span, which keeps openings away from the hinge zones.
    - حد بلندی سوراخ، یک‌چهارم عمق تیر گرفته شده است. نشریه نگفته است که «نیمهٔ میانی» به دهانه برمی‌گردد یا به عمق تیر؛ این‌جا نیمهٔ میانی دهانه ملاک است تا سوراخ‌ها از نواحی مفصل پلاستیک دور بمانند.

- id: flange-continuity-plates
  group: lateral-system
  title:
    - Beam flange continuity plates
    - ورق‌های پیوستگی
  requirement:
    - At moment frame joints, plates carry the beam flanges through the joint.
    - در گره‌های قاب خمشی، ورق‌هایی پیوستگی بال تیرها را از میان گره برقرار می‌کنند.
  finding:
    - A moment frame joint lacks continuity plates for the beam flanges.
    - دست‌کم یکی از گره‌های قاب خمشی ورق پیوستگی ندارد.
  performance: [IO]
  directional: true
  doubt:
    - The publication calls this item "beam splices" but describes plates joining the beam flanges at the joints. Look for continuity plates in the joint, as in ASCE 31-03, rather than splices in the span.
    - عنوان این بند در نشریه «وصلهٔ تیرها» است، اما متن آن از ورق‌هایی می‌گوید که بال تیرها را در گره به هم می‌رسانند. مانند ASCE 31-03، ورق‌های پیوستگی گره را بررسی کنید، نه وصله‌های طول دهانه را.

- id: joint-out-of-plane-bracing
  group: lateral-system
  title:
    - Out-of-plane bracing of joints
    - مهار جانبی ستون‌ها در گره‌ها
  requirement:
    - Each beam-column joint is restrained against moving out of the plane of the frame.
    - حرکت هر گرهٔ تیر و ستون در جهت عمود بر صفحهٔ قاب مقید است.
  finding:
    - A beam-column joint lacks out-of-plane restraint.
    - دست‌کم یکی از گره‌های تیر و ستون مهار خارج از صفحه ندارد.
  performance: [IO]
  directional: true

- id: bottom-flange-bracing
  group: lateral-system
  title:
    - Bottom flange bracing
    - مهار جانبی بال پایین تیرها
  requirement:
    - Beam bottom flanges are restrained against moving out of plane.
    - حرکت بال زیرین تیرها در جهت عمود بر صفحه مقید است.
  finding:
    - The bottom flange of a beam lacks out-of-plane restraint.
    - بال پایین دست‌کم یکی از تیرها مهار جانبی ندارد.
  performance: [IO]
  directional: true

- id: brace-slenderness
  group: lateral-system
  title:
    - Brace slenderness
    - لاغری اعضای قطری
  requirement:
    - Diagonals that work in compression have a slenderness ratio below 120.
    - ضریب لاغری مهاربندهایی که فشار می‌گیرند زیر ۱۲۰ است.
  finding:
    - A compression brace is too slender.
    - لاغری مهاربند فشاری بیش از حد مجاز است.
  directional: true
  limits:
    - quantity:
        - Slenderness ratio of compression braces
        - ضریب لاغری مهاربندهای فشاری
      unit: ratio
      compare: "<"
      LS: 120
      IO: 120

- id: brace-connection-strength
  group: lateral-system
  title:
    - Brace connection strength
    - مقاومت اتصال مهاربند
  requirement:
    - Brace connections are strong enough for the brace to yield.
    - مقاومت اتصال هر مهاربند از نیروی تسلیم خودِ مهاربند کمتر نیست.
  finding:
    - A brace connection is too weak for the brace to yield.
    - مقاومت اتصال مهاربند کمتر از نیروی تسلیم مهاربند است.
  directional: true

- id: bottom-flange-bracing-at-braces
  group: lateral-system
  title:
    - Bottom flange bracing at brace joints
    - مهار جانبی بال پایین تیرها در محل مهاربند
  requirement:
    - At joints where braces meet a beam, its bottom flange is restrained against moving out of plane.
    - در گره‌هایی که مهاربند به تیر می‌رسد، حرکت بال زیرین تیر در جهت عمود بر صفحه مقید است.
  finding:
    - The bottom flange of a beam lacks out-of-plane restraint where braces meet it.
    - بال پایین تیر در محل اتصال مهاربند، مهار جانبی ندارد.
  performance: [IO]
  directional: true

- id: k-bracing
  group: lateral-system
  title:
    - K-bracing
    - مهاربند K شکل
  requirement:
    - No bay of the lateral system is K-braced.
    - هیچ دهانه‌ای مهاربند K شکل ندارد.
  finding:
    - The lateral system has a K-braced bay.
    - در سیستم باربر جانبی از مهاربند K شکل استفاده شده است.
  directional: true

- id: tension-only-braces
  group: lateral-system
  title:
    - Tension-only braces
    - مهاربندهای فقط کششی
  requirement:
    - In a building of more than two storeys, tension-only braces supply at most 70% of the total lateral capacity.
    - در بنای بلندتر از دو طبقه، سهم مهاربندهای صرفاً کششی از کل ظرفیت جانبی حداکثر ۷۰٪ است.
  finding:
    - Tension-only braces supply too large a share of the lateral capacity.
    - سهم مهاربندهای صرفاً کششی از ظرفیت جانبی بیش از حد مجاز است.
  performance: [IO]
  when: {min_storeys: 3}
  directional: true
  limits:
    - quantity:
        - Share of lateral capacity from tension-only braces
        - سهم مهاربندهای صرفاً کششی از ظرفیت جانبی
      unit: "%"
      compare: "<="
      IO: 70

- id: chevron-bracing
  group: lateral-system
  title:
    - V and inverted-V bracing
    - مهاربندهای ۷ و ۸
  requirement:
    - No bay of the lateral system has V or inverted-V (chevron) braces.
    - هیچ دهانه‌ای مهاربند هفتی (۷) یا هشتی (۸) ندارد.
  finding:
    - The lateral system has V or inverted-V braces.
    - در سیستم باربر جانبی از مهاربند هفتی یا هشتی استفاده شده است.
  performance: [IO]
  directional: true

- id: x-brace-joints
  group: lateral-system
  title:
    - X-brace joints
    - مهاربندهای ضربدری
  requirement:
    - X-braces meet the frame at its beam-column joints.
    - دو سر مهاربندهای ضربدری به گره‌های تیر و ستون می‌رسد.
  finding:
    - An X-brace meets the frame away from a beam-column joint.
    - مهاربند ضربدری در محلی غیر از گرهٔ تیر و ستون به قاب متصل شده است.
  performance: [IO]
  applies_if:
    - The frame has X-bracing.
    - قاب مهاربند ضربدری دارد.
  directional: true

- id: coupling-beams
  group: lateral-system
  title:
    - Coupling beams
    - تیرهای همبند
  requirement:
    - Where a coupling beam meets the wall, its stirrups are at most d/2 apart and hook into the confined core at 135° or more. At IO every coupling beam can also develop the uplift capacity of the adjoining wall.
    - در محل رسیدن تیر همبند به دیوار، گام خاموت‌ها حداکثر نصف d است و قلاب ۱۳۵ درجه یا بیشترِ آن‌ها در هستهٔ محصور جای دارد. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، هر تیر همبند پاسخ‌گوی ظرفیت برخاست دیوار کنار خود نیز هست.
  finding:
    - A coupling beam has stirrups that are too far apart or inadequately hooked, or, for immediate occupancy, cannot develop the uplift capacity of the adjoining wall.
    - خاموت‌های تیر همبند فاصلهٔ بیش از حد مجاز یا قلاب نامناسب دارند، یا (در سطح قابلیت استفادهٔ بی‌وقفه) تیر پاسخ‌گوی ظرفیت برخاست دیوار مجاور نیست.
  directional: true
  varies_with: [performance]
  limits:
    - quantity:
        - Stirrup spacing at the wall
        - گام خاموت در محل رسیدن به دیوار
      unit: mm
      compare: "<="
      LS: d / 2
      IO: d / 2
    - quantity:
        - Stirrup hook angle
        - زاویهٔ قلاب خاموت
      unit: deg
      compare: ">="
      LS: 135
      IO: 135

- id: wall-aspect-ratio
  group: lateral-system
  title:
    - Shear wall overturning
    - واژگونی دیوار برشی
  requirement:
    - Each shear wall is less than 4 times as tall as it is long in plan. Wall piers are left out of this check.
    - بلندی هر دیوار برشی کمتر از ۴ برابر طول آن در پلان است. جرزها (دیوارپایه‌ها) در این کنترل به حساب نمی‌آیند.
  finding:
    - A shear wall is too tall for its length.
    - نسبت ارتفاع به طول دیوار برشی بیش از حد مجاز است.
  performance: [IO]
  directional: true
  limits:
    - quantity:
        - Wall height over its length in plan
        - نسبت ارتفاع دیوار به طول آن در پلان
      unit: ratio
      compare: "<"
      IO: 4

- id: wall-boundary-confinement
  group: lateral-system
  title:
    - Confinement of boundary elements
    - خاموت‌گذاری اجزای لبه
  requirement:
    - In shear walls with an aspect ratio above 2 to 1, spirals or ties spaced closer than 8 db confine the boundary elements.
    - هر دیوار برشی که نسبت ابعادش از ۲ به ۱ بگذرد، در اجزای لبه دورپیچ یا تنگ با گام کمتر از ۸ برابر قطر میلگرد طولی دارد.
  finding:
    - The boundary elements of a slender shear wall lack closely spaced ties or spirals.
    - اجزای لبهٔ دیوار برشی لاغر با تنگ یا دورپیچ کافی محصور نشده‌اند.
  performance: [IO]
  applies_if:
    - A shear wall has an aspect ratio above 2 to 1.
    - بنا دیوار برشی با نسبت ابعاد بیش از ۲ به ۱ دارد.
  directional: true
  limits:
    - quantity:
        - Tie spacing in the boundary elements
        - گام تنگ در اجزای لبه
      unit: mm
      compare: "<"
      IO: "8 * db"

- id: wall-opening-reinforcement
  group: lateral-system
  title:
    - Reinforcement around wall openings
    - آرماتورگذاری اطراف بازشوهای دیوار
  requirement:
    - Wall openings larger than 3 times the wall thickness are trimmed with adequate extra bars.
    - هر بازشوی دیوار که بُعدش از ۳ برابر ضخامت دیوار بگذرد، دورتادور میلگرد اضافی کافی دارد.
  finding:
    - A large wall opening lacks adequate trim bars.
    - اطراف بازشوی بزرگ دیوار، میلگرد تقویتی کافی ندارد.
  performance: [IO]
  applies_if:
    - A wall opening has a dimension above 3 times the wall thickness.
    - دیوار بازشویی با بُعد بیش از ۳ برابر ضخامت خود دارد.
  directional: true

- id: wall-thickness
  group: lateral-system
  title:
    - Shear wall thickness
    - ضخامت دیوار برشی
  requirement:
    - Shear walls are at least 10 cm thick, and at least 1/25 of the smaller of their unsupported height and length.
    - ضخامت هر دیوار برشی دست‌کم ۱۰ سانتی‌متر و نیز دست‌کم یک‌بیست‌وپنجم ارتفاع آزاد یا طول آزاد آن (هر کدام که کمتر باشد) است.
  finding:
    - A shear wall is too thin.
    - ضخامت دیوار برشی کمتر از حداقل لازم است.
  performance: [IO]
  directional: true
  limits:
    - quantity:
        - Wall thickness
        - ضخامت دیوار
      unit: mm
      compare: ">="
      IO: max(100, min(unsupported_height, unsupported_length) / 25)
  doubt:
    - The fraction is read as 1/25 of the unsupported height or length, as in ASCE 31-03.
    - کسر این بند، مانند ASCE 31-03، یک‌بیست‌وپنجم ارتفاع آزاد یا طول آزاد گرفته شده است.

- id: solid-infill
  group: lateral-system
  title:
    - Solid infill walls
    - میانقاب‌های توپر
  requirement:
    - The infill walls are solid, with no cavity between leaves.
    - میانقاب‌ها توپرند و دوجداره با فاصلهٔ خالی نیستند.
  finding:
    - An infill wall is not of solid construction.
    - دست‌کم یکی از میانقاب‌ها توپر نیست.
  directional: true
  doubt:
    - The publication says only "solid", which could describe the wall or its units; ASCE 31-03 rules out cavity walls, not hollow units. A wall with a cavity between its leaves fails. For hollow units, use your judgement and note them in your remarks.
    - نشریه فقط «توپر» نوشته است که می‌تواند وصف دیوار باشد یا وصف آجر و بلوک آن؛ ASCE 31-03 دیوار دوجداره را رد می‌کند، نه بلوک توخالی را. دیوار دوجداره با فاصلهٔ خالی پذیرفته نیست. دربارهٔ آجر یا بلوک توخالی خودتان قضاوت کنید و آن را در توضیحات بنویسید.

- id: infill-continuity
  group: lateral-system
  title:
    - Infill continuity
    - پیوستگی میانقاب‌ها
  requirement:
    - Each infill wall fills its bay, reaching the underside of the beam above and the columns on both sides.
    - هر میانقاب دهانهٔ خود را پر می‌کند و به زیر تیر بالا و ستون‌های دو طرف می‌رسد.
  finding:
    - An infill wall stops short of the beam above or of a column beside it.
    - میانقاب تا زیر تیر یا تا یکی از ستون‌های دو طرف ادامه نیافته است.
  directional: true

- id: flat-slab-frames
  group: lateral-system
  title:
    - Flat slab frames
    - قاب با دال تخت
  requirement:
    - Lateral load is not resisted by frames made of columns and beamless flat slabs.
    - برای تحمل بار جانبی از قاب متشکل از ستون و دال تختِ بدون تیر استفاده نشده است.
  finding:
    - Frames of columns and beamless flat slabs are used to resist lateral load.
    - برای تحمل بار جانبی از قاب متشکل از ستون و دال تخت بدون تیر استفاده شده است.
  directional: true

- id: prestressed-frame-members
  group: lateral-system
  title:
    - Prestressed frame members
    - اعضای پیش‌تنیدهٔ قاب
  requirement:
    - Where a plastic hinge could form in a prestressed or post-tensioned member of the lateral system, the average prestress is at most the smaller of 5 MPa and fc/6.
    - هرجا در عضو پیش‌تنیده یا پس‌کشیدهٔ سیستم باربر جانبی مفصل پلاستیک محتمل است، میانگین پیش‌تنیدگی نه از ۵ مگاپاسکال بیشتر است و نه از یک‌ششم fc.
  finding:
    - The average prestress at a potential plastic hinge exceeds its limit.
    - پیش‌تنیدگی متوسط در محل محتمل مفصل پلاستیک بیش از حد مجاز است.
  applies_if:
    - The lateral system has prestressed or post-tensioned members.
    - سیستم باربر جانبی عضو پیش‌تنیده یا پس‌کشیده دارد.
  directional: true
  check: prestress
  limits:
    - quantity:
        - Average prestress in the hinge zone
        - میانگین پیش‌تنیدگی در ناحیهٔ مفصل پلاستیک
      unit: MPa
      compare: "<="
      LS: min(5, fc / 6)
      IO: min(5, fc / 6)
  doubt:
    - The publication prints 5 MPa "or" f'c/6; the lesser is used here, as in ASCE 31-03. Its default effective tendon force, printed as 110 MPa, is read as 110 kN.
    - نشریه حد را ۵ مگاپاسکال «یا» یک‌ششم f'c آورده است؛ این‌جا مانند ASCE 31-03 مقدار کمتر ملاک است. نیروی مؤثر پیش‌فرض کابل که ۱۱۰ مگاپاسکال چاپ شده، ۱۱۰ کیلونیوتن گرفته شده است.

- id: short-columns
  group: lateral-system
  title:
    - Short (captive) columns
    - ستون کوتاه
  requirement:
    - The height-to-depth ratio of every column is at least 50% (LS) or 75% (IO) of the nominal ratio of the typical columns in its storey.
    - نسبت ارتفاع به عمق هر ستون دست‌کم ۵۰٪ (ایمنی جانی) یا ۷۵٪ (قابلیت استفادهٔ بی‌وقفه) مقدار اسمی همین نسبت در ستون‌های تیپ همان طبقه است.
  finding:
    - The building has a short (captive) column.
    - ساختمان ستون کوتاه دارد.
  directional: true
  varies_with: [performance]
  limits:
    - quantity:
        - Column height-to-depth ratio relative to the typical columns
        - نسبت ارتفاع به عمق ستون در مقایسه با ستون‌های تیپ
      unit: "%"
      compare: ">="
      LS: 50
      IO: 75
  doubt:
    - "Under the title \"slender columns\", the publication asks that no column exceed 50% (LS) or 75% (IO) of the typical ratio, which every typical column would fail. It is read here as a short-column check, as in ASCE 31-03: no column may fall below those values."
    - "نشریه با عنوان «ستون‌های لاغر» خواسته است که این نسبت در هیچ ستونی از ۵۰٪ (ایمنی جانی) یا ۷۵٪ (قابلیت استفادهٔ بی‌وقفه) مقدار ستون‌های تیپ بیشتر نباشد؛ با این شرط همهٔ ستون‌های تیپ رد می‌شدند. این‌جا مانند ASCE 31-03 کنترل ستون کوتاه ملاک است: نسبت هیچ ستونی نباید از این مقادیر کمتر باشد."

- id: no-shear-failure
  group: lateral-system
  title:
    - No shear failure
    - گسیختگی برشی
  requirement:
    - Frame members can resist the shear that arises when both their ends reach their flexural capacity.
    - هر عضو قاب، برشی را که با رسیدن دو سرش به ظرفیت خمشی پدید می‌آید تحمل می‌کند.
  finding:
    - A frame member would fail in shear before both its ends reach their flexural capacity.
    - دست‌کم یکی از اعضای قاب پیش از رسیدن دو انتهایش به ظرفیت خمشی، دچار شکست برشی می‌شود.
  directional: true

- id: strong-column-weak-beam-concrete
  group: lateral-system
  title:
    - Strong column, weak beam (concrete)
    - ستون قوی – تیر ضعیف
  requirement:
    - At each frame joint, the flexural capacities of the columns add up to at least 20% more than those of the beams.
    - در هر گره، جمع مقاومت خمشی ستون‌ها دست‌کم ۲۰٪ بالاتر از جمع مقاومت خمشی تیرهاست.
  finding:
    - At a frame joint, the flexural capacity of the columns is too low relative to that of the beams.
    - دست‌کم در یک گره، مجموع ظرفیت خمشی ستون‌ها نسبت به تیرها کافی نیست.
  directional: true
  limits:
    - quantity:
        - Total flexural capacity of the columns over that of the beams
        - نسبت جمع مقاومت خمشی ستون‌ها به تیرها
      unit: ratio
      compare: ">="
      LS: 1.2
      IO: 1.2

- id: beam-bars
  group: lateral-system
  title:
    - Continuous beam bars
    - آرماتورگذاری تیرها
  requirement:
    - Each beam has at least 2 top and 2 bottom bars running its full length. At least 25% of the bars provided at the joints, for positive and for negative moment, also run its full length.
    - هر تیر دست‌کم ۲ میلگرد سراسری در بالا و ۲ میلگرد سراسری در پایین دارد. دست‌کم ۲۵٪ میلگردهای لنگر مثبت و نیز لنگر منفیِ محل گره هم سراسری‌اند.
  finding:
    - Too few top or bottom bars run the full length of a beam.
    - میلگردهای سراسری بالا یا پایین تیر کافی نیست.
  directional: true
  limits:
    - quantity:
        - Continuous top bars
        - تعداد میلگردهای سراسری بالا
      unit: count
      compare: ">="
      LS: 2
      IO: 2
    - quantity:
        - Continuous bottom bars
        - تعداد میلگردهای سراسری پایین
      unit: count
      compare: ">="
      LS: 2
      IO: 2
    - quantity:
        - Share of positive-moment bars at the joint that are continuous
        - سهم میلگردهای سراسری از میلگردهای لنگر مثبت گره
      unit: "%"
      compare: ">="
      LS: 25
      IO: 25
    - quantity:
        - Share of negative-moment bars at the joint that are continuous
        - سهم میلگردهای سراسری از میلگردهای لنگر منفی گره
      unit: "%"
      compare: ">="
      LS: 25
      IO: 25

- id: column-bar-splices
  group: lateral-system
  title:
    - Column bar splices
    - وصلهٔ آرماتور ستون‌ها
  requirement:
    - Column bar laps are longer than 35 db (LS) or 50 db (IO) and have ties closer than 8 db along them. Mechanical splices, where used, reach 1.25 times the nominal yield capacity of the bar.
    - همپوشانی میلگرد ستون بلندتر از ۳۵ برابر (ایمنی جانی) یا ۵۰ برابر (قابلیت استفادهٔ بی‌وقفه) قطر میلگرد است و گام خاموت در طول وصله زیر ۸ برابر قطر میلگرد طولی است. وصلهٔ مکانیکی، اگر باشد، به ۱٫۲۵ برابر نیروی تسلیم اسمی میلگرد می‌رسد.
  finding:
    - Column bar laps are too short or have ties too far apart, or mechanical splices are too weak.
    - طول وصلهٔ پوششی میلگرد ستون، خاموت‌گذاری در طول وصله یا مقاومت وصلهٔ مکانیکی کافی نیست.
  directional: true
  varies_with: [performance]
  limits:
    - quantity:
        - Lap length
        - طول همپوشانی
      unit: mm
      compare: ">"
      LS: "35 * db"
      IO: "50 * db"
      applies_if:
        - The bars have lap splices.
        - میلگردها وصلهٔ پوششی دارند.
    - quantity:
        - Tie spacing along the lap
        - گام خاموت در طول وصله
      unit: mm
      compare: "<"
      LS: "8 * db"
      IO: "8 * db"
      applies_if:
        - The bars have lap splices.
        - میلگردها وصلهٔ پوششی دارند.
    - quantity:
        - Splice strength over the nominal yield capacity of the bar
        - نسبت مقاومت وصله به نیروی تسلیم اسمی میلگرد
      unit: ratio
      compare: ">="
      LS: 1.25
      IO: 1.25
      applies_if:
        - The bars have mechanical splices.
        - میلگردها وصلهٔ مکانیکی دارند.

- id: beam-bar-splices
  group: lateral-system
  title:
    - Beam bar splices
    - وصلهٔ آرماتور تیرها
  requirement:
    - Beam bars are spliced only farther than lb/4 from the joints and outside any zone where a plastic hinge could form.
    - هر وصلهٔ میلگرد تیر بیش از یک‌چهارم طول آزاد تیر با گره‌ها فاصله دارد و بیرون از محل‌های محتمل مفصل پلاستیک است.
  finding:
    - Beam bars are spliced too close to a joint or within a potential plastic hinge zone.
    - وصلهٔ میلگرد تیر از گره فاصلهٔ کافی ندارد یا در محل محتمل مفصل پلاستیک قرار گرفته است.
  directional: true
  limits:
    - quantity:
        - Distance of the splice from the joint
        - فاصلهٔ وصله از گره
      unit: mm
      compare: ">"
      LS: lb / 4
      IO: lb / 4
  doubt:
    - The publication does not define lb. The distance lb/4 is read here as a quarter of the clear length of the beam.
    - نشریه lb را تعریف نکرده است. فاصلهٔ lb/4 این‌جا یک‌چهارم طول آزاد تیر گرفته شده است.

- id: column-tie-spacing
  group: lateral-system
  title:
    - Column tie spacing
    - خاموت‌گذاری ستون‌ها
  requirement:
    - Column ties are closer than d/4 over the whole height, and closer than 8 db wherever a plastic hinge could form.
    - گام خاموت در سراسر ستون زیر یک‌چهارم d، و در محل‌های محتمل مفصل پلاستیک زیر ۸ برابر قطر میلگرد طولی است.
  finding:
    - Column ties are too far apart along the height or in a potential plastic hinge zone.
    - فاصلهٔ خاموت‌ها در طول ستون یا در محل محتمل مفصل پلاستیک بیش از حد مجاز است.
  directional: true
  limits:
    - quantity:
        - Tie spacing
        - گام خاموت
      unit: mm
      compare: "<"
      LS: d / 4
      IO: d / 4
    - quantity:
        - Tie spacing in the hinge zone
        - گام خاموت در ناحیهٔ مفصل پلاستیک
      unit: mm
      compare: "<"
      LS: "8 * db"
      IO: "8 * db"

- id: beam-stirrup-spacing
  group: lateral-system
  title:
    - Beam stirrup spacing
    - خاموت‌گذاری تیرها
  requirement:
    - Beam stirrups are closer than d/2 over the whole span, and closer than the smaller of 8 db and d/4 wherever a plastic hinge could form.
    - گام خاموت در سراسر تیر زیر نصف d، و در محل‌های محتمل مفصل پلاستیک هم زیر ۸ برابر قطر میلگرد طولی و هم زیر یک‌چهارم d است.
  finding:
    - Beam stirrups are too far apart along the span or in a potential plastic hinge zone.
    - فاصلهٔ خاموت‌ها در طول تیر یا در محل محتمل مفصل پلاستیک بیش از حد مجاز است.
  directional: true
  limits:
    - quantity:
        - Stirrup spacing
        - گام خاموت
      unit: mm
      compare: "<"
      LS: d / 2
      IO: d / 2
    - quantity:
        - Stirrup spacing in the hinge zone
        - گام خاموت در ناحیهٔ مفصل پلاستیک
      unit: mm
      compare: "<"
      LS: min(8 * db, d / 4)
      IO: min(8 * db, d / 4)
  doubt:
    - The publication prints less than 8 db "or" d/4; the smaller is used here, as in ASCE 31-03. A spacing equal to the limit fails, here and for column and joint ties, because the publication says "less than"; ASCE 31-03 would accept it.
    - نشریه گام را کمتر از ۸ برابر قطر میلگرد طولی «یا» یک‌چهارم d خواسته است؛ این‌جا مانند ASCE 31-03 مقدار کوچک‌تر ملاک است. چون نشریه «کمتر از» نوشته، گامِ برابر با حد در تیر، ستون و گره پذیرفته نیست، هرچند ASCE 31-03 آن را می‌پذیرد.

- id: joint-ties
  group: lateral-system
  title:
    - Joint reinforcement
    - آرماتورگذاری گره‌ها
  requirement:
    - Ties continue through the beam-column joints, closer than 8 db.
    - درون گره‌های تیر و ستون، خاموت با گام زیر ۸ برابر قطر میلگرد طولی اجرا شده است.
  finding:
    - Ties in a beam-column joint are missing or too far apart.
    - در گرهٔ تیر و ستون، خاموت اجرا نشده یا فاصلهٔ خاموت‌ها بیش از حد مجاز است.
  directional: true
  limits:
    - quantity:
        - Tie spacing in the joint
        - گام خاموت درون گره
      unit: mm
      compare: "<"
      LS: "8 * db"
      IO: "8 * db"

- id: joint-eccentricity
  group: lateral-system
  title:
    - Joint eccentricity
    - برون‌محوری گره
  requirement:
    - Beam and column centrelines are offset by at most 20% of the smaller plan dimension of the column.
    - محور تیر حداکثر به اندازهٔ ۲۰٪ ضلع کوچک‌تر مقطع ستون از محور ستون فاصله دارد.
  finding:
    - The offset between beam and column centrelines exceeds its limit.
    - خروج از مرکزیت محور تیر نسبت به محور ستون بیش از حد مجاز است.
  performance: [IO]
  directional: true
  limits:
    - quantity:
        - Centreline offset over the smaller column dimension
        - نسبت فاصلهٔ محور تیر و ستون به ضلع کوچک‌تر ستون
      unit: "%"
      compare: "<="
      IO: 20

- id: stirrup-hooks
  group: lateral-system
  title:
    - Stirrup and tie hooks
    - خم خاموت‌ها
  requirement:
    - Stirrups and ties of beams and columns end in hooks of at least 135° that enter the confined core.
    - خاموت تیر و ستون به قلاب دست‌کم ۱۳۵ درجه ختم می‌شود که درون هستهٔ محصور جای دارد.
  finding:
    - Beam stirrups or column ties lack hooks bent far enough and anchored in the confined core.
    - خاموت‌های تیر یا ستون، قلابِ با زاویهٔ کافی و مهارشده در هستهٔ محصور ندارند.
  performance: [IO]
  directional: true
  limits:
    - quantity:
        - Stirrup hook angle
        - زاویهٔ قلاب خاموت
      unit: deg
      compare: ">="
      IO: 135

- id: deflection-compatibility
  group: lateral-system
  title:
    - Deformation compatibility of secondary members
    - سازگاری تغییرشکل اعضای غیراصلی
  requirement:
    - Members outside the lateral system are strong enough in shear to reach their own flexural capacity.
    - اعضای بیرون از سیستم باربر جانبی پیش از رسیدن به ظرفیت خمشی خود در برش گسیخته نمی‌شوند.
  finding:
    - A member outside the lateral system is too weak in shear to reach its flexural capacity.
    - مقاومت برشی دست‌کم یکی از اعضای خارج از سیستم باربر جانبی برای رسیدن به ظرفیت خمشی آن کافی نیست.
  directional: true
  doubt:
    - "The publication compares the shear strength of secondary members with the flexural capacity of the \"primary\" members. Compare it with their own flexural capacity, as in ASCE 31-03: that is what keeps them from failing in shear as the building sways."
    - نشریه مقاومت برشی اعضای غیراصلی را با ظرفیت خمشی اعضای «اصلی» سنجیده است. مانند ASCE 31-03، آن را با ظرفیت خمشی خودِ همان اعضا بسنجید؛ همین شرط است که مانع شکست برشی آن‌ها هنگام تغییرمکان جانبی بنا می‌شود.

- id: deflection-compatibility-rigid
  group: lateral-system
  title:
    - Deformation compatibility of secondary members
    - سازگاری تغییرشکل اعضای غیراصلی
  requirement:
    - Members outside the lateral system are strong enough in shear to reach their own flexural capacity.
    - اعضای بیرون از سیستم باربر جانبی پیش از رسیدن به ظرفیت خمشی خود در برش گسیخته نمی‌شوند.
  finding:
    - A member outside the lateral system is too weak in shear to reach its flexural capacity.
    - مقاومت برشی دست‌کم یکی از اعضای خارج از سیستم باربر جانبی برای رسیدن به ظرفیت خمشی آن کافی نیست.
  when: {diaphragm: [rigid]}
  directional: true
  same_as: deflection-compatibility
  doubt:
    - "The publication compares the shear strength of secondary members with the flexural capacity of the \"primary\" members. Compare it with their own flexural capacity, as in ASCE 31-03: that is what keeps them from failing in shear as the building sways."
    - نشریه مقاومت برشی اعضای غیراصلی را با ظرفیت خمشی اعضای «اصلی» سنجیده است. مانند ASCE 31-03، آن را با ظرفیت خمشی خودِ همان اعضا بسنجید؛ همین شرط است که مانع شکست برشی آن‌ها هنگام تغییرمکان جانبی بنا می‌شود.

- id: secondary-flat-slabs
  group: lateral-system
  title:
    - Secondary flat slabs
    - دال‌های تخت غیراصلی
  requirement:
    - Reinforcing bars adequately tie to the columns any flat slab or plate that is outside the lateral system.
    - هر دال یا صفحهٔ تختِ بیرون از سیستم باربر جانبی، با میلگرد کافی به ستون‌ها دوخته شده است.
  finding:
    - A flat slab outside the lateral system is inadequately tied to the columns by reinforcing bars.
    - دال تختِ خارج از سیستم باربر جانبی با میلگرد کافی به ستون‌ها متصل نشده است.
  directional: true
  doubt:
    - The publication asks only for an adequate connection by bars. As a guide to what is adequate, look for bottom bars continuous through the column, which ASCE 31-03 asks for.
    - نشریه فقط اتصال کافی با میلگرد را خواسته است. برای قضاوت دربارهٔ کفایت اتصال، ببینید میلگردهای پایین دال به‌طور پیوسته از ستون می‌گذرند یا نه؛ ASCE 31-03 همین را می‌خواهد.

- id: secondary-flat-slabs-rigid
  group: lateral-system
  title:
    - Secondary flat slabs
    - دال‌های تخت غیراصلی
  requirement:
    - Reinforcing bars adequately tie to the columns any flat slab or plate that is outside the lateral system.
    - هر دال یا صفحهٔ تختِ بیرون از سیستم باربر جانبی، با میلگرد کافی به ستون‌ها دوخته شده است.
  finding:
    - A flat slab outside the lateral system is inadequately tied to the columns by reinforcing bars.
    - دال تختِ خارج از سیستم باربر جانبی با میلگرد کافی به ستون‌ها متصل نشده است.
  when: {diaphragm: [rigid]}
  directional: true
  same_as: secondary-flat-slabs
  doubt:
    - The publication asks only for an adequate connection by bars. As a guide to what is adequate, look for bottom bars continuous through the column, which ASCE 31-03 asks for.
    - نشریه فقط اتصال کافی با میلگرد را خواسته است. برای قضاوت دربارهٔ کفایت اتصال، ببینید میلگردهای پایین دال به‌طور پیوسته از ستون می‌گذرند یا نه؛ ASCE 31-03 همین را می‌خواهد.

- id: topping-slab
  group: diaphragm
  title:
    - Topping slab
    - دال رویه
  requirement:
    - A reinforced concrete topping ties the precast diaphragm units together.
    - یک لایهٔ رویه از بتن مسلح، قطعات پیش‌ساختهٔ سقف را یکپارچه کرده است.
  finding:
    - The precast diaphragm units lack a reinforced concrete topping that ties them together.
    - قطعات پیش‌ساختهٔ سقف با رویهٔ بتن مسلح یکپارچه نشده‌اند.

- id: diaphragm-continuity
  group: diaphragm
  title:
    - Diaphragm continuity
    - پیوستگی دیافراگم
  requirement:
    - The diaphragm of each storey lies on one level and is not divided by expansion joints.
    - دیافراگم هر طبقه در یک تراز است و درز انبساط آن را چندپاره نکرده است.
  finding:
    - A diaphragm is split between levels or divided by an expansion joint.
    - دیافراگم طبقه اختلاف تراز دارد یا با درز انبساط قطع شده است.

- id: diaphragm-openings-at-braced-frames
  group: diaphragm
  title:
    - Diaphragm openings at braced frames
    - بازشوی دیافراگم در مجاورت قاب مهاربندی‌شده
  requirement:
    - Diaphragm openings next to a braced frame take up at most 25% (LS) or 15% (IO) of the frame length in that direction.
    - بازشوهای سقف در کنار قاب مهاربندی‌شده حداکثر ۲۵٪ (ایمنی جانی) یا ۱۵٪ (قابلیت استفادهٔ بی‌وقفه) از طول قاب را در همان راستا می‌گیرند.
  finding:
    - Diaphragm openings next to a braced frame are too long.
    - طول بازشوهای دیافراگم در مجاورت قاب مهاربندی‌شده بیش از حد مجاز است.
  directional: true
  varies_with: [performance]
  limits:
    - quantity:
        - Opening length over frame length
        - نسبت طول بازشو به طول قاب
      unit: "%"
      compare: "<="
      LS: 25
      IO: 15

- id: diaphragm-openings-at-walls
  group: diaphragm
  title:
    - Diaphragm openings at shear walls
    - بازشوی دیافراگم در مجاورت دیوار برشی
  requirement:
    - Diaphragm openings next to a shear wall take up at most 25% (LS) or 15% (IO) of the frame length in that direction.
    - بازشوهای سقف در کنار دیوار برشی حداکثر ۲۵٪ (ایمنی جانی) یا ۱۵٪ (قابلیت استفادهٔ بی‌وقفه) از طول قاب را در همان راستا می‌گیرند.
  finding:
    - Diaphragm openings next to a shear wall are too long.
    - طول بازشوهای دیافراگم در مجاورت دیوار برشی بیش از حد مجاز است.
  directional: true
  varies_with: [performance]
  limits:
    - quantity:
        - Opening length over frame length
        - نسبت طول بازشو به طول قاب
      unit: "%"
      compare: "<="
      LS: 25
      IO: 15
  doubt:
    - The publication says the "width" of the opening for S3 and its "length" for C2, C3 and PC; measure its size along the wall, and for C3 treat the infill walls as the shear walls. The limit is a share of the frame length, as printed. ASCE 31-03 uses the wall length, which is stricter, so be cautious if the opening exceeds the limit against the wall length.
    - نشریه در S3 «عرض» بازشو و در C2، C3 و PC «طول» آن را آورده است؛ بُعد بازشو را در امتداد دیوار اندازه بگیرید و در C3 میانقاب‌ها را دیوار برشی به حساب آورید. حد، مطابق متن نشریه، نسبت به طول قاب است. ASCE 31-03 طول دیوار را ملاک می‌گیرد که سخت‌گیرانه‌تر است؛ پس اگر بازشو نسبت به طول دیوار از حد گذشت، احتیاط کنید.

- id: diaphragm-plan-irregularity
  group: diaphragm
  title:
    - Diaphragm plan irregularities
    - نامنظمی دیافراگم در پلان
  requirement:
    - At re-entrant corners and other irregular parts of the plan, the diaphragm is strong enough in tension.
    - دیافراگم در کنج‌های فرورفته و دیگر جاهای نامنظم پلان مقاومت کششی کافی دارد.
  finding:
    - The diaphragm is too weak in tension at a re-entrant corner or other plan irregularity.
    - مقاومت کششی دیافراگم در کنج فرورفته یا محل دیگری از نامنظمی پلان کافی نیست.
  performance: [IO]

- id: diaphragm-opening-reinforcement
  group: diaphragm
  title:
    - Diaphragm reinforcement at openings
    - آرماتورگذاری دیافراگم در محل بازشوها
  requirement:
    - Any diaphragm opening with a dimension above 50% of the plan width of the building is adequately reinforced around its edges.
    - هر بازشوی سقف که یک بُعدش از ۵۰٪ پهنای پلان بنا بگذرد، دورتادور میلگرد کافی دارد.
  finding:
    - A large diaphragm opening lacks adequate edge reinforcement.
    - اطراف بازشوی بزرگ دیافراگم، میلگرد تقویتی کافی ندارد.
  performance: [IO]
  applies_if:
    - A diaphragm opening has a dimension above 50% of the plan width of the building.
    - دیافراگم بازشویی با بُعد بیش از ۵۰٪ پهنای پلان بنا دارد.

- id: diaphragm-opening-reinforcement-s2
  group: diaphragm
  title:
    - Diaphragm reinforcement at openings
    - آرماتورگذاری دیافراگم در محل بازشوها
  requirement:
    - Any diaphragm opening with a dimension above 50% of the plan width of the building is adequately reinforced around its edges.
    - هر بازشوی سقف که یک بُعدش از ۵۰٪ پهنای پلان بنا بگذرد، دورتادور میلگرد کافی دارد.
  finding:
    - A large diaphragm opening lacks adequate edge reinforcement.
    - اطراف بازشوی بزرگ دیافراگم، میلگرد تقویتی کافی ندارد.
  performance: [IO]
  applies_if:
    - A diaphragm opening has a dimension above 50% of the plan width of the building.
    - دیافراگم بازشویی با بُعد بیش از ۵۰٪ پهنای پلان بنا دارد.
  same_as: diaphragm-opening-reinforcement
  doubt:
    - "Under this title the S2 sheet prints the rule for openings beside shear walls (at most 25% for LS and 15% for IO), although S2 has no shear walls. The rule of the other seven supplementary sheets is used here: at IO only, openings above 50% of the plan width need edge reinforcement."
    - "برگهٔ S2 زیر این عنوان، ضابطهٔ بازشوی مجاور دیوار برشی (حداکثر ۲۵٪ برای ایمنی جانی و ۱۵٪ برای قابلیت استفادهٔ بی‌وقفه) را آورده است، حال آن‌که S2 دیوار برشی ندارد. این‌جا ضابطهٔ هفت برگهٔ تکمیلی دیگر ملاک است: فقط در قابلیت استفادهٔ بی‌وقفه، بازشوی بزرگ‌تر از ۵۰٪ پهنای پلان باید دورتادور میلگرد داشته باشد."

- id: infill-frame-connection-s4
  group: connections
  title:
    - Connection of masonry walls to the frame
    - اتصال دیوارهای بنایی به قاب
  requirement:
    - Each masonry wall has an adequate connection to the frame around it.
    - میان هر دیوار بنایی و قاب پیرامونش اتصال کافی برقرار است.
  finding:
    - A masonry wall lacks an adequate connection to the frame around it.
    - دیوار بنایی به قاب پیرامون خود اتصال کافی ندارد.
  directional: true

- id: infill-frame-connection-c3
  group: connections
  title:
    - Connection of masonry walls to the frame
    - اتصال دیوارهای بنایی به قاب
  requirement:
    - Each masonry wall has a complete connection to the frame around it.
    - میان هر دیوار بنایی و قاب پیرامونش اتصال کامل برقرار است.
  finding:
    - A masonry wall lacks a complete connection to the frame around it.
    - دیوار بنایی به قاب پیرامون خود اتصال کامل ندارد.
  directional: true

- id: diaphragm-to-frame
  group: connections
  title:
    - Diaphragm-to-frame connection
    - اتصال دیافراگم به قاب
  requirement:
    - The diaphragms are connected well enough to pass their load to the frames. At IO the connection is also as strong as the weaker of the frame and the diaphragm.
    - اتصال دیافراگم‌ها برای رساندن بار به قاب‌ها کافی است. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، مقاومت اتصال دست‌کم برابر ظرفیت قاب یا دیافراگم (هر کدام که کمتر باشد) نیز هست.
  finding:
    - The connection of a diaphragm to the frames is inadequate.
    - اتصال دیافراگم به قاب‌ها کافی نیست.
  directional: true
  varies_with: [performance]
  doubt:
    - The publication says "steel frames" for S1 and S2, and "moment frames" for S4 and C3 although these have simple frames; check whatever frames the building has. "Frame or diaphragm" is read as the weaker of the two, as in ASCE 31-03.
    - نشریه در S1 و S2 «قاب‌های فولادی» و در S4 و C3، که قاب ساده دارند، «قاب‌های خمشی» نوشته است؛ قاب‌های بنا را از هر نوع که باشند بررسی کنید. از «قاب یا دیافراگم»، مانند ASCE 31-03، هر کدام که ضعیف‌تر باشد ملاک است.

- id: diaphragm-to-shear-wall
  group: connections
  title:
    - Diaphragm-to-shear-wall connection
    - اتصال دیافراگم به دیوار برشی
  requirement:
    - The diaphragms are connected well enough to pass their load to the shear walls. At IO the connection is also as strong in shear as the weaker of the wall and the diaphragm.
    - اتصال دیافراگم‌ها برای رساندن بار به دیوارهای برشی کافی است. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، مقاومت اتصال دست‌کم برابر ظرفیت برشی دیوار یا دیافراگم (هر کدام که کمتر باشد) نیز هست.
  finding:
    - The connection of a diaphragm to the shear walls is inadequate.
    - اتصال دیافراگم به دیوارهای برشی کافی نیست.
  directional: true
  varies_with: [performance]
  doubt:
    - The basic PC sheet prints this item twice; it is asked and counted once. "Wall or diaphragm" is read as the weaker of the two, as in ASCE 31-03.
    - این بند در برگهٔ اولیهٔ PC دو بار چاپ شده است، اما یک بار پرسیده و شمرده می‌شود. از «دیوار یا دیافراگم»، مانند ASCE 31-03، هر کدام که ضعیف‌تر باشد ملاک است.

- id: steel-column-anchorage
  group: connections
  title:
    - Steel column anchorage to the foundation
    - اتصال ستون‌های فولادی به پی
  requirement:
    - Columns of the lateral frames are properly anchored to the foundation. At IO the anchor bolts also reach the smaller of the column tensile capacity and the foundation uplift capacity.
    - پای ستون‌های قاب‌های باربر جانبی مهار کافی در پی دارد. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، مقاومت میل‌مهارها دست‌کم برابر ظرفیت کششی ستون یا ظرفیت برخاست پی (هر کدام که کمتر باشد) نیز هست.
  finding:
    - A steel column of a lateral frame is inadequately anchored to the foundation.
    - مهار ستون فولادی قاب باربر جانبی در پی کافی نیست.
  directional: true
  varies_with: [performance]
  doubt:
    - The publication prints the column capacity "or" the foundation uplift capacity. The smaller is used here, as for concrete columns and as in ASCE 31-03.
    - نشریه ظرفیت ستون «یا» ظرفیت برخاست پی را آورده است. این‌جا مانند بند ستون‌های بتنی و ASCE 31-03، مقدار کمتر ملاک است.

- id: steel-column-anchorage-s4
  group: connections
  title:
    - Steel column anchorage to the foundation
    - اتصال ستون‌های فولادی به پی
  requirement:
    - The columns are properly anchored to the foundation. At IO the anchor bolts also reach the smaller of the column tensile capacity and the foundation uplift capacity.
    - پای ستون‌ها مهار کافی در پی دارد. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، مقاومت میل‌مهارها دست‌کم برابر ظرفیت کششی ستون یا ظرفیت برخاست پی (هر کدام که کمتر باشد) نیز هست.
  finding:
    - A steel column is inadequately anchored to the foundation.
    - مهار ستون فولادی در پی کافی نیست.
  directional: true
  varies_with: [performance]
  doubt:
    - Unlike S1 and S2, the S4 sheet does not limit this item to columns of the lateral frames, so check every column. Of the column capacity "or" the foundation uplift capacity, the smaller is used.
    - برگهٔ S4، برخلاف S1 و S2، این بند را به ستون‌های قاب‌های باربر جانبی محدود نکرده است؛ پس همهٔ ستون‌ها را بررسی کنید. از ظرفیت ستون «یا» ظرفیت برخاست پی، مقدار کمتر ملاک است.

- id: concrete-column-dowels
  group: connections
  title:
    - Concrete column anchorage to the foundation
    - اتصال ستون‌های بتنی به پی
  requirement:
    - Columns of the lateral frames are properly anchored to the foundation. At IO the dowels are also stronger than the smaller of the column tensile capacity and the foundation uplift capacity.
    - پای ستون‌های قاب‌های باربر جانبی مهار کافی در پی دارد. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، مقاومت میلگردهای انتظار از ظرفیت کششی ستون یا ظرفیت برخاست پی (هر کدام که کمتر باشد) نیز بیشتر است.
  finding:
    - A concrete column of a lateral frame is inadequately anchored to the foundation.
    - مهار ستون بتنی قاب باربر جانبی در پی کافی نیست.
  directional: true
  varies_with: [performance]

- id: wall-foundation-dowels
  group: connections
  title:
    - Concrete wall anchorage to the foundation
    - اتصال دیوار بتنی به پی
  requirement:
    - Shear wall bars are properly anchored in the foundation. At IO the dowels also reach the smaller of the wall tensile capacity and the foundation uplift capacity.
    - آرماتور دیوار برشی مهار کافی در پی دارد. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، مقاومت میلگردهای انتظار دست‌کم برابر ظرفیت کششی دیوار یا ظرفیت برخاست پی (هر کدام که کمتر باشد) نیز هست.
  finding:
    - Shear wall reinforcement is inadequately anchored to the foundation.
    - مهار آرماتور دیوار برشی در پی کافی نیست.
  directional: true
  varies_with: [performance]
  doubt:
    - The publication says the tensile capacity of the "column"; it is read here as that of the wall, and the smaller of it and the foundation uplift capacity governs, as in ASCE 31-03. The basic PC sheet prints this item four times; it is asked and counted once.
    - نشریه ظرفیت کششی «ستون» را نوشته است؛ این‌جا مانند ASCE 31-03، ظرفیت کششی دیوار یا ظرفیت برخاست پی (هر کدام که کمتر باشد) ملاک است. این بند در برگهٔ اولیهٔ PC چهار بار چاپ شده است، اما یک بار پرسیده و شمرده می‌شود.

- id: wall-anchorage
  group: connections
  title:
    - Out-of-plane wall anchorage
    - مهار دیوارها
  requirement:
    - Exterior concrete or masonry walls that rely on the diaphragm for out-of-plane support are fixed to it by steel anchors, dowels or straps strong enough for the forces that arise.
    - دیوار بیرونیِ بتنی یا بنایی که در جهت عمود بر صفحه به دیافراگم تکیه دارد، با مهار فولادی، میلگرد انتظار یا تسمه به آن بسته شده و این اتصال پاسخ‌گوی نیروی وارد است.
  finding:
    - An exterior concrete or masonry wall lacks adequate out-of-plane anchorage to the diaphragm.
    - دیوار خارجی بتنی یا بنایی در جهت خارج از صفحه، مهار کافی به دیافراگم ندارد.
  directional: true

- id: topping-slab-connection
  group: connections
  title:
    - Topping slab connection to frames or walls
    - اتصال دال رویه به قاب یا دیوار
  requirement:
    - Dowels tie the reinforced concrete topping to the frames or walls. At IO this connection is also as strong as the weakest of the wall, the frame and the slab.
    - رویهٔ بتن مسلح با میلگرد انتظار به قاب‌ها یا دیوارها دوخته شده است. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، مقاومت این اتصال دست‌کم برابر ظرفیت دیوار، قاب یا دال (هر کدام که کمتر باشد) نیز هست.
  finding:
    - The dowel connection of the topping slab to the frames or walls is missing or inadequate.
    - دال رویه با میلگرد انتظار به قاب‌ها یا دیوارها متصل نشده یا مقاومت این اتصال کافی نیست.
  directional: true
  varies_with: [performance]

- id: beam-column-connection-precast
  group: connections
  title:
    - Precast beam-to-column connection
    - اتصال تیر به ستون
  requirement:
    - Plates, straps or other fittings hold each beam securely on its column support.
    - هر تیر با ورق، تسمه یا وسیله‌ای دیگر روی نشیمن خود بر ستون محکم شده است.
  finding:
    - A precast beam is not held securely on its column support.
    - تیر پیش‌ساخته در محل نشیمن روی ستون، اتصال مطمئن ندارد.
  directional: true
  evidence: precast
  doubt:
    - Clause 4-4-6 gives a strength check for the connections of precast moment frames, but neither PC sheet calls for it. You may use that calculation as supporting evidence; it does not set the answer.
    - بند ۴-۴-۶ نشریه روشی برای کنترل مقاومت اتصالات قاب خمشی پیش‌ساخته دارد، اما هیچ‌یک از دو برگهٔ PC آن را نخواسته است. می‌توانید از این محاسبه برای پشتیبانی قضاوت خود استفاده کنید؛ نتیجهٔ آن پاسخ را تعیین نمی‌کند.

- id: wall-to-steel-frame
  group: connections
  title:
    - Shear wall connection to the steel frame
    - اتصال دیوار به قاب
  requirement:
    - Shear walls are adequately connected to the steel beams and columns. At IO the connection is also as strong as the wall.
    - دیوار برشی به تیر و ستون فولادی اتصال کافی دارد. در سطح عملکرد قابلیت استفادهٔ بی‌وقفه، این اتصال از خود دیوار نیز ضعیف‌تر نیست.
  finding:
    - A shear wall is inadequately connected to the steel beams or columns.
    - اتصال دیوار برشی به تیرها یا ستون‌های فولادی کافی نیست.
  directional: true
  varies_with: [performance]
