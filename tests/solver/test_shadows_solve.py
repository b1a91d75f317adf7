"""The public names, units and edge values of the eclipse problems."""

import pytest

from problemgen import ProblemgenError, solve, to_json

NOON = "totality-duration moon_dec=20 moon_speed=1.1 sun_distance=1.52e8 moon_distance=358000 "
ALIGNED = "eclipse-ground-point sun_distance=1.5e8 moon_distance=380000 sun_dec=0 "
TRANSIT = "planet-transit-chord axis=0.75 period=240 year=360 sun_radius=0.24 planet_radius=36″ "


def answers(command):
    problem, *givens = command.split()
    found = to_json(solve(problem, **dict(each.split("=") for each in givens)))["answers"]
    return {name: answer["value"] for name, answer in found.items()}


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        (
            "shadow-cones sun_distance=149600000",
            {"umbra_angle": 0.528, "penumbra_angle": 0.5378, "umbra_length": 1_382_650,
             "umbra_size": 1.3713, "penumbra_size": 2.4371},
        ),
        ("shadow-cones sun_distance=149600000 radius=1737", {"umbra_size": -0.01376}),
        (
            "eclipse-discs focal=1m sun_image=10mm moon_image=9mm",
            {"moon_size": 0.5157, "sun_distance": 1.392e8, "moon_distance": 386_222,
             "covered": 0.81, "kind": "annular"},
        ),
        ("eclipse-discs focal=1m sun_image=9mm moon_image=9mm", {"covered": 1, "kind": "total"}),
        (ALIGNED + "sun_sublon=-70 moon_dec=0 moon_sublon=-70", {"miss": 0, "lat": 0, "lon": -70}),
        (
            ALIGNED + "sun_sublon=179.8 moon_dec=0 moon_sublon=-179.7",
            {"miss": 3324.5, "lat": 0, "lon": -148.785},
        ),
        (ALIGNED + "sun_sublon=0 moon_dec=-0.5 moon_sublon=0", {"lat": -31.415, "lon": 0}),
        (
            ALIGNED + "sun_sublon=0 moon_dec=1 moon_sublon=0",
            {"miss": 6648.8, "lat": "no solution", "lon": "no solution"},
        ),
        (TRANSIT + "impact=0.15", {"rate": 0.0625, "chord": 0.4, "duration": 6.4}),
        (TRANSIT + "impact=0", {"duration": 8}),
        (TRANSIT + "impact=0.25", {"chord": 0, "duration": 0}),
        (
            NOON + "lat=20 node_gap=6",
            {"umbra_radius": 127.9, "track_angle": 0, "ground_speed": 0.663, "duration": 385.8},
        ),
        # East 0.7418 and north 0.3560 km/s square to the axis; the ground slopes by 30°.
        (
            NOON + "lat=50 node_gap=135°",
            {"track_angle": -18.88, "ground_speed": 0.8481, "duration": 310.9},
        ),
        (
            NOON.replace("358000", "400000") + "lat=20 node_gap=6",
            {"umbra_radius": -64.84, "duration": 195.6},
        ),
        (
            "asteroid-occultation helio_distance=4 distance=3 axis=4 duration=10s",
            {"elongation": 180, "speed": 14.89, "shadow_speed": 14.89, "size": 148.9},
        ),
    ],
)  # fmt: skip
def test_hand_worked_cases(command, expected):
    found = answers(command)
    for name, value in expected.items():
        near = value if isinstance(value, str) else pytest.approx(value, rel=1e-3, abs=1e-6)
        assert found[name] == near, name


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("shadow-cones sun_distance=1.5e8 distance=6000", "more than radius"),
        ("eclipse-discs focal=1.2 sun_image=11 moon_image=11", "with their units"),
        (ALIGNED + "sun_sublon=70 moon_dec=0 moon_sublon=-70", "signs of the longitudes"),
        (TRANSIT + "impact=9", "no transit"),
        (NOON + "lat=-80 node_gap=6", "above the horizon"),
        (NOON + "lat=20 node_gap=0", "At a node"),
        ("asteroid-occultation helio_distance=4 distance=2 axis=4 duration=9s", "No triangle"),
    ],
)
def test_impossible_input_is_explained(command, message):
    with pytest.raises(ProblemgenError, match=message):
        answers(command)
