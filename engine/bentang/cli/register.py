"""`bentang register`: an office's bridges, kept in a workspace."""

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bentang.cli.inventory_options import (
    JobsOption,
    JoinOption,
    MapOption,
    PeriodOption,
    ScaleOption,
    SheetOption,
    ZoneOption,
    open_source,
    paced,
    tell_reading_notes,
)
from bentang.cli.options import AsOfOption, BriefOption, FormatOption, JsonOption, OutOption, date_option
from bentang.cli.register_text import added_lines, bridge_line, details_lines, due_lines
from bentang.cli.terminal import complain, emit
from bentang.errors import Fault, InputError
from bentang.messages import _

if TYPE_CHECKING:
    from bentang.register.adding import Added
    from bentang.register.workspace import Workspace

WorkspaceOption = Annotated[
    Path | None,
    typer.Option(
        "--workspace",
        metavar="DIR",
        help=_("The workspace. Default: $BENTANG_WORKSPACE, or else the one in your data folder."),
    ),
]
_BRIDGE_HELP = _("A bridge's number, its name, or its id as in id:12.")
BridgeArgument = Annotated[str, typer.Argument(metavar="BRIDGE", help=_BRIDGE_HELP)]
AssessmentArgument = Annotated[
    int, typer.Argument(metavar="ID", help=_("The assessment's id, as `show` lists it; not the bridge's."))
]
TargetArgument = Annotated[Path | None, typer.Argument(metavar="PATH", help=_("The same as --out."))]
TargetOption = Annotated[Path | None, typer.Option("--out", metavar="PATH", help=_("Where to write it."))]
LimitOption = Annotated[
    int | None, typer.Option(min=1, max=10**9, metavar="N", help=_("List at most so many."))
]
AfterOption = Annotated[
    int | None, typer.Option(metavar="ID", help=_("Go on after this bridge: see `next`."))
]


def register(app: typer.Typer) -> None:
    own = typer.Typer(no_args_is_help=True)
    for name, command, text in (
        ("add", add, _("Add an input, a record, a report's PDF, an inventory or an export.")),
        ("list", list_, _("List and search the bridges.")),
        ("show", show, _("Show a bridge's history, sign, permits and what is due.")),
        ("due", due, _("List the inspections, permits and results that need attention.")),
        ("record", record, _("Give a stored assessment's record and report.")),
        ("next-inspection", next_inspection, _("Start a bridge's next inspection from its last.")),
        ("reassess", reassess, _("Assess again the results that are outdated.")),
        ("issue", issue, _("Issue a letter of a bridge's current rating, and keep it.")),
        ("revoke", revoke, _("Revoke a permit, by its letter's id.")),
        ("withdraw", withdraw, _("Withdraw a mistaken assessment, by its id, or bring it back.")),
        ("archive", archive, _("Put a bridge out of the lists, or bring it back. Nothing is deleted.")),
        ("export", export, _("Write everything as plain files, in a new folder or a .zip.")),
        ("backup", backup, _("Copy the register and its catalogue into one file.")),
        ("restore", restore, _("Put a backup into a workspace.")),
    ):
        own.command(name, help=text)(command)
    app.add_typer(own, name="register", help=_("Keep an office's bridges, with their history."))


def _open(folder: Path | None, as_of: str | None = None) -> "Workspace":
    from bentang.register.workspace import Workspace

    return Workspace(folder, date_option(as_of, "--as-of"))


def _open_to_list(folder: Path | None, as_of: str | None) -> "Workspace":
    """A mistyped name makes an empty register, in which nothing is due."""
    from bentang.register.listing import counts

    held = counts(workspace := _open(folder, as_of))
    if not (held.bridges or held.archived):
        message = _("This register is empty. Check its name, or fill it with `bentang register add`.")
        complain(f"{workspace.folder}: {message}")
    return workspace


def _open_at(folder: Path | None, bridge: str, as_of: str | None = None) -> "tuple[Workspace, int]":
    from bentang.register.bridges import find_bridge

    workspace = _open(folder, as_of)
    return workspace, find_bridge(workspace, bridge)


def _report(added: "Added", as_json: bool) -> None:
    emit(as_json, added, added_lines(added))
    for fault in added.faults:
        complain(str(fault))


