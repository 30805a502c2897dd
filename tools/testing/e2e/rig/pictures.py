# SPDX-License-Identifier: GPL-2.0-only
"""Test pictures, and the reference for what a colour becomes on the glass."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

# Both are indexed [y, x].
Inks = NDArray[np.uint8]
Colours = NDArray[np.uint32]

BLACK, WHITE, RED = 0, 1, 2
PALETTE = np.array([0x000000, 0xFFFFFF, 0xFF0000], np.uint32)


class Rect(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    @property
    def corners(self) -> tuple[int, int, int, int]:
        return self.x, self.y, self.x + self.width, self.y + self.height

    @property
    def area(self) -> tuple[slice, slice]:
        """The index of these pixels in a picture."""
        return slice(self.y, self.y + self.height), slice(self.x, self.x + self.width)


def colours(picture: Inks) -> Colours:
    return PALETTE[picture]


def plain(width: int, height: int, ink: int = WHITE) -> Inks:
    return np.full((height, width), ink, np.uint8)


def noise(width: int, height: int, seed: int, red: bool = False) -> Inks:
    return np.random.default_rng(seed).integers(0, 3 if red else 2, (height, width), np.uint8)


def card(width: int, height: int, seed: int = 0, red: bool = False) -> Inks:
    """Noise inside a one-pixel frame, with a different square in each corner."""
    picture = plain(width, height, BLACK)
    picture[1:-1, 1:-1] = WHITE
    picture[14:-14, 14:-14] = noise(width - 28, height - 28, seed, red)
    for turns in range(4):
        side = 3 * (turns + 1)
        np.rot90(picture, turns)[2:2 + side, 2:2 + side] = BLACK
    return picture


def inverted(picture: Inks) -> Inks:
    return np.array([WHITE, BLACK, RED], np.uint8)[picture]


def random_colours(width: int, height: int, seed: int) -> Colours:
    """Any colour, with rubbish in the unused byte."""
    return np.random.default_rng(seed).integers(0, 1 << 32, (height, width), np.uint32)


def thresholded(source: Colours, red: bool, threshold: int = 128) -> Inks:
    r, g, b = ((source >> shift & 0xFF).astype(np.int32) for shift in (16, 8, 0))
    picture: Inks = ((77 * r + 150 * g + 29 * b) >> 8 >= threshold).astype(np.uint8)
    if red:
        picture[r - np.maximum(g, b) >= 128] = RED
    return picture


def difference(seen: Inks, wanted: Inks) -> str:
    """Where two pictures differ, in words. Empty if they do not."""
    if seen.shape != wanted.shape:
        return f"the size is {seen.shape[::-1]}, not {wanted.shape[::-1]}"
    rows, columns = np.nonzero(seen != wanted)
    if not rows.size:
        return ""
    y, x = rows[0], columns[0]
    return (f"{rows.size} pixels differ in x {columns.min()}..{columns.max()}, "
            f"y {y}..{rows.max()}; ({x}, {y}) is {seen[y, x]}, not {wanted[y, x]}")
