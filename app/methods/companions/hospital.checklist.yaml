# Checklist of hospital non-structural components, from a guideline for their performance-based seismic design.

- id: infill-separation
  group: walls
  title:
    - Masonry infill separated from the frame
    - جدا بودن میان‌قاب بنایی از قاب
  requirement:
    - The infill stands clear of both columns and the beam above, or was modelled and checked as part of the structure. In a braced or shear-wall building no gap is needed if storey drift is at most 0.004 at hazard level 1 and 0.008 at hazard level 2.
    - میان‌قاب از دو ستون و تیر بالا فاصله دارد، یا در مدل سازه آمده و کنترل شده است. در ساختمان مهاربندی‌شده یا دارای دیوار برشی، اگر دریفت طبقه در سطح خطر ۱ حداکثر ۰٫۰۰۴ و در سطح خطر ۲ حداکثر ۰٫۰۰۸ باشد، فاصله لازم نیست.
  limits:
    - quantity:
        - Storey drift ratio with unseparated infill, hazard level 1
        - نسبت دریفت طبقه با میان‌قاب جدانشده، سطح خطر ۱
      unit: ratio
      compare: "<="
      value: 0.004
    - quantity:
        - Storey drift ratio with unseparated infill, hazard level 2
        - نسبت دریفت طبقه با میان‌قاب جدانشده، سطح خطر ۲
      unit: ratio
      compare: "<="
      value: 0.008
  doubt:
    - The gap width and the decision chart are given only in drawings that were not available.
    - عرض درز و نمودار تصمیم‌گیری فقط در شکل‌هایی آمده‌اند که در دسترس نبود.

- id: masonry-wall-out-of-plane
  group: walls
  title:
    - Masonry walls held out of plane
    - مهار خارج از صفحه دیوارهای بنایی
  requirement:
    - Non-bearing masonry walls can carry the out-of-plane and vertical seismic forces, for instance through steel posts, bed-joint reinforcement or embedded trusses of 6 and 8 mm bars.
    - دیوار بنایی غیرباربر نیروی زلزله عمود بر صفحه و قائم را تحمل می‌کند؛ برای نمونه با ستونک فولادی، میلگرد بستر یا خرپای میلگردی با قطرهای ۶ و ۸ میلی‌متر در بدنه دیوار.
  doubt:
    - The spacing of posts and trusses comes from calculation or from drawings that were not available.
    - فاصله ستونک‌ها و خرپاها از محاسبه یا از نقشه‌هایی به دست می‌آید که در دسترس نبود.

- id: masonry-wall-openings
  group: walls
  title:
    - Openings in masonry walls strengthened
    - تقویت پیرامون بازشوهای دیوار بنایی
  requirement:
    - The masonry around each opening is strengthened.
    - دور هر بازشو در دیوار بنایی تقویت شده است.
  doubt:
    - This rests only on a reference to a typical detail whose drawing was not available.
    - مبنای این مورد فقط اشاره به یک جزئیات تیپ است که نقشه آن در دسترس نبود.

- id: light-partitions
  group: walls
  title:
    - Light partitions
    - تیغه‌های سبک
  requirement:
    - Light partitions are fixed to carry the out-of-plane seismic force. The drift ratio is at most 0.01 for immediate occupancy and 0.015 for life safety.
    - تیغه سبک برای نیروی زلزله خارج از صفحه مهار شده است. نسبت تغییرمکان نسبی برای قابلیت استفاده بی‌وقفه حداکثر ۰٫۰۱ و برای ایمنی جانی حداکثر ۰٫۰۱۵ است.
  limits:
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.01
      when: {target_level: [IO]}
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.015
      when: {target_level: [LS]}

- id: no-short-column
  group: walls
  title:
    - No short columns caused by non-structural parts
    - ایجاد نشدن ستون کوتاه با اجزای غیرسازه‌ای
  requirement:
    - No low masonry wall, rigid railing or heavy metal window frame shortens the free height of a concrete column, unless the structural design allowed for it.
    - دیوار بنایی کوتاه، نرده صلب یا قاب فلزی سنگین پنجره از ارتفاع آزاد ستون بتنی نمی‌کاهد، مگر آنکه اثرش در طراحی سازه دیده شده باشد.
  doubt:
    - This comes from the guideline's preface, not from a numbered clause.
    - این مورد از پیشگفتار دستورالعمل گرفته شده است، نه از بندی شماره‌دار.

- id: adhered-veneer
  group: facades
  title:
    - Adhered exterior veneer
    - نمای خارجی چسبانده‌شده
  requirement:
    - Bonded tile, brick, stone, mosaic or render and its backing are attached to carry the seismic force. The drift ratio is at most 0.01 for immediate occupancy and 0.02 for life safety.
    - اتصال کاشی، آجر، سنگ، موزاییک یا اندود چسبانده‌شده و پشت‌بند آن نیروی زلزله را تحمل می‌کند. نسبت تغییرمکان نسبی برای قابلیت استفاده بی‌وقفه حداکثر ۰٫۰۱ و برای ایمنی جانی حداکثر ۰٫۰۲ است.
  limits:
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.01
      when: {target_level: [IO]}
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.02
      when: {target_level: [LS]}

