"""Sweeping the files of legal vehicles, with the slow search kept for the sections that may govern."""

from itertools import compress
from typing import NamedTuple

import numpy as np

from bentang.mechanics.beam import Effect
from bentang.mechanics.polynomials import FloatArray, IntArray
from bentang.mechanics.vehicles import Extremes, Placement, Vehicle, off_the_bridge
from bentang.mechanics.worst_loading import Case
from bentang.standards.load_rating.checks import RatingCheck
from bentang.standards.load_rating.influence import InfluenceLines
from bentang.standards.load_rating.legal_loads import LegalTraffic, SameTraffic, file_gap_m
from bentang.standards.load_rating.loaded_span import LoadedSpan
from bentang.standards.load_rating.structure import Limit
from bentang.standards.load_rating.sweep import Sweep

SearchedByLines = dict[InfluenceLines | None, dict[Case, IntArray]]

_NEARLY = 1e-8  # wider than a tie between two sections


class _OffTheBridge(NamedTuple):
    vehicles: tuple[Vehicle, ...]
    sections: int

    def extreme(self, effect: Effect, sign: int) -> FloatArray:
        return np.zeros((len(self.vehicles), self.sections))

    def placement(self, vehicle: int, effect: Effect, sign: int, section: int) -> Placement:
        return off_the_bridge(self.vehicles[vehicle])


class _AbsentTraffic(SameTraffic):
    def extremes(self, lines: InfluenceLines) -> Extremes:
        return _OffTheBridge(self.vehicles, np.size(lines.x_m(None).value))


class _BoundedTraffic(SameTraffic):
    def __init__(self, files: LegalTraffic, searched: SearchedByLines) -> None:
        super().__init__(files)
        self._searched = searched

    def extremes(self, lines: InfluenceLines) -> Extremes:
        if lines not in self._files:
            gap_m, searched = file_gap_m(self.trace).value, self._searched.get(lines, {})
            self._files[lines] = lines.bounded_files(self.vehicles, gap_m, searched)
        return self._files[lines]


def governing_sweep(loaded: LoadedSpan, load: LegalTraffic, limit: Limit) -> Sweep | None:
    """Exact where each vehicle governs. A load test asks for the effects at its gauges too."""
    span = loaded.span
    is_slow = type(load) is LegalTraffic and span.is_continuous and not span.has_grillage
    if not is_slow or loaded.condition.load_test:
        return loaded.sweep(load, limit)
    if loaded.is_spent and span.trace.is_brief:
        # Where nothing is left for live load, every vehicle rates zero. Only a record shows its effect.
        empty = loaded.sweep(_AbsentTraffic(load), limit)
        if empty and empty.lowest < 0:
            return empty
    if not (bounded := loaded.sweep(_BoundedTraffic(load, {}), limit)):
        return None
    pairs = list(zip(bounded.checks, bounded.ranks, strict=True))
    exact = np.hstack([ranks[:, check.lines.anchors] if check.lines else ranks for check, ranks in pairs])
    to_beat = exact.min(axis=1, keepdims=True)
    searched: SearchedByLines = {}
    rivals = [
        np.flatnonzero((ranks <= to_beat + _NEARLY * abs(to_beat)).any(axis=0)) for _check, ranks in pairs
    ]
    for check, sections in zip(bounded.checks, rivals, strict=True):
        add_searched(searched, check, sections)
    load = _BoundedTraffic(load, searched)
    checks = list(compress(loaded.checks(load, limit), map(len, rivals)))
    return Sweep(load.trace, checks, load, loaded.condition)


def add_searched(searched: SearchedByLines, check: RatingCheck, sections: IntArray) -> None:
    own = searched.setdefault(check.lines, {})
    for direction in check.directions:
        if len(sections):
            own[direction] = np.union1d(own[direction], sections) if direction in own else sections
