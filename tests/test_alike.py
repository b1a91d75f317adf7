"""Students in one class get the same amount of work."""

from dataclasses import replace

import pytest

import problemgen
from problemgen.sets.codes import read_code

VARIED = ["day-length", "triangle-aas", "triangle-ssa", "position-fix", "twilight"]


def work_in(sheet):
    def sort_of(answer):
        if answer["text"] in ("24h00m", "0h00m") or isinstance(answer["value"], str):
            return 0
        return len(answer["value"]) if isinstance(answer["value"], list) else 1

    shown = problemgen.to_json(sheet)["problems"]
    return [[*each["givens"], *map(sort_of, each["answers"].values())] for each in shown]


@pytest.mark.filterwarnings("ignore:Anyone who guesses")
@pytest.mark.parametrize("exam", [False, True])
def test_every_sheet_has_the_same_form_and_sort_of_outcome(exam):
    seen = []
    for seed in range(5):
        early = problemgen.generate(problems=VARIED, seed=seed, exam=exam, variants=3)
        sheets = problemgen.for_class(early, variants=5).sheets
        assert all(work_in(sheet) == work_in(sheets[0]) for sheet in sheets)
        assert len({str([i.givens for i in sheet.problems]) for sheet in sheets}) == 5
        seen.append(str(work_in(sheets[0])))
    assert len(set(seen)) > 2


def test_a_students_code_alone_rebuilds_their_sheet():
    sheets = problemgen.generate(problems=VARIED, seed=1, variants=4).sheets
    assert any(slot.redraws for sheet in sheets for slot in read_code(sheet.code).slots)
    for sheet in sheets:
        assert problemgen.open_code(sheet.code).sheets[0].problems == sheet.problems


def test_a_set_of_the_first_format_gives_each_name_the_sheet_it_had():
    made = problemgen.generate(problems=VARIED, seed=1)
    old = replace(made, code=str(replace(read_code(made.code), format=1)), sheets=())
    codes = [read_code(sheet.code) for sheet in problemgen.for_class(old, variants=4).sheets]
    assert all(code.slots == read_code(old.code).slots and code.format == 1 for code in codes)
