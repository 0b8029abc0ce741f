"""Putting jsonschema's errors into words: what was found, what is allowed, what to do."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from bentang.errors import suggestion
from bentang.files.located import child_key
from bentang.files.numbers import quoted
from bentang.inputs.field_help import in_full
from bentang.inputs.fields import Field
from bentang.messages import N_, _

if TYPE_CHECKING:
    from jsonschema import ValidationError

_MOST_LISTED = 40
_TYPES = {
    "object": N_("a group of keys"),
    "array": N_("a list"),
    "string": N_("text"),
    "number": N_("a number"),
    "integer": N_("a whole number"),
    "boolean": N_("true or false"),
    "null": N_("nothing"),
}
_BOUNDS = {
    "minimum": N_("at least {limit}"),
    "exclusiveMinimum": N_("more than {limit}"),
    "maximum": N_("at most {limit}"),
    "exclusiveMaximum": N_("less than {limit}"),
}
_OTHER_UNITS = {
    "m": (
        (0.001, N_("If that is millimetres, write {value} (metres).")),
        (0.01, N_("If that is centimetres, write {value} (metres).")),
    ),
    "mm": (
        (1000, N_("If that is metres, write {value} (millimetres).")),
        (10, N_("If that is centimetres, write {value} (millimetres).")),
    ),
}
_SIZES = {
    "minLength": N_("The text has {count} characters. Give at least {limit}."),
    "maxLength": N_("The text has {count} characters. Give at most {limit}."),
    "minItems": N_("There are {count} entries. Give at least {limit}."),
    "maxItems": N_("There are {count} entries. Give at most {limit}."),
    "minProperties": N_("There are {count} entries. Give at least {limit}."),
    "maxProperties": N_("There are {count} entries. Give at most {limit}."),
}


def explain(error: "ValidationError", root: Field, data: object) -> Iterator[tuple[str, str]]:
    """The dotted key and the message of each fault that this error stands for."""
    if branch := _only_branch_of_its_type(error):
        for inner in branch:
            yield from explain(inner, root, data)
        return
    key = ".".join(map(str, error.absolute_path))
    field, remedy = _locate(root, data, list(error.absolute_path))
    schema: Any = error.schema
    keyword, found = str(error.validator), error.instance
    if keyword in ("required", "dependentRequired"):
        yield from _missing(keyword, schema, found, field, key)
    elif keyword == "additionalProperties":
        yield from _unknown(schema, found, key)
    else:
        yield key, _message(keyword, schema, found, field) + remedy


def remedy_at(root: Field, data: object, key: str) -> str:
    return _locate(root, data, [*key.split(".")])[1]


def _only_branch_of_its_type(error: "ValidationError") -> list["ValidationError"]:
    """Of several alternatives, the errors of the one that the value's type points to."""
    by_branch: dict[object, list[ValidationError]] = {}
    for inner in error.context or ():
        by_branch.setdefault(inner.relative_schema_path[0], []).append(inner)
    fitting = [
        errors
        for errors in by_branch.values()
        if not any(e.validator == "type" and not e.path for e in errors)
    ]
    return fitting[0] if len(fitting) == 1 else []


def _locate(root: Field, data: Any, path: list[str | int]) -> tuple[Field | None, str]:
    """The field at a path, and its remedy; an item of a list falls back on the list's."""
    field, remedy = root.variant(data), ""
    for part in path:
        child = field.child(part)
        if child is None:
            return None, ""
        if isinstance(data, list):
            data = data[int(part)]
        else:
            data = data.get(part) if isinstance(data, dict) else None
        remedy = _remedy(child) or (remedy if child is field.item else "")
        field = child.variant(data)
    return field, remedy


def _remedy(field: Field | None) -> str:
    return " " + _(field.schema["x-remedy"]) if field and "x-remedy" in field.schema else ""


def _missing(
    keyword: str, schema: Any, found: Any, field: Field | None, key: str
) -> Iterator[tuple[str, str]]:
    needs = schema[keyword].items() if keyword == "dependentRequired" else [("", schema[keyword])]
    for given, names in needs:
        for name in names:
            if name in found or (given and given not in found):
                continue
            child = field.children.get(name) if field else None
            message = _("This is required when {other} is given.") if given else _("This is required.")
            wanted = " " + _("Give {wanted}.").format(wanted=_wanted(child)) if child and child.types else ""
            yield child_key(key, name), message.format(other=given) + wanted + _remedy(child)


