"""PDF/A through Typst. All text reaches Typst as string literals, so none of it can be markup or code."""

import datetime
import importlib.util
import json
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from itertools import groupby
from json.encoder import encode_basestring
from pathlib import Path
from struct import iter_unpack, unpack_from

import typst

from bentang.catalogue.report_folder import ReportFolder
from bentang.files.atomic import reporting_temporary_files
from bentang.files.text import read_text
from bentang.messages import _
from bentang.record.carried import LETTER_KEYWORD, RECORD_FILE
from bentang.reporting import pandoc
from bentang.reporting.layout import TALL_CELL, Document, Heading
from bentang.reporting.pandoc import Node

STYLE = "styles/report.typ"

_ALIGNMENTS = {"AlignRight": "right", "AlignCenter": "center"}
_PAGE_LIST = """
#context [#metadata(headings.map(h => (str(h.at(1)), locate(h.at(1)).page())).to-dict()) <pages>]"""
_ATTACHMENT = f"""
#pdf.attach("{RECORD_FILE}", relationship: "source", mime-type: "application/json", description: "Bentang")"""
_LONG_RUN = re.compile(r"[^\s\u200b]{32}(?=[^\s\u200b]{4})")


def write(document: Document, folder: ReportFolder) -> tuple[bytes, dict[str, int]]:
    """With its `heading_pages`, which now cost nothing."""
    day = datetime.datetime.fromisoformat(document.date).replace(tzinfo=datetime.UTC)
    with _compiler(document, folder) as compiler:
        content = compiler.compile(format="pdf", pdf_standards="a-3b", timestamp=day)
        assert isinstance(content, bytes)
        return content, _pages(compiler)


def heading_pages(document: Document, folder: ReportFolder) -> dict[str, int]:
    """The page of each heading in the contents, by its anchor."""
    with _compiler(document, folder) as compiler:
        try:
            return _pages(compiler)
        except RuntimeError:
            compiler.compile(format="pdf")  # it fails too, and says at which line
            raise


def _pages(compiler: typst.Compiler) -> dict[str, int]:
    return dict(json.loads(compiler.query("<pages>", field="value", one=True)))


@contextmanager
def _compiler(document: Document, folder: ReportFolder) -> Iterator[typst.Compiler]:
    """Typst sees one temporary folder, holding only the document's own files."""
    with reporting_temporary_files(), tempfile.TemporaryDirectory(prefix="bentang-") as name:
        root = Path(name)
        for address, picture in document.pictures.items():
            (root / address).write_bytes(picture.encode(True)[1])
        (root / RECORD_FILE).write_bytes(document.record)
        (root / "report.typ").write_text(read_text(folder.path(STYLE)), encoding="utf-8")
        (root / "main.typ").write_text(_source(document), encoding="utf-8")
        try:
            yield typst.Compiler(root / "main.typ", root=root, font_paths=_fonts())
        except RuntimeError as error:
            line = re.search(r"report\.typ:(\d+)", getattr(error, "diagnostic", str(error)))
            place = (str(folder.path(STYLE)), _("line {number}").format(number=line[1])) if line else ()
            raise pandoc.failure(str(error), *place) from None


def _source(document: Document) -> str:
    blocks = pandoc.rewritten(_with_literals(document.blocks), lambda each: _adapted(each, document))
    running = ", ".join(f"{name}: {_literal(text)}" for name, text in document.running.items())
    contents = _headings(document.contents)
    return (
        f'#set document(keywords: "{LETTER_KEYWORD}")\n' * (not document.record)
        + f'#import "report.typ": *\n#let headings = {contents}\n#show: report.with({running})\n'
        + pandoc.write(pandoc.document(blocks), "typst").decode()
        + _PAGE_LIST
        + _ATTACHMENT * bool(document.record)
    )


def _headings(listed: list[Heading]) -> str:
    return "(" + "".join(f"({h.level}, <{h.anchor}>, {_literal(h.text)}), " for h in listed) + ")"


def _with_literals(tree: object) -> object:
    """Each run of words as one string."""
    if isinstance(tree, dict):
        return {**tree, "c": _with_literals(tree["c"])} if "c" in tree else tree
    if not isinstance(tree, list):
        return tree
    result: list[object] = []
    for is_words, run in groupby(tree, lambda each: isinstance(each, dict) and each["t"] == "Str"):
        items = list(run)
        result += [_words("".join(each["c"] for each in items))] if is_words else map(_with_literals, items)
    return result


