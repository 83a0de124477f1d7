# Passive defence checklist from Part 21 of the National Building Regulations, which binds new designs only.

- id: access-debris-setback
  group: site
  title:
    - Access routes clear of debris
    - دوری مسیرهای دسترسی از آوار
  requirement:
    - Access routes keep a distance of at least one third of the building height from the building.
    - فاصله مسیرهای دسترسی از ساختمان دست‌کم یک‌سوم ارتفاع آن است.
  force: recommended
  check: setback
  limits:
    - quantity:
        - Ratio of the route's distance to the building height
        - نسبت فاصله مسیر دسترسی به ارتفاع ساختمان
      unit: ratio
      compare: ">="
      value: 0.3333

- id: complex-two-entrances
  group: site
  title:
    - Two entrances to the complex
    - دو ورودی برای مجموعه
  requirement:
    - The complex has at least 2 entrances, and the emergency one is in a different place from the main one and quick to open.
    - مجموعه دست‌کم ۲ ورودی دارد و ورودی اضطراری در جایی جدا از ورودی اصلی است و زود باز می‌شود.
  force: mandatory
  when:
    complex_size: [medium, large, very-large]
  limits:
    - quantity:
        - Number of entrances
        - تعداد ورودی‌ها
      unit: count
      compare: ">="
      value: 2
  doubt:
    - Table 21-2-2 suggests 3 or more entrances for these sizes; 2 is the binding minimum.
    - جدول ۲۱-۲-۲ برای مجموعه‌هایی با این اندازه ۳ ورودی یا بیشتر پیشنهاد می‌کند؛ حداقل الزامی ۲ ورودی است.

- id: gate-cannot-block
  group: site
  title:
    - Gate cannot block vehicles
    - مسدود نشدن راه با ریزش سردر
  requirement:
    - A collapsed gateway would still let vehicles through. Walls up to 1 m with railings up to 3 m above ground are a suitable form.
    - ریزش کامل سردر راه خودرو را نمی‌بندد. دیوار تا ۱ متر همراه نرده تا ارتفاع ۳ متر از کف، شکل مناسبی است.
  force: mandatory
  when:
    has_grounds: [true]

- id: through-road-width
  group: site
  title:
    - One wide through road
    - یک مسیر سواره عریض سراسری
  requirement:
    - At least one vehicle route serves the whole complex and is 2 times as wide as the buildings beside it are high.
    - دست‌کم یک مسیر سواره سراسر مجموعه را پوشش می‌دهد و عرض آن ۲ برابر ارتفاع ساختمان‌های کنارش است.
  force: recommended
  when:
    complex_size: [medium, large, very-large]
  limits:
    - quantity:
        - Ratio of road width to building height
        - نسبت عرض مسیر سواره به ارتفاع ساختمان
      unit: ratio
      compare: ">="
      value: 2

- id: footpaths-clear
  group: site
  title:
    - Footpaths fit for running
    - هموار و بی‌مانع بودن پیاده‌راه‌ها
  requirement:
    - The grounds offer several ways through, and footpaths are even and free of obstacles.
    - محوطه چند راه دسترسی دارد و پیاده‌راه‌ها هموار و بی‌مانع‌اند.
  force: mandatory
  when:
    has_grounds: [true]

- id: open-space-cover
  group: site
  title:
    - Cover within reach outdoors
    - جان‌پناه در دسترس در فضای باز
  requirement:
    - From any point of the open space, cover such as a sturdy planter or edge lies within 30 m and outside the debris zone.
    - از هر نقطه فضای باز، جان‌پناهی مانند گلدان یا لبه محکم در فاصله حداکثر ۳۰ متر و بیرون از محدوده آوار هست.
  force: recommended
  when:
    has_grounds: [true]
  limits:
    - quantity:
        - Longest distance to cover
        - بیشترین فاصله تا جان‌پناه
      unit: m
      compare: "<="
      value: 30
  doubt:
    - The 30 m is a suggestion; keeping cover out of the debris zone is worded as binding.
    - فاصله ۳۰ متر پیشنهادی است، اما بیرون بودن جان‌پناه از محدوده آوار الزامی بیان شده است.

