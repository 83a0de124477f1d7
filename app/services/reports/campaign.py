"""The report on a campaign, or on any filtered list: its counts, charts and ranking."""

from collections.abc import Iterator
from functools import partial

from app.fields.declaration import WORDING
from app.fields.showing import key_label
from app.formats.pdf import Block, Pdf, cell, heading, paragraph, table, typed
from app.i18n import display
from app.i18n.display import left_to_right
from app.i18n.messages import translator
from app.methods.bands import BANDS, NEXT_STEPS
from app.methods.result import OUTCOMES
from app.methods.screening import METHODS_VERSION
from app.services.accounts.access import Actor
from app.services.buildings.entries import Entry
from app.services.buildings.filters import Filters, campaigns_in, describe_filters
from app.services.installation.folder import Installation
from app.services.priorities.breakdowns import get_insights
from app.services.priorities.charts import Chart, Histogram, insight_charts, systems_chart
from app.services.priorities.counts import Summary, summarise
from app.services.priorities.ranked_list import list_buildings
from app.services.reports.writer import DISCLAIMER
from app.store.tables import now

MOST_RANKED = 1000


def _word(topic: str, code: str, language: str) -> str:
    return WORDING[topic][code](language)


def _counts(summary: Summary, language: str) -> Iterator[Block]:
    say, number, word = (
        translator(language),
        partial(display.number, language=language),
        partial(_word, language=language),
    )
    rows: list[list[str | Block]] = [
        [
            cell(word("band", band), tone=band, bold=True),
            number(summary.bands[band]),
            number(summary.occupants[band]),
            word("next_step", NEXT_STEPS[band]),
        ]
        for band in BANDS
    ]
    rows += [
        [word("outcome", outcome), number(summary.outcomes[outcome]), "", ""]
        for outcome in OUTCOMES[1:]
        if summary.outcomes[outcome]
    ]
    yield table(
        [2, 1.2, 1.2, 4],
        [say("Vulnerability"), say("Buildings"), key_label("occupants", language), say("Next step")],
        rows,
    )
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
    return {
        "type": "bars",
        "legend": [[band, _word("band", band, language)] for band in BANDS],
        "charts": [
            {
                "title": title,
                "bars": [
                    [typed(bar.label), display.number(bar.total, language), bar.segments] for bar in bars
                ],
            }
            for title, bars in charts
        ],
    }


def _ranked_row(place: int, entry: Entry, language: str) -> list[str | Block]:
    building, result = entry.building, entry.result
    name, *details = (typed(building.answers.get(key, "")) for key in ("name", "block", "ref", "city"))
    if result.band is None or result.score is None:
        verdict: list[str | Block] = [
            "",
            _word("outcome", result.outcome, language),
            _word("reason", result.reason, language) if result.reason else "",
        ]
    else:
        score = left_to_right(display.tenths(result.score, language)) + (" *" if result.verify else "")
        verdict = [
            score,
            cell(_word("band", result.band, language), tone=result.band, bold=True),
            _word("next_step", result.next_step or "", language),
        ]
    counts = [
        "" if value is None else display.number(value, language)
        for value in (building.importance_group, building.occupants)
    ]
    return [
        display.number(place, language) if result.band else "—",
        cell(name, "  ".join(filter(None, details))),
        building.system or "",
        *verdict,
        *counts,
    ]


def campaign_report(larzeh: Installation, actor: Actor, filters: Filters, language: str) -> bytes:
    say = translator(language)
    with larzeh.database.reading() as session:
        names = [
            say("Default campaign") if one.is_default else one.name
            for one in campaigns_in(session, actor, filters).values()
        ]
    narrowed = describe_filters(larzeh, filters.without("campaign"), language)
    summary, listing = (
        summarise(larzeh, actor, filters),
        list_buildings(larzeh, actor, filters, limit=MOST_RANKED),
    )
    title = say("Seismic screening: priorities")
    blocks = [
        heading(title),
        paragraph(typed(" | ".join(names)), *map(typed, narrowed.values()), bold=True),
        *_counts(summary, language),
    ]
    if summary.scores:
        charts = [
            systems_chart(summary, language),
            *insight_charts(get_insights(larzeh, actor, filters), language),
        ]
        blocks += [
            heading(say("Buildings by score S"), 2),
            _histogram(summary, language),
            _bars(charts, language),
        ]
    cut = say(
        "The first {shown} of {total} buildings; an export has them all.",
        shown=MOST_RANKED,
        total=listing.total,
    )
    header = [
        say("Rank"),
        say("Building"),
        say("Type"),
        "S",
        say("Vulnerability"),
        say("Next step"),
        say("Group"),
        key_label("occupants", language),
    ]
    blocks += [
        heading(say("Priority list")),
        paragraph(
            say("An asterisk marks a band that hangs on an estimate."),
            cut if listing.next_after else None,
            tone="muted",
        ),
        table(
            [0.7, 3.4, 0.7, 0.9, 1.5, 2.9, 0.8, 1.2],
            header,
            [_ranked_row(place, entry, language) for place, entry in enumerate(listing.entries, 1)],
        ),
    ]
    made = left_to_right(
        f"{display.instant(now(), larzeh.settings.timezone, language)}  |  {METHODS_VERSION}"
    )
    with Pdf() as pdf:
        return pdf.compile(
            "campaign.typ",
            {"language": language, "title": title, "footer": f"{say(DISCLAIMER)}\n{made}", "blocks": blocks},
        )
