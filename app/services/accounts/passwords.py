"""Password rules and hashing."""

import secrets
from functools import cache

from pwdlib import PasswordHash

from app.fields.values import printable
from app.i18n.digits import latin_digits
from app.i18n.folding import persian_letters
from app.problems import invalid
from app.turns import Turn

SHORTEST, LONGEST = 8, 256
_argon2 = PasswordHash.recommended()
# Each hash takes 64 MiB.
_turns = Turn(at_once=2)


def _typed_alike(password: str) -> str:
    """A tablet's keyboard and a desk's give different digits and letters for the same keys."""
    return persian_letters(latin_digits(printable(password)))


def hash_password(password: str) -> str:
    if len(password) < SHORTEST:
        raise invalid("password", "too_short", limit=SHORTEST)
    if len(password) > LONGEST:
        raise invalid("password", "too_long", limit=LONGEST)
    with _turns:
        return _argon2.hash(_typed_alike(password))


@cache
def _decoy_hash() -> str:
    return hash_password(secrets.token_hex())


def password_matches(password: str, stored_hash: str | None) -> bool:
    """Takes as long for an unknown user, so that timing reveals no usernames."""
    against = stored_hash or _decoy_hash()
    with _turns:
        return _argon2.verify(_typed_alike(password[:LONGEST]), against)
