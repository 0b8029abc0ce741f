"""Puts a load on every structure of one span."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain

from bentang.standards.load_rating.checks import Load, RatingCheck, Subject, Unmade
from bentang.standards.load_rating.factors import condition_factors
from bentang.standards.load_rating.live_loads import Vehicles, truck
from bentang.standards.load_rating.registry import imported
from bentang.standards.load_rating.results import Reaction
from bentang.standards.load_rating.span import Span
from bentang.standards.load_rating.structure import Checks, Limit, Structure
from bentang.standards.load_rating.sweep import Sweep
from bentang.trace.steps import Value


@dataclass
class Coverage:
    """The checks that a load calls for: those made, each group to be reported by its lowest, and the rest."""

    sweeps: list[Sweep] = field(default_factory=list)
    unmade: list[Unmade] = field(default_factory=list)


class LoadedSpan:
    def __init__(self, span: Span, nk: Mapping[str, Value]) -> None:
        self.span, self.trace, self.nk = span, span.trace, nk
        self.condition = condition_factors(self.trace, nk)
        if measured := span.measurements:
            test = imported("bentang.standards.load_rating.load_test:LoadTest")(span, measured, nk)
            self.condition = replace(self.condition, load_test=test)
        self.structures: list[Structure] = [each(span, self.condition) for each in span.structure_classes]
        self.permit_reactions: list[Reaction] = []
        self.is_spent = False  # whether permanent loads alone exceed some capacity

    def under_design_load(self, *, full_load: bool) -> Coverage:
        design_truck = truck(self.trace)
        loads = (each.design_checks(design_truck, full_load=full_load) for each in self.structures)
        coverage = self._cover(Coverage(), chain.from_iterable(loads))
        if test := self.condition.load_test:  # it is judged against the analysis before it counts
            test.review(coverage.sweeps)
            coverage.sweeps = [Sweep(self.trace, s.checks, s.load, s.condition) for s in coverage.sweeps]
        self.is_spent = any(sweep.lowest < 0 for sweep in coverage.sweeps)
        return coverage

    def under_permit(self, permit: Vehicles) -> Coverage:
        checks = chain.from_iterable(each.checks(permit) for each in self.structures)
        coverage = self._cover(Coverage(), [(permit, checks)])
        with self.trace.scope(permit.names[0]):
            supports = chain.from_iterable(each.support_checks([permit]) for each in self.structures)
            self._cover(coverage, supports)
            self.permit_reactions += (row for each in self.structures for row in each.reactions([permit]))
        return coverage

    def sweep(self, load: Vehicles, limit: Limit) -> Sweep | None:
        """All checks of the structures that decide this weight limit, as one."""
        made = self.checks(load, limit)
        return Sweep(self.trace, made, load, self.condition) if made else None

    def checks(self, load: Vehicles, limit: Limit) -> list[RatingCheck]:
        checks = (check for each in self.structures if each.limit == limit for check in each.checks(load))
        return [check for check in checks if not isinstance(check, Unmade)]

    def _cover(self, coverage: Coverage, loaded: Iterable[tuple[Load, Checks]]) -> Coverage:
        for load, checks in loaded:
            groups: dict[Subject, list[RatingCheck]] = {}
            for check in checks:
                if isinstance(check, Unmade):
                    coverage.unmade.append(check)
                else:
                    groups.setdefault(check.subject, []).append(check)
            coverage.sweeps += [Sweep(self.trace, group, load, self.condition) for group in groups.values()]
        return coverage
