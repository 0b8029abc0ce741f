"""A change's impact on the register, against assessing every bridge again."""

import random
from dataclasses import replace

import pytest

from bentang.audit.reads import changed_tables
from bentang.catalogue.catalogue import Edition
from bentang.catalogue.columns import parse_cell
from bentang.catalogue.storage import version_files
from bentang.decisions.conditions import ANY
from bentang.decisions.plain import PlainMatcher
from bentang.editing.reach import reads_of
from bentang.errors import InputError
from bentang.inputs.loading import make_document
from bentang.register import impact
from bentang.register.impact import register_impact
from bentang.register.workspace import Workspace
from bentang.standards.assessing import run_assessment
from bentang.trace.recording import plain_data
from tests.benchmarks.bridges import bridges
from tests.register.support import add, add_rows
from tests.support import BUILT_IN, command_output, edited, run_command

TODAY = BUILT_IN.edition()
GIRDERS = [
    {"schema": "bentang/bridge/1", **data, "condition": {"superstructure": nk, "deck": 1}, "traffic": traffic}
    for data, nk, traffic in zip(bridges(2), (2, 3), ({"road_class": "III"}, {}), strict=True)
]
SCREENED = {"schema": "bentang/screening/1", "name": "Saring", "length_m": 50, "year_built": 1995}
INPUTS = [*GIRDERS, SCREENED | {"condition": {"superstructure": 3}}]


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    workspace = Workspace(tmp_path_factory.mktemp("impact") / "kantor")
    for data in INPUTS:
        add(workspace, data)
    return workspace


@pytest.fixture
def assessed(monkeypatch):
    """The names of the bridges that an impact assesses, once for each time."""
    names = []

    def noted(document, *arguments, **options):
        names.append(document.data["name"])
        return run_assessment(document, *arguments, **options)

    monkeypatch.setattr(impact, "run_assessment", noted)
    return names


def bulk(data, edition):
    return run_assessment(make_document(data), edition, PlainMatcher(), in_bulk=True)


def summary(data, edition):
    try:
        return plain_data(bulk(data, edition).results.summary)
    except InputError:
        return {}


def random_edit(table, chance):
    """A cell takes another number or another row's content; or a row is dropped or moved."""
    rows, at = list(table.rows), chance.randrange(len(table.rows))
    how = chance.choice(("cell", "cell", "cell", "dropped", "moved"))
    if how == "cell":
        other = chance.choice(rows)
        names = [
            c.name for c in table.columns if c.role != "key" and c.name not in ("id", "clause", "reason")
        ]
        name = chance.choice([n for n in names if rows[at][n] != other[n]] or names)
        cell = rows[at][name] * chance.uniform(0.7, 1.3) if type(rows[at][name]) is float else other[name]
        rows[at] = {**rows[at], name: cell}
    else:
        row = rows.pop(at)
        if how == "moved" or not rows:
            rows.insert(chance.randrange(len(rows) + 1), row)
    return Edition(BUILT_IN, TODAY.as_of, [replace(table, rows=tuple(rows), version=table.version + 1)])


def test_the_short_cut_equals_assessing_everything(office):
    chance, runs = random.Random(19), [bulk(data, TODAY) for data in INPUTS]
    was, reads = [plain_data(run.results.summary) for run in runs], list(map(reads_of, runs))
    tables = sorted({name for each in reads for name in each["tables"] if not name.endswith("_readings")})
    telling = ["posting", "legal_vehicles", "condition_factor", "technical_screening", "rating_choices"]
    compared, skipped, moved = ("rf", "posting", "gross_limit_t", "axle_limit_t", "handling"), 0, 0
    for name in [*telling * 2, *chance.sample(tables, 10)]:
        after = random_edit(TODAY.table(name), chance)
        now = [summary(data, after) for data in INPUTS]
        for old, new, read in zip(was, now, reads, strict=True):
            if not changed_tables(read, after):
                assert new == old, name
                skipped += name in read["tables"]
        expected = {
            id_: [new.get(key) for key in compared]
            for id_, (old, new) in enumerate(zip(was, now, strict=True), 1)
            if any(old.get(key) != new.get(key) for key in compared)
        }
        changes = register_impact(office, TODAY, after).changes
        assert {c.after.row: [getattr(c.after, key) for key in compared] for c in changes} == expected, name
        moved += len(expected)
    assert skipped > 10 and moved > 2


