"""A programme's tables in the reader's language, which its page, its PDF and its workbook share."""

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple
from zoneinfo import ZoneInfo

from app.fields.declaration import WORDING
from app.fields.showing import key_label
from app.i18n import display
from app.i18n.messages import N_, translate, translator
from app.methods.programme.actions import ACTIONS
from app.methods.programme.planner import STRATEGIES, Slot
from app.services.programmes.plans import Item, Plan, Tally
from app.services.programmes.reading import ProgrammeView, Progress
from app.services.programmes.terms import Override, Terms

CAVEAT = N_(
    "The costs come from the manager's own rates and quotes. "
    "A screening does not establish the need for works: a study does."
)
Cell = str | int


class Table(NamedTuple):
    """Counts and money stay numbers."""

    title: str
    header: list[str]
    rows: list[list[Cell]]
    has_total: bool = False


def _with_total(title: str, header: list[str], rows: list[list[Cell]], language: str) -> Table:
    sums = [sum(int(row[index]) for row in rows) for index in range(1, len(header))]
    return Table(title, header, [*rows, [translate("Total", language), *sums]], True)


def item_name(item: Item | None, language: str) -> str:
    say = translator(language)
    if item is None:
        return say("A building that has left the list")
    block = f" | {key_label('block', language)} {item.block}" if item.block else ""
    return (item.name or item.ref or say("Unnamed building")) + block


def reason_text(reason: str, language: str) -> str:
    return (WORDING["slot"].get(reason) or WORDING["action_row"][reason])(language)


def slot_text(item: Item, slot: Slot, language: str) -> str:
    return reason_text("started" if item.is_started and slot.year else slot.reason, language)


def assumptions(terms: Terms, language: str) -> Table:
    say, place = translator(language), key_label(terms.minimum_by, language).lower()
    rows: list[list[Cell]] = [
        [
            say("{action}, in million rials per m²", action=WORDING["action"][action]),
            terms.rates.get(action, say("Not stated")),
        ]
        for action in ACTIONS
    ]
    rows.append([say("Price rise (% a year)"), terms.price_rise_percent])
    rows.append([say("Minimum of works in each {place}", place=place), terms.county_minimum])
    rows += [
        [WORDING["action_row"][row](language), WORDING["action"][action](language)]
        for row, action in terms.actions.items()
    ]
    return Table(say("Assumptions"), [], rows)


def comparison(plan: Plan, language: str) -> Table:
    say, both = translator(language), plan.outcomes.values()
    rows: list[list[Cell]] = [
        [say("Occupants reached"), *(one.total.occupants for one in both)],
        [say("Works"), *(one.total.works for one in both)],
        [say("Of those, with occupants unknown"), *(one.total.unknown for one in both)],
        [say("Buildings of very high priority left unfunded"), *(len(one.worst_left) for one in both)],
        [say("Their occupants"), *(one.occupants_left for one in both)],
        [say("Funded only by this strategy"), *(one.only_here for one in both)],
        [say("Spent (million rials)"), *(one.total.spent for one in both)],
        [say("Unspent (million rials)"), *map(plan.unspent, STRATEGIES)],
    ]
    if plan.terms.county_minimum:
        rows.append(
            [say("Places short of the minimum"), *(len(plan.short_places(one)) for one in STRATEGIES)]
        )
    return Table(
        say("The two strategies"), ["", *(WORDING["strategy"][one](language) for one in STRATEGIES)], rows
    )


def ceiling_text(plan: Plan, language: str) -> str:
    return translate(
        "No plan within these budgets can reach more than {count} occupants.", language, count=plan.ceiling
    )


def works_by_year(plan: Plan, strategy: str, language: str) -> Table:
    say, years = translator(language), plan.outcomes[strategy].by_year
    rows: list[list[Cell]] = [
        [
            display.year(year, language),
            (one := years[year]).works,
            one.spent,
            budget - one.spent,
            one.occupants,
        ]
        for year, budget, _ in plan.terms.years
    ]
    header = [say("Year"), say("Works"), say("Spent"), say("Unspent"), say("Occupants reached")]
    title = say("Works by year, in million rials: {strategy}", strategy=WORDING["strategy"][strategy])
    return _with_total(title, header, rows, language)


