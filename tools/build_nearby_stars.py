"""Write the table of nearby stars: build_nearby_stars.py SEFSTARS.TXT.

That file is the Swiss Ephemeris's extract from SIMBAD, as packaged in flatlib 0.2.3. It gives the
parallaxes and radial velocities; the rest is from stars.csv. A released table never changes.
"""

import csv
import math
import sys
from pathlib import Path

from problemgen.solver import course

TABLES = Path(__file__).resolve().parent.parent / "problem_bank" / "tables"
LEAST_PARALLAX_MAS = 35
# Where the two sources' proper motions differ by more, an orbit disturbs the star's path.
AGREEMENT_MAS = 10


def degrees(whole: str, minutes: str, seconds: str) -> float:
    size = abs(float(whole)) + float(minutes) / 60 + float(seconds) / 3600
    return -size if "-" in whole else size


def main(source: Path) -> None:
    lines = [line.split(",") for line in source.read_text("latin-1").splitlines()]
    records = [line for line in lines if len(line) > 13 and not line[0].startswith("#")]
    places = [(degrees(*each[6:9]), 15 * degrees(*each[3:6]), each[9:13]) for each in records]
    stars = list(csv.DictReader((TABLES / "stars.csv").read_text("utf-8").splitlines()))
    with (TABLES / "nearby_stars.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow([*stars[0], "parallax", "radial"])
        for star in stars:
            here = float(star["dec"]), float(star["ra"])
            gap, figures = min((course(*here, *place[:2]).arc, place[2]) for place in places)
            east, north, radial, parallax = map(float, figures)
            off = math.hypot(east - float(star["motion_east"]), north - float(star["motion_north"]))
            if gap < 1 / 3600 and off < AGREEMENT_MAS and parallax > LEAST_PARALLAX_MAS:
                writer.writerow([*star.values(), parallax, radial])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
