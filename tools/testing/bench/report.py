# SPDX-License-Identifier: GPL-2.0-only
"""Tables of figures, and their targets."""

import sys
from collections.abc import Iterable, Sequence


class Report:
    def __init__(self) -> None:
        self._missed = 0

    def target(self, text: str, met: bool) -> str:
        """A table cell for a figure that has a target."""
        self._missed += not met
        return text if met else f"{text} MISSED"

    def table(self, title: str, heading: Sequence[str], rows: Iterable[Sequence[object]],
              note: str = "") -> None:
        lines = [heading, *([str(cell) for cell in row] for row in rows)]
        widths = [max(map(len, column)) for column in zip(*lines)]
        print(f"\n{title}\n")
        for first, *others in lines:
            print(" ", first.ljust(widths[0]),
                  *(cell.rjust(width + 1) for cell, width in zip(others, widths[1:])))
        if note:
            print(f"\n  {note}")
        sys.stdout.flush()

    def finish(self) -> None:
        if self._missed:
            sys.exit(f"\nTargets missed: {self._missed}")
