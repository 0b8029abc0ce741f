"""An editable Word document: named styles, native equations, a running header and footer."""

import datetime
import io
import re
from collections.abc import Callable, Mapping
from copy import copy
from html import escape

import docx
from docx.document import Document as Word
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm
from docx.table import Table
from docx.text.paragraph import Paragraph

from bentang.catalogue.report_folder import ReportFolder
from bentang.files.text import read_bytes
from bentang.messages import _
from bentang.reporting import pandoc
from bentang.reporting.layout import TALL_CELL, Document, set_widths
from bentang.reporting.pandoc import Node
from bentang.reporting.writers.pdf import heading_pages

STYLES = "styles/word.xml"
TEXT_WIDTH_MM = 160

_TAB = "<w:r><w:tab/></w:r>"
_BARE_TABLES = ("letterhead", "signatures", "particulars", "gallery")
_GROUPS = ("cover", "table", "figure", "step", "together")  # their paragraphs have styles of their own
_SHORT_TABLE_ROWS = 8
_PARTICULARS = "w:tblPr/w:tblStyle/@w:val='particulars-table'"
_PAGE_DIGITS = 74.0  # in the wider type that stands in where Times New Roman is not installed

_Pages = Callable[[], Mapping[str, int]] | None  # waits for those of a PDF that is being made anyway


def write(document: Document, folder: ReportFolder) -> Callable[[_Pages], bytes]:
    """All but the page numbers in its contents, which the function returned fills in."""
    blocks = pandoc.rewritten(document.blocks, lambda each: _adapted(each, document))
    set_widths(blocks, _PAGE_DIGITS)
    word = docx.Document(io.BytesIO(pandoc.write(pandoc.document(blocks), "docx")))
    _restyle(word, folder)
    _set_page(word, document.running)
    for table in word.tables:
        _fit_table(table)
    _join_clauses(word)
    _set_paragraphs(word)
    _set_word_version(word)
    for picture in word.element.body.iter(qn("pic:cNvPr")):
        picture.set("descr", "")  # pandoc puts its address here, which is the whole picture again
    return lambda pages: _finished(word, document, folder, pages)


def _finished(word: Word, document: Document, folder: ReportFolder, pages: _Pages) -> bytes:
    if entries := word.element.body.xpath(".//w:hyperlink[w:r/w:instrText]"):
        found = pages() if pages else heading_pages(document, folder)
        for entry in entries:
            entry.xpath(".//w:t")[-1].text = str(found[entry.get(qn("w:anchor"))])
    properties = word.core_properties
    properties.title, properties.language = document.running["document-title"][:255], "id-ID"
    properties.created = properties.modified = datetime.datetime.fromisoformat(document.date)
    file = io.BytesIO()
    word.save(file)
    return file.getvalue()


def _adapted(each: Node, document: Document) -> Node | list[Node]:
    name = pandoc.class_of(each)
    match each:
        case {"t": "Image", "c": [_, _, target]}:
            target[0] = document.pictures[target[0]].data_uri(vector=False)
        case {"t": "Math", "c": [{"t": "InlineMath"}, tex]} if re.fullmatch("[A-Za-z]", tex):
            # LibreOffice without its Math component leaves a formula blank, and a lone letter needs none.
            return pandoc.node("Emph", [pandoc.text(tex)])
        case {"t": "Math", "c": [kind, tex]}:
            # LibreOffice wants an operand on both sides of an operator, and brackets in pairs.
            tex = re.sub(r"(?<!\\left)(?<!\\right)[()]", r"\\text{\g<0>}", tex) if _unpaired(tex) else tex
            lead = "\\text{\u2003}" * bool(re.match(r"[=+/-]|\\cdot", tex) and kind["t"] == "DisplayMath")
            each["c"][1] = lead + tex
        case {"t": "Header", "c": [_, [_, classes, _], inlines]} if "new-page" in classes:
            inlines.insert(0, pandoc.raw_inline("openxml", "<w:r><w:lastRenderedPageBreak/></w:r>"))
        case {"t": "Div"} if name == "contents":
            listed = document.listed_in(each)
            return [_contents_entry(h.level, h.anchor, h.text) for h in listed]
        case {"t": "Div", "c": [attributes, blocks]} if name not in _GROUPS:
            attributes[2].append(["custom-style", name])
            for block in blocks:
                if block["t"] == "Table" and name in _BARE_TABLES:
                    block["c"][0][2].append(["custom-style", f"{name}-table"])
        case {"t": "Span", "c": [attributes, _]} if name:
            attributes[2].append(["custom-style", name])
            return [pandoc.raw_inline("openxml", _TAB), each] if name == "clause" else each
    return each


def _unpaired(tex: str) -> bool:
    return bool(re.search(r"(?<!\\left)\(|(?<!\\right)\)", tex))


def _contents_entry(level: int, anchor: str, text: str) -> Node:
    """It will get the PDF's page, as a field that a word processor corrects to its own."""
    link = f"{_run(text)}{_TAB}{_field(f'PAGEREF {anchor} ' + chr(92) + 'h', 0)}"
    style = f'<w:pPr><w:pStyle w:val="TOC{level}"/></w:pPr>'
    return pandoc.raw_block(
        "openxml", f'<w:p>{style}<w:hyperlink w:anchor="{anchor}">{link}</w:hyperlink></w:p>'
    )


def _run(text: str) -> str:
    return f'<w:r><w:t xml:space="preserve">{escape(text, quote=False)}</w:t></w:r>'


def _field(instruction: str, shown: int) -> str:
    mark = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'.format
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return mark("begin") + code + mark("separate") + _run(str(shown)) + mark("end")


