import re

from app.i18n.messages import CATALOGUE_FILE
from scripts.update_messages import catalogue_text, updated_catalogue


def placeholders(text):
    return set(re.findall(r"\{\w*\}", text))


def test_no_message_lacks_its_persian():
    messages = [entry for entry in updated_catalogue() if entry.id]
    assert {"Log in", "Draw the plan", "This is required."} <= {entry.id for entry in messages}
    assert [entry.id for entry in messages if not entry.string] == []
    assert [entry.id for entry in messages if placeholders(entry.id) != placeholders(entry.string)] == []


def test_the_catalogue_is_current():
    assert CATALOGUE_FILE.read_text(encoding="utf-8") == catalogue_text(updated_catalogue()), (
        "run make messages"
    )
