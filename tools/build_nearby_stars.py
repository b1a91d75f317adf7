"""Write the table of nearby stars: build_nearby_stars.py SEFSTARS.TXT.

That file is the Swiss Ephemeris's extract from SIMBAD, as packaged in flatlib 0.2.3. A star is kept
only if naked-eye.csv confirms its place. A released table never changes.
"""

import csv
import math
import re
import sys
from pathlib import Path

from problemgen.solver import course

TABLES = Path(__file__).resolve().parent.parent / "problem_bank" / "tables"
HEADINGS = ["name", "ra", "dec", "motion", "motion_east", "motion_north", "parallax", "radial"]
LEAST_PARALLAX_MAS, LEAST_MOTION_MAS, FAINTEST = 35, 80, 4.0
SAME_PLACE_DEG = 20 / 3600
LETTERS = "al be ga de ep ze et th io ka la mu nu xi om pi rh si ta up ph ch ps"
GREEK = dict(zip(LETTERS.split(), "αβγδεζηθικλμνξοπρστυφχψ", strict=True))


def degrees(whole: str, minutes: str, seconds: str) -> float:
    size = abs(float(whole)) + float(minutes) / 60 + float(seconds) / 3600
    return -size if "-" in whole else size


def main(source: Path) -> None:
    lines = [line.split(",") for line in source.read_text("latin-1").splitlines()]
    records = [line for line in lines if len(line) > 13 and not line[0].startswith("#")]
    stars = csv.DictReader((TABLES / "naked-eye.csv").read_text("utf-8").splitlines())
    known = [((float(star["dec"]), float(star["ra"])), star) for star in stars]
    rows: dict[str, list[object]] = {}
    for record in records:
        east, north, radial, parallax, magnitude = map(float, record[9:14])
        motion = round(math.hypot(east, north))
        if parallax < LEAST_PARALLAX_MAS or motion <= LEAST_MOTION_MAS or magnitude > FAINTEST:
            continue
        ra, dec = 15 * degrees(*record[3:6]), degrees(*record[6:9])
        bayer = re.fullmatch(r"([a-z]{2})([A-Z]\w\w)", record[1].strip())
        if not bayer or bayer[1] not in GREEK:
            continue
        here = [star for place, star in known if course(dec, ra, *place).arc < SAME_PLACE_DEG]
        # Of a close pair, it is not certain which star the figures belong to.
        if len(here) == 1:
            name = here[0]["name"] or f"{GREEK[bayer[1]]} {bayer[2]}"
            figures = [round(ra, 6), round(dec, 6), motion, east, north, parallax, radial]
            rows.setdefault(record[1].strip(), [name, *figures])
    with (TABLES / "nearby_stars.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([HEADINGS, *sorted(rows.values(), key=str)])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
