"""Settings, read from LARZEH_* environment variables and checked at start."""

from pathlib import Path
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, Field, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from app.problems import Problem


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="LARZEH_")

    # Absolute, so that every message says which folder it means.
    data: Annotated[Path, AfterValidator(Path.absolute)] = Path("data")
    database_url: str | None = Field(default=None, pattern=r"^(postgres(ql)?(\+psycopg)?://.*)?$", repr=False)
    timezone: ZoneInfo = ZoneInfo("Asia/Tehran")
    login_days: int = Field(default=30, ge=1, le=400)
    stall_seconds: float = Field(default=120, gt=0, le=3600)
    log: Literal["errors", "requests"] = "errors"
    tile_url: str | None = Field(default=None, pattern=r"^https?://[\w.-]+(:[0-9]+)?/[^\s;,]*\{z\}")
    tile_credit: str = ""
    lan_name: str = Field(default="larzeh.local", pattern=r"^[a-z0-9]([a-z0-9-]{0,40}[a-z0-9])?\.local$")

    @property
    def sqlite_file(self) -> Path:
        return self.data / "larzeh.db"

    @property
    def database(self) -> Path | str:
        return self.database_url or self.sqlite_file


def load_settings(data: Path | None = None) -> Settings:
    try:
        return Settings(data=data) if data else Settings()
    except ValidationError as error:
        first = error.errors()[0]
        raise Problem("bad_setting", name=f"LARZEH_{first['loc'][0]}".upper(), reason=first["msg"]) from None
