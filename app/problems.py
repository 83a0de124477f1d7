"""Every error that a user can meet: a stable code, an HTTP status and a translated message."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple, Self

from app.i18n import display
from app.i18n.messages import N_, Text, in_both, translate

PROBLEMS: dict[str, tuple[int, str]] = {
    "malformed_json": (422, N_("The body is not a JSON object.")),
    "invalid_input": (422, N_("Some values need correcting.")),
    "invalid_rows": (422, N_("Nothing was stored, because some rows need correcting.")),
    "upload_cut": (400, N_("The upload stopped midway. Send it again.")),
    "login_required": (401, N_("Log in to go on.")),
    "wrong_login": (401, N_("The username or password is wrong.")),
    "forbidden": (403, N_("Your role does not allow this.")),
    "not_your_screening": (403, N_("Only its surveyor or a manager can change this screening.")),
    "cross_site": (403, N_("The request did not come from this site's own page. Reload and try again.")),
    "not_found": (404, N_("Nothing was found at this address.")),
    "unknown_user": (404, N_("There is no user named {name}.")),
    "disabled_user": (409, N_("The account {name} is disabled.")),
    "unknown_campaign": (404, N_("There is no campaign named {name}.")),
    "setup_closed": (404, N_("This link was used or replaced. Log in, or use the server's newest link.")),
    "method_not_allowed": (405, N_("This address does not take that method.")),
    "conflict": (409, N_("Someone else changed the same answers. Both values are kept for you to choose.")),
    "attachment_differs": (409, N_("Another file is already stored under this id.")),
    "changed_meanwhile": (
        409,
        N_("Something changed meanwhile, so nothing was done. Reload, look again and retry."),
    ),
    "import_running": (409, N_("Another import into this campaign is running. Try again in a minute.")),
    "last_admin": (409, N_("The last administrator cannot be disabled or given another role.")),
    "default_keeps_its_name": (409, N_("The default campaign cannot be renamed.")),
    "too_many_chosen": (
        413,
        N_("At most {limit} buildings can be changed at once. Narrow the list, or import a table."),
    ),
    "default_campaign": (409, N_("The default campaign cannot be archived.")),
    "too_large": (413, N_("The upload is larger than the limit of {limit} MB.")),
    "too_many_pixels": (413, N_("The image has more than {limit} megapixels, the limit for {format}.")),
    "too_many_attachments": (413, N_("A screening can hold at most {limit} photos and drawings.")),
    "too_many_rows": (413, N_("The table has more than {limit} rows.")),
    "not_an_image": (415, N_("The file is not a JPEG, PNG, WebP or HEIC image.")),
    "damaged_image": (415, N_("The image is damaged or incomplete.")),
    "unreadable_file": (422, N_("{name} cannot be used: {reason}")),
    "not_a_table": (
        422,
        N_("The file is damaged, or is not a CSV table, a workbook or a GIS file that Larzeh reads."),
    ),
    "has_password": (
        422,
        N_("The workbook is locked with a password. Open it, and save a copy without one."),
    ),
    "second_header": (
        422,
        N_("Row {row} heads a table with other columns. Move that table to a sheet of its own."),
    ),
    "unknown_sheet": (422, N_("The file has no sheet named {name}. Its sheets are: {names}")),
    "bad_mapping": (422, N_("The mapping cannot be used: {reason}")),
    "too_many_own_fields": (
        422,
        N_("A campaign can have at most {limit} own fields. Leave some columns out."),
    ),
    "already_undone": (409, N_("This cannot be undone, or has been undone already.")),
    "still_running": (409, N_("It is still running. Cancel it, or wait until it has ended.")),
    "changed_again": (409, N_("This was changed again since. Undo the later change first.")),
    "cannot_be_stopped": (
        409,
        N_("This cannot be stopped midway, since the list would be left half changed."),
    ),
    "cancelled": (409, N_("It was cancelled.")),
    "interrupted": (500, N_("Larzeh was stopped before this was finished. Start it again.")),
    "not_written": (500, N_("{name} could not be written, and any older file is as it was: {reason}")),
    "file_expired": (
        404,
        N_("This file is not here. The latest five that you have asked for are kept for a day."),
    ),
    "unknown_encoding": (422, N_("The text is not UTF-8, UTF-16 or Windows-1256. Save it as CSV UTF-8.")),
    "broken_csv": (422, N_("Row {row} has a quotation mark that is misplaced or never closed.")),
    "cell_too_long": (
        422,
        N_("A cell holds at most {limit} characters. Row {row} has more, or an unclosed quotation mark."),
    ),
    "no_header": (422, N_("No header row was found. Name the columns, such as name, system_x, storeys.")),
    "repeated_column": (422, N_("Two columns hold {name}. Remove one, or leave it out with a mapping.")),
    "not_a_follow_up_table": (422, N_("The table needs the columns ref and status, under these names.")),
    "other_projection": (
        422,
        N_("The layer's projection is not WGS 84 or its UTM. Save it in WGS 84 (EPSG:4326)."),
    ),
    "part_of_a_shapefile": (
        422,
        N_("A Shapefile needs its .shp and .dbf files, with its .prj, together in one zip."),
    ),
    "pins_overspend": (422, N_("The pins of {year} cost {shortfall} million rials more than its {budget}.")),
    "pin_outside_the_years": (422, N_("A building is pinned to {year}, which is no year of the programme.")),
    "programme_too_large": (413, N_("A programme can hold at most {limit} buildings. Narrow its filters.")),
    "programme_archived": (409, N_("The programme is archived, and cannot be changed.")),
    "nothing_funded": (422, N_("The plan funds nothing, so it cannot be adopted. Give budgets and rates.")),
    "not_a_map": (
        422,
        N_("The file is damaged, or is not PMTiles or MBTiles with vector, PNG, JPEG or WebP tiles."),
    ),
    "map_cut": (422, N_("The map file is cut short. Copy or download it again.")),
    "other_map_layers": (
        422,
        N_("The map lacks the layers earth and roads. Use a Protomaps map, or raster tiles."),
    ),
    "no_areas": (422, N_("The file is damaged, or is not GeoJSON with polygons.")),
    "areas_not_in_degrees": (422, N_("The boundaries are not in degrees. Save them in WGS 84 (EPSG:4326).")),
    "not_a_rescue_file": (422, N_("This is not a rescue file as a tablet saved it.")),
    "newer_rescue_file": (422, N_("The rescue file comes from a newer Larzeh. Upgrade the server.")),
    "damaged_line": (422, N_("Line {line} of the file is damaged, and was skipped.")),
    "rescue_cut": (
        422,
        N_("The file ends early, so some work may be missing. Copy it from the tablet again."),
    ),
    "rescue_partial": (
        422,
        N_(
            "The file is partial: the tablet could not read all its storage. Reload its app and save another."
        ),
    ),
    "throttled": (429, N_("Too many failed logins. Try again in {minutes} minutes.")),
    "bad_setting": (500, N_("The setting {name} is wrong: {reason}")),
    "cannot_listen": (500, N_("Cannot serve on {address}: {reason}")),
    "not_private": (500, N_("--lan needs a private IPv4 address, and {address} gives none.")),
    "damaged_authority": (
        500,
        N_("{path} is damaged. Restore it, or delete it and set up every tablet again."),
    ),
    "newer_database": (500, N_("The database was made by a newer Larzeh. Upgrade the program.")),
    "server_error": (500, N_("The server met an unexpected error. Try again.")),
    "layout_failed": (500, N_("The report could not be laid out in the time and memory that it may take.")),
    "old_sqlite": (500, N_("This Python has SQLite {found}, and Larzeh needs {needed} or later.")),
    "no_postgres_driver": (500, N_("PostgreSQL needs its driver. Install Larzeh with the extra [postgres].")),
    "busy": (503, N_("The server is too busy. Try again in a moment.")),
    "disk_full": (507, N_("The server's disk is full, so nothing was stored. Tell its administrator.")),
    "too_slow": (408, N_("The request came too slowly. Send it again.")),
    "too_deep": (422, N_("The JSON is nested more than {limit} levels deep.")),
    "not_a_backup": (422, N_("{name} is not a Larzeh backup.")),
    "damaged_backup": (422, N_("{name} is cut short or damaged, so nothing was restored.")),
    "wrong_passphrase": (422, N_("The passphrase does not open {name}.")),
    "not_as_written": (507, N_("{name} did not read back as it was written. The disk may be failing.")),
    "damaged_schedule": (500, N_("The backup's schedule cannot be read. Set it again.")),
    "newer_backup": (422, N_("The backup comes from a newer Larzeh. Upgrade the program.")),
    "not_empty": (409, N_("{name} already holds data. Choose an empty place, or add --replace.")),
    "in_use": (409, N_("{name} is in use. Stop its server first.")),
    "needs_database_url": (500, N_("The database of {name} is in PostgreSQL. Set LARZEH_DATABASE_URL.")),
    "needs_moving": (500, N_("The data of {name} is still in SQLite. Run larzeh move-to-postgres first.")),
    "nothing_to_move": (404, N_("{name} holds no SQLite database to move.")),
    "file_lost": (500, N_("The file is missing on the server. Its administrator should run larzeh check.")),
    "another_folders_database": (
        409,
        N_("LARZEH_DATABASE_URL names the database of another folder than {name}. Unset it for a trial."),
    ),
    "file_exists": (409, N_("{name} already exists. Choose another name, or add --replace.")),
    "too_big_unpacked": (413, N_("The workbook is too large once unpacked. Save the sheet as CSV UTF-8.")),
    "storage_failed": (503, N_("The server could not use its storage: {reason}")),
}

# What can be wrong with one value. The field form shows the same words offline.
FAULTS: dict[str, str] = {
    "required": N_("This is required."),
    "unknown_field": N_("There is no such field."),
    "wrong_type": N_("This is not the kind of value that the field takes."),
    "too_long": N_("Use at most {limit} characters."),
    "too_many": N_("Give at most {limit}."),
    "too_short": N_("Use at least {limit} characters."),
    "not_a_number": N_("“{value}” is not a number."),
    "not_whole": N_("“{value}” is not a whole number."),
    "ambiguous_number": N_("“{value}” could be a decimal or thousands. Write it like 1.25, or like 1250."),
    "out_of_range": N_("“{value}” is outside the range {low} to {high}."),
    "not_positive": N_("“{value}” must be more than zero."),
    "too_few_columns": N_("There must be more columns than frames."),
    "one_per_storey": N_("Give one value for each of the {count} storeys."),
    "one_per_entry": N_("Give {count} values, as in the list before."),
    "above_the_roof": N_("The roof is floor {storeys}; nothing is above it."),
    "supports_order": N_("The upper support must be above the lower one, and within the building."),
    "needs_site_study": N_("On soil SF this must come from a site study."),
    "not_for_masonry": N_("This method is not for unreinforced masonry or adobe."),
    "one_system": N_("A calculation needs exactly one frame system in this direction."),
    "not_a_year": N_("“{value}” is not a plausible year. Write a Solar Hijri year such as 1375."),
    "not_a_date": N_("“{value}” is not a date in the calendar. Write it as 1404/01/31."),
    "ambiguous_date": N_("“{value}” could be day first or month first. Write the year first."),
    "not_yes_no": N_("“{value}” is neither yes nor no."),
    "not_a_section": N_("“{value}” is no listed section. Write it as IPE180, 2IPE180, IPB200 or UNP120."),
    "too_early_to_exempt": N_("No year before 1384 can exempt a building."),
    "still_a_draft": N_("A draft cannot be reviewed until it is finished."),
    "not_a_choice": N_("“{value}” is not one of: {allowed}."),
    "not_an_id": N_("“{value}” is not a UUID."),
    "unknown_revision": N_("This screening has no revision {value}."),
    "repeated_row": N_("The same building and visit are in row {row}."),
    "contradicts_row": N_("Row {row} gives this place another zone."),
    "merged_building": N_("This building was merged into another. Use that one's code."),
    "error_cell": N_("The cell {cell} holds the error {value}. Correct it in the workbook."),
    "uncalculated": N_(
        "The cell {cell} holds the formula {value}, with no value. Open the file in Excel and save it."
    ),
    "spoiled_code": N_(
        "Excel has shortened this code to “{value}”. Take it from the original list, as text."
    ),
    "not_a_position": N_("“{value}” is not a position. Write it as 35.7, 51.4."),
    "not_a_utm_zone": N_("“{value}” is not a UTM zone. Iran's are 38 to 41."),
    "needs_utm_zone": N_("A UTM position needs its zone, as a column or as one value for every row."),
    "headings_found": N_("The file's headings are: {headings}"),
    "hidden_sheets": N_("These sheets are hidden, and were not read: {names}"),
    "make_the_account": N_("If a restore lost the account, make it again under that name, and try again."),
    "not_a_backup_folder": N_("Give a folder's whole path, outside Larzeh's own folders, such as {example}."),
    "folder_unusable": N_("The server cannot write there: {reason}"),
    "mapped_twice": N_("Another column has this field."),
    "none_chosen": N_("No building is chosen."),
    "no_other_building": N_("No other building in this campaign has this code and block."),
    "extra_cells": N_("The row has more cells than the header. Is a separator unquoted?"),
    "changed_by_both": N_("Both sides changed this answer."),
    "bounds_order": N_("The bounds must rise: SL < SB < SU."),
    "not_tenths": N_("“{value}” has more than one decimal."),
    "bad_username": N_("Use 2 to 40 letters, digits, dots, dashes or underscores."),
    "not_a_member": N_("Choose a surveyor who is a member of this campaign."),
    "wrong_line": N_("In the line of {start}: {reason}"),
    "not_surveyed_yet": N_("It has not been surveyed, and only a visit can give this answer."),
    "code_taken_there": N_("That campaign already has a building with this code and block."),
    "has_merged_buildings": N_("Another building was merged into it, so it must stay in this campaign."),
    "not_for_this_format": N_("This is only for the formats {formats}."),
    "code_taken": N_("Another building of this campaign has this code and block."),
    "done_needs_result": N_("Say with what result it is done."),
    "result_only_when_done": N_("Only the status “done” takes a result."),
    "in_the_future": N_("This date has not yet come."),
    "needs_reason": N_("Give the reason for a stop or a step back."),
    "before_the_latest": N_("A new row is dated before the building's latest record."),
    "no_such_building": N_("No building in this campaign has this code and block."),
    "repeated_year": N_("This year is given twice."),
    "pin_needs_action": N_("It has no proposed action. Choose one, to pin it."),
    "pin_needs_cost": N_("It has no cost. Give a quote, or its floor area and the rate, to pin it."),
    "nothing_overridden": N_("Choose an action, a quote, a year or an exclusion."),
    "name_taken": N_("This name is already in use."),
    "wrong_password": N_("The password is wrong."),
    "passwords_differ": N_("The two passwords differ."),
}


class BadValue(ValueError):
    """One value that cannot be read; the caller knows which field and row it came from."""

    def __init__(self, code: str, **values: object) -> None:
        super().__init__(code)
        self.code = code
        self.values = values

    def at(self, name: str, label: Text | None = None, row: int | None = None) -> "Fault":
        return Fault(name, self.code, self.values, label, row)


class SheetRow(int):
    """A row's number in one of several sheets."""

    sheet: str

    def __new__(cls, number: int, sheet: str = "") -> Self:
        row = super().__new__(cls, number)
        row.sheet = sheet
        return row


