"""Running pandoc, sandboxed, and the nodes of its document tree."""

import importlib.util
import json
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from bentang.errors import Fault, InputError
from bentang.files.atomic import reporting_temporary_files
from bentang.messages import _

Node = dict[str, Any]

# Only what templates need: no raw passthrough, metadata, citations, macros or automatic links.
_MARKDOWN = "+".join(
    (
        "markdown_strict-raw_html-shortcut_reference_links",
        "all_symbols_escapable+escaped_line_breaks+intraword_underscores+space_in_atx_header",
        "pipe_tables+fenced_divs+bracketed_spans+header_attributes+link_attributes",
        "tex_math_dollars+subscript+superscript+startnum+lists_without_preceding_blankline",
    )
)
# Fresh memory is slow to touch, so: a small nursery, and no full collection of a small heap. No clock either.
_RUNTIME = ("+RTS", "-H1m", "-A4m", "-O64m", "-V0", "-RTS")
_TIMEOUT_S = 300
_WORDS = ("Str", "Space", "SoftBreak")


def read(markdown: str) -> list[Node]:
    """Each run of words is one Str: a node for every word would slow each later walk, and pandoc's too."""
    return _joined(json.loads(_run(markdown, "--from", _MARKDOWN, "--to", "json"))["blocks"])


def _joined(items: list[Any]) -> list[Any]:
    result: list[Any] = []
    words: list[str] = []
    for each in [*items, None]:
        if type(each) is dict and each["t"] in _WORDS:
            words.append(each.get("c", " "))
            continue
        if words:
            result.append(text("".join(words)))
            words = []
        if type(each) is dict and type(each.get("c")) is list:
            each["c"] = _joined(each["c"])
        result.append(_joined(each) if each and type(each) is list else each)
    return result[:-1]


def write(tree: Node, target: str, *options: str) -> bytes:
    source = json.dumps(tree, separators=(",", ":"), check_circular=False)
    return _run(source, "--from", "json", "--to", target, "--wrap=none", "--output=-", *options)


def document(blocks: list[Node]) -> Node:
    return {"pandoc-api-version": [1, 23], "meta": {}, "blocks": blocks}


def node(tag: str, content: object) -> Node:
    return {"t": tag, "c": content}


def text(words: str) -> Node:
    return node("Str", words)


def math(tex: str, *, display: bool) -> Node:
    return node("Math", [{"t": "DisplayMath" if display else "InlineMath"}, tex])


def div(name: str, blocks: list[Node]) -> Node:
    return node("Div", [["", [name], []], blocks])


def raw_block(target: str, code: str) -> Node:
    return node("RawBlock", [target, code])


def raw_inline(target: str, code: str) -> Node:
    return node("RawInline", [target, code])


def class_of(each: Node) -> str:
    """The first class of a Div or Span; empty for any other node."""
    return str(next(iter(each["c"][0][1]), "")) if each["t"] in ("Div", "Span") else ""


def rows_of(table: Node) -> tuple[list[list[list[Node]]], list[list[list[Node]]]]:
    """The header rows and the body rows of a table, each as the blocks of its cells."""
    head, bodies = table["c"][3], table["c"][4]
    body_rows = [row for body in bodies for row in body[3]]
    return [[cell[4] for cell in row[1]] for row in head[1]], [[cell[4] for cell in r[1]] for r in body_rows]


def nodes(tree: object) -> Iterator[Node]:
    """Every node, in reading order."""
    waiting = [tree]
    while waiting:
        if isinstance(each := waiting.pop(), dict):
            yield each
            each = each.get("c")
        if isinstance(each, list):
            waiting += each[::-1]


def structure(tree: list[Any]) -> list[Node]:
    """Every node but Str, in reading order."""
    found = []
    for each in tree:
        if type(each) is list:
            found += structure(each)
        elif type(each) is dict and each["t"] != "Str":
            found.append(each)
            if type(each.get("c")) is list:
                found += structure(each["c"])
    return found


def rewritten(tree: Any, change: Callable[[Node], Node | list[Node]]) -> Any:
    """A copy with each node but Str changed, innermost first. A list takes its place among its siblings."""
    if isinstance(tree, dict):
        return change({**tree, "c": rewritten(tree["c"], change)} if "c" in tree else tree)
    if not isinstance(tree, list):
        return tree
    result = []
    for child in tree:
        if not isinstance(child, dict):
            result.append(rewritten(child, change) if isinstance(child, list) else child)
        elif child["t"] == "Str":
            result.append(child)
        elif isinstance(new := rewritten(child, change), list):
            result += new
        else:
            result.append(new)
    return result


def plain_text(tree: object) -> str:
    return "".join(each.get("c", " ") for each in nodes(tree) if each["t"] in ("Str", "LineBreak"))


@cache
def _program() -> str:
    """The one that was installed with Bentang. pypandoc would choose the newest on this computer."""
    package = importlib.util.find_spec("pypandoc")
    folder = Path(package.origin).with_name("files") if package and package.origin else None
    for name in ("pandoc", "pandoc.exe"):
        if folder and (folder / name).is_file():
            return str(folder / name)
    message = _("Bentang's own pandoc is missing. Run `pip install --force-reinstall pypandoc_binary`.")
    raise InputError(Fault(message))


def _run(source: str, *options: str) -> bytes:
    command = [_program(), *_RUNTIME, "--sandbox", "--quiet", *options]
    # Not pipes: each small piece would wait for the interpreter, which other threads are using.
    with reporting_temporary_files(), tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as made:
        given.write(source.encode())
        given.seek(0)
        try:
            done = subprocess.run(
                command, stdin=given, stdout=made, stderr=subprocess.PIPE, timeout=_TIMEOUT_S
            )
        except subprocess.TimeoutExpired as error:
            raise failure(str(error)) from None
        if done.returncode:
            raise failure(done.stderr.decode(errors="replace").strip())
        made.seek(0)
        return made.read()


def failure(cause: str, file: str = "", place: str = "") -> InputError:
    message = _("The report cannot be laid out: {cause}. Check the record and any overridden report files.")
    return InputError(Fault(message.format(cause=cause[:300]), file, place))
