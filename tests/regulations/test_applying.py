"""The example, by hand. Sand and no protection: 1.5 + 1.2 = 2.7 m of scour, and 3.3 / 6 = 55 % embedded.
That gives 8 + 12 × 15 / 30 = 14 t, and at NK 3 three quarters of it, rounded down: 10 t."""

import json
from operator import itemgetter
from pathlib import Path

import pytest

import bentang
from bentang.editing.examples import run_example
from bentang.editing.following import open_catalogue
from bentang.files.trees import read_tree
from bentang.record.letters import letters_of
from bentang.record.wording import untranslated
from tests.inventory.builders import bridge
from tests.regulations.writing import BRIDGE, WORKBOOK, following, imported, typed
from tests.support import BUILT_IN, command_output
from tests.web.pages import Page, new_client, record_at

SAMPLES = Path(__file__).parent.parent / "formats" / "samples"
RATED = read_tree(BRIDGE).data
GIVEN = RATED["regulations"]["contoh"]
PARTS = ("summary", "national")
SCREENED = {"schema": "bentang/screening/1", "name": "Uji", "year_built": 2000, "condition": {"overall": 3}}


def screened(own, given=GIVEN, **more):
    return bentang.assess(SCREENED | {"regulations": {"contoh": given}} | more, catalogue=own)


def alone(own, **changed):
    data = {"schema": "bentang/regulation/1", "name": "Uji", "regulations": {"sendiri": GIVEN | changed}}
    return bentang.assess(data, catalogue=own)


def test_a_rating_opens_with_the_stricter_limit_and_verifies(own, tmp_path):
    said = command_output("rate", BRIDGE, "--catalogue", own, "--out", tmp_path, "--format", "json")
    assert "STRICTER THAN THE STANDARD" in said.splitlines()[0]
    record = bentang.read_record(tmp_path)
    local = record["regulations"]["contoh"]
    by_hand = {
        "gerusan_banjir": 1.2,
        "gerusan_rencana": 2.7,
        "sisa_tanam": 55,
        "berat_dasar": 14,
        "berat_izin": 10,
    }
    assert local["values"] == pytest.approx(by_hand)
    assert (local["stricter"], local["max_gross_t"]) == ({"max_gross_t": "CONTOH-G2"}, 10)
    keys, national = ("posting", "gross_limit_t", "needs_action"), bentang.assess(BRIDGE).summary
    assert [record.summary[key] for key in keys] == ["restrict", 10, True]
    assert [record["national"][key] for key in keys] == [national[key] for key in keys]
    assert {"post_signs", "remove_local_cause"} <= {step["id"] for step in record["actions"]}
    assert untranslated(record) == []
    assert bentang.verify(record, catalogue=own).differences == ()
    assert "CONTOH-G3" in command_output("explain", tmp_path, "--why-not", "close")
    assert "CONTOH-G2" in command_output(
        "explain", tmp_path, "regulations.contoh.decisions.reg_contoh_gerusan"
    )


def test_a_report_opens_with_the_stricter_limit(own):
    report = bentang.render_report(screened(own), "html").decode()
    assert report.index("Peraturan setempat: berat total di bawah 10") < report.index("Nilai kondisi 3")
    assert "Perhitungan Peraturan Setempat" in report


def test_without_its_catalogue_a_record_lacks_tables_but_is_not_altered(own):
    assert bentang.verify(screened(own, material="timber")).status == "missing_table"


def test_a_milder_limit_loosens_nothing(own):
    # 69 % gives 19.6 t, and at NK 3 14 t. The national sign for a bridge at NK 4 is lower.
    data = RATED | {"condition": {"superstructure": 4, "deck": 3, "substructure": 2}}
    record = bentang.assess(data | {"regulations": {"contoh": GIVEN | {"gerusan": 0.66}}}, catalogue=own)
    assert (record["regulations"]["contoh"]["max_gross_t"], record["regulations"]["contoh"]["stricter"]) == (
        14,
        {},
    )


def test_a_missing_input_is_a_check_not_made_and_other_rules_still_hold(own):
    record = screened(own, {"gerusan": 0}, material="timber")
    local, (check,) = (
        record["regulations"]["contoh"],
        [c for c in record["not_checked"] if "reg_" in c["id"]][-1:],
    )
    assert (local["close"], local["complete"], local["complies"]) == (True, False, None)
    assert "regulations.contoh.kedalaman_fondasi" in check["needs"]
    assert screened(own, {}, material="steel")["regulations"]["contoh"]["status"] == "incomplete"


