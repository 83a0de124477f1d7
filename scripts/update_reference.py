"""Write the generated pages under docs/reference from the code."""

import inspect
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import typer.main

from app.cli.main import larzeh
from app.fields.declaration import FIELDS, Field
from app.main import ROUTERS
from app.problems import FAULTS, PROBLEMS

FOLDER = Path(__file__).parent.parent / "docs" / "reference"


def _table(header: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
    def line(cells: Iterable[object]) -> str:
        return "| " + " | ".join(" ".join(str(cell).replace("|", "\\|").split()) for cell in cells) + " |"

    return "\n".join([line(header), line("---" for _ in header), *map(line, rows)])


def _takes(field: Field) -> str:
    codes = ", ".join(f"`{code}`" for code in field.choices) + (", or any text" if field.open else "")
    span = "{} to {}".format(*field.range)
    by_kind = {
        "integer": f"whole number, {span}",
        "decimal": f"number, {span}; kept to {field.decimals} decimals",
        "year": "year",
        "date": "date",
        "yes_no": "yes or no",
        "choice": codes,
        "choices": "list of field names" if field.name == "estimated" else f"list of {codes}",
    }
    default = "" if field.default is None else f"; `{field.default or 'no'}` if unanswered"
    return by_kind.get(field.kind, f"text, up to {field.length} characters") + default


def _fields() -> str:
    rows = ((f"`{name}`", field.label.en, field.label.fa, _takes(field)) for name, field in FIELDS.items())
    return _table(("Field", "English label", "Persian label", "Takes"), rows)


def _commands(command: Any, name: str) -> Iterator[str]:
    if hasattr(command, "commands"):
        for child_name, child in command.commands.items():
            yield from _commands(child, f"{name} {child_name}")
        return
    arguments = [one.metavar for one in command.params if one.param_type_name == "argument"]
    options = [(f"`{one.opts[0]}`", one.help) for one in command.params if one.param_type_name == "option"]
    example = command.epilog.removeprefix("Example: ")
    yield f"## {' '.join([name, *arguments])}\n\n{command.help}\n\n```sh\n{example}\n```"
    if options:
        yield _table(("Option", "Meaning"), options)


def _routes() -> str:
    routes: list[Any] = [route for prefix, router in ROUTERS if prefix for route in router.routes]
    rows = ((f"`{min(route.methods)} {route.path}`", inspect.getdoc(route.endpoint)) for route in routes)
    return _table(("Route under `/api/v1`", "Does"), rows)


def _errors() -> str:
    problems = ((f"`{code}`", status, message) for code, (status, message) in PROBLEMS.items())
    faults = ((f"`{code}`", message) for code, message in FAULTS.items())
    tables = _table(("Code", "Status", "Message"), problems), _table(("Code", "Message"), faults)
    return "\n\n## Faults of one value\n\n".join(tables)


def pages() -> dict[Path, str]:
    bodies = {
        "Fields": _fields(),
        "Commands": "\n\n".join(_commands(typer.main.get_command(larzeh), "larzeh")),
        "Routes": _routes(),
        "Errors": _errors(),
    }
    return {
        FOLDER / f"{title.lower()}.md": f"# {title}\n\n<!-- Written by `make reference`. -->\n\n{body}\n"
        for title, body in bodies.items()
    }


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
