# The rules for confined masonry in Part 8 of Iran's National Building Regulations (3rd edition, 1398), restated in
# the project's own words. They were read from a machine-read scan and have not been compared with a printed copy.
# `confirmed` says how well each item is supported:
#   two_sources  The scan and an independent text agree.
#   one_source   The rule is legible in the scan, but no second text confirms all of it.
#   doubtful     The scan is partly illegible: see the item's `doubt`.
# Format: docs/checklists.md.

- id: masonry-storeys
  group: building-system
  title:
    - Storeys and height
    - تعداد طبقات و ارتفاع
  requirement:
    - There are at most two storeys above any basement, and the roof is no more than 8 m above the average ground level around.
    - بنا، جدا از زیرزمین، بیش از دو طبقه ندارد و بام آن بیش از ۸ متر از میانگین زمین اطراف بالاتر نیست.
  finding:
    - The building has too many storeys, or its roof is too high above the ground.
    - تعداد طبقات ساختمان یا ارتفاع بام آن از زمین بیش از حد مجاز است.
  limits:
    - quantity:
        - Storeys above any basement
        - تعداد طبقات بدون احتساب زیرزمین
      unit: count
      compare: "<="
      value: 2
    - quantity:
        - Height of the roof above average ground level
        - ارتفاع بام از تراز متوسط زمین
      unit: m
      compare: "<="
      value: 8
  clause: "8-5-4-2"
  confirmed: two_sources

- id: masonry-basement
  group: building-system
  title:
    - Basement
    - زیرزمین
  requirement:
    - There is one basement only, at most 2.5 m high, and its walls are at least 320 mm thick and no thinner than those above.
    - زیرزمین یک طبقه است، ارتفاع آن از ۲٫۵ متر نمی‌گذرد و دیوارهایش دست‌کم ۳۲۰ میلی‌متر ضخامت دارند و از دیوار بالای خود نازک‌تر نیستند.
  finding:
    - There is more than one basement, the basement is too high, or its walls are too thin or thinner than those above.
    - زیرزمین بیش از یک طبقه است، ارتفاع آن بیش از حد مجاز است، یا ضخامت دیوارهایش از حد لازم یا از ضخامت دیوار بالای خود کمتر است.
  applies_if:
    - The building has a basement.
    - بنا زیرزمین دارد.
  limits:
    - quantity:
        - Basement height
        - ارتفاع زیرزمین
      unit: m
      compare: "<="
      value: 2.5
    - quantity:
        - Basement wall thickness
        - ضخامت دیوار زیرزمین
      unit: mm
      compare: ">="
      value: 320
  clause: "8-5-4-2, 8-5-5-3-3"
  confirmed: one_source

- id: masonry-storey-height
  group: building-system
  title:
    - Storey height
    - ارتفاع طبقه
  requirement:
    - No wall rises more than 4 m without a horizontal tie, and no storey is higher than 6 m.
    - هیچ دیواری بیش از ۴ متر بدون کلاف افقی بالا نرفته و هیچ طبقه‌ای بلندتر از ۶ متر نیست.
  finding:
    - A wall rises too far without a horizontal tie, or a storey is too high.
    - ارتفاع دیوارِ بدون کلاف افقی یا ارتفاع یکی از طبقات بیش از حد مجاز است.
  limits:
    - quantity:
        - Wall height between horizontal ties
        - ارتفاع دیوار میان کلاف‌های افقی
      unit: m
      compare: "<="
      value: 4
    - quantity:
        - Height of the tallest storey
        - ارتفاع بلندترین طبقه
      unit: m
      compare: "<="
      value: 6
  clause: "8-5-4-2"
  confirmed: one_source

- id: masonry-plan-proportions
  group: building-system
  title:
    - Length of the plan
    - طول پلان
  requirement:
    - Each block between seismic joints is at most 25 m long and at most three times as long as it is wide.
    - هر بخش بنا میان درزهای انقطاع حداکثر ۲۵ متر طول دارد و طولش از سه برابر عرضش نمی‌گذرد.
  finding:
    - A block of the building is too long, or too narrow for its length.
    - طول یکی از بخش‌های ساختمان یا نسبت طول به عرض آن بیش از حد مجاز است.
  limits:
    - quantity:
        - Length of the plan
        - طول پلان
      unit: m
      compare: "<="
      value: 25
    - quantity:
        - Length of the plan over its width
        - نسبت طول پلان به عرض آن
      unit: ratio
      compare: "<="
      value: 3
  clause: "8-5-4-1"
  confirmed: two_sources

