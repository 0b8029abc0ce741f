"""An inventory's run and its rows; what a previewed change would do to it; a vehicle's route over it."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from bentang.catalogue.catalogue import Edition
from bentang.errors import Fault, InputError
from bentang.inputs.document import Document
from bentang.inventory.budget import Budget, read_budget
from bentang.inventory.field_workbook import field_workbook
from bentang.inventory.fields import OVERALL, field_of
from bentang.inventory.headers import HEADERS
from bentang.inventory.impact import Impact, run_impact
from bentang.inventory.impact_and_route_files import LIST_FORMATS, impact_file, route_file
from bentang.inventory.network import Inventory, run_inventory
from bentang.inventory.one_row import refuse_out_of_force, row_record, rows_named
from bentang.inventory.outputs import results_file
from bentang.inventory.recording import LISTED_ROWS, has_position, inventory_record
from bentang.inventory.route import Route, run_route, with_permit
from bentang.inventory.rows import Row
from bentang.inventory.sources import Source, open_inventory
from bentang.inventory.workers import Pace
from bentang.messages import _
from bentang.record.record import Record
from bentang.record.wording import Wording
from bentang.register.adding import Added
from bentang.register.current import input_lines
from bentang.register.impact import compared_record, register_impact
from bentang.register.inventories import add_inventory
from bentang.register.listing import counts
from bentang.register.workspace import Workspace
from bentang.reporting.output import BRIEF_NAME
from bentang.resources import EXAMPLES
from bentang.web.jobs import Job
from bentang.web.pages.bridges import added_page
from bentang.web.pages.proposals import Preview
from bentang.web.pages.records import drawing
from bentang.web.paging import has_words, page_of, sought_words
from bentang.web.site import HeldRecord, site, workspace
from bentang.web.uploads import Upload, download, download_name, on_disk, one_upload, uploads

pages = Blueprint("inventories", __name__, url_prefix="/inventories")

_EXAMPLE = EXAMPLES / "inventory" / "kabupaten-contoh.csv"
_SORTS = ("rank", "row", "name", "nk", "rf", "era_ratio", "remaining_life_years")
_FILTERS = ("status", "handling", "posting", "trend", "not_current")
_FILES = (
    "hasil.xlsx",
    "hasil.csv",
    "peta.geojson",
    "record.json",
    "laporan.pdf",
    f"{BRIEF_NAME}.pdf",
    "laporan.docx",
    "laporan.html",
)
_GROWTH = 20  # results are about this many times as large as a compressed sheet


@dataclass(frozen=True)
class Order:
    """What to work out, and how to read the file."""

    file: Upload
    edition: Edition
    proposed: Edition | None = None
    proposal_key: str = ""
    sheet: str = ""
    mapping: tuple[tuple[str, str], ...] = ()
    budget: Budget | None = None
    period: str | None = None
    scale: str = ""
    joins: tuple[Upload, ...] = ()
    utm_zone: str = ""
    vehicle: Document | None = None  # of a route check
    bridges: tuple[str, ...] = ()  # the only ones on the route
    is_register: bool = False
    tried_on: Workspace | None = None  # whose register the proposal is tried on, in place of the file
    into: Workspace | None = None  # to fill its register, in place of a report

    @contextmanager
    def opened(self) -> Iterator[Source]:
        sheet, name = self.sheet or None, self.file.name
        with on_disk(self.file, *self.joins) as (path, *others):
            yield open_inventory(
                path,
                self.edition,
                sheet=sheet,
                mapping=self.mapping,
                name=name,
                local=False,
                period=self.period,
                scale=self.scale,
                utm_zone=self.utm_zone,
                joins=[(other, file.name) for other, file in zip(others, self.joins, strict=True)],
            )

    def carry_out(self, pace: Pace) -> "Network | Impact | Added | Route":
        if self.tried_on and self.proposed:
            return register_impact(self.tried_on, self.edition, self.proposed, pace)
        with self.opened() as source:
            if self.into:
                return add_inventory(self.into, source, pace)
            if self.vehicle:
                return run_route(source, self.edition, self.vehicle, self._route_rows(source), pace)
            if self.proposed:
                return run_impact(source, self.edition, self.proposed, pace)
            inventory = run_inventory(source, self.edition, pace)
        return Network(inventory, inventory_record(inventory, budget=self.budget))

    def _route_rows(self, source: Source) -> Collection[int]:
        """Each of the register's lines is a bridge of its own, even where two have one name."""
        if self.bridges:
            return [row for each in rows_named(source, self.edition, list(self.bridges)) for row in each]
        return range(1, source.total + 1) if self.is_register else ()


