"""Writing documents in several formats at once: pandoc and Typst work while Python prepares the next."""

import importlib
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from types import ModuleType
from typing import Any, NamedTuple

from bentang.catalogue.report_folder import ReportFolder
from bentang.errors import Fault, InputError
from bentang.messages import _
from bentang.reporting import FORMATS
from bentang.reporting.draughtsman import cores
from bentang.reporting.layout import Document, lay_out
from bentang.reporting.templating import Draft

_MOST_THREADS = 4

_Start = Callable[..., Future[Any]]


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
    pool = ThreadPoolExecutor(min(cores(), _MOST_THREADS))  # more would slow the PDF, which takes longest

    def start(task: Callable[..., Any], *arguments: object) -> Future[Any]:
        return pool.submit(copy_context().run, task, *arguments)  # in the caller's language

    try:
        laid = [start(lay_out, draft.markdown, draft.pictures, *rest) for draft, *rest in jobs]
        writers = {name: importlib.import_module(f"bentang.reporting.writers.{name}") for name in formats}
        for sized in (each for job in jobs if not job.brief for each in job.draft.pictures.values()):
            for name in formats:  # while pandoc reads; a brief report leaves most of them out
                sized()[0].encode(name != "docx")
        begun = [_begin(start, each.result(), writers, folder) for each in laid]
        return [{name: each[name]() for name in formats} for each in begun]
    finally:
        pool.shutdown(cancel_futures=True)


def _begin(
    start: _Start, document: Document, writers: Mapping[str, ModuleType], folder: ReportFolder
) -> dict[str, Callable[[], bytes]]:
    results: dict[str, Callable[[], bytes]] = {}
    pages = None
    if "pdf" in writers:
        typeset = start(writers["pdf"].write, document, folder)
        results["pdf"], pages = lambda: typeset.result()[0], lambda: typeset.result()[1]
    if "html" in writers:
        results["html"] = start(writers["html"].write, document, folder).result
    if "docx" in writers:  # last, as it ends by waiting for the PDF
        results["docx"] = start(writers["docx"].write, document, folder, pages).result
    return results
