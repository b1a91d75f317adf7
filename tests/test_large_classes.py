"""A large class is marked in batches, some of them in another process."""

import csv
from contextlib import closing

import problemgen
from problemgen import workers
from problemgen.marking.diagnosis.matching import likely_slips
from problemgen.quantities.printing import print_value
from problemgen.sets.class_files import grading
from problemgen.sets.sheets import Heading, ProblemSet, Sheet
from tests.drawn import draws


def typed_by(student, instance, answer):
    if student == "Unreadable" or answer.task:
        return "#NAME?"
    slips = likely_slips(instance) if student == "Mistaken" else []
    value = slips[0].values.get(answer.name, answer.value) if slips else answer.value
    return print_value(value, answer.notation)


def test_a_helper_marks_the_whole_bank_as_this_process_does(tmp_path, monkeypatch):
    problems = tuple(draws(entry.id, 1)[0] for entry in problemgen.list_problems())
    problem_set = ProblemSet(Heading("All"), (Sheet("80000-00000", problems),), "80000-00000")
    students, file = ["Right", "Unreadable", "Mistaken"], tmp_path / "class.csv"
    with file.open("w", encoding="utf-8", newline="") as out:
        csv.writer(out).writerow(["student", "problem", "part", "answer"])
        csv.writer(out).writerows(
            [student, place, answer.letter, typed_by(student, instance, answer)]
            for student in students
            for place, instance in enumerate(problems, 1)
            for answer in instance.answers
        )
    here = problemgen.grade(problem_set, file)

    monkeypatch.setattr(grading, "_BATCH", 2)
    with closing(workers.Helper()) as helper:
        monkeypatch.setattr(grading, "run_all", lambda jobs: list(map(helper.run, jobs)))
        there = problemgen.grade(problem_set, file)

    assert there == here
    assert [marks.student for marks in there.students] == students
    assert sum(bool(part.mistake) for part in there.students[2].parts) > len(problems)
    assert sum("took the answer for a formula" in each for each in there.notices) > len(problems)
