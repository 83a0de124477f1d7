"""Replace the copies of a building's facts with one list, and the kinds of long work with one job."""

import secrets
from datetime import UTC, datetime
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

INSTANT = sa.DateTime(timezone=True)
COPIES = "kinds list_entries list_details tallies map_cells region_cells city_totals trait_totals"
# In their stored order. A name that ends in ! is required.
LIST_COLUMNS = """
    campaign_number! hidden! staging_id! rank! priority_rank! priority! own county system band latitude
    longitude search_text! name_key assignee_id spans_bands! review visited_on city province occupants
    is_surveyed! is_approved! importance_group use era hazards pending_visits! held_visits! returned_visits!
    approved_visits! last_visit_result stage ref name storeys year floor_area_m2 due_on is_wanted_again!
    outcome! score score_min score_max governing_system next_step verify missing reason priority_basis!
    priority_reason! priority_score priority_floor vulnerability_class masonry_score major_items working!
    decision deficiencies deficient_items hazard_items findings follow_up follow_up_result resolved_on
    occupants_resolved screening_id revision is_provisional! named_by"""
NOT_TEXT = {
    sa.BigInteger: "staging_id rank priority_rank working",
    sa.Boolean: "hidden spans_bands is_surveyed is_approved is_wanted_again is_provisional",
    sa.Date: "visited_on due_on resolved_on",
    sa.Float: "latitude longitude floor_area_m2",
    sa.Integer: """campaign_number occupants importance_group pending_visits held_visits returned_visits
        approved_visits storeys year score score_min score_max priority_score masonry_score deficiencies
        occupants_resolved revision""",
}
SHOWN, SUMMED = "campaign_number hidden staging_id", "occupants is_surveyed is_approved"
LIST_INDEXES = {
    "rank": f"rank number {SHOWN}",
    "priority_rank": f"priority_rank number {SHOWN}",
    "counts": "score system importance_group priority band outcome last_visit_result decision "
    f"vulnerability_class priority_score priority_floor {SHOWN} {SUMMED}",
    "places": f"county city province priority {SHOWN} {SUMMED}",
    "traits": f"use era hazards importance_group priority {SHOWN} {SUMMED}",
}
REVERSIBLE = ("import", "assignment", "edit", "archive", "move", "follow_up", "bounds", "exemption")


def required(name: str, *kind: Any) -> sa.Column[Any]:
    return sa.Column(name, *kind, nullable=False)


def reflected(table: str) -> sa.Table:
    return sa.Table(table, sa.MetaData(), autoload_with=op.get_bind())


def partial_index(table: str, column: str, where: str = "", name: str = "") -> None:
    test = sa.text(where or f"{column} IS NOT NULL")
    op.create_index(f"ix_{table}_{name or column}", table, [column], sqlite_where=test, postgresql_where=test)


def drop_columns(table: str, *names: str) -> None:
    """An older SQLite cannot drop a column, so the table is made anew under the rows that refer to it."""
    if op.get_bind().dialect.name != "sqlite":
        for name in names:
            op.drop_column(table, name)
        return
    old, former = reflected(table), f"former_{table}"
    kept = [column.name for column in old.columns if column.name not in names]
    op.execute("PRAGMA defer_foreign_keys = ON")
    op.execute(f"CREATE TABLE {former} AS SELECT {', '.join(kept)} FROM {table}")
    op.drop_table(table)
    keys = [one for one in old.constraints if isinstance(one, sa.UniqueConstraint | sa.PrimaryKeyConstraint)]
    op.create_table(
        table,
        *(sa.Column(one.name, one.type, nullable=one.nullable) for one in old.columns if one.name in kept),
        *(
            type(key)(*key.columns.keys(), name=str(key.name) if key.name else None)
            for key in sorted(keys, key=lambda key: str(key.name))
        ),
        *(
            sa.ForeignKeyConstraint([one.parent.name], [one.target_fullname], name=one.name)
            for one in old.foreign_keys
        ),
    )
    op.execute(f"INSERT INTO {table} SELECT * FROM {former}")
    op.drop_table(former)


def create_list() -> None:
    """It is filled after every upgrade."""
    for name in COPIES.split():
        op.drop_table(name)
    kinds = {name: kind for kind, names in NOT_TEXT.items() for name in names.split()}
    op.create_table(
        "list_rows",
        sa.Column(
            "number",
            sa.Integer,
            primary_key=True,
            autoincrement=False,
            sqlite_on_conflict_primary_key="REPLACE",
        ),
        *(
            sa.Column(name.rstrip("!"), kinds.get(name.rstrip("!"), sa.String), nullable=name[-1] != "!")
            for name in LIST_COLUMNS.split()
        ),
    )
    for name, columns in LIST_INDEXES.items():
        op.create_index(f"ix_list_rows_{name}", "list_rows", columns.split())
    for name in ("follow_up", "findings", "deficient_items"):
        partial_index("list_rows", name)


def drop_copies() -> None:
    own = """number id campaign_id ref block listed assignee_id due_on revisit_since revisit_reason follow_ups
        created_at merged_into archived_at made_by staging_id"""
    buildings = reflected("buildings")
    for index in buildings.indexes:
        op.drop_index(str(index.name), "buildings")
    drop_columns("buildings", *(one.name for one in buildings.columns if one.name not in own.split()))
    partial_index("buildings", "assignee_id")
    partial_index("buildings", "archived_at")
    op.drop_index("ix_screenings_queue", "screenings")
    op.create_index("ix_screenings_queue", "screenings", ["review", "updated_at"])
    op.add_column("revisions", sa.Column("checksum", sa.BigInteger))
    op.add_column("campaigns", sa.Column("number", sa.Integer))
    op.execute(
        "UPDATE campaigns SET number = (SELECT count(*) FROM campaigns AS one WHERE one.id <= campaigns.id)"
    )
    drop_columns("campaigns", "reband_from")
    op.execute("DELETE FROM facts WHERE name = 'areas_changed'")


