"""Larzeh: rapid seismic screening of buildings under Iran's Publication 364.

The hook below keeps every released name importable. It loads `app.compat` only for a module or a name that is
no longer where it was.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

_COMPAT = "app.compat"


def _present(name: str, path: Sequence[str] | None) -> ModuleSpec | None:
    """A folder that an upgrade left behind with only its bytecode is no package."""
    spec = PathFinder.find_spec(name, path)
    return spec if spec and spec.origin else None


class _Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        def released_name(name: str) -> Any:
            # Python also asks here for its own names, and for a submodule that it is about to import.
            is_pythons = name.startswith("_") and name != "__all__"
            if is_pythons or _present(f"{module.__name__}.{name}", vars(module).get("__path__", [])):
                raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
            return import_module(_COMPAT).released_name(module, name)

        super().exec_module(module)
        vars(module)["__getattr__"] = released_name


class _Finder:
    @staticmethod
    def find_spec(
        name: str, path: Sequence[str] | None, _target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not name.startswith("app.") or name.startswith(_COMPAT):
            return None
        spec: ModuleSpec | None = _present(name, path) or import_module(_COMPAT).released_module(name)
        if spec and spec.origin and isinstance(spec.loader, SourceFileLoader):
            spec.loader = _Loader(name, spec.origin)
        return spec


class _ReleasedColumn:
    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, row: object, table: type) -> Any:
        return import_module(f"{_COMPAT}.columns").released_column(table, self._name, row)


def keep_released_columns(table: type, names: str) -> None:
    """They are no longer stored there, and are worked out for a program that asks."""
    for name in names.split():
        type.__setattr__(table, name, _ReleasedColumn(name))


sys.meta_path.insert(0, _Finder())
