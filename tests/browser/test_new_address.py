import base64
import hashlib

from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from playwright.sync_api import expect

from app.lan.certificates import open_authority
from tests.support.chromium import FLAGS, TABLET
from tests.support.commands import serving
from tests.support.site import PASSWORD
from tests.support.tablet import Tablet, log_in


def trust_flag(data):
    key = (
        open_authority(data / "tls")
        .key.public_key()
        .public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo)
    )
    return f"--ignore-certificate-errors-spki-list={base64.b64encode(hashlib.sha256(key).digest()).decode()}"


def test_an_outbox_is_delivered_after_the_servers_address_has_changed(site, playwright, chromium):
    lan = ["--lan", "--data", site.data]
    with playwright.chromium.launch(
        executable_path=chromium, args=[*FLAGS, trust_flag(site.data)]
    ) as browser:
        page = browser.new_page(**TABLET)
        with serving(*lan, "--host", "127.0.0.1", "--port", 0) as server:
            page.goto(f"{server.url}/login")
            page.click("text=English")
            log_in(page, "surveyor")
            expect(page.locator("#new")).to_be_visible()
            tablet = Tablet(page, server.url).open()
        screening_id = tablet.open().screen("A")

        with serving(*lan, "--host", "127.0.0.2", "--port", server.url.rpartition(":")[2]):
            tablet.sync(until="unsent")
            page.click("summary")
            page.fill("#new-address", "127.0.0.2")
            for password, outcome in (
                ("wrong", "password is wrong"),
                (PASSWORD, "now goes to the new address"),
            ):
                page.fill("#new-address-password", password)
                page.click("#move")
                expect(page.locator("#new-address-outcome")).to_contain_text(outcome)
            tablet.expect_state("sent")
    saved = site.screening(screening_id)
    assert (saved["score"], saved["author"], len(saved["photos"]), saved["missing_attachments"]) == (
        0.9,
        "surveyor",
        1,
        [],
    )
