"""Sundials and the Sun's face against ERFA; ground tracks against an integrated orbit."""

import math
import random

import erfa
import numpy as np
import pytest

from problemgen.solver.models.globe_faces import disc_point, globe_place
from problemgen.solver.models.ground_tracks import arc_from_node, ground_point
from problemgen.solver.models.sundials import (
    dial_latitude,
    hour_line_angle,
    shadow_tip,
    style_shadow_length,
    sun_from_style_shadow,
)


def test_shadows_against_erfa():
    choose, tried = random.Random(1).uniform, 0
    for _ in range(400):
        lat, dec, hour = choose(-90, 90), choose(-24, 24), choose(0, 360)
        az, alt = erfa.hd2ae(*np.radians([hour, dec, lat]))
        if alt < 0.01:
            continue
        tried += 1
        sun = np.array([math.sin(az), math.cos(az), math.tan(alt)])
        style = np.sign(lat) * np.array([0, np.cos(np.radians(lat)), np.sin(np.radians(lat))])
        shadow = style - sun * style[2] / sun[2]
        angle = math.degrees(math.atan2(shadow[0], shadow[1] * np.sign(lat)))
        assert shadow_tip(lat, dec, hour) == pytest.approx(-sun[:2] / sun[2])
        assert style_shadow_length(lat, dec, hour) == pytest.approx(np.linalg.norm(shadow))
        assert hour_line_angle(lat, hour) == pytest.approx(angle)
        clockwise = angle * np.sign(lat)
        assert dial_latitude(clockwise, hour) == pytest.approx(lat)
        assert sun_from_style_shadow(lat, clockwise, np.linalg.norm(shadow)) == pytest.approx(
            (hour, dec)
        )
    assert tried > 150


@pytest.mark.parametrize(
    ("inclination", "shift", "eccentricity", "perigee"),
    [(98, 25, 0, 0), (51.6, 23, 0, 0), (63.4, 180, 0.6, 270), (140, 360, 0.3, 40)],
)
def test_ground_points_against_an_integrated_orbit(inclination, shift, eccentricity, perigee):
    """With GM = 1 and a semi-major axis of 1, from the northward crossing, for 1.3 orbits."""
    tilt, anomaly, p = math.radians(inclination), -math.radians(perigee), 1 - eccentricity**2
    distance = p / (1 + eccentricity * math.cos(anomaly))
    velocity = complex(eccentricity * math.sin(anomaly) / p**0.5, p**0.5 / distance)
    place, gone, step = complex(distance), 0.0, math.tau / 10_000
    for count in range(1, 13_001):
        velocity -= place / abs(place) ** 3 * step / 2
        before, place = place, place + velocity * step
        velocity -= place / abs(place) ** 3 * step / 2
        gone += math.degrees(math.asin((place / before).imag / abs(place / before)))
        if count % 700 == 0:
            vector = [place.real, place.imag * math.cos(tilt), place.imag * math.sin(tilt)]
            turned = erfa.rz(math.radians(shift * count / 10_000), np.eye(3)) @ vector
            lat, lon = ground_point(inclination, shift, gone, eccentricity, perigee)
            assert math.degrees(erfa.sepp(turned, erfa.s2c(*np.radians([lon, lat])))) < 0.01


def test_the_arc_from_the_node_against_erfa():
    choose = random.Random(2).uniform
    for _ in range(100):
        inclination, arc = choose(1, 179), choose(-90, 90)
        vector = erfa.rx(-math.radians(inclination), np.eye(3)) @ erfa.s2c(math.radians(arc), 0)
        assert arc_from_node(inclination, math.degrees(erfa.c2s(vector)[1])) == pytest.approx(arc)


def test_a_globes_face_against_erfa():
    choose = random.Random(3).uniform
    for _ in range(200):
        lat, lon, tilt = choose(-89, 89), choose(-180, 180), choose(-30, 30)
        near, x, y = erfa.ry(-math.radians(tilt), np.eye(3)) @ erfa.s2c(*np.radians([lon, lat]))
        assert disc_point(lat, lon, tilt) == pytest.approx((x, y))
        if near > 0:
            assert globe_place(x, y, tilt) == pytest.approx((lat, lon))
