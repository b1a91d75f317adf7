"""A problem in the terminal, where its chart has to go into a file."""

from ..charts import chart_of
from ..phrases import phrase
from ..problems.instance import Instance
from ..render.plain_text import problem_text, wrapped


def shown(instance: Instance, *, with_code: bool = True) -> str:
    text, chart = problem_text(instance, with_code=with_code), chart_of(instance)
    return f"{text}\n\n{wrapped(chart.caption)}\n{saved(chart.svg)}" if chart else text


def saved(svg: str) -> str:
    """Put a drawing in a temporary file, and say where it is."""
    from tempfile import NamedTemporaryFile

    try:
        with NamedTemporaryFile(prefix="problemgen-", suffix=".svg", delete=False) as file:
            file.write(svg.encode())
    except OSError:
        return phrase("chart_elsewhere")
    return phrase("chart_saved", path=file.name)
