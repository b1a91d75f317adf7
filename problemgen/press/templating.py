"""Jinja templates: the built-in ones, and a coach's own that take their place."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..charts import chart_of
from ..course.links import LESSON_FILTERS
from ..errors import ProblemgenError
from ..figures import figure_of
from ..marking.sphere import sphere_of
from ..phrases import phrase
from ..problems.schema.ask import BY_HAND
from ..quantities.printing import print_value
from ..render.prose import Printer
from ..render.question import notes, question
from ..render.ranges import accepted_range, tolerance_text
from ..render.scheme import scheme_rows
from ..render.scores import clock_text, marks_text
from ..render.typeset import SPACE, quantity, unbroken, words
from ..render.worked import answer_text, other_form, work_out
from ..resources import TEMPLATE_DIR
from ..workers import Result, run_all
from . import limits, own_templates
from .crowding import is_crowded
from .documents import Pdf

if TYPE_CHECKING:
    from jinja2 import Environment

    from .confinement import Confinement

# The height between the margins of print.css, in millimetres.
_PAGE_HEIGHTS = {"a4": 265, "letter": 247}

FILTERS: dict[str, Callable[..., Any]] = {
    **LESSON_FILTERS,
    "marks": marks_text,
    "words": words,
    "percent": lambda share: f"{share:.0%}",
    "command": lambda text: SPACE.join(unbroken(words(word)) for word in text.split()),
    "printed": lambda value, answer: quantity(print_value(value, answer.notation)),
    "figure": figure_of,
    "chart": chart_of,
    "is_crowded": is_crowded,
    "scheme": scheme_rows,
    "in_brief": lambda answer: phrase("by_scheme") if answer.task in BY_HAND else answer.value,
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
    "sphere": sphere_of,
}


@dataclass(frozen=True)
class Look:
    paper: str = "a4"
    templates: Path | None = None
    engine: str | None = None
    """The engine to try first."""

    def __post_init__(self) -> None:
        if self.engine is not None and self.engine.lower() not in ("plutoprint", "weasyprint"):
            raise ProblemgenError(
                f"There is no engine “{self.engine}”. Use plutoprint or weasyprint."
            )
        if self.paper.lower() not in _PAGE_HEIGHTS:
            raise ProblemgenError(f"There is no paper size “{self.paper}”. Use a4 or letter.")
        if self.templates is None:
            return
        names = [*overridable(), "extra.css"]
        # A list, so that every link is refused now and not halfway through a class.
        if not [name for name in names if own_templates.find(self.templates, name)]:
            raise ProblemgenError(
                f"{self.templates} has no template or extra.css. `problemgen templates "
                f"{self.templates}` puts the built-in ones there."
            )

    @cached_property
    def confinement(self) -> "Confinement":
        """Where a coach's templates run. Its processes end with this look, if not before."""
        from .confinement import Confinement

        return Confinement(str(self.templates))

    def css(self, *further: str) -> str:
        names = ("typeset.css", "maths.css", "print.css", "materials.css", *further, "extra.css")
        found = filter(None, (own_templates.source(self.templates, name) for name in names))
        height = _PAGE_HEIGHTS[self.paper.lower()]
        shares = (f".per-page-{n} {{ min-height: {height / n - 1:.1f}mm; }}" for n in range(1, 5))
        texts = (each.text for each in found)
        return "\n".join([f"@page {{ size: {self.paper.lower()}; }}", *shares, *texts])

    def render(self, template: str, **context: Any) -> str:
        """With a coach's templates, the context must be one that can be pickled."""
        if self.templates is None:
            return _environment(None).get_template(template).render(**context)
        job = partial(_render_own, self.templates, template, context)
        return self.confinement.render(job, template, limits.problems_in(context), self.css())

    def printed(self, job: Callable[[], Pdf], page: str) -> Pdf:
        return self.confinement.print(job, replacing=page) if self.templates else job()

    def run_all(
        self, jobs: Sequence[Callable[[], Result]], report: Callable[[int], None]
    ) -> list[Result]:
        """Do jobs that render and print with this look, on as many cores as is safe."""
        return (self.confinement.run_all if self.templates else run_all)(jobs, report)


def overridable() -> list[str]:
    return sorted(path.name for path in TEMPLATE_DIR.iterdir() if path.suffix in (".html", ".css"))


def _render_own(folder: Path, template: str, context: dict[str, Any]) -> str:
    with own_templates.faults_located(folder, template):
        return _environment(folder).get_template(template).render(**context)


@cache
def _environment(folder: Path | None) -> "Environment":
    from jinja2 import Environment, FunctionLoader, StrictUndefined

    def source(name: str) -> tuple[str, str, None] | None:
        found = own_templates.source(folder, name)
        return (found.text, str(found.path), None) if found else None

    environment = (own_templates.sandbox() if folder else Environment)(
        loader=FunctionLoader(source),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= FILTERS
    if folder:
        environment.globals["image"] = lambda name: own_templates.image(folder, name)
    return environment
