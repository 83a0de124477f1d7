"""Running a job: in short transactions, with its progress in the database, and again after a crash.

Whoever runs a job holds its lock, which the system releases if that process dies. So a job that is running,
and whose lock is free, has been interrupted.
"""

import logging
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from sqlmodel import Session, col, delete, select

from app.fields.declaration import Values
from app.i18n.messages import LANGUAGES
from app.problems import Problem
from app.services.accounts.access import COMMAND_LINE, Actor
from app.services.installation.folder import Installation
from app.store.driver import run_statements
from app.store.files import storage_problem
from app.store.process_lock import lock_if_free
from app.store.rows import fetch_rows, new_row, new_row_statements
from app.store.tables import Job, Step, User

# A transaction takes no further step after so long, since tablets wait for it.
_BATCH_SECONDS = 0.06
_NOTED_EVERY_SECONDS, _LOOKED_AT_EVERY_SECONDS = 0.4, 0.1
_MOST_RESTARTS, _MOST_FAULTS = 2, 5
_PASSING_TROUBLES = ("busy", "disk_full", "storage_failed")
# It is told how much of a job is done, and of how much.
Watcher = Callable[[int, int], None]
Steps = Iterable[tuple[int, Values]]


def unwatched(_done: int, _total: int) -> None:
    pass


def in_steps(name: str, items: Sequence[Any], size: int) -> Steps:
    """Each step has its part of the items under `name`."""
    parts = (items[start : start + size] for start in range(0, len(items), size))
    return ((len(part), {name: list(part)}) for part in parts)


def step_rows(job_id: int, steps: Steps) -> list[Step]:
    return [new_row(Step, job_id=job_id, size=size, content=content) for size, content in steps]


def store_plan(session: Session, job: Job, steps: Steps) -> None:
    rows = step_rows(job.id, steps)
    run_statements(session, new_row_statements(session.get_bind().dialect, rows))
    job.total = sum(row.size for row in rows)


def add_to(job: Job, **counts: int) -> None:
    job.details = job.details | {name: job.details.get(name, 0) + count for name, count in counts.items()}


def mark_failed(session: Session, job: Job, problem: Problem) -> None:
    first = Problem(problem.code, problem.faults[:_MOST_FAULTS], **problem.values)
    messages = {language: first.full_message(language) for language in LANGUAGES}
    job.state, job.failure = "failed", {"code": problem.code} | messages
    session.exec(delete(Step).filter_by(job_id=job.id))
    if job.kind == "undo":  # It can be begun again.
        session.get_one(Job, job.details["of"]).undo_id = None


class Run:
    """One process's turn at a job."""

    def __init__(self, larzeh: Installation, actor: Actor, job: Job, watcher: Watcher = unwatched) -> None:
        self.larzeh, self.actor, self.job, self.watcher = larzeh, actor, job, watcher
        self._noted_at = time.monotonic()

    @contextmanager
    def batch(self, *, side_by_side: bool = False) -> Iterator[tuple[Session, Job]]:
        """A transaction, with the job's own row. It is refused once the job has been cancelled."""
        with self.larzeh.database.writing_in_background(side_by_side=side_by_side) as session:
            job = session.get(Job, self.job.id)
            if job is None or not job.is_running:
                raise Problem("cancelled")
            yield session, job
        self.job = job
        self.watcher(job.done, job.total or 0)

    def plan(self, steps: Callable[[Session], Steps]) -> None:
        """Unless an earlier turn has."""
        if self.job.total is None:
            with self.larzeh.database.reading() as session:
                planned = list(steps(session))
            with self.batch() as (session, job):
                store_plan(session, job, planned)

    def work_through(self, take: Callable[[Session, Job, Values], object]) -> None:
        """Each step is taken once, whenever the process dies."""
        following = select(Step.id, Step.size, Step.content).filter_by(job_id=self.job.id)
        following = following.order_by(col(Step.id)).limit(1)
        while True:
            with self.batch() as (session, job), session.no_autoflush:
                deadline = time.monotonic() + _BATCH_SECONDS
                while step := session.connection().execute(following).first():
                    take(session, job, step.content)
                    session.connection().execute(delete(Step).filter_by(id=step.id))
                    job.done, job.restarts = job.done + step.size, 0
                    if time.monotonic() > deadline:
                        break
            if step is None:
                return

    def report(self, done: int, total: int) -> None:
        """For work that is not in steps. A backup must not fail because its progress cannot be noted."""
        self.watcher(done, total)
        if not self.job.is_running or time.monotonic() - self._noted_at < _NOTED_EVERY_SECONDS:
            return
        with _despite_passing_trouble(), self.batch(side_by_side=True) as (_, job):
            job.done, job.total = done, total
        self._noted_at = time.monotonic()

    def counting(self, total: int) -> Callable[[int], None]:
        """Gives a function to call with each further amount that is done."""
        done = 0

        def advance(amount: int) -> None:
            nonlocal done
            done += amount
            self.report(min(done, total), total)

        self.report(0, total)
        return advance


class Kind(NamedTuple):
    work: Callable[[Run], None]
    must_finish: bool
    # Whether a job of this kind needs so much memory that it should have a process of its own.
    is_heavy: Callable[[Installation, Job], bool]


_KINDS: dict[str, Kind] = {}


def kind_of(job: Job) -> Kind:
    """A process may have to finish a job of a subject that it has not loaded."""
    if job.kind not in _KINDS:
        import_module("app.services.job_kinds")
    return _KINDS[job.kind]


