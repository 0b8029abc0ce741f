"""The one way a procedure reaches inputs, tables, rules and formulas, so that each use leaves a step."""

import math
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property, lru_cache
from itertools import takewhile
from operator import attrgetter
from typing import Any, TypeVar

from bentang.catalogue.catalogue import Edition
from bentang.catalogue.lookup import answer, find
from bentang.catalogue.table import Row, Table
from bentang.decisions.conditions import Fact
from bentang.decisions.firing import Matcher, fire
from bentang.decisions.plain import PlainMatcher
from bentang.decisions.rules import Match, Rule
from bentang.errors import CatalogueError, Fault, InputError
from bentang.inputs.document import Document
from bentang.messages import _
from bentang.trace.evaluating import NoValue, evaluate
from bentang.trace.formulas import Formula, OwnFormula
from bentang.trace.log import StepLog, Tentative
from bentang.trace.reads import Read
from bentang.trace.source import Source
from bentang.trace.steps import (
    AnalysisDetail,
    DecisionDetail,
    Finding,
    LookupDetail,
    NotChecked,
    Number,
    Step,
    Value,
    plain,
    swept,
)

T = TypeVar("T")

_VALUE = attrgetter("value")


class Trace(StepLog):
    def __init__(
        self, document: Document, edition: Edition, matcher: Matcher, *, at_best: Container[str] = ()
    ) -> None:
        super().__init__(document, edition, at_best)
        self.matcher = matcher
        self.findings: list[Finding] = []
        self.checks_not_made: list[NotChecked] = []
        self.readings: dict[str, Row] = {}
        # What catalogue/facts.py declares. A function stands for a fact that costs steps of its own.
        self.standing: dict[str, object] = {}
        self.further: dict[str, Any] = {}  # results that only some records have, by key
        self._listed: set[NotChecked] = set()

    @property
    def input(self) -> Source:
        """Made anew each time: without a reference cycle, a finished trace is freed at once."""
        return Source(self, self.document.data)

    def scope(self, *names: str) -> "_Scope":
        """`with trace.scope("deck"):` files the steps inside under that part of the work."""
        return _Scope(self, _joined(self.current_scope, *names))

    @contextmanager
    def tentative(self, work: Tentative | None = None) -> Iterator[Tentative]:
        """The steps inside are part of this work, or of a new one. A finding that they repeat is dropped."""
        known = len(self.findings)
        with self._set_aside(work or Tentative()) as opened:
            yield opened
        if self.findings[known:]:
            earlier = self.findings[:known]
            self.findings[known:] = [
                each for each in dict.fromkeys(self.findings[known:]) if each not in earlier
            ]

    def waiver(self, check: str) -> str | None:
        """The engineer's reason for doing without this check. Ask only where it would be lifted."""
        for waiver in self.input.each("waivers"):
            if waiver.data["check"].casefold() == check.casefold():
                waiver.get("check")
                return str(waiver["reason"].value)
        return None

    # Tables

    def lookup(self, table_id: str, column: str, /, **keys: object) -> Value:
        """A column's value for these keys, bands and axes, each a step or a plain value."""
        question = (table_id, column, *keys.values())
        return self._derived.get(question) or self._look_up(question, keys)

    def _look_up(self, question: tuple[Any, ...], keys: Mapping[str, object]) -> Value:
        table = self._in_force(question[0])
        try:
            step, row = table.answers.get(question) or _looked_up(table, question, keys)
        except CatalogueError:  # a procedure may go on without the answer, which any edit may then supply
            self.stepless.add(Read(table.id, "whole"))
            raise
        if row.get("reading"):
            self._touch_readings(table, row)
        self._derived[question] = step
        self.steps.append(step)
        return step

    def required(self, table_id: str, column: str, /, **keys: object) -> Value:
        """Like `lookup`, where a blank cell leaves the procedure without a value that it needs."""
        question = (table_id, column, *keys.values())
        step = self._derived.get(question) or self._look_up(question, keys)
        if step.value is None:
            asked = ", ".join(f"{name} = {plain(key)}" for name, key in keys.items())
            message = _("{column} is blank for {keys}; fill it in").format(column=column, keys=asked)
            raise CatalogueError(Fault(message, key=table_id))
        return step

    def constant(self, table_id: str, name: str) -> Value:
        """A named value from a table of constants or choices."""
        question = (table_id, "value", name)
        return self._derived.get(question) or self._look_up(question, {"name": name})

    def reading(self, table_id: str, *reading_ids: str) -> None:
        """Note that these readings of a standard touched the result."""
        for reading_id in reading_ids:
            if reading_id not in self.readings:
                self.readings[reading_id] = _reading(self._in_force(table_id), reading_id)

    # Rules

    def fact(self, name: str) -> object:
        """A fact of the standing: a step, a plain value, or None where it is unknown."""
        fact = self.standing[name]
        return fact(self) if callable(fact) else fact

    def decide(
        self,
        rule_set_id: str,
        standing: Mapping[str, object] | None = None,
        about: Iterable[str] = (),
        /,
        **facts: object,
    ) -> "Decision":
        """Fire a rule set on facts, each a step, None where unknown, or a plain value. Of the `standing`,
        the step keeps those facts that some rule tests.

        A rule with a `finding` outcome adds that finding, `about` those input keys, and one with a `reading`
        outcome that reading. A collecting rule that an unknown fact leaves undecided is a check not made.
        """
        table = self._in_force(rule_set_id)
        if standing:
            tested = [(name, standing[name]) for name in table.rule_set.tested if name in standing]
            facts = {name: fact(self) if callable(fact) else fact for name, fact in tested} | facts
        try:
            match = fire(table.rule_set, _values(facts), self.matcher)
        except CatalogueError:
            self.stepless.add(Read(rule_set_id, "whole"))
            raise
        return self.decided(DecisionDetail(table, facts, match), about)

    def decided(self, detail: DecisionDetail, about: Iterable[str] = ()) -> "Decision":
        table, facts, match = detail.table, detail.facts, detail.match
        uses = tuple([fact for fact in facts.values() if type(fact) is Step])
        step = Step("decision", table.id, match.ids, "", self.current_scope, uses, detail)
        self.steps.append(step)
        for rule in match.remarking:
            self._touch_readings(table, rule.then)
            if rule.then.get("finding"):
                self.findings.append(self._finding(rule, step, tuple(about)))
        for rule in match.undecided:
            needs = tuple(name for name in rule.when if plain(facts[name]) is None)
            self.checks_not_made.append(NotChecked(rule.id, rule.clause, needs, step.scope, rule.reason))
        return Decision(self, step, detail)

    def _finding(self, rule: Rule, step: Step[object], keys: tuple[str, ...]) -> Finding:
        """The engineer may stand by an unlikely input, but not by one that the rule calls critical."""
        name, severity = str(rule.then["finding"]), str(rule.then.get("severity") or "warning")
        bars = bool(rule.then.get("bars_pass"))
        waiver = self.waiver(name) if bars and severity != "critical" else None
        return Finding(
            name, severity, rule.reason, rule.clause, rule.id, step.scope, step, keys, bars, waiver
        )

    def outcome(self, name: str, value: object, unit: str, decision: Step[object]) -> Value:
        self.steps.append(step := Step("outcome", name, value, unit, decision.scope, (decision,)))
        return step

    def not_checked(self, check: str, *, clause: str, needs: Iterable[str] = (), text: str = "") -> None:
        """List a check that applies but was not made, with the input keys that it needs."""
        if (entry := NotChecked(check, clause, tuple(needs), self.current_scope, text)) not in self._listed:
            self._listed.add(entry)
            self.checks_not_made.append(entry)

    # Calculation

    def apply(
        self, formula: Formula, *arguments: Step[object], name: str = "", symbol: str = "", unit: str = ""
    ) -> Number:
        """Work a formula on steps, once for the same steps. The keywords replace the formula's own.

        If a step holds an array, so does the result, and nothing is recorded: the same code sweeps all
        sections to find the one that governs, and then traces that one.
        """
        question = (formula, name, arguments)
        if step := self._derived.get(question):
            if step.scope and not self.is_brief and not self.current_scope.startswith(step.scope):
                step.scope = _shared_scope(step.scope, self.current_scope)
            return step
        values, uses = map(_VALUE, arguments), arguments
        try:
            if formula.coefficients:
                coefficients = [self.constant(formula.table, each) for each in formula.coefficients]
                uses = (*arguments, *coefficients)
                result = formula.function(
                    *values, **dict(zip(formula.coefficients, map(_VALUE, coefficients), strict=True))
                )
            else:
                result = formula.function(*values)
            is_sweep = 0 if type(result) is float else getattr(result, "ndim", 0)
            value = result if is_sweep else float(result)
        except (ArithmeticError, ValueError):
            raise self._no_result(formula, arguments) from None
        if is_sweep:
            step = swept(value, unit or formula.unit)
        elif math.isfinite(value):
            name, unit = name or formula.name, unit or formula.unit
            step = Step("formula", name, value, unit, self.current_scope, uses, (formula, symbol))
            self.steps.append(step)
        else:
            raise self._no_result(formula, arguments)
        self._derived[question] = step
        return step

    def work(self, formula: OwnFormula, steps: Mapping[str, Step[object]]) -> Value:
        """Work an owner's formula on the steps that it names. An unknown that it needs makes it unknown."""
        used = {name: steps[name] for name in formula.parameters}
        try:
            value = evaluate(formula.description["expression"], _values(used), settled=True)
        except NoValue as cause:
            raise self._no_result(formula, tuple(used.values()), f" ({cause})") from None
        return self._add("formula", formula.name, value, formula.unit, tuple(used.values()), (formula, ""))

    def analysis(
        self, name: str, value: T, unit: str, method: str, uses: Iterable[Step[object]], /, **terms: object
    ) -> Step[T]:
        """A result of a numerical method or a search, with the terms by which a reader can check it."""
        detail = AnalysisDetail(method, terms)
        step = Step("analysis", name, value, unit, self.current_scope, tuple(uses), detail)
        self.steps.append(step)
        return step

    def nil(self, name: str, unit: str = "") -> Number:
        """Zero, for a term of an equation that does not arise here."""
        if (name, unit) not in self._derived:
            self._derived[name, unit] = self._add(
                "analysis", name, 0.0, unit, (), AnalysisDetail("nil", {}), ""
            )
        return self._derived[name, unit]

    def any_of(self, name: str, answers: Sequence[Step[bool]]) -> Step[bool]:
        return self.analysis(name, any(each.value for each in answers), "", "any", answers)

    def lowest(self, name: str, candidates: Iterable[Number]) -> Number:
        return self._select(name, "lowest", list(candidates), min)

    def highest(self, name: str, candidates: Iterable[Number]) -> Number:
        return self._select(name, "highest", list(candidates), max)

    def _select(
        self, name: str, method: str, candidates: list[Number], pick: Callable[..., Number]
    ) -> Number:
        chosen = pick(candidates, key=_VALUE)
        return self.analysis(name, chosen.value, chosen.unit, method, candidates, chosen=chosen)

    def _touch_readings(self, table: Table, row: Mapping[str, object]) -> None:
        if (readings := row.get("reading")) and readings not in self.readings:
            ids = readings if isinstance(readings, tuple) else (readings,)
            self.reading(table.column["reading"].references.partition(".")[0], *ids)

    def _no_result(
        self, formula: Formula | OwnFormula, arguments: tuple[Step[object], ...], cause: str = ""
    ) -> InputError:
        message = _("{formula} ({clause}) has no result for {values}; check these values")
        values = ", ".join(f"{step.name} = {step.value}" for step in arguments)
        text = message.format(formula=formula.name, clause=formula.clause, values=values + cause)
        return InputError(Fault(text, self.document.name, key=self.current_scope))


