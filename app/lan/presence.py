"""Keeps the server's certificate and its .local name true to the machine's addresses."""

import logging
import re
import socket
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
# Networks of containers, virtual machines and tunnels, which no tablet can reach. Linux gives an adapter's
# short name, and Windows its description.
_VIRTUAL = re.compile(r"^(docker|br-|veth|virbr|vmnet|vboxnet)|vmware|virtualbox|hyper-v", re.IGNORECASE)
_TUNNEL = re.compile(r"^(u?tun|tap|wg|ppp)|vpn|wintun|wireguard|tunnel", re.IGNORECASE)
# Kept for examples, so only the default route leads there.
_FAR_AWAY = ("192.0.2.1", 9)


def default_route_address() -> str | None:
    """Connecting a datagram socket sends nothing; it only chooses the route."""
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe, suppress(OSError):
        probe.connect(_FAR_AWAY)
        return str(probe.getsockname()[0])
    return None


def private_addresses(host: str) -> list[IPv4Address]:
    """Those on which the server listens, the likeliest for a tablet first and loopback last."""
    names, usual = {host: ""}, None
    if host == "0.0.0.0":
        usual = default_route_address()
        names = {
            ip.ip: adapter.nice_name
            for adapter in ifaddr.get_adapters()
            for ip in adapter.ips
            # With a Hyper-V switch, the real network is on a virtual adapter.
            if isinstance(ip.ip, str) and (ip.ip == usual or not _VIRTUAL.search(adapter.nice_name))
        }

    def unlikeliness(address: IPv4Address) -> tuple[int, ...]:
        is_tunnel = bool(_TUNNEL.search(names[str(address)]))
        return address.is_loopback, address.is_link_local, is_tunnel, str(address) != usual, -int(address)

    found = set()
    with suppress(ValueError):
        found = {IPv4Address(address) for address in names}
    private = (address for address in found if any(address in network for network in PRIVATE_NETWORKS))
    return sorted(private, key=unlikeliness)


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
        self.trust_port = port + 1
        self._renew_at = datetime.now(UTC)
        self._responder: Zeroconf | None = None
        self._closed = threading.Event()

    @property
    def trust_page(self) -> str:
        return f"http://{self.addresses[0] if self.addresses else self.name}:{self.trust_port}/"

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