def _written(path: Path, as_json: bool, **more: object) -> None:
    emit(as_json, {"path": str(path), **more}, [f"{_('Written:')} {path}"])


def add(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=_("Its kind is told from its content."))],
    bridge: Annotated[str | None, typer.Option("--bridge", metavar="BRIDGE", help=_BRIDGE_HELP)] = None,
    maps: MapOption = None,
    sheet: SheetOption = None,
    period: PeriodOption = None,
    scale: ScaleOption = None,
    joins: JoinOption = None,
    utm_zone: ZoneOption = None,
    jobs: JobsOption = 1,
    folder: WorkspaceOption = None,
    as_of: AsOfOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register.inventories import add_inventory
    from bentang.register.uploads import add_file, recognise

    is_inventory = recognise(file) == "inventory" and bridge is None
    if not is_inventory and any((maps, sheet, period, scale, joins, utm_zone)):
        raise InputError(Fault(_("This is no inventory. Leave out the options that are for one."), str(file)))
    workspace, chosen = _open_at(folder, bridge, as_of) if bridge else (_open(folder, as_of), None)
    if is_inventory:
        source = open_source(file, workspace.edition(), sheet, maps, period, scale, joins, utm_zone)
        tell_reading_notes(source, workspace.edition())
        with paced(jobs) as pace:
            added = add_inventory(workspace, source, pace)
    else:
        added = add_file(workspace, file, bridge=chosen)
    _report(added, as_json)
    if added.set_aside:
        raise typer.Exit(1)


