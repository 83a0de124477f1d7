"""Follow-up from a table, whose rows name their buildings by site code and block."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import astuple, dataclass, field
from operator import attrgetter

from app.fields.declaration import FIELDS, WORDING, Values
from app.fields.inputs import one_of
from app.fields.own import OWN
from app.formats.tables.account import Account, Column
from app.formats.tables.cell_reading import is_placeholder
from app.formats.tables.mapping import TableMapping
from app.formats.tables.reading import Row, Table, read_table
from app.i18n.folding import fold
from app.methods.follow_up import Record, records_of
from app.problems import Fault, Problem, invalid
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.filters import Filters
from app.services.buildings.loading import fetch_buildings
from app.services.editing.bulk import MOST_CHANGED, Selection, make_change
from app.services.editing.changes import Change
from app.services.installation.folder import Installation
from app.services.jobs.running import Run, job_kind
from app.services.programmes.follow_up import PARTS, Following, followed, read_record
from app.services.screenings.batch import Batch, Rows
from app.store.tables import Building

# The surest first.
_HEADINGS = {
    "status": ("follow_up", *astuple(WORDING["column"]["follow_up"]), "status", "وضعیت", "پیگیری"),
    "result": ("follow_up_result", *astuple(WORDING["column"]["follow_up_result"]), "result", "نتیجه"),
    "date": ("تاریخ پیگیری", "date", "تاریخ"),
    "note": ("note", "notes", "یادداشت", "دلیل", "remarks", "توضیح", "توضیحات"),
    "spent": (
        "spent",
        "spent (million rials)",
        "هزینه‌شده (میلیون ریال)",
        "هزینه (میلیون ریال)",
        "هزینه‌شده",
        "هزینه",
    ),
}
# In one of Larzeh's exports these are the screening's.
_NOT_IN_AN_EXPORT = ("نتیجه", "remarks", "توضیح", "توضیحات")
_ANY_HEADING = TableMapping(
    columns={heading: OWN + part for part, own in _HEADINGS.items() for heading in own}
)
_RESULT_WORDS = one_of("follow_up_result").spellings
_KEYS = ("ref", "block", "building_id")
_READ = (*_KEYS, *(OWN + part for part in PARTS))
_MOST_ROWS = 4 * MOST_CHANGED


@dataclass
class FollowUpTable:
    campaign_id: str
    # Of its columns, only those that were left out.
    account: Account
    # By the building's id.
    records: dict[str, list[Record]] = field(default_factory=lambda: defaultdict(list))
    faults: list[Fault] = field(default_factory=list)
    without_status: int = 0
    # The ids of the buildings of which some row has no date.
    undated: set[str] = field(default_factory=set)
    kind = "follow_up"

    @property
    def selection(self) -> Selection:
        return Selection(Filters({"campaign": self.campaign_id}), list(self.records))

    def stored(self, building_ids: Collection[str]) -> Values:
        undated = list(self.undated.intersection(building_ids))
        return {"records": {id_: self.records[id_] for id_ in building_ids}, "undated": undated}

    def rows(self, batch: Batch, actor: Actor, building: Building) -> Rows:
        """An office sends its whole table again, so what is already recorded is passed over."""
        known, given = records_of(building.follow_ups), self.records[building.id]
        new = [one for one in given if not any(map(one.says_the_same, known))]
        if known and building.id in self.undated:
            new = [one for one in new if not _restates(one, known[-1])]
        if known and any(record.date < known[-1].date for record in new):
            raise invalid("date", "before_the_latest")
        return followed(building, actor, sorted(new, key=attrgetter("date")))


def _restored(stored: Values) -> Change:
    if "record" in stored:
        return Following(Record(*stored["record"]))
    records = {id_: [Record(*one) for one in own] for id_, own in stored["records"].items()}
    return FollowUpTable("", Account(), records, undated=set(stored["undated"]))


@job_kind("follow_up")
def _record_all(run: Run) -> None:
    make_change(run, _restored)


def _restates(record: Record, latest: Record) -> bool:
    filled = record._replace(date=latest.date, note=record.note or latest.note)
    return latest.says_the_same(filled._replace(spent=latest.spent) if record.spent is None else filled)


def _opened(content: bytes) -> Table:
    """It is read once for its headings, and again with the best column for each part."""
    headings = read_table(content, {}, choices=_ANY_HEADING).headings
    written = {fold(heading): heading for heading in headings}
    if any(fold(name) in written for name in ("building_id", *astuple(WORDING["column"]["building_id"]))):
        written = {key: one for key, one in written.items() if key not in map(fold, _NOT_IN_AN_EXPORT)}
    columns: dict[str, str | None] = {}
    for part, spellings in _HEADINGS.items():
        present = [written[fold(spelling)] for spelling in spellings if fold(spelling) in written]
        columns |= dict.fromkeys(present[:1], OWN + part)
    table = read_table(content, {}, choices=TableMapping(columns=columns))
    if f"{OWN}status" not in table.placed or not {"ref", "building_id"} & {*table.placed}:
        quoted = ", ".join(f"“{heading}”" for heading in headings[:30])
        raise Problem("not_a_follow_up_table", [Fault("", "headings_found", {"headings": quoted})])
    return table


def _typed(row: Row) -> dict[str, str]:
    cells = ((part, row.values.get(OWN + part, "")) for part in PARTS)
    return {part: text for part, text in cells if text and not is_placeholder(FIELDS["visit_date"], text)}


def _buildings(larzeh: Installation, campaign_id: str, rows: list[Row]) -> dict[object, Building]:
    """By id, and by code and block. A merged building's code leads to the one that took its place."""
    refs = {row.values["ref"] for row in rows if "ref" in row.values}
    ids = {row.ids["building_id"] for row in rows if "building_id" in row.ids}
    with larzeh.database.reading() as session:
        found = fetch_buildings(session, campaign_id=[campaign_id], ref=refs)
        found += fetch_buildings(session, id=ids)
        by_id = {building.id: building for building in found if building.campaign_id == campaign_id}
        homes = dict(by_id)
        while moved := {id_: home.merged_into for id_, home in homes.items() if home.merged_into}:
            targets = {one.id: one for one in fetch_buildings(session, id={*moved.values()})}
            homes |= {id_: targets[target] for id_, target in moved.items()}
    return {key: homes[id_] for id_, one in by_id.items() for key in (id_, (one.ref, one.block))}