def create_jobs() -> None:
    op.create_table(
        "jobs",
        sa.Column("id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("campaign_id", sa.String, sa.ForeignKey("campaigns.id"), index=True),
        sa.Column("author_id", sa.String, sa.ForeignKey("users.id")),
        required("kind", sa.String),
        required("details", sa.JSON),
        sa.Column("file_hash", sa.String),
        required("created_at", INSTANT),
        required("state", sa.String),
        required("done", sa.Integer),
        sa.Column("total", sa.Integer),
        required("failure", sa.JSON),
        required("restarts", sa.Integer),
        required("is_reversible", sa.Boolean),
        sa.Column("undo_id", sa.BigInteger),
    )
    partial_index("jobs", "state", "state = 'running'", "running")
    op.create_table(
        "job_steps",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("job_id", sa.BigInteger, nullable=False, index=True),
        required("size", sa.Integer),
        required("content", sa.JSON),
    )
    same = "id, campaign_id, author_id, kind, details, file_hash, created_at"
    op.execute(
        f"INSERT INTO jobs ({same}, state, done, failure, restarts, is_reversible) SELECT {same}, "
        f"CASE WHEN undone_at IS NULL THEN 'done' ELSE 'undone' END, 0, '{{}}', 0, kind IN {REVERSIBLE} "
        "FROM log_entries"
    )
    op.drop_table("log_entries")


def add_job(jobs: sa.Table, kind: str, state: str, campaign_id: str, **more: Any) -> int:
    blank = {"id": secrets.randbits(47) + 1, "details": {}, "failure": {}, "created_at": datetime.now(UTC)}
    job = blank | {"done": 0, "restarts": 0, "is_reversible": False} | more
    op.execute(jobs.insert().values(kind=kind, state=state, campaign_id=campaign_id, **job))
    return int(str(job["id"]))


def carry_due_changes(jobs: sa.Table) -> None:
    """An import that was published goes on. One that was not is swept, with its `Staging`."""
    connection, steps, pending = op.get_bind(), reflected("job_steps"), reflected("pending_changes")
    due = pending.select().where(pending.c.staging_id.not_in(sa.select(reflected("stagings").c.id)))
    changes: dict[int, list[Any]] = {}
    for one in connection.execute(due.order_by(pending.c.id)):
        changes.setdefault(one.staging_id, []).append(one)
    for job_id, own in changes.items():
        # Version 0.1.0 had no log.
        if not connection.scalar(sa.select(jobs.c.id).filter_by(id=job_id)):
            home = sa.text("SELECT campaign_id FROM buildings WHERE id = :building_id")
            campaign_id = connection.scalar(home, own[0].change)
            add_job(jobs, "import", "done", campaign_id, id=job_id, author_id=own[0].author_id)
        op.execute(
            jobs.update().filter_by(id=job_id).values(state="running", total=len(own), is_reversible=True)
        )
        for start in range(0, len(own), 50):
            part = [one.change for one in own[start : start + 50]]
            op.execute(steps.insert().values(job_id=job_id, size=len(part), content={"changes": part}))
    op.drop_table("pending_changes")


def unclaimed_entry(jobs: sa.Table, files: sa.Table, file: Any) -> int | None:
    """An import that died just after it was published never learnt of its entry in the log."""
    claimed = sa.select(files.c.entry_id).where(files.c.entry_id.is_not(None))
    entries = jobs.select().filter_by(kind="import", campaign_id=file.campaign_id, author_id=file.author_id)
    alike = [
        one
        for one in op.get_bind().execute(entries.where(jobs.c.id.not_in(claimed)))
        if one.details.get("file_name") == file.file_name
    ]
    nearest = min(alike, key=lambda one: abs(one.created_at - file.updated_at), default=None)
    return nearest.id if nearest else None


def give_files_their_jobs(jobs: sa.Table) -> None:
    files = reflected("import_jobs")
    unlinked = files.select().where(files.c.entry_id.is_(None)).order_by(files.c.updated_at.desc())
    for file in op.get_bind().execute(unlinked).all():
        entry_id = unclaimed_entry(jobs, files, file) if file.status in ("storing", "failed") else None
        details = {"file_name": file.file_name, "upload": file.id}
        origin = {"author_id": file.author_id, "created_at": file.updated_at, "failure": file.failure}
        if file.status == "stored":
            details |= {
                "new": file.findings.get("new_buildings", 0),
                "changed": file.findings.get("updated", 0),
            }
            entry_id = add_job(jobs, "import", "done", file.campaign_id, details=details, **origin)
        elif entry_id is None:
            # One that was cut off is checked again.
            state = {"checked": "done", "failed": "failed"}.get(file.status, "running")
            entry_id = add_job(jobs, "check", state, file.campaign_id, details=details, **origin)
        op.execute(files.update().filter_by(id=file.id).values(entry_id=entry_id))
    drop_columns("import_jobs", "status", "done", "total", "failure")


def upgrade() -> None:
    create_list()
    drop_copies()
    create_jobs()
    jobs = reflected("jobs")
    carry_due_changes(jobs)
    give_files_their_jobs(jobs)
