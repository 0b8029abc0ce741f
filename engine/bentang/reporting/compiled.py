"""Keeping compiled templates, as Python keeps its bytecode: built-in ones on disk, an owner's in memory."""

import hashlib
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

import jinja2
from jinja2.bccache import Bucket

from bentang.resources import PACKAGE, REPORTS
from bentang.version import __version__

ENVIRONMENT = "BENTANG_CACHE"

_BUILT_IN = ".compiled"
_DIGEST_BYTES = 32


def keeping_compiled(*compilers: str) -> dict[str, Any]:
    """Options for an environment. `compilers` are the files of the modules that set it up."""
    return {
        "bytecode_cache": _Compiled([__file__, *compilers]),
        # Else a filter on a constant is run while compiling, and one owner's term is kept for all.
        "optimized": False,
        "finalize": jinja2.pass_context(lambda _context, value: value),
    }


class _Compiled(jinja2.BytecodeCache):
    """Jinja compares each entry with its source and with Python's version, and compiles again if need be."""

    def __init__(self, compilers: list[str]) -> None:
        self._code: dict[str, bytes] = {}
        self._stamp = f"{__version__} {jinja2.__version__} {sys.version}".encode()
        self._stamp += b"".join(Path(file).read_bytes() for file in compilers)

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        is_built_in = any(map(Path(filename or "").is_relative_to, (REPORTS, PACKAGE)))
        return super().get_cache_key(name, filename) + _BUILT_IN * is_built_in

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key not in self._code:
            with suppress(OSError):
                stored = file.read_bytes() if (file := _file(bucket.key)) else b""
                if stored == self._sealed(code := stored[_DIGEST_BYTES:]):
                    self._code[bucket.key] = code
        if bucket.key in self._code:
            bucket.bytecode_from_string(self._code[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = code = bucket.bytecode_to_string()
        with suppress(OSError):
            if file := _file(bucket.key):
                file.write_bytes(self._sealed(code))

    def _sealed(self, code: bytes) -> bytes:
        """The digest fails for a file that is damaged, half written or from other versions."""
        return hashlib.sha256(self._stamp + code).digest() + code


def _file(key: str) -> Path | None:
    """What it holds is run, so its folder must be this user's alone."""
    from platformdirs import user_cache_path

    named = os.environ.get(ENVIRONMENT)
    folder = (Path(named) if named else user_cache_path("bentang", appauthor=False)) / "templates"
    if not key.endswith(_BUILT_IN) or not folder.is_absolute():
        return None
    folder.mkdir(0o700, parents=True, exist_ok=True)
    status = folder.lstat()
    is_private = sys.platform == "win32" or (status.st_uid == os.getuid() and not status.st_mode & 0o077)
    return folder / key if is_private else None
