"""What the commands share: options, messages and output."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from app.i18n.messages import translate
from app.services.installation import Installation, open_installation
from app.settings import load_settings

Data = Annotated[
    Path | None, typer.Option(metavar="DIR", help="The data folder; otherwise LARZEH_DATA, or ./data.")
]
CampaignName = Annotated[str | None, typer.Option("--campaign", metavar="NAME", help="A campaign's name.")]
_Item = TypeVar("_Item")
_WORTH_A_PROGRESS_BAR = 500


def language() -> str:
    """English unless asked, since many terminals cannot lay out Persian."""
    return "fa" if os.environ.get("LARZEH_LANG", "").startswith("fa") else "en"


def tell(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def say(message: str, /, **values: object) -> None:
    tell(translate(message, language(), **values))


def write_out(chunks: Iterable[bytes]) -> None:
    sys.stdout.buffer.writelines(chunks)
    sys.stdout.buffer.flush()


def with_progress(items: Sequence[_Item]) -> Iterator[_Item]:
    hidden = len(items) < _WORTH_A_PROGRESS_BAR or not sys.stderr.isatty()
    with typer.progressbar(items, file=sys.stderr, hidden=hidden, update_min_steps=50) as tracked:
        yield from tracked


@contextmanager
def opened(data: Path | None) -> Iterator[Installation]:
    larzeh = open_installation(load_settings(data))
    try:
        yield larzeh
    finally:
        larzeh.database.close()