- id: masonry-plan-symmetry
  group: building-system
  title:
    - Symmetry of the plan
    - تقارن پلان
  requirement:
    - The plan is close to symmetric about each main axis.
    - پلان حول هر یک از دو محور اصلی کم‌وبیش متقارن است.
  finding:
    - The plan is clearly asymmetric about at least one main axis.
    - پلان دست‌کم حول یکی از دو محور اصلی آشکارا نامتقارن است.
  clause: "8-5-4-1"
  confirmed: two_sources

- id: masonry-plan-projections
  group: building-system
  title:
    - Projections in plan
    - پیش‌آمدگی در پلان
  requirement:
    - A wing sticks out by at most a fifth of the building's size in that direction, and is at least as wide as it is deep.
    - بیرون‌زدگی هر بال حداکثر یک‌پنجم اندازهٔ بنا در همان راستاست و پهنای بال از بیرون‌زدگی آن کمتر نیست.
  finding:
    - A wing sticks out too far for the building's size, or is narrower than it is deep.
    - پیش‌آمدگی یکی از بال‌ها نسبت به بُعد ساختمان بیش از حد مجاز است، یا پهنای بال از پیش‌آمدگی آن کمتر است.
  applies_if:
    - A wing joins the building along half of that side or less, with no seismic joint.
    - یکی از بال‌ها، بدون درز انقطاع، در نصف طول ضلع بنا یا کمتر از آن به بنا متصل است.
  limits:
    - quantity:
        - Projection over the building's size in that direction
        - نسبت پیش‌آمدگی به بُعد بنا در همان راستا
      unit: ratio
      compare: "<="
      value: 0.2
  clause: "8-5-4-1"
  confirmed: two_sources

- id: masonry-floor-steps
  group: building-system
  title:
    - Steps in floor level
    - اختلاف تراز سقف
  requirement:
    - The step is at most 600 mm, and each level has its own tie in the wall between them.
    - اختلاف تراز حداکثر ۶۰۰ میلی‌متر است و هر تراز در دیوار مشترک کلاف جداگانه دارد.
  finding:
    - The step in level is too large, or a level lacks its own tie in the wall between them.
    - اختلاف تراز سقف بیش از حد مجاز است، یا یکی از ترازها در دیوار مشترک کلاف جداگانه ندارد.
  applies_if:
    - A floor or roof changes level with no seismic joint.
    - سقف یکی از طبقات یا بام، بدون درز انقطاع، اختلاف تراز دارد.
  limits:
    - quantity:
        - Step in floor level
        - اختلاف تراز سقف
      unit: mm
      compare: "<="
      value: 600
  clause: "8-5-4-4"
  confirmed: one_source

- id: masonry-cantilevers
  group: building-system
  title:
    - Balconies and overhangs
    - بالکن و طره
  requirement:
    - Each overhang is anchored into the floor behind it and carries no wall but a parapet of up to 500 mm.
    - هر طره در سقف پشت خود مهار است و جز جان‌پناهی تا ۵۰۰ میلی‌متر، دیواری روی آن نیست.
  finding:
    - An overhang is not anchored into the floor behind it, or carries a wall other than a parapet of up to 500 mm.
    - یکی از طره‌ها در سقف پشت خود مهار نشده است، یا دیواری غیر از جان‌پناهِ حداکثر ۵۰۰ میلی‌متری روی آن قرار دارد.
  applies_if:
    - The building has a balcony or overhang.
    - بنا بالکن یا طره دارد.
  clause: "8-5-4-3"
  confirmed: doubtful
  doubt:
    - The clause also limits the length of a balcony, but both figures are damaged in the scan, so neither is checked. Recalled, not confirmed, they are 1.2 m with three open sides and 1.5 m with two.
    - این بند طول بالکن را هم محدود می‌کند، اما هر دو عدد در نسخهٔ اسکن‌شده مخدوش‌اند و به همین دلیل هیچ‌یک کنترل نمی‌شود. این دو عدد، به نقل از حافظه و بدون تأیید، ۱٫۲ متر برای بالکن سه‌طرف‌باز و ۱٫۵ متر برای بالکن دوطرف‌باز است.

