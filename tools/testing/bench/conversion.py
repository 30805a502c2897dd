# SPDX-License-Identifier: GPL-2.0-only
"""The time to convert a frame, beside the kernel's own helper. This needs the real clock."""

import re

from report import Report
from rig import kernel

MODULE = "ssd16xx_convert_bench"


def main() -> None:
    log = kernel.Log()
    kernel.insmod(MODULE)
    found = (re.search(r"ssd16xx-bench: (\S+) (\d+)", line.text) for line in log.lines())
    best = {match[1]: int(match[2]) for match in found if match}

    report = Report()
    rows = []
    assert {"kernel", "threshold"} <= set(best), best
    for name, nanoseconds in best.items():
        ratio = best["kernel"] / nanoseconds
        rows.append([name, f"{nanoseconds / 1000:.0f}",
                     report.target(f"{ratio:.2f} x", name != "threshold" or ratio >= 2)])
    report.table("Converting 400 x 300", ["", "us", "speed"], rows,
                 "kernel is drm_fb_xrgb8888_to_mono(). Target: threshold at least 2 x.")
    report.finish()


if __name__ == "__main__":
    main()