class Decision:
    """What a rule set decided. `decision["name"]` is that outcome of the rule that fired, as a step."""

    def __init__(self, trace: Trace, step: Step[list[str]], detail: DecisionDetail) -> None:
        self._trace, self._table, self.step, self.fired = trace, detail.table, step, detail.match.fired
        self.detail = detail
        self._outcomes: dict[str, Value] = {}

    @cached_property
    def settled(self) -> dict[str, Fact]:
        return {s.name: s.settled(plain(self.detail.facts[s.name])) for s in self._table.rule_set.scales}

    @cached_property
    def matching(self) -> list[Rule]:
        """Under `first`: the rule that fired, and those below it that match too."""
        return PlainMatcher().match(self._table.rule_set, self.settled)

    def by(self, rule: Rule) -> "Decision":
        """The decision of one of the `matching` rules, with those above it passed over."""
        if rule in self.fired:
            return self
        above = tuple(each.id for each in self.matching[: self.matching.index(rule)])
        return self._trace.decided(DecisionDetail(self._table, self.detail.facts, Match((rule,)), above))

    def __getitem__(self, name: str) -> Value:
        """Under `collect`, the step's value lists the outcome of each rule that fired."""
        if name not in self._table.column:
            message = _("the table has no column {column}; run `bentang catalogue upgrade`")
            raise CatalogueError(Fault(message.format(column=name), key=self._table.id))
        if name not in self._outcomes:
            is_list = self._table.lookup == "collect"
            value = [rule.then[name] for rule in self.fired] if is_list else self.fired[0].then[name]
            unit = self._table.column[name].unit
            self._outcomes[name] = self._trace.outcome(f"{self._table.id}.{name}", value, unit, self.step)
        return self._outcomes[name]