- id: masonry-seismic-gap
  group: building-system
  title:
    - Gap to the neighbour
    - درز انقطاع
  requirement:
    - A gap clear of rubble runs the full height, at least 50 mm wide and at least 10 mm for each metre of the lower building's height.
    - در تمام ارتفاع، درزی خالی از نخاله هست که پهنای آن دست‌کم ۵۰ میلی‌متر و دست‌کم ۱۰ میلی‌متر برای هر متر ارتفاع بنای کوتاه‌تر است.
  finding:
    - The seismic gap is missing, is too narrow, holds rubble or does not run the full height.
    - درز انقطاع وجود ندارد، عرض آن کافی نیست، در آن نخاله هست یا در تمام ارتفاع ادامه ندارد.
  applies_if:
    - There is a neighbour or an adjoining block.
    - در مجاورت بنا، ساختمان دیگر یا بخش دیگری از همان بنا قرار دارد.
  limits:
    - quantity:
        - Width of the seismic gap
        - عرض درز انقطاع
      unit: mm
      compare: ">="
      value: 50
    - quantity:
        - Width of the gap over the lower building's height
        - نسبت عرض درز انقطاع به ارتفاع بنای کوتاه‌تر
      unit: ratio
      compare: ">="
      value: 0.01
  clause: "8-3-3-2"
  confirmed: one_source

- id: masonry-footing
  group: foundation
  title:
    - Footings
    - پی دیوارها
  requirement:
    - The walls stand on a reinforced concrete footing, or on a concrete tie over a mortared plinth. No footing is sloped or of dry-laid stone.
    - دیوارها روی پی بتن‌آرمه، یا روی کلاف بتنیِ بالای کرسیِ ملات‌دار نشسته‌اند. هیچ شالوده‌ای شیب‌دار یا خشکه‌چین نیست.
  finding:
    - A wall has neither a reinforced concrete footing nor a concrete tie over a mortared plinth, or a footing is sloped or of dry-laid stone.
    - زیر یکی از دیوارها نه پی بتن‌آرمه هست و نه کلاف بتنی روی کرسیِ ملات‌دار، یا شالوده شیب‌دار یا خشکه‌چین است.
  clause: "8-5-5-2"
  confirmed: one_source

- id: masonry-wall-layout
  group: lateral-system
  title:
    - Layout of structural walls
    - آرایش دیوارهای سازه‌ای
  requirement:
    - Structural walls are spread evenly in both directions, and each runs down to the foundation without a break or an offset.
    - دیوارهای سازه‌ای در هر دو جهت یکنواخت پخش شده‌اند و هر یک بدون قطع یا جابه‌جایی به پی می‌رسد.
  finding:
    - Structural walls are unevenly spread in at least one direction, or one has a break or an offset above the foundation.
    - توزیع دیوارهای سازه‌ای دست‌کم در یک جهت یکنواخت نیست، یا یکی از آن‌ها پیش از رسیدن به پی قطع یا جابه‌جا شده است.
  clause: "8-5-5-3-1"
  confirmed: one_source

- id: masonry-wall-thickness
  group: lateral-system
  title:
    - Thickness of structural walls
    - ضخامت دیوار سازه‌ای
  requirement:
    - Without its finishes, each structural wall is at least 200 mm thick, and its height is at most 15 times that thickness.
    - هر دیوار سازه‌ای، بدون نازک‌کاری، دست‌کم ۲۰۰ میلی‌متر ضخامت دارد و ارتفاعش از ۱۵ برابر آن نمی‌گذرد.
  finding:
    - A structural wall is too thin, or too high for its thickness.
    - ضخامت یکی از دیوارهای سازه‌ای کافی نیست، یا نسبت ارتفاع به ضخامت آن بیش از حد مجاز است.
  limits:
    - quantity:
        - Structural wall thickness
        - ضخامت دیوار سازه‌ای
      unit: mm
      compare: ">="
      value: 200
    - quantity:
        - Height of a structural wall over its thickness
        - نسبت ارتفاع دیوار سازه‌ای به ضخامت آن
      unit: ratio
      compare: "<="
      value: 15
  clause: "8-5-5-3-1"
  confirmed: one_source

