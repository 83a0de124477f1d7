# The words for the codes in a result, as [English, Persian].

outcome:
  scored: [Scored, دارای امتیاز]
  consultant_decision: [Consultant's decision, با نظر مشاور]
  out_of_scope: [Out of scope, خارج از دامنه]
  incomplete: [Incomplete, ناقص]
  exempt: [Exempt, معاف]
  not_surveyed: [Not surveyed, بازدیدنشده]

band:
  very_high: [Very high, بسیار زیاد]
  high: [High, زیاد]
  moderate: [Moderate, متوسط]
  low: [Low, کم]

next_step:
  consider_replacement: [Consider replacement, بررسی جایگزینی]
  basic_then_detailed: ["Basic checklists, then detailed study", برگه‌های اولیه، سپس ارزیابی تفصیلی]
  basic_or_supplementary: [Basic or supplementary checklists, برگه‌های اولیه یا تکمیلی]
  not_a_priority: [Not a priority, خارج از اولویت]

next_step_detail:
  consider_replacement:
    - >-
      No checklists. Weigh a change of use, or demolition and rebuilding. Detailed study needs a technical
      and economic case.
    - >-
      برگه‌های کیفی لازم نیست. تغییر کاربری یا تخریب و نوسازی بررسی شود. ارزیابی تفصیلی توجیه فنی و
      اقتصادی می‌خواهد.
  basic_then_detailed:
    - Fill the basic checklists, then go on to detailed study under Publication 360.
    - برگه‌های اولیه پر شود و سپس ارزیابی تفصیلی بر پایهٔ نشریهٔ ۳۶۰ انجام گیرد.
  basic_or_supplementary:
    - >-
      Fill the basic checklists, then go on to detailed study. With drawings, no major deficiency, the
      consultant's proposal and the client's approval, the supplementary sheets may drop it from priority.
    - >-
      برگه‌های اولیه و سپس ارزیابی تفصیلی. اگر نقشه‌ها موجود باشد و نقص عمده‌ای دیده نشود، با پیشنهاد
      مشاور و تأیید کارفرما برگه‌های تکمیلی می‌تواند ساختمان را از اولویت خارج کند.
  not_a_priority:
    - No checklists are needed. The building drops from priority.
    - برگه‌های کیفی لازم نیست و ساختمان از اولویت خارج می‌شود.

reason:
  no_access: [No access. Visit again., دسترسی نبود. دوباره بازدید شود.]
  not_found: [Not found. Check the address., پیدا نشد. نشانی بررسی شود.]
  demolished: [The building was demolished., ساختمان تخریب شده است.]
  not_visited: [Awaiting a visit., در انتظار بازدید.]
  earthquake_damaged: [Needs a post-earthquake inspection., بازرسی پس از زلزله لازم دارد.]
  masonry: ["Assess it under Publication 376, chapter 3.", با فصل ۳ نشریهٔ ۳۷۶ ارزیابی شود.]
  very_vulnerable: [Such buildings are usually very vulnerable., این ساختمان‌ها معمولاً بسیار آسیب‌پذیرند.]
  other_system: [Publication 364 does not cover this system., نشریهٔ ۳۶۴ این سیستم را پوشش نمی‌دهد.]
  no_lateral_system:
    - The consultant decides whether study goes on.
    - ادامهٔ مطالعات با تصمیم مشاور است.
  latest_code:
    - Built to the latest Standard 2800, with its use unchanged.
    - با آخرین ویرایش استاندارد ۲۸۰۰ ساخته شده و کاربری آن تغییر نکرده است.

term:
  base: [Base score, امتیاز پایه]
  mid_rise: [4 to 7 storeys, ۴ تا ۷ طبقه]
  high_rise: [More than 7 storeys, بیش از ۷ طبقه]
  vertical: [Vertical irregularity, نامنظمی در ارتفاع]
  plan: [Plan irregularity, نامنظمی در پلان]
  code_none: [Not to Standard 2800, عدم رعایت استاندارد ۲۸۰۰]
  code_first: ["Standard 2800, 1st edition", ویرایش اول ۲۸۰۰]
  code_second_or_later: ["Standard 2800, 2nd edition or later", ویرایش دوم ۲۸۰۰ یا بالاتر]
  soil_II: [Soil II, خاک تیپ II]
  soil_III: [Soil III, خاک تیپ III]
  soil_IV: [Soil IV, خاک تیپ IV]
  unsupervised: [No consultant or supervisor, نبود مشاور و ناظر]

note:
  soil_assumed:
    - The soil is unknown, so a cautious type is assumed from the storeys and height.
    - خاک نامعلوم است؛ تیپ آن محافظه‌کارانه از روی طبقات و ارتفاع فرض شده است.
  edition_overrides_years:
    - The stated edition of Standard 2800 overrides the one that the years give.
    - ویرایش اعلام‌شدهٔ ۲۸۰۰ جای ویرایش برآمده از سال‌ها را گرفته است.
  lower_hazard_zone:
    - The table is for the high and very high hazard zones. Here it errs on the safe side.
    - جدول برای پهنه‌های خطر زیاد و بسیار زیاد است و در این پهنه در جهت اطمینان است.

# The parts of a screening that are not plain fields.
part:
  sketch_plan: [Plan sketch, کروکی پلان]
  sketch_elevation: [Elevation sketch, کروکی نما]
  photo: [Photo, عکس]
  markup: [Marks on a photo, علامت‌گذاری عکس]
  status: [Status, وضعیت]
  answer: [Answer, پاسخ]
  note: [Note, یادداشت]
  probe: [Needs a probe or test, نیاز به سونداژ یا آزمایش]
  major: [Major deficiency, نقص عمده]
  include: [Brought back, بازگردانده‌شده]
  override: [Why it differs from the calculation, دلیل اختلاف با محاسبه]
  input: [Calculation input, ورودی محاسبه]
  companion: [Companion assessment, ارزیابی همراه]
  component: [Registered component, جزء ثبت‌شده]

force:
  mandatory: [Mandatory, الزامی]
  recommended: [Recommended, توصیه‌شده]

fold:
  stability: ["Overturning, sliding and bolts", واژگونی، لغزش و پیچ‌ها]
  movement: [Drift, تغییرمکان نسبی]
  wall: [The wall out of its plane, دیوار در خارج از صفحه]
  glazing: [Glazing, شیشه]
  period: [Period, زمان تناوب]
  factors: [Your own factors, ضرایب دلخواه]
  override: [Set the group yourself, تعیین دستی گروه]

stage:
  visual: [Visual, چشمی]
  checklists: [Checklists under way, برگه‌ها در جریان]
  concluded: [Concluded, جمع‌بندی‌شده]

# Of a checklist item, or of a calculation.
state:
  compliant: [Compliant, مطابق]
  non_compliant: [Non-compliant, نامطابق]
  not_applicable: [Not applicable, مصداق ندارد]
  open: [Unanswered, بی‌پاسخ]
  stale: [Needs another look, نیاز به بازبینی]
  aside: [Set aside, کنار گذاشته]
  not_computable: [Not computable, قابل محاسبه نیست]
  incomplete: [No result yet, هنوز نتیجه ندارد]

# Why an item is set aside, by the answer that rules it out.
aside:
  performance_level: [It is for immediate occupancy only., فقط برای استفادهٔ بی‌وقفه است.]
  diaphragm: [It is for the other kind of diaphragm., برای نوع دیگر دیافراگم است.]
  storeys: [It is for taller buildings., برای ساختمان‌های بلندتر است.]
  hazard_zone: [It is for other hazard zones., برای پهنه‌های خطر دیگر است.]
  target_level: [It is for immediate occupancy only., فقط برای استفادهٔ بی‌وقفه است.]
  ubc_zone: [It is for other zones., برای پهنه‌های دیگر است.]
  ubc_system: [It is for other systems., برای سیستم‌های دیگر است.]
  soil_profile: [It is for other soils., برای خاک‌های دیگر است.]
  occupancy_category: [It is for other occupancy categories., برای رده‌های کاربری دیگر است.]
  building_group: ["It binds other groups. A rule on services is still advice for this one.", برای گروه‌های دیگر الزامی است. ضوابط تأسیسات برای این گروه توصیه می‌شود.]
  complex_size: [It is for residential complexes of a certain size., برای مجتمع‌های مسکونی با اندازهٔ معین است.]
  defence_use: [It is for other uses., برای کاربری‌های دیگر است.]
  has_grounds: [There are no grounds., محوطه ندارد.]
  has_lift: [There is no lift., آسانسور ندارد.]
  has_shelter: [There is no shelter., پناهگاه ندارد.]

direction:
  x: [Direction X, جهت X]
  y: [Direction Y, جهت Y]

suggestion:
  replacement: [Weigh a change of use or replacement., بررسی تغییر کاربری یا جایگزینی.]
  detailed_study: [Detailed study under Publication 360., ارزیابی تفصیلی بر پایهٔ نشریهٔ ۳۶۰.]
  finish_sheets: [Answer the open items first., نخست بندهای باز را پاسخ دهید.]
  supplementary:
    - The supplementary sheets, on the consultant's proposal and with the client's approval; otherwise detailed study.
    - برگه‌های تکمیلی، با پیشنهاد مشاور و تأیید کارفرما؛ وگرنه ارزیابی تفصیلی.
  drop: [It can drop from priority., می‌تواند از اولویت خارج شود.]

source:
  printed: [Printed in the source, چاپ‌شده در منبع]
  confirmed: ["Restored, confirmed", بازیابی‌شده، تأییدشده]
  unconfirmed: ["Restored, unconfirmed", بازیابی‌شده، تأییدنشده]
  restored: [Restored from another standard, بازیابی‌شده از استاندارد دیگر]
  entered: [Entered, واردشده]
  decision: [Larzeh's reading, برداشت لرزه]

calculation_note:
  no_drift_limit:
    - This system's sheet sets no limit on drift.
    - برگهٔ این سیستم برای تغییرمکان نسبی حدی ندارد.
  passes_asce_only:
    - This stress would pass ASCE 31, which takes the greater of the two limits. The publication asks for less than both.
    - این تنش در ASCE 31 که بزرگ‌ترِ دو حد را می‌گیرد پذیرفته است. نشریه کمتر از هر دو را می‌خواهد.
  no_masonry_factor:
    - The publication gives masonry no m factor for immediate occupancy. Answer the item by judgement.
    - نشریه برای مصالح بنایی در استفادهٔ بی‌وقفه ضریب m ندارد. بند را با قضاوت پاسخ دهید.
  clay_infill:
    - Above 0.21 MPa this limit is lenient for clay brick.
    - بالاتر از ۰٫۲۱ مگاپاسکال، این حد برای آجر رسی آسان‌گیر است.
  passes_on_gravity:
    - It passes on its low gravity stress, although the overturning stress is over its limit.
    - با تنش ثقلی کم پذیرفته می‌شود، هرچند تنش واژگونی از حد خود بیشتر است.
  softest_soil: ["The soil is unknown, so type IV is assumed.", خاک نامعلوم است؛ تیپ IV فرض شده است.]
  rp_capped:
    - The suggested Rp is capped, because of the anchors or a lack of ductility.
    - ضریب Rp پیشنهادی به سبب نوع مهار یا نبود شکل‌پذیری محدود شده است.
  rp_above_cap:
    - The typed Rp is above the cap for these anchors or this component. It is used as typed.
    - ضریب Rp واردشده از حد مجاز این مهار یا این جزء بیشتر است و همان به کار رفته است.
  no_life_safety_check: [This type needs no check at life safety., این نوع در سطح ایمنی جانی کنترل نمی‌خواهد.]
  prescriptive:
    - A product made to seismic rules, or approved by a shake-table test, needs no calculation.
    - محصولی که با ضوابط لرزه‌ای ساخته یا با میز لرزان تأیید شده باشد محاسبه نمی‌خواهد.
  crossing:
    - Where it crosses a storey or a seismic joint, it must also take their movement.
    - جایی که از طبقه یا درز انقطاع می‌گذرد باید جابه‌جایی آن را هم تحمل کند.
  needs_anchors: [It needs anchors., به مهار نیاز دارد.]
  no_uplift: [The bolts take no uplift., در پیچ‌ها کشش پدید نمی‌آید.]
  anchor_capacity: [Compare the tension with the anchor's own capacity., کشش را با ظرفیت خود مهار بسنجید.]
  infill_drift:
    - This limit is for infill that touches the frame of a braced or shear-wall building. Otherwise separate it, or check it as structure.
    - این حد برای میانقابِ چسبیده به قاب در ساختمان مهاربندی‌شده یا با دیوار برشی است. وگرنه آن را جدا یا مانند سازه کنترل کنید.
  soil_sd: ["The soil is unknown, so SD is assumed.", خاک نامعلوم است؛ SD فرض شده است.]
  regularity_unknown:
    - Whether the static method is valid turns on regularity. Answer those items of the checklist.
    - اعتبار روش استاتیکی به منظم بودن بستگی دارد. آن بندهای برگه را پاسخ دهید.
  dynamic_analysis:
    - This building needs a dynamic analysis. The static forces are only a first estimate.
    - این ساختمان تحلیل دینامیکی می‌خواهد. نیروهای استاتیکی فقط برآورد نخست‌اند.
  target_is_information:
    - "The target is for a new design, and a survey cannot verify it. IO is immediate occupancy, LS life safety and CP collapse prevention; load level 1 is the heaviest. A safe space must do one level better."
    - هدف برای طراحی نو است و با بازدید تأیید نمی‌شود. IO استفادهٔ بی‌وقفه، LS ایمنی جانی و CP آستانهٔ فروریزش است و سطح بار ۱ سنگین‌ترین است. فضای امن باید یک سطح بهتر باشد.
  no_target: [Group 5 has no target performance., گروه ۵ عملکرد هدف ندارد.]
  no_capacity_rule: [Part 21 gives no capacity for this use., مبحث ۲۱ برای این کاربری گنجایشی نمی‌دهد.]
  shelter_limit: [One shelter counts for at most 150 people., هر پناهگاه حداکثر برای ۱۵۰ نفر به حساب می‌آید.]

remedy:
  masonry:
    - "A gap to the frame; posts of I-section or light truss; bed-joint reinforcement; embedded trusses of 6 and 8 mm bars; strengthening around openings."
    - فاصله از قاب؛ وادار با مقطع I یا خرپای سبک؛ میلگرد بستر؛ خرپای میلگردی ۶ و ۸ در بدنهٔ دیوار؛ تقویت دور بازشوها.
  bracing: [Bracing the parapet., مهاربندی دست‌انداز.]
  fixing: ["Fixing to its foundation, rigidly or on seismic spring mounts.", بستن به پی، به‌صورت صلب یا با پایهٔ فنری لرزه‌ای.]
  isolation: ["Base isolation, then viscous dampers, protect contents best.", جداسازی پایه و پس از آن میراگر ویسکوز بهترین محافظ محتویات‌اند.]
  general: ["Replacement, strengthening, repair, bracing or attachment.", تعویض، تقویت، تعمیر، مهاربندی یا اتصال.]

group:
  site: [Site, ساختگاه]
  foundation: [Foundation, پی]
  building-system: [Building system, سامانهٔ ساختمان]
  condition: [Condition, وضعیت مصالح]
  lateral-system: [Lateral system, سیستم باربر جانبی]
  diaphragm: [Diaphragms, دیافراگم‌ها]
  connections: [Connections, اتصالات]
  partitions: [Partitions, تیغه‌ها]
  ceilings: [Ceilings, سقف‌های کاذب]
  lighting: [Lighting, روشنایی]
  cladding: [Cladding and glazing, نما و شیشه]
  veneer: [Masonry veneer, نمای بنایی]
  parapets: [Parapets and appendages, دست‌اندازها و ملحقات]
  chimneys: [Chimneys, دودکش‌ها]
  stairs: [Stairs, پله‌ها]
  contents: [Contents, اثاثیه]
  equipment: [Equipment, تجهیزات]
  piping: [Piping, لوله‌کشی]
  hazardous-materials: [Hazardous materials, مواد خطرناک]
  ducts: [Ducts, کانال‌ها]
  walls: [Walls and partitions, دیوارها و تیغه‌ها]
  facades: [Facades, نماها]
  facade: [Facade, نما]
  openings: [Windows and doors, پنجره‌ها و درها]
  interior: [Interior, فضاهای داخلی]
  interior-finishes: [Interior finishes, نازک‌کاری داخلی]
  ceilings-floors: [Suspended ceilings and raised floors, سقف‌ها و کف‌های کاذب]
  appendages: ["Parapets, canopies and chimneys", جان‌پناه، سایه‌بان و دودکش]
  circulation: ["Stairs, lifts and escalators", پله، آسانسور و پله برقی]
  safe-space: [Safe space, فضای امن]
  shelter: [Shelter, پناهگاه]
  mechanical: [Mechanical services, تأسیسات مکانیکی]
  pipes-ducts: [Pipes and ducts, لوله‌ها و کانال‌ها]
  electrical: [Electrical services, تأسیسات برقی]
  general: [General requirements, الزامات عمومی]
  lessons: [Lessons from past earthquakes, درس‌های زلزله‌های گذشته]
  vertical-regularity: [Regularity in elevation, منظمی در ارتفاع]
  plan-regularity: [Regularity in plan, منظمی در پلان]
  load-path: [Load path, مسیر بار]
  non-structural: [Non-structural components, اجزای غیرسازه‌ای]
  height-limit: [Height and system limits, محدودیت ارتفاع و سیستم سازه‌ای]
  design-documents: [Design documents, مدارک طراحی]

# In words, since a sign reads backwards in a right-to-left line.
comparison:
  "<": [less than, کمتر از]
  "<=": [at most, حداکثر]
  ">": [more than, بیشتر از]
  ">=": [at least, حداقل]
  "==": [exactly, برابر]

review:
  pending: [Awaiting review, در انتظار بررسی]
  held: ["Imported, awaiting approval", واردشده، در انتظار تأیید]
  returned: [Returned, برگشت‌خورده]
  approved: [Approved, تأییدشده]

event:
  approved: [Approved, تأیید شد]
  returned: [Returned, برگشت داده شد]
  archived: [Archived, بایگانی شد]
  restored: [Restored, بازگردانده شد]
  moved: [Moved from another building, از ساختمان دیگری منتقل شد]

flag:
  conflict: [An unsettled conflict, ناسازگاری حل‌نشده]
  incomplete: [Answers are missing, پاسخ‌ها ناقص است]
  spans_bands: [Its range spans bands, بازه در چند رده است]
  no_photo: [No photo, بدون عکس]
  no_sketch: [No sketch, بدون کروکی]
  far_from_listed: [Far from the listed position, دور از موقعیت فهرست]
  shared_photo: [A photo is on another building too, عکس مشترک با ساختمانی دیگر]
  odd_years: [The years cannot be right, سال‌ها با هم نمی‌خواند]
  odd_sizes: [The areas or height cannot be right, مساحت یا ارتفاع نامعقول]
  change_of_use: [A change of use, تغییر کاربری]

era:
  none: [Before 1370, پیش از ۱۳۷۰]
  first: [1370 to 1380, ۱۳۷۰ تا ۱۳۸۰]
  second_or_later: [From 1381, از ۱۳۸۱]
