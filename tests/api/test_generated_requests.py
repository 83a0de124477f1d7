"""Schemathesis on the OpenAPI document. LARZEH_EXAMPLES lengthens the run."""

import json
import os
import subprocess
import sys

import pytest

from app.services.safekeeping.damage import check
from tests.support.assessed import save_assessed

SCHEMATHESIS = [sys.executable, "-c", "from schemathesis.cli import schemathesis; schemathesis()"]


@pytest.mark.slow
def test_no_generated_request_causes_a_server_error(site, tmp_path):
    screening_id = save_assessed(site, photos=1)
    (tmp_path / "openapi.json").write_text(json.dumps(site.pages("admin").get("/openapi.json").json()))
    # With an id that exists, requests get past "not found".
    (tmp_path / "schemathesis.toml").write_text(f'[parameters]\nscreening_id = "{screening_id}"\n')
    options = {
        "--url": site.url,
        "--header": f"Authorization: Bearer {site.tokens['admin']}",
        "--checks": "not_a_server_error",
        "--phases": "examples,fuzzing",
        "--max-examples": os.environ.get("LARZEH_EXAMPLES", "12"),
        "--seed": "364",
        "--generation-database": "none",
        "--suppress-health-check": "all",
        "--max-redirects": "0",
    }
    done = subprocess.run(
        [*SCHEMATHESIS, "run", "openapi.json", *(f"{name}={value}" for name, value in options.items())],
        cwd=tmp_path,
        env=os.environ | {"NO_PROXY": "*"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout[-6000:] + done.stderr
    assert site.screening(screening_id)["revision"] > 1 and list(check(site.larzeh)) == []
