"""A rule set: rows of conditions on typed facts, each with its outcome, clause and reason."""

import math
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from bentang.decisions.conditions import NUMERIC_TYPES, Fact, RuleCondition, settle
from bentang.errors import BadValue
from bentang.messages import _

UNKNOWN = -1  # the region of a fact that is not known
_UNLISTED = "\0"  # a value that no rule lists


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    clause: str
    reason: str
    when: Mapping[str, RuleCondition]  # without the facts that may be anything
    then: Mapping[str, object]


@dataclass(frozen=True, eq=False)
class Scale:
    """One fact's line cut into numbered regions, within each of which every condition gives one answer.

    A number on the n-th threshold is in region 2n + 1, and one just below it in 2n. A listed value has a
    region of its own, and all unlisted values share region 0.
    """

    name: str
    type: str
    optional: bool
    thresholds: tuple[float, ...]
    values: Mapping[str | bool, int]

    def settled(self, fact: object) -> Fact:
        """The fact ready to compare. Types are held strictly: to a rule, True is not 1 and "1" is not 1."""
        if isinstance(fact, bool):
            if self.type == "boolean":
                return fact
        elif self.type in NUMERIC_TYPES:
            if isinstance(fact, (int, float)) and math.isfinite(fact):
                return settle(fact)
        elif isinstance(fact, str) and self.type != "boolean":
            return fact
        if fact is None and self.optional:
            return None
        message = _("the fact {name} must be of type {type}, but is {value!r}")
        raise BadValue(message.format(name=self.name, type=self.type, value=fact))

    def region(self, fact: Fact) -> int:
        if fact is None:
            return UNKNOWN
        if isinstance(fact, (str, bool)):
            return self.values.get(fact, 0)
        below = bisect_left(self.thresholds, fact)
        return 2 * below + (below < len(self.thresholds) and self.thresholds[below] == fact)

    def may_hold(self, condition: RuleCondition, region: int) -> bool:
        """Whether some fact in this region meets a condition, which may be of another version's rule."""
        if region == UNKNOWN:
            return True
        facts: list[Fact] = [*self.values, *condition.values, _UNLISTED]
        if self.type in NUMERIC_TYPES:
            ends = [-math.inf, *self.thresholds, *(e for i in condition.intervals for e in (i.low, i.high))]
            facts = [x for end in ends for x in (end, math.nextafter(end, math.inf)) if math.isfinite(x)]
        return any(condition.holds(fact) for fact in facts if self.region(fact) == region)


@dataclass(frozen=True)
class Match:
    """The rules that fire, and those that cannot be judged because a fact is unknown."""

    fired: tuple[Rule, ...]
    undecided: tuple[Rule, ...] = ()

    @cached_property
    def ids(self) -> list[str]:
        return [rule.id for rule in self.fired]

    @cached_property
    def remarking(self) -> list[Rule]:
        """Those fired that raise a finding or rest on a reading."""
        return [rule for rule in self.fired if rule.then.get("finding") or rule.then.get("reading")]


@dataclass(frozen=True, eq=False)
class RuleSet:
    id: str
    hash: str
    policy: str  # unique, first or collect
    fact_types: Mapping[str, str]
    optional_facts: frozenset[str]
    rules: tuple[Rule, ...]
    matches: dict[tuple[object, ...], Match] = field(default_factory=dict, repr=False)

    @cached_property
    def tested(self) -> tuple[str, ...]:
        """The facts that some rule tests."""
        names = {name for rule in self.rules for name in rule.when}
        return tuple(name for name in self.fact_types if name in names)

    @cached_property
    def scales(self) -> tuple[Scale, ...]:
        return tuple(map(self._scale, self.tested))

    def _scale(self, name: str) -> Scale:
        conditions = [rule.when[name] for rule in self.rules if name in rule.when]
        ends = {end for c in conditions for span in c.intervals for end in (span.low, span.high)}
        values = dict.fromkeys(value for condition in conditions for value in condition.values)
        return Scale(
            name=name,
            type=self.fact_types[name],
            optional=name in self.optional_facts,
            thresholds=tuple(sorted(filter(math.isfinite, ends))),
            values={value: region for region, value in enumerate(values, start=1)},
        )
