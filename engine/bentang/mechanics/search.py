"""The governing placement of a vehicle on any beam, with a variable gap and a load factor."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from bentang.mechanics.beam import EFFECTS, NUDGE_M, Beam, Effect, Sections
from bentang.mechanics.crossing import Candidates, Crossing, Picked, promising_pairs
from bentang.mechanics.polynomials import FloatArray, IntArray
from bentang.mechanics.vehicles import Envelopes, LoadFactor, Placement, Vehicle, off_the_bridge, offsets_m

# Elements worked on at once: memory stays bounded and the arrays stay in cache.
_CHUNK = 8192
# Relative differences below this are rounding: they neither make an effect adverse nor break a tie.
_NOISE = 1e-12

_GOVERNING = np.dtype(
    [
        ("factored", float),
        ("value", float),
        ("weight_kn", float),
        ("reversed", bool),
        ("leftmost_m", float),
        ("last_gap_m", float),
        ("nudge_m", float),
        ("last_nudge_m", float),
    ]
)
_Records = np.ndarray[tuple[int, ...], np.dtype[np.void]]


@dataclass(frozen=True)
class _Heading:
    """A vehicle facing one way. The tables go by (axles left of the bridge, axles left of its right end)."""

    reversed: bool
    axles_kn: FloatArray
    weights_kn: FloatArray
    factors: FloatArray

    def offsets_m(self, gaps_m: tuple[float, ...]) -> FloatArray:
        return np.array(offsets_m(gaps_m[::-1] if self.reversed else gaps_m))


def _headings(vehicle: Vehicle, load_factor: LoadFactor | None) -> tuple[_Heading, _Heading]:
    axles_kn = np.array(vehicle.axles_kn)
    weights_kn = np.zeros((len(axles_kn) + 1,) * 2)
    weights_kn[:-1, 1:] = np.triu(np.tile(axles_kn, (len(axles_kn), 1))).cumsum(axis=1)
    factors = np.ones_like(weights_kn)
    if load_factor is not None:
        factors[weights_kn > 0] = load_factor(weights_kn[weights_kn > 0])
        if not (np.isfinite(factors) & (factors > 0)).all():
            raise ValueError("load factors must be finite and above 0")
    return (
        _Heading(False, axles_kn, weights_kn, factors),
        _Heading(True, axles_kn[::-1], weights_kn[::-1, ::-1].T, factors[::-1, ::-1].T),
    )


class Search:
    """One vehicle's governing placements at the given sections."""

    def __init__(
        self, beam: Beam, sections: Sections, vehicle: Vehicle, load_factor: LoadFactor | None = None
    ) -> None:
        self._beam, self._sections, self._vehicle = beam, sections, vehicle
        self._best = {case: np.zeros(len(sections), _GOVERNING) for case in product(EFFECTS, (1, -1))}
        noise_kn = _NOISE * sum(vehicle.axles_kn)
        self._noise = {"shear": noise_kn, "moment": noise_kn * (beam.supports_m[-1] + sum(vehicle.gaps_m))}
        step = max(1, _CHUNK // (len(vehicle.axles_kn) * (len(beam.knots_m) + 1)))
        self._chunks = [slice(start, start + step) for start in range(0, len(sections), step)]
        headings = _headings(vehicle, load_factor)
        for gaps_m, heading in product(vehicle.limiting_gaps_m, headings):
            self._try_rigid(heading, gaps_m)
        if len(vehicle.limiting_gaps_m) > 1:
            for heading in headings:
                self._try_intermediate_gaps(heading)

    def extreme(self, effect: Effect, sign: int) -> FloatArray:
        return self._best[effect, sign]["value"]

    def weight_on_bridge_kn(self, effect: Effect, sign: int) -> FloatArray:
        return self._best[effect, sign]["weight_kn"]

    def placement(self, effect: Effect, sign: int, section: int) -> Placement:
        record, vehicle = self._best[effect, sign][section].item(), self._vehicle
        _, value, weight_kn, is_reversed, leftmost_m, last_gap_m, nudge_m, last_nudge_m = record
        if value == 0:
            return off_the_bridge(vehicle)
        gaps_m = (*vehicle.gaps_m[:-1], last_gap_m) if vehicle.gaps_m else ()
        offsets = np.array(offsets_m(gaps_m))
        positions_m = leftmost_m + (offsets[-1] - offsets if is_reversed else offsets)
        nudges_m = np.array([nudge_m] * len(gaps_m) + [last_nudge_m])
        place = self._sections[section : section + 1]
        ordinates = self._beam.sided_ordinates(effect, place, positions_m, nudges_m).tolist()
        return Placement(
            vehicle.axles_kn, tuple(positions_m.tolist()), tuple(ordinates), gaps_m, is_reversed, weight_kn
        )

    def _keep_worse(self, effect: Effect, sign: int, sections: IntArray, found: _Records) -> None:
        best = self._best[effect, sign]
        worse = found["factored"] > best["factored"][sections] * (1 + _NOISE)
        worse &= found["value"] > self._noise[effect]
        best[sections[worse]] = found[worse]

    def _try_rigid(self, heading: _Heading, gaps_m: tuple[float, ...]) -> None:
        crossing = Crossing(self._beam, heading.axles_kn, heading.offsets_m(gaps_m))
        for chunk in self._chunks:
            for effect, candidates in crossing.candidates(self._sections[chunk]).items():
                for sign in (1, -1):
                    found = _worst_rigid(heading, candidates, sign)
                    found["last_gap_m"] = gaps_m[-1] if gaps_m else 0.0
                    self._keep_worse(effect, sign, chunk.start + np.arange(len(found)), found)

    def _try_intermediate_gaps(self, heading: _Heading) -> None:
        """With the gap at neither limit, the group on each side of it stands at its own candidate."""
        offsets = heading.offsets_m(self._vehicle.gaps_m)
        split = 1 if heading.reversed else len(offsets) - 1
        left = Crossing(self._beam, heading.axles_kn[:split], offsets[:split])
        right = Crossing(self._beam, heading.axles_kn[split:], offsets[split:] - offsets[split])
        shortest, longest = (gaps[-1] for gaps in self._vehicle.limiting_gaps_m)
        apart_m = offsets[split - 1] + shortest, offsets[split - 1] + longest
        for chunk in self._chunks:
            lefts, rights = left.candidates(self._sections[chunk]), right.candidates(self._sections[chunk])
            for effect, sign in self._best:
                to_beat = np.maximum(self._best[effect, sign]["factored"][chunk], self._noise[effect])
                needed = to_beat * (1 + _NOISE) / heading.factors[heading.weights_kn > 0].max(initial=_NOISE)
                for pair in promising_pairs(lefts[effect], rights[effect], sign, needed, apart_m):
                    sections, found = _worst_pairs(heading, pair, offsets[split - 1], (shortest, longest))
                    self._keep_worse(effect, sign, chunk.start + sections, found)


def _worst_rigid(heading: _Heading, candidates: Candidates, sign: int) -> _Records:
    values, worst = candidates.value, candidates.worst(sign)
    is_factored = (heading.factors != 1).any()
    factored = (
        worst * heading.factors[candidates.before_bridge, candidates.before_end] if is_factored else worst
    )
    section, stretch = np.arange(len(worst)), factored.argmax(axis=1)
    point = (sign * values[:, section, stretch]).argmax(axis=0)
    on_bridge = candidates.before_bridge[section, stretch], candidates.before_end[section, stretch]
    found = np.zeros(len(section), _GOVERNING)
    found["factored"], found["value"] = factored[section, stretch], worst[section, stretch]
    found["weight_kn"], found["reversed"] = heading.weights_kn[on_bridge], heading.reversed
    found["leftmost_m"] = candidates.position_m[point, section, stretch]
    found["nudge_m"] = found["last_nudge_m"] = candidates.nudge_m(point, section, stretch)
    return found


def _worst_pairs(
    heading: _Heading, pair: tuple[Picked, Picked], left_length_m: float, limits_m: tuple[float, float]
) -> tuple[IntArray, _Records]:
    """At each section that has one, the worst pair whose gap the vehicle can take."""
    left, right = pair
    gap_m = right.position_m - left.position_m - left_length_m
    nudged_m = gap_m + right.nudge_m - left.nudge_m
    possible = np.flatnonzero((nudged_m > limits_m[0] + NUDGE_M) & (nudged_m < limits_m[1] - NUDGE_M))
    on_bridge = (
        (left.before_bridge + right.before_bridge)[possible],
        (left.before_end + right.before_end)[possible],
    )
    value = (left.value + right.value)[possible]
    factored = value * heading.factors[on_bridge]
    order = np.argsort(-factored, kind="stable")
    sections, first = np.unique(left.section[possible][order], return_index=True)
    worst = order[first]
    chosen = possible[worst]
    body, last = (right, left) if heading.reversed else (left, right)
    found = np.zeros(len(sections), _GOVERNING)
    found["factored"], found["value"] = factored[worst], value[worst]
    found["weight_kn"], found["reversed"] = heading.weights_kn[on_bridge][worst], heading.reversed
    found["leftmost_m"], found["last_gap_m"] = left.position_m[chosen], np.clip(gap_m[chosen], *limits_m)
    found["nudge_m"], found["last_nudge_m"] = body.nudge_m[chosen], last.nudge_m[chosen]
    return sections, found


class SearchedEnvelopes(Envelopes):
    def __init__(self, beam: Beam, vehicles: tuple[Vehicle, ...], load_factor: LoadFactor | None) -> None:
        super().__init__(beam, vehicles)
        self._searches = [Search(beam, beam.sections, vehicle, load_factor) for vehicle in vehicles]

    def _extreme(self, effect: Effect, sign: int) -> FloatArray:
        return self._stacked([search.extreme(effect, sign) for search in self._searches])

    def _weight_on_bridge_kn(self, effect: Effect, sign: int) -> FloatArray:
        return self._stacked([search.weight_on_bridge_kn(effect, sign) for search in self._searches])

    def _placement(self, vehicle: int, effect: Effect, sign: int, section: int) -> Placement:
        return self._searches[vehicle].placement(effect, sign, section)

    def _stacked(self, rows: list[FloatArray]) -> FloatArray:
        return np.array(rows, dtype=np.float64).reshape(len(rows), len(self.beam.x_m))
