import os
import re
import shutil
import ssl
import subprocess
import sys
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from ipaddress import IPv4Address
from itertools import takewhile

import httpx
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

from app.lan.certificates import open_authority
from app.lan.presence import Presence
from tests.support.commands import larzeh, serving
from tests.support.site import PASSWORD, wait_until

# Run where loopback is the only network, so that nothing can be advertised beyond it.
RESOLVE_THE_NAME = """
from ipaddress import IPv4Address
from zeroconf import AddressResolverIPv4, Zeroconf
from app.lan.presence import advertise
server = advertise("larzeh.local", 8000, [IPv4Address("127.0.0.1")])
with server, Zeroconf(interfaces=["127.0.0.1"]) as tablet:
    resolver = AddressResolverIPv4("larzeh.local.")
    resolver.request(tablet, 10_000)
    print(*resolver.parsed_addresses())
"""


def lan(data, host):
    return serving("--lan", "--host", host, "--port", 0, "--data", data)


def trusting(pem):
    context = ssl.create_default_context(cadata=pem)
    context.verify_flags |= ssl.VERIFY_X509_STRICT
    return httpx.Client(verify=context, trust_env=False, timeout=60)


def test_a_tablet_trusts_the_authority_once_and_then_any_address_of_the_server(data):
    with lan(data, "127.0.0.1") as server:
        trust_page = re.search(r"http://\S+", server.stderr.readline())[0]
        printed = "".join(takewhile(lambda line: "Reserve" not in line, server.stderr))
        pem = httpx.get(f"{trust_page}larzeh.crt", trust_env=False, timeout=60).text
        fingerprint = (
            x509.load_pem_x509_certificate(pem.encode()).fingerprint(hashes.SHA256()).hex(" ").upper()
        )
        assert "█" in printed and fingerprint in printed and "PRIVATE" not in pem
        assert fingerprint in httpx.get(trust_page, trust_env=False).text
        assert httpx.get(f"{trust_page}login", trust_env=False).status_code == 404
        with trusting(pem) as tablet:
            login = tablet.post(f"{server.url}/login", data={"username": "surveyor", "password": PASSWORD})
            assert "Secure" in login.headers["set-cookie"]
        with trusting(pem) as tablet:
            assert (
                tablet.get(f"{server.url}/healthz", extensions={"sni_hostname": "larzeh.local"}).status_code
                == 200
            )
        with pytest.raises(httpx.ConnectError, match="CERTIFICATE_VERIFY_FAILED"):
            httpx.get(f"{server.url}/healthz", trust_env=False)
    with lan(data, "127.0.0.2") as moved, trusting(pem) as tablet:
        assert tablet.get(f"{moved.url}/healthz").json() == {"status": "ok"}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no mode bits")
def test_keys_are_for_the_owner_alone(tmp_path):
    open_authority(tmp_path / "tls").issue("larzeh.local", [])
    assert {path.name: path.stat().st_mode & 0o777 for path in (tmp_path / "tls").iterdir()} == {
        "authority.pem": 0o600,
        "server.pem": 0o600,
    }


def handshake(authority, server_context, name):
    """In memory, with no socket. Returns the server's certificate."""
    up, down = ssl.MemoryBIO(), ssl.MemoryBIO()
    client = ssl.create_default_context(cadata=authority.public_pem.decode()).wrap_bio(
        down, up, server_hostname=name
    )
    server = server_context.wrap_bio(up, down, server_side=True)
    for side in (client, server, client):
        with suppress(ssl.SSLWantReadError):
            side.do_handshake()
    return client.getpeercert()


@pytest.mark.parametrize(("name", "address"), [("bank.example", "10.0.0.1"), ("larzeh.local", "203.0.113.1")])
def test_the_authority_cannot_vouch_for_a_public_name_or_address(tmp_path, name, address):
    authority, context = open_authority(tmp_path), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(authority.issue(name, [IPv4Address(address)]))
    with pytest.raises(ssl.SSLCertVerificationError, match="permitted subtree"):
        handshake(authority, context, name)


