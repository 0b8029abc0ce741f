"""The `catalogue` commands that only read: list, show, history, diff, check, subjects and export."""

import re
from dataclasses import asdict
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from bentang.catalogue.catalogue import Catalogue
from bentang.catalogue.table import Table
from bentang.cli import catalogue_text as text
from bentang.cli.options import (
    AsOfOption,
    CatalogueOption,
    JsonOption,
    catalogue_option,
    date_option,
    edition_option,
)
from bentang.cli.terminal import emit, say
from bentang.errors import BadValue, Fault, InputError
from bentang.files.atomic import write_file
from bentang.files.dates import parse_date
from bentang.messages import _

TableArgument = Annotated[str, typer.Argument(metavar="TABLE", help=_("A table's id, as `list` shows it."))]

_VERSION = re.compile(r"[vV]?([0-9]{1,6})")


def version_number(text: str) -> int:
    """As `history` prints it, or without the v."""
    if not (number := _VERSION.fullmatch(text)):
        raise typer.BadParameter(_("Give a version as in 2 or v2."))
    return int(number[1])


def register(app: typer.Typer) -> None:
    app.command("list", help=_("List the tables and rule sets, with their versions and grades."))(list_tables)
    app.command("show", help=_("Show a table's rows, and the readings that they rest on."))(show)
    app.command("history", help=_("Show who changed a table, when and why."))(history)
    app.command("diff", help=_("Compare two dates, catalogues or versions, cell by cell."))(diff)
    app.command("check", help=_("Look for gaps, overlaps, broken references and altered versions."))(check)
    app.command("subjects", help=_("List the tasks and subjects that `export --subject` takes."))(subjects)
    app.command("export", help=_("Write the tables and rules to a workbook for editing."))(export)


def list_tables(
    as_json: JsonOption = False, catalogue: CatalogueOption = None, as_of: AsOfOption = None
) -> None:
    from bentang.editing.browsing import overview, scheduled, tables_in_force

    edition = edition_option(catalogue, as_of)
    tables = list(tables_in_force(edition.catalogue, edition.as_of).values())
    later = scheduled(edition.catalogue, edition.as_of)
    data = {"tables": list(map(overview, tables)), "scheduled": list(map(overview, later))}
    emit(as_json, data, text.listing(tables, later))


def subjects(
    as_json: JsonOption = False, catalogue: CatalogueOption = None, as_of: AsOfOption = None
) -> None:
    from bentang.editing.browsing import tables_in_force
    from bentang.editing.subjects import subjects_of

    edition = edition_option(catalogue, as_of)
    found = subjects_of(tables_in_force(edition.catalogue, edition.as_of))
    emit(as_json, {"subjects": list(map(asdict, found))}, text.subject_lines(found))


def show(
    table_id: TableArgument,
    version: Annotated[
        int | None, typer.Option(metavar="N", parser=version_number, help=_("Show this version."))
    ] = None,
    as_json: JsonOption = False,
    catalogue: CatalogueOption = None,
    as_of: AsOfOption = None,
) -> None:
    from bentang.catalogue.owners import own_changes
    from bentang.editing.browsing import detail, readings_of
    from bentang.editing.owner_marks import told
    from bentang.editing.proposals import numbered_version

    edition = edition_option(catalogue, as_of)
    table = (
        edition.table(table_id) if version is None else numbered_version(edition.catalogue, table_id, version)
    )
    readings = readings_of(edition.catalogue, table, edition.as_of)
    changes = own_changes(edition.catalogue, table)
    lines = [*text.table_lines(table, readings), *["\n" + _("Changed by the owner:")] * bool(changes)]
    data = detail(table, readings) | {"owner_changes": list(map(asdict, changes))}
    emit(as_json, data, [*lines, *(f"  {told(change)}" for change in changes)])