- id: anchored-veneer
  group: facades
  title:
    - Anchored exterior veneer
    - نمای خارجی دوخته‌شده
  requirement:
    - Brick or stone pieces 120 cm or more above the adjacent floor are tied mechanically to a backing that carries the seismic force. The drift ratio is at most 0.01 for immediate occupancy and 0.02 for life safety.
    - قطعات آجر یا سنگ در ارتفاع ۱۲۰ سانتی‌متر و بیشتر از کف مجاور، با اتصال مکانیکی به پشت‌بندی مقاوم در برابر زلزله بسته شده‌اند. نسبت تغییرمکان نسبی برای قابلیت استفاده بی‌وقفه حداکثر ۰٫۰۱ و برای ایمنی جانی حداکثر ۰٫۰۲ است.
  limits:
    - quantity:
        - Height of the highest untied piece above the adjacent floor
        - ارتفاع بالاترین قطعه مهارنشده از کف مجاور
      unit: cm
      compare: "<"
      value: 120
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.01
      when: {target_level: [IO]}
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.02
      when: {target_level: [LS]}

- id: glass-block-wall
  group: facades
  title:
    - Glass-block walls
    - دیوار آجر شیشه‌ای
  requirement:
    - The panel is separated from the surrounding structure, and panel and frame carry in-plane and out-of-plane seismic forces. The drift ratio is at most 0.01 for immediate occupancy and 0.02 for life safety.
    - دیوار از سازه پیرامون جداست و همراه با قابش نیروی زلزله را در صفحه و خارج از صفحه تحمل می‌کند. نسبت تغییرمکان نسبی برای قابلیت استفاده بی‌وقفه حداکثر ۰٫۰۱ و برای ایمنی جانی حداکثر ۰٫۰۲ است.
  limits:
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.01
      when: {target_level: [IO]}
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.02
      when: {target_level: [LS]}

- id: glass-block-size
  group: facades
  title:
    - Size of glass-block panels without calculation
    - ابعاد دیوار آجر شیشه‌ای بدون محاسبه
  requirement:
    - A panel accepted by the prescriptive method is under 13.5 m² and at most 4.5 m in each direction. A larger one has a design calculation.
    - دیواری که با روش تجویزی پذیرفته شده کمتر از ۱۳٫۵ مترمربع و در هر امتداد حداکثر ۴٫۵ متر است. دیوار بزرگ‌تر محاسبه طراحی دارد.
  limits:
    - quantity:
        - Area of a panel without calculation
        - مساحت دیوار بدون محاسبه
      unit: m²
      compare: "<"
      value: 13.5
    - quantity:
        - Longest side of a panel without calculation
        - بلندترین ضلع دیوار بدون محاسبه
      unit: m
      compare: "<="
      value: 4.5
  doubt:
    - The guideline joins the two limits with "or"; requiring both is the cautious reading.
    - دستورالعمل میان دو حد «یا» آورده است؛ لازم دانستن هر دو، برداشت محتاطانه است.

- id: prefabricated-panels
  group: facades
  title:
    - Prefabricated facade panels
    - پانل‌های پیش‌ساخته نما
  requirement:
    - Panels and their connections to the structure carry in-plane and out-of-plane seismic forces. The drift ratio is at most 0.01 for immediate occupancy and 0.02 for life safety.
    - پانل‌ها و اتصال آن‌ها به سازه نیروی زلزله را در صفحه و خارج از صفحه تحمل می‌کنند. نسبت تغییرمکان نسبی برای قابلیت استفاده بی‌وقفه حداکثر ۰٫۰۱ و برای ایمنی جانی حداکثر ۰٫۰۲ است.
  limits:
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.01
      when: {target_level: [IO]}
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.02
      when: {target_level: [LS]}

- id: glazing-frame
  group: facades
  title:
    - Glazed facade and its frame
    - نمای شیشه‌ای و قاب آن
  requirement:
    - Glass walls and their supporting frames are fixed to carry the seismic force.
    - دیوار شیشه‌ای و قاب نگهدارنده آن برای نیروی زلزله مهار شده‌اند.

- id: glazing-clearance
  group: facades
  title:
    - Clearance between glass and frame
    - فاصله شیشه از قاب
  requirement:
    - The gap between pane and frame takes up the seismic relative displacement, or analysis shows that the pane stays in its frame at that displacement.
    - فاصله شیشه تا قاب برای تغییرمکان نسبی زلزله کافی است، یا تحلیل نشان می‌دهد شیشه در آن تغییرمکان از قاب بیرون نمی‌افتد.
  doubt:
    - The guideline's equations 12 to 14 were not available; the corresponding checks of ASCE 7 and FEMA 356 stand in for them.
    - رابطه‌های ۱۲ تا ۱۴ دستورالعمل در دسترس نبود؛ کنترل‌های متناظر در ASCE 7 و FEMA 356 جایگزین آن‌هاست.

