"""One file for each figure, named as problem files name it. See docs/figures.md."""

from importlib import import_module

from ...phrases import phrase
from ...problems.instance import Instance
from ..arguments import Arguments
from ..canvas import Canvas


def canvas_of(instance: Instance, key: str = "figure") -> Canvas:
    request: dict[str, str] = getattr(instance.problem, key)
    # This comes first because it refuses a name that is not a file of this folder.
    given = Arguments(instance, request)
    canvas: Canvas = import_module(f"{__name__}.{request['draw']}").draw(given)
    before, warning, after = canvas.caption.partition(f" {phrase('caption_opened')}")
    canvas.caption = " ".join([before + after, *given.legend()]) + warning
    return canvas
