"""An import's account in words, for the page and for the command."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from app.fields.declaration import WORDING, Values
from app.fields.own import is_own
from app.fields.showing import column_label, key_label, shown_value
from app.formats.sheets.sheet import MAX_COLUMNS
from app.formats.tables.account import Account, Listed, SheetAccount
from app.formats.tables.headings import BOOKKEEPING, INDIRECT, RECOMPUTED
from app.i18n import display
from app.i18n.messages import N_, translate
from app.problems import row_name
from app.services.importing.foreseeing import Foreseen
from app.services.importing.report import ImportReport
from app.store.tables import Campaign

_MOST_ROWS, _LONGEST_VALUE = 20, 80
_SHEETS = {
    "": N_("The sheet “{name}” was read. Rows: {count}"),
    "hidden": N_("The sheet “{name}” is hidden, and was not read. Rows: {count}"),
    "no_header": N_("The sheet “{name}” has no header like the list's, and was not read. Rows: {count}"),
    "not_chosen": N_("The sheet “{name}” was not chosen. Rows: {count}"),
    "empty": N_("The sheet “{name}” is empty."),
}
_COLUMNS = {
    "read": N_("These columns were read: {names}"),
    "own": N_("These columns are kept as the campaign's own fields: {names}"),
    "unknown": N_("These columns are not Larzeh's fields and were left out: {names}"),
    "by_hand": N_("These columns were left out, as the mapping says: {names}"),
    "recomputed": N_("These columns hold results, which are worked out again: {names}"),
    "row_numbers": N_("This column only numbers the rows, and was left out: {names}"),
    "form_tool": N_("These columns are the form tool's own records, and were left out: {names}"),
    "repeats": N_("These columns repeat the choices of another, and were left out: {names}"),
    "refusal": N_("This column holds the reasons of an earlier refusal, and was left out: {names}"),
}
_SKIPPED = {
    "title": N_("Skipped above the header ({count}): {rows}"),
    "header": N_("Skipped as the header again ({count}): {rows}"),
    "total": N_("Skipped as totals ({count}): {rows}"),
    "note": N_("Skipped as notes, signatures or the titles of sections ({count}): {rows}"),
    "nothing": N_("Skipped, since none of Larzeh's fields is filled ({count}): {rows}"),
}
_REMARKS = {
    "placeholder": N_("Rows where a dash or “unknown” was read as a blank ({count}): {rows}"),
    "range": N_("Rows where a range was taken at its cautious end, and marked estimated ({count}): {rows}"),
    "total_storeys": N_(
        "Rows whose total of storeys may count basements; the worse was taken ({count}): {rows}"
    ),
    "head_count": N_("Rows whose pupils or beds were taken as estimated occupants ({count}): {rows}"),
    "same_site": N_("Rows with a block but no code or name, which take those above them ({count}): {rows}"),
    "no_position": N_("Rows whose position is 0, 0, and which get none ({count}): {rows}"),
}
_ROWS = {
    "incomplete_rows": N_("Rows that lack answers for a score ({count}): {rows}"),
    "swapped_rows": N_("Rows whose latitude and longitude seem swapped ({count}): {rows}"),
    "revived_rows": N_("Rows that bring an archived building back ({count}): {rows}"),
    "merged_rows": N_(
        "Rows whose building was merged into another, and which change nothing ({count}): {rows}"
    ),
    "unassigned_rows": N_(
        "Rows whose assignee is no surveyor of this campaign, and is not used ({count}): {rows}"
    ),
}


class Line(NamedTuple):
    text: str
    # It deserves a look before the import is confirmed.
    is_warning: bool = False


def target_label(target: str, language: str) -> str:
    return INDIRECT[target].label(language) if target in INDIRECT else column_label(target, language)


def _some(rows: Iterable[tuple[int, str]], count: int, language: str) -> str:
    named = [row_name(row)(language) + (f" ({_apart(text, language)})" if text else "") for row, text in rows]
    return display.listed(named[:_MOST_ROWS], language) + "…" * (count > _MOST_ROWS)


def _apart(text: str, language: str) -> str:
    return display.isolated(text) if language == "fa" or not text.isascii() else text


def _listing(message: str, rows: Listed, language: str) -> str:
    return translate(message, language, count=rows.count, rows=_some(rows.first, rows.count, language))


def _sheet_lines(sheet: SheetAccount, is_alone: bool, language: str) -> Iterator[Line]:
    if not is_alone:
        text = translate(_SHEETS[sheet.why], language, name=sheet.name, count=sheet.rows)
        yield Line(text, sheet.why in ("hidden", "no_header"))
    if sheet.hidden_rows and not sheet.why:
        message = N_("The sheet “{name}” has hidden rows, which were read too: {count}")
        yield Line(translate(message, language, name=sheet.name, count=sheet.hidden_rows), True)
    if sheet.cells_past_the_limit and not sheet.why:
        message = N_("Only the first {limit} columns are read. Cells beyond them in “{name}”: {count}")
        yield Line(
            translate(
                message, language, limit=MAX_COLUMNS, name=sheet.name, count=sheet.cells_past_the_limit
            ),
            True,
        )


def _column_lines(account: Account, language: str) -> Iterator[Line]:
    groups: dict[str, list[str]] = {kind: [] for kind in _COLUMNS}
    for column in account.columns.values():
        target, name = column.target, _apart(column.heading, language)
        if target and not is_own(target) and target not in RECOMPUTED:
            label = target_label(target, language)
            groups["read"].append(
                name if column.heading in (target, label) or target in BOOKKEEPING else f"{name} = {label}"
            )
        else:
            groups[
                column.why or ("unknown" if not target else "own" if is_own(target) else "recomputed")
            ].append(name)
    for kind, names in groups.items():
        if names:
            yield Line(
                translate(_COLUMNS[kind], language, names=display.listed(names, language)), kind == "unknown"
            )
    if names := account.absent_headings:
        yield Line(
            translate(
                "The mapping names columns that the file lacks: {names}",
                language,
                names=display.listed(names, language),
            ),
            True,
        )


def account_lines(account: Account, language: str) -> Iterator[Line]:
    """Every sheet, column and row: read, skipped or refused."""
    for sheet in account.sheets:
        yield from _sheet_lines(sheet, len(account.sheets) == 1, language)
    yield from _column_lines(account, language)
    for why, rows in account.skipped.items():
        yield Line(_listing(_SKIPPED[why], rows, language), why in ("note", "nothing"))
    for remark, rows in account.remarks.items():
        yield Line(_listing(_REMARKS[remark], rows, language), remark != "placeholder")
    skipped = sum(rows.count for rows in account.skipped.values())
    counts = {"read": account.read, "refused": account.refused, "skipped": skipped, "empty": account.empty}
    yield Line(
        translate(
            "Rows read: {read}. Refused: {refused}. Skipped: {skipped}. Empty: {empty}.", language, **counts
        )
    )


def report_warnings(
    report: ImportReport, account: Account, campaign: Campaign, language: str
) -> Iterator[str]:
    own_names = (
        campaign.name,
        *(translate("Default campaign", one) for one in ("fa", "en") if campaign.is_default),
    )
    if others := sorted(account.campaigns.difference(own_names)):
        message = N_("The file names another campaign: {names}. Its rows go into {campaign}.")
        yield translate(message, language, names=display.listed(others, language), campaign=campaign.name)
    if report.held:
        message = N_("Rows held for review, as they would displace an approved or scored visit: {count}")
        yield translate(message, language, count=report.held)
    if count := report.counts["conflicts"]:
        message = N_(
            "Cells that someone else has also changed since the export; both values are kept: {count}"
        )
        yield translate(message, language, count=count)
    for name, message in _ROWS.items():
        if rows := getattr(report, name):
            yield _listing(
                message, Listed(report.counts[name], [(row, "") for row in rows[:_MOST_ROWS]]), language
            )


def building_name(answers: Values, language: str) -> str:
    name = answers.get("name") or answers.get("ref") or translate("Unnamed building", language)
    return f"{name} | {key_label('block', language)} {answers['block']}" if "block" in answers else str(name)


def _brief(key: str, value: Any, language: str) -> str:
    text = " ".join(shown_value(key, value, language).split())
    return _apart(text[:_LONGEST_VALUE] + "…" * (len(text) > _LONGEST_VALUE), language)


def change_lines(change: Foreseen, language: str) -> Iterator[str]:
    def say(message: str, key: str, old: Any, new: Any) -> str:
        old, new = (_brief(key, value, language) for value in (old, new))
        return translate(
            message, language, field=_apart(key_label(key, language), language), old=old, new=new
        )

    for key, (old, new) in change.changes.items():
        message = (
            N_("{field}: {new}, where it was blank") if old is None else N_("{field}: from {old} to {new}")
        )
        yield say(message, key, old, new)
    for key, value in change.unused.items():
        yield say(
            N_("{field}: the visit's {old} stands, not {new}"), key, change.after.answers.get(key), value
        )
    for key, value in change.conflicts.items():
        yield say(
            N_("{field}: {old} stands until someone chooses between it and {new}"),
            key,
            change.before.answers.get(key),
            value,
        )
    if change.before.assignee_id != change.after.assignee_id:
        yield translate("It is assigned anew.", language)
    if change.is_held:
        yield translate("This waits for a manager's approval.", language)


def move_text(move: Sequence[str], language: str) -> str:
    old, new = (WORDING["priority"][level](language) for level in move)
    return translate("From {old} to {new}", language, old=old.lower(), new=new.lower())


def result_text(row: Values, language: str) -> str:
    """Of one of the first rows."""
    if row.get("is_known"):
        return translate("Unchanged", language) if row["is_unchanged"] else translate("Updated", language)
    if row["outcome"] == "not_surveyed" and row["reason"] == "not_visited":
        return translate("Listed for a visit", language)
    score = row["masonry_score"] if row["score"] is None else row["score"]
    shown = (
        WORDING["outcome"][row["outcome"]](language)
        if score is None
        else f"S = {display.tenths(round(score * 10), language)}"
    )
    if score is None and (name := row["vulnerability_class"]):
        shown = translate("Masonry, class {name}", language, name=name)
    if language == "fa" and score is not None:
        shown = display.left_to_right(shown)
    return display.listed([WORDING["priority"][row["priority"]](language), shown], language)