- id: interior-stone
  group: interior-finishes
  title:
    - Interior stone facing
    - سنگ‌کاری داخلی
  requirement:
    - Stone more than 120 cm above the floor has a backing fixed to carry the seismic force. The drift ratio is at most 0.01 for immediate occupancy and 0.02 for life safety.
    - سنگ بالاتر از ۱۲۰ سانتی‌متر از کف، پشت‌بندی دارد که برای نیروی زلزله مهار شده است. نسبت تغییرمکان نسبی برای قابلیت استفاده بی‌وقفه حداکثر ۰٫۰۱ و برای ایمنی جانی حداکثر ۰٫۰۲ است.
  limits:
    - quantity:
        - Height of unsecured stone above the floor
        - ارتفاع سنگ مهارنشده از کف
      unit: cm
      compare: "<="
      value: 120
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.01
      when: {target_level: [IO]}
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.02
      when: {target_level: [LS]}

- id: interior-wood
  group: interior-finishes
  when: {target_level: [IO]}
  title:
    - Interior wood panelling
    - پوشش چوبی داخلی
  requirement:
    - For immediate occupancy, panelling more than 120 cm above the floor has fixings that carry the seismic force and a drift ratio of at most 0.01. Life safety needs no check.
    - برای قابلیت استفاده بی‌وقفه، اتصال پوشش چوبی بالاتر از ۱۲۰ سانتی‌متر از کف نیروی زلزله را تحمل می‌کند و نسبت تغییرمکان نسبی حداکثر ۰٫۰۱ است. برای ایمنی جانی کنترلی لازم نیست.
  limits:
    - quantity:
        - Height of unsecured panelling above the floor
        - ارتفاع پوشش چوبی مهارنشده از کف
      unit: cm
      compare: "<="
      value: 120
      when: {target_level: [IO]}
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.01
      when: {target_level: [IO]}

- id: interior-mirror
  group: interior-finishes
  title:
    - Mirror facing
    - آینه‌کاری
  requirement:
    - Mirror work more than 120 cm above the floor has a backing fixed to carry the seismic force. The drift ratio is at most 0.01 for immediate occupancy and 0.02 for life safety.
    - آینه‌کاری بالاتر از ۱۲۰ سانتی‌متر از کف، پشت‌بندی دارد که برای نیروی زلزله مهار شده است. نسبت تغییرمکان نسبی برای قابلیت استفاده بی‌وقفه حداکثر ۰٫۰۱ و برای ایمنی جانی حداکثر ۰٫۰۲ است.
  limits:
    - quantity:
        - Height of unsecured mirror work above the floor
        - ارتفاع آینه‌کاری مهارنشده از کف
      unit: cm
      compare: "<="
      value: 120
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.01
      when: {target_level: [IO]}
    - quantity:
        - Drift ratio from analysis
        - نسبت تغییرمکان نسبی حاصل از تحلیل
      unit: ratio
      compare: "<="
      value: 0.02
      when: {target_level: [LS]}

- id: suspended-ceiling
  group: ceilings-floors
  title:
    - Suspended ceilings
    - سقف‌های کاذب
  requirement:
    - The grid and covering are restrained for the seismic force and can follow the relative movement of what they are attached to.
    - اسکلت و پوشش سقف کاذب برای نیروی زلزله مهار شده‌اند و جابه‌جایی نسبی تکیه‌گاه‌ها را تحمل می‌کنند.
  doubt:
    - The guideline gives no hanger, brace or edge-gap dimensions.
    - دستورالعمل برای آویز، مهاربند و درز لبه اندازه‌ای نداده است.

- id: no-glass-ceiling
  group: ceilings-floors
  title:
    - Glass ceilings
    - سقف کاذب شیشه‌ای
  requirement:
    - There is no glass suspended ceiling, or special safety measures have been taken for it.
    - سقف کاذب شیشه‌ای وجود ندارد، یا برای آن تدابیر ایمنی ویژه اجرا شده است.
  doubt:
    - The guideline does not define the special measures.
    - دستورالعمل تدابیر ویژه را تعریف نکرده است.

- id: raised-floor
  group: ceilings-floors
  when: {target_level: [IO]}
  title:
    - Raised access floors
    - کف‌های کاذب
  requirement:
    - For immediate occupancy, the raised floor is restrained for the seismic force. Life safety needs no check.
    - برای قابلیت استفاده بی‌وقفه، کف کاذب در برابر نیروی زلزله مهار شده است. برای ایمنی جانی کنترلی لازم نیست.

- id: parapet-unreinforced
  group: appendages
  title:
    - Unreinforced masonry parapets
    - جان‌پناه بنایی غیرمسلح
  requirement:
    - Height is at most 1.5 times thickness, or the parapet is braced for the seismic force.
    - ارتفاع جان‌پناه حداکثر ۱٫۵ برابر ضخامت آن است، یا جان‌پناه برای نیروی زلزله مهار شده است.
  limits:
    - quantity:
        - Height-to-thickness ratio of an unbraced parapet
        - نسبت ارتفاع به ضخامت جان‌پناه مهارنشده
      unit: ratio
      compare: "<="
      value: 1.5

