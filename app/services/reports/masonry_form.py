"""Page one for masonry: the same sheet, with the masonry table and result in place of the publication's."""

from app.fields.results import vulnerability
from app.formats.pdf.documents import Block, cell
from app.i18n.display import left_to_right
from app.methods.masonry.table import MASONRY_TABLE, class_of, column_of
from app.methods.pub364.table import TABLE
from app.methods.result import Result, Sum
from app.services.reports.visual_form import (
    asterisk,
    bounds_text,
    range_text,
    score_line,
    systems_in_words,
    term_title,
    visual_form,
)
from app.services.reports.writer import Writer


def _columns(writer: Writer) -> list[tuple[str, dict[str, int], Sum | None]]:
    """Each column's name, its cells, and the sum taken from it. A frame candidate gets its own."""
    results, roof = writer.assessment.view.other_results, writer.assessment.answers.get("roof_type")
    used = {column_of(one.system, roof): one for one in results["masonry"].sums}
    columns: list[tuple[str, dict[str, int], Sum | None]] = [
        (name, {term: cells[place] for term, cells in MASONRY_TABLE["terms"].items()}, used.get(name))
        for place, name in enumerate(MASONRY_TABLE["columns"])
    ]
    frames = results["pub364"].sums if "pub364" in results else ()
    return columns + [(frame.system, frame.terms, frame) for frame in frames]


def _scores(writer: Writer) -> list[list[Block]]:
    names, cells, sums = (list(part) for part in zip(*_columns(writer), strict=True))
    rows = [score_line(writer.say("Column of the table"), names, list(map(bool, sums)))]
    for term in (term for term in TABLE["terms"] if any(term in column for column in cells)):
        applied = [bool(one and term in one.terms) for one in sums]
        texts = [writer.points(column[term]) if term in column else "" for column in cells]
        rows.append(score_line(term_title(writer, term, any(applied)), texts, applied))
    totals = [writer.points(one.total) if one else "" for one in sums]
    return [*rows, score_line(writer.say("Score"), totals, list(map(bool, sums)))]


def masonry_result(writer: Writer, result: Result) -> Block:
    """Its class, score and band; or why it has none."""
    if not (result.band and result.governing_system):
        why = (
            writer.word("reason", result.reason)
            if result.reason
            else writer.say("Missing: {names}", names=writer.labels(result.missing))
        )
        return cell(writer.word("outcome", result.outcome), why, bold=True)
    own_class = class_of(result.governing_system, writer.assessment.answers.get("roof_type"))
    parts = (
        writer.word("vulnerability_class", own_class) + asterisk(writer, "system_x", "system_y", "roof_type"),
        None if result.score is None else left_to_right(f"S = {writer.points(result.score)}"),
        vulnerability(result.band, writer.language),
    )
    unscored = writer.say("Class A has no score, and is always of very high vulnerability.")
    remark = unscored if result.score is None else range_text(writer, result)
    return cell("    ".join(filter(None, parts)), remark, tone=result.band, bold=True)


def frame_result(writer: Writer) -> Block | None:
    """Of a building that may be either, or that is a frame in one direction."""
    result = writer.assessment.view.other_results.get("pub364")
    if result is None or result.band is None or result.score is None:
        return None
    score = left_to_right(f"{result.governing_system}: S = {writer.points(result.score)}")
    found = f"{score}    {vulnerability(result.band, writer.language)}"
    return cell(found, writer.say("As a frame, under Publication 364."), tone=result.band, bold=True)


def masonry_form(writer: Writer) -> Block:
    view = writer.assessment.view
    masonry, next_step = view.other_results["masonry"], view.result.next_step
    frames = ""
    if "pub364" in view.other_results:
        origin = writer.say("The frame columns are those of Publication 364.")
        frames = "  ".join([origin, *systems_in_words(writer)])
    legend = writer.say("An asterisk marks an estimated value.")
    return visual_form(writer) | {
        "subtitle": f"{writer.word('note', 'masonry_method')}\n{legend} {frames}",
        "scores": _scores(writer) if masonry.sums else [],
        "result": [
            masonry_result(writer, masonry),
            frame_result(writer) or cell(*systems_in_words(writer)),
            cell(bounds_text(writer), next_step and writer.word("next_step", next_step)),
        ],
    }
