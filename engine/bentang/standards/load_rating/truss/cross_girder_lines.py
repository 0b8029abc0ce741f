"""A cross girder's influence lines: what reaches it from its panels, times what that does across it."""

from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np

from bentang.mechanics.beam import EFFECTS, Effect, FloatArray
from bentang.mechanics.lane_loads import Intensity, LineLoads, Patterned
from bentang.mechanics.line_table import LineTable
from bentang.mechanics.vehicles import Crossings, Extremes, LoadFactor, Vehicle
from bentang.mechanics.worst_loading import Limits
from bentang.standards.load_rating.girders import lever_rule
from bentang.standards.load_rating.girders.stations import Stations
from bentang.standards.load_rating.influence import Direction, Searched, Shares
from bentang.standards.load_rating.span import Span
from bentang.standards.load_rating.tabulated_lines import TabulatedLines
from bentang.standards.load_rating.truss.loads import half_roadway_m, truss_lever_shares
from bentang.standards.loads.traffic import lane_count
from bentang.trace.formulas import formula
from bentang.trace.steps import Number, Value
from bentang.vocabulary import STORED


@formula("b", unit="m", clause=STORED["sources"]["simple_span"])
def cross_girder_lane_width(W: float, S: float) -> float:
    """Which, gathered at midspan, gives the moment of the roadway W on the span S."""
    return W * (1 - W / (2 * S))


class CrossGirderLines(Stations):
    """The ordinate is S/4 for moment and 1 for shear where each is greatest, so the shares of traffic are
    loads at midspan or at the support. Elsewhere it falls as the flattest of the loads' envelopes does."""

    def __init__(self, span: Span, truss: Span, panel_m: Number) -> None:
        super().__init__(span)
        trace, width_m, length_m = self.trace, span["roadway_width_m"], span.spans_m[0]
        lanes, x_m = lane_count(trace, width_m), self.beam.x_m
        sizes = [trace.constant("design_truck", name) for name in ("wheel_track_m", "lane_width_m")]
        sizes += [trace.constant("design_truck_layout", "kerb_clearance_m"), width_m, length_m]
        across, table = _across(
            tuple(x_m.tolist()), lanes.value, panel_m.value, *(each.value for each in sizes)
        )
        self._live, self._panel_m = TabulatedLines(span, table, ()), panel_m

        def wheels(trucks: int, *uses: Value) -> Number:
            ordinates = 2 * across[trucks] / (length_m.value / 4)
            return trace.analysis("wheel_ordinates", ordinates, "", "across_cross_girder", [*sizes, *uses])

        one = governing = trace.apply(lever_rule.one_truck_lever_share, wheels(0))
        if lanes.value > 1:
            several = trace.apply(lever_rule.several_trucks_lever_share, wheels(1, lanes))
            governing = trace.highest("truck_share", [one, several])
        widths = trace.apply(cross_girder_lane_width, width_m, length_m), half_roadway_m(truss)
        pairs = widths, *zip((one, governing), truss_lever_shares(truss), strict=True)
        self.shares = Shares("statics", *({"moment": moment, "shear": shear} for moment, shear in pairs))

    def lane(self, direction: Direction, intensity: Intensity) -> tuple[Patterned, LineLoads]:
        return self._live.lane(direction, intensity)

    def envelopes(self, vehicles: tuple[Vehicle, ...], load_factor: LoadFactor | None) -> Crossings:
        return self._live.envelopes(vehicles, load_factor)

    def files(self, vehicles: tuple[Vehicle, ...], gap_m: float) -> Extremes:
        """Only one vehicle of a file reaches two panels that are shorter than the gap."""
        is_alone = 2 * self._panel_m.value <= gap_m
        return self.envelopes(vehicles, None) if is_alone else self._live.files(vehicles, gap_m)

    def worst_loading(
        self, vehicles: tuple[Vehicle, ...], gap_m: float, limits: Sequence[Limits], searched: Searched
    ) -> Extremes:
        return self._live.worst_loading(vehicles, gap_m, limits, searched)


@lru_cache(maxsize=8)  # a rating is repeated for each of its unknown inputs
def _across(
    sections_m: tuple[float, ...],
    lanes: int,
    panel_m: float,
    track_m: float,
    lane_m: float,
    clearance_m: float,
    roadway_m: float,
    span_m: float,
) -> tuple[list[float], LineTable]:
    """The greatest moments of a unit axle and of one in each lane, and the table of lines."""
    x_m, kerb_m = np.array(sections_m), (span_m - roadway_m) / 2
    x = x_m[:, None, None]
    lines: dict[Effect, Callable[[FloatArray], FloatArray]] = {
        "moment": lambda at: np.minimum(at * (span_m - x), x * (span_m - at)) / span_m,
        "shear": lambda at: (at > x - 1e-9) - at / span_m,
    }

    def trucks(effect: Effect, count: int) -> FloatArray:
        """With each wheel in turn on the section, or as near to it as the kerbs allow."""
        offsets_m = (lane_m * np.arange(count)[:, None] + [0, track_m]).ravel()
        first_m = kerb_m + clearance_m
        starts_m = (x - offsets_m[:, None]).clip(first_m, max(first_m, span_m - first_m - offsets_m[-1]))
        worst: FloatArray = lines[effect]((starts_m + offsets_m).clip(0, span_m)).sum(axis=2).max(axis=1) / 2
        return worst

    near_m = x_m.clip(kerb_m, span_m - kerb_m) - kerb_m  # the roadway left of each section
    lane_load = {
        "moment": roadway_m * x_m / 2 - near_m * (x_m - kerb_m - near_m / 2),
        "shear": (roadway_m - near_m) * (span_m - near_m) / (2 * span_m),
    }
    ordinates, peaks = {}, {"moment": span_m / 4, "shear": 1.0}
    for effect in EFFECTS:
        loads = [lane_load[effect], trucks(effect, 1), trucks(effect, max(lanes, 1))]
        shape = np.max([each / each.max() for each in loads], axis=0)
        ordinates[effect] = peaks[effect] * shape[:, None] * [0.0, 1.0, 0.0]
    moments = [float(trucks("moment", count).max()) for count in (1, max(lanes, 1))]
    return moments, LineTable([0, panel_m, 2 * panel_m], ordinates, x_m)
