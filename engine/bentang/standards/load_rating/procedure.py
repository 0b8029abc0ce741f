"""The rating of one bridge, in the order of 03/SE/M/2016 section 5."""

from collections.abc import Sequence
from contextlib import suppress
from typing import cast

import numpy as np

from bentang.errors import CatalogueError, refuse
from bentang.standards.firmness import DecidesOtherwise
from bentang.standards.inspection.procedure import InspectionResults, score
from bentang.standards.inspection.schedule import due
from bentang.standards.load_rating import READINGS
from bentang.standards.load_rating.actions import planned
from bentang.standards.load_rating.conditions import SpanCondition, span_condition
from bentang.standards.load_rating.design_rating import DesignRating
from bentang.standards.load_rating.input_checks import input_faults
from bentang.standards.load_rating.legal_loads import legal_vehicles
from bentang.standards.load_rating.letters import letter_terms, review_validity
from bentang.standards.load_rating.local_posting import LocalPosting
from bentang.standards.load_rating.method import grillage_facts
from bentang.standards.load_rating.pass_mark import PassMark, pass_mark
from bentang.standards.load_rating.permits import PermitRating
from bentang.standards.load_rating.plausibility import judge_bridge
from bentang.standards.load_rating.posting import Posting, take_legal_loads
from bentang.standards.load_rating.remedies import repairs, strengthening
from bentang.standards.load_rating.results import Rating, RatingResults, Repair, Summary, instructions
from bentang.standards.load_rating.span import Span, spans_of
from bentang.standards.load_rating.standing import POSTED, Standing, described, posted, rated, worst_condition
from bentang.standards.load_rating.unknowns import road_class
from bentang.standards.loads.then_and_now import ThenAndNow, compare
from bentang.standards.regulation.model import regulations_for
from bentang.trace.steps import Number, Value
from bentang.trace.trace import Decision, Trace


# Sweeps divide by a live load that is nil at some sections; those are set aside afterwards.
@np.errstate(divide="ignore", invalid="ignore")
def assess(trace: Trace) -> RatingResults:
    spans = spans_of(trace)
    refuse(input_faults(trace, spans))
    trace.reading(READINGS, "full_design_load")
    for sentence in trace.input.data.get("assumptions", ()):
        trace.assume("stated", sentence)
    inspection = _scored_inspection(trace)
    inspected = [(span, _conditions(span, inspection)) for span in spans]
    worst_nk = worst_condition(trace, [conditions for _span, conditions in inspected])
    schedule = inspection.schedule if inspection else due(trace, trace.input["inspected_on"], worst_nk)

    standing = described(trace, inspected, worst_nk, schedule.detailed.status)
    mark = pass_mark(trace, standing)
    designs = [_design(*each, standing, schedule.detailed.status, mark) for each in inspected]
    judge_bridge(spans)
    ratings = [rating for design in designs for rating in design.ratings]
    standing = {**standing, **rated(trace, designs, mark)}
    rf = cast(Number | None, standing["design_rf"])
    _stop_if_unlike_rival(trace, standing, designs)

    posting = Posting(designs, standing, mark)
    standing = {**standing, **posted(posting.result)}
    verdict = _verdict(trace, standing, designs)
    standing = trace.standing = {**standing, "verdict": verdict["verdict"]}
    in_force = LocalPosting(trace, posting.result, verdict["needs_action"])
    limits = posted(in_force.result)
    standing = trace.standing = {**standing, **limits}

    permits = {
        each.data["name"]: PermitRating(each, designs, {**standing, **in_force.for_permits}, mark)
        for each in trace.input.each("permits")
    }
    decided = {name: permit.result for name, permit in permits.items()}
    in_force.keep_national(decided)
    review_validity(trace, decided, [schedule.routine, schedule.detailed])
    has_limit = bool(in_force.result.gross_limit_t or in_force.result.axle_limit_t)
    next_steps = trace.decide(
        "next_steps",
        standing,
        interim_limit=has_limit,
        local_stricter=in_force.result is not posting.result,
        **grillage_facts(trace, spans),
    )
    fails, rf_floored = verdict["needs_action"].value, _floored_rf(trace, ratings)
    plans = fails and not trace.is_brief
    needed = [each for design in designs for each in strengthening(design, mark)] if plans else []
    repaired = list(repairs(designs, worst_nk, mark)) if plans and rf and not mark.is_met(rf.value) else []
    treatment = None if trace.is_brief else _treatment(trace, rf, repaired)
    return RatingResults(
        summary=Summary(
            rf=rf,
            rf_floored=rf_floored if rf and rf_floored and rf_floored.value != rf.value else None,
            governing=next(
                (i for i, each in enumerate(ratings) if rf and each.rf and each.rf.value == rf.value), None
            ),
            verdict=verdict["verdict"],
            needs_action=in_force.needs_action,
            indicative=cast(Value, standing["indicative"]),
            design_load=trace.input.at("options").data.get("design_load", "full"),
            nk=worst_nk,
            posting=in_force.result.decision,
            gross_limit_t=limits["gross_limit_t"],
            axle_limit_t=limits["axle_limit_t"],
            permits=decided,
            pass_mark=mark.rf,
        ),
        standing=standing,
        required_checks=[check for design in designs for check in design.required],
        next_steps=instructions(next_steps, "step"),
        treatment=treatment["treatment"] if treatment else None,
        actions=planned(trace, next_steps, treatment) if treatment else [],
        ratings=[
            *ratings,
            *posting.ratings,
            *(rating for each in permits.values() for rating in each.ratings),
        ],
        spans=[design.result() for design in designs],
        posting=in_force.result,
        strengthening=needed,
        repairs=repaired,
        inspections_due=schedule,
        inspection=inspection,
        then_and_now=_then_and_now(trace, spans),
        letter_terms=letter_terms(trace, spans, decided, in_force.result.decision.value, has_limit),
    )


