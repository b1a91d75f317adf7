"""Words that say which way a value runs: "below the horizon", "W of N", "at least"."""

import math
from collections.abc import Sequence

from ..errors import UnreadableError
from .asked import Asked
from .measures import directed
from .numerals import Measure
from .scanning import Item

ROLES = ("direction", "origin", "turn")
POINTS = {"n": 0, "ne": 45, "e": 90, "se": 135, "s": 180, "sw": 225, "w": 270, "nw": 315}
_SIGNS = {"plus": 1, "minus": -1}


def pointed(measure: Measure, words: Sequence[Item], asked: Asked) -> list[Measure]:
    """Return the readings of a value with the words that go with it."""
    is_compass = asked.north is not None
    points = [w for w in words if is_compass and (w.role != "direction" or w.means in POINTS)]
    readings = [measure]
    for word in words:
        if word in points:
            continue
        if word.means not in asked.senses:
            raise UnreadableError(f"“{word.text}” does not go with this {asked.notation.kind.noun}")
        if sense := asked.senses[word.means]:
            readings = [r for each in readings for r in directed(each, sense, asked.notation.kind)]
    return (
        [_on_the_compass(each, points, asked.north or 0.0) for each in readings]
        if points
        else readings
    )


def _on_the_compass(measure: Measure, words: Sequence[Item], north: float) -> Measure:
    origins = {POINTS[word.means] for word in words if word.role == "origin"}
    points = [POINTS[word.means] for word in words if word.role == "direction"]
    senses = {_SIGNS[word.means] for word in words if word.role == "turn"}
    origin = min(origins, default=north)
    if origins:
        # In "40° W of N" or "from north through east", the point says which way to turn.
        sides = [point for point in points if (point - origin) % 180 == 90]
        senses |= {1 if (side - origin) % 360 == 90 else -1 for side in sides}
        points = [point for point in points if point not in sides]
    if len(origins) > 1 or len(senses) > 1:
        raise UnreadableError("it gives two directions")
    bearings = [origin + min(senses, default=1) * measure.value]
    if not (origins or senses) and len(points) == 1:
        bearings += _from_a_quadrant(measure.value, points[0], north)
    for bearing in bearings:
        if all(abs(math.remainder(bearing - p, 360)) < (90 if p % 90 == 0 else 46) for p in points):
            return Measure((bearing + north) % 360, measure.step, 1)
    raise UnreadableError("the angle and the compass point disagree")


def _from_a_quadrant(size: float, point: int, north: float) -> list[float]:
    """Navigators write 40° NW, or 40° W, for 40° west of north."""
    if point % 90 and 0 <= size <= 90:
        origin = 180 if 90 < point < 270 else 0
    elif point % 180 == 90 and 0 <= size <= 180:
        origin = int(north)
    else:
        return []
    return [origin + (size if (point - origin) % 360 < 180 else -size)]


def without_pole(items: Sequence[Item]) -> list[Item]:
    """Of a range such as "40° N to 90° N", keep the limit, in the pole's hemisphere."""
    values = [item for item in items if item.role == "value"]
    poles = [item for item in values if abs(item.readings[0].value) == 90]
    if len(values) != 2 or len(poles) != 1 or any(item.role == "or" for item in items):
        return list(items)
    sense = poles[0].readings[0].sense
    side = [Item("direction", poles[0].text, "n" if sense > 0 else "s")] if sense else []
    return [item for item in items if item is not poles[0] and item.role != "inequality"] + side


def misfit_bound(items: Sequence[Item], value: float) -> str:
    """Say which word points the wrong way, for a limit is the edge of a cap round the pole."""
    first = next(place for place, item in enumerate(items) if item.role == "value")
    for place, item in enumerate(items):
        if item.role not in ("bound", "inequality") or item.means == "poleward":
            continue
        is_upwards = (item.means in ("n", "more")) != (item.role == "inequality" and place > first)
        # "> 40° S" compares sizes, where "> −40°" does not.
        is_of_size = is_upwards and item.means != "n" and "-" not in items[first].text
        if is_upwards != (value >= 0) and not is_of_size:
            return f"“{item.text}” does not fit the hemisphere"
    return ""
