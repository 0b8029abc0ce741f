"""Choosing a matcher, and applying a rule set's hit policy to what it finds."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import Protocol

from bentang.decisions.conditions import Fact
from bentang.decisions.plain import PlainMatcher, is_undecided
from bentang.decisions.rules import Match, Rule, RuleSet, Scale
from bentang.errors import BadValue, CatalogueError, Fault
from bentang.messages import _

MAX_REMEMBERED_MATCHES = 4096


class Matcher(Protocol):
    name: str

    def match(self, rule_set: RuleSet, facts: Mapping[str, Fact]) -> list[Rule]:
        """Every rule whose conditions all hold for these settled facts, in the table's order."""


@cache
def matchers() -> tuple[Matcher, ...]:
    """The matchers that work on this Python, the preferred one first."""
    try:
        from bentang.decisions.durable_matcher import DurableMatcher
    except ImportError:
        return (PlainMatcher(),)
    return (DurableMatcher(), PlainMatcher())


def fire(rule_set: RuleSet, facts: Mapping[str, object], matcher: Matcher) -> Match:
    """The rules that decide. Only `collect` may give none, several, or some left undecided."""
    # Facts in the same regions fire the same rules, so the matcher is asked once for each combination.
    try:
        regions = (matcher.name, *map(_region, rule_set.scales, map(facts.__getitem__, rule_set.tested)))
    except (KeyError, BadValue, TypeError):
        _settled(rule_set, facts)  # which says what is wrong
        raise
    match = rule_set.matches.get(regions)
    if match is None:
        settled = _settled(rule_set, facts)
        match = _apply_policy(rule_set, settled, matcher.match(rule_set, settled))
        if len(rule_set.matches) < MAX_REMEMBERED_MATCHES:
            rule_set.matches[regions] = match
    return match


@lru_cache(maxsize=4096, typed=True)  # most facts are a word, a count or a yes
def _region(scale: Scale, fact: object) -> int:
    return scale.region(scale.settled(fact))


def _settled(rule_set: RuleSet, facts: Mapping[str, object]) -> dict[str, Fact]:
    try:
        return {scale.name: scale.settled(facts[scale.name]) for scale in rule_set.scales}
    except KeyError as error:
        message = _("the rules test the fact {name}, which this assessment does not supply")
        raise CatalogueError(Fault(message.format(name=error.args[0]), key=rule_set.id)) from None
    except BadValue as error:
        raise CatalogueError(Fault(str(error), key=rule_set.id)) from None


def _apply_policy(rule_set: RuleSet, facts: Mapping[str, Fact], hits: list[Rule]) -> Match:
    rules = rule_set.rules
    if rule_set.policy == "first" and hits:
        hits, rules = hits[:1], rules[: rules.index(hits[0])]
    undecided = [rule for rule in rules if is_undecided(rule, facts)] if None in facts.values() else []
    if rule_set.policy == "collect":
        return Match(tuple(hits), tuple(undecided))
    if len(hits) > 1:
        raise _no_answer(rule_set, _("rules {rules} all match {facts}; only one may"), hits, facts)
    if undecided and (rule_set.policy == "first" or not hits):
        message = _("rules {rules} cannot be judged for {facts}; give the unknown fact")
        raise _no_answer(rule_set, message, undecided, facts)
    if not hits:
        raise _no_answer(rule_set, _("none of the rules {rules} matches {facts}; add one"), rules, facts)
    return Match(tuple(hits))


def _no_answer(
    rule_set: RuleSet, message: str, rules: Sequence[Rule], facts: Mapping[str, Fact]
) -> CatalogueError:
    ids = [rule.id for rule in rules]
    named = ", ".join(ids) if len(ids) <= 8 else f"{ids[0]} … {ids[-1]}"
    values = ", ".join(f"{name} = {value}" for name, value in facts.items())
    return CatalogueError(Fault(message.format(rules=named, facts=values), key=rule_set.id))
