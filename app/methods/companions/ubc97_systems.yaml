# Lateral-force-resisting systems of UBC-1997, as the textbook tabulates them.
# r: response modification factor. height_limit: metres, in zones 3 and 4; null = no limit, 0 = not permitted.
# period: which period coefficient applies: steel_frame | concrete_frame (also eccentric bracing) | walls | other.

bearing-wood-panel:
  label:
    - "Bearing wall: light frame with wood panels, under 3 storeys"
    - "دیوار باربر: دیوار سبک با پانل چوبی، کمتر از ۳ طبقه"
  r: 5.5
  height_limit: 20
  period: other

bearing-light-panel:
  label:
    - "Bearing wall: other light-framed panel wall"
    - "دیوار باربر: سایر دیوارهای سبک پانلی"
  r: 4.5
  height_limit: 20
  period: other

bearing-concrete-wall:
  label:
    - "Bearing wall: concrete shear wall"
    - "دیوار باربر: دیوار برشی بتنی"
  r: 4.5
  height_limit: 48
  period: walls

bearing-masonry-wall:
  label:
    - "Bearing wall: reinforced masonry shear wall"
    - "دیوار باربر: دیوار برشی بنایی مسلح"
  r: 4.5
  height_limit: 48
  period: walls

bearing-light-steel-braced:
  label:
    - "Bearing wall: light steel wall with tension bracing"
    - "دیوار باربر: دیوار سبک فولادی با مهار کششی"
  r: 2.8
  height_limit: 20
  period: other

bearing-steel-braced:
  label:
    - "Bearing wall: braced steel frame"
    - "دیوار باربر: قاب فولادی مهاربندی‌شده"
  r: 4.4
  height_limit: 48
  period: other

bearing-concrete-braced:
  label:
    - "Bearing wall: braced concrete frame"
    - "دیوار باربر: قاب بتنی مهاربندی‌شده"
  r: 2.8
  height_limit: 0
  period: other

bearing-timber-braced:
  label:
    - "Bearing wall: braced heavy timber frame"
    - "دیوار باربر: قاب چوبی سنگین مهاربندی‌شده"
  r: 2.8
  height_limit: 20
  period: other

frame-steel-ebf:
  label:
    - "Building frame: eccentric steel bracing (EBF)"
    - "قاب ساختمانی: مهاربند واگرای فولادی"
  r: 7.0
  height_limit: 73
  period: concrete_frame

frame-wood-panel:
  label:
    - "Building frame: light frame with wood panels"
    - "قاب ساختمانی: دیوار سبک با پانل چوبی"
  r: 6.5
  height_limit: 20
  period: other

frame-light-panel:
  label:
    - "Building frame: other light-framed panel wall"
    - "قاب ساختمانی: سایر دیوارهای سبک پانلی"
  r: 5.0
  height_limit: 20
  period: other

frame-concrete-wall:
  label:
    - "Building frame: concrete shear wall"
    - "قاب ساختمانی: دیوار برشی بتنی"
  r: 5.5
  height_limit: 73
  period: walls

frame-masonry-wall:
  label:
    - "Building frame: reinforced masonry shear wall"
    - "قاب ساختمانی: دیوار برشی بنایی مسلح"
  r: 5.5
  height_limit: 48
  period: walls

frame-steel-braced:
  label:
    - "Building frame: ordinary steel bracing"
    - "قاب ساختمانی: مهاربند معمولی فولادی"
  r: 5.6
  height_limit: 48
  period: other

frame-concrete-braced:
  label:
    - "Building frame: ordinary concrete bracing"
    - "قاب ساختمانی: مهاربند معمولی بتنی"
  r: 5.6
  height_limit: 0
  period: other

frame-timber-braced:
  label:
    - "Building frame: ordinary heavy timber bracing"
    - "قاب ساختمانی: مهاربند معمولی چوبی سنگین"
  r: 5.6
  height_limit: 20
  period: other

frame-steel-scbf:
  label:
    - "Building frame: special concentric steel bracing (SCBF)"
    - "قاب ساختمانی: مهاربند همگرای ویژه فولادی"
  r: 6.4
  height_limit: 73
  period: other

moment-steel-smrf:
  label:
    - "Moment frame: special steel (SMRF)"
    - "قاب خمشی: فولادی ویژه"
  r: 8.5
  height_limit: null
  period: steel_frame

moment-concrete-smrf:
  label:
    - "Moment frame: special concrete (SMRF)"
    - "قاب خمشی: بتنی ویژه"
  r: 8.5
  height_limit: null
  period: concrete_frame

moment-masonry-wall-frame:
  label:
    - "Moment frame: reinforced masonry wall frame"
    - "قاب خمشی: قاب‌دیوار بنایی مسلح"
  r: 6.5
  height_limit: 48
  period: other

moment-concrete-imrf:
  label:
    - "Moment frame: intermediate concrete (IMRF)"
    - "قاب خمشی: بتنی متوسط"
  r: 5.5
  height_limit: 0
  period: concrete_frame

moment-steel-omrf:
  label:
    - "Moment frame: ordinary steel (OMRF)"
    - "قاب خمشی: فولادی معمولی"
  r: 4.5
  height_limit: 48
  period: steel_frame

