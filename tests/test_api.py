"""The public API is a promise: these names, arguments and attributes must keep working."""

import json
from datetime import date

import pytest

import bentang
from tests.standards.load_rating.bridges import ANNEX_A, changed

AS_PRINTED = changed(ANNEX_A, {"options.design_load": "btr_only"})


def test_assess_report_store_and_verify(tmp_path):
    (tmp_path / "bridge.json").write_text(json.dumps(AS_PRINTED))
    record = bentang.assess(str(tmp_path / "bridge.json"), catalogue=None, as_of=date(2026, 6, 1))
    assert (record.kind, record["as_of"], round(record.summary["rf"], 2)) == ("rate", "2026-06-01", 1.14)
    assert record.data["software"]["version"] == bentang.__version__
    assert record.fingerprint.encode() in bentang.render_report(record, format="html", catalogue=None)

    (tmp_path / "record.json").write_text(record.to_json(), "utf-8")
    assert bentang.read_record(tmp_path) == record
    verification = bentang.verify(tmp_path / "record.json", catalogue=None)
    assert isinstance(verification, bentang.Verification)
    assert (verification.passed, verification.status, verification.difference_count) == (True, "sound", 0)


def test_an_altered_record_neither_verifies_nor_prints():
    record = bentang.assess(AS_PRINTED)
    altered = bentang.Record(record.data | {"summary": record.summary | {"rf": 2.0}})
    assert not bentang.verify(altered).passed
    with pytest.raises(bentang.InputError):
        bentang.render_report(altered)


def test_faults_are_data():
    with pytest.raises(bentang.InputError) as refused:
        bentang.assess(changed(ANNEX_A, {"condition.deck": 6}))
    (fault,) = refused.value.faults
    assert isinstance(fault, bentang.Fault)
    assert (fault.key, fault.file, fault.place) == ("condition.deck", "", "")
    assert fault.message in str(refused.value)


def test_a_record_is_not_taken_for_an_input():
    with pytest.raises(bentang.InputError, match="bentang/bridge/1"):
        bentang.assess(bentang.assess(ANNEX_A).data)


def test_every_exported_name_is_found_though_it_is_loaded_late():
    names = [name for name in bentang.__all__ if name != "__version__"]
    assert [getattr(bentang, name).__name__ for name in names] == names
    assert set(names) <= set(dir(bentang))
    assert not hasattr(bentang, "open_catalogue")
