"""Whether a result would stand if its unknown inputs were measured, and which of them decide it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

from bentang.trace.recording import plain_data
from bentang.trace.steps import Step, Unknown
from bentang.trace.trace import Trace


@dataclass(frozen=True)
class Dependence:
    """An unknown input that decides the result."""

    key: str
    worst: object
    best: object
    unit: str
    alone: Mapping[str, object]  # the decisions that its best end changes, with the others still unknown


@dataclass(frozen=True, kw_only=True)
class Decided(ABC):
    """The summary of an assessment that may lean on unknown inputs. Its other keys hold their worst ends."""

    firm: Step[bool] | bool = True
    depends_on: Sequence[Dependence] = ()
    at_best: Mapping[str, object] | None = None

    @property
    @abstractmethod
    def decisions(self) -> Mapping[str, object]:
        """Plain values by their path in the summary. The result is firm if the best ends change none."""

    @property
    @abstractmethod
    def passes(self) -> bool:
        """Whether no better input could improve any decision."""

    @property
    @abstractmethod
    def margin(self) -> float:
        """Higher is better. It ranks the unknown inputs."""


class DecidesOtherwise(Exception):
    """Ends a trial as soon as it is sure to differ from its `rival`."""


class PlansActions(ABC):
    """Results that list what to do."""

    @abstractmethod
    def with_measuring(self, trace: Trace) -> Any:
        """The same, with the measuring that a result which is not firm asks for."""


def with_firmness(trace: Trace, assess: Callable[[Trace], Any], results: Any, *, names: bool) -> Any:
    """The results, with their summary saying whether it is firm."""
    worst: Decided = results.summary
    if worst.passes or not trace.unknowns:
        return results
    trials = _Trials(trace, assess)
    ranged = [step for step in trace.assumptions if isinstance(step.detail, Unknown)]
    best = trials.with_all_at_best(worst)
    if best is None or not (changed := _changed(worst, best)):
        firm = trace.analysis("firm", best is not None, "", "best_ends", ranged)
        return replace(results, summary=replace(worst, firm=firm))
    now = [worst.decisions.get(path) for path in changed]
    terms = {"decisions": list(changed), "now": now, "at_best": list(changed.values())}
    firm = trace.analysis("firm", False, "", "best_ends", ranged, **terms)
    depends_on = trials.deciding(worst, best) if names else []
    if isinstance(results, PlansActions) and not trace.is_brief:
        results = results.with_measuring(trace)
    return replace(results, summary=replace(worst, firm=firm, depends_on=depends_on, at_best=_own_keys(best)))


def _changed(before: Decided, after: Decided) -> dict[str, object]:
    decisions = before.decisions
    return {path: new for path, new in after.decisions.items() if new != decisions.get(path)}


class _EveryKey:
    """Also those of unknown inputs that only a best end brings into play."""

    def __contains__(self, key: object) -> bool:
        return True


class _Trials:
    """The same procedure again, with some unknown inputs at their best ends."""

    def __init__(self, trace: Trace, assess: Callable[[Trace], Any]) -> None:
        self._trace, self._assess, self._unknowns = trace, assess, dict(trace.unknowns)

    def with_all_at_best(self, worst: Decided) -> Decided | None:
        """A record shows it as `at_best`. A brief run may learn only that it differs, and gets None."""
        if not self._trace.is_brief:
            return self._summary(_EveryKey(), brief=False)
        try:
            return self._summary(_EveryKey(), rival=worst.decisions)
        except DecidesOtherwise:
            return None

    def deciding(self, worst: Decided, best: Decided) -> list[Dependence]:
        """Those that change a decision alone, and those without which the best result is not reached."""
        ranked = []
        for group in self._groups():
            keys = {unknown.key for unknown in group}
            alone = self._summary(keys)
            changed = _changed(worst, alone)
            without = self._summary(set(self._unknowns) - keys)
            is_needed = without.decisions != best.decisions
            weight = max(alone.margin - worst.margin, best.margin - without.margin)
            ranked.append(((bool(changed or is_needed), bool(changed), weight), group, changed))
        ranked.sort(key=lambda entry: entry[0], reverse=True)
        # Where any few of many small ones would do, none is needed by itself.
        named = [e for e in ranked if e[0][0]] or [e for e in ranked if e[0][2] > 0] or ranked
        return [Dependence(**vars(each), alone=changed) for _rank, group, changed in named for each in group]

    def _groups(self) -> list[list[Unknown]]:
        """The same input of several spans is tried at once, so that trials do not grow with the file."""
        groups: dict[tuple[str, ...], list[Unknown]] = {}
        for key, unknown in self._unknowns.items():
            groups.setdefault(tuple(word for word in key.split(".") if not word.isdecimal()), []).append(
                unknown
            )
        return list(groups.values())

    def _summary(
        self, at_best: Container[str], *, brief: bool = True, rival: Mapping[str, object] | None = None
    ) -> Decided:
        trace = self._trace
        trial = Trace(trace.document, trace.edition, trace.matcher, at_best=at_best)
        trial.is_brief, trial.rival = brief, rival
        if brief:
            trial.build_on(trace)
        try:
            summary: Decided = self._assess(trial).summary
        finally:
            trace.lean_on(trial)
        for key, unknown in trial.unknowns.items():
            self._unknowns.setdefault(key, unknown)
        return summary


def _own_keys(summary: Decided) -> dict[str, object]:
    shared = {field.name for field in fields(Decided)}
    return {key: value for key, value in plain_data(summary).items() if key not in shared}