def _conditions(span: Span, inspection: InspectionResults | None) -> SpanCondition:
    with span.trace.scope(span.name or ""):
        return span_condition(span, inspection)


def _design(
    span: Span, conditions: SpanCondition, bridge: Standing, inspection_status: Value, mark: PassMark
) -> DesignRating:
    trace = span.trace
    with trace.scope(span.name or ""):
        own = bridge
        if span.name:
            own = described(
                trace, [(span, conditions)], worst_condition(trace, [conditions]), inspection_status
            )
        return DesignRating(span, conditions, own, mark)


def _verdict(trace: Trace, standing: Standing, designs: Sequence[DesignRating]) -> Decision:
    unrated = any(design.main_unrated for design in designs)
    return trace.decide("design_verdict", standing, rf=standing["design_rf"], girders_unrated=unrated)


def _stop_if_unlike_rival(trace: Trace, standing: Standing, designs: Sequence[DesignRating]) -> None:
    """If the rival's own posting gives another verdict here, then the posting or the verdict differs,
    whatever the rules are. Under a regulation, its posting may not be the one that a verdict reads."""
    if trace.rival is None or regulations_for("rate", trace.edition):
        return
    if take_legal_loads(designs):  # a fault in this road class's vehicles refuses a row, as it does a record
        legal_vehicles(trace, road_class(trace))
    supposed = {**standing, **{key: trace.rival[key] for key in POSTED}}
    with suppress(CatalogueError):  # the rules need no answer for a case that may not arise
        if _verdict(trace, supposed, designs)["verdict"].value != trace.rival["verdict"]:
            raise DecidesOtherwise


def _scored_inspection(trace: Trace) -> InspectionResults | None:
    if "inspection" not in trace.input:
        return None
    with trace.scope("inspection"):
        return score(trace, trace.input.at("inspection"))


def _treatment(trace: Trace, rf: Number | None, repaired: Sequence[Repair]) -> Decision:
    return trace.decide(
        "treatment",
        trace.standing,
        repair_gains=any(rf and each.rf.value > rf.value for each in repaired),
        repair_suffices=any(each.suffices.value for each in repaired),
    )


def _floored_rf(trace: Trace, ratings: Sequence[Rating]) -> Number | None:
    if not any(rating.rf_floored for rating in ratings):
        return None
    return trace.lowest("floored_design_rf", filter(None, (r.rf_floored or r.rf for r in ratings)))


def _then_and_now(trace: Trace, spans: Sequence[Span]) -> ThenAndNow | None:
    """For the longest span, taken as simply supported."""
    if "then_and_now" not in trace.input:
        return None
    span = max(spans, key=lambda each: max(each.holder("spans_m").data.get("spans_m", [0])))
    load_class = trace.input.at("then_and_now").get("load_class_percent")
    with trace.scope("then_and_now"):
        return compare(trace, span.longest_span_m, span["roadway_width_m"], load_class)
