"""Reading a filled workbook form into a tree whose leaves are its cells."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from bentang.errors import Fault, InputError, refuse
from bentang.files.cells import Cell
from bentang.files.located import MAX_DEPTH, MAX_VALUES, Tree, child_key, repeated_key, too_deep, too_many
from bentang.files.sheets import Row, Sheet, open_sheets
from bentang.inputs import form_layout as layout
from bentang.inputs.fields import ANY_ITEM
from bentang.messages import _

_MARK = re.compile(rf"{layout.MARK}/([0-9]{{1,6}}) (\S+)")
_MARK_ROWS = 30
_XLS_COLUMNS = 256  # saving as .xls drops any further ones, and with them the mark of the row of keys
_INSIDE = f".{ANY_ITEM}."

Group = dict[str, Any]


def read_form(path: Path, name: str) -> Tree:
    reader = _Reader(name)
    with open_sheets(path, name=name) as sheets:
        parts = reader.marked(sheets)
        if layout.MAIN_PATH not in parts:
            message = _("This workbook is not a Bentang form. Write one with bentang new, and fill it in.")
            raise InputError(Fault(message, name))
        reader.main(*parts.pop(layout.MAIN_PATH))
        for list_path in sorted(parts, key=len):  # parents first
            reader.items(list_path, *parts[list_path])
    refuse(reader.faults)
    return reader.tree


class _Reader:
    def __init__(self, name: str) -> None:
        self.tree = Tree({}, name)
        self.faults: list[Fault] = []
        self.offered: set[str] = set()  # the drop-down entries that carry a label after their value
        # The items that rows of other sheets may name, with their keys, by list path and number.
        self.numbered: dict[tuple[str, str], tuple[Group, str, Cell]] = {}

    def marked(self, sheets: list[Sheet]) -> dict[str, tuple[Cell, Iterator[Row]]]:
        """By path, each of the form's sheets: its mark, and the rows under that."""
        parts: dict[str, tuple[Cell, Iterator[Row]]] = {}
        for sheet in sheets:
            top = list(islice(sheet.rows(), _MARK_ROWS))
            mark = next((cell for row in top for cell in row.cells if _MARK.fullmatch(cell.text)), None)
            if mark is None:
                self.refuse_unmarked(top)
                texts = (cell.text for row in sheet.rows() for cell in row.cells) if sheet.hidden else ()
                self.offered.update(text for text in texts if layout.LABEL_SEPARATOR in text)
                continue
            version, path = mark.text.removeprefix(layout.MARK + "/").split(" ")
            if int(version) > layout.VERSION:
                message = _(
                    "This file is {found}, a newer format than this release can read. Upgrade Bentang."
                )
                raise InputError(Fault(message.format(found=f"{layout.MARK}/{version}"), self.tree.name))
            if path in parts:
                message = _("This sheet is a copy of the sheet {sheet}. Keep only one.")
                self.note(mark, message.format(sheet=parts[path][0].sheet))
            parts[path] = (mark, _rows_after(sheet, mark.row))
        return parts

    def refuse_unmarked(self, top: list[Row]) -> None:
        """Other sheets are the user's own, but a sheet of the form must not be skipped for a lost mark."""
        for row in top:
            if any(cell.value == layout.KEY_ROW for cell in row.cells):
                message = _("The grey mark or keys of this sheet are missing. Copy them from a new form.")
                self.note(row.cells[-1], message)

    def main(self, mark: Cell, rows: Iterator[Row]) -> None:
        wanted = (layout.KEY_HEADER, layout.VALUE_HEADER)
        header = self.key_row(mark, rows, wanted)
        key_index, value_index = (header.index(text) for text in wanted)
        for row in rows:
            key, cell = row.cell(key_index).text, row.cell(value_index)
            if key:
                self.place(self.tree.data, "", key, cell)
            elif not cell.blank:
                self.note(cell, _("This value has no key, so it cannot be read. Move it or delete it."))

    def items(self, path: str, mark: Cell, rows: Iterator[Row]) -> None:
        keys = self.key_row(mark, rows, (layout.KEY_ROW,))
        parent_path, _inside, own_path = path.rpartition(_INSIDE)
        self.tree.places.setdefault(path, mark.sheet)
        for row in rows:
            cells = self.keyed(keys, row)
            number, parent_number = cells.pop(layout.OWN_NUMBER, None), cells.pop(layout.PARENT_NUMBER, None)
            filled = [cell for cell in cells.values() if not cell.blank]
            if not filled:
                continue
            if layout.KEY_ROW not in keys:
                message = _("An .xls file cuts off this sheet's last columns. Fill in a new form as .xlsx.")
                self.note(filled[0], message)
                return
            parent = self.parent(parent_path, parent_number or filled[0])
            if parent is None:
                continue
            siblings = self.slot(*parent, own_path, [], filled[0])
            if not isinstance(siblings, list):
                self.note(filled[0], repeated_key(self.tree.place(child_key(parent[1], own_path))))
                continue
            item: Group = {}
            key = child_key(child_key(parent[1], own_path), len(siblings))
            siblings.append(item)
            for name, cell in cells.items():
                self.place(item, key, name, cell)
            self.tree.places[key] = filled[0].place
            if number and not number.blank:
                first = self.numbered.setdefault((path, number.text), (item, key, number))[2]
                if first is not number:
                    self.note(number, repeated_key(first.place))

    def key_row(self, mark: Cell, rows: Iterator[Row], wanted: tuple[str, ...]) -> list[str]:
        for row in rows:
            texts = [cell.text for cell in row.cells]
            is_cut = len(texts) == _XLS_COLUMNS and layout.OWN_NUMBER in texts
            if all(text in texts for text in wanted) or (is_cut and layout.KEY_ROW in wanted):
                return texts
        self.note(mark, _("The grey mark or keys of this sheet are missing. Copy them from a new form."))
        raise InputError(*self.faults)

    def keyed(self, keys: list[str], row: Row) -> dict[str, Cell]:
        cells: dict[str, Cell] = {}
        for index in range(max(len(keys), len(row.cells))):
            key, cell = keys[index] if index < len(keys) else "", row.cell(index)
            if key in cells and not cells[key].blank:
                if not cell.blank:
                    self.note(cell, repeated_key(cells[key].place))
            elif key and key != layout.KEY_ROW:
                cells[key] = cell
            elif not cell.blank:
                self.note(cell, _("This value has no key, so it cannot be read. Move it or delete it."))
        return cells

    def parent(self, path: str, number: Cell) -> tuple[Group, str] | None:
        if not path:
            return self.tree.data, ""
        if found := self.numbered.get((path, number.text)):
            return found[0], found[1]
        self.note(
            number, _("No row of the parent sheet has this number. Give the number of the row it belongs to.")
        )
        return None

    def place(self, group: Group, prefix: str, name: str, cell: Cell) -> None:
        """Put a cell at a dotted name. A blank one leaves its place, for a message that it is missing."""
        key = child_key(prefix, name)
        if name.count(".") > MAX_DEPTH or len(self.tree.places) > MAX_VALUES:
            raise InputError(Fault(too_deep() if name.count(".") > MAX_DEPTH else too_many(), self.tree.name))
        parent = key
        while parent:
            self.tree.places.setdefault(parent, cell.place)
            parent = parent.rpartition(".")[0]
        if cell.blank:
            return
        if cell.text in self.offered:
            cell = cell._replace(value=cell.text.partition(layout.LABEL_SEPARATOR)[0])
        if self.slot(group, prefix, name, cell, cell) is not cell:
            self.faults.append(Fault(repeated_key(self.tree.place(key)), self.tree.name, cell.place, key))

    def slot(self, group: Any, prefix: str, name: str, default: object, cell: Cell) -> object:
        """What stands at a dotted name, after putting `default` there if nothing does."""
        *parents, last = name.split(".")
        for part in parents:
            group = group.setdefault(part, {})
            if not isinstance(group, dict):
                return None
        self.tree.places.setdefault(child_key(prefix, name), cell.place)
        return group.setdefault(last, default)

    def note(self, cell: Cell, message: str) -> None:
        self.faults.append(Fault(message, self.tree.name, cell.place))


def _rows_after(sheet: Sheet, number: int) -> Iterator[Row]:
    return (row for row in sheet.rows() if row.number > number)
