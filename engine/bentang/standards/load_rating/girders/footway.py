"""Pedestrians, who are no part of the rating (4.3), tried on the exterior girder for a warning."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from bentang.mechanics.beam import FloatArray
from bentang.mechanics.lane_loads import patterned_load
from bentang.standards.load_rating.checks import MovingLoad, RatingCheck
from bentang.standards.load_rating.factors import ConditionFactors
from bentang.standards.load_rating.girders.checks import GirderChecks
from bentang.standards.load_rating.girders.girder import Girder
from bentang.standards.load_rating.influence import At, Carrier, Direction
from bentang.standards.load_rating.sweep import Sweep, lowest_rf
from bentang.trace.formulas import formula
from bentang.trace.steps import Number

_CLAUSE = "SNI 1725:2016, beban pejalan kaki"


@formula("w_p", unit="kN/m", clause=_CLAUSE)
def footway_load(q: float, b_k: float, d_e: float, S: float) -> float:
    """On the exterior girder, by the lever rule."""
    return q * b_k * max(1 + (d_e + b_k / 2) / S, 0)


@formula("w_p", unit="kN/m", clause=_CLAUSE, table="rating_defaults")
def slab_footway_load(q: float, b_k: float, W_t: float, *, slab_strip_m: float) -> float:
    """Both footways, shared over the slab's width."""
    return 2 * q * b_k * slab_strip_m / W_t


@formula(r"\mathit{LL}+\mathit{IM}", clause=_CLAUSE)
def with_pedestrians(E: float, w_p: float, A: float) -> float:
    """The traffic's effect E, and w_p (kN/m) over the influence area A."""
    return E + w_p * A


class WithPedestrians(MovingLoad):
    def __init__(
        self, traffic: MovingLoad, kn_per_m: Number, areas: Callable[[Carrier, Direction], FloatArray]
    ) -> None:
        super().__init__(traffic.trace)
        self.names, self.kind, self._traffic, self._kn_per_m = traffic.names, traffic.kind, traffic, kn_per_m
        self._areas = areas

    def _effect(self, carrier: Carrier, direction: Direction, at: At | None) -> Number:
        unit = "m²" if direction.effect == "moment" else "m"
        area = carrier.lines.pick(
            "influence_area", at, self._areas(carrier, direction), unit, "influence_line"
        )
        traffic = self._traffic.effect(carrier, direction, at)
        return self.trace.apply(with_pedestrians, traffic, self._kn_per_m, area, unit=direction.unit)


def footway_rf(
    girder: Girder, loads: Sequence[MovingLoad], limit_states: Sequence[str], condition: ConditionFactors
) -> Number | None:
    """None where the kerb is too narrow to walk on."""
    span, trace = girder.lines.span, girder.lines.trace
    width_m = span.deck_value("kerb_width_m")
    with trace.scope("pedestrians"):
        pressure = trace.decide("pedestrian_load", footway_width_m=width_m)["pressure_kpa"]
        if not pressure.value:
            return None
        if span.is_slab:
            kn_per_m = trace.apply(slab_footway_load, pressure, width_m, span.deck_width_m)
        else:
            spacing_m = span.girders["spacing_m"]
            kn_per_m = trace.apply(footway_load, pressure, width_m, span.kerb_offset_m, spacing_m)
        sweeps, laid_out = [], GirderChecks()
        areas = cache(lambda each, way: patterned_load(each.lines.beam, way[0], way[1], np.ones_like).area)
        for crowded in (WithPedestrians(load, kn_per_m, areas) for load in loads):
            checks = (check for state in limit_states for check in laid_out.of(girder, crowded, state))
            if made := [check for check in checks if isinstance(check, RatingCheck)]:
                sweeps.append(Sweep(trace, made, crowded, condition))
        worst = min(sweeps, key=lambda sweep: sweep.lowest, default=None)
        return lowest_rf(trace, "footway_rf", worst.ratings()) if worst else None
