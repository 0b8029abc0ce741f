"""A girder on pinned supports, prismatic or not, and its influence lines.

Sagging moment is positive, and shear is positive just right of a left support.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from bentang.mechanics.flexibility import Stiffness, support_moment_lines
from bentang.mechanics.polynomials import FloatArray, IntArray, integrate

__all__ = [
    "EFFECTS",
    "Beam",
    "Effect",
    "FloatArray",
    "Sections",
    "SteppedLoad",
    "Stiffness",
    "check_effect",
    "checked_spans",
]

Effect = Literal["moment", "shear", "axial"]
EFFECTS: tuple[Effect, ...] = ("moment", "shear")  # those of a beam

MAX_SPANS = 20
MAX_DIVISIONS = 2000
MIN_LENGTH_M = 0.001
MAX_LENGTH_M = 10_000.0
# Says which side of a section or support an axle standing on it is taken to be. It enters no ordinate.
NUDGE_M = 1e-8
SAME_PLACE_M = 1e-6


def checked_spans(spans_m: Sequence[float]) -> tuple[float, ...]:
    spans = tuple(map(float, spans_m))
    if not 1 <= len(spans) <= MAX_SPANS:
        raise ValueError(f"a beam has 1 to {MAX_SPANS} spans, not {len(spans)}")
    if not all(MIN_LENGTH_M <= span <= MAX_LENGTH_M for span in spans):
        raise ValueError(f"each span must be from {MIN_LENGTH_M:g} to {MAX_LENGTH_M:g} m: {spans}")
    return spans


def check_effect(effect: Effect, sign: int = 1) -> None:
    if effect not in EFFECTS:
        raise ValueError(f"the effect is 'moment' or 'shear', not {effect!r}")
    if sign not in (1, -1):
        raise ValueError(f"the sign is +1 or -1, not {sign!r}")


@dataclass(frozen=True)
class Sections:
    """Places on a beam, each given by its span and its distance from that span's left support."""

    span: IntArray
    local_m: FloatArray

    def __len__(self) -> int:
        return len(self.span)

    def __getitem__(self, which: slice | IntArray) -> "Sections":
        return Sections(self.span[which], self.local_m[which])


class SteppedLoad(NamedTuple):
    """One intensity between each two edges, which are distances from the left end of the beam."""

    edges_m: FloatArray
    kn_per_m: FloatArray


