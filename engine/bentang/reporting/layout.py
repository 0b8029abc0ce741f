"""What all formats share: numbers of headings, tables and figures, cross-references and column widths."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise, repeat
from string import ascii_letters, ascii_uppercase

from bentang.reporting import pandoc
from bentang.reporting.column_widths import PAGE_WIDTH, set_column_widths
from bentang.reporting.equations import is_safe
from bentang.reporting.pandoc import Node
from bentang.reporting.pictures import Picture, Sized

CONTENTS_DEPTH = 2
RUNNING_TEXTS = ("document-title", "running-head", "running-foot", "page-number")

# A cell with more characters than this may be taller than a page, so its row must be allowed to split.
TALL_CELL = 500

_SHORT_PARAGRAPH = 350
_LOGO_AND_LINES = (0.16, 0.84)


@dataclass(frozen=True)
class Heading:
    level: int
    anchor: str
    text: str
    is_annex: bool


@dataclass(frozen=True)
class Document:
    blocks: list[Node]
    contents: list[Heading]
    running: Mapping[str, str]  # by the names in RUNNING_TEXTS
    pictures: Mapping[str, Picture]  # by the address that an Image node gives
    date: str
    record: bytes  # the JSON that a PDF carries; none in a letter

    def listed_in(self, contents: Node) -> list[Heading]:
        """The body's chapters, the annexes with their sections, or without a `part` everything."""
        part = dict(contents["c"][0][2]).get("part")
        if part == "body":
            return [each for each in self.contents if each.level == 1 and not each.is_annex]
        return [each for each in self.contents if each.is_annex or not part]


def lay_out(markdown: str, pictures: Mapping[str, Sized], date: str, record: bytes, brief: bool) -> Document:
    """A brief report is cut from the full one, so that both number everything alike."""
    blocks = pandoc.read(markdown)
    left_out = "".join(pandoc.plain_text(b) for b in blocks if pandoc.class_of(b) == "left-out")
    running = dict.fromkeys(RUNNING_TEXTS, "")
    running |= {pandoc.class_of(b): pandoc.plain_text(b) for b in blocks if pandoc.class_of(b) in running}
    blocks = [block for block in blocks if pandoc.class_of(block) not in (*running, "left-out")]
    end = next((index for index, block in enumerate(blocks) if _opens_annexes(block)), len(blocks))
    annexes = blocks[end]["c"][1][0] if end < len(blocks) else ""
    numbering = _Numbering()
    body, rest = pandoc.structure(blocks[:end]), pandoc.structure(blocks[end:])
    for each in body:
        numbering.visit(each)
    in_body, contents = set(numbering.labels), list(numbering.contents)
    for each in rest:
        numbering.visit(each)
    labels = numbering.labels
    for link in (each for each in body + rest if each["t"] == "Link" and rest):
        if not link["c"][1]:  # an owner's older file may lack the label that another file refers to
            labels.setdefault(link["c"][2][0][1:], labels[annexes])
    annexed = {label: words for label, (_anchor, words) in labels.items() if label not in in_body}
    _drop_words_before(body + rest, numbering.replaced, annexed)
    if brief:
        blocks = blocks[:end]
        labels |= {label: ("", f"{words} {left_out}".strip()) for label, words in annexed.items()}
    blocks = pandoc.rewritten(blocks, lambda each: _settled(each, labels, pictures))
    set_widths(blocks, PAGE_WIDTH)
    shown = _shown(blocks, pictures)
    return Document(
        _with_leads(blocks), contents if brief else numbering.contents, running, shown, date, record
    )


def set_widths(blocks: list[Node], page_width: float) -> None:
    found = pandoc.structure(blocks)
    for each in found:
        if each["t"] == "Table":
            set_column_widths(each, page_width)
    for each in (each for each in found if each["t"] == "Div"):
        if pandoc.class_of(each) in ("signatures", "gallery", "letterhead") or _given_widths(each):
            _set_fixed_widths(each)


def _shown(blocks: list[Node], pictures: Mapping[str, Sized]) -> dict[str, Picture]:
    """The pictures in use. Their widths are filled in last, as they may still be being drawn."""
    images = [each["c"] for each in pandoc.structure(blocks) if each["t"] == "Image"]
    sized = {address: each() for address, each in pictures.items()}
    for (_anchor, _classes, options), _caption, (address, _title) in images:
        if "width" not in dict(options):
            options.append(["width", f"{sized[address][1]:.1f}mm"])
    return {address: sized[address][0] for _attributes, _caption, (address, _title) in images}


def _opens_annexes(block: Node) -> bool:
    return block["t"] == "Header" and not {"annexes", "appendix"}.isdisjoint(block["c"][1][1])


def _drop_words_before(found: list[Node], words: list[str], annexed: Mapping[str, str]) -> None:
    """A template may call a chapter what has become an annex, whose reference brings its own word."""
    for block in (each for each in found if each["t"] in ("Para", "Plain")):
        for before, link in pairwise(block["c"]):
            if (before["t"], link["t"]) == ("Str", "Link") and link["c"][2][0][1:] in annexed:
                kept = before["c"][:-1].rstrip(ascii_letters)
                if before["c"].removeprefix(kept) in (f"{word} " for word in words):
                    before["c"] = kept


