"""Equation 1: sweeping it over checks, vehicles and sections, and tracing it where it governs."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from copy import copy
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from bentang.mechanics.beam import FloatArray
from bentang.standards.load_rating import READINGS
from bentang.standards.load_rating.checks import Load, RatingCheck, Subject, Terms, least, load_factor, picked
from bentang.standards.load_rating.factors import ConditionFactors
from bentang.standards.load_rating.influence import At
from bentang.standards.load_rating.limit_states import is_strength
from bentang.standards.load_rating.results import Rating
from bentang.trace.formulas import formula
from bentang.trace.steps import Number, swept
from bentang.trace.trace import Trace

# An effect smaller than this is rounding in the analysis, not load.
NIL_EFFECT = 1e-9
_TIED = 1e-10


@formula("RF", clause="03/SE/M/2016 4.6.3 (1)", symbols={"LL": r"(\mathit{LL}+\mathit{IM})"})
def rating_factor(
    C: float,
    gamma_DC: float,
    DC: float,
    gamma_DW: float,
    DW: float,
    gamma_P: float,
    P: float,
    gamma_LL: float,
    LL: float,
) -> float:
    """C is the capacity. DC, DW, P and LL are the effects of structure, surfacing, prestress and traffic."""
    return (C - gamma_DC * DC - gamma_DW * DW - gamma_P * P) / (gamma_LL * LL)


class Equation(NamedTuple):
    """The arguments of Equation 1, in its order."""

    capacity: Number
    gamma_dc: Number
    dc: Number
    gamma_dw: Number
    dw: Number
    gamma_p: Number
    p: Number
    gamma_ll: Number
    live: Number

    def with_terms(self, new: Terms) -> "Equation":
        """The same load factors on other terms."""
        return self._replace(capacity=new.capacity, dc=new.dc, dw=new.dw, p=new.p, live=new.live)

    @property
    def reserve(self) -> Any:
        """What the permanent loads leave for live load: the equation's value for a unit of it."""
        return rating_factor.function(*[step.value for step in self[:-2]], 1.0, 1.0)


class _AtRest(NamedTuple):
    """What every live load on a check meets."""

    terms: tuple[Number, ...]  # all but the last two of Equation 1
    reserve: Any
    exceeded: Any  # the sections at which the reserve is negative, or None if there are none

    @classmethod
    def of(cls, equation: Equation) -> "_AtRest":
        reserve = equation.reserve
        return cls(equation[:-2], reserve, reserve < 0 if least(reserve) < 0 else None)


