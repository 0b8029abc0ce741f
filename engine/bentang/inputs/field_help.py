"""What a starter or workbook says about a field, in Indonesian."""

from decimal import Decimal

from bentang.files.numbers import is_ambiguous
from bentang.inputs.fields import Field
from bentang.messages import indonesian


def example_warning() -> str:
    return indonesian(
        "ATTENTION: every value that is filled in is only an EXAMPLE. "
        "Replace it with your bridge's data or delete it before use."
    )


def allowed_values(field: Field) -> str:
    """The choices or the range; empty if anything of the right type will do."""
    if field.item and not field.item.children:
        return allowed_values(field.item)
    if len(field.choices) > 1:
        labelled = (f"{c} ({field.label(c)})" if str(c) in field.labels else str(c) for c in field.choices)
        return indonesian("Choices: {choices}.", choices=", ".join(labelled))
    if field.is_date:
        return indonesian("A date, such as 2026-03-31.")
    bounds = (
        ("≥", field.minimum),
        (">", field.exclusive_minimum),
        ("≤", field.maximum),
        ("<", field.exclusive_maximum),
    )
    parts = [f"{sign} {in_full(limit)}".replace(".", ",") for sign, limit in bounds if limit is not None]
    text = indonesian(" and ").join(parts)
    if field.types == ("integer",):
        return indonesian("A whole number {bounds}", bounds=text).strip() + "."
    return indonesian("A value {bounds}.", bounds=text) if text else ""


def in_full(limit: float) -> str:
    """With no exponent: 0.00001, not 1e-05."""
    return f"{Decimal(f'{limit:.15g}'):f}"


def only_for(union: Field, key: str) -> str:
    """Which variants of a union have this key, unless all do."""
    tags = [str(tag) for tag, variant in union.variants.items() if key in variant.children]
    note = indonesian("Only for {key}: {values}.", key=union.discriminator, values=", ".join(tags))
    return note if len(tags) < len(union.variants) else ""


def with_decimal_comma(number: str) -> str:
    """Never with three decimals, which could be taken for thousands."""
    return number.replace(".", ",") + "0" * is_ambiguous(number)


def sentences(*parts: str) -> str:
    return " ".join(" ".join(part.split()).removesuffix(".") + "." for part in parts if part.strip())
