# SPDX-License-Identifier: GPL-2.0-only
"""Deliberate breaks of the driver, each with the end-to-end tests that must catch it."""
from typing import NamedTuple


class Mutant(NamedTuple):
    name: str
    source: str     # ssd16xx_SOURCE.c
    right: str      # text that stands there exactly once
    wrong: str
    tests: str      # arguments for e2e/run


MUTANTS = [
    Mutant("dropped-rewrite-gen1", "gen1", "\tif (takes_windows(chip))", "\tif (0)",
           "test_banks.py -k e029a01"),
    Mutant("dropped-rewrite-gen2", "gen2", "gen2_write_both(chip, update->frame, update->changes);",
           "return;", "test_banks.py -k gdey029t94"),
    Mutant("old-picture-not-rebuilt", "gen2", "\t\tif (!windows)", "\t\tif (0)",
           "test_banks.py -k gdey029t94"),
    Mutant("ram-trusted-after-sleep", "power", "\tchip->ram_valid = false;\n", "",
           "test_banks.py -k e029a01"),
    Mutant("swapped-halves", "ram", "data + whole.x2, frame->stride, &whole);",
           "data, frame->stride, &whole); data += whole.x2;", "test_routes.py -k e042a03"),
    Mutant("window-not-restored", "ram", "set_window(chip, &whole, false);", "(void)whole;",
           "test_damage.py -k only_what_changed"),
    Mutant("gates-not-reversed", "ram", "y[i] = chip->panel->height - 1 - y[i];",
           "y[i] = window->y1 + window->y2 - 1 - y[i];", "test_banks.py -k gdeq0426t82"),
    Mutant("missed-wait", "power", "\t\twait_for_glass(chip);",
           "\t\t{ if (!(stages & SSD16XX_MODE_2)) wait_for_glass(chip); }",
           "test_banks.py -k gdey029t94"),
    Mutant("short-colour-deadline", "power", "COLOUR_TIMEOUT_MS\t60000", "COLOUR_TIMEOUT_MS\t30000",
           "test_wiring.py -k slow_three_colour"),
    Mutant("no-debounce", "pins", "!wait_for_edge(bus, edges, DEBOUNCE_US) && !is_busy(bus)", "1",
           "test_wiring.py -k odd_busy"),
    Mutant("no-wiring-proof", "power", "\tprove_data_is_data(chip);",
           "\tif (0) prove_data_is_data(chip);", "test_wiring.py -k dc"),
    Mutant("clock-not-capped", "bus", "min(limits->write_hz, spi->max_speed_hz)",
           "spi->max_speed_hz", "test_device_tree.py -k clock"),
    Mutant("queue-not-drained", "bus", "run_transfer(bus, &drain, true);", "(void)drain;",
           "test_bus.py -k neighbour"),
    Mutant("high-voltage-left-on", "worker", "BURST_GAP_MS\t\t1500", "BURST_GAP_MS\t\t2500",
           "test_care.py -k power_steps"),
    Mutant("failure-forgotten", "worker", "worker->glass_known = !ret;",
           "worker->glass_known = true;",
           "test_wiring.py test_failures.py -k 'first_frame or each_transfer'"),
    Mutant("last-frame-dropped", "refresh", "\tssd16xx_worker_finish(refresh);\n", "",
           "test_lifecycle.py -k stop"),
    Mutant("no-back-off", "access", "2 * refresh->retry_delay_ms", "refresh->retry_delay_ms",
           "test_wiring.py -k back_off"),
    Mutant("hard-limit-late", "policy", "ghost_in_change >= policy", "ghost_in_change > policy",
           "test_care.py -k hard_limit"),
    Mutant("vcom-lost-to-the-otp", "lut", "} else if (chip->vcom) {", "} else if (0) {",
           "test_readback.py -k vcom"),
    Mutant("full-refresh-in-colour", "gen2", "0 : SSD16XX_SECOND_PLANE_AS_ZERO", "0 : 0",
           "test_banks.py -k gdey042t81"),
    Mutant("restore-wipes-the-picture", "pipe", "return pipe->fbdev_in_use ||", "return true ||",
           "test_lifecycle.py -k leaves"),
    Mutant("panning-ignored", "pipe", "(state->src.x1 >> 16) * fb->format->cpp[0]", "0",
           "test_framebuffers.py -k oversized"),
]