class Beam:
    """One span or several continuous ones. An inner support is two sections: its left and right face. So is
    each of `cuts_m`, and on a simple span its mirror image too, which the closed forms rely on.

    Influence lines are cubics over pieces: the spans, or those of the `stiffness` if it varies.
    """

    def __init__(
        self,
        spans_m: Sequence[float],
        divisions: int = 100,
        stiffness: Stiffness | None = None,
        cuts_m: Sequence[float] = (),
    ) -> None:
        self.spans_m = checked_spans(spans_m)
        if not isinstance(divisions, int | np.integer) or not 1 <= divisions <= MAX_DIVISIONS:
            raise ValueError(f"divisions must be a whole number from 1 to {MAX_DIVISIONS}, not {divisions!r}")
        self.divisions, self.is_simple = divisions, len(self.spans_m) == 1
        self.lengths_m: FloatArray = np.array(self.spans_m)
        self.supports_m: FloatArray = np.array([0.0, *accumulate(self.spans_m)])
        self.span_index: IntArray = np.arange(len(self.spans_m)).repeat(divisions + 1)
        local_m = self.lengths_m[:, None] * (np.arange(divisions + 1) / divisions)
        self.sections = Sections(self.span_index, local_m.ravel())
        self.stiffness, self.cuts_m = None if self.is_simple else stiffness, tuple(cuts_m)
        if self.cuts_m:
            self.sections = self._with_cuts(local_m)
            self.span_index = self.sections.span
        self.x_m = self.locate(self.sections)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Beam) and self._definition == other._definition

    def __hash__(self) -> int:
        return hash(self._definition)

    @property
    def _definition(self) -> tuple[object, ...]:
        return self.spans_m, self.divisions, self.stiffness, self.cuts_m

    def _with_cuts(self, grids_m: FloatArray) -> Sections:
        if not all(0 <= cut <= self.supports_m[-1] + SAME_PLACE_M for cut in self.cuts_m):
            raise ValueError(f"each cut must lie on the beam: {self.cuts_m}")
        rows = []
        for origin, length, grid in zip(self.supports_m, self.lengths_m, grids_m, strict=False):
            cuts = np.array(self.cuts_m) - origin
            cuts = np.sort(np.append(cuts, length - cuts) if self.is_simple else cuts)
            cuts = cuts[(cuts > SAME_PLACE_M) & (cuts < length - SAME_PLACE_M)]
            cuts = cuts[np.diff(cuts, prepend=0) > SAME_PLACE_M]
            apart = (np.abs(grid[:, None] - cuts) > SAME_PLACE_M).all(axis=1)
            rows.append(np.sort(np.concatenate([grid[apart], cuts, cuts])))
        return Sections(np.arange(len(rows)).repeat([len(row) for row in rows]), np.concatenate(rows))

    @cached_property
    def sides(self) -> IntArray:
        """-1 where a section stands for what is just left of it, and else +1."""
        return np.where(np.diff(self.x_m, append=self.x_m[-1]) < SAME_PLACE_M, -1, 1)

    @cached_property
    def knots_m(self) -> FloatArray:
        """The ends of the pieces."""
        if self.stiffness is None:
            return self.supports_m
        knots = np.array(self.stiffness.edges_m)
        nearest = np.abs(knots[:, None] - self.supports_m).argmin(axis=0)
        at_ends = nearest[0] == 0 and nearest[-1] == len(knots) - 1
        if not at_ends or np.abs(knots[nearest] - self.supports_m).max() > SAME_PLACE_M:
            raise ValueError("the stiffness must run from end to end, with an edge at every support")
        knots[nearest] = self.supports_m
        return knots

    @cached_property
    def first_piece(self) -> IntArray:
        """Of each span, and then the number of pieces."""
        return np.searchsorted(self.knots_m, self.supports_m)

    @cached_property
    def piece_span(self) -> IntArray:
        return np.arange(len(self.spans_m)).repeat(np.diff(self.first_piece))

    @cached_property
    def piece_ends_m(self) -> tuple[FloatArray, FloatArray]:
        """From the left support of each piece's span."""
        origins_m = self.supports_m[self.piece_span]
        high = self.knots_m[1:] - origins_m
        high[self.first_piece[1:] - 1] = self.lengths_m
        return self.knots_m[:-1] - origins_m, high

    def piece_of(self, sections: Sections) -> IntArray:
        if self.stiffness is None:
            return sections.span
        found = np.searchsorted(self.knots_m, self.locate(sections)) - 1
        return np.clip(found, self.first_piece[sections.span], self.first_piece[sections.span + 1] - 1)

    def span_areas(self, lines: FloatArray) -> FloatArray:
        """Under cubics whose last axis goes by piece, with the last axis by span."""
        return np.add.reduceat(integrate(lines, *self.piece_ends_m), self.first_piece[:-1], axis=-1)

    def under(self, lines: FloatArray, load: SteppedLoad) -> FloatArray:
        """The effect of a load on cubics whose last axis goes by piece."""
        edges_m = np.clip(load.edges_m[:, None] - self.supports_m[self.piece_span], *self.piece_ends_m)
        areas = integrate(lines[..., None, :], edges_m[:-1], edges_m[1:])
        total: FloatArray = areas.sum(axis=-1) @ load.kn_per_m
        return total

    def stepped(self, effect: Effect, load: SteppedLoad) -> FloatArray:
        """The effect at each section, by statics from the left face of its span."""
        check_effect(effect)
        moment, shear = self.under(self.left_face_lines, load)[:, self.span_index]
        a = self.sections.local_m
        edges_m = np.clip(load.edges_m - self.supports_m[self.span_index, None], 0, a[:, None])
        forces_kn, arms_m = (
            np.diff(edges_m) * load.kn_per_m,
            a[:, None] - (edges_m[:, 1:] + edges_m[:, :-1]) / 2,
        )
        result: FloatArray = (
            moment + a * shear - (forces_kn * arms_m).sum(axis=1)
            if effect == "moment"
            else shear - forces_kn.sum(axis=1)
        )
        return result

    def locate(self, sections: Sections) -> FloatArray:
        """Distances from the left end of the beam."""
        return self.supports_m[sections.span] + sections.local_m

    def uniform(self, effect: Effect) -> FloatArray:
        """The effect at each section of 1 kN/m on all spans."""
        check_effect(effect)
        a = self.sections.local_m
        if self.is_simple:
            return a * (self.spans_m[0] - a) / 2 if effect == "moment" else self.spans_m[0] / 2 - a
        at_left_face = integrate(self.left_face_lines[:, 0], *self.piece_ends_m).sum(axis=1)
        at_supports = np.append(at_left_face, 0.0)
        left, right = at_supports[self.span_index], at_supports[self.span_index + 1]
        length = self.lengths_m[self.span_index]
        result: FloatArray = (
            a * (length - a) / 2 + left * (1 - a / length) + right * (a / length)
            if effect == "moment"
            else length / 2 - a + (right - left) / length
        )
        return result

    def ordinates(self, effect: Effect, section: int, positions_m: ArrayLike) -> FloatArray:
        """The effect at one section of 1 kN at each position; 0 off the bridge.

        A load exactly on the section counts as right of it, but as left of it at the right end of a span.
        """
        check_effect(effect)
        self.check_section(section)
        positions = np.asarray(positions_m, dtype=np.float64)
        if not np.isfinite(positions).all():
            raise ValueError("positions must be finite")
        place = self.sections[section : section + 1]
        ends_span = place.local_m[0] == self.lengths_m[place.span[0]]
        return self.sided_ordinates(effect, place, positions, np.array(-NUDGE_M if ends_span else NUDGE_M))

    def sided_ordinates(
        self, effect: Effect, place: Sections, positions_m: FloatArray, nudges_m: FloatArray
    ) -> FloatArray:
        """Each load is taken on the side that its nudge points to. Positions have a row for each section in
        `place`, or are flat if there is only one."""
        return next(self.sided_lines([effect], place, positions_m, nudges_m))

    def sided_lines(
        self, effects: Sequence[Effect], place: Sections, positions_m: FloatArray, nudges_m: FloatArray
    ) -> Iterator[FloatArray]:
        """`sided_ordinates` of each effect. Most of the work is to place the loads, which is done once."""
        rows = np.arange(len(place))[:, None] if positions_m.ndim == 2 else np.zeros((), np.intp)
        probes_m, x_m = positions_m + nudges_m, self.locate(place)[rows]
        is_before, is_off = probes_m < x_m, (probes_m <= 0) | (probes_m >= self.supports_m[-1])
        if self.is_simple:  # the reaction on the far side of the section, and for a moment its arm
            right = np.minimum(np.maximum(positions_m, 0.0), self.spans_m[0]) / self.spans_m[0]
            for effect in effects:
                arms = (self.spans_m[0] - x_m, x_m) if effect == "moment" else (-1.0, 1.0)
                values: FloatArray = np.where(is_before, right * arms[0], (1 - right) * arms[1])
                values[is_off] = 0.0
                yield values
            return
        # In place, as fresh arrays of this size cost more than the arithmetic.
        piece, count = np.searchsorted(self.knots_m[1:-1], probes_m), len(self.piece_span) + 1
        u = positions_m - self.supports_m[self.piece_span].take(piece)
        np.minimum(u.clip(0, np.inf, out=u), self.lengths_m[self.piece_span].take(piece), out=u)
        piece[is_before & (piece == self.piece_of(place)[rows])] = count - 1
        piece += rows * count
        for effect in effects:
            pieces = self.influence_pieces(effect, place)
            values = pieces[3].take(piece)
            for coefficient in pieces[2::-1]:
                values *= u
                values += coefficient.take(piece)
            values[is_off] = 0.0
            yield values

    def influence_pieces(self, effect: Effect, sections: Sections) -> FloatArray:
        """Influence lines as cubics in the distance from each span's left support: (4, sections, pieces + 1).

        In the section's own piece the cubic holds right of the section; the last one holds left of it.
        """
        lines = self.left_face_lines[:, :, sections.span]
        pieces = lines[:, 0] + sections.local_m[:, None] * lines[:, 1] if effect == "moment" else lines[:, 1]
        own, is_moment = self.piece_of(sections), effect == "moment"
        before = pieces[:, np.arange(len(sections)), own]
        passed = sections.local_m if is_moment else np.ones(len(sections))  # a load left of the section
        before[0] -= passed
        before[1] += is_moment
        if self.stiffness is not None:
            earlier = (self.piece_span == sections.span[:, None]) & (
                np.arange(pieces.shape[2]) < own[:, None]
            )
            pieces[0] -= earlier * passed[:, None]
            pieces[1] += earlier * is_moment
        return np.concatenate([pieces, before[:, :, None]], axis=2)

    @cached_property
    def reach_of_pieces(self) -> tuple[IntArray, FloatArray, FloatArray]:
        """The span, start and end of each of the `influence_pieces` of the beam's own sections."""
        rows, own = np.arange(len(self.x_m)), self.piece_of(self.sections)
        pieces = np.tile(np.arange(len(self.piece_span) + 1), (len(rows), 1))
        pieces[:, -1] = own
        low, high = (ends[pieces] for ends in self.piece_ends_m)
        low[rows, own] = high[:, -1] = self.sections.local_m
        return self.piece_span[pieces], low, high

    @cached_property
    def left_face_lines(self) -> FloatArray:
        """Influence lines of moment and shear at the left end of each span: (4, 2, span, loaded piece)."""
        length, span = self.lengths_m, self.piece_span
        if self.stiffness is None:
            moments = _support_moment_lines(length)
        else:
            moments = support_moment_lines(self.stiffness, self.supports_m, span)
        shears = (moments[:, 1:] - moments[:, :-1]) / length[:, None]
        own = np.arange(len(span))
        shears[0, span, own] += 1.0
        shears[1, span, own] -= 1 / length[span]
        return np.stack([moments[:, :-1], shears], axis=1)

    def check_section(self, section: int) -> None:
        if not 0 <= section < len(self.x_m):
            raise ValueError(f"the sections are numbered 0 to {len(self.x_m) - 1}, not {section}")


def _support_moment_lines(length: FloatArray) -> FloatArray:
    """The three-moment equation solved for a unit load anywhere: (4, support, loaded span)."""
    count = len(length)
    inner = np.diag(2 * (length[:-1] + length[1:]))
    row = np.arange(count - 2)
    inner[row, row + 1] = inner[row + 1, row] = length[1:-1]
    inverse = np.zeros((count + 1, count + 1))
    inverse[1:-1, 1:-1] = np.linalg.inv(inner)
    zero = np.zeros(count)
    # 6EI times the end rotations of a simple span: u(L - u)(2L - u)/L and u(L² - u²)/L.
    left_rotation = np.stack([zero, 2 * length, zero - 3, 1 / length])
    right_rotation = np.stack([zero, length, zero, -1 / length])
    lines: FloatArray = inverse[:, :-1] * left_rotation[:, None] + inverse[:, 1:] * right_rotation[:, None]
    return -lines
