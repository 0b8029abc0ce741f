"""Estimating how wide LaTeX prints, and breaking it into lines. Word and Typst get the same breaks."""

import re
from collections.abc import Iterator
from functools import lru_cache

LINE_WIDTH = 74.0  # in digits

_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\}|\\(?:left|right)(?:\\[a-zA-Z]+|\\?.)|\\[a-zA-Z]+|\\.|.", re.S)
_SILENT = (r"\text", r"\mathit", r"\mathrm", " ", "{", "}")
_SPACED = ("+", "-", "=", "<", ">", r"\le", r"\ge", r"\times")
_WIDE = (r"\min", r"\max", r"\sin", r"\cos", r"\tan", r"\exp", r"\log", r"\sum", r"\sqrt", "&")
_BREAKS = (("+", "-", ";"), (r"\cdot", "/"))
_SCRIPT_SCALE = 0.75

Item = str | list["Item"]  # a token, or a group with its opening and closing tokens


@lru_cache(maxsize=1024)
def width(tex: str) -> float:
    return _width(_parsed(tex))


def broken(tex: str, limit: float) -> list[str]:
    """Lines no wider than the limit, where its sums and products allow that."""
    lines = [""]
    for piece in _pieces(_parsed(tex), limit):
        if lines[-1] and width(lines[-1] + piece) > limit:
            lines.append("")
        lines[-1] += piece
    return [line.strip() + " " * line.endswith("\\ ") for line in lines]


def _parsed(tex: str) -> list[Item]:
    stack: list[list[Item]] = [[]]
    for token in _TOKEN.findall(tex):
        if token == "{" or token.startswith((r"\left", r"\begin")):
            stack.append([])
            stack[-2].append(stack[-1])
        stack[-1].append(token)
        if len(stack) > 1 and (token == "}" or token.startswith((r"\right", r"\end"))):
            stack.pop()
    return stack[0]


def _text(item: Item) -> str:
    return item if isinstance(item, str) else "".join(map(_text, item))


def _width(items: list[Item]) -> float:
    rows, rest = [0.0], iter(items)
    for item in rest:
        if isinstance(item, list):
            rows[-1] += _width(item)
        elif item == r"\frac":
            rows[-1] += max(_width([next(rest, "")]), _width([next(rest, "")])) + 0.6
        elif item in ("_", "^"):
            rows[-1] += _SCRIPT_SCALE * _width([next(rest, "")])
        elif item == "\\\\":
            rows.append(0.0)
        elif item not in _SILENT:
            rows[-1] += _token_width(item)
    return max(rows)


def _token_width(token: str) -> float:
    if token in _SPACED or token in _WIDE:
        return 2.6 if token in _SPACED else 3.4
    return 0.6 if token in ",.;'" else 1.5 if token.isupper() or token == r"\cdot" else 1.05


def _pieces(items: list[Item], limit: float, level: int = 0) -> Iterator[str]:
    """Runs to keep whole: the terms of a sum, or the factors of one too wide, or the inside of a factor."""
    if _width(items) <= limit:
        yield _text(items)
    elif level < len(_BREAKS):
        for run in _split(items, _BREAKS[level]):
            yield from _pieces(run, limit, level + 1)
    elif (opened := _opened(items)) != items:
        yield from _pieces(opened, limit)
    else:
        yield _text(items)


def _split(items: list[Item], operators: tuple[str, ...]) -> list[list[Item]]:
    runs: list[list[Item]] = [[]]
    for index, item in enumerate(items):
        follows_separator = index > 0 and items[index - 1] == ";" and ";" in operators
        if (item in operators and item != ";") or follows_separator:
            runs.append([])
        runs[-1].append(item)
    return runs


def _opened(items: list[Item]) -> list[Item]:
    """The same mathematics with fractions, roots and brackets written along the line."""
    opened: list[Item] = []
    rest = iter(items)
    for item in rest:
        if item == r"\frac":
            opened += ["(", *_inside(next(rest, "")), ")", "/", "(", *_inside(next(rest, "")), ")"]
        elif item == r"\sqrt":
            opened += ["(", *_inside(next(rest, "")), ")", "^", _parsed(r"{\text{0,5}}")[0]]
        elif isinstance(item, list) and item[0] == r"\left(":
            opened += ["(", *item[1:-1], ")"]
        else:
            opened.append(item)
    return opened


def _inside(group: Item) -> list[Item]:
    return group[1:-1] if isinstance(group, list) else [group]
