"""The stringers and cross girders of a truss, each rated as a simply supported girder."""

from collections.abc import Iterator
from dataclasses import dataclass

from bentang.errors import Fault
from bentang.messages import _
from bentang.standards.girders import DeadLoad, Section
from bentang.standards.load_rating import dead_loads
from bentang.standards.load_rating.checks import MovingLoad, RatingCheck, Subject, Unmade
from bentang.standards.load_rating.factors import Strengths
from bentang.standards.load_rating.girders.checks import GirderChecks
from bentang.standards.load_rating.girders.girder import Girder, GivenSection, setting_of
from bentang.standards.load_rating.girders.stations import Stations
from bentang.standards.load_rating.influence import Shares
from bentang.standards.load_rating.span import Span
from bentang.standards.load_rating.truss import READINGS
from bentang.standards.load_rating.truss.cross_girder_lines import CrossGirderLines
from bentang.standards.load_rating.truss.loads import edge_load, lever_shares, likely_weight
from bentang.standards.steel.girder import SteelGirder
from bentang.standards.varying import KEYS
from bentang.trace.formulas import formula
from bentang.trace.steps import Number

GROUPS = ("stringers", "cross_girders")
_WEIGHT = "03/SE/M/2016 4.3.3"


@formula("w_DC", unit="kN/m", clause=_WEIGHT)
def stringer_dead_load(w_g: float, w_s: float, w_t: float) -> float:
    return w_g + w_s + w_t


@formula("w_m", unit="kN/m", clause=_WEIGHT)
def stringers_on_cross_girder(w_g: float, a: float, s: float) -> float:
    """Spread evenly, from stringers a long and s apart."""
    return w_g * a / s


@formula("w", unit="kN/m", clause=_WEIGHT)
def edges_on_cross_girder(w_0: float, a: float, S: float) -> float:
    """Both edges of a panel a, spread over the span S. That gives their shear, and more than their moment."""
    return 2 * w_0 * a / S


@formula("w_DC", unit="kN/m", clause=_WEIGHT)
def cross_girder_dead_load(w_g: float, w_m: float, w_s: float, w_t: float) -> float:
    return w_g + w_m + w_s + w_t


@formula("w_f", unit="kN/m", clause=_WEIGHT)
def floor_weight(n: float, w_m: float, w_c: float, S: float, m: float, L: float) -> float:
    """On one truss of length L: half of n stringers, and of m cross girders of span S."""
    return (n * w_m + w_c * S * m / L) / 2


@dataclass(frozen=True)
class FloorBeam:
    group: str
    girder: Girder


