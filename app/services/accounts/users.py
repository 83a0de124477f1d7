"""Accounts, and the one-time link that makes the first administrator."""

import re
import secrets

from sqlmodel import Session, col, delete, select

from app.fields.declaration import FIELDS
from app.fields.values import printable, read_value
from app.i18n.folding import fold
from app.i18n.messages import Text
from app.problems import BadValue, Problem, invalid
from app.services.accounts.access import ROLES, Actor, find_campaign
from app.services.accounts.credentials import check_password, plain_username, secret_hash, user_named
from app.services.accounts.passwords import hash_password
from app.services.installation.folder import Installation
from app.store.tables import Credential, Fact, Job, LoginAttempt, Member, User

MOST_AT_ONCE = 50


def _known_role(role: str) -> str:
    if role not in ROLES:
        raise invalid("role", "not_a_choice", value=role, allowed=", ".join(ROLES))
    return role


def _read_username(typed: str) -> str:
    username = plain_username(typed)
    if not re.fullmatch(r"\w[\w.@-]{1,39}", username):
        raise invalid("username", "bad_username")
    return username


def _read_full_name(typed: str) -> str:
    full_name = " ".join(printable(typed).split())
    if len(full_name) > 100:
        raise invalid("full_name", "too_long", limit=100)
    return full_name


def _new_user(username: str, full_name: str, role: str, password: str) -> User:
    username, full_name = _read_username(username), _read_full_name(full_name)
    return User(
        username=username, full_name=full_name, role=_known_role(role), password_hash=hash_password(password)
    )


def _insert(session: Session, user: User) -> Actor:
    if user_named(session, user.username):
        raise invalid("username", "name_taken")
    session.add(user)
    session.flush()
    return Actor.of(user)


def _find(session: Session, username: str) -> User:
    user = user_named(session, username)
    if user is None:
        raise Problem("unknown_user", name=username)
    return user


def _active_admins(session: Session) -> list[User]:
    return list(session.exec(select(User).filter_by(role="admin", disabled=False)))


def add_user(
    larzeh: Installation,
    actor: Actor,
    username: str,
    role: str,
    password: str,
    *,
    full_name: str = "",
    campaign: str | None = None,
) -> Actor:
    actor.require("admin")
    user = _new_user(username, full_name, role, password)
    with larzeh.database.writing() as session:
        added = _insert(session, user)
        _join(session, actor, [user], campaign)
    return added


def _join(session: Session, actor: Actor, users: list[User], campaign: str | None) -> None:
    if campaign:
        campaign_id, details = (
            find_campaign(session, actor, campaign).id,
            {"added": [user.name for user in users]},
        )
        session.add_all(Member(user_id=user.id, campaign_id=campaign_id) for user in users)
        session.add(Job(campaign_id=campaign_id, author_id=actor.id, kind="members", details=details))


def add_users(
    larzeh: Installation, actor: Actor, lines: str, role: str, campaign: str | None
) -> list[tuple[User, str]]:
    """Each line has a username and then a full name. All or none are added, each with a new password."""
    actor.require("admin")
    named = [
        [*re.split(r"[\s,،;]+", line.strip(), maxsplit=1), ""] for line in lines.splitlines() if line.strip()
    ]
    if not 0 < len(named) <= MOST_AT_ONCE:
        raise invalid("lines", "too_many" if named else "required", limit=MOST_AT_ONCE)
    # Groups of digits are easy to read aloud.
    passwords = ["-".join(f"{secrets.randbelow(10_000):04}" for _ in range(3)) for _ in named]
    username = ""
    try:
        users = [
            _new_user(username := line[0], line[1], role, one)
            for line, one in zip(named, passwords, strict=True)
        ]
        with larzeh.database.writing() as session:
            for user in users:
                username = user.username
                _insert(session, user)
            _join(session, actor, users, campaign)
    except Problem as problem:
        if not problem.faults or problem.faults[0].field == "role":
            raise
        reason = Text(*(problem.faults[0].message(language) for language in ("en", "fa")))
        raise invalid("lines", "wrong_line", start=printable(username)[:60], reason=reason) from None
    return list(zip(users, passwords, strict=True))


def rename_user(larzeh: Installation, actor: Actor, username: str, new_username: str, full_name: str) -> str:
    """Their logins, tablets and work stay theirs. Returns the username."""
    actor.require("admin")
    wanted = _read_username(new_username)
    with larzeh.database.writing() as session:
        user = _find(session, username)
        if user_named(session, wanted) not in (None, user):
            raise invalid("username", "name_taken")
        user.username, user.full_name = wanted, _read_full_name(full_name)
    return wanted


