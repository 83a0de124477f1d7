"""The report on a campaign, or on any filtered list: its counts, charts and ranking."""

from collections import Counter
from collections.abc import Iterator
from functools import partial

from app.fields.declaration import WORDING
from app.fields.results import priority_sentence, vulnerability
from app.fields.showing import key_label
from app.formats.pdf.documents import Block, Pdf, cell, heading, paragraph, table, typed
from app.i18n import display
from app.i18n.display import left_to_right
from app.i18n.messages import translate, translator
from app.methods.bands import BANDS, NEXT_STEPS
from app.methods.priority import DECISIONS, PRIORITIES
from app.methods.result import OUTCOMES
from app.methods.screening import METHODS_VERSION, candidates_of
from app.services.accounts.access import Actor
from app.services.buildings.entries import Entry
from app.services.buildings.filters import Filters, group_label, title_lines
from app.services.installation.folder import Installation
from app.services.priorities.breakdowns import get_insights
from app.services.priorities.charts import (
    Chart,
    Histogram,
    classes_chart,
    hazards_chart,
    insight_charts,
    legend_of,
    systems_chart,
)
from app.services.priorities.counts import Summary, summarise
from app.services.priorities.crosstab import crosstab, telling_place
from app.services.priorities.ranked_list import list_buildings
from app.services.priorities.ranks import ranks_of
from app.services.reports.maps import campaign_map
from app.services.reports.shared_parts import bounds_history, places_table
from app.services.reports.writer import DISCLAIMER
from app.store.tables import now

MOST_RANKED = 1000
_MOST_PLACES = 60


def _word(topic: str, code: str, language: str) -> str:
    return WORDING[topic][code](language)


def _counts(summary: Summary, language: str) -> Iterator[Block]:
    say, number = translator(language), partial(display.number, language=language)
    word, counted = partial(_word, language=language), [say("Buildings"), key_label("occupants", language)]

    def row(title: str, level: str, buildings: Counter[str], occupants: Counter[str]) -> list[str | Block]:
        return [cell(title, tone=level, bold=True), number(buildings[level]), number(occupants[level])]

    by_priority = summary.priorities, summary.occupants_by_priority
    rows = [row(word("priority", level), level, *by_priority) for level in PRIORITIES]
    yield table([6, 1.2, 1.2], [say("Priority"), *counted], rows)
    if decided := [code for code in DECISIONS if summary.decisions[code]]:
        counts = (f"{word('decision', code)}: {number(summary.decisions[code])}" for code in decided)
        yield paragraph(f"{say('Decisions:')} {'  |  '.join(counts)}")
    yield heading(say("Under Publication 364"), 2)
    rows = [
        [
            *row(vulnerability(band, language), band, summary.bands, summary.occupants),
            word("next_step", NEXT_STEPS[band]),
        ]
        for band in BANDS
    ]
    rows += [
        [word("outcome", outcome), number(summary.outcomes[outcome]), "", ""]
        for outcome in OUTCOMES[1:]
        if summary.outcomes[outcome]
    ]
    yield table([2.6, 1.2, 1.2, 3.4], [say("Result"), *counted, say("Next step")], rows)
    for bounds, count in summary.bounds.most_common():
        listed = "   ".join(
            f"{name.upper()} = {display.tenths(value, language)}" for name, value in bounds._asdict().items()
        )
        yield paragraph(f"{left_to_right(listed)}   ({say('Buildings: {count}', count=count)})", tone="muted")


def _histogram(summary: Summary, language: str) -> Block:
    """Positions are fractions of the plot."""
    chart = Histogram(summary)
    return {
        "type": "histogram",
        "top": display.number(chart.top, language),
        "bar": chart.bar_width * 0.84 / chart.width,
        "bars": [
            [
                chart.x(score - 0.42) / chart.width,
                one.start / chart.height,
                one.length / chart.height,
                one.band,
            ]
            for score, segments in chart.bars
            for one in segments
        ],
        "ticks": [
            [chart.x(score) / chart.width, display.number(score / 10, language)]
            for score in chart.whole_scores
        ],
        "lines": [[x / chart.width, name] for name, _, x in chart.lines],
    }


def _bars(charts: list[Chart], language: str) -> Block:
    drawn = [
        {
            "title": chart.title,
            "bars": [
                [typed(bar.label), display.number(bar.total, language), bar.segments] for bar in chart.bars
            ],
            "legend": list(legend_of(chart, language).items()),
        }
        for chart in charts
        if chart.bars
    ]
    return {"type": "bars", "charts": drawn}


