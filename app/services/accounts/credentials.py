"""Logins and API tokens."""

import hashlib
import secrets
from datetime import timedelta

from sqlalchemy import bindparam
from sqlmodel import Session, col, delete, or_, select

from app.fields.values import printable
from app.i18n.digits import latin_digits, without_marks
from app.i18n.folding import persian_letters
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.accounts.passwords import password_matches
from app.services.installation.folder import Installation
from app.store.tables import Credential, LoginAttempt, User, now

THROTTLE_MINUTES = 15
# Failures allowed in that time. The tight limit is per pair, so a stranger cannot easily lock a user out.
_PER_USER_AND_ADDRESS = 5
_PER_USER_OR_ADDRESS = 50


def secret_hash(secret: str) -> str:
    """The secrets are long and random, so a fast hash is enough."""
    return hashlib.sha256(printable(secret).encode()).hexdigest()


def plain_username(typed: str) -> str:
    return persian_letters(latin_digits(without_marks(printable(typed)))).strip().casefold()


def user_named(session: Session, username: str) -> User | None:
    return session.exec(select(User).where(User.username == plain_username(username))).first()


def _count_attempt(session: Session, username: str, address: str) -> None:
    """Counted before the password is checked, so that parallel guesses cannot outrun the limit."""
    session.exec(
        delete(LoginAttempt).where(col(LoginAttempt.at) < now() - timedelta(minutes=THROTTLE_MINUTES))
    )
    related = or_(LoginAttempt.username == username, LoginAttempt.address == address)
    attempts = [
        (a.username == username, a.address == address)
        for a in session.exec(select(LoginAttempt).where(related))
    ]
    by_either = max(sum(user for user, _ in attempts), sum(place for _, place in attempts))
    if attempts.count((True, True)) >= _PER_USER_AND_ADDRESS or by_either >= _PER_USER_OR_ADDRESS:
        raise Problem("throttled", minutes=THROTTLE_MINUTES)
    session.add(LoginAttempt(username=username, address=address))


def check_password(larzeh: Installation, username: str, password: str, address: str) -> Actor:
    username = plain_username(username)[:100]
    with larzeh.database.writing() as session:
        _count_attempt(session, username, address)
        user = user_named(session, username)
    if not password_matches(password, user.password_hash if user else None) or user is None or user.disabled:
        raise Problem("wrong_login")
    with larzeh.database.writing() as session:
        session.exec(delete(LoginAttempt).filter_by(username=username, address=address))
    return Actor.of(user)


def new_secret() -> str:
    return f"lz_{secrets.token_urlsafe(32)}"


def _issue(larzeh: Installation, actor: Actor, kind: str, label: str, days: int | None) -> str:
    secret = new_secret()
    with larzeh.database.writing() as session:
        session.exec(delete(Credential).where(col(Credential.expires_at) < now()))
        session.add(
            Credential(
                secret_hash=secret_hash(secret),
                user_id=actor.id or "",
                kind=kind,
                label=printable(label).strip()[:100],
                expires_at=now() + timedelta(days=days) if days else None,
            )
        )
    return secret


def start_login(larzeh: Installation, actor: Actor) -> str:
    return _issue(larzeh, actor, "login", "", larzeh.settings.login_days)


def create_token(larzeh: Installation, owner: Actor, label: str, days: int | None = None) -> str:
    return _issue(larzeh, owner, "token", label, days)


_HOLDER = (
    select(User.id, User.role, User.username, User.full_name, Credential.campaign_id)  # type: ignore[call-overload]
    .join(Credential)
    .where(
        Credential.secret_hash == bindparam("hash"), Credential.kind == bindparam("kind"), ~col(User.disabled)
    )
    .where(or_(col(Credential.expires_at).is_(None), col(Credential.expires_at) > bindparam("now")))
)


def authenticate(larzeh: Installation, secret: str, kind: str) -> Actor | None:
    user = larzeh.database.first_row(_HOLDER, hash=secret_hash(secret), kind=kind, now=now())
    if user is None:
        return None
    user_id, role, username, full_name, campaign_id = user
    holder = Actor(user_id, role, username, full_name or username)
    return Actor(None, "viewer", through=holder, only_campaign=campaign_id) if kind == "link" else holder


def end_login(larzeh: Installation, secret: str) -> None:
    with larzeh.database.writing() as session:
        session.exec(delete(Credential).filter_by(secret_hash=secret_hash(secret), kind="login"))


def list_tokens(larzeh: Installation, owner: Actor) -> list[Credential]:
    query = select(Credential).filter_by(user_id=owner.id, kind="token").order_by(col(Credential.created_at))
    with larzeh.database.reading() as session:
        return list(session.exec(query))


def revoke_token(larzeh: Installation, owner: Actor, token_id: str) -> None:
    with larzeh.database.writing() as session:
        session.exec(delete(Credential).filter_by(id=token_id, user_id=owner.id, kind="token"))
