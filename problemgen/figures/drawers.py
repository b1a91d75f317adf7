"""The function behind each figure's name."""

from collections.abc import Callable

from . import earth, frames, motions, routes, sky, timekeeping
from .arguments import Arguments
from .canvas import Canvas

DRAWERS: dict[str, Callable[[Arguments], Canvas]] = {
    drawer.__name__: drawer
    for drawer in (
        routes.triangle, routes.globe, routes.stars, routes.radiant,
        sky.sky, sky.meridian, sky.shadow,
        frames.ecliptic, frames.sun, frames.precession, frames.galactic,
        timekeeping.dial, timekeeping.analemma,
        earth.dip, earth.parallax, earth.spheroid,
        motions.arrows, motions.velocity, motions.orbit, motions.ellipse,
    )
}  # fmt: skip
