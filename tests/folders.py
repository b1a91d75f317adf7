"""What the tests of writing folders share."""

import csv
import io
import shutil
from pathlib import Path

FIRST_RELEASE = Path(__file__).parent / "data" / "first-release"


def tree(folder):
    paths = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def from_first_release(name):
    """Copy its set or its report to the current folder."""
    return Path(shutil.copytree(FIRST_RELEASE / name, name, copy_function=shutil.copyfile))


def make_class(cli, names, *options):
    """Make the set `week` for these students, or write it again in place."""
    Path("class.csv").write_text("\n".join(["Name", *names]), "utf-8")
    first = ("--problem", "triangle-sas", "--seed", 1)
    source = ("--from", "week", "--force") if Path("week/set.json").exists() else first
    run = cli("generate", *source, "--students", "class.csv", "-o", "week", *options)
    assert run.status == 0, run.err
    return run


def fill_in(path, *, delimiter=",", encoding="utf-8", notes=False, skip=()):
    """Answer every row differently, and save the file as a spreadsheet would."""
    header, *rows = csv.reader(io.StringIO(Path(path).read_text("utf-8-sig")))
    rows = [
        row if row[0] in skip else [*row[:4], f"{len(row[0])}{n},5"] for n, row in enumerate(rows)
    ]
    if notes:
        header, rows = ["note", *header], [["seen\ntwice", *row] for row in rows]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([header, *rows])
    Path(path).write_bytes(text.getvalue().rstrip().encode(encoding))
    return Path(path).read_bytes()


def answered(cli, *arguments):
    """The marked parts of each student who typed anything."""
    students = cli("grade", *arguments, "--json").json["students"]
    return {s["name"]: s["parts"] for s in students if any(p["typed"] for p in s["parts"])}
