"""What Windows does differently, by injection."""

import asyncio
import mimetypes
import socket
from concurrent.futures import ThreadPoolExecutor
from ipaddress import IPv4Address
from pathlib import Path

import ifaddr
import pytest

from app.http.accepting import next_client
from app.lan import presence
from app.store.files import Files
from tests.support.site import Site

ADAPTERS = {
    "VMware Virtual Ethernet Adapter for VMnet8": "192.168.220.1",
    "VirtualBox Host-Only Ethernet Adapter": "192.168.56.1",
    "Hyper-V Virtual Ethernet Adapter": "172.28.0.1",
    "TAP-Windows Adapter V9": "10.8.0.6",
    "Realtek PCIe GbE Family Controller": "192.168.137.1",
    "Intel(R) Wi-Fi 6 AX201 160MHz": "192.168.1.20",
}


def failing(winerror):
    error = OSError(22, "from Windows")
    error.winerror = winerror
    return error


def test_a_client_that_resets_before_the_accept_stops_nothing():
    outcomes = [failing(64), failing(10057), "the next client", failing(995)]

    async def accept(_listener):
        if isinstance(outcome := outcomes.pop(0), OSError):
            raise outcome
        return outcome

    with socket.socket() as listener, ThreadPoolExecutor(1) as apart:
        assert apart.submit(asyncio.run, next_client(accept, listener)).result() == "the next client"
        listener.close()
        with pytest.raises(OSError, match="from Windows"):
            apart.submit(asyncio.run, next_client(accept, listener)).result()


@pytest.mark.parametrize(
    ("default_route", "expected"),
    [
        ("192.168.1.20", ["192.168.1.20", "192.168.137.1", "10.8.0.6"]),
        ("10.8.0.6", ["192.168.137.1", "192.168.1.20", "10.8.0.6"]),
        ("172.28.0.1", ["172.28.0.1", "192.168.137.1", "192.168.1.20", "10.8.0.6"]),
    ],
)
def test_tablets_are_sent_to_the_real_network(monkeypatch, default_route, expected):
    adapters = [ifaddr.Adapter("{guid}", name, [ifaddr.IP(ip, 24, name)]) for name, ip in ADAPTERS.items()]
    monkeypatch.setattr(ifaddr, "get_adapters", lambda: adapters)
    monkeypatch.setattr(presence, "default_route_address", lambda: default_route)
    assert presence.private_addresses("0.0.0.0") == list(map(IPv4Address, expected))


def test_the_registry_cannot_change_a_files_type(data, tokens):
    mimetypes.add_type("application/x-css", ".css")
    with Site(data, tokens) as site:
        assert site.client().get("/static/css/base.css").headers["content-type"].startswith("text/css")


def test_a_photo_is_stored_although_another_upload_of_it_holds_the_file(tmp_path, monkeypatch):
    def lose_the_race(_partial, target):
        target.write_bytes(b"photo")
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", lose_the_race)
    files = Files(tmp_path)
    assert files.is_intact(files.put(b"photo")) and not list(tmp_path.rglob("*.partial"))
