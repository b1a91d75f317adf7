"""Time a large class's pages in Chromium: python -m tools.benchmark_pages [STUDENTS] [SETS]

A page's time runs from asking for it until it is first painted whole. It fails if the gradebook's
median is over a second.
"""

import re
import subprocess
import sys
import tempfile
from shutil import which
from statistics import median

from playwright.sync_api import Page, sync_playwright

import problemgen
from problemgen.quantities.printing import print_value
from tools.benchmark_class import copy_the_set

_PAINTED = "new Promise(done => requestAnimationFrame(() => setTimeout(done)))"
_OPENED = f"""async () => {{
  await {_PAINTED};
  return [performance.now(), performance.getEntriesByType("navigation")[0].responseEnd];
}}"""
_MOVED = f"""async () => {{
  const start = performance.now();
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", {{ key: "Enter" }}));
  await {_PAINTED};
  return performance.now() - start;
}}"""


def fill(folder: str, students: int, sets: int) -> str:
    """Return the address of the last set."""
    names = [f"Student {number}" for number in range(students)]
    club = problemgen.open_club(folder)
    group = club.create_class("Large", names)
    saved = group.add_set(problemgen.generate(count=6, seed=1, students=names))
    for name in names:
        answers = (a for each in saved.sheet(name).problems for a in each.answers)
        pairs = zip(saved.paper(name).parts, answers, strict=True)
        saved.save(name, {part.key: print_value(a.value, a.notation) for part, a in pairs})
    copy_the_set(group, sets)
    last = club.open_class("Large").sets()[-1]
    return f"/classes/{last.class_id}/sets/{last.id}"


def opening(page: Page, name: str, address: str) -> float:
    times = []
    for _ in range(5):
        page.goto("about:blank")
        page.goto(address)
        times.append(page.evaluate(_OPENED))
    whole, server = (median(each) for each in zip(*times, strict=True))
    print(f"{name:24}{whole:6.0f} ms, of which the server took {server:.0f}", flush=True)
    return float(whole)


def measure(page: Page, last_set: str) -> float:
    home = last_set.partition("/sets")[0]
    gradebook = opening(page, "Gradebook", home)
    opening(page, "Ranking", f"{home}/ranking")
    opening(page, "A set", last_set)
    opening(page, "Its grid", f"{last_set}/grid")
    moves = []
    for number in range(30):
        page.keyboard.insert_text(str(number))
        moves.append(page.evaluate(_MOVED))
    page.get_by_text("Everything is saved").wait_for()
    print(f"{'Enter after an answer':24}{median(moves):6.0f} ms")
    return gradebook


def main(students: int = 300, sets: int = 40) -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        last_set = fill(folder, students, sets)
        page = playwright.chromium.launch(executable_path=which("chromium")).new_page()
        command = ["-m", "problemgen", "serve", "--no-browser", "--port=0", "--data", folder]
        with subprocess.Popen([sys.executable, *command], stdout=subprocess.PIPE, text=True) as app:
            try:
                assert app.stdout
                address = re.findall(r"http://127\.0\.0\.1:\d+", app.stdout.readline())[0]
                gradebook = measure(page, address + last_set)
            finally:
                app.terminate()
    sys.exit("The gradebook took over a second." if gradebook > 1000 else 0)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
