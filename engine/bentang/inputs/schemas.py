"""Finding a JSON Schema by its id, and reading it with its references filled in."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from bentang.errors import BadValue, suggestion
from bentang.files.numbers import quoted
from bentang.messages import _
from bentang.resources import SCHEMAS

Schema = dict[str, Any]

_ID = re.compile(r"bentang/([a-z][a-z0-9_-]{0,40})/([0-9]{1,6})")
_FILE = re.compile(r"(.+)\.([0-9]+)\.schema\.json")
_NOT_INPUTS = ("corrections", "record", "table", "worked-example")


def schema_path(file_name: str) -> Path:
    return SCHEMAS / file_name


def schema_file(schema_id: str) -> str:
    """bridge.1.schema.json for bentang/bridge/1."""
    return "{1}.{2}.schema.json".format(*schema_id.split("/"))


def choose_schema(written: object, expected: str | None) -> str:
    """The id to check a document against, given its own `schema` value."""
    if expected and written in (None, "", expected):
        return expected
    matches = filter(None, (_FILE.fullmatch(path.name) for path in sorted(SCHEMAS.glob("*.schema.json"))))
    inputs = [f"bentang/{match[1]}/{match[2]}" for match in matches if match[1] not in _NOT_INPUTS]
    allowed = [expected] if expected else inputs
    if written is None:
        message = _("The file does not say what kind it is. Add the key schema, one of: {allowed}.")
        raise BadValue(message.format(allowed=", ".join(allowed)))
    text = str(written).strip().lower()
    if text in allowed:
        return text
    match = _ID.fullmatch(text)
    versions = [int(name.split("/")[2]) for name in allowed if match and name.split("/")[1] == match[1]]
    if match and versions and int(match[2]) > max(versions):
        message = _("This file is {found}, a newer format than this release can read. Upgrade Bentang.")
        raise BadValue(message.format(found=text))
    if expected:
        message = _("This file is {found}, but {expected} is needed here. Check the file and the command.")
        raise BadValue(message.format(found=quoted(text), expected=expected))
    message = _("{found} is not allowed. Use one of: {allowed}.")
    raise BadValue(message.format(found=quoted(text), allowed=", ".join(allowed)) + suggestion(text, allowed))


@cache
def resolved(path: Path, pointer: str = "") -> Schema:
    """The schema with each $ref replaced by its target. One that leads back to itself is left as a $ref."""
    schema: Schema = _inline(_at(path, pointer), path, (f"{path}#{pointer}",))
    return schema


def follow(reference: str) -> Schema:
    """The target of a $ref that `resolved` left in place."""
    path, _hash, pointer = reference.rpartition("#")
    return resolved(Path(path), pointer)


def as_schema(schema: Schema | bool) -> Schema:
    """JSON Schema lets true and false stand for anything and nothing."""
    if isinstance(schema, bool):
        return {} if schema else {"not": {}}
    return schema


def branches(schema: Schema) -> dict[Any, Schema]:
    """The branches of a discriminated union, by the value that chooses each."""
    name = schema["discriminator"]["propertyName"]
    tags = [(branch["properties"][name], branch) for branch in schema["oneOf"]]
    return {value: branch for tag, branch in tags for value in tag.get("enum") or [tag["const"]]}


@cache
def _read(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))


@cache
def _beside(path: Path, file_name: str) -> Path:
    return (path.parent / file_name).resolve()


def _at(path: Path, pointer: str) -> Any:
    node = _read(path)
    for part in unquote(pointer).split("/")[1:]:
        node = node[int(part) if isinstance(node, list) else part.replace("~1", "/").replace("~0", "~")]
    return node


def _inline(node: Any, path: Path, trail: tuple[str, ...]) -> Any:
    if isinstance(node, list):
        return [_inline(item, path, trail) for item in node]
    if not isinstance(node, dict):
        return node
    own = {
        key: _inline(value, path, trail)
        for key, value in node.items()
        if key not in ("$ref", "$defs", "$schema", "$id")
    }
    if "$ref" not in node:
        return own
    file_name, _hash, pointer = node["$ref"].partition("#")
    target = _beside(path, file_name) if file_name else path
    reference = f"{target}#{pointer}"
    if reference in trail:
        return own | {"$ref": reference}
    # A keyword beside a $ref may not repeat or affect a constraint of its target, which a test checks.
    return as_schema(_inline(_at(target, pointer), target, (*trail, reference))) | own
