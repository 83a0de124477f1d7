"""The proxy set-ups of docs/https.md, as printed, with only the names, ports and certificate replaced."""

import base64
import http.client
import json
import random
import re
import socket
import ssl
import subprocess
import time
from contextlib import contextmanager
from ipaddress import IPv4Address

import httpx
import pytest
from sqlmodel import update

from app.assets import DOCS
from app.lan.certificates import open_authority
from app.store.archive import read_members
from app.store.tables import Campaign
from tests.support.commands import serving
from tests.support.images import quartered
from tests.support.programs import free_port, is_listening, needs
from tests.support.site import PASSWORD, SOFT_STOREY, new_id, post_form, wait_until


def printed(language):
    return re.search(f"```{language}\n(.*?)```", (DOCS / "https.md").read_text(encoding="utf-8"), re.DOTALL)[
        1
    ]


def nginx(folder, port, pem, edit):
    block = re.sub(r"/etc/letsencrypt/\S+\.pem", str(pem), printed("nginx")).replace(
        "443", f"127.0.0.1:{port}"
    )
    temporary = "".join(
        f"{kind}_temp_path {folder};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    around = (
        f"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ access_log off; {temporary}"
    )
    (folder / "conf").write_text(f"{around}\n{edit(block)}}}")
    return [needs("nginx"), "-e", "stderr", "-c", folder / "conf"]


def caddy(folder, port, pem, edit):
    site = f"localhost:{port} {{\nbind 127.0.0.1\ntls {pem} {pem}"
    block = printed("caddyfile").replace("larzeh.example.org {", site)
    (folder / "Caddyfile").write_text("{\nadmin off\nauto_https off\n}\n" + edit(block))
    return [needs("caddy"), "run", "--config", folder / "Caddyfile"]


@contextmanager
def behind(proxy, data, folder, edit=str):
    authority, port = open_authority(folder / "tls"), free_port()
    pem = authority.issue("larzeh.local", [IPv4Address("127.0.0.1")])
    with serving("--port", 0, "--data", data) as server:
        upstream = server.url.removeprefix("http://")
        command = proxy(folder, port, pem, lambda block: edit(block).replace("127.0.0.1:8000", upstream))
        with subprocess.Popen(command, env={"HOME": str(folder)}, stderr=subprocess.DEVNULL) as process:
            try:
                wait_until(lambda: is_listening(port))
                trusted = ssl.create_default_context(cadata=authority.public_pem.decode())
                with httpx.Client(
                    base_url=f"https://localhost:{port}", verify=trusted, trust_env=False, timeout=120
                ) as client:
                    yield client
            finally:
                process.terminate()


def large_rescue_file(user_id, screening_id):
    """Of 210 MB, most of it blank lines."""
    photo = {"attachment": new_id(), "kind": "photo", "base64": base64.b64encode(quartered()).decode()}
    lines = [
        {"format": "larzeh-rescue", "version": 1, "user_id": user_id},
        {"screening": screening_id, "body": SOFT_STOREY, "values": {}},
        {"screening": screening_id, **photo},
    ]
    return "\n".join([*map(json.dumps, lines), *[" " * 10**6] * 210, '{"end": true}']).encode()


@pytest.mark.parametrize("proxy", [nginx, caddy])
def test_large_and_slow_transfers_arrive_whole(proxy, site, tmp_path):
    site.import_text("ref,name\n" + "".join(f"{number},School\n" for number in range(3000)))
    large = site.larzeh.files.put(random.Random(0).randbytes(40_000_000))
    with site.larzeh.database.writing() as session:
        session.exec(update(Campaign).filter_by(name="schools").values(logo_hash=large))
    with behind(proxy, site.data, tmp_path) as client:
        login = client.post("/login", data={"username": "admin", "password": PASSWORD})
        assert "Secure" in login.headers["set-cookie"]
        with client.stream("GET", "/api/v1/backup") as download, (tmp_path / "backup").open("wb") as file:
            for chunk in download.iter_bytes(2_000_000):
                file.write(chunk)
                time.sleep(0.05)
        assert f"attachments/{large}" in dict(read_members(tmp_path / "backup"))
        assert client.get("/api/v1/export.csv").text.count("School") == 3000
        file = large_rescue_file(site.actor("surveyor").id, rescued := new_id())
        assert post_form(client, "/rescue", files={"file": ("rescue.jsonl", file)}).status_code == 200
        assert len(site.photos(rescued)) == 1


def test_a_connection_that_a_proxy_has_left_idle_still_takes_a_post(data):
    with (
        serving("--port", 0, "--data", data) as server,
        socket.create_connection(("127.0.0.1", httpx.URL(server.url).port)) as connection,
    ):
        for pause, method, status in ((0, "GET", 200), (10, "POST", 405)):
            time.sleep(pause)
            connection.sendall(f"{method} /healthz HTTP/1.1\r\nHost: x\r\nContent-Length: 0\r\n\r\n".encode())
            reply = http.client.HTTPResponse(connection)
            reply.begin()
            assert reply.status == status and reply.read()


@pytest.mark.parametrize("ending", ["", "/"])
def test_under_a_path_the_first_page_says_why_it_cannot_work(ending, data, tmp_path):
    def under_a_path(block):
        return block.replace("location /", "location /larzeh/").replace(":8000;", f":8000{ending};")

    with behind(nginx, data, tmp_path, under_a_path) as client:
        client.cookies.set("larzeh_language", "en")
        assert "needs a host name of its own" in client.get("/larzeh/", follow_redirects=True).text
        assert client.get("/static/css/base.css").status_code == 404