class Sweep:
    """One load on some checks, of which the lowest is reported."""

    def __init__(
        self, trace: Trace, checks: Sequence[RatingCheck], load: Load, condition: ConditionFactors
    ) -> None:
        self.trace, self.checks, self.load, self.condition = trace, checks, load, condition
        self.subject = checks[0].subject  # where they share one
        self.equations: list[Equation] = []
        self.ranks: list[FloatArray] = []
        for check in checks:
            if at_rest := check.at_rest and check.at_rest.get(condition):
                live = check.swept_live(condition)
                equation = Equation._make((*at_rest.terms, load.gamma(check, None), live))
            else:
                equation = self.equation(check, check.terms(None, condition), None)
                at_rest = _AtRest.of(equation)
                if check.at_rest is not None:
                    check.at_rest[condition] = at_rest
            self.equations.append(equation)
            self.ranks.append(_ranks(equation, at_rest))
        test = condition.load_test
        self.tested = test.of(checks, [each.live for each in self.equations]) if test else {}
        self._settle()

    def _settle(self) -> None:
        if self.tested:
            pairs = zip(self.checks, self.ranks, strict=True)
            self.ranks = [self.tested[c].ranks(ranks) if c in self.tested else ranks for c, ranks in pairs]
        # The ranks of all checks side by side.
        self.by_vehicle = self.ranks[0] if len(self.ranks) == 1 else np.concatenate(self.ranks, axis=1)
        self.lowest = least(self.by_vehicle)

    def under(self, condition: ConditionFactors) -> "Sweep":
        """The same checks in another condition, which changes no load factor and no service limit state."""
        other = copy(self)
        other.condition = condition
        if self.checks[0].strengths:
            pairs = zip(self.equations, self.checks, strict=True)
            other.equations = [equation.with_terms(check.terms(None, condition)) for equation, check in pairs]
            other.ranks = [_ranks(equation, _AtRest.of(equation)) for equation in other.equations]
            other._settle()
        return other

    def equation(self, check: RatingCheck, terms: Terms, at: At | None) -> Equation:
        trace, subject = self.trace, check.subject
        return Equation(
            terms.capacity,
            dead_load_factor(trace, subject, "gamma_dc", terms.dc),
            terms.dc,
            dead_load_factor(trace, subject, "gamma_dw", terms.dw),
            terms.dw,
            trace.constant("rating_constants", "gamma_p"),
            terms.p,
            self.load.gamma(check, at),
            terms.live,
        )

    def ratings(self, vehicles: Iterable[int] | None = None) -> list[Rating]:
        """For each vehicle of the load, or each of these, the check and section that govern."""
        starts, ranks = [0, *accumulate([ranks.shape[1] for ranks in self.ranks])], self.by_vehicle
        columns, rated = first_lowest(ranks, self.lowest if len(ranks) == 1 else None).tolist(), []
        may_pick = self.trace.is_brief and self.load.kind != "permit" and not self.condition.load_test
        for vehicle in range(len(columns)) if vehicles is None else vehicles:
            index = bisect_right(starts, columns[vehicle]) - 1
            check, at = self.checks[index], At(vehicle, columns[vehicle] - starts[index])
            is_told = may_pick and check.is_told_by_sweep(self.condition)
            rated.append(self._picked_rating(index, at) if is_told else self._rating(check, at))
        return rated

    def tested_ratings(self) -> list[Rating]:
        """Of one vehicle, where a load test bears on a bar or a stretch other than the one that governs."""
        if not self.tested:
            return []
        lowest: dict[object, tuple[float, RatingCheck, int]] = {}
        for check, ranks in zip(self.checks, self.ranks, strict=True):
            for gauge, rank, section in (
                self.tested[check].lowest_reached(ranks[0]) if check in self.tested else ()
            ):
                if rank < lowest.get(gauge, (np.inf,))[0]:
                    lowest[gauge] = rank, check, section
        governing = int(first_lowest(self.by_vehicle[0]))
        starts = dict(zip(self.checks, accumulate((r.shape[1] for r in self.ranks), initial=0), strict=False))
        others = (place[1:] for place in lowest.values() if starts[place[1]] + place[2] != governing)
        return [self._rating(check, At(0, section)) for check, section in dict.fromkeys(others)]

    def _rating(self, check: RatingCheck, at: At) -> Rating:
        subject, load = check.subject, self.load.names[at.vehicle]
        with self.trace.scope(subject.place, subject.action, subject.limit_state, load):
            terms = check.terms(at, self.condition)
            equation = self.equation(check, terms, at)
            phi_c = self.condition.phi_c[subject.part]
            rf = _bounded_rf(self.trace, equation, phi_c)
            shows_floor = self.load.kind == "design" and not self.trace.is_brief
            rf_floored = self._floored_rf(check, at, equation) if shows_floor else None
        rating = self._bare_rating(check, at, rf, terms.x_m, terms.capacity)
        for name, term in zip(equation._fields, equation, strict=True):
            setattr(rating, name, term)
        rating.rf_floored, rating.resistance, rating.details = rf_floored, terms.resistance, terms.details
        rating.phi_c = phi_c if check.strengths else None
        if len(check.strengths) == 1:
            rating.phi_s, rating.phi = check.strengths[0].phi_s, check.strengths[0].phi
        return self.tested[check].rating(rating, at) if check in self.tested else rating

    def _picked_rating(self, index: int, at: At) -> Rating:
        """As the sweep found it, without the steps and terms that only a record shows."""
        check, rank = self.checks[index], self.ranks[index].item(at)
        phi_c = self.condition.phi_c[check.subject.part]
        if phi_c.value == 0 or rank < 0:
            rf: Number | None = no_capacity(self.trace, phi_c)
        else:
            rf = swept(rank) if rank < np.inf else None
        x_m = picked(check.lines.x_m(None), at) if check.lines else None
        return self._bare_rating(check, at, rf, x_m, picked(self.equations[index].capacity, at))

    def _bare_rating(
        self, check: RatingCheck, at: At, rf: Number | None, x_m: Number | None, capacity: Number
    ) -> Rating:
        subject = check.subject
        return Rating(
            span=subject.span,
            member=check.member(at),
            group=subject.group,
            mode=subject.mode,
            girder=subject.girder,
            part=subject.part,
            action=subject.action,
            sense=subject.sense,
            limit_state=subject.limit_state,
            load=self.load.names[at.vehicle],
            load_kind=self.load.kind,
            rf=rf,
            x_m=x_m,
            fibre=check.fibre,
            unit=capacity.unit,
            capacity=capacity,
        )

    def analytical_target(self, check: RatingCheck, at: At | None, rf: Number) -> Number:
        """What Equation 1 must give for this check to be rated so."""
        return self.tested[check].analytical(rf, at) if check in self.tested else rf

    def _floored_rf(self, check: RatingCheck, at: At, equation: Equation) -> Number | None:
        """What Equation 3's floor would give at the same section, where that differs."""
        trace, condition = self.trace, self.condition
        if not any(strength.is_below_floor(trace, condition) for strength in check.strengths):
            return None
        trace.reading(READINGS, "factor_floor")
        if condition.floored:
            return None
        with trace.scope("floored"):
            floored = equation.with_terms(check.terms(at, ConditionFactors(condition.phi_c, floored=True)))
            return _bounded_rf(trace, floored, condition.phi_c[check.subject.part])


