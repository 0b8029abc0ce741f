import copy
import io
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import docx
import lxml.html
import pypdf
import pytest

from bentang.errors import InputError
from bentang.record.record import Record
from bentang.reporting import FORMATS
from bentang.reporting.output import render, report_files
from bentang.reporting.writers import pdf
from tests.reporting.reading import pages_of, text_of
from tests.reporting.sample import owner_catalogue, png, sample_record

MARKED_UP = '1. *A* $x$ #read("a") <b>_[x](y) | `c` \\ // - ~ @a &amp; {{ 7*7 }}'
LETTERHEAD = "format: bentang/letterhead/1\nowner: Kabupaten Contoh\nunit: Dinas Jalan\nlogo: logo.png\n"
SIGNED = {role: {"name": f"Nama {role[:5]}"} for role in ("prepared_by", "checked_by", "approved_by")}


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    return owner_catalogue(
        tmp_path_factory.mktemp("owner"), **{"letterhead.yaml": LETTERHEAD, "logo.png": png()}
    )


@pytest.fixture(scope="module")
def record():
    return sample_record(MARKED_UP)


@pytest.fixture(scope="module")
def files(record, catalogue):
    return report_files(record, FORMATS, catalogue)


def html_text(record, catalogue):
    return text_of("html", render(record, "html", catalogue))


@pytest.mark.parametrize("suffix", FORMATS)
def test_each_format_says_the_same_and_keeps_text_as_text(files, suffix):
    text = text_of(suffix, files[f"laporan.{suffix}"])
    for words in (
        "KABUPATEN CONTOH",
        "DRAF",
        "Rasio 0,996",
        "Tahun pembangunan: 1970",
        "Temuan dan Batasan",
    ):
        assert words in text
    # Joined to other text and to a macro's markup, the name is still text, and the macro still works.
    expected = f"Nama [{MARKED_UP}] dan {MARKED_UP} Tabel 1."
    assert expected.replace(" ", "") in text.replace(" ", "")


