"""Loading an input from a file or from memory, and checking it against its schema."""

from collections.abc import Mapping
from itertools import islice
from pathlib import Path
from typing import Any

from bentang.errors import BadValue, Fault, InputError, refuse
from bentang.files.cells import Cell
from bentang.files.located import Tree
from bentang.files.sheets import is_workbook
from bentang.files.trees import read_tree
from bentang.inputs.coercion import Coercion, check_of
from bentang.inputs.document import Document
from bentang.inputs.fields import Field, describe, describe_file, loose
from bentang.inputs.form_reader import read_form
from bentang.inputs.schema_errors import explain, remedy_at
from bentang.inputs.schemas import choose_schema, schema_path
from bentang.inputs.validity import schema_errors
from bentang.messages import _

MAX_FAULTS = 1000


def load_document(
    path: Path, expected: str | None = None, *, name: str | None = None, local: bool = True
) -> Document:
    """Read YAML, JSON or a workbook form. An upload is not `local`: it may not name other files."""
    name = name or str(path)
    tree = read_form(path, name) if is_workbook(path, name=name) else read_tree(path, name=name)
    return _checked(tree, expected, path.absolute().parent if local else None)


def make_document(data: Mapping[str, Any], expected: str | None = None, *, name: str = "") -> Document:
    """Check data held in memory. Its values may be a sheet's cells, which faults then name."""
    if expected and isinstance(data, Mapping) and "schema" in describe(expected).children:
        data = data if _schema_key(data) in data else {"schema": expected, **data}
    return _checked(Tree(data, name), expected, None)


def schema_faults(data: object, schema_file: str, name: str) -> list[Fault]:
    """The faults of data as it stands, such as a record, against a file in the schemas folder."""
    return faults_against(data, describe_file(schema_path(schema_file)), Tree(data, name), {})


def _checked(tree: Tree, expected: str | None, folder: Path | None) -> Document:
    if not isinstance(tree.data, Mapping) or not tree.data:
        message = _("There are no keys with values here. Start from a file written by bentang new.")
        if tree.name.lower().endswith(".csv"):
            message = _("This is a table, and not one bridge's file. Assess it as an inventory.")
        raise InputError(Fault(message, tree.name))
    key = _schema_key(tree.data)
    written = tree.data.get(key)
    try:
        root = describe(choose_schema(written.text if isinstance(written, Cell) else written, expected))
    except BadValue as error:
        raise InputError(tree.fault(key, str(error))) from error
    coercion = Coercion(tree)
    # JSON has no comments, so a starter's warning stands under this key.
    data = coercion.value({k: v for k, v in tree.data.items() if k != "$comment"}, root, "", "")
    refuse(faults_against(data, root, tree, coercion.problems))
    return Document(data, tree.name, folder, tree)


def _schema_key(data: Mapping[str, Any]) -> str:
    return "schema" if "schema" in data else next((k for k in data if loose(str(k)) == "schema"), "schema")


def faults_against(data: object, root: Field, tree: Tree, problems: Mapping[str, str]) -> list[Fault]:
    """One fault a key, in the order of the file. A value that could not be read is not judged again."""
    if not problems and check_of(root)(data):
        return []
    messages = {key: text + remedy_at(root, data, key) for key, text in islice(problems.items(), MAX_FAULTS)}
    for error in islice(schema_errors(root.schema, data), MAX_FAULTS):
        for key, message in islice(explain(error, root, data), MAX_FAULTS):
            if key not in problems:
                messages.setdefault(key, message)
    order = {key: index for index, key in enumerate(tree.places)}
    keys = sorted(messages, key=lambda key: order.get(key, order.get(key.rpartition(".")[0], len(order))))
    faults = [tree.fault(key, messages[key]) for key in keys[:MAX_FAULTS]]
    if len(keys) >= MAX_FAULTS:
        faults.append(
            Fault(_("Only the first {limit} faults are listed.").format(limit=MAX_FAULTS), tree.name)
        )
    return faults