def first_lowest(ranks: FloatArray, known: float | None = None) -> Any:
    """Along the last axis. Mirrored sections differ only in rounding, which depends on the processor."""
    lowest = ranks.min(axis=-1, keepdims=True) if known is None else known
    return (ranks <= lowest + _TIED * abs(lowest)).argmax(axis=-1)


def no_capacity(trace: Trace, *causes: Number) -> Number:
    trace.reading(READINGS, "rf_bounds")
    return trace.analysis("rating_factor", 0.0, "", "no_live_capacity", causes)


def lowest_rf(trace: Trace, name: str, ratings: Sequence[Rating]) -> Number | None:
    factors = [rating.rf for rating in ratings if rating.rf]
    return trace.lowest(name, factors) if factors[1:] else next(iter(factors), None)


def _bounded_rf(trace: Trace, equation: Equation, phi_c: Number) -> Number | None:
    """Never negative, and never infinite: with no adverse live load there is no rating."""
    rf = trace.apply(rating_factor, *equation) if equation.live.value > NIL_EFFECT else None
    if phi_c.value == 0:
        return no_capacity(trace, phi_c, *filter(None, [rf]))
    if (rf.value if rf else equation.reserve) < 0:
        return no_capacity(trace, rf) if rf else no_capacity(trace, *equation)
    return rf


def _ranks(equation: Equation, at_rest: _AtRest) -> FloatArray:
    """By vehicle and section: the RF, or where permanent loads alone exceed capacity, minus the excess."""
    _terms, reserve, exceeded = at_rest
    live = np.asarray(equation.live.value)
    rf: FloatArray = np.where(live > NIL_EFFECT, reserve / (equation.gamma_ll.value * live), np.inf)
    if exceeded is not None:
        rf = np.where(exceeded, reserve, rf)
    return rf if rf.ndim == 2 else rf.reshape(1, -1)


def dead_load_factor(trace: Trace, subject: Subject, name: str, effect: Number) -> Number:
    """Table 1's factor, or the minimum one where this dead load opposes the live load."""
    adverse = load_factor(trace, subject, name)
    if not is_strength(subject.limit_state) or least(effect.value) >= -NIL_EFFECT:
        return adverse
    trace.reading(READINGS, "relieving_dead_load")
    relieving, relieves = trace.constant("relieving_load_factors", name), effect.value < -NIL_EFFECT
    return swept(np.where(relieves, relieving.value, adverse.value)) if np.ndim(relieves) else relieving
