from collections import Counter

import pytest

from bentang.files.trees import read_tree
from bentang.record.prose import inline, sentence
from bentang.record.wording import Wording, untranslated
from bentang.resources import REPORTS
from tests.reporting.sample import owner_catalogue, sample_record
from tests.reporting.test_rate_body import rated


def test_gaps_are_listed_and_print_as_identifiers():
    record = sample_record()
    assert {"names.midspan_moment", "assumptions.no_scour"} <= set(untranslated(record))
    assert Wording(record).name("midspan_moment") == "midspan_moment"


def test_the_owners_terms_win(tmp_path):
    mine = (
        "format: bentang/terms/1\nnames:\n  midspan_moment: momen tengah\n  lowest: minimum\n  bay: petak\n"
    )
    terms = Wording(sample_record(), owner_catalogue(tmp_path, **{"terms/a.yaml": mine}))
    assert terms.scope("midspan_moment/lowest/bay_2/Truk A") == "momen tengah, minimum, petak 2, Truk A"


def test_an_input_is_named_by_its_schema():
    terms = Wording(sample_record(schema="bentang/bridge/1", permits=[{"name": "Trafo"}]))
    assert terms.key("girders.spacing_m") == "Gelagar › Jarak gelagar"
    assert terms.key("permits.0.gaps_m") == "“Trafo” › Jarak antargandar"


def test_symbols_keep_their_letter_case():
    assert [sentence(label) for label in ("lentur", "φc lantai", "fpu baja")] == [
        "Lentur",
        "φc lantai",
        "fpu baja",
    ]
    assert [inline(label) for label in ("Lentur", "RF desain", "Kg")] == ["lentur", "RF desain", "Kg"]


def test_no_two_parts_of_a_rating_label_one_name_differently():
    other_kinds = ("cable_stayed", "inspection", "loads", "reporting", "screening")
    files = [path for path in (REPORTS / "terms").glob("*.yaml") if path.stem not in other_kinds]
    labels = {pair for path in files for pair in read_tree(path).data.get("names", {}).items()}
    counts = Counter(name for name, _label in labels)
    assert [name for name, count in counts.items() if count > 1] == []


@pytest.mark.parametrize(
    ("number", "name", "label"),
    [
        (5, "bar_depth", "kedalaman tulangan"),
        (12, "bar_depth", "tinggi penampang batang"),
        (7, "concrete_weight", "berat sendiri gelagar"),
    ],
)
def test_steps_that_share_a_name_keep_their_own_labels(number, name, label):
    record = rated(number)
    assert {Wording(record).step(step) for step in record.steps if step.name == name} == {label}
