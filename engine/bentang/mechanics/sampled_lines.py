"""Influence lines sampled at a fine step, for loads whose worst position has no closed form."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bentang.mechanics.beam import EFFECTS, NUDGE_M, Beam, Effect
from bentang.mechanics.line_table import LineTable
from bentang.mechanics.polynomials import FloatArray, IntArray
from bentang.mechanics.vehicles import offsets_m

STEP_M = 0.1
_SAMPLES_AT_ONCE = 32768  # which keeps the arrays in cache, whatever the bridge's length


@dataclass(frozen=True)
class Lines:
    """Ordinates as (lines, samples), positive where adverse. In column order, a shift is one block."""

    ordinates: FloatArray
    first_m: FloatArray  # where each line's first sample lies

    def under_axles(self, offsets: tuple[int, ...]) -> list[FloatArray]:
        """Each axle's ordinate for every position of a vehicle, from its last axle entering the bridge."""
        reach = max(offsets)
        padded = self._zeros(2 * reach)
        padded[:, reach : padded.shape[1] - reach] = self.ordinates
        return [padded[:, offset : padded.shape[1] - reach + offset] for offset in offsets]

    def effects(self, axles_kn: tuple[float, ...], offsets: tuple[int, ...]) -> FloatArray:
        reach = max(offsets)
        total, loaded_kn = self._zeros(reach), None
        for load_kn, offset in zip(axles_kn, offsets, strict=True):
            if load_kn != loaded_kn:  # the axles of a group are alike
                loaded, loaded_kn = load_kn * self.ordinates, load_kn
            total[:, reach - offset : total.shape[1] - offset] += loaded
        return total

    def _zeros(self, more_samples: int) -> FloatArray:
        count, samples = self.ordinates.shape
        return np.zeros((count, samples + more_samples), order="F" if self.ordinates.flags.fnc else "C")


def steps_in(length_m: float) -> int:
    """Rounded down, which brings axles closer together."""
    return math.floor(length_m / STEP_M + 1e-9)


@lru_cache(maxsize=256)
def headings(gaps_m: tuple[float, ...]) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Each axle's offset in samples from the leftmost, with the vehicle facing each way."""
    forward = tuple(map(steps_in, offsets_m(gaps_m)))
    return forward, tuple(forward[-1] - offset for offset in forward)


def samples_through(beam: Beam | LineTable, anchors_m: FloatArray) -> FloatArray:
    """A row of positions over the whole beam for each anchor, one of them exactly on it."""
    anchors_m = anchors_m[:, None]
    steps = np.arange(_sample_count(beam)) - np.ceil(anchors_m / STEP_M - 1e-9)
    positions_m: FloatArray = anchors_m + STEP_M * steps
    return positions_m


def _sample_count(beam: Beam | LineTable) -> int:
    return steps_in(beam.supports_m[-1]) + 2


def section_lines(beam: Beam | LineTable, effect: Effect, sign: int, sections: IntArray) -> Lines:
    """One sample of each line lies on its section, or on a table's peak, on the adverse side of a jump."""
    if isinstance(beam, LineTable):
        positions_m = samples_through(beam, beam.peaks_m(effect, sign)[sections])
        before, after = (sign * beam.at(effect, sections, positions_m, side * NUDGE_M) for side in (-1, 1))
        return Lines(np.maximum(before, after, order="F"), positions_m[:, 0].copy())
    positions_m = samples_through(beam, beam.x_m[sections])
    ordinates = beam.sided_ordinates(effect, beam.sections[sections], positions_m, np.array(sign * NUDGE_M))
    return Lines(np.multiply(sign, ordinates, order="F"), positions_m[:, 0].copy())


def all_lines(beam: Beam | LineTable, effect: Effect, sign: int) -> Iterator[Lines]:
    """Those of every section, in chunks."""
    for chunk in in_chunks(beam, np.arange(len(beam.x_m))):
        yield kept_lines(beam, effect, sign, range(chunk.item(0), chunk.item(-1) + 1))


@lru_cache(maxsize=52)  # files, signs and a rating's best ends all cross the same lines
def kept_lines(beam: Beam | LineTable, effect: Effect, sign: int, sections: Sequence[int]) -> Lines:
    """As `section_lines`, where the other effects and signs will be wanted too."""
    if isinstance(beam, LineTable):
        return section_lines(beam, effect, sign, np.array(sections))
    positive = _positive_lines(beam, sections)[effect]
    if sign > 0:
        return positive
    ordinates = -positive.ordinates
    if effect == "shear":  # the sample on the section is on the other side of its jump
        on_section = np.rint((beam.x_m.take(sections) - positive.first_m) / STEP_M).astype(np.intp)
        ordinates[np.arange(len(sections)), on_section] += 1
    return Lines(ordinates, positive.first_m)


@lru_cache(maxsize=13)
def _positive_lines(beam: Beam, sections: Sequence[int]) -> dict[Effect, Lines]:
    place = beam.sections[np.array(sections)]
    positions_m = samples_through(beam, beam.locate(place))
    lines = zip(EFFECTS, beam.sided_lines(EFFECTS, place, positions_m, np.array(NUDGE_M)), strict=True)
    return {effect: Lines(np.asfortranarray(each), positions_m[:, 0].copy()) for effect, each in lines}


def in_chunks(beam: Beam | LineTable, sections: IntArray) -> Iterator[IntArray]:
    size = max(1, _SAMPLES_AT_ONCE // _sample_count(beam))
    return (sections[start : start + size] for start in range(0, len(sections), size))


def summed_at_pitch(effects: FloatArray, pitch: int) -> FloatArray:
    """For each position of the first vehicle, the sum over all that follow at this pitch."""
    totals = effects[..., :pitch].copy(order="K")
    for start in range(pitch, effects.shape[-1], pitch):
        following = effects[..., start : start + pitch]
        totals[..., : following.shape[-1]] += following
    return totals
