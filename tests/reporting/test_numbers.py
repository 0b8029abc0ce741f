import datetime

import pytest
from babel.dates import format_date
from babel.numbers import format_decimal
from hypothesis import given, settings
from hypothesis import strategies as st

from bentang.record.numbers import date, is_grouped, number


@pytest.mark.parametrize(
    ("value", "decimals", "text"),
    [
        (1.14, 2, "1,14"),
        (1.0, 2, "1,00"),
        (0.996, 2, "0,996"),
        (0.99996, 2, "0,99996"),
        (1.004, 2, "1,004"),
        (0.9999999999999999, 2, "1,00"),
        (0.125, 2, "0,13"),
        (0.0004, 2, "0,00040"),
        (-0.0, 2, "0,00"),
        (0.99996, None, "0,99996"),
        (1622.25, None, "1.622,3"),
        (-1234567.8, None, "−1.234.568"),
        (0.0054048256, None, "0,005405"),
        (18.0, None, "18"),
        (1e-7, None, "1\u00a0×\u00a010⁻⁷"),
        (150772411195.3, 2, "1,508\u00a0×\u00a010¹¹"),
    ],
)
def test_numbers(value, decimals, text):
    assert number(value, decimals) == text


@settings(derandomize=True, max_examples=300, deadline=None)
@given(
    st.sampled_from([0.85, 1, 3, 1500]), st.floats(1e-10, 0.1), st.sampled_from([-1, 1]), st.integers(0, 3)
)
def test_a_printed_number_stays_on_its_side_of_a_limit(limit, share, side, decimals):
    text = number(limit * (1 + side * share), decimals, limits=[limit])
    assert (float(text.replace(".", "").replace(",", ".")) - limit) * side > 0


def test_years_take_no_separator_but_yearly_rates_do():
    names = ("year_built", "site.design_year", "trucks_per_year", "age_years", "lhr")
    assert [is_grouped(name) for name in names] == [False, False, True, True, True]


def test_dates():
    assert date("2026-08-17") == "17 Agustus 2026"


def test_dates_and_separators_are_those_of_the_unicode_locale_data():
    for month in range(1, 13):
        day = datetime.date(2026, month, 2 * month)
        assert date(day) == format_date(day, "long", locale="id")
    for value in (0.5, 1200, 1234567.25):
        assert number(value, digits=10) == format_decimal(value, locale="id")