def _restyle(word: Word, folder: ReportFolder) -> None:
    path = folder.path(STYLES)
    try:
        ours = parse_xml(read_bytes(path))
    except SyntaxError as error:
        raise pandoc.failure(error.msg, str(path), _("line {number}").format(number=error.lineno)) from None
    styles = word.styles.element
    existing = {(each.tag, each.get(qn("w:styleId"))): each for each in styles}
    for style in list(ours.iterchildren(qn("w:style"), qn("w:docDefaults"))):
        if (old := existing.get((style.tag, style.get(qn("w:styleId"))))) is not None:
            styles.replace(old, style)
        else:
            styles.append(style)


def _set_page(word: Word, running: Mapping[str, str]) -> None:
    section = word.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(28), Mm(22)
    section.top_margin = section.bottom_margin = Mm(25)
    section.header_distance = section.footer_distance = Mm(13)
    section.gutter = Mm(0)
    section.different_first_page_header_footer = True
    before, _hash, between = running["page-number"].partition("#")
    page = _run(before) + _field("PAGE", 1) + _run(between.rstrip("#")) + _field("NUMPAGES", 1)
    _fill(section.header.paragraphs[0], _run(running["running-head"]))
    for footer in (section.footer, section.first_page_footer):
        _fill(footer.paragraphs[0], _run(running["running-foot"]) + _TAB + page)


def _set_word_version(word: Word) -> None:
    """Otherwise it opens in compatibility mode, where a table's style overrides the type sizes in it."""
    setting = (
        '<w:compatSetting w:name="{}" w:uri="http://schemas.microsoft.com/office/word" w:val="{}"/>'.format
    )
    settings = setting("compatibilityMode", 15) + setting("overrideTableStyleFontSizeAndJustification", 1)
    compat = parse_xml(f"<w:compat {nsdecls('w')}>{settings}</w:compat>")
    word.settings.element.insert_element_before(compat, "w:rsids", "m:mathPr", "w:themeFontLang")


def _fill(paragraph: Paragraph, runs: str) -> None:
    paragraph._p.extend(list(parse_xml(f"<w:p {nsdecls('w')}>{runs}</w:p>")))


def _fit_table(table: Table) -> None:
    """Fixed widths; rows that do not split; a short table, or a long one's first rows, kept together."""
    grid = table._tbl.tblGrid.gridCol_lst
    total = sum(column.w or 0 for column in grid)
    for column in grid:
        column.w = Mm(TEXT_WIDTH_MM * (column.w or 0) / total)
    table.autofit = False
    rows = table._tbl.tr_lst
    kept = len(rows) - 1 if len(rows) <= _SHORT_TABLE_ROWS else 2
    bare = (table._tbl.tblPr.style or "").removesuffix("-table")
    # Parts are copied to their places: python-docx would search for each place, in every cell.
    widths = [_element(f'tcW w:type="dxa" w:w="{column.get(qn("w:w"))}"') for column in grid]
    for index, row in enumerate(rows):
        properties = row.get_or_add_trPr()
        if all(sum(len(t.text or "") for t in cell.iter(qn("w:t"))) <= TALL_CELL for cell in row.tc_lst):
            properties.insert(0, _element("cantSplit"))
        is_header = properties.find(qn("w:tblHeader")) is not None
        style = bare if bare in _BARE_TABLES else "table-head" if is_header else "table-text"
        keep = _element("keepNext" if index < kept else 'keepNext w:val="0"')
        for cell, width in zip(row.tc_lst, widths, strict=True):
            cell.get_or_add_tcPr().insert(0, copy(width))
            for paragraph in cell.p_lst:
                look = paragraph.get_or_add_pPr()
                look.style = style
                look.insert(1, copy(keep))
    table._tbl.addnext(parse_xml(f'<w:p {nsdecls("w")}><w:pPr><w:pStyle w:val="after-table"/></w:pPr></w:p>'))


def _element(tag: str) -> BaseOxmlElement:
    return parse_xml(f"<w:{tag} {nsdecls('w')}/>")


def _join_clauses(word: Word) -> None:
    """A clause's opening line becomes the first row of its list: LibreOffice keeps no two tables together."""
    opening = f"{_PARTICULARS} and count(w:tr) = 1 and count(w:tr/w:tc) = 3"
    listing = f"{_PARTICULARS} and count(w:tr[1]/w:tc) = 4 and not(w:tr[1]/w:tc[1]//w:t)"
    for table in word.element.body.xpath(f"w:tbl[{opening}][following-sibling::*[2][{listing}]]"):
        spacer, row = table.getnext(), table.tr_lst[0]
        row.tc_lst[-1].grid_span = 2
        for paragraph in row.xpath(".//w:p"):
            paragraph.get_or_add_pPr().keepNext_val = True
        spacer.getnext().tr_lst[0].addprevious(row)
        word.element.body.remove(table)
        word.element.body.remove(spacer)


def _set_paragraphs(word: Word) -> None:
    body = word.element.body
    for mark in body.xpath(".//w:lastRenderedPageBreak"):
        mark.getparent().getparent().get_or_add_pPr().pageBreakBefore_val = True
    # A letter's clause stays with the sign, table or signature that it leads to.
    leads = f"following-sibling::*[2][self::w:tbl[not({_PARTICULARS})] or w:pPr/w:pStyle/@w:val='image']"
    clause = f"//w:tbl[{_PARTICULARS}][{leads}]"
    for paragraph in body.xpath(f"{clause}//w:p | {clause}/following-sibling::w:p[1]"):
        paragraph.get_or_add_pPr().keepNext_val = True
    for justification in body.xpath(".//m:oMathParaPr/m:jc"):
        justification.set(qn("m:val"), "left")
