#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints a Markdown table of the time and memory that sdp takes on a large point cloud and a large contour map."""

import argparse
import json
import math
import random
import struct
import tempfile
from pathlib import Path

from whole_run import cost_of_run

RADIUS = 1000.0
ENDS = ["--from=30,20", "--to=-620,410"]


def radius_of_contour(depth: float, angle: float) -> float:
    """The ground is a hill with spurs and gullies. This is the line that lies `depth` below its top."""
    return 10 * depth * (1 + 0.15 * math.sin(5 * angle) + 0.05 * math.sin(13 * angle))


def height_at(x: float, y: float) -> float:
    return 200 - math.hypot(x, y) / radius_of_contour(1, math.atan2(y, x))


def write_las(file: Path, count: int) -> None:
    """LAS 1.2 with point format 0, in millimetres. All points are ground, with 2 cm of noise."""
    chance = random.Random(1)
    header_size, record, ground = 227, struct.Struct("<3i3xB4x"), 2
    header = struct.pack("<4s20x2B68xH2IBHI20x", b"LASF", 1, 2, header_size, header_size, 0, 0, record.size, count)
    header += struct.pack("<12d", 0.001, 0.001, 0.001, 0, 0, 0, RADIUS, -RADIUS, RADIUS, -RADIUS, 201, 0)
    with file.open("wb") as output:
        output.write(header)
        for _ in range(count):
            x, y = chance.uniform(-RADIUS, RADIUS), chance.uniform(-RADIUS, RADIUS)
            z = height_at(x, y) + chance.gauss(0, 0.02)
            output.write(record.pack(round(1000 * x), round(1000 * y), round(1000 * z), ground))


def write_contours(file: Path, count: int) -> None:
    """A line at each metre of height, with vertices about evenly spaced."""
    depths = range(1, 101)
    features = []
    for depth in depths:
        corners = round(count * depth / sum(depths))
        angles = [2 * math.pi * (i % corners) / corners for i in range(corners + 1)]
        line = [[radius_of_contour(depth, a) * math.cos(a), radius_of_contour(depth, a) * math.sin(a)] for a in angles]
        features.append({"type": "Feature", "properties": {"elevation": 200 - depth},
                         "geometry": {"type": "LineString", "coordinates": line}})
    crs = {"type": "name", "properties": {"name": "EPSG:32631"}}
    file.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sdp", help="the program")
    program = parser.parse_args().sdp

    print("| terrain | `info` | path, one core | two cores | memory |\n|---|---:|---:|---:|---:|")
    with tempfile.TemporaryDirectory() as folder:
        cloud, contours = Path(folder) / "cloud.las", Path(folder) / "contours.geojson"
        write_las(cloud, 1_000_000)
        write_contours(contours, 200_000)
        for name, file in [("a million LAS points", cloud), ("contour lines of 200,000 vertices", contours)]:
            info = cost_of_run([program, "info", str(file)])
            one, two = (cost_of_run([program, "path", str(file), *ENDS, f"--threads={n}"]) for n in (1, 2))
            print(f"| {name} | {info.seconds:.1f} s | {one.seconds:.1f} s | {two.seconds:.1f} s "
                  f"| {two.megabytes:.0f} MB |", flush=True)


if __name__ == "__main__":
    main()
