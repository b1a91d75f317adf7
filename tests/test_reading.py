import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problemgen.errors import UnreadableError
from problemgen.quantities.asked import Asked
from problemgen.quantities.kinds import KINDS
from problemgen.quantities.notation import Notation
from problemgen.quantities.precision import Precision
from problemgen.quantities.reading import read_answers, read_value
from problemgen.quantities.units import KM
from tests.typed_answers import PIECES, READINGS, REFUSALS, TWO_ROOTS


def notation(kind, **more):
    precision = Precision(KM) if kind == "distance" else None
    return Notation(KINDS[kind], precision, KINDS[kind].options, **more)


@pytest.mark.parametrize(
    ("kind", "value", "text"),
    [(kind, value, text) for kind, value, texts in READINGS for text in texts.split(" | ")],
)
def test_is_read(kind, value, text):
    assert read_value(text, notation(kind)) == pytest.approx(value, abs=1e-9)


@pytest.mark.parametrize(("kind", "text", "cause"), REFUSALS)
def test_is_refused_with_the_cause_and_an_example(kind, text, cause):
    with pytest.raises(UnreadableError, match=f"{cause}.*Type "):
        read_value(text, notation(kind))


@pytest.mark.parametrize("text", TWO_ROOTS)
def test_several_roots(text):
    assert read_value(text, notation("triangle_angle", several=True)) == pytest.approx(
        (52.3, 127.7)
    )


@pytest.mark.parametrize("kind", KINDS)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=9).map("".join), st.booleans())
def test_any_text_gives_a_finite_value_or_a_refusal(kind, text, several):
    form = Notation(KINDS[kind], None, KINDS[kind].options or ("north", "south"), several)
    try:
        value = read_value(text, form)
    except UnreadableError as refusal:
        assert "Type " in str(refusal)
    else:
        roots = value if isinstance(value, tuple) else [value]
        assert all(isinstance(root, str) or math.isfinite(root) for root in roots)


@pytest.mark.parametrize("text", ["never", "never rises", "never sets"])
def test_a_files_never_is_read_without_the_word_tables_as_it_is_with_them(text):
    def outcome(read, notation):
        try:
            return read(notation)
        except UnreadableError:
            return None

    for kind in KINDS.values():
        notation = Notation(kind, None, kind.options)
        in_full = outcome(lambda each: read_answers(text, Asked(each))[0], notation)
        assert outcome(lambda each: read_value(text, each), notation) == in_full