def job_kind(
    *names: str, must_finish: bool = True, is_heavy: Callable[[Installation, Job], bool] = lambda *_: False
) -> Callable[[Callable[[Run], None]], Callable[[Run], None]]:
    """Marks the function that does such a job, or what is left of one."""

    def register(work: Callable[[Run], None]) -> Callable[[Run], None]:
        _KINDS.update(dict.fromkeys(names, Kind(work, must_finish, is_heavy)))
        return work

    return register


@contextmanager
def _despite_passing_trouble() -> Iterator[None]:
    try:
        yield
    except Problem as problem:
        if problem.code not in _PASSING_TROUBLES:
            raise


def jobs_folder(larzeh: Installation) -> Path:
    """Of their locks, and of the files that they make."""
    folder = larzeh.settings.data / "jobs"
    folder.mkdir(exist_ok=True)
    return folder


def _lock_of(larzeh: Installation, job: Job) -> Path:
    return jobs_folder(larzeh) / f"{job.id}.lock"


def present_state(larzeh: Installation, job: Job) -> Job:
    with larzeh.database.reading() as session:
        return session.get(Job, job.id) or job


def goes_on_by_itself(job: Job) -> bool:
    """One that has begun to change the campaign must not be left half done for a passing trouble."""
    return job.is_reversible or kind_of(job).must_finish


def _as_problem(error: BaseException) -> Problem:
    if isinstance(error, Problem):
        return error
    if isinstance(error, OSError):
        return storage_problem(error)
    if isinstance(error, Exception):
        logging.getLogger(__name__).error("A job failed", exc_info=error)
        return Problem("server_error")
    return Problem("interrupted")


def _note_the_end(run: Run, problem: Problem | None) -> None:
    """Where even this cannot be stored, the job is taken up again later."""
    with _despite_passing_trouble(), run.larzeh.database.writing() as session:
        job = session.get(Job, run.job.id)
        if job is None or not job.is_running:
            return
        if problem is None:
            job.state, job.done, job.total = "done", job.total or 0, job.total or 0
        elif problem.code not in (*_PASSING_TROUBLES, "interrupted") or not goes_on_by_itself(job):
            mark_failed(session, job, problem)


@contextmanager
def _to_its_end(run: Run) -> Iterator[Run]:
    try:
        yield run
    except BaseException as error:
        _note_the_end(run, _as_problem(error))
        raise
    _note_the_end(run, None)


@contextmanager
def attended(larzeh: Installation, actor: Actor, job: Job, watcher: Watcher = unwatched) -> Iterator[Run]:
    """A new job that the caller does itself, such as a command's. If this process dies, it fails.

    One that only reads, such as a backup, is done even where it cannot be recorded.
    """
    job.state, job.author_id = "running", actor.id
    with ExitStack() as held:
        try:
            held.enter_context(lock_if_free(_lock_of(larzeh, job)))
            with larzeh.database.writing() as session:
                session.add(job)
        except (Problem, OSError):
            if job.kind == "import":
                raise
            yield Run(larzeh, actor, Job(kind=job.kind), watcher)
        else:
            yield held.enter_context(_to_its_end(Run(larzeh, actor, job, watcher)))


def _take_a_turn(larzeh: Installation, job: Job, watcher: Watcher, *, is_restart: bool) -> None:
    with larzeh.database.reading() as session:
        job = session.get_one(Job, job.id)
        authors = fetch_rows(session, User, id=[job.author_id])
    if not job.is_running:
        return
    with _to_its_end(Run(larzeh, Actor.of(authors[0]) if authors else COMMAND_LINE, job, watcher)) as run:
        if is_restart:
            with run.batch() as (_, job):
                job.restarts += 1
                # It may be the very thing that kills its process.
                if job.restarts > _MOST_RESTARTS and not goes_on_by_itself(job):
                    raise Problem("interrupted")
        kind_of(job).work(run)


def run_if_free(
    larzeh: Installation, job: Job, watcher: Watcher = unwatched, *, is_restart: bool = False
) -> bool:
    """False if someone else is running it. What ends the job is stored with it, and also raised."""
    with lock_if_free(_lock_of(larzeh, job)) as is_free:
        if is_free:
            _take_a_turn(larzeh, job, watcher, is_restart=is_restart)
    return is_free


def run_job(larzeh: Installation, job: Job, watcher: Watcher = unwatched) -> Job:
    """To its end, here or in whichever process has it. Gives it as it then stands."""
    while not run_if_free(larzeh, job, watcher):
        job = present_state(larzeh, job)
        watcher(job.done, job.total or 0)
        time.sleep(_LOOKED_AT_EVERY_SECONDS)
    return present_state(larzeh, job)


def is_attended(larzeh: Installation, job: Job) -> bool:
    with lock_if_free(_lock_of(larzeh, job)) as is_free:
        return not is_free


def running_jobs(larzeh: Installation) -> list[Job]:
    """The oldest first."""
    with larzeh.database.reading() as session:
        running = select(Job).filter_by(state="running").order_by(col(Job.created_at), col(Job.id))
        return list(session.exec(running))


def restart(larzeh: Installation, job: Job, watcher: Watcher = unwatched) -> bool:
    """One that was interrupted. False if it is in fact being run. Its failure stays with the job."""
    with suppress(Exception):
        return run_if_free(larzeh, job, watcher, is_restart=True)
    return True
