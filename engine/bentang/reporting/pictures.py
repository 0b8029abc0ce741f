"""Images in a document. Those from users are decoded and written anew, so only their pixels get in."""

import base64
import binascii
import io
import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from bentang.errors import BadValue
from bentang.messages import _

MAX_PIXELS = 60_000_000
PRINTED_PIXELS = 1600  # along the longer side

_DRAWING_PPI = 200
_PAGE_OF_SVG = b"#set page(width: auto, height: auto, margin: 0pt); #image(bytes(sys.inputs.svg))"


@dataclass(frozen=True)
class Picture:
    aspect: float  # width over height
    encode: Callable[[bool], tuple[str, bytes]]  # given whether SVG will do: the media subtype and content

    def data_uri(self, *, vector: bool) -> str:
        subtype, content = self.encode(vector)
        return f"data:image/{subtype};base64,{base64.b64encode(content).decode()}"


# A picture and its width in millimetres. The call may wait while it is drawn.
Sized = Callable[[], tuple[Picture, float]]


def drawing(aspect: float, make_svg: Callable[[], bytes]) -> Picture:
    """Its PNG is made from its SVG, which is quicker than drawing it again."""
    svg = _once(make_svg)
    png = _once(lambda: _rasterised(svg()))
    return Picture(aspect, lambda vector: ("svg+xml", svg()) if vector else ("png", png()))


def _once(make: Callable[[], bytes]) -> Callable[[], bytes]:
    """However many threads ask."""
    lock, made = threading.Lock(), cache(make)

    def content() -> bytes:
        with lock:
            return made()

    return content


def _rasterised(svg: bytes) -> bytes:
    import typst

    no_fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False)  # letters are outlines
    page = typst.Compiler(_PAGE_OF_SVG, font_paths=no_fonts, sys_inputs={"svg": svg.decode()})
    content = page.compile(format="png", ppi=_DRAWING_PPI)
    assert isinstance(content, bytes)
    return content


def photograph(content: bytes) -> Picture:
    from PIL import Image, ImageOps

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "WEBP", "GIF")) as opened:
            if opened.width * opened.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            subtype = "jpeg" if opened.format in ("JPEG", "MPO", "WEBP") else "png"
            opened.draft(None, (PRINTED_PIXELS, PRINTED_PIXELS))
            image = ImageOps.exif_transpose(opened).convert("RGB" if subtype == "jpeg" else "RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise _not_an_image() from None
    image.thumbnail((PRINTED_PIXELS, PRINTED_PIXELS))
    image.info.clear()
    written = io.BytesIO()
    image.save(written, subtype, quality=85)
    return Picture(image.width / image.height, lambda _vector: (subtype, written.getvalue()))


def embedded_photograph(uri: str) -> Picture:
    """The image in a data: URI. No other kind of address is followed."""
    head, _comma, body = uri.partition(",")
    if not (head.startswith("data:image/") and head.endswith(";base64")):
        raise _not_an_image()
    try:
        return photograph(base64.b64decode(body))
    except (binascii.Error, ValueError):
        raise _not_an_image() from None


def _not_an_image() -> BadValue:
    message = _("This image cannot be read. Use a PNG or JPEG of at most {limit} megapixels.")
    return BadValue(message.format(limit=MAX_PIXELS // 1_000_000))
