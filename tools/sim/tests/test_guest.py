# SPDX-License-Identifier: GPL-2.0-only
"""The module and the launcher, in User-Mode Linux."""

import os
import random
import subprocess
import zlib
from pathlib import Path

import pytest

from epdsim import Board, Panel
from guest import CHECKS

HERE = Path(__file__).parent


def run(*arguments, **options):
    options.setdefault("input", b"")
    return subprocess.run([HERE.parent / "run", "--timeout", "120", *arguments],
                          capture_output=True, **options)


@pytest.fixture(scope="module")
def guest():
    return run("--", "/usr/bin/python3", "-S", HERE / "guest.py")


@pytest.mark.parametrize("name", [check.__name__ for check in CHECKS])
def test_module(guest, name):
    assert name in guest.stdout.decode().split(), guest.stderr.decode()


def test_the_module_leaves_no_warning(guest):
    assert guest.returncode == 0, guest.stderr.decode()


def test_the_command_runs_as_it_would_on_the_host(tmp_path):
    data = random.Random(1).randbytes(300_000)
    work = tmp_path / "with space"
    work.mkdir()
    result = run("--panel", "hink-e0213a01", "--rotation", "90", "--supply", "--png", "glass.png",
                 "--", "sh", "-c", 'test -e /sys/bus/spi/devices/spi0.0/driver || exit; '
                 'cat; echo "$WORD" "$PWD" >/dev/stderr; sleep 1000 & exit 7',
                 input=data, cwd=work, env={**os.environ, "WORD": "a b"})
    assert (result.returncode, result.stdout == data) == (7, True)
    assert result.stderr.decode().endswith(f"a b {work}\n")

    png = (work / "glass.png").read_bytes()
    assert png[16:24] == (250).to_bytes(4, "big") + (122).to_bytes(4, "big")
    assert len(zlib.decompress(png[png.index(b"IDAT") + 4:])) == 251 * 122


def test_a_fault_or_a_kernel_warning_fails_the_run():
    result = run("--panel", "hink-e029a01", "--property", "spi-cpha", "--", "sh", "-c",
                 "echo '<4>WARNING: CPU: 0 made up' >/dev/kmsg")
    assert result.returncode == 125
    assert b"FAULT on panel0" in result.stderr and b"made up" in result.stderr


@pytest.mark.parametrize("arguments, complaint", [
    (["--panel", "gdey9"], b"no panel is called 'gdey9'"),
    (["--panel", "hink-e029a01", "--property", "a=<1"], b"does not compile"),
    (["--png", "/no/such/place.png"], b"/no/such is not a directory"),
], ids=["panel", "property", "png"])
def test_bad_arguments_are_named(arguments, complaint):
    result = run(*arguments, "--", "true")
    assert result.returncode == 2 and complaint in result.stderr


def test_an_overlay_fits_another_tree(tmp_path):
    (tmp_path / "base").write_bytes(Board().dtb())
    (tmp_path / "overlay").write_bytes(Board([Panel("hink-e042a03", supply=True)] * 8).dtb(True))
    subprocess.run(["fdtoverlay", "-i", "base", "-o", "tree", "overlay"], cwd=tmp_path, check=True)
    line = subprocess.check_output(["fdtget", "tree", "/epd-sim/display@7", "solomon,cs1-gpios"],
                                   cwd=tmp_path)
    assert line.split()[1:] == [b"59", b"1"]
