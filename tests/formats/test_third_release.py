"""What release 0.3.0 stored, used today."""

import pytest

import bentang
from tests.support import command_output


@pytest.mark.parametrize("name", ["composite", "timber"])
def test_a_record_verifies_and_reports(third, name):
    record = bentang.read_record(third / f"records/{name}.json")
    found = bentang.verify(record)
    assert (record.release, found.passed, found.shifts) == ("0.3.0", True, ())
    assert record.fingerprint.encode() in bentang.render_report(record, "html", brief=True)


def test_an_inventory_gives_the_same_rows(third):
    arguments = third / "records/inventory.json", "--input", third / "inventory.csv", "--json"
    assert command_output("verify", *arguments)["passed"]
