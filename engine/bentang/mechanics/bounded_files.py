"""Files of vehicles on a continuous beam, searched at some sections and bounded at the others.

A file's worst effect grows with each ordinate, and on a sum of lines is at most the sum of those on each.
So it is at most a blend of the effects at the two nearest anchors, plus what the line has above that blend.
"""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from bentang.mechanics.beam import Beam, Effect
from bentang.mechanics.polynomials import FloatArray, IntArray
from bentang.mechanics.sampled_lines import all_lines, in_chunks, kept_lines, section_lines
from bentang.mechanics.vehicle_files import SampledFiles, file_effects
from bentang.mechanics.vehicles import Vehicle
from bentang.mechanics.worst_loading import Case

_SECTIONS_APART = 20


def anchors_of(beam: Beam) -> IntArray:
    """The sections that are always searched: both ends of each span, and a few between."""
    index, span = np.arange(len(beam.x_m)), beam.span_index
    is_last = np.diff(span, append=-1) != 0
    return np.flatnonzero(is_last | ((index - np.searchsorted(span, span)) % _SECTIONS_APART == 0))


class BoundedFiles(SampledFiles):
    """Exact at the anchors and the `searched` sections, and nowhere less than exact."""

    def __init__(
        self, beam: Beam, vehicles: tuple[Vehicle, ...], gap_m: float, searched: Mapping[Case, IntArray]
    ) -> None:
        super().__init__(beam, vehicles, gap_m)
        self._girder, self._searched = beam, searched
        self._found: dict[Case, FloatArray] = {}  # each girder asks again

    def extreme(self, effect: Effect, sign: int) -> FloatArray:
        if (effect, sign) not in self._found:
            self._found[effect, sign] = self._search(effect, sign)
        return self._found[effect, sign]

    def _search(self, effect: Effect, sign: int) -> FloatArray:
        blend = _blend(self._girder, effect, sign, self._gap)
        effects = np.array([blend.bound(vehicle) for vehicle in self._vehicles])
        searched = np.setdiff1d(self._searched.get((effect, sign), blend.anchors), blend.anchors)
        for chunk in in_chunks(self._girder, searched):
            lines = section_lines(self._girder, effect, sign, chunk)
            effects[:, chunk] = [file_effects(lines, vehicle, self._gap) for vehicle in self._vehicles]
        return effects


class _Blend:
    def __init__(self, beam: Beam, effect: Effect, sign: int, gap: int) -> None:
        self.anchors, self._gap = anchors_of(beam), gap
        self._lines = kept_lines(beam, effect, sign, tuple(self.anchors.tolist()))
        place = np.interp(np.arange(len(beam.x_m)), self.anchors, np.arange(len(self.anchors)))
        if effect == "shear":  # its line jumps, and lies wholly below that of the anchor on one side
            place = np.floor(place) if sign > 0 else np.ceil(place)
        # (anchors, sections): the share of each anchor in a section's blend.
        self._shares = np.maximum(1 - np.abs(place - np.arange(len(self.anchors))[:, None]), 0)
        excess: list[float] = []
        for lines in all_lines(beam, effect, sign):
            shares = self._shares[:, len(excess) : len(excess) + len(lines.first_m)]
            near = shares.any(axis=1)  # with so few, the product is too small to start threads
            above = (self._lines.ordinates[near].T @ shares[near]).T
            np.subtract(lines.ordinates, above, out=above)
            # A stretch as long as the gap holds each axle of the layout at most once.
            stretches = (above[:, start : start + gap] for start in range(0, above.shape[1], gap))
            excess += np.sum([each.max(axis=1, initial=0) for each in stretches], axis=0).tolist()
        self._excess = np.array(excess)
        self._excess[self.anchors] = 0  # but for rounding
        self._bounds: dict[Vehicle, FloatArray] = {}

    def bound(self, vehicle: Vehicle) -> FloatArray:
        if vehicle not in self._bounds:
            blended = file_effects(self._lines, vehicle, self._gap) @ self._shares
            self._bounds[vehicle] = blended + sum(vehicle.axles_kn) * self._excess
        return self._bounds[vehicle]


_blend = lru_cache(maxsize=16)(_Blend)  # a rating is repeated for its unknown inputs