def _with_leads(blocks: list[Node]) -> list[Node]:
    """A heading's short opening paragraph stays with the table, figure or section that it introduces."""
    led = list(blocks)
    for index, (before, block, after) in enumerate(zip(blocks, blocks[1:], blocks[2:], strict=False), 1):
        introduces = after["t"] in ("Table", "Header") or pandoc.class_of(after) in ("table", "figure")
        is_opening = (before["t"], block["t"]) == ("Header", "Para")
        if is_opening and introduces and len(pandoc.plain_text(block)) <= _SHORT_PARAGRAPH:
            led[index] = pandoc.div("lead", [block])
    return led


def _given_widths(div: Node) -> list[float]:
    """In percent, as in `::: {.particulars widths="30 70"}`."""
    given = dict(div["c"][0][2]).get("widths", "") if div["t"] == "Div" else ""
    return [int(width) / 100 for width in re.findall("[1-9][0-9]?", given)]


def _set_fixed_widths(div: Node) -> None:
    for specs in (block["c"][2] for block in div["c"][1] if block["t"] == "Table"):
        has_logo = pandoc.class_of(div) == "letterhead" and len(specs) == len(_LOGO_AND_LINES)
        widths = _given_widths(div) or (_LOGO_AND_LINES if has_logo else repeat(1 / len(specs)))
        for spec, width in zip(specs, widths, strict=False):
            spec[1] = pandoc.node("ColWidth", width)


class _Numbering:
    def __init__(self) -> None:
        self.contents: list[Heading] = []
        self.labels: dict[str, tuple[str, str]] = {}  # by a template's label: the anchor and its words
        self.replaced: list[str] = []  # the words that the annexes' own takes the place of
        self._annex_word = ""  # once the annexes have begun
        self._counts: Counter[str] = Counter()
        self._section: list[str] = []

    def visit(self, each: Node) -> None:
        if each["t"] == "Header":
            self._heading(each)
        elif pandoc.class_of(each) == "counter":
            self._caption(each)

    def _anchor(self, attributes: list[str], words: str) -> str:
        self._counts["anchor"] += 1
        anchor = f"ref{self._counts['anchor']}"
        self.labels.setdefault(attributes[0], (anchor, words))
        attributes[0] = anchor
        return anchor

    def _caption(self, span: Node) -> None:
        word = pandoc.plain_text(span)
        self._counts[word] += 1
        words = f"{word}\u00a0{self._counts[word]}"
        self._anchor(span["c"][0], words)
        span["c"][1] = [pandoc.text(words)]

    def _heading(self, header: Node) -> None:
        level, attributes, inlines = header["c"]
        options, is_annex = dict(attributes[2]), bool(self._annex_word)
        is_lettered = "appendix" in attributes[1] or (is_annex and level == 1)
        number = "" if "unnumbered" in attributes[1] else self._next(level, is_lettered)
        word = options.get("word", self._annex_word) if number else ""
        if "annexes" in attributes[1]:
            self._annex_word, self.replaced = options.get("word", ""), options.get("replaces", "").split()
        name = f"{word}\u00a0{number}".strip()
        anchor = self._anchor(attributes, name or pandoc.plain_text(inlines))
        attributes[2] = []
        if number:
            inlines.insert(0, pandoc.text(f"{name if level == 1 else number}\u2002"))
        if level <= CONTENTS_DEPTH and "unlisted" not in attributes[1]:
            self.contents.append(Heading(level, anchor, pandoc.plain_text(inlines), is_annex))

    def _next(self, level: int, is_appendix: bool) -> str:
        parents = self._section[: level - 1]
        series = "appendix" if is_appendix else "section " + ".".join(parents)
        self._counts[series] += 1
        count = self._counts[series]
        rounds, letter = divmod(count - 1, len(ascii_uppercase))
        self._section = [*parents, ascii_uppercase[letter] * (rounds + 1) if is_appendix else str(count)]
        return ".".join(self._section)


def _settled(
    each: Node, labels: Mapping[str, tuple[str, str]], pictures: Mapping[str, Sized]
) -> Node | list[Node]:
    """Fill in a cross-reference, and reduce to text whatever points outside the document."""
    match each:
        case {"t": "Link", "c": [attributes, inlines, [address, _]]}:
            if address[1:] not in labels or not address[1:]:
                return list(inlines) or [pandoc.text(address)]
            anchor, words = labels[address[1:]]
            shown = list(inlines) or [pandoc.text(words)]
            return pandoc.node("Link", [attributes, shown, [f"#{anchor}", ""]]) if anchor else shown
        case {"t": "Image", "c": [_, inlines, [address, _]]} if address not in pictures:
            return list(inlines)
        case {"t": "Math", "c": [_, tex]} if not is_safe(tex):
            return pandoc.text(tex)
        case {"t": "Span"} if pandoc.class_of(each) == "indent":
            return pandoc.text("\u2003")
        case {"t": "Span"} if pandoc.class_of(each) == "break":
            return {"t": "LineBreak"}
        case {"t": "Span", "c": [attributes, _]} if pandoc.class_of(each) == "code":
            breakable = re.sub("(?<=[._])", "\u200b", pandoc.plain_text(each))
            return pandoc.node("Span", [attributes, [pandoc.text(breakable)]])
        case {"t": "RawInline" | "RawBlock"}:
            return []
    return each
