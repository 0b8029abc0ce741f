"""Handing a record to the user: its files, and then its summary or its JSON."""

import os
from collections.abc import Collection, Sequence
from functools import cache
from pathlib import Path

from bentang.cli.terminal import say, say_json
from bentang.errors import Fault, InputError
from bentang.files.text import is_folder
from bentang.messages import _
from bentang.record.record import Record
from bentang.reporting import FORMATS
from bentang.version import __version__


def formats_option(given: list[str] | None, out: Path | None) -> list[str]:
    """The report formats asked for, by repeating --format or in a list. `json` asks for the record alone."""
    if not given:
        return list(FORMATS)
    if out is None:
        raise InputError(Fault(_("add --out DIR to say where the report goes"), key="--format"))
    wanted = [name.strip().lower().lstrip(".") for text in given for name in text.split(",")]
    if unknown := [name for name in wanted if name not in (*FORMATS, "json")]:
        message = _("found {name!r}; use pdf, docx, html or json")
        raise InputError(Fault(message.format(name=unknown[0]), key="--format"))
    return [name for name in FORMATS if name in wanted]


def deliver(
    record: Record,
    *,
    out: Path | None,
    formats: Sequence[str],
    brief: bool,
    as_json: bool,
    catalogue: Path | None,
    inputs: Collection[Path] = (),
) -> None:
    written = _write(record, out, formats, brief, catalogue, inputs) if out else []
    if as_json:
        say_json([record.to_json()])
        return
    from bentang.cli.summaries import summary_lines

    is_ours = record.release == __version__  # a stored record may lack what today's summary prints
    for line in (
        summary_lines(record, catalogue) if is_ours else [f"bentang {record.release}, {record.as_of}"]
    ):
        say(line)
    if written:
        say("\n" + _("Written:"))
    for path in written:
        say(f"  {path}")
    say_drafts(record, written, catalogue)


def say_drafts(record: Record, written: Collection[Path], catalogue: Path | None) -> None:
    """Which of the letters just written are drafts, and what fills them."""
    if not any(path.suffix[1:] in FORMATS for path in written):
        return
    from bentang.record.letters import BASIS_TABLE
    from bentang.reporting.output import letters

    stems = {path.stem for path in written}
    drafts = [each for each in letters(record, catalogue) if each.blanks and each.name in stems]
    blanks = dict.fromkeys(key for each in drafts for key in each.blanks)
    office = [key for key in blanks if key.startswith("report.")]
    if drafts:
        say("\n" + _("Still drafts: {names}. Fill in:").format(names=", ".join(each.name for each in drafts)))
    if own := [key for key in blanks if key not in (*office, BASIS_TABLE)]:
        say("  " + ", ".join(own))
    if office:
        message = _("{keys}; or once for all, in the catalogue's reports/letterhead.yaml")
        say("  " + message.format(keys=", ".join(office)))
    if BASIS_TABLE in blanks:
        message = _("your legal basis, as `law` rows of the catalogue's table {table}; then rate again")
        say("  " + message.format(table=BASIS_TABLE))


def _write(
    record: Record,
    out: Path,
    formats: Sequence[str],
    brief: bool,
    catalogue: Path | None,
    inputs: Collection[Path],
) -> list[Path]:
    from bentang.cli.out_folder import write_results
    from bentang.reporting.output import report_files

    if not is_folder(out) and (out.suffix.lower()[1:] in (*FORMATS, "json") or os.path.lexists(out)):
        message = _("Name a folder, not a file: the record and the report go into it together.")
        raise InputError(Fault(message, str(out), key="--out"))
    stored = cache(record.to_json)
    reports = report_files(record, formats, catalogue, brief, stored)
    files = {"record.json": stored().encode(), **reports}
    placed = {out / name: content for name, content in files.items()}
    write_results(placed, placed, record.fingerprint, inputs)
    return list(placed)
