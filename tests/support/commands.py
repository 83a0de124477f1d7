"""The `larzeh` command, run as a process."""

import multiprocessing
import os
import re
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from app.cli.main import run

COMMAND = [sys.executable, "-m", "app"]


def _run_forked(arguments, environment, folder):
    os.environ.clear()
    os.environ.update(environment)
    for number, (name, mode) in enumerate([("stdin", "r"), ("stdout", "w"), ("stderr", "w")]):
        with Path(folder, name).open(f"{mode}b") as file:
            os.dup2(file.fileno(), number)
        setattr(sys, name, open(number, mode, closefd=False))  # noqa: SIM115
    sys.argv = ["larzeh", *arguments]
    run()


def _forked(arguments, stdin, environment):
    """A process that starts with Larzeh imported, which is most of a short command's time."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([__name__])
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "stdin").write_bytes(stdin)
        process = context.Process(target=_run_forked, args=(arguments, environment, folder))
        process.start()
        process.join()
        printed = (Path(folder, name).read_bytes() for name in ("stdout", "stderr"))
        return subprocess.CompletedProcess(arguments, process.exitcode, *printed)


def larzeh(*arguments, stdin=b"", expect=0, env=None, **options):
    """With any of `subprocess.run`'s options, it is started from scratch as a user's shell would."""
    arguments, environment = list(map(str, arguments)), os.environ | (env or {})
    if options or "forkserver" not in multiprocessing.get_all_start_methods():
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
        done = subprocess.run([*COMMAND, *arguments], input=stdin, env=environment, **options)
    else:
        done = _forked(arguments, stdin, environment)
    done.stderr = done.stderr.decode()
    assert done.returncode == expect, done.stderr
    assert "Traceback" not in done.stderr and "Unexpected error" not in done.stderr, done.stderr
    return done


@contextmanager
def serving(*arguments, command=COMMAND, **options):
    """Yields the process, with the `url` that it printed."""
    with subprocess.Popen(
        [*command, "serve", *map(str, arguments)], stderr=subprocess.PIPE, encoding="utf-8", **options
    ) as process:
        try:
            first_line = process.stderr.readline()
            found = re.search(r"https?://[^\s,]+", first_line)
            assert found, first_line
            process.url = found[0]
            yield process
        finally:
            process.kill()
