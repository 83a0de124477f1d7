# Non-structural checklist items of Publication 364, appendix 2, restated in the project's own words.
# Format: docs/checklists.md. Remarks on ASCE 31-03 have not been checked against that standard.

- id: partition-bracing
  group: partitions
  title:
    - Bracing of masonry partitions
    - مهار تیغه‌های بنایی
  requirement:
    - Every partition of unreinforced masonry or hollow clay block has braces no more than 2 m apart.
    - فاصلهٔ مهارها در هر تیغهٔ بنایی غیرمسلح یا سفالی توخالی از ۲ متر بیشتر نیست.
  finding:
    - An unreinforced masonry or hollow clay partition is unbraced, or its braces are too far apart.
    - تیغهٔ بنایی غیرمسلح یا سفالی مهار ندارد، یا فاصلهٔ مهارهای آن بیش از حد مجاز است.
  when: {hazard_zone: [high, very_high]}
  limits:
    - quantity:
        - Brace spacing
        - فاصلهٔ مهارها
      unit: m
      compare: "<="
      LS: 2
      IO: 2
  doubt:
    - The publication asks for bracing at 2 m intervals, read here as a maximum. It gives nothing for low and moderate hazard, so the item does not apply there, although ASCE 31-03 asks for about 3 m.
    - نشریه مهار در فواصل ۲ متری را خواسته است که این‌جا حداکثر فاصله گرفته شده است. برای خطر کم و متوسط ضابطه‌ای نیامده و این بند در آن پهنه‌ها کاربرد ندارد، هرچند ASCE 31-03 فاصلهٔ حدود ۳ متر را می‌خواهد.

- id: ceiling-not-bracing-partitions
  group: ceilings
  title:
    - Suspended ceiling independent of partitions
    - استقلال سقف کاذب از تیغه‌ها
  requirement:
    - The suspended ceiling has no side attachment to the top of any masonry or hollow clay partition. At the supplementary level this also covers gypsum partitions.
    - میان کنارهٔ سقف کاذب و بالای تیغه‌های بنایی یا سفالی توخالی اتصالی وجود ندارد. در ارزیابی تکمیلی، تیغه‌های گچی هم مشمول این شرط‌اند.
  finding:
    - The suspended ceiling is attached from the side to the top of a partition.
    - سقف کاذب از کنار به بالای تیغه متصل شده است.
  varies_with: [level]
  doubt:
    - The publication is read as ruling out attachment from the side. Look for a ceiling that serves as the lateral support of the top of a partition, which is the concern in ASCE 31-03.
    - منظور نشریه، اتصال «از کنار» گرفته شده است. ببینید سقف کاذب تکیه‌گاه جانبیِ بالای تیغه شده است یا نه؛ نگرانی ASCE 31-03 همین است.

- id: emergency-lighting-anchorage
  group: lighting
  title:
    - Anchorage of emergency lighting
    - مهار تجهیزات روشنایی اضطراری
  requirement:
    - Emergency lights are secured well enough not to fall in an earthquake.
    - چراغ‌های اضطراری چنان مهار شده‌اند که در زلزله سقوط نمی‌کنند.
  finding:
    - Emergency lights are inadequately secured against falling in an earthquake.
    - چراغ‌های اضطراری در برابر سقوط هنگام زلزله مهار کافی ندارند.

- id: cladding-anchors
  group: cladding
  title:
    - Cladding anchors
    - مهار قطعات نما
  requirement:
    - Cladding heavier than 50 kg/m² is held to the exterior wall framing by mechanical anchors at most 2 m apart, or 1.5 m at the supplementary level.
    - نمای سنگین‌تر از ۵۰ کیلوگرم بر متر مربع با مهار مکانیکی به قاب دیوار خارجی بسته شده است و فاصلهٔ مهارها از ۲ متر (در ارزیابی تکمیلی ۱٫۵ متر) بیشتر نیست.
  finding:
    - Heavy cladding lacks mechanical anchors to the wall framing, or its anchors are too far apart.
    - نمای سنگین به قاب دیوار خارجی مهار مکانیکی ندارد، یا فاصلهٔ مهارهای آن بیش از حد مجاز است.
  applies_if:
    - The cladding is heavier than 50 kg/m².
    - نما سنگین‌تر از ۵۰ کیلوگرم بر متر مربع است.
  varies_with: [level]
  limits:
    - quantity:
        - Anchor spacing
        - فاصلهٔ مهارها
      unit: m
      compare: "<="
      LS: 2
      IO: 2
      supplementary: 1.5
  doubt:
    - The publication gives the stricter spacing, 1.5 m, first and then allows 2 m for a basic-only evaluation. Use 2 m at the basic level and 1.5 m at the supplementary level.
    - نشریه نخست فاصلهٔ سخت‌گیرانه‌ترِ ۱٫۵ متر را آورده و سپس، اگر فقط ارزیابی اولیه انجام شود، ۲ متر را مجاز دانسته است. در ارزیابی اولیه ۲ متر و در ارزیابی تکمیلی ۱٫۵ متر را ملاک بگیرید.

