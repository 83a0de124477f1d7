# Where the printed sheets can pass a building that has a known weakness. The printed verdict stands.

- id: collapse-prevention
  when: {performance_level: [CP]}
  text:
    - The sheets give no limits for collapse prevention, so those for life safety are used.
    - برگه‌ها برای آستانهٔ فروریزش حدی ندارند؛ حدود ایمنی جانی به کار رفته است.
- id: pounding
  not_asked: [adjacent-buildings, masonry-seismic-gap]
  text:
    - These sheets do not ask about pounding against a neighbour. Record any that you see.
    - این برگه‌ها دربارهٔ ضربهٔ ساختمان مجاور نمی‌پرسند. اگر چنین خطری دیدید، ثبتش کنید.
- id: infill-slenderness
  sheet: S4-basic
  text:
    - The S4 sheets have no item on slender infill, which can fall out of its frame.
    - برگه‌های S4 بندی دربارهٔ لاغری میانقاب ندارند؛ میانقاب لاغر ممکن است از قاب بیرون بیفتد.
- id: clay-infill
  compliant: [infill-shear-stress-s4, infill-shear-stress-c3]
  text:
    - Clay infill passes at 0.5 MPa, seven times the default mortar shear strength. Be wary above 0.21 MPa.
    - میانقاب رسی تا ۰٫۵ مگاپاسکال، هفت برابر مقاومت برشی پیش‌فرض ملات، پذیرفته می‌شود. بالاتر از ۰٫۲۱ احتیاط کنید.
- id: lenient-nonstructural
  when: {performance_level: [IO], assessment_level: [basic]}
  text:
    - The basic level gives even immediate occupancy the lenient non-structural limits, such as 2.5 for a parapet, not 1.5.
    - سطح اولیه حتی برای قابلیت استفادهٔ بی‌وقفه حدود آسان‌تر غیرسازه‌ای را می‌دهد؛ مثلاً برای جان‌پناه ۲٫۵ به جای ۱٫۵.
- id: panel-links
  compliant: [cladding-panel-connections]
  text:
    - Cladding can pass on panel-to-panel links alone, which do not stop a fall. Count the anchors to the structure.
    - نما ممکن است تنها با اتصال پانل‌ها به هم پذیرفته شود که جلوی سقوط را نمی‌گیرد. مهارهای متصل به سازه را بشمارید.
- id: wall-openings
  compliant: [diaphragm-openings-at-walls]
  text:
    - Openings at shear walls are compared with the frame's length, which is more lenient than the wall's own.
    - بازشوی کنار دیوار برشی با طول قاب سنجیده می‌شود که از سنجش با طول خود دیوار آسان‌تر است.
