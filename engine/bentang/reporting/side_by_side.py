"""Writing documents in several formats at once: pandoc and Typst work while Python prepares the next."""

import importlib
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from typing import Any, NamedTuple

from bentang.catalogue.report_folder import ReportFolder
from bentang.errors import Fault, InputError
from bentang.messages import _
from bentang.reporting import FORMATS
from bentang.reporting.layout import Document, lay_out
from bentang.reporting.templating import Draft

_THREADS = 4


class Job(NamedTuple):
    draft: Draft
    date: str
    carried: bytes = b""
    brief: bool = False


def write_all(jobs: Sequence[Job], formats: Sequence[str], folder: ReportFolder) -> list[dict[str, bytes]]:
    """Each job's files by format. A task waits only for those started before it, so none waits for ever."""
    if unknown := [name for name in formats if name not in FORMATS]:
        message = _("{name!r} is not a report format. Use pdf, docx or html.")
        raise InputError(Fault(message.format(name=unknown[0])))
    pool = ThreadPoolExecutor(_THREADS)

    def start(task: Callable[..., Any], *arguments: object) -> Future[Any]:
        return pool.submit(copy_context().run, task, *arguments)  # in the caller's language

    def write(name: str, document: Future[Document], *more: object) -> Future[Any]:
        return start(lambda: writers[name].write(document.result(), folder, *more))

    try:
        laid = [start(lay_out, draft.markdown, draft.pictures, *rest) for draft, *rest in jobs]
        writers = {name: importlib.import_module(f"bentang.reporting.writers.{name}") for name in formats}
        _encode(jobs, vector=True)
        begun = [{name: write(name, each) for name in formats if name != "docx"} for each in laid]
        if "docx" in formats:
            _encode(jobs, vector=False)
            for document, files in zip(laid, begun, strict=True):
                files["docx"] = write("docx", document, _pages_of(files["pdf"]) if "pdf" in files else None)
        return [{name: _content(name, files[name]) for name in formats} for files in begun]
    finally:
        pool.shutdown(cancel_futures=True)


def _encode(jobs: Sequence[Job], *, vector: bool) -> None:
    """While pandoc and Typst work. A brief report leaves most of its pictures out."""
    for sized in (each for job in jobs if not job.brief for each in job.draft.pictures.values()):
        sized()[0].encode(vector)


def _pages_of(typeset: Future[Any]) -> Callable[[], Mapping[str, int]]:
    return lambda: typeset.result()[1]


def _content(format: str, written: Future[Any]) -> bytes:
    content: bytes = written.result()[0] if format == "pdf" else written.result()
    return content
