"""A force and a moment acting together (4.6.3), put in the form of Equation 1.

The capacity is the interaction line's limit, and each load's effect is the part of it which that load uses.
"""

import numpy as np

from bentang.standards.load_rating.checks import MovingLoad, RatingCheck, Terms, copied, least
from bentang.standards.load_rating.factors import ConditionFactors
from bentang.standards.load_rating.influence import At
from bentang.trace.formulas import formula
from bentang.trace.steps import Number
from bentang.trace.trace import Trace

_TABLE = "interaction_lines"
_SYMBOLS = ("u_DC", "u_DW", "u_P", "u_LL")
INTERACTIONS = {
    "shear": "shear_moment",
    **dict.fromkeys(
        ("compression", "compression_spiral", "compression_tied", "tension_yield", "tension_fracture"),
        "axial_bending",
    ),
}


@formula("u", clause="03/SE/M/2016 4.6.3")
def interaction_use(a: float, F: float, F_r: float, b: float, M: float, M_r: float) -> object:
    """A force F and moment M over their capacities, weighted by a and b. What relieves is given no credit."""
    return a * np.maximum(F, 0) / F_r + b * np.maximum(M, 0) / M_r


class Interaction(RatingCheck):
    def __init__(
        self, trace: Trace, action: str, line: str, force: RatingCheck, bending: RatingCheck
    ) -> None:
        self._trace, self.parts = trace, (force, bending)
        self._line = [
            trace.lookup(_TABLE, name, line=line) for name in ("force_weight", "moment_weight", "limit")
        ]
        has_legal_effects = force.subject.has_legal_effects and bending.subject.has_legal_effects
        self.subject = force.subject._replace(action=action, sense=None, has_legal_effects=has_legal_effects)
        self.strengths = force.strengths + bending.strengths
        self.lines, self.directions = force.lines, force.directions + bending.directions
        self.at_rest = {}
        self._capacities: dict[ConditionFactors, tuple[Number, Number]] = {}  # swept, where both are above 0

    def under(self, load: MovingLoad) -> "Interaction":
        other = copied(self)
        other.parts = self.parts[0].under(load), self.parts[1].under(load)
        return other

    def terms(self, at: At | None, condition: ConditionFactors) -> Terms:
        trace = self._trace
        force, bending = self.parts[0].terms(at, condition), self.parts[1].terms(at, condition)
        for terms in (bending, force):
            if least(terms.capacity.value) <= 0:  # nothing is left to share
                return terms
        if at is None:
            self._capacities[condition] = force.capacity, bending.capacity
        a, b, limit = self._line
        used = [
            trace.apply(interaction_use, a, f, force.capacity, b, m, bending.capacity, symbol=symbol)
            for symbol, f, m in zip(_SYMBOLS, force[1:5], bending[1:5], strict=True)
        ]
        return Terms(limit, used[0], used[1], used[2], used[3], x_m=force.x_m)

    def swept_live(self, condition: ConditionFactors) -> Number:
        if condition not in self._capacities:
            return super().swept_live(condition)
        (a, b, _limit), (force_r, moment_r) = self._line, self._capacities[condition]
        force, moment = self.parts[0].swept_live(condition), self.parts[1].swept_live(condition)
        return self._trace.apply(interaction_use, a, force, force_r, b, moment, moment_r, symbol=_SYMBOLS[-1])

    def is_told_by_sweep(self, condition: ConditionFactors) -> bool:
        return condition in self._capacities and all(each.is_told_by_sweep(condition) for each in self.parts)


def interaction_lines(trace: Trace, action: str, material: str) -> list[str]:
    """The lines that bound this interaction in this material. All must be met."""
    return trace.listing(_TABLE, "line", action=action, materials=material)
