# Catalogue of non-structural component types for the seismic force calculation.
# clause: the component's clause in the hospital guideline.
# behaviour: what it is sensitive to: acceleration | deformation | both | acceleration-both-if-crossing (a storey or
#   a seismic joint).
# life_safety_check: required | none | table (set by a table that was not available: treat as required).
#   At immediate occupancy every component is checked.
# prescriptive: what the clause says of the prescriptive method: allowed | required | not-stated.
# ap, rp: suggested amplification and response modification factors.
# confidence: marks restored factors, which are stand-ins from ASCE 7-10 tables 13.5-1 and 13.6-1: high = the
#   component has its own row there, medium = nearest row, low = a judgement. Absent = printed in a worked example.
# drift_limit: largest drift ratio at immediate occupancy (IO) and life safety (LS); absent or null = none given.
# standard_2800: ap and Rpu (as rp) for the Standard 2800 alternative.
# items: related ids in hospital.checklist.yaml.

masonry-infill:
  label:
    - Masonry infill or partition
    - میان‌قاب یا تیغه بنایی
  group: architectural
  clause: "9-1"
  behaviour: both
  life_safety_check: required
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  items: [infill-separation, masonry-wall-out-of-plane, masonry-wall-openings, no-short-column]
  note:
    - ASCE 7-10 gives Rp = 1.5 for unreinforced masonry, so 2.5 is the less cautious value for a plain wall.
    - در ASCE 7-10 مقدار Rp برای بنایی غیرمسلح ۱٫۵ است؛ پس ۲٫۵ برای دیوار غیرمسلح مقدار کم‌احتیاط‌تری است.

light-partition:
  label:
    - Light partition
    - تیغه سبک
  group: architectural
  clause: "9-1"
  behaviour: both
  life_safety_check: required
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: high
  drift_limit: {IO: 0.01, LS: 0.015}
  items: [light-partitions]

adhered-veneer:
  label:
    - Adhered exterior veneer
    - نمای چسبانده‌شده
  group: architectural
  clause: "9-2-1"
  behaviour: deformation
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 1.5
  confidence: medium
  drift_limit: {IO: 0.01, LS: 0.02}
  items: [adhered-veneer]

anchored-veneer:
  label:
    - Anchored exterior veneer
    - نمای دوخته‌شده
  group: architectural
  clause: "9-2-2"
  behaviour: both
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: medium
  drift_limit: {IO: 0.01, LS: 0.02}
  items: [anchored-veneer]
  note:
    - Check veneer that is 120 cm or more above the adjacent floor.
    - نمایی را کنترل کنید که در ارتفاع ۱۲۰ سانتی‌متر یا بیشتر از کف مجاور است.

glass-block:
  label:
    - Glass-block wall
    - دیوار آجر شیشه‌ای
  group: architectural
  clause: "9-2-3"
  behaviour: both
  life_safety_check: required
  prescriptive: allowed
  ap: 1.0
  rp: 1.5
  confidence: low
  drift_limit: {IO: 0.01, LS: 0.02}
  items: [glass-block-wall, glass-block-size]
  note:
    - The prescriptive method is allowed only for panels under 13.5 m² and at most 4.5 m a side.
    - روش تجویزی فقط برای دیوار کوچک‌تر از ۱۳٫۵ مترمربع با ضلع حداکثر ۴٫۵ متر مجاز است.

prefabricated-panel:
  label:
    - Prefabricated facade panel
    - پانل پیش‌ساخته نما
  group: architectural
  clause: "9-2-4"
  behaviour: both
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: high
  drift_limit: {IO: 0.01, LS: 0.02}
  items: [prefabricated-panels]
  note:
    - For the fasteners of the connections, ASCE 7-10 gives ap = 1.25 and Rp = 1.0.
    - برای پیچ‌ها و بست‌های اتصال، در ASCE 7-10 مقدار ap برابر ۱٫۲۵ و Rp برابر ۱ است.

