"""A form as .xls leaves it: with no column beyond the 256th."""

import openpyxl
import pytest

from bentang.errors import InputError
from bentang.inputs.loading import load_document
from tests.support import command_output


def test_a_cut_sheet_is_passed_over_while_empty_and_refused_once_filled(tmp_path):
    command_output("new", "bridge", "--out", whole := tmp_path / "whole.xlsx")
    book = openpyxl.load_workbook(whole)
    (sheet,) = (each for each in book if each.max_column > 256)
    sheet.delete_cols(257, sheet.max_column)
    book.save(cut := tmp_path / "cut.xlsx")
    assert load_document(cut).data == load_document(whole).data
    sheet["B7"] = "Bentang 1"
    book.save(cut)
    with pytest.raises(InputError, match=r"B7.*cuts off this sheet's last columns"):
        load_document(cut)
