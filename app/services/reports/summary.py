"""Page two: what a client needs to know, and the signatures."""

from collections.abc import Iterator, Mapping

from app.fields.item_wording import reason_lines, slot_title
from app.fields.results import priority_sentence, vulnerability
from app.fields.showing import key_label
from app.formats.pdf.documents import Block, cell, heading, paragraph, table, typed
from app.i18n.display import left_to_right, number
from app.i18n.folding import fold
from app.methods.priority import Priority, decision_of
from app.services.buildings.visits import is_provisional
from app.services.reports.masonry_form import frame_result, masonry_result
from app.services.reports.visual_form import REMARKS_ON_FORM
from app.services.reports.writer import Writer


def _parties(writer: Writer) -> Iterator[Block]:
    campaign = writer.assessment.view.campaign
    named = {
        writer.say("Client"): campaign.client,
        writer.say("Consulting firm"): campaign.consulting_firm,
        writer.say("Campaign"): not campaign.is_default and campaign.name,
    }
    if parts := [f"{label}: {typed(name)}" for label, name in named.items() if name]:
        yield paragraph("   |   ".join(parts))


def _score(writer: Writer) -> Block:
    result = writer.assessment.view.result
    if masonry := writer.assessment.view.other_results.get("masonry"):
        shown, frame = masonry_result(writer, masonry), frame_result(writer)
        as_a_frame = [f"{frame['text']}.  {frame['notes'][0]}"] if frame else []
        return cell(shown["text"], *shown["notes"], writer.word("note", "masonry_method"), *as_a_frame)
    if result.band is None or result.score is None:
        return cell(
            writer.word("outcome", result.outcome), result.reason and writer.word("reason", result.reason)
        )
    band = vulnerability(result.band, writer.language)
    score = left_to_right(f"S = {writer.points(result.score)}")
    return cell(f"{score}    {band}", writer.word("next_step", result.next_step or ""))


def _decision(writer: Writer) -> Block:
    assessment = writer.assessment
    if (decision := decision_of(assessment.answers)) is None:
        return cell(writer.word("decision", "none"), tone="muted")
    reason = writer.text("decision_reason") or writer.say("No reason is given.")
    is_waiting = decision == "drop" and assessment.view.screening.review != "approved"
    return cell(
        writer.word("decision", decision),
        writer.say("It is more lenient than the suggestion: {reason}", reason=reason)
        if assessment.is_decision_lenient
        else None,
        writer.say("It lowers the priority only once a manager approves it.") if is_waiting else None,
        bold=True,
    )


def _standing(writer: Writer, priority: Priority, rank: int | None) -> Block:
    assessment, language = writer.assessment, writer.language
    provisional = is_provisional(assessment.view.screening) and writer.say(
        "Provisional: more evidence was asked for."
    )
    why = priority_sentence(priority, language), provisional or None
    rows = [
        (
            writer.say("Priority"),
            cell(writer.word("priority", priority.level), *why, tone=priority.level, bold=True),
        ),
        (writer.say("Visual screening"), _score(writer)),
    ]
    if rank:
        rows.insert(
            1,
            (
                writer.say("Rank"),
                cell(writer.say("Rank {rank} in its campaign, on the day of printing", rank=rank)),
            ),
        )
    if suggested := assessment.suggestion:
        conclusion = assessment.conclusion
        whose = (
            writer.say("The publication suggests")
            if conclusion.is_published
            else writer.say("Larzeh suggests")
        )
        rows.append(
            (whose, cell(writer.word("suggestion", suggested), *reason_lines(conclusion.reasons, language)))
        )
    rows.append((writer.say("Decision"), _decision(writer)))
    return table([2.2, 7.8], [], [[cell(label, tone="muted"), content] for label, content in rows])


def _found(writer: Writer, weight: str) -> list[list[str | Block]]:
    assessment, language = writer.assessment, writer.language
    return [
        [cell(slot_title(slot, language), bold=True), cell(*assessment.found_on(slot, language))]
        for slot in assessment.weighing(weight)
    ]


def _other_hazards(writer: Writer) -> Iterator[list[str | Block]]:
    assessment, language = writer.assessment, writer.language
    if falling := writer.text("falling_hazards"):
        yield [cell(key_label("falling_hazards", language), bold=True), falling]
    for companion in assessment.companions:
        if companion.findings:
            described = companion.companion
            count = f"{described.findings(language)}: {number(companion.findings, language)}"
            yield [cell(described.title(language), bold=True), count]


