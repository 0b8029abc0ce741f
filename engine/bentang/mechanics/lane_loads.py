"""Uniform and line loads put where the influence line is adverse."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bentang.mechanics.beam import Beam, Effect, check_effect
from bentang.mechanics.polynomials import (
    FloatArray,
    critical_points,
    evaluate,
    integrate,
    quadratic_roots,
    zeros,
)

Intensity = Callable[[FloatArray], FloatArray]

# Ordinates below this (times the beam's length, for moment) are rounding, not adverse.
_NOISE = 1e-13
_PATTERNS_AT_ONCE = 65536


@dataclass(frozen=True)
class Patterned:
    """The governing pattern at each section. Area and length are 0 where nothing is adverse."""

    area: FloatArray
    length_m: FloatArray
    starts_m: FloatArray  # (sections, stretches); a stretch that is not loaded ends where it starts
    ends_m: FloatArray

    def loaded(self, section: int) -> tuple[tuple[float, float], ...]:
        """The loaded stretches, left to right. Two that meet at a support stay two."""
        if not 0 <= section < len(self.area):
            raise ValueError(f"the sections are numbered 0 to {len(self.area) - 1}, not {section}")
        stretches = zip(self.starts_m[section].tolist(), self.ends_m[section].tolist(), strict=True)
        return tuple(sorted((start, end) for start, end in stretches if end > start))


@dataclass(frozen=True)
class LineLoads:
    """The largest adverse ordinate, and the largest in any other span. A 0 is placed on the section."""

    first: FloatArray
    second: FloatArray
    first_at_m: FloatArray
    second_at_m: FloatArray


def patterned_load(beam: Beam, effect: Effect, sign: int, intensity: Intensity) -> Patterned:
    """The set of whole adverse stretches with the largest intensity(loaded length) × area.

    `intensity` is given a flat array of lengths above 0.
    """
    check_effect(effect, sign)
    if beam.is_simple:
        return _simple_pattern(beam, effect, sign)
    starts_m, ends_m, areas = _adverse_stretches(beam, effect, sign)
    chosen = worst_patterns(areas, ends_m - starts_m, intensity)
    ends_m = np.where(chosen > 0, ends_m, starts_m)
    return Patterned((areas * chosen).sum(axis=1), (ends_m - starts_m).sum(axis=1), starts_m, ends_m)


@lru_cache(maxsize=16)  # a rating is repeated for its unknown inputs
def line_loads(beam: Beam, effect: Effect, sign: int) -> LineLoads:
    check_effect(effect, sign)
    if beam.is_simple:
        x, span = beam.x_m, beam.spans_m[0]
        none = np.zeros(len(x))
        if effect == "shear":
            return LineLoads((span - x if sign > 0 else x) / span, none, x, x)
        return LineLoads(x * (span - x) / span if sign > 0 else none, none, x, x)
    rows = np.arange(len(beam.x_m))
    spans, low, high = beam.reach_of_pieces
    pieces = sign * _all_pieces(beam, effect)
    u = critical_points(pieces, low, high)
    values = evaluate(pieces, u)
    at_m = beam.supports_m[spans] + np.take_along_axis(u, values.argmax(axis=0)[None], axis=0)[0]
    largest = values.max(axis=0)
    adverse = largest > _noise(beam, effect)
    largest, at_m = np.where(adverse, largest, 0.0), np.where(adverse, at_m, beam.x_m[:, None])
    first = largest.argmax(axis=1)
    elsewhere = np.where(spans == spans[rows, first, None], -1.0, largest)
    second = elsewhere.argmax(axis=1)
    return LineLoads(largest[rows, first], largest[rows, second], at_m[rows, first], at_m[rows, second])


@lru_cache(maxsize=4)
def _all_pieces(beam: Beam, effect: Effect) -> FloatArray:
    return beam.influence_pieces(effect, beam.sections)


def _noise(beam: Beam, effect: Effect) -> float:
    return _NOISE * sum(beam.spans_m) if effect == "moment" else _NOISE


def _simple_pattern(beam: Beam, effect: Effect, sign: int) -> Patterned:
    x, span = beam.x_m, beam.spans_m[0]
    starts_m = np.zeros(len(x))
    if effect == "moment":
        area = x * (span - x) / 2 if sign > 0 else np.zeros(len(x))
        length_m = ends_m = np.where(area > 0, span, 0.0)
    else:
        starts_m, ends_m = (x, starts_m + span) if sign > 0 else (starts_m, x)
        length_m = ends_m - starts_m
        area = length_m * length_m / (2 * span)
    return Patterned(area, length_m, starts_m[:, None], ends_m[:, None])


@lru_cache(maxsize=16)
def _adverse_stretches(beam: Beam, effect: Effect, sign: int) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Starts, ends and areas as (sections, stretches), the largest area first, filled out with empty ones."""
    pieces = sign * _all_pieces(beam, effect)
    rows = np.arange(len(beam.x_m))
    # Outside the section's own span the line keeps one sign from support to support.
    areas = beam.span_areas(pieces[:, :, :-1])
    areas[rows, beam.span_index] = 0.0
    own_starts, own_ends, own_areas = _own_span_stretches(beam, pieces, _noise(beam, effect))
    starts_m = np.hstack([np.broadcast_to(beam.supports_m[:-1], areas.shape), own_starts])
    ends_m = np.hstack([np.broadcast_to(beam.supports_m[1:], areas.shape), own_ends])
    areas = np.hstack([areas * (areas > _noise(beam, effect) * beam.lengths_m), own_areas])
    order = rows[:, None], np.argsort(-areas, axis=1)[:, : max(1, (areas > 0).sum(axis=1).max())]
    return starts_m[order], np.where(areas > 0, ends_m, starts_m)[order], areas[order]


