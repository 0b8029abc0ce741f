"""Writing a run's files into a folder that may hold an earlier run's.

A file is deleted or replaced only if the folder's list shows that Bentang wrote those very bytes. Any other
file that is in the way, or would pass for a part of the new results, is moved into a dated subfolder.
"""

import hashlib
import json
import os
import re
import zipfile
from collections.abc import Collection, Mapping
from contextlib import suppress
from datetime import date
from itertools import count
from pathlib import Path

from bentang.cli.terminal import complain
from bentang.errors import Fault, InputError
from bentang.files.atomic import write_files
from bentang.files.names import file_stem
from bentang.files.text import MEGABYTE, is_folder, read_bytes
from bentang.files.trees import parse_json
from bentang.messages import _, indonesian
from bentang.record.carried import RECORD_FILE
from bentang.record.loading import fingerprint_holds, load_record
from bentang.record.record import Record
from bentang.reporting import FORMATS

LIST_FILE = ".bentang-files.json"

_LIST_FORMAT = "bentang/folder/1"
_OUR_NAME = re.compile(r"[a-z0-9-]+\.(pdf|docx|html|xlsx|csv|json|geojson)")
_LETTER = "surat-"
_FINGERPRINT = re.compile(r"\b[0-9a-f]{64}\b")
_UNLISTED_SHEETS = {"loads": ("spektrum.xlsx", "spektrum.csv"), "inventory": ("hasil.xlsx", "hasil.geojson")}


def write_results(
    files: Mapping[Path, bytes], in_folders: Collection[Path], fingerprint: str, inputs: Collection[Path] = ()
) -> None:
    """Write `files`, of which those `in_folders` take the place of their folder's earlier results."""
    contents = dict(files)
    moves: dict[Path, Path | None] = {}
    for folder in dict.fromkeys(path.parent for path in in_folders):
        new = {path.name: _digest(files[path]) for path in in_folders if path.parent == folder}
        listed, cleared = _clearing(folder, new, fingerprint, inputs)
        moves |= cleared
        if listed.keys() != {RECORD_FILE}:  # a record is known by its fingerprint
            contents[folder / LIST_FILE] = json.dumps({"format": _LIST_FORMAT, "files": listed}).encode()
    write_files(contents, moves)
    for path, place in moves.items():
        if place:
            message = _("This is not of the new results, and may hold your changes. It was moved to {place}.")
            complain(str(Fault(message.format(place=place.parent), str(path))))


def _clearing(
    folder: Path, new: Mapping[str, str], fingerprint: str, inputs: Collection[Path]
) -> tuple[dict[str, str], dict[Path, Path | None]]:
    """The folder's new list, and where each file goes that must leave: None deletes it."""
    if not is_folder(folder):
        return dict(new), {}
    listed, earlier = _listed(folder), _record_in(folder)
    names = {*new, *listed, *_unlisted(folder, listed, earlier, fingerprint)}
    present = {name for name in names if (folder / name).is_symlink() or (folder / name).is_file()}
    kept = {name for name in present - new.keys() if (folder / name).resolve() in map(Path.resolve, inputs)}
    if RECORD_FILE not in new and earlier and earlier.fingerprint == fingerprint:  # only its report is new
        kept |= {name for name in present - new.keys() if name.rpartition(".")[2] not in FORMATS}
    leaving = present - kept
    aside = {name for name in leaving if _digest_of(folder / name) not in (listed.get(name), new.get(name))}
    if earlier and RECORD_FILE in leaving:  # it goes with its documents, and is never deleted for nothing
        aside.discard(RECORD_FILE)
        if aside or RECORD_FILE not in new:
            aside.add(RECORD_FILE)
    if os.path.lexists(folder / LIST_FILE):
        (leaving if listed else aside).add(LIST_FILE)
    moves: dict[Path, Path | None] = {folder / name: None for name in sorted(leaving - new.keys())}
    if aside:
        place = _dated_subfolder(folder)
        moves |= {folder / name: place / name for name in sorted(aside)}
    return {name: listed[name] for name in sorted(kept & listed.keys())} | dict(new), moves


def _dated_subfolder(folder: Path) -> Path:
    stem = folder / indonesian("earlier-{day}", day=date.today())
    places = (Path(f"{stem}-{number}") if number > 1 else stem for number in count(1))
    return next(each for each in places if not os.path.lexists(each))


def _listed(folder: Path) -> dict[str, str]:
    """Anyone may have written the list, so it can name only such files as Bentang writes, in this folder."""
    path = folder / LIST_FILE
    with suppress(InputError, UnicodeError):
        match None if path.is_symlink() else parse_json(read_bytes(path, limit=MEGABYTE).decode(), str(path)):
            case {"format": format, "files": dict(files)} if format == _LIST_FORMAT:
                return {name: str(digest) for name, digest in files.items() if _OUR_NAME.fullmatch(name)}
    return {}


def _record_in(folder: Path) -> Record | None:
    with suppress(InputError):
        if not (folder / RECORD_FILE).is_symlink() and fingerprint_holds((found := load_record(folder)).data):
            return found
    return None


def _unlisted(folder: Path, listed: Collection[str], earlier: Record | None, fingerprint: str) -> set[str]:
    """What a release before 0.3.0 wrote, and copies of letters: the record names them, or they name one."""
    from bentang.reporting.output import REPORT_NAME

    names: set[str] = {RECORD_FILE} if earlier else set()
    if earlier and not listed:
        stems = {REPORT_NAME}
        for permit in earlier.input.get("permits", ()):
            stems.add(file_stem(f"surat-izin-{permit['name']}", stems))
        names |= {f"{stem}.{suffix}" for stem in stems for suffix in FORMATS}
        names |= set(_UNLISTED_SHEETS.get(earlier.kind, ()))
    with suppress(OSError):
        for path in folder.iterdir():
            is_document = path.stem == REPORT_NAME or path.name.startswith(_LETTER)
            is_unknown = is_document and path.suffix[1:] in FORMATS and path.name not in {*listed, *names}
            if is_unknown and _printed_fingerprint(path) not in (None, fingerprint):
                names.add(path.name)
    return names


def _printed_fingerprint(path: Path) -> str | None:
    """The one at the foot of a document's pages."""
    import pypdf

    if path.is_symlink() or not path.is_file():
        return None
    with suppress(Exception):  # a user's file, which may be anything
        if path.suffix == ".pdf":
            text = pypdf.PdfReader(path).pages[0].extract_text()
        elif path.suffix == ".docx":
            with zipfile.ZipFile(path) as archive:
                feet = [name for name in archive.namelist() if name.startswith("word/footer")][:3]
                text = " ".join(archive.open(name).read(MEGABYTE).decode() for name in feet)
        else:
            text = read_bytes(path).decode().partition("<footer>")[2]
        return next(iter(_FINGERPRINT.findall(text)), None)
    return None


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _digest_of(path: Path) -> object:
    """A link, or a file that cannot be read, matches no digest."""
    with suppress(OSError):
        if not path.is_symlink():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return False
