"""`bentang new`: a starter file."""

from pathlib import Path
from typing import Annotated

import typer

from bentang.cli.options import AsOfOption, CatalogueOption, edition_option
from bentang.cli.terminal import say
from bentang.errors import Fault, InputError
from bentang.files.atomic import write_file
from bentang.kinds import KINDS, kind_named
from bentang.messages import _

_SUBJECTS = ", ".join(kind.subject for kind in KINDS.values())


def register(app: typer.Typer) -> None:
    @app.command(help=_("Write a starter file to fill in: YAML, JSON or a workbook form."))
    def new(
        word: Annotated[str, typer.Argument(metavar="KIND", help=_SUBJECTS)],
        out: Annotated[
            Path | None,
            typer.Option(metavar="FILE", help=_("A .yaml, .json or .xlsx file. Default: print YAML.")),
        ] = None,
        example: Annotated[
            str, typer.Option(metavar="NAME", help=_("Start from the first example with this in its name."))
        ] = "",
        every_key: Annotated[
            bool, typer.Option("--all", help=_("List the keys of every structure."))
        ] = False,
        force: Annotated[bool, typer.Option("--force", help=_("Replace the file if it exists."))] = False,
        catalogue: CatalogueOption = None,
        as_of: AsOfOption = None,
    ) -> None:
        from bentang.standards.starters import starter_file

        kind = kind_named(word)
        suffix, edition = out.suffix if out else ".yaml", edition_option(catalogue, as_of)
        content = starter_file(kind, suffix, edition, example, every_key=every_key)
        if out is None:
            say(content.decode().rstrip())
            return
        if out.exists() and not force:
            raise InputError(Fault(_("this file exists; choose another name, or add --force"), str(out)))
        write_file(out, content)
        say(
            _("Wrote {file}. Fill it in, then run: bentang {command} {file}").format(
                file=out, command=kind.name
            )
        )