def _listed(title: str, rows: list[list[str | Block]], otherwise: str) -> Iterator[Block]:
    yield heading(title, 2)
    yield table([2.2, 7.8], [], rows) if rows else paragraph(otherwise, tone="muted")


def _unfinished(writer: Writer) -> list[str]:
    assessment, language = writer.assessment, writer.language
    view, result = assessment.view, assessment.view.result
    has_sheets = (
        assessment.sections
        or result.needs_qualitative
        or result.next_step == "masonry_checklist_then_detailed"
    )
    lines = reason_lines(assessment.unfinished if has_sheets else [], language)
    others = () if "masonry" in view.other_results else view.other_results.values()
    missing = [name for one in (result, *others) for name in one.missing]
    if missing:
        lines.append(writer.say("Missing: {names}", names=writer.labels(missing)))
    if view.is_frame_or_masonry:
        lines.append(
            writer.say("It may be a frame or masonry. Verify the system: the worse result stands until then.")
        )
    if result.verify:
        lines.append(
            f"{writer.say('Worth verifying, as each could change the band:')} {writer.labels(result.verify)}"
        )
    if together := view.decisive_together:
        advice = writer.say("Worth verifying, as together they could change the band:")
        lines.append(f"{advice} {writer.labels(together)}")
    doubts = {doubt.key for panel in assessment.panels for doubt in panel.warnings if not doubt.is_confirmed}
    if doubts:
        lines.append(
            writer.say("Warnings on the quick checks that no one has confirmed: {count}", count=len(doubts))
        )
    if view.conflicts:
        lines.append(writer.say("Two people changed the same answer."))
    return lines


def _notes(writer: Writer) -> Iterator[Block]:
    view, language = writer.assessment.view, writer.language
    lines = [writer.word("note", note) for note in view.result.notes]
    for other in (result for name, result in view.other_results.items() if name != "masonry"):
        notes = [writer.word("note", note) for note in other.notes]
        if other.band and other.score is not None:
            score = left_to_right(f"{other.governing_system}: S = {writer.points(other.score)}")
            band = vulnerability(other.band, writer.language)
            lines.append(" ".join([f"{score} ({band}).", *notes]))
    lines += [
        f"{key_label(f'{kind}_kinds', language)}: {writer.value(f'{kind}_kinds')}"
        for kind in ("vertical", "plan")
        if view.screening.answers.get(f"{kind}_irregularity") and f"{kind}_kinds" in view.screening.answers
    ]
    lines += filter(None, [writer.text("estimate_notes")])
    if len(writer.value("remarks")) > REMARKS_ON_FORM:
        lines.append(f"{key_label('remarks', language)}: {writer.text('remarks')}")
    if lines:
        yield heading(writer.say("Notes on the visual screening"), 2)
        yield from map(paragraph, lines)


def _signatures(writer: Writer, licences: Mapping[str, str]) -> Block:
    """A licence number is printed only for an engineer who has worked on the screening under that name."""
    view, signed = writer.assessment.view, writer.say("Signature and date")
    licence = licences.get(fold(writer.assessment.answers.get("assessor", "")), "")
    engineer = writer.text("assessor"), f"{writer.say('Licence number')}: {typed(licence)}"
    cells = [
        cell(key_label("assessor", writer.language), *engineer, signed, bold=True),
        cell(writer.say("Client"), view.campaign.client and typed(view.campaign.client), signed, bold=True),
    ]
    return {"type": "signature", "cells": cells}


def summary(
    writer: Writer,
    priority: Priority,
    licences: Mapping[str, str],
    rank: int | None,
    bounds_history: list[str],
) -> Iterator[Block]:
    is_examined = any(slot.answer for slot in writer.assessment.slots)
    none = (
        writer.say("None is recorded.") if is_examined else writer.say("The checklists have not been filled.")
    )
    yield heading(writer.say("Summary"))
    yield from _parties(writer)
    yield _standing(writer, priority, rank)
    yield from _listed(writer.word("ground", "major_deficiency"), _found(writer, "major"), none)
    yield from _listed(
        writer.say("Hazards to fix"), [*_found(writer, "hazard"), *_other_hazards(writer)], none
    )
    yield heading(writer.say("What is unfinished"), 2)
    yield from [paragraph(line, tone="open") for line in _unfinished(writer)] or [
        paragraph(writer.say("Nothing."), tone="muted")
    ]
    yield from _notes(writer)
    yield from (paragraph(line, tone="muted") for line in bounds_history)
    yield _signatures(writer, licences)
