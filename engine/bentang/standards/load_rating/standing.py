"""All that is known of a bridge, gathered once. Every deciding rule set reads all of it.

It grows in stages: the description, the design rating, the posting and the verdict. Each name is a column
of the rule sets that come after its stage.
"""

from collections.abc import Mapping, Sequence

from bentang.standards.load_rating.checks import least_step
from bentang.standards.load_rating.conditions import SpanCondition
from bentang.standards.load_rating.design_rating import DesignRating
from bentang.standards.load_rating.pass_mark import PassMark
from bentang.standards.load_rating.results import PostingResult
from bentang.standards.load_rating.span import Span
from bentang.standards.load_rating.sweep import lowest_rf
from bentang.standards.load_rating.unknowns import road_class
from bentang.standards.materials import MATERIALS
from bentang.standards.required_checks import count_doubts, count_holding_up
from bentang.trace.steps import Number, Value
from bentang.trace.trace import Trace
from bentang.vocabulary import STORED

Standing = Mapping[str, object]

DECISIONS_HELD = ("rating", "verdict", "posting", "limit")
POSTED = ("posting", "gross_limit_t", "axle_limit_t")


def worst_condition(trace: Trace, conditions: Sequence[SpanCondition]) -> Value:
    values = (nk for each in conditions for nk in (*each.of_places, each.overall) if nk)
    return trace.highest("worst_nk", dict.fromkeys(values))


def described(
    trace: Trace, inspected: Sequence[tuple[Span, SpanCondition]], worst_nk: Value, inspection_status: Value
) -> Standing:
    """What is known before any rating, of one span or of them all."""
    spans, conditions = [each[0] for each in inspected], [each[1] for each in inspected]
    carrying = {MATERIALS[material] for each in spans for material in each.carrying_materials}
    decks = {MATERIALS[each.deck.data["material"]] for each in spans if "material" in each.deck}
    parts = [{"deck": c.parts["superstructure"], **c.parts} if s.is_slab else c.parts for s, c in inspected]
    year_built = min((each["year_built"] for each in spans), key=lambda year: year.value)
    history = trace.input.at("service_history")
    years = trace.edition.as_of.year - year_built.value
    return {
        "structure": _shared([each.form for each in spans]),
        "material": _shared([each["material"].value for each in spans]),
        "has_steel": any(material.is_steel for material in carrying),
        "has_prestress": any(material.is_prestressed for material in carrying),
        "has_timber": any(material.is_timber for material in carrying),
        "all_concrete": all(material.is_concrete for material in carrying | decks),
        "has_members": any(each.members for each in spans),
        "continuous": any(each.is_continuous for each in spans),
        "longest_span_m": _most([each.longest_span_m for each in spans if each.has_main]),
        "age_years": trace.analysis("bridge_age", years, STORED["units"]["years"], "elapsed", [year_built]),
        "road_class": road_class(trace),
        "lhr": trace.input.at("traffic").get("lhr"),
        "superstructure_nk": _most([each["superstructure"] for each in parts]),
        "deck_nk": _most([each.get("deck") for each in parts]),
        "substructure_nk": _most([each.get("substructure") for each in parts]),
        "waterway_nk": _most([each.waterway for each in conditions]),
        "worst_nk": worst_nk,
        "conditions_known": all("deck" in each and "substructure" in each for each in parts),
        "inspection_overdue": trace.analysis(
            "inspection_overdue", inspection_status.value == "overdue", "", "calendar", [inspection_status]
        ),
        "measured_loss": any(each.has_measured_loss for each in spans),
        "normal_traffic": history.get("normal_traffic") or False,
        "no_distress": history.get("no_distress") or False,
        "full_load": is_full_load(trace),
    }


def is_full_load(trace: Trace) -> bool:
    chosen = trace.input.at("options").get("design_load")
    return chosen is None or chosen.value == "full"


def rated(trace: Trace, designs: Sequence[DesignRating], mark: PassMark) -> Standing:
    """What the design rating adds."""
    ratings = [rating for design in designs for rating in design.ratings]
    rf = lowest_rf(trace, "design_rf", ratings)
    lasting = [rating for rating in ratings if rating.limit_state != "fatigue"]
    capacity_rf = rf if len(lasting) == len(ratings) else lowest_rf(trace, "capacity_rf", lasting)
    members_rf = least_step([design.members_rf for design in designs])
    marks = [design.method["indicative"] for design in designs if design.method]
    requirements = [(design.needs.design, ()) for design in designs]
    return {
        "pass_mark": mark.rf,
        "design_rf": rf,
        "capacity_margin": capacity_rf and mark.margin(capacity_rf),
        "members_margin": members_rf and mark.margin(members_rf),
        "unrated_nk": _most([nk for design in designs for nk in design.unrated_nk]) or 0,
        "indicative": trace.analysis("indicative", any(any(m.value) for m in marks), "", "any", marks),
        "checks_not_made": len(trace.checks_not_made),
        **{f"{held}_checks": count_holding_up(trace, held, requirements) for held in DECISIONS_HELD},
        "waived_checks": sum(bool(check.waiver) for check in trace.checks_not_made),
        "doubts": count_doubts(trace),
    }


def posted(posting: PostingResult) -> Mapping[str, Value | None]:
    """What the posting adds. A limit counts only once it is decided."""
    signed = posting.decision.value == "restrict"
    limits = (posting.gross_limit_t, posting.axle_limit_t) if signed else (None, None)
    return dict(zip(POSTED, (posting.decision, *limits), strict=True))


def _shared(values: Sequence[str]) -> str:
    return values[0] if len(set(values)) == 1 else "mixed"


def _most(steps: Sequence[Number | None]) -> Number | None:
    return max(filter(None, steps), key=lambda step: step.value, default=None)
