"""Rules read as Indonesian sentences, outcome first."""

import re

import pytest

from bentang.messages import _, on_page, page_words
from bentang.record.record import Record
from bentang.record.rule_sentences import RuleSentences
from bentang.record.view import RecordedRule, RecordedTable
from bentang.record.wording import Wording
from bentang.web.rules import rules_of
from tests.support import BUILT_IN
from tests.test_messages import translations
from tests.web.pages import Page

# Messages that only a command gives.
NEVER_ON_THE_PAGE = ("Wrote ", "Left out here", "something is here already", "there is no catalogue here")
NEVER_ON_THE_PAGE += ("There is no register here", "This register is empty")


def test_no_built_in_rule_shows_a_programmers_word(client):
    newest = [BUILT_IN.versions(each)[-1] for each in BUILT_IN.ids]
    with client.application.test_request_context():
        said = {rule.id: rule.sentence for table in newest for rule in rules_of(table).values()}
    assert len(said) > 1000
    odd = re.compile(
        r"\b(true|false|null|none|not)\b|[a-z]_[a-z]|\d\.\.|[<>]|\b0\.\d|tidak benar bahwa", re.I
    )
    texts = {name: " ".join([s.outcome, *s.conditions, *s.further]) for name, s in said.items()}
    assert {name: text for name, text in texts.items() if odd.search(text)} == {}


def test_the_outcome_comes_first_and_the_order_is_said(client):
    text = Page(client.get("/tables/posting")).text
    assert "Jembatan DITUTUP jika NK terburuk 5." in text
    assert "Yang pertama cocok berlaku" in text
    assert "BELUM DAPAT DITENTUKAN jika tidak ada aturan sebelumnya yang cocok" in text
    assert not re.search(r"\b(true|false|null)\b|[a-z]_[a-z]", text.partition("Unduh tabel")[0])


@pytest.mark.parametrize(
    ("title", "kind", "condition", "said"),
    [
        ("Bentang", "number", "[0.04..1)", "bentang paling sedikit 0,04 m tetapi kurang dari 1 m"),
        ("Bentang", "number", ">= 1; null", "bentang paling sedikit 1 m atau tidak diketahui"),
        ("Bentang", "number", "not(< 1; null)", "bentang paling sedikit 1 m"),
        ("Bentang", "number", "not(>= 1; null)", "bentang kurang dari 1 m"),
        ("Bentang", "number", "not(null)", "bentang diketahui"),
        ("Bentang", "number", "not(1; 2)", "bentang selain 1 m dan 2 m"),
        ("Lantai telah dinilai", "boolean", "false", "lantai belum dinilai"),
        ("Tidak ada tanda kerusakan", "boolean", "false", "ada tanda kerusakan"),
        ("Ada uji beban", "boolean", "not(true)", "tidak ada uji beban"),
        ("Ada uji beban", "boolean", "null", "tidak diketahui apakah ada uji beban"),
        ("Dinding berat diperkuat", "boolean", "false", "dinding berat tidak diperkuat"),
        ("Jalur evakuasi", "boolean", "false", "tidak benar bahwa jalur evakuasi"),
    ],
)
def test_a_condition_says_what_it_tests(title, kind, condition, said):
    table = RecordedTable(columns={"fact": {"title": title, "type": kind, "unit": "m"}})
    sentences = RuleSentences(table, Wording(Record({"kind": "rate"})))
    (clause,) = sentences.of(RecordedRule(when={"fact": condition}, then={})).conditions
    assert " ".join(clause.split()) == said


def test_no_message_on_the_page_asks_for_a_command():
    messages = {each.id: each.string for each in translations()}
    assert [words for words in page_words() if not any(words in text for text in messages.values())] == []
    with on_page():
        told = [_(each) for each in messages if not each.startswith(NEVER_ON_THE_PAGE)]
    assert [text for text in told if re.search("`(bentang (?!serve)|upgrade)", text)] == []