@dataclass(frozen=True)
class Network:
    inventory: Inventory
    record: Record


@dataclass(frozen=True)
class Run:
    order: Order
    job: Job


@pages.get("")
def start() -> ResponseReturnValue:
    return render_template("inventories.html")


@pages.post("")
def upload() -> ResponseReturnValue:
    file = Upload(_EXAMPLE.name, _EXAMPLE.read_bytes()) if "example" in request.form else one_upload()
    if not (key := request.args.get("proposal")):
        return begin(Order(file, site().catalogue.edition()))
    return begin(_impact_order(file, key))


def take(file: Upload) -> ResponseReturnValue:
    """From the upload box. With the key, it fills the register."""
    return begin(Order(file, site().catalogue.edition(), into=site().workspace))


@pages.post("/impact/<proposal>")
def impact_on_register(proposal: str) -> ResponseReturnValue:
    if not counts(workspace()).bridges:
        raise InputError(Fault(_("The register has no such bridges yet.")))
    return begin(replace(_impact_order(Upload("", b""), proposal), is_register=True, tried_on=workspace()))


def _impact_order(file: Upload, key: str) -> Order:
    preview = site().held(key, Preview)
    catalogue, day = preview.catalogue, preview.signature.effective
    return Order(file, catalogue.edition(day), Edition(catalogue, day, preview.proposal.versions), key)


@pages.get("/<key>")
def show(key: str) -> ResponseReturnValue:
    run = site().held(key, Run)
    values = {"key": key, "order": run.order, "job": run.job}
    if not run.job.ended.is_set():
        return render_template("progress.html", **values)
    match run.job.result:
        case Network(inventory, record):
            return render_template(
                "inventory.html",
                record=record.data,
                terms=Wording(record, site().folder),
                page=page_of(_chosen(inventory.rows)),
                has_map=any(map(has_position, record["rows"])),
                key_titles=_key_titles(inventory),
                **values,
            )
        case Added() as added:
            return added_page(added, run.order.file.name, order=run.order)
        case Impact() as impact:
            terms = Wording(Record({"kind": "inventory"}), site().folder)
            return render_template(
                "impact.html", impact=impact, terms=terms, page=page_of(impact.changes), **values
            )
        case Route() as route:
            data: dict[str, Any] = route.as_data()
            terms = Wording(Record({"kind": "inventory", "input": route.vehicle}), site().folder)
            return render_template(
                "route.html", route=data, terms=terms, page=page_of(data["bridges"]), **values
            )
    return render_template("unread.html", **values), 422


@pages.post("/<key>")
def change(key: str) -> ResponseReturnValue:
    """Stop a run, or read its file in another way."""
    run = site().held(key, Run)
    run.job.stopping.set()
    if "stop" in request.form:
        return redirect(url_for(".show", key=key), 303)
    if "into" in request.form:
        return begin(replace(run.order, into=workspace() if request.form["into"] == "register" else None))
    if "only_period" in request.form:
        return begin(replace(run.order, period=request.form.get("period") or None))
    run = replace(run, order=replace(run.order, scale=request.form.get("scale", run.order.scale)))
    if "only_scale" in request.form or "only_files" in request.form:
        return begin(run.order)
    sheet = request.form.get("sheet", run.order.sheet).strip()
    return begin(replace(run.order, sheet=sheet, mapping=tuple(_mapping())))


@pages.post("/<key>/programme")
def programme(key: str) -> ResponseReturnValue:
    order = site().held(key, Run).order
    amounts, years, first = (request.form.get(name, "").strip() for name in ("budget", "years", "first_year"))
    try:
        budget = read_budget([amounts], years, first, order.edition.as_of.year)
    except InputError as error:
        return render_template("budget.html", key=key, order=order, faults=error.faults), 422
    return begin(replace(order, budget=budget))


@pages.get("/<key>/rows/<int:number>")
def row(key: str, number: int) -> ResponseReturnValue:
    order = site().held(key, Run).order
    edition = order.proposed if order.proposed and "proposed" in request.args else order.edition
    record, faults = _row_record(order, edition, number, screening="screening" in request.args)
    held = HeldRecord(record, left_out=tuple(faults), is_trial=edition is order.proposed)
    return redirect(url_for("records.result", key=site().hold_record(held)), 303)