glazed-facade:
  label:
    - Glazed facade
    - نمای شیشه‌ای
  group: architectural
  clause: "9-2-5"
  behaviour: both
  life_safety_check: required
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: medium
  items: [glazing-frame, glazing-clearance]

interior-stone:
  label:
    - Interior stone facing
    - سنگ‌کاری داخلی
  group: architectural
  clause: "9-4"
  behaviour: deformation
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 1.5
  confidence: medium
  drift_limit: {IO: 0.01, LS: 0.02}
  items: [interior-stone]
  note:
    - Check the parts more than 120 cm above the floor.
    - بخش‌های بالاتر از ۱۲۰ سانتی‌متر از کف را کنترل کنید.

interior-wood:
  label:
    - Interior wood panelling
    - پوشش چوبی داخلی
  group: architectural
  clause: "9-5"
  behaviour: deformation
  life_safety_check: none
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: medium
  drift_limit: {IO: 0.01, LS: null}
  items: [interior-wood]
  note:
    - Check the parts more than 120 cm above the floor.
    - بخش‌های بالاتر از ۱۲۰ سانتی‌متر از کف را کنترل کنید.

interior-mirror:
  label:
    - Mirror facing
    - آینه‌کاری
  group: architectural
  clause: "9-6"
  behaviour: deformation
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 1.5
  confidence: medium
  drift_limit: {IO: 0.01, LS: 0.02}
  items: [interior-mirror]
  note:
    - Check the parts more than 120 cm above the floor.
    - بخش‌های بالاتر از ۱۲۰ سانتی‌متر از کف را کنترل کنید.

ceiling-plaster:
  label:
    - Lath-and-plaster ceiling
    - سقف کاذب رابیتس و گچ
  group: architectural
  clause: "9-8"
  behaviour: both
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [suspended-ceiling]

ceiling-light-panel:
  label:
    - Light-panel ceiling
    - سقف کاذب با پانل سبک
  group: architectural
  clause: "9-8"
  behaviour: both
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [suspended-ceiling, no-glass-ceiling]
  note:
    - The guideline asks for a life-safety check when panels exceed 10 kg/m² or the retrofit objective is special; that rule probably refers to this type of ceiling.
    - دستورالعمل برای پانل سنگین‌تر از ۱۰ کیلوگرم بر مترمربع یا هدف بهسازی ویژه، کنترل ایمنی جانی می‌خواهد؛ این ضابطه احتمالاً مربوط به همین نوع سقف است.

ceiling-heavy-panel:
  label:
    - Heavy-panel ceiling
    - سقف کاذب با پانل سنگین
  group: architectural
  clause: "9-8"
  behaviour: both
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [suspended-ceiling, no-glass-ceiling]

parapet:
  label:
    - Parapet or cantilever wall
    - جان‌پناه یا دیوار طره‌ای
  group: architectural
  clause: "9-9"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 2.5
  rp: 2.5
  confidence: high
  items: [parapet-unreinforced, parapet-reinforced]
  note:
    - If it is braced above its centre of mass, ASCE 7-10 gives ap = 1.0.
    - اگر بالاتر از مرکز جرم مهار شده باشد، در ASCE 7-10 مقدار ap برابر ۱ است.

canopy:
  label:
    - Canopy
    - سایه‌بان
  group: architectural
  clause: "9-9"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 2.5
  rp: 2.5
  confidence: medium
  items: [canopy-masonry, canopy-framed]

chimney:
  label:
    - Chimney above the roof
    - دودکش روی بام
  group: architectural
  clause: "9-10"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 2.5
  rp: 2.5
  confidence: high
  items: [chimney]
  note:
    - Flues of thin galvanised sheet are exempt. If the chimney is braced above its centre of mass, ASCE 7-10 gives ap = 1.0.
    - دودکش از ورق گالوانیزه نازک معاف است. اگر دودکش بالاتر از مرکز جرم مهار شده باشد، در ASCE 7-10 مقدار ap برابر ۱ است.

