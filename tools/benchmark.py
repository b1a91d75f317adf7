"""Time the work in docs/speed.md. Name some of the rows, or none for all but the largest."""

import compileall
import csv
import os
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import problemgen
from problemgen.press import documents, pages
from problemgen.press.templating import Look
from problemgen.quantities.printing import print_value

PROBLEMGEN = [sys.executable, "-m", "problemgen"]
# The weasyprint command, as on a machine without the system's HarfBuzz-Subset.
WEASYPRINT = [
    sys.executable,
    "-c",
    "from weasyprint import __main__, pdf; pdf.fonts.harfbuzz_subset = None; __main__.main()",
]
SEEDS = (1, 2, 3, 4, 5)
# The median of those seeds in the time that its single set takes.
CLASS_SEED = 4


def timed(*command: object) -> float:
    start = time.perf_counter()
    subprocess.run(list(map(str, command)), check=True, capture_output=True)
    return time.perf_counter() - start


def generate(*options: object, seed: int = CLASS_SEED) -> float:
    return timed(*PROBLEMGEN, "generate", "--seed", seed, "-o", "set", "--force", *options)


def single() -> None:
    Path("line.html").write_text("<p>One line.")
    line = statistics.median(timed(*WEASYPRINT, "line.html", "line.pdf") for _ in SEEDS)
    times = [generate(seed=seed) for seed in SEEDS]
    print(f"one-line PDF {line:.2f} s; ten problems", *(f"{each:.2f}" for each in times), "s")


def thirty() -> None:
    print(f"thirty students {generate('--variants', 30):.1f} s")
    problem_set, look = problemgen.generate(seed=CLASS_SEED, variants=3), Look()
    total = 0.0
    for sheet in problem_set.sheets:
        for page in (pages.worksheet_page, pages.key_page):
            html = documents.html_document(page(look, problem_set.heading, sheet), look.css())
            Path("page.html").write_bytes(html)
            total += timed(*WEASYPRINT, "page.html", "page.pdf")
    print(
        f"one weasyprint command for each document {10 * total:.0f} s (three students, times ten)"
    )


def three_hundred() -> None:
    seconds = generate("--variants", 300)
    largest = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"300 students {seconds:.0f} s; largest process {largest:.0f} MB")


def one_line_pdf() -> float:
    """The unit of the targets."""
    Path("line.html").write_text("<p>One line.")
    return timed(*WEASYPRINT, "line.html", "line.pdf")


def commands() -> None:
    """They take turns with the unit, so that a busy spell slows all alike."""
    code = problemgen.draw("hour-to-horizontal", seed=1).code
    rows = {
        "answer, right": ["answer", code, "26.19", "310.43"],
        "answer, wrong": ["answer", code, "41.4", "221.6"],
        "answer, wrong and in words": ["answer", code, "about 4° below the horizon", "40° W of N"],
        "show": ["show", "hour-to-horizontal", "--seed", 1],
        "solve": ["solve", "triangle-sas", "b=40", "c=50", "A=75"],
        "list": ["list"],
    }
    turns = [
        (one_line_pdf(), *(timed(*PROBLEMGEN, *words) for words in rows.values())) for _ in range(9)
    ]
    unit, *medians = map(statistics.median, zip(*turns, strict=True))
    for label, seconds in zip(rows, medians, strict=True):
        print(f"{label}: {seconds:.2f} s, {seconds / unit:.2f} units")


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
                        value = answer.value
                        if isinstance(value, float) and rng.random() < 1 / 3:
                            value += rng.uniform(3, 30) * (answer.tolerance or 1)
                        text = print_value(value, answer.notation)
                        table.writerow([f"Variant {student + 1}", place, answer.letter, text])
        turns = [
            (one_line_pdf(), timed(*PROBLEMGEN, "grade", "set.json", "class.csv")) for _ in range(3)
        ]
        unit, seconds = map(statistics.median, zip(*turns, strict=True))
        print(f"marking 1,000 students, {label}: {seconds:.1f} s, {seconds / unit:.1f} units")


def _parts(sheet) -> int:
    return sum(len(instance.answers) for instance in sheet.problems)


ROWS = {each.__name__: each for each in (single, thirty, commands, marking, three_hundred)}

if __name__ == "__main__":
    # An installed copy has its bytecode, whatever PYTHONDONTWRITEBYTECODE says.
    compileall.compile_dir(Path(problemgen.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in sys.argv[1:] or list(ROWS)[:-1]:
            ROWS[name]()
