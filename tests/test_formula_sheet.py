import math
from pathlib import Path

import erfa
import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

import problemgen
from problemgen.expressions.parsing import parse_expression
from problemgen.expressions.tree import evaluate
from problemgen.press.engines import ENGINES
from problemgen.press.templating import Look
from problemgen.problems.bank import built_in_bank
from problemgen.problems.formulas import formula_groups
from problemgen.render.formula_sheet import formulas_for

SPHERE = Geodesic(1.0, 0.0)


def in_degrees(function, *angles):
    return np.degrees(function(*np.radians(angles))).tolist()


def turned(lon, lat, obliquity):
    return erfa.rx(math.radians(obliquity), np.eye(3)) @ erfa.s2c(*np.radians([lon, lat]))


def true_values():
    """One consistent world, from ERFA, GeographicLib and textbook examples."""
    v = dict(lat=-33, ra=100, dec=-21, hour_angle=40, obliquity=23.44, radius=6371, sun_lon=200)
    corners = [(10, 0), (-25, 40), (35, 70)]
    turns = [corners[i:] + corners[:i] for i in range(3)]
    polygon = Geodesic(6371, 0).Polygon()
    for name, (p, q, r) in zip("abc", turns, strict=True):
        v[name] = SPHERE.Inverse(*q, *r)["a12"]
        between = SPHERE.Inverse(*p, *q)["azi1"] - SPHERE.Inverse(*p, *r)["azi1"]
        v[name.upper()] = abs(math.remainder(between, 360))
        polygon.AddPoint(*p)
    v["area"] = abs(polygon.Compute()[2])
    v["excess"] = math.degrees(v["area"] / 6371**2)
    route = Geodesic(6371, 0).Inverse(10, 0, -25, 40)
    v |= dict(
        lat1=10, lat2=-25, dlon=40, arc=route["a12"], bearing=route["azi1"], distance=route["s12"]
    )
    v["equatorial"], flattening = erfa.eform(2)
    v["polar"] = v["equatorial"] * (1 - flattening)
    v["geocentric_lat"] = math.degrees(erfa.p2s(erfa.gd2gc(2, 0, math.radians(-33), 0))[1])
    v["az"], v["alt"] = in_degrees(erfa.hd2ae, 40, -21, -33)
    v["upper"], v["lower"] = (in_degrees(erfa.hd2ae, h, -21, -33)[1] for h in (0, 180))
    v |= dict(setting=40, horizon=v["alt"], dip=60, height=6371)
    v["x"], v["y"], v["z"] = turned(100, -21, 0)
    _, v["new_y"], v["new_z"] = turned(100, -21, 23.44)
    v["ecl_lon"], v["ecl_lat"] = np.degrees(erfa.c2s(turned(100, -21, 23.44)))
    v["sun_ra"], v["sun_dec"] = np.degrees(erfa.c2s(turned(200, 0, -23.44)))
    v["gal_lon"], v["gal_lat"] = in_degrees(erfa.icrs2g, 100, -21)
    v |= dict(pole_ra=192.85948, pole_dec=27.12825, pole_lon=122.93192)
    v["gst0"], v["gst"] = (math.degrees(erfa.gmst82(2460584.5, part)) for part in (0, 0.25))
    v |= dict(ut=90, lst=140, lon=140 - v["gst"], zone=30, clock=120, eot=2)
    v |= dict(mean=90 + v["lon"], apparent=92 + v["lon"])
    v |= dict(solar_day=1, spin=0.99726957, year=365.2422)
    v |= dict(Y=2024, M=10, day=1, skipped=-13, jd=sum(erfa.cal2jd(2024, 10, 1)) + 0.25)
    v["centuries"] = (erfa.epj(v["jd"], 0) - 2000) / 100
    moved = np.degrees(erfa.c2s(erfa.pmat76(2451545.0, 3.6525) @ turned(100, -21, 0)))
    v |= dict(
        m=46.124 / 3600,
        n=20.043 / 3600,
        years=0.01,
        ra_shift=moved[0] - 100,
        dec_shift=moved[1] + 21,
    )
    step = SPHERE.Inverse(-21, 100, -21 + 2e-5, 100 + 3e-5)
    v |= dict(motion_ra=3e-5, motion_dec=2e-5, motion=step["a12"], motion_angle=step["azi1"])
    star = erfa.starpv(0, 0, 0, math.radians(step["a12"]), 0.1, 0)
    v |= dict(parallax=0.1 / 3600, parsecs=10, tangential=star["v"][2] * erfa.DAU / 86400e3)
    v |= dict(radial=53.765, light=299792, shift=0.079, wavelength=440.5)
    seen = erfa.p2s(erfa.s2p(0, 0, 60) - erfa.s2c(0, math.radians(50)))[1]
    v |= dict(radii=60, daily=-math.degrees(seen), zenith=50 - math.degrees(seen))
    velocity = turned(110, 0, -23.44) * math.radians(20.5 / 3600)
    ra, dec = np.degrees(erfa.c2s(erfa.ab(turned(100, -21, 0), velocity, 1e9, 1)))
    v |= dict(
        kappa=20.5 / 3600, east_shift=(ra - 100) * math.cos(math.radians(21)), north_shift=dec + 21
    )
    # Mars at J2000, in au and days, with its mean elements from Meeus.
    place, motion = erfa.plan94(2451545.0, 0, 4)
    v |= dict(gm=0.01720209895**2, axis=1.523679, period=686.98, eccentricity=0.093401)
    v |= dict(reach=np.linalg.norm(place), speed=np.linalg.norm(motion), mean_anomaly=19.373)
    v |= dict(anomaly=23.36, eccentric=21.319, outer_period=4332.59, synodic=816.43)
    return {name: float(value) for name, value in v.items()}


@pytest.mark.parametrize("name", formula_groups())
def test_each_formula_is_true(name):
    group, values = formula_groups()[name], true_values()
    # These are approximations, or have rounded constants.
    rough = ("precession", "proper-motion", "space-motion", "aberration", "orbits", "ellipse")
    within = 1e-3 if name in rough else 1e-7
    for key, scope in (("equations", values), ("from_south", values | {"az": values["az"] + 180})):
        for text in group.get(key, ()):
            left, right = (evaluate(parse_expression(side), scope) for side in text.split("="))
            assert left == pytest.approx(right, rel=within), text


def test_the_sheet_has_what_the_set_needs_and_no_more(cli, no_pdf):
    cli("generate", "--problem", "triangle-sss", "--formula-sheet", "-o", "with")
    cli("generate", "--problem", "triangle-sss", "-o", "without")
    page = Path("with/worksheet.html").read_text(encoding="utf-8")
    assert "Cosine rule" in page and "Sidereal" not in page
    assert "Cosine rule" not in Path("without/worksheet.html").read_text(encoding="utf-8")


def test_all_the_formulas_fit_on_one_page(pdf):
    instances = [problemgen.draw(p.id, seed=0) for p in built_in_bank().problems]
    groups, meanings = formulas_for(instances)
    assert len(groups) > 20
    page = Look().render("formulas.html", formula_groups=groups, meanings=meanings)
    assert [each.pdf(page, Look("letter").css()).pages for each in ENGINES.values()] == [1, 1]
