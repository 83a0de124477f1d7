"""Larzeh's own readers as targets for a fuzzer. Each may refuse its input, but only with a `Problem`.

With atheris installed: python -m tests.support.fuzzing tables FOLDER_OF_EXAMPLES -max_total_time=600
"""

import copy
import importlib
import io
import json
import random
import re
import subprocess
import sys
import tempfile
from contextlib import nullcontext, suppress
from functools import cache
from pathlib import Path
from unittest import mock
from xml.etree import ElementTree

if __name__ == "__main__":
    import atheris

    # Its hook for released names would load the modules past the fuzzer's.
    importlib.import_module("app")
    sys.meta_path.pop(0)

with atheris.instrument_imports(include=["app"]) if __name__ == "__main__" else nullcontext():
    from pydantic import ValidationError

    from app.fields.calculators import INPUTS
    from app.fields.declaration import FIELDS
    from app.fields.reading import read_complete
    from app.fields.sketch import Sketch
    from app.formats.pictures.sketch_svg import sketch_svg
    from app.formats.sheets import workbooks
    from app.formats.tables.reading import read_table
    from app.problems import Problem
    from app.services.accounts.access import COMMAND_LINE
    from app.services.safekeeping.backups import decrypted
    from app.services.screenings.rescue import import_rescue_file
    from app.services.upgrading.opening import open_installation
    from app.settings import Settings
    from app.store.archive import read_header, read_members
    from tests.support.site import prepare_folder


@cache
def _scratch():
    return tempfile.TemporaryDirectory()


@cache
def _installation():
    prepare_folder(folder := Path(_scratch().name, "data"), cast={"surveyor": "surveyor"})
    return open_installation(Settings(data=folder, database_url=None))


def _decode_here(_module, content, output):
    """So that the fuzzer sees the decoders' branches."""
    try:
        output.writelines(workbooks._lines(content))
    except (SystemExit, MemoryError) as error:
        raise subprocess.CalledProcessError(getattr(error, "code", 1), "decoding") from error


def tables(content):
    with mock.patch.object(workbooks, "decode_apart", _decode_here):
        for row in read_table(content, keep_columns=True).rows:
            for fault in [*row.faults, *read_complete(row.values).faults]:
                fault.located_message("fa")


def rescue_files(content):
    for _, problem in import_rescue_file(_installation(), COMMAND_LINE, io.BytesIO(content)).failures:
        problem.full_message("fa")


def backups(content):
    (file := Path(_scratch().name, "backup")).write_bytes(content)
    with decrypted(file, file.parent, lambda: "a long passphrase") as plain:
        read_header(plain)
        list(read_members(plain))


def sketches(content):
    with suppress(ValidationError):
        ElementTree.fromstring(sketch_svg(Sketch.model_validate_json(content)))


READERS = {reader.__name__: reader for reader in (tables, rescue_files, backups, sketches)}


def try_input(reader, content):
    try:
        READERS[reader](content)
    except Problem as problem:
        problem.full_message("fa")


_ODD_VALUES = [
    None,
    True,
    -1,
    0,
    1,
    2**63,
    -(2**70),
    1e308,
    1e-320,
    "",
    "\0",
    "۱۴۰۴/۱۳/۳۲",
    "9999-12-31",
    "0001-01-01",
]
_ODD_VALUES += [
    "x" * 300,
    "\ufffe",
    "\x85",
    "<&>",
    [],
    {},
    [[]],
    [None],
    {"value": []},
    {"value": {"value": 1}},
]


def _places(value):
    keys = value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ()
    return [place for key in keys for place in [(value, key), *_places(value[key])]]


def _mutated_json(content, longest, seed):
    """Changing bytes seldom leaves JSON that gets as far as Larzeh's own code."""
    rng = random.Random(seed)
    with suppress(ValueError, IndexError):
        renamed = re.sub(rb'(?<="screening": ")[0-9a-f]{8}', b"%08x" % rng.getrandbits(32), content)
        lines = list(map(json.loads, rng.choice([content, renamed]).splitlines()))
        places = [place for line in lines for place in _places(line)]
        (holder, key), (other, other_key) = rng.choice(places), rng.choice(places)
        if isinstance(holder, dict) and rng.random() < 0.4:
            key = rng.choice(
                [*FIELDS, "building_id", "campaign", "base_revision", *(f"input:{one}" for one in INPUTS)]
            )
        holder[key] = copy.deepcopy(rng.choice([rng.choice(_ODD_VALUES), other[other_key]]))
        return "\n".join(map(json.dumps, lines)).encode()[:longest]
    return atheris.Mutate(content, longest)


if __name__ == "__main__":
    chosen = sys.argv.pop(1)
    mutator = {"custom_mutator": _mutated_json} if chosen in ("rescue_files", "sketches") else {}
    atheris.Setup(sys.argv, lambda content: try_input(chosen, content), **mutator)
    atheris.Fuzz()