def _unknown(schema: Any, found: Any, key: str) -> Iterator[tuple[str, str]]:
    known = schema.get("properties", {})
    patterns = schema.get("patternProperties", {})
    for name in found:
        if instead := schema.get("x-refused", {}).get(name):
            yield child_key(key, name), _(instead["x-remedy"])
        elif name not in known and not any(re.search(pattern, name) for pattern in patterns):
            hint = suggestion(str(name)[:80].lower(), known)
            allowed = " " + _("The keys allowed here are: {allowed}.").format(allowed=_listed(list(known)))
            yield child_key(key, name), _("This key is not known.") + (hint or allowed)


def _message(keyword: str, schema: Any, found: Any, field: Field | None) -> str:
    if keyword in _BOUNDS:
        message = _("{found} is out of range. It must be {range}.")
        unit = field.unit if field else ""
        return message.format(found=_shown(found), range=_range(schema, unit)) + _unit_hint(found, field)
    if keyword == "minProperties" and (absent := [k for k in schema.get("properties", ()) if k not in found]):
        return _("Give {wanted}.").format(wanted=_either(absent))
    if keyword in _SIZES:
        return _(_SIZES[keyword]).format(count=len(found), limit=schema[keyword])
    if keyword in ("enum", "const"):
        choices = schema["enum"] if keyword == "enum" else [schema["const"]]
        message = _("{found} is not allowed. Use one of: {allowed}.")
        hint = (
            suggestion(found[:80], map(str, choices)) if isinstance(found, str) and len(choices) > 1 else ""
        )
        return message.format(found=_shown(found), allowed=_listed(choices)) + hint
    if keyword == "type":
        names = [schema["type"]] if isinstance(schema["type"], str) else schema["type"]
        wanted = _wanted(field) if field and field.types else _either([_(_TYPES[name]) for name in names])
        return _("Found {found}, but {wanted} is needed.").format(found=_shown(found), wanted=wanted)
    if keyword == "pattern":
        message = _("{found} is not in the form needed, which is the pattern {pattern}.")
        return message.format(found=_shown(found), pattern=schema["pattern"])
    if keyword == "format":
        return _("{found} is not a date of the form 2026-03-31.").format(found=_shown(found))
    if keyword == "uniqueItems":
        return _("An entry is repeated. Give each only once.")
    return _combination(keyword, schema, found)


def _combination(keyword: str, schema: Any, found: object) -> str:
    if keyword in ("anyOf", "oneOf") and all("required" in part for part in schema[keyword]):
        options = _either([" + ".join(part["required"]) for part in schema[keyword]])
        message = _("Give {wanted}.") if keyword == "anyOf" else _("Give exactly one of {wanted}.")
        return message.format(wanted=options)
    if keyword == "not" and (names := schema["not"].get("required")):
        return _("These cannot be given together here: {keys}. Remove one.").format(keys=_listed(names))
    return _("This is not allowed here: {found}. Compare it with a starter from bentang new.").format(
        found=_shown(found)
    )


def _wanted(field: Field) -> str:
    if field.choices:
        return _either([str(choice) for choice in field.choices[:_MOST_LISTED]])
    if field.is_date:
        return _("a date such as 2026-03-31")
    kinds = _either([_(_TYPES[name]) for name in field.types])
    keys = [key for key, child in field.children.items() if child.required or key == field.discriminator]
    detail = _range(field.schema, field.unit) or ", ".join(keys) or field.unit
    return f"{kinds} ({detail})" if detail else kinds


def _range(schema: Any, unit: str) -> str:
    parts = [
        _(text).format(limit=f"{in_full(schema[keyword])} {unit}".strip())
        for keyword, text in _BOUNDS.items()
        if keyword in schema
    ]
    return (
        _("{lower} and {upper}").format(lower=parts[0], upper=parts[-1]) if len(parts) > 1 else "".join(parts)
    )


def _unit_hint(found: float, field: Field | None) -> str:
    """Each reading that is in range, as drawings use centimetres as well as millimetres."""
    if field is None or found <= 0:
        return ""
    if field.unit == "m" and found < 2 * (field.maximum or field.exclusive_maximum or float("inf")):
        return ""
    return "".join(
        " " + _(hint).format(value=f"{found * scale:.12g}")
        for scale, hint in _OTHER_UNITS.get(field.unit, ())
        if field.allows(found * scale)
    )


def _shown(value: object) -> str:
    if isinstance(value, str):
        return quoted(value)
    if isinstance(value, dict | list) or value is None:
        return _(_TYPES["null" if value is None else "object" if isinstance(value, dict) else "array"])
    return str(value).lower().removesuffix(".0")[:60]


def _listed(values: list[Any]) -> str:
    return ", ".join(map(str, values[:_MOST_LISTED])) + (", …" if len(values) > _MOST_LISTED else "")


def _either(options: list[str]) -> str:
    if len(options) < 2:
        return "".join(options)
    return _("{others} or {last}").format(others=", ".join(options[:-1]), last=options[-1])
