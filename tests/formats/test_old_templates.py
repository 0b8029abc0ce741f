"""Any one template of an earlier release, edited by its owner, among today's others."""

import re
from functools import cache

import bentang
from bentang.catalogue.report_folder import ReportFolder
from bentang.reporting import output, templating
from bentang.resources import REPORTS
from tests.reporting.reading import text_of

EDIT = "Tambahan dinas"


def templates(folder):
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in folder.rglob("*.j2")}


def names(pattern, text):
    return set(re.findall(pattern, text))


def edited(folder, name, text):
    (path := folder / "reports" / name).parent.mkdir(parents=True)
    path.write_text(text + "{# disunting #}", "utf-8")
    return folder


def test_released_files_macros_and_blocks_are_still_there_and_in_use(old, second, third):
    today = templates(REPORTS)
    quoted = names(r'"([\w/]+\.md\.j2)"', " ".join(today.values()))
    quoted |= {output._POSTING_LETTER, *templating.MACROS}  # which the code loads
    for release in (old, second, third):
        for name, text in templates(release / "catalogue/reports").items():
            assert name in today and (name in quoted or "/" not in name), name
            offered = r"\{%-? macro ([a-z]\w*)" if name != "base.md.j2" else r"\{% block (\w+)"
            assert names(offered, text) <= names(offered, today[name]) or "{% extends" in text, name


def test_each_changed_file_renders_with_the_decision(old, second, third, tmp_path, monkeypatch):
    records, drawings, draw = {}, {}, templating.drawn

    def drawn_once(record, name, options, terms):
        key = (record.kind, name, repr(options))
        return drawings.get(key) or drawings.setdefault(key, draw(record, name, options, terms))

    monkeypatch.setattr(templating, "drawn", drawn_once)
    for path in sorted((second / "records").glob("*.json"), key=lambda path: -path.stat().st_size):
        record = bentang.read_record(path)
        records[record.kind] = record  # the smallest of its kind
    prepared = cache(lambda kind: output._prepared(records[kind]))
    today = templates(REPORTS)
    earlier = {
        pair for each in (old, second, third) for pair in templates(each / "catalogue/reports").items()
    }
    for number, (name, text) in enumerate(sorted(earlier - set(today.items()))):
        kind = re.split("[/.]", name)[0]
        folder = ReportFolder(edited(tmp_path / str(number), name, text))
        markdown = output._report(prepared(kind if kind in records else "screen"), folder, True).markdown
        body = re.split(r"\{\.annexes|\{\.appendix", markdown)[0]
        assert {"loads": "zona gempa", "envelope": "Momen positif"}.get(kind, "::: verdict-") in body, name


def test_an_old_frame_prints_the_body_and_can_be_brief(second, tmp_path):
    frame = (second / "catalogue/reports/base.md.j2").read_text("utf-8").replace("Daftar Isi", EDIT)
    kind = '{% extends "base.md.j2" %}{% block body %}\n# Alasan putusan\n\n{% endblock %}'
    (edited(tmp_path, "base.md.j2", frame) / "reports/rate.md.j2").write_text(kind)
    record = next(r for r in map(bentang.read_record, (second / "records").iterdir()) if r.kind == "rate")
    text = text_of("html", output.render(record, "html", tmp_path, brief=True))
    assert EDIT in text and "Alasan putusan" in text and "Laporan ringkas" in text
    assert "Versi Tabel dan Aturan" not in text
