"""Keeping compiled templates, as Python keeps its bytecode: built-in ones on disk, an owner's in memory."""

import hashlib
import marshal
import os
import sys
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from platformdirs import user_cache_path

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
    """Each template has one entry, which is replaced when its source changes."""

    def __init__(self, compilers: list[str]) -> None:
        self._held: dict[str, bytes] = {}
        versions = f"{__version__} {jinja2.__version__} {sys.version}".encode()
        self._stamp = versions + b"".join(Path(file).read_bytes() for file in compilers)

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        is_built_in = any(map(Path(filename or "").is_relative_to, (REPORTS, PACKAGE)))
        return super().get_cache_key(name, filename) + _BUILT_IN * is_built_in

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key not in self._held and (file := self._file(bucket)):
            with suppress(OSError):
                self._held[bucket.key] = file.read_bytes()
        entry = self._held.get(bucket.key, b"")
        if entry == self._sealed(code := entry[_DIGEST_BYTES:], bucket):
            bucket.code = marshal.loads(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._held[bucket.key] = entry = self._sealed(marshal.dumps(bucket.code), bucket)
        if file := self._file(bucket):
            with suppress(OSError):
                file.write_bytes(entry)

    def _sealed(self, code: bytes, bucket: Bucket) -> bytes:
        """The digest fails for an entry that is damaged, half written, or of another source or version."""
        return hashlib.sha256(self._stamp + bucket.checksum.encode() + code).digest() + code

    def _file(self, bucket: Bucket) -> Path | None:
        return self._folder / bucket.key if bucket.key.endswith(_BUILT_IN) and self._folder else None

    @cached_property
    def _folder(self) -> Path | None:
        """What it holds is run, so it must be this user's alone."""
        named = os.environ.get(ENVIRONMENT)
        folder = (Path(named) if named else user_cache_path("bentang", appauthor=False)) / "templates"
        with suppress(OSError):
            if folder.is_absolute():
                folder.mkdir(0o700, parents=True, exist_ok=True)
                status = folder.lstat()
                if sys.platform == "win32" or (status.st_uid == os.getuid() and not status.st_mode & 0o077):
                    return folder
        return None
