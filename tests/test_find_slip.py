"""Finding the slip, against working that is done here with a calculator's functions."""

from math import asin, cos, degrees, radians, sin

import pytest

import problemgen
from problemgen.errors import UnreadableError
from problemgen.quantities.printing import print_value
from tests.drawn import draws, key_answers
from tests.slipping import noted, search_after, slipping_students

SOME = [entry.id for entry in problemgen.list_problems()][::7]


@pytest.fixture
def sky():
    return draws("hour-to-horizontal", 2)[1]


def sine_of_altitude(lat, dec, hour_angle):
    lat, dec, hour_angle = map(radians, (lat, dec, hour_angle))
    return sin(lat) * sin(dec) + cos(lat) * cos(dec) * cos(hour_angle)


def givens(sky):
    return [sky.givens[name] for name in ("lat", "dec", "hour_angle")]


def shown(finding):
    return " ".join([finding.said, finding.mistake, *(line.text for line in finding.lines)])


def test_it_is_offered_only_for_a_wrong_answer_with_no_known_cause(sky):
    alt = sky.answers[0]
    texts = ("12.3", key_answers(sky)[0], f"{90 - alt.value:.2f}", "", "what")
    assert [search_after(sky, alt, t)[0].is_offered for t in texts] == [True, *[False] * 4]


def test_a_known_mistake_is_named_at_the_sine_and_the_answer_is_kept_back(sky):
    lat, dec, hour_angle = givens(sky)
    search, _ = search_after(sky, sky.answers[0], "12.3")
    typed = {"sin-alt": f"sin h = {sine_of_altitude(lat, dec, hour_angle / 15):.4f}"}
    found, right = search.find(typed), f"{sine_of_altitude(lat, dec, hour_angle):.5f}"
    assert found.key == "sin-alt" and "hours" in found.mistake.lower()
    assert "cos" in shown(found) and right not in shown(found)
    assert right in shown(search.find(typed, may_tell=True))
    with pytest.raises(UnreadableError):
        search.find({"sin-alt": "lost"})


def test_a_rounded_value_and_what_follows_from_it_are_not_blamed(sky):
    sine = round(sine_of_altitude(*givens(sky)), 1)
    alt = degrees(asin(sine))
    search, _ = search_after(sky, sky.answers[0], f"{alt:.2f}")
    assert search.is_offered and "more digits" in search.find({"sin-alt": str(sine)}).said
    search, _ = search_after(sky, sky.answers[1], "1.23")
    assert not search.find({"sin-alt": str(sine), "alt": f"{alt:.3f}"}).key
    assert search.find({"sin-alt": str(sine), "alt": f"{alt + 1.7:.3f}"}).key == "alt"
    assert search.find({"alt": f"{alt:.3f}"}).key == "alt"


def test_a_part_that_is_right_is_not_asked_again_and_only_then_is_it_printed(sky):
    right = key_answers(sky)[0]
    search, _ = search_after(sky, sky.answers[1], "1.23", {"alt": right})
    assert not [point for point in search.checkpoints if point.step == "alt"]
    first, value = search.checkpoints[0].key, f"{sky.answers[0].value:.3f}".lstrip("-")
    assert value in shown(search.find({first: "0.0123"}))
    assert value not in shown(search_after(sky, sky.answers[1], "1.23")[0].find({first: "0.0123"}))


def test_the_step_that_slipped_is_found_and_right_values_never_are():
    count = 0
    for instance in (draws(problem_id, 1)[0] for problem_id in SOME):
        for name, search, _, values in slipping_students(instance):
            found = search.find(values)
            assert found.key == name, (instance.code, name)
            assert not search.find(noted(search, instance.values)).key, instance.code
            answer = print_value(search.answer.value, search.answer.notation)
            assert f"= {answer}" not in shown(found), instance.code
            count += 1
    assert count > 40
