"""The positions at which a rigid group of axles can be at its worst.

Between two events (an axle passing the section or the end of a piece) the effect is a cubic in the group's
position. So it is worst at an event, approached from one side, or where that cubic is stationary.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from bentang.mechanics.beam import NUDGE_M, SAME_PLACE_M, Beam, Effect, Sections
from bentang.mechanics.polynomials import FloatArray, IntArray, critical_points, evaluate, shifted

_PAIRS_AT_ONCE = 65536
_TERMS_AT_ONCE = 4096


@dataclass(frozen=True)
class Picked:
    """Some candidates, in flat arrays, with the adverse sign taken as positive."""

    section: IntArray
    position_m: FloatArray
    nudge_m: FloatArray
    value: FloatArray
    before_bridge: IntArray
    before_end: IntArray

    def __getitem__(self, which: IntArray) -> "Picked":
        return Picked(**{name: column[which] for name, column in vars(self).items()})


@dataclass(frozen=True)
class Candidates:
    """Positions of the group's leftmost axle, and their effects: (4, sections, stretches between events)."""

    position_m: FloatArray
    value: FloatArray
    middle_m: FloatArray  # of the stretch, as are those below: (sections, stretches)
    before_bridge: IntArray  # how many axles are left of the bridge
    before_end: IntArray  # how many are left of its right end
    real: NDArray[np.bool_]  # events that coincide leave a stretch of no length, where nothing can stand

    def nudge_m(self, point: IntArray, section: IntArray, stretch: IntArray) -> FloatArray:
        """Points into the stretch that each chosen candidate belongs to."""
        return np.copysign(
            NUDGE_M, self.middle_m[section, stretch] - self.position_m[point, section, stretch]
        )

    def above(self, sign: int, floor: FloatArray) -> Picked:
        """The candidates more adverse than each section's floor, in the order of the sections."""
        wanted = self.value > floor[:, None] if sign > 0 else self.value < -floor[:, None]
        wanted &= self._distinct
        place, point = np.divmod(np.flatnonzero(wanted.transpose(1, 2, 0)), len(wanted))
        flat = point * self.real.size + place
        position_m = self.position_m.take(flat)
        return Picked(
            place // self.real.shape[1],
            position_m,
            np.copysign(NUDGE_M, self.middle_m.take(place) - position_m),
            sign * self.value.take(flat),
            self.before_bridge.take(place),
            self.before_end.take(place),
        )

    def worst(self, sign: int) -> FloatArray:
        """In each stretch of each section."""
        worst: FloatArray = self.value.max(axis=0) if sign > 0 else -self.value.min(axis=0)
        return worst

    @cached_property
    def _distinct(self) -> NDArray[np.bool_]:
        distinct = np.tile(self.real, (len(self.value), 1, 1))
        distinct[2:] &= (self.position_m[2:] != self.position_m[0]) & (
            self.position_m[2:] != self.position_m[1]
        )
        return distinct


