"""The girders of a span, or a strip of its slab, as a structure."""

from collections.abc import Iterable, Iterator, Sequence
from math import inf
from typing import Any

import numpy as np

from bentang.errors import Fault
from bentang.mechanics.beam import FloatArray
from bentang.standards.load_rating import READINGS
from bentang.standards.load_rating.checks import Load, MovingLoad
from bentang.standards.load_rating.factors import ConditionFactors
from bentang.standards.load_rating.girders.bearings import Bearings, GivenBearings
from bentang.standards.load_rating.girders.checks import GirderChecks
from bentang.standards.load_rating.girders.faults import load_faults, section_faults, uneven_faults
from bentang.standards.load_rating.girders.footway import footway_rf
from bentang.standards.load_rating.girders.girder import Girder, girders_of, holder_of
from bentang.standards.load_rating.girders.plausibility import judge_girders
from bentang.standards.load_rating.girders.stations import Stations
from bentang.standards.load_rating.girders.stretches import stretches_of
from bentang.standards.load_rating.girders.uplift import Supports
from bentang.standards.load_rating.limit_states import is_strength
from bentang.standards.load_rating.method import analysis_method
from bentang.standards.load_rating.results import Curve, GirderLoads, Rating, Reaction
from bentang.standards.load_rating.span import Span
from bentang.standards.load_rating.structure import Checks, MainStructure
from bentang.standards.load_rating.sweep import Sweep
from bentang.trace.steps import Number
from bentang.trace.trace import Decision

_PLOTTED_DECIMALS = 4


class Girders(MainStructure):
    supports_class = Supports

    def __init__(self, span: Span, condition: ConditionFactors) -> None:
        super().__init__(span, condition)
        self._girders, self._checks = self._built(), GirderChecks()
        self._stations = self._girders[0].lines  # every girder has the same stations
        self._supports = self.supports_class(span, self._girders, condition)
        self._bearings = Bearings(span, self._girders, self._supports)

    def _built(self) -> list[Girder]:
        return girders_of(self.span, Stations(self.span))

    @staticmethod
    def faults(span: Span) -> Iterable[Fault]:
        return (*uneven_faults(span), *section_faults(span), *load_faults(span), *GivenBearings.faults(span))

    def checks_at(self, load: MovingLoad, limit_states: Sequence[str]) -> Checks:
        for girder in self._girders:
            for limit_state in limit_states:
                yield from self._checks.of(girder, load, limit_state)
        for limit_state in filter(is_strength, limit_states):
            yield from self._bearings.checks(load, limit_state)

    def support_checks(self, loads: Sequence[MovingLoad]) -> Iterator[tuple[Load, Checks]]:
        if self._supports.may_lift:
            checks = list(self._supports.checks(loads, self.strength_state(loads)))
            yield from ((load, [check for lifting, check in checks if lifting is load]) for load in loads)

    def reactions(self, loads: Sequence[MovingLoad]) -> Iterable[Reaction]:
        return self._bearings.reactions(loads, self.strength_state(loads))

    def _assume_stiffness(self) -> None:
        if self.span.is_continuous:
            varies = any(g.lines.beam.stiffness for each in self._girders for g in each.variants)
            self.trace.assume("varying_girder" if varies else "prismatic_girder")

    def decide_method(self) -> Decision:
        self._assume_stiffness()
        if self.span.is_slab:
            self.trace.assume("slab_edge_as_interior")
        return analysis_method(self.span, refined=self._is_refined())

    def _is_refined(self) -> bool:
        """An advanced analysis must give every girder's share of the lane load, as well as of the trucks."""
        if "advanced_analysis" not in self.trace.input or "distribution" not in self.span.main:
            return False
        self.trace.reading(READINGS, "refined_lane_share")
        holders = (holder_of(self.span, girder.name, "distribution") for girder in self._girders)
        return all("lane_width_m" in holder.at("distribution") for holder in holders)

    def judge(self, ratings: Sequence[Rating]) -> None:
        judge_girders(self.span, self._girders, ratings)
        self._bearings.judge(ratings)

    def rf_with_pedestrians(self) -> Number | None:
        return footway_rf(self._girders[-1], self.design_loads, self.limit_states("design"), self.condition)

    def results(self, sweeps: Sequence[Sweep]) -> dict[str, Any]:
        if self.trace.is_brief:
            return {}
        return {
            "girders": [
                GirderLoads(
                    each.name, each.dead.dc_kn_per_m, each.dead.dw_kn_per_m, *each.shares, each.number
                )
                for each in self._girders
            ],
            "x_m": self._stations.beam.x_m.round(_PLOTTED_DECIMALS).tolist(),
            "curves": list(self._curves(sweeps)),
            "stretches": [row for each in self._girders for row in stretches_of(each, sweeps)],
            "reactions": list(self.reactions(self.design_loads)),
        }

    def _curves(self, sweeps: Sequence[Sweep]) -> Iterator[Curve]:
        ranks: dict[tuple[str, str, str], list[FloatArray]] = {}
        for sweep in sweeps:
            if isinstance(sweep.checks[0].lines, Stations):
                key = (sweep.subject.member, sweep.subject.action, sweep.subject.limit_state)
                ranks.setdefault(key, []).extend(sweep.ranks)
        for key, arrays in ranks.items():
            lowest = self._stations.whole(np.concatenate(arrays).min(axis=0)).clip(0).round(_PLOTTED_DECIMALS)
            yield Curve(*key, [None if rf == inf else rf for rf in lowest.tolist()])
