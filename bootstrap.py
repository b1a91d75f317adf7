"""Set up .venv if need be, then run problemgen or its tests. Needs only Python 3.11 or later.

python3 bootstrap.py generate     any problemgen command
python3 bootstrap.py test         the tests; further arguments go to pytest
python3 bootstrap.py lint         ruff, mypy and the direction of imports
"""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def run(*arguments: str, cwd: "Path | None" = None) -> int:
    return subprocess.call([str(PYTHON), *arguments], cwd=cwd)


def without_plutoprint(extra: str) -> "list[str]":
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    wanted = [*project["dependencies"], *project["optional-dependencies"].get(extra, ())]
    return [each for each in wanted if not each.startswith("plutoprint")]


def install(extra: str) -> None:
    """Install the project, unless that was done from this folder and this pyproject.toml."""
    stamp = VENV / f"installed-{extra or 'base'}"
    wanted = os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()
    if PYTHON.exists() and stamp.exists() and stamp.read_bytes() == wanted:
        return
    print(f"Setting up {VENV}", file=sys.stderr)
    usable = PYTHON.exists() and (PYTHON.parent / "pip").with_suffix(PYTHON.suffix).exists()
    if not usable and subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)]):
        sys.exit("Cannot make .venv. On Debian or Ubuntu: sudo apt install python3-venv")
    target = f".[{extra}]" if extra else "."
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]

    def installs(*arguments: str) -> bool:
        return subprocess.call([*pip, *arguments], cwd=ROOT, stdout=sys.stderr) == 0

    # Markers cannot tell every machine that PlutoPrint has no wheel for, and it is optional.
    if not (
        installs("--only-binary", "plutoprint", "--editable", target)
        or (installs(*without_plutoprint(extra)) and installs("--no-deps", "--editable", "."))
    ):
        sys.exit("The install failed. Check the network, or delete .venv and try again.")
    stamp.write_bytes(wanted)


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("problemgen needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        install("test")
        return run("-m", "pytest", *arguments[1:], cwd=ROOT)
    if arguments == ["lint"]:
        install("lint")
        checks = (["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"])
        statuses = [run("-m", *check, cwd=ROOT) for check in checks]
        return max(*statuses, subprocess.call([PYTHON.with_name("lint-imports")], cwd=ROOT))
    install("")
    return run("-m", "problemgen", *arguments)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
