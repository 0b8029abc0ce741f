"""The command of each kind of assessment."""

from pathlib import Path
from typing import Annotated

import typer

from bentang.cli.options import (
    AsOfOption,
    BriefOption,
    CatalogueOption,
    FormatOption,
    JsonOption,
    OutOption,
    edition_option,
)
from bentang.cli.results import deliver, formats_option
from bentang.inputs.loading import load_document
from bentang.kinds import KINDS, Kind
from bentang.messages import _
from bentang.standards.assessing import run_assessment

_WITH_OWN_FLAGS = ("envelope",)


def register(app: typer.Typer) -> None:
    for kind in KINDS.values():
        if kind.name not in _WITH_OWN_FLAGS:
            _register_kind(app, kind)


def help_of(kind: Kind) -> str:
    return _(kind.purpose) + (f" ({kind.standard})." if kind.standard else ".")


def _register_kind(app: typer.Typer, kind: Kind) -> None:
    @app.command(kind.name, help=help_of(kind))
    def assess(
        file: Annotated[
            Path, typer.Argument(metavar="FILE", help=_("A YAML file, JSON file or workbook form."))
        ],
        out: OutOption = None,
        formats: FormatOption = None,
        brief: BriefOption = False,
        as_json: JsonOption = False,
        catalogue: CatalogueOption = None,
        as_of: AsOfOption = None,
    ) -> None:
        wanted, edition = formats_option(formats, out), edition_option(catalogue, as_of)
        record = run_assessment(load_document(file, kind.schema), edition).record()
        deliver(record, out=out, formats=wanted, brief=brief, as_json=as_json, catalogue=catalogue)
