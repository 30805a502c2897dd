# SPDX-License-Identifier: GPL-2.0-only
"""Expecting an error number."""

import contextlib
import errno
from collections.abc import Iterator

import pytest


@contextlib.contextmanager
def fails_with(*numbers: int) -> Iterator[None]:
    with pytest.raises(OSError) as failure:
        yield
    assert failure.value.errno in numbers, (
        f"{failure.value}, not {' or '.join(errno.errorcode[number] for number in numbers)}")