def test_a_branch_that_is_not_taken_needs_no_input(amendable, tmp_path):
    cells = {"Rumus!D6": "IF(ada_pelindung; gerusan; gerusan + gerusan_banjir)"}
    assert imported(WORKBOOK, amendable, typed(cells, remove=["Contoh"])).published
    own, given = following(amendable, tmp_path / "own"), {"kedalaman_fondasi": 6, "gerusan": 1.5}
    taken, untaken = (screened(own, given | {"ada_pelindung": each}) for each in (False, True))
    assert taken["regulations"]["contoh"]["values"]["sisa_tanam"] is None
    assert untaken["regulations"]["contoh"]["values"]["sisa_tanam"] == 75  # (6 − 1.5) / 6
    assert bentang.verify(untaken, catalogue=own).differences == ()
    assert "Sisa tanam" in bentang.render_report(untaken, "html").decode()


def test_an_implausible_input_never_passes(own):
    statuses = [alone(own, kedalaman_fondasi=depth).summary["status"] for depth in (30, 300)]
    assert statuses == ["met", "incomplete"]


def test_a_division_by_zero_is_a_check_not_made(own):
    record = alone(own, kedalaman_fondasi=0)
    assert record.summary == {"status": "incomplete", "complete": False}
    assert "pembagian dengan nol" in record["not_checked"][0]["text"]


def test_bad_inputs_are_refused_together(own):
    with pytest.raises(bentang.InputError) as refusal:
        screened(own, {"gerusn": 1, "dasar_sungai": "lumpur", "ada_pelindung": 3})
    assert {fault.key.rpartition(".")[2] for fault in refusal.value.faults} == {
        "gerusn",
        "dasar_sungai",
        "ada_pelindung",
    }


def test_without_the_regulation_its_inputs_are_named_and_verify_says_so(own):
    record = screened(None)
    assert "regulations" not in record.data
    assert "regulation_not_in_force" in {check["id"] for check in record["not_checked"]}
    verified = bentang.verify(record, catalogue=own)
    assert verified.differences == ()
    assert any("made without reg_contoh" in note for note in verified.notes)


def test_a_limit_below_the_national_least_closes_and_a_dropped_input_is_no_fault(amendable, tmp_path):
    cells = {"Rumus!D6": "gerusan + gerusan_banjir", "Rumus!D8": "berat_dasar - 12"}
    cells |= {f"Masukan!{letter}9": None for letter in "BCD"}
    assert imported(WORKBOOK, amendable, typed(cells, remove=["Contoh"])).published
    local = screened(following(amendable, tmp_path / "own"))["regulations"]["contoh"]
    assert (local["max_gross_t"], local["stricter"]) == (pytest.approx(2), {"close": "CONTOH-G2"})


@pytest.mark.parametrize("suffix", ["yaml", "json", "xlsx"])
@pytest.mark.parametrize(("kind", "code"), [("regulation", "sendiri"), ("screen", "contoh")])
def test_a_starter_holds_the_first_example(own, tmp_path, suffix, kind, code):
    command_output("new", kind, "--catalogue", own, "--out", path := tmp_path / f"a.{suffix}")
    local = command_output(kind, path, "--catalogue", own, "--json")["regulations"][code]
    assert local["values"]["sisa_tanam"] == pytest.approx(90)  # (8 − 0.5 − 0.6 / 2) / 8


def test_the_page_has_a_form_a_result_and_a_report_for_one_that_stands_alone(own):
    client = new_client(own)
    fields = Page(client.get("/forms/regulation")).fields
    typed_in = {"kedalaman_fondasi": "6", "gerusan": "1,5", "dasar_sungai": "pasir", "ada_pelindung": "false"}
    typed_in = {f"in.regulations.sendiri.{key}": text for key, text in typed_in.items()}
    assert typed_in.keys() <= fields.keys()
    sent = client.post("/forms/regulation", data=fields | typed_in | {"in.name": "Uji"})
    record = record_at(client, sent)
    assert record["regulations"] == alone(own)["regulations"]
    assert "berat total di bawah 14" in Page(client.get(sent.location)).text
    assert "Sisa tanam fondasi" in client.get(f"{sent.location}/files/laporan.html").text
    assert bentang.verify(bentang.Record(record), catalogue=own).differences == ()


def test_an_inventory_and_its_impact_show_the_demands(own, tmp_path):
    columns = ",".join(f"regulations.contoh.{key}" for key in GIVEN)
    rows = ["A,2000,steel,3,6,1.5,pasir,tidak", "B,2000,timber,3,,x,,", "C,2000,steel,1,,,,"]
    (path := tmp_path / "i.csv").write_text(
        "\n".join([f"name,year_built,material,condition.overall,{columns}", *rows])
    )
    inventory = command_output("inventory", path, "--catalogue", own, "--json")
    listed = inventory["rows"]
    assert [each["rule"] for each in inventory["critical"]] == ["PRG-18"]
    found = {row["name"]: (row["posting"], row["gross_limit_t"], len(row["faults"])) for row in listed}
    assert found == {"A": ("restrict", 10, 0), "B": ("close", None, 1), "C": (None, None, 0)}
    assert "local_not_checked" in json.dumps(listed[-1]["findings"])
    assert "local regulation not made: 2\n" in command_output("inventory", path, "--catalogue", own)
    impact = command_output("catalogue", "impact", path, "--catalogue", own, "--from", "2026-01-01", "--json")
    assert {c["name"]: [e["table"] for e in c["causes"]] for c in impact["changes"]} == {
        "A": ["reg_contoh"],
        "B": ["reg_contoh"],
    }


