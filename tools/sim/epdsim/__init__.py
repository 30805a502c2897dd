# SPDX-License-Identifier: GPL-2.0-only
"""The e-paper emulator from Python. Documentation/emulator.rst is the manual."""

from .board import Board, Panel
from .emulator import Command, EmulatedPanel, Emulator, Fault, Refresh
from .glass import BLACK, GREY, RED, WHITE, Glass
from .models import PANELS, Model, find_panel

__all__ = [
    "BLACK", "GREY", "PANELS", "RED", "WHITE", "Board", "Command", "EmulatedPanel", "Emulator",
    "Fault", "Glass", "Model", "Panel", "Refresh", "find_panel",
]
