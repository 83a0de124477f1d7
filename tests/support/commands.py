"""The `larzeh` command, run as a process."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager

COMMAND = [sys.executable, "-m", "app"]


def larzeh(*arguments, stdin=b"", expect=0, env=None, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], input=stdin, env=os.environ | (env or {}), **options
    )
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