def test_only_the_bridges_that_read_the_cell_are_assessed_and_only_once(office, assessed):
    (change,) = register_impact(office, TODAY, edited("condition_factor", 3, superstructure="0.6")).changes
    assert sorted(assessed) == ["Kali Uji 1", "Saring"] and change.is_worse
    assert change.before.rf == summary(GIRDERS[1], TODAY)["rf"]
    assert [(edit.row, edit.column) for edit in change.causes] == [("nk = 3", "superstructure")]


def test_a_vehicle_reaches_its_road_class_and_a_best_end_counts():
    on_third, on_unknown = (reads_of(bulk(data, TODAY)) for data in GIRDERS)
    first_class = edited("legal_vehicles", "Truk 1.2 16 t", axles_t="6; 11")
    assert (changed_tables(on_third, first_class), changed_tables(on_unknown, first_class)) == (
        [],
        ["legal_vehicles"],
    )
    assert changed_tables(on_third, edited("legal_vehicles", "Truk 1.2 16 t", road_classes="I; III"))
    assert changed_tables(on_unknown, edited("legal_vehicles", "Truk 1.2 14 t", axles_t="6; 9"))


@pytest.mark.parametrize(("nk", "is_reached"), [("5", False), ("> 3", False), ("3", True), ("not(4)", True)])
def test_a_new_rule_reaches_the_facts_that_could_match_it(nk, is_reached):
    table = TODAY.table("technical_screening")
    rule = {name: ANY if table.column[name].role == "condition" else c for name, c in table.rows[0].items()}
    rule |= {"id": "baru", "nk": parse_cell(table.column["nk"], nk, ".")}
    after = Edition(BUILT_IN, TODAY.as_of, [replace(table, rows=(rule, *table.rows))])
    assert bool(changed_tables(reads_of(bulk(INPUTS[2], TODAY)), after)) == is_reached


def test_an_outdated_result_is_not_blamed_on_the_change(office):
    before = edited("condition_factor", 2, superstructure="0.8")
    table = edited("condition_factor", 3, superstructure="0.6").table("condition_factor")
    rows = [*before.table(table.id).rows[:3], *table.rows[3:]]
    after = Edition(BUILT_IN, TODAY.as_of, [replace(table, rows=tuple(rows))])
    assert [each.after.name for each in register_impact(office, before, after).changes] == ["Kali Uji 1"]


def test_the_command_gives_what_it_gives_for_the_file(workspace, tmp_path, monkeypatch):
    monkeypatch.setenv("BENTANG_WORKSPACE", str(tmp_path / "salah"))
    add_rows(workspace, "name,length_m,year_built,nk", "Satu,12,1990,2", "Dua,12,1990,4")
    folder, table = workspace.set_up_catalogue(), TODAY.table("technical_screening")
    rows = tuple({**row, "handling": "replacement"} if row["nk"].holds(2) else row for row in table.rows)
    later = TODAY.as_of.replace(year=TODAY.as_of.year + 1, day=1)
    proposed = replace(table, rows=rows, version=table.version + 1, effective=later, author="Penyunting")
    for name, content in version_files(proposed).items():
        (folder / name).write_bytes(content)
    asked = ("catalogue", "impact", "--to", later, "--json")
    own = command_output(*asked, "--workspace", workspace.folder)
    of_file = command_output(*asked, tmp_path / "daftar.csv", "--catalogue", folder)
    (change,) = of_file["changes"]
    assert own == of_file | {"changes": [change | {"row": 1, "file": "id:1"}], "condition_scales": []}
    for wrong in ((), ("--workspace", tmp_path / "salah"), ("--workspace", workspace.folder, "--sheet", "A")):
        assert run_command(*asked, *wrong)[0] == 2
    assert not (tmp_path / "salah").exists()
