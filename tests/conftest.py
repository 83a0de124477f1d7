import os
import shutil
from contextlib import nullcontext
from pathlib import Path

import pytest
from hypothesis import settings

from app.interpreter import tune_interpreter
from app.web import jobs
from tests.support.postgres import scratch_database
from tests.support.site import Site, prepare_folder

tune_interpreter()
# So that a busy machine does not turn a small job into a page of progress.
jobs.IMMEDIATE_SECONDS = 60
# Tests must never reach a real installation.
os.environ.pop("LARZEH_DATABASE_URL", None)
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def template_database(request):
    """With --postgres, the database of which each test gets a copy."""
    with scratch_database() if request.config.getoption("postgres") else nullcontext() as address:
        yield address


@pytest.fixture(scope="session")
def prepared(tmp_path_factory, template_database):
    """A data folder with the standing cast, made once since hashing passwords is slow."""
    folder = tmp_path_factory.mktemp("prepared")
    return folder, prepare_folder(folder, template_database)


@pytest.fixture
def data(prepared, template_database, tmp_path, monkeypatch):
    with scratch_database(template_database) if template_database else nullcontext("") as address:
        monkeypatch.setenv("LARZEH_DATABASE_URL", address)
        yield shutil.copytree(prepared[0], tmp_path / "data")


@pytest.fixture
def site(prepared, data):
    """A running server on its own database."""
    with Site(data, prepared[1]) as running:
        yield running


@pytest.fixture
def tokens(prepared):
    return prepared[1]


@pytest.fixture(scope="session")
def samples():
    if not os.environ.get("LARZEH_SAMPLES"):
        pytest.skip("LARZEH_SAMPLES does not name the folder of public sample files")
    return Path(os.environ["LARZEH_SAMPLES"])


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The one longest test starts first, so that no worker is left to finish it alone."""
    for item in items:
        if item.path.parent.name in ("browser", "faults", "lan"):
            item.add_marker("slow")
    items.sort(key=lambda item: item.path.name != "test_a_week_offline.py")


def pytest_addoption(parser):
    parser.addoption(
        "--installs", action="store_true", help="also build and install Larzeh; needs the network"
    )
    parser.addoption(
        "--postgres", action="store_true", help="run on the server that LARZEH_TEST_POSTGRES names"
    )
