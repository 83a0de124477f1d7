"""What the brief and the long report have in common: the table of places, and the history of the bounds."""

from app.fields.declaration import WORDING
from app.formats.pdf.documents import Block, cell, table, typed
from app.i18n import display
from app.i18n.messages import translator
from app.methods.priority import PRIORITIES
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters, campaigns_in, group_label, group_value
from app.services.campaigns.job_wording import signed_text
from app.services.installation.folder import Installation
from app.services.jobs.log import entries_of
from app.services.priorities.crosstab import Group, largest, sum_of


def places_table(by: str, groups: list[Group], most: int, language: str) -> Block:
    """The most occupants at risk first. Those that do not fit share a row."""
    say, total = translator(language), sum_of(groups)
    levels = [level for level in PRIORITIES if level != "closed" or total.buildings[level]]

    def row(title: str, group: Group, *, bold: bool = False) -> list[str | Block]:
        counts = (*(group.buildings[level] for level in levels), group.buildings.total())
        texts = [title, *(display.number(count, language) if count else "—" for count in counts)]
        return [
            *(cell(text, bold=bold) for text in texts),
            cell(display.number(group.occupants_at_risk, language), bold=True),
            cell(display.share(group.surveyed, group.buildings.total(), language), bold=bold),
        ]

    shown, rest = largest(sorted(groups, key=lambda group: -group.occupants_at_risk), most)
    rows = [row(typed(group_value(by, group.key, language)[:40]), group) for group in shown]
    rows += [row(say("The other {count}", count=len(groups) - len(shown)), rest)] if rest else []
    names = (WORDING["priority"][level](language) for level in levels)
    header = [group_label(by, language), *names, say("Total"), say("Occupants at risk"), say("Surveyed")]
    return table(
        [2.1, *(1.7 if level == "undetermined" else 1.2 for level in levels), 1, 1.4, 1.2],
        header,
        [*rows, row(say("Total"), total, bold=True)],
    )


def bounds_history(larzeh: Installation, actor: Actor, filters: Filters, language: str) -> list[str]:
    """Who changed them, when, from what and why. The latest first."""
    with larzeh.database.reading() as session:
        changes = entries_of(session, campaigns_in(session, actor, filters), "bounds")
    return [signed_text(logged, larzeh.settings.timezone, language) for logged in changes]