def test_a_limit_for_screenings_keeps_a_lower_interim_limit(amendable, tmp_path):
    assert imported(WORKBOOK, amendable, typed({"Peraturan!B7": "screen"})).published
    own = following(amendable, tmp_path / "own")
    weak = RATED | {"condition": RATED["condition"] | {"substructure": 4}, "spans_m": [24]}
    alone = bentang.assess(weak, catalogue=own)
    (path := tmp_path / "i.jsonl").write_text(json.dumps(weak, default=str))
    row = command_output("inventory", path, "--catalogue", own, "--json")["rows"][0]
    assert alone.summary["posting"] == "undetermined"
    assert alone["posting"]["gross_limit_t"] < 10  # the regulation's
    assert (row["posting"], row["gross_limit_t"]) == ("restrict", alone["posting"]["gross_limit_t"])


def test_a_row_that_a_regulation_closes_at_both_ends_is_firm(own, tmp_path):
    """Its verdict reads the national posting, which is not the one that the row shows."""
    local = {"contoh": GIVEN | {"gerusan": 4.5}}
    scoured = json.dumps(bridge(moment_knm=9000, deck={"kerb_width_m": 0.25}, regulations=local))
    (tmp_path / "a.json").write_text(scoured)
    (tmp_path / "i.jsonl").write_text(scoured)
    summary = command_output("rate", tmp_path / "a.json", "--catalogue", own, "--json")["summary"]
    row = command_output("inventory", tmp_path / "i.jsonl", "--catalogue", own, "--json")["rows"][0]
    decided = itemgetter("verdict", "posting", "firm")
    assert decided(row) == decided(summary) == ("adequate_as_far_as_checked", "close", True)


def test_a_local_limit_bars_a_permit_letter_and_a_route(own, tmp_path):
    data = read_tree(next((BRIDGE.parent.parent / "bridge").glob("02-*.yaml"))).data
    record = bentang.assess(data | {"regulations": {"contoh": GIVEN}}, catalogue=own)
    unsaid = bentang.assess(data, catalogue=own)
    name = data["permits"][0]["name"]
    decided = [each[part]["permits"][name]["decision"] for each in (record, unsaid) for part in PARTS]
    assert decided == ["not_eligible", "allowed", "provisional", "allowed"]
    *permits, sign = letters_of(record, {})
    assert (permits[0].decision, sign.gross_limit_t) == ("not_eligible", record.summary["gross_limit_t"])
    assert record.summary["gross_limit_t"] == record["regulations"]["contoh"]["max_gross_t"]
    (tmp_path / "i.jsonl").write_text(json.dumps(SCREENED | {"material": "timber"}))
    route = command_output(
        "route",
        tmp_path / "i.jsonl",
        "--vehicle",
        SAMPLES / "route-vehicle.yaml",
        "--catalogue",
        own,
        "--json",
    )
    assert (route["bridges"][0]["decision"], route["bridges"][0]["rule"]) == ("refused", "CONTOH-K1")


def test_a_standards_worked_example_knows_no_regulation(own):
    outcome = run_example(
        BUILT_IN.folder / "tables/worked-examples/permits.yaml", open_catalogue(own).edition()
    )
    assert "allowed" in outcome.values and "provisional" not in outcome.values


def test_half_of_an_amendment_proves_nothing(own, amendable, tmp_path):
    given = GIVEN | {"gerusan": 3}  # 30 % embedded
    cells = {"Aturan gerusan!C17": "[25..70)", "Aturan gerusan!C18": "< 25"}
    assert imported(WORKBOOK, amendable, typed(cells, remove=["Contoh"])).published
    amended = following(amendable, tmp_path / "own")
    for name, catalogue in (("old", own), ("new", amended)):
        (tmp_path / f"{name}.json").write_text(json.dumps(screened(catalogue, given).data))
    records = tmp_path / "old.json", tmp_path / "new.json"
    changes = command_output("compare", *records, "--catalogue", amended, "--json")["changes"]
    (account,) = next(each for each in changes if each["path"].endswith(".close"))["accounts"]
    assert (account["basis"], len(account["causes"])) == ("together", 2)


def test_the_frozen_workbook_and_tables_still_open(bare, tmp_path):
    assert imported(SAMPLES / "regulation-workbook.1.xlsx", bare).published
    stored = following(SAMPLES / "regulation-catalogue.1", tmp_path / "own")
    assert screened(stored)["regulations"]["contoh"]["max_gross_t"] == 10
    assert (
        bentang.assess(SAMPLES / "regulation.1.yaml", catalogue=stored)["regulations"]["sendiri"][
            "max_gross_t"
        ]
        == 14
    )