- id: masonry-wall-ratio-brick
  group: lateral-system
  title:
    - Wall ratio of brick
    - دیوار نسبی، آجری
  requirement:
    - In each direction, structural walls cover at least 4% of the top storey's area, and 6% of the storey under it. Leave out openings, walls under 200 mm thick, and piers shorter than 1 m or a third of their height.
    - در هر جهت، مقطع دیوارهای سازه‌ای دست‌کم ۴٪ مساحت بالاترین طبقه و ۶٪ مساحت طبقهٔ زیر آن است. بازشوها، دیوار نازک‌تر از ۲۰۰ میلی‌متر و جرز کوتاه‌تر از ۱ متر یا یک‌سوم ارتفاع خود را نشمارید.
  finding:
    - The wall ratio of the brick walls is too low in at least one storey and direction.
    - دیوار نسبیِ دیوارهای آجری دست‌کم در یک جهتِ یکی از طبقات کمتر از حد لازم است.
  applies_if:
    - The structural walls are of brick.
    - دیوارهای سازه‌ای آجری‌اند.
  check: wall_ratio
  limits:
    - quantity:
        - Wall ratio of the top storey
        - دیوار نسبی بالاترین طبقه
      unit: "%"
      compare: ">="
      value: 4
    - quantity:
        - Wall ratio of the lower storey
        - دیوار نسبی طبقهٔ پایین
      unit: "%"
      compare: ">="
      value: 6
      when: {min_storeys: 2}
  clause: "8-5-5-3-2"
  confirmed: doubtful
  doubt:
    - The figures are legible in the table's first two rows, for the high and very high zones; that these rows are for brick is recalled, as their label is lost. A basement needs 6% under one storey and 8% under two. The lower zones' figures are smaller and partly lost, so the higher ones are used everywhere. Walls placed off centre need more.
    - اعداد دو ردیف اول جدول، برای پهنه‌های با خطر نسبی زیاد و بسیار زیاد، خوانا هستند؛ اما عنوان این ردیف‌ها از بین رفته و تعلق آن‌ها به دیوار آجری به نقل از حافظه است. مقدار لازم برای زیرزمین، زیر یک طبقه ۶٪ و زیر دو طبقه ۸٪ است. اعداد پهنه‌های کم‌خطرتر کوچک‌ترند و بخشی از آن‌ها از بین رفته است؛ بنابراین همه‌جا اعداد بزرگ‌تر به کار می‌رود. اگر آرایش دیوارها خروج از مرکز داشته باشد، دیوار نسبی بیشتری لازم است.

- id: masonry-wall-ratio-other
  group: lateral-system
  title:
    - Wall ratio of block or stone
    - دیوار نسبی، بلوکی یا سنگی
  requirement:
    - In each direction and storey, the wall ratio reaches the figure for this material in the table of clause 8-5-5-3-2. Write the measured ratio in the remark.
    - دیوار نسبی هر طبقه در هر جهت به عدد این مصالح در جدول بند ۸-۵-۵-۳-۲ می‌رسد. مقدار اندازه‌گیری‌شده را در توضیح بنویسید.
  finding:
    - The wall ratio of the block or stone walls is too low in at least one storey and direction.
    - دیوار نسبیِ دیوارهای بلوکی یا سنگی دست‌کم در یک جهتِ یکی از طبقات کمتر از حد لازم است.
  applies_if:
    - The structural walls are of concrete block or stone.
    - دیوارهای سازه‌ای از بلوک سیمانی یا سنگ ساخته شده‌اند.
  evidence: wall_ratio
  clause: "8-5-5-3-2"
  confirmed: doubtful
  doubt:
    - These rows of the table are mostly lost in the scan, so the assessor needs the printed one.
    - بیشترِ این ردیف‌های جدول در نسخهٔ اسکن‌شده از بین رفته است؛ بنابراین ارزیاب باید به جدول نسخهٔ چاپی مراجعه کند.

- id: masonry-workmanship
  group: lateral-system
  title:
    - Mortar and bond
    - ملات و چینش
  requirement:
    - The mortar is cement or cement-lime, the vertical joints are filled, units lap by a quarter of their length or more, and each wall is of one kind of unit.
    - ملات ماسه‌سیمان یا باتارد است، بندهای قائم پرند، هر قطعه دست‌کم یک‌چهارم طولش روی رج زیرین می‌نشیند و هر دیوار از یک نوع مصالح است.
  finding:
    - The mortar is neither cement nor cement-lime, vertical joints are unfilled, units lap too little, or a wall mixes kinds of unit.
    - ملات نه ماسه‌سیمان است و نه باتارد، بندهای قائم پر نشده‌اند، هم‌پوشانی قطعات کافی نیست، یا در یک دیوار بیش از یک نوع مصالح به کار رفته است.
  clause: "8-5-5-3-5"
  confirmed: one_source

- id: masonry-opening-share
  group: lateral-system
  title:
    - Share of openings
    - سهم بازشوها
  requirement:
    - Openings take up at most a third of a structural wall's area and half of its length.
    - بازشوها حداکثر یک‌سوم سطح و نیمی از طول هر دیوار سازه‌ای را می‌گیرند.
  finding:
    - Openings take up too much of a structural wall's area or length.
    - سهم بازشوها از سطح یا طول یکی از دیوارهای سازه‌ای بیش از حد مجاز است.
  applies_if:
    - A structural wall has openings that are not framed by ties.
    - یکی از دیوارهای سازه‌ای بازشوهایی دارد که دور آن‌ها کلاف‌بندی نشده است.
  limits:
    - quantity:
        - Wall area over the area of its openings
        - نسبت سطح دیوار به سطح بازشوهای آن
      unit: ratio
      compare: ">="
      value: 3
    - quantity:
        - Length of the openings over the wall's length
        - نسبت مجموع طول بازشوها به طول دیوار
      unit: ratio
      compare: "<="
      value: 0.5
  clause: "8-5-5-4"
  confirmed: one_source