def _own_span_stretches(
    beam: Beam, pieces: FloatArray, noise: float
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """The section's span cut at the section and at the zeros of the line, adverse neighbours joined."""
    length = beam.lengths_m[beam.span_index]
    starts, ends, areas = (_prismatic_parts if beam.stiffness is None else _varying_parts)(beam, pieces)
    sliver = ends - starts < 1e-9 * length
    adverse = (areas > noise * (ends - starts)) & ~sliver
    areas *= adverse
    for part in range(1, len(areas)):
        joins = (areas[part - 1] > 0) & (adverse[part] | sliver[part])
        starts[part, joins] = starts[part - 1, joins]
        areas[part, joins] += areas[part - 1, joins]
        areas[part - 1, joins] = 0.0
    origin_m = beam.supports_m[beam.span_index]
    return (origin_m + starts).T, (origin_m + ends).T, areas.T


def _prismatic_parts(beam: Beam, pieces: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Starts, ends and areas as (parts, sections), left to right. The line keeps one sign in each part."""
    a, length = beam.sections.local_m, beam.lengths_m[beam.span_index]
    left, right = pieces[:, :, -1], pieces[:, np.arange(len(a)), beam.span_index]
    # Each cubic is zero at its support; dividing that root out leaves a quadratic.
    left_zeros = quadratic_roots(left[1], left[2], left[3], np.zeros(1), a)
    linear = right[2] + length * right[3]
    right_zeros = quadratic_roots(right[1] + length * linear, linear, right[3], a, length)
    cuts = np.sort([np.zeros(len(a)), *left_zeros, a, *right_zeros, length], axis=0)
    starts, ends = cuts[:-1].copy(), cuts[1:].copy()
    areas = np.vstack([integrate(left, starts[:3], ends[:3]), integrate(right, starts[3:], ends[3:])])
    return starts, ends, areas


def _varying_parts(beam: Beam, pieces: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    spans, low, high = beam.reach_of_pieces
    elsewhere = spans != beam.span_index[:, None]
    count = np.diff(beam.first_piece).max() + 1
    own = np.arange(len(low))[:, None], np.lexsort((high, low, elsewhere))[:, :count]
    length, cubics = beam.lengths_m[beam.span_index, None], pieces[:, *own]
    low, high = (np.where(elsewhere, length, ends)[own] for ends in (low, high))
    cuts = np.stack([low, *zeros(cubics, low, high), high]).round(9)
    starts, ends, areas = (
        each.transpose(2, 0, 1).reshape(-1, len(low))
        for each in (cuts[:-1], cuts[1:], integrate(cubics, cuts[:-1], cuts[1:]))
    )
    return starts.copy(), ends.copy(), areas.copy()


def worst_patterns(areas: FloatArray, lengths_m: FloatArray, intensity: Intensity) -> FloatArray:
    """1 for each stretch to load. Signs alternate, so stretches are few and every subset is tried."""
    count = areas.shape[1]
    patterns = ((np.arange(1, 2**count)[:, None] >> np.arange(count)) & 1).astype(np.float64)
    chosen = np.zeros(areas.shape)
    loadable = np.flatnonzero(areas[:, 0] > 0)
    step = max(1, _PATTERNS_AT_ONCE // len(patterns))
    for start in range(0, len(loadable), step):
        rows = loadable[start : start + step]
        effects, loaded_m = areas[rows] @ patterns.T, lengths_m[rows] @ patterns.T
        effects[loaded_m > 0] *= intensity(loaded_m[loaded_m > 0])
        if not np.isfinite(effects).all():
            raise ValueError("the intensity must be finite")
        chosen[rows] = patterns[effects.argmax(axis=1)]
    return chosen
