"""The checks along one girder at each limit state of Table 1."""

from collections.abc import Iterator

import numpy as np

from bentang.standards.girders import Bending, Fibre, Lacking, PlacedDetail, Profile
from bentang.standards.load_rating import READINGS
from bentang.standards.load_rating.checks import (
    LineCheck,
    MovingLoad,
    RatingCheck,
    StrengthCheck,
    Subject,
    Terms,
    Unmade,
)
from bentang.standards.load_rating.factors import ConditionFactors
from bentang.standards.load_rating.fatigue import detail_terms, fatigue_terms, stress_range
from bentang.standards.load_rating.girders.girder import Girder
from bentang.standards.load_rating.influence import SAGGING, At, Direction
from bentang.standards.load_rating.interaction import Interaction, interaction_lines
from bentang.standards.load_rating.limit_states import is_strength
from bentang.standards.materials import MATERIALS
from bentang.trace.formulas import formula
from bentang.trace.steps import Number
from bentang.trace.units import KPA_PER_MPA

_STRESSES = {load: (f"{load}_stress", f"f_{load.upper()}") for load in ("dc", "dw", "p", "ll")}


@formula("f", unit="MPa", clause="03/SE/M/2016 4.6.3 (4)")
def bending_stress(M: float, S: float) -> float:
    """M in kN·m, on a section modulus S in m³."""
    return M / (KPA_PER_MPA * S)


@formula("f_P", unit="MPa", clause="03/SE/M/2016 4.6.3")
def total_prestress(f_1: float, f_2: float) -> float:
    """The stress from the tendons' own force, and from their secondary moment."""
    return f_1 + f_2


@formula("V", unit="kN", clause="AASHTO LRFD C6.10.1.4, 5.7.3.3")
def shear_with_taper(V_0: float, k_v: float, M: float) -> object:
    """An inclined soffit adds k_v times the sagging moment. Where it relieves, it is given no credit."""
    return V_0 + k_v * np.maximum(M, 0)


@formula(
    "Delta_f",
    unit="MPa",
    clause="AASHTO LRFD 6.6.1.2.1",
    symbols={"M_1": "M_{+}", "M_2": "M_{-}", "S_1": "S_{+}", "S_2": "S_{-}"},
)
def composite_stress_range(M_1: float, M_2: float, S_1: float, S_2: float) -> float:
    """Sagging and hogging each act on their own section."""
    return (M_1 / S_1 + M_2 / S_2) / KPA_PER_MPA


class TaperedShear(StrengthCheck):
    carrier: Girder

    def effects(self, at: At | None) -> tuple[Number, Number, Number, Number]:
        girder, shears = self.carrier, super().effects(at)
        ratio = girder.resistances.taper_per_m[self.directions[0].sign](girder.lines.distance_m(at))
        if not np.any(ratio.value):
            return shears
        moments = (*girder.permanent(SAGGING, at), self.load.effect(girder, SAGGING, at))
        dc, dw, p, live = (
            self.trace.apply(shear_with_taper, shear, ratio, moment, symbol=f"V_{symbol}")
            for symbol, shear, moment in zip(("DC", "DW", "P", "LL"), shears, moments, strict=True)
        )
        return dc, dw, p, live

    def swept_live(self, condition: ConditionFactors) -> Number:
        return self.effects(None)[3]


class StressCheck(LineCheck):
    carrier: Girder

    def __init__(
        self, subject: Subject, girder: Girder, load: MovingLoad, direction: Direction, fibre: Fibre
    ) -> None:
        super().__init__(subject, girder, load, direction)
        self.fibre, self._fibre = fibre.name, fibre
        if is_strength(subject.limit_state):
            self.strengths = (girder.strengths.of(subject.action),)

    def terms(self, at: At | None, condition: ConditionFactors) -> Terms:
        trace, fibre, distance_m = self.trace, self._fibre, self.carrier.lines.distance_m(at)
        dc, dw, secondary, live = self.effects(at)
        p = (
            fibre.prestress_mpa(distance_m)
            if fibre.prestress_mpa
            else trace.nil("other_permanent_load", "MPa")
        )
        if self.carrier.secondary_moments_knm:
            p = trace.apply(total_prestress, p, self._stress("p", secondary, fibre.dw_modulus_m3(distance_m)))
        limit = fibre.local_limit_mpa(distance_m) if fibre.local_limit_mpa else fibre.limit_mpa
        return Terms(
            self.strengths[0].capacity(trace, condition, limit, "MPa") if self.strengths else limit,
            self._stress("dc", dc, fibre.dc_modulus_m3(distance_m)),
            self._stress("dw", dw, fibre.dw_modulus_m3(distance_m)),
            p,
            self._stress("ll", live, fibre.live_modulus_m3(distance_m)),
            resistance=limit if self.strengths else None,
            x_m=self.carrier.lines.x_m(at),
        )

    def swept_live(self, condition: ConditionFactors) -> Number:
        girder = self.carrier
        moment = self.load.effect(girder, self.directions[0], None)
        return self._stress("ll", moment, self._fibre.live_modulus_m3(girder.lines.distance_m(None)))

    def is_told_by_sweep(self, condition: ConditionFactors) -> bool:
        return True

    def _stress(self, load: str, moment: Number, modulus_m3: Number) -> Number:
        name, symbol = _STRESSES[load]
        return self.trace.apply(bending_stress, moment, modulus_m3, name=name, symbol=symbol)