- id: cladding-connection-corrosion
  group: cladding
  title:
    - Corrosion of cladding connections
    - خوردگی اتصالات نما
  requirement:
    - The cladding connectors are entirely free of visible corrosion.
    - اتصالات نما کاملاً عاری از نشانه‌های خوردگی‌اند.
  finding:
    - Cladding connectors show corrosion.
    - در اتصالات نما خوردگی دیده می‌شود.

- id: cladding-isolation
  group: cladding
  title:
    - Seismic isolation of cladding
    - جداسازی لرزه‌ای قطعات نما
  requirement:
    - The cladding-to-frame connections can take a storey drift ratio of 0.01, or 0.02 at the supplementary level.
    - اتصالات نما به قاب، نسبت تغییرمکان نسبی طبقه را تا ۰٫۰۱ (در ارزیابی تکمیلی ۰٫۰۲) تاب می‌آورند.
  finding:
    - The cladding-to-frame connections cannot take the required storey drift.
    - اتصالات نما به قاب، ظرفیت کافی برای تحمل تغییرمکان نسبی طبقه ندارند.
  applies_if:
    - The building has steel or concrete moment frames.
    - بنا قاب خمشی فولادی یا بتنی دارد.
  varies_with: [level]
  limits:
    - quantity:
        - Storey drift ratio the connections can take
        - نسبت تغییرمکان نسبی قابل‌تحمل اتصالات
      unit: ratio
      compare: ">="
      LS: 0.01
      IO: 0.01
      supplementary: 0.02
  doubt:
    - The publication prints this item on both the basic and the supplementary sheet, probably by mistake; a deficiency counts once. If you move up to the supplementary level, check it again against 0.02.
    - نشریه این بند را، احتمالاً به اشتباه، هم در برگهٔ اولیه و هم در برگهٔ تکمیلی آورده است؛ نقص آن یک بار شمرده می‌شود. اگر به ارزیابی تکمیلی رفتید، آن را دوباره با حد ۰٫۰۲ کنترل کنید.

- id: cladding-multistorey-panels
  group: cladding
  title:
    - Seismic isolation of storey-mounted cladding panels
    - جداسازی لرزه‌ای قطعات نمای طبقاتی
  requirement:
    - Panels fixed to the frame only at floor levels have connections that can take a storey drift ratio of 0.01, or 0.02 at the supplementary level.
    - در قطعاتی از نما که فقط در تراز کف‌ها به قاب بسته شده‌اند، اتصالات نسبت تغییرمکان نسبی طبقه را تا ۰٫۰۱ (در ارزیابی تکمیلی ۰٫۰۲) تاب می‌آورند.
  finding:
    - The connections of panels fixed only at floor levels cannot take the required storey drift.
    - اتصالات قطعاتی از نما که فقط در تراز کف‌ها بسته شده‌اند، ظرفیت کافی برای تحمل تغییرمکان نسبی طبقه ندارند.
  applies_if:
    - Cladding panels are attached to the frame only at floor levels.
    - قطعات نما فقط در تراز کف‌ها به قاب بسته شده‌اند.
  varies_with: [level]
  limits:
    - quantity:
        - Storey drift ratio the connections can take
        - نسبت تغییرمکان نسبی قابل‌تحمل اتصالات
      unit: ratio
      compare: ">="
      LS: 0.01
      IO: 0.01
      supplementary: 0.02

- id: cladding-bearing-connections
  group: cladding
  title:
    - Bearing connections of cladding
    - اتصالات تکیه‌گاهی نما
  requirement:
    - Each panel that needs bearing connections to carry its weight has 2 or more of them.
    - هر قطعهٔ نما که وزنش را اتصال تکیه‌گاهی تحمل می‌کند، دست‌کم ۲ اتصال از این نوع دارد.
  finding:
    - A cladding panel has too few bearing connections.
    - تعداد اتصالات تکیه‌گاهی قطعهٔ نما کافی نیست.
  applies_if:
    - Bearing connections carry the weight of the panels.
    - وزن قطعات نما را اتصالات تکیه‌گاهی تحمل می‌کنند.
  limits:
    - quantity:
        - Bearing connections per panel
        - تعداد اتصالات تکیه‌گاهی هر قطعه
      unit: count
      compare: ">="
      LS: 2
      IO: 2

- id: cladding-inserts
  group: cladding
  title:
    - Inserts embedded in concrete
    - قطعات مدفون در بتن
  requirement:
    - Concrete inserts that hold cladding are tied into the main reinforcement or to another dependable anchorage.
    - قطعات مدفونِ نگهدارندهٔ نما با آرماتور اصلی یا مهار قابل‌اعتماد دیگری درگیرند.
  finding:
    - Concrete inserts that hold cladding are tied neither to the main reinforcement nor to another dependable anchorage.
    - قطعات مدفون نگهدارندهٔ نما به آرماتور اصلی یا مهار مطمئن دیگری متصل نیستند.
  applies_if:
    - The cladding is connected through inserts embedded in concrete.
    - نما با قطعات مدفون در بتن متصل شده است.

