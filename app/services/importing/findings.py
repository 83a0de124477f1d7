"""What a checked or stored import shows on its page, as plain values in both languages."""

from collections.abc import Callable
from typing import Any

from app.fields.declaration import Values
from app.fields.own import is_own
from app.fields.results import priority_columns, result_fields
from app.formats.tables.account import OddValue
from app.formats.tables.cell_reading import field_for, value_key
from app.formats.tables.proposals import proposal
from app.formats.tables.reading import Table
from app.i18n.folding import fold
from app.i18n.messages import LANGUAGES
from app.methods.priority import priority_of, undetermined
from app.problems import row_name
from app.services.buildings.list_row import NOT_VISITED
from app.services.buildings.lookalikes import lookalike_text
from app.services.campaigns.bounds import bounds_for, facts_of, result_of
from app.services.importing.choices import BLANK
from app.services.importing.foreseeing import Foreseen
from app.services.importing.planning import RowPlan, has_answers
from app.services.importing.report import ImportReport
from app.services.importing.wording import account_lines, building_name, change_lines, report_warnings
from app.services.screenings.save_request import digest
from app.store.tables import Campaign

_COUNTS = ("new_buildings", "new_screenings", "updated", "held", "unchanged", "faulty_rows")
MOST_LISTED = 100


def _both(say: Callable[[str], Any]) -> dict[str, Any]:
    return {language: say(language) for language in LANGUAGES}


def headings_key(table: Table) -> str:
    """The same for files with the same headings, in any order."""
    columns = table.account.columns.values()
    headings = (
        column.heading for column in columns if column.why != "refusal" and not column.heading.startswith("(")
    )
    return digest(sorted(map(fold, headings)))


def first_row(planned: RowPlan, report: ImportReport, campaign: Campaign) -> Values:
    """As it will be stored, with its result under the campaign's bounds."""
    foreseen = next((one.after for one in report.foreseen if one.row is planned.row.number), None)
    values, is_visited = planned.row.values, has_answers(planned.row)
    if foreseen and not planned.held:
        values, is_visited = foreseen.answers, foreseen.row.screening_id is not None
    result, priority = NOT_VISITED, undetermined("not_visited")
    if is_visited:
        bounds = bounds_for(campaign.bounds, values.get("importance_group"))
        result = result_of(values, campaign.bounds, campaign.exempt_from)
        priority = priority_of(facts_of(values, campaign.exempt_from), bounds)
    standing = priority_columns(priority) | ({"priority": foreseen.row.priority} if foreseen else {})
    if not (planned.is_new or planned.revives or planned.adds_screening or foreseen):
        return values | {"is_unchanged": not planned.does_something, "is_known": True}
    return values | result_fields(result, "en") | standing


def _offered(table: Table, target: str, odd: OddValue) -> str | None:
    """What the mapping has for it, or else a proposal."""
    if odd.state != "mapped":
        return proposal(field_for(target), odd.text)
    key = value_key(odd.text)
    given = next(one for text, one in table.mapping.values[target].items() if value_key(text) == key)
    return BLANK if given is None else "|".join(given) if isinstance(given, list) else str(given)


def _odd_values(table: Table) -> list[Values]:
    return [
        vars(odd) | {"field": target, "key": key, "proposal": _offered(table, target, odd)}
        for target, values in table.account.odd_values.items()
        for key, odd in sorted(values.items(), key=lambda entry: -entry[1].count)
    ]


def _faults(table: Table, report: ImportReport) -> list[Values]:
    headings = {column.target: column.heading for column in reversed(table.account.columns.values())}
    return [
        {"row": fault.row, "place": vars(row_name(fault.row or 0)), "field": fault.field}
        | {"heading": headings.get(fault.field, fault.field), **_both(fault.message)}
        for fault in report.faults[:MOST_LISTED]
    ]


def _change(change: Foreseen) -> Values:
    return {
        "row": vars(row_name(change.row)),
        "id": change.before.id,
        "name": _both(lambda language: building_name(change.before.answers, language)),
        "lines": _both(lambda language: list(change_lines(change, language))),
        "move": [change.before.row.priority, change.after.row.priority],
    }


def changes_found(report: ImportReport) -> Values:
    changes = list(map(_change, report.foreseen))
    moves = [[*move, count] for move, count in report.moves.most_common()]
    return {"changes": changes, "changes_count": report.counts["foreseen"], "moves": moves}


def findings(table: Table, report: ImportReport, campaign: Campaign) -> Values:
    """Long lists are cut, and their lengths kept."""
    account = table.account
    account.refused, account.read = report.faulty_rows, account.read + account.refused - report.faulty_rows
    columns, lookalikes = list(account.columns.values()), report.lookalikes[:MOST_LISTED]
    return (
        {name: getattr(report, name) for name in _COUNTS}
        | changes_found(report)
        | {
            "account": _both(lambda language: list(account_lines(account, language))),
            "warnings": _both(lambda language: list(report_warnings(report, account, campaign, language))),
            "duplicates": _both(lambda language: [lookalike_text(*pair, language) for pair in lookalikes]),
            "lookalikes_count": report.counts["lookalikes"],
            "faults": _faults(table, report),
            "faults_count": report.counts["faults"],
            "headings": [column.heading for column in columns],
            "placed": [column.target for column in columns],
            "examples": [column.example[:40] for column in columns],
            "columns": [vars(column) for column in columns],
            "fields": sorted(table.columns, key=is_own),
            "sheets": [vars(sheet) for sheet in account.sheets],
            "odd_values": _odd_values(table),
            "unlisted_values": account.unlisted_values.total(),
            "ambiguities": sorted(account.ambiguities),
            "preview": [first_row(planned, report, campaign) for planned in report.first_rows],
        }
    )