def test_a_running_server_renews_its_certificate_in_time_and_for_a_new_address(tmp_path):
    authority, now = open_authority(tmp_path), datetime.now(UTC)
    with Presence(authority, "larzeh.local", "127.0.0.1", 8000) as presence:
        serials = []
        for days in (0, 30, 300):
            presence.refresh(now + timedelta(days=days))
            serials.append(handshake(authority, presence.context, "larzeh.local")["serialNumber"])
        assert serials[0] == serials[1] != serials[2]
        presence.host = "127.0.0.2"
        presence.refresh(now)
        assert ("IP Address", "127.0.0.2") in handshake(authority, presence.context, "127.0.0.2")[
            "subjectAltName"
        ]
        assert not presence.advertised


def test_a_public_address_or_a_damaged_authority_stops_the_start(data):
    assert (
        "private IPv4" in larzeh("serve", "--lan", "--host", "203.0.113.1", "--data", data, expect=1).stderr
    )
    (data / "tls").mkdir()
    (data / "tls/authority.pem").write_text("lost")
    assert "is damaged" in larzeh("serve", "--lan", "--host", "127.0.0.1", "--data", data, expect=1).stderr


def test_the_local_name_resolves():
    isolated = ["unshare", "--net", "sh", "-c", 'ip link set lo up multicast on && exec "$@"', "sh"]
    if not shutil.which("unshare") or subprocess.run([*isolated, "true"], capture_output=True).returncode:
        pytest.skip("needs the right to make a network namespace")
    assert (
        subprocess.check_output([*isolated, sys.executable, "-c", RESOLVE_THE_NAME], text=True)
        == "127.0.0.1\n"
    )


def test_the_stored_key_is_an_intermediates_which_binds_android_too(tmp_path):
    authority = open_authority(tmp_path)
    root = x509.load_pem_x509_certificate(authority.public_pem)
    assert (tmp_path / "authority.pem").read_text().count("BEGIN PRIVATE KEY") == 1
    assert authority.key.public_key() == authority.certificate.public_key() != root.public_key()
    authority.certificate.verify_directly_issued_by(root)
    assert authority.certificate.extensions.get_extension_for_class(x509.NameConstraints).critical


def test_an_authority_that_is_its_own_root_still_serves_and_is_told_how_to_renew(data):
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=Earlier")
    own_root = (
        x509.CertificateBuilder(
            name, name, key.public_key(), 1, datetime(2020, 1, 1, tzinfo=UTC).replace(tzinfo=None)
        )
        .not_valid_after(datetime.now(UTC) + timedelta(days=9))
        .add_extension(x509.BasicConstraints(ca=True, path_length=0), critical=True)
        .sign(key, hashes.SHA256())
        .public_bytes(Encoding.PEM)
    )
    (data / "tls").mkdir()
    (data / "tls/authority.pem").write_bytes(
        key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()) + own_root
    )
    with lan(data, "127.0.0.1") as server:
        assert "renew-certificate" in "".join(takewhile(lambda line: "Reserve" not in line, server.stderr))
        context = ssl.create_default_context(cadata=own_root.decode())
        assert httpx.get(f"{server.url}/healthz", verify=context, trust_env=False).status_code == 200
    larzeh("renew-certificate", "--data", data)
    assert open_authority(data / "tls").root is not None


def test_open_shows_the_set_up_page_in_this_computers_browser_with_no_certificate(tmp_path):
    opener = f"sh -c 'echo %s > {tmp_path}/opened'"
    start = ("--lan", "--open", "--host", "127.0.0.1", "--port", 0, "--data", tmp_path / "data")
    with serving(*start, env=os.environ | {"BROWSER": opener}), httpx.Client(trust_env=False) as browser:
        link = wait_until(
            lambda: (tmp_path / "opened").exists() and (tmp_path / "opened").read_text().strip()
        )
        account = {"username": "boss", "full_name": "", "password": PASSWORD, "password_again": PASSWORD}
        assert link.startswith("http://127.0.0.1:") and browser.post(link, data=account).is_redirect
        shown = browser.get(httpx.URL(link).join("/server")).text
        assert open_authority(tmp_path / "data/tls").fingerprint in shown and "data:image/svg" in shown
