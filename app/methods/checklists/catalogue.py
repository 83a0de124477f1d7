"""Every item, sheet and caution, read from data files and checked when loaded."""

from collections import Counter
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, model_validator

from app.i18n.messages import Text
from app.methods.data import load_data
from app.methods.expressions import compute
from app.methods.masonry.table import MASONRY_SYSTEMS
from app.methods.pub364.quick_checks import CHECKS
from app.methods.pub364.table import SYSTEMS

_METHODS = Path(__file__).parent.parent
_LIMIT_SYMBOLS = (
    "fc",
    "Fy",
    "Sa",
    "d",
    "db",
    "lb",
    "storey_height",
    "unsupported_height",
    "unsupported_length",
)


def _both_languages(words: Any) -> Text:
    if not (isinstance(words, list) and len(words) == 2 and all(words)):
        raise ValueError("wording must be [English, Persian]")
    return Text(*words)


def _arithmetic(limit: float | str) -> float | str:
    compute(str(limit), dict.fromkeys(_LIMIT_SYMBOLS, 1))
    return limit


Wording = Annotated[Text, BeforeValidator(_both_languages)]
Bound = Annotated[float | str, AfterValidator(_arithmetic)]
Comparison = Literal["<", "<=", ">", ">=", "=="]
# Each named answer must be one of the listed values; `min_` before a name sets its least value instead.
Conditions = dict[str, list[Any] | float]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Limit(_Entry):
    quantity: Wording
    unit: str
    compare: Comparison
    LS: Bound | None = None
    IO: Bound | None = None
    supplementary: Bound | None = None
    supplementary_compare: Comparison | None = None
    when: Conditions = {}
    applies_if: Wording | None = None

    @model_validator(mode="before")
    @classmethod
    def one_value_serves_both_levels(cls, entry: dict[str, Any]) -> dict[str, Any]:
        rest = {key: value for key, value in entry.items() if key != "value"}
        return rest | dict.fromkeys(("LS", "IO"), entry["value"]) if "value" in entry else entry


class Item(_Entry):
    id: str
    # Names its answer. A companion's ids are its own, so its keys begin with its name.
    key: str
    companion: str | None = None
    force: Literal["mandatory", "recommended"] | None = None
    group: str
    title: Wording
    requirement: Wording
    # What a deficiency on this item is, in words.
    finding: Wording | None = None
    performance: list[Literal["LS", "IO"]] = ["LS", "IO"]
    when: Conditions = {}
    applies_if: Wording | None = None
    directional: bool = False
    varies_with: list[Literal["performance", "level"]] = []
    same_as: str | None = None
    check: str | None = None
    evidence: str | None = None
    limits_mode: Literal["all", "any"] = "all"
    limits: list[Limit] = []
    doubt: Wording | None = None
    clause: str | None = None
    confirmed: Literal["two_sources", "one_source", "doubtful"] | None = None


class Sheet(_Entry):
    title: Wording
    system: str | None = None
    also_for: list[str] = []
    is_structural: bool = True
    when: Conditions
    items: list[str]


class Caution(_Entry):
    """Shown when all of its conditions hold."""

    id: str
    text: Wording
    when: Conditions = {}
    sheet: str | None = None
    not_asked: list[str] = []
    compliant: list[str] = []


class Derived(_Entry):
    """A fact that follows from others: the value of the first rule that holds."""

    override: str | None = None
    needs: list[str]
    rules: list[tuple[int | str, Conditions]]


class Companion(_Entry):
    title: Wording
    short: Wording
    rests_on: Wording
    trust: Wording
    findings: Wording
    states: dict[str, Wording] = {}
    proposed: Conditions | None = None
    brings: list[str] = []
    inputs: list[str] = []
    calculators: list[str] = []
    register_of: str | None = None
    derived: dict[str, Derived] = {}
    items: list[str]


class Catalogue(_Entry):
    items: dict[str, Item]
    sheets: dict[str, Sheet]
    cautions: list[Caution]
    companions: dict[str, Companion]

    @model_validator(mode="after")
    def names_only_what_exists(self) -> Self:
        items, sheets = [item for item in self.items.values() if not item.companion], self.sheets.values()
        on_sheets = {name for sheet in sheets for name in sheet.items}
        in_cautions = {name for one in self.cautions for name in (*one.not_asked, *one.compliant)}
        strays = [
            *({*on_sheets, *in_cautions, *(item.same_as for item in items)} - self.items.keys()),
            *({key for key, item in self.items.items() if not item.companion} - on_sheets),
            *({check for item in items for check in (item.check, item.evidence)} - {*CHECKS, "wall_ratio"}),
            *(
                {one for sheet in sheets for one in (sheet.system, *sheet.also_for)}
                - {*SYSTEMS, *MASONRY_SYSTEMS}
            ),
            *({caution.sheet for caution in self.cautions} - self.sheets.keys()),
        ]
        if unknown := sorted(filter(None, strays)):
            raise ValueError(f"unknown or on no sheet: {', '.join(unknown)}")
        return self


def load_catalogue(folder: Path) -> Catalogue:
    def contents(kind: str) -> list[Any]:
        return [load_data(path) for path in sorted(folder.glob(f"**/*.{kind}.yaml"))]

    items = [(item["id"], item) for file in contents("items") for item in file]
    companions = {name: one for file in contents("companions") for name, one in file.items()}
    for name, companion in companions.items():
        files = folder.glob(f"**/{name}.checklist.yaml")
        own = [
            (f"{name}.{item['id']}", item | {"companion": name}) for file in files for item in load_data(file)
        ]
        companion["items"] = [key for key, _ in own]
        items += own
    if repeated := [name for name, count in Counter(key for key, _ in items).items() if count > 1]:
        raise ValueError(f"declared twice: {', '.join(repeated)}")
    return Catalogue(
        items={key: item | {"key": item.get("same_as", key)} for key, item in items},
        companions=companions,
        sheets={name: sheet for file in contents("sheets") for name, sheet in file.items()},
        cautions=[caution for file in contents("cautions") for caution in file],
    )


@cache
def catalogue() -> Catalogue:
    return load_catalogue(_METHODS)
