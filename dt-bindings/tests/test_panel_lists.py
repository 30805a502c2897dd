# SPDX-License-Identifier: GPL-2.0-only
"""Every list of panels in the project agrees with the driver's."""

import dataclasses
import json
import subprocess
import sys

import yaml

import dtoverlay
import lists
import schema
from fdt import TOP

DRIVER = set(lists.driver_panels())
COMPATIBLES = {(panel.compatible, f"solomon,{panel.controller}") for panel in DRIVER}
ALIASES = lists.manual_panels()


def as_panel(fields):
    return lists.Panel(*(fields[field.name] for field in dataclasses.fields(lists.Panel)))


def compatible_from(config):
    return tuple(dtoverlay.boot(config).at("spi0/display@0").strings("compatible"))


def test_manual():
    assert DRIVER and set(ALIASES) == DRIVER


def test_binding():
    choices = yaml.safe_load(schema.BINDING.read_text())["properties"]["compatible"]["oneOf"]
    assert {(panel, controller["const"])
            for panels, controller in (choice["items"] for choice in choices)
            for panel in panels["enum"]} == COMPATIBLES


def test_overlay():
    assert {tuple(node.strings("compatible")) for _, node in dtoverlay.our_overlay().walk()
            if b"solomon," in node.properties.get("compatible", b"")} == COMPATIBLES
    for panel in DRIVER:
        for name in [panel.parameter, *ALIASES[panel]]:
            assert compatible_from(f"dtoverlay=ssd16xx-epd,{name}") == (
                panel.compatible, f"solomon,{panel.controller}"), name


def test_overlay_readme():
    readme = lists.readme_parameters()
    declared = dtoverlay.our_overlay().at("/__overrides__").properties
    assert set(readme) == {"spi<n>-<m>" if name.startswith("spi") else name for name in declared}
    for panel in DRIVER:
        size = f"{panel.width}x{panel.height}{' with red' if panel.red else ''}"
        assert readme[panel.parameter] == f"Panel: {size}, {panel.controller.upper()}"
        for alias in ALIASES[panel]:
            assert readme[alias] == f"Same as {panel.parameter}"


def test_epdctl():
    rows = json.loads(subprocess.check_output([TOP / "build/epdctl", "panels", "--json"]))
    assert {as_panel(row): row["aliases"] for row in rows} == {
        panel: ALIASES[panel] for panel in DRIVER}
    for row in rows:
        assert compatible_from(row["overlay"])[0] == row["compatible"]


def test_emulator():
    sys.path.insert(0, str(TOP / "tools/sim"))
    from epdsim import PANELS

    assert {as_panel({name: getattr(model, name) for name in dir(model)})
            for model in PANELS.values()} == DRIVER