- id: outdoor-stairs
  group: site
  title:
    - Outdoor stair dimensions
    - ابعاد پله محوطه
  requirement:
    - Outdoor stairs are at least 1.5 m wide, with risers of at most 15 cm and treads of at least 30 cm.
    - پله محوطه دست‌کم ۱٫۵ متر عرض، حداکثر ۱۵ سانتی‌متر ارتفاع پله و دست‌کم ۳۰ سانتی‌متر کف پله دارد.
  force: mandatory
  when:
    has_grounds: [true]
  limits:
    - quantity:
        - Stair width
        - عرض پله
      unit: m
      compare: ">="
      value: 1.5
    - quantity:
        - Riser height
        - ارتفاع پله
      unit: cm
      compare: "<="
      value: 15
    - quantity:
        - Tread depth
        - عمق کف پله
      unit: cm
      compare: ">="
      value: 30

- id: outdoor-ramps
  group: site
  title:
    - Outdoor ramps
    - رمپ محوطه
  requirement:
    - Ramps slope at most 5%, are at least 1.8 m wide and have a hard, rough surface.
    - شیب رمپ حداکثر ۵٪، عرض آن دست‌کم ۱٫۸ متر و کف آن سخت و زبر است.
  force: mandatory
  when:
    has_grounds: [true]
  limits:
    - quantity:
        - Ramp slope
        - شیب رمپ
      unit: "%"
      compare: "<="
      value: 5
    - quantity:
        - Ramp width
        - عرض رمپ
      unit: m
      compare: ">="
      value: 1.8

- id: first-aid-ground
  group: site
  title:
    - Open ground for first aid
    - فضای باز امدادرسانی
  requirement:
    - There is firm, even ground for treating the injured, wholly outside the debris zone and sloping at most 2%.
    - زمینی محکم و هموار برای رسیدگی به مجروحان هست که یکسره بیرون از محدوده آوار است و شیبش از ۲٪ بیشتر نیست.
  force: recommended
  when:
    has_grounds: [true]
  limits:
    - quantity:
        - Ground slope
        - شیب زمین
      unit: "%"
      compare: "<="
      value: 2

- id: complex-hydrant
  group: site
  title:
    - Hydrant in the complex
    - شیر آتش‌نشانی مجموعه
  requirement:
    - The residential complex has a fire hydrant.
    - مجموعه مسکونی شیر آتش‌نشانی دارد.
  force: mandatory
  when:
    complex_size: [small, medium, large, very-large]
  doubt:
    - Number and spacing are left to the fire service.
    - تعیین تعداد و فاصله شیرها به سازمان آتش‌نشانی واگذار شده است.

- id: no-loose-attachments
  group: facade
  title:
    - No add-on elements on the facade
    - نبود ملحقات سست در نما
  requirement:
    - The facade carries no flimsy add-on elements.
    - نما هیچ عنصر الحاقی سستی ندارد.
  force: mandatory
  when:
    building_group: [1, 2]

- id: attachments-fixed
  group: facade
  title:
    - Facade add-ons firmly fixed
    - اتصال محکم ملحقات نما
  requirement:
    - Any add-on element on the facade is firmly fixed.
    - هر عنصر الحاقی نما اتصال محکم دارد.
  force: mandatory
  when:
    building_group: [3, 4]

- id: parapets-restrained
  group: facade
  title:
    - Parapets and ornaments restrained
    - مهار جان‌پناه بام و تزیینات
  requirement:
    - The facade has no weak parapets or railings and no brittle, unrestrained ornament.
    - نما جان‌پناه یا دست‌انداز ضعیف و تزیینات شکننده مهارنشده ندارد.
  force: mandatory

- id: key-members-inside
  group: facade
  title:
    - Key structural members enclosed
    - قرار داشتن اعضای کلیدی سازه در داخل بنا
  requirement:
    - No key structural member stands outside the building envelope.
    - هیچ عضو کلیدی سازه بیرون از پوسته ساختمان نیست.
  force: mandatory
  when:
    building_group: [1, 2]

- id: exit-canopy
  group: facade
  title:
    - Exit shielded from debris
    - حفاظت خروجی در برابر آوار
  requirement:
    - A canopy or other barrier able to take falling debris protects the exit.
    - خروجی ساختمان سقف یا حایلی دارد که ریزش آوار را تاب می‌آورد.
  force: mandatory

- id: exterior-walls-tied
  group: facade
  title:
    - Exterior walls tied to the structure
    - اتصال دیوارهای خارجی به سازه
  requirement:
    - Exterior walls are reliably connected to the structure.
    - دیوارهای خارجی اتصال مطمئن به سازه دارند.
  force: mandatory