- id: parapet-reinforced
  group: appendages
  title:
    - Reinforced masonry parapets
    - جان‌پناه بنایی مسلح
  requirement:
    - Height is at most 3.0 times thickness, or the parapet was designed for the seismic force.
    - ارتفاع جان‌پناه حداکثر ۳ برابر ضخامت آن است، یا جان‌پناه برای نیروی زلزله طراحی شده است.
  limits:
    - quantity:
        - Height-to-thickness ratio of a parapet without seismic design
        - نسبت ارتفاع به ضخامت جان‌پناه بدون طراحی لرزه‌ای
      unit: ratio
      compare: "<="
      value: 3.0

- id: canopy-masonry
  group: appendages
  title:
    - Stone or brick canopies
    - سایه‌بان سنگی یا آجری
  requirement:
    - The canopy is carried by a steel or reinforced-concrete structure, or was designed for the seismic force.
    - سایه‌بان روی سازه فولادی یا بتن مسلح قرار دارد، یا برای نیروی زلزله طراحی شده است.

- id: canopy-framed
  group: appendages
  title:
    - Framed canopies
    - سایه‌بان قاب‌دار
  requirement:
    - The canopy frame has a means of resisting lateral load.
    - قاب سایه‌بان در برابر بار جانبی مقاوم شده است.

- id: chimney
  group: appendages
  title:
    - Chimneys above the roof
    - دودکش روی بام
  requirement:
    - The part above the roof can carry the seismic force. Flues of thin galvanised sheet are exempt.
    - بخش بالاتر از بام دودکش نیروی زلزله را تحمل می‌کند. دودکش از ورق گالوانیزه نازک معاف است.

- id: stairs
  group: circulation
  title:
    - Stairways
    - راه‌پله‌ها
  requirement:
    - Stairs, with their handrails, doors, windows and fire-resisting parts, carry the seismic force. Parts joined to two floors or to the frame can take the movement between storeys.
    - پله همراه با دست‌انداز، در، پنجره و اجزای ضدحریق آن نیروی زلزله را تحمل می‌کند. بخش‌های متصل به دو کف یا به قاب، جابه‌جایی بین طبقات را می‌پذیرند.

- id: elevator-equipment
  group: circulation
  title:
    - Elevator machinery, car and counterweight
    - تجهیزات، کابین و وزنه تعادل آسانسور
  requirement:
    - Car, hoist, counterweight, cables, controllers and machine-room equipment are restrained for the seismic force.
    - کابین، بالابر، وزنه تعادل، کابل‌ها، تابلوهای فرمان و تجهیزات موتورخانه برای نیروی زلزله مهار شده‌اند.

- id: elevator-rails
  group: circulation
  title:
    - Elevator shaft and rails
    - چاه و ریل‌های آسانسور
  requirement:
    - The shaft and guide rails carry the seismic force and can take the movement between storeys.
    - چاه و ریل‌های راهنما نیروی زلزله و جابه‌جایی بین طبقات را تحمل می‌کنند.

- id: escalators-conveyors
  group: circulation
  when: {target_level: [IO]}
  title:
    - Escalators and conveyors
    - پله‌های برقی و نقاله‌ها
  requirement:
    - For immediate occupancy, they carry the seismic force and the relative movement of their supports. Life safety needs no check.
    - برای قابلیت استفاده بی‌وقفه، نیروی زلزله و جابه‌جایی نسبی تکیه‌گاه‌ها را تحمل می‌کنند. برای ایمنی جانی کنترلی لازم نیست.
  doubt:
    - The acceptance clauses name conveyors only; the section covers both.
    - بندهای معیار پذیرش فقط از نقاله نام برده‌اند، اما آن بخش هر دو را در بر می‌گیرد.

- id: mechanical-heavy
  group: mechanical
  title:
    - Heavy mechanical equipment
    - تجهیزات سنگین مکانیکی
  requirement:
    - Every unit over 180 kg has anchorage designed for the seismic force.
    - هر دستگاه سنگین‌تر از ۱۸۰ کیلوگرم مهاری دارد که برای نیروی زلزله طراحی شده است.
  limits:
    - quantity:
        - Weight of the heaviest unit without seismic anchorage
        - وزن سنگین‌ترین دستگاه بدون مهار لرزه‌ای
      unit: kg
      compare: "<="
      value: 180

- id: mechanical-free-standing
  group: mechanical
  title:
    - Free-standing mechanical equipment
    - تجهیزات مهارنشده مکانیکی
  requirement:
    - Every unanchored unit over 45 kg has a safety factor of at least 1.5 against overturning under the seismic force.
    - ضریب اطمینان واژگونی هر دستگاه مهارنشده سنگین‌تر از ۴۵ کیلوگرم زیر نیروی زلزله دست‌کم ۱٫۵ است.
  limits:
    - quantity:
        - Lowest overturning safety factor among unanchored units over 45 kg
        - کمترین ضریب اطمینان واژگونی در دستگاه‌های مهارنشده سنگین‌تر از ۴۵ کیلوگرم
      unit: ratio
      compare: ">="
      value: 1.5

