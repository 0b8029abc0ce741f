"""A second process that loads matplotlib and draws, while the first assesses and lays out.

It only saves time. Whatever goes wrong in it, the figures are drawn again in the first, which tells why.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from typing import IO, Any

from bentang.reporting.pictures import Picture, Sized, drawing


class Gone(Exception):
    """The second process gave no answer, and is asked no more."""


class Draughtsman:
    def __init__(self) -> None:
        # Like multiprocessing's spawn, which would start a third process and import the command again.
        program = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
        self._process = subprocess.Popen(
            [sys.executable, "-c", program, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        # Neither waits for the other, so that the next request is always there.
        self._sender, self._receiver = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self.is_gone = False

    def draw(self, scene: bytes, name: str, options: Mapping[str, object]) -> Sized:
        """Returns at once. `scene` is a pickled record and its wording."""
        assert self._process.stdin and self._process.stdout
        self._sender.submit(_send, pickle.dumps((scene, name, options)), self._process.stdin)
        reply = self._receiver.submit(_receive, self._process.stdout)

        def sized() -> tuple[Picture, float]:
            if reply.exception():
                self.is_gone = True
                raise Gone
            return reply.result()

        return sized

    def dismiss(self) -> None:
        self._process.kill()
        self._sender.shutdown(cancel_futures=True)
        self._receiver.shutdown(cancel_futures=True)
        self._process.wait()
        for pipe in filter(None, (self._process.stdin, self._process.stdout)):
            with suppress(OSError):
                pipe.close()


_HIRED: ContextVar[Draughtsman | None] = ContextVar("draughtsman", default=None)


@contextmanager
def drawing_apart() -> Iterator[None]:
    """In this block a report's figures are drawn by a second process, if there is a core for it."""
    hired = None
    with suppress(OSError):
        hired = Draughtsman() if sys.executable and cores() > 1 else None
    token = _HIRED.set(hired)
    try:
        yield
    finally:
        _HIRED.reset(token)
        if hired:
            hired.dismiss()


def at_hand() -> Draughtsman | None:
    hired = _HIRED.get()
    return hired if hired and not hired.is_gone else None


def serve() -> None:
    """The second process. It ends at its first error, or when the first has ended."""
    gc.disable()
    import bentang.reporting.figures.drawing  # noqa: F401
    from bentang.reporting.figures import drawn

    unpickled = cache(pickle.loads)
    while True:
        scene, name, options = pickle.load(sys.stdin.buffer)
        record, terms = unpickled(scene)
        picture, width_mm = drawn(record, name, options, terms)
        _send(pickle.dumps((picture.aspect, picture.encode(True)[1], width_mm)), sys.stdout.buffer)


def _send(message: bytes, pipe: IO[bytes]) -> None:
    with open(pipe.fileno(), "wb", closefd=False) as buffered:  # a bare pipe may take only a part
        buffered.write(message)


def _receive(pipe: Any) -> tuple[Picture, float]:
    if not pipe.peek(1).startswith(pickle.PROTO):  # else stray words could be read as an endless reply
        raise EOFError
    aspect, svg, width_mm = pickle.load(pipe)
    return drawing(aspect, lambda: svg), width_mm


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
