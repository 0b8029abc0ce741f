"""A typed description of a schema's fields, for loaders, forms and reports."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path

from bentang.files.located import child_key
from bentang.inputs.schemas import Schema, as_schema, branches, resolved, schema_file, schema_path
from bentang.inputs.units import unit_of

Choice = str | int | float | bool

ANY_ITEM = "*"
_WITH_SYMBOL = re.compile(r"([A-Za-z\s'’′`_=:]*)([0-9][0-9.,]*)\s*([A-Za-z]*)")
_TYPE_NAMES = {str: "string", bool: "boolean", int: "integer", float: "number", type(None): "null"}


@dataclass(frozen=True, eq=False, repr=False)
class Field:
    path: str  # such as "permits.*.gaps_m"; empty for the whole document
    title: str
    description: str
    types: tuple[str, ...]  # JSON Schema's names; empty if anything goes
    is_date: bool
    unit: str  # a child such as dead_load_kn_per_m.interior.dc takes its parent's
    required: bool  # within its parent
    choices: tuple[Choice, ...]
    labels: Mapping[str, str]  # by the choice as text
    minimum: float | None
    maximum: float | None
    exclusive_minimum: float | None
    exclusive_maximum: float | None
    children: Mapping[str, "Field"]  # of an object; of a union, those of all its variants
    item: "Field | None"  # of a list
    extra: "Field | None"  # the values of an object whose keys the user chooses
    discriminator: str  # the child that chooses among a union's variants
    variants: Mapping[Choice, "Field"]
    alternatives: tuple["Field", ...]  # of an anyOf, or a oneOf with no discriminator
    schema: Schema

    def __repr__(self) -> str:
        return f"Field({self.path!r})"

    @property
    def key(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def type(self) -> str:
        """The first of its types, or "date"."""
        return "date" if self.is_date else next(iter(self.types), "")

    def label(self, value: object) -> str:
        """The Indonesian name of a choice."""
        return self.labels.get(str(value), str(value))

    def variant(self, value: object) -> "Field":
        """The variant that this value of a union is; otherwise the field itself."""
        tag = value.get(self.discriminator) if self.variants and isinstance(value, Mapping) else None
        return self.variants.get(tag, self) if isinstance(tag, Choice) else self

    def child(self, key: str | int) -> "Field | None":
        if self.item and (key == ANY_ITEM or str(key).isdecimal()):
            return self.item
        return self.children.get(str(key), self.extra)

    def find(self, path: str) -> "Field | None":
        """The field at a dotted path below this one, such as "permits.0.gaps_m"."""
        key, _dot, rest = path.partition(".")
        child = self.child(key)
        return child.find(rest) if child and rest else child

    def allows(self, number: float) -> bool:
        """Whether the number is in range."""
        return not (
            (self.minimum is not None and number < self.minimum)
            or (self.maximum is not None and number > self.maximum)
            or (self.exclusive_minimum is not None and number <= self.exclusive_minimum)
            or (self.exclusive_maximum is not None and number >= self.exclusive_maximum)
        )

    def is_name_of_number(self, text: str) -> bool:
        """Whether the text names this field's number, as the grade K-250 names a strength."""
        return "number" in self.types and bool(re.search(self.schema.get("pattern", "(?!)"), text))

    def without_symbol(self, text: str) -> str:
        """The digits of a number that is written with this field's own symbol or unit, as in fc' = 25 MPa."""
        if "x-symbols" not in self.schema or not (parts := _WITH_SYMBOL.fullmatch(text[:60])):
            return text
        symbol, digits, unit = (re.sub(r"[\s'’′`_=:]", "", part).casefold() for part in parts.groups())
        return (
            digits
            if symbol in ("", *self.schema["x-symbols"]) and unit in ("", self.unit.casefold())
            else text
        )

    @cached_property
    def loose_keys(self) -> dict[str, str]:
        return {loose(key): key for key in self.children}

    @cached_property
    def loose_choices(self) -> dict[str, Choice]:
        """Each choice by its loose spelling, and by its label where no other choice shares that."""
        labels = [loose(self.label(choice)) for choice in self.choices]
        by_label = {loose(self.label(c)): c for c in self.choices if labels.count(loose(self.label(c))) == 1}
        return by_label | {loose(choice): choice for choice in self.choices if isinstance(choice, str)}


def loose(text: str) -> str:
    """A spelling that ignores letter case, and spaces or hyphens written for underscores."""
    return "_".join(text.casefold().replace("-", "_").split())


@cache
def describe(schema_id: str) -> Field:
    """The root field of a schema such as "bentang/bridge/1"."""
    return describe_file(schema_path(schema_file(schema_id)))


