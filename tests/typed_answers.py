"""What people type. The Python reader and the self-marking page are both tried on it."""

import math
from pathlib import Path

ALT = 41 + 26 / 60
READINGS = [
    ("altitude", 41.43, "41.43 | 41,43° | 41°.43 | h ≈ 41.43°"),
    ("altitude", 41.43, "~41.43 | ４１．４３ | ٤١٫٤٣ | 41.43 DEG."),
    ("altitude", 41.433, "41,433° | 4.1433e1 | +41.433 degrees | alt=41.433 | 41.433⁰"),
    ("altitude", 0.823, ".823 | 0,823 | ,823"),
    ("altitude", ALT, "41°26′ | 41° 26' 0\" | 41d26m"),
    ("altitude", ALT, "41:26 | 41 26 00 | 41 deg 26 min | 41°26"),
    ("altitude", ALT, "41º26’ | 41˚ 26´ 00´´ | 41°26‘00”"),
    ("altitude", ALT, "41o26' | 41D26M | 41\u00a026 | 41°\u202f26ʹ"),
    ("altitude", ALT, "41 degrees and 26 minutes | 41°, 26'"),
    ("altitude", ALT, "\u200e41:26:00 | 2486′ | 41°26.0'"),
    ("altitude", math.degrees(0.7231), "0.7231 rad"),
    ("altitude", -0.5, "-00 30 00 | −0°30′ | –0:30 | — 0.5 | ‐30′ | －0.5"),
    ("latitude", -(33 + 52 / 60), "33°52′ S | S 33°52′ | 33 52 s"),
    ("latitude", -(33 + 52 / 60), "33d52mS | 33d52m south | -33°52' | -33°52' S"),
    ("latitude", -33.5, "33.5S | 33.5s | 33.5° (S)"),
    ("latitude", -33.5, "s33.5 | 33.5 deg S | 33d30m00s S | 33°30′00″S"),
    ("latitude", 33 + 52 / 60 + 10 / 3600, "33d52m10s | N 33d52m10s"),
    ("latitude", 33 + 52 / 60 + 10 / 3600, "+33°52'10\" N | 33d52m10sN"),
    ("longitude", -74, "W 74.0 | 74°W | 74 west | -74 | 4h56m W"),
    ("latitude", -33.5, "south of 33.5° S | poleward of -33.5"),
    ("longitude", 74, "74e | E74"),
    ("azimuth", 221.6, "S 41.6° W | 221°36′"),
    ("right_ascension", 85.85, "5h43m24s | 5ʰ43.4ᵐ | 85.85°"),
    ("right_ascension", 85.85, "5:43:24 | 5 43 24 | 5h43'24\" | 5h43m.4"),
    ("hour_angle", -30, "-2h | -2 | 2h E | −30°"),
    ("clock_time", 276.25, "6:25 pm | 18h25 | 18:25"),
    ("clock_time", 276.25, "6:25:00 P.M. | 18:25 UT | 18:25 h | 18:25 pm"),
    ("clock_time", 7.5, "12:30 am | 0:30 | 0.5"),
    ("equation_of_time", -1.9, "-7m36s | -7.6 | −7.6 min | -7:36"),
    ("equation_of_time", -1.9, "-0:07:36 | -456 s | -1.9° | -456s"),
    ("zone", 82.5, "UTC+5:30 | 5.5 | +05:30 | GMT +5:30"),
    ("distance", 3936, "3,936 km | 3 936 | 3.936e6 m | 3936km"),
    ("distance", 3936, "3'936 | 3.936×10³ km | 3.936,0 | 3,936.0"),
    ("distance", 3900, "3.9×10^3 | 3.9 x 10^3 | 3,9·10^3 | 3.9*10**3 | 3.9E+03"),
    ("julian_date", 2451545, "2,451,545.0 | 2 451 545"),
    ("julian_date", 2451545, "JD 2451545 | 2.451.545,0 | 2451545,000"),
    ("date", 2460738.5, "4 March 2025 | Mar 4, 2025"),
    ("date", 2460738.5, "2025-03-04 | 4th of march 2025 | 04-Mar-2025"),
    ("date", 2460738.5, "Tuesday, 4 March 2025 | 2025/3/4"),
    ("date", 2460738.5, "2025 March 4 | 2025-03-04 00:00:00"),
    ("date", 2460759.5, "25/03/2025 | 3/25/2025 | 25.3.2025"),
    ("date", 1705425.5, "15 March 44 BC | -0043-03-15"),
    ("year", -43, "44 BC | 44 b.c.e. | BC 44 | -43 | 44BC"),
    ("year", 140, "AD 140 | 140 CE | about 140"),
    ("altitude", "never sets", "never sets | It never sets. | Circumpolar | doesn’t set"),
    ("altitude", "no solution", "no solution | No such triangle | none | ∅"),
    ("weekday", "Tuesday", "Tuesday | tue | TUES."),
]  # fmt: skip
REFUSALS = [
    ("date", "03/04/2025", "either way round"),
    ("date", "4 March", "day, month and year"),
    ("date", "4-Mar-25", "four digits"),
    ("date", "30 February 2025", "no such day"),
    ("altitude", "41°75′", "below 60"),
    ("altitude", "41 km", "not a unit"),
    ("altitude", "41 m", "not a clear unit"),
    ("altitude", "41°26′ S", "does not go with"),
    ("altitude", "nan", "not understood"),
    ("altitude", "inf", "not understood"),
    ("altitude", "1e999", "too large"),
    ("altitude", "41.4 or 42", "more than one"),
    ("altitude", "41.4 42.5", "more than one"),
    ("altitude", "41° 42°", "more than one"),
    ("altitude", "41, 42", "more than one"),
    ("altitude", "41-42", "more than one"),
    ("altitude", "4²", "not understood"),
    ("altitude", "1" * 201, "longer than"),
    ("latitude", "−33° N", "both"),
    ("latitude", "south of 33°", "hemisphere"),
    ("latitude", "33° E", "does not go with"),
    ("latitude", "33d52m10 S", "seconds or south"),
    ("equation_of_time", "7'36\"", "not a clear unit"),
    ("clock_time", "6.25 pm", "am and pm"),
    ("clock_time", "18:25 am", "does not fit"),
    ("clock_time", "1825", "no time of day"),
    ("radius", "6,371 km", "comma"),
    ("weekday", "T", "more than one choice"),
]
TWO_ROOTS = [
    "52.3 or 127.7", "127.7, 52.3", "52,3; 127,7", "52.3 127.7", "52.3,127.7", "{52.3, 127.7}",
    "52°18′ AND 127°42′", "52°18′ 127°42′", "B1 = 52.3°, B2 = 127.7°", "52.3°/127.7°",
    "52.3 or 127.7 (two triangles)",
]  # fmt: skip
PIECES = [
    *"0123456789 .,:-+°'\"hmsdeNSEW/^×;=()′″−²⁰ʰ٣φ", "41", "10^", "000", " or ", "pm", "BC",
    "March", "km", "UT", " rad", "/yr", "never", "2025", "th", "\u200e",
    " below ", " ago", " of ", " from ", "not ", "north", "west", "≥", "±", "\\circ",
    "{", "}", "$", "“", "”",
    "(a) ", " and ", " sets", "90", "no", "sin ", " is ", " 3sf", "...", "𝑥", "😀", "<", " to ",
]  # fmt: skip


def labelled_answers():
    """Each code and part's place in data/typed-answers.txt, with its texts and their verdicts."""
    blocks = (Path(__file__).parent / "data" / "typed-answers.txt").read_text("utf-8").split("\n\n")
    for heading, *lines in map(str.splitlines, blocks[1:]):
        code, letter = heading.partition(":")[0].split()
        rows = (line.split(" ", 1) for line in lines)
        verdicts = {text: verdict for verdict, texts in rows for text in texts.split(" | ")}
        yield code, ord(letter) - ord("a"), verdicts
