# The companion assessments. The format is in docs/checklists.md.

hospital:
  title: [Hospital non-structural survey, بررسی اجزای غیرسازه‌ای بیمارستان]
  short: [Hospital, بیمارستان]
  rests_on:
    - Teaching slides on a guideline for hospitals' non-structural components, based on ASCE 7. Their issuer and year are unknown.
    - اسلایدهای آموزشی دستورالعملی برای اجزای غیرسازه‌ای بیمارستان، بر پایهٔ ASCE 7. ناشر و سال آن معلوم نیست.
  trust:
    - Advisory. Some tables and drawings were not available, and the items that rest on them say so.
    - جنبهٔ مشورتی دارد. برخی جدول‌ها و نقشه‌ها در دسترس نبود و در بندهای وابسته به آن‌ها یادآوری شده است.
  findings: [Deficiencies, نواقص]
  proposed: {current_use: [health]}
  brings: [components]
  inputs: [target_level]

components:
  title: [Component register and forces, فهرست اجزا و نیروهای آن‌ها]
  short: [Components, اجزا]
  rests_on:
    - The hospital guideline's formulas, and a lift report made under Publication 360 and Standard 2800.
    - روابط دستورالعمل بیمارستان، و گزارش محاسبات یک آسانسور بر پایهٔ نشریهٔ ۳۶۰ و استاندارد ۲۸۰۰.
  trust:
    - Advisory. Most suggested factors are stand-ins from ASCE 7-10, and a result that rests on one is labelled indicative.
    - جنبهٔ مشورتی دارد. بیشتر ضرایب پیشنهادی از ASCE 7-10 جایگزین شده‌اند و نتیجهٔ وابسته به آن‌ها برچسب «تقریبی» دارد.
  findings: [Components that fail a check, اجزای مردود در کنترل‌ها]
  inputs: [hazard_level, hazard_ratio, sxs]
  register_of: component-force

lateral-force:
  title: [Lateral force by UBC-97, نیروی جانبی به روش UBC-97]
  short: [UBC-97, UBC-97]
  rests_on:
    - The static method of UBC-97, as Nader Pishtaz's textbook of 2020 teaches it.
    - روش استاتیکی UBC-97، چنان‌که در کتاب درسی نادر پیشتاز (۲۰۲۰) آمده است.
  trust:
    - An estimate for comparison, with no standing in Iran. It is not for unreinforced masonry or adobe.
    - برآوردی برای مقایسه است و در ایران اعتبار رسمی ندارد. برای بنایی غیرمسلح و خشتی نیست.
  findings: [Findings, یافته‌ها]
  calculators: [lateral-force]

passive-defence:
  title: ["Passive defence, Part 21", پدافند غیرعامل، مبحث ۲۱]
  short: [Passive defence, پدافند غیرعامل]
  rests_on:
    - Part 21 of the National Building Regulations, in a text of unknown edition that may be a draft.
    - مبحث ۲۱ مقررات ملی ساختمان، از متنی با ویرایش نامعلوم که شاید پیش‌نویس باشد.
  trust:
    - It binds new designs only. In an existing building a finding is a gap, not a violation.
    - فقط برای طراحی‌های جدید الزامی است. در ساختمان موجود، هر یافته یک کمبود است، نه تخلف.
  findings: [Gaps, کمبودها]
  states: {compliant: [Met, برآورده], non_compliant: [Gap, کمبود]}
  inputs: [has_grounds, has_lift, has_shelter]
  calculators: [passive-defence, required-shelter, shelter-capacity]
  derived:
    # The most important group that any criterion gives. An area on an edge takes the more important.
    building_group:
      override: group_override
      needs: [occupants, floor_area_m2, defence_use]
      rules:
        - [1, {function_group: [1]}]
        - [1, {defence_use: [vital-centre, ministry]}]
        - [2, {function_group: [2]}]
        - [2, {min_occupants: 451}]
        - [2, {min_floor_area_m2: 15000.01}]
        - [2, {defence_use: [housing], min_storeys: 11}]
        - [3, {function_group: [3]}]
        - [3, {defence_use: [school, university, mosque, cinema, hotel, large-shop]}]
        - [3, {min_occupants: 151}]
        - [3, {min_floor_area_m2: 8000}]
        - [3, {defence_use: [housing], min_storeys: 6}]
        - [4, {min_occupants: 21}]
        - [4, {min_floor_area_m2: 400}]
        - [4, {defence_use: [housing], min_storeys: 3}]
        - [5, {}]
    complex_size:
      needs: [defence_use]
      rules:
        - [very-large, {defence_use: [housing], min_dwellings: 201}]
        - [large, {defence_use: [housing], min_dwellings: 161}]
        - [medium, {defence_use: [housing], min_dwellings: 86}]
        - [small, {defence_use: [housing], min_dwellings: 1}]
        - [none, {}]