- id: no-large-fragile-surfaces
  group: openings
  title:
    - No large windows or fragile outer elements
    - نبود پنجره وسیع و اجزای شکننده بیرونی
  requirement:
    - Facade, roof and grounds have no large windows and no brittle or loose elements.
    - در نما، بام و محوطه پنجره وسیع یا عنصر شکننده و سست وجود ندارد.
  force: mandatory
  when:
    building_group: [1]
  doubt:
    - Other building groups must keep these to a minimum; no figure is given for "large".
    - در دیگر گروه‌های ساختمانی این اجزا باید به حداقل برسند؛ برای «وسیع» عددی داده نشده است.

- id: glass-facade
  group: openings
  title:
    - Glass facade avoided or secured
    - پرهیز از نمای شیشه‌ای یا ایمن‌سازی آن
  requirement:
    - The facade is not all glass; where that cannot be avoided, the glass is fibre-reinforced or interlayered, filmed and secured.
    - نما تمام‌شیشه نیست؛ اگر ناگزیر چنین است، شیشه الیاف‌دار یا لایه‌دار، دارای فیلم محافظ و تثبیت‌شده است.
  force: mandatory
  when:
    building_group: [1, 2]

- id: safety-glass
  group: openings
  title:
    - Safety glass
    - شیشه ایمن
  requirement:
    - Windows use annealed or heat-strengthened glass, and at the least laminated toughened glass.
    - شیشه پنجره‌ها بازپخت‌شده یا گرماسخت و دست‌کم سکوریت چندلایه است.
  force: mandatory
  when:
    building_group: [1, 2]
  doubt:
    - Part 21 lists the glass types ambiguously; on site, treat laminated glass as the test.
    - مبحث ۲۱ انواع شیشه را مبهم برشمرده است؛ در بازدید، چندلایه بودن شیشه را ملاک بگیرید.

- id: glass-thickness
  group: openings
  title:
    - Glass thickness
    - ضخامت شیشه
  requirement:
    - Small panes are at least 4 mm thick and larger panes are thicker in proportion.
    - ضخامت شیشه‌های کوچک دست‌کم ۴ میلی‌متر است و شیشه‌های بزرگ‌تر به‌تناسب ضخیم‌ترند.
  force: mandatory
  when:
    building_group: [3, 4]
  limits:
    - quantity:
        - Glass thickness
        - ضخامت شیشه
      unit: mm
      compare: ">="
      value: 4

- id: window-frames
  group: openings
  title:
    - Panes divided and well held
    - تقسیم و مهار شیشه در قاب
  requirement:
    - Frames divide large glazing into smaller panes, grip the glass by at least 12 mm, and have a 6 mm sealant bead round the inside.
    - قاب، شیشه‌های بزرگ را به قطعات کوچک‌تر تقسیم می‌کند، دست‌کم ۱۲ میلی‌متر از لبه شیشه را می‌گیرد و دورتادور داخل آن درزگیر ۶ میلی‌متری دارد.
  force: mandatory
  when:
    building_group: [1, 2]
  limits:
    - quantity:
        - Depth of the frame's grip on the glass
        - عمق درگیری لبه شیشه در قاب
      unit: mm
      compare: ">="
      value: 12
    - quantity:
        - Sealant thickness
        - ضخامت درزگیر
      unit: mm
      compare: ">="
      value: 6

- id: exterior-doors-outward
  group: openings
  title:
    - Exterior doors open outward
    - باز شدن درهای خارجی به بیرون
  requirement:
    - Doors in the outer wall open outward and have strong, well-anchored frames.
    - درهای پوسته خارجی به بیرون باز می‌شوند و چارچوب محکم و مهارشده دارند.
  force: mandatory
  when:
    building_group: [1, 2]

- id: corridors-broken-up
  group: interior
  title:
    - No long straight corridors
    - نبود راهروی طولانی و مستقیم
  requirement:
    - Long corridors are interrupted by turns or barriers, and successive entrance doors do not face each other.
    - راهروهای طولانی با تغییر جهت یا مانع شکسته شده‌اند و درهای پیاپی ورودی روبه‌روی هم نیستند.
  force: mandatory
  when:
    building_group: [1]

- id: escape-stairs-location
  group: interior
  title:
    - Escape stairs away from hazards
    - دوری پلکان فرار از فضاهای پرخطر
  requirement:
    - Escape stairs lie away from high-risk spaces and do not lead into one.
    - پلکان فرار از فضاهای پرخطر دور است و به آن‌ها ختم نمی‌شود.
  force: mandatory

- id: lift-apart-from-stairs
  group: interior
  title:
    - Lift shaft separate from stairs
    - جدایی چاه آسانسور از پلکان
  requirement:
    - The lift shaft is separated from the stair well.
    - چاه آسانسور از راه‌پله جداست.
  force: mandatory
  when:
    has_lift: [true]

