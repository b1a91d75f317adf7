"""Time a large saved class: python tools/benchmark_class.py [STUDENTS] [SETS]

One set is drawn and marked for everyone. The others are copies of its rows, so the database has
its full size without an hour of drawing.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import problemgen
from problemgen.club import stored_sheets
from problemgen.club.class_tables import insert, rows_of
from problemgen.club.saved_class import SavedClass
from problemgen.quantities.printing import print_value

PEOPLE = ("classes", "students")


@contextmanager
def timed(what: str) -> Iterator[None]:
    wall, cpu = time.perf_counter(), time.process_time()
    yield
    spent = time.perf_counter() - wall, time.process_time() - cpu
    print(f"{what:48}{spent[0]:8.3f} s{spent[1]:8.3f} s of CPU", flush=True)


def copy_the_set(group: SavedClass, copies: int) -> None:
    with group.database.transaction() as db:
        rows = list(rows_of(db, group.id))
        people = [row for row in rows if row[0] in PEOPLE]
        db.execute("DELETE FROM classes")
        insert(db, people + [row for row in rows if row[0] not in PEOPLE] * copies)


def main(students: int = 300, sets: int = 40) -> None:
    names = [f"Student {number}" for number in range(students)]
    with tempfile.TemporaryDirectory() as folder:
        group = problemgen.open_club(folder).create_class("Large", names)
        drawn = problemgen.generate(count=6, seed=1, students=names)
        with timed(f"Save a set of {students} sheets"):
            saved = group.add_set(drawn)

        def hand_in(place: int) -> None:
            answers = (a for each in drawn.sheets[place].problems for a in each.answers)
            parts = saved.paper(names[place]).parts
            typed = [print_value(answer.value, answer.notation) for answer in answers]
            typed[place % len(typed)] = "12"
            saved.save(names[place], {p.key: text for p, text in zip(parts, typed, strict=True)})

        with timed("Everyone hands in, on 8 threads"), ThreadPoolExecutor(8) as pool:
            list(pool.map(hand_in, range(students)))
        copy_the_set(group, sets)
        size = group.database.path.stat().st_size
        print(f"{students} students and {sets} sets: {size / 1e6:.0f} MB")
        with timed("Open the class and its gradebook"):
            group = problemgen.open_club(folder).open_class("Large")
            book = group.gradebook()
        assert [sum(map(bool, row.cells)) for row in book.rows] == [sets] * students
        with timed("class show --json, in a new process"):
            command = ["-m", "problemgen", "class", "show", "Large", "--json", "--data", folder]
            subprocess.run([sys.executable, *command], check=True, capture_output=True)
        with timed("The queue"):
            group.queue()
        with timed("One set's grid"):
            student = book.sets[-1].papers()[0].student
        stored_sheets._sheet.cache_clear()
        with timed("Load one sheet"):
            book.sets[-1].sheet(student)
        with timed("Save one cell"):
            book.sets[-1].save_cell(student, "1a", "34")
        with timed("Export xlsx"):
            group.export("xlsx")
        with timed("Back up"):
            (file := Path(folder) / "backup").write_bytes(group.backup())
        with timed(f"Restore {file.stat().st_size / 1e6:.0f} MB"):
            problemgen.open_club(folder).restore(file, name="Copy")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
