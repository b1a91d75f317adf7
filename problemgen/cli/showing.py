"""A problem in the terminal, where its chart has to go into a file."""

from ..charts import chart_of
from ..phrases import phrase
from ..problems.instance import Instance
from ..render.plain_text import problem_text


def shown(instance: Instance, *, with_code: bool = True) -> str:
    text = problem_text(instance, with_code=with_code)
    if not (chart := chart_of(instance)):
        return text
    from tempfile import NamedTemporaryFile

    try:
        with NamedTemporaryFile(prefix="problemgen-", suffix=".svg", delete=False) as file:
            file.write(chart.svg.encode())
    except OSError:
        return f"{text}\n\n{phrase('chart_elsewhere')}"
    return f"{text}\n\n{chart.caption}\n{phrase('chart_saved', path=file.name)}"