- id: partitions-off-columns
  group: interior
  title:
    - Partitions not fixed to columns
    - متصل نبودن تیغه‌ها به ستون
  requirement:
    - Partitions are anchored to the floor diaphragms and not to columns or other main vertical members.
    - تیغه‌ها به دیافراگم کف مهار شده‌اند، نه به ستون یا دیگر اعضای اصلی قائم.
  force: mandatory

- id: overhead-items-secured
  group: interior
  title:
    - Ceilings and overhead items secured
    - مهار سقف کاذب و اجزای بالای سر
  requirement:
    - False ceilings, lights, blinds, ducts and air-conditioning units are strongly fixed and of low-risk materials; lights are fastened to the slab above.
    - سقف کاذب، چراغ‌ها، کرکره‌ها، کانال‌ها و دستگاه‌های تهویه اتصال محکم و مصالح کم‌خطر دارند و چراغ‌ها به سقف اصلی بسته شده‌اند.
  force: mandatory
  when:
    building_group: [1, 2]

- id: safe-space-location
  group: safe-space
  title:
    - Safe space in the core of each floor
    - فضای امن در میانه هر طبقه
  requirement:
    - Each floor has a safe space towards the middle of the plan with protective walls and a safe way to the exit, preferably with at least one inner wall between it and the facade.
    - هر طبقه در میانه پلان فضای امنی با جداره محافظ و راه ایمن به خروجی دارد و ترجیحاً دست‌کم یک دیوار داخلی میان آن و نما هست.
  force: mandatory
  doubt:
    - The central position is required only as far as possible.
    - قرار گرفتن در میانه پلان فقط تا حد امکان خواسته شده است.

- id: safe-space-capacity
  group: safe-space
  title:
    - Safe space capacity
    - ظرفیت فضای امن
  requirement:
    - Not counting escape routes, safe space covers every bed (hospital, hotel), resident or employee; 1/8 of floor area in large shops; 1/100 in warehouses and exhibition halls.
    - فضای امن، بدون احتساب مسیرهای فرار، برای همه تخت‌ها (بیمارستان و هتل)، ساکنان یا کارکنان کافی است؛ در فروشگاه بزرگ یک‌هشتم و در انبار و نمایشگاه یک‌صدم زیربناست.
  force: mandatory
  check: safe_space
  limits:
    - quantity:
        - Ratio of provided to required capacity
        - نسبت ظرفیت موجود به ظرفیت لازم
      unit: ratio
      compare: ">="
      value: 1
  doubt:
    - No area per person is given for safe spaces, and no figure for mosques, cinemas or restaurants.
    - برای فضای امن سطح سرانه تعیین نشده و برای مسجد، سینما و رستوران هم عددی نیامده است.

- id: safe-space-finishes
  group: safe-space
  title:
    - Nothing sharp or brittle in the safe space
    - نبود اجزای تیز و شکننده در فضای امن
  requirement:
    - The safe space holds no sharp, brittle or unstable materials or objects and is not shaped like a long corridor.
    - در فضای امن مصالح یا اشیای تیز، شکننده و ناپایدار نیست و شکل آن دالان دراز نیست.
  force: mandatory

- id: shelter-provided
  group: shelter
  title:
    - Multi-purpose shelter provided
    - وجود پناهگاه چندمنظوره
  requirement:
    - The building has a multi-purpose shelter.
    - ساختمان پناهگاه چندمنظوره دارد.
  force: mandatory
  when:
    defence_use: [vital-centre, ministry, university, school, public-place, mosque, cinema, large-shop]
  doubt:
    - Part 21 words this as necessary but places it under a heading of recommendations.
    - مبحث ۲۱ این مورد را ضروری خوانده، اما آن را زیر عنوان توصیه‌ها آورده است.

- id: dedicated-shelter
  group: shelter
  title:
    - Dedicated shelter as well
    - وجود پناهگاه خاص
  requirement:
    - Besides multi-purpose shelter space there is a stronger, single-purpose shelter.
    - افزون بر فضای پناهگاهی چندمنظوره، پناهگاه خاص با مقاومت بیشتر هم هست.
  force: mandatory
  when:
    building_group: [1]

- id: shelter-location
  group: shelter
  title:
    - Shelter position
    - جای پناهگاه
  requirement:
    - The shelter is on the lowest level directly on soil, above the water table, and away from plant rooms and other vulnerable parts.
    - پناهگاه در پایین‌ترین طبقه و مستقیم روی خاک، بالاتر از تراز آب زیرزمینی و دور از فضاهای تأسیساتی و آسیب‌پذیر است.
  force: mandatory
  when:
    has_shelter: [true]

