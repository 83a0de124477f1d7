"""Bring `app/i18n/fa.po` into line with the source, and list the messages that still need Persian."""

import io
import re
from collections.abc import Iterator
from pathlib import Path

import typer.main
from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import write_po

from app.cli.main import larzeh
from app.cli.persian_help import with_help
from app.i18n.messages import CATALOGUE_FILE, catalogue

ROOT = Path(__file__).parent.parent
_PYTHON_CALLS = dict.fromkeys(("N_", "translate", "in_both", "say", "gettext"))
# Templates call _("…") and scripts t("…"), always on one double-quoted literal.
_CALL = re.compile(r"""(?<![\w.])[_t]\(\s*"((?:[^"\\]|\\.)+)["]""")


def source_messages() -> Iterator[tuple[str, str]]:
    """Each message, with the top folder that uses it."""
    for path in sorted(ROOT.glob("app/**/*.py")):
        for _, message, *_ in extract_from_file("python", path, _PYTHON_CALLS):
            yield str(message), "app/"
    yield from ((one.help, "app/") for one in with_help(typer.main.get_command(larzeh)))
    for folder, pattern in (("templates/", "**/*.html"), ("static/", "js/**/*.js")):
        for path in sorted((ROOT / folder).glob(pattern)):
            for message in _CALL.findall(path.read_text(encoding="utf-8")):
                yield message, folder


def updated_catalogue() -> Catalog:
    known = catalogue()
    updated = Catalog(locale="fa")
    for message, folder in source_messages():
        entry = known.get(message)
        updated.add(message, entry.string if entry else "", locations=[(folder, 0)]).flags.clear()
    return updated


def catalogue_text(messages: Catalog) -> str:
    output = io.BytesIO()
    write_po(output, messages, width=0, omit_header=True, sort_output=True)
    header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n\n'
    return header + output.getvalue().decode().rstrip() + "\n"


if __name__ == "__main__":
    messages = updated_catalogue()
    CATALOGUE_FILE.write_text(catalogue_text(messages), encoding="utf-8")
    for untranslated in (entry.id for entry in messages if entry.id and not entry.string):
        print(untranslated)
