import os
import shutil
import subprocess
from contextlib import closing, suppress
from pathlib import Path

import pytest

from app.services.exporting.export_files import FORMATS
from app.services.safekeeping.backups import restore
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from tests.support.assessed import save_assessed
from tests.support.commands import COMMAND, serving
from tests.support.images import quartered
from tests.support.load import Outbox, api_client, assert_nothing_lost_or_half_stored
from tests.support.site import SOFT_STOREY, new_id

# A disk of 8 MB that only the server sees, and that goes with it.
ON_A_SMALL_DISK = 'mount -t tmpfs -o size=8m none "$TMPDIR" && cp -r "$0" "$TMPDIR/data" && exec "$@"'


def test_a_full_disk_gives_a_clear_error_and_no_receipt_and_work_goes_on_after(data, tokens, tmp_path):
    (disk := tmp_path / "disk").mkdir()
    env = os.environ | {"TMPDIR": str(disk)}
    isolated = ["unshare", "--mount", "--map-root-user", "sh", "-c", ON_A_SMALL_DISK, data]
    if not shutil.which("unshare") or subprocess.run([*isolated, "true"], env=env).returncode:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs the right to make a mount namespace")
    outbox = Outbox(0)
    with (
        serving("--port", 0, "--data", disk / "data", command=[*isolated, *COMMAND], env=env) as server,
        api_client(server.url, tokens["admin"]) as api,
    ):
        assert all(outbox.send_one(api) for _ in range(3))
        filler = Path(f"/proc/{server.pid}/root{disk}/filler")
        with suppress(OSError):
            filler.write_bytes(bytes(9_000_000))

        known, unknown = outbox.receipted[0][0], f"/screenings/{new_id()}"
        replies = [
            api.put(unknown, json=SOFT_STOREY),
            api.put(known, json={"base_revision": 2, "storeys": 3}),
            api.put(f"{known}/photos/{new_id()}", content=quartered()),
            api.put(f"{known}/photos/{new_id()}?lang=fa", content=quartered((1500, 1500)) + bytes(200_000)),
        ]
        assert [(one.status_code, one.json()["code"]) for one in replies] == [(507, "disk_full")] * 4
        assert "disk is full" in replies[0].text and "دیسک" in replies[-1].text
        assert api.get(unknown).status_code == 404
        assert (api.get(known).json()["storeys"], len(api.get(known).json()["photos"])) == (9, 1)

        filler.unlink()
        assert all(outbox.send_one(api) for _ in range(6))
        assert not list(filler.parent.glob("data/attachments/*/*.partial"))
        (tmp_path / "after.tar").write_bytes(api.get("/backup").content)
    restore(after := Settings(data=tmp_path / "after"), tmp_path / "after.tar", replace=False)
    larzeh = open_installation(after)
    with closing(larzeh.database):
        assert_nothing_lost_or_half_stored(larzeh, [outbox])


@pytest.mark.parametrize("file_format", FORMATS)
def test_an_export_onto_a_full_disk_keeps_the_older_file_and_says_why(site, tmp_path, file_format):
    save_assessed(site, photos=1)
    (disk := tmp_path / "disk").mkdir()
    script = (
        'mount -t tmpfs -o size=8k none "$0" && echo older > "$0/list" && echo full > "$0/rest" || exit 99; '
        '"$@" --output "$0/list"; status=$?; cat "$0/list"; ls "$0"; exit $status'
    )
    isolated = ["unshare", "--mount", "--map-root-user", "sh", "-c", script, disk]
    if not shutil.which("unshare") or subprocess.run([*isolated[:3], "true"]).returncode:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs the right to make a mount namespace")
    export = [*COMMAND, "export", "--format", file_format, "--data", site.data]
    done = subprocess.run([*isolated, *export], capture_output=True, text=True)
    assert (done.returncode, done.stdout.split()) == (1, ["older", "list", "rest"])
    assert f"{disk}/list" in done.stderr and "No space left" in done.stderr
