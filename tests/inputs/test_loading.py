import copy

import pytest

from bentang.errors import InputError
from bentang.files.cells import Cell
from bentang.inputs.fields import describe
from bentang.inputs.loading import load_document, make_document, schema_faults
from bentang.inputs.units import unit_of
from bentang.messages import language

pytestmark = pytest.mark.usefixtures("trial_schemas")

HEAD = "schema: bentang/trial/1\nname: A\n"


@pytest.fixture
def load(tmp_path):
    def load(text, expected=None, **options):
        (tmp_path / "a.yaml").write_text(text, encoding="utf-8")
        return load_document(tmp_path / "a.yaml", expected, name="a.yaml", **options)

    return load


def test_values_as_people_type_them(load):
    data = load(
        "Schema: Bentang/Trial/1\nNAME: 007\ncode: 3.310\nInspected On: 2 Maret 2026\n"
        "material: Beton Bertulang\n"
        "condition: 3.0\ncomposite: Ya\nlhr:\nloss_percent: 5%\nspans_m: 5; 4,5\n"
        "section:\n  Shape: BOX\n  depth_m: 0,60\n"
    ).data
    assert data == {
        "schema": "bentang/trial/1", "name": "007", "code": "3.310", "inspected_on": "2026-03-02",
        "material": "reinforced_concrete", "condition": 3, "composite": True, "loss_percent": 5,
        "spans_m": [5, 4.5], "section": {"shape": "box", "depth_m": 0.6},
    }  # fmt: skip
    assert type(data["condition"]) is int


@pytest.mark.parametrize(
    ("written", "spans"),
    [
        ("18", [18]),
        ("[18, 5]", [18, 5]),
        ("[1.4,1.4]", [1.4, 1.4]),
        ("[9,9,9]", [9, 9, 9]),
        ("[1.250]", [1.25]),
    ],
)
def test_lists_that_are_not_in_doubt(load, written, spans):
    assert load(f"{HEAD}spans_m: {written}").data["spans_m"] == spans


@pytest.mark.parametrize(
    ("line", "key", "cause"),
    [
        ("spans_m: [18,5]", "spans_m", "Write 18.5 for one, or 18, 5 for two"),
        ("spans_m: [3, 1,4]", "spans_m", "1,4 may be one number or two"),
        ("spans_m: [18000]", "spans_m.0", "at most 300 m. If that is millimetres, write 18 "),
        ("spans_m: [1260]", "spans_m.0", "write 1.26 (metres). If that is centimetres, write 12.6 "),
        ("spans_m: [-18]", "spans_m.0", "-18 is out of range. It must be more than 0 m"),
        ("spans_m: [.nan]", "spans_m.0", "not a number"),
        ("spans_m: [1e999]", "spans_m.0", "not a finite number"),
        ("spans_m: [true]", "spans_m.0", "Found true, but a number"),
        ("spans_m: [1, null]", "spans_m.1", "Found nothing"),
        ("spans_m: []", "spans_m", "at least 1"),
        ("lhr: 3.000", "lhr", "Write 3000 or 3."),
        ("lhr: 99999999999999999999", "lhr", "too many digits"),
        ("condition: 2.5", "condition", "not a whole number"),
        ("Materal: steel", "Materal", "Did you mean material?"),
        ("material: stel", "material", "Use one of: steel, reinforced_concrete. Did you mean steel?"),
        ("Name: B", "name", "repeated; it is also at line 2"),
        ("code: x", "code", "pattern"),
        ("inspected_on: 02/03/2026", "inspected_on", "2026-02-03. Inspect the bridge first."),
        ("section: {shape: pipe, wall_mm: 0.012}", "section.wall_mm", "If that is metres, write 12 "),
        ("section: {shape: tee, depth_m: 1}", "section.shape", "Use one of: box, pipe"),
        ("section: {depth_m: 1}", "section.shape", "Give box or pipe"),
        ("Section: {shape: box}", "section.depth_m", "This is required."),
        ("section: box", "section", "a group of keys"),
    ],
)
def test_one_mistake_gives_one_fault_at_its_line(load, line, key, cause):
    with pytest.raises(InputError) as raised:
        load(f"{HEAD}{line}\n" + ("" if "spans_m" in line else "spans_m: [18]"))
    (fault,) = raised.value.faults
    assert (fault.file, fault.place, fault.key) == ("a.yaml", "line 3", key)
    assert cause in fault.message


