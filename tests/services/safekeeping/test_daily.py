import io
import shutil
import tarfile
from datetime import timedelta
from types import SimpleNamespace

import pytest

from app.services.safekeeping import daily
from app.store.tables import now
from tests.support.commands import larzeh
from tests.support.images import quartered
from tests.support.site import SOFT_STOREY, faults, new_id, post_form, wait_until

ON_SQLITE = {"LARZEH_DATABASE_URL": ""}


@pytest.fixture
def usb(tmp_path):
    return tmp_path / "usb"


def schedule(site, usb, **more):
    answer = post_form(
        site.pages("admin"), "/server/backups", **{"folder": f'"{usb}"', "hour": "۱۳", "keep": "2"} | more
    )
    if answer.is_success:
        wait_until(lambda: daily.record_of(site.larzeh).verified_at and not daily.is_running(site.larzeh))
    return answer


def local(site, days, hour):
    return (now() + timedelta(days)).astimezone(site.larzeh.settings.timezone).replace(hour=hour, minute=5)


def warnings(site, at=None):
    return " ".join(one.en for one in daily.warnings_for(site.larzeh, at or now()))


def damage_a_photo(site):
    saved = site.save(**SOFT_STOREY)
    site.api("surveyor").put(f"/screenings/{saved['id']}/photos/{new_id()}", content=quartered())
    (file := next(site.data.glob("attachments/*/*"))).write_bytes(b"rot")
    return file.name


def test_it_runs_once_a_day_makes_up_for_a_missed_hour_and_keeps_the_last_few(site, usb):
    schedule(site, usb)
    (usb / "larzeh-by-hand.tar").touch()
    assert "written and verified" in site.pages("admin").get("/server").text
    made = []
    for days, hour in ((2, 13), (2, 20), (3, 12), (3, 13), (6, 8)):
        daily.back_up_if_due(site.larzeh, at := local(site, days, hour))
        made.append(daily.record_of(site.larzeh).verified_at == at)
    assert made == [True, False, False, True, True]
    assert sorted(path.name[16:-8] for path in usb.iterdir()) == [
        "",
        f"{local(site, 3, 13):%Y-%m-%d-%H}",
        f"{local(site, 6, 8):%Y-%m-%d-%H}",
    ]


def test_an_encrypted_backup_needs_its_passphrase_which_the_server_does_not_keep(site, usb, tmp_path):
    site.save(name="Secret school", **SOFT_STOREY)
    schedule(site, usb, passphrase="کلید ۱۲۳۴۵۶", passphrase_again="کلید ۱۲۳۴۵۶")
    [file] = usb.iterdir()
    assert b"larzeh-backup.json" not in file.read_bytes()
    assert "کلید" not in (site.data / "backup-schedule.json").read_text(encoding="utf-8")
    restore = ("restore", file, "--data", tmp_path / "restored")
    assert (
        "does not open" in larzeh(*restore, env=ON_SQLITE | {"LARZEH_PASSPHRASE": "wrong"}, expect=1).stderr
    )
    larzeh(*restore, env=ON_SQLITE | {"LARZEH_PASSPHRASE": "كليد 123456"})
    assert b"Secret school" in larzeh("export", "--data", tmp_path / "restored", env=ON_SQLITE).stdout


@pytest.mark.slow
def test_the_command_encrypts_too_and_a_cut_file_restores_nothing(site, tmp_path):
    locked, file = {"LARZEH_PASSPHRASE": "a long passphrase"}, tmp_path / "backup.tar.age"
    larzeh("backup", file, "--encrypt", "--data", site.data, env=locked)
    file.write_bytes(file.read_bytes()[:-100])
    refused = larzeh("restore", file, "--data", tmp_path / "restored", env=ON_SQLITE | locked, expect=1)
    assert "cut short or damaged" in refused.stderr and list((tmp_path / "restored").iterdir()) == []


def test_a_folder_that_has_gone_is_told_on_every_page_and_tried_again(site, usb):
    schedule(site, usb)
    assert warnings(site) == "" and "more than two days" in warnings(site, local(site, 3, 13))
    shutil.rmtree(usb)
    daily.back_up_if_due(site.larzeh, local(site, 2, 13))
    assert "The last backup failed" in site.pages("admin").get("/dashboard").text
    assert "The last backup failed" not in site.pages("manager").get("/dashboard").text
    usb.mkdir()
    daily.back_up_if_due(site.larzeh, local(site, 2, 15))
    assert warnings(site) == "" and len(list(usb.iterdir())) == 1


def test_a_disk_that_is_nearly_full_is_told(site, usb, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=300_000_000))
    schedule(site, usb)
    assert "300 MB are left" in warnings(site) and "backups' disk is nearly full" in warnings(site)


def test_a_backup_that_lacks_a_damaged_file_never_displaces_an_earlier_one(site, usb):
    schedule(site, usb, keep="1")
    damage_a_photo(site)
    daily.back_up_if_due(site.larzeh, local(site, 2, 13))
    assert len(list(usb.iterdir())) == 2 and "left out of the last backup: 1" in warnings(site)


def test_a_download_says_what_is_damaged_and_still_restores(site, tmp_path):
    name = damage_a_photo(site)
    (file := tmp_path / "backup.tar").write_bytes(content := site.api("admin").get("/backup").content)
    with tarfile.open(fileobj=io.BytesIO(content)) as archive:
        assert f"{name} was altered" in archive.extractfile("DAMAGED.txt").read().decode()
    assert "left out of the last backup: 1" in site.pages("admin").get("/users").text
    assert "lacked: 1" in larzeh("restore", file, "--data", tmp_path / "restored", env=ON_SQLITE).stderr


def test_a_wrong_schedule_is_refused_with_its_cause(site, usb):
    for typed, fault in [
        ({"folder": "backups"}, {"folder": "not_a_backup_folder"}),
        ({"folder": str(site.data / "inside")}, {"folder": "not_a_backup_folder"}),
        ({"folder": str(usb / "no/such")}, {"folder": "folder_unusable"}),
        ({"hour": "24"}, {"hour": "out_of_range"}),
        ({"keep": ""}, {"keep": "required"}),
        ({"passphrase": "short", "passphrase_again": "short"}, {"passphrase": "too_short"}),
    ]:
        assert faults(schedule(site, usb, **typed)) == fault
    assert daily.schedule_of(site.larzeh) is None