def _record(larzeh: Installation, row: Row) -> Record:
    """A result in the status column means that it is done."""
    if faults := [fault for fault in row.faults if fault.field in ("", *_READ)]:
        raise Problem(
            "invalid_input", [fault._replace(field=fault.field.removeprefix(OWN)) for fault in faults]
        )
    typed = _typed(row)
    if "result" not in typed and fold(typed.get("status", "")) in _RESULT_WORDS:
        typed |= {"status": "done", "result": typed["status"]}
    return read_record(larzeh, typed)


def _settle(read: FollowUpTable) -> None:
    """The table reader's account is of a list of buildings."""
    account, left_out = (
        read.account,
        (one for one in read.account.columns.values() if one.target not in _READ),
    )
    account.columns = {column.heading: Column(column.heading, None) for column in left_out}
    account.absent_headings.clear()
    account.remarks = {name: rows for name, rows in account.remarks.items() if name == "same_site"}
    account.read, account.refused = (
        sum(map(len, read.records.values())),
        len({one.row for one in read.faults}),
    )


def read_follow_up_table(larzeh: Installation, actor: Actor, campaign: str, content: bytes) -> FollowUpTable:
    actor.require("manager")
    with larzeh.database.reading() as session:
        campaign_id = find_campaign(session, actor, campaign).id
    table, rows = _opened(content), []
    read = FollowUpTable(campaign_id, table.account)
    for row in table.rows:
        if not _typed(row) and not any(fault.field in _READ for fault in row.faults):
            read.without_status += 1
        else:
            rows.append(row)
        if len(rows) > _MOST_ROWS:
            raise Problem("too_many_rows", limit=_MOST_ROWS)
    buildings = _buildings(larzeh, campaign_id, rows)
    for row in rows:
        code = row.values.get("ref"), row.values.get("block") or ""
        building = buildings.get(row.ids.get("building_id")) or (buildings.get(code) if code[0] else None)
        try:
            record = _record(larzeh, row)
            if building is None or building.row.hidden:
                raise invalid("ref", "no_such_building")
        except Problem as problem:
            read.faults += [fault._replace(row=row.number) for fault in problem.faults]
        else:
            read.records[building.id].append(record)
            read.undated |= set() if "date" in _typed(row) else {building.id}
    _settle(read)
    return read
