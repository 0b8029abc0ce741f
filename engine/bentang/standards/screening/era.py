"""The design load of a bridge's own era, reduced for its condition, against today's legal vehicles.

It is worked for one lane of a simple span, without load factors. It knows no capacity, and is no RF.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bentang.catalogue.catalogue import Edition
from bentang.catalogue.table import Table
from bentang.decisions.plain import PlainMatcher
from bentang.errors import CatalogueError, Fault
from bentang.inputs.document import Document
from bentang.mechanics.beam import EFFECTS, Beam
from bentang.mechanics.vehicle_files import file_extremes
from bentang.mechanics.vehicles import Vehicle
from bentang.messages import _
from bentang.standards.loads.pppjjr.lane_load import impact, line_with_impact, uniform_1987
from bentang.standards.loads.pppjjr.tonnes import dual
from bentang.standards.loads.simple_span import Effects, greatest_moment_knm, greatest_shear_kn, lane_effects
from bentang.standards.loads.span_effects import btr_on_width
from bentang.standards.loads.traffic import bgt_allowance
from bentang.standards.screening.bridge_type import UNKNOWN, BridgeType
from bentang.trace.formulas import formula
from bentang.trace.reads import Read
from bentang.trace.steps import Number, Value, swept
from bentang.trace.trace import Trace
from bentang.vocabulary import STORED

_POLICY = STORED["sources"]["policy"]
_CLAUSE = "BMS 1992; RSNI T-02-2005; SNI 1725:2016"
_UNITS = {"moment": "kN·m", "shear": "kN"}
_MOST_SPANS = 60  # into which a length is divided, in the search for the worst span
_SHORTEST_M, _LONGEST_M = 1, 150  # of those spans


@dataclass(frozen=True)
class Compared:
    """One effect on one lane, with impact."""

    design: Number  # at the full load class
    legal: Number
    vehicle: str
    ratio: Number


@dataclass(frozen=True)
class EraScreening:
    era: Value
    span_m: Number
    load_class_percent: Value
    condition_factor: Number
    moment: Compared
    shear: Compared
    ratio: Number


@formula("q", unit="kPa", clause=_CLAUSE, table="lane_load")
def era_uniform(
    q_0: float, L: float, *, btr_full_length_m: float, btr_base: float, btr_length_term_m: float
) -> float:
    return q_0 if btr_full_length_m >= L else q_0 * (btr_base + btr_length_term_m / L)


@formula("P", unit="kN", clause=_CLAUSE)
def era_line(FBD: float, p: float, b: float) -> float:
    return (1 + FBD) * p * b


@formula("Q_d", clause=_CLAUSE, table="design_truck")
def with_allowance(Q: float, *, dynamic_allowance: float) -> float:
    return (1 + dynamic_allowance) * Q


@formula("r_0", clause=_POLICY)
def design_over_legal(Q_d: float, Q_l: float) -> float:
    return Q_d / Q_l


@formula("r", clause=_POLICY)
def era_ratio(phi_c: float, c: float, r_0: float) -> float:
    """c is the load class in per cent."""
    return phi_c * c / 100 * r_0


def screen_by_era(
    trace: Trace, kind: BridgeType, nk: Value, span_m: Number | None
) -> tuple[Value, EraScreening | None]:
    """Whether the bridge is compared, and the comparison. Without a span, the length gives the worst."""
    with trace.scope("era"):
        length_m = None if span_m else trace.input.get("length_m")
        facts = {"form": kind.form, "span_m": min(length_m.value, _LONGEST_M) if length_m else span_m}
        basis, why = trace.decide("era_scope", table_gap=False, **facts)["basis"], ""
        if basis.value == "compared":
            try:
                return basis, _screening(trace, kind, nk, span_m)
            except CatalogueError as error:
                # A row that an owner's table lacks must not cost the bridge its condition and its rank.
                if any(fault.file or fault.key == "--as-of" for fault in error.faults):
                    raise
                basis = trace.decide("era_scope", table_gap=True, **facts)["basis"]
                why = ", ".join(fault.key for fault in error.faults)
        if basis.value != "not_applicable":
            needs = [why] if why else [] if span_m else ["spans_m"]
            trace.not_checked("era_screening", clause=_POLICY, needs=needs)
        return basis, None


def _screening(trace: Trace, kind: BridgeType, nk: Value, span_m: Number | None) -> EraScreening:
    bridge = trace.input
    if kind.form.value == UNKNOWN:
        trace.assume("type_is_beam", key="superstructure_type")
    decision = trace.decide(
        "design_era",
        year_built=bridge.get("year_built"),
        year_doubted=_is_year_doubted(trace),
        timber=kind.timber,
        temporary=kind.temporary,
    )
    era = decision["era"]
    load_class = bridge.get("load_class_percent") or trace.assume(
        "lightest_era_class", decision["lightest_class_percent"], key="load_class_percent"
    )
    if span_m:
        span_m = trace.analysis("era_span", _rounded(span_m.value), "m", "to_decimetre", (span_m,))
    else:
        worst_m, reads = _worst_span_m(trace.edition, era.value, bridge.data["length_m"])
        trace.stepless |= reads
        found = trace.analysis("era_span", worst_m, "m", "worst_division", (bridge["length_m"],))
        span_m = trace.assume("worst_span", found, key="span_count")
    moment, shear = _compared(trace, era, span_m)
    factor = trace.lookup("condition_factor", "superstructure", nk=nk)
    lowest = trace.lowest("lowest_design_over_legal", [moment.ratio, shear.ratio])
    ratio = trace.apply(era_ratio, factor, load_class, lowest)
    return EraScreening(era, span_m, load_class, factor, moment, shear, ratio)


def _is_year_doubted(trace: Trace) -> bool:
    """Surveyors who do not know the year sometimes write that of the survey."""
    year, inspected = trace.input.data.get("year_built"), str(trace.input.data.get("inspected_on"))
    return year is not None and (year > trace.edition.as_of.year or inspected.startswith(str(year)))


def _rounded(span_m: float) -> float:
    """So that a whole inventory has few spans to run the vehicles over."""
    return max(round(span_m, 1), 0.1)


@lru_cache(maxsize=16384)
def _worst_span_m(edition: Edition, era: str, length_m: float) -> tuple[float, frozenset[Read]]:
    spans = [_rounded(length_m / count) for count in range(1, _MOST_SPANS + 1)]
    within = [min(span, _LONGEST_M) for span in spans if span >= _SHORTEST_M] or spans[:1]
    tried = {span_m: _full_ratio(edition, era, span_m) for span_m in within}
    reads = frozenset[Read]().union(*{each for _ratio, each in tried.values()})
    return min(tried, key=lambda span_m: tried[span_m][0]), _shared(reads)


@lru_cache(maxsize=8192)
def _full_ratio(edition: Edition, era: str, span_m: float) -> tuple[float, frozenset[Read]]:
    scratch = Trace(Document({}), edition, PlainMatcher())
    ratio = min(each.ratio.value for each in _compared(scratch, swept(era), swept(span_m, "m")))
    return ratio, _shared(frozenset(scratch.reads()))


@lru_cache(maxsize=1024)
def _shared(reads: frozenset[Read]) -> frozenset[Read]:
    """Most spans read the same cells, which are then held once."""
    return reads


def _compared(trace: Trace, era: Value, span_m: Number) -> list[Compared]:
    design = _load_of_1987(trace, span_m) if era.value == "pppjjr_1987" else _later_load(trace, era, span_m)
    gap_m = trace.constant("posting_constants", "file_gap_m")
    g = trace.constant("rating_defaults", "kn_per_tonne")
    heaviest = _heaviest(trace.table("legal_vehicles"), span_m.value, gap_m.value)
    compared = []
    for effect, own, (name, per_g) in zip(EFFECTS, vars(design).values(), heaviest, strict=True):
        vehicle = [trace.lookup("legal_vehicles", column, name=name) for column in ("axles_t", "gaps_m")]
        uses, unit = (span_m, *vehicle, gap_m, g), _UNITS[effect]
        static = trace.analysis(f"era_legal_{effect}", per_g * g.value, unit, "heaviest_file", uses)
        legal = trace.apply(with_allowance, static, symbol="Q_l", unit=unit)
        ratio = trace.apply(design_over_legal, own, legal, name=f"era_{effect}_ratio")
        compared.append(Compared(own, legal, name, ratio))
    return compared


def _load_of_1987(trace: Trace, span_m: Number) -> Effects:
    """Its truck was for the deck only."""
    line = trace.apply(line_with_impact, impact(trace, span_m), trace.constant("pppjjr_lane_load", "line_t"))
    uniform = trace.apply(uniform_1987, span_m)
    return lane_effects(trace, dual(trace, uniform, "t/m").si, dual(trace, line, "t").si, span_m)


def _later_load(trace: Trace, era: Value, span_m: Number) -> Effects:
    """The greater of the lane load and the truck."""
    q, p, axles, gaps = (
        trace.lookup("era_loads", column, era=era)
        for column in ("uniform_kpa", "line_kn_per_m", "axles_kn", "gaps_m")
    )
    width_m = trace.constant("design_truck", "lane_width_m")
    uniform = trace.apply(btr_on_width, trace.apply(era_uniform, q, span_m), width_m)
    lane = lane_effects(
        trace, uniform, trace.apply(era_line, bgt_allowance(trace, span_m), p, width_m), span_m
    )
    trucks = _truck_effects(_vehicle("era_loads", era.value, axles.value, gaps.value), span_m.value)
    greater = []
    for effect, of_lane, value in zip(EFFECTS, vars(lane).values(), trucks, strict=True):
        unit = _UNITS[effect]
        truck = trace.analysis(f"one_truck_{effect}", value, unit, "simple_span_peak", (span_m, axles, gaps))
        candidates = [of_lane, trace.apply(with_allowance, truck, unit=unit)]
        greater.append(trace.highest(f"era_design_{effect}", candidates))
    return Effects(*greater)


@lru_cache(maxsize=8192)
def _truck_effects(truck: Vehicle, span_m: float) -> tuple[float, float]:
    return greatest_moment_knm(truck, span_m), greatest_shear_kn(truck, span_m)


@lru_cache(maxsize=4096)
def _heaviest(table: Table, span_m: float, gap_m: float) -> tuple[tuple[str, float], ...]:
    """For each effect, the vehicle of any road class whose file gives most, and that in t·m or t."""
    names = [str(row["name"]) for row in table.rows]
    vehicles = tuple(_vehicle(table.id, row["name"], row["axles_t"], row["gaps_m"]) for row in table.rows)
    files = file_extremes(Beam([span_m]), vehicles, gap_m)
    peaks = [files.extreme(effect, 1).max(axis=1).round(9) for effect in EFFECTS]
    return tuple((names[int(np.argmax(each))], float(each.max())) for each in peaks)


@lru_cache(maxsize=256)
def _vehicle(table_id: str, name: object, axles: object, gaps: object) -> Vehicle:
    axles, gaps = (each if isinstance(each, tuple) else () for each in (axles, gaps))
    if len(gaps) != len(axles) - 1:
        message = _("{name} must have one gap fewer than it has axles").format(name=name)
        raise CatalogueError(Fault(message, key=table_id))
    return Vehicle(axles, gaps)