- id: cladding-panel-connections
  group: cladding
  title:
    - Connections between cladding panels
    - اتصال قطعات نما به یکدیگر
  requirement:
    - Exterior panels are joined to one another with at least 2 connectors, or 4 at the supplementary level.
    - شمار بست‌هایی که قطعات نمای بیرونی را به هم می‌بندند دست‌کم ۲ (در ارزیابی تکمیلی ۴) است.
  finding:
    - An exterior cladding panel has too few connectors.
    - تعداد بست‌های قطعهٔ نمای خارجی کافی نیست.
  varies_with: [level]
  limits:
    - quantity:
        - Connectors per panel
        - تعداد بست‌های هر قطعه
      unit: count
      compare: ">="
      LS: 2
      IO: 2
      supplementary: 4
  doubt:
    - "The publication says the panels are joined \"to one another\", probably a mistranslation: in ASCE 31-03 the same 2 and 4 are out-of-plane anchors from each panel to the structure. Count those anchors, since panel-to-panel links alone do not stop a fall."
    - نشریه از اتصال قطعات «به یکدیگر» می‌گوید که احتمالاً خطای ترجمه است؛ در ASCE 31-03 همین اعداد ۲ و ۴، شمار مهارهای خارج از صفحهٔ هر قطعه به سازه‌اند. همین مهارها را بشمارید، زیرا اتصال قطعات به یکدیگر به‌تنهایی جلوی سقوط را نمی‌گیرد.

- id: veneer-shelf-angles
  group: veneer
  title:
    - Shelf angles of masonry veneer
    - نبشی‌های افقی نگهدارندهٔ نمای بنایی
  requirement:
    - Angles or other horizontal members hold the masonry veneer at every storey more than 10 m above the ground (LS), or at every storey above the ground floor (IO).
    - نبشی یا عضو افقی دیگری نمای بنایی را نگه می‌دارد؛ برای ایمنی جانی در هر طبقه‌ای که بیش از ۱۰ متر از زمین بالاتر است و برای قابلیت استفادهٔ بی‌وقفه در همهٔ طبقات بالاتر از همکف.
  finding:
    - The masonry veneer lacks a shelf angle or other horizontal support at a storey that needs one.
    - نمای بنایی دست‌کم در یکی از طبقات مشمول، نبشی یا عضو افقی نگهدارنده ندارد.
  varies_with: [performance]
  doubt:
    - The publication speaks of storeys with a height of more than 10 m. This is read as elevation above the ground, as in ASCE 31-03, rather than storey height.
    - نشریه از طبقات با ارتفاع بیش از ۱۰ متر سخن می‌گوید. این عدد، مانند ASCE 31-03، تراز طبقه از سطح زمین گرفته شده است، نه ارتفاع خود طبقه.

- id: veneer-ties
  group: veneer
  title:
    - Ties of masonry veneer
    - مهار نمای بنایی
  requirement:
    - Earthquake-resistant ties hold the masonry veneer to the building at most 1 m apart. At the supplementary level they are at most 0.5 m apart, with a tie for every 0.25 m².
    - فاصلهٔ بست‌های لرزه‌ای میان نمای بنایی و ساختمان از ۱ متر بیشتر نیست. در ارزیابی تکمیلی این فاصله حداکثر ۰٫۵ متر و سهم هر بست حداکثر ۰٫۲۵ متر مربع است.
  finding:
    - Earthquake-resistant ties for the masonry veneer are missing, too few or too far apart.
    - نمای بنایی بست لرزه‌ای ندارد، یا بست‌های آن از نظر تعداد یا فاصله کافی نیستند.
  varies_with: [level]
  limits:
    - quantity:
        - Tie spacing
        - فاصلهٔ بست‌ها
      unit: m
      compare: "<="
      LS: 1
      IO: 1
      supplementary: 0.5
    - quantity:
        - Veneer area per tie
        - مساحت نما به ازای هر بست
      unit: m2
      compare: "<="
      supplementary: 0.25
  doubt:
    - The publication asks for earthquake-resistant ties, where ASCE 31-03 has corrosion-resistant ones. The printed wording is kept; corrosion of the veneer connectors has its own item.
    - نشریه بست‌های مقاوم در برابر زلزله را خواسته است و ASCE 31-03 بست‌های مقاوم در برابر خوردگی را. این‌جا متن نشریه ملاک است؛ خوردگی اتصالات نمای بنایی بند جداگانه‌ای دارد.

- id: veneer-weakened-planes
  group: veneer
  title:
    - Veneer anchorage at weakened planes
    - مهار نمای بنایی در صفحات ضعیف
  requirement:
    - Wherever flashing or anything else breaks the continuity of the wall, the masonry veneer next to the break has its own anchors to the building.
    - هر جا فلاشینگ یا عامل دیگری پیوستگی دیوار را قطع کرده، نمای بنایی کنار آن مهار مناسب به ساختمان دارد.
  finding:
    - The masonry veneer lacks its own anchors next to flashing or another break in the wall.
    - نمای بنایی در مجاورت فلاشینگ یا ناپیوستگی دیگر دیوار، مهار مناسب به ساختمان ندارد.
  doubt:
    - The publication says "unanchored planes". This is read as weakened planes, which is what its example of flashing describes.
    - در نشریه «صفحات مهارنشده» آمده است. با توجه به مثال فلاشینگ در همان بند، منظور «صفحات ضعیف» گرفته شده است.