- id: shelter-capacity
  group: shelter
  title:
    - Shelter capacity
    - ظرفیت پناهگاه
  requirement:
    - The shelter takes all hospital beds or residents; 2/3 of hotel beds, staff, mosque capacity or seats; 1/10 of floor area in large shops; 1/150 in warehouses and exhibition halls.
    - ظرفیت پناهگاه برابر همه تخت‌های بیمارستان یا ساکنان، یا دوسوم تخت‌های هتل، کارکنان، گنجایش مسجد یا صندلی‌هاست؛ در فروشگاه بزرگ یک‌دهم و در انبار و نمایشگاه یک‌صدوپنجاهم زیربناست.
  force: mandatory
  when:
    has_shelter: [true]
  check: shelter
  limits:
    - quantity:
        - Ratio of provided to required capacity
        - نسبت ظرفیت موجود به ظرفیت لازم
      unit: ratio
      compare: ">="
      value: 1

- id: shelter-space-per-person
  group: shelter
  title:
    - Shelter space per person
    - سرانه فضای پناهگاه
  requirement:
    - Each person has at least 1 m² of floor and 2.5 m³ of volume.
    - سهم هر نفر دست‌کم ۱ مترمربع سطح و ۲٫۵ مترمکعب حجم است.
  force: mandatory
  when:
    has_shelter: [true]
  limits:
    - quantity:
        - Floor area per person
        - سطح سرانه
      unit: m²
      compare: ">="
      value: 1
    - quantity:
        - Volume per person
        - حجم سرانه
      unit: m³
      compare: ">="
      value: 2.5

- id: shelter-clear-dimensions
  group: shelter
  title:
    - Shelter heights and widths
    - ارتفاع و عرض مفید پناهگاه
  requirement:
    - Cells are at least 2.5 m high and 3 m wide; corridors at least 2.3 m high and 2 m wide.
    - سلول‌ها دست‌کم ۲٫۵ متر ارتفاع و ۳ متر عرض، و راهروها دست‌کم ۲٫۳ متر ارتفاع و ۲ متر عرض دارند.
  force: mandatory
  when:
    has_shelter: [true]
  limits:
    - quantity:
        - Cell height
        - ارتفاع سلول
      unit: m
      compare: ">="
      value: 2.5
    - quantity:
        - Cell width
        - عرض سلول
      unit: m
      compare: ">="
      value: 3
    - quantity:
        - Corridor height
        - ارتفاع راهرو
      unit: m
      compare: ">="
      value: 2.3
    - quantity:
        - Corridor width
        - عرض راهرو
      unit: m
      compare: ">="
      value: 2

- id: shelter-cells
  group: shelter
  title:
    - Cell size and dividing walls
    - ظرفیت سلول‌ها و دیوار جداکننده
  requirement:
    - A shelter holds at most 150 people in cells of at most 50, divided by reinforced concrete walls at least 30 cm thick.
    - هر پناهگاه حداکثر ۱۵۰ نفر را در سلول‌های حداکثر ۵۰ نفره جا می‌دهد و دیوار میان سلول‌ها بتن مسلح به ضخامت دست‌کم ۳۰ سانتی‌متر است.
  force: mandatory
  when:
    has_shelter: [true]
  limits:
    - quantity:
        - People per shelter
        - تعداد نفرات هر پناهگاه
      unit: count
      compare: "<="
      value: 150
    - quantity:
        - People per cell
        - تعداد نفرات هر سلول
      unit: count
      compare: "<="
      value: 50
    - quantity:
        - Thickness of the dividing walls
        - ضخامت دیوار میان سلول‌ها
      unit: cm
      compare: ">="
      value: 30
  doubt:
    - Part 21 also sets 25 people as the smallest cell, but one of its worked examples is a 12-person shelter.
    - مبحث ۲۱ کمترین ظرفیت سلول را هم ۲۵ نفر تعیین کرده، اما یکی از مثال‌های آن پناهگاهی ۱۲ نفره است.

- id: shelter-toilets
  group: shelter
  title:
    - Shelter toilets
    - توالت پناهگاه
  requirement:
    - A shelter space has at least 1 toilet for up to 25 people and 2 above that.
    - هر فضای پناهگاه تا ۲۵ نفر دست‌کم ۱ توالت و برای بیش از آن ۲ توالت دارد.
  force: mandatory
  when:
    has_shelter: [true]