def test_the_pdf_is_archival_a4_with_the_fingerprint_and_number_on_each_page(files, record):
    pdf = pypdf.PdfReader(io.BytesIO(files["laporan.pdf"]))
    assert (pdf.xmp_metadata.pdfaid_part, pdf.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert [round(float(side)) for side in pdf.pages[0].mediabox[2:]] == [595, 842]
    pages = pages_of(files["laporan.pdf"])
    for number, page in enumerate(pages, 1):
        assert record.fingerprint in page.replace(" ", "")
        assert f"Halaman {number} dari {len(pages)}" in page


def test_the_docx_has_native_equations_filled_contents_and_repeating_headers(files, record):
    word = docx.Document(io.BytesIO(files["laporan.docx"]))
    assert word.element.xpath("//m:oMath//m:f")
    assert word.element.xpath("//w:tblHeader")
    assert record.fingerprint in word.sections[0].footer.paragraphs[0].text
    contents = [p.text for p in word.paragraphs if p.style.name.startswith("toc")]
    assert contents[:2] == ["Ringkasan\t1", "Lembar Pengesahan\t1"]


def test_the_html_refers_to_nothing_outside_itself(files):
    page = lxml.html.fromstring(files["laporan.html"].decode())
    assert page.xpath("//math") and page.xpath("//img") and not page.xpath("//script | //link | //b")
    assert all(address.startswith(("data:image/", "#")) for address in page.xpath("//@src | //@href"))
    assert {address[1:] for address in page.xpath("//@href")} <= set(page.xpath("//@id"))


def test_a_step_is_printed_once_and_then_referred_to(files):
    text = text_of("html", files["laporan.html"])
    assert text.lower().count("midspan_moment") == 1
    assert re.search(r"Dari langkah terdahulu: .{1,12} = 500 kN·m \(1\)", text)


@pytest.mark.parametrize(("name", "file"), [("../A:b?", "a-b"), ("CON", "dokumen-con"), ("橋", "dokumen")])
def test_file_names_are_safe(catalogue, name, file):
    files = report_files(sample_record(name), ["html"], catalogue)
    assert list(files) == ["laporan.html", f"{file}.xlsx", f"{file}.csv"]


def test_a_character_that_no_font_has_does_not_stop_the_pdf(catalogue):
    assert "Kali [U+6A4B]" in text_of("pdf", render(sample_record("Kali 橋\x00"), "pdf", catalogue))


def test_a_cell_taller_than_a_page_loses_nothing(catalogue):
    pages = pages_of(render(sample_record(remarks="kata " * 3000), "pdf", catalogue))
    assert sum(page.count("kata") for page in pages) == 3000
    assert max(page.count("kata") for page in pages) < 1500


def test_the_first_formats_of_letterhead_and_terms_still_open(tmp_path):
    samples = Path(__file__).parents[1] / "formats" / "samples"
    files = {"letterhead.yaml": "letterhead.1.yaml", "terms/mine.yaml": "terms.1.yaml"}
    files = {name: (samples / sample).read_bytes() for name, sample in files.items()}
    text = html_text(sample_record(), owner_catalogue(tmp_path, **files, **{"logo.png": png()}))
    for words in (
        "PEMERINTAH KABUPATEN CONTOH",
        "Telepon",
        "Momen tengah bentang",
        "Tidak ada gerusan",
        "Kelelahan",
    ):
        assert words in text


def test_a_report_is_a_draft_until_all_three_sign(catalogue):
    signed = html_text(sample_record(report=SIGNED), catalogue)
    assert "Nama appro" in signed and "DRAF" not in signed
    assert "DRAF" in html_text(sample_record(report={"prepared_by": {"name": "A"}}), catalogue)


def test_another_owner_does_not_get_this_letterhead(catalogue):
    text = html_text(sample_record(report={"owner": "Kota Lain"}), catalogue)
    assert "KOTA LAIN" in text and "DINAS JALAN" not in text


@pytest.mark.parametrize("template", ['#read("secret.txt")', r"\text{\") #read(\"x}", r"\def\a{\a}\a", "a}{"])
def test_a_formula_in_a_record_that_is_not_mathematics_prints_as_text(record, catalogue, template):
    data = copy.deepcopy(record.data)
    next(iter(data["formulas"].values()))["template"] = template
    assert template.replace(" ", "") in text_of("pdf", render(Record(data), "pdf", catalogue)).replace(
        " ", ""
    )


def test_a_photograph_must_be_embedded(catalogue):
    with pytest.raises(InputError, match="image cannot be read"):
        render(sample_record(photo=str(catalogue / "reports" / "logo.png")), "html", catalogue)


@pytest.mark.parametrize(
    ("name", "content", "line"),
    [
        ("trial.md.j2", "a\n\n{% if %}", 3),
        ("trial.md.j2", "a\n{# open", 2),
        ("trial.md.j2", "a\n{{ record.nothing }}", 2),
        ("trial.md.j2", "a\n{{ record.__class__.__mro__ }}", 2),
        ("trial.md.j2", 'a\n{% include "../reports/trial.md.j2" %}', 2),
        ("trial.md.j2", 'a\n{{ calculation("no.such") }}', 2),
        ("base/cover.md.j2", "\n\n\n{{ 1 / 0 }}", 4),
        ("letterhead.yaml", "owner: A\nadres: B", 2),
        ("letterhead.yaml", "owner: A\nlogo: missing.png", 2),
        ("terms/mine.yaml", "names:\n  a: [1]", 2),
        ("styles/report.typ", "\n#let x = (", 2),
        ("styles/word.xml", "<a>\n<b></a>", 2),
    ],
)
def test_a_broken_override_is_named_with_its_line(record, tmp_path, name, content, line):
    with pytest.raises(InputError) as raised:
        render(record, "docx", owner_catalogue(tmp_path, **{name: content}))
    (fault,) = raised.value.faults
    assert (fault.file, fault.place) == (str(tmp_path / "reports" / name), f"line {line}")


def test_a_template_cannot_bring_in_files_or_raw_markup(record, tmp_path):
    template = "![logo](logo.png) [site](page.html) <i>raw</i> `#x`{=typst}"
    page = render(record, "html", owner_catalogue(tmp_path, **{"trial.md.j2": template}))
    assert "logo site <i>raw</i> #x{=typst}" in text_of("html", page)


def test_a_record_without_steps_has_a_report(record, tmp_path):
    bare = {key: record[key] for key in ("kind", "date", "as_of", "software", "summary", "fingerprint")}
    catalogue = owner_catalogue(tmp_path, **{"trial.md.j2": '{% extends "base.md.j2" %}'})
    assert "Tidak ada nilai yang diasumsikan" in html_text(Record(bare), catalogue)


def test_an_unknown_kind_or_format_is_refused(record, catalogue):
    with pytest.raises(InputError, match="no report for a record of kind"):
        render(Record({**record.data, "kind": "../base"}), "html")
    with pytest.raises(InputError, match="not a report format"):
        render(record, "odt", catalogue)


def test_threads_write_the_same_bytes(record, catalogue, files):
    with ThreadPoolExecutor(3) as pool:
        assert set(pool.map(lambda _n: render(record, "pdf", catalogue), range(3))) == {files["laporan.pdf"]}


def test_a_newer_pandoc_on_the_path_is_not_used(tmp_path):
    (tmp_path / "pandoc").write_text('#!/bin/sh\necho "pandoc 99.0"\n')
    (tmp_path / "pandoc").chmod(0o755)
    script = "from bentang.reporting import pandoc; print(pandoc.read('*a*')[0]['c'][0]['t'])"
    environment = os.environ | {"PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}"}
    assert subprocess.check_output([sys.executable, "-c", script], env=environment) == b"Emph\n"


def test_the_fonts_characters_are_those_that_freetype_finds():
    from matplotlib.ft2font import FT2Font

    assert pdf._glyphs() == set(FT2Font(str(pdf._font_folder() / "DejaVuSans.ttf")).get_charmap())
