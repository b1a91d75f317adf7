"""Time the work in docs/speed.md. Name some of the rows, or none for all."""

import compileall
import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import psutil

import problemgen
from problemgen.files.folders import unused_folder
from problemgen.quantities.printing import print_value

PROBLEMGEN = [sys.executable, "-m", "problemgen"]
# The weasyprint command, as on a machine without the system's HarfBuzz-Subset.
WEASYPRINT = [
    sys.executable,
    "-c",
    "from weasyprint import __main__, pdf; pdf.fonts.harfbuzz_subset = None; __main__.main()",
]
SEEDS = (1, 2, 3, 4, 5)
# Of those seeds, one whose key is of the usual length.
CLASS_SEED = 4


def timed(*command: object) -> float:
    start = time.perf_counter()
    subprocess.run(list(map(str, command)), check=True, capture_output=True)
    return time.perf_counter() - start


def generate(*options: object, seed: int = CLASS_SEED) -> float:
    return timed(*PROBLEMGEN, "generate", "--seed", seed, "-o", unused_folder("set"), *options)


def one_line_pdf() -> float:
    """The unit of the targets, which takes the machine's speed out of a figure."""
    Path("line.html").write_text("<p>One line.")
    return timed(*WEASYPRINT, "line.html", "line.pdf")


def show(work: str, runs: Iterable[float]) -> None:
    """Each run takes turns with the unit, so that a busy spell slows both alike."""
    turns = [(seconds, one_line_pdf()) for seconds in runs]
    seconds, unit = map(statistics.median, zip(*turns, strict=True))
    slowest = max(run for run, _ in turns) / unit
    print(f"{work}: {seconds:.2f} s, {seconds / unit:.2f} units; the slowest run {slowest:.2f}")


def single() -> None:
    show("ten problems", (generate(seed=seed) for seed in SEEDS))


def thirty() -> None:
    show("thirty students", (generate("--variants", 30, seed=seed) for seed in SEEDS))


def compact() -> None:
    show(
        "thirty students, compact", (generate("--variants", 30, "--compact", seed=s) for s in SEEDS)
    )


def three_hundred() -> None:
    command = [*PROBLEMGEN, "generate", "--seed", str(CLASS_SEED), "--variants", "300", "-o", "big"]
    start, most = time.perf_counter(), 0
    run = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while run.poll() is None:
        with suppress(psutil.NoSuchProcess):
            family = [run, *run.children(recursive=True)]
            most = max(most, sum(each.memory_info().rss for each in family))
        time.sleep(0.05)
    assert run.returncode == 0
    show(f"300 students, in {most / 1e6:.0f} MB for all processes", [time.perf_counter() - start])


def weasyprint() -> None:
    show("ten problems with WeasyPrint", [generate("--engine", "weasyprint")])
    show("thirty students with WeasyPrint", [generate("--engine", "weasyprint", "--variants", 30)])


def commands() -> None:
    code = problemgen.draw("hour-to-horizontal", seed=1).code
    rows = {
        "answer, right": ["answer", code, "26.19", "310.43"],
        "answer, wrong": ["answer", code, "41.4", "221.6"],
        "answer, wrong and in words": ["answer", code, "about 4° below the horizon", "40° W of N"],
        "show": ["show", "hour-to-horizontal", "--seed", 1],
        "solve": ["solve", "triangle-sas", "b=40", "c=50", "A=75"],
        "list": ["list"],
    }
    _show_commands(rows)


def _show_commands(rows: dict[str, list]) -> None:
    """They take turns with the unit, so that a busy spell slows all alike."""
    turns = [
        (one_line_pdf(), *(timed(*PROBLEMGEN, *words) for words in rows.values())) for _ in range(9)
    ]
    unit, *medians = map(statistics.median, zip(*turns, strict=True))
    for label, seconds in zip(rows, medians, strict=True):
        print(f"{label}: {seconds:.2f} s, {seconds / unit:.2f} units")


def bank() -> None:
    """`answer` with wrong numbers, on each problem twice. The middle and the slowest run again."""
    rows = {}
    for entry in problemgen.list_problems():
        instance = problemgen.draw(entry.id, seed=1)
        typed = (_typed(answer, 20) if not answer.task else "" for answer in instance.answers)
        rows[f"answer, {entry.id}"] = ["answer", instance.code, *typed]
    passes = [_beside_neighbours([timed(*PROBLEMGEN, *w) for w in rows.values()]) for _ in "12"]
    ranked = [label for _, label in sorted(zip(map(min, *passes), rows, strict=True))]
    _show_commands({label: rows[label] for label in (ranked[len(ranked) // 2], *ranked[-6:])})


def _beside_neighbours(times: list[float]) -> list[float]:
    """The machine's speed drifts by more than the problems differ."""
    return [t / statistics.median(times[max(0, at - 3) : at + 4]) for at, t in enumerate(times)]


def _typed(answer, tolerances_off: float) -> str:
    value = answer.value
    if isinstance(value, float):
        value += tolerances_off * (answer.tolerance or 1)
    return print_value(value, answer.notation)


def marking() -> None:
    """A third of the answers are wrong, so that they are all searched for a diagnosis."""
    from problemgen.sets.set_file import set_file_text

    rng = random.Random(0)
    seed = next(s for s in range(99) if _parts(problemgen.generate(seed=s).sheets[0]) == 25)
    for label, variants in (("one sheet", None), ("a sheet each", 1000)):
        problem_set = problemgen.generate(seed=seed, variants=variants)
        Path("set.json").write_text(set_file_text(problem_set))
        with Path("class.csv").open("w", encoding="utf-8", newline="") as file:
            table = csv.writer(file)
            table.writerow(["student", "problem", "part", "answer"])
            for student in range(1000):
                sheet = problem_set.sheets[student % len(problem_set.sheets)]
                for place, instance in enumerate(sheet.problems, 1):
                    for answer in instance.answers:
                        is_wrong = isinstance(answer.value, float) and rng.random() < 1 / 3
                        text = _typed(answer, rng.uniform(3, 30) if is_wrong else 0)
                        table.writerow([f"Variant {student + 1}", place, answer.letter, text])
        runs = (timed(*PROBLEMGEN, "grade", "set.json", "class.csv") for _ in range(3))
        show(f"marking 1,000 students, {label}", runs)


def _parts(sheet) -> int:
    return sum(len(instance.answers) for instance in sheet.problems)


_ALL = (single, thirty, compact, commands, bank, marking, three_hundred, weasyprint)
ROWS = {each.__name__: each for each in _ALL}

if __name__ == "__main__":
    # An installed copy has its bytecode, whatever PYTHONDONTWRITEBYTECODE says.
    compileall.compile_dir(Path(problemgen.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in sys.argv[1:] or ROWS:
            ROWS[name]()
