"""Keeps values as text, however a template joins, formats or passes them.

A template's own punctuation and white space are moved to private-use characters while it runs. Whatever
punctuation is still in its usual place at the end came from a value, and is escaped.
"""

import re
import string
from collections.abc import Iterator
from typing import Any

from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream

_PRIVATE = 0xF0000
_HIDE = {ord(mark): _PRIVATE + ord(mark) for mark in string.punctuation + " \n"}
_SHOW = {hidden: mark for mark, hidden in _HIDE.items()}
_BLANKS = " \n" + " \n".translate(_HIDE)

# A comma or a point between digits is left, so that a number can stand in an equation.
_MARKS = re.compile("[" + re.escape(string.punctuation.replace(",", "").replace(".", "")) + r"]|\.(?!\d)")
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff\U000f0000-\U0010ffff]"
)


def markup(text: str) -> str:
    """Markdown of our own, to be obeyed and not printed."""
    return text.translate(_HIDE)


def to_markdown(rendered: str) -> str:
    return _MARKS.sub(r"\\\g<0>", re.sub(r"[ \t\r\n\v\f\u2028\u2029]+", " ", rendered)).translate(_SHOW)


def to_plain(rendered: str) -> str:
    return rendered.translate(_SHOW)


def trim(rendered: object) -> str:
    return str(rendered).strip(_BLANKS)


def points(rendered: str) -> list[str]:
    """What stands before a Markdown list, and then its items, each on one line."""
    parts = (markup("\n") + rendered).split(markup("\n- "))
    return [trim(part.replace(markup("\n"), " ")) for part in parts]


def printable(data: Any) -> Any:
    """A copy of JSON data without control characters, or those that stand for markup here."""
    if isinstance(data, str):
        return data if data.isprintable() else _UNPRINTABLE.sub("", data)
    if isinstance(data, dict):
        return {printable(key): printable(value) for key, value in data.items()}
    return [printable(item) for item in data] if isinstance(data, (list, tuple)) else data


class TemplateTextIsMarkup(Extension):
    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        for token in stream:
            yield Token(token.lineno, "data", markup(token.value)) if token.type == "data" else token
