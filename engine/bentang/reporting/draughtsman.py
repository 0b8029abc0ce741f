"""A second process that loads matplotlib and draws, while the first assesses and lays out.

It only saves time. Whatever goes wrong in it, the figures are drawn again in the first, which tells why.
"""

import atexit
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

_PATIENCE_S = 3


class Gone(Exception):
    """The second process gave no answer, and is asked no more."""


class Draughtsman:
    def __init__(self) -> None:
        # Not multiprocessing, whose spawn starts a third process and imports the command again.
        program = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
        self._process = subprocess.Popen(
            [sys.executable, "-c", program, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        # Neither waits for the other, so that the next request is always there.
        self._sender, self._receiver = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self.is_finished = False

    def draw(self, scene: bytes, name: str, options: Mapping[str, object]) -> Sized:
        """Returns at once. `scene` is a pickled record and its wording."""
        assert self._process.stdin and self._process.stdout
        self._sender.submit(_send, pickle.dumps((scene, name, options)), self._process.stdin)
        reply = self._receiver.submit(_receive, self._process.stdout)

        def sized() -> tuple[Picture, float]:
            if reply.exception():
                self.finish()
                raise Gone
            return reply.result()

        return sized

    def finish(self) -> None:
        """It ends when it has drawn what it was given."""
        if self._process.stdin and not self.is_finished:
            self.is_finished = True
            self._sender.submit(self._process.stdin.close)

    def dismiss(self) -> None:
        self.finish()
        with suppress(subprocess.TimeoutExpired):  # if killed, matplotlib may leave a lock or a folder behind
            self._process.wait(_PATIENCE_S)
        self._process.kill()
        self._sender.shutdown()
        self._receiver.shutdown()
        self._process.wait()
        if self._process.stdout:
            self._process.stdout.close()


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
    return hired if hired and not hired.is_finished else None


def serve() -> None:
    """The second process. It ends at its first error, or at the end of its requests."""
    gc.disable()
    atexit.register(os._exit, 0)  # after any other clearing up, and sooner than freeing every object
    from bentang.reporting.figures import drawn, warm_up

    warm_up()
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
