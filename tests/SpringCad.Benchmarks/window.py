#!/usr/bin/env python3
"""Times the published viewer's window from the outside, by watching a virtual screen. Needs Debian's xvfb and xdotool.

usage: window.py PATH/TO/springcad
"""
import mmap
import os
import statistics
import struct
import subprocess
import sys
import tempfile
import time

WIDTH, HEIGHT, RUNS = 1280, 752, 7
VIEW, COILS, RATE = (400, 200, 400, 300), (150, 558, 100, 20), (910, 120, 110, 18)
SPRING = ["--wire-diameter", "2", "--mean-diameter", "16"]


class Screen:
    def __init__(self, folder):
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-fbdir", folder,
             "-nolisten", "tcp", "-noreset"],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        os.environ["DISPLAY"] = ":" + self.server.stdout.readline().decode().strip()
        with open(f"{folder}/Xvfb_screen0", "rb") as dump:
            self.dump = mmap.mmap(dump.fileno(), 0, prot=mmap.PROT_READ)
        header = struct.unpack(">25I", self.dump[:100])
        self.start = header[0] + 12 * header[19]

    def read(self, x, y, width, height):
        rows = (self.start + 4 * (WIDTH * row + x) for row in range(y, y + height, 3))
        return b"".join(self.dump[row:row + 4 * width] for row in rows)

    def has_spring(self):
        green = self.read(*VIEW)[1::4]
        return 20 < statistics.median_low(green[::50]) < 190 and max(green) > 150 and len(set(green)) > 60

    def until(self, condition, since):
        while not condition():
            if time.perf_counter() - since > 30:
                sys.exit("the window did not answer")
            time.sleep(0.004)
        return 1000 * (time.perf_counter() - since)


def run(screen, coils):
    """Returns the milliseconds to the first frame, and from a key press to the new rate and to the new model."""
    started = time.perf_counter()
    viewer = subprocess.Popen([sys.argv[1], "view", *SPRING, "--active-coils", str(coils), "--pitch", "5"])
    try:
        first = screen.until(screen.has_spring, started)
        subprocess.run(["xdotool", "mousemove", str(COILS[0] + 80), str(COILS[1] + 10), "click", "1"], check=True)
        for key in ("Up", "Down"):
            time.sleep(1.5)
            rate, view = screen.read(*RATE), screen.read(*VIEW)
            pressed = time.perf_counter()
            subprocess.Popen(["xdotool", "key", key])
            to_rate = screen.until(lambda: screen.read(*RATE) != rate, pressed)
            to_model = screen.until(lambda: screen.read(*VIEW) != view, pressed)
        return first, to_rate, to_model
    finally:
        viewer.kill()
        viewer.wait()
        time.sleep(0.2)


with tempfile.TemporaryDirectory() as scratch:
    xvfb = Screen(scratch)
    try:
        for count in (8, 500):
            medians = [statistics.median(column) for column in zip(*(run(xvfb, count) for _ in range(RUNS)))]
            line = "{} coils: first frame {:.0f} ms; key to new rate {:.0f} ms, to new model {:.0f} ms"
            print(line.format(count, *medians))
    finally:
        xvfb.server.terminate()
