"""Finding the inventory in a workbook: its sheet, header and columns, and then its rows."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from bentang.catalogue.catalogue import Edition
from bentang.errors import Fault, InputError, refuse, suggestion
from bentang.files.cells import Cell
from bentang.files.headers import Header, find_header
from bentang.files.numbers import quoted
from bentang.files.sheets import Merge, Row, Sheet
from bentang.inventory.condition_marks import marks_of
from bentang.inventory.contents import content_of
from bentang.inventory.fields import OVERALL, is_condition
from bentang.inventory.header_guesses import WORDED
from bentang.inventory.headers import Column, Headers
from bentang.inventory.notation import Notation
from bentang.inventory.period_columns import with_periods
from bentang.inventory.periods import latest_first
from bentang.inventory.pkrms import with_pkrms
from bentang.inventory.roads import may_be_roads, road_fault
from bentang.inventory.scale_survey import ScaleSurvey
from bentang.inventory.ticks import with_class_row, with_ticks_and_legends
from bentang.inventory.units import is_unit
from bentang.inventory.values import is_empty
from bentang.messages import _
from bentang.vocabulary import RECOGNISED

_TOTAL = re.compile(rf"(?i)(?:{RECOGNISED['patterns']['total_row']})\s*:?")
_SAMPLE_ROWS = 200
_CONDITION_SHARE = 0.8  # of a column's cells that must be words for a condition


@dataclass(frozen=True)
class Layout:
    sheet: str
    header: Header
    columns: tuple[Column, ...]
    total: int = 0  # rows of data
    roads: Fault | None = None  # why this is a list of roads
    may_be_roads: bool = False
    notes: frozenset[int] = frozenset()  # rows under the header that only explain its scale

    @property
    def has_condition(self) -> bool:
        keys = [column.key for column in self.columns]
        return any(is_condition(key) or key == "inspection" or ".condition" in key for key in keys)


class SheetsByPeriod(Exception):
    """The workbook has a sheet for each period, and each is to be opened by its name."""

    def __init__(self, names: list[str]) -> None:
        self.names = names  # the latest first


def find_layout(
    sheets: Sequence[Sheet],
    wanted: str | None,
    headers: Headers,
    edition: Edition,
    needs_condition: bool = True,
) -> Layout:
    """Faults do not name the file."""
    tried = []
    for sheet in _candidates(sheets, wanted):
        faults: list[Fault] = []
        if layout := _layout(sheet, headers, edition, faults):
            tried.append((sheet, layout, faults))
    if not tried:
        message = _("No header was recognised in the first rows. Name a column, as in --map condition=F.")
        raise InputError(Fault(message))
    tried = [each for each in tried if each[1].roads is None] or tried
    usable = [each for each in tried if each[1].has_condition]
    if len(usable) > 1:
        usable = [each for each in usable if not _is_blank(*each[:2])] or usable[:1]
    if dated := latest_first([each[0].name for each in usable], [each[0].name for each in tried]):
        raise SheetsByPeriod(dated)
    if len(usable) > 1:
        message = _("Several sheets hold an inventory: {sheets}. Choose one with --sheet.")
        raise InputError(Fault(message.format(sheets=", ".join(each[0].name for each in usable))))
    sheet, layout, faults = max(usable or tried, key=lambda each: sum(bool(c.key) for c in each[1].columns))
    refuse([layout.roads] if layout.roads else faults)
    if _is_blank(sheet, layout):
        message = _(
            "This is a blank form: there are no rows under the header in row {row}. "
            "Fill in the bridges first."
        )
        raise InputError(Fault(message.format(row=layout.header.first_row)))
    if needs_condition and not usable:
        raise InputError(no_condition_column(layout.columns))
    survey = ScaleSurvey(layout.columns, edition)
    survey.read_notes(sheet, layout.header, [s for s in sheets if all(s is not u[0] for u in usable)])
    return _surveyed(sheet, layout, edition, survey, headers.scale)


def no_condition_column(columns: Sequence[Column]) -> Fault:
    message = _("No column gives a condition. Name it with --map condition=COLUMN, one of: {columns}.")
    other = _("If another file has the conditions, add it by bridge number with --join FILE.")
    return Fault(f"{message.format(columns=', '.join(c.header for c in columns[:60]))} {other}")


def data_rows(sheet: Sheet, layout: Layout) -> Iterator[Row]:
    """The rows under the header, but not a total, or the header where it is printed again."""
    last, labels = layout.header.last_row, layout.header.labels
    merges = sorted(merge for merge in sheet.merged() if last < merge.top < merge.bottom)
    for row in _filled_down((row for row in sheet.rows() if row.number > last), merges):
        matches = (cell.blank or cell.text in stack for cell, stack in zip(row.cells, labels, strict=False))
        is_header = all(matches) and len(row.cells) <= len(labels)
        if (
            not is_header
            and row.number not in layout.notes
            and not _TOTAL.fullmatch(next((c.text for c in row.cells if c.text), ""))
        ):
            yield row


def _candidates(sheets: Sequence[Sheet], wanted: str | None) -> list[Sheet]:
    if wanted is None:
        return [sheet for sheet in sheets if not sheet.hidden]
    names = [sheet.name for sheet in sheets]
    if found := [sheet for sheet in sheets if sheet.name.strip().casefold() == wanted.strip().casefold()]:
        return found
    if not any(names):
        raise InputError(Fault(_("This file has no sheets. Leave this out."), key="--sheet"))
    message = _("There is no sheet {found}. The sheets are: {sheets}.")
    text = message.format(found=quoted(wanted), sheets=", ".join(names)) + suggestion(wanted, names)
    raise InputError(Fault(text, key="--sheet"))


def _layout(sheet: Sheet, headers: Headers, edition: Edition, faults: list[Fault]) -> Layout | None:
    header = find_header(sheet, headers.recognise)
    if header is None and headers.mapping:
        header = find_header(sheet, lambda text: not text[:1].isdigit())
    if header is None:
        return None
    sample = list(islice((row for row in sheet.rows() if row.number > header.last_row), _SAMPLE_ROWS))
    if sample and (taller := with_class_row(header, sample[0], edition)):
        header, sample = taller, sample[1:]
    if sample and {is_unit(cell.text) for cell in sample[0].cells if not is_empty(cell)} == {True}:
        header = _with_units(header, sample.pop(0))
    width = max([len(header.labels), *(len(row.cells) for row in sample)])
    labels = header.labels + ((),) * (width - len(header.labels))
    contents = [content_of((row.cell(index) for row in sample), edition) for index in range(width)]
    found = tuple(with_pkrms(headers.columns(labels, contents, faults), edition))
    found = with_ticks_and_legends(found, sample, headers, edition)
    found = with_periods(found, labels, sample, headers, contents)
    layout = Layout(
        sheet.name, header, found, roads=road_fault(found, sample), may_be_roads=may_be_roads(found)
    )
    if layout.has_condition:
        return layout
    unread = [column for column in layout.columns if column.how in ("unread", "doubtful")]
    worded = [
        column for column in unread if _holds_conditions((r.cell(column.index) for r in sample), edition)
    ]
    if len(worded) != 1:
        return layout
    columns = tuple(replace(c, key=OVERALL, how="values") if c is worded[0] else c for c in layout.columns)
    return replace(layout, columns=columns)


def _with_units(header: Header, units: Row) -> Header:
    texts = [cell.text * is_unit(cell.text) for cell in map(units.cell, range(len(header.labels)))]
    labels = (stack + (text,) * bool(text) for stack, text in zip(header.labels, texts, strict=True))
    return Header(header.first_row, units.number, tuple(labels))


def _holds_conditions(cells: Iterable[Cell], edition: Edition) -> bool:
    """Single letters alone may as well mark twins or a road's class."""
    texts = Counter(cell.text for cell in cells if not is_empty(cell))
    known = list(filter(marks_of(edition).is_class, texts))
    is_worded = any(len(text) > 1 for text in known)
    return is_worded and sum(texts[text] for text in known) >= _CONDITION_SHARE * texts.total()


