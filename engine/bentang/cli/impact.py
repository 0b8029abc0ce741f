"""`bentang catalogue impact`: the bridges whose results a change of the catalogue moves."""

from pathlib import Path
from typing import Annotated

import typer

from bentang.cli.inventory_options import (
    JobsOption,
    JoinOption,
    MapOption,
    PeriodOption,
    ScaleOption,
    SheetOption,
    ZoneOption,
    hand_over,
    open_source,
    output_formats,
    paced,
    tell_reading_notes,
)
from bentang.cli.options import AsOfOption, CatalogueOption, JsonOption, date_option, edition_option
from bentang.cli.terminal import complain
from bentang.errors import Fault, InputError
from bentang.messages import _
from bentang.record.record import Record


def register(app: typer.Typer) -> None:
    app.command(
        "impact", help=_("Show what a workbook or a later date does to an inventory or the register.")
    )(impact)


def impact(
    file: Annotated[
        Path | None,
        typer.Argument(metavar="FILE", help=_("An inventory. Leave it out to ask the register.")),
    ] = None,
    workbook: Annotated[
        Path | None, typer.Argument(metavar="WORKBOOK", help=_("An edited catalogue workbook."))
    ] = None,
    before: Annotated[
        str | None, typer.Option("--from", metavar="DATE", help=_("The earlier date. Default: today."))
    ] = None,
    after: Annotated[
        str | None, typer.Option("--to", metavar="DATE", help=_("The later date. Default: today."))
    ] = None,
    maps: MapOption = None,
    sheet: SheetOption = None,
    period: PeriodOption = None,
    scale: ScaleOption = None,
    joins: JoinOption = None,
    utm_zone: ZoneOption = None,
    jobs: JobsOption = 1,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help=_("Write the list to an .xlsx, .csv or .json file."))
    ] = None,
    as_json: JsonOption = False,
    catalogue: CatalogueOption = None,
    as_of: AsOfOption = None,
    folder: Annotated[
        Path | None,
        typer.Option("--workspace", metavar="DIR", help=_("Try it on this workspace's register instead.")),
    ] = None,
) -> None:
    from bentang.cli.summaries import summary_lines
    from bentang.inventory.impact import proposed_edition, run_impact
    from bentang.inventory.impact_and_route_files import LIST_FORMATS, impact_file
    from bentang.register.impact import register_impact
    from bentang.register.uploads import recognise
    from bentang.register.workspace import default_folder, existing_workspace

    is_alone = not (workbook or before or after)
    is_register = folder or not file or (is_alone and recognise(file) == "catalogue_workbook")
    if is_register:
        if workbook or any((maps, sheet, period, scale, joins, utm_zone)):
            raise InputError(Fault(_("Give either an inventory with its options, or --workspace.")))
        file, workbook = None, file
    if bool(workbook) == bool(before or after):
        raise InputError(Fault(_("Give either a proposed workbook, or dates with --from and --to.")))
    if is_register:
        workspace = existing_workspace(folder or default_folder())
        catalogue = catalogue or workspace.catalogue_folder
        if not folder:
            complain(
                _("No inventory is given, so this is for the register in {folder}.").format(
                    folder=workspace.folder
                )
            )
    targets = output_formats([out] if out else [], LIST_FORMATS, file, workbook, *joins or ())
    today = edition_option(catalogue, as_of)
    old = today.catalogue.edition(date_option(before, "--from") or today.as_of)
    new = today.catalogue.edition(date_option(after, "--to") or today.as_of)
    if file:
        source = open_source(file, old, sheet, maps, period, scale, joins, utm_zone)
        tell_reading_notes(source, old)
    if workbook:
        new = proposed_edition(workbook, today)
    with paced(jobs) as pace:
        found = run_impact(source, old, new, pace) if file else register_impact(workspace, old, new, pace)
    data = found.as_data()
    files = {path: impact_file(data, suffix, catalogue) for path, suffix in targets.items()}
    lines = summary_lines(Record(data | {"kind": "inventory"}), catalogue, "impact")
    hand_over(files, data, "changes", None if as_json else lines)
