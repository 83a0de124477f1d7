# The words for the codes in a result, as [English, Persian].

outcome:
  scored: [Scored, دارای شاخص]
  consultant_decision: [Consultant's decision, با نظر مشاور]
  out_of_scope: [Out of scope, خارج از شمول نشریهٔ ۳۶۴]
  incomplete: [Incomplete, ناقص]
  exempt: [Exempt, معاف]
  not_surveyed: [Not surveyed, ارزیابی‌نشده]

band:
  very_high: [Very high, بسیار زیاد]
  high: [High, زیاد]
  moderate: [Moderate, متوسط]
  low: [Low, کم]

priority:
  very_high: [Very high priority, اولویت بسیار زیاد]
  high: [High priority, اولویت زیاد]
  moderate: [Moderate priority, اولویت متوسط]
  undetermined: [Undetermined priority, اولویت نامشخص]
  low: [Low priority, اولویت کم]
  closed: [Closed, مختومه]

# Why a building stands where it does. {score} is S, {band} its band and {items} the major deficiencies.
priority_reason:
  score:
    - "Its score, {score}, means {band} vulnerability."
    - "شاخص آن، {score}، یعنی آسیب‌پذیری {band}."
  frame_score:
    - "It is, or may be, partly a frame. As a frame it scores {score}, which means {band} vulnerability."
    - "سازه یا بخشی از آن قاب است یا ممکن است قاب باشد. با فرض قاب، شاخص آن {score} است، یعنی آسیب‌پذیری {band}."
  other_method:
    - "The method for its system gives it {band} vulnerability."
    - "روش مربوط به سیستم این ساختمان، آسیب‌پذیری {band} را نشان می‌دهد."
  adobe_or_stone:
    - Adobe and stone buildings are usually very vulnerable.
    - ساختمان‌های خشتی و سنگی معمولاً بسیار آسیب‌پذیرند.
  tall_without_lateral_system:
    - A frame of four storeys or more with no lateral system is usually very vulnerable.
    - قاب چهارطبقه یا بلندتر بدون سیستم باربر جانبی معمولاً بسیار آسیب‌پذیر است.
  decided_replacement:
    - The engineer decided on a change of use or replacement.
    - تصمیم مهندس، تغییر کاربری یا تخریب و نوسازی است.
  decided_detailed_study: [The engineer decided on detailed study., تصمیم مهندس، ارزیابی تفصیلی است.]
  decided_continue: [The consultant decided that its study goes on., تصمیم مشاور، ادامهٔ مطالعات است.]
  decided_drop:
    - A manager has approved the decision to drop it from priority.
    - تصمیم به خروج آن از اولویت به تأیید مدیر رسیده است.
  deficiency: ["It has a major deficiency: {items}.", "نقص عمده دارد: {items}."]
  damaged:
    - It was damaged by an earthquake, and needs an inspection.
    - در زلزله آسیب دیده است و بازرسی لازم دارد.
  damaged_and_vulnerable:
    - It was damaged by an earthquake, and would be very vulnerable even undamaged.
    - در زلزله آسیب دیده است و بدون این آسیب هم بسیار آسیب‌پذیر بود.
  retrofitted: [It has been retrofitted., مقاوم‌سازی شده است.]
  replaced: [It has been replaced., تخریب و نوسازی شده است.]
  vacated: [It has been vacated., تخلیه شده است.]
  exempt:
    - It was built to the latest Standard 2800, and nothing recorded contradicts that.
    - با آخرین ویرایش استاندارد ۲۸۰۰ ساخته شده و اطلاعات ثبت‌شده با آن مغایرتی ندارد.
  exempt_undated:
    - It is said to meet the latest Standard 2800, but no year supports that.
    - گفته شده با آخرین ویرایش استاندارد ۲۸۰۰ ساخته شده، ولی سال طراحی یا ساخت آن ثبت نشده است.
  incomplete: [Answers that its score needs are missing., پاسخ‌های لازم برای محاسبهٔ شاخص کامل نیست.]
  awaits_consultant:
    - It has no lateral system, and awaits the consultant's decision or its approval.
    - سیستم باربر جانبی ندارد و در انتظار تصمیم مشاور یا تأیید آن است.
  no_method:
    - No method here gives a result for one of its systems.
    - برای یکی از سیستم‌های آن، روشی در این نرم‌افزار نیست.
  not_visited: [No one has visited it yet., هنوز بازدید نشده است.]
  no_access: ["The surveyor had no access, so it needs another visit.", ارزیاب دسترسی نداشت و بازدید مجدد لازم است.]
  not_found: ["The surveyor did not find it, so its address needs checking.", ساختمان یافت نشد و نشانی آن باید بررسی شود.]
  returned: [Its form was returned because the answers are wrong., فرم ارزیابی به دلیل پاسخ‌های نادرست برای اصلاح برگشت داده شده است.]
  demolished_unapproved:
    - It is reported demolished, and no manager has approved that yet.
    - تخریب آن گزارش شده، ولی هنوز به تأیید مدیر نرسیده است.
  demolished: [An approved visit found it demolished., بنا بر بازدید تأییدشده، تخریب شده است.]

decision:
  replacement: [Replacement, تخریب و نوسازی]
  detailed_study: [Detailed study, ارزیابی تفصیلی]
  continue: [Continue the study, ادامهٔ مطالعات]
  supplementary: [Supplementary sheets, برگه‌های تکمیلی]
  drop: [Drop from priority, خروج از اولویت]
  none: [No decision yet, بدون تصمیم]

next_step:
  consider_replacement: [Consider replacement, بررسی تخریب و نوسازی یا تغییر کاربری]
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
  no_access: [No access. Visit again., عدم دسترسی. دوباره بازدید شود.]
  not_found: [Not found. Check the address., یافت نشد. نشانی بررسی شود.]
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
  base: [Base score, شاخص پایه]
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
  too_old_to_exempt:
    - It is not exempt, since it was designed or built before the edition of Standard 2800 that exempts.
    - معاف نیست، چون سال طراحی یا ساخت آن پیش از ویرایشی از استاندارد ۲۸۰۰ است که معافیت می‌دهد.
  edition_not_exempt:
    - It is not exempt, since the stated edition of Standard 2800 is none or the first.
    - معاف نیست، چون ویرایش اعلام‌شدهٔ استاندارد ۲۸۰۰ «رعایت نشده» یا ویرایش اول است.
  use_not_exempt: ["It is not exempt, since its use has changed.", معاف نیست، چون کاربری آن تغییر کرده است.]
  exempt_undated:
    - The exemption needs a design or construction year. Until then the priority is undetermined.
    - معافیت به سال طراحی یا ساخت نیاز دارد. تا ثبت آن، اولویت نامشخص است.
  frames_alone:
    - This is the result of its frame candidates alone. It counts towards the priority.
    - این نتیجه فقط برای گزینه‌های قابی است و در تعیین اولویت اثر دارد.
  as_undamaged:
    - This is the result that it would have undamaged. It counts towards the priority.
    - این نتیجه با فرض نبود آسیب زلزله است و در تعیین اولویت اثر دارد.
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
  minor: ["Why it is minor, if it is", دلیل جزئی بودن نقص (در صورت وجود)]
  probe_result: [Result of the probe or test, نتیجهٔ سونداژ یا آزمایش]
  measured: [Value found, مقدار مشاهده‌شده]
  confirmed: [Warning confirmed, تأیید هشدار]
  include: [Brought back, بازگردانده‌شده]
  override: [Why it differs from the calculation, دلیل اختلاف با محاسبه]
  input: [Calculation input, ورودی محاسبه]
  companion: [Companion assessment, ارزیابی جانبی]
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
  own_demand: [Your own T or Sa, زمان تناوب یا شتاب طیفی دلخواه]
  factors: [Your own factors, ضرایب دلخواه]
  override: [Set the group yourself, تعیین دستی گروه]

stage:
  visual: [Visual, چشمی]
  checklists: [Checklists under way, برگه‌ها در جریان]
  concluded: [Concluded, جمع‌بندی‌شده]

# Of a checklist item, or of a calculation.
state:
  compliant: [Compliant, رعایت شده]
  non_compliant: [Non-compliant, رعایت نشده]
  not_applicable: [Not applicable, مصداق ندارد]
  open: [Unanswered, بی‌پاسخ]
  stale: [Needs another look, نیاز به بازبینی]
  aside: [Set aside, کنار گذاشته]
  not_computable: [Not computable, قابل محاسبه نیست]
  incomplete: [No result yet, هنوز نتیجه ندارد]

# Why an item is set aside, by the answer that rules it out.
aside:
  performance_level: [It is for immediate occupancy only., فقط برای قابلیت استفادهٔ بی‌وقفه است.]
  diaphragm: [It is for the other kind of diaphragm., برای نوع دیگر دیافراگم است.]
  storeys: [It is for taller buildings., برای ساختمان‌های بلندتر است.]
  hazard_zone: [It is for other hazard zones., برای پهنه‌های خطر دیگر است.]
  target_level: [It is for immediate occupancy only., فقط برای قابلیت استفادهٔ بی‌وقفه است.]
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
  replacement: [Weigh a change of use or replacement., بررسی تغییر کاربری یا تخریب و نوسازی.]
  detailed_study: [Detailed study., ارزیابی تفصیلی.]
  finish_sheets: [Finish the sheets first., ابتدا برگه‌ها تکمیل شود.]
  supplementary:
    - The supplementary sheets, on the consultant's proposal and with the client's approval; otherwise detailed study.
    - برگه‌های تکمیلی، با پیشنهاد مشاور و تأیید کارفرما؛ وگرنه ارزیابی تفصیلی.
  drop: [It can drop from priority., می‌تواند از اولویت خارج شود.]

weight:
  major: [Major deficiency, نقص عمده]
  minor: [Minor deficiency, نقص جزئی]
  hazard: [Hazard to fix, خطر نیازمند رفع]

# What a suggestion rests on. The items that it concerns follow it.
ground:
  adobe_or_stone: [It is of adobe or stone, ساختمان خشتی یا سنگی است]
  band_very_high: [Its vulnerability is very high, آسیب‌پذیری آن بسیار زیاد است]
  band_high: [Its vulnerability is high, آسیب‌پذیری آن زیاد است]
  band_low: ["Its vulnerability is low, and no major deficiency is recorded", آسیب‌پذیری آن کم است و نقص عمده‌ای ثبت نشده است]
  major_deficiency: [Major deficiencies, نقص‌های عمده]
  no_drawings: [Full drawings are not available, نقشه‌های کامل موجود نیست]
  basic_only: [The basic sheets are finished and show no major deficiency, برگه‌های اولیه کامل است و نقص عمده‌ای ندارد]
  no_major_deficiency:
    - The sheets of both levels are finished and show no major deficiency
    - برگه‌های اولیه و تکمیلی کامل است و نقص عمده‌ای ندارد
  not_begun: [No sheet has been begun, هیچ برگه‌ای شروع نشده است]
  no_performance_level: [No performance level is chosen, سطح عملکرد انتخاب نشده است]
  open_item: [Unanswered items, بندهای بی‌پاسخ]
  stale_item: [Answers that need another look, پاسخ‌های نیازمند بازبینی]
  open_probe: [Probes or tests with no result, سونداژها یا آزمایش‌های بدون نتیجه]
  unexplained_override:
    - Answers more lenient than their calculation, with no reason
    - پاسخ‌های آسان‌گیرتر از محاسبه، بدون ذکر دلیل
  load_path_not_applicable: [This applies to every building and cannot be waived, این بند در هر ساختمانی مصداق دارد]
  check_not_applicable:
    - Items with a quick check that are marked not applicable, with no note
    - بندهای دارای تحلیل مقدماتی که بدون یادداشت «مصداق ندارد» خورده‌اند
  check_awaited:
    - Quick checks whose result has not come from the server yet
    - تحلیل‌های مقدماتی که نتیجهٔ آن‌ها هنوز از سرور نرسیده است

# A likely slip of units. The input's name comes before it.
warning:
  unlikely_floor_load:
    - "This is {values} kN/m², where 3 to 25 is likely. Check the unit and the floor area."
    - "برابر {values} کیلونیوتن بر مترمربع می‌شود، در حالی که مقدار معمول ۳ تا ۲۵ است. واحد و مساحت سقف را بررسی کنید."
  columns_too_large:
    - "The columns take {values}% of the floor, where at most 10% is likely. Check the unit."
    - "ستون‌ها {values} درصد مساحت سقف را می‌گیرند، در حالی که معمولاً تا ۱۰ درصد است. واحد را بررسی کنید."
  walls_too_large:
    - "The walls take {values}% of the floor, where at most 20% is likely. Check the unit."
    - "دیوارها {values} درصد مساحت سقف را می‌گیرند، در حالی که معمولاً تا ۲۰ درصد است. واحد را بررسی کنید."
  far_below_limit:
    - "The result is only {values}% of its limit. Check the unit of this input and of the floor weights."
    - "نتیجه فقط {values} درصد حد مجاز است. واحد این ورودی و وزن سقف‌ها را بررسی کنید."
  unlikely_drift:
    - "The drift is {values}%, where at most 5% is likely. Check the units of the columns, beams and weights."
    - "تغییرمکان نسبی {values} درصد است، در حالی که معمولاً تا ۵ درصد است. واحد ستون‌ها، تیرها و وزن‌ها را بررسی کنید."

# How doubtful printed text is read, where no checklist item says so itself.
reading:
  on_a_bound:
    - The publication's table has only strict inequalities. A score exactly on a bound stays in the study.
    - جدول نشریه فقط نامساوی اکید دارد. شاخصی که درست روی حد باشد در مطالعات می‌ماند.
  unknown_soil:
    - The publication gives the rule for unknown soil in two wordings. The more cautious one is used.
    - نشریه قاعدهٔ خاک نامعلوم را به دو صورت آورده است. صورت محافظه‌کارانه‌تر به کار رفته است.
  earlier_year:
    - The design and construction years fall under different editions of Standard 2800. The earlier is used.
    - سال طراحی و سال ساخت در دورهٔ دو ویرایش استاندارد ۲۸۰۰ است. سال قدیمی‌تر ملاک بوده است.
  frames_not_beams:
    - The publication calls nf the number of beams. It is read as the number of frames, as its premise about end columns requires.
    - نشریه nf را تعداد تیرها نامیده است. با توجه به فرض خود نشریه دربارهٔ ستون‌های انتهایی، تعداد قاب‌ها در نظر گرفته شده است.
  inner_column:
    - The publication does not say which column's shear gives the drift. An inner column's is used.
    - نشریه نگفته تغییرمکان نسبی با برش کدام ستون محاسبه شود. برش ستون میانی به کار رفته است.
  shear_limit:
    - The root in the printed shear limit is not in MPa. It is converted, and the lesser of the two terms governs.
    - جملهٔ رادیکالی حد تنش برشی در نشریه بر حسب مگاپاسکال نیست. این جمله تبدیل شده و کوچک‌ترِ دو مقدار حاکم است.
  infill_limit:
    - The C3 sheet prints the infill limit as 5 MPa. It is read as 0.5 MPa.
    - برگهٔ C3 حد تنش میانقاب را ۵ مگاپاسکال چاپ کرده است. این مقدار ۰٫۵ مگاپاسکال در نظر گرفته شده است.
  concrete_column_limits:
    - The limits for concrete columns are printed with Fy, which would pass any column. The concrete's strength is used.
    - حدود ستون بتنی با Fy چاپ شده است که هر ستونی را می‌پذیرد. مقاومت بتن به کار رفته است.
  braced_bay_length:
    - In a braced frame, L and nf of the overturning check are taken as the length and number of the braced bays.
    - در قاب مهاربندی‌شده، L و nf در کنترل واژگونی، طول و تعداد دهانه‌های مهاربندی در نظر گرفته شده است.
  strand_force:
    - The force of a strand is printed as 110 MPa. It is read as 110 kN.
    - نیروی هر رشته ۱۱۰ مگاپاسکال چاپ شده است. این مقدار ۱۱۰ کیلونیوتن در نظر گرفته شده است.

# The legend of the marks on a calculation's steps.
mark:
  printed: ["Printed: readable in the source.", "چاپ‌شده: در متن منبع آمده است."]
  restored:
    - "Restored: missing from the source, and taken from another standard. A confirmed one agrees with public material."
    - "بازیابی‌شده: در منبع نیامده و از استاندارد دیگری گرفته شده است. «تأییدشده» یعنی با منابع عمومی مقایسه شده است."
  default:
    - "Larzeh's default: its own choice where the source is silent, or an assumed value where none was entered."
    - "فرض نرم‌افزار: انتخاب نرم‌افزار در جایی که منبع ساکت است، یا مقدار فرضی در نبود ورودی."
  entered: ["Entered: the engineer's own number, or one that follows from theirs.", "واردشده: عدد خود مهندس، یا حاصل اعداد او."]

source:
  printed: [Printed in the source, چاپ‌شده در منبع]
  confirmed: ["Restored, confirmed", بازیابی‌شده، تأییدشده]
  unconfirmed: ["Restored, unconfirmed", بازیابی‌شده، تأییدنشده]
  restored: [Restored from another standard, بازیابی‌شده از استاندارد دیگر]
  entered: [Entered, واردشده]
  decision: [Larzeh's default, فرض نرم‌افزار]
  assumed: ["Larzeh's default, assumed", فرض نرم‌افزار، مقدار فرضی]

calculation_note:
  no_drift_limit:
    - This system's sheet sets no limit on drift.
    - برگهٔ این سیستم برای تغییرمکان نسبی حدی ندارد.
  passes_asce_only:
    - This stress would pass ASCE 31, which takes the greater of the two limits. The publication asks for less than both.
    - این تنش در ASCE 31 که بزرگ‌ترِ دو حد را می‌گیرد پذیرفته است. نشریه کمتر از هر دو را می‌خواهد.
  no_masonry_factor:
    - The publication gives masonry no m factor for immediate occupancy. Answer the item by judgement.
    - نشریه برای مصالح بنایی در قابلیت استفادهٔ بی‌وقفه ضریب m ندارد. بند را با قضاوت پاسخ دهید.
  fails_at_life_safety:
    - The publication gives masonry no m factor for immediate occupancy. These figures are for life safety, at which it already fails.
    - نشریه برای مصالح بنایی در قابلیت استفادهٔ بی‌وقفه ضریب m ندارد. این اعداد برای ایمنی جانی است که در همان سطح هم رعایت نشده است.
  infill_not_isolated:
    - The sheet finds the infill not isolated, so it is taken to restrain the frame.
    - در برگه، جداسازی میانقاب رعایت نشده است؛ بنابراین میانقاب مانع حرکت قاب فرض شده است.
  own_period: [The period is the engineer's own., زمان تناوب را مهندس وارد کرده است.]
  own_sa: [Sa is the engineer's own., شتاب طیفی را مهندس وارد کرده است.]
  shear_distribution:
    - Floors share V by weight times height to the power k, a rule restored from the 4th edition.
    - برش پایه به نسبت وزن ضرب در ارتفاع به توان k میان سقف‌ها توزیع می‌شود. این قاعده از ویرایش چهارم گرفته شده است.
  no_anchorage: ["It has no anchorage, which is a finding in itself.", این جزء مهار ندارد و همین یک نقص است.]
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
    - هدف برای طراحی نو است و با بازدید تأیید نمی‌شود. IO قابلیت استفادهٔ بی‌وقفه، LS ایمنی جانی و CP آستانهٔ فروریزش است و سطح بار ۱ سنگین‌ترین است. فضای امن باید یک سطح بهتر باشد.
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
  building-system: [Building system, سیستم ساختمان]
  condition: [Condition, وضعیت مصالح]
  lateral-system: [Lateral system, سیستم باربر جانبی]
  diaphragm: [Diaphragms, دیافراگم‌ها]
  connections: [Connections, اتصالات]
  partitions: [Partitions, تیغه‌ها]
  ceilings: [Ceilings, سقف‌های کاذب]
  lighting: [Lighting, روشنایی]
  cladding: [Cladding and glazing, نما و شیشه]
  veneer: [Masonry veneer, نمای بنایی]
  parapets: [Parapets and appendages, جان‌پناه‌ها و ملحقات]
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
  returned: [Returned, برگشت برای اصلاح]
  approved: [Approved, تأییدشده]

event:
  approved: [Approved, تأیید شد]
  returned: [Returned, برگشت داده شد]
  archived: [Archived, از رتبه‌بندی حذف شد]
  restored: [Restored, بازگردانده شد]
  unapproved: [The approval was undone, تأیید پس گرفته شد]
  moved: [Moved from another building, از ساختمان دیگری منتقل شد]

flag:
  conflict: [An unsettled conflict, مغایرت حل‌نشده]
  incomplete: [Answers are missing, پاسخ‌ها ناقص است]
  spans_bands: [Its range spans bands, ردهٔ آسیب‌پذیری قطعی نیست]
  no_photo: [No photo, بدون عکس]
  no_sketch: [No sketch, بدون کروکی]
  far_from_listed: [Far from the listed position, مغایرت مختصات با فهرست]
  shared_photo: [A photo is on another building too, عکس مشترک با ساختمانی دیگر]
  odd_years: [The years cannot be right, سال‌ها با هم نمی‌خواند]
  before_listing: [Dated before the building was listed, تاریخ بازدید پیش از ثبت ساختمان در فهرست است]
  other_county: [The position is in another county or province, موقعیت در شهرستان یا استان دیگری است]
  odd_sizes: [The areas or height cannot be right, مساحت یا ارتفاع نامعقول]
  lenient_decision: [The decision is more lenient than the suggestion, تصمیم آسان‌گیرتر از پیشنهاد است]
  lowers_priority: [Approving it lowers the priority, تأیید آن اولویت را کاهش می‌دهد]
  exempt_undated: [Exempt with no year, معافیت بدون سال]
  exemption_contradicted: [Its answers contradict the exemption, مغایرت پاسخ‌ها با معافیت]
  change_of_use: [A change of use, تغییر کاربری]

era:
  none: [Before 1370, پیش از ۱۳۷۰]
  first: [1370 to 1380, ۱۳۷۰ تا ۱۳۸۰]
  second_or_later: [From 1381, از ۱۳۸۱]

# The headings of the columns that are no fields, for a file in the reader's language.
column:
  rank: [Rank, رتبه]
  priority: [Priority, اولویت]
  priority_reason: [Why, دلیل اولویت]
  priority_basis: [Basis of the priority, مبنای اولویت]
  outcome: [Outcome, نتیجه]
  score: [Score S, شاخص S]
  band: [Vulnerability, آسیب‌پذیری]
  next_step: [Next step, گام بعدی]
  governing_system: [Governing system, سیستم حاکم]
  score_min: [Lowest S, کمترین شاخص]
  score_max: [Highest S, بیشترین شاخص]
  verify: [To verify, نیازمند راستی‌آزمایی]
  problem: [What is missing, نقص اطلاعات]
  reason: [Why there is no score, دلیل نداشتن شاخص]
  stage: [Stage, مرحله]
  deficiencies: [Deficiencies, تعداد نواقص]
  last_visit_result: [Latest visit, نتیجهٔ آخرین بازدید]
  review: [Review, وضعیت بررسی]
  vulnerability_class: [Masonry class, ردهٔ بنایی]
  masonry_score: [Masonry score, شاخص بنایی]
  visit_date_solar_hijri: [Visit date (Solar Hijri), تاریخ بازدید (شمسی)]
  campaign: [Campaign, پروژه]
  assignee: [Assigned to, ارجاع‌شده به]
  building_id: [Building id, شناسهٔ ساختمان در لرزه]
  screening_id: [Screening id, شناسهٔ فرم در لرزه]
  revision: [Revision, شمارهٔ بازنگری]
  follow_up: [Follow-up, وضعیت پیگیری]
  follow_up_result: [Result of the follow-up, نتیجهٔ پیگیری]
  refusal: [Why the row was refused, دلیل رد شدن ردیف]

own_kind:
  text: [Text, متن]
  number: [Number, عدد]
  choice: [Choice, چندگزینه‌ای]

# Why a building stands elsewhere than in a frozen ranking.
cause:
  listed: [It came into the campaign., به پروژه افزوده شد.]
  visit: [It has a new visit., بازدید جدیدی دارد.]
  checklists: [Its checklists were answered., برگه‌های ارزیابی کیفی آن پاسخ داده شد.]
  visit_approved: [A manager approved its visit., مدیر فرم آن را تأیید کرد.]
  visit_returned: [Its visit was returned., فرم آن برای اصلاح برگشت.]
  visit_archived: [A visit was archived., یکی از بازدیدهایش از رتبه‌بندی حذف شد.]
  visit_restored: [A visit was restored., یکی از بازدیدهایش بازگردانده شد.]
  visit_moved: [A visit was moved to it., بازدیدی به آن منتقل شد.]
  follow_up: [Its follow-up was recorded., پیگیری آن ثبت شد.]
  bounds: [The bounds changed., حدود شاخص تغییر کرد.]
  rules: ["Its listing, or the rules for it, changed.", اطلاعات فهرست یا قواعد آن تغییر کرد.]
  others: [Its own result is the same; others moved past it., نتیجهٔ خودش همان است؛ جای ساختمان‌های دیگر عوض شد.]
  merged: [It was merged into another building., در ساختمان دیگری ادغام شد.]
  moved_out: [It was moved to another campaign., به پروژهٔ دیگری منتقل شد.]
  archived: [It was archived., از رتبه‌بندی حذف شد.]

follow_up:
  planned: [Planned, برنامه‌ریزی‌شده]
  study: [Under study, در حال مطالعه]
  design: [In design, در حال طراحی]
  tender: [Out to tender, مناقصه]
  works: [In works, در حال اجرا]
  done: [Done, پایان‌یافته]
  on_hold: [On hold, متوقف]
  cancelled: [Cancelled, لغوشده]

follow_up_result:
  retrofitted: [Retrofitted, مقاوم‌سازی‌شده]
  replaced: [Replaced, نوسازی‌شده]
  vacated: [Vacated, تخلیه‌شده]
  not_needed: [No works needed, بی‌نیاز از عملیات]
  needs_retrofit: [Needs retrofit, نیازمند مقاوم‌سازی]
  needs_replacement: [Needs replacement, نیازمند نوسازی]

action:
  study: [Study, مطالعه]
  retrofit: [Retrofit, مقاوم‌سازی]
  replace: [Replacement, تخریب و نوسازی]
  none: [No action, بدون اقدام]

# The rows of the table of proposed actions.
action_row:
  very_high: [Very high priority, اولویت بسیار زیاد]
  high: ["High priority, or very high with a decision to study", اولویت زیاد، یا بسیار زیاد با تصمیم به ارزیابی تفصیلی]
  rest: ["Moderate, undetermined, or high for damage", اولویت متوسط، نامشخص، یا زیاد به‌سبب آسیب]
  not_surveyed: [Not yet surveyed, هنوز ارزیابی نشده]
  low: [Low priority, اولویت کم]

strategy:
  priority: [By priority, به ترتیب اولویت]
  reach: [Most occupants per rial, بیشترین افراد به‌ازای هر ریال]

# Why a building is or is not in a plan. The rows above can be the reason too.
slot:
  pinned: [Pinned, تثبیت‌شده]
  started: [Already started, آغاز شده]
  county_minimum: [For the local minimum, برای حداقل سهم محل]
  in_order: [In its turn, به نوبت]
  no_budget: [No budget left, اعتبار نمانده]
  too_large: [Dearer than any year's budget, گران‌تر از اعتبار هر سال]
  no_cost: [No cost known, هزینه نامعلوم]
  excluded: [Excluded, مستثناشده]
  closed: [Closed, مختومه]
  not_needed: [A study found no need, مطالعه نیازی ندید]
  other_programme: [In another adopted programme, در برنامهٔ مصوب دیگر]
  started_earlier: [Started in an earlier year, آغازشده در سال‌های پیش]
