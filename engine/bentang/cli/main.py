"""Entry point: settles the language, gathers the commands, and turns faults into exit codes."""

import atexit
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import Annotated, NoReturn

import typer

from bentang.cli.help_pages import tidy_help
from bentang.cli.terminal import complain, reporting_full_output, say
from bentang.errors import Fault, InputError
from bentang.files.atomic import NoTemporarySpace
from bentang.kinds import KINDS
from bentang.messages import LANGUAGES, _, language, locale_language
from bentang.resources import PACKAGE
from bentang.version import __version__

# Each has `register(app)`, and imports its heavy parts only when a command runs.
_ASSESSING_MODULES = ("assess", "envelope")
COMMAND_MODULES = (
    *_ASSESSING_MODULES,
    "new",
    "audit",
    "compare",
    "catalogue",
    "inventory",
    "route",
    "register",
    "serve",
)
# Python's 700 has it search modules, tables and documents for garbage again and again while they are built.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    if arguments is None:  # the process is ours
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # on our small matrices, more only spin
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)  # spares a last search of everything that was loaded
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        code, rest = _take_language(list(sys.argv[1:] if arguments is None else arguments))
        head_start = _head_start(rest) if arguments is None else nullcontext()
        with head_start, language(code), reporting_full_output():
            command = typer.main.get_command(_build_app(rest[0] if rest else ""))
            tidy_help(command)
            command(rest, prog_name="bentang")
    except InputError as error:
        if isinstance(error, NoTemporarySpace):  # openpyxl's writers fail once more as they are discarded
            sys.unraisablehook = lambda _failure: None
        for fault in error.faults:
            complain(str(fault))
        sys.exit(2)
    except KeyboardInterrupt:  # while the commands load; Typer deals with a later one
        sys.exit(130)
    sys.exit(0)


def _head_start(arguments: list[str]) -> AbstractContextManager[None]:
    """For an assessment's report, before the commands load. A wrong guess costs only time."""
    command, *words = [word for each in arguments or [""] for word in each.split("=")]
    if command not in KINDS or "--out" not in words or "json" in words:
        return nullcontext()
    from bentang.reporting.draughtsman import drawing_apart

    gc.disable()  # nearly all that it builds is in use to the end
    sys.setswitchinterval(0.001)  # a thread that starts pandoc needs many short turns
    has_figures = (PACKAGE / "reporting" / "figures" / f"{command}.py").is_file()
    return drawing_apart() if has_figures else nullcontext()


def _take_language(arguments: list[str]) -> tuple[str, list[str]]:
    """`--lang` may stand anywhere, and is read before the commands so that their help is translated."""
    code, rest, remaining = locale_language(), [], iter(arguments)
    for argument in remaining:
        if argument == "--lang":
            code = next(remaining, "")
        elif argument.startswith("--lang="):
            code = argument.removeprefix("--lang=")
        else:
            rest.append(argument)
    if code.lower() not in LANGUAGES:
        raise InputError(Fault(_("found {code!r}; use en or id").format(code=code), key="--lang"))
    return code.lower(), rest


def _show_version(wanted: bool) -> None:
    if wanted:
        say(f"bentang {__version__}")
        raise typer.Exit


def _build_app(asked: str = "") -> typer.Typer:
    """An assessment is spared the loading of the other commands."""
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

    @app.callback(help=_("Rate, inspect and report on bridges under Indonesia's standards."))
    def options(
        lang: Annotated[str | None, typer.Option(metavar="en|id", help=_("Language of messages."))] = None,
        version: Annotated[
            bool,
            typer.Option("--version", callback=_show_version, is_eager=True, help=_("Show the version.")),
        ] = False,
    ) -> None:
        """Both options have been dealt with by now; they are declared for the help."""

    for name in _ASSESSING_MODULES if asked in KINDS else COMMAND_MODULES:
        importlib.import_module(f"bentang.cli.{name}").register(app)
    return app
