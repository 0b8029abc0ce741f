"""The bridge's schema repeats its groups many times, and its starters must stay usable."""

import io
import re

import openpyxl

from bentang.inputs.fields import describe
from bentang.inputs.starters import starter
from tests.standards.load_rating.test_culvert import EXAMPLE
from tests.standards.load_rating.test_varying import STEEL

BRIDGE = "bentang/bridge/1"


def keys_below(field):
    for key, child in (field.item or field).children.items():
        yield key
        yield from keys_below(child)


def test_a_repeated_group_is_explained_once_and_no_key_is_lost():
    text = starter(BRIDGE, EXAMPLE, ".yaml", every_key=True).decode()
    assert set(keys_below(describe(BRIDGE))) <= set(re.findall(r"(\w+):", text))
    assert re.search(r"culvert:\n[# ]+Kuncinya sama dengan culvert,", text)
    assert not re.search(r"\n(# )?\w+:\n[# ]+Kuncinya sama", text)  # never a group at the top


def test_a_group_has_the_keys_of_every_shape():
    section = describe(BRIDGE).find("girders.section")
    assert {"web_depth_m", "depth_mm"} <= set(keys_below(section.find("haunches")))
    assert {"web_mm", "width_mm"} <= set(keys_below(section.find("section_loss")))
    text = starter(BRIDGE, STEEL, ".yaml", every_key=True).decode()
    assert text.index("stirrups_percent:") < text.index("exterior:")


def test_a_sheet_names_the_member_that_its_bars_are_in_and_is_linked():
    book = openpyxl.load_workbook(io.BytesIO(starter(BRIDGE, EXAMPLE, ".xlsx", every_key=True)))
    for name, path in {
        "Pelat atas, muka dalam": "culvert.top_slab.inner_bars",
        "Dinding luar, muka luar": "culvert.outer_wall.outer_bars",
        "Gelagar luar, tulangan bawah": "girders.exterior.section.bottom_bars",
    }.items():
        assert book[name]["A3"].value.split()[-1] == path
        assert f"'{name}'!A1" in {cell.hyperlink.location for cell in book["Data"]["D"] if cell.hyperlink}
    assert "Tulangan bawah" not in book.sheetnames  # it could be any girder's


def test_a_name_has_no_unit_and_a_limit_no_exponent():
    text = starter(BRIDGE, EXAMPLE, ".yaml", every_key=True).decode()
    assert "Akibat DC [MPa]" in text and "Nama izin [" not in text
    assert "0,00001" in text and not re.search(r"\de[-+]\d", text)
