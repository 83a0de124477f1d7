"""A programme as a PDF and as a workbook."""

from collections.abc import Generator, Iterator
from dataclasses import dataclass
from typing import Any

from app.fields.declaration import WORDING, Values
from app.fields.showing import key_label
from app.formats.pdf.documents import Block, Pdf, cell, heading, paragraph, table, typed
from app.formats.tables_out.workbooks import Layout, xlsx_chunks
from app.i18n import display
from app.i18n.messages import translate
from app.methods.programme.planner import STRATEGIES
from app.services.accounts.access import Actor
from app.services.buildings.filters import read_filters, title_lines
from app.services.installation.folder import Installation
from app.services.programmes.plans import Item, Line, Plan
from app.services.programmes.reading import ProgrammeView, read_programme
from app.services.programmes.wording import (
    CAVEAT,
    Table,
    ceiling_text,
    every_table,
    item_name,
    slot_text,
    standing_text,
)

_MOST_FUNDED, _MOST_LEFT, _MOST_KEPT_WHOLE, _LONGEST_NAME = 1000, 50, 16, 60


@dataclass(frozen=True)
class Papers:
    view: ProgrammeView
    plan: Plan
    strategy: str
    language: str
    # What it is of, and whether it is adopted.
    preamble: list[str]
    tables: list[Table]

    def _say(self, message: str, /, **values: object) -> str:
        return translate(message, self.language, **values)

    def _word(self, topic: str, code: str) -> str:
        return WORDING[topic][code](self.language)

    def _figure(self, value: int | None) -> str:
        return "—" if value is None else display.number(value, self.language)

    def _printed(self, one: Table) -> list[Block]:
        rows: list[list[str | Block]] = [
            [
                cell(
                    typed(value) if isinstance(value, str) else self._figure(value),
                    bold=one.has_total and row is one.rows[-1],
                )
                for value in row
            ]
            for row in one.rows
        ]
        others = len(rows[0]) - 1
        printed = table([2.0 if others < 4 else 1.0, *[1.0] * others], one.header, rows)
        return [
            heading(one.title, 2),
            printed | {"is_kept_whole": len(rows) <= _MOST_KEPT_WHOLE and one.has_total},
        ]

    def _printed_line(self, line: Line) -> list[str | Block]:
        (item, slot), language = line, self.language
        score = None if item.score is None else display.left_to_right(display.tenths(item.score, language))
        return [
            display.year(slot.year, language) if slot.year else "—",
            cell(typed(item_name(item, language)[:_LONGEST_NAME]), typed(item.place or ""), bold=True),
            cell(self._word("priority", item.priority), score, tone=item.priority),
            cell(
                self._word("action", item.action), self._say("Provisional") if item.is_provisional else None
            ),
            self._figure(slot.cost),
            self._figure(item.occupants),
            slot_text(item, slot, language),
        ]

    def _printed_list(self, title: str, shown: str, most: int) -> list[Block]:
        lines, say = self.plan.lines(self.strategy, shown), self._say
        header = [say("Year"), say("Building"), say("Priority"), say("Action"), say("Cost (million rials)")]
        header += [key_label("occupants", self.language), say("Why")]
        rest = say("The workbook lists {count} more.", count=len(lines) - most)
        blocks = [
            heading(f"{title}: {self._word('strategy', self.strategy)}", 2),
            table([0.7, 2.8, 1.9, 1.6, 1.3, 1.2, 2.1], header, list(map(self._printed_line, lines[:most]))),
            *([paragraph(rest)] if lines[most:] else []),
        ]
        return blocks if lines else []

    def pdf(self) -> bytes:
        say, name = self._say, self.view.programme.name
        signing = [
            cell(who, say("Signature and date"), bold=True)
            for who in (say("Prepared by"), say("Approved by"))
        ]
        first, *others = (self._printed(one) for one in self.tables if one.rows)
        blocks = [
            heading(typed(name)),
            *(paragraph(typed(line)) for line in self.preamble),
            *first,
            paragraph(ceiling_text(self.plan, self.language)),
            *(block for printed in others for block in printed),
            *self._printed_list(say("Funded"), "funded", _MOST_FUNDED),
            *self._printed_list(
                say("Buildings of very high priority left unfunded"), "worst_left", _MOST_LEFT
            ),
            {"type": "signature", "cells": signing},
        ]
        with Pdf() as pdf:
            return pdf.compile(
                "campaign.typ",
                {"language": self.language, "title": name, "footer": say(CAVEAT), "blocks": blocks},
            )

    def _summary(self) -> Iterator[tuple[str, list[Any]]]:
        yield "title", [self.view.programme.name]
        lines = (*self.preamble, self._say(CAVEAT), ceiling_text(self.plan, self.language))
        yield from (("text", [line]) for line in lines)
        for one in (one for one in self.tables if one.rows):
            yield from (("text", []), ("title", [one.title]), *[("heading", one.header)] * bool(one.header))
            yield from (
                ("total" if one.has_total and row is one.rows[-1] else "row", row) for row in one.rows
            )

    def _row(self, index: int, item: Item, other: str) -> Values:
        slot = self.plan.slots[self.strategy][index]
        latest = self.view.progress and self.view.progress.latest.get(item.building_id)
        return item._asdict() | {
            "year": slot.year,
            "priority": self._word("priority", item.priority),
            "score": None if item.score is None else item.score / 10,
            "action": self._word("action", item.action),
            "is_provisional": self._say("Yes") if item.is_provisional else None,
            "cost": slot.cost,
            "why": slot_text(item, slot, self.language),
            "other_year": self.plan.slots[other][index].year,
            "status": latest and self._word("follow_up", latest.status),
            "result": latest and latest.result and self._word("follow_up_result", latest.result),
        }

    def workbook(self) -> Generator[bytes, None, None]:
        """Every building, the funded ones first."""
        say, language, [other] = self._say, self.language, set(STRATEGIES) - {self.strategy}
        columns = {
            "year": (say("Year"), 8),
            **{
                name: (key_label(name, language), width)
                for name, width in (("name", 28), ("ref", 14), ("block", 7))
            },
            "place": (key_label(self.plan.terms.minimum_by, language), 15),
            "priority": (say("Priority"), 20),
            "score": (say("Score"), 9),
            "occupants": (key_label("occupants", language), 11),
            "action": (say("Action"), 15),
            "is_provisional": (say("Provisional"), 12),
            "cost": (say("Cost (million rials)"), 14),
            "why": (say("Why"), 24),
            "other_year": (f"{say('Year')}: {self._word('strategy', other)}", 20),
        } | ({"status": (say("Status"), 14), "result": (say("Result"), 16)} if self.view.progress else {})
        slots = self.plan.slots[self.strategy]
        order = sorted(
            enumerate(self.plan.items),
            key=lambda pair: (slots[pair[0]].year or 9999, pair[1].action == "none"),
        )
        headings, widths = zip(*columns.values(), strict=True)
        rows = (self._row(index, item, other) for index, item in order)
        return xlsx_chunks(
            list(columns), rows, language, headings=headings, layout=Layout(widths, (), self._summary())
        )


def programme_papers(
    larzeh: Installation, actor: Actor, programme_id: str, number: int, strategy: str, language: str
) -> Papers:
    """An adopted version has its own strategy."""
    view, zone = read_programme(larzeh, actor, programme_id, number), larzeh.settings.timezone
    if view.plan is None:
        raise view.refusal or LookupError
    filters = read_filters(view.programme.filters | {"campaign": view.campaign.id})
    preamble = [
        "  |  ".join(title_lines(larzeh, actor, filters, language)),
        standing_text(view, zone, language),
    ]
    if view.version:
        strategy = view.version.entry.details["strategy"]
        preamble.append(
            translate(
                "Method version: {version}", language, version=view.version.entry.details["method_version"]
            )
        )
    return Papers(
        view,
        view.plan,
        strategy,
        language,
        preamble,
        list(every_table(view, view.plan, strategy, zone, language)),
    )
