import os
import sys

import pytest
from jinja2 import Environment, FileSystemLoader

from bentang.reporting import compiled


class Templates:
    """A built-in template and an owner's. Each `run` is as a new process would do it."""

    def __init__(self, folder):
        self.built_in, self.owners, self.cache = folder / "reports", folder / "owner", folder / "cache"
        for each in (self.built_in, self.owners):
            each.mkdir()
            (each / "a.j2").write_text('{{ "span" | label }}')

    def run(self, folder=None, label=str.upper):
        """What it prints, and whether it was compiled."""
        environment = Environment(
            loader=FileSystemLoader(folder or self.built_in), **compiled.keeping_compiled()
        )
        environment.filters["label"] = label
        compile, calls = environment.compile, []
        environment.compile = lambda *given: calls.append(given) or compile(*given)
        return environment.get_template("a.j2").render(), bool(calls)

    @property
    def kept(self):
        return list(self.cache.glob("templates/*"))


@pytest.fixture
def templates(tmp_path, monkeypatch):
    templates = Templates(tmp_path)
    monkeypatch.setattr(compiled, "REPORTS", templates.built_in)
    monkeypatch.setenv("BENTANG_CACHE", str(templates.cache))
    return templates


def test_a_built_in_template_is_compiled_once_until_it_or_the_release_changes(templates, monkeypatch):
    assert [templates.run(), templates.run()] == [("SPAN", True), ("SPAN", False)]
    (templates.built_in / "a.j2").write_text('{{ "deck" | label }}')
    assert [templates.run(), templates.run()] == [("DECK", True), ("DECK", False)]
    monkeypatch.setattr(compiled, "__version__", "9.0.0")
    assert templates.run() == ("DECK", True)
    assert len(templates.kept) == 1


def test_one_owners_term_is_not_kept_for_the_next(templates):
    templates.run()
    assert templates.run(label=str.title) == ("Span", False)


def test_an_owners_template_is_never_kept(templates):
    assert templates.run(templates.owners) == templates.run(templates.owners) == ("SPAN", True)
    assert not templates.kept


@pytest.mark.parametrize("damage", [lambda _: b"", lambda b: b[:-9], lambda b: b.replace(b"span", b"spin")])
def test_a_damaged_file_is_replaced(templates, damage):
    templates.run()
    [file] = templates.kept
    file.write_bytes(damage(file.read_bytes()))
    assert [templates.run(), templates.run()] == [("SPAN", True), ("SPAN", False)]


def test_a_cache_that_cannot_be_made_is_done_without(templates):
    templates.cache.write_text("a file is in the way")
    assert templates.run() == templates.run() == ("SPAN", True)


@pytest.mark.skipif(sys.platform == "win32", reason="a profile's folder is private there")
def test_only_a_private_folder_is_trusted(templates, monkeypatch):
    templates.run()
    folder = templates.cache / "templates"
    folder.chmod(0o770)
    assert templates.run() == ("SPAN", True)
    folder.chmod(0o700)
    assert templates.run() == ("SPAN", False)
    monkeypatch.setattr(os, "getuid", lambda: folder.stat().st_uid + 1)
    assert templates.run() == ("SPAN", True)
