"""How a public name can be called, in a form that can be kept in a file."""

import inspect


def _parameters(function):
    """A name ends in = if it has a default. Stars stand as they do in Python."""
    marks = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}
    parameters = inspect.signature(function).parameters.values()
    described = [
        marks.get(one.kind, "") + one.name + "=" * (one.default is not one.empty) for one in parameters
    ]
    if first := next((index for index, one in enumerate(parameters) if one.kind is one.KEYWORD_ONLY), None):
        described.insert(first, "*")
    return " ".join(described)


def described(name, value):
    """For a class, also its own public members. What is not called is described as None."""
    is_own_class = inspect.isclass(value) and value.__module__.startswith("app.")
    if not is_own_class:
        return {name: _parameters(value) if inspect.isfunction(inspect.unwrap(value)) else None}
    found = {name: None if hasattr(value, "model_fields") else _parameters(value)}
    own = [owner for owner in value.__mro__ if owner.__module__.startswith("app.")]
    for member in sorted(
        {member for owner in own for member in vars(owner) if not member.startswith(("_", "model_"))}
    ):
        attribute = getattr(value, member)
        found[f"{name}.{member}"] = (
            _parameters(attribute)
            if inspect.isroutine(attribute) and hasattr(attribute, "__code__")
            else None
        )
    return found
