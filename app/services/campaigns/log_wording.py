"""An entry of a campaign's log as a sentence."""

from zoneinfo import ZoneInfo

from app.fields.showing import key_label, shown_value
from app.i18n import display
from app.i18n.messages import N_, translate
from app.services.campaigns.bounds import CampaignBounds, bounds_for
from app.services.campaigns.log import Logged
from app.store.tables import LogEntry

_SENTENCES = {
    "import": N_("Imported {file_name}. New buildings: {new}. Changed: {changed}."),
    "archive": N_("Archived buildings: {count}"),
    "move": N_("Moved buildings to {to}: {count}"),
    "moved_in": N_("Moved buildings here from {origin}: {count}"),
    "frozen": N_("Froze the ranking as “{name}”."),
    "follow_up": N_("Recorded the follow-up of buildings: {count}"),
    "adopted": N_("Adopted version {number} of the programme “{name}”."),
    "programme_archived": N_("Archived the programme “{name}”."),
    "link": N_("Made the live link “{name}”."),
    "link_revoked": N_("Revoked the live link “{name}”."),
    "renamed": N_("Renamed the campaign from {old} to {new}."),
    "handover": N_("Handed the work of {origin} to {to}. Buildings: {count}. Forms: {forms}."),
}


def bounds_in_words(bounds: CampaignBounds, language: str) -> str:
    def three(group: str) -> str:
        named = bounds_for(bounds, group)._asdict().items()
        return display.left_to_right(
            ", ".join(f"{name.upper()} = {display.tenths(one, language)}" for name, one in named)
        )

    groups = (group for group in sorted(bounds) if group != "all")
    own = (f"{shown_value('importance_group', int(group), language)}: {three(group)}" for group in groups)
    return ("؛ " if language == "fa" else "; ").join([three("all"), *own])


def _of_bounds(entry: LogEntry, language: str) -> str:
    old, new = (bounds_in_words(entry.details[side], language) for side in ("old", "new"))
    return translate("Changed the bounds from {old} to {new}.", language, old=old, new=new)


def _of_members(entry: LogEntry, language: str) -> str:
    sides = (("added", N_("Added as members: {names}.")), ("removed", N_("Removed as members: {names}.")))
    return " ".join(
        translate(
            message, language, names=display.listed(map(display.isolated, entry.details[side]), language)
        )
        for side, message in sides
        if entry.details.get(side)
    )


def _sentence(entry: LogEntry, language: str) -> str:
    details = {
        name: display.isolated(one) if isinstance(one, str) else one for name, one in entry.details.items()
    }
    match entry.kind:
        case "bounds":
            return _of_bounds(entry, language)
        case "members":
            return _of_members(entry, language)
        case "exemption":
            old, new = (shown_value("design_year", entry.details[side], language) for side in ("old", "new"))
            return translate(
                "Changed the first year of exemption from {old} to {new}.", language, old=old, new=new
            )
        case "assignment" if entry.details["to"] is None:
            return translate("Took buildings back from their surveyors: {count}", language, **details)
        case "assignment":
            return translate("Assigned buildings to {to}: {count}", language, **details)
        case "edit":
            named = (
                f"{key_label(key, language)}: {shown_value(key, one, language)[:60]}"
                for key, one in entry.details["values"].items()
            )
            changes = display.listed(map(display.isolated, named), language)
            return translate(
                "Edited buildings ({changes}): {count}", language, changes=changes, count=details["count"]
            )
    return translate(_SENTENCES[entry.kind], language, **{"file_name": "", "new": 0, "changed": 0} | details)


def entry_text(entry: LogEntry, language: str) -> str:
    reason = entry.details.get("reason")
    given = [translate("Reason: {reason}", language, reason=display.isolated(reason))] if reason else []
    return " ".join([_sentence(entry, language), *given])


def signed_text(logged: Logged, zone: ZoneInfo, language: str) -> str:
    """With who and when, for a report."""
    author = display.isolated(logged.author or translate("Command line", language))
    when = display.left_to_right(display.instant(logged.entry.created_at, zone, language))
    return f"{display.listed([when, author], language)}: {entry_text(logged.entry, language)}"
