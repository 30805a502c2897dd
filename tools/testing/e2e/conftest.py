# SPDX-License-Identifier: GPL-2.0-only
"""The fixture and the options that all end-to-end tests share."""

import os
import signal
from pathlib import Path

import pytest

pytest.register_assert_rewrite("rig.display", "rig.workbench")

from rig import kernel, tap, workbench  # noqa: E402

# Virtual seconds, which pass quickly once nothing runs
DEADLINE = 10 * 86400


def pytest_addoption(parser):
    parser.addoption("--tap", action="store_true", help="print a TAP line for each test")
    parser.addoption("--long", action="store_true", help="run endurance tests at full length")


def pytest_configure(config):
    if config.getoption("tap"):
        config.pluginmanager.register(tap.Tap(config))


def pytest_sessionfinish():
    if directory := os.environ.get("SSD16XX_GCOV"):
        kernel.save_coverage(Path(directory))


@pytest.fixture
def long(request):
    return request.config.getoption("long")


@pytest.fixture
def rig(long):
    """Ends the test by asserting no emulator fault, no high voltage and no kernel warning."""
    signal.signal(signal.SIGALRM, lambda *_: pytest.fail("the test hangs"))
    signal.alarm(0 if long else DEADLINE)
    rig = workbench.Rig()
    yield rig
    rig.finish()
    signal.alarm(0)