class Floor:
    def __init__(self, span: Span, panel_m: Number) -> None:
        self._span, self._panel_m, self._checks = span, panel_m, GirderChecks()
        self.beams: list[FloorBeam] = []
        self.weights_kn_per_m: dict[str, Number] = {}
        self.panel = span.with_beams(span.main.at("stringers"), panel_m)
        for group, build in zip(GROUPS, (self._stringers, self._cross_girders), strict=True):
            if group in span.main:
                span.trace.reading(READINGS, "truss_floor")
                with span.trace.scope(group):
                    self.beams += [FloorBeam(group, girder) for girder in build()]

    def checks(self, load: MovingLoad, limit_state: str) -> Iterator[RatingCheck | Unmade]:
        span = self._span
        for beam in self.beams:
            for check in self._checks.of(beam.girder, load, limit_state):
                subject = check.subject._replace(group=beam.group, required=f"truss_{beam.group}")
                if isinstance(check, Unmade):
                    yield check._replace(subject=subject)
                else:
                    check.subject = subject
                    yield check
        for group in (group for group in GROUPS if group not in span.main):
            subject = Subject(span.name, group, "superstructure", span["material"], "flexure", limit_state)
            if subject.is_superstructure_strength:
                yield Unmade(subject._replace(required=f"truss_{group}"), (span.main.key(group),))

    def _stringers(self) -> list[Girder]:
        """One section serves all, so a composite one takes the narrower slab and the heavier load."""
        span, trace = self.panel, self._span.trace
        places = {"exterior_stringer": "exterior_girder"}
        if span.girders["count"].value > 2:
            places = {"interior_stringer": "interior_girder"} | places
        widths = [dead_loads.slab_width(span, place, relieving=True) for place in places.values()]
        section = self._section(span, "stringers", trace.lowest("narrowest_slab", widths))
        loads = {}
        for name, place in places.items():
            with trace.scope(name):
                loads[name] = self._stringer_loads(place)
        return self._girders(Stations(span), section, loads)

    def _stringer_loads(self, place: str) -> tuple[DeadLoad, Shares]:
        span, trace, is_outer = self.panel, self._span.trace, place == "exterior_girder"
        paved_m, nil = dead_loads.paved_width(span, place), trace.nil("edge_weight", "kN/m")
        deck = dead_loads.deck_weight(span, dead_loads.slab_width(span, place))
        edge, utilities = (edge_load(span), span.deck_value("utilities_kn_per_m")) if is_outer else (nil, nil)
        dead = DeadLoad(
            trace.apply(stringer_dead_load, self.weights_kn_per_m["stringers"], deck, edge),
            trace.apply(
                dead_loads.superimposed_dead_load, dead_loads.surfacing_weight(span, paved_m), utilities
            ),
        )
        trucks = lever_shares(span, span.girders["spacing_m"], span.kerb_offset_m if is_outer else None)
        return dead, Shares("lever", *({"moment": each, "shear": each} for each in (paved_m, *trucks)))

    def _cross_girders(self) -> list[Girder]:
        truss, trace, panel_m = self._span, self._span.trace, self._panel_m
        length_m = truss.main["spacing_m"]
        span = truss.with_beams(truss.main.at("cross_girders"), length_m)
        section = self._section(span, "cross_girders", panel_m)

        def edges(kn_per_m: Number, name: str, symbol: str) -> Number:
            return trace.apply(edges_on_cross_girder, kn_per_m, panel_m, length_m, name=name, symbol=symbol)

        deck, edge = dead_loads.deck_weight(span, panel_m), edges(edge_load(span), "edge_share", "w_t")
        utilities = edges(span.deck_value("utilities_kn_per_m"), "utilities_share", "w_u")
        dead = DeadLoad(
            trace.apply(
                cross_girder_dead_load, self.weights_kn_per_m["cross_girders"], self._carried(), deck, edge
            ),
            trace.apply(
                dead_loads.superimposed_dead_load, dead_loads.surfacing_weight(span, panel_m), utilities
            ),
        )
        lines = CrossGirderLines(span, truss, panel_m)
        return self._girders(lines, section, {"cross_girder": (dead, lines.shares)})

    def _carried(self) -> Number:
        """The stringers' weight on a cross girder."""
        trace, stringers = self._span.trace, self.panel.girders
        if stringers:
            weight = self.weights_kn_per_m["stringers"]
            return trace.apply(stringers_on_cross_girder, weight, self._panel_m, stringers["spacing_m"])
        worst, best = (
            trace.apply(
                likely_weight, trace.constant("truss_ranges", f"{end}_stringer_weight"), self._panel_m
            )
            for end in ("most", "least")
        )
        return trace.unknown(stringers.path, worst, best, name="stringer_weight_unknown")

    def _section(self, span: Span, group: str, slab_width_m: Number) -> Section:
        section: Section = GivenSection(span, span.main)
        if "section" in span.main:
            section = SteelGirder(span.trace, setting_of(span, span.main.at("section"), slab_width_m))
        self.weights_kn_per_m[group] = section.self_weight_kn_per_m
        return section

    def _girders(
        self, lines: Stations, section: Section, loads: dict[str, tuple[DeadLoad, Shares]]
    ) -> list[Girder]:
        span, trace = self._span, self._span.trace
        strengths = Strengths(trace, span.main, span["material"], "superstructure")
        heaviest = DeadLoad(
            trace.highest("heaviest_dead_load", [dead.dc_kn_per_m for dead, _shares in loads.values()]),
            trace.highest("heaviest_dead_load", [dead.dw_kn_per_m for dead, _shares in loads.values()]),
        )
        resistances = section.resistances(heaviest)
        return [
            Girder(lines, shares, name, section, strengths, dead, dead, resistances, None)
            for name, (dead, shares) in loads.items()
        ]


def floor_faults(span: Span) -> Iterator[Fault]:
    truss, beams = span.main, [span.main.at(group) for group in GROUPS]
    for beam in filter(None, beams):
        if "section" in beam and "self_weight_kn_per_m" in beam:
            yield beam.fault("self_weight_kn_per_m", _("this is worked out from the section; remove the key"))
        message = _("a floor beam has one section all along; give its weakest, and remove the key")
        yield from (beam.at("section").fault(key, message) for key in KEYS if key in beam.at("section"))
    stringers, cross_girders = beams
    if cross_girders and span["roadway_width_m"].value > truss.data["spacing_m"]:
        message = _("cross girders that reach out under the roadway are not rated; give them under members")
        yield cross_girders.fault("", message)
    if stringers:
        spread_m = (stringers.data["count"] - 1) * stringers.data["spacing_m"]
        if spread_m > max(truss.data["spacing_m"], span.deck_width_m.value) + 1e-9:
            message = _(
                "these stringers would spread over {width:g} m, beyond the trusses; check count and spacing"
            )
            yield stringers.fault("spacing_m", message.format(width=spread_m))
