"""Reading one cell of a table as a field's value."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from app.fields.dates import FIRST_GREGORIAN_YEAR
from app.fields.declaration import FIELDS, Field
from app.fields.own import OWN_VALUE, is_own
from app.fields.values import is_blank, read_id, read_value, typed_year
from app.formats.sheets.sheet import UNCALCULATED
from app.formats.tables import loose_values, positions
from app.formats.tables.header import as_text
from app.formats.tables.headings import TARGETS
from app.formats.tables.loose_values import plain
from app.formats.tables.mapping import Given, TableMapping
from app.formats.tables_out.csv_files import ID_COLUMNS, SOLAR_DATE_COLUMN, Verbatim
from app.i18n.display import plain_number
from app.i18n.folding import fold
from app.i18n.messages import Text
from app.problems import BadValue, Problem

_ERROR = re.compile(r"#(N/A|[A-Z]+(/0)?[!?]|GETTING_DATA|##+)|Err:[0-9]{3}")
_SHORTENED = re.compile(r"[0-9]([.,٫][0-9]+e\+?|e\+)[0-9]{1,2}")
_DECIMAL = re.compile(r"-?[0-9]+\.[0-9]+")
# Excel keeps 15 digits of a number.
_TOO_LONG_FOR_A_NUMBER = 1e15
_DASHES = "`-–—−_ـ.…?؟/\\ "
_UNKNOWN = {fold(word) for word in ("n/a", "null", "unknown", "not known", "نامشخص", "نامعلوم", "نامعین")}
_NOTHING = {fold(word) for word in ("none", "nil", "nan")}
_NO = {fold(word) for word in ("no", "ندارد", "فاقد", "خیر", "بدون کد", "فاقد کد", "هیچ", "هیچکدام")}
_DOUBT_MARKS = "*٭∗＊?؟ "
_TICKS = ("✓", "✔", "☑", "✅", "√")
_FREE_TEXT = ("text", "long_text", "code")
_LONGEST_LOOSE = 200
_OTHER_FIELDS = {
    SOLAR_DATE_COLUMN: FIELDS["visit_date"],
    "campaign": FIELDS["name"],
    "assignee": FIELDS["ref"],
    "revision": Field("revision", "integer", Text("", ""), range=(0, 1e9), exact=True),
} | {name: Field(name, "id", Text("", ""), exact=True) for name in ID_COLUMNS}


class Cell(NamedTuple):
    # None where the cell states the default, such as "no" for damage.
    value: Any = None
    is_estimated: bool = False
    # "blank" and "placeholder" state nothing; "range", "mapped" and "free_text" go into the account.
    remark: str = ""
    error: BadValue | None = None
    # Of a range of storeys. Which is the cautious one depends on the rest of the row.
    ends: tuple[int, int] | None = None


def field_for(target: str) -> Field:
    return OWN_VALUE if is_own(target) else TARGETS.get(target) or _OTHER_FIELDS[target]


def value_key(raw: Any) -> str:
    """Under which a mapping finds a cell, however its digits and spaces were typed."""
    text = plain(as_text(raw, _LONGEST_LOOSE))
    return plain_number(float(text)) if _DECIMAL.fullmatch(text) else text


def is_placeholder(field: Field, text: str) -> bool:
    if len(text) > 20 or field.kind == "long_text":
        return False
    word = fold(text)
    if word in field.spellings:
        return False
    is_empty = word in _NOTHING and field.kind != "text" and field.name != "falling_hazards"
    return not text.strip(_DASHES) or word in _UNKNOWN or is_empty or (field.kind == "code" and word in _NO)


def _refuse_spoiled(field: Field, raw: Any) -> None:
    if type(raw) is float and field.kind == "code" and raw >= _TOO_LONG_FOR_A_NUMBER:
        raise BadValue("spoiled_code", value=f"{raw:.5E}")
    if type(raw) is not str:
        return
    text = raw.strip()
    if raw[0] == UNCALCULATED or (text[0] == "=" and field.kind not in _FREE_TEXT and not field.open):
        raise BadValue("uncalculated", value=as_text(text))
    if text[0] in "#E" and field is not OWN_VALUE and _ERROR.fullmatch(text):
        raise BadValue("error_cell", value=text[:20])
    if field.kind == "code" and ("E" in text or "e" in text) and _SHORTENED.fullmatch(plain(text)):
        raise BadValue("spoiled_code", value=text)


def _choice(field: Field, raw: Any) -> Cell:
    text = plain(raw) if isinstance(raw, str) and len(raw) <= _LONGEST_LOOSE else ""
    if field.name == "falling_hazards" and fold(text) in (*_NO, *_NOTHING):
        return Cell()
    found = loose_values.choices_in(field, text) or []
    if len(found) > 1 and field.name == "soil_type" and "unknown" not in found:
        return Cell(max(found, key=list(field.choices).index), True, "range")
    if found and field.kind == "choices":
        raw = found
    elif len(found) == 1 and not fold(text).isdigit():
        raw = found[0]
    value = read_value(field, raw)
    chosen = value if isinstance(value, list) else [value] if value else []
    return Cell(value, remark="" if field.choices.keys() >= set(chosen) else "free_text")


def _year(field: Field, raw: Any) -> Cell:
    value = read_value(field, raw)
    return Cell(value, bool(value) and typed_year(raw) >= FIRST_GREGORIAN_YEAR)


def _loose_number(field: Field, typed: str) -> Cell | None:
    text = loose_values.without_unit(field, plain(typed))
    is_year, nearly = field.kind == "year", loose_values.about(text)
    if field.name in ("latitude", "longitude"):
        degrees = positions.read_degrees(typed, field.name)
        return None if degrees is None else Cell(read_value(field, degrees))
    if (is_year or field.name == "storeys") and (ends := loose_values.ends_of(text, is_year=is_year)):
        lowest, highest = (read_value(field, end) for end in ends)
        return Cell(min(lowest, highest), True, "range", ends=None if is_year else (lowest, highest))
    cell = _year(field, nearly or text) if is_year else Cell(read_value(field, nearly or text))
    return cell._replace(is_estimated=True) if nearly else cell


@dataclass(frozen=True)
class CellReader:
    mapping: TableMapping
    zone: ZoneInfo
    # Survey123 writes instants in UTC and month first, and does not say so.
    is_survey123: bool = False

    def _with_thousands_settled(self, field: Field, raw: Any) -> Any:
        mark = self.mapping.thousands_mark
        if not (mark and isinstance(raw, str) and field.range[1] >= 1000):
            return raw
        if re.fullmatch(rf"[0-9]{{1,3}}([{mark}][0-9]{{3}})+([^{mark}][0-9]+)?", text := plain(raw)):
            text = text.replace(mark, "")
        number = text.replace(",", ".")
        return float(number) if _DECIMAL.fullmatch(number) else text

    def _number(self, field: Field, raw: Any) -> Cell:
        try:
            if field.kind == "year":
                return _year(field, raw)
            return Cell(read_value(field, self._with_thousands_settled(field, raw)))
        except BadValue as error:
            try:
                loose = isinstance(raw, str) and len(raw) <= _LONGEST_LOOSE and _loose_number(field, raw)
            except BadValue:
                loose = None
            if not loose:
                raise error from None
            return loose

    def _value(self, field: Field, raw: Any) -> Cell:
        match field.name, field.kind:
            case "position", _:
                return Cell(positions.read_position(as_text(raw)))
            case "utm_zone", _:
                return Cell(positions.read_utm_zone(as_text(raw)))
            case "easting" | "northing", _:
                return Cell(positions.read_metres_or_degrees(raw))
            case _, "id":
                return Cell(read_id(raw))
            case _, "choice" | "choices":
                return _choice(field, raw)
            case _, "integer" | "decimal" | "year":
                return self._number(field, raw)
            case _, "date" if isinstance(raw, str) and len(raw) <= _LONGEST_LOOSE:
                is_american = self.is_survey123 and raw.endswith(("AM", "PM"))
                order = self.mapping.date_order or ("month_first" if is_american else None)
                return Cell(loose_values.local_date(field, raw, self.zone, order, is_utc=self.is_survey123))
            case _, "yes_no" if raw in _TICKS:
                return Cell(True)
        return Cell(read_value(field, raw))

    def _marked(self, field: Field, raw: Any) -> Cell:
        """The paper form's asterisk, or a question mark, makes a value an estimate."""
        if field.exact or not isinstance(raw, str) or (bare := raw.strip(_DOUBT_MARKS)) in ("", raw.strip()):
            return self._value(field, raw)
        return self._value(field, bare)._replace(is_estimated=True)

    def given(self, target: str, value: Given) -> Cell:
        """What a mapping gives in place of a cell."""
        if is_blank(value):
            return Cell(remark="blank")
        try:
            return self._marked(field_for(target), "|".join(value) if isinstance(value, list) else value)
        except BadValue as error:
            fault = error.at(target)
            reason = Text(*(fault.located_message(language) for language in ("en", "fa")))
            raise Problem("bad_mapping", reason=reason) from None

    def _read(self, field: Field, mapped: dict[str, Cell], is_verbatim: bool, raw: Any) -> Cell:
        if is_blank(raw):
            return Cell(remark="blank")
        if mapped and (given := mapped.get(value_key(raw))):
            return given
        try:
            if type(raw) is not Verbatim:
                _refuse_spoiled(field, raw)
            if (is_verbatim or type(raw) is Verbatim) and field.kind in _FREE_TEXT:
                return self._value(field, raw)
            if is_verbatim and field.open:
                return Cell(read_value(field, raw))
            if isinstance(raw, str) and is_placeholder(field, raw):
                return Cell(remark="placeholder")
            return self._marked(field, raw)
        except BadValue as error:
            return Cell(error=error.with_traceback(None))

    def of(self, target: str, *, is_verbatim: bool = False) -> Callable[[Any], Cell]:
        """`is_verbatim` is for the rows of an export, whose text is already clean."""
        field, mapped = field_for(target), {}
        for text, value in self.mapping.values.get(target, {}).items():
            cell = self.given(target, value)
            mapped[value_key(text)] = cell._replace(
                remark="mapped_blank" if cell.remark == "blank" else "mapped"
            )
        read = partial(self._read, field, mapped, is_verbatim)
        # Most columns hold a few values again and again. So a value that was read must never be altered.
        is_varied = field.kind == "id" or target in (
            "ref",
            "name",
            "address",
            "remarks",
            "latitude",
            "longitude",
        )
        return read if is_varied else lru_cache(maxsize=64 if is_own(target) else 512, typed=True)(read)
