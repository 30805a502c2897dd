# SPDX-License-Identifier: GPL-2.0-only
"""shutdown_guest.py poweroff|reboot CLEAR NOTE: the guest's half of check-shutdown.

It stops the system in mid-refresh with another frame waiting, after writing to the file NOTE
the checksum of what the glass must show in the end.
"""

import ctypes
import sys
import time
import zlib
from pathlib import Path

import epdsim

from rig import pictures
from rig.display import Display

# From <sys/reboot.h>
COMMANDS = {"poweroff": 0x4321FEDC, "reboot": 0x01234567}


def main() -> None:
    how, clear, note = sys.argv[1], int(sys.argv[2]), Path(sys.argv[3])
    emulator = epdsim.Emulator()
    name = emulator.panel(0).status()["panel"]
    display = Display(emulator, 0, epdsim.Panel(str(name).partition(",")[2]))
    display.set(clear_on_shutdown=clear)
    display.commit(display.card(1))
    time.sleep(0.5)
    assert display.status("refreshing")
    display.commit(display.card(2))

    last = pictures.plain(display.width, display.height) if clear else display.picture
    note.write_text(f"{zlib.crc32(last.tobytes()):08x}\n")
    ctypes.CDLL(None).reboot(COMMANDS[how])


if __name__ == "__main__":
    main()
