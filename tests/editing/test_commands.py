"""The commands, on a copy of the built-in catalogue."""

from datetime import date, timedelta
from functools import partial

import pytest

from bentang.catalogue.catalogue import Catalogue
from bentang.editing.starting import init_catalogue
from tests.editing.builders import append, bring_in, change, editing, export, find
from tests.files.office import resave
from tests.support import BUILT_IN, assess, command_output, ids, worked_input

ANNEX_A = worked_input("annex-a-as-printed")
YESTERDAY = date.today() - timedelta(1)
SIGNED = ("--author", "Penyunting", "--reason", "Ralat")


@pytest.fixture
def own(tmp_path):
    init_catalogue(tmp_path / "own", BUILT_IN)
    return tmp_path / "own"


@pytest.fixture
def run():
    return partial(command_output, "catalogue")


def annex_a(folder, day=None):
    return assess(ANNEX_A, Catalogue(folder).edition(day))


def test_a_factor_changed_in_the_workbook_changes_the_rating(own, run):
    path = change(own, "condition_factor", 3, "superstructure", "0,60")
    said = run("import", path, "--catalogue", own, *SIGNED)
    assert "nk = 3, superstructure: 0.7 → 0.6" in said
    assert "(annex-a-as-printed): summary.rf: 1.143" in said
    # From the annex's own terms: (1622.25 × 0.6 / 0.7 − 572.164) / 918.54 = 0.891
    assert annex_a(own).summary["rf"] == pytest.approx(0.891, abs=0.001)
    assert annex_a(own, YESTERDAY).summary["rf"] == pytest.approx(1.143, abs=0.001)
    checked = run("check", "--catalogue", own, "--json")
    assert "annex-a-as-printed" in {moved["example"] for moved in checked["moved_examples"]}


def test_a_rules_threshold_and_a_new_finding(own):
    with editing(path := export(own, tables=["design_verdict", "rating_findings"])) as book:
        find(book["design_verdict"], "DSN-2", "rf").value = "< 1,2"
        append(
            book["rating_findings"],
            id="KAB-1",
            material="Steel",
            year_built="< 1990",
            finding="old_steel",
            severity="info",
            clause="SK 1",
            reason="Baja tua.",
        )
    assert bring_in(path, own).published
    now, before = annex_a(own), annex_a(own, YESTERDAY)
    assert (now.summary["needs_action"], before.summary["needs_action"]) == (True, False)
    assert ids(now["findings"]) - ids(before["findings"]) == {"old_steel"}


def test_a_change_that_stops_a_worked_example_is_refused(own, run):
    path = change(own, "design_truck", "shortest_rear_gap_m", "value", 0)
    assert "cannot be run" in run("import", path, "--catalogue", own, *SIGNED, code=2)
    assert len(Catalogue(own).versions("design_truck")) == 1


def test_a_wrong_result_from_unedited_tables_fails_the_check(own, run):
    example = own / "tables/worked-examples/annex-a-as-printed.yaml"
    example.write_text(example.read_text("utf-8").replace("1.1432", "1.2"), "utf-8")
    assert "summary.rf should be 1.2" in run("check", "--catalogue", own, code=1)


def test_every_table_comes_back_from_the_workbook_unchanged(own, run):
    run("export", "--catalogue", own, "--out", own.parent / "all.xlsx")
    assert run("import", own.parent / "all.xlsx", "--catalogue", own, *SIGNED) == "No table changes.\n"


def test_libreoffice_changes_nothing_but_what_was_edited(own):
    with editing(path := export(own, tables=["condition_factor", *BUILT_IN.ids[::8]])) as book:
        find(book["condition_factor"], 3, "superstructure").value = "=0.7-0.1"
    result = bring_in(resave(path, "xlsx"), own, dry_run=True)
    assert (result.problems, result.notes) == ((), ())
    assert [[cell.after for cell in change.cells] for change in result.changes] == [["0.6"]]


def test_looking_at_a_catalogue(folder, run):
    at = ("--catalogue", folder)
    run("import", change(folder, "factors", 3, "phi", 0.6), *at, *SIGNED)
    assert {t["id"]: t["version"] for t in run("list", *at, "--json")["tables"]}["factors"] == 2
    assert run("show", "factors", *at, "--as-of", YESTERDAY, "--json")["rows"][2]["phi"] == 0.7
    assert "R1  rf: < 1.125" in run("show", "verdict", *at)
    assert [v["in_force"] for v in run("history", "factors", *at, "--json")["versions"]] == [False, True]
    for side in (["--from", YESTERDAY], ["factors", "--from", "v1", "--to", "2"]):
        assert run("diff", *side, *at).splitlines()[1:] == ["  nk = 3, phi: 0.7 → 0.6"]
    assert "factors (Uji): absent → v2" in run("diff", *at)
    assert "No differences" in run("diff", "--from", folder, *at)
    assert "Published factors v3" in run("restore", "factors", "v1", *at, *SIGNED)
    assert "Did you mean factors" in run("diff", "faktors", *at, code=2)


def test_show_gives_the_grade_and_the_readings(run):
    said = run("show", "condition_factor")
    assert "primary: from the standard's text" in said
    assert "nk3_months (03/SE/M/2016" in said
