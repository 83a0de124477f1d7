"""What a person has decided about a table: its sheets, its columns and its values. See docs/tables.md."""

from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from app.fields.own import is_valid_own
from app.formats.tables.headings import BOOKKEEPING, TARGETS
from app.formats.tables_out.csv_files import SOLAR_DATE_COLUMN
from app.i18n.messages import in_both
from app.problems import Problem

Given = str | bool | int | float | list[str] | None


class TableMapping(BaseModel):
    model_config = ConfigDict(extra="forbid")

    # None leaves a column out.
    columns: dict[str, str | None] = {}
    # By field and then by the text in the file. None is blank, and a value that ends in * is estimated.
    values: dict[str, dict[str, Given]] = {}
    # For every row that has no value of its own.
    constants: dict[str, Given] = {}
    sheets: list[str] | None = None
    header_row: int | None = Field(default=None, ge=1, le=1000)
    date_order: Literal["day_first", "month_first"] | None = None
    thousands_mark: Literal[".", ","] | None = None

    @classmethod
    def read(cls, given: str | dict[str, Any]) -> Self:
        """From JSON, or from what `as_json` gave."""
        try:
            mapping = cls.model_validate_json(given) if isinstance(given, str) else cls.model_validate(given)
        except ValidationError as error:
            first = error.errors()[0]
            place = "/".join(map(str, first["loc"][:3]))
            reason = in_both("{place} is not as the format wants it.", place=place)
            raise Problem(
                "bad_mapping", reason=reason if place else in_both("It is not a JSON object.")
            ) from None
        for name in (*filter(None, mapping.columns.values()), *mapping.values, *mapping.constants):
            if not is_target(name):
                raise Problem(
                    "bad_mapping", reason=in_both("There is no field named {name}.", name=name[:80])
                )
        return mapping

    def as_json(self) -> dict[str, Any]:
        return self.model_dump(exclude_defaults=True)


def is_target(name: str) -> bool:
    return name in (*TARGETS, *BOOKKEEPING, SOLAR_DATE_COLUMN) or is_valid_own(name)