moment-concrete-omrf:
  label:
    - "Moment frame: ordinary concrete (OMRF)"
    - "قاب خمشی: بتنی معمولی"
  r: 3.5
  height_limit: 0
  period: concrete_frame

moment-steel-stmf:
  label:
    - "Moment frame: special steel truss (STMF)"
    - "قاب خمشی: خرپایی ویژه فولادی"
  r: 6.5
  height_limit: 73
  period: steel_frame

dual-concrete-wall-smrf:
  label:
    - "Dual system: concrete shear wall with special moment frame"
    - "سیستم دوگانه: دیوار برشی بتنی با قاب خمشی ویژه"
  r: 8.5
  height_limit: null
  period: walls

dual-concrete-wall-omrf:
  label:
    - "Dual system: concrete shear wall with ordinary steel moment frame"
    - "سیستم دوگانه: دیوار برشی بتنی با قاب خمشی فولادی معمولی"
  r: 4.2
  height_limit: 48
  period: walls

dual-concrete-wall-imrf:
  label:
    - "Dual system: concrete shear wall with intermediate concrete moment frame"
    - "سیستم دوگانه: دیوار برشی بتنی با قاب خمشی بتنی متوسط"
  r: 6.5
  height_limit: 48
  period: walls

dual-masonry-wall-smrf:
  label:
    - "Dual system: reinforced masonry shear wall with special moment frame"
    - "سیستم دوگانه: دیوار برشی بنایی مسلح با قاب خمشی ویژه"
  r: 5.5
  height_limit: 48
  period: walls

dual-masonry-wall-omrf:
  label:
    - "Dual system: reinforced masonry shear wall with ordinary steel moment frame"
    - "سیستم دوگانه: دیوار برشی بنایی مسلح با قاب خمشی فولادی معمولی"
  r: 4.2
  height_limit: 48
  period: walls

dual-masonry-wall-imrf:
  label:
    - "Dual system: reinforced masonry shear wall with intermediate concrete moment frame"
    - "سیستم دوگانه: دیوار برشی بنایی مسلح با قاب خمشی بتنی متوسط"
  r: 4.2
  height_limit: 0
  period: walls

dual-masonry-wall-frame:
  label:
    - "Dual system: reinforced masonry shear wall with reinforced masonry wall frame"
    - "سیستم دوگانه: دیوار برشی بنایی مسلح با قاب‌دیوار خمشی بنایی مسلح"
  r: 6.0
  height_limit: 48
  period: walls

dual-ebf-smrf:
  label:
    - "Dual system: eccentric steel bracing with special moment frame"
    - "سیستم دوگانه: مهاربند واگرای فولادی با قاب خمشی ویژه"
  r: 8.5
  height_limit: null
  period: concrete_frame

dual-ebf-omrf:
  label:
    - "Dual system: eccentric steel bracing with ordinary steel moment frame"
    - "سیستم دوگانه: مهاربند واگرای فولادی با قاب خمشی فولادی معمولی"
  r: 4.2
  height_limit: 48
  period: concrete_frame

dual-steel-braced-smrf:
  label:
    - "Dual system: ordinary steel bracing with special moment frame"
    - "سیستم دوگانه: مهاربند معمولی فولادی با قاب خمشی ویژه"
  r: 6.5
  height_limit: null
  period: other

dual-steel-braced-omrf:
  label:
    - "Dual system: ordinary steel bracing with ordinary steel moment frame"
    - "سیستم دوگانه: مهاربند معمولی فولادی با قاب خمشی فولادی معمولی"
  r: 4.2
  height_limit: 48
  period: other

dual-concrete-braced-smrf:
  label:
    - "Dual system: concrete bracing with special moment frame"
    - "سیستم دوگانه: مهاربند بتنی با قاب خمشی ویژه"
  r: 6.5
  height_limit: 0
  period: other

dual-concrete-braced-imrf:
  label:
    - "Dual system: concrete bracing with intermediate concrete moment frame"
    - "سیستم دوگانه: مهاربند بتنی با قاب خمشی بتنی متوسط"
  r: 4.2
  height_limit: 0
  period: other

dual-scbf-smrf:
  label:
    - "Dual system: special concentric steel bracing with special moment frame"
    - "سیستم دوگانه: مهاربند همگرای ویژه فولادی با قاب خمشی ویژه"
  r: 7.5
  height_limit: null
  period: other

dual-scbf-omrf:
  label:
    - "Dual system: special concentric steel bracing with ordinary steel moment frame"
    - "سیستم دوگانه: مهاربند همگرای ویژه فولادی با قاب خمشی فولادی معمولی"
  r: 4.2
  height_limit: 48
  period: other

cantilevered-column:
  label:
    - "Cantilevered columns: columns fixed only at the base"
    - "ستون طره‌ای: ستون‌های گیردار فقط در پای ستون"
  r: 2.2
  height_limit: 10
  period: other

wall-frame-interaction:
  label:
    - "Wall-frame interaction: concrete shear wall and frame"
    - "اندرکنش دیوار و قاب: دیوار برشی و قاب بتنی"
  r: 5.5
  height_limit: 48
  period: walls
