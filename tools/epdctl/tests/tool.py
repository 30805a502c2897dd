# SPDX-License-Identifier: GPL-2.0-only
"""Runs epdctl, for the tests on the host and those on the emulator."""

import enum
import json
import os
import subprocess
from pathlib import Path
from typing import Any

TOP = Path(__file__).resolve().parents[3]
DATA = Path(__file__).resolve().parent / "data"
EPDCTL = os.environ.get("EPDCTL", str(TOP / "build/epdctl"))


class Exit(enum.IntEnum):
    OK = 0
    OTHER = 1
    USAGE = 2
    NO_PANEL = 3
    BAD_FILE = 4
    OWNED = 5
    DENIED = 6
    UNSUPPORTED = 7
    PANEL_FAULT = 8
    TIMEOUT = 9


def run(*arguments: object, status: Exit = Exit.OK,
        **options: Any) -> "subprocess.CompletedProcess[bytes]":
    if "input" not in options:
        options["stdin"] = subprocess.DEVNULL
    result = subprocess.run([EPDCTL, *map(str, arguments)], capture_output=True, **options)
    assert result.returncode == status, (result.returncode, result.stdout[:2000], result.stderr)
    return result


def output(*arguments: object, **options: Any) -> str:
    return run(*arguments, **options).stdout.decode()


def report(*arguments: object, **options: Any) -> Any:
    return json.loads(output("--json", *arguments, **options))


def refusal(status: Exit, *arguments: object, **options: Any) -> str:
    """The message of a command that must fail."""
    return run(*arguments, status=status, **options).stderr.decode(errors="replace")