stairs:
  label:
    - Stairway
    - راه‌پله
  group: architectural
  clause: "9-11"
  behaviour: both
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [stairs]
  note:
    - Parts joined to two floors or to the frame are sensitive to deformation, the rest to acceleration.
    - بخش‌های متصل به دو کف یا به قاب، حساس به تغییرشکل و بقیه حساس به شتاب‌اند.

chiller:
  label:
    - Chiller, rigidly mounted
    - چیلر با تکیه‌گاه ثابت
  group: mechanical
  clause: "10-1"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  items: [mechanical-heavy, mechanical-free-standing, mechanical-mounted, equipment-connections]

boiler-furnace:
  label:
    - Boiler or furnace
    - دیگ یا کوره
  group: mechanical
  clause: "10-1"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [boilers-furnaces, equipment-connections]

cooling-tower:
  label:
    - Cooling tower
    - برج خنک‌کننده
  group: mechanical
  clause: "10-1"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 2.5
  rp: 3.0
  confidence: high
  items: [cooling-tower, equipment-connections]

hvac-isolated:
  label:
    - Air-conditioning unit on vibration isolators
    - دستگاه تهویه با لرزه‌گیر
  group: mechanical
  clause: "10-1"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 2.5
  rp: 2.0
  confidence: high
  items: [hvac-units, equipment-connections]
  note:
    - The suggested factors are for spring isolators; on neoprene, ASCE 7-10 gives Rp = 2.5.
    - ضرایب پیشنهادی برای لرزه‌گیر فنری است؛ برای لرزه‌گیر نئوپرنی، در ASCE 7-10 مقدار Rp برابر ۲٫۵ است.

hvac-fixed:
  label:
    - Air-conditioning unit without isolators
    - دستگاه تهویه بدون لرزه‌گیر
  group: mechanical
  clause: "10-1"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 2.5
  rp: 6.0
  confidence: high
  items: [hvac-units, equipment-connections]

hvac-in-line:
  label:
    - Air-conditioning unit in a duct run
    - دستگاه تهویه در مسیر کانال
  group: mechanical
  clause: "10-1"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 2.5
  rp: 6.0
  confidence: medium
  items: [hvac-units]

mechanical-other:
  label:
    - Other heating or cooling equipment
    - سایر تجهیزات گرمایش و سرمایش
  group: mechanical
  clause: "10-1"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 1.5
  confidence: high
  items: [mechanical-heavy, mechanical-free-standing, mechanical-mounted]

tank-on-legs:
  label:
    - Tank on legs or a skirt
    - مخزن پایه‌دار یا دامنه‌دار
  group: mechanical
  clause: "10-2"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 2.5
  rp: 2.5
  confidence: medium
  items: [liquid-tanks, equipment-connections]

tank-flat-bottom:
  label:
    - Flat-bottom tank
    - مخزن کف‌تخت
  group: mechanical
  clause: "10-2"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [liquid-tanks, equipment-connections]

water-heater:
  label:
    - Water heater
    - آبگرمکن
  group: mechanical
  clause: "10-2"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: allowed
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [water-heaters]
  note:
    - The prescriptive method is allowed only under 400 litres.
    - روش تجویزی فقط برای ظرفیت کمتر از ۴۰۰ لیتر مجاز است.

pipe-hazardous:
  label:
    - Pipe with hazardous contents
    - لوله مواد خطرناک
  group: mechanical
  clause: "10-3-1"
  behaviour: acceleration-both-if-crossing
  life_safety_check: required
  prescriptive: allowed
  ap: 2.5
  rp: 3.0
  confidence: low
  items: [hazardous-piping, pipe-crossings]
  note:
    - "ASCE 7-10 sorts pipes by material and joint, not by contents: Rp is 3.0 for brittle, 4.5 for threaded and 9.0 for welded pipe."
    - "در ASCE 7-10 لوله‌ها بر پایه جنس و نوع اتصال دسته‌بندی می‌شوند، نه محتوا: Rp برای لوله ترد ۳، رزوه‌ای ۴٫۵ و جوشی ۹ است."

