"""Column widths from a table's content, much as a browser finds them, so that every format agrees."""

import re
from functools import lru_cache

from bentang.reporting import line_breaking, pandoc
from bentang.reporting.pandoc import Node

PAGE_WIDTH = 96.0  # in digits of the tables' type size
_PADDING = 2.4
_LONGEST_WORD = 26.0  # a longer one is broken, not given room
_BOLD = 1.1


def set_column_widths(table: Node, page_width: float) -> None:
    head, body = pandoc.rows_of(table)
    if not pandoc.plain_text(head).strip() and not any(n["t"] == "Math" for n in pandoc.nodes(head)):
        table["c"][3][1], head = [], []
    least, wanted, whole = [], [], []
    for index in range(len(table["c"][2])):
        heads = [_measure(row[index]) for row in head]
        cells = [_measure(row[index]) for row in body] or [(1.0, 1.0)]
        word = max([word for word, _line in cells] + [word * _BOLD for word, _line in heads])
        lines = [line for _word, line in cells]
        # One long cell should wrap rather than starve the other columns; so should a header.
        line = max(min(max(lines), 2.5 * sum(lines) / len(lines) + 8), *(h / 2 for _w, h in heads), 0)
        alignments = [alignment["t"] for alignment, _width in table["c"][2][index : index + 2]]
        padding = _PADDING * (1.6 if alignments == ["AlignRight", "AlignLeft"] else 1)
        least.append(min(word, _LONGEST_WORD) + padding)
        wanted.append(max(least[-1], line + padding))
        whole.append(max(wanted[-1], max(lines) + padding))
    widths = _shared(*((least, wanted) if sum(wanted) > page_width else (wanted, whole)), page_width)
    for spec, width in zip(table["c"][2], widths, strict=True):
        spec[1] = pandoc.node("ColWidth", round(width / sum(widths), 4))


def _shared(least: list[float], wanted: list[float], page_width: float) -> list[float]:
    """Short columns get all they want; the long ones share the rest."""
    if sum(wanted) <= page_width:
        spare = page_width - sum(wanted)
        return [width + spare * (width / sum(wanted) + 2 / len(wanted)) / 3 for width in wanted]
    low, high = 0.0, page_width
    for _halving in range(20):
        scale = (low + high) / 2
        widths = [max(a, min(b, scale * b**0.7)) for a, b in zip(least, wanted, strict=True)]
        low, high = (scale, high) if sum(widths) < page_width else (low, scale)
    return widths


def _measure(cell: list[Node]) -> tuple[float, float]:
    """The widths of a cell's longest word and longest line."""
    parts = []
    for each in pandoc.nodes(cell):
        if each["t"] == "Math":
            parts.append("0" * round(line_breaking.width(each["c"][1]) + 0.5))
        else:
            parts.append({"Str": each.get("c"), "LineBreak": "\n"}.get(each["t"]) or "")
    text = "".join(parts)
    word = max(map(_width, re.split("[ \n\u200b]", text)))
    is_bold = any(each["t"] == "Strong" for each in pandoc.nodes(cell))
    return word * (_BOLD if is_bold else 1), max(map(_width, text.split("\n")))


@lru_cache(maxsize=4096)
def _width(text: str) -> float:
    return sum(
        0.6 if c in " \u00a0.,;:ijltfr()/" else 1.45 if c.isupper() or c in "mw" else 1.04 for c in text
    )
