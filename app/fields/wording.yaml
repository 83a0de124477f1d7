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
