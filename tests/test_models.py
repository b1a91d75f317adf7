"""How the functions of solver/models are found."""

import sys

import pytest

from problemgen.expressions.functions import FUNCTIONS
from problemgen.solver import models


@pytest.fixture
def find(tmp_path, monkeypatch):
    """Return the functions of a package whose modules each define one of the names."""

    def functions_of(*names, taken=frozenset()):
        for number, name in enumerate(names):
            source = f"__all__ = ['Row', '{name}']\nclass Row: ...\ndef {name}(): return 7\n"
            (tmp_path / f"trial{number}.py").write_text(source)
        monkeypatch.setattr(models, "__path__", [str(tmp_path)])
        return models.functions.__wrapped__(taken)

    yield functions_of
    for name in [name for name in sys.modules if name.startswith(f"{models.__name__}.trial")]:
        del sys.modules[name]


def test_a_new_module_offers_its_functions(find):
    assert {name: function() for name, function in find("seven").items()} == {"seven": 7}


@pytest.mark.parametrize("names", [("seven", "seven"), ("altitude",), ("sqrt",)])
def test_a_name_in_use_is_refused(find, names):
    with pytest.raises(ValueError, match=f"two functions {names[0]}"):
        find(*names, taken=frozenset({"sqrt"}))


def test_a_function_is_found_alone_as_it_is_among_all():
    every = models.functions()
    assert {name: models.function_named(name) for name in every} == every
    assert [models.function_named(name) for name in ("rising_zero", "Moon", "mon")] == [None] * 3


def test_no_model_hides_behind_an_existing_function():
    assert not set(models.functions()) & set(FUNCTIONS)
