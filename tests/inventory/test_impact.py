"""What a change of the catalogue does, and which cell does it."""

from dataclasses import replace
from datetime import date, timedelta

import openpyxl
import pytest

from bentang.catalogue.catalogue import Catalogue, Edition
from bentang.editing.starting import init_catalogue
from bentang.inventory.impact import run_impact
from tests.editing.builders import bring_in, change, contents
from tests.inventory.builders import as_json, bridge, expected_rf, lines_of, opened
from tests.support import BUILT_IN, edited, run_command

TODAY = BUILT_IN.edition()


def with_edits(*edits):
    """Each edit is the arguments of `edited`; several may touch one table."""
    tables = {}
    for table_id, key, cells in edits:
        old, new = TODAY.table(table_id), edited(table_id, key, **cells).table(table_id)
        rows = zip(old.rows, new.rows, tables.get(table_id, old).rows, strict=True)
        tables[table_id] = replace(new, rows=tuple(kept if now == was else now for was, now, kept in rows))
    return Edition(BUILT_IN, TODAY.as_of, tables.values())


def causes(path, after):
    changes = run_impact(opened(path), TODAY, after).changes
    return {
        each.after.name: [(edit.table, edit.row, edit.column) for edit in each.causes] for each in changes
    }


def test_each_bridge_names_its_own_cell_and_no_other(tmp_path):
    after = with_edits(
        ("condition_factor", 2, {"superstructure": "0.8", "description": "Lain"}),
        ("condition_factor", 3, {"superstructure": "0.6", "deck": "0.5"}),
        ("steel_system_factor", "shear", {"phi_s": "0.85"}),  # looked up, but shear does not govern
    )
    path = lines_of(tmp_path, bridge("sound"), bridge("worn", nk=2), bridge("damaged", nk=3))
    assert causes(path, after) == {
        "worn": [("condition_factor", "nk = 2", "superstructure")],
        "damaged": [("condition_factor", "nk = 3", "superstructure")],
    }


def test_two_cells_that_act_together_are_both_named(tmp_path):
    after = with_edits(
        ("condition_factor", 2, {"superstructure": "0.8"}),
        ("steel_system_factor", "flexure", {"phi_s": "0.8"}),
    )
    assert {
        table for table, _row, _column in causes(lines_of(tmp_path, bridge(nk=2)), after)["Kali Uji"]
    } == {
        "condition_factor",
        "steel_system_factor",
    }


def test_a_moved_threshold_names_both_rules(tmp_path):
    after = with_edits(
        ("technical_screening", "SKR-1", {"nk": "1"}), ("technical_screening", "SKR-3", {"nk": "[2..3]"})
    )
    path = lines_of(tmp_path, *({"name": f"NK {nk}", "condition": nk} for nk in (1, 2, 3)))
    assert causes(path, after) == {
        "NK 2": [("technical_screening", rule, "nk") for rule in ("SKR-1", "SKR-3")]
    }


def test_a_removed_row_that_stops_a_rating_is_a_change_for_the_worse(tmp_path):
    table = TODAY.table("condition_factor")
    rows = tuple(row for row in table.rows if row["nk"] != 2)
    after = Edition(BUILT_IN, TODAY.as_of, [replace(table, rows=rows)])
    (moved,) = run_impact(opened(lines_of(tmp_path, bridge(nk=2))), TODAY, after).changes
    assert (moved.after.status, moved.is_worse, moved.causes[0].kind) == ("not_rated", True, "removed")


def test_the_worst_comes_first(tmp_path):
    after = with_edits(
        ("condition_factor", 2, {"superstructure": "0.5"}),
        ("condition_factor", 3, {"superstructure": "0.75"}),
    )
    path = lines_of(tmp_path, bridge("gains", 1500, 3), bridge("ample", 9000, 2), bridge("limited", 2000, 2))
    assert list(causes(path, after)) == ["limited", "ample", "gains"]


def test_a_verdict_that_moves_alone_is_listed(tmp_path):
    init_catalogue(folder := tmp_path / "catalogue", Catalogue())
    workbook = change(folder, "design_verdict", "DSN-2", "rf", "< 1,2")
    assert 1 < expected_rf(0.9 * 2300) < 1.2 < expected_rf(0.9 * 5000)
    path = lines_of(tmp_path, bridge("ample", 5000), bridge("marginal", 2300))
    out = tmp_path / "impact.xlsx"
    text = run_command("catalogue", "impact", path, workbook, "--catalogue", folder, "--out", out)[1]
    assert "0 change" in text
    assert "anything else: 1.\n  marginal (row 2): " in text
    _titles, (*_place, name, before, after) = openpyxl.load_workbook(out)["Putusan yang berubah"].values
    assert (name, after) == ("marginal", "tidak mencukupi beban desain")
    assert before != after


def test_a_workbook_and_two_dates_give_the_same_list_and_publish_nothing(tmp_path):
    init_catalogue(folder := tmp_path / "catalogue", Catalogue())
    workbook = change(folder, "condition_factor", 2, "superstructure", 0.8)
    command, held = ("catalogue", "impact", lines_of(tmp_path, bridge(nk=2))), contents(folder)
    proposed = as_json(*command, workbook, "--catalogue", folder, "--out", tmp_path / "impact.xlsx")
    assert contents(folder) == held
    (moved,) = proposed["changes"]
    assert moved["after"]["rf"] == pytest.approx(expected_rf(0.8 * 0.9 * 2500))
    cause = "condition_factor [nk = 2] superstructure: 0.9 → 0.8"
    assert cause in list(openpyxl.load_workbook(tmp_path / "impact.xlsx")["Perubahan"].values)[1]

    bring_in(workbook, folder, effective=(later := date.today() + timedelta(30)))
    assert as_json(*command, "--to", later, "--catalogue", folder)["changes"] == [moved]
    assert f"because of {cause}" in run_command(*command, "--to", later, "--catalogue", folder)[1]
    assert run_command(*command)[0] == 2