def studies_by_year(plan: Plan, language: str) -> Table:
    say, years = translator(language), plan.outcomes["priority"].by_year
    rows: list[list[Cell]] = [
        [
            display.year(year, language),
            (one := years[year]).studies,
            one.spent_on_studies,
            budget - one.spent_on_studies,
        ]
        for year, _, budget in plan.terms.years
    ]
    header = [say("Year"), say("Studies"), say("Spent"), say("Unspent")]
    return _with_total(
        say("Studies by year, in million rials, under either strategy"), header, rows, language
    )


def works_by_place(plan: Plan, strategy: str, language: str) -> Table:
    say, places, short = (
        translator(language),
        plan.outcomes[strategy].by_place,
        set(plan.short_places(strategy)),
    )
    rows: list[list[Cell]] = [
        [
            say("{place} (short of the minimum)", place=name) if name in short else name or say("Not stated"),
            (one := places[name]).works,
            one.spent,
            one.occupants,
        ]
        for name in plan.places
    ]
    header = [
        key_label(plan.terms.minimum_by, language),
        say("Works"),
        say("Spent"),
        say("Occupants reached"),
    ]
    title = say("Works by place, in million rials: {strategy}", strategy=WORDING["strategy"][strategy])
    return _with_total(title, header, rows, language)


def progress_table(plan: Plan, strategy: str, progress: Progress, language: str) -> Table:
    def beside(planned: Tally, done: Tally) -> list[Cell]:
        money = [planned.spent + planned.spent_on_studies, done.spent]
        return [
            planned.works,
            done.works,
            planned.occupants,
            done.occupants,
            planned.studies,
            done.studies,
            *money,
        ]

    say, years = translator(language), plan.outcomes[strategy].by_year
    rows: list[list[Cell]] = [
        [display.year(year, language), *beside(years[year], progress.done[year])]
        for year, *_ in plan.terms.years
    ]
    header = [
        say("Year"),
        say("Works planned"),
        say("Works done"),
        say("Occupants planned"),
        say("Occupants reached"),
    ]
    header += [say("Studies planned"), say("Studies done"), say("Cost planned"), say("Spent")]
    return _with_total(say("Progress today, with money in million rials"), header, rows, language)


def not_planned(plan: Plan, language: str) -> Table:
    say = translator(language)
    counts = dict(plan.without_action) | {"no_cost": len(plan.lines("priority", "no_cost"))}
    rows: list[list[Cell]] = [
        [reason_text(reason, language), count] for reason, count in counts.items() if count
    ]
    return Table(say("Buildings with no action or no cost"), [], rows)


def override_text(override: Override, language: str) -> str:
    say = translator(language)
    parts = [
        override.action and WORDING["action"][override.action](language),
        override.quote and say("Quoted at {amount} million rials", amount=override.quote),
        override.year and say("Pinned to {year}", year=display.year(override.year, language)),
        override.is_excluded and reason_text("excluded", language),
    ]
    return display.listed((part for part in parts if isinstance(part, str)), language)


def signed_by(author: str | None, at: str, zone: ZoneInfo, language: str) -> str:
    when = display.left_to_right(display.instant(datetime.fromisoformat(at), zone, language))
    return display.listed([display.isolated(author or translate("Command line", language)), when], language)


def standing_text(view: ProgrammeView, zone: ZoneInfo, language: str) -> str:
    say = translator(language)
    if view.version is None:
        return say("Draft, from today's data. It has not been adopted.")
    details = view.version.entry.details
    return say(
        "Version {number} ({strategy}), adopted by {signed}.",
        number=details["number"],
        strategy=WORDING["strategy"][details["strategy"]],
        signed=signed_by(view.version.author, details["at"], zone, language),
    )


def every_table(
    view: ProgrammeView, plan: Plan, strategy: str, zone: ZoneInfo, language: str
) -> Iterator[Table]:
    """For the files."""
    say = translator(language)
    yield comparison(plan, language)
    if view.progress:
        yield progress_table(plan, strategy, view.progress, language)
    yield from (works_by_year(plan, one, language) for one in STRATEGIES)
    yield studies_by_year(plan, language)
    yield assumptions(plan.terms, language)
    yield from (works_by_place(plan, one, language) for one in STRATEGIES)
    yield not_planned(plan, language)
    yield Table(
        say("Overrides"),
        [say("Building"), say("Override"), say("Reason"), say("By whom, and when")],
        [
            [
                item_name(item, language),
                override_text(one, language),
                one.reason,
                signed_by(author, one.at, zone, language),
            ]
            for _, item, one, author in view.overrides
        ],
    )
