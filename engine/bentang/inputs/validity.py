"""Whether data fits a schema.

jsonschema is the judge and finds the faults. Most data is valid, so the plain keywords are also compiled
into closures that say so many times faster.
"""

import math
import operator
import re
from collections.abc import Callable, Iterator
from datetime import date
from functools import cache
from typing import TYPE_CHECKING, Any

from bentang.inputs.schemas import Schema, as_schema, branches, follow

if TYPE_CHECKING:
    from jsonschema import ValidationError

Check = Callable[[Any], bool]

_KINDS: dict[str, tuple[type, ...]] = {
    "object": (dict,),
    "array": (list,),
    "string": (str,),
    "number": (int, float),
    "integer": (int,),
    "boolean": (bool,),
    "null": (type(None),),
}
_NOTES = {"title", "description", "default", "examples", "$comment", "deprecated", "discriminator"}
_BOUNDS = {
    "minimum": operator.ge,
    "maximum": operator.le,
    "exclusiveMinimum": operator.gt,
    "exclusiveMaximum": operator.lt,
}
_SIZES = {
    "minLength": (str, operator.ge),
    "maxLength": (str, operator.le),
    "minItems": (list, operator.ge),
    "maxItems": (list, operator.le),
    "minProperties": (dict, operator.ge),
    "maxProperties": (dict, operator.le),
}
_OBJECT_KEYWORDS = {"properties", "additionalProperties", "required", "dependentRequired"}
# These change what their neighbours mean, so a schema that has one goes to jsonschema whole.
_ENTANGLED = {"patternProperties", "prefixItems", "unevaluatedProperties", "unevaluatedItems"}


def schema_errors(schema: Schema, data: object) -> Iterator["ValidationError"]:
    errors: Iterator[ValidationError] = _validator_class()(schema).iter_errors(data)
    return errors


def compile_check(schema: Schema) -> Check:
    """A test that is true only for valid data. Where it is false, ask `schema_errors`."""
    if _ENTANGLED & schema.keys():
        return _delegated(schema)
    checks = [_object_check(schema)] if _OBJECT_KEYWORDS & schema.keys() else []
    others: Schema = {}
    for keyword, wanted in schema.items():
        if keyword in _NOTES or keyword in _OBJECT_KEYWORDS or keyword == "type" or keyword.startswith("x-"):
            continue
        if check := _value_check(keyword, wanted) or _nested_check(keyword, schema):
            checks.append(check)
        else:
            others[keyword] = wanted
    if others:
        checks.append(_delegated(others))
    names = schema.get("type", list(_KINDS))
    kinds = {kind for name in ([names] if isinstance(names, str) else names) for kind in _KINDS[name]}

    def is_valid(value: Any) -> bool:
        if (kind := type(value)) not in kinds or (kind is float and not math.isfinite(value)):
            return False
        for check in checks:  # noqa: SIM110 - twice as fast as all() here
            if not check(value):
                return False
        return True

    return is_valid


def is_iso_date(text: str) -> bool:
    try:
        return date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


def _value_check(keyword: str, wanted: Any) -> Check | None:
    if compare := _BOUNDS.get(keyword):
        return lambda value: type(value) not in (int, float) or compare(value, wanted)
    if keyword in _SIZES:
        kind, fits = _SIZES[keyword]
        return lambda value: type(value) is not kind or fits(len(value), wanted)
    if keyword in ("enum", "const"):
        options = wanted if keyword == "enum" else [wanted]
        allowed = {(type(option), option) for option in options if not isinstance(option, list | dict)}
        return lambda value: type(value) not in (list, dict) and (type(value), value) in allowed
    if keyword == "pattern":
        search = re.compile(wanted).search
        return lambda value: type(value) is not str or search(value) is not None
    if keyword == "format":
        return lambda value: wanted != "date" or type(value) is not str or is_iso_date(value)
    return None


def _nested_check(keyword: str, schema: Schema) -> Check | None:
    if keyword == "items":
        item = compile_check(as_schema(schema["items"]))
        return lambda value: type(value) is not list or all(map(item, value))
    if keyword == "oneOf" and "discriminator" in schema:
        name = schema["discriminator"]["propertyName"]
        by_tag = {tag: compile_check(branch) for tag, branch in branches(schema).items()}
        return lambda value: (tag := _tag(value, name)) in by_tag and by_tag[tag](value)
    if keyword == "anyOf":
        options = [compile_check(as_schema(part)) for part in schema["anyOf"]]
        return lambda value: any(option(value) for option in options)
    if keyword == "allOf":
        parts = [compile_check(as_schema(part)) for part in schema["allOf"]]
        return lambda value: all(part(value) for part in parts)
    if keyword == "$ref":
        return lambda value: _recursive_check(schema["$ref"])(value)
    return None


def _object_check(schema: Schema) -> Check:
    parts = schema.get("properties", {})
    known = cache(lambda key: compile_check(as_schema(parts[key])))  # a file uses few of the keys
    extra = schema.get("additionalProperties", True)
    other: Check = (lambda value: extra) if isinstance(extra, bool) else compile_check(extra)
    required = set(schema.get("required", ()))
    dependent = [(key, set(needs)) for key, needs in schema.get("dependentRequired", {}).items()]

    def is_valid(value: Any) -> bool:
        if type(value) is not dict:
            return True
        for key, item in value.items():
            if not (known(key) if key in parts else other)(item):
                return False
        keys = value.keys()
        return keys >= required and all(key not in keys or keys >= needs for key, needs in dependent)

    return is_valid


@cache
def _recursive_check(reference: str) -> Check:
    return compile_check(follow(reference))


def _delegated(schema: Schema) -> Check:
    validator = cache(lambda: _validator_class()(schema))
    return lambda value: bool(validator().is_valid(value))


def _tag(value: object, name: str) -> object:
    tag = value.get(name) if isinstance(value, dict) else None
    return None if isinstance(tag, list | dict) else tag


@cache
def _validator_class() -> Any:
    """Draft 2020-12, with finite numbers, checked dates, and only the chosen branch of a union."""
    from jsonschema import Draft202012Validator, ValidationError, validators

    def one_of(validator: Any, options: Any, value: Any, schema: Schema) -> Iterator[ValidationError]:
        if "discriminator" not in schema:
            yield from Draft202012Validator.VALIDATORS["oneOf"](validator, options, value, schema)
            return
        name, by_tag = schema["discriminator"]["propertyName"], branches(schema)
        choice = {"type": "object", "required": [name], "properties": {name: {"enum": list(by_tag)}}}
        yield from validator.descend(value, by_tag.get(_tag(value, name), choice))

    def reference(validator: Any, target: str, value: Any, schema: Schema) -> Iterator[ValidationError]:
        yield from validator.descend(value, follow(target))

    def date_format(validator: Any, name: str, value: Any, schema: Schema) -> Iterator[ValidationError]:
        if name == "date" and isinstance(value, str) and not is_iso_date(value):
            yield ValidationError(name)

    def is_number(checker: Any, value: Any) -> bool:
        return type(value) is int or (isinstance(value, float) and math.isfinite(value))

    extend: Callable[..., Any] = validators.extend
    return extend(
        Draft202012Validator,
        {"oneOf": one_of, "$ref": reference, "format": date_format},
        type_checker=Draft202012Validator.TYPE_CHECKER.redefine("number", is_number),
    )