- id: masonry-opening-piers
  group: lateral-system
  title:
    - Piers beside openings
    - جرز کنار بازشو
  requirement:
    - An end pier is at least 750 mm long and two thirds of the opening's height. A pier between two openings is at least two thirds of the smaller one's height and a sixth of their combined length.
    - جرز انتهایی دست‌کم ۷۵۰ میلی‌متر و دوسوم ارتفاع بازشو طول دارد. جرز میان دو بازشو دست‌کم دوسوم ارتفاع بازشوی کوچک‌تر و یک‌ششم جمع طول آن دو است.
  finding:
    - An end pier or a pier between two openings is too short.
    - طول جرز انتهایی یا جرز میان دو بازشو کافی نیست.
  applies_if:
    - A structural wall has openings that are not framed by ties.
    - یکی از دیوارهای سازه‌ای بازشوهایی دارد که دور آن‌ها کلاف‌بندی نشده است.
  limits:
    - quantity:
        - Length of an end pier
        - طول جرز انتهایی
      unit: mm
      compare: ">="
      value: 750
    - quantity:
        - Opening height over pier length
        - نسبت ارتفاع بازشو به طول جرز
      unit: ratio
      compare: "<="
      value: 1.5
  clause: "8-5-5-4"
  confirmed: one_source

- id: masonry-opening-size
  group: lateral-system
  title:
    - Size of openings
    - اندازهٔ بازشو
  requirement:
    - No opening is more than 2 m wide or high, and none cuts a tie.
    - عرض یا ارتفاع هیچ بازشویی بیش از ۲ متر نیست و هیچ بازشویی کلاف را نبریده است.
  finding:
    - An opening is too wide or too high, or cuts a tie.
    - عرض یا ارتفاع یکی از بازشوها بیش از حد مجاز است، یا بازشویی کلاف را قطع کرده است.
  applies_if:
    - A structural wall has openings that are not framed by ties.
    - یکی از دیوارهای سازه‌ای بازشوهایی دارد که دور آن‌ها کلاف‌بندی نشده است.
  limits:
    - quantity:
        - Largest width or height of an opening
        - بزرگ‌ترین بُعد بازشو
      unit: m
      compare: "<="
      value: 2
  clause: "8-5-5-4"
  confirmed: doubtful
  doubt:
    - The scan reads 2 m, which is kept as the stricter figure. Standard 2800 is recalled, not confirmed, as allowing 2.5 m.
    - در نسخهٔ اسکن‌شده ۲ متر خوانده می‌شود و همین عدد، چون سخت‌گیرانه‌تر است، حفظ شده است. به نقل از حافظه و بدون تأیید، استاندارد ۲۸۰۰ تا ۲٫۵ متر را مجاز می‌داند.

- id: masonry-lintels
  group: lateral-system
  title:
    - Lintels
    - نعل درگاه
  requirement:
    - Each end of a lintel rests on at least 350 mm of wall, and on at least a tenth of the span.
    - هر سرِ نعل درگاه دست‌کم ۳۵۰ میلی‌متر و دست‌کم یک‌دهم دهانه روی دیوار نشسته است.
  finding:
    - A lintel rests on too short a length of wall at one end or both.
    - طول تکیه‌گاه نعل درگاه روی دیوار، دست‌کم در یک انتها، کافی نیست.
  limits:
    - quantity:
        - Bearing length of a lintel
        - طول تکیه‌گاه نعل درگاه
      unit: mm
      compare: ">="
      value: 350
  clause: "8-3-4-8"
  confirmed: one_source

- id: masonry-embedded-pipes
  group: lateral-system
  title:
    - Pipes and flues in walls
    - لوله و دودکش درون دیوار
  requirement:
    - No flue runs inside a structural wall or a tie, and any buried pipe is narrower than a sixth of the member's thickness.
    - دودکشی از درون دیوار سازه‌ای یا کلاف نمی‌گذرد و قطر هر لولهٔ توکار از یک‌ششم ضخامت آن عضو کمتر است.
  finding:
    - A flue runs inside a structural wall or a tie, or a buried pipe is too wide for the member's thickness.
    - دودکش از درون دیوار سازه‌ای یا کلاف می‌گذرد، یا قطر لولهٔ توکار نسبت به ضخامت عضو بیش از حد مجاز است.
  clause: "8-3-5-8, 8-3-5-10"
  confirmed: one_source

