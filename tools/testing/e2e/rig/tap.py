# SPDX-License-Identifier: GPL-2.0-only
"""A pytest plug-in that prints one TAP line for each test, in place of the dots."""

import pytest


class Tap:
    def __init__(self, config: pytest.Config):
        self._config = config
        self._phases: list[pytest.TestReport] = []

    def pytest_report_teststatus(self, report: pytest.TestReport) -> tuple[str, str, str]:
        counted = report.when == "call" or not report.passed
        return report.outcome if counted else "", "", ""

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self._phases.append(report)
        if report.when != "teardown":
            return
        phases, self._phases = self._phases, []
        line = f"ok - {report.nodeid}"
        if any(phase.failed for phase in phases):
            line = f"not {line}"
        for phase in phases:
            if phase.skipped and isinstance(phase.longrepr, tuple):
                line += f" # SKIP {phase.longrepr[2].removeprefix('Skipped: ')}"
        self._config.get_terminal_writer().write(line + "\n", flush=True)
