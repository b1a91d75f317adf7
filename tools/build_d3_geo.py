"""Rebuild the part of d3-geo that the turnable sphere uses, and its licence file. Needs npm."""

import shutil
import subprocess
import tempfile
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "templates" / "web" / "static" / "sphere"
SHIPPED = {"d3-geo": "3.1.2", "d3-array": "3.2.5"}
BUNDLER = "esbuild@0.28.2"
USED = "geoArea, geoDistance, geoInterpolate, geoOrthographic, geoPath"


def run(program: str, *arguments: str, folder: Path) -> None:
    found = shutil.which(program)
    if not found:
        raise SystemExit(f"{program} is not on PATH. Install Node.js, which brings it.")
    subprocess.run([found, *arguments], cwd=folder, check=True)


def build(folder: Path) -> None:
    (folder / "package.json").write_text("{}")
    (folder / "entry.js").write_text(
        f'import {{ {USED} }} from "d3-geo";\nglobalThis.d3Geo = {{ {USED} }};\n'
    )
    packages = [f"{name}@{version}" for name, version in SHIPPED.items()]
    run("npm", "install", "--ignore-scripts", "--no-audit", *packages, BUNDLER, folder=folder)
    options = ("--bundle", "--minify", "--format=iife", "--outfile=out.js")
    run("npx", "--no", "--", "esbuild", "entry.js", *options, folder=folder)
    banner = f"// Parts of {' and '.join(packages)}. See d3-geo-licence.txt.\n"
    script = banner + (folder / "out.js").read_text("utf-8")
    licences = (
        f"{name} {version}\n\n{(folder / 'node_modules' / name / 'LICENSE').read_text('utf-8')}"
        for name, version in SHIPPED.items()
    )
    (FOLDER / "d3-geo.min.js").write_text(script, "utf-8", newline="\n")
    (FOLDER / "d3-geo-licence.txt").write_text("\n\n".join(licences), "utf-8", newline="\n")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        build(Path(scratch))