pipe-pressure:
  label:
    - Pressure pipe
    - لوله تحت فشار
  group: mechanical
  clause: "10-3-2"
  behaviour: acceleration-both-if-crossing
  life_safety_check: table
  prescriptive: allowed
  ap: 2.5
  rp: 4.5
  confidence: medium
  items: [pressure-piping, pipe-crossings]
  note:
    - "ASCE 7-10 sorts pipes by material and joint, not by contents: Rp is 3.0 for brittle, 4.5 for threaded and 9.0 for welded pipe. Choose this type for fire-suppression piping too, which has no class of its own."
    - "در ASCE 7-10 لوله‌ها بر پایه جنس و نوع اتصال دسته‌بندی می‌شوند، نه محتوا: Rp برای لوله ترد ۳، رزوه‌ای ۴٫۵ و جوشی ۹ است. برای لوله‌های آتش‌نشانی هم که دسته جداگانه ندارند، همین نوع را انتخاب کنید."

pipe-non-pressure:
  label:
    - Non-pressure pipe
    - لوله بدون فشار
  group: mechanical
  clause: "10-3-3"
  behaviour: acceleration-both-if-crossing
  life_safety_check: none
  prescriptive: allowed
  ap: 2.5
  rp: 3.0
  confidence: medium
  items: [non-pressure-piping, pipe-crossings]
  note:
    - "ASCE 7-10 sorts pipes by material and joint, not by contents: Rp is 3.0 for brittle, 4.5 for threaded and 9.0 for welded pipe."
    - "در ASCE 7-10 لوله‌ها بر پایه جنس و نوع اتصال دسته‌بندی می‌شوند، نه محتوا: Rp برای لوله ترد ۳، رزوه‌ای ۴٫۵ و جوشی ۹ است."

duct:
  label:
    - Air duct
    - کانال هوا
  group: mechanical
  clause: "10-4"
  behaviour: acceleration-both-if-crossing
  life_safety_check: required
  prescriptive: required
  ap: 2.5
  rp: 6.0
  confidence: high
  items: [duct-bracing, hazardous-ducts, duct-cable-crossings]

electrical-cabinet:
  label:
    - Switchboard or control panel
    - تابلوی برق یا کنترل
  group: electrical
  clause: "10-5"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: allowed
  ap: 2.5
  rp: 6.0
  confidence: high
  items: [electrical-heavy, electrical-free-standing, electrical-mounted, emergency-power-communications]

electrical-equipment:
  label:
    - Battery, generator or communications equipment
    - باتری، ژنراتور یا تجهیزات مخابراتی
  group: electrical
  clause: "10-5"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: allowed
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [electrical-heavy, electrical-free-standing, electrical-mounted, emergency-power-communications]

cable-run:
  label:
    - Cable run or conduit
    - مسیر کابل یا لوله برق
  group: electrical
  clause: "10-6"
  behaviour: acceleration-both-if-crossing
  life_safety_check: required
  prescriptive: required
  ap: 2.5
  rp: 6.0
  confidence: high
  items: [cable-runs, duct-cable-crossings]

light-fixed:
  label:
    - Recessed or surface light
    - چراغ توکار یا روکار
  group: electrical
  clause: "10-7"
  behaviour: acceleration
  life_safety_check: required
  prescriptive: not-stated
  ap: 1.0
  rp: 1.5
  confidence: high
  items: [lights-fixed]
  note:
    - These lights are accepted by inspection. The guideline gives lights no behaviour class; they are taken as sensitive to acceleration.
    - این چراغ‌ها با بازدید پذیرفته می‌شوند. دستورالعمل نوع رفتار چراغ‌ها را تعیین نکرده است؛ حساس به شتاب فرض شده‌اند.

light-pendant:
  label:
    - Pendant light or chandelier
    - چراغ آویز یا لوستر
  group: electrical
  clause: "10-7"
  behaviour: acceleration
  life_safety_check: required
  prescriptive: not-stated
  ap: 1.0
  rp: 1.5
  confidence: high
  items: [lights-pendant]
  note:
    - These lights are accepted by inspection. The guideline gives lights no behaviour class; they are taken as sensitive to acceleration.
    - این چراغ‌ها با بازدید پذیرفته می‌شوند. دستورالعمل نوع رفتار چراغ‌ها را تعیین نکرده است؛ حساس به شتاب فرض شده‌اند.