class _Scope:
    def __init__(self, trace: Trace, scope: str) -> None:
        self._trace, self._inner, self._outer = trace, scope, trace.current_scope

    def __enter__(self) -> None:
        self._trace.current_scope = self._inner

    def __exit__(self, *exception: object) -> None:
        self._trace.current_scope = self._outer


def _looked_up(table: Table, question: tuple[Any, ...], keys: Mapping[str, object]) -> tuple[Value, Row]:
    column, asked = question[1], _values(keys)
    found, value, unit, first_row = answer(table, column, asked)
    uses = tuple([key for key in keys.values() if isinstance(key, Step)])
    detail = LookupDetail(table, column, asked, found)
    answered = Step("lookup", f"{table.id}.{column}", value, unit, "", uses, detail), first_row
    # With words for keys it is the same step for every bridge, so all traces on this version share it.
    if table.lookup == "exact" and all(type(key) is str for key in keys.values()):
        table.answers[question] = answered
    return answered


@lru_cache(maxsize=1024)
def _reading(table: Table, reading_id: str) -> Row:
    return table.rows[next(iter(find(table, {"id": reading_id}).weights))]


def _values(named: Mapping[str, object]) -> dict[str, Any]:
    return {name: each.value if type(each) is Step else each for name, each in named.items()}


@lru_cache(maxsize=4096)
def _joined(*names: str) -> str:
    return "/".join(filter(None, names))


@lru_cache(maxsize=4096)
def _shared_scope(first: str, second: str) -> str:
    """Where a step belongs once two parts of the work have used it."""
    pairs = zip(first.split("/"), second.split("/"), strict=False)
    return "/".join(word for word, _same in takewhile(lambda pair: pair[0] == pair[1], pairs))
