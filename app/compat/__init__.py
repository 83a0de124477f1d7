"""The names of version 0.1.0 that have moved or been retired. Only the hook in `app` itself comes here.

`moved.yaml` says where each name now is. Retired ones are here, as thin calls to their successors.
"""

from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType
from typing import Any

from app.methods.data import load_data

# For each released module, the module that now holds each of its names.
_HOMES: dict[str, dict[str, str]] = {
    f"app.{former}": {name: f"app.{home}" for home, names in homes.items() for name in names.split()}
    for former, homes in load_data(Path(__file__).with_name("moved.yaml")).items()
}


def released_name(module: ModuleType, name: str) -> Any:
    homes = _HOMES.get(module.__name__, {})
    if name == "__all__" and homes:
        return [*(own for own in vars(module) if not own.startswith("_")), *homes]
    if name not in homes:
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
    return getattr(import_module(homes[name]), name)


class _FormerModule(Loader):
    def exec_module(self, module: ModuleType) -> None:
        vars(module).update({name: released_name(module, name) for name in _HOMES.get(module.__name__, {})})


def released_module(name: str) -> ModuleSpec | None:
    is_package = any(former.startswith(f"{name}.") for former in _HOMES)
    return ModuleSpec(name, _FormerModule(), is_package=is_package) if is_package or name in _HOMES else None