lighting-system:
  label:
    - Lighting system
    - سامانه نورپردازی
  group: electrical
  clause: "10-7"
  behaviour: acceleration
  life_safety_check: required
  prescriptive: required
  ap: 1.0
  rp: 1.5
  confidence: high
  items: [lighting-systems]
  note:
    - The guideline gives lights no behaviour class; they are taken as sensitive to acceleration.
    - دستورالعمل نوع رفتار چراغ‌ها را تعیین نکرده است؛ حساس به شتاب فرض شده‌اند.

rack-medical:
  label:
    - Medicine or laboratory shelving
    - قفسه دارو و لوازم پزشکی
  group: contents
  clause: "10-8"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: medium
  items: [racks-medical]

rack-computer:
  label:
    - Computer or communications rack
    - رک رایانه یا مخابرات
  group: contents
  clause: "10-8"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: allowed
  ap: 2.5
  rp: 6.0
  confidence: medium
  items: [racks-computer]

bookcase:
  label:
    - Bookcase
    - قفسه کتاب
  group: contents
  clause: "10-8"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [racks-other]

rack-other:
  label:
    - Other shelving
    - سایر قفسه‌ها
  group: contents
  clause: "10-8"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: not-stated
  ap: 1.0
  rp: 2.5
  confidence: medium
  items: [racks-other]

raised-floor:
  label:
    - Raised access floor
    - کف کاذب
  group: contents
  clause: "10-9"
  behaviour: both
  life_safety_check: none
  prescriptive: allowed
  ap: 1.0
  rp: 1.5
  confidence: high
  items: [raised-floor]

elevator-equipment:
  label:
    - Elevator car, counterweight and machinery
    - کابین، وزنه تعادل و تجهیزات آسانسور
  group: transport
  clause: "10-10"
  behaviour: acceleration
  life_safety_check: table
  prescriptive: allowed
  ap: 1.0
  rp: 3.0
  standard_2800: {ap: 1.0, rp: 2.5}
  items: [elevator-equipment]
  note:
    - The suggested factors are those a lift design report quotes from Publication 360. For comparison, ASCE 7-10 gives ap = 1.0 and Rp = 2.5.
    - ضرایب پیشنهادی همان‌هایی است که یک گزارش طراحی آسانسور از نشریه ۳۶۰ نقل کرده است. برای مقایسه، در ASCE 7-10 مقدار ap برابر ۱ و Rp برابر ۲٫۵ است.

elevator-rails:
  label:
    - Elevator shaft and rails
    - چاه و ریل آسانسور
  group: transport
  clause: "10-10"
  behaviour: both
  life_safety_check: table
  prescriptive: allowed
  ap: 1.0
  rp: 3.0
  standard_2800: {ap: 1.0, rp: 2.5}
  items: [elevator-rails]
  note:
    - The suggested factors are those a lift design report quotes from Publication 360. For comparison, ASCE 7-10 gives ap = 1.0 and Rp = 2.5.
    - ضرایب پیشنهادی همان‌هایی است که یک گزارش طراحی آسانسور از نشریه ۳۶۰ نقل کرده است. برای مقایسه، در ASCE 7-10 مقدار ap برابر ۱ و Rp برابر ۲٫۵ است.

escalator:
  label:
    - Escalator
    - پله برقی
  group: transport
  clause: "10-11"
  behaviour: both
  life_safety_check: none
  prescriptive: allowed
  ap: 1.0
  rp: 2.5
  confidence: high
  items: [escalators-conveyors]

conveyor:
  label:
    - Conveyor
    - نقاله
  group: transport
  clause: "10-11"
  behaviour: both
  life_safety_check: none
  prescriptive: allowed
  ap: 2.5
  rp: 3.0
  confidence: medium
  items: [escalators-conveyors]
