"""Drawings of a record. figures/KIND.py holds FIGURES: functions of (record, terms, **options) by name."""

import importlib
import importlib.util
import io
import threading
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from bentang.record.record import Record
from bentang.record.wording import Wording
from bentang.reporting import pictures
from bentang.reporting.pictures import Picture

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MM_PER_INCH = 25.4
_TALLEST_MM = 220
# matplotlib's settings and font cache are shared by all threads.
_LOCK = threading.RLock()


def figure_bytes(
    record: Record,
    name: str,
    format: Literal["svg", "png"] = "svg",
    catalogue: Path | None = None,
    **options: object,
) -> bytes:
    picture, _width_mm = drawn(record, name, options, Wording(record, catalogue))
    return picture.encode(format == "svg")[1]


def figures_of(kind: str) -> Mapping[str, Callable[..., "Figure"]]:
    module = f"{__name__}.{kind}"
    if not kind.isalpha() or importlib.util.find_spec(module) is None:
        return {}
    return getattr(importlib.import_module(module), "FIGURES", {})


def drawn(record: Record, name: str, options: Mapping[str, object], terms: Wording) -> tuple[Picture, float]:
    """A figure and its printed width in millimetres. "KIND.name" names one of another kind."""
    kind, _dot, name = name.rpartition(".")
    picture, width_mm = picture_of(lambda: figures_of(kind or record.kind)[name](record, terms, **options))
    return picture, min(width_mm, _TALLEST_MM * picture.aspect)


def picture_of(draw: Callable[[], "Figure"]) -> tuple[Picture, float]:
    """What a function draws in the reports' style, and its width in millimetres."""
    with _style():
        figure = draw()
        if layout := figure.get_layout_engine():  # here, as saving would first draw it all once more
            layout.execute(figure)
            figure.set_layout_engine(None)
    width, height = map(float, figure.get_size_inches())
    return pictures.drawing(width / height, lambda: _svg(figure)), width * MM_PER_INCH


def warm_up() -> None:
    """Load what any figure needs, down to its font, while there is nothing to draw yet."""

    def sample() -> "Figure":
        from bentang.reporting.figures.drawing import plain_figure

        figure = plain_figure(10)
        figure.text(0, 0, "0")
        return figure

    picture_of(sample)[0].encode(True)


def _svg(figure: "Figure") -> bytes:
    file = io.BytesIO()
    with _style():
        figure.savefig(file, format="svg", metadata={"Date": None, "Creator": None})
    return file.getvalue()


@contextmanager
def _style() -> Iterator[None]:
    with _LOCK, warnings.catch_warnings():
        import matplotlib.style

        from bentang.reporting.figures.drawing import STYLE

        warnings.filterwarnings("ignore", "Glyph .* missing")
        with matplotlib.style.context(["default", STYLE]):
            yield
