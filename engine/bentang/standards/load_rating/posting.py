"""Weight limits and closure (4.7), from the legal vehicles of the road's class."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from bentang.standards.load_rating.checks import least_step
from bentang.standards.load_rating.design_rating import DesignRating
from bentang.standards.load_rating.legal_loads import (
    LegalTraffic,
    LoneTraffic,
    legal_axle,
    legal_vehicles,
    loads_to_run,
)
from bentang.standards.load_rating.legal_search import governing_sweep
from bentang.standards.load_rating.limit_states import is_strength
from bentang.standards.load_rating.pass_mark import PassMark
from bentang.standards.load_rating.posting_rules import Asker, ruling
from bentang.standards.load_rating.results import LegalLoad, PostingResult, Rating
from bentang.standards.load_rating.sign import SIGN_VEHICLE, protecting_sign, whole_tonnes
from bentang.standards.load_rating.standing import Standing
from bentang.standards.load_rating.structure import Limit
from bentang.standards.load_rating.sweep import Sweep, lowest_rf
from bentang.standards.load_rating.unknowns import road_class
from bentang.trace.formulas import formula
from bentang.trace.steps import Number, Value, plain
from bentang.trace.trace import Decision

_CLAUSE = "03/SE/M/2016 4.7"
Loads = Sequence[LegalLoad]


@formula("W_b", unit="t", clause=_CLAUSE)
def proportional_limit(RF: float, W: float) -> float:
    return RF * W


@formula("W_b", unit="t", clause="AASHTO MBE, beban pembatasan", table="posting_formula")
def aashto_limit(RF: float, W: float, *, least_rf: float, rf_range: float) -> float:
    return W * max(RF - least_rf, 0) / rf_range


def take_legal_loads(designs: Sequence[DesignRating]) -> bool:
    return any(sweep.subject.takes_legal_loads for design in designs for sweep in design.coverage.sweeps)


class _Signs(NamedTuple):
    gross_t: Number | None = None
    axle_t: Number | None = None
    deck_axle_t: Number | None = None
    vehicle: LegalLoad | None = None  # the worst that obeys them
    ratings: Sequence[Rating] = ()


class Posting:
    def __init__(self, designs: Sequence[DesignRating], standing: Standing, mark: PassMark) -> None:
        self._trace, self._designs, self._standing, self._mark = mark.trace, designs, standing, mark
        self._spans = [design.loaded for design in designs]
        self.ratings: list[Rating] = []
        if take_legal_loads(designs):
            self.result, self.ratings = self._post(road_class(self._trace))
        else:
            decision, signs = self._settle(self._asker(_Signs(), [], [], outweighs=False), _Signs())
            self.result = PostingResult(decision, None, [], None, None, signs.gross_t, signs.axle_t)
        if any(map(self._wants_legal_effects, (s for design in designs for s in design.coverage.sweeps))):
            road = road_class(self._trace)
            asked = loads_to_run(legal_vehicles(self._trace, road))
            self.result = replace(self.result, road_class=road, loads_to_run=asked)

    def _wants_legal_effects(self, sweep: Sweep) -> bool:
        subject = sweep.subject
        if not subject.is_given or subject.limit_state == "fatigue":
            return False
        return subject.has_legal_effects or not self._mark.is_met(sweep.lowest)

    def _post(self, road: Value) -> tuple[PostingResult, list[Rating]]:
        traffic = legal_vehicles(self._trace, road)
        axle = legal_axle(traffic, road)
        vehicles, gross_ratings = self._rate(traffic, "gross")
        axles, axle_ratings = self._rate(axle, "axle")
        margin = plain(self._standing["capacity_margin"])
        falls_short = margin is not None and margin < 1
        outweighs = margin is not None and not falls_short and self._fails_alone(traffic, vehicles, axles)
        # The search for a sign is slow. Where the built-in rules need none, it waits for a rule that does.
        searched = falls_short or plain(outweighs)
        signs = self._signs(traffic, axle, vehicles, axles) if searched else _Signs()
        ask = self._asker(signs, vehicles, axles, outweighs=outweighs)
        if not searched and ask(()).fired[0].then["posting"] == "restrict":
            signs = self._signs(traffic, axle, vehicles, axles)
            ask = self._asker(signs, vehicles, axles, outweighs=outweighs, again=True)
        decision, signs = self._settle(ask, signs)
        result = PostingResult(
            decision, road, vehicles, next(iter(axles), None), signs.vehicle, signs.gross_t, signs.axle_t
        )
        return result, [*gross_ratings, *axle_ratings, *signs.ratings]

    def _signs(self, traffic: LegalTraffic, axle: LegalTraffic, vehicles: Loads, axles: Loads) -> _Signs:
        by_formula_t = self._lowest_limit("gross_by_formula", vehicles)
        axle_t = deck_t = self._lowest_limit("axle_limit", axles)
        needed = vehicles and (by_formula_t or deck_t)
        sign = needed and protecting_sign(self._spans, traffic, axle.weights_t[0], by_formula_t, self._mark)
        if not sign:
            return _Signs(None, deck_t, deck_t)
        worst = self._judged(SIGN_VEHICLE, sign.gross_t, sign.worst)
        if sign.axle_t:
            axle_t = self._trace.lowest("axle_limit", [sign.axle_t, deck_t]) if deck_t else sign.axle_t
        return _Signs(sign.gross_t, axle_t, deck_t, worst, sign.worst)

    def _fails_alone(self, traffic: LegalTraffic, vehicles: Loads, axles: Loads) -> Value:
        """Its ratings are not listed: those in files are the worse, and stand for them."""
        with self._trace.scope("alone"):
            alone = (
                self._rate(LoneTraffic(traffic), "gross")[0] if any(v.fails.value for v in vehicles) else []
            )
        return self._trace.any_of("outweighs_design", [load.fails for load in (*axles, *alone)])

    def _rate(self, load: LegalTraffic, limit: Limit) -> tuple[Loads, list[Rating]]:
        """Each vehicle on its weakest span, and its ratings on them all."""
        rated = []
        for loaded in self._spans:
            with self._trace.scope(loaded.span.name or ""):
                if sweep := governing_sweep(loaded, load, limit):
                    rated += sweep.ratings()
        pairs = zip(load.names, load.weights_t, strict=True)
        judged = (self._judged(name, weight, [r for r in rated if r.load == name]) for name, weight in pairs)
        return list(filter(None, judged)), rated

    def _judged(self, name: str, weight_t: Number, ratings: Sequence[Rating]) -> LegalLoad | None:
        trace = self._trace
        with trace.scope(name):
            if not (rf := lowest_rf(trace, "legal_rf", ratings)):
                return None
            margin = self._mark.margin(rf)
            fails = trace.decide("legal_load_verdict", rf=rf, margin=margin)["fails"]
            if not fails.value:
                return LegalLoad(name, weight_t, rf, fails, None)
            by_aashto = trace.constant("rating_choices", "posting_formula").value == "aashto"
            limit_t = trace.apply(aashto_limit if by_aashto else proportional_limit, margin, weight_t)
            return LegalLoad(name, weight_t, rf, fails, limit_t)

    def _lowest_limit(self, name: str, loads: Loads) -> Number | None:
        if not (limits := [load.limit_t for load in loads if load.limit_t]):
            return None
        lowest = self._trace.lowest("lowest_limit", limits)
        return self._trace.analysis(name, whole_tonnes(lowest.value), "t", "rounded_down", [lowest])

    def _settle(self, ask: Asker, signs: _Signs) -> tuple[Value, _Signs]:
        """The decision, and the lower of each limit that was computed and that a rule gives."""
        decided = ruling(self._trace, ask, has_sign=bool(signs.gross_t or signs.axle_t))
        gross_t = self._lower("gross_limit", signs.gross_t, decided.gross_t)
        axle_t = self._lower("axle_limit", signs.axle_t, decided.axle_t)
        if (decided.gross_t or decided.axle_t) and gross_t and axle_t and axle_t.value > gross_t.value:
            axle_t = self._trace.lowest("axle_limit", [gross_t, axle_t])
        return decided.decision["posting"], signs._replace(gross_t=gross_t, axle_t=axle_t)

    def _lower(self, name: str, computed_t: Number | None, ruled_t: Sequence[Number]) -> Number | None:
        return self._trace.lowest(name, filter(None, [computed_t, *ruled_t])) if ruled_t else computed_t

    def _asker(
        self, signs: _Signs, vehicles: Loads, axles: Loads, *, outweighs: Value | bool, again: bool = False
    ) -> Asker:
        trace, designs = self._trace, self._designs
        limits_t = filter(None, (signs.gross_t, signs.deck_axle_t))
        too_low = [trace.decide("closure_limit", limit_t=limit_t)["too_low"] for limit_t in limits_t]
        strength = (r.rf for design in designs for r in design.ratings if is_strength(r.limit_state))
        exhausted = [rf for rf in strength if rf and rf.value == 0]
        facts = {
            **self._standing,
            "vehicle_fails": trace.any_of("vehicle_fails", [load.fails for load in vehicles]),
            "axle_fails": trace.any_of("axle_fails", [load.fails for load in axles]),
            "outweighs_design": outweighs,
        }
        if not again:
            trace.decide("legal_findings", facts)
        # No built-in rule tests these, but they are columns that an owner may use.
        facts |= {
            "members_rf": least_step(design.members_rf for design in designs),
            "vehicles_rated": all(each.span.has_main or each.span.has_legal_effects for each in self._spans)
            and not plain(facts["limit_checks"]),
            "has_deck_nk": all("deck" in each.nk or each.span.is_slab for each in self._spans),
        }
        spent = trace.analysis("no_live_capacity", bool(exhausted), "", "any", exhausted)

        @cache
        def ask(ruled_t: tuple[Number, ...]) -> Decision:
            ruled = [trace.decide("closure_limit", limit_t=limit_t)["too_low"] for limit_t in ruled_t]
            is_too_low = trace.any_of("limit_too_low", [*too_low, *ruled])
            return trace.decide("posting", facts, no_live_capacity=spent, limit_too_low=is_too_low)

        return ask
