"""The one wording of a record's names, codes and numbers, for reports, pages, summaries and audits."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Literal

from bentang.catalogue.regulation_parts import PREFIX
from bentang.inputs.fields import Field
from bentang.record import numbers
from bentang.record.input_titles import GROUP_MARK, IDENTIFIER, InputTitles
from bentang.record.labels import Labels, english_labels, indonesian_labels
from bentang.record.prose import inline
from bentang.record.record import Record
from bentang.record.view import (
    AnalysisStep,
    AssumptionStep,
    CheckNotMade,
    DecisionStep,
    Entry,
    FormulaStep,
    LookupStep,
    OwnerChange,
    RecordedColumn,
    RecordedStep,
    UnknownInput,
)

# What has no label prints as its identifier, in English with spaces. "keys" keeps every identifier as it is.
Vocabulary = Literal["id", "en", "keys"]

_NUMBERED = re.compile(r"(.+?)[_ ](\d+)")
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")
_CODE_IN_CONDITION = re.compile(r"\b(?!not\(|null\b)[a-z]\w*")
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


class Wording:
    def __init__(self, record: Record, catalogue: Path | None = None, vocabulary: Vocabulary = "id") -> None:
        self._record, self._catalogue, self._vocabulary = record, catalogue, vocabulary
        self._is_indonesian = vocabulary == "id"
        self._input = InputTitles(record.input if self._is_indonesian else {})
        self.gaps: set[str] = set()

    # Names

    def label(self, section: str, key: str, /, **values: object) -> str:
        """A text of the terms, with its {placeholders} filled."""
        text = self._labels[section].get(key) or self._gap(section, key)
        return re.sub(r"\{(\w+)\}", lambda found: str(values.get(found[1], found[0])), text)

    def phrase(self, key: str) -> str | None:
        """One that the terms need not have."""
        return self._labels["phrases"].get(key)

    def name(self, name: str) -> str:
        """Of a formula, analysis, method, term or word of a scope."""
        names = self._labels["names"]
        if found := names.get(name) or self._labels["values"].get(name) or self._input.choices.get(name):
            return found
        if (numbered := _NUMBERED.fullmatch(name)) and numbered[1] in names:
            return f"{names[numbered[1]]} {numbered[2]}"
        return self._gap("names", name)

    def code(self, code: str, field: str = "") -> str:
        """Of a code that a result or outcome holds. `field` is the key that holds it."""
        keys = f"{field.rpartition('.')[2]}.{code}", code
        sources = self._labels["values"], self._input.choices, self._labels["names"]
        found = (source[key] for source in sources for key in keys if source.get(key))
        return next(found, None) or self._gap("values", code)

    def scope(self, scope: str) -> str:
        if self._vocabulary == "keys":
            return scope
        words = filter(None, scope.split("/"))
        return ", ".join(self.key_title(w) if "." in w and self.field(w) else self.name(w) for w in words)

    def check(self, entry: Entry) -> str:
        """Of an entry of `not_checked`, or of another with an `id`."""
        check = CheckNotMade(entry)
        own = check.text.removesuffix(".") if self._is_indonesian or check.id.startswith(PREFIX) else ""
        return self._labels["checks"].get(check.id) or own or self._gap("checks", check.id)

    def step(self, step: RecordedStep) -> str:
        if self._vocabulary == "keys":
            return step.name
        match step:
            case AssumptionStep() if step.name != step.key or step.name in self._labels["assumptions"]:
                return self.label("assumptions", step.name)
            case RecordedStep(kind="input" | "assumption"):
                return self.key(step.name)
            case LookupStep(column="value") if described := step.rows[0].cells.get("description"):
                return described
            case RecordedStep(kind="lookup" | "outcome"):
                return self.column(*step.name.rpartition(".")[::2])
            case DecisionStep():
                return self.table(step.name)
            case FormulaStep() if step.formula.endswith(f".{step.name}"):  # another step may share the name
                return self._labels["names"].get(step.formula) or self.name(step.name)
        return self.name(step.name)

    def table(self, table_id: str) -> str:
        table = self._record.tables.get(table_id)
        return table.title if table and self._is_indonesian else table_id

    def column(self, table_id: str, column: str) -> str:
        return self._column(table_id, column).title if self._is_indonesian else column

    def field(self, path: str) -> Field | None:
        """The schema's description of a dotted path of the input."""
        return self._input.field(path)

    def key(self, path: str) -> str:
        """Of a dotted path of the input, with the groups that hold it."""
        if not self._is_indonesian:
            return path
        return self._local_labels.get(path) or self._input.title(path) or self._gap("inputs", path)

    def key_title(self, path: str) -> str:
        """Of a dotted path of the input, with only the entry of a list that holds it."""
        *groups, own = self.key(path).split(GROUP_MARK)
        return " ".join([own, *(f"({group})" for group in groups if group.startswith("“"))])

    def unknown(self, entry: Entry) -> str:
        """Of an entry of `depends_on`: what it is, its range, and how to find it out."""
        measure = self._labels["measures"].get(UnknownInput(entry).key.rpartition(".")[2], "")
        return f"{self.key_title(UnknownInput(entry).key)}{self.ends(entry)}. {measure}".strip()

    def ends(self, entry: Entry) -> str:
        """The range of an entry of `depends_on`, in brackets."""
        unknown = UnknownInput(entry)
        worst, best = (self.text(end, unknown.key, unknown.unit) for end in (unknown.worst, unknown.best))
        return f" ({self.label('phrases', 'ends', worst=worst, best=best)})"

    # Values

    def number(
        self,
        value: float | None,
        decimals: int | None = None,
        unit: str = "",
        *,
        digits: int = numbers.DIGITS,
        limits: Iterable[float] = (1,),
        grouped: bool = True,
    ) -> str:
        if value is None:
            return numbers.NOTHING
        text = numbers.number(
            value, decimals, digits=digits, limits=limits, grouped=grouped and self._is_indonesian
        )
        unit = self._labels["values"].get(f"unit.{unit}", unit)
        text = numbers.with_unit(text if self._is_indonesian else text.replace(",", "."), unit)
        is_owners = isinstance(value, numbers.OwnersNumber | numbers.OwnersInteger)
        return self.label("phrases", "marked_as_owners", value=text) if is_owners else text

    def rf(self, factor: float | None, pass_mark: float | None = None, beside: float | None = None) -> str:
        """Two decimals, or as many as tell it from the pass mark and from the RF that it stands `beside`."""
        limits = [pass_mark or self._record.at("summary.pass_mark") or 1]
        if factor is not None and beside is not None:
            limits.append((factor + beside) / 2)
        return self.number(factor, 2, limits=limits)

    def text(
        self,
        value: object,
        name: str = "",
        unit: str = "",
        *,
        digits: int = numbers.DIGITS,
        limits: Iterable[float] = (1,),
    ) -> str:
        """Any value of a record, given the name of the key that holds it."""
        match value:
            case bool():
                return self.code(str(value).lower(), name)
            case int() | float():
                return self.number(
                    value, None, unit, digits=digits, limits=limits, grouped=numbers.is_grouped(name)
                )
            case str():
                return self.code(value, name)
            case [_, *_]:
                texts = ((item, self.text(item, name, digits=digits, limits=limits)) for item in value)
                items = "; ".join(f"[{text}]" if isinstance(item, list) else text for item, text in texts)
                return numbers.with_unit(items, unit)
            case Mapping() if value:
                return "; ".join(f"{self.name(key)} {self.text(item, key)}" for key, item in value.items())
        return numbers.NOTHING

    def value(self, step: RecordedStep, *, with_unit: bool = True) -> str:
        """A step's value. It is never rounded across a threshold that a rule held it to."""
        field = self.field(step.name) if step.kind in ("input", "assumption") else None
        if field and field.labels and not isinstance(step.value, list | dict):
            return field.label(step.value)
        if field and field.is_date and isinstance(step.value, str):
            with suppress(ValueError):
                return numbers.date(step.value)
        if step.kind in ("lookup", "outcome") and isinstance(step.value, str):
            table_id, _dot, column = step.name.rpartition(".")
            return self.cell(table_id, column, step.value)
        unit = step.unit if with_unit else ""
        return self.text(step.value, step.name, unit, digits=self.digits(step), limits=self.limits(step))

    def cell(self, table_id: str, column: str, value: object, limits: Iterable[float] = ()) -> str:
        """A value of a table's column, such as a rule's outcome."""
        described = self._column(table_id, column)
        if described.type == "text" and isinstance(value, str):
            return value
        return self.text(value, column, described.unit, limits=(1, *limits))

    def fact(self, decision: DecisionStep, name: str) -> str:
        """The value that a rule set was asked with."""
        return self.cell(
            decision.table, name, decision.facts.get(name), self._thresholds_of(decision.table, name)
        )

    def condition(self, table_id: str, fact: str, stored: str) -> str:
        """Of a rule. Among identifiers it stays as an editor would type it."""
        if not self._is_indonesian:
            return stored
        text, phrases = numbers.decimal_commas(stored), self._labels["phrases"]
        if self._column(table_id, fact).type in ("code", "boolean"):
            text = _CODE_IN_CONDITION.sub(lambda code: self.code(code[0], fact), text)
        if negated := re.fullmatch(r"not\((<=|>=|<|>) ([^;]+); null\)", text):
            text = f"{_OPPOSITES[negated[1]]} {negated[2]}"
        text = text.replace("not(", f"{phrases['not']} (").replace("null", phrases["unknown"])
        if interval := re.fullmatch(r"([\[(])([^;]+?)\.\.([^;]+?)([\])])", text):
            opening, low, high, closing = interval.groups()
            above, below = ">=" if opening == "[" else ">", "<=" if closing == "]" else "<"
            text = f"{above} {low} {phrases['and']} {below} {high}"
        return re.sub("(?<=[<>≤≥]) ", "\u00a0", text.replace("<=", "≤").replace(">=", "≥"))

    def owners(self, step: RecordedStep) -> list[str]:
        """For a look-up or decision: a sentence on each of the owner's changes that it rests on."""
        subject = "owners_value" if step.get("column") else "owners_rule"
        return [
            self.owners_change(c, subject, step["table"], step.get("column", "")) for c in step.owner_changes
        ]

    def owners_change(self, change: OwnerChange, subject: str, table: str, column: str = "") -> str:
        def spelt(cells: Mapping[str, str]) -> str:
            if column in cells and not (change.release and len(cells) > 1):
                return self.stored(cells[column]) or numbers.NOTHING
            return "; ".join(
                f"{inline(self.column(table, name))} {self.condition(table, name, text) or numbers.NOTHING}"
                for name, text in cells.items()
            )

        subject = self.label("phrases", subject, rule=change.name)
        how = "added" if change.release is None else "changed" if change.row else "removed"
        now, release = spelt(change.cells), spelt(change.release or {})
        terms = {"author": change.author, "reason": change.reason.rstrip("."), "now": now, "release": release}
        return self.label("phrases", f"owner_{how}", subject=subject, **terms)

    def stored(self, text: str) -> str:
        """A cell or an expression, whose numbers are stored with decimal points."""
        return numbers.decimal_commas(text) if self._is_indonesian else text

    def digits(self, step: RecordedStep) -> int:
        is_given = step.kind == "input" or (isinstance(step, LookupStep) and len(step.rows) == 1)
        return numbers.GIVEN_DIGITS if is_given else numbers.DIGITS

    def limits(self, step: RecordedStep) -> tuple[float, ...]:
        return (*self._thresholds.get(step.id, ()), *(() if step.unit else (1,)))

    def _thresholds_of(self, table_id: str, fact: str) -> list[float]:
        """The numbers that a rule set compares a fact with."""
        rules = self._record.tables[table_id].rules
        return [float(text) for rule in rules for text in _NUMBER.findall(rule.when.get(fact, ""))]

    @cached_property
    def _thresholds(self) -> dict[int, set[float]]:
        found: dict[int, set[float]] = {}
        for step in self._record.steps_of(DecisionStep):
            for fact, step_id in step.fact_steps.items():
                found.setdefault(step_id, set()).update(self._thresholds_of(step.table, fact))
        return found

    @cached_property
    def _labels(self) -> Labels:
        read = indonesian_labels if self._is_indonesian else english_labels
        labels = read(self._record.kind, self._catalogue)
        labels = {**labels, "names": self._local_labels | labels["names"]}
        is_kept = self._vocabulary != "keys"
        return {section: each if is_kept or section == "phrases" else {} for section, each in labels.items()}

    @cached_property
    def _local_labels(self) -> dict[str, str]:
        """An owner's regulation words its own inputs and steps."""
        regulations = self._record.data.get("regulations", {}).values()
        return {name: label for each in regulations for name, label in each["labels"].items()}

    def _column(self, table_id: str, column: str) -> RecordedColumn:
        table = self._record.tables.get(table_id)
        return (table and table.columns.get(column)) or RecordedColumn(title=column, type="", unit="")

    def _gap(self, section: str, identifier: str) -> str:
        is_ours = section == "inputs" or bool(IDENTIFIER.fullmatch(identifier))
        if is_ours and identifier not in self._input.users_names:
            self.gaps.add(f"{section}.{identifier}")
        return identifier.replace("_", " ") if is_ours and self._vocabulary == "en" else identifier


def untranslated(record: Record) -> list[str]:
    """The labels that a record lacks, such as "names.capacity"."""
    wording = Wording(record)
    for step in record.steps:
        wording.step(step)
        wording.scope(step.scope)
        if step.kind in ("outcome", "assumption", "analysis"):
            wording.value(step)
        for name in [step.method, *step.terms] if isinstance(step, AnalysisStep) else ():
            wording.name(name)
    for check in record.not_checked:
        wording.check(check)
        wording.scope(check.scope)
    return sorted(wording.gaps)
