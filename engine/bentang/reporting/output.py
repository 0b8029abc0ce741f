"""A record's report, and the further documents that go with it, as the bytes of their files."""

import json
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from bentang.catalogue.report_folder import ReportFolder
from bentang.errors import Fault, InputError
from bentang.files.names import file_stem
from bentang.messages import _
from bentang.record.letters import Letter, letters_of
from bentang.record.record import Record
from bentang.reporting.draughtsman import Gone, at_hand
from bentang.reporting.escaping import printable
from bentang.reporting.letterhead import read_letterhead
from bentang.reporting.side_by_side import Job, write_all
from bentang.reporting.templating import Attachment, Draft, run_template

REPORT_NAME = "laporan"
BRIEF_NAME = "laporan-ringkas"  # as a download, where it lies beside the full one

_LISTS = ("findings", "not_checked", "assumptions", "readings", "tables", "trace")
_POSTING_LETTER = "rate/posting_letter.md.j2"

_Text = Callable[[], str]


def report_files(
    record: Record,
    formats: Sequence[str],
    catalogue: Path | None,
    brief: bool = False,
    stored: _Text | None = None,
) -> dict[str, bytes]:
    """By file name: the report in each format, and the letters and sheets that it attaches.

    `stored` stands for `record.to_json`, so that a caller who needs that too can share it.
    """
    if not formats:
        return {}
    stored = stored or record.to_json
    with suppress(Gone):
        return _files(record, formats, catalogue, brief, stored)
    return _files(record, formats, catalogue, brief, stored)  # now drawing in this process


def _files(
    record: Record, formats: Sequence[str], catalogue: Path | None, brief: bool, stored: _Text
) -> dict[str, bytes]:
    printed, folder = _prepared(record), ReportFolder(catalogue)
    report = _report(printed, folder, brief)
    jobs = {REPORT_NAME: _report_job(report, record, formats, brief, stored)}
    for stem, each in _attachments(report, printed, catalogue).items():
        jobs[stem] = _attached(each, printed, folder)
    if apart := at_hand():
        apart.finish()
    documents = zip(jobs, write_all([*jobs.values()], formats, folder), strict=True)
    files = {f"{stem}.{suffix}": data for stem, each in documents for suffix, data in each.items()}
    return files | _sheets(report)


def render(record: Record, format: str, catalogue: Path | None = None, brief: bool = False) -> bytes:
    """The report alone, as "pdf", "docx" or "html"."""
    folder = ReportFolder(catalogue)
    job = _report_job(_report(_prepared(record), folder, brief), record, [format], brief, record.to_json)
    return write_all([job], [format], folder)[0][format]


def letters(record: Record, catalogue: Path | None) -> list[Letter]:
    """The record's letters, under this catalogue's letterhead."""
    return letters_of(record, read_letterhead(ReportFolder(catalogue))[0])


def render_letter(record: Record, name: str, format: str, catalogue: Path | None) -> bytes | None:
    """One letter alone, unless the owner's report does not attach it."""
    printed, folder = _prepared(record), ReportFolder(catalogue)
    letter = _attachments(_report(printed, folder), printed, catalogue).get(name)
    return write_all([_attached(letter, printed, folder)], [format], folder)[0][format] if letter else None


def _attachments(report: Draft, record: Record, catalogue: Path | None) -> dict[str, Attachment]:
    """The letter to post or close is added here, so that an owner's older report gets it too."""
    posting = [each.name for each in letters(record, catalogue) if each.kind != "permit"]
    found: dict[str, Attachment] = {}
    for each in [*report.attachments, *(Attachment(name, _POSTING_LETTER, {}) for name in posting)]:
        found[file_stem(each.name, {REPORT_NAME, *found})] = each
    return found


def _attached(attachment: Attachment, record: Record, folder: ReportFolder) -> Job:
    """It leaves the office, so it carries no record: that holds other applicants' data."""
    draft = run_template(record, folder, attachment.template, attachment.variables)
    return Job(draft, record["date"])


def sheet_files(record: Record, catalogue: Path | None) -> dict[str, bytes]:
    """By file name: the tables that the report attaches, each as a workbook and as CSV."""
    return _sheets(_report(_prepared(record), ReportFolder(catalogue)))


def _prepared(record: Record) -> Record:
    absent: dict[str, object] = {**{key: [] for key in _LISTS}, "input": {}, "links": {}, "formulas": {}}
    unprinted = "rows" if record.kind == "inventory" else None  # they may be a great many
    return Record(absent | printable({key: value for key, value in record.data.items() if key != unprinted}))


def _carried(record: Record, stored: _Text) -> bytes:
    """The record as it is, and not as it was prepared for printing. Indenting an inventory takes long."""
    return (json.dumps(record.data) if record.kind == "inventory" else stored()).encode()


def _report(record: Record, folder: ReportFolder, brief: bool = False) -> Draft:
    name = f"{record.kind}.md.j2"
    if not re.fullmatch("[a-z]{1,40}", record.kind) or not folder.find(name):
        message = _("This release has no report for a record of kind {kind!r}. Upgrade Bentang.")
        raise InputError(Fault(message.format(kind=record.kind[:40]), key="kind"))
    return run_template(record, folder, name, {"brief": brief})


def _report_job(draft: Draft, record: Record, formats: Sequence[str], brief: bool, stored: _Text) -> Job:
    return Job(draft, record["date"], _carried(record, stored) if "pdf" in formats else b"", brief)


def _sheets(report: Draft) -> dict[str, bytes]:
    if not report.sheets:
        return {}
    from bentang.files.workbooks import csv_bytes, table_workbook

    files: dict[str, bytes] = {}
    for name, rows in report.sheets:
        stem = file_stem(name, {Path(file).stem for file in files})
        files |= {f"{stem}.xlsx": table_workbook(stem, rows), f"{stem}.csv": csv_bytes(rows)}
    return files
