"""The installation's own certificate authority, and the server certificates that it signs."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from ipaddress import IPv4Address, ip_network
from pathlib import Path
from secrets import token_hex

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    load_pem_private_key,
)
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from app.i18n.messages import N_
from app.problems import Problem
from app.store.files import write_durably

# A tablet that trusts the authority trusts it for these alone, so a stolen key cannot pose as a public site.
PRIVATE_NETWORKS = [
    ip_network(block)
    for block in ("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "169.254.0.0/16", "127.0.0.0/8")
]
_LOCAL_DOMAINS = ("local", "localhost")
_AUTHORITY_DAYS = 20 * 365
# Under the 398 days that the strictest browsers allow.
SERVER_DAYS = 390
# Tablets that have been off the network drift.
_CLOCK_SLACK = timedelta(days=2)
_OWNER_ONLY = 0o600
_Key = ec.EllipticCurvePrivateKey
OLD_AUTHORITY = N_(
    "This certificate was made by an earlier version. On Android, whoever has its key, as from a backup, "
    "could pose as any site. To replace it, stop the server and run larzeh renew-certificate."
)
_KEY_USES = (
    "digital_signature",
    "content_commitment",
    "key_encipherment",
    "data_encipherment",
    "key_agreement",
    "key_cert_sign",
    "crl_sign",
    "encipher_only",
    "decipher_only",
)


def _builder(name: str, key: ec.EllipticCurvePrivateKey, days: int, *uses: str) -> x509.CertificateBuilder:
    now = datetime.now(UTC)
    return (
        x509.CertificateBuilder()
        .subject_name(_named(name))
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - _CLOCK_SLACK)
        .not_valid_after(now + timedelta(days=days))
        .add_extension(x509.KeyUsage(**{use: use in uses for use in _KEY_USES}), critical=True)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
    )


def _named(name: str) -> x509.Name:
    return x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])


def _pem(key: ec.EllipticCurvePrivateKey, *certificates: x509.Certificate) -> bytes:
    secret = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    return secret + b"".join(certificate.public_bytes(Encoding.PEM) for certificate in certificates)


def _issued_by(builder: x509.CertificateBuilder, name: x509.Name, key: _Key) -> x509.Certificate:
    identifier = x509.AuthorityKeyIdentifier.from_issuer_public_key(key.public_key())
    return builder.issuer_name(name).add_extension(identifier, critical=False).sign(key, hashes.SHA256())


def _constrained(name: str, key: _Key, path_length: int) -> x509.CertificateBuilder:
    permitted = [*map(x509.DNSName, _LOCAL_DOMAINS), *map(x509.IPAddress, PRIVATE_NETWORKS)]
    return (
        _builder(name, key, _AUTHORITY_DAYS, "key_cert_sign", "crl_sign")
        .add_extension(x509.BasicConstraints(ca=True, path_length=path_length), critical=True)
        .add_extension(x509.NameConstraints(permitted, None), critical=True)
    )


def _new_authority() -> bytes:
    """Android ignores the constraints of a root that a user installs, but obeys those of an intermediate.

    So the root signs one intermediate, and its key is never stored.
    """
    root_key, key = (ec.generate_private_key(ec.SECP256R1()) for _ in range(2))
    name = f"Larzeh local authority {token_hex(3)}"
    root = _issued_by(_constrained(name, root_key, 1), _named(name), root_key)
    return _pem(key, _issued_by(_constrained(f"{name} issuer", key, 0), root.subject, root_key), root)


@dataclass(frozen=True)
class Authority:
    folder: Path
    key: ec.EllipticCurvePrivateKey
    certificate: x509.Certificate
    # What tablets trust. An authority of version 0.1.0 is its own root.
    root: x509.Certificate | None = None

    @property
    def fingerprint(self) -> str:
        return (self.root or self.certificate).fingerprint(hashes.SHA256()).hex(" ").upper()

    @property
    def public_pem(self) -> bytes:
        return (self.root or self.certificate).public_bytes(Encoding.PEM)

    def issue(self, name: str, addresses: Iterable[IPv4Address]) -> Path:
        """Write a new server key and chain. One name outside the constraints would void the certificate."""
        key = ec.generate_private_key(ec.SECP256R1())
        names = [x509.DNSName(name), x509.DNSName("localhost"), *map(x509.IPAddress, addresses)]
        builder = (
            _builder(name, key, SERVER_DAYS, "digital_signature")
            .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
            .add_extension(x509.SubjectAlternativeName(names), critical=False)
        )
        certificate = _issued_by(builder, self.certificate.subject, self.key)
        write_durably(self.folder / "server.pem", [_pem(key, certificate, self.certificate)], _OWNER_ONLY)
        return self.folder / "server.pem"


def open_authority(folder: Path) -> Authority:
    """Made once. A damaged one is never replaced unasked: every tablet would have to trust the new one."""
    path = folder / "authority.pem"
    if not path.exists():
        folder.mkdir(mode=0o700, exist_ok=True)
        write_durably(path, [_new_authority()], _OWNER_ONLY)
    try:
        key = load_pem_private_key(path.read_bytes(), None)
        if isinstance(key, ec.EllipticCurvePrivateKey):
            return Authority(folder, key, *x509.load_pem_x509_certificates(path.read_bytes()))
    except (ValueError, TypeError):
        pass
    raise Problem("damaged_authority", path=path)


def renew_authority(folder: Path) -> Authority:
    folder.mkdir(mode=0o700, exist_ok=True)
    write_durably(folder / "authority.pem", [_new_authority()], _OWNER_ONLY)
    return open_authority(folder)
