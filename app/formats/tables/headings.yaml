# Headings that offices and form tools use, beyond the labels and aliases in fields/form.yaml.

# Columns that are no field, but give one.
indirect:
  position: {kind: text, label: ["Position, both numbers", مختصات در یک ستون]}
  easting: {kind: decimal, label: ["X, or UTM easting", مختصات X]}
  northing: {kind: decimal, label: ["Y, or UTM northing", مختصات Y]}
  utm_zone: {kind: code, label: [UTM zone, زون UTM]}
  total_storeys: {kind: integer, label: [Storeys with basements, تعداد طبقات با زیرزمین], range: [1, 220]}
  unsupervised: {kind: yes_no, label: [Had no consultant or supervisor, بدون مشاور و ناظر]}

# These count only where no other column has the field, and then the first one counts.
likely:
  ref: [school code, building code, site id, کد فضا, کد فضای آموزشی, کد آموزشگاه, کد مرکز, کد بنا, کد ملک]
  block: [block number, شماره بلوک, نام بلوک]
  name: [placemark, facility name, hospital name, site name, نام ساختمان و بهره‌بردار, نام آموزشگاه, نام فضا, نام بیمارستان, نام مرکز]
  province: [نام استان]
  county: [county name, county_fa, shahrestan, نام شهرستان]
  city: [city/town, town/city, village, نام شهر, شهر/روستا, روستا]
  address: [نشانی دقیق, آدرس دقیق, آدرس مدرسه]
  postal_code: [کد پستی (پلاک ثبتی), پلاک ثبتی (کد پستی), کد پستی یا پلاک ثبتی]
  contact: [contact name, principal, رابط, نام مدیر, مدیر مدرسه, نام مدیر مدرسه, نام مسئول]
  phone: [telephone, tel, mobile, phone number, principal's phone, شماره تلفن, شماره تماس, تلفن تماس, تلفن مدیر, تلفن همراه, همراه مدیر, موبایل]
  hazard_zone: [hazard, پهنه, پهنه‌بندی خطر, خطر نسبی زلزله]
  visit_date: [survey date, inspection date, تاریخ ارزیابی, تاریخ برداشت]
  surveyor: [assessor name, inspector, enumerator, بازدیدکننده]
  occupants: [افراد ساکن در ساختمان, تعداد افراد ساکن]
  basement_storeys: [storeys below ground, basement floors, زیرزمین]
  current_use: [occupancy, نوع کاربری]
  floor_area_m2: [زیربنای کل, مساحت زیربنا, سطح زیربنا]
  drawings: [وضعیت وجود نقشه‌ها]
  importance_group: [اهمیت ساختمان بر اساس استاندارد 2800, درجه اهمیت]
  falling_hazards: [خطر سقوط اجزا]
  remarks: [description, شرح]
  system_x: [structure type, structural type, نوع اسکلت, اسکلت, سیستم سازه‌ای]
  storeys: [storeys above ground, storeys above ground incl ground floor, number of floors, number of stories, تعداد طبقه, تعداد طبقات روی زمین]
  total_storeys: [تعداد طبقات کل, تعداد کل طبقات]
  construction_year: [year of construction, built, construction age, سال ساخت بنا, سال بنا]
  plan_irregularity: [horizontal irregularity]
  soil_type: [نوع خاک بر اساس استاندارد 2800, نوع زمین]
  unsupervised: [عدم وجود مشاور و ناظر, عدم وجود مشاور یا ناظر]
  position: [coordinates, location, gps, geopoint, point, wkt, geometry, lat/lon, lat/long, مختصات, مختصات جغرافیایی, موقعیت, موقعیت جغرافیایی, موقعیت مکانی]
  easting: [x, utm x, x utm, point_x, utm easting, مختصات x]
  northing: [y, utm y, y utm, point_y, utm northing, مختصات y]
  utm_zone: [زون, زون utm, قاچ]
  score:
    - شاخص آسیب‌پذیری لرزه‌ای
    - شاخص آسیب‌پذیری لرزه‌ای (S)
    - ارزیابی کیفی نیاز دارد؟

# Such a column is kept, and also fills blank occupants as an estimate.
head_counts:
  - pupils
  - students
  - number of pupils
  - number of students
  - enrolment
  - enrollment
  - beds
  - number of beds
  - دانش‌آموز
  - دانش‌آموزان
  - تعداد دانش‌آموز
  - تعداد دانش‌آموزان
  - جمعیت دانش‌آموزی
  - آمار دانش‌آموزان
  - تخت
  - تعداد تخت
  - تخت فعال
  - تعداد تخت فعال
  - تخت مصوب

# What may stand in brackets after a heading, or under it, and change nothing.
units: [m, m2, sqm, metres, meters, deg, degrees, wgs84, yes/no, y/n, required, optional, persons, year, years,
        متر, مترمربع, درجه, نفر, طبقه, سال, شمسی, هجری شمسی, میلادی, بله/خیر, دارد/ندارد, الزامی, اختیاری]

row_numbers: [ردیف, شماره ردیف, row, row number, "#"]

# A file with one of the first comes from KoboToolbox, ODK Central or Survey123. The rest go with them.
form_tool_marks: [_uuid, _submission_time, SubmissionDate, meta-instanceID, instanceID, GlobalID]
form_tool_columns: [_id, _index, _notes, _status, _submitted_by, _tags, __version__, meta/rootUuid, meta/instanceID,
                    meta-instanceName, start, end, deviceid, KEY, SubmitterID, AttachmentsPresent, AttachmentsExpected,
                    Edits, FormVersion, ObjectID, CreationDate, EditDate, Editor]
