"""One permit vehicle on a list of bridges. A bridge that cannot be rated never counts as passed."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, cast

from bentang.catalogue.catalogue import Edition
from bentang.decisions.firing import fire, matchers
from bentang.errors import refuse
from bentang.inputs.document import Document
from bentang.inventory.assessing import Assessor, row_standing, rule_behind
from bentang.inventory.governing import govern, rows_in_force
from bentang.inventory.local_demands import barring
from bentang.inventory.network import attached_file
from bentang.inventory.rows import Row
from bentang.inventory.scale_notes import scales_used
from bentang.inventory.sources import Entry, Source
from bentang.inventory.workers import Pace, each_result
from bentang.standards.load_rating.input_checks import gap_faults
from bentang.standards.load_rating.results import RatingResults
from bentang.trace.steps import Finding, NotChecked, plain
from bentang.trace.trace import Trace

VEHICLE = "bentang/vehicle/1"
ROUTE_FORMAT = "bentang/route/1"
_LOADING = ("name", "axles_kn", "gaps_m", "impact")


@dataclass(frozen=True)
class Crossing:
    bridge: Row
    decision: str  # a permit's decision, or unrated
    order: int  # the lowest governs the route
    rule: str
    reason: str
    rf: float | None = None  # under this vehicle
    conditions: tuple[str, ...] = ()
    waits_for: tuple[str, ...] = ()
    waivers: tuple[str, ...] = ()
    vehicle_findings: tuple[str, ...] = ()  # such as a low allowance that was not used

    def as_data(self) -> dict[str, object]:
        bridge = self.bridge.as_data()
        return {
            **{key: bridge[key] for key in ("row", "file", "number", "name", "road", "chainage", "nk")},
            **{key: getattr(self, key) for key in ("decision", "rf", "rule", "reason")},
            "design_rf": self.bridge.rf,
            "conditions": list(self.conditions),
            "faults": bridge["faults"],
            "firm": self.bridge.firm,
            "pass_mark": self.bridge.pass_mark,
            "waits_for": list(self.waits_for),
            "waivers": list(self.waivers),
            "period": self.bridge.period,
            "vehicle_findings": list(self.vehicle_findings),
        }


@dataclass(frozen=True)
class Route:
    vehicle: Mapping[str, Any]
    edition: Edition
    crossings: tuple[Crossing, ...]  # the one that governs first
    scales: Sequence[Mapping[str, object]] = ()

    def as_data(self) -> dict[str, object]:
        governing = self.crossings[0].as_data()
        summary = {
            "decision": governing["decision"],
            "governing": {key: governing[key] for key in ("row", "number", "name", "rf")},
            "bridges": len(self.crossings),
            "allowed": sum(crossing.decision == "allowed" for crossing in self.crossings),
            "unrated": sum(crossing.bridge.status != "rated" for crossing in self.crossings),
        }
        return {
            "format": ROUTE_FORMAT,
            "as_of": self.edition.as_of.isoformat(),
            "vehicle": self.vehicle,
            "summary": summary,
            "bridges": [crossing.as_data() for crossing in self.crossings],
            "condition_scales": list(self.scales),
        }


def check_vehicle(vehicle: Document, edition: Edition) -> None:
    refuse(gap_faults(Trace(vehicle, edition, matchers()[0]).input))


def with_permit(vehicle: Document) -> Callable[[Document], Document]:
    """What makes the vehicle a bridge's last permit."""
    return partial(_with_permit, vehicle.data)


def _with_permit(vehicle: Mapping[str, Any], bridge: Document) -> Document:
    permit = {key: value for key, value in vehicle.items() if key != "schema"}
    # Effects from a model are given by a permit's name, and hold for the same loading only.
    own = bridge.data.get("permits", ())
    others = [other for other in own if any(other.get(key) != permit.get(key) for key in _LOADING)]
    while any(other["name"] == permit["name"] for other in others):
        permit["name"] += "′"
    return replace(bridge, data=bridge.data | {"permits": [*others, permit]})


def run_route(
    source: Source,
    edition: Edition,
    vehicle: Document,
    rows: Collection[int] = (),
    pace: Pace | None = None,
) -> Route:
    """Over these rows, or else over all."""
    check_vehicle(vehicle, edition)
    job = _Job(Assessor(source, edition, with_permit(vehicle)), frozenset(rows))
    results = [result for result in each_result(job, source, pace or Pace()) if result]
    attached = {file for _crossing, file in results if file}
    crossings = [
        crossing
        for crossing, _file in results
        if not source.files or source.files[crossing.bridge.row - 1].resolve() not in attached
    ]
    if not rows:
        in_force = set(rows_in_force(govern([crossing.bridge for crossing in crossings], source), source))
        crossings = [crossing for crossing in crossings if crossing.bridge.row in in_force]
    crossings.sort(key=lambda each: (each.order, float("inf") if each.rf is None else each.rf))
    return Route(vehicle.data, edition, tuple(crossings), scales_used(source))


@dataclass(frozen=True)
class _Job:
    assessor: Assessor
    rows: frozenset[int]

    def __call__(self, entry: Entry) -> tuple[Crossing, object] | None:
        if self.rows and entry.row not in self.rows:
            return None
        assessed = self.assessor.assess(entry)
        bridge, permit = self.assessor.row(entry, assessed), None
        if assessed.rating:
            *_others, (name, permit) = cast(RatingResults, assessed.rating.results).summary.permits.items()
        rule_set = self.assessor.edition.table("route_passage").rule_set
        facts = row_standing(rule_set, assessed.runs, bridge.as_data())
        facts |= {"nk": bridge.nk, "permit": permit.decision.value if permit else "unrated"}
        rule = fire(rule_set, facts, matchers()[0]).fired[0]
        decision = str(rule.then["passage"])
        if not permit and decision in ("allowed", "provisional"):  # whatever an edited rule says
            decision = "unrated"
        crossing = Crossing(bridge, decision, cast(int, rule.then["order"]), rule.id, rule.reason)
        if permit and assessed.rating:
            trace = assessed.rating.trace
            waived: list[NotChecked | Finding] = [*trace.checks_not_made, *trace.findings]
            waivers = tuple(dict.fromkeys(f"{each.id}: {each.waiver}" for each in waived if each.waiver))
            found = tuple(dict.fromkeys(each.text for each in trace.findings if each.scope == name))
            crossing = replace(
                crossing,
                rf=plain(permit.rf),
                waits_for=tuple(permit.waits_for),
                waivers=waivers,
                vehicle_findings=found,
            )
        if permit and decision == permit.decision.value:
            own = rule_behind(permit.decision)
            rules = self.assessor.edition.table("permit_decision").rule_set.rules
            reason = next(each.reason for each in rules if each.id == own)
            conditions = tuple(condition.text for condition in permit.conditions)
            crossing = replace(crossing, rule=own, reason=reason, conditions=conditions)
        if (bar := barring(assessed.runs)) and decision not in ("refused", "not_eligible"):
            order = min(
                (
                    cast(int, each.then["order"])
                    for each in rule_set.rules
                    if each.then["passage"] == "not_eligible"
                ),
                default=0,
            )
            crossing = Crossing(bridge, bar[0], order, bar[1].rule, bar[1].text)
        return crossing, attached_file(assessed)