- id: veneer-connection-corrosion
  group: veneer
  title:
    - Corrosion of veneer connections
    - خوردگی اتصالات نمای بنایی
  requirement:
    - The connectors of the masonry veneer are entirely free of visible corrosion.
    - بست‌های نمای بنایی کاملاً عاری از نشانه‌های خوردگی‌اند.
  finding:
    - Connectors of the masonry veneer show corrosion.
    - در بست‌های نمای بنایی خوردگی دیده می‌شود.

- id: urm-parapets
  group: parapets
  title:
    - Unreinforced masonry parapets
    - جان‌پناه بنایی غیرمسلح
  requirement:
    - An unreinforced masonry parapet is at most 2.5 times as tall as it is thick, or less than 1.5 times at the supplementary level.
    - بلندی جان‌پناه بنایی غیرمسلح حداکثر ۲٫۵ برابر ضخامت آن (در ارزیابی تکمیلی کمتر از ۱٫۵ برابر) است.
  finding:
    - An unreinforced masonry parapet is too slender.
    - نسبت ارتفاع به ضخامت جان‌پناه بنایی غیرمسلح بیش از حد مجاز است.
  varies_with: [level]
  limits:
    - quantity:
        - Height-to-thickness ratio
        - نسبت ارتفاع به ضخامت
      unit: ratio
      compare: "<="
      LS: 2.5
      IO: 2.5
      supplementary: 1.5
      supplementary_compare: "<"
  doubt:
    - The limits are read as 2.5 and 1.5. ASCE 31-03 limits only parapets without lateral support, but the publication makes no such exception. For a braced parapet, measure the height above the brace and note this in your remarks.
    - حدود این بند ۲٫۵ و ۱٫۵ گرفته شده است. ASCE 31-03 فقط جان‌پناه بدون مهار جانبی را محدود می‌کند، اما نشریه چنین استثنایی ندارد. در جان‌پناه مهارشده، ارتفاع بالاتر از مهار را اندازه بگیرید و این را در توضیحات بنویسید.

- id: canopies
  group: parapets
  title:
    - Canopies over exits
    - سایبان خروجی‌ها
  requirement:
    - Anchors tying an exit canopy to the structural frame are at most 3 m apart, or less than 2 m at the supplementary level.
    - فاصلهٔ مهارهای سایبانِ بالای خروجی به قاب سازه حداکثر ۳ متر (در ارزیابی تکمیلی کمتر از ۲ متر) است.
  finding:
    - An exit canopy is not anchored to the structural frame, or its anchors are too far apart.
    - سایبان خروجی به قاب سازه مهار نشده یا فاصلهٔ مهارهای آن بیش از حد مجاز است.
  applies_if:
    - There is a canopy at an exit of the building.
    - بالای خروجی بنا سایبان هست.
  varies_with: [level]
  limits:
    - quantity:
        - Anchor spacing
        - فاصلهٔ مهارها
      unit: m
      compare: "<="
      LS: 3
      IO: 3
      supplementary: 2
      supplementary_compare: "<"

- id: urm-chimneys
  group: chimneys
  title:
    - Unreinforced masonry chimneys
    - دودکش بنایی غیرمسلح
  requirement:
    - The part of an unreinforced masonry chimney above the roof is at most 3 times its smaller plan dimension, or 2 times at the supplementary level.
    - بلندی دودکش بنایی غیرمسلح روی بام حداکثر ۳ برابر (در ارزیابی تکمیلی ۲ برابر) ضلع کوچک‌تر مقطع آن است.
  finding:
    - An unreinforced masonry chimney rises too far above the roof for its width.
    - ارتفاع دودکش بنایی غیرمسلح از سطح بام، نسبت به عرض آن بیش از حد مجاز است.
  varies_with: [level]
  limits:
    - quantity:
        - Height above the roof over the smaller plan dimension
        - نسبت ارتفاع روی بام به ضلع کوچک‌تر مقطع
      unit: ratio
      compare: "<="
      LS: 3
      IO: 3
      supplementary: 2

- id: stair-urm-walls
  group: stairs
  title:
    - Unreinforced masonry stairwell walls
    - دیوار بنایی غیرمسلح راه‌پله
  requirement:
    - Stairwell walls of unreinforced masonry or hollow clay block are less than 15 times as tall as they are thick, or less than 12 times at the supplementary level.
    - بلندی دیوارهای بنایی غیرمسلح یا سفالی توخالیِ راه‌پله کمتر از ۱۵ برابر (در ارزیابی تکمیلی ۱۲ برابر) ضخامتشان است.
  finding:
    - A stairwell wall of unreinforced masonry or hollow clay block is too slender.
    - نسبت ارتفاع به ضخامت دیوار بنایی غیرمسلح یا سفالی راه‌پله بیش از حد مجاز است.
  varies_with: [level]
  limits:
    - quantity:
        - Height-to-thickness ratio
        - نسبت ارتفاع به ضخامت
      unit: ratio
      compare: "<"
      LS: 15
      IO: 15
      supplementary: 12