- id: shelter-airlock
  group: shelter
  title:
    - Airlock
    - محفظه هوابند
  requirement:
    - "An airlock with 2 armoured doors precedes the main space: 1.5 m² for up to 50 people, 3.5 m² for 51-100, 5 m² for 101-150."
    - "پیش از فضای اصلی، هوابندی با ۲ در زرهی هست: ۱٫۵ مترمربع تا ۵۰ نفر، ۳٫۵ مترمربع برای ۵۱ تا ۱۰۰ نفر و ۵ مترمربع برای ۱۰۱ تا ۱۵۰ نفر."
  force: mandatory
  when:
    has_shelter: [true]
  doubt:
    - Elsewhere Part 21 allows for shelters that have no airlock, without saying which.
    - مبحث ۲۱ در جای دیگر پناهگاه بدون هوابند را هم پذیرفته، اما نگفته است کدام پناهگاه‌ها.

- id: shelter-entrance-size
  group: shelter
  title:
    - Shelter entrance dimensions
    - ابعاد ورودی پناهگاه
  requirement:
    - The entrance is roofed, at least 150 cm wide and starts at least 20 cm above ground; risers are at most 18 cm and treads at least 30 cm.
    - ورودی سرپوشیده است، دست‌کم ۱۵۰ سانتی‌متر عرض دارد و دست‌کم ۲۰ سانتی‌متر بالاتر از زمین آغاز می‌شود؛ ارتفاع پله حداکثر ۱۸ و کف پله دست‌کم ۳۰ سانتی‌متر است.
  force: mandatory
  when:
    has_shelter: [true]
  limits:
    - quantity:
        - Entrance width
        - عرض ورودی
      unit: cm
      compare: ">="
      value: 150
    - quantity:
        - Height of the threshold above ground
        - ارتفاع آستانه ورودی از زمین
      unit: cm
      compare: ">="
      value: 20
    - quantity:
        - Riser height
        - ارتفاع پله
      unit: cm
      compare: "<="
      value: 18
    - quantity:
        - Tread depth
        - عمق کف پله
      unit: cm
      compare: ">="
      value: 30

- id: shelter-entrance-layout
  group: shelter
  title:
    - Indirect shelter entrance
    - غیرمستقیم بودن ورودی پناهگاه
  requirement:
    - The way in has a blast door, never opens straight into the main space, and makes at least two 90-degree turns or, where these do not fit, has a blast trap.
    - ورودی در ضدانفجار دارد، مستقیم به فضای اصلی باز نمی‌شود و دست‌کم دو خم ۹۰ درجه یا، اگر جا نباشد، تله موج‌گیر دارد.
  force: mandatory
  when:
    has_shelter: [true]

- id: shelter-emergency-exits
  group: shelter
  title:
    - Emergency exits beyond the debris
    - خروجی اضطراری بیرون از محدوده آوار
  requirement:
    - At least 1 entrance and 1 emergency exit lie outside the debris zone, with one emergency exit per 25 to 50 people; several exits point in different directions.
    - دست‌کم ۱ ورودی و ۱ خروجی اضطراری بیرون از محدوده آوار است و برای هر ۲۵ تا ۵۰ نفر یک خروجی اضطراری هست؛ خروجی‌های متعدد در جهت‌های مختلف‌اند.
  force: mandatory
  when:
    has_shelter: [true]
  limits:
    - quantity:
        - People per emergency exit
        - تعداد نفرات به ازای هر خروجی اضطراری
      unit: count
      compare: "<="
      value: 50

- id: shelter-exit-construction
  group: shelter
  title:
    - Emergency exit construction
    - ساختار خروجی اضطراری
  requirement:
    - The exit has an 80 × 100 cm tunnel and a 60 × 80 cm shaft with rungs, in reinforced concrete at least 15 cm thick, and ends at least 30 cm above ground.
    - خروجی اضطراری مسیر افقی ۸۰ در ۱۰۰ و میله قائم پله‌دار ۶۰ در ۸۰ سانتی‌متر از بتن مسلح به ضخامت دست‌کم ۱۵ سانتی‌متر دارد و دست‌کم ۳۰ سانتی‌متر بالاتر از زمین تمام می‌شود.
  force: mandatory
  when:
    has_shelter: [true]
  limits:
    - quantity:
        - Wall thickness of the exit
        - ضخامت جداره خروجی
      unit: cm
      compare: ">="
      value: 15
    - quantity:
        - Height of the outlet above ground
        - ارتفاع دهانه خروجی از زمین
      unit: cm
      compare: ">="
      value: 30
  doubt:
    - Part 21 also accepts pipes for the tunnel, such as plain concrete up to 1 m across and 8 m long.
    - مبحث ۲۱ برای مسیر افقی، لوله را هم می‌پذیرد؛ مانند لوله بتنی غیرمسلح تا قطر ۱ متر و طول ۸ متر.

