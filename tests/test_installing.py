"""Larzeh installed outside the checkout, as a user would."""

import shutil
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.support.commands import serving
from tests.support.site import PASSWORD

ROOT = Path(__file__).parent.parent


def run(*command, cwd=None):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def repository(request, tmp_path):
    """What a clone would hold, including changes not yet committed."""
    if not request.config.getoption("--installs"):
        pytest.skip("takes a minute and needs the package registries: pass --installs")
    folder = tmp_path / "repository"
    for name in run("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    for step in (["init"], ["add", "."], ["commit", "-m", "Release"]):
        run("git", "-c", "user.name=test", "-c", "user.email=test@localhost", *step, cwd=folder)
    return folder


@pytest.mark.slow
def test_an_installed_copy_serves_its_pages_assets_and_migrations(repository, tmp_path):
    """Built from its git address, and then installed with no network."""
    run(sys.executable, "-m", "venv", tmp_path / "venv")
    scripts = tmp_path / "venv" / ("Scripts" if sys.platform == "win32" else "bin")
    pins, wheels = ROOT / "constraints.txt", tmp_path / "wheels"
    run(sys.executable, "-m", "pip", "wheel", "-c", pins, "-w", wheels, f"git+{repository.as_uri()}")
    run(scripts / "pip", "install", "--no-compile", "--no-index", "--find-links", wheels, "larzeh")
    shutil.rmtree(repository, ignore_errors=True)

    with serving("--port", 0, command=[scripts / "larzeh"], cwd=tmp_path) as server:
        server.stderr.readline()
        with httpx.Client(base_url=server.url, trust_env=False, follow_redirects=True, timeout=60) as client:
            form = {"username": "office", "password": PASSWORD, "password_again": PASSWORD, "demo": "yes"}
            assert "فهرست اولویت" in client.post(server.stderr.readline().strip(), data=form).text
            assets = ["htmx.min.js", "idb.js", "vazirmatn.woff2", "swagger-ui-bundle.js"]
            [first, *_] = client.get("/api/v1/buildings").json()["items"]
            assert (
                b"Vazirmatn" in client.get(f"/api/v1/screenings/{first['screening_id']}/report.pdf").content
            )
            for path in ("/field", "/field-worker.js", *(f"/static/vendor/{name}" for name in assets)):
                assert client.get(path).status_code == 200, path
