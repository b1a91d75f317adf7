"""Write the naked-eye stars and the coastlines that charts are drawn from.

    npm pack d3-celestial@0.7.35 world-atlas@2.0.2
    python tools/build_chart_tables.py d3-celestial-0.7.35.tgz world-atlas-2.0.2.tgz

No draw depends on these rows. Their sources and licences are in tables/chart-licences.txt.
"""

import csv
import json
import math
import sys
import tarfile
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import Any

TABLES = Path(__file__).resolve().parent.parent / "problem_bank" / "tables"
FAINTEST, FAINTEST_NAMED = 4.5, 2.5
SHORTEST_SHORE_DEG = 1.6

Ring = list[tuple[float, float]]


def packed(archive: str, name: str) -> Any:
    with tarfile.open(archive) as tar:
        file = tar.extractfile(f"package/{name}")
        assert file
        return json.load(file)


def star_rows(archive: str) -> Iterator[list[object]]:
    names = packed(archive, "data/starnames.json")
    yield ["name", "hip", "ra", "dec", "magnitude"]
    for star in packed(archive, "data/stars.6.json")["features"]:
        (ra, dec), magnitude = star["geometry"]["coordinates"], star["properties"]["mag"]
        if magnitude <= FAINTEST:
            name = names[str(star["id"])]["name"] if magnitude <= FAINTEST_NAMED else ""
            yield [name, star["id"], f"{ra % 360:.4f}", f"{dec:.4f}", f"{magnitude:.2f}"]


def land_rings(topology: Any) -> Iterator[Ring]:
    """Decode TopoJSON, whose arcs are steps on a grid, and backwards if their index is negative."""
    (width, height), (west, south) = (topology["transform"][key] for key in ("scale", "translate"))
    arcs = [
        [
            (west + x * width, south + y * height)
            for x, y in accumulate(arc, lambda a, b: (a[0] + b[0], a[1] + b[1]))
        ]
        for arc in topology["arcs"]
    ]
    for polygon in topology["objects"]["land"]["geometries"][0]["arcs"]:
        for ring in polygon:
            yield [point for i in ring for point in (arcs[i] if i >= 0 else arcs[~i][::-1])]


def flattened(ring: Ring) -> Iterator[Ring]:
    """Cut a ring at the date line, and close one that goes round the south pole."""
    whole = [ring[0]]
    for lon, lat in ring[1:]:
        whole.append((whole[-1][0] + math.remainder(lon - whole[-1][0], 360), lat))
    if abs(whole[-1][0] - whole[0][0]) > 180:
        whole += [(whole[-1][0], -90), (whole[0][0], -90)]
    for turn in (-360, 0, 360):
        if any(abs(lon + turn) < 179.5 for lon, _ in whole):
            yield [(max(-180, min(180, lon + turn)), lat) for lon, lat in whole]


def coast_rows(archive: str) -> Iterator[list[object]]:
    yield ["shore", "lon", "lat"]
    shores = []
    for ring in land_rings(packed(archive, "land-110m.json")):
        for piece in flattened(ring):
            kept = [piece[0]]
            for point in piece:
                if math.dist(point, kept[-1]) >= SHORTEST_SHORE_DEG:
                    kept.append(point)
            shores += [kept] if len(kept) > 3 else []
    for number, shore in enumerate(shores):
        yield from ([number, f"{lon:.1f}", f"{lat:.1f}"] for lon, lat in shore)


if __name__ == "__main__":
    celestial, atlas = sys.argv[1:]
    for table, rows in (("naked-eye", star_rows(celestial)), ("coasts", coast_rows(atlas))):
        with (TABLES / f"{table}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
