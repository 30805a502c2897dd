# SPDX-License-Identifier: GPL-2.0-only
"""The time to convert a frame, beside the kernel's own helper. This needs the real clock."""

import re

from report import Report
from rig import kernel

MODULE = "ssd16xx_convert_bench"
RUNS = 5


def main() -> None:
    log = kernel.Log()
    for _ in range(RUNS):
        kernel.insmod(MODULE)
        kernel.rmmod(MODULE)

    times: dict[str, list[int]] = {}
    for line in log.lines():
        if found := re.search(r"ssd16xx-bench: (\S+) (\d+)", line.text):
            times.setdefault(found[1], []).append(int(found[2]))
    best = {name: min(runs) for name, runs in times.items()}

    report = Report()
    rows = []
    for name, nanoseconds in best.items():
        ratio = best["kernel"] / nanoseconds
        rows.append([name, f"{nanoseconds / 1000:.0f}",
                     report.target(f"{ratio:.2f} x", name != "threshold" or ratio >= 2)])
    report.table(f"Converting 400 x 300, best of {RUNS} runs", ["", "us", "speed"], rows,
                 "kernel is drm_fb_xrgb8888_to_mono(). Target: threshold at least 2 x.")
    report.finish()


if __name__ == "__main__":
    main()
