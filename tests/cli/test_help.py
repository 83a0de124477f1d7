import re
from importlib.metadata import version

import pytest

from tests.support.commands import larzeh


def test_the_version():
    assert larzeh("--version").stdout.decode().split() == ["larzeh", version("larzeh")]


@pytest.mark.parametrize("command", [[], ["import"], ["user", "add"]])
def test_the_help_is_persian_when_the_messages_are(command):
    persian, english = (
        larzeh(*command, "--help", env={"LARZEH_LANG": name}).stdout.decode() for name in ("fa", "en")
    )
    assert "گزینه‌ها" in persian and "Options" in english
    assert re.findall(r"\b(?:the|and|Example|Show)\b", persian) == []
