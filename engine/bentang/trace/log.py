"""The steps taken so far, and those that an input gives or leaves to be assumed."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeVar

from bentang.catalogue.catalogue import Edition
from bentang.catalogue.table import Table
from bentang.inputs.document import Document
from bentang.inputs.units import unit_of
from bentang.trace.reads import Read, listing, reads_in
from bentang.trace.steps import End, Step, StepKind, Unknown, Value, plain

T = TypeVar("T")


@dataclass(eq=False)
class Tentative:
    """Work on one of many sections. Unless it is kept, the record holds only what other steps use of it."""

    steps: list[Step[object]] = field(default_factory=list)
    is_kept: bool = False


class StepLog:
    """Unknown inputs take their worst end, but for the keys `at_best`."""

    def __init__(self, document: Document, edition: Edition, at_best: Container[str]) -> None:
        self.document, self.edition, self._at_best = document, edition, at_best
        self.unknowns: dict[str, Unknown] = {}
        self.steps: list[Step[object]] = []
        self.assumptions: list[Step[object]] = []  # those of the steps
        self.tables: dict[str, Table] = {}
        self.listed: set[str] = set()  # the tables of which any row may have been read without a step
        self.stepless: set[Read] = set()
        self._trials: list[list[Step[object]]] = []
        self.current_scope = ""
        # No record will be made, so a procedure may leave out what changes no decision, RF, finding,
        # assumption or check not made.
        self.is_brief = False
        # Where all that is asked is whether it decides as another run did: that run's decisions.
        self.rival: Mapping[str, object] | None = None
        self._once: dict[object, Value] = {}
        self._derived: dict[object, Value] = {}  # look-ups and formulas, by the very steps that they use
        self._earlier: Mapping[object, Value] = {}
        self._tentative: dict[Tentative, None] = {}

    def build_on(self, earlier: "StepLog") -> None:
        """A brief trial takes over what an earlier run of the same file derived from the same values."""
        self._earlier, self._derived = earlier._once, earlier._derived.copy()

    @contextmanager
    def _set_aside(self, work: Tentative) -> Iterator[Tentative]:
        start, self._tentative[work] = len(self.steps), None
        yield work
        work.steps += self.steps[start:]

    def recorded_steps(self, needed: Iterable[Step[object]]) -> list[Step[object]]:
        if not self._tentative:
            return self.steps
        spare = {step for work in self._tentative for step in work.steps if _is_worked(step)}
        spare.difference_update(needed, *(work.steps for work in self._tentative if work.is_kept))
        for step in reversed(self.steps):
            if step not in spare:
                spare.difference_update(step.uses)
        return [step for step in self.steps if step not in spare]

    def read(self, key: str, value: object) -> Value:
        if not (step := self._once.get(key)):
            step = self._earlier.get(key) or Step("input", key, value, _unit_of_path(key), "", ())
            self._once[key] = step
            self.steps.append(step)
        return step

    def assume_input(self, key: str, default: Callable[[], Value] | str | bool | int) -> Value:
        """The value that stands in for a key which the file lacks; see Source.or_assume."""
        if key not in self._once:
            basis = default() if callable(default) else default
            uses = (basis,) if isinstance(basis, Step) else ()
            step = self._add("assumption", key, plain(basis), _unit_of_path(key), uses, key, "")
            earlier = self._earlier.get(key)
            self._once[key] = earlier if earlier and earlier.value == step.value else step
        return self._once[key]

    def assume(self, name: str, basis: Value | str | bool = True, *, key: str = "") -> Value:
        """An assumption of the method itself. `key` is the input, if any, that would replace it."""
        question = ("assumption", name, basis, key, self.current_scope)
        if question not in self._once:
            unit, uses = (basis.unit, (basis,)) if isinstance(basis, Step) else ("", ())
            self._once[question] = self._add("assumption", name, plain(basis), unit, uses, key)
        return self._once[question]

    def unknown(self, key: str, worst: End, best: End, *, name: str = "") -> Value:
        """One end of the range of an input that the file lacks. A check for which the other end is the worse
        asks again with the two swapped. `name` words the assumption where the key holds no single value."""
        question = ("unknown", key, name, worst, best)
        if question not in self._once:
            ends = [end for end in (worst, best) if isinstance(end, Step)]
            unit = (ends[0].unit if ends else "") if name else _unit_of_path(key)
            detail = Unknown(key, plain(worst), plain(best), unit)
            if detail.worst != detail.best:
                self.unknowns.setdefault(key, detail)
            taken = detail.best if key in self._at_best else detail.worst
            self._once[question] = self._add("assumption", name or key, taken, unit, tuple(ends), detail, "")
        return self._once[question]

    def once(self, question: object, make: Callable[[], Value]) -> Value:
        """A step that all parts of the work share, made when it is first asked for."""
        if question not in self._once:
            scope, self.current_scope = self.current_scope, ""
            try:
                self._once[question] = make()
            finally:
                self.current_scope = scope
        return self._once[question]

    def table(self, table_id: str) -> Table:
        """The version in force, for listing its rows. Values that reach a result go through `lookup`."""
        self.listed.add(table_id)
        self.stepless.add(Read(table_id, "whole"))
        return self._in_force(table_id)

    def listing(self, table_id: str, column: str, /, **having: object) -> list[str]:
        """One column of the rows that have these values. Unlike `table`, it leans on no other cell."""
        self.listed.add(table_id)
        self.stepless.add(Read(table_id, "listings", column, tuple(having.items())))
        return listing(self._in_force(table_id), column, having.items())

    def lean_on(self, trial: "StepLog") -> None:
        """What a trial read counts as read here, and the record names every version that it used."""
        self.tables |= trial.tables
        self.stepless |= trial.stepless
        self._trials += [trial.steps, *trial._trials]

    def reads(self) -> set[Read]:
        """With those of tentative work that is not kept, and of trials."""
        return self.stepless.union(*map(reads_in, (self.steps, *self._trials)))

    def _in_force(self, table_id: str) -> Table:
        if table_id not in self.tables:
            self.tables[table_id] = self.edition.table(table_id)
        return self.tables[table_id]

    def _add(
        self,
        kind: StepKind,
        name: str,
        value: T,
        unit: str,
        uses: tuple[Step[object], ...],
        detail: object = None,
        scope: str | None = None,
    ) -> Step[T]:
        step = Step(kind, name, value, unit, self.current_scope if scope is None else scope, uses, detail)
        self.steps.append(step)
        if kind == "assumption":
            self.assumptions.append(step)
        return step


def _is_worked(step: Step[object]) -> bool:
    """Inputs, assumptions and what a table gives for them hold for every section."""
    if step.kind == "lookup":
        return any(used.kind == "formula" for used in step.uses)
    return step.kind not in ("input", "assumption")


@lru_cache(maxsize=4096)
def _unit_of_path(key: str) -> str:
    """The unit of the key, or of the nearest one above it, as in dead_load_kn_per_m.interior.dc."""
    return next(filter(None, map(unit_of, reversed(key.split(".")))), "")