def promising_pairs(
    left: Candidates, right: Candidates, sign: int, needed: FloatArray, apart_m: tuple[float, float]
) -> Iterator[tuple[Picked, Picked]]:
    """Every pairing of two groups' candidates whose joint effect exceeds what its section needs, and which
    stand about so far apart, from least to most."""
    lefts = left.above(sign, needed - right.worst(sign).max(axis=1))
    rights = right.above(sign, needed - left.worst(sign).max(axis=1))
    counts = np.bincount(rights.section, minlength=len(needed))
    starts = np.cumsum(counts) - counts
    ranks = np.arange(counts.max())
    step = max(1, _PAIRS_AT_ONCE // max(1, len(ranks)))
    for start in range(0, len(lefts.section), step):
        first, rank = np.divmod(
            np.flatnonzero(ranks < counts[lefts.section[start : start + step], None]), len(ranks)
        )
        first += start
        section = lefts.section[first]
        second = starts[section] + rank
        between_m = rights.position_m[second] - lefts.position_m[first]
        enough = lefts.value[first] + rights.value[second] > needed[section]
        enough &= (between_m > apart_m[0] - SAME_PLACE_M) & (between_m < apart_m[1] + SAME_PLACE_M)
        if enough.any():
            yield lefts[first[enough]], rights[second[enough]]


class Crossing:
    """A group of axles, listed left to right, passing over a beam."""

    def __init__(self, beam: Beam, axles_kn: FloatArray, offsets_m: FloatArray) -> None:
        self._beam, self._offsets_m = beam, offsets_m
        self._loads_kn = np.append(0.0, np.cumsum(axles_kn))
        self._moments_knm = np.append(0.0, np.cumsum(axles_kn * offsets_m))
        events = np.unique(beam.knots_m[:, None] - offsets_m)
        # One more stretch at each end has the whole group off the bridge.
        self._events_m = np.concatenate([events[:1] - 1, events, events[-1:] + 1])
        middles_m = (self._events_m[:-1] + self._events_m[1:]) / 2
        self._before_support = np.searchsorted(offsets_m, beam.supports_m[:, None] - middles_m)
        loaded = np.searchsorted(beam.knots_m[1:-1], middles_m[:, None] + offsets_m)
        axle = np.arange(len(offsets_m))
        on_bridge = (axle >= self._before_support[0, :, None]) & (axle < self._before_support[-1, :, None])
        local_m = self._events_m[:-1, None] + offsets_m - beam.supports_m[beam.piece_span[loaded]]
        # Moment and shear at each span's left face, as cubics from the start of each stretch.
        lines, step = beam.left_face_lines, max(1, _TERMS_AT_ONCE // loaded.size)
        carried_kn = on_bridge * axles_kn
        by_span = [
            (shifted(lines[:, :, first : first + step, loaded], local_m) * carried_kn).sum(axis=-1)
            for first in range(0, lines.shape[2], step)
        ]
        self._left_face = np.concatenate(by_span, axis=2).reshape(4, 2, -1)

    def candidates(self, sections: Sections) -> dict[Effect, Candidates]:
        x_m = self._beam.locate(sections)[:, None]
        events = np.broadcast_to(self._events_m, (len(sections), len(self._events_m)))
        bounds_m = np.sort(np.concatenate([events, x_m - self._offsets_m], axis=1))
        middle_m = (bounds_m[:, :-1] + bounds_m[:, 1:]) / 2
        stretch = np.searchsorted(self._events_m[1:-1], middle_m)
        origin_m = self._events_m[stretch]
        low, high = bounds_m[:, :-1] - origin_m, bounds_m[:, 1:] - origin_m
        real = high - low > 4 * NUDGE_M
        counts = self._before_support[0][stretch], self._before_support[-1][stretch]
        found = {}
        for effect, cubic in self._cubics(sections, stretch, x_m - middle_m, x_m - origin_m).items():
            u = critical_points(cubic, low, high)
            found[effect] = Candidates(origin_m + u, evaluate(cubic, u) * real, middle_m, *counts, real)
        return found

    def _cubics(
        self, sections: Sections, stretch: IntArray, from_middle_m: FloatArray, from_origin_m: FloatArray
    ) -> dict[Effect, FloatArray]:
        """Statics of the piece of beam between the span's left face and the section."""
        index = sections.span[:, None] * (len(self._events_m) - 1) + stretch
        moment, shear = self._left_face[:, 0].take(index, axis=1), self._left_face[:, 1].take(index, axis=1)
        first, last = self._before_support.take(index), np.searchsorted(self._offsets_m, from_middle_m)
        load_kn = self._loads_kn[last] - self._loads_kn[first]
        moment += sections.local_m[:, None] * shear
        moment[0] -= load_kn * from_origin_m - (self._moments_knm[last] - self._moments_knm[first])
        moment[1] += load_kn
        shear[0] -= load_kn
        return {"moment": moment, "shear": shear}
