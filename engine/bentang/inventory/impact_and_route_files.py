"""An impact's changes, or a route's bridges, as the bytes of a file."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from bentang.inventory.impact import COMPARED
from bentang.inventory.outputs import flattened, json_bytes, table_csv
from bentang.inventory.scale_notes import scale_items
from bentang.inventory.workbook import Sheets
from bentang.record.record import Record
from bentang.record.wording import Wording

LIST_FORMATS = ("xlsx", "csv", "json")
_SIDES = [(side, key) for key in COMPARED for side in ("before", "after")]
_BRIDGE = ("row", "file", "number", "name")

Data = Mapping[str, Any]


def impact_file(impact: Data, format: str, catalogue: Path | None = None) -> bytes:
    keys = [*_BRIDGE, "direction", "causes", *(f"{key}_{side}" for side, key in _SIDES), "faults"]
    rows = [
        {**change, **{f"{key}_{side}": change[side][key] for side, key in _SIDES}}
        | {"causes": list(map(_cause, change["causes"]))}
        for change in impact["changes"]
    ]
    return _file(impact, "changes", keys, rows, format, catalogue)


def route_file(route: Data, format: str, catalogue: Path | None = None) -> bytes:
    keys = [key for key in route["bridges"][0] if key != "pass_mark"]
    if format == "csv":
        keys.insert(keys.index("period"), "format")
    return _file(route, "bridges", keys, route["bridges"], format, catalogue)


def _cause(edit: Data) -> str:
    where = " ".join(filter(None, (edit["table"], edit["row"] and f"[{edit['row']}]", edit["column"])))
    return f"{where}: {edit['before'] or '–'} → {edit['after'] or '–'}"


def _file(
    data: Data, name: str, keys: Sequence[str], rows: Sequence[Data], format: str, catalogue: Path | None
) -> bytes:
    if format == "json":
        return json_bytes(data, name)
    if format == "csv":
        return table_csv(rows, keys, data["format"])
    terms = Wording(Record({"kind": "inventory"}), catalogue)
    sheets = Sheets(terms)
    sheets.add(name, keys, ({key: flattened(row[key]) for key in keys} for row in rows))
    if verdicts := data.get("verdicts"):
        sheets.add("verdicts", list(verdicts[0]), verdicts)
    about = {key: data[key] for key in ("format", "as_of", "from", "to") if key in data}
    about |= {
        key: str(data["vehicle"].get(key, ""))
        for key in ("name", "type", "axles_kn", "gaps_m")
        if "vehicle" in data
    }
    items = ({"item": terms.code(key, "column"), "value": value} for key, value in about.items())
    sheets.add("summary", ("item", "value"), [*items, *scale_items(data["condition_scales"], terms)])
    return sheets.content()
