"""A table's columns, and how the text of a cell becomes a value and back."""

import re
from dataclasses import dataclass

from bentang.decisions.conditions import NUMERIC_TYPES, RuleCondition, number_text, parse_condition
from bentang.errors import BadValue, suggestion
from bentang.files.numbers import DecimalMark, parse_boolean, parse_number
from bentang.messages import _, figures

Scalar = float | str | bool
Cell = Scalar | tuple[Scalar, ...] | RuleCondition | None

_ITEM_TYPES = {"numbers": "number", "codes": "code"}


@dataclass(frozen=True)
class Column:
    name: str
    title: str
    type: str  # text, code, integer, number, boolean, or the lists numbers and codes
    role: str = "value"  # key, axis, condition or value
    unit: str = ""
    optional: bool = False  # a value may be blank; a condition's fact may be unknown
    allowed: tuple[str, ...] = ()
    minimum: float | None = None
    maximum: float | None = None
    references: str = ""  # "table.column", where each value must be found
    # Beyond these a value is unusual, and an editor has to accept it. Built-in tables use tables/limits/.
    usual_minimum: float | None = None
    usual_maximum: float | None = None
    order: str = ""  # rising or falling: along the first numeric axis, key or condition, else down the rows


def parse_cell(column: Column, text: str, decimal: DecimalMark | None = None) -> Cell:
    """A cell's value, held to the column's type, range and allowed values."""
    text = text.strip()
    if column.role == "condition":
        return _condition(column, text, decimal)
    if not text:
        if column.optional:
            return None
        raise BadValue(_("this cell is empty; fill it in"))
    if item_type := _ITEM_TYPES.get(column.type):
        items = re.split(r";|,\s" if item_type == "number" else "[;,]", text)
        return tuple(_scalar(column, item_type, item.strip(), decimal) for item in items if item.strip())
    return _scalar(column, column.type, text, decimal)


def cell_text(cell: Cell) -> str:
    """The stored spelling of a cell, with decimal points."""
    if cell is None:
        return ""
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return number_text(cell)
    if isinstance(cell, tuple):
        return "; ".join(map(cell_text, cell))
    return str(cell)


def _condition(column: Column, text: str, decimal: DecimalMark | None) -> RuleCondition:
    condition = parse_condition(text, column.type, decimal)
    if not condition.values:  # as in most cells
        return condition
    values = [_allowed(column, value) if isinstance(value, str) else value for value in condition.values]
    return RuleCondition(condition.intervals, tuple(values), condition.null, condition.negated)


def _scalar(column: Column, value_type: str, text: str, decimal: DecimalMark | None) -> Scalar:
    if value_type == "boolean":
        return parse_boolean(text)
    if value_type not in NUMERIC_TYPES:
        return _allowed(column, " ".join(text.split()))
    number = parse_number(text, decimal)
    if value_type == "integer" and not number.is_integer():
        raise BadValue(_("{text!r} is not a whole number").format(text=text))
    if column.minimum is not None and number < column.minimum:
        message = _("{text} is below the least allowed, {limit}")
        raise BadValue(message.format(text=figures(text), limit=figures(column.minimum)))
    if column.maximum is not None and number > column.maximum:
        message = _("{text} is above the most allowed, {limit}")
        raise BadValue(message.format(text=figures(text), limit=figures(column.maximum)))
    return int(number) if value_type == "integer" else number


def _allowed(column: Column, text: str) -> str:
    """The column's own spelling of a value, whatever its letter case."""
    if not column.allowed or text in column.allowed:
        return text
    for value in column.allowed:
        if value.lower() == text.lower():
            return value
    message = _("{text!r} is not one of {allowed}.").format(text=text, allowed=", ".join(column.allowed))
    raise BadValue(message + suggestion(text, column.allowed))
