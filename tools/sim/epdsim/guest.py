# SPDX-License-Identifier: GPL-2.0-only
"""Process 1 inside User-Mode Linux: runs the job that epdsim.uml has left in a directory."""

import ctypes
import errno
import marshal
import os
import select
import signal
import time
from typing import Any

from .emulator import DEBUGFS, Emulator, write_file

DRIVER_MODULE = b"ssd16xx_epd"
POWER_OFF = 0x4321FEDC
KMEMLEAK = "/sys/kernel/debug/kmemleak"
KMEMLEAK_MIN_AGE = 5
LONGEST_TASK = 60
CHUNK = 1 << 16

libc = ctypes.CDLL(None, use_errno=True)


def checked(result: int, what: str) -> None:
    if result:
        number = ctypes.get_errno()
        raise OSError(number, f"{what}: {os.strerror(number)}")


def mount_everything() -> None:
    for kind, path in (("proc", "/proc"), ("sysfs", "/sys"), ("debugfs", "/sys/kernel/debug"),
                       ("tracefs", "/sys/kernel/tracing"), ("devtmpfs", "/dev"),
                       ("devpts", "/dev/pts"), ("tmpfs", "/dev/shm"), ("tmpfs", "/run")):
        os.makedirs(path, exist_ok=True)
        checked(libc.mount(b"none", path.encode(), kind.encode(), 0, None), f"mounting {path}")
    os.symlink("/proc/self/fd", "/dev/fd")
    for number, name in enumerate(("stdin", "stdout", "stderr")):
        os.symlink(f"fd/{number}", f"/dev/{name}")


def load_module(path: str) -> None:
    with open(path, "rb") as file:
        image = file.read()
    checked(libc.init_module(image, ctypes.c_ulong(len(image)), b""), f"loading {path}")


def write_all(descriptor: int, data: bytes) -> None:
    while data:
        data = data[os.write(descriptor, data):]


def feed_input(directory: str, pipe: int) -> None:
    """Pass on the host's numbered chunks, of which an empty one is the last.

    The host rings on a serial line after each. Polling would keep the virtual clock from
    skipping ahead.
    """
    import tty

    bell = os.open("/dev/ttyS0", os.O_RDWR | os.O_NOCTTY)
    tty.setraw(bell)
    number = 0
    while True:
        try:
            with open(f"{directory}/stdin.{number}", "rb") as file:
                chunk = file.read()
        except FileNotFoundError:
            os.read(bell, CHUNK)
            continue
        if not chunk:
            return
        os.unlink(file.name)
        write_all(pipe, chunk)
        number += 1


def start_input(directory: str) -> int:
    reader, writer = os.pipe()
    if os.fork() == 0:
        try:
            os.close(reader)
            feed_input(directory, writer)
        finally:
            os._exit(0)
    os.close(writer)
    return reader


def start_command(job: dict[str, Any], streams: list[int]) -> int:
    pid = os.fork()
    if pid:
        return pid
    try:
        for number, descriptor in enumerate(streams):
            os.dup2(descriptor, number)
        os.setsid()
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        os.chdir(job["cwd"])
        os.execvpe(job["command"][0], job["command"], job["environment"])
    except OSError as error:
        os.write(2, f"{job['command'][0]}: {error.strerror}\n".encode())
        os._exit(127 if error.errno == errno.ENOENT else 126)


def run_command(directory: str, job: dict[str, Any]) -> int:
    """Run the command, copying its output to files that the host follows."""
    streams = [start_input(directory)]
    files = {}
    for name in job["outputs"]:
        reader, writer = os.pipe()
        files[reader] = os.open(f"{directory}/{name}", os.O_WRONLY | os.O_APPEND)
        streams.append(writer)
    pid = start_command(job, (streams + streams[-1:])[:3])
    os.close(streams[0])

    # Process 1 inherits every orphan, and a handler is what makes SIGCHLD wake it.
    children, wakeup = os.pipe2(os.O_NONBLOCK | os.O_CLOEXEC)
    signal.signal(signal.SIGCHLD, lambda *_: None)
    signal.set_wakeup_fd(wakeup, warn_on_full_buffer=False)

    status = None
    while True:
        while status is None and (ended := os.waitpid(-1, os.WNOHANG))[0]:
            if ended[0] == pid:
                status = os.waitstatus_to_exitcode(ended[1])
        ready = select.select([children, *files], [], [], None if status is None else 0)[0]
        for descriptor in ready:
            data = os.read(descriptor, CHUNK)
            if descriptor in files:
                write_all(files[descriptor], data)
        # One read empties a pipe, so all that the command wrote has been copied.
        if status is not None:
            return status if status >= 0 else 128 - status


def end_processes() -> None:
    try:
        os.kill(-1, signal.SIGKILL)
        while True:
            os.wait()
    except (ProcessLookupError, ChildProcessError):
        pass


def wind_up(directory: str) -> None:
    """Let the glass settle, hand it to the host and unload the driver."""
    panels = Emulator().panels() if os.path.exists(DEBUGFS) else []
    for panel in panels:
        panel.settle()
    if panels:
        with open(f"{directory}/glass", "wb") as file:
            file.write(panels[0].read("glass"))

    end_processes()
    if libc.delete_module(DRIVER_MODULE, os.O_NONBLOCK) and ctypes.get_errno() != errno.ENOENT:
        checked(-1, "unloading the driver")
    # Gives high voltage that was left on the time to become a fault
    if any(panel.status()["high_voltage"] for panel in panels):
        time.sleep(LONGEST_TASK)


def check_leaks() -> None:
    time.sleep(KMEMLEAK_MIN_AGE + 0.1)
    # An object is reported once two scans have found it unchanged.
    for _ in range(2):
        write_file(KMEMLEAK, b"scan")
    with open(KMEMLEAK) as file:
        leaks = file.read()
    if leaks:
        raise OSError(f"kernel memory has leaked:\n{leaks}")


def run_job(directory: str) -> None:
    with open(f"{directory}/job", "rb") as file:
        job = marshal.load(file)
    # A command that reboots the guest ends the run.
    os.unlink(file.name)

    mount_everything()
    if job["firmware"]:
        write_file("/sys/module/firmware_class/parameters/path", os.fsencode(job["firmware"]))
    for path in job["modules"]:
        load_module(path)

    status = run_command(directory, job)
    with open(f"{directory}/status", "w") as result:
        result.write(str(status))
    wind_up(directory)
    if job["kmemleak"]:
        check_leaks()


def main(directory: str) -> None:
    try:
        if os.path.exists(f"{directory}/job"):
            run_job(directory)
    except Exception as error:
        with open(f"{directory}/problem", "w") as file:
            file.write(str(error) if isinstance(error, OSError) else repr(error))
    libc.reboot(POWER_OFF)
