# What an unreadable value probably means. A person confirms it before it counts.
# Under each field the first line applies whose every pattern is found in the text, in lower case.

system_x: &systems
  - [ADOBE, "adobe|rammed|earth|خشت|چینه|گلی"]
  - [STONE_CEMENT, "stone|سنگ", "cement|lime|سیمان|آهک"]
  - [URM|STONE*, "stone|سنگ", "brick|آجر"]
  - [STONE, "stone|سنگ"]
  - [URM, "unreinforced|unconfined|غیر.?مسلح|(بدون|فاقد|بی).?کلاف|کلاف افقی$"]
  - [CM, "confined|کلاف|شناژ"]
  - [RM, "masonry|بنایی", "reinforced|مسلح"]
  - [PC, "precast|پیش.?ساخته"]
  - [LSF, "light|سبک", "steel|فولاد|فلز"]
  - [S2, "steel|فولاد|فلز", "brac|مهاربند|بادبند"]
  - [S3, "steel|فولاد|فلز", "shear wall|دیوار برشی"]
  - [S1, "steel|فولاد|فلز", "moment|mrf|خمشی"]
  - [S4, "خورجینی|khorjini"]
  - [URM|S4*, "نیمه.?اسکلت"]
  - [S1|S2|S4*, "steel|فولاد|فلز"]
  - [C2, '\brc\b|concrete|بتن|بتون', "dual|wall|دوگانه|دیوار برشی"]
  - [C1, '\brc\b|concrete|بتن|بتون', "moment|mrf|خمشی"]
  - [C1|C3*, '\brc\b|concrete|بتن|بتون']
  - [URM*, "masonry|brick|block|بنایی|آجر|بلوک"]
  - [TIMBER, "timber|wood|چوب"]
system_y: *systems
roof_type:
  - [jack_arch, "jack|ضربی"]
  - [joist_block, "joist|asmolen|تیرچه"]
  - [concrete_slab, "slab|concrete|دال|بتن"]
  - [timber, "timber|wood|چوب"]
  - [vault, "vault|dome|گنبد|قوسی"]
  - [light_pitched, "truss|sheet|metal|شیروانی|خرپا|ورق"]
current_use: &uses
  - [education, "educat|school|آموزش|مدرسه|دبستان|دبیرستان|هنرستان|دانشگاه"]
  - [health, "health|hospital|clinic|درمان|بیمارستان|بهداشت"]
  - [emergency, "emergency|fire|امداد|آتش"]
  - [residential, '^(?!.*mixed).*(resid|مسکون|خوابگاه)']
  - [office, "office|government|اداری|دولتی"]
  - [commercial, '^(?!.*mixed).*(commerc|retail|تجار)']
  - [assembly, "religio|mosque|gym|مسجد|مذهبی|ورزش|سالن"]
design_use: *uses
importance_group:
  - ["1", "very high|خیلی زیاد|بسیار زیاد"]
  - ["2", "high|زیاد"]
  - ["3", "medium|moderate|متوسط"]
  - ["4", "low|کم"]
hazard_zone:
  - [very_high, "very high|خیلی زیاد|بسیار زیاد"]
  - [high, "high|زیاد"]
  - [moderate, "medium|moderate|متوسط"]
  - [low, "low|کم"]
code_edition:
  - [second_or_later, "^[2-5]$|2nd|3rd|4th|دوم|سوم|چهارم"]
  - [first, "^1$|1st|اول"]
drawings:
  - [none, "^no|ندارد|نیست|خیر"]
  - [available, "^yes|دارد|موجود|بله"]
basement_storeys: &counts
  - ["0", "^no$|ندارد|فاقد|خیر"]
added_area_m2: *counts
storeys:
  - ["1", "^(one|single|یک|همکف)( |$)"]
  - ["2", "^(two|دو)( |$)"]
  - ["3", "^(three|سه)( |$)"]
  - ["4", "^(four|چهار)( |$)"]
  - ["5", "^(five|پنج)( |$)"]
yes_no:
  - ["no", '\bnot?\b|none|absent|ندار|نداشت|نیست|فاقد|خیر']
  - ["yes", '\byes\b|present|^[x×*+]$|دارد|داشته|هست|بله']
