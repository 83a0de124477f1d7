"""A job, or any other entry of the log, as a sentence."""

from zoneinfo import ZoneInfo

from app.fields.showing import key_label, shown_value
from app.i18n import display
from app.i18n.messages import N_, translate
from app.services.campaigns.bounds import CampaignBounds, bounds_for
from app.services.jobs.log import Logged
from app.store.tables import Job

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
    "approval": N_("Approved the forms with no flag: {count}. Still waiting: {left}."),
    "check": N_("Checked {file_name}."),
    "export": N_("Exported {file_name}."),
    "report": N_("Made the report {file_name}."),
    "backup": N_("Backed up to {file_name}."),
    "areas": N_("Placed the buildings in their counties."),
    "upgrade": N_("Worked out the list by this version's rules."),
}
# What a job is called until it has got somewhere.
_TITLES = {
    "import": N_("Importing {file_name}"),
    "check": N_("Checking {file_name}"),
    "export": N_("Exporting {file_name}"),
    "report": N_("Making the report {file_name}"),
    "backup": N_("Backing up to {file_name}"),
    "assignment": N_("Assigning buildings"),
    "handover": N_("Handing work over"),
    "edit": N_("Editing buildings"),
    "archive": N_("Archiving buildings"),
    "move": N_("Moving buildings"),
    "follow_up": N_("Recording follow-up"),
    "approval": N_("Approving the forms with no flag"),
    "bounds": N_("Applying the new bounds"),
    "exemption": N_("Applying the new year of exemption"),
    "areas": N_("Placing the buildings in their counties"),
    "upgrade": N_("Working out the list"),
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


def _of_bounds(entry: Job, language: str) -> str:
    old, new = (bounds_in_words(entry.details[side], language) for side in ("old", "new"))
    return translate("Changed the bounds from {old} to {new}.", language, old=old, new=new)


def _of_members(entry: Job, language: str) -> str:
    sides = (("added", N_("Added as members: {names}.")), ("removed", N_("Removed as members: {names}.")))
    return " ".join(
        translate(
            message, language, names=display.listed(map(display.isolated, entry.details[side]), language)
        )
        for side, message in sides
        if entry.details.get(side)
    )


def _sentence(entry: Job, language: str) -> str:
    details = {
        name: display.isolated(one) if isinstance(one, str) else one for name, one in entry.details.items()
    }
    if entry.kind == "undo":
        title = translate(_TITLES[entry.details["of_kind"]], language, **details)
        return translate(
            N_("Undone: {job}") if entry.state == "done" else N_("Undoing: {job}"), language, job=title
        )
    if entry.is_running or (entry.state == "failed" and not entry.is_reversible):
        return translate(_TITLES[entry.kind], language, **{"file_name": ""} | details)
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


def entry_text(entry: Job, language: str) -> str:
    reason = entry.details.get("reason")
    given = [translate("Reason: {reason}", language, reason=display.isolated(reason))] if reason else []
    return " ".join([_sentence(entry, language), *given])


def signed_text(logged: Logged, zone: ZoneInfo, language: str) -> str:
    """With who and when, for a report."""
    author = display.isolated(logged.author or translate("Command line", language))
    when = display.left_to_right(display.instant(logged.entry.created_at, zone, language))
    text = f"{display.listed([when, author], language)}: {entry_text(logged.entry, language)}"
    return f"{text} ({translate('Undone', language)})" if logged.entry.state == "undone" else text