- id: masonry-horizontal-ties
  group: connections
  title:
    - Horizontal ties
    - کلاف افقی
  requirement:
    - Every bearing wall has a concrete tie at its foot and at its top, the upper one at least 200 mm each way, and at each level they form an unbroken grid. A solid slab cast in place may stand for the upper tie.
    - پای هر دیوار باربر و سرِ آن کلاف بتنی دارد، هر ضلع کلاف بالایی دست‌کم ۲۰۰ میلی‌متر است و کلاف‌های هر تراز شبکه‌ای بی‌گسست می‌سازند. دال توپر درجا می‌تواند جای کلاف بالایی را بگیرد.
  finding:
    - A bearing wall has no concrete tie at its foot or no tie or solid cast-in-place slab at its top, an upper tie is too small, or the ties at a level do not form an unbroken grid.
    - یکی از دیوارهای باربر در پای خود کلاف بتنی ندارد یا در بالای خود نه کلاف دارد و نه دال توپر درجا، ابعاد کلاف بالایی کافی نیست، یا کلاف‌های یک تراز شبکه‌ای پیوسته نمی‌سازند.
  clause: "8-5-5-6-1"
  confirmed: one_source

- id: masonry-vertical-ties
  group: connections
  title:
    - Vertical ties
    - کلاف قائم
  requirement:
    - Concrete ties of at least 200 mm each way stand wherever structural walls meet and at most 5 m apart, joined to the horizontal ties and carried up through any roof house.
    - در هر برخورد دیوارهای سازه‌ای و با فاصلهٔ حداکثر ۵ متر، کلاف قائم بتنی با ضلع دست‌کم ۲۰۰ میلی‌متر هست که به کلاف‌های افقی وصل است و در خرپشته هم ادامه دارد.
  finding:
    - Vertical concrete ties are missing where structural walls meet, too small, too far apart, not joined to the horizontal ties, or not carried up through a roof house.
    - کلاف قائم بتنی در محل تقاطع دیوارهای سازه‌ای وجود ندارد، ابعاد آن کافی نیست، فاصلهٔ کلاف‌ها بیش از حد مجاز است، یا کلاف قائم به کلاف‌های افقی وصل نیست یا در خرپشته ادامه ندارد.
  limits:
    - quantity:
        - Spacing of vertical ties
        - فاصلهٔ کلاف‌های قائم
      unit: m
      compare: "<="
      value: 5
  clause: "8-5-5-6-2, 8-5-5-9"
  confirmed: one_source

- id: masonry-tie-bars
  group: connections
  title:
    - Bars in the ties
    - میلگرد کلاف‌ها
  requirement:
    - Each tie has at least four ribbed bars of 12 mm, held by 8 mm hoops at most 200 mm apart, and 100 mm apart near the joints.
    - هر کلاف دست‌کم چهار میلگرد آجدار ۱۲ دارد که با خاموت ۸ به فاصلهٔ حداکثر ۲۰۰ میلی‌متر، و نزدیک اتصال‌ها ۱۰۰ میلی‌متر، بسته شده‌اند.
  finding:
    - A tie's bars are too few, too thin or not ribbed, or its hoops are missing, too thin or too far apart.
    - میلگردهای یکی از کلاف‌ها تعداد یا قطر کافی ندارند یا آجدار نیستند، یا خاموت‌های آن اجرا نشده‌اند، قطر کافی ندارند یا فاصلهٔ آن‌ها بیش از حد مجاز است.
  applies_if:
    - The building has concrete ties, and drawings or a probe show their bars.
    - بنا کلاف بتنی دارد و میلگردهای آن از روی نقشه‌ها یا با سونداژ مشخص شده است.
  limits:
    - quantity:
        - Diameter of the bars in a tie
        - قطر میلگرد طولی کلاف
      unit: mm
      compare: ">="
      value: 12
    - quantity:
        - Spacing of the hoops in a tie
        - فاصلهٔ خاموت‌های کلاف
      unit: mm
      compare: "<="
      value: 200
  clause: "8-5-5-6-1, 8-5-5-6-2"
  confirmed: one_source
  doubt:
    - A builders' guide gives 10 mm bars, perhaps from an earlier edition, so many older ties will miss this item.
    - در یک راهنمای اجرایی ساختمان، میلگرد ۱۰ میلی‌متری آمده که شاید برگرفته از ویرایشی قدیمی‌تر باشد؛ بنابراین این بند در بسیاری از کلاف‌های قدیمی‌تر رعایت نشده است.