def _surveyed(sheet: Sheet, layout: Layout, edition: Edition, survey: ScaleSurvey, scale: str) -> Layout:
    """With the rows counted, each column's notation, and conditions that start below the sample."""
    notation, total = Notation(layout.columns, edition), 0
    unread: dict[int, list[Cell]] = {column.index: [] for column in layout.columns if column.how == "unread"}
    for row in data_rows(sheet, layout):
        if survey.takes_as_note(row):
            continue
        survey.observe(row)
        notation.observe(row)
        total += 1
        for index, cells in unread.items():
            if len(cells) < _SAMPLE_ROWS and not is_empty(cell := row.cell(index)):
                cells.append(cell)
    late = {index for index, cells in unread.items() if content_of(cells, edition) in WORDED}
    columns = (replace(c, how="doubtful") if c.index in late else notation.settled(c) for c in layout.columns)
    return replace(
        layout, total=total, columns=survey.settled(columns, scale), notes=frozenset(survey.note_rows)
    )


def _is_blank(sheet: Sheet, layout: Layout) -> bool:
    """A form may come with its rows numbered."""
    read = [column.index for column in layout.columns if column.key]
    for row in data_rows(sheet, layout):
        filled = [index for index, cell in enumerate(row.cells) if not is_empty(cell)]
        if any(index in read for index in filled) or len(filled) > 1:
            return False
    return True


def _filled_down(rows: Iterable[Row], merges: list[Merge]) -> Iterator[Row]:
    """A cell merged down over several rows, such as a road's name, belongs to each of them."""
    above: dict[int, tuple[Cell, int]] = {}  # by column index, with the last row that it covers
    merges.reverse()
    for row in rows:
        while merges and merges[-1].top <= row.number:
            if (merge := merges.pop()).top == row.number:
                above[merge.left - 1] = (row.cell(merge.left - 1), merge.bottom)
        above = {index: held for index, held in above.items() if held[1] >= row.number}
        if not above:
            yield row
            continue
        width = max(len(row.cells), max(above) + 1)
        yield Row(row.number, [above[i][0] if i in above else row.cell(i) for i in range(width)])