- id: shelter-ventilation
  group: shelter
  title:
    - Shelter ventilation
    - تهویه پناهگاه
  requirement:
    - Ventilation gives each person at least 6 m³/h of fresh air (3 m³/h through the filter) and can be worked by hand or pedal in a power cut.
    - تهویه برای هر نفر دست‌کم ۶ مترمکعب در ساعت هوای تازه (با فیلتر ۳ مترمکعب) می‌دهد و هنگام قطع برق با دست یا پدال کار می‌کند.
  force: mandatory
  when:
    has_shelter: [true]
  limits:
    - quantity:
        - Fresh air per person
        - هوای تازه برای هر نفر
      unit: m³/h
      compare: ">="
      value: 6
    - quantity:
        - Filtered air per person
        - هوای فیلترشده برای هر نفر
      unit: m³/h
      compare: ">="
      value: 3

- id: shelter-no-foreign-pipes
  group: shelter
  title:
    - No unrelated pipes in the shelter
    - عبور نکردن لوله‌های نامرتبط از پناهگاه
  requirement:
    - No gas, heating, cooling, hazardous or pressurised water pipe serving other spaces crosses the shelter.
    - هیچ لوله گاز، گرمایش، سرمایش، مواد خطرناک یا آب تحت فشارِ فضاهای دیگر از پناهگاه نمی‌گذرد.
  force: mandatory
  when:
    has_shelter: [true]

- id: emergency-generator
  group: electrical
  title:
    - Emergency generator
    - مولد برق اضطراری
  requirement:
    - An anchored generator in a safe place feeds alarms, exit lighting and signs, emergency communications, shelters, safe spaces and fire pumps.
    - مولدی مهارشده در جای امن، برق هشدار، روشنایی و علائم خروج، ارتباطات اضطراری، پناهگاه، فضای امن و پمپ آتش‌نشانی را می‌دهد.
  force: mandatory
  when:
    building_group: [1, 2]

- id: generator-fuel-tank
  group: electrical
  title:
    - Fuel tank away from the generator
    - دوری مخزن سوخت از مولد
  requirement:
    - The fuel tank is protected, well away from the generator and, where possible, buried.
    - مخزن سوخت محافظت‌شده، به‌اندازه کافی دور از مولد و تا حد امکان مدفون است.
  force: mandatory
  when:
    building_group: [1, 2]
  doubt:
    - No distance is given.
    - فاصله‌ای تعیین نشده است.

- id: panels-separated
  group: electrical
  title:
    - Normal and emergency panels apart
    - جدایی تابلوهای برق عادی و اضطراری
  requirement:
    - Normal and emergency switchboards and their conduits are in separate places.
    - تابلوها و لوله‌های برق عادی و اضطراری در جاهای جدا از هم‌اند.
  force: mandatory
  when:
    building_group: [1, 2]

- id: emergency-lighting
  group: electrical
  title:
    - Emergency lighting; no pendant lights
    - روشنایی اضطراری و نبود چراغ آویز
  requirement:
    - Stairs, corridors and exits have battery-backed lights and exit signs, toilets have emergency lights, and no light hangs from a ceiling.
    - پلکان، راهروها و خروجی‌ها چراغ باتری‌دار و علامت خروج، و سرویس‌های بهداشتی چراغ اضطراری دارند و هیچ چراغی از سقف آویزان نیست.
  force: mandatory
  when:
    building_group: [1, 2]

- id: warning-and-phone
  group: electrical
  title:
    - Warning system and emergency line
    - سامانه هشدار و تلفن اضطراری
  requirement:
    - There is a warning system for occupants wired along at least 2 separate routes, and a separate telephone line direct to the rescue services.
    - سامانه هشدار ساکنان با دست‌کم ۲ مسیر سیم‌کشی جدا و خط تلفنی مجزا و مستقیم به مراکز امدادی وجود دارد.
  force: mandatory
  when:
    building_group: [1, 2]
  limits:
    - quantity:
        - Separate wiring routes of the warning system
        - تعداد مسیرهای جدای سیم‌کشی سامانه هشدار
      unit: count
      compare: ">="
      value: 2