- id: mechanical-mounted
  group: mechanical
  title:
    - Wall- or ceiling-mounted mechanical equipment
    - تجهیزات مکانیکی نصب‌شده در ارتفاع
  requirement:
    - Every unit over 10 kg fixed to a ceiling, wall or stand more than 1.20 m above the floor has fixings designed for the seismic force.
    - هر دستگاه سنگین‌تر از ۱۰ کیلوگرم که بالاتر از ۱٫۲۰ متر از کف به سقف، دیوار یا پایه بسته شده، اتصالی طراحی‌شده برای زلزله دارد.
  limits:
    - quantity:
        - Weight of the heaviest unit above 1.20 m without seismic fixings
        - وزن سنگین‌ترین دستگاه بدون اتصال لرزه‌ای در ارتفاع بیش از ۱٫۲۰ متر
      unit: kg
      compare: "<="
      value: 10

- id: cooling-tower
  group: mechanical
  title:
    - Cooling towers
    - برج‌های خنک‌کننده
  requirement:
    - Each tower, whatever its weight, is anchored for the seismic force.
    - هر برج خنک‌کننده، با هر وزنی، برای نیروی زلزله مهار شده است.

- id: boilers-furnaces
  group: mechanical
  title:
    - Boilers, furnaces and central plant
    - دیگ‌ها، کوره‌ها و دستگاه‌های مرکزی
  requirement:
    - Each unit, whatever its weight, is anchored for the seismic force.
    - هر دستگاه، با هر وزنی، برای نیروی زلزله مهار شده است.

- id: hvac-units
  group: mechanical
  title:
    - Air-conditioning units
    - دستگاه‌های تهویه مطبوع
  requirement:
    - Each unit is restrained for the seismic force, whether it is fixed, on vibration isolators or mounted in a duct run.
    - هر دستگاه، چه ثابت، چه روی لرزه‌گیر و چه در مسیر کانال، برای نیروی زلزله مهار شده است.

- id: liquid-tanks
  group: mechanical
  title:
    - Liquid tanks
    - مخازن مایعات
  requirement:
    - Tanks on legs, on a skirt or with a flat bottom, and their supports, carry the seismic force.
    - مخزن پایه‌دار، دامنه‌دار یا کف‌تخت و تکیه‌گاه آن نیروی زلزله را تحمل می‌کنند.

- id: water-heaters
  group: mechanical
  title:
    - Water heaters
    - آبگرمکن‌ها
  requirement:
    - The heater and its supports are restrained for the seismic force. Under 400 litres a prescriptive restraint is enough; larger heaters need a calculation.
    - آبگرمکن و تکیه‌گاه آن برای نیروی زلزله مهار شده‌اند. زیر ۴۰۰ لیتر مهار تجویزی کافی است و ظرفیت بیشتر محاسبه می‌خواهد.
  limits:
    - quantity:
        - Capacity of a heater restrained without calculation
        - ظرفیت آبگرمکنی که بدون محاسبه مهار شده است
      unit: L
      compare: "<"
      value: 400

- id: hazardous-piping
  group: pipes-ducts
  title:
    - Pipes with hazardous or flammable contents
    - لوله‌های مواد خطرناک یا آتش‌گیر
  requirement:
    - The pipes have supports and braces that carry the seismic force.
    - لوله‌ها تکیه‌گاه و مهاربندی دارند که نیروی زلزله را تحمل می‌کند.
  doubt:
    - The guideline gives no brace spacing or pipe-size exemption.
    - دستورالعمل فاصله مهاربندها یا معافیتی بر پایه قطر لوله تعیین نکرده است.

- id: pressure-piping
  group: pipes-ducts
  title:
    - Pressure pipes
    - لوله‌های تحت فشار
  requirement:
    - Pipes whose fluid has a vapour pressure of 1 atmosphere or more have supports and braces that carry the seismic force.
    - لوله‌هایی که فشار بخار سیال آن‌ها ۱ اتمسفر یا بیشتر است، تکیه‌گاه و مهاربند مقاوم در برابر زلزله دارند.
  doubt:
    - The guideline gives no brace spacing or pipe-size exemption.
    - دستورالعمل فاصله مهاربندها یا معافیتی بر پایه قطر لوله تعیین نکرده است.

- id: non-pressure-piping
  group: pipes-ducts
  when: {target_level: [IO]}
  title:
    - Non-pressure pipes
    - لوله‌های بدون فشار
  requirement:
    - For immediate occupancy, drain, vent and similar gravity or atmospheric-pressure pipes are supported and braced for the seismic force. Life safety needs no check.
    - برای قابلیت استفاده بی‌وقفه، لوله‌های فاضلاب، هواکش و دیگر لوله‌های ثقلی یا با فشار جو برای زلزله مهار شده‌اند. برای ایمنی جانی کنترلی لازم نیست.
  doubt:
    - The guideline gives no brace spacing or pipe-size exemption.
    - دستورالعمل فاصله مهاربندها یا معافیتی بر پایه قطر لوله تعیین نکرده است.

- id: pipe-crossings
  group: pipes-ducts
  title:
    - Pipes crossing storeys or seismic joints
    - عبور لوله از طبقات یا درز انقطاع
  requirement:
    - Where a pipe passes between storeys or across a seismic joint it can take the relative movement.
    - لوله در محل عبور از طبقات یا درز انقطاع، جابه‌جایی نسبی را تحمل می‌کند.

