"""What the commands share: options, messages and output."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path
from typing import Annotated

import typer

from app.i18n.digits import without_marks
from app.i18n.messages import translate
from app.services.campaigns.job_wording import entry_text
from app.services.installation.folder import Installation
from app.services.jobs.running import Watcher, goes_on_by_itself, is_attended, restart, running_jobs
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


@contextmanager
def job_bar() -> Iterator[Watcher]:
    """A progress bar that begins once its job knows how much there is to do."""
    with ExitStack() as shown:
        advance, reached = None, 0

        def watch(done: int, total: int) -> None:
            nonlocal advance, reached
            if total:
                advance = advance or shown.enter_context(progress_bar(total))
                advance(done - reached)
                reached = done

        yield watch


def _upgrade_progress(stage: str, steps: int) -> AbstractContextManager[Callable[[int], None]]:
    if stage == "copy":
        say("Keeping a copy of the database, and then upgrading it. This happens once.")
    else:
        say("Working out {count} buildings by this version's rules. This happens once.", count=steps)
    return progress_bar(steps)


def _finish_interrupted(larzeh: Installation) -> None:
    """So that no command reads or builds on a change that is half made."""
    for job in running_jobs(larzeh):
        if goes_on_by_itself(job) and not is_attended(larzeh, job):
            say("Finishing a job that was interrupted: {job}", job=entry_text(job, language()))
            with job_bar() as watcher:
                restart(larzeh, job, watcher)


@contextmanager
def opened(data: Path | None, *, is_server: bool = False) -> Iterator[Installation]:
    larzeh = open_installation(load_settings(data), _upgrade_progress)
    try:
        if not is_server:
            _finish_interrupted(larzeh)
        yield larzeh
    finally:
        larzeh.database.close()
