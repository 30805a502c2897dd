# SPDX-License-Identifier: GPL-2.0-only
"""A model of how a Raspberry Pi loads an overlay, as Debian has no dtmerge.

It follows the behaviour of dtoverlay.c in raspberrypi/utils. It knows only the
kinds of parameter that our overlay uses, and raises an error on any other.
"""

import copy
import re
from collections.abc import Iterator
from functools import cache

import fdt
from fdt import TOP, Node

LINE_LIMIT = 98
ACTIVE, DORMANT = "__overlay__", "__dormant__"
TRUTH = {"y": 1, "yes": 1, "on": 1, "true": 1, "n": 0, "no": 0, "off": 0, "false": 0}
TARGET = re.compile(r"(?P<name>[\w,-]+)(?P<kind>[?!]|:\d+|)(=(?P<literal>.*)|{(?P<table>.*)})?")


def number(value: str) -> int:
    return TRUTH[value] if value in TRUTH else int(value, 0)


def relocate(node: Node, fixups: Node, step: int) -> None:
    for name in fixups.properties:
        for offset in fixups.cells(name):
            node.set_cell(name, offset, node.cell_at(name, offset) + step)
    for child in fixups.children:
        relocate(node.at("/" + child.name), child, step)


def resolve(base: Node, overlay: Node) -> None:
    """Fill in the base's labels, and move the overlay's phandles above the base's."""
    fixups = overlay.at("/__fixups__")
    for label in fixups.properties:
        phandle, = base.at(base.at("/__symbols__").strings(label)[0]).cells("phandle")
        for place in fixups.strings(label):
            path, name, offset = place.split(":")
            overlay.at(path).set_cell(name, int(offset), phandle)

    step = max(phandle for _, node in base.walk() for phandle in node.cells("phandle"))
    relocate(overlay, overlay.at("/__local_fixups__"), step)
    for path, node in overlay.walk():
        if "phandle" in node.properties and not path.startswith("/__"):
            node.set_cell("phandle", 0, node.cell_at("phandle", 0) + step)


def targets(data: bytes) -> Iterator[tuple[int, str]]:
    """Split a parameter's declaration into phandles and what to do with each."""
    while data:
        phandle = int.from_bytes(data[:4], "big")
        text, _, data = data[4:].partition(b"\0")
        action = text.decode()
        if phandle and re.search(r":\d+=$", action):
            action += str(int.from_bytes(data[:4], "big"))
            data = data[4:]
        yield phandle, action


def switch_fragments(overlay: Node, action: str, value: int) -> None:
    if not re.fullmatch(r"([-+=!]\d+)+", action):
        raise ValueError(action)
    for sign, index in re.findall(r"(\D)(\d+)", action):
        body, = overlay.at(f"/fragment@{index}").children
        active = {"+": True, "-": False, "=": bool(value), "!": not value}[sign]
        body.name = ACTIVE if active else DORMANT


def assign(node: Node, action: str, value: str) -> None:
    target = TARGET.fullmatch(action)
    if not target or target["name"] == "status" or target["literal"] == "":
        raise ValueError(action)
    name, kind = target["name"], target["kind"]
    if target["literal"]:
        value = target["literal"]
    elif target["table"]:
        table = dict(entry.split("=") for entry in target["table"].split(","))
        value = table[value if value in table else ""]

    if kind.startswith(":"):
        node.set_cell(name, int(kind[1:]), number(value))
        if name == "reg":
            node.name = f"{node.name.partition('@')[0]}@{number(value):x}"
    elif kind:
        node.properties.pop(name, None)
        if bool(number(value)) == (kind == "?"):
            node.properties[name] = b""
    elif name == "name":
        node.name = value
    else:
        node.properties[name] = value.encode() + b"\0"


def set_parameter(overlay: Node, parameter: str) -> None:
    name, _, value = parameter.partition("=")
    for phandle, action in targets(overlay.at("/__overrides__").properties[name]):
        node = overlay.by_phandle(phandle)
        if node:
            assign(node, action, value or "on")
        elif phandle:
            raise ValueError(f"{name} changes a node outside the overlay")
        else:
            switch_fragments(overlay, action, number(value or "on"))


def merge(target: Node, source: Node, top: bool = True) -> None:
    for name, value in source.properties.items():
        if not (top and name == "phandle"):
            target.properties[name] = value
    for child in source.children:
        if not target.child(child.name):
            target.children.append(Node(child.name))
        merge(target.at("/" + child.name), child, top=False)


def active_fragments(overlay: Node) -> Iterator[tuple[Node, Node]]:
    for fragment in overlay.children:
        body = fragment.child(ACTIVE)
        if fragment.name.startswith("fragment@") and body:
            yield fragment, body


def apply(base: Node, overlay: Node, parameters: list[str]) -> None:
    resolve(base, overlay)
    for parameter in parameters:
        set_parameter(overlay, parameter)

    # Fragments that change the overlay itself come first. A path outranks a phandle.
    for fragment, body in active_fragments(overlay):
        if "target-path" not in fragment.properties:
            target = overlay.by_phandle(fragment.cell_at("target", 0))
            if target:
                merge(target, body)
                body.name = DORMANT
    for fragment, body in active_fragments(overlay):
        if "target-path" in fragment.properties:
            target = base.at(fragment.strings("target-path")[0])
        else:
            target = base.by_phandle(fragment.cell_at("target", 0))
        if not target:
            raise KeyError(f"{fragment.name} has no target")
        merge(target, body)


@cache
def raspberry_pi() -> Node:
    return fdt.load(fdt.compile_source((TOP / "dt-bindings/tests/raspberry-pi.dts").read_text()))


def our_overlay() -> Node:
    return fdt.load((TOP / "build/ssd16xx-epd.dtbo").read_bytes())


def boot(config: str) -> Node:
    """The tree that Linux gets from these lines of config.txt."""
    loads: list[list[str]] = []
    for line in config.splitlines():
        if len(line) > LINE_LIMIT:
            raise ValueError(f"the firmware would cut this line short: {line}")
        key, _, value = line.partition("=")
        words = value.split(",")
        if key == "dtoverlay" and words[0] == "ssd16xx-epd":
            loads.append(words[1:])
        elif key == "dtparam":
            loads[-1] += words
        else:
            raise ValueError(line)

    tree = copy.deepcopy(raspberry_pi())
    for parameters in loads:
        apply(tree, our_overlay(), parameters)
    return tree
