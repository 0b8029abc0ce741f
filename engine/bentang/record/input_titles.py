"""What an input's schema calls its keys and choices."""

import re
from collections.abc import Iterator
from functools import cached_property

from bentang.errors import BadValue
from bentang.inputs.fields import Field, describe
from bentang.inputs.schemas import choose_schema
from bentang.record.view import Entry

IDENTIFIER = re.compile(r"[a-z][a-z0-9_]*")
GROUP_MARK = " › "


class InputTitles:
    """The input need not fit its schema, since a record may be of any release, or altered."""

    def __init__(self, given: Entry) -> None:
        self._given = given

    def __getstate__(self) -> dict[str, object]:
        """The schema's fields are slow to pickle, and seldom needed by a process that draws."""
        return {name: value for name, value in vars(self).items() if name != "_root"}

    def field(self, path: str) -> Field | None:
        return next(reversed(self._fields_along(path)), (None, None))[0]

    def title(self, path: str) -> str:
        """With the groups that hold it. Empty for a path that the schema does not know."""
        titles: list[str] = []
        for field, title in self._fields_along(path):
            if field.key == "*" and titles:
                titles[-1] = title if title.startswith("“") else f"{titles[-1]} {title}"
            elif title not in titles:
                titles.append(title)
        return GROUP_MARK.join(titles)

    @cached_property
    def choices(self) -> dict[str, str]:
        """The label of each choice, by its code and by KEY.CODE."""
        labels: dict[str, str] = {}
        for field in _all_fields(self._root) if self._root else ():
            for code, label in field.labels.items():
                labels.setdefault(f"{field.key}.{code}", label)
                if IDENTIFIER.fullmatch(code):
                    labels.setdefault(code, label)
        return labels

    @cached_property
    def users_names(self) -> set[str]:
        """What the user called things, which needs no label."""
        return set(_names(self._given))

    @cached_property
    def _root(self) -> Field | None:
        try:
            return describe(choose_schema(self._given.get("schema"), None))
        except BadValue:
            return None

    def _fields_along(self, path: str) -> list[tuple[Field, str]]:
        """Each field down to the path, with its title; an entry of a list is titled by its name or number."""
        data: object = self._given
        field, found = self._root, []
        for key in path.split("."):
            field = field and (field.variant(data).child(key) or field.child(key))
            if field is None:
                return []
            if isinstance(data, list) and key.isdecimal():
                data = data[int(key)] if int(key) < len(data) else None
                name = data.get("name") if isinstance(data, dict) else None
                found.append((field, f"“{name}”" if name else str(int(key) + 1)))
            else:
                data = data.get(key) if isinstance(data, dict) else None
                title = key if field.key == "*" else field.title
                field = _inlined(field)
                found.append((field, title))
        return found


def _inlined(field: Field) -> Field:
    """A field that holds another kind of document is described by that one's schema."""
    return describe(field.schema["x-inline"]) if "x-inline" in field.schema else field


def _all_fields(field: Field) -> Iterator[Field]:
    field = _inlined(field)
    yield field
    for below in filter(None, (*field.children.values(), field.item, field.extra)):
        yield from _all_fields(below)


def _names(data: object) -> Iterator[str]:
    if isinstance(data, dict):
        yield from (value for key, value in data.items() if key in ("name", "id") and isinstance(value, str))
    for child in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _names(child)
