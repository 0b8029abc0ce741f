"""An inventory as a record: counts, the report's tables, findings with their rules, and every row."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from pathlib import PurePath
from typing import Any, get_args

import pandas as pd

from bentang.catalogue.table import canonical_json
from bentang.decisions.firing import matchers
from bentang.inputs.document import Document
from bentang.inventory.assessing import URGENCY, urgency_facts
from bentang.inventory.budget import Budget
from bentang.inventory.column_findings import trace_columns
from bentang.inventory.documents import FINDINGS
from bentang.inventory.governing import PERIOD_FINDINGS
from bentang.inventory.measuring import measuring_results
from bentang.inventory.network import Inventory, bridge_of, frame_of
from bentang.inventory.period_results import periods_data
from bentang.inventory.positions import position_notes
from bentang.inventory.programme import plan_of
from bentang.inventory.rows import Row, Status
from bentang.inventory.scale_notes import scales_used, trace_scale_findings
from bentang.record.record import Record
from bentang.trace.recording import make_record
from bentang.trace.trace import Trace

COVER = "bentang/cover/1"
RESULTS_FORMAT = "bentang/inventory-results/1"
LISTED_ROWS = 40  # in each of the report's lists
NAMED_ROWS = 8  # of those to restrict, on its first page
_AREAS = ("regency", "district", "road", "province")


def inventory_record(
    inventory: Inventory, cover: Document | None = None, budget: Budget | None = None
) -> Record:
    """Its trace holds the first firing of each of the inventory's own rules. A row has its own record."""
    rows, trace = inventory.rows, _trace(inventory, cover)
    current = inventory.current
    results = {
        "format": RESULTS_FORMAT,
        "summary": _summary(rows, trace) | {"current": _current(inventory, trace)},
        "columns": [{"letter": column.letter} | asdict(column) for column in inventory.source.columns],
        "areas": _areas(frame_of(current, "handling", *_AREAS), trace),
        "priorities": [row.as_data() for row in current[:LISTED_ROWS] if row.rank],
        "restricted": [row.as_data() for row in [r for r in current if r.posting == "restrict"][:NAMED_ROWS]],
        "faulty_rows": [row.as_data() for row in _faulty(rows)[:LISTED_ROWS]],
        **plan_of(rows, budget, trace),
        "condition_scales": scales_used(inventory.source),
        "periods": periods_data(inventory, LISTED_ROWS),
        "reading_notes": _reading_notes(inventory),
        **measuring_results(current, trace, LISTED_ROWS),
    }
    data = dict(make_record("inventory", trace, results).data)
    data["findings"] = _findings(data["findings"], rows)
    data["source"] = {
        "options": inventory.source.options,
        "digest": inventory.digest,
        "digests": inventory.digests,
    }
    data["rows"] = [row.as_data() for row in rows]
    return Record(data | {"fingerprint": _fingerprint(data)})


def _reading_notes(inventory: Inventory) -> list[dict[str, object]]:
    source = inventory.source
    positions = ((row.row, row.longitude_deg, row.latitude_deg) for row in inventory.rows)
    notes = [
        *source.notes,
        *position_notes(source.name, source.utm_zone, positions),
    ]
    return [note.as_data() for note in notes]


def json_lines(data: Mapping[str, Any], long_list: str) -> Iterator[str]:
    """JSON in pieces, with each item of its one long list on a line."""
    head = json.dumps({k: v for k, v in data.items() if k != long_list}, ensure_ascii=False, indent=1)
    yield f'{head[:-2]},\n "{long_list}": ['
    for index, item in enumerate(data[long_list]):
        yield f"{',' * bool(index)}\n  {json.dumps(item, ensure_ascii=False)}"
    yield "\n ]\n}\n"


def has_position(row: Mapping[str, Any]) -> bool:
    """Whether it belongs on a map."""
    is_given = row["latitude_deg"] is not None and row["longitude_deg"] is not None
    return is_given and row["current"] and "impossible_coordinates" not in row["findings"]


def _trace(inventory: Inventory, cover: Document | None) -> Trace:
    source = inventory.source
    file = PurePath(source.name).name or source.name
    described = {"name": file, "file": file} | (cover.data if cover else {})
    described |= {"sheet": source.layout.sheet} if source.layout and source.layout.sheet else {}
    trace = Trace(Document(described), inventory.edition, matchers()[0])
    for table_id in (*inventory.tables, URGENCY, FINDINGS):
        trace.table(table_id)
    for rules, firings in ((FINDINGS, inventory.first_firings), (PERIOD_FINDINGS, inventory.period_firings)):
        for number, facts in firings.items():
            with trace.scope(f"row_{number}"):
                trace.decide(rules, **facts)
    for row in reversed({row.urgency_rule: row for row in reversed(inventory.rows) if row.rank}.values()):
        with trace.scope(f"row_{row.row}"):
            trace.decide(URGENCY, **urgency_facts(row.as_data(), dict(row.standing)))
    trace_columns(trace, source, inventory.rows, inventory.edition)
    trace_scale_findings(trace, inventory.rows)
    trace.assume("rows_have_assumptions")
    if any(row.status != "rated" for row in inventory.rows):
        trace.not_checked("unrated_rows", clause="03/SE/M/2016", needs=["structural_data"])
    if any(row.checks_not_made for row in inventory.rows):
        trace.not_checked("checks_of_rows", clause="03/SE/M/2016", needs=["keys_in_row_report"])
    return trace


