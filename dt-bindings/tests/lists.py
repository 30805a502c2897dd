# SPDX-License-Identifier: GPL-2.0-only
"""Read the lists and examples in the project's source and manual."""

import re
import textwrap
from dataclasses import dataclass

from fdt import TOP


@dataclass(frozen=True)
class Panel:
    compatible: str
    controller: str
    width: int
    height: int
    red: bool
    partial: bool
    fast: bool

    @property
    def parameter(self) -> str:
        return self.compatible.partition(",")[2]


def driver_source(name: str) -> str:
    return (TOP / "drivers/gpu/drm/ssd16xx" / name).read_text()


def driver_panels() -> list[Panel]:
    sizes = re.findall(r"#define (GLASS_\w+)\s+\.width = (\d+), \.height = (\d+)",
                       driver_source("ssd16xx_panel.c"))
    glasses = {name: (int(width), int(height)) for name, width, height in sizes}
    panels = []
    for row in driver_source("ssd16xx_panel_list.h").split("\nSSD16XX_PANEL(")[1:]:
        vendor, name, model, glass = re.findall(r"[\w-]+", row)[:4]
        panels.append(Panel(f"{vendor},{name}", model.lower(), *glasses[glass],
                            red="SSD16XX_PANEL_RED" in row, partial="SSD16XX_PANEL_PARTIAL" in row,
                            fast=".fast_celsius" in row))
    return panels


def manual_panels() -> dict[Panel, list[str]]:
    """The rows of the manual's table, each with its aliases."""
    panels = {}
    for line in (TOP / "Documentation/panels.rst").read_text().splitlines():
        if re.match(r"``\S+`` +ssd", line):
            compatible, controller, pixels, red, partial, fast, _, _, *aliases = line.split()
            width, height = map(int, pixels.split("x"))
            panels[Panel(compatible.strip("`"), controller, width, height,
                         red == "yes", partial == "yes", fast == "yes")] = aliases
    return panels


def readme_parameters() -> dict[str, str]:
    """The overlay's parameters, each with the first line of its description."""
    text = (TOP / "dt-bindings/overlays/README").read_text()
    return dict(re.findall(r"^(?:Params: | {8})(\S+) +(.*)", text[text.index("Params:"):], re.M))


def manual_configs() -> list[str]:
    """Every example of config.txt for our overlay."""
    pattern = re.compile(r"dtoverlay=ssd16xx-epd,[\w,=./-]+(?:\n +dtparam=\S+)*")
    pages = [*TOP.glob("README.md"), *sorted(TOP.glob("Documentation/*.rst"))]
    found = [re.sub(r"\n +", "\n", config)
             for page in pages for config in pattern.findall(page.read_text())]
    # Capitals mark a placeholder.
    return sorted({config for config in found if config == config.lower()})


def other_board_example() -> str:
    text = (TOP / "Documentation/other-boards.rst").read_text()
    block, = re.findall(r"^\.\. code-block:: dts\n\n((?:(?: .*)?\n)+)", text, re.M)
    return textwrap.dedent(block)
