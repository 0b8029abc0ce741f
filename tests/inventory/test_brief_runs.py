"""An inventory leaves out what only a record shows. Its rows must be those of the whole rating."""

from dataclasses import replace
from unittest.mock import patch

import pytest

from bentang.files.trees import read_tree
from bentang.inputs.loading import make_document
from bentang.inventory.assessing import Assessor
from bentang.inventory.network import run_inventory
from bentang.resources import EXAMPLES
from bentang.standards.assessing import run_assessment
from bentang.standards.load_rating import procedure
from bentang.standards.load_rating.girders.stations import Stations
from bentang.trace.recording import plain_data
from tests.benchmarks.bridges import bridges, continuous
from tests.inventory.builders import bridge, lines_of, opened
from tests.support import BUILT_IN, edited

EDITION = BUILT_IN.edition()
WORN = {"condition": {"superstructure": 3, "deck": 3, "substructure": 3}}
BRIDGES = {
    **{
        path.stem: read_tree(path).data | WORN
        for number in ("02", "05", "07", "08", "09", "12", "13", "18")
        for path in (EXAMPLES / "bridge").glob(f"{number}-*.yaml")
    },
    **{f"simple {n}": each for n, each in enumerate(bridges(4))},
    **{f"continuous {n}": each for n, each in enumerate(continuous(3))},
}


def summary_of(data, edition, brief):
    run = run_assessment(make_document(data, "bentang/bridge/1"), edition, in_bulk=True, brief=brief)
    return plain_data(run.results.summary)


@pytest.mark.parametrize("name", BRIDGES)
def test_a_row_is_that_of_the_bridges_own_record(tmp_path, name):
    source = opened(lines_of(tmp_path, {"schema": "bentang/bridge/1"} | BRIDGES[name]))
    (entry,) = source.entries()
    in_bulk = Assessor(source, EDITION)
    brief, whole = in_bulk.assess(entry), replace(in_bulk, brief=False).assess(entry)
    row, record = in_bulk.row(entry, brief), whole.rating.record()
    assert len(brief.rating.trace.steps) < len(whole.rating.trace.steps)
    assert row == in_bulk.row(entry, whole)
    for key in ("rf", "verdict", "firm", "posting", "gross_limit_t", "axle_limit_t"):
        assert getattr(row, key) == record.summary[key]
    # All that an owner's rule or regulation, or a route, may read.
    assert plain_data(brief.rating.trace.standing) == record.results["standing"]
    assert plain_data(brief.rating.results.summary.permits) == record.summary["permits"]
    assert brief.rating.trace.checks_not_made == whole.rating.trace.checks_not_made
    assert [r.rf and r.rf.value for r in brief.rating.results.ratings] == pytest.approx(
        [rating["rf"] for rating in record.results["ratings"]], rel=1e-12
    )


@pytest.mark.parametrize(
    "edition",
    [
        EDITION,
        edited("design_verdict", "DSN-7", posting="close; restrict"),
        edited("design_verdict", "DSN-7", posting="undetermined", verdict="unfit_for_decision"),
        edited("design_verdict", "DSN-2", rf="< 0.01"),
        edited("posting", "BTS-1", worst_nk=">= 2"),
    ],
)
def test_a_row_is_firm_exactly_where_its_record_is_whatever_the_rules(edition):
    pairs = [[summary_of(data, edition, brief)["firm"] for brief in (True, False)] for data in bridges(10)]
    assert all(row == record for row, record in pairs)
    assert {row for row, _record in pairs} == {True, False}


def test_the_best_ends_are_not_posted_once_the_verdict_must_differ():
    data = next(bridges(1))
    whole = summary_of(data, EDITION, brief=False)
    assert (whole["verdict"], whole["at_best"]["verdict"]) == ("inadequate", "adequate_as_far_as_checked")
    with patch.object(procedure, "Posting", wraps=procedure.Posting) as posting:
        assert summary_of(data, EDITION, brief=True)["firm"] is False
    assert posting.call_count == 1


def test_no_file_of_vehicles_is_searched_on_spans_with_no_capacity_left():
    data = BRIDGES["continuous 0"] | {"condition": {"superstructure": 5, "deck": 1}}
    with patch.object(Stations, "bounded_files", side_effect=AssertionError):
        summary = summary_of(data, EDITION, brief=True)
    assert (summary["rf"], summary["posting"]) == (0, "close")


def test_runs_that_are_kept_read_all_that_their_records_do(tmp_path):
    source = opened(lines_of(tmp_path, bridge(moment_knm=1500, nk=3)))
    kept = run_inventory(source, EDITION, keep=lambda assessed: assessed.rating).kept
    (run,) = kept.values()
    assert {"treatment", "repair_verdict"} <= {read.table for read in run.trace.reads()}
    assert run.record().results["strengthening"]
