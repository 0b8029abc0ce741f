"""Ordinary traffic (4.3.2 a): the legal vehicles of a road class, in files, and its legal axle."""

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import cast

from bentang.errors import CatalogueError, Fault
from bentang.mechanics.vehicles import Extremes, Vehicle
from bentang.messages import _
from bentang.standards.load_rating import READINGS
from bentang.standards.load_rating.influence import InfluenceLines
from bentang.standards.load_rating.live_loads import Vehicles
from bentang.standards.load_rating.results import LoadsToRun, VehicleToRun
from bentang.trace.formulas import formula
from bentang.trace.steps import Number, Value
from bentang.trace.trace import Trace

LEGAL_AXLE = "legal_axle"
# What an outside model runs beside the legal vehicles, whatever the road's class.
REFERENCE_AXLE, REFERENCE_AXLE_T = "axle_10_t", 10.0


@formula("W", unit="t", clause="03/SE/M/2016 4.3.2 a")
def legal_weight(W_a: Sequence[float]) -> float:
    return sum(W_a)


class LegalTraffic(Vehicles):
    """Each vehicle with as many like ones in its lane as do harm."""

    method = "moving_file"

    def __init__(
        self,
        trace: Trace,
        vehicles: Mapping[str, Vehicle],
        definitions: Sequence[Sequence[Value]],
        weights_t: Sequence[Number],
    ) -> None:
        trace.reading(READINGS, "legal_vehicles", "tonnes")
        allowance = trace.constant("design_truck", "dynamic_allowance")
        margin = trace.constant("rating_defaults", "overload_margin")
        super().__init__(trace, "legal", vehicles, definitions, allowance=allowance, margin=margin)
        self.weights_t = weights_t
        self._files: dict[InfluenceLines, Extremes] = {}

    def extremes(self, lines: InfluenceLines) -> Extremes:
        if lines not in self._files:
            self._files[lines] = lines.files(self.vehicles, file_gap_m(self.trace).value)
        return self._files[lines]


class SameTraffic(LegalTraffic):
    """The same vehicles, for a subclass to place in another way."""

    def __init__(self, files: LegalTraffic) -> None:
        vehicles = dict(zip(files.names, files.vehicles, strict=True))
        super().__init__(files.trace, vehicles, files.definitions, files.weights_t)


class LoneTraffic(SameTraffic):
    method = Vehicles.method

    def extremes(self, lines: InfluenceLines) -> Extremes:
        return self.envelopes(lines)


class _LegalAxle(LegalTraffic):
    """It stands for every axle of the road's vehicles, so it has the closest neighbour that any has."""

    def __init__(self, trace: Trace, axle_t: Number, traffic: LegalTraffic) -> None:
        kn_per_tonne = trace.constant("rating_defaults", "kn_per_tonne")
        vehicle = Vehicle((axle_t.value * kn_per_tonne.value,), ())
        super().__init__(trace, {LEGAL_AXLE: vehicle}, [(axle_t, kn_per_tonne)], [axle_t])
        self._gaps_m = [cast(Value, gaps) for _axles, gaps, *_others in traffic.definitions]

    @cached_property
    def closest_axles_m(self) -> Number | None:
        if not (
            gaps := min(
                (each for each in self._gaps_m if each.value), key=lambda each: min(each.value), default=None
            )
        ):
            return None
        return self.trace.analysis("closest_axles", min(gaps.value), "m", "least_gap", [gaps])


def file_gap_m(trace: Trace) -> Number:
    return trace.constant("posting_constants", "file_gap_m")


def legal_vehicles(trace: Trace, road_class: Value) -> LegalTraffic:
    kn_per_tonne = trace.constant("rating_defaults", "kn_per_tonne")
    vehicles, definitions = {}, []
    for name in trace.listing("legal_vehicles", "name", road_classes=road_class.value):
        axles, gaps = (trace.lookup("legal_vehicles", column, name=name) for column in ("axles_t", "gaps_m"))
        if len(gaps.value) != len(axles.value) - 1:
            message = _("{name} must have one gap fewer than it has axles").format(name=name)
            raise CatalogueError(Fault(message, key="legal_vehicles"))
        vehicles[name] = _vehicle(axles.value, gaps.value, kn_per_tonne.value)
        definitions.append((axles, gaps, kn_per_tonne, file_gap_m(trace)))
    if not vehicles:
        message = _("no vehicle is listed for road class {name}; add one").format(name=road_class.value)
        raise CatalogueError(Fault(message, key="legal_vehicles"))
    return LegalTraffic(trace, vehicles, definitions, [trace.apply(legal_weight, d[0]) for d in definitions])


@lru_cache(maxsize=256)
def _vehicle(axles_t: tuple[float, ...], gaps_m: tuple[float, ...], kn_per_tonne: float) -> Vehicle:
    return Vehicle(tuple(axle * kn_per_tonne for axle in axles_t), gaps_m)


def legal_axle(traffic: LegalTraffic, road_class: Value) -> LegalTraffic:
    trace = traffic.trace
    return _LegalAxle(trace, trace.lookup("road_classes", "axle_t", road_class=road_class), traffic)


def loads_to_run(traffic: LegalTraffic) -> LoadsToRun:
    listed = (
        VehicleToRun(name, cast(Value, axles_t).value, cast(Value, gaps_m).value)
        for name, (axles_t, gaps_m, *_others) in zip(traffic.names, traffic.definitions, strict=True)
    )
    vehicles = [VehicleToRun(REFERENCE_AXLE, (REFERENCE_AXLE_T,), ()), *listed]
    kn_per_tonne = traffic.trace.constant("rating_defaults", "kn_per_tonne")
    return LoadsToRun(vehicles, file_gap_m(traffic.trace), traffic.allowance, kn_per_tonne)
