import hashlib
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import problemgen
from problemgen import ProblemgenError
from problemgen.problems.bank import built_in_bank
from problemgen.resources import BANK_DIR
from problemgen.sets.codes import SEED_COUNT, Code, Conventions, Slot, looks_like_code, read_code
from tools.pin_draws import pin_problem, pinned_numbers

PINS = json.loads((Path(__file__).parent / "data" / "pinned-draws.json").read_text("utf-8"))
ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
SHEET = str(Code(1234567, tuple(map(Slot, (1, 20, 35, 80, 5000)))))


@given(
    st.integers(0, SEED_COUNT - 1),
    st.lists(
        st.builds(
            Slot,
            st.integers(1, 2**20 - 1) | st.integers(1, 130) | st.integers(509, 513),
            st.integers(0, 40),
            st.booleans(),
        ),
        min_size=1,
        max_size=20,
    ),
    st.builds(Conventions, st.booleans(), st.booleans()),
    st.sampled_from([1, 2]),
)
def test_a_code_reads_back(seed, slots, conventions, code_format):
    if code_format == 1:
        slots = [slot._replace(unguided=False) for slot in slots]
    code = Code(seed, tuple(slots), conventions, code_format)
    assert read_code(str(code)) == code
    assert looks_like_code(str(code))


def test_a_code_of_a_later_format_asks_for_an_upgrade():
    with pytest.raises(ProblemgenError, match="Upgrade"):
        read_code("R0000-0004B")


def test_case_spacing_and_look_alikes_do_not_matter():
    code = Code(1, (Slot(1),))
    assert (
        read_code(str(code).lower().replace("0", "O").replace("1", "l").replace("-", " ")) == code
    )
    assert read_code(str(code).replace("1", "I").replace("-", "–")) == code


def test_every_wrong_missing_or_swapped_character_is_caught():
    text = SHEET.replace("-", "")
    slips = {text[:i] + c + text[i + 1 :] for i in range(len(text)) for c in [*ALPHABET, ""]}
    slips |= {text[:i] + text[i + 1] + text[i] + text[i + 2 :] for i in range(len(text) - 1)}
    for slip in slips - {text}:
        with pytest.raises(ProblemgenError, match="not a valid code"):
            read_code(slip)


def test_a_problem_that_this_version_lacks_is_named():
    with pytest.raises(ProblemgenError, match="number 5000"):
        problemgen.open_code(SHEET)


def test_every_problem_is_pinned():
    assert pinned_numbers(PINS["problems"]) == set(built_in_bank().numbers)


@pytest.mark.parametrize("problem_id", PINS["problems"])
def test_released_problem_codes_give_the_same_numbers(problem_id):
    pinned = PINS["problems"][problem_id]
    (instance,) = problemgen.open_code(pinned["code"]).sheets[0].problems
    assert pin_problem(built_in_bank().by_number(instance.problem.number)) == pinned


@pytest.mark.parametrize("code", PINS["sheets"])
def test_released_sheet_codes_give_the_same_problems(code):
    assert [i.code for i in problemgen.open_code(code).sheets[0].problems] == PINS["sheets"][code]


@pytest.mark.parametrize("table", PINS["tables"])
def test_released_tables_are_unchanged(table):
    text = (BANK_DIR / "tables" / table).read_text(encoding="utf-8")
    assert hashlib.sha256(text.encode()).hexdigest() == PINS["tables"][table]
