"""The `catalogue` commands that write: init, import, restore, upgrade and seal."""

import sys
from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bentang.catalogue.catalogue import Catalogue
from bentang.cli import catalogue_text as text
from bentang.cli.catalogue_reading import TableArgument, version_number
from bentang.cli.options import JsonOption, date_option
from bentang.cli.terminal import emit, say
from bentang.errors import refuse
from bentang.messages import _

if TYPE_CHECKING:
    from bentang.editing.proposals import Proposal, Signature

Target = Annotated[
    Path | None, typer.Option("--catalogue", metavar="DIR", help=_("The catalogue to change."))
]
Author = Annotated[str, typer.Option("--author", metavar="NAME", help=_("Who makes the change."))]
Reason = Annotated[str, typer.Option("--reason", metavar="TEXT", help=_("Why it is made."))]
Effective = Annotated[
    str | None, typer.Option("--effective", metavar="DATE", help=_("When it takes effect. Default: today."))
]
Interim = Annotated[bool, typer.Option("--interim", help=_("Accept that a later-dated version replaces it."))]
AcceptUnusual = Annotated[
    bool,
    typer.Option(
        "--accept-unusual", help=_("Publish values outside their plausible range or order, and record it.")
    ),
]
DryRun = Annotated[bool, typer.Option("--dry-run", help=_("Show what would change, and write nothing."))]
Yes = Annotated[
    bool, typer.Option("--yes", help=_("Publish without asking, even if decisions are loosened."))
]


def register(app: typer.Typer) -> None:
    app.command("init", help=_("Make an editable copy of the built-in catalogue and templates."))(init)
    app.command("import", help=_("Publish the tables that an edited workbook changes."))(import_)
    app.command("restore", help=_("Publish an old version of a table as a new one."))(restore)
    app.command("upgrade", help=_("Bring in a newer release's tables, keeping your own changes."))(upgrade)
    app.command("seal", help=_("For maintainers: check and seal a new table written by hand."))(seal)


def init(folder: Annotated[Path, typer.Argument(metavar="DIR", help=_("A new or empty folder."))]) -> None:
    from bentang.editing.starting import init_catalogue

    release = Catalogue()
    init_catalogue(folder, release)
    say(_("Copied {count} tables and the report templates. Next:").format(count=len(release.ids)))
    say(f'  bentang catalogue export --catalogue "{folder}" --out katalog.xlsx')


def import_(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help=_("A workbook from `export` or `template`, edited."))
    ],
    catalogue: Target = None,
    author: Author = "",
    reason: Reason = "",
    effective: Effective = None,
    interim: Interim = False,
    accept_unusual: AcceptUnusual = False,
    yes: Yes = False,
    dry_run: DryRun = False,
    as_json: JsonOption = False,
) -> None:
    from bentang.editing.importing import import_workbook

    publishing = _Publishing(yes, as_json)
    proposal = import_workbook(
        file,
        catalogue,
        _signature(author, reason, effective, interim, accept_unusual),
        dry_run=dry_run,
        agrees=publishing.agrees,
    )
    publishing.report(proposal)


def restore(
    table_id: TableArgument,
    version: Annotated[
        int,
        typer.Argument(
            metavar="VERSION", parser=version_number, help=_("Its number, as `history` shows it.")
        ),
    ],
    catalogue: Target = None,
    author: Author = "",
    reason: Reason = "",
    effective: Effective = None,
    interim: Interim = False,
    accept_unusual: AcceptUnusual = False,
    yes: Yes = False,
    dry_run: DryRun = False,
    as_json: JsonOption = False,
) -> None:
    from bentang.editing import proposals

    signature = _signature(author, reason, effective, interim, accept_unusual)
    publishing = _Publishing(yes, as_json)
    proposal = proposals.restore(
        table_id, version, catalogue, signature, dry_run=dry_run, agrees=publishing.agrees
    )
    publishing.report(proposal)


def upgrade(
    catalogue: Target = None,
    release: Annotated[
        Path | None,
        typer.Option("--from", metavar="DIR", help=_("The newer catalogue. Default: the built-in one.")),
    ] = None,
    take: Annotated[
        list[str] | None,
        typer.Option("--take", metavar="TABLE", help=_("Replace your edits to this table; may be repeated.")),
    ] = None,
    dry_run: DryRun = False,
    as_json: JsonOption = False,
) -> None:
    from bentang.editing import upgrading

    result = upgrading.upgrade(catalogue, Catalogue(release), take=take or (), dry_run=dry_run)
    _report(result.proposal, as_json, result.as_data(), text.upgrade_lines(result, dry_run))


def seal(
    file: Annotated[Path, typer.Argument(metavar="ID.vN.yaml", help=_("The table's metadata."))],
) -> None:
    from bentang.editing.starting import seal_version

    table = seal_version(file)
    say(_("Sealed version {version} of {table}.").format(version=table.version, table=table.id))


def _signature(
    author: str, reason: str, effective: str | None, interim: bool, accept_unusual: bool
) -> "Signature":
    from bentang.editing.proposals import Signature

    return Signature(
        author, reason, date_option(effective, "--effective") or date.today(), interim, accept_unusual
    )


class _Publishing:
    """Only a person at a terminal is asked, so that scripts never wait."""

    def __init__(self, yes: bool, as_json: bool) -> None:
        self._as_json, self._has_asked = as_json, False
        self._asks = not (yes or as_json) and all(each and each.isatty() for each in (sys.stdin, sys.stdout))

    def agrees(self, proposal: "Proposal") -> bool:
        if not self._asks:
            return True
        self._has_asked = True
        question = _("Publish, though it loosens decisions ({count})? [y/N]")
        emit(
            False, None, [*text.preview_lines(proposal), question.format(count=len(proposal.fleet.loosened))]
        )
        return sys.stdin.buffer.readline().decode(errors="replace").strip().casefold() in (
            "y",
            "yes",
            _("yes"),
        )

    def report(self, proposal: "Proposal") -> None:
        if self._has_asked and not proposal.published:
            say(_("Not published: nothing was written."))
            raise typer.Exit(1)
        lines = text.outcome_lines(proposal) if self._has_asked else text.proposal_lines(proposal)
        _report(proposal, self._as_json, proposal.as_data(), lines)


def _report(proposal: "Proposal", as_json: bool, data: object, lines: Iterable[str]) -> None:
    emit(as_json, data, lines)
    refuse(problem.fault for problem in proposal.problems)
