"""The installation itself, and who may use it."""

from datetime import datetime

from sqlmodel import Field, SQLModel

from app.store.tables.common import new_id, now


class Fact(SQLModel, table=True):
    """One named value about the installation as a whole."""

    __tablename__ = "facts"

    name: str = Field(primary_key=True)
    value: str


class User(SQLModel, table=True):
    __tablename__ = "users"

    id: str = Field(default_factory=new_id, primary_key=True)
    username: str = Field(unique=True)
    full_name: str = ""
    licence_number: str | None = None
    role: str
    password_hash: str
    disabled: bool = False
    last_sync_at: datetime | None = None
    created_at: datetime = Field(default_factory=now)

    @property
    def name(self) -> str:
        return self.full_name or self.username


class Credential(SQLModel, table=True):
    """A login cookie, an API token or a live link's token. Only the secret's hash is kept."""

    __tablename__ = "credentials"

    id: str = Field(default_factory=new_id, primary_key=True)
    secret_hash: str = Field(unique=True)
    user_id: str = Field(foreign_key="users.id", index=True)
    kind: str
    label: str = ""
    # The one campaign that a link reads.
    campaign_id: str | None = None
    created_at: datetime = Field(default_factory=now)
    expires_at: datetime | None = None


class LoginAttempt(SQLModel, table=True):
    __tablename__ = "login_attempts"

    id: int | None = Field(default=None, primary_key=True)
    username: str = Field(index=True)
    address: str = Field(index=True)
    at: datetime = Field(default_factory=now)


class HazardZone(SQLModel, table=True):
    """The names are folded."""

    __tablename__ = "hazard_zones"

    city: str = Field(primary_key=True)
    province: str = Field(primary_key=True)
    zone: str
