"""Rules engine and catalogue of Indonesia's bridge standards.

What this module exports is the public API, described in docs/python-api.md. Every submodule is internal.
"""

import importlib
from typing import TYPE_CHECKING

from bentang.errors import CatalogueWarning, Fault, InputError
from bentang.version import __version__

if TYPE_CHECKING:
    from bentang.api import assess, compare, read_record, render_report, verify
    from bentang.audit.comparing.parts import Comparison
    from bentang.audit.verifying import Verification
    from bentang.record.record import Record

__all__ = [
    "CatalogueWarning",
    "Comparison",
    "Fault",
    "InputError",
    "Record",
    "Verification",
    "__version__",
    "assess",
    "compare",
    "read_record",
    "render_report",
    "verify",
]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


if not TYPE_CHECKING:  # else any misspelt name would pass

    def __getattr__(name: str) -> object:
        """The API is loaded on first use, as a command or a worker needs little of it."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        home = "audit.verifying" if name == "Verification" else "api"
        return getattr(importlib.import_module(f"{__name__}.{home}"), name)