- id: stair-details
  group: stairs
  title:
    - Stair details
    - جزئیات اتصال پله
  requirement:
    - The stair slab is fixed to the structure with anchors of adequate length, and the stair detailing can take the storey drift.
    - مهارهای میان دال پله و سازه طول کافی دارند و جزئیات پله پذیرای تغییرمکان نسبی طبقه است.
  finding:
    - The stair slab is inadequately anchored to the structure, or the stair detailing cannot take the storey drift.
    - مهار دال پله به سازه کافی نیست، یا جزئیات پله پاسخ‌گوی تغییرمکان نسبی طبقه نیست.
  applies_if:
    - The building has moment frames.
    - بنا قاب خمشی دارد.
  doubt:
    - The publication requires both conditions and that safer reading is kept, although ASCE 31-03 accepts either. No drift value is given; use the drift from the quick check of clause 4-4-2.
    - نشریه هر دو شرط را لازم دانسته و همین برداشتِ ایمن‌تر ملاک است، هرچند ASCE 31-03 یکی از آن دو را کافی می‌داند. مقداری برای تغییرمکان نسبی داده نشده است؛ از نتیجهٔ تحلیل مقدماتی بند ۴-۴-۲ استفاده کنید.

- id: tall-narrow-contents
  group: contents
  title:
    - Tall narrow cabinets and shelving
    - کمدها و قفسه‌های باریک و بلند
  requirement:
    - Any cabinet, shelving or other slender item more than 4 times as tall as it is deep is fixed to the floor slab or a structural wall. At the supplementary level only items with a ratio below 3 may stand unfixed.
    - هر کمد، قفسه یا وسیلهٔ باریکی که بلندی‌اش از ۴ برابر عمقش بیشتر است به دال کف یا دیوار سازه‌ای بسته شده است. در ارزیابی تکمیلی فقط وسایل با نسبت کمتر از ۳ می‌توانند بی‌مهار بمانند.
  finding:
    - A tall, narrow cabinet, shelving unit or similar item is not fixed to the floor slab or a structural wall.
    - کمد، قفسه یا وسیلهٔ باریک و بلند دیگری بدون مهار به دال کف یا دیوار سازه‌ای وجود دارد.
  varies_with: [level]
  limits:
    - quantity:
        - Height-to-depth ratio of an unanchored item
        - نسبت ارتفاع به عمق وسیلهٔ مهارنشده
      unit: ratio
      compare: "<="
      LS: 4
      IO: 4
      supplementary: 3
      supplementary_compare: "<"
  doubt:
    - At the supplementary level the publication says the ratio must be below 3; this is read as a lower threshold for anchoring, so a slender item that is anchored passes. ASCE 31-03 exempts items under about 1.2 m tall, but the publication does not.
    - نشریه در ارزیابی تکمیلی نسبت کمتر از ۳ را خواسته است؛ این عدد آستانهٔ نیاز به مهار گرفته شده، پس وسیلهٔ باریکی که مهار شده باشد پذیرفته است. ASCE 31-03 وسایل کوتاه‌تر از حدود ۱٫۲ متر را معاف می‌کند، اما نشریه چنین معافیتی ندارد.

- id: emergency-power
  group: equipment
  title:
    - Emergency power equipment
    - تجهیزات برق اضطراری
  requirement:
    - Every part of the emergency power system is mounted so that it will still work after an earthquake.
    - شیوهٔ نصب همهٔ اجزای سامانهٔ برق اضطراری، ادامهٔ کار آن‌ها را پس از زلزله تأمین می‌کند.
  finding:
    - Part of the emergency power system is mounted so that it may not work after an earthquake.
    - نحوهٔ نصب دست‌کم بخشی از تجهیزات برق اضطراری، ادامهٔ کار آن را پس از زلزله تأمین نمی‌کند.

- id: hazardous-material-equipment
  group: equipment
  title:
    - Equipment containing hazardous materials
    - تجهیزات حاوی مواد خطرناک
  requirement:
    - Air-conditioning units and other equipment holding hazardous material have undamaged supply lines and braced supports.
    - در دستگاه‌های تهویه و سایر تجهیزاتِ دارای مادهٔ خطرناک، خطوط تغذیه سالم‌اند و تکیه‌گاه‌ها مهار دارند.
  finding:
    - Equipment holding hazardous material has a damaged supply line or an unbraced support.
    - خط تغذیهٔ تجهیزات حاوی مواد خطرناک آسیب دیده است یا تکیه‌گاه آن‌ها مهار ندارد.

- id: equipment-anchorage-corrosion
  group: equipment
  title:
    - Corrosion of equipment connections
    - خوردگی اتصالات تجهیزات مکانیکی و برقی
  requirement:
    - The fixings of mechanical and electrical equipment are entirely free of visible corrosion.
    - اتصالات دستگاه‌های مکانیکی و برقی کاملاً عاری از نشانه‌های خوردگی‌اند.
  finding:
    - Fixings of mechanical or electrical equipment show corrosion.
    - در اتصالات تجهیزات مکانیکی یا برقی خوردگی دیده می‌شود.

