"""Which kind of own field a kept column makes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from app.fields.own import MAX_OWN_CHOICES, OWN, OwnField, own_number
from app.i18n.digits import latin_digits

# More different values than this are text, not a choice.
_MOST_NEW_CHOICES = 12
_LONGEST_CHOICE, _LONGEST_COUNT = 60, 9


@dataclass
class OwnSample:
    count: int = 0
    distinct: dict[str, None] = field(default_factory=dict)
    is_numeric: bool = True

    def add(self, text: str) -> None:
        if not text.strip("-–"):
            return
        self.count += 1
        if len(self.distinct) <= MAX_OWN_CHOICES:
            self.distinct[text] = None
        if self.is_numeric:
            # Phones and codes are text, and would lose their zeros.
            whole = latin_digits(text).partition(".")[0]
            is_code = len(whole) > _LONGEST_COUNT or (len(whole) > 1 and whole[0] in "0+")
            self.is_numeric = not is_code and own_number(text) is not None

    @property
    def choices(self) -> list[str]:
        return [text for text in self.distinct if len(text) <= _LONGEST_CHOICE and "\n" not in text]

    def as_field(self, heading: str) -> OwnField:
        if self.count and self.is_numeric:
            return OwnField(heading, "number")
        is_choice = 0 < len(self.choices) == len(self.distinct) <= min(_MOST_NEW_CHOICES, self.count - 1)
        return OwnField(heading, "choice", tuple(self.choices)) if is_choice else OwnField(heading)


def with_columns(known: Sequence[OwnField], samples: Mapping[str, OwnSample]) -> list[OwnField]:
    """A known field keeps its kind, and a choice gains the new values while there is room."""
    fields = {one.key: one for one in known}
    for key, sample in samples.items():
        if key not in fields:
            fields[key] = sample.as_field(key.removeprefix(OWN))
        elif fields[key].kind == "choice":
            choices = tuple(dict.fromkeys([*fields[key].choices, *sample.choices]))
            fields[key] = replace(fields[key], choices=choices[:MAX_OWN_CHOICES])
    return list(fields.values())
