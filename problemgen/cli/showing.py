"""A problem in the terminal, where its chart has to go into a file."""

from ..charts import chart_of
from ..phrases import phrase
from ..problems.instance import Instance
from ..render.plain_text import problem_text
from ..render.wrapping import width, wrapped


def shown(instance: Instance, *, with_code: bool = True, number: int = 0) -> str:
    text, chart = problem_text(instance, with_code=with_code, number=number), chart_of(instance)
    return f"{text}\n\n{wrapped(chart.caption)}\n{saved(chart.svg)}" if chart else text


def suggestion(words: str, command: str) -> str:
    """A command is never broken, so that it can be copied."""
    whole = f"{words} {command}"
    return whole if len(whole) <= width() else f"{wrapped(words)}\n  {command}"


def saved(svg: str) -> str:
    """Put a drawing in a temporary file, and say where it is."""
    from tempfile import NamedTemporaryFile

    try:
        with NamedTemporaryFile(prefix="problemgen-", suffix=".svg", delete=False) as file:
            file.write(svg.encode())
    except OSError:
        return wrapped(phrase("chart_elsewhere"))
    # The path stays whole, whatever spaces it has.
    said = wrapped(phrase("chart_saved", path=file.name.replace(" ", "\0")))
    return said.replace("\0", " ")
