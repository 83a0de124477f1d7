"""An export as a job: to a file that a page then offers, or to the one that a command names."""

import stat
from contextlib import closing
from pathlib import Path
from typing import Any

from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.buildings.selection import matches_of
from app.services.exporting.export_files import FORMATS, export
from app.services.installation.folder import Installation
from app.services.jobs.files import begin_file, keep_file
from app.services.jobs.running import Run, Watcher, attended, job_kind
from app.store.files import write_durably
from app.store.tables import Job


def export_name(file_format: str) -> str:
    return f"larzeh-buildings.{file_format}"


def begin_export(
    larzeh: Installation, actor: Actor, file_format: str, filters: Filters, **options: Any
) -> Job:
    """`options` are those of `export`, which refuses a wrong one at once."""
    export(larzeh, actor, file_format, filters, **options).close()
    with matches_of(larzeh, actor, filters) as matches:
        campaign_ids = list(matches.campaigns)
    file = {"file_name": export_name(file_format), "media_type": FORMATS[file_format].media_type}
    asked = {"format": file_format, "filters": filters.chosen, "options": options}
    return begin_file(larzeh, actor, campaign_ids, "export", **file, **asked)


@job_kind("export", must_finish=False)
def _export_for_a_page(run: Run) -> None:
    asked = run.job.details
    if "format" not in asked:  # It was a command's.
        raise Problem("interrupted")
    given = run.larzeh, run.actor, asked["format"], Filters(asked["filters"])
    with closing(export(*given, **asked["options"], counting=run.counting)) as chunks:
        keep_file(run, chunks)


def export_to(
    path: Path,
    larzeh: Installation,
    actor: Actor,
    file_format: str,
    filters: Filters,
    watcher: Watcher,
    **options: Any,
) -> None:
    """An older file stays whole until the new one is."""
    with attended(larzeh, actor, Job(kind="export", details={"file_name": path.name}), watcher) as run:
        chunks = export(larzeh, actor, file_format, filters, **options, counting=run.counting)
        try:
            with closing(chunks):
                if not path.exists():
                    write_durably(path.resolve(), chunks)
                elif path.is_file():
                    write_durably(path.resolve(), chunks, stat.S_IMODE(path.stat().st_mode))
                else:  # A pipe or a device cannot be replaced.
                    with path.open("wb") as stream:
                        stream.writelines(chunks)
        except OSError as error:
            raise Problem("not_written", name=path, reason=error.strerror) from None