def history(
    table_id: TableArgument,
    as_json: JsonOption = False,
    catalogue: CatalogueOption = None,
    as_of: AsOfOption = None,
) -> None:
    from bentang.editing import browsing
    from bentang.editing.proposals import version_entry

    edition = edition_option(catalogue, as_of)
    entries = browsing.history(edition.catalogue, table_id)
    current = edition.catalogue.in_force(table_id, edition.as_of)
    unwritten = edition.catalogue.unwritten(table_id)
    versions = [
        version_entry(table)
        | {"in_force": table is current, "written": table not in unwritten}
        | {"change": asdict(change) if change else None}
        for table, change in entries
    ]
    emit(as_json, {"versions": versions}, text.history_lines(entries, current, unwritten))


def diff(
    table_id: Annotated[
        str | None, typer.Argument(metavar="[TABLE]", help=_("Compare only this table."))
    ] = None,
    before: Annotated[
        str | None,
        typer.Option(
            "--from", metavar="DATE|DIR|vN", help=_("The old side. Default: the built-in catalogue.")
        ),
    ] = None,
    after: Annotated[
        str | None,
        typer.Option("--to", metavar="DATE|DIR|vN", help=_("The new side. Default: the catalogue as it is.")),
    ] = None,
    as_json: JsonOption = False,
    catalogue: CatalogueOption = None,
    as_of: AsOfOption = None,
) -> None:
    from bentang.editing.browsing import differences

    edition = edition_option(catalogue, as_of)
    own, day = edition.catalogue, edition.as_of
    old = _side(before, "--from", own if before else Catalogue(), day, table_id)
    new = _side(after, "--to", own, day, table_id)
    if table_id and not (old or new):
        own.versions(table_id)  # refuses an unknown id
    changes = differences(old, new)
    lines = text.change_lines(changes) if changes else [_("No differences.")]
    emit(as_json, {"changes": list(map(asdict, changes))}, lines)


def check(as_json: JsonOption = False, catalogue: CatalogueOption = None, as_of: AsOfOption = None) -> None:
    from bentang.editing.checking import check_catalogue
    from bentang.editing.following import open_catalogue

    result = check_catalogue(open_catalogue(catalogue), date_option(as_of, "--as-of"))
    emit(as_json, asdict(result), text.check_lines(result))
    if result.problems:
        raise typer.Exit(1)


def export(
    out: Annotated[Path, typer.Option("--out", metavar="FILE.xlsx", help=_("The workbook to write."))],
    table_ids: Annotated[
        list[str] | None,
        typer.Option("--table", metavar="TABLE", help=_("Only this table; may be repeated.")),
    ] = None,
    names: Annotated[
        list[str] | None,
        typer.Option(
            "--subject",
            "--task",
            metavar="NAME",
            help=_("Only this subject or task, as `subjects` shows it; may be repeated."),
        ),
    ] = None,
    catalogue: CatalogueOption = None,
    as_of: AsOfOption = None,
) -> None:
    from bentang.editing.exporting import export_workbook

    if out.suffix.lower() != ".xlsx":
        raise InputError(Fault(_("the name must end in .xlsx"), str(out), key="--out"))
    edition = edition_option(catalogue, as_of)
    write_file(out, export_workbook(edition.catalogue, edition.as_of, table_ids or (), names or ()))
    say(_("Wrote {file}. Edit it, then run `bentang catalogue import`.").format(file=out))


def _side(
    given: str | None, option: str, catalogue: Catalogue, day: date, table_id: str | None
) -> dict[str, Table]:
    from bentang.editing.browsing import tables_in_force
    from bentang.editing.proposals import numbered_version

    if given and Path(given).is_dir():
        catalogue = (
            catalogue if Path(given).resolve() == catalogue.folder.resolve() else catalogue_option(given, day)
        )
    elif given and table_id and (number := _VERSION.fullmatch(given)):
        return {table_id: numbered_version(catalogue, table_id, int(number[1]))}
    elif given:
        try:
            day = parse_date(given)
        except BadValue as error:
            others = _("A catalogue's folder will also do, or with TABLE a version such as v2.")
            raise InputError(Fault(f"{error} {others}", key=option)) from None
    return dict(tables_in_force(catalogue, day, [table_id] if table_id else None))