def result_cell(entry: Entry, language: str) -> Block:
    result, priority = entry.governing_frame or entry.result, entry.priority
    if priority.vulnerability_class and not result.band:
        masonry = (
            ""
            if priority.masonry_score is None
            else left_to_right(display.tenths(priority.masonry_score, language))
        )
        of_class = translate("Masonry, class {name}", language, name=priority.vulnerability_class)
        return cell((masonry or "—") + " *" * bool(result.verify), of_class)
    if result.band is None or result.score is None:
        return cell(_word("outcome", result.outcome, language), tone="muted")
    score = left_to_right(display.tenths(result.score, language)) + " *" * bool(entry.result.verify)
    return cell(score, vulnerability(result.band, language))


def _ranked_row(place: int | None, entry: Entry, language: str) -> list[str | Block]:
    building, level = entry.building, entry.building.row.priority
    name, *details = (
        typed(building.answers.get(key, ""))
        for key in ("name", "block", "ref", "county" if building.row.county else "city")
    )
    provisional = translate("Provisional", language) if building.row.is_provisional else None
    decided = (
        building.row.decision
        and f"{translate('Decision', language)}: {_word('decision', building.row.decision, language)}"
    )
    counts = [
        "" if value is None else display.number(value, language)
        for value in (building.row.importance_group, building.row.occupants)
    ]
    return [
        display.number(place, language) if place else "—",
        cell(name, "  ".join(filter(None, details))),
        cell(_word("priority", level, language), provisional, tone=level, bold=True),
        cell(priority_sentence(entry.priority, language), decided),
        (building.row.system or " ".join(sorted(candidates_of(building.answers)))).replace("_", " "),
        result_cell(entry, language),
        *counts,
    ]


def campaign_report(
    larzeh: Installation, actor: Actor, filters: Filters, language: str, sort: str = "priority"
) -> bytes:
    say = translator(language)
    names, _, *narrowed = title_lines(larzeh, actor, filters, language)
    summary, listing = (
        summarise(larzeh, actor, filters),
        list_buildings(larzeh, actor, filters, limit=MOST_RANKED, sort=sort),
    )
    by, ranks = (
        telling_place(larzeh, actor, filters),
        ranks_of(larzeh, [entry.building for entry in listing.entries]),
    )
    title = say("Seismic screening: priorities")
    blocks = [
        heading(title),
        paragraph(typed(names), *map(typed, narrowed), bold=True),
        *_counts(summary, language),
        *(paragraph(line, tone="muted") for line in bounds_history(larzeh, actor, filters, language)),
        heading(say("By {field}", field=group_label(by, language)), 2),
        places_table(by, crosstab(larzeh, actor, filters, by), _MOST_PLACES, language),
    ]
    before_the_map = len(blocks)
    if summary.scores:
        blocks += [heading(say("Frames by score S"), 2), _histogram(summary, language)]
    breakdowns = insight_charts(get_insights(larzeh, actor, filters), language)
    blocks.append(
        _bars(
            [
                systems_chart(summary, language),
                classes_chart(summary, language),
                *breakdowns,
                hazards_chart(summary, language),
            ],
            language,
        )
    )
    cut = say(
        "The first {shown} of {total} buildings; an export has them all.",
        shown=MOST_RANKED,
        total=listing.total,
    )
    header = [
        say("Rank"),
        say("Building"),
        say("Priority"),
        say("Why"),
        say("Type"),
        "S",
        say("Group"),
        key_label("occupants", language),
    ]
    blocks += [
        heading(say("Priority list")),
        paragraph(
            say("An asterisk marks a band that hangs on an estimate."),
            say("Masonry: {note}", note=WORDING["note"]["masonry_method"]) if summary.by_class else None,
            cut if listing.next_after else None,
            tone="muted",
        ),
        table(
            [0.7, 2.6, 1.4, 3.3, 1, 1.6, 0.8, 1.25],
            header,
            [_ranked_row(ranks.get(entry.building.id), entry, language) for entry in listing.entries],
        ),
    ]
    made = left_to_right(
        f"{display.instant(now(), larzeh.settings.timezone, language)}  |  {METHODS_VERSION}"
    )
    with Pdf() as pdf:
        caption = say("Neighbouring buildings share a dot, in the colour of the worst priority.")
        blocks[before_the_map:before_the_map] = campaign_map(larzeh, actor, filters, pdf, caption)
        return pdf.compile(
            "campaign.typ",
            {"language": language, "title": title, "footer": f"{say(DISCLAIMER)}\n{made}", "blocks": blocks},
        )
