import gc
import io
import sys
import zipfile

import pytest

import bentang
from bentang.cli.main import _head_start
from bentang.errors import InputError
from bentang.reporting import draughtsman, templating
from bentang.reporting.draughtsman import drawing_apart
from bentang.reporting.output import report_files
from bentang.resources import EXAMPLES

REPORT = '{{ drawing("elevation") }}\n\n{{ drawing("vehicles") }}\n'


@pytest.fixture(scope="module")
def record():
    return bentang.assess(EXAMPLES / "bridge" / "01-gelagar-baja.yaml")


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(draughtsman, "cores", lambda: 2)


def catalogue_with(folder, report):
    (folder / "reports").mkdir()
    (folder / "reports" / "rate.md.j2").write_text(report)
    return folder


def pictures_in_docx(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return sorted(archive.read(name) for name in archive.namelist() if name.endswith(".png"))


def pages_and_pictures(files):
    return {name: pictures_in_docx(each) if name.endswith("docx") else each for name, each in files.items()}


def test_figures_drawn_apart_are_the_same(record, tmp_path, monkeypatch):
    catalogue = catalogue_with(tmp_path, REPORT)
    here = pages_and_pictures(report_files(record, ["docx", "html"], catalogue))
    monkeypatch.delattr(templating, "drawn")  # so that none can be drawn here
    with drawing_apart():
        process = draughtsman.at_hand()._process
        assert pages_and_pictures(report_files(record, ["docx", "html"], catalogue)) == here
    assert [len(here[f"{name}.docx"]) for name in ("laporan", "surat-pembatasan")] == [2, 1]
    assert process.poll() == 0  # it was not killed


@pytest.mark.parametrize("mishap", ["killed", "missing", "talkative"])
def test_the_report_is_made_whatever_befalls_the_second_process(record, tmp_path, monkeypatch, mishap):
    if mishap == "missing":
        monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    if mishap == "talkative":
        (tmp_path / "sitecustomize.py").write_text("print('Built for you', flush=True)")
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with drawing_apart():
        if mishap == "killed":
            draughtsman.at_hand()._process.kill()
        files = report_files(record, ["html"], catalogue_with(tmp_path, REPORT))
        assert not draughtsman.at_hand()
    assert files["laporan.html"].count(b"data:image/svg+xml") == 2


@pytest.mark.parametrize("call", ['"no_such"', '"elevation", of=math'])
def test_a_drawing_that_fails_is_still_traced_to_its_line(record, tmp_path, call):
    catalogue = catalogue_with(tmp_path, "Words\n\n{{ drawing(" + call + ") }}")
    with drawing_apart(), pytest.raises(InputError, match=r"rate.md.j2.*line 3.*This template fails"):
        report_files(record, ["html"], catalogue)


def test_one_core_draws_alone(monkeypatch):
    monkeypatch.setattr(draughtsman, "cores", lambda: 1)
    with drawing_apart():
        assert not draughtsman.at_hand()


@pytest.mark.parametrize(
    ("command", "is_apart"),
    [
        ("rate a.yaml --out=b --format pdf", True),
        ("rate a.yaml", False),
        ("rate a.yaml --out b --format json", False),
        ("screen a.yaml --out b", False),
        ("inventory a.csv --out b", False),
        ("", False),
    ],
)
def test_only_a_command_that_will_draw_starts_it(monkeypatch, command, is_apart):
    monkeypatch.setattr(draughtsman, "drawing_apart", lambda: "apart")
    monkeypatch.setattr(gc, "disable", lambda: None)
    monkeypatch.setattr(sys, "setswitchinterval", lambda _seconds: None)
    assert (_head_start(command.split()) == "apart") == is_apart
