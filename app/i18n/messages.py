"""Messages in Persian and English. Code holds the English; `fa.po` holds the Persian."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po

from app.i18n.display import number

LANGUAGES = ("fa", "en")
CATALOGUE_FILE = Path(__file__).with_name("fa.po")


@dataclass(frozen=True)
class Text:
    """Wording that a data file gives in both languages."""

    en: str
    fa: str

    def __call__(self, language: str) -> str:
        return self.fa if language == "fa" else self.en


def N_(message: str) -> str:
    """Mark a message for the catalogue; it is translated when shown."""
    return message


@cache
def catalogue() -> Catalog:
    with CATALOGUE_FILE.open("rb") as file:
        return read_po(file)


def wording(message: str, language: str) -> str:
    """The message in a language, with its placeholders unfilled."""
    entry = catalogue().get(message) if language == "fa" else None
    return str(entry.string) if entry and entry.string else message


def translate(message: str, language: str, /, **values: object) -> str:
    shown = {name: _shown(value, language) for name, value in values.items()}
    return wording(message, language).format(**shown)


def translator(language: str) -> Callable[..., str]:
    return lambda message, /, **values: translate(message, language, **values)


def in_both(message: str, /, **values: object) -> Text:
    return Text(translate(message, "en", **values), translate(message, "fa", **values))


def _shown(value: object, language: str) -> object:
    if isinstance(value, Text):
        return value(language)
    return number(value, language) if isinstance(value, int | float) else value


def browser_messages() -> dict[str, str]:
    """The Persian for every message that a script uses."""
    return {
        str(entry.id): str(entry.string)
        for entry in catalogue()
        if any(path.startswith("static/") for path, _ in entry.locations)
    }
