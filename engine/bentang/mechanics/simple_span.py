"""Envelopes of a simple span in closed form.

The worst placement has an axle on the section, and a variable gap at one of its limits. Only one
direction is computed: the other is its mirror image.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bentang.mechanics.beam import NUDGE_M, Beam, Effect
from bentang.mechanics.polynomials import FloatArray, IntArray
from bentang.mechanics.vehicles import Envelopes, Placement, Vehicle, off_the_bridge, offsets_m

_TIED = 1 - 1e-12  # equal stances differ in rounding by processor, which must not show in a record
# Vehicles × axles² in one batch, which keeps the matrices small whatever the fleet.
_BATCH_SIZE = 1600


@dataclass(frozen=True)
class _Stance:
    """A vehicle with one axle on the section; offsets are from the section."""

    offsets_m: tuple[float, ...]
    gaps_m: tuple[float, ...]
    reversed: bool


@dataclass(frozen=True)
class _Batch:
    """Vehicles laid out for matrix products. A train is a vehicle with its gaps fixed."""

    distances_m: FloatArray
    left_kn: FloatArray  # (axle on the section, train, distance): the load that far to the left
    right_kn: FloatArray  # the same to the right, the axle on the section included
    axles_kn: FloatArray  # (axle, train, 1)
    stretched: IntArray  # the vehicles that have a second train, which follow all the first ones
    trains: tuple[tuple[int, ...], ...]  # of each vehicle
    stances: tuple[tuple[_Stance, ...], ...]  # of each vehicle: by train, then direction, then axle


def _stances(vehicle: Vehicle) -> Iterator[_Stance]:
    for gaps in vehicle.limiting_gaps_m:
        offsets = offsets_m(gaps)
        for direction in (1, -1):
            for origin in offsets:
                yield _Stance(tuple(direction * (at - origin) for at in offsets), gaps, direction < 0)


def _batch(vehicles: list[Vehicle]) -> _Batch:
    stretched = [index for index, vehicle in enumerate(vehicles) if len(vehicle.limiting_gaps_m) > 1]
    layouts = [(vehicle.axles_kn, vehicle.gaps_m) for vehicle in vehicles]
    layouts += [(vehicles[index].axles_kn, vehicles[index].limiting_gaps_m[1]) for index in stretched]
    loads, offsets = np.zeros((2, max(len(axles) for axles, _ in layouts), len(layouts)))
    for train, (axles, gaps) in enumerate(layouts):
        loads[: len(axles), train], offsets[: len(axles), train] = axles, offsets_m(gaps)
    real = np.arange(len(loads))[:, None] < [len(axles) for axles, _ in layouts]
    on_section, other, trains = np.nonzero(real[:, None] & real)
    apart_m = np.abs(offsets[other, trains] - offsets[on_section, trains])
    distances_m, column = np.unique(apart_m, return_inverse=True)
    sides = np.zeros((2, *loads.shape, len(distances_m)))
    sides[(other >= on_section).astype(np.intp), on_section, trains, column] = loads[other, trains]
    second = {index: (len(vehicles) + rank,) for rank, index in enumerate(stretched)}
    return _Batch(
        distances_m,
        sides[0],
        sides[1],
        loads[:, :, None],
        np.array(stretched, dtype=np.intp),
        tuple((index, *second.get(index, ())) for index in range(len(vehicles))),
        tuple(tuple(_stances(vehicle)) for vehicle in vehicles),
    )


@lru_cache(maxsize=32)
def _batches(vehicles: tuple[Vehicle, ...]) -> tuple[_Batch, ...]:
    groups: list[list[Vehicle]] = [[]]
    most_axles = 0
    for vehicle in vehicles:
        most_axles = max(most_axles, len(vehicle.axles_kn))
        if groups[-1] and (len(groups[-1]) + 1) * most_axles**2 > _BATCH_SIZE:
            groups.append([])
            most_axles = len(vehicle.axles_kn)
        groups[-1].append(vehicle)
    return tuple(_batch(group) for group in groups)


class _Crossing:
    """One batch on one span: the effects of each (axle on the section, train, section), left to right."""

    def __init__(self, batch: _Batch, span_m: float, x_m: FloatArray) -> None:
        self.batch = batch
        near = batch.distances_m.searchsorted(span_m)  # an axle further from the section is off the span
        ramps = np.maximum(x_m - batch.distances_m[:near, None], 0.0) / span_m
        # What the axles left of the section put on the right support, and the other way round.
        # One product for each axle: a single large one would start threads that spin idly.
        right_reaction = batch.left_kn[..., :near] @ ramps
        left_reaction = batch.right_kn[..., :near] @ np.ascontiguousarray(ramps[:, ::-1])
        self.positive_shear = left_reaction - right_reaction
        # In place, as fresh arrays of this size cost more than the arithmetic.
        right_reaction *= x_m[::-1].copy()
        left_reaction *= x_m
        self.moment = np.add(right_reaction, left_reaction, out=left_reaction)
        self.negative_shear = np.subtract(batch.axles_kn, self.positive_shear, out=right_reaction)

    def _directions(self, effect: Effect, sign: int) -> tuple[FloatArray, FloatArray]:
        """The table for left to right, and the one whose mirror image is for right to left."""
        if effect == "moment":
            return self.moment, self.moment
        if sign > 0:
            return self.positive_shear, self.negative_shear
        return self.negative_shear, self.positive_shear

    def extreme(self, effect: Effect) -> FloatArray:
        """The positive envelope of each vehicle."""
        forward, backward = self._directions(effect, 1)
        ahead = forward.max(axis=0)
        worst: FloatArray = np.maximum(
            ahead, (ahead if backward is forward else backward.max(axis=0))[:, ::-1]
        )
        count, stretched = len(self.batch.trains), self.batch.stretched
        if len(stretched):
            worst[stretched] = np.maximum(worst[stretched], worst[count:])
        return worst[:count]

    def stance_effects(self, vehicle: int, effect: Effect, sign: int) -> list[FloatArray]:
        """Blocks of (stance, section), in the order of the vehicle's stances."""
        forward, backward = self._directions(effect, sign)
        axles = len(self.batch.stances[vehicle][0].offsets_m)
        blocks = []
        for train in self.batch.trains[vehicle]:
            blocks += [forward[:axles, train], backward[:axles, train, ::-1]]
        return blocks