def _words(text: str) -> Node:
    """A word too long for a column may be broken."""
    breakable = _LONG_RUN.sub("\\g<0>\u200b", text)
    return _code(f"#{_literal(breakable)};")


def _adapted(each: Node, document: Document) -> Node | list[Node]:
    match each:
        case {"t": "Div"} if pandoc.class_of(each) == "contents":
            return pandoc.raw_block("typst", f"#block(contents({_headings(document.listed_in(each))}))")
        case {"t": "Div", "c": [_, blocks]}:
            return _wrapped(f"#part({_literal(pandoc.class_of(each))})[", blocks, "]")
        case {"t": "Span", "c": [[anchor, *_], inlines]}:
            label = f"#metadata(none)<{anchor}>" if re.fullmatch(r"ref\d+", anchor) else ""
            return [_code(f"{label}#part({_literal(pandoc.class_of(each))})["), *inlines, _code("];")]
        case {"t": "Header", "c": [level, [anchor, classes, _], inlines]}:
            opening = "#pagebreak(weak: true)\n" * ("new-page" in classes) + f"#heading(level: {level})["
            return pandoc.node("Para", [_code(opening), *inlines, _code(f"]<{anchor}>")])
        case {"t": "LineBreak"}:
            return _code("#linebreak();")
        case {"t": "Table"}:
            return _table(each)
    return each


def _table(table: Node) -> Node:
    head, body = pandoc.rows_of(table)
    widths = "".join(f"{width['c']}fr, " for _alignment, width in table["c"][2])
    aligns = "".join(_ALIGNMENTS.get(alignment["t"], "left") + ", " for alignment, _width in table["c"][2])
    tall = json.dumps(any(_length(cell) > TALL_CELL for row in body for cell in row))
    inlines = [_code(f"#data-table(({widths}), ({aligns}), {len(head)}, {tall},\n")]
    for cell in (cell for row in head + body for cell in row):
        inlines += [_code("["), *(inline for block in cell for inline in block["c"]), _code("],\n")]
    return pandoc.node("Para", _merged([*inlines, _code(")")]))


def _merged(inlines: list[Node]) -> list[Node]:
    """Each run of code as one node, which pandoc reads sooner than many."""
    result: list[Node] = []
    for is_code, run in groupby(inlines, lambda each: each["t"] == "RawInline"):
        items = list(run)
        result += [_code("".join(each["c"][1] for each in items))] if is_code else items
    return result


def _length(cell: list[Node]) -> int:
    return sum(len(each["c"][1]) for each in pandoc.nodes(cell) if each["t"] == "RawInline")


def _wrapped(opening: str, blocks: list[Node], closing: str) -> list[Node]:
    return [pandoc.raw_block("typst", opening), *blocks, pandoc.raw_block("typst", closing)]


def _code(code: str) -> Node:
    return pandoc.raw_inline("typst", code)


def _literal(text: str) -> str:
    """PDF/A allows no missing glyph, so a character that the fonts lack is spelt by its number."""
    if not text.isascii():
        text = "".join(c if c.isascii() or ord(c) in _glyphs() else f"[U+{ord(c):04X}]" for c in text)
    return encode_basestring(text)


def _font_folder() -> Path:
    """matplotlib's fonts stand behind Typst's own, so that a report is the same on every machine."""
    spec = importlib.util.find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=[_font_folder()])


@cache
def _glyphs() -> frozenset[int]:
    """The ranges in the font's map of all Unicode. matplotlib could list them, but is slow to load."""
    font = (_font_folder() / "DejaVuSans.ttf").read_bytes()
    (maps,) = unpack_from(">I", font, font.index(b"cmap") + 8)
    (count,) = unpack_from(">H", font, maps + 2)
    listed = iter_unpack(">HHI", font[maps + 4 :][: 8 * count])
    start = maps + {(platform, encoding): offset for platform, encoding, offset in listed}[3, 10]
    (count,) = unpack_from(">I", font, start + 12)
    ranges = iter_unpack(">3I", font[start + 16 :][: 12 * count])
    return frozenset(code for first, last, _glyph in ranges for code in range(first, last + 1))