- id: equipment-connections
  group: pipes-ducts
  title:
    - Pipe and duct connections to equipment
    - اتصال لوله و کانال به تجهیزات
  requirement:
    - The piece joining a pipe or duct to a machine or tank can take both the seismic force and the movement between them.
    - قطعه رابط لوله یا کانال با دستگاه یا مخزن، هم نیروی زلزله و هم جابه‌جایی نسبی دو سر خود را تحمل می‌کند.

- id: duct-bracing
  group: pipes-ducts
  title:
    - Air ducts
    - کانال‌های هوا
  requirement:
    - Ducts have seismic braces. A duct with no hazardous contents is exempt if its section is under 0.55 m², or if it hangs on hangers of at most 30 cm attached in line with its centre of gravity.
    - کانال‌ها بست لرزه‌ای دارند. کانال بدون مواد خطرناک معاف است اگر مقطع آن کمتر از ۰٫۵۵ مترمربع باشد، یا با آویز حداکثر ۳۰ سانتی‌متری و هم‌راستا با مرکز ثقلش آویخته شده باشد.
  limits:
    - quantity:
        - Hanger length of an unbraced duct of 0.55 m² or more
        - طول آویز کانال مهارنشده با مقطع ۰٫۵۵ مترمربع یا بیشتر
      unit: cm
      compare: "<="
      value: 30
  doubt:
    - The guideline does not say whether one exemption condition or both are needed; one is taken as enough, as in ASCE 7.
    - دستورالعمل نگفته است که برای معافیت یک شرط کافی است یا هر دو لازم‌اند؛ مانند ASCE 7 یک شرط کافی دانسته شده است.

- id: hazardous-ducts
  group: pipes-ducts
  title:
    - Ducts with hazardous contents
    - کانال‌های حامل مواد خطرناک
  requirement:
    - These ducts have seismic braces whatever their size or hanger length.
    - این کانال‌ها با هر مقطع و هر طول آویز، بست لرزه‌ای دارند.

- id: duct-cable-crossings
  group: pipes-ducts
  title:
    - Ducts and cables crossing storeys or seismic joints
    - عبور کانال و کابل از طبقات یا درز انقطاع
  requirement:
    - Ducts, conduits and cables that pass between storeys or across a seismic joint can take the relative movement.
    - کانال، لوله برق و کابل در محل عبور از طبقات یا درز انقطاع، جابه‌جایی نسبی را تحمل می‌کنند.

- id: electrical-heavy
  group: electrical
  title:
    - Heavy electrical and communications equipment
    - تجهیزات سنگین برقی و مخابراتی
  requirement:
    - Every unit over 180 kg has anchorage designed for the seismic force.
    - هر دستگاه سنگین‌تر از ۱۸۰ کیلوگرم مهاری دارد که برای نیروی زلزله طراحی شده است.
  limits:
    - quantity:
        - Weight of the heaviest unit without seismic anchorage
        - وزن سنگین‌ترین دستگاه بدون مهار لرزه‌ای
      unit: kg
      compare: "<="
      value: 180

- id: electrical-free-standing
  group: electrical
  title:
    - Free-standing electrical and communications equipment
    - تجهیزات مهارنشده برقی و مخابراتی
  requirement:
    - Every unanchored unit over 45 kg has a safety factor of at least 1.5 against overturning under the seismic force.
    - ضریب اطمینان واژگونی هر دستگاه مهارنشده سنگین‌تر از ۴۵ کیلوگرم زیر نیروی زلزله دست‌کم ۱٫۵ است.
  limits:
    - quantity:
        - Lowest overturning safety factor among unanchored units over 45 kg
        - کمترین ضریب اطمینان واژگونی در دستگاه‌های مهارنشده سنگین‌تر از ۴۵ کیلوگرم
      unit: ratio
      compare: ">="
      value: 1.5

- id: electrical-mounted
  group: electrical
  title:
    - Wall- or ceiling-mounted electrical and communications equipment
    - تجهیزات برقی و مخابراتی نصب‌شده در ارتفاع
  requirement:
    - Every unit over 10 kg fixed to a ceiling, wall or stand more than 1.20 m above the floor has fixings designed for the seismic force.
    - هر دستگاه سنگین‌تر از ۱۰ کیلوگرم که بالاتر از ۱٫۲۰ متر از کف به سقف، دیوار یا پایه بسته شده، اتصالی طراحی‌شده برای زلزله دارد.
  limits:
    - quantity:
        - Weight of the heaviest unit above 1.20 m without seismic fixings
        - وزن سنگین‌ترین دستگاه بدون اتصال لرزه‌ای در ارتفاع بیش از ۱٫۲۰ متر
      unit: kg
      compare: "<="
      value: 10

- id: emergency-power-communications
  group: electrical
  title:
    - Emergency power and communications equipment
    - تجهیزات برق و مخابرات اضطراری
  requirement:
    - Equipment belonging to the emergency power or communications system is restrained for the seismic force, even when the goal is only life safety.
    - تجهیزات سامانه برق یا مخابرات اضطراری، حتی وقتی هدف فقط ایمنی جانی است، برای نیروی زلزله مهار شده‌اند.
  doubt:
    - This comes from notes 1 and 2 of the guideline's table 2; the rows they belong to were not available.
    - این مورد از یادداشت‌های ۱ و ۲ جدول ۲ دستورالعمل گرفته شده است؛ ردیف‌های مربوط به آن‌ها در دسترس نبود.