class SimpleSpanEnvelopes(Envelopes):
    def __init__(self, beam: Beam, vehicles: tuple[Vehicle, ...]) -> None:
        super().__init__(beam, vehicles)
        crossings = [_Crossing(batch, beam.spans_m[0], beam.x_m) for batch in _batches(vehicles)]
        self._members = [(each, index) for each in crossings for index in range(len(each.batch.trains))]
        self._moment = np.concatenate([each.extreme("moment") for each in crossings])
        self._shear = np.concatenate([each.extreme("shear") for each in crossings])
        self._moment.flags.writeable = self._shear.flags.writeable = False

    def _extreme(self, effect: Effect, sign: int) -> FloatArray:
        if effect == "shear":
            return self._shear if sign > 0 else self._shear[:, ::-1]
        return self._moment if sign > 0 else np.zeros(self._moment.shape)

    def _weight_on_bridge_kn(self, effect: Effect, sign: int) -> FloatArray:
        weights = np.zeros(self._moment.shape)
        for row, (crossing, index) in enumerate(self._members):
            effects = np.concatenate(crossing.stance_effects(index, effect, sign))
            governing = (effects >= effects.max(axis=0) * _TIED).argmax(axis=0)
            offsets = np.array([stance.offsets_m for stance in crossing.batch.stances[index]])
            probes_m = self.beam.x_m[:, None] + offsets[governing] + sign * NUDGE_M
            weights[row] = ((probes_m > 0) & (probes_m < self.beam.spans_m[0])) @ self.vehicles[row].axles_kn
        return np.where(self._extreme(effect, sign) > 0, weights, 0.0)

    def _placement(self, vehicle: int, effect: Effect, sign: int, section: int) -> Placement:
        # Plain floats: for a handful of axles they are several times as fast as arrays.
        crossing, index = self._members[vehicle]
        values: list[float] = []
        for block in crossing.stance_effects(index, effect, sign):
            values += block[:, section].tolist()
        worst = max(values)
        if worst <= 0 or (effect == "moment" and sign < 0):
            return off_the_bridge(self.vehicles[vehicle])
        tied = worst * _TIED
        stance = crossing.batch.stances[index][next(at for at, value in enumerate(values) if value >= tied)]
        axles, span, x = self.vehicles[vehicle].axles_kn, self.beam.spans_m[0], self.beam.x_m.item(section)
        left_arm, right_arm = (span - x, x) if effect == "moment" else (-1.0, 1.0)
        positions = tuple([x + offset for offset in stance.offsets_m])
        ordinates, weight_kn = [], 0.0
        for axle, at in zip(axles, positions, strict=True):
            probe = at + sign * NUDGE_M
            if 0 < probe < span:
                ordinates.append((left_arm * at if probe < x else right_arm * (span - at)) / span)
                weight_kn += axle
            else:
                ordinates.append(0.0)
        return Placement(axles, positions, tuple(ordinates), stance.gaps_m, stance.reversed, weight_kn)
