"""What every check has in common: a subject, and the terms of Equation 1 under a live load."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, Self, TypeVar

import numpy as np

from bentang.mechanics.beam import FloatArray
from bentang.standards.load_rating.factors import ConditionFactors, Strength
from bentang.standards.load_rating.influence import At, Carrier, Direction, InfluenceLines
from bentang.standards.load_rating.limit_states import LoadKind, is_strength
from bentang.trace.steps import Number, Value, swept
from bentang.trace.trace import Trace

UPLIFT, BEARING, CANTILEVER = "uplift", "bearing", "deck_cantilever"

Check = TypeVar("Check", bound="RatingCheck")


class Subject(NamedTuple):
    span: str | None
    member: str
    part: str
    material: Value
    action: str
    limit_state: str
    sense: str | None = None
    is_given: bool = False  # its effects come from an outside model
    has_legal_effects: bool = False  # which gave those of legal vehicles too
    group: str | None = None  # of a truss's bars or floor beams
    mode: str | None = None  # where one action has several ways to fail
    required: str = ""  # the required check of strength that it is part of, where its action does not say
    girder: int | None = None  # its number from the left, in a grillage

    @property
    def place(self) -> str:
        return place_of(self.member, self.girder)

    @property
    def takes_legal_loads(self) -> bool:
        return self.has_legal_effects or (not self.is_given and self.action != UPLIFT)

    @property
    def is_superstructure_strength(self) -> bool:
        is_support = self.action == UPLIFT or (self.action == BEARING and not self.is_given)
        return self.part == "superstructure" and is_strength(self.limit_state) and not is_support


class Terms(NamedTuple):
    """Unfactored effects, each positive where it adds to the live load's."""

    capacity: Number
    dc: Number
    dw: Number
    p: Number
    live: Number
    resistance: Number | None = None
    x_m: Number | None = None
    details: Mapping[str, object] | None = None  # of one section, for the record


class Load(ABC):
    """One live load, or several vehicles that are swept together."""

    names: tuple[str, ...]
    kind: LoadKind

    def __init__(self, trace: Trace) -> None:
        self.trace = trace

    def gamma(self, check: "RatingCheck", at: At | None) -> Number:
        column = "gamma_permit" if self.kind == "permit" else "gamma_design"
        return load_factor(self.trace, check.subject, column)


class MovingLoad(Load):
    def __init__(self, trace: Trace) -> None:
        super().__init__(trace)
        self._sweeps: dict[tuple[Carrier, Direction], Number] = {}

    def effect(self, carrier: Carrier, direction: Direction, at: At | None) -> Number:
        """With the dynamic allowance."""
        if at is not None:
            return carrier.lines.own_effect(self, direction, at) or self._effect(carrier, direction, at)
        if (carrier, direction) not in self._sweeps:
            own = carrier.lines.own_effect(self, direction, None)
            self._sweeps[carrier, direction] = own or self._effect(carrier, direction, None)
        return self._sweeps[carrier, direction]

    @abstractmethod
    def _effect(self, carrier: Carrier, direction: Direction, at: At | None) -> Number: ...


class RatingCheck(ABC):
    subject: Subject
    strengths: tuple[Strength, ...] = ()  # none at a service limit state, two in an interaction
    lines: InfluenceLines | None = None  # none where the effects are given, or need no moving load
    directions: tuple[Direction, ...] = ()
    fibre: str | None = None
    # By condition, what a sweep found that no live load changes. The copies `under` other loads share it.
    at_rest: dict[ConditionFactors, Any] | None = None

    @abstractmethod
    def terms(self, at: At | None, condition: ConditionFactors) -> Terms: ...

    def swept_live(self, condition: ConditionFactors) -> Number:
        """That term alone, once the others are known."""
        return self.terms(None, condition).live

    def is_told_by_sweep(self, condition: ConditionFactors) -> bool:
        """Whether its terms at a section are just the swept ones, and raise nothing there."""
        return False

    def under(self, load: MovingLoad) -> "RatingCheck":
        """The same check under another load."""
        raise NotImplementedError

    def member(self, at: At) -> str:
        """Where its sections are the bars of a truss, each has a name."""
        return self.subject.member

    def sections_alike(self) -> list[list[int]]:
        """Where its sections differ in kind, the sets that are strengthened each on its own."""
        return []

    def judge_strain(self, section: int, microstrain: Number, force_kn: Number) -> None:  # noqa: B027
        """Where a force alone gives a section's strain, sets a load test's computed one against it."""

    def live_force(self) -> Number | None:
        """Where its terms are stresses, the live load's force or moment behind them."""
        return None


