"""Running a template on a record, in a sandbox."""

import pickle
import re
import traceback
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound
from jinja2 import TemplateSyntaxError as SyntaxFault
from jinja2.environment import Template, TemplateModule
from jinja2.sandbox import SandboxedEnvironment

from bentang.catalogue.report_folder import ReportFolder
from bentang.catalogue.table import RELEASE_AUTHOR
from bentang.errors import BadValue, Fault, InputError
from bentang.files.text import read_text
from bentang.messages import _
from bentang.record.letters import SIGNATORIES, letters_of, office_of
from bentang.record.reading import Reader, filters
from bentang.record.record import Record, Target
from bentang.record.wording import Wording
from bentang.reporting import draughtsman, equations, escaping
from bentang.reporting.calculation import Calculations, Working
from bentang.reporting.compiled import keeping_compiled
from bentang.reporting.escaping import markup
from bentang.reporting.figures import drawn
from bentang.reporting.letterhead import read_letterhead
from bentang.reporting.pictures import Picture, Sized, embedded_photograph

_BUILT_IN = "built-in:"  # before a template's name, it passes over the owner's
MACROS = ("macros.md.j2", "base/statements.md.j2")
_FRAME = "base.md.j2"
_BODY = '{% include "base/brief.md.j2" %}{% block body %}{% endblock %}'
_COMPILED = keeping_compiled(__file__, escaping.__file__)


@dataclass(frozen=True)
class Attachment:
    """A further document that a report asks for."""

    name: str
    template: str
    variables: Mapping[str, object]


@dataclass
class Draft:
    markdown: str = ""
    pictures: dict[str, Sized] = field(default_factory=dict)
    attachments: list[Attachment] = field(default_factory=list)
    sheets: list[tuple[str, list[list[Any]]]] = field(default_factory=list)


def run_template(record: Record, folder: ReportFolder, name: str, variables: Mapping[str, object]) -> Draft:
    draft = Draft()
    environment = SandboxedEnvironment(
        loader=_Loader(folder),
        undefined=StrictUndefined,
        extensions=[escaping.TemplateTextIsMarkup, "jinja2.ext.do", "jinja2.ext.loopcontrols"],
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **_COMPILED,
    )
    environment.template_class = _Completed
    try:
        _Toolkit(record, folder, draft).equip(environment)
        for file in MACROS:
            macros = vars(environment.get_template(file).module)
            environment.globals.update({key: each for key, each in macros.items() if not key.startswith("_")})
        draft.markdown = escaping.to_markdown(environment.get_template(name).render(variables))
    except InputError:
        raise
    except Exception as error:  # a template may raise anything, and its author needs the line
        raise InputError(_fault(error, folder)) from error
    return draft


