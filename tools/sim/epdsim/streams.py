# SPDX-License-Identifier: GPL-2.0-only
"""The host's end of the guest's standard streams, which are files in a shared directory.

Serial lines would be simpler, but they drop data when the reader is slow.
"""

import contextlib
import os
import select
import stat
import sys

CHUNK = 1 << 18
CHUNKS_AHEAD = 16


def _readable_input() -> bool:
    """False if reading would fail, or would stop a job in the background."""
    try:
        return not os.isatty(0) or os.tcgetpgrp(0) == os.getpgrp()
    except OSError:
        return False


class Streams:
    def __init__(self, directory: str) -> None:
        self.directory = directory
        self.bell, self._ringer = os.pipe()
        os.set_blocking(self._ringer, False)
        self._chunks = 0
        self._input_open = True

        # Two streams that go to one place share a file, which keeps their order.
        out, err = os.fstat(1), os.fstat(2)
        shared = os.path.samestat(out, err) and not (stat.S_ISCHR(out.st_mode) and not os.isatty(1))
        self.outputs = ["stdout"] if shared else ["stdout", "stderr"]
        self._files = [os.open(f"{directory}/{name}", os.O_RDONLY | os.O_CREAT, 0o600)
                       for name in self.outputs]
        sys.stdout.flush()
        if not _readable_input():
            self._send(b"")

    def close(self) -> None:
        for descriptor in (self.bell, self._ringer, *self._files):
            os.close(descriptor)

    def _send(self, chunk: bytes) -> None:
        with open(f"{self.directory}/stdin.new", "wb") as file:
            file.write(chunk)
        os.rename(file.name, f"{self.directory}/stdin.{self._chunks}")
        self._chunks += 1
        self._input_open = bool(chunk)
        with contextlib.suppress(BlockingIOError):
            os.write(self._ringer, b"\n")

    def pump(self, timeout: float) -> None:
        """Wait so long for input, and pass on what there is in both directions."""
        unread = os.path.exists(f"{self.directory}/stdin.{self._chunks - CHUNKS_AHEAD}")
        if select.select([0] if self._input_open and not unread else [], [], [], timeout)[0]:
            try:
                chunk = os.read(0, CHUNK)
            except OSError:
                chunk = b""
            self._send(chunk)

        for target, descriptor in enumerate(self._files, 1):
            while data := os.read(descriptor, CHUNK):
                while data:
                    select.select([], [target], [])
                    data = data[os.write(target, data):]