- id: masonry-roof-anchorage
  group: diaphragm
  title:
    - Floors and roof fixed to the ties
    - اتصال سقف به کلاف
  requirement:
    - Each floor and the roof hold together as one piece, and their beams, joists or trusses are fixed to the horizontal tie beneath.
    - هر سقف یکپارچه است و تیرها، تیرچه‌ها یا خرپاهای آن به کلاف افقی زیر خود بسته شده‌اند.
  finding:
    - A floor or the roof does not hold together as one piece, or its beams, joists or trusses are not fixed to the horizontal tie.
    - یکی از سقف‌ها یکپارچه نیست، یا تیرها، تیرچه‌ها یا خرپاهای آن به کلاف افقی بسته نشده‌اند.
  clause: "8-5-5-8"
  confirmed: one_source

- id: masonry-jack-arch-spacing
  group: diaphragm
  title:
    - Spacing of jack-arch beams
    - طاق ضربی، فاصلهٔ تیرآهن‌ها
  requirement:
    - The steel beams are at most 1 m apart.
    - تیرآهن‌ها حداکثر ۱ متر از هم فاصله دارند.
  finding:
    - The steel beams of the jack arch are too far apart.
    - فاصلهٔ تیرآهن‌های طاق ضربی بیش از حد مجاز است.
  applies_if:
    - A floor or the roof is a jack arch.
    - سقف یکی از طبقات یا بام از نوع طاق ضربی است.
  limits:
    - quantity:
        - Spacing of jack arch beams
        - فاصلهٔ تیرآهن‌های طاق ضربی
      unit: m
      compare: "<="
      value: 1
  clause: "8-5-5-8-1"
  confirmed: two_sources

- id: masonry-jack-arch-bracing
  group: diaphragm
  title:
    - Bracing of the jack arch
    - طاق ضربی، مهاربندی
  requirement:
    - The beams are linked by cross beams at most 2 m apart and by crossed steel straps, they bear on the tie's full width, and the last arch springs from a steel section or the tie.
    - تیرآهن‌ها با تیر عرضی به فاصلهٔ حداکثر ۲ متر و با تسمهٔ ضربدری به هم بسته‌اند، روی تمام عرض کلاف نشسته‌اند و پای آخرین طاق بر نیمرخ فولادی یا کلاف تکیه دارد.
  finding:
    - Cross beams are missing or too far apart, crossed steel straps are missing, the beams do not bear on the tie's full width, or the last arch springs from neither a steel section nor the tie.
    - تیرهای عرضی اجرا نشده‌اند یا فاصلهٔ آن‌ها بیش از حد مجاز است، تسمهٔ ضربدری وجود ندارد، تیرآهن‌ها روی تمام عرض کلاف ننشسته‌اند، یا پای آخرین طاق نه بر نیمرخ فولادی تکیه دارد و نه بر کلاف.
  applies_if:
    - A floor or the roof is a jack arch.
    - سقف یکی از طبقات یا بام از نوع طاق ضربی است.
  limits:
    - quantity:
        - Spacing of jack arch cross beams
        - فاصلهٔ تیرهای عرضی طاق ضربی
      unit: m
      compare: "<="
      value: 2
  clause: "8-5-5-8-1"
  confirmed: one_source

- id: masonry-vault-thrust
  group: diaphragm
  title:
    - Vaults and domes
    - طاق و گنبد
  requirement:
    - A barrel vault sits on a tie, with its thrust held by tension members at most 1.5 m apart or by buttresses. A dome has an unbroken concrete ring at its base.
    - طاق استوانه‌ای روی کلاف نشسته و رانش آن با کش‌هایی به فاصلهٔ حداکثر ۱٫۵ متر یا با پشت‌بند گرفته شده است. پای گنبد حلقهٔ بتنی پیوسته دارد.
  finding:
    - A barrel vault does not sit on a tie or has neither buttresses nor closely enough spaced tension members, or a dome lacks an unbroken concrete ring at its base.
    - طاق استوانه‌ای روی کلاف ننشسته است یا برای مهار رانش نه پشت‌بند دارد و نه کش‌هایی با فاصلهٔ مجاز، یا پای گنبد حلقهٔ بتنی پیوسته ندارد.
  applies_if:
    - The roof is a vault or a dome.
    - سقف بنا طاق قوسی یا گنبد است.
  clause: "8-5-5-8-5"
  confirmed: one_source

