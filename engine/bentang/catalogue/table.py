"""One version of a table or rule set. It never changes once written."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import asdict, astuple, dataclass, fields
from datetime import date
from functools import cached_property
from typing import Any

from bentang.catalogue.columns import Cell, Column, cell_text
from bentang.decisions.conditions import RuleCondition
from bentang.decisions.rules import Rule, RuleSet
from bentang.messages import _

GRADES = ("primary", "secondary", "unverified", "policy")
HIT_POLICIES = ("unique", "first", "collect")
RULE_COLUMNS = ("id", "clause", "reason")
RELEASE_AUTHOR = "Bentang"  # any other author is the owner's

_COLUMN_DEFAULTS = {field.name: field.default for field in fields(Column)}

Row = Mapping[str, Cell]


@dataclass(frozen=True)
class UnusualValue:
    """A cell outside its plausible range or order."""

    row: str  # its label: a rule's id, or the keys
    column: str
    value: str  # as stored
    usual: str  # what was expected, such as "[0.5..1]" or "<= 0.7 (nk = 3)"

    def __str__(self) -> str:
        return _("{row}, {column}: {value}, usually {usual}").format(**vars(self))


@dataclass(frozen=True, eq=False)
class Table:
    id: str
    folder: str  # within the catalogue, such as "tables/se-03-2016"
    title: str
    clause: str
    grade: str
    lookup: str  # exact, band, linear or bilinear; for a rule set, its hit policy
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    version: int
    effective: date
    author: str
    reason: str
    outside: str = "error"  # or "hold": beyond an axis, keep the value at its end
    note: str = ""
    rests_on: str = ""  # the seal of the release's version that this one brings into an owner's catalogue
    accepted: tuple[UnusualValue, ...] = ()  # by this version's author, or an earlier one's and still there

    @property
    def is_rule_set(self) -> bool:
        return self.lookup in HIT_POLICIES

    def named(self, *roles: str) -> list[str]:
        """The names of the columns with these roles."""
        return [column.name for column in self.columns if column.role in roles]

    @cached_property
    def column(self) -> Mapping[str, Column]:
        return {column.name: column for column in self.columns}

    @cached_property
    def keys(self) -> tuple[str, ...]:
        return tuple(self.named("key"))

    @cached_property
    def rows_by_key(self) -> Mapping[tuple[object, ...], list[int]]:
        """The indexes of the rows that share each combination of key cells."""
        index: dict[tuple[object, ...], list[int]] = {}
        for number, row in enumerate(self.rows):
            index.setdefault(tuple(row[name] for name in self.keys), []).append(number)
        return index

    @cached_property
    def answers(self) -> dict[object, Any]:
        """What traces have looked up in it, and share."""
        return {}

    @cached_property
    def definition(self) -> dict[str, object]:
        """What the table is, apart from its rows and history. Defaults are left out, so that a later
        release can add a property without changing any hash."""
        described: dict[str, object] = {"title": self.title, "clause": self.clause, "grade": self.grade}
        described["lookup"] = self.lookup
        if self.outside != "error":
            described["outside"] = self.outside
        if self.note:
            described["note"] = self.note
        return described | {"columns": [_without_defaults(column) for column in self.columns]}

    @property
    def acceptance(self) -> dict[str, object]:
        """The key that metadata, records and JSON gain if unusual values were accepted."""
        return {"accepted_unusual": list(map(asdict, self.accepted))} if self.accepted else {}

    @cached_property
    def texts(self) -> list[list[str]]:
        """The rows in their stored spelling."""
        return [[cell_text(row[column.name]) for column in self.columns] for row in self.rows]

    @cached_property
    def hash(self) -> str:
        """Of the parsed content: equal tables have equal hashes, in any catalogue and at any version."""
        return digest([self.id, self.definition, self.texts])

    @cached_property
    def seal(self) -> str:
        """Of the content with its history, so that a changed date, author or reason shows too."""
        history = [self.version, self.effective.isoformat(), self.author, self.reason]
        return digest([self.hash, *history, *filter(None, [self.rests_on]), *map(astuple, self.accepted)])

    @cached_property
    def rule_set(self) -> RuleSet:
        facts = [column for column in self.columns if column.role == "condition"]
        outcomes = [name for name in self.named("value") if name not in RULE_COLUMNS]
        rules = tuple(
            Rule(
                id=str(row["id"]),
                clause=str(row["clause"]),
                reason=str(row["reason"]),
                when={
                    n: cell for n, cell in row.items() if isinstance(cell, RuleCondition) and not cell.is_any
                },
                then={name: row[name] for name in outcomes},
            )
            for row in self.rows
        )
        optional = frozenset(column.name for column in facts if column.optional)
        return RuleSet(self.id, self.hash, self.lookup, {c.name: c.type for c in facts}, optional, rules)


def digest(content: object) -> str:
    return hashlib.sha256(canonical_json(content)).hexdigest()


def canonical_json(content: object) -> bytes:
    """The same bytes whatever the order of the keys, and whether 18 is spelt 18.0."""
    as_floats = json.loads(json.dumps(content, allow_nan=False), parse_int=float)
    return json.dumps(as_floats, sort_keys=True, separators=(",", ":")).encode()


def _without_defaults(column: Column) -> dict[str, object]:
    return {
        name: list(value) if isinstance(value, tuple) else value
        for name, default in _COLUMN_DEFAULTS.items()
        if (value := getattr(column, name)) != default
    }
