"""What the commands share: options, messages and output."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Annotated

import typer

from app.i18n.digits import without_marks
from app.i18n.messages import translate
from app.services.installation.folder import Installation
from app.services.upgrading.opening import open_installation
from app.settings import load_settings

Data = Annotated[
    Path | None, typer.Option(metavar="DIR", help="The data folder; otherwise LARZEH_DATA, or ./data.")
]
CampaignName = Annotated[str | None, typer.Option("--campaign", metavar="NAME", help="A campaign's name.")]
_WORTH_A_PROGRESS_BAR = 2000


def language() -> str:
    """English unless asked, since many terminals cannot lay out Persian."""
    return "fa" if os.environ.get("LARZEH_LANG", "").startswith("fa") else "en"


def tell(text: str) -> None:
    """Terminals that cannot lay out Persian show its direction marks as boxes."""
    print(text if language() == "fa" else without_marks(text), file=sys.stderr, flush=True)


def say(message: str, /, **values: object) -> None:
    tell(translate(message, language(), **values))


def write_out(chunks: Iterable[bytes]) -> None:
    sys.stdout.buffer.writelines(chunks)
    sys.stdout.buffer.flush()


@contextmanager
def progress_bar(steps: int) -> Iterator[Callable[[int], None]]:
    hidden = steps < _WORTH_A_PROGRESS_BAR or not sys.stderr.isatty()
    with typer.progressbar(length=steps, file=sys.stderr, hidden=hidden) as bar:
        yield bar.update


def _upgrade_progress(buildings: int) -> AbstractContextManager[Callable[[int], None]]:
    say("Working out {count} buildings by this version's rules. This happens once.", count=buildings)
    return progress_bar(buildings)


@contextmanager
def opened(data: Path | None) -> Iterator[Installation]:
    larzeh = open_installation(load_settings(data), _upgrade_progress)
    try:
        yield larzeh
    finally:
        larzeh.database.close()
