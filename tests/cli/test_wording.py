import json

import pytest

from bentang.kinds import KINDS
from tests.support import run_command

BRIDGE = KINDS["rate"].examples[0]


def test_an_indonesian_summary_has_labels_and_decimal_commas():
    out = run_command("rate", BRIDGE, "--lang", "id")[1]
    assert "RF desain 0,46: gelagar luar, lentur, Kekuatan I" in out
    assert "Kali Contoh (00.000.001.0)" in out


def test_an_english_summary_has_words_and_the_clause_of_a_check_not_made():
    out = run_command("rate", BRIDGE)[1]
    assert "RF 0.46: exterior girder, flexure, Strength I" in out
    assert "deck flexure (03/SE/M/2016 4.1) — needs" in out


@pytest.mark.parametrize("command", [[], ["rate"], ["catalogue", "import"]])
def test_help_is_translated_and_flags_show_no_type(command):
    out = run_command(*command, "--help", "--lang", "id")[1]
    assert "Tampilkan bantuan ini." in out
    assert "bool" not in out


def test_out_must_be_a_folder(tmp_path):
    code, _out, err = run_command("rate", BRIDGE, "--out", tmp_path / "laporan.pdf")
    assert (code, list(tmp_path.iterdir())) == (2, [])
    assert "Name a folder" in err


def test_an_envelope_is_the_same_from_a_file_as_from_flags():
    example = KINDS["envelope"].examples[0]
    flags = ["--spans", "25,30,25", "--axles", "50,225,225", "--gaps", "5,4", "--longest-last-gap", "9"]
    by_file, by_flags = (
        json.loads(run_command("envelope", *given, "--json", "--as-of", "2026-01-01")[1])
        for given in ([example], flags)
    )
    assert by_file["summary"] == by_flags["summary"]
    assert run_command("envelope", example, *flags)[0] == run_command("envelope")[0] == 2


@pytest.mark.parametrize(("written", "meant"), [("1", True), ("0", False), ("'1'", True), ("1.0", True)])
def test_yes_and_no_may_be_one_and_zero(tmp_path, written, meant):
    text = KINDS["inspect"].examples[0].read_text("utf-8").split("defects:")[0]
    (tmp_path / "a.yaml").write_text(f"{text}programmed: {written}\ndefects: []\n", "utf-8")
    assert (
        json.loads(run_command("inspect", tmp_path / "a.yaml", "--json")[1])["input"]["programmed"] is meant
    )


def test_an_unknown_input_shows_both_its_ends_in_english(tmp_path):
    (tmp_path / "a.yaml").write_text(
        "schema: bentang/loads/1\nname: A\nearth: {height_m: 5, friction_deg: 30}\n"
        "wind: {terrain: open, elevation_m: 15, component: beam}\npppjjr: {span_m: 20, width_m: 7}\n"
    )
    out = run_command("loads", tmp_path / "a.yaml")[1]
    assert "earth.state (taken as at rest, at best active)" in out
    assert "wind.vb_kmh (taken as 90 km/h, at best 126 km/h)" in out
    assert "Wind pressure: " in out and "1987, at class 50 %, over today's" in out
