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
    """Each job's files by format. No task waits for another, so any number of threads will do."""
    if unknown := [name for name in formats if name not in FORMATS]:
        message = _("{name!r} is not a report format. Use pdf, docx or html.")
        raise InputError(Fault(message.format(name=unknown[0])))
    pool = ThreadPoolExecutor(min(cores(), _MOST_THREADS))  # more would slow the PDF, which takes longest

    def start(task: Callable[..., Any], *arguments: object) -> Future[Any]:
        return pool.submit(copy_context().run, task, *arguments)  # in the caller's language

    def begin(job: Job) -> dict[str, Callable[[], bytes]]:
        document = lay_out(job.draft.markdown, job.draft.pictures, *job[1:])
        return _begin(start, document, _writers(formats), folder)

    try:
        begun = [start(begin, job) for job in jobs]
        _writers(formats)  # loaded while pandoc reads, and so are the pictures
        for sized in (each for job in jobs if not job.brief for each in job.draft.pictures.values()):
            for name in formats:  # a brief report leaves most of them out
                sized()[0].encode(name != "docx")
        return [{name: each.result()[name]() for name in formats} for each in begun]
    finally:
        pool.shutdown(cancel_futures=True)


def _writers(formats: Sequence[str]) -> dict[str, ModuleType]:
    return {name: importlib.import_module(f"bentang.reporting.writers.{name}") for name in formats}


def _begin(
    start: _Start, document: Document, writers: Mapping[str, ModuleType], folder: ReportFolder
) -> dict[str, Callable[[], bytes]]:
    results: dict[str, Callable[[], bytes]] = {}
    pages = None
    if "pdf" in writers:
        typeset = start(writers["pdf"].write, document, folder)
        results["pdf"], pages = lambda: typeset.result()[0], lambda: typeset.result()[1]
    if "docx" in writers:
        word = start(writers["docx"].write, document, folder)
        results["docx"] = lambda: word.result()(pages)
    if "html" in writers:
        results["html"] = start(writers["html"].write, document, folder).result
    return results
