# SPDX-License-Identifier: GPL-2.0-only
"""A careful host for a panel on the host, which the tests then lead astray."""

from epdsim import BLACK, WHITE
from epdsim.board import RESET
from epdsim.host import HostPanel


def sparse(size, text):
    lut = bytearray(size)
    for entry in text.split():
        offset, value = entry.split(":")
        lut[int(offset)] = int(value, 16)
    return bytes(lut)


# From Waveshare's e-Paper library, whose notice is in LICENSES
GEN1_FULL = bytes.fromhex("50 AA 55 AA 11" + "00" * 15 + "FF FF 1F" + "00" * 7)
GEN1_PARTIAL = bytes.fromhex("10 18 18 08 18 18 08" + "00" * 13 + "13 14 44 12" + "00" * 6)
SSD1673_FULL = bytes.fromhex("22 55 AA 55 AA 55 AA 11" + "00" * 8 + "1E" * 8 + "01" + "00" * 4)
RATES_50_HZ = " ".join(f"{offset}:22" for offset in range(144, 150))
SSD1680_PARTIAL = sparse(153, "1:40 12:80 13:80 24:40 25:40 37:80 60:0A 66:02 67:01 74:01 "
                         + RATES_50_HZ)


def little(value, size):
    return value.to_bytes(size, "little")


class Bench(HostPanel):
    """A panel that has been reset and set up for a full refresh."""

    def __init__(self, name, **settings):
        super().__init__(name, **settings)
        self.chip = self.status()["chip"]
        self.gen1 = self.chip in ("ssd1608", "ssd1673")
        self.columns = (self.model.width + 7) // 8 // (2 if self.model.dual else 1)
        self.size = self.columns * self.model.height
        self.start()

    def do(self, script):
        """Commands in hexadecimal, "wait", "delay MS", "reset" and "read OPCODE COUNT"."""
        reply = b""
        for step in filter(None, map(str.split, script.split(";"))):
            match step:
                case ["wait"]:
                    self.wait()
                case ["delay", ms]:
                    self.delay(float(ms))
                case ["reset"]:
                    self.reset()
                    self.delay(10)
                case ["hold-reset"]:
                    self.pin(RESET, False)
                case ["read", opcode, count]:
                    reply += self.command(int(opcode, 16), reply=int(count))
                case [opcode, *data]:
                    self.command(int(opcode, 16), bytes.fromhex("".join(data)))
        return reply

    def start(self):
        self.do("reset; 12; delay 10")
        x_size = 2 if self.chip == "ssd1677" else 1
        y_size = 1 if self.chip == "ssd1673" else 2
        last_row = little(self.model.height - 1, y_size)
        last_column = self.model.width - 1 if self.chip == "ssd1677" else self.columns - 1
        self.command(0x01, last_row + bytes([2 if self.chip == "ssd1677" else 0]))
        self.command(0x44, little(0, x_size) + little(last_column, x_size))
        self.command(0x45, little(0, y_size) + last_row)
        if self.gen1:
            self.do("2c a8; 3a 1a; 3b 08")
            self.command(0x32, GEN1_FULL if self.chip == "ssd1608" else SSD1673_FULL)
        else:
            self.do("1a 19" if self.chip == "ssd1675a" else "18 80")
        if self.chip == "ssd1680" and self.model.width <= 160:
            self.do("21 00 80")

    def fill(self, opcode, byte):
        self.command(opcode, bytes([byte]) * self.size)

    def run(self, stages):
        self.do(f"22 {stages:02x}; 20; wait")

    def show(self, byte):
        self.fill(0x24, byte)
        if not self.gen1:
            self.fill(0x26, 0)
        self.run(0xc7 if self.gen1 else 0xf7)

    def colours(self):
        return set(self.glass().pixels)

    def first_byte(self, row=0, column=0):
        start = row * self.model.width + 8 * column
        bits = self.glass().pixels[start:start + 8]
        assert set(bits) <= {BLACK, WHITE}
        return int("".join(map(str, bits)), 2)

    def fault_kinds(self):
        return {fault.kind for fault in self.take_faults()}
