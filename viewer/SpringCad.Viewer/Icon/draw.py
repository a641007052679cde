#!/usr/bin/env python3
"""Draws the icon, a coil spring on a blue tile, into springcad.ico and springcad.icns beside it. Needs Pillow."""

import math
from pathlib import Path

from PIL import Image, ImageDraw

CANVAS = 2048
TILE = "#1A5FB4"
NEAR_WIRE = "#FFFFFF"
FAR_WIRE = "#86B2EA"
WINDOWS_SIZES = [16, 24, 32, 48, 64, 256]


def coil_points(turns):
    """Yields x, y and whether the point faces the eye, for a helix with flat ends, seen from the side."""
    steps = 4000
    whole = turns + 1
    for step in range(steps + 1):
        turn = whole * step / steps
        rise = min(max(turn - 0.5, 0), turns) / turns
        angle = 2 * math.pi * turn
        yield 0.5 - 0.25 * math.cos(angle), 0.77 - 0.54 * rise, math.sin(angle) >= 0


def icon(size, margin):
    """The margin is a share of the icon's side. A small icon has fewer turns of thicker wire, so that it is clear."""
    turns, wire_radius = (2.5, 0.055) if size <= 32 else (3.5, 0.038)
    start = margin * CANVAS
    side = CANVAS - 2 * start
    image = Image.new("RGBA", (CANVAS, CANVAS))
    pen = ImageDraw.Draw(image)
    pen.rounded_rectangle([start, start, start + side, start + side], radius=0.22 * side, fill=TILE)
    for x, y, is_near in sorted(coil_points(turns), key=lambda point: point[2]):
        corners = [x - wire_radius, y - wire_radius, x + wire_radius, y + wire_radius]
        pen.ellipse([start + side * value for value in corners], fill=NEAR_WIRE if is_near else FAR_WIRE)
    return image.resize((size, size), Image.LANCZOS)


folder = Path(__file__).parent
*smaller, largest = [icon(size, margin=0.02) for size in WINDOWS_SIZES]
largest.save(folder / "springcad.ico", sizes=[(size, size) for size in WINDOWS_SIZES], append_images=smaller)

# An icon on macOS leaves a tenth of its side clear all round.
icon(1024, margin=0.1).save(folder / "springcad.icns")