def _current(inventory: Inventory, trace: Trace) -> dict[str, object]:
    """The same counts with each bridge once."""
    rows = inventory.current
    counts = {key: value for key, value in _summary(rows, trace).items() if key != "rows_with_faults"}
    trend = _counts(frame_of(rows, "trend")["trend"], ("worse", "same", "better"))
    return counts | {"bridges": len(rows), "period": inventory.period, "trend": trend}


def _summary(rows: Sequence[Row], trace: Trace) -> dict[str, object]:
    frame = frame_of(rows, "status", "urgency", "nk", "handling", "posting", "rf")
    postings = trace.table(URGENCY).column["posting"].allowed
    levels = sorted({rule.then["urgency"] for rule in trace.table(URGENCY).rule_set.rules}, key=str)
    ratios = frame_of(rows, "then_and_now_ratio")["then_and_now_ratio"].dropna()
    unchecked = sum(any(each.id == "local_not_checked" for each in row.findings) for row in rows)
    return {
        "rows": len(rows),
        "bridges": sum(1 for _row in _one_a_bridge(rows)),
        **_counts(frame["status"], get_args(Status)),
        "handling": _counts(frame["handling"], _handlings(trace)),
        "programmed": sum(row.rank is not None and row.handling is None for row in rows),
        "nk": _counts(frame["nk"], range(6)),
        "urgency": _counts(frame["urgency"], levels),
        "posting": _counts(frame["posting"], [code for code in postings if code != "unrated"]),
        "inadequate": sum(row.verdict == "inadequate" for row in rows),
        "not_firm": sum(row.firm is False for row in rows),
        "lowest_rf": min((row.rf for row in rows if row.rf is not None), default=None),
        "rf_bands": _rf_bands(frame["rf"].dropna().astype(float)),
        "hints": len(ratios),
        "lowest_then_and_now_ratio": float(ratios.min()) if len(ratios) else None,
        "rows_with_faults": sum(bool(row.faults) for row in rows),
        **({"local_not_checked": unchecked} if unchecked else {}),
    }


def _one_a_bridge(rows: Sequence[Row]) -> Iterator[Row]:
    """Of the rows about one bridge, the first."""
    seen = set()
    for row in rows:
        bridge = (bridge_of(row), row.number) if row.name or row.number else row.row
        if bridge not in seen:
            seen.add(bridge)
            yield row


def _handlings(trace: Trace) -> tuple[str, ...]:
    return trace.table("technical_screening").column["handling"].allowed


def _counts(values: "pd.Series[Any]", codes: Sequence[object]) -> dict[str, int]:
    counts = values.value_counts().to_dict()
    return {str(code): int(counts.get(code, 0)) for code in codes}


def _rf_bands(factors: "pd.Series[float]") -> list[dict[str, float]]:
    """In quarters; the last band has no upper end."""
    quarters = (factors.round(9) * 4).astype(int).clip(upper=8).value_counts()
    return [{"from": quarter / 4, "rows": int(quarters.get(quarter, 0))} for quarter in range(9)]


def _areas(frame: pd.DataFrame, trace: Trace) -> dict[str, object] | None:
    """Handling by the first kind of area that tells rows apart, the most heavily affected area first."""
    by = next((key for key in _AREAS if frame[key].nunique() > 1), None)
    if by is None:
        return None
    handlings, names = list(_handlings(trace)), frame[by].fillna("–")
    sizes = names.groupby(names).size()
    counts = pd.crosstab(names, frame["handling"]).reindex(index=sizes.index, columns=handlings, fill_value=0)
    counts = counts.sort_values(handlings[::-1], ascending=False, kind="stable")
    areas = [
        {"name": name, "rows": int(sizes[str(name)]), "handling": own}
        for name, own in counts.head(LISTED_ROWS).to_dict("index").items()
    ]
    return {"by": by, "count": len(counts), "listed": areas}


def _faulty(rows: Sequence[Row]) -> list[Row]:
    gravity = get_args(Status)[::-1]
    return sorted((row for row in rows if row.faults), key=lambda row: (gravity.index(row.status), row.row))


def _findings(firings: Sequence[Mapping[str, Any]], rows: Sequence[Row]) -> list[dict[str, object]]:
    """One for each rule, with all the rows on which it fired."""
    first = {finding["rule"]: finding for finding in reversed(firings)}
    fired_on: dict[str, list[int]] = {finding["rule"]: [] for finding in firings}
    for row in rows:
        for finding in row.findings:
            if finding.rule in fired_on:
                fired_on[finding.rule].append(row.row)
    return [{**first[rule], "rows": sorted(numbers)} for rule, numbers in fired_on.items()]


def _fingerprint(data: Mapping[str, Any]) -> str:
    """The same as `fingerprint_of`, a row at a time: that would hold three more copies of all rows."""
    rest = {key: value for key, value in data.items() if key != "fingerprint"}
    before = canonical_json({key: value for key, value in rest.items() if key < "rows"})
    after = canonical_json({key: value for key, value in rest.items() if key > "rows"})
    digest = hashlib.sha256(before[:-1] + b',"rows":[')
    for index, row in enumerate(data["rows"]):
        digest.update(b"," * bool(index) + canonical_json(row))
    digest.update(b"]," + after[1:])
    return digest.hexdigest()
