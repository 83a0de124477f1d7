# The words for the codes in a masonry result, as [English, Persian].

vulnerability_class:
  A: [Class A, ردهٔ A]
  B: [Class B, ردهٔ B]
  C: [Class C, ردهٔ C]
  D: [Class D, ردهٔ D]

next_step:
  masonry_checklist_then_detailed: ["Masonry checklist, then detailed study", برگهٔ بنایی، سپس مطالعهٔ تفصیلی]

next_step_detail:
  masonry_checklist_then_detailed:
    - Fill the masonry sheet, then go on to study under Publication 376, or under Part 8 for reinforced masonry.
    - برگهٔ بنایی پر شود و سپس مطالعه بر پایهٔ نشریهٔ ۳۷۶، و برای بنایی مسلح بر پایهٔ مبحث هشتم، انجام گیرد.

priority_reason:
  masonry:
    - "It is masonry of class {vulnerability_class}, and its masonry score, {score}, means {band} vulnerability."
    - "بنایی ردهٔ {vulnerability_class} است و شاخص بنایی آن، {score}، یعنی آسیب‌پذیری {band}."

ground:
  masonry: ["It is masonry, which is never suggested for dropping", ساختمان بنایی است و خروج آن از اولویت پیشنهاد نمی‌شود]

note:
  masonry_method:
    - Ranked by EMS-98 class and the FEMA 154 masonry score. This is not an assessment under Publication 364 or 376.
    - رتبه بر پایهٔ ردهٔ EMS-98 و امتیاز بنایی FEMA 154 است. این نتیجه ارزیابی طبق نشریهٔ ۳۶۴ یا ۳۷۶ نیست.
  over_masonry_height:
    - Taller than Standard 2800 allows even for confined masonry.
    - بلندتر از حدی است که استاندارد ۲۸۰۰ حتی برای بنایی کلاف‌دار مجاز می‌داند.
  latest_code_ignored:
    - A building of this type or height is not exempted as meeting the latest code.
    - بنایی با این نوع یا ارتفاع، به عنوان مطابق آخرین آیین‌نامه معاف نمی‌شود.
  roof_assumed:
    - The roof type is missing and was taken as not concrete.
    - نوع سقف ثبت نشده و غیربتنی فرض شده است.

# How well an item of the masonry sheet is confirmed.
confirmation:
  two_sources: [Two sources agree, تأیید با دو منبع]
  one_source: [One source, یک منبع]
  doubtful: [Doubtful reading, خوانش نامطمئن]

calculation_note:
  brick_limits:
    - The limits are those for brick. For block or stone, compare the ratio with the printed table of Part 8.
    - این حدود برای دیوار آجری است. برای بلوک یا سنگ، نسبت را با جدول چاپی مبحث هشتم مقایسه کنید.
  thin_walls:
    - Walls under 200 mm thick do not count.
    - دیوار نازک‌تر از ۲۰۰ میلی‌متر به حساب نمی‌آید.
  no_wall_ratio:
    - Part 8 gives no figure below the top two storeys. Less than 6% fails there, and more proves nothing.
    - مبحث هشتم برای پایین‌تر از دو طبقهٔ بالایی عددی ندارد. کمتر از ۶ درصد مردود است و بیشتر از آن چیزی را ثابت نمی‌کند.