def list_users(larzeh: Installation, actor: Actor) -> list[User]:
    actor.require("manager")
    with larzeh.database.reading() as session:
        return list(session.exec(select(User).order_by(col(User.disabled), User.username)))


def act_as(larzeh: Installation, actor: Actor, username: str) -> Actor:
    """Another user's identity, for an administrator who works on their behalf."""
    actor.require("admin")
    with larzeh.database.reading() as session:
        user = _find(session, username)
    if user.disabled:
        raise Problem("disabled_user", name=username)
    return Actor.of(user)


def change_user(
    larzeh: Installation,
    actor: Actor,
    username: str,
    *,
    role: str | None = None,
    disabled: bool | None = None,
) -> None:
    actor.require("admin")
    with larzeh.database.writing() as session:
        user = _find(session, username)
        was_admin = user.role == "admin" and not user.disabled
        user.role = _known_role(role or user.role)
        user.disabled = user.disabled if disabled is None else disabled
        if user.disabled:
            session.exec(delete(Credential).filter_by(user_id=user.id))
        # Whoever runs the command can always add another; in the app this would lock everyone out.
        if was_admin and actor.id and not _active_admins(session):
            raise Problem("last_admin")


def licence_number_of(larzeh: Installation, actor: Actor) -> str:
    with larzeh.database.reading() as session:
        return session.get_one(User, actor.id).licence_number or ""


def set_licence_number(larzeh: Installation, actor: Actor, typed: str) -> None:
    """The actor's own."""
    try:
        number = read_value(FIELDS["registration_plate"], typed)
    except BadValue as error:
        raise invalid("licence_number", error.code, **error.values) from None
    with larzeh.database.writing() as session:
        session.get_one(User, actor.id).licence_number = number


def licences_by_name(session: Session, user_ids: set[str | None]) -> dict[str, str]:
    users = session.exec(select(User).where(col(User.id).in_(user_ids - {None})))
    return {fold(user.name): user.licence_number for user in users if user.licence_number}


def _set_password(larzeh: Installation, username: str, password: str) -> None:
    password_hash = hash_password(password)
    with larzeh.database.writing() as session:
        user = _find(session, username)
        user.password_hash = password_hash
        # What expires was had for the password: logins, and tablets' tokens.
        session.exec(
            delete(Credential).filter_by(user_id=user.id).where(col(Credential.expires_at).is_not(None))
        )
        session.exec(delete(LoginAttempt).filter_by(username=user.username))


def reset_password(larzeh: Installation, actor: Actor, username: str, password: str) -> None:
    """Also ends the user's logins and lifts their throttle."""
    actor.require("admin")
    _set_password(larzeh, username, password)


def change_password(larzeh: Installation, actor: Actor, current: str, new: str, address: str) -> None:
    try:
        check_password(larzeh, actor.username, current, address)
    except Problem as problem:
        raise (
            invalid("current_password", "wrong_password") if problem.code == "wrong_login" else problem
        ) from None
    _set_password(larzeh, actor.username, new)


def open_setup(larzeh: Installation) -> str | None:
    """A new secret for the set-up link while there is no administrator; it replaces any earlier one."""
    with larzeh.database.writing() as session:
        if _active_admins(session):
            return None
        secret = secrets.token_urlsafe(24)
        session.merge(Fact(name="setup", value=secret_hash(secret)))
    return secret


def _setup_fact(session: Session, secret: str) -> Fact:
    fact = session.get(Fact, "setup")
    if fact is None or not secrets.compare_digest(fact.value, secret_hash(secret)) or _active_admins(session):
        raise Problem("setup_closed")
    return fact


def check_setup(larzeh: Installation, secret: str) -> None:
    with larzeh.database.reading() as session:
        _setup_fact(session, secret)


def finish_setup(larzeh: Installation, secret: str, username: str, full_name: str, password: str) -> Actor:
    check_setup(larzeh, secret)
    user = _new_user(username, full_name, "admin", password)
    with larzeh.database.writing() as session:
        session.delete(_setup_fact(session, secret))
        return _insert(session, user)


def names_by_id(session: Session, user_ids: set[str | None]) -> dict[str | None, str]:
    users = session.exec(select(User).where(col(User.id).in_(user_ids - {None})))
    return {user.id: user.name for user in users}
