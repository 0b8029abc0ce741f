"""What a reader of the brief report alone must be told."""

import io
from functools import cache

import docx
import pytest

from bentang.files.trees import read_tree
from bentang.inventory import recording
from bentang.reporting import output, templating
from bentang.resources import EXAMPLES
from tests.inventory.builders import bridge, inventory_of, lines_of
from tests.reporting.test_rate_body import brief, rated
from tests.support import assess, edited

INSPECTION = read_tree(EXAMPLES / "bridge/pemeriksaan/kali-contoh.yaml").data
INSPECTED = read_tree(EXAMPLES / "bridge/10-dengan-pemeriksaan.yaml").data


@pytest.fixture(autouse=True)
def without_drawings(monkeypatch):
    monkeypatch.setattr(templating._Toolkit, "drawing", lambda *_args, **_options: "")


@cache
def example(number):
    return brief(rated(number))


def first_page(text):
    return text.partition("Lembar Pengesahan")[0]


def test_a_rating_opens_with_its_inspections_pending_emergency_action():
    more = {"emergency_actions": [{"action": "Tutup *lajur* hilir"}], "not_inspected": ["substructure"]}
    text = brief(assess(INSPECTED | {"inspection": INSPECTION | more}))
    assert "Tindakan darurat belum dilaksanakan: Tutup *lajur* hilir." in first_page(text)
    assert "Tidak dicek, dan tidak dianggap terpenuhi: kondisi bangunan bawah" not in text
    assert "Tindakan darurat" not in example(10)


@pytest.mark.parametrize(
    ("number", "words"),
    [
        (1, "memakai nilai bawaan; uji bahan dapat mengubah hasil"),
        (10, "Kapasitasnya berkurang karena kerusakan bangunan atas (NK 3)"),
        (11, "belum pasti, terutama karena sengkang belum diketahui"),
        (11, "4 ton atau lebih dan kendaraan dengan berat gandar 3 ton atau lebih"),
        (9, "lentur lantai (Pendekat)"),
    ],
)
def test_the_first_page_says_why_and_how_firmly(number, words):
    assert words in first_page(example(number))


def test_assumptions_are_sentences_and_those_that_decide_come_first():
    assumed = example(11).partition("Asumsi terpenting.")[2].partition("Sumber angka")[0]
    assert "Tebal lapis permukaan diambil 0,15 m." in assumed and "(ya)" not in assumed
    assert assumed.index("Sengkang tidak diketahui") < assumed.index("Tulangan dianggap terangkur")


def test_a_brief_rating_marks_an_assumed_nk_names_its_checks_and_has_no_contents():
    text = example(10)
    assert "Bangunan bawah (0)" in text and "Cek itu: puntir gelagar beton; lebar retak beton." in text
    assert "Lokasi jembatan" in text
    assert "Daftar Isi" not in text and "nilai kapasitas bebannya" not in text


def test_a_permits_speed_is_the_one_in_its_letter():
    assert "Batasnya 30 km/jam" in example(2)  # the crane's, which its application leaves out


def test_an_owner_sets_the_months_for_the_works():
    record = assess(INSPECTION, edited("inspection_follow_up", "TLJ-2", within_months="6"))
    assert record["actions"]["works_due_on"] == "2026-09-02"  # inspected on 2 March


def test_a_bridge_to_restrict_is_named_however_many_rank_above_it(tmp_path, monkeypatch):
    monkeypatch.setattr(recording, "LISTED_ROWS", 1)
    bridges = [bridge("Kali Ambruk", nk=5), bridge("Kali Lemah", moment_knm=600)]
    record = recording.inventory_record(inventory_of(lines_of(tmp_path, *bridges)))
    assert "Batasi berat kendaraan sekarang: Kali Lemah" in first_page(brief(record))


def test_a_lone_symbol_is_text_in_word():
    record = assess({"schema": "bentang/envelope/1", "spans_m": [10], "axles_kn": [100]})
    word = docx.Document(io.BytesIO(output.render(record, "docx", brief=True)))
    assert any("Jarak x diukur" in paragraph.text for paragraph in word.paragraphs)


def test_a_skew_and_a_grillage_are_stated():
    assert "serong 30°" in example(14) and "analisis grillage" in example(14)
    assert "serong" not in example(2) and "analisis grillage" not in example(2)


def test_a_check_that_only_a_permit_lacks_says_so():
    assert "kekuatan untuk kendaraan khusus (Rangka)" in example(18)
    assert "fatik (Rangka)" in example(18)