class FatigueCheck(LineCheck):
    """The file's worst category is taken to stand at every section, and a placed `detail` where it is."""

    carrier: Girder

    def __init__(
        self,
        subject: Subject,
        girder: Girder,
        load: MovingLoad,
        modulus: Profile,
        detail: PlacedDetail | None = None,
    ) -> None:
        super().__init__(subject, girder, load, *girder.lines.bending)
        self._modulus, self._detail, self.fibre = modulus, detail, detail and detail.name

    def terms(self, at: At | None, condition: ConditionFactors) -> Terms:
        trace, stations = self.trace, self.carrier.lines
        sagging, *hogging = (self.load.effect(self.carrier, direction, at) for direction in self.directions)
        reverse = hogging[0] if hogging else trace.nil("hogging_moment", "kN·m")
        distance_m = stations.distance_m(at)
        own = self._detail.sagging_m3 if self._detail else self.carrier.resistances.sagging_fatigue_m3
        if own and hogging:
            moduli = own(distance_m), self._modulus(distance_m)
            range_mpa = trace.apply(composite_stress_range, sagging, reverse, *moduli)
        else:
            range_mpa = trace.apply(stress_range, sagging, reverse, self._modulus(distance_m))
        if self._detail:
            return detail_terms(trace, self._detail.category, range_mpa)._replace(x_m=stations.x_m(at))
        return fatigue_terms(trace, stations.span.girders, range_mpa)._replace(x_m=stations.x_m(at))


class GirderChecks:
    """Laid out once for a girder and limit state, under the first load. Other loads meet the same."""

    def __init__(self) -> None:
        self._first: dict[tuple[Girder, str, str], list[RatingCheck | Unmade]] = {}

    def of(self, girder: Girder, load: MovingLoad, limit_state: str) -> list[RatingCheck | Unmade]:
        key = girder, limit_state, load.trace.current_scope  # a permit lists the assumptions again
        if first := self._first.get(key):
            return [each if isinstance(each, Unmade) else each.under(load) for each in first]
        first = [check for each in girder.variants for check in _checks(each, load, limit_state)]
        self._first[key] = first
        return first


def _checks(girder: Girder, load: MovingLoad, limit_state: str) -> Iterator[RatingCheck | Unmade]:
    span, subject = girder.lines.span, girder.subject("flexure", limit_state)
    if is_strength(limit_state):
        yield from _strength_checks(subject, girder, load)
    elif limit_state == "fatigue":
        modulus, needs = girder.resistances.fatigue_modulus_m3, span.girders.missing("fatigue_category")
        if modulus and not needs:
            yield FatigueCheck(subject, girder, load, modulus)
        else:
            yield Unmade(subject, (*needs, *([] if modulus else [span.girders.key("resistance.modulus_m3")])))
        for detail in girder.resistances.fatigue_details:
            yield FatigueCheck(subject, girder, load, detail.hogging_m3, detail)
    else:
        for direction in girder.lines.bending:
            bent = subject._replace(sense=_sense(direction))
            fibres = girder.resistances.fibres(limit_state, _sense(direction))
            if isinstance(fibres, Lacking):
                yield Unmade(bent, fibres.keys)
            else:
                yield from (StressCheck(bent, girder, load, direction, fibre) for fibre in fibres)


def _strength_checks(subject: Subject, girder: Girder, load: MovingLoad) -> Iterator[RatingCheck | Unmade]:
    def check(subject: Subject, direction: Direction, resistance: Profile | Lacking) -> RatingCheck | Unmade:
        if isinstance(resistance, Lacking):
            return Unmade(subject, resistance.keys)
        strength = girder.strengths.of(subject.action)
        is_tapered = direction.effect == "shear" and direction.sign in resistances.taper_per_m
        made = (TaperedShear if is_tapered else StrengthCheck)(
            subject, girder, load, direction, strength, lambda at: resistance(stations.distance_m(at))
        )
        made.directions += (SAGGING,) * is_tapered
        return made

    stations, resistances, trace = girder.lines, girder.resistances, load.trace
    bending = [
        check(subject._replace(sense=_sense(d)), d, resistances.moment_knm[_sense(d)])
        for d in stations.bending
    ]
    shear = [check(subject._replace(action="shear"), d, resistances.shear_kn) for d in stations.shear]
    yield from bending + shear
    for fibre in resistances.sagging_strength_fibres:
        yield StressCheck(subject._replace(sense="sagging"), girder, load, SAGGING, fibre)
    for line in interaction_lines(trace, "shear_moment", subject.material.value):
        trace.reading(READINGS, "interaction_envelopes")
        yield from (
            Interaction(trace, "shear_moment", line, force, moment)
            for force in shear
            for moment in bending
            if isinstance(force, RatingCheck) and isinstance(moment, RatingCheck)
        )
    span = stations.span
    prestressed = MATERIALS[subject.material.value].is_prestressed
    if prestressed and span.is_continuous and not girder.secondary_moments_knm:
        yield Unmade(
            subject._replace(action="secondary_prestress"), (span.main.key("secondary_moments_knm"),)
        )


def _sense(direction: Direction) -> Bending:
    return "sagging" if direction == SAGGING else "hogging"