- id: attached-equipment
  group: equipment
  title:
    - Bracing of attached equipment
    - مهار تجهیزات مکانیکی و برقی
  requirement:
    - Mechanical or electrical equipment over 10 kg that is mounted on a ceiling or wall is adequately braced, as is every support 1.2 m or more above the floor.
    - دستگاه‌های مکانیکی و برقیِ سنگین‌تر از ۱۰ کیلوگرم که روی سقف یا دیوار نصب‌اند، و نیز هر تکیه‌گاهِ واقع در ارتفاع ۱٫۲ متر یا بیشتر از کف، مهار مناسب دارند.
  finding:
    - Heavy equipment mounted on a ceiling or wall, or a support high above the floor, is inadequately braced.
    - تجهیزات سنگین نصب‌شده روی سقف یا دیوار، یا تکیه‌گاه‌های واقع در ارتفاع، مهار کافی ندارند.
  applies_if:
    - Equipment over 10 kg is mounted on a ceiling or wall, or a support is 1.2 m or more above the floor.
    - دستگاهی سنگین‌تر از ۱۰ کیلوگرم روی سقف یا دیوار نصب است، یا تکیه‌گاهی در ارتفاع ۱٫۲ متر یا بیشتر از کف قرار دارد.
  doubt:
    - The publication's height for supports is read as 1.2 m or more above the floor. It treats such supports as a subject of their own, whereas in ASCE 31-03 they are just a third place where equipment over 10 kg may be mounted.
    - ارتفاعی که نشریه برای تکیه‌گاه‌ها آورده، ۱٫۲ متر یا بیشتر از کف گرفته شده است. نشریه این تکیه‌گاه‌ها را موضوعی جدا دانسته است، اما در ASCE 31-03 آن‌ها فقط محل سومی برای نصب تجهیزات سنگین‌تر از ۱۰ کیلوگرم‌اند.

- id: fire-piping-bracing
  group: piping
  title:
    - Bracing of fire-suppression piping
    - مهار لوله‌های آتش‌نشانی
  requirement:
    - The bracing of fire-suppression pipes meets NFPA 13 (1996).
    - مهاربندی لوله‌کشی اطفای حریق ضوابط NFPA 13 (ویرایش ۱۹۹۶) را برآورده می‌کند.
  finding:
    - The bracing of fire-suppression pipes falls short of NFPA 13 (1996).
    - مهار لوله‌های اطفای حریق ضوابط NFPA 13 (ویرایش ۱۹۹۶) را برآورده نمی‌کند.

- id: piping-flexible-couplings
  group: piping
  title:
    - Flexible pipe couplings
    - اتصالات انعطاف‌پذیر لوله‌ها
  requirement:
    - Liquid, gas and fire-suppression lines have flexible couplings and leave the building free to move in an earthquake.
    - در خطوط مایعات، گاز و اطفای حریق اتصال انعطاف‌پذیر به کار رفته است و لوله‌ها حرکت لرزه‌ای ساختمان را مقید نمی‌کنند.
  finding:
    - A liquid, gas or fire-suppression line lacks flexible couplings or restrains the building's movement in an earthquake.
    - لوله‌های مایعات، گاز یا اطفای حریق اتصال انعطاف‌پذیر ندارند یا حرکت ساختمان را در زلزله مقید می‌کنند.

- id: hazardous-material-storage
  group: hazardous-materials
  title:
    - Storage of hazardous materials
    - نگهداری مواد خطرناک
  requirement:
    - Latched doors, shelf lips, wires or similar restraints keep breakable containers of toxic or hazardous substances from falling.
    - درِ چفت‌دار، لبهٔ قفسه، سیم یا وسیله‌ای مشابه جلوی افتادن ظرف‌های شکستنیِ مواد سمی و خطرناک را می‌گیرد.
  finding:
    - Breakable containers of toxic or hazardous substances lack restraint against falling.
    - ظروف شکستنی حاوی مواد سمی یا خطرناک در برابر سقوط مهار نشده‌اند.

- id: ceiling-tile-clips
  group: ceilings
  title:
    - Ceiling tiles at exits and corridors
    - قطعات سقف کاذب در خروجی‌ها و راهروها
  requirement:
    - Over exits and corridors, clips and fasteners keep the pieces of the suspended ceiling from dropping in an earthquake.
    - بالای خروجی‌ها و راهروها، گیره و بست مانع افتادن قطعات سقف کاذب در زلزله می‌شود.
  finding:
    - Suspended ceiling tiles over an exit or corridor are inadequately secured against falling.
    - قطعات سقف کاذب بالای خروجی یا راهرو، گیره و بست کافی برای جلوگیری از سقوط ندارند.
  applies_if:
    - There is a suspended ceiling over an exit or corridor.
    - بالای خروجی یا راهرو سقف کاذب هست.