def test_all_faults_come_at_once_in_either_language(load):
    with language("id"), pytest.raises(InputError) as raised:
        load(f"{HEAD}moment_knm: 11.000\ncondition: 6\n")
    assert [fault.key for fault in raised.value.faults] == ["moment_knm", "condition", "spans_m", "section"]
    assert "baris 4: condition: 6 di luar rentang" in str(raised.value)


@pytest.mark.parametrize(
    ("text", "expected", "cause"),
    [
        ("schema: bentang/trial/2", "bentang/trial/1", "newer format"),
        ("schema: bentang/cable/1", "bentang/trial/1", "bentang/trial/1 is needed here"),
        ("schema: bentang/../x/1", None, "not allowed"),
        ("name: A", None, "does not say what kind"),
        ("- 1", None, "no keys"),
        ("", None, "no keys"),
    ],
)
def test_the_wrong_kind_of_file(load, text, expected, cause):
    with pytest.raises(InputError, match=cause):
        load(text, expected)


def test_only_a_local_file_has_a_folder(load, tmp_path, example):
    document = load(f"{HEAD}spans_m: [18]")
    assert document.folder == tmp_path
    assert str(document.fault("spans_m.3", "x")) == "a.yaml, line 3: spans_m.3: x"
    assert load(f"{HEAD}spans_m: [18]", local=False).folder is None
    assert make_document(example).folder is None


def test_clean_data_is_copied_unchanged(example):
    before = copy.deepcopy(example)
    data = make_document(example).data
    assert data == example == before
    assert data["members"][0] is not example["members"][0]


def test_blank_groups_are_absent_and_cells_keep_their_address():
    row = {"name": Cell(7), "spans_m": Cell("18,5"), "section": {"shape": "", "depth_m": Cell(None)}}
    assert make_document(row, "bentang/trial/1").data == {
        "schema": "bentang/trial/1",
        "name": "7",
        "spans_m": [18.5],
    }
    with pytest.raises(InputError, match=r"Data!C9: condition: 6 is out of range"):
        make_document(row | {"condition": Cell(6, 9, 3, "Data")}, "bentang/trial/1")


def test_alternatives_and_recursion():
    assert make_document({"width": "0,5", "note": None}, "bentang/nested/1").data == {
        "width": 0.5,
        "note": None,
    }
    data = {"inner": {"inner": {"width": -1, "tags": [1, 1]}}, "note": 1}
    assert {fault.key for fault in schema_faults(data, "nested.1.schema.json", "f")} == {
        "inner.inner.width", "inner.inner.tags", "note"
    }  # fmt: skip
    assert str(*schema_faults({}, "nested.1.schema.json", "f")) == "f: Give width or inner."


def test_fields_describe_the_schema():
    root = describe("bentang/trial/1")
    depth = root.find("members.0.section.depth_m")
    assert (depth.path, depth.title, depth.unit, depth.maximum) == (
        "members.*.section.depth_m",
        "Tinggi",
        "m",
        5,
    )
    assert root.find("section").variant({"shape": "box"}).children["depth_m"].required
    assert root.find("section.shape").label("pipe") == "Pipa"
    assert root.find("loads_kn.anything").unit == "kN"


def test_units():
    units = {
        "a.span_m": "m", "moment_knm": "kN·m", "dc_kn_per_m": "kN/m", "weight_kn_per_m3": "kN/m³",
        "wobble_per_m": "1/m", "wind_m_per_s": "m/s", "loss_percent": "%", "design_year": "", "t": "",
        "period_s": "s", "girders.phi_s": "",
    }  # fmt: skip
    assert {key: unit_of(key) for key in units} == units
