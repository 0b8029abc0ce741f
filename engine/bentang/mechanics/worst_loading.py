"""Files of vehicles of given layouts, whose load may lie on their axles in any way within two limits."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import accumulate, compress

import numpy as np

from bentang.mechanics.beam import NUDGE_M, Beam, Effect
from bentang.mechanics.line_table import LineTable
from bentang.mechanics.polynomials import FloatArray, IntArray
from bentang.mechanics.sampled_lines import (
    STEP_M,
    Lines,
    all_lines,
    headings,
    in_chunks,
    section_lines,
    steps_in,
    summed_at_pitch,
)
from bentang.mechanics.vehicles import Placement, Vehicle

Case = tuple[Effect, int]
Limits = tuple[float, float]  # gross and axle, in kN
Layout = tuple[float, ...]  # the gaps between axles

_OFF_THE_BRIDGE = -(10**9)  # in samples: where the axles stand that a shorter vehicle lacks


class WorstLoading:
    """One row for each pair of limits. Each vehicle of a file is loaded in its own worst way, up to the
    weight that it is listed with.

    The worst loading fills the worst-placed axle first, then the next, so the result rests on the most that
    the worst one, two, three… axles can cause. Those may peak at different placements, which errs on the safe
    side. They are worked out at the `searched` sections; elsewhere each vehicle counts as one point load.
    """

    def __init__(
        self,
        beam: Beam | LineTable,
        vehicles: tuple[Vehicle, ...],
        gap_m: float,
        limits: Sequence[Limits],
        searched: Mapping[Case, IntArray],
    ) -> None:
        self._lines = _heaviest_ordinates(beam, max(steps_in(gap_m), 1))
        self._vehicles, self._searched, self._loads_kn = vehicles, searched, filled(vehicles, limits)
        self._found: dict[Case, tuple[FloatArray, FloatArray]] = {}

    def extreme(self, effect: Effect, sign: int) -> FloatArray:
        worst: FloatArray = self._by_vehicle((effect, sign))[1].max(axis=0)
        return worst

    def placement(self, vehicle: int, effect: Effect, sign: int, section: int) -> Placement:
        """Of the row `vehicle`. It has no positions, and lists the axles from the worst placed."""
        table, effects = self._by_vehicle((effect, sign))
        index = int(effects[:, vehicle, section].argmax())
        loads_kn, ordinates = self._loads_kn[index, vehicle], sign * table[index, :, section]
        loaded, gaps_m = loads_kn > 0, self._vehicles[index].gaps_m
        axles = tuple(loads_kn[loaded].tolist())
        return Placement(axles, (), tuple(ordinates[loaded].tolist()), gaps_m, False, sum(axles))

    def _by_vehicle(self, case: Case) -> tuple[FloatArray, FloatArray]:
        """Ordinates as (vehicles, axles, sections), and effects as (vehicles, limits, sections)."""
        if case not in self._found:
            bound = self._lines.bound(case)
            table = np.full((len(self._vehicles), self._loads_kn.shape[2], len(bound)), bound)
            if len(searched := self._searched.get(case, np.zeros(0, np.intp))):
                ranked = self._lines.ranked(case, [each.gaps_m for each in self._vehicles], searched)
                for own, ordinates in zip(table, ranked, strict=True):
                    own[: len(ordinates), searched] = ordinates
            self._found[case] = table, self._loads_kn @ table
        return self._found[case]


def filled(vehicles: Sequence[Vehicle], limits: Sequence[Limits]) -> FloatArray:
    """(vehicles, limits, axles): the load on each, from the worst placed; 0 on those that a vehicle lacks."""
    return _filled(tuple(vehicles), tuple(limits))


@lru_cache(maxsize=128)  # every bridge tries the same limits
def _filled(vehicles: tuple[Vehicle, ...], limits: tuple[Limits, ...]) -> FloatArray:
    gross_kn, axle_kn = np.reshape(limits, (-1, 2)).T[:, :, None]
    listed_kn, count = np.array([(sum(v.axles_kn), len(v.axles_kn)) for v in vehicles]).T[:, :, None, None]
    axles = np.arange(count.max())
    loads_kn: FloatArray = (np.minimum(gross_kn, listed_kn) - axle_kn * axles).clip(0, axle_kn)
    loads_kn = np.where(axles < count, loads_kn, 0.0)
    loads_kn.flags.writeable = False
    return loads_kn


class _HeaviestOrdinates:
    """What 1 kN adds on the worst-placed axle of each vehicle of a file, on its next, and so on."""

    def __init__(self, beam: Beam | LineTable, gap: int) -> None:
        self._beam, self._gap = beam, gap
        self._simple = beam if isinstance(beam, Beam) and beam.is_simple else None
        self._bounds: dict[Case, FloatArray] = {}
        self._found: dict[tuple[Case, Layout], FloatArray] = {}  # NaN at the sections not searched yet

    def bound(self, case: Case) -> FloatArray:
        """At every section, for any axle of any vehicle."""
        if case not in self._bounds:
            if self._simple:
                self._bounds[case] = self._search(case, ((),), np.arange(len(self._beam.x_m)))[0][0]
            else:
                chunks = all_lines(self._beam, *case)
                self._bounds[case] = np.concatenate([point_bound(each, self._gap) for each in chunks])
        return self._bounds[case]

    def ranked(self, case: Case, layouts: Sequence[Layout], sections: IntArray) -> list[FloatArray]:
        """For each layout, (axles, these sections)."""
        tables = {layout: self._table(case, layout) for layout in layouts}
        unknown = np.isnan([table[-1] for table in tables.values()])[:, sections]
        new = tuple(compress(tables, unknown.sum(axis=1)))
        for chunk in in_chunks(self._beam, sections[unknown.any(axis=0)]):
            for layout, ordinates in zip(new, self._search(case, new, chunk), strict=True):
                tables[layout][:, chunk] = ordinates[: len(layout) + 1]
        return [tables[layout].take(sections, axis=1) for layout in layouts]

    def _table(self, case: Case, layout: Layout) -> FloatArray:
        if (case, layout) not in self._found:
            self._found[case, layout] = np.full((len(layout) + 1, len(self._beam.x_m)), np.nan)
        return self._found[case, layout]

    def _search(self, case: Case, layouts: tuple[Layout, ...], sections: IntArray) -> list[FloatArray]:
        if self._simple:
            return _ranked_from_peak(self._simple, case, layouts, sections, self._gap)
        lines = section_lines(self._beam, *case, sections)
        return [ranked_ordinates(lines, layout, self._gap) for layout in layouts]


_heaviest_ordinates = lru_cache(maxsize=16)(_HeaviestOrdinates)  # a rating is repeated for its unknown inputs


def _ranked_from_peak(
    beam: Beam, case: Case, layouts: tuple[Layout, ...], sections: IntArray, gap: int
) -> list[FloatArray]:
    """A simple span's line falls straight away from its section, so the worst stance has an axle on that."""
    (effect, sign), pitch = case, gap + min(steps_in(sum(layout)) for layout in layouts)
    offsets, index, starts = _stances(layouts, gap, max(0, (steps_in(beam.spans_m[0]) - gap) // pitch + 1))
    positions_m = beam.x_m[sections, None] + STEP_M * offsets
    ordinates = beam.sided_ordinates(effect, beam.sections[sections], positions_m, np.array(sign * NUDGE_M))
    under = np.multiply(sign, ordinates.T, order="C").take(index, axis=0)
    sums = np.maximum.reduceat([each.sum(axis=0) for each in _running_sums(list(under))], starts, axis=1)
    sums[1:] -= sums[:-1].copy()
    return list(sums.swapaxes(0, 1))


@lru_cache(maxsize=64)
def _stances(layouts: tuple[Layout, ...], gap: int, each_side: int) -> tuple[IntArray, IntArray, list[int]]:
    """Files with one axle on the section. Gives the distinct offsets from it in samples, which of them is
    that of each (axle, vehicle, stance), and each layout's first stance."""
    starts = list(accumulate((sum(map(len, _facings(layout))) for layout in layouts), initial=0))
    places = np.full((max(map(len, layouts)) + 1, 2 * each_side + 1, starts[-1]), _OFF_THE_BRIDGE)
    stances = ((offsets, at) for layout in layouts for offsets in _facings(layout) for at in offsets)
    for stance, (offsets, at) in enumerate(stances):
        vehicles = (max(offsets) + gap) * np.arange(-each_side, each_side + 1)
        places[: len(offsets), :, stance] = np.add.outer(offsets, vehicles - at)
    distinct, index = np.unique(places, return_inverse=True)
    return distinct, index.reshape(places.shape), starts[:-1]


def _facings(layout: Layout) -> set[tuple[int, ...]]:
    """Any axle may take any load, so a symmetric layout is the same both ways."""
    return {tuple(sorted(offsets)) for offsets in headings(layout)}


def ranked_ordinates(lines: Lines, gaps_m: tuple[float, ...], gap: int) -> FloatArray:
    """(axles, lines), from the worst-placed axle, in a file with a gap of this many samples."""
    sums = [
        [
            summed_at_pitch(each, max(offsets) + gap).max(axis=-1)
            for each in _running_sums(lines.under_axles(offsets))
        ]
        for offsets in _facings(gaps_m)
    ]
    ordinates: FloatArray = np.diff(np.max(sums, axis=0), axis=0, prepend=0)
    return ordinates


def point_bound(lines: Lines, gap: int) -> FloatArray:
    """The most that loads of 1 kN can cause, if no two are closer than the gap."""
    ordinates = np.maximum(lines.ordinates, 0)
    best = np.zeros((len(ordinates), gap))  # with loads up to each sample of the stretch before
    for start in range(0, ordinates.shape[1], gap):
        stretch = ordinates[:, start : start + gap]
        with_one_more = stretch + best[:, : stretch.shape[1]]
        if stretch.any():  # else it rises already
            np.maximum.accumulate(with_one_more, axis=1, out=with_one_more)
        best = np.maximum(with_one_more, best[:, -1:])
    return best[:, -1]


def _running_sums(ordinates: list[FloatArray]) -> list[FloatArray]:
    """Of the largest adverse one, the two largest, and so on. For so few, exchanging pairs beats sorting."""
    values = [np.maximum(each, 0) for each in ordinates]
    spare = np.empty_like(values[0])
    for end in range(1, len(values)):
        for at in range(end, 0, -1):
            larger = np.maximum(values[at - 1], values[at], out=spare)
            np.minimum(values[at - 1], values[at], out=values[at])
            spare, values[at - 1] = values[at - 1], larger
    for at in range(1, len(values)):
        values[at] += values[at - 1]
    return values
