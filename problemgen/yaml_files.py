"""Read YAML as plain data."""

from pathlib import Path
from typing import Any

import yaml

from .errors import ProblemgenError
from .text_files import read_text

MAX_FILE_BYTES = 200_000

# The base loader keeps every scalar as text. YAML 1.1 would read 12:30 as 750 and "no" as false.
_BaseLoader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class _Loader(_BaseLoader):  # type: ignore[misc]
    def construct_object(self, node: yaml.Node, deep: bool = False) -> Any:
        if node in self.constructed_objects:
            raise yaml.MarkedYAMLError(None, None, "aliases are not allowed", node.start_mark)
        if isinstance(node, yaml.MappingNode):
            keys = [key.value for key, _ in node.value]
            for place, (key, _) in enumerate(node.value):
                if key.value in keys[:place]:
                    raise yaml.MarkedYAMLError(None, None, f"{key.value} is twice", key.start_mark)
        return super().construct_object(node, deep)


def read_yaml(path: Path) -> Any:
    try:
        return yaml.load(read_text(path, MAX_FILE_BYTES), Loader=_Loader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise ProblemgenError(f"{path}{line}: {error.problem}.") from None
    except (yaml.YAMLError, RecursionError):
        raise ProblemgenError(f"{path} is not a YAML file.") from None
