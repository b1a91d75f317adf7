"""The turnable sphere's script, for a self-marking page that has a solution with one."""

import json
from typing import Any

from jinja2 import Environment

from ..resources import TEMPLATE_DIR


def sphere_script(environment: Environment) -> str:
    macros: Any = environment.get_template("web/sphere.html").module
    folder = TEMPLATE_DIR / "web" / "static" / "sphere"
    files = [*(folder / name for name in macros.SCRIPTS), TEMPLATE_DIR / "export" / "sphere.js"]
    licence = (folder / "d3-geo-licence.txt").read_text("utf-8")
    frame = json.dumps(str(macros.frame()))
    # The web app loads each file as a module, so here each needs a scope of its own.
    blocks = "".join(f"{{\n{file.read_text('utf-8')}}}\n" for file in files)
    return f'\n/* {licence} */\ndocument.body.insertAdjacentHTML("beforeend", {frame});\n{blocks}'