def _row_record(
    order: Order, edition: Edition, number: int, *, screening: bool
) -> tuple[Record, Sequence[Fault]]:
    if order.tried_on:
        return compared_record(order.tried_on, number, edition, of_condition=screening), ()
    with order.opened() as source:
        amend = with_permit(order.vehicle) if order.vehicle else None
        if amend and not order.is_register:
            refuse_out_of_force(source, edition, number)
        return row_record(source, edition, number, screening=screening, amend=amend)


@pages.get("/<key>/figures/<name>.svg")
def figure(key: str, name: str) -> ResponseReturnValue:
    return drawing(_network(key).record, name)


@pages.get("/<key>/files/<name>")
def file(key: str, name: str) -> ResponseReturnValue:
    network, order = _network(key), site().held(key, Run).order
    named = download_name(name, PurePath(order.file.name).stem, network.record["date"])
    if name == "lapangan.xlsx":
        with order.opened() as source:
            return download(field_workbook(network.inventory, LISTED_ROWS, source), named)
    if name not in _FILES:
        abort(404)
    stem, _dot, suffix = name.partition(".")
    return download(
        results_file(network.inventory, network.record, suffix, site().folder, stem == BRIEF_NAME), named
    )


@pages.get("/<key>/route.<suffix>")
def route_list(key: str, suffix: str) -> ResponseReturnValue:
    route = site().held(key, Run).job.result
    if not isinstance(route, Route) or suffix not in LIST_FORMATS:
        abort(404)
    name = download_name(
        _("route.{suffix}").format(suffix=suffix), route.vehicle["name"], route.edition.as_of
    )
    return download(route_file(route.as_data(), suffix, site().folder), name)


@pages.get("/<key>/impact.<suffix>")
def impact_list(key: str, suffix: str) -> ResponseReturnValue:
    run = site().held(key, Run)
    if not isinstance(impact := run.job.result, Impact) or suffix not in LIST_FORMATS:
        abort(404)
    name = download_name(
        _("impact.{suffix}").format(suffix=suffix), PurePath(run.order.file.name).stem, impact.after.as_of
    )
    return download(impact_file(impact.as_data(), suffix, site().folder), name)


def register_file(on_roads: Collection[str] | None = None) -> Upload:
    """The register's bridges as an inventory."""
    if not (content := b"".join(input_lines(workspace(), on_roads))):
        raise InputError(Fault(_("The register has no such bridges yet.")))
    return Upload("register.jsonl", content)


def begin(order: Order) -> ResponseReturnValue:
    joins, zone = tuple(uploads("join")) or order.joins, request.form.get("utm_zone", order.utm_zone).strip()
    order = replace(order, joins=joins, utm_zone=zone)
    size = sum(len(file.content) for file in (order.file, *joins))
    key = site().hold(Run(order, Job(order.carry_out)), _GROWTH * size)
    return redirect(url_for("inventories.show", key=key), 303)


def _network(key: str) -> Network:
    result = site().held(key, Run).job.result
    return result if isinstance(result, Network) else abort(404)


def _mapping() -> Iterator[tuple[str, str]]:
    if column := request.form.get("condition", "").strip():
        yield OVERALL, column
    for line in filter(str.strip, request.form.get("map", "").splitlines()):
        key, _equals, column = line.partition("=")
        yield key.strip(), column.strip()
    for name, key in request.form.items():
        if key and name.startswith("column."):
            yield key, name.removeprefix("column.")


def _chosen(rows: Sequence[Row]) -> list[Row]:
    """Filtered and sorted as asked. Rows without the value come last either way."""
    words, sort = sought_words(), request.args.get("sort", "rank")
    wanted = {name: value for name in _FILTERS if (value := request.args.get(name))}
    found = [
        row
        for row in rows
        if (row.current or not wanted or "not_current" in wanted)
        and all(getattr(row, name) == value for name, value in wanted.items())
        and has_words(words, *filter(None, (row.name, row.number, row.road, row.district, row.regency)))
    ]
    name = sort.removeprefix("-") if sort.removeprefix("-") in _SORTS else "rank"
    known = [row for row in found if getattr(row, name) is not None]
    known.sort(
        key=lambda row: str(row.name).casefold() if name == "name" else getattr(row, name),
        reverse=sort.startswith("-"),
    )
    return known + [row for row in found if getattr(row, name) is None]


def _key_titles(inventory: Inventory) -> dict[str, str]:
    """What a column may be read as."""
    usual = (str(row["field"]) for row in inventory.edition.table(HEADERS).rows)
    keys = dict.fromkeys([*usual, *(column.key for column in inventory.source.columns)])
    return {key: f"{field.title} ({key})" for key in keys if key and (field := field_of(key))}