class PointCheck(RatingCheck):
    """A check with one set of effects. With a strength its first term is a nominal resistance."""

    def __init__(
        self, trace: Trace, subject: Subject, terms: Terms, strength: Strength | None = None
    ) -> None:
        self._trace, self.subject, self._terms = trace, subject, terms
        self.strengths = (strength,) if strength else ()

    def terms(self, at: At | None, condition: ConditionFactors) -> Terms:
        if not self.strengths:
            return self._terms
        resistance = self._terms.capacity
        capacity = self.strengths[0].capacity(self._trace, condition, resistance, resistance.unit)
        return self._terms._replace(capacity=capacity, resistance=resistance)


class LineCheck(RatingCheck):
    """A check at every section of a carrier's influence lines."""

    def __init__(self, subject: Subject, carrier: Carrier, load: MovingLoad, *directions: Direction) -> None:
        self.subject, self.carrier, self.load, self.directions = subject, carrier, load, directions
        self.trace, self.lines = load.trace, carrier.lines
        self._effects: dict[tuple[MovingLoad, At | None], tuple[Number, Number, Number, Number]] = {}
        self.at_rest = {}

    def under(self, load: MovingLoad) -> Self:
        other = copied(self)
        other.load = load
        return other

    def effects(self, at: At | None) -> tuple[Number, Number, Number, Number]:
        """DC, DW, P and live load in the check's direction."""
        if (key := (self.load, at)) not in self._effects:
            carrier, direction = self.carrier, self.directions[0]
            if at and self.trace.is_brief and (sweep := self._effects.get((self.load, None))):
                dc, dw, p, live = [picked(each, at) for each in sweep]
            else:
                (dc, dw, p), live = carrier.permanent(direction, at), self.load.effect(carrier, direction, at)
            self._effects[key] = dc, dw, p, live
        return self._effects[key]

    def live_force(self) -> Number:
        return self.effects(None)[3]


class StrengthCheck(LineCheck):
    def __init__(
        self,
        subject: Subject,
        carrier: Carrier,
        load: MovingLoad,
        direction: Direction,
        strength: Strength,
        resistance: Callable[[At | None], Number],
    ) -> None:
        super().__init__(subject, carrier, load, direction)
        self.strengths, self._resistance = (strength,), resistance
        self._terms: dict[object, Terms] = {}  # each interaction line asks again

    def terms(self, at: At | None, condition: ConditionFactors) -> Terms:
        if not (terms := self._terms.get(key := (self.load, at, condition))):
            resistance = self._resistance(at)
            capacity = self.strengths[0].capacity(self.trace, condition, resistance, self.directions[0].unit)
            terms = Terms(capacity, *self.effects(at), resistance, self.carrier.lines.x_m(at))
            self._terms[key] = terms
        return terms

    def swept_live(self, condition: ConditionFactors) -> Number:
        return self.load.effect(self.carrier, self.directions[0], None)

    def is_told_by_sweep(self, condition: ConditionFactors) -> bool:
        return True


class Unmade(NamedTuple):
    """A check that applies, but lacks these input keys."""

    subject: Subject
    needs: tuple[str, ...]


def picked(effect: Number, at: At) -> Number:
    """The value that the sweep found, without the steps that would work it out again."""
    values: object = effect.value
    if not isinstance(values, np.ndarray):
        return effect
    return swept(values.item(at if values.ndim == 2 else at.section), effect.unit)


def copied(check: Check) -> Check:
    """As `copy.copy`, in a fifth of its time."""
    other = object.__new__(type(check))
    other.__dict__ = check.__dict__.copy()
    return other


def place_of(member: str, girder: int | None) -> str:
    """The scope of its steps."""
    return f"{member}/girder_{girder}" if girder else member


def load_factor(trace: Trace, subject: Subject, column: str) -> Number:
    return trace.required("load_factors", column, material=subject.material, limit_state=subject.limit_state)


def least(values: FloatArray | float) -> float:
    """Of a sweep or a single value. On arrays this small, argmin is several times as fast as min."""
    return values.item(values.argmin()) if isinstance(values, np.ndarray) else values


def least_step(steps: Iterable[Number | None]) -> Number | None:
    return min(filter(None, steps), key=lambda step: step.value, default=None)