def row_name(number: int) -> Text:
    if isinstance(number, SheetRow):
        return in_both("{row} of sheet “{sheet}”", row=number, sheet=number.sheet)
    return Text(display.number(number, "en"), display.number(number, "fa"))


class Fault(NamedTuple):
    field: str
    code: str
    values: Mapping[str, object] = MappingProxyType({})
    label: Text | None = None
    row: int | None = None

    def message(self, language: str) -> str:
        rows = {name: row_name(one) for name, one in self.values.items() if isinstance(one, SheetRow)}
        return translate(FAULTS[self.code], language, **{**self.values, **rows})

    def located_message(self, language: str) -> str:
        text = f"{self.field}: {self.message(language)}" if self.field else self.message(language)
        if self.row is None:
            return text
        return translate("Row {row}, {text}", language, row=row_name(self.row), text=text)


class Problem(Exception):
    # How many more faults there were than `faults` holds.
    unlisted_faults = 0

    def __init__(self, code: str, faults: Sequence[Fault] = (), **values: object) -> None:
        super().__init__(code)
        self.code = code
        self.status = PROBLEMS[code][0]
        self.faults = list(faults)
        self.values = values

    def message(self, language: str) -> str:
        return translate(PROBLEMS[self.code][1], language, **self.values)

    def full_message(self, language: str) -> str:
        return " ".join([self.message(language), *(fault.located_message(language) for fault in self.faults)])


def invalid(name: str, code: str, **values: object) -> Problem:
    """The problem of one wrong input."""
    return Problem("invalid_input", [Fault(name, code, values)])