- id: cable-runs
  group: electrical
  title:
    - Cable runs and conduits
    - مسیرهای کابل و لوله‌های برق
  requirement:
    - Power and communications cables, conduits and their supports use a seismically qualified (prescriptive) support system.
    - کابل‌ها و مجاری برق و مخابرات و تکیه‌گاه آن‌ها با سیستم نگهدارنده تأییدشده برای زلزله (روش تجویزی) نصب شده‌اند.
  doubt:
    - The guideline gives no support dimensions.
    - دستورالعمل برای تکیه‌گاه‌ها اندازه‌ای نداده است.

- id: lights-fixed
  group: electrical
  title:
    - Recessed and surface lights
    - چراغ‌های توکار و روکار
  requirement:
    - The fixing to the ceiling or wall shows no looseness.
    - اتصال چراغ به سقف یا دیوار هیچ لقی ندارد.

- id: lights-pendant
  group: electrical
  title:
    - Pendant lights and chandeliers
    - چراغ‌های آویز و لوسترها
  requirement:
    - A fitting over 10 kg has its parts well joined and a ductile connection to the building. The fitting can swing without striking anything.
    - قطعات چراغ سنگین‌تر از ۱۰ کیلوگرم خوب به هم بسته شده‌اند و اتصال آن به ساختمان شکل‌پذیر است. چراغ هنگام تاب خوردن به چیزی نمی‌خورد.
  limits:
    - quantity:
        - Weight of the heaviest fitting without a ductile connection
        - وزن سنگین‌ترین چراغ بدون اتصال شکل‌پذیر
      unit: kg
      compare: "<="
      value: 10

- id: lighting-systems
  group: electrical
  title:
    - Lighting systems
    - سامانه‌های نورپردازی
  requirement:
    - Bracing and supports are of a seismically qualified (prescriptive) type.
    - مهاربندی و تکیه‌گاه‌ها از نوع تأییدشده برای زلزله (روش تجویزی) هستند.

- id: racks-medical
  group: contents
  title:
    - Medicine and laboratory shelving
    - قفسه‌های دارو و لوازم پزشکی و آزمایشگاهی
  requirement:
    - Shelving for medicines and for medical or laboratory supplies is restrained for the seismic force.
    - قفسه‌های دارو و مواد و وسایل پزشکی و آزمایشگاهی برای نیروی زلزله مهار شده‌اند.

- id: racks-computer
  group: contents
  title:
    - Computer and communications racks
    - رک‌های رایانه و مخابرات
  requirement:
    - The racks are restrained for the seismic force, by calculation or by a qualified product.
    - رک‌ها بر پایه محاسبه یا با محصول تأییدشده، برای نیروی زلزله مهار شده‌اند.

- id: racks-other
  group: contents
  title:
    - Bookcases and storage shelving
    - قفسه‌های کتاب و انبار
  requirement:
    - The shelving is restrained for the seismic force. Shelving in rooms that people rarely enter is exempt.
    - قفسه‌ها برای نیروی زلزله مهار شده‌اند. قفسه فضاهایی که به‌ندرت کسی در آن‌هاست معاف است.
  doubt:
    - The exemption is note 4 of the guideline's table 2; its row and performance level were not available.
    - این معافیت یادداشت ۴ جدول ۲ دستورالعمل است؛ ردیف و سطح عملکرد مربوط به آن در دسترس نبود.

- id: tall-equipment
  group: contents
  title:
    - Tall equipment
    - تجهیزات بلند
  requirement:
    - Equipment 180 cm tall or more has been checked and restrained for the seismic force.
    - تجهیزات با ارتفاع ۱۸۰ سانتی‌متر و بیشتر برای نیروی زلزله کنترل و مهار شده‌اند.
  limits:
    - quantity:
        - Height of the tallest unrestrained unit
        - ارتفاع بلندترین دستگاه مهارنشده
      unit: cm
      compare: "<"
      value: 180
  doubt:
    - This comes from note 1 of the guideline's table 2, which also lists weight over 10 kg; the rows it belongs to were not available.
    - این مورد از یادداشت ۱ جدول ۲ دستورالعمل گرفته شده که وزن بیش از ۱۰ کیلوگرم را هم آورده است؛ ردیف‌های مربوط به آن در دسترس نبود.

- id: mobile-stands
  group: contents
  title:
    - Mobile equipment stands
    - پایه‌های متحرک تجهیزات
  requirement:
    - At its station, each three- or four-legged mobile stand is tied to the wall or the patient bed by 2 rods that are not parallel.
    - هر سه‌پایه یا چهارپایه متحرک در محل استقرارش با ۲ میله ناموازی به دیوار یا تخت بیمار بسته شده است.
  limits:
    - quantity:
        - Non-parallel rods per stand
        - تعداد میله‌های ناموازی هر پایه
      unit: count
      compare: ">="
      value: 2

