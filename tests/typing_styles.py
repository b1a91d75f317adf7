"""Write a number as students in many countries do, without the program's own printer."""

import re

BEFORE = [
    "", "", "", "Ans: ", "answer = ", "x ≈ ", "about ", "({letter}) ", "{letter}: ", "1{letter}) ",
    "The {label} is ", "so ", "~", "I get ",
]  # fmt: skip
AFTER = ["", "", "", ".", " (approx.)", " (4 s.f.)", ", rounded", " to 2 d.p.", "...", "!"]
AROUND = ["{}", "{}", "{}", "${}$", "“{}”", "\\boxed{{{}}}", "\\({}\\)", "«{}»"]
DENIALS = ["not {}", "x ≠ {}", "it is not {}", "anything but {}", "{} is wrong", "never {}"]
HEDGES = ["{} or {}", "{} ({})", "{} = {}", "{}; {}", "either {} or {}", "{} and {}", "{} ∨ {}"]
SIGN_WORDS = {
    "altitude": (" above the horizon", " below the horizon"),
    "latitude": (" north of the equator", " south of the equator"),
    "declination": (" N", " (south)"),
    "longitude": (" east of Greenwich", " west of Greenwich"),
}


def grouped(digits, mark, first=3, later=3):
    head, groups = digits[:-first], [digits[-first:]]
    while head:
        head, groups = head[:-later], [head[-later:], *groups]
    return mark.join(groups)


def decimals(size, places):
    """A size in its unit, by each decimal mark and way of grouping."""
    whole, _, fraction = f"{size:.{places}f}".partition(".")
    for point, group, later in ((".", ",", 3), (",", ".", 3), (".", ",", 2), (",", " ", 3)):
        end = point + fraction if fraction else ""
        yield whole + end
        if len(whole) > 3 and size < 1e12:
            yield grouped(whole, group, later=later) + end
    if fraction:
        yield f"{whole}/{fraction}"
    if size >= 1000:
        mantissa, power = f"{size:.{len(whole) + places}e}".split("e+")
        for point in ".,":
            digits = mantissa.replace(".", point)
            yield from (f"{digits}e{int(power)}", f"{digits} x 10^{int(power)}")
            yield f"{digits}\\times10^{{{int(power)}}}"


def fields(size):
    minutes, seconds = divmod(round(size * 360_000), 6000)
    return minutes // 60, f"{minutes % 60:02d}", f"{seconds / 100:05.2f}"


def unsigned(size, answer):
    kind = answer.notation.kind
    in_unit, places = size / kind.unit.size, 0
    while 10**-places * kind.unit.size > answer.tolerance / 5 and places < 8:
        places += 1
    is_angle = kind.unit.dimension == "angle"
    # A space in an angle starts its minutes.
    plain = [
        text for text in decimals(in_unit, places) if not (is_angle and re.search(r"\d \d", text))
    ]
    yield from plain
    if kind.style != "bare":
        yield from (text + kind.unit.suffix for text in plain)
    first, minutes, seconds = fields(in_unit)
    if kind.unit.name == "deg":
        yield f"{in_unit:.{places + 1}f}".replace(".", "°,")
        yield f"{first}^\\circ {minutes}' {seconds}''"
        yield f"{first}^o{minutes}'{seconds.replace('.', ',')}\""
        yield f"{in_unit:.{places + 1}f}° ({first}°{minutes}′{seconds}″)"
    if kind.unit.name == "h" and is_angle:
        yield f"{first}^h{minutes}^m{seconds}^s"
        yield f"{first:02d}.{minutes}.{seconds.replace('.', ',')}"
    if kind.style == "clock" and answer.tolerance >= 0.25:
        hour, minute = divmod(round(in_unit * 60) % 1440, 60)
        for end in ("", " hrs", " local time", " (UTC+2)"):
            yield from (f"{hour:02d}.{minute:02d}{end}", f"{hour:02d}{minute:02d}{end}")
        yield f"{(hour - 1) % 12 + 1}.{minute:02d} {'ap'[hour // 12]}.m."


def spellings(value, answer, label):
    kind = answer.notation.kind
    for text in unsigned(abs(value), answer):
        if "(" not in text or value >= 0:
            yield ("−" if value < 0 else "") + text
        if kind.name in SIGN_WORDS and "(" not in text and not label.startswith(("dip", "zenith")):
            yield text + SIGN_WORDS[kind.name][value < 0]
    if kind.north is not None:
        bearing = (value + kind.north) % 360
        for origin, name, side in ((0, "N", "E"), (90, "E", "S"), (180, "S", "W"), (270, "W", "N")):
            if 0 <= bearing - origin < 90:
                yield f"{bearing - origin:.4f}° {side} of {name}"
                yield f"{90 - bearing + origin:.4f}° {name} of {side}"


def tries(instance, rng, count):
    """Yield a part's place, whether the text must earn the marks, and the text."""
    for place, answer in enumerate(instance.answers):
        kind = answer.notation.kind
        if not isinstance(answer.value, float) or kind.style in ("date", "day", "year"):
            continue
        label = instance.problem.steps[answer.name].label
        right = list(spellings(answer.value, answer, label))
        # Far enough out that no second reading of it, such as 6.40 as 6.4 hours, can be right.
        least = 15.0 if kind.style == "clock" else 3 * answer.tolerance
        # A whole number is asked for exactly.
        least = least or kind.unit.size
        for _ in range(count):
            off = answer.value + rng.choice((-1, 1)) * least * rng.uniform(1, 4)
            wrong = list(spellings(kind.wrap(off), answer, label))

            def worded(text, answer=answer, label=label):
                before = rng.choice(BEFORE).format(letter=answer.letter, label=label)
                return before + rng.choice(AROUND).format(text) + rng.choice(AFTER)

            yield place, True, worded(rng.choice(right))
            yield place, False, worded(rng.choice(wrong))
            yield place, False, rng.choice(DENIALS).format(rng.choice(right))
            pair = rng.sample([right[0], wrong[0]], 2)
            yield place, False, rng.choice(HEDGES).format(*pair)
