"""What the terminal prints of a result, from templates/KIND.txt.j2. A kind without one gets base.txt.j2."""

import re
from pathlib import Path
from string import Formatter
from typing import cast

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from bentang.errors import Fault
from bentang.messages import N_, _, current_language
from bentang.record.numbers import GIVEN_DIGITS
from bentang.record.reading import Reader, filters
from bentang.record.record import Record
from bentang.record.wording import Wording
from bentang.reporting.compiled import keeping_compiled
from bentang.resources import PACKAGE

_PLAIN_SIGNS = str.maketrans("\u00a0−", " -")  # which can be searched for, and pasted into a spreadsheet
_PRECISION = re.compile(r"(?:\.(\d+))?([fg]?)")
_COMPILED = keeping_compiled(__file__)


def summary_lines(record: Record, catalogue: Path | None = None, template: str = "") -> list[str]:
    terms = Wording(record, catalogue, "id" if current_language() == "id" else "en")
    fill = _Filler(terms).format
    environment = Environment(
        loader=FileSystemLoader(PACKAGE / "cli" / "templates"),
        undefined=StrictUndefined,
        extensions=["jinja2.ext.do"],
        line_statement_prefix="%",
        keep_trailing_newline=True,
        **_COMPILED,
    )
    environment.filters.update(filters(terms))
    text = environment.select_template([f"{template or record.kind}.txt.j2", "base.txt.j2"]).render(
        record.data,
        record=record,
        terms=terms,
        reader=Reader(record, terms),
        fill=fill,
        _=lambda message, /, *values, **named: fill(_(message), *values, **named),
        N_=N_,
        Fault=Fault,
    )
    return text.translate(_PLAIN_SIGNS).removesuffix("\n").split("\n")


class _Filler(Formatter):
    """`{x:.2f}` gives decimals and `{x:.4g}` digits. A name or a bridge's number keeps its points."""

    def __init__(self, terms: Wording) -> None:
        self._terms = terms

    def format_field(self, value: object, format_spec: str) -> str:
        precision = _PRECISION.fullmatch(format_spec)
        if precision is None or not (value is None or (type(value) in (int, float) and format_spec)):
            return self._terms.text(value) if isinstance(value, float) else format(value, format_spec)
        count, is_fixed = int(precision[1] or GIVEN_DIGITS), precision[2] == "f"
        return self._terms.number(cast(float | None, value), count if is_fixed else None, digits=count)