- id: equipment-qualification
  group: general
  title:
    - Seismic qualification of essential equipment
    - تأییدیه لرزه‌ای تجهیزات حیاتی
  requirement:
    - Equipment that must work after the earthquake, or that holds hazardous material, has a shake-table certificate (such as ICC-ES AC156) or a record of good earthquake performance.
    - دستگاهی که باید پس از زلزله کار کند یا ماده خطرناک دارد، گواهی آزمایش میز لرزه (مانند ICC-ES AC156) یا سابقه عملکرد موفق در زلزله دارد.

- id: no-consequential-damage
  group: general
  title:
    - No damage from one component to another
    - آسیب نزدن اجزا به یکدیگر
  requirement:
    - No component is placed or connected so that its failure would damage another.
    - هیچ جزئی طوری نصب یا متصل نشده که خرابی آن به جزء دیگری آسیب بزند.

- id: isolation-plane-crossings
  group: general
  title:
    - Components crossing a base-isolation plane
    - اجزای گذرنده از تراز جداساز لرزه‌ای
  requirement:
    - In a base-isolated building, whatever crosses the isolation plane can take the full horizontal and vertical travel of the isolators and does not hold the building back.
    - در ساختمان جداسازی‌شده، هر جزئی که از تراز جداساز می‌گذرد بیشترین حرکت افقی و قائم جداساز را تحمل می‌کند و جلوی حرکت ساختمان را نمی‌گیرد.

- id: two-water-sources
  group: lessons
  title:
    - Second water source
    - منبع دوم آب
  requirement:
    - The hospital has 2 water sources, for instance the mains and an elevated tank or a pumped underground tank.
    - بیمارستان ۲ منبع آب دارد؛ برای نمونه شبکه شهری و مخزن هوایی یا مخزن زیرزمینی با پمپ.
  force: recommended
  limits:
    - quantity:
        - Number of water sources
        - تعداد منابع آب
      unit: count
      compare: ">="
      value: 2
  doubt:
    - "Advisory: a lesson from the 2010 Chile earthquake, not a clause of the guideline."
    - "توصیه‌ای است: درسی از زلزله ۲۰۱۰ شیلی، نه بندی از دستورالعمل."

- id: self-sufficiency-72h
  group: lessons
  title:
    - Water, power and sewage for 72 hours
    - آب، برق و فاضلاب برای ۷۲ ساعت
  requirement:
    - The hospital can supply its own water and power, generator fuel included, and collect its sewage for 72 hours.
    - بیمارستان تا ۷۲ ساعت آب و برق خود (با سوخت ژنراتور) را تأمین و فاضلابش را جمع‌آوری می‌کند.
  force: recommended
  limits:
    - quantity:
        - Duration of the water reserve
        - مدت کفایت ذخیره آب
      unit: h
      compare: ">="
      value: 72
    - quantity:
        - Duration of emergency power on stored fuel
        - مدت تأمین برق اضطراری با سوخت ذخیره
      unit: h
      compare: ">="
      value: 72
    - quantity:
        - Duration of sewage collection
        - مدت جمع‌آوری فاضلاب
      unit: h
      compare: ">="
      value: 72
  doubt:
    - "Advisory: a California rule reported alongside the guideline, not one of its clauses."
    - "توصیه‌ای است: ضابطه‌ای از کالیفرنیا که در کنار دستورالعمل نقل شده است، نه بندی از آن."

- id: medical-gas-fire-alarm
  group: lessons
  title:
    - Medical gas and fire alarm systems
    - سامانه‌های گاز طبی و اعلام حریق
  requirement:
    - The medical gas and fire alarm systems are properly anchored.
    - سامانه‌های گاز طبی و اعلام حریق مهار مناسب دارند.
  force: recommended
  doubt:
    - "Advisory: a California rule reported alongside the guideline, not one of its clauses."
    - "توصیه‌ای است: ضابطه‌ای از کالیفرنیا که در کنار دستورالعمل نقل شده است، نه بندی از آن."

- id: communications-backup-power
  group: lessons
  title:
    - Backup power for communications
    - برق پشتیبان ارتباطات
  requirement:
    - The communications system has emergency power.
    - سامانه ارتباطی برق اضطراری دارد.
  force: recommended
  doubt:
    - "Advisory: a lesson from the 2010 Chile earthquake, not a clause of the guideline. It is inferred from a reported failure."
    - "توصیه‌ای است: درسی از زلزله ۲۰۱۰ شیلی، نه بندی از دستورالعمل. از یک خرابی گزارش‌شده نتیجه گرفته شده است."

- id: televisions-lab-equipment
  group: lessons
  title:
    - Televisions, incubators and laboratory equipment
    - تلویزیون‌ها، انکوباتورها و وسایل آزمایشگاه
  requirement:
    - Televisions, incubators, computers and laboratory equipment are secured against falling.
    - تلویزیون‌ها، انکوباتورها، رایانه‌ها و وسایل آزمایشگاه در برابر افتادن مهار شده‌اند.
  force: recommended
  doubt:
    - "Advisory: a lesson from the 2010 Chile earthquake, not a clause of the guideline. It is inferred from reported failures."
    - "توصیه‌ای است: درسی از زلزله ۲۰۱۰ شیلی، نه بندی از دستورالعمل. از خرابی‌های گزارش‌شده نتیجه گرفته شده است."
