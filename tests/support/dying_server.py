"""`larzeh`, with jobs in small steps. It is killed at the call that DIE_IN names, as "module:name:count"."""

import itertools
import os
import signal
from importlib import import_module

from app.cli.main import run
from app.services.buildings import rebanding
from app.services.fieldwork import assignments, handover
from app.services.importing import storing, tables
from app.services.jobs import running

running._BATCH_SECONDS = 0
rebanding._REBANDED_AT_ONCE = assignments.ASSIGNED_AT_ONCE = handover.ASSIGNED_AT_ONCE = 50
tables.ROWS_AT_ONCE = storing.ROWS_AT_ONCE = 50

path, name, fatal_call = os.environ["DIE_IN"].split(":")
module, calls = import_module(f"app.services.{path}"), itertools.count(1)
function = getattr(module, name)


def dying(*arguments, **options):
    if next(calls) == int(fatal_call):
        os.kill(os.getpid(), signal.SIGKILL)
    return function(*arguments, **options)


setattr(module, name, dying)
run()
