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
  printed: [Printed in the publication, چاپ‌شده در نشریه]
  confirmed: ["Restored, confirmed", بازیابی‌شده، تأییدشده]
  unconfirmed: ["Restored, unconfirmed", بازیابی‌شده، تأییدنشده]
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

# In words, since a sign reads backwards in a right-to-left line.
comparison:
  "<": [less than, کمتر از]
  "<=": [at most, حداکثر]
  ">": [more than, بیشتر از]
  ">=": [at least, حداقل]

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
