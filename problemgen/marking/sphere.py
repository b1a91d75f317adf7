"""What the turnable sphere shows for a drawn problem, with the directions that a student gave."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

from ..figures.scene import (
    AZIMUTHS,
    HOUR_ANGLES,
    Scene,
    is_same_angle,
    numbers_of,
    rising_and_setting,
    scene_of,
)
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..solver import Outcome, hour_to_horizontal
from .reading import read_answer
from .verdicts import MarkedPart, Verdict

_WRONG = (Verdict.WRONG, Verdict.FOLLOW_THROUGH)
_FRAMES = ({"alt", "az"}, {"dec", "hour_angle"})
_COORDINATES = {
    **dict.fromkeys(AZIMUTHS, "az"),
    **dict.fromkeys((*HOUR_ANGLES, "right_ascension"), "hour_angle"),
    "altitude": "alt",
    "declination": "dec",
    "latitude": "lat",
}


def sphere_of(
    instance: Instance, marked: Sequence[MarkedPart] = (), *, revealed: bool = True
) -> dict[str, Any] | None:
    """Return what the `sphere` macro prints, or None where the problem is not of one sky.

    Unless `revealed`, it holds only printed givens and what was typed, and is None if no
    direction is wrong.
    """
    scene = scene_of(instance)
    if scene is None:
        return None
    aims = [aim for answer in instance.valued if (aim := _aim(instance, scene, answer, revealed))]
    _pair(aims)
    typed = dict(_typed(instance, marked, {aim["letter"] for aim in aims}))
    is_south = any(q.kind.name == "south_azimuth" for q in instance.problem.quantities.values())
    common = {"lat": scene.lat, "south": is_south, "typed": typed}
    if revealed:
        names = ("dec", "hour_angle", "horizon", "body")
        return common | {"aims": aims} | {name: getattr(scene, name) for name in names}
    if not _is_printed(instance, scene.lat_name) or not any(t["wrong"] for t in typed.values()):
        return None
    blind = [{key: aim[key] for key in aim if key != "at"} for aim in aims]
    return common | {"aims": blind, "show": "trying"}


def _pair(aims: list[dict[str, Any]]) -> None:
    """Two parts that are the two coordinates of one direction are drawn as one point."""
    for first, second in combinations(aims, 2):
        is_frame = {first["coordinate"], second["coordinate"]} in _FRAMES
        if is_frame and first.get("at") == second.get("at") and "partner" not in first | second:
            first["partner"], second["partner"] = second["letter"], first["letter"]


def _is_printed(instance: Instance, name: str) -> bool:
    return name in instance.problem.printed_givens and name not in instance.problem.read_givens


def _aim(instance: Instance, scene: Scene, answer: Answer, revealed: bool) -> dict[str, Any] | None:
    """Say that the part's value v is the coordinate `origin + sign × v` of the body.

    `at` is the body's hour angle then, which places the right direction on the daily path.
    """
    kind = answer.notation.kind.name
    if kind not in _COORDINATES:
        return None
    coordinate, origin, sign = _COORDINATES[kind], AZIMUTHS.get(kind, 0.0), 1
    if kind == "right_ascension":
        times = numbers_of(instance, "sidereal_time")
        if len(times) != 1 or not (revealed or _is_printed(instance, *times)):
            return None
        (origin,), sign = times.values(), -1
    aim = {"letter": answer.letter, "coordinate": coordinate, "origin": origin, "sign": sign}
    if isinstance(answer.value, Outcome):
        # A wrong number is drawn here too: its absence would tell that the answer is "never".
        return aim
    if not isinstance(answer.value, float):
        return None
    at = _moment(scene, coordinate, origin + sign * answer.value)
    return None if at is None else aim | {"at": at}


def _moment(scene: Scene, coordinate: str, value: float) -> float | None:
    """A kind alone does not say whose angle it is, so the value must be the body's own."""
    crossings = rising_and_setting(scene.lat, scene.dec, scene.horizon)
    for hour_angle in (scene.hour_angle, -scene.hour_angle, 0.0, 180.0, *crossings):
        alt, az = hour_to_horizontal(scene.lat, scene.dec, hour_angle)
        own = {"alt": alt, "az": az, "hour_angle": hour_angle, "dec": scene.dec, "lat": scene.lat}
        if is_same_angle(own[coordinate], value):
            return hour_angle
    return None


def _typed(
    instance: Instance, marked: Sequence[MarkedPart], letters: set[str]
) -> Iterator[tuple[str, dict[str, Any]]]:
    answers = {answer.letter: answer for answer in instance.answers}
    for part in marked:
        if part.letter in letters and part.verdict in (*_WRONG, Verdict.CORRECT):
            answer = answers[part.letter]
            readings = read_answer(part.typed, instance, answer)
            value = min(readings, key=lambda each: answer.notation.gap(each, answer.value))
            # An altitude of 120° points nowhere.
            is_turn = _COORDINATES[answer.notation.kind.name] in ("az", "hour_angle")
            if isinstance(value, float) and (is_turn or abs(value) <= 90):
                yield part.letter, {"value": value, "wrong": part.verdict in _WRONG}
