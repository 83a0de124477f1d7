import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

from tests.support.site import Site, prepare_folder

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def prepared(tmp_path_factory):
    """A data folder with the standing cast, made once since hashing passwords is slow."""
    folder = tmp_path_factory.mktemp("prepared")
    return folder, prepare_folder(folder)


@pytest.fixture
def data(prepared, tmp_path):
    return shutil.copytree(prepared[0], tmp_path / "data")


@pytest.fixture
def site(prepared, data):
    """A running server on its own database file."""
    with Site(data, prepared[1]) as running:
        yield running


@pytest.fixture(scope="session")
def samples():
    if not os.environ.get("LARZEH_SAMPLES"):
        pytest.skip("LARZEH_SAMPLES does not name the folder of public sample files")
    return Path(os.environ["LARZEH_SAMPLES"])


def pytest_addoption(parser):
    parser.addoption(
        "--installs", action="store_true", help="also build and install Larzeh; needs the network"
    )