- id: masonry-partitions
  group: connections
  title:
    - Partitions
    - تیغه‌ها
  requirement:
    - Each partition is held along its top and sides. Between supports it is at most 3.5 m and 30 thicknesses high, and at most 5 m and 40 thicknesses long.
    - لبهٔ بالا و دو کنار هر تیغه مهار است. ارتفاع آزاد آن از ۳٫۵ متر و ۳۰ برابر ضخامت، و طول آزاد آن از ۵ متر و ۴۰ برابر ضخامت نمی‌گذرد.
  finding:
    - A partition is not held along its top or a side, or is too high, too long or too slender between supports.
    - لبهٔ بالا یا کنار یکی از تیغه‌ها مهار نشده است، یا ارتفاع آزاد، طول آزاد یا نسبت یکی از این دو به ضخامت تیغه بیش از حد مجاز است.
  limits:
    - quantity:
        - Free height of a partition
        - ارتفاع آزاد تیغه
      unit: m
      compare: "<="
      value: 3.5
    - quantity:
        - Free height of a partition over its thickness
        - نسبت ارتفاع آزاد تیغه به ضخامت آن
      unit: ratio
      compare: "<="
      value: 30
    - quantity:
        - Free length of a partition
        - طول آزاد تیغه
      unit: m
      compare: "<="
      value: 5
    - quantity:
        - Free length of a partition over its thickness
        - نسبت طول آزاد تیغه به ضخامت آن
      unit: ratio
      compare: "<="
      value: 40
  clause: "8-3-5-1"
  confirmed: one_source
  doubt:
    - A second text agrees on 3.5 m, 30 and 40, but gives 6 m for the length. The stricter 5 m of the scan is kept.
    - متن دیگری اعداد ۳٫۵ متر، ۳۰ و ۴۰ را تأیید می‌کند، اما طول را ۶ متر آورده است. عدد ۵ متر نسخهٔ اسکن‌شده، که سخت‌گیرانه‌تر است، حفظ شده است.

- id: masonry-parapets
  group: connections
  title:
    - Parapets
    - جان‌پناه
  requirement:
    - A masonry parapet is at most 500 mm high and at least 200 mm thick, with vertical ties at most 5 m apart and a tie along its top.
    - جان‌پناه بنایی حداکثر ۵۰۰ میلی‌متر ارتفاع و دست‌کم ۲۰۰ میلی‌متر ضخامت دارد و با کلاف قائم به فاصلهٔ حداکثر ۵ متر و کلافی در لبهٔ بالا مهار است.
  finding:
    - A masonry parapet is too high or too thin, its vertical ties are missing or too far apart, or it has no tie along its top.
    - جان‌پناه بنایی بیش از حد بلند یا نازک است، کلاف قائم ندارد یا فاصلهٔ کلاف‌های قائم آن بیش از حد مجاز است، یا در لبهٔ بالا کلاف ندارد.
  applies_if:
    - The roof or a balcony has a masonry parapet.
    - بام یا یکی از بالکن‌ها جان‌پناه بنایی دارد.
  limits:
    - quantity:
        - Height of a masonry parapet
        - ارتفاع جان‌پناه بنایی
      unit: mm
      compare: "<="
      value: 500
    - quantity:
        - Thickness of a masonry parapet
        - ضخامت جان‌پناه بنایی
      unit: mm
      compare: ">="
      value: 200
  clause: "8-5-5-7"
  confirmed: one_source

- id: masonry-chimneys-windcatchers
  group: connections
  title:
    - Chimneys and windcatchers
    - دودکش و بادگیر
  requirement:
    - No chimney of unreinforced masonry stands above the roof. A windcatcher, or a chimney over 1.5 m high, is framed in steel or concrete and anchored at the roof.
    - بالای بام دودکش بنایی غیرمسلح نیست. بادگیر، یا دودکش بلندتر از ۱٫۵ متر، با فولاد یا بتن‌آرمه تقویت و در تراز بام مهار شده است.
  finding:
    - A chimney of unreinforced masonry stands above the roof, or a windcatcher or a chimney over 1.5 m high lacks a steel or concrete frame or anchorage at the roof.
    - بالای بام دودکش بنایی غیرمسلح وجود دارد، یا بادگیر یا دودکش بلندتر از ۱٫۵ متر با فولاد یا بتن‌آرمه تقویت نشده یا در تراز بام مهار نشده است.
  applies_if:
    - A chimney or windcatcher rises above the roof.
    - دودکش یا بادگیری از بام بالاتر رفته است.
  clause: "8-3-5-8, 8-3-5-9"
  confirmed: one_source
