import gc
import os
import sys
import tempfile
from datetime import UTC, datetime

import time_machine
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

# Tests read English messages, whatever the machine's locale.
os.environ["LANGUAGE"] = "en"
# Each test process has a core of its own.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
# No test, nor any program that one starts, may touch the user's own workspace or cache.
_DATA_FOLDER = tempfile.TemporaryDirectory(prefix="bentang-tests-")
os.environ["BENTANG_WORKSPACE"] = _DATA_FOLDER.name
_CACHE_FOLDER = tempfile.TemporaryDirectory(prefix="bentang-tests-")
os.environ["BENTANG_CACHE"] = _CACHE_FOLDER.name

# An inspection falls overdue and a bridge ages, so the tests' clock starts on a fixed day.
time_machine.travel(datetime(2026, 12, 24, 12, tzinfo=UTC).timestamp()).start()

# As the command does. At Python's own threshold, searching for garbage takes a fifth of the tests' time.
gc.set_threshold(200_000)
# Even where the machine forbids it: else each program that a test starts would compile the package again.
sys.dont_write_bytecode = False


def pytest_collection_finish():
    gc.freeze()