- id: integrated-ceilings
  group: ceilings
  title:
    - Integrated suspended ceilings
    - سقف کاذب یکپارچه
  requirement:
    - Over exits and corridors, an integrated ceiling heavier than 10 daN/m² is braced sideways by 4 diagonal wires or by rigid members, fixed to the structure above at most 3.5 m apart.
    - در خروجی‌ها و راهروها، سقف کاذب یکپارچهٔ سنگین‌تر از ۱۰ دکانیوتن بر متر مربع مهار جانبی با ۴ سیم قطری یا عضو صلب دارد و فاصلهٔ اتصال‌های آن به سازهٔ بالا از ۳٫۵ متر بیشتر نیست.
  finding:
    - A heavy integrated ceiling over an exit or corridor lacks adequate lateral bracing, or its attachments are too far apart.
    - سقف کاذب یکپارچهٔ سنگین بالای خروجی یا راهرو مهار جانبی کافی ندارد، یا فاصلهٔ اتصال‌های آن به سازه بیش از حد مجاز است.
  applies_if:
    - There is an integrated ceiling heavier than 10 daN/m² over an exit or corridor.
    - بالای خروجی یا راهرو، سقف کاذب یکپارچهٔ سنگین‌تر از ۱۰ دکانیوتن بر متر مربع هست.
  limits:
    - quantity:
        - Spacing of attachments to the structure above
        - فاصلهٔ اتصال‌ها به سازهٔ بالا
      unit: m
      compare: "<="
      LS: 3.5
      IO: 3.5
    - quantity:
        - Diagonal wires per brace
        - تعداد سیم‌های قطری هر مهار
      unit: count
      compare: ">="
      LS: 4
      IO: 4
      applies_if:
        - The ceiling is braced by wires, not by rigid members.
        - سقف کاذب با سیم مهار شده است، نه با عضو صلب.
  doubt:
    - The spacing is read as 3.5 m. The publication covers a ceiling that is both heavy and over an exit or corridor, whereas either is enough in ASCE 31-03. You may also answer this item for a heavy ceiling elsewhere.
    - فاصلهٔ اتصال‌ها ۳٫۵ متر گرفته شده است. نشریه سقفی را مشمول می‌داند که هم سنگین باشد و هم بالای خروجی یا راهرو، اما در ASCE 31-03 یکی از این دو کافی است. برای سقف کاذب سنگین در جاهای دیگر هم می‌توانید به این بند پاسخ دهید.

- id: lath-and-plaster-ceilings
  group: ceilings
  title:
    - Lath and plaster suspended ceilings
    - سقف کاذب گچی یا توفال
  requirement:
    - A suspended plaster or lath ceiling has a lateral seismic restraint for every 1 m² of its area.
    - سقف کاذب گچی یا توفال به ازای هر ۱ متر مربع یک مهار جانبی لرزه‌ای دارد.
  finding:
    - A suspended plaster or lath ceiling has too few lateral restraints for its area.
    - تعداد مهارهای جانبی سقف کاذب گچی یا توفال نسبت به مساحت آن کافی نیست.
  limits:
    - quantity:
        - Ceiling area per restraint
        - مساحت سقف کاذب به ازای هر مهار
      unit: m2
      compare: "<="
      LS: 1
      IO: 1

- id: light-fixture-independent-support
  group: lighting
  title:
    - Light fixtures in suspended ceilings
    - چراغ‌های سقف کاذب
  requirement:
    - Each light in a suspended ceiling hangs from at least 2 wires of its own, at opposite corners, without relying on the ceiling framing.
    - هر چراغِ سقف کاذب، بدون اتکا به شبکهٔ سقف، دست‌کم با ۲ سیم در گوشه‌های روبه‌رو نگه داشته می‌شود.
  finding:
    - A light in a suspended ceiling lacks enough wires of its own at opposite corners, or relies on the ceiling framing.
    - چراغ سقف کاذب در گوشه‌های مقابل، سیم نگهدارندهٔ مستقل کافی ندارد یا به شبکهٔ سقف متکی است.
  limits:
    - quantity:
        - Independent wires per light
        - تعداد سیم‌های مستقل هر چراغ
      unit: count
      compare: ">="
      LS: 2
      IO: 2

- id: glazing
  group: cladding
  title:
    - Facade glazing
    - نمای شیشه‌ای
  requirement:
    - Facade glass larger than 1.5 m² is properly set in its frame where it is less than 3 m above the walkway. At 3 m or higher, it is of a kind that stays in the frame once cracked.
    - شیشهٔ نمای بزرگ‌تر از ۱٫۵ متر مربع، پایین‌تر از ارتفاع ۳ متر از پیاده‌رو، درست در قاب نشسته است. در ارتفاع ۳ متر و بالاتر، شیشه از نوعی است که پس از ترک خوردن از قاب نمی‌ریزد.
  finding:
    - A large facade pane is poorly set in its frame near the walkway or, higher up, is of a kind that can fall out once cracked.
    - شیشهٔ بزرگ نما در ارتفاع کم درست در قاب نصب نشده است، یا در ارتفاع بالاتر از نوعی است که پس از ترک‌خوردن ممکن است از قاب بریزد.
  applies_if:
    - The facade has glass panes larger than 1.5 m².
    - نما شیشهٔ بزرگ‌تر از ۱٫۵ متر مربع دارد.
  doubt:
    - The publication's "cross-sectional area" is read as a pane area over 1.5 m². It does not cover a height of exactly 3 m; use the rule for higher glass there. Below 3 m, ASCE 31-03 asks for safety glass, which the publication does not.
    - "«سطح مقطع» در متن نشریه، مساحت جام شیشه (بیش از ۱٫۵ متر مربع) گرفته شده است. نشریه ارتفاعِ دقیقاً ۳ متر را پوشش نمی‌دهد؛ در این حالت ضابطهٔ شیشه‌های بالاتر را به کار ببرید. پایین‌تر از ۳ متر، ASCE 31-03 شیشهٔ ایمنی می‌خواهد، اما نشریه چنین شرطی ندارد."

