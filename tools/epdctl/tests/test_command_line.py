# SPDX-License-Identifier: GPL-2.0-only
"""Help, the manual, completion, JSON and the list of panels."""

import os
import re
import shlex
import subprocess

import pytest

from tool import DATA, EPDCTL, TOP, Exit, output, refusal, report

MANUAL = TOP / "tools/epdctl/epdctl.1"


def commands():
    return re.findall(r"^  (\w+)  ", output("--help").split("Commands:")[1].split("\n\n")[0], re.M)


def complete(line):
    words = line.split(" ")
    script = (f". /usr/share/bash-completion/bash_completion; . ./epdctl.bash; "
              f"COMP_LINE={shlex.quote(line)}; COMP_POINT={len(line)}; "
              f"COMP_WORDS=({shlex.join(words)}); COMP_CWORD={len(words) - 1}; "
              '_epdctl; echo "${COMPREPLY[@]}"')
    path = os.path.dirname(EPDCTL) + ":" + os.environ["PATH"]
    return subprocess.check_output(["bash", "-c", script], text=True, cwd=MANUAL.parent,
                                   env={**os.environ, "PATH": path}).split()


def test_help_manual_and_completion_agree():
    manual = MANUAL.read_text().replace("\\-", "-")
    assert len(commands()) == 15 and complete("epdctl ") == commands()
    for command in commands():
        text = output(command, "--help")
        options = re.findall(r"^  (?:-\w,|   ) (--[\w-]+)", text, re.M)
        assert f"epdctl {command}" in text.split("Examples:")[1]
        assert max(map(len, text.splitlines())) <= 80, command
        assert re.search(rf"^\.SS {command}\b", manual, re.M)
        assert all(option in manual for option in options), command
        assert sorted(complete(f"epdctl -d 0 {command} --")) == sorted(options)


def test_manual_is_well_formed():
    assert not subprocess.check_output(["groff", "-man", "-ww", "-z", MANUAL],
                                       stderr=subprocess.STDOUT)


def test_completion_of_values():
    assert complete("epdctl card --panel weact-4") == ["weact-4in2-bwr"]
    assert complete("epdctl set border r") == ["red"]
    assert complete("epdctl waveform b") == ["build"]


@pytest.mark.parametrize("line, cause", [
    ("", "expected COMMAND"), ("paint", "no command 'paint'"), ("show --bold", "--bold"),
    ("show --rotate", "requires an argument"), ("show a b", "unexpected argument 'b'"),
    ("show --rotate 45", "not '45'"), ("show --fill --centre", "choose one"),
    ("card -p gdey029t94", "goes with --output"), ("card -p nope -o -", "no panel called 'nope'"),
    ("wait --timeout soon", "not 'soon'"), ("wait --timeout -1", "not '-1'"),
    ("clear green", "not 'green'"), ("set", "expected NAME=VALUE"),
    ("set colour=1", "no setting 'colour'"), ("set width=1", "only be read"),
    ("set invert", "needs a value"), ("waveform plot", "show or build"),
])
def test_usage_errors(line, cause):
    assert cause in refusal(Exit.USAGE, *line.split())


def test_json_escapes_any_file_name(tmp_path):
    path = tmp_path / 'a"b\\c\n\t\x01é😀\udcff'
    readable = str(path).replace("\udcff", "\ufffd")
    failure = report("waveform", "show", path, status=Exit.BAD_FILE)
    assert readable in failure["error"] and failure["exit_code"] == Exit.BAD_FILE
    path.write_bytes((DATA / "version-1.bin").read_bytes())
    assert report("waveform", "show", path)["file"] == readable
    assert report("card", "-p", "gdey029t94", "-o", path) == {
        "file": readable, "width": 128, "height": 296}


def test_failed_output_is_a_failure(tmp_path):
    with open("/dev/full", "w") as full:
        result = subprocess.run([EPDCTL, "panels"], stdout=full, stderr=subprocess.PIPE)
    assert result.returncode == Exit.OTHER and b"No space left" in result.stderr
    assert "cannot write" in refusal(Exit.OTHER, "card", "-p", "gdey029t94", "-o",
                                     tmp_path / "absent/card.png")


def test_panels_are_those_of_the_manual():
    rows = [line.split() for line in (TOP / "Documentation/panels.rst").read_text().splitlines()
            if re.match(r"``\w+,[\w-]+`` +ssd", line)]
    assert len(rows) >= 19
    assert [[f"``{panel['compatible']}``", panel["controller"], panel["pixels"],
             *("yes" if panel[key] else "no" for key in ("red", "partial", "fast")),
             *panel["aliases"]] for panel in report("panels")] == [
        row[:6] + row[8:] for row in rows]


def test_overlay_takes_every_name():
    parameters = (TOP / "dt-bindings/overlays/README").read_text()
    for panel in report("panels"):
        assert panel["inches"] and panel["overlay"] == f"dtoverlay=ssd16xx-epd,{panel['name']}"
        assert re.search(rf" {panel['name']} +Panel: {panel['pixels']}", parameters)
        assert re.findall(rf"(\S+) +Same as {panel['name']}\n", parameters) == panel["aliases"]


@pytest.mark.parametrize("query, names", [
    ("2.13 inch V4", "gdey0213b74 gdey0213z98"),
    ("Waveshare 2.13inch e-Paper HAT (B) V4", "gdey0213z98"),
    ("epd2in13_V3", "epd2in13-v3"),
    ('2,9" version 2', "epd2in9-v2"),
    ("waveshare-2in13-v4", "gdey0213b74"),
    ("WeAct Studio 4.2 red", "hink-e042a88"),
    ("4.26", "gdeq0426t82"),
    ("264 × 176", "gdey027t91"),
    ("E029A01", "hink-e029a01"),
    ("SSD1681", "gdey0154d67"),
])
def test_search(query, names):
    assert [panel["name"] for panel in report("panels", *query.split())] == names.split()


def test_search_gives_the_overlay_line_or_says_why_not():
    assert "dtoverlay=ssd16xx-epd,gdey0154d67 " in output("panels", "1.54")
    assert "no supported panel matches '7.5 inch'" in refusal(Exit.NO_PANEL, "panels", "7.5 inch")
