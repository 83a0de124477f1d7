"""Likely slips of units, in words."""

from collections.abc import Iterable
from hashlib import sha256

from app.fields.calculators import INPUTS
from app.fields.declaration import WORDING, Values
from app.i18n.display import listed, number
from app.i18n.messages import Text, translate
from app.methods.pub364.unit_slips import Slip
from app.methods.working import figure
from app.services.assessments.calculation_results import Doubt


def _text(slips: list[Slip], language: str) -> str:
    label = INPUTS[slips[0].field].field.label(language)
    if slips[0].storey:
        storeys = listed((number(slip.storey or 0, language) for slip in slips), language)
        label = translate("{label}, storey {storeys}", language, label=label, storeys=storeys)
    rounded = dict.fromkeys(float(f"{slip.value:.3g}") for slip in slips)
    values = listed((number(value, language) for value in rounded), language)
    return f"{label}: {WORDING['warning'][slips[0].code](language).format(values=values)}"


def doubts_of(slips: Iterable[Slip], answers: Values, owner: str = "") -> list[Doubt]:
    """One for each kind of slip and input, whatever the number of storeys. `owner` is a direction."""
    grouped: dict[tuple[str, str], list[Slip]] = {}
    for slip in slips:
        grouped.setdefault((slip.code, slip.field), []).append(slip)
    doubts = []
    for (code, field), alike in grouped.items():
        key = f"confirmed:{code}.{field}" + (f"@{owner}" if owner else "")
        numbers = repr([(slip.storey, figure(slip.value)) for slip in alike])
        token, text = sha256(numbers.encode()).hexdigest()[:12], Text(_text(alike, "en"), _text(alike, "fa"))
        doubts.append(Doubt(code, field, text, key, token, answers.get(key) == token))
    return doubts