- id: pipe-routing
  group: mechanical
  title:
    - Pipes off the facade, roof and ceilings
    - نبود لوله روی نما و بام و آویخته از سقف
  requirement:
    - No pipe runs on the facade or roof or hangs from a ceiling. Services that must follow an outer wall sit in a separate wall at least 15 cm from it.
    - هیچ لوله‌ای روی نما یا بام یا آویخته از سقف نیست. خطوطی که ناچار کنار دیوار خارجی‌اند درون دیواری جدا با دست‌کم ۱۵ سانتی‌متر فاصله از آن قرار دارند.
  force: mandatory
  when:
    building_group: [1, 2]
  limits:
    - quantity:
        - Gap between the service wall and the outer wall
        - فاصله دیوار تأسیسات از دیوار خارجی
      unit: cm
      compare: ">="
      value: 15

- id: flexible-joints
  group: mechanical
  title:
    - Flexible joints in pipes and ducts
    - اتصال انعطاف‌پذیر لوله‌ها و کانال‌ها
  requirement:
    - Pipes and ducts have flexible joints at expansion joints, wall crossings and equipment connections.
    - لوله‌ها و کانال‌ها در درز انبساط، عبور از دیوار و اتصال به دستگاه‌ها قطعه انعطاف‌پذیر دارند.
  force: mandatory
  when:
    building_group: [1, 2]

- id: fire-risers
  group: mechanical
  title:
    - Wet and dry fire risers
    - رایزر تر و خشک آتش‌نشانی
  requirement:
    - Wet and dry risers are installed, and valves and extinguishers have signs visible in the dark.
    - رایزرهای تر و خشک اجرا شده‌اند و شیرها و کپسول‌ها علائمی دارند که در تاریکی دیده می‌شود.
  force: mandatory
  when:
    building_group: [1, 2]

- id: fire-water-reserve
  group: mechanical
  title:
    - Fire water reserve and standby pump
    - ذخیره آب و پمپ رزرو آتش‌نشانی
  requirement:
    - The fire network has its own storage and a standby pump, and both pumps run on mains and on emergency power.
    - شبکه آتش‌نشانی مخزن ذخیره و پمپ رزرو دارد و هر دو پمپ به برق شهر و برق اضطراری وصل‌اند.
  force: mandatory
  when:
    building_group: [1]

- id: no-gas-indoors
  group: mechanical
  title:
    - No gas inside the building
    - نبود لوله گاز در ساختمان
  requirement:
    - No gas pipe enters the building; heating and cooling come by air duct from a separate plant, and electric heaters replace gas flames.
    - لوله گاز وارد ساختمان نمی‌شود؛ گرما و سرما با کانال هوا از تأسیساتی جدا می‌آید و به‌جای شعله گاز از گرم‌کن برقی استفاده می‌شود.
  force: mandatory
  when:
    building_group: [1]

- id: seismic-gas-valve
  group: mechanical
  title:
    - Central heating and seismic gas valve
    - گرمایش مرکزی و شیر لرزه‌ای گاز
  requirement:
    - Heating and cooling are central and ducted, and any gas pipe entering the building has a seismic shut-off valve.
    - گرمایش و سرمایش مرکزی و کانالی است و هر لوله گازی که وارد ساختمان می‌شود شیر قطع لرزه‌ای دارد.
  force: mandatory
  when:
    building_group: [2]
  doubt:
    - For groups 3 to 5 the valve is optional.
    - برای گروه‌های ۳ تا ۵ نصب این شیر اختیاری است.

- id: water-reserve
  group: mechanical
  title:
    - Water reserve, not on the roof
    - ذخیره آب در جایی جز بام
  requirement:
    - A sturdy water tank stands in a safe place on a lower floor or in the grounds, not on the roof; its pumps have a standby and emergency power.
    - مخزن آب محکمی در جای امنِ طبقات زیرین یا محوطه هست، نه روی بام؛ پمپ‌های آن رزرو و برق اضطراری دارند.
  force: mandatory
  when:
    building_group: [1, 2]

- id: basement-drainage
  group: mechanical
  title:
    - Drainage of lower floors
    - تخلیه آب طبقات زیرین
  requirement:
    - Lower floors have enough sumps and floor drains to cope with burst pipes, above all where they serve as shelter or safe space.
    - طبقات زیرین، به‌ویژه اگر پناهگاه یا فضای امن باشند، برای ترکیدن لوله‌ها چاله آب و کف‌شور کافی دارند.
  force: mandatory
  when:
    building_group: [1, 2]
  doubt:
    - Part 21 words this as necessary within a list introduced as suggestions.
    - مبحث ۲۱ این مورد را ضروری خوانده، اما آن را در فهرستی از پیشنهادها آورده است.
