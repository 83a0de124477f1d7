"""Keeps the server's certificate and its .local name true to the machine's addresses."""

import logging
import ssl
import threading
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from ipaddress import IPv4Address

import ifaddr
from zeroconf import Error as ZeroconfError
from zeroconf import ServiceInfo, Zeroconf

from app.lan.certificates import PRIVATE_NETWORKS, Authority

_CHECK_SECONDS = 20
_RENEW_AFTER = timedelta(days=90)
# Bridges for containers and virtual machines, which no tablet can reach.
_VIRTUAL_ADAPTERS = ("docker", "br-", "veth", "virbr", "vmnet", "vboxnet")


def private_addresses(host: str) -> list[IPv4Address]:
    """Those on which the server listens, the likeliest for a tablet first and loopback last."""
    typed = [host]
    if host == "0.0.0.0":
        adapters = (one for one in ifaddr.get_adapters() if not one.nice_name.startswith(_VIRTUAL_ADAPTERS))
        typed = [ip.ip for adapter in adapters for ip in adapter.ips if isinstance(ip.ip, str)]
    found = set()
    with suppress(ValueError):
        found = {IPv4Address(address) for address in typed}
    private = (address for address in found if any(address in network for network in PRIVATE_NETWORKS))
    return sorted(private, key=lambda address: (address.is_loopback, address.is_link_local, -int(address)))


def advertise(name: str, port: int, addresses: list[IPv4Address]) -> Zeroconf:
    """Answers for `name` by multicast DNS, on those addresses' own interfaces, until closed."""
    listed = [str(address) for address in addresses]
    kind = "_https._tcp.local."
    service = ServiceInfo(
        kind, f"{name.removesuffix('.local')}.{kind}", port, server=f"{name}.", parsed_addresses=listed
    )
    responder = Zeroconf(interfaces=listed)
    try:
        responder.register_service(service)
    except ZeroconfError:
        responder.close()
        raise
    return responder


class Presence:
    def __init__(self, authority: Authority, name: str, host: str, port: int) -> None:
        self.authority, self.name, self.host, self.port = authority, name, host, port
        self.context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.addresses: list[IPv4Address] = []
        self.advertised = False
        self._renew_at = datetime.now(UTC)
        self._responder: Zeroconf | None = None
        self._closed = threading.Event()

    def refresh(self, now: datetime) -> None:
        """Tablets trust the authority, so a new server certificate needs nothing from them."""
        addresses = private_addresses(self.host)
        if addresses == self.addresses and now < self._renew_at:
            return
        self.context.load_cert_chain(self.authority.issue(self.name, addresses))
        self.addresses, self._renew_at = addresses, now + _RENEW_AFTER
        self._withdraw()
        if reachable := [address for address in addresses if not address.is_loopback]:
            try:
                self._responder = advertise(self.name, self.port, reachable)
            except (OSError, ZeroconfError) as error:
                logging.getLogger(__name__).warning("%s is not advertised: %r", self.name, error)
        self.advertised = self._responder is not None

    def _withdraw(self) -> None:
        if self._responder:
            self._responder.close()
        self._responder = None

    def _follow(self) -> None:
        while not self._closed.wait(_CHECK_SECONDS):
            try:
                self.refresh(datetime.now(UTC))
            except OSError as error:
                logging.getLogger(__name__).warning("The certificate was not renewed: %r", error)

    def __enter__(self) -> "Presence":
        self.refresh(datetime.now(UTC))
        threading.Thread(target=self._follow, daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closed.set()
        self._withdraw()