class _Toolkit:
    """The names that a template may use; docs/reports.md lists them."""

    def __init__(self, record: Record, folder: ReportFolder, draft: Draft) -> None:
        self._record, self._folder, self._draft = record, folder, draft
        self._terms = Wording(record, folder.catalogue)
        self._reader = Reader(record, self._terms)
        self._calculations = Calculations(record)

    def equip(self, environment: Environment) -> None:
        record, terms, reader = self._record, self._terms, self._reader
        lines, logo = read_letterhead(self._folder)
        lines = escaping.printable(lines)
        office = office_of(record, lines)
        environment.globals.update(
            record=record.for_templates,
            input=record.input,
            report={key: office[key] for key in SIGNATORIES if key in office}
            | record.input.get("report", {}),
            office=office,
            letters=letters_of(record, lines),
            letterhead=lines,
            logo=self._image(logo, 22, 22) if logo else "",
            terms=terms,
            brief=False,
            release_author=RELEASE_AUTHOR,
            at=record.at,
            step=record.step,
            steps=reader.steps,
            value=reader.value,
            given=reader.given,
            facts=reader.facts,
            owner_changes=reader.owner_changes,
            owners_rules={change.name for step in record.steps for change in step.owner_changes},
            rule_behind=reader.rule_behind,
            firings=lambda: [vars(firing) for firing in reader.firings()],
            changes_at_best=reader.changes_at_best,
            decision_of=record.decision_of,
            working=self.working,
            equation_lines=lambda step: equations.lines(record, step, terms),
            math=_math,
            drawing=self.drawing,
            picture=self.picture,
            attach=self.attach,
            attach_csv=self.attach_csv,
        )
        environment.filters.update(
            filters(terms),
            paragraphs=lambda text: markup("\n\n").join(part.strip() for part in text.splitlines()),
            anchor=lambda label: re.sub("[^A-Za-z0-9]", lambda mark: f"x{ord(mark[0]):x}", str(label)),
            trim=escaping.trim,
            points=escaping.points,
        )

    def working(self, targets: Iterable[Target], candidates: bool) -> Working:
        return self._calculations.leading_to(map(self._record.step, targets), candidates=candidates)

    def drawing(self, name: str, **options: object) -> str:
        if apart := draughtsman.at_hand():
            with suppress(Exception):  # a template's options may be such as cannot be sent
                return self._place(apart.draw(self._scene, name, options))
        made = drawn(self._record, name, options, self._terms)
        return self._place(lambda: made)

    @cached_property
    def _scene(self) -> bytes:
        return pickle.dumps((self._record, self._terms))

    def picture(self, uri: str, width_mm: float = 110, height_mm: float = 80) -> str:
        try:
            return self._image(embedded_photograph(uri), width_mm, height_mm)
        except BadValue as error:
            raise InputError(Fault(str(error), key="input")) from None

    def attach(self, name: str, template: str, /, **variables: object) -> str:
        self._draft.attachments.append(Attachment(escaping.to_plain(name), template, variables))
        return ""

    def attach_csv(self, name: str, rows: Iterable[Iterable[object]]) -> str:
        self._draft.sheets.append((escaping.to_plain(name), [list(row) for row in rows]))
        return ""

    def _image(self, picture: Picture, width_mm: float, height_mm: float) -> str:
        fitted = picture, float(min(width_mm, height_mm * picture.aspect))
        return self._place(lambda: fitted)

    def _place(self, sized: Sized) -> str:
        address = f"picture{len(self._draft.pictures)}"
        self._draft.pictures[address] = sized
        return markup(f"![]({address})")


def _math(tex: str, display: bool = False) -> str:
    tex = re.sub(r"(?<!\\)\s+$", "", tex).lstrip().replace(r"\left|", r"\left\vert ")
    if not tex or not equations.is_safe(tex):
        return tex
    tex = tex.replace(r"\right|", r"\right\vert{}").replace("|", r"\vert{}") + "{}" * tex.endswith(" ")
    return markup(f"$${tex}$$" if display else f"${tex}$")


class _Loader(BaseLoader):
    def __init__(self, folder: ReportFolder) -> None:
        self._folder = folder

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        folder = ReportFolder() if template.startswith(_BUILT_IN) else self._folder
        path = folder.find(template.removeprefix(_BUILT_IN))
        if path is None:
            raise TemplateNotFound(template, _("there is no template {name}").format(name=template))
        source = read_text(path)
        return _with_body(source) if template == _FRAME else source, str(path), lambda: True


def _with_body(frame: str) -> str:
    """An owner's frame from before 0.3.0 has no block for the body, which then goes before its chapters."""
    if re.search(r"\{%[-+]?\s*block\s+body\b", frame):
        return frame
    return re.sub(r"(?=\{%[-+]?\s*block\s+chapters\b)|\Z", _BODY, frame, count=1)


class _Completed(Template):
    """An owner's file of macros gets those that it lacks from the built-in one: newer templates call them."""

    def make_module(self, *context: Any, **options: Any) -> TemplateModule:
        module, built_in = super().make_module(*context, **options), ReportFolder().find(self.name or "")
        if built_in and str(built_in) != self.filename and "endmacro" in read_text(built_in):
            offered = self.environment.get_template(f"{_BUILT_IN}{self.name}").make_module(
                *context, **options
            )
            vars(module).update(vars(offered) | vars(module))
        return module


def _fault(error: Exception, folder: ReportFolder) -> Fault:
    """Names the innermost line of the owner's templates, or else of the built-in ones."""
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxFault):
        places.append((error.filename or error.name or "", error.lineno))
    places = [place for place in places if place[0].endswith(".j2")]
    owners = [place for place in places if not Path(place[0]).is_relative_to(folder.roots[-1])]
    cause = escaping.to_plain(getattr(error, "message", None) or f"{type(error).__name__}: {error}")
    if owners:
        message = _("This template fails: {cause}. Correct it, or delete it to use the built-in one.")
    else:
        message = _("The record does not fit the report: {cause}. Check it with `bentang verify`.")
    file, line = (owners or places or [("", None)])[-1]
    place = _("line {number}").format(number=line) if line else ""
    return Fault(message.format(cause=cause.rstrip(".")), file, place)
