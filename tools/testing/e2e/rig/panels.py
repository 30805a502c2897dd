# SPDX-License-Identifier: GPL-2.0-only
"""What the tests expect of each panel. From the makers' documents, not from the driver's table."""

from typing import NamedTuple


class Glass(NamedTuple):
    width: int
    height: int
    width_mm: float
    height_mm: float


class Panel(NamedTuple):
    compatible: str
    controller: str
    glass: Glass
    red: bool = False
    fast: bool = False

    @property
    def name(self) -> str:
        return self.compatible.partition(",")[2]

    @property
    def partial(self) -> bool:
        return not self.red

    @property
    def first_generation(self) -> bool:
        return self.controller in ("ssd1608", "ssd1673")

    @property
    def has_sensor(self) -> bool:
        return not self.first_generation and self.controller != "ssd1675a"


INCH_1_54 = Glass(200, 200, 27.0, 27.0)
INCH_2_13 = Glass(122, 250, 23.71, 48.55)
INCH_2_66 = Glass(152, 296, 30.70, 60.09)
INCH_2_7 = Glass(176, 264, 38.19, 57.29)
INCH_2_9 = Glass(128, 296, 29.05, 66.89)
INCH_4_2 = Glass(400, 300, 84.8, 63.6)
INCH_4_26 = Glass(800, 480, 92.8, 55.68)

PANELS = {panel.name: panel for panel in (
    Panel("holitech,hink-e029a01", "ssd1608", INCH_2_9),
    Panel("holitech,hink-e0213a01", "ssd1673", INCH_2_13),
    Panel("holitech,hink-e042a03", "ssd1608", INCH_4_2),
    Panel("holitech,hink-e042a88", "ssd1683", INCH_4_2, red=True),
    Panel("gooddisplay,gdeh0213b72", "ssd1675a", INCH_2_13),
    Panel("gooddisplay,gdey0154d67", "ssd1681", INCH_1_54, fast=True),
    Panel("gooddisplay,gdey0213b74", "ssd1680", INCH_2_13, fast=True),
    Panel("gooddisplay,gdey027t91", "ssd1680", INCH_2_7, fast=True),
    Panel("gooddisplay,gdey029t94", "ssd1680", INCH_2_9, fast=True),
    Panel("gooddisplay,gdey0213z98", "ssd1680", INCH_2_13, red=True),
    Panel("gooddisplay,gdem029c90", "ssd1680", INCH_2_9, red=True),
    Panel("dke,depg0213bn", "ssd1680", INCH_2_13),
    Panel("dke,depg0266bn", "ssd1680", INCH_2_66),
    Panel("dke,depg0290bs", "ssd1680", INCH_2_9),
    Panel("waveshare,epd2in13-v3", "ssd1680", INCH_2_13),
    Panel("waveshare,epd2in9-v2", "ssd1680", INCH_2_9),
    Panel("gooddisplay,gdey042t81", "ssd1683", INCH_4_2, fast=True),
    Panel("gooddisplay,gdey042z98", "ssd1683", INCH_4_2, red=True, fast=True),
    Panel("gooddisplay,gdeq0426t82", "ssd1677", INCH_4_26, fast=True),
)}

ALL = list(PANELS)
BLACK_WHITE = [name for name in ALL if not PANELS[name].red]
THREE_COLOUR = [name for name in ALL if PANELS[name].red]
FAST = [name for name in ALL if PANELS[name].fast]

# Small panels stand for the rest where a test is not about the panel.
GEN1, GEN2, COLOUR = "hink-e0213a01", "gdey0213b74", "gdey0213z98"
TWO_CHIPS = "hink-e042a03"
KINDS = [GEN1, GEN2, COLOUR]
EACH_CONTROLLER = ["hink-e029a01", GEN1, "gdeh0213b72", "gdeq0426t82", GEN2, "gdey0154d67",
                   "gdey042t81"]
