"""For each line read, starts `larzeh` with this program's arguments, without paying for its imports again."""

import gc
import os
import sys

import app.cli.servers  # noqa: F401
from app.cli.main import run

if __name__ == "__main__":
    # Or each child's first collection would copy every page of its parent.
    gc.freeze()
    for _ in sys.stdin:
        if (pid := os.fork()) == 0:
            run()
        print(pid, flush=True)
        os.waitpid(pid, 0)