def with_keys(field: Field, further: Mapping[str, Mapping[str, Schema]]) -> Field:
    """With more named keys, by the end of the path of a group whose keys the user chooses."""
    if not any(further.values()):
        return field
    children = {key: with_keys(child, further) for key, child in field.children.items()}
    for key, schema in (
        each for path in further if field.path.endswith(path) for each in further[path].items()
    ):
        children.setdefault(key, _field(schema, child_key(field.path, key), False, field.unit, key))
    return replace(field, children=children, item=field.item and with_keys(field.item, further))


@cache
def describe_file(path: Path) -> Field:
    return describe_schema(resolved(path))


def describe_schema(schema: Schema) -> Field:
    return _field(schema, "", required=True, parent_unit="", parent_title="")


def _field(schema: Schema, path: str, required: bool, parent_unit: str, parent_title: str) -> Field:
    unit = schema.get("x-unit", unit_of(path) or ("" if schema.get("type") == "string" else parent_unit))
    title = schema.get("title", parent_title)

    def below(key: str, part: Schema | bool, name: str) -> Field:
        needed = key in schema.get("required", ())
        return _field(as_schema(part), child_key(path, key), needed, unit, name)

    def beside(part: Schema) -> Field:
        shared = {k: v for k, v in schema.items() if k not in ("oneOf", "anyOf", "discriminator")}
        return _field(_merged(shared, part), path, required, parent_unit, title)

    properties = schema.get("properties", {})
    variants: dict[Choice, Field] = {}
    alternatives: tuple[Field, ...] = ()
    if "discriminator" in schema:
        variants = {tag: beside(branch) for tag, branch in branches(schema).items()}
        properties = _union_properties(schema, variants)
    elif "type" not in schema and "properties" not in schema:
        alternatives = tuple(beside(part) for part in schema.get("oneOf") or schema.get("anyOf", ()))
    extra, item = schema.get("additionalProperties"), schema.get("items")
    choices = [schema["const"]] if "const" in schema else schema.get("enum", [])
    return Field(
        path=path,
        title=title,
        description=schema.get("description", ""),
        types=_types(schema, choices),
        is_date=schema.get("format") == "date",
        unit=unit,
        required=required,
        choices=tuple(choice for choice in choices if isinstance(choice, Choice)),
        labels=schema.get("x-labels", {}),
        minimum=schema.get("minimum"),
        maximum=schema.get("maximum"),
        exclusive_minimum=schema.get("exclusiveMinimum"),
        exclusive_maximum=schema.get("exclusiveMaximum"),
        children={key: below(key, part, key) for key, part in properties.items()},
        item=below(ANY_ITEM, item, title) if isinstance(item, dict) else None,
        extra=below(ANY_ITEM, extra, title) if isinstance(extra, dict) else None,
        discriminator=schema.get("discriminator", {}).get("propertyName", ""),
        variants=variants,
        alternatives=alternatives,
        schema=schema,
    )


def _merged(base: Schema, over: Schema) -> Schema:
    """A schema narrowed by another: properties and required keys add up, and the rest is overridden."""
    result = base | over
    if "properties" in base and "properties" in over:
        inherited = base["properties"]
        result["properties"] = inherited | {
            key: _merged(as_schema(inherited.get(key, {})), as_schema(schema))
            for key, schema in over["properties"].items()
        }
    if "required" in base and "required" in over:
        result["required"] = list(dict.fromkeys(base["required"] + over["required"]))
    return result


def _union_properties(schema: Schema, variants: Mapping[Choice, Field]) -> Schema:
    """Every variant's properties, led by the discriminator as a choice among them."""
    name = schema["discriminator"]["propertyName"]
    properties: Schema = {}
    for variant in variants.values():
        for key, child in variant.children.items():
            properties[key] = _widened(properties.get(key, child.schema), child.schema)
    titles = {str(tag): branch["title"] for tag, branch in branches(schema).items() if "title" in branch}
    for variant in variants.values():
        titles |= variant.children[name].labels
    tag = {key: value for key, value in properties.pop(name).items() if key != "const"}
    return {name: tag | {"enum": list(variants), "x-labels": titles}} | properties


def _widened(first: Schema, other: Schema) -> Schema:
    """Variants may give one group different keys, and a form needs a place for each."""
    if isinstance(first.get("items"), dict) and isinstance(other.get("items"), dict):
        return first | {"items": _widened(first["items"], other["items"])}
    added = {
        k: part for k, part in other.get("properties", {}).items() if k not in first.get("properties", {})
    }
    if not added:
        return first
    required = [key for key in first.get("required", ()) if key in other.get("required", ())]
    return first | {"properties": first.get("properties", {}) | added, "required": required}


def _types(schema: Schema, choices: list[object]) -> tuple[str, ...]:
    if declared := schema.get("type"):
        return (declared,) if isinstance(declared, str) else tuple(declared)
    if "properties" in schema or "discriminator" in schema:
        return ("object",)
    return tuple(dict.fromkeys(_TYPE_NAMES[type(c)] for c in choices if type(c) in _TYPE_NAMES))
