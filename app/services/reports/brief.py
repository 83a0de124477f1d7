"""The brief: a campaign on two pages, for someone who decides and does not read the long report."""

from app.fields.declaration import WORDING
from app.fields.results import priority_sentence
from app.fields.showing import key_label
from app.formats.pdf.documents import Block, Pdf, cell, heading, paragraph, table, typed
from app.i18n import display
from app.i18n.messages import translate, translator
from app.methods.priority import AT_RISK
from app.services.accounts.access import Actor
from app.services.buildings.entries import Entry
from app.services.buildings.filters import Filters, campaigns_in, group_label, title_lines
from app.services.campaigns.job_wording import bounds_in_words
from app.services.installation.folder import Installation
from app.services.priorities.crosstab import Group, crosstab, sum_of, telling_place
from app.services.priorities.ranked_list import list_buildings
from app.services.priorities.ranks import ranks_of
from app.services.priorities.risk_over_time import follow_up_counts
from app.services.reports.shared_parts import bounds_history, places_table
from app.services.reports.writer import DISCLAIMER

TOP = 20
_MOST_PLACES, _MOST_CHANGES, _LONGEST_NAME = 22, 2, 50


def _figures(total: Group, language: str) -> list[list[str]]:
    """Each figure, what it is, and what it is of."""
    say, count = translator(language), total.buildings.total()
    at_risk = sum(total.buildings[level] for level in AT_RISK)
    return [
        [
            display.number(total.occupants_at_risk, language),
            say("Occupants at risk"),
            say("In buildings of very high or high priority"),
        ],
        [
            display.number(at_risk, language),
            say("Buildings at risk"),
            say("Of very high priority: {count}", count=total.buildings["very_high"]),
        ],
        [
            display.share(total.surveyed, count, language),
            say("Surveyed"),
            say("{done} of {total} buildings", done=total.surveyed, total=count),
        ],
        [
            display.share(total.approved, total.surveyed, language),
            say("Approved"),
            say("{done} of {total} surveyed", done=total.approved, total=total.surveyed),
        ],
    ]


def _doubts(total: Group, language: str) -> list[Block]:
    say, count = translator(language), total.buildings["undetermined"]
    text = say(
        "Buildings whose priority is still undetermined: {count}, with {occupants} known occupants. "
        "They are not counted as at risk, and may be.",
        count=count,
        occupants=total.occupants["undetermined"],
    )
    return [paragraph(text)] if count else []


def _over_time(points: list[tuple[str, int]], language: str) -> list[Block]:
    figures: list[str | Block] = [cell(display.number(count, language), bold=True) for _, count in points]
    title = heading(translate("Occupants at risk over time", language), 2)
    return [title, table([1] * len(points), [name for name, _ in points], [figures])] if points else []


def _top_row(rank: int, entry: Entry, language: str) -> list[str | Block]:
    building, say = entry.building, translator(language)
    answers, level = building.answers, building.row.priority
    name = answers.get("name") or answers.get("ref") or say("Unnamed building")
    block = f" | {key_label('block', language)} {answers['block']}" if "block" in answers else ""
    is_unapproved = building.row.review != "approved" and building.row.screening_id is not None
    return [
        display.number(rank, language),
        cell(typed(f"{name[:_LONGEST_NAME]}{block}") + " *" * is_unapproved, bold=True),
        typed((building.row.county or building.row.city or "")[:_LONGEST_NAME]),
        cell(WORDING["priority"][level](language), tone=level, bold=True),
        priority_sentence(entry.priority, language),
        "—" if building.row.occupants is None else display.number(building.row.occupants, language),
    ]


def _top(larzeh: Installation, actor: Actor, filters: Filters, language: str) -> list[Block]:
    say = translator(language)
    entries = list_buildings(larzeh, actor, filters, limit=TOP, sort="priority").entries
    ranks = ranks_of(larzeh, [entry.building for entry in entries])
    rows = [_top_row(ranks[one.building.id], one, language) for one in entries if one.building.id in ranks]
    header = [
        say("Rank"),
        say("Building"),
        say("Place"),
        say("Priority"),
        say("Why"),
        key_label("occupants", language),
    ]
    return [
        heading(say("The buildings that come first"), 2),
        table([0.6, 2.4, 1.1, 1.8, 4.3, 1.15], header, rows),
        paragraph(say("An asterisk marks a visit that has not yet been approved."), tone="muted"),
    ]


def brief(larzeh: Installation, actor: Actor, filters: Filters, language: str) -> bytes:
    say, by = translator(language), telling_place(larzeh, actor, filters)
    with larzeh.database.reading() as session:
        campaigns = list(campaigns_in(session, actor, filters).values())
    groups, office = crosstab(larzeh, actor, filters, by), campaigns[0] if len(campaigns) == 1 else None
    names, today, *narrowed = title_lines(larzeh, actor, filters, language)
    bounds = dict.fromkeys(bounds_in_words(campaign.bounds, language) for campaign in campaigns)
    followed = follow_up_counts(larzeh, actor, filters)
    changes = bounds_history(larzeh, actor, filters, language)
    more = say("Earlier changes are in the long report.") if len(changes) > _MOST_CHANGES else None
    signing = (
        cell(say("Prepared by"), say("Signature and date"), bold=True),
        cell(say("Approved by"), say("Signature and date"), bold=True),
    )
    with Pdf() as pdf:
        logo = larzeh.files.path(office.logo_hash) if office and office.logo_hash else None
        document = {
            "language": language,
            "title": say("Seismic screening in brief"),
            "footer": say(DISCLAIMER),
            "office": typed(office.client or "") if office else "",
            "logo": pdf.photo(logo)["layers"][0] if logo and logo.is_file() else None,
            "subject": "  |  ".join(map(typed, [names, *narrowed])),
            "date": today,
            "figures": _figures(total := sum_of(groups), language),
            "first": [
                *_doubts(total, language),
                *_over_time(followed.over_time(total.occupants_at_risk, language), language),
                heading(say("Buildings by {field}", field=group_label(by, language).lower()), 2),
                places_table(by, groups, _MOST_PLACES, language),
                heading(say("The bounds used"), 2),
                paragraph(" | ".join(bounds), *changes[:_MOST_CHANGES], more),
                paragraph(
                    say(
                        "Frames are scored under Publication 364, and masonry by its EMS-98 class and "
                        "FEMA 154 score. A lower score is worse."
                    ),
                    tone="muted",
                ),
            ],
            "second": [
                *_top(larzeh, actor, filters, language),
                {"type": "signature", "cells": list(signing)},
            ],
        }
        return pdf.compile("brief.typ", document)