- id: concrete-parapets
  group: parapets
  title:
    - Concrete parapets
    - جان‌پناه بتنی
  requirement:
    - A concrete parapet more than 2.5 times as tall as it is thick contains vertical reinforcement.
    - جان‌پناه بتنیِ بلندتر از ۲٫۵ برابر ضخامت خود، آرماتور قائم دارد.
  finding:
    - A slender concrete parapet lacks vertical reinforcement.
    - جان‌پناه بتنی لاغر، آرماتور قائم ندارد.
  limits:
    - quantity:
        - Height-to-thickness ratio without vertical reinforcement
        - نسبت ارتفاع به ضخامت جان‌پناه بدون آرماتور قائم
      unit: ratio
      compare: "<="
      LS: 2.5
      IO: 2.5

- id: appendages
  group: parapets
  title:
    - Appendages
    - اجزای الحاقی ساختمان
  requirement:
    - Cornices, parapets, signs and other appendages on the roof or facade have anchors to the structure less than 3 m (LS) or 2 m (IO) apart. Unreinforced masonry and concrete parapets that pass their own items are exempt.
    - فاصلهٔ مهارهای قرنیز، جان‌پناه، تابلو و دیگر الحاقات بام و نما به سازه، برای ایمنی جانی کمتر از ۳ متر و برای قابلیت استفادهٔ بی‌وقفه کمتر از ۲ متر است. جان‌پناه بنایی غیرمسلح یا بتنی که بند ویژهٔ خود را برآورده کند معاف است.
  finding:
    - A cornice, parapet, sign or other appendage is not anchored to the structure, or its anchors are too far apart.
    - قرنیز، جان‌پناه، تابلو یا جزء الحاقی دیگری به سازه مهار نشده یا فاصلهٔ مهارهای آن بیش از حد مجاز است.
  varies_with: [performance]
  limits:
    - quantity:
        - Anchor spacing
        - فاصلهٔ مهارها
      unit: m
      compare: "<"
      LS: 3
      IO: 2

- id: masonry-chimney-anchorage
  group: chimneys
  title:
    - Anchorage of masonry chimneys
    - مهار دودکش بنایی
  requirement:
    - A masonry chimney is tied in at each floor and at the roof.
    - دودکش بنایی در هر کف و در بام مهار دارد.
  finding:
    - A masonry chimney lacks a tie at a floor or at the roof.
    - دودکش بنایی در تراز یکی از طبقات یا بام مهار نشده است.

- id: vibration-isolators
  group: equipment
  title:
    - Equipment on vibration isolators
    - تجهیزات روی جداساز ارتعاشی
  requirement:
    - Restraints limit the sideways movement of mechanical and electrical equipment that sits on vibration isolators.
    - دستگاه‌های مکانیکی و برقیِ نصب‌شده بر لرزه‌گیر، قیدی دارند که جلوی جابه‌جایی جانبی را می‌گیرد.
  finding:
    - Equipment on vibration isolators lacks restraint against sideways movement.
    - تجهیزات نصب‌شده روی لرزه‌گیر، قید جانبی ندارند.
  applies_if:
    - Equipment is mounted on vibration isolators.
    - دستگاهی روی لرزه‌گیر نصب شده است.

- id: stair-and-smoke-ducts
  group: ducts
  title:
    - Stair pressurisation and smoke ducts
    - کانال‌های هوا و دود راه‌پله
  requirement:
    - Stairwell pressurisation and smoke-extract ducts are restrained against lateral earthquake force and have seismic joints and flexible connections.
    - کانال‌های فشار مثبت و تخلیهٔ دود راه‌پله مهار جانبی لرزه‌ای، درز لرزه‌ای و اتصال انعطاف‌پذیر دارند.
  finding:
    - A stairwell pressurisation or smoke-extract duct lacks lateral restraint, seismic joints or flexible connections.
    - کانال فشار مثبت یا تخلیهٔ دود راه‌پله فاقد مهار جانبی، درز لرزه‌ای یا اتصال انعطاف‌پذیر است.
  doubt:
    - The publication says the ducts are braced "by means of" seismic joints and flexible connections. Check that they are braced and have flexible connections where they cross seismic joints, as in ASCE 31-03.
    - نشریه مهار کانال‌ها را «به‌وسیلهٔ» درز لرزه‌ای و اتصال انعطاف‌پذیر خواسته است. مانند ASCE 31-03، بررسی کنید که کانال‌ها مهار شده باشند و در محل عبور از درز لرزه‌ای اتصال انعطاف‌پذیر داشته باشند.
