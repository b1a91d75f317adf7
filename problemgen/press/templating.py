"""Jinja templates: the built-in ones, and a coach's own that take their place."""

import base64
import mimetypes
import operator
import sys
import time
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import FrameType
from typing import TYPE_CHECKING, Any

from ..errors import ProblemgenError
from ..figures import figure_of
from ..files.text import read_bytes, read_text
from ..quantities.printing import print_value
from ..render.plain_text import clock_text, marks_text
from ..render.prose import Printer
from ..render.question import notes, question
from ..render.ranges import accepted_range, tolerance_text
from ..render.typeset import SPACE, quantity, unbroken, words
from ..render.worked import answer_text, other_form, work_out
from ..resources import TEMPLATE_DIR

if TYPE_CHECKING:
    from jinja2 import Environment

MAX_SECONDS = 5.0
MAX_BYTES = 5_000_000

# The height between the margins of print.css, in millimetres.
_PAGE_HEIGHTS = {"a4": 265, "letter": 247}

FILTERS: dict[str, Callable[..., Any]] = {
    "marks": marks_text,
    "words": words,
    "percent": lambda share: f"{share:.0%}",
    "command": lambda text: SPACE.join(unbroken(words(word)) for word in text.split()),
    "printed": lambda value, answer: quantity(print_value(value, answer.notation)),
    "figure": figure_of,
    "accepted_range": accepted_range,
    "tolerance": tolerance_text,
    "other_form": other_form,
    "answer_text": lambda answer, instance: answer_text(Printer(instance), answer),
    "css_text": lambda text: "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in text),
}
SCREEN_FILTERS: dict[str, Callable[..., Any]] = FILTERS | {
    "clock": clock_text,
    "question": question,
    "worked": work_out,
    "notes": notes,
}


@dataclass(frozen=True)
class Look:
    paper: str = "a4"
    templates: Path | None = None

    def __post_init__(self) -> None:
        if self.paper.lower() not in _PAGE_HEIGHTS:
            raise ProblemgenError(f"There is no paper size “{self.paper}”. Use a4 or letter.")
        if self.templates and not any(map(self._own, [*overridable(), "extra.css"])):
            raise ProblemgenError(
                f"{self.templates} has no template or extra.css. `problemgen templates "
                f"{self.templates}` puts the built-in ones there."
            )

    def _own(self, name: str) -> Path | None:
        return (
            self.templates / name if self.templates and (self.templates / name).is_file() else None
        )

    def css(self, *further: str) -> str:
        files = [
            self._own(name) or TEMPLATE_DIR / name
            for name in ("typeset.css", "print.css", *further)
        ]
        texts = [read_text(file, MAX_BYTES) for file in [*files, self._own("extra.css")] if file]
        height = _PAGE_HEIGHTS[self.paper.lower()]
        shares = (f".per-page-{n} {{ min-height: {height / n - 1:.1f}mm; }}" for n in range(1, 5))
        return "\n".join([f"@page {{ size: {self.paper.lower()}; }}", *shares, *texts])

    def render(self, template: str, **context: Any) -> str:
        if self.templates is None:
            return _environment(None).get_template(template).render(**context)
        folder, earlier = str(self.templates), sys.gettrace()
        deadline = time.monotonic() + MAX_SECONDS

        def watch(frame: FrameType, *_: object) -> Any:
            if time.monotonic() > deadline:
                raise TimeoutError(f"it ran for more than {MAX_SECONDS:g} seconds")
            return watch if frame.f_code.co_filename.startswith(folder) else None

        try:
            loaded = _environment(self.templates).get_template(template)
            sys.settrace(watch)
            return loaded.render(**context)
        except Exception as error:
            # A template can fail in any way that Python can.
            frames = [
                f
                for f in traceback.extract_tb(error.__traceback__)
                if f.filename.startswith(folder)
            ]
            where = f"{frames[-1].filename}, line {frames[-1].lineno}" if frames else template
            raise ProblemgenError(
                f"{where}: {error}. Put the template right, or remove it."
            ) from None
        finally:
            sys.settrace(earlier)


def overridable() -> list[str]:
    return sorted(path.name for path in TEMPLATE_DIR.iterdir() if path.suffix in (".html", ".css"))


def _image(folder: Path, name: str) -> str:
    path, kind = (folder / name).resolve(), mimetypes.guess_type(name)[0] or ""
    if not path.is_relative_to(folder.resolve()) or not kind.startswith("image/"):
        raise ValueError(f"{name} is not a picture inside {folder}")
    return f"data:{kind};base64,{base64.b64encode(read_bytes(path, MAX_BYTES)).decode()}"


def _small_product(left: Any, right: Any) -> Any:
    sizes = (len(each) if hasattr(each, "__len__") else abs(each) for each in (left, right))
    if operator.mul(*sizes) > MAX_BYTES:
        raise ValueError("a product is too large")
    return left * right


@cache
def _environment(folder: Path | None) -> "Environment":
    from jinja2 import Environment, FunctionLoader, StrictUndefined
    from jinja2.sandbox import SandboxedEnvironment

    def source(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        places = (
            place / name for place in (folder, TEMPLATE_DIR) if place and Path(name).name == name
        )
        path = next((path for path in places if path.is_file()), None)
        return (read_text(path, MAX_BYTES), str(path), lambda: folder is None) if path else None

    environment = (SandboxedEnvironment if folder else Environment)(
        loader=FunctionLoader(source),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= FILTERS
    if folder and isinstance(environment, SandboxedEnvironment):
        environment.globals["image"] = lambda name: _image(folder, name)
        environment.intercepted_binops = frozenset(["*", "**"])
        environment.binop_table |= {"*": _small_product, "**": lambda a, b: float(a) ** b}
    return environment
