"""What earlier releases wrote, from samples/release-*.tar.xz.

0.1.0:

records/                 of its examples, and of inputs that it judged wrongly; owner-* used the catalogue
workbook.xlsx            ten built-in tables, unedited
workbook-of-owner.xlsx   permit_decision and rating_defaults, from the catalogue
catalogue/               `init`, then by "Seksi Standar" from 2025: φc 0.6 at NK 3, a railing of 1.5 kN/m, the
                         finding KAB-1, and IZN-5 refusing below RF 1.9 (from 2090, below 2.5). It also has
                         its own letterhead and a heading of its own in rate/conclusion.md.j2

0.2.0:
records/                 of its examples, one of each kind, a truss and a culvert; owner-* used the catalogue
inventory.csv            the file of records/inventory.json
workbook-of-owner.xlsx   condition_factor and permit_decision, with φc 0.85 at NK 2 typed in and not imported
catalogue/               `init`, then by "Seksi Standar" from 2025: φc 0.6 at NK 3, and KAB-1 refusing
                         a permit below RF 1.9; from 2090, a railing of 2.5 kN/m. The same heading of its own

0.3.0:
records/                 of examples 03 and 08, and of inventory.csv
catalogue/reports/       its templates, unedited
"""

import shutil
import tarfile
from pathlib import Path

import pytest


def unpacked(release, tmp_path_factory):
    folder = tmp_path_factory.mktemp(f"release-{release}")
    with tarfile.open(Path(__file__).parent / f"samples/release-{release}.tar.xz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    return folder


@pytest.fixture(scope="session")
def old(tmp_path_factory):
    """Of 0.1.0, for reading only."""
    return unpacked("0.1.0", tmp_path_factory)


@pytest.fixture(scope="session")
def second(tmp_path_factory):
    """Of 0.2.0, for reading only."""
    return unpacked("0.2.0", tmp_path_factory)


@pytest.fixture(scope="session")
def third(tmp_path_factory):
    """Of 0.3.0, for reading only."""
    return unpacked("0.3.0", tmp_path_factory)


@pytest.fixture
def old_catalogue(old, tmp_path):
    """A copy that may be changed."""
    return shutil.copytree(old / "catalogue", tmp_path / "catalogue")