def list_(
    search: Annotated[str, typer.Option(metavar="TEXT", help=_("Part of a number, name or road."))] = "",
    nk: Annotated[int | None, typer.Option("--nk", min=0, max=5, help=_("Only those with this NK."))] = None,
    posting: Annotated[
        str | None,
        typer.Option(
            metavar="CODE", help=_("Only those with this posting, such as restrict, close or unrated.")
        ),
    ] = None,
    only_due: Annotated[
        bool, typer.Option("--due", help=_("Only those for which something is due."))
    ] = False,
    archived: Annotated[bool, typer.Option("--archived", help=_("The archived ones instead."))] = False,
    limit: LimitOption = None,
    after: AfterOption = None,
    folder: WorkspaceOption = None,
    as_of: AsOfOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register.listing import POSTINGS, Filter, list_bridges

    if posting not in (None, *POSTINGS):
        message = _("{text!r} is not one of {allowed}.").format(text=posting, allowed=", ".join(POSTINGS))
        raise InputError(Fault(message, key="--posting"))
    wanted = Filter(search, nk, posting, only_due, archived)
    page = list_bridges(_open_to_list(folder, as_of), wanted, limit=limit, after=after)
    emit(as_json, page, _ending(map(bridge_line, page.bridges), len(page.bridges), page.next))


def due(
    limit: LimitOption = None,
    after: AfterOption = None,
    folder: WorkspaceOption = None,
    as_of: AsOfOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register.listing import Filter, list_bridges

    page = list_bridges(_open_to_list(folder, as_of), Filter(due=True), limit=limit, after=after)
    lines = (line for each in page.bridges for line in (bridge_line(each), *due_lines(each)))
    emit(as_json, page, _ending(lines, len(page.bridges), page.next))


def _ending(lines: Iterator[str], count: int, following: int | None) -> Iterator[str]:
    yield from lines
    yield _("Bridges listed: {count}").format(count=count)
    if following:
        yield _("There are more. Add --after {id}").format(id=following)


def show(
    bridge: BridgeArgument,
    folder: WorkspaceOption = None,
    as_of: AsOfOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register.bridges import details

    found = details(*_open_at(folder, bridge, as_of))
    emit(as_json, found, details_lines(found))


def record(
    assessment: AssessmentArgument,
    out: OutOption = None,
    formats: FormatOption = None,
    brief: BriefOption = False,
    folder: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.cli.results import deliver, formats_option
    from bentang.register.assessments import record_of
    from bentang.register.viewing import placed

    wanted, workspace = formats_option(formats, out), _open(folder)
    found, catalogue = record_of(workspace, assessment), workspace.catalogue_folder
    deliver(found, out=out, formats=wanted, brief=brief, as_json=as_json, catalogue=catalogue)
    place = placed(workspace, assessment)
    if place.remade:
        complain(place.remade)
    if why := place.assessment.withdrawn:
        complain(_("withdrawn: {reason}").format(reason=why))


def next_inspection(
    bridge: BridgeArgument, folder: WorkspaceOption = None, as_json: JsonOption = False
) -> None:
    from io import StringIO

    from ruamel.yaml import YAML

    from bentang.register import carrying

    data, text = carrying.next_inspection(*_open_at(folder, bridge)).data, StringIO()
    YAML().dump(data, text)
    emit(as_json, data, text.getvalue().splitlines())


def reassess(
    bridge: Annotated[str | None, typer.Argument(metavar="BRIDGE", help=_BRIDGE_HELP)] = None,
    folder: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register import adding

    workspace, chosen = _open_at(folder, bridge) if bridge else (_open(folder), None)
    added = adding.reassess(workspace, chosen)
    _report(added, as_json)
    if added.faults:
        raise typer.Exit(1)


def issue(
    bridge: BridgeArgument,
    name: Annotated[
        str,
        typer.Argument(metavar="LETTER", help=_("Its file's name without the ending, as surat-pembatasan.")),
    ],
    out: TargetOption = None,
    folder: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.files.atomic import write_file
    from bentang.register.bridges import details
    from bentang.register.letters import issue_letter, letter_file

    workspace, chosen = _open_at(folder, bridge)
    if (rating := details(workspace, chosen).bridge.rating_id) is None:
        raise InputError(Fault(_("This bridge has no rating. Add one first.")))
    letter = issue_letter(workspace, rating, name)
    if out:
        write_file(out, letter_file(workspace, letter)[1])
    emit(as_json, {"letter": letter}, [_("Issued as letter {id}.").format(id=letter)])


def revoke(
    letter: Annotated[int, typer.Argument(metavar="ID", help=_("The letter's id, as `show` lists it."))],
    reason: Annotated[str, typer.Option(metavar="TEXT", help=_("Why it is revoked."))],
    folder: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register.letters import revoke_permit

    revoke_permit(_open(folder), letter, reason)
    emit(as_json, {"letter": letter}, [_("Letter {id} is revoked.").format(id=letter)])


def withdraw(
    assessment: AssessmentArgument,
    reason: Annotated[str, typer.Option(metavar="TEXT", help=_("Why it is withdrawn."))] = "",
    undo: Annotated[bool, typer.Option("--undo", help=_("Bring it back."))] = False,
    folder: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register import bridges, withdrawing

    workspace = _open(folder)
    added = withdrawing.withdraw(workspace, assessment, None if undo else reason)
    found = bridges.details(workspace, added.bridge or 0)
    emit(as_json, found, details_lines(found))
    for fault in added.faults:
        complain(str(fault))


def archive(
    bridge: BridgeArgument,
    undo: Annotated[bool, typer.Option("--undo", help=_("Bring it back."))] = False,
    folder: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register import bridges

    workspace, chosen = _open_at(folder, bridge)
    bridges.archive(workspace, chosen, not undo)
    found = bridges.details(workspace, chosen).bridge
    emit(as_json, asdict(found), [bridge_line(found)])


def export(
    path: TargetArgument = None,
    out: TargetOption = None,
    folder: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register import exports

    if (target := out or path) is None:
        raise InputError(Fault(_("Name a new folder, or a file that ends in .zip."), key="--out"))
    exports.export(_open(folder), target)
    _written(target, as_json)


def backup(
    path: TargetArgument = None,
    out: TargetOption = None,
    folder: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register.backups import back_up

    _written(back_up(_open(folder), out or path), as_json)


def restore(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=_("A zip from `backup`."))],
    replace: Annotated[
        bool, typer.Option("--replace", help=_("Back up what is there, and replace it."))
    ] = False,
    folder: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    from bentang.register import backups

    workspace = _open(folder)
    before = backups.restore(workspace, file, replace=replace)
    kept = [_("What it held before is in {path}").format(path=before)] if before else []
    data = {"path": str(workspace.folder), "replaced": before and str(before)}
    emit(as_json, data, [f"{_('Written:')} {workspace.folder}", *kept])
