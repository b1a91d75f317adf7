"""Choose the side from which a triangle on a sphere is open, and open it out if there is none."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from .canvas import Canvas
from .vectors import Array

ANY_HEIGHT = (-65, -50, -35, -20, -10, 10, 20, 35, 50, 65, 80)
_OPEN = 0.27
"""A triangle's least width as it is seen, in radii of the sphere."""
_NEXT, _LAST = [1, 2, 0], [2, 0, 1]


@cache
def _views(heights: tuple[float, ...]) -> Array:
    lon, lat = (np.radians(each).ravel() for each in np.meshgrid(range(0, 360, 6), heights))
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=1)


def _scores(views: Array, points: Sequence[Array], poles: Sequence[Array]) -> Array:
    facing = views @ np.array(points).T
    edge_on = np.maximum(0, 0.3 - abs(views @ np.array(poles).reshape(-1, 3).T)).sum(axis=1)
    scores: Array = facing.min(axis=1) + 0.25 * facing.mean(axis=1) - 0.7 * edge_on
    return scores


def best_view(points: Sequence[Array], poles: Sequence[Array], heights: Sequence[float]) -> Array:
    """Find the side that shows the points best, with no pole's great circle seen edge-on."""
    views = _views(tuple(heights))
    view: Array = views[_scores(views, points, poles).argmax()]
    return view


def _widths(views: Array, corners: Array) -> Array:
    """Twice the area seen over the longest side, or the shortest side seen if that is less."""
    outline = corners
    for _ in range(2):
        middles = outline + np.concatenate([outline[1:], outline[:1]])
        middles /= np.sqrt((middles**2).sum(axis=1, keepdims=True)) + 1e-12
        outline = np.concatenate([outline, middles], axis=1).reshape(-1, 3)
    products = outline.T @ np.concatenate([outline[1:], outline[:1]])
    area = (products - products.T)[_NEXT, _LAST]
    sides = corners[_NEXT] - corners
    seen = np.sqrt(np.maximum(1e-12, (sides**2).sum(axis=1) - (views @ sides.T) ** 2))
    widths: Array = np.minimum(abs(views @ area) / seen.max(axis=1), 0.7 * seen.min(axis=1))
    return widths


def open_view(
    canvas: Canvas,
    points_of: Callable[..., Sequence[Array]],
    true: Sequence[float],
    roomy: Sequence[float],
    poles: Sequence[Array] = (),
    heights: Sequence[float] = ANY_HEIGHT,
    depth: float = 0.2,
) -> tuple[list[float], Array]:
    """Return the values to draw, and the side to see them from.

    `points_of(*values)` gives the triangle's corners, then other points that should be in front.
    The values move from `true` towards `roomy` only as far as they must. Each corner must be
    `depth` radii in front of the outline, near which angles cannot be read.
    """
    views = _views(tuple(heights))
    for share in (0, 0.3, 0.55, 0.8, 1):
        values = [real + (wide - real) * share for real, wide in zip(true, roomy, strict=True)]
        points = np.array(points_of(*values))
        in_front = (views @ points[:3].T).min(axis=1) > depth
        is_open = in_front & (_widths(views, points[:3]) > _OPEN)
        if is_open.any():
            break
    if share:
        canvas.not_to_scale()
    return values, views[(_scores(views, list(points), poles) + 10 * is_open).argmax()]
