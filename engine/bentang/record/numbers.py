"""Numbers and dates as Indonesian documents write them."""

import datetime
import math
import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

from bentang.vocabulary import RECOGNISED

DIGITS = 4
GIVEN_DIGITS = 10  # a value that someone typed is printed as typed
NOTHING = "–"

_SEPARATORS = str.maketrans(",.", ".,")
_PLAIN_RANGE = (1e-4, 1e9)  # outside it, a power of ten is easier to read
_NOISE = 1e-12
_MOST_PLACES = 16
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_UNGROUPED = re.compile(r"(?<!per)(^|[._])(year|built|id|code)($|[._])")


class OwnersNumber(float):
    """A result that is a cell which the owner changed. It is printed with a mark."""


class OwnersInteger(int):
    """The same for a whole number, which a template may also count or index with."""


def number(
    value: float,
    decimals: int | None = None,
    *,
    digits: int = DIGITS,
    limits: Iterable[float] = (1,),
    grouped: bool = True,
) -> str:
    """A number to `decimals` places, or else to `digits` significant digits.

    It takes more places rather than round onto or across a limit, or down to zero.
    """
    mantissa, exponent = parts(value, decimals, digits=digits, limits=limits, grouped=grouped)
    return f"{mantissa}\u00a0×\u00a010{str(exponent).translate(_SUPERSCRIPTS)}" if exponent else mantissa


def parts(
    value: float,
    decimals: int | None = None,
    *,
    digits: int = DIGITS,
    limits: Iterable[float] = (1,),
    grouped: bool = True,
) -> tuple[str, int]:
    """The same as `number`, as its digits and its power of ten."""
    if not math.isfinite(value):
        return NOTHING, 0
    exact = Decimal(f"{value:.15g}")
    exponent = 0 if not value or _PLAIN_RANGE[0] <= abs(value) < _PLAIN_RANGE[1] else exact.adjusted()
    exact = exact.scaleb(-exponent)
    sides = [Decimal(f"{limit:.15g}").scaleb(-exponent) for limit in limits if not _same(value, limit)]
    fixed = decimals if not exponent else None
    places = _significant_places(exact, digits) if fixed is None else fixed
    if exact and not _rounded(exact, places):
        places = 1 - exact.adjusted()
    while places < _MOST_PLACES and any((_rounded(exact, places) - s) * (exact - s) <= 0 for s in sides):
        places += 1
    text = format(abs(_rounded(exact, places)), ",f" if grouped else "f")
    text = text.rstrip("0").removesuffix(".") if fixed is None and places > 0 else text
    return ("−" if value < 0 else "") + text.translate(_SEPARATORS), exponent


def with_unit(text: str, unit: str) -> str:
    return text + ("" if unit in ("", "°") else "\u00a0") + unit


def is_grouped(name: str) -> bool:
    """Whether a value of this name takes a thousands separator. Years and codes do not."""
    return not _UNGROUPED.search(name)


def date(value: str | datetime.date) -> str:
    """A date such as 17 Agustus 2026."""
    day = datetime.date.fromisoformat(value) if isinstance(value, str) else value
    return f"{day.day} {RECOGNISED['months'][day.month - 1][0].capitalize()} {day.year}"


def decimal_commas(text: str, *, is_list: bool = True) -> str:
    """A stored cell or condition, such as `[0.04..1]`, with decimal commas, and semicolons in lists."""
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text.replace(", ", "; ") if is_list else text)


def _same(value: float, limit: float) -> bool:
    return math.isclose(value, limit, rel_tol=_NOISE)


def _significant_places(exact: Decimal, digits: int) -> int:
    return max(digits - 1 - exact.adjusted(), int(exact.adjusted() < digits))


def _rounded(exact: Decimal, places: int) -> Decimal:
    return exact.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, Context(prec=60))
