"""A program written against version 0.1.0 keeps working."""

import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from tests.support.signatures import described

# Each module of that version, with each public name that it defined and the parameters that this took.
RELEASED = json.loads(Path(__file__).with_name("names_of_0.1.0.json").read_text(encoding="utf-8"))


def still_takes(released, present):
    """The same parameters in the same order. Any new one has a default, and none of the old loses its own."""
    old, new = released.split(), present.split()
    kept = [parameter for parameter in new if parameter.rstrip("=") in {one.rstrip("=") for one in old}]
    added = [parameter for parameter in new if parameter not in kept]
    positional = old[: old.index("*")] if "*" in old else old
    return (
        kept == old
        and new[: len(positional)] == positional
        and all(parameter.endswith("=") or parameter.startswith("*") for parameter in added)
    )


@pytest.mark.parametrize(
    ("present", "expected"),
    [("a b= c=", True), ("a b", False), ("b= a", False), ("a c= b=", False), ("a b= * c", False)],
)
def test_the_comparison_notices_a_break(present, expected):
    assert still_takes("a b=", present) == expected


def test_every_released_name_imports_from_its_old_path_and_takes_the_same_arguments():
    broken = []
    for module, names in RELEASED.items():
        present = {}
        for name in (name for name in names if "." not in name):
            present |= described(name, getattr(import_module(module), name))
        broken += [
            (module, name)
            for name, released in names.items()
            if name not in present
            or (released is not None and not still_takes(released, present[name] or ""))
        ]
    assert broken == [] and sum(map(len, RELEASED.values())) > 1000


def run_python(program):
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


def test_the_old_names_load_only_on_demand_and_by_every_kind_of_import():
    assert run_python(
        """if True:
        import sys, app.cli.main, app.cli.servers, app.cli.lan_server
        print("app.compat" in sys.modules)
        from app.services import users, campaigns
        from app.services.exporting import *
        import app.services.report.campaign
        print(users.add_user.__module__, campaigns.set_bounds.__module__, export.__module__)
        print(app.services.report.campaign.MOST_RANKED, hasattr(campaigns, "never_released"))
        """
    ) == [
        "False",
        "app.services.accounts.users",
        "app.services.buildings.rebanding",
        "app.services.exporting.export_files",
        "1000",
        "False",
    ]


def test_a_module_that_was_never_released_is_still_missing():
    with pytest.raises(ModuleNotFoundError):
        import_module("app.services.never_released")
