"""A million buildings in minutes: copies of every building and visit, made in SQL under other ids."""

from contextlib import closing

from sqlalchemy import String, func, select

from app.services.upgrading.opening import open_installation
from app.settings import Settings
from app.store.tables import Building, ListRow, Revision, Screening
from app.store.text_index import build_text_index, drop_text_index

_IDS = ("id", "building_id", "screening_id", "named_by")
# They take the place of a UUID's version digit, which is 4.
_MARKS = "012356789"


def _copied(table, copy, last):
    def changed(column):
        if column.name in _IDS:
            return (
                func.substr(column, 1, 14, type_=String)
                + _MARKS[copy]
                + func.substr(column, 16, type_=String)
            )
        if column.name == "number" and table is not Revision.__table__:
            return column + (copy + 1) * last
        return column + f"-{copy}" if column.name == "ref" else column

    own_id = table.c.get("id", table.c.get("screening_id"))
    is_original = table.c.number <= last if table is ListRow.__table__ else func.substr(own_id, 15, 1) == "4"
    return table.insert().from_select(table.c.keys(), select(*map(changed, table.c)).where(is_original))


def tenfold(data, postgres=None):
    database = open_installation(Settings(data=data, database_url=postgres)).database
    with closing(database):
        with database.writing() as session:
            last = session.connection().scalar(select(func.max(Building.number)))
            drop_text_index(session.connection())
        for copy in range(len(_MARKS)):
            with database.writing() as session:
                for model in (Building, Screening, Revision, ListRow):
                    session.connection().execute(_copied(model.__table__, copy, last))
        with database.writing() as session:
            build_text_index(session.connection())
        database.study()
