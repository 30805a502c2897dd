# SPDX-License-Identifier: GPL-2.0-only
"""Checks of the module, inside the guest, with the driver as its host. Prints each that passes."""

import errno
import os
import time

from epdsim import WHITE, Board, Emulator, Panel

sim = Emulator()
panel = sim.panel(0)


def draw_white():
    with open("/dev/fb0", "wb") as framebuffer:
        framebuffer.write(b"\xff" * 4 * 128 * 296)
    assert panel.settle() == "idle" and set(panel.glass().pixels) == {WHITE}


def rebind():
    panel.unbind()
    try:
        panel.bind()
    except OSError as error:
        return error.errno
    return panel.settle()


def transfers_take_their_true_time():
    sim.apply(Board([Panel("hink-e029a01", speed_hz=1_000_000)]))
    draw_white()
    log = panel.log()
    frame, after = next(pair for pair in zip(log, log[1:]) if pair[0].length == 4736)
    assert 0 <= after.time_ns - frame.time_ns - 4737 * 8000 < 100_000
    assert panel.refreshes()[0].end_ns <= time.monotonic_ns() and sim.status()["interrupts"]


def failures_strike_once():
    assert rebind() == "idle"
    sim.set(fail_gpio=2)
    assert rebind() == errno.EIO and sim.status()["gpios_held"] == 0
    sim.set(fail_transfer=1)
    assert rebind() == "error" and sim.status()["failed_transfers"] == 1
    assert (sim.settings()["fail_gpio"], sim.settings()["fail_transfer"]) == (0, 0)
    assert rebind() == "idle"


def the_shutdown_hook_can_be_called():
    panel.shutdown()
    assert panel.status()["power"] == "asleep"
    sim.remove()


def a_modest_controller_serves_a_whole_board():
    sim.apply(Board([Panel("gdey029t94", bus="packed", supply=True, thermal_zone=True,
                           settings={"zone_temperature": 17000})],
                    max_transfer=64, interrupt=False, other_device=True,
                    settings={"other": "sync", "other_period_us": 50_000}))
    draw_white()
    status = sim.status()
    assert status["other_messages"] and not status["other_disturbed"] and not status["interrupts"]
    assert panel.refreshes()[0].temperature == 17000
    sim.remove()


def spi_mode_1_is_a_fault():
    sim.apply(Board([Panel("hink-e029a01", properties={"spi-cpha": True})]))
    panel.settle()
    panel.unbind()
    assert {fault.kind for fault in panel.take_faults()} == {"transfer"}
    sim.remove()


def a_bad_board_is_refused():
    try:
        sim.apply(Board([Panel("hink-e029a01", settings={"banks": "shuffle"})]))
    except ValueError:
        assert not os.path.exists(panel.path)
    else:
        raise AssertionError("it was accepted")


CHECKS = [transfers_take_their_true_time, failures_strike_once, the_shutdown_hook_can_be_called,
          a_modest_controller_serves_a_whole_board, spi_mode_1_is_a_fault, a_bad_board_is_refused]

if __name__ == "__main__":
    for check in CHECKS:
        check()
        print(check.__name__, flush=True)
