"""Small pieces of SQL, spelt so that both SQLite and PostgreSQL take them."""

from typing import Any

from sqlalchemy import BigInteger, Integer
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement


class WholePart(FunctionElement[int]):
    """Of a positive number. Not every build of SQLite has floor(), but its cast truncates."""

    type = BigInteger()
    inherit_cache = True


def whole_part_sql(dialect: str, positive: str) -> str:
    return f"CAST({positive if dialect == 'sqlite' else f'floor({positive})'} AS BIGINT)"


@compiles(WholePart)
def _whole_part(element: WholePart, compiler: SQLCompiler, **options: Any) -> str:
    return whole_part_sql(compiler.dialect.name, compiler.process(element.clauses, **options))


class Position(FunctionElement[int]):
    """Of the second text in the first, from 1; or 0. On Persian it is much quicker than LIKE."""

    type = Integer()
    inherit_cache = True


@compiles(Position)
def _position(element: Position, compiler: SQLCompiler, **options: Any) -> str:
    name = "instr" if compiler.dialect.name == "sqlite" else "strpos"
    return f"{name}({compiler.process(element.clauses, **options)})"
