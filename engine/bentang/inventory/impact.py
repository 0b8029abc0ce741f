"""What a change of the catalogue does to an inventory. Nothing is published."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from bentang.audit.reads import changed_tables
from bentang.catalogue.catalogue import Edition
from bentang.catalogue.regulation_parts import is_heading
from bentang.decisions.conditions import settle
from bentang.decisions.firing import Matcher
from bentang.decisions.plain import PlainMatcher
from bentang.editing.edits import Edit
from bentang.editing.importing import import_workbook
from bentang.editing.proposals import Signature
from bentang.editing.reach import reads_of
from bentang.errors import refuse
from bentang.inventory.assessing import Assessor
from bentang.inventory.causes import Difference
from bentang.inventory.governing import govern, is_in_force
from bentang.inventory.rows import Row
from bentang.inventory.scale_notes import READING_TABLES, scales_used
from bentang.inventory.sources import Entry, Source
from bentang.inventory.values import VALUES
from bentang.inventory.workers import Pace, each_result
from bentang.standards.assessing import Run

IMPACT_FORMAT = "bentang/impact/1"
COMPARED = ("status", "rf", "handling", "posting", "gross_limit_t", "axle_limit_t")
_READ_WITHOUT_TRACE = (VALUES, *READING_TABLES)
# From the mildest to the gravest.
_GRAVITY = {
    "status": ("rated", "screened", "not_rated", "set_aside"),
    "posting": ("none", "exempt", "undetermined", "restrict", "close"),
    "handling": ("routine", "routine_or_periodic", "periodic", "rehabilitation", "replacement"),
}


@dataclass(frozen=True)
class Change:
    before: Row
    after: Row
    causes: tuple[Edit, ...]

    @property
    def changed(self) -> list[str]:
        return [key for key in COMPARED if _compared(self.before, key) != _compared(self.after, key)]

    @property
    def is_worse(self) -> bool:
        """In any one respect."""
        return any(_gravity(self.after, key) > _gravity(self.before, key) for key in self.changed)

    def as_data(self) -> dict[str, object]:
        keys = (*COMPARED, "urgency", "handling_rule", "posting_rule", "pass_mark")
        return {
            **{key: getattr(self.after, key) for key in ("row", "file", "number", "name")},
            "direction": "worse" if self.is_worse else "better",
            "changed": self.changed,
            "before": {key: getattr(self.before, key) for key in keys},
            "after": {key: getattr(self.after, key) for key in keys},
            "causes": [edit.as_data() for edit in self.causes],
            "faults": self.after.as_data()["faults"],
        }


class MovedVerdict(NamedTuple):
    """Listed apart: a verdict may move alone, and not all verdicts are better or worse than another."""

    row: int
    file: str | None
    number: str | None
    name: str | None
    verdict_before: str
    verdict_after: str


@dataclass(frozen=True)
class Impact:
    before: Edition
    after: Edition
    edits: Sequence[Edit]
    changes: Sequence[Change]  # the worst first
    rows: int
    rated: int  # on either side: the others' RF and posting cannot be compared
    set_aside: int  # on both sides, and so not compared at all
    verdicts: Sequence[MovedVerdict]
    scales: Sequence[Mapping[str, object]] = ()

    def as_data(self) -> dict[str, object]:
        worse = sum(change.is_worse for change in self.changes)
        counts = {"rows": self.rows, "rated": self.rated, "set_aside": self.set_aside}
        return {
            "format": IMPACT_FORMAT,
            "from": self.before.as_of.isoformat(),
            "to": self.after.as_of.isoformat(),
            "summary": counts
            | {"changed": len(self.changes), "worse": worse, "verdicts": len(self.verdicts)},
            "edits": [edit.as_data() for edit in self.edits],
            "changes": [change.as_data() for change in self.changes],
            "verdicts": [verdict._asdict() for verdict in self.verdicts],
            "condition_scales": list(self.scales),
        }


def proposed_edition(workbook: Path, edition: Edition) -> Edition:
    """The edition as it would be with the workbook imported. One that could not be imported is refused."""
    signature = Signature("", "", edition.as_of, interim=True)
    proposal = import_workbook(workbook, edition.catalogue.folder, signature, dry_run=True)
    refuse(problem.fault for problem in proposal.problems)
    return Edition(edition.catalogue, edition.as_of, proposal.versions)


class Side(NamedTuple):
    """A bridge under one edition."""

    row: Row
    tables: Collection[str]  # that it read
    runs: Sequence[Run] = ()  # none for a stored result


class Compared(NamedTuple):
    row: Row
    status: str  # the better of the two
    change: Change | None = None
    new_verdict: str | None = None


def run_impact(source: Source, before: Edition, after: Edition, pace: Pace | None = None) -> Impact:
    difference = Difference(before, after)
    results = list(each_result(_Job(source, difference), source, pace or Pace()))
    governed = govern([result.row for result in results], source).rows
    results = [result for result, row in zip(results, governed, strict=True) if is_in_force(row)]
    return replace(impact_of(difference, results), scales=scales_used(source))


def impact_of(difference: Difference, results: Sequence[Compared]) -> Impact:
    changes = sorted((result.change for result in results if result.change), key=_worst_first)
    rated, set_aside = (sum(result.status == s for result in results) for s in ("rated", "set_aside"))
    verdicts = [
        MovedVerdict(row.row, row.file, row.number, row.name, row.verdict, verdict)
        for row, _status, _change, verdict in results
        if row.verdict and verdict and verdict != row.verdict
    ]
    return Impact(
        difference.before,
        difference.after,
        difference.edits,
        changes,
        len(results),
        rated,
        set_aside,
        verdicts,
    )


def compare(difference: Difference, old: Side, assess: Callable[[Edition, Matcher | None], Side]) -> Compared:
    new = assess(difference.after, None)
    status = min(old.row.status, new.row.status, key=_GRAVITY["status"].index)
    if _outcome(old.row) == _outcome(new.row):
        return Compared(old.row, status, None, new.row.verdict)

    def gives_result(edition: Edition) -> bool:
        # The other matcher would keep each trial's rules for as long as the process lives.
        return _outcome(assess(edition, PlainMatcher()).row) == _outcome(new.row)

    is_refused, used = old.row.faults or new.row.faults, {*old.tables, *new.tables}
    edits = [edit for edit in difference.edits if is_refused or edit.table in used or is_heading(edit.table)]
    traces = ([run.trace for run in old.runs], [run.trace for run in new.runs])
    causes = difference.causes(edits, traces, gives_result)
    return Compared(old.row, status, Change(old.row, new.row, tuple(causes)), new.row.verdict)


@dataclass(frozen=True)
class _Job:
    source: Source
    difference: Difference

    def __call__(self, entry: Entry) -> Compared:
        old = self._assess(entry, self.difference.before, None)
        if self._is_reached(old):
            return compare(self.difference, old, partial(self._assess, entry))
        return Compared(old.row, old.row.status)

    def _assess(self, entry: Entry, edition: Edition, matcher: Matcher | None) -> Side:
        assessor = Assessor(self.source, edition, matcher=matcher)
        assessed = assessor.assess(entry)
        tables = {*_READ_WITHOUT_TRACE, *(table for run in assessed.runs for table in run.trace.tables)}
        return Side(assessor.row(entry, assessed), tables, assessed.runs)

    def _is_reached(self, old: Side) -> bool:
        """A run that was refused leaves no trace, so any edit may reach it."""
        edited = {edit.table for edit in self.difference.edits}
        if edited and (old.row.faults or not edited.isdisjoint(_READ_WITHOUT_TRACE)):
            return True
        if not any(table in old.tables or is_heading(table) for table in edited):
            return False
        return any(changed_tables(reads_of(run), self.difference.after) for run in old.runs)


def _compared(row: Row, key: str) -> object:
    value = getattr(row, key)
    return settle(value) if isinstance(value, float) else value


def _outcome(row: Row) -> list[object]:
    return [_compared(row, key) for key in COMPARED]


def _gravity(row: Row, key: str) -> float:
    value = getattr(row, key)
    if key in _GRAVITY:
        return _GRAVITY[key].index(value) if value in _GRAVITY[key] else -1
    if value is None:  # a closed bridge has no limit, as one that needs none has not
        return 0 if row.posting == "close" else float("-inf")
    return -float(value)


def _worst_first(change: Change) -> tuple[float, ...]:
    """Changed decisions before a mere change of RF, each by how urgent the bridge becomes."""
    before, after = change.before, change.after
    is_decision = change.changed != ["rf"] or before.verdict != after.verdict
    rf = float("inf") if after.rf is None else after.rf
    return not change.is_worse, not is_decision, after.urgency or 0, rf, -(after.nk or 0), after.row
