# SPDX-License-Identifier: GPL-2.0-only
"""The panels that can be emulated."""

from typing import NamedTuple


class Model(NamedTuple):
    compatible: str
    controller: str
    width: int
    height: int
    red: bool = False
    fast: bool = False
    dual: bool = False

    @property
    def name(self) -> str:
        return self.compatible.partition(",")[2]

    @property
    def partial(self) -> bool:
        return not self.red


PANELS = {model.compatible: model for model in (
    Model("holitech,hink-e029a01", "ssd1608", 128, 296),
    Model("holitech,hink-e0213a01", "ssd1673", 122, 250),
    Model("holitech,hink-e042a03", "ssd1608", 400, 300, dual=True),
    Model("holitech,hink-e042a88", "ssd1683", 400, 300, red=True),
    Model("gooddisplay,gdeh0213b72", "ssd1675a", 122, 250),
    Model("gooddisplay,gdey0154d67", "ssd1681", 200, 200, fast=True),
    Model("gooddisplay,gdey0213b74", "ssd1680", 122, 250, fast=True),
    Model("gooddisplay,gdey027t91", "ssd1680", 176, 264, fast=True),
    Model("gooddisplay,gdey029t94", "ssd1680", 128, 296, fast=True),
    Model("gooddisplay,gdey0213z98", "ssd1680", 122, 250, red=True),
    Model("gooddisplay,gdem029c90", "ssd1680", 128, 296, red=True),
    Model("dke,depg0213bn", "ssd1680", 122, 250),
    Model("dke,depg0266bn", "ssd1680", 152, 296),
    Model("dke,depg0290bs", "ssd1680", 128, 296),
    Model("waveshare,epd2in13-v3", "ssd1680", 122, 250),
    Model("waveshare,epd2in9-v2", "ssd1680", 128, 296),
    Model("gooddisplay,gdey042t81", "ssd1683", 400, 300, fast=True),
    Model("gooddisplay,gdey042z98", "ssd1683", 400, 300, red=True, fast=True),
    Model("gooddisplay,gdeq0426t82", "ssd1677", 800, 480, fast=True),
)}


def find_panel(name: str) -> Model:
    """Look a panel up by its compatible, with or without the vendor."""
    for model in PANELS.values():
        if name in (model.compatible, model.name):
            return model
    known = ", ".join(model.name for model in PANELS.values())
    raise ValueError(f"no panel is called {name!r}; there are {known}")
