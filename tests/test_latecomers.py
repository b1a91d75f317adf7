"""Writing a set again in its own folder, for a class that has changed."""

from pathlib import Path

import pytest
from folders import answered, fill_in, from_first_release, make_class, tree

pytestmark = pytest.mark.usefixtures("no_pdf")


def everyone(cli, *options):
    grading = cli("grade", "week", *options, "--json").json
    return [student["name"] for student in grading["students"]]


@pytest.mark.parametrize(
    ("names", "saved"),
    [
        (["Zoë", "Ana", "Ravi"], {}),
        (["Иван", "Ana", "Ravi"], {"delimiter": ";", "notes": True}),
        (["Müller, Zoë", "José", "Ravi"], {"delimiter": ";", "encoding": "cp1252"}),
        (["Пётр", "Иван", "Анна"], {"delimiter": ";", "encoding": "cp1251", "notes": True}),
        (["李明", "Иван", "Ravi"], {"delimiter": "\t", "encoding": "utf-16"}),
        (["=Zoë", "Ana", "Ravi"], {"encoding": "utf-8-sig"}),
    ],
)
def test_a_latecomer_gets_rows_and_the_rest_are_untouched(cli, names, saved):
    make_class(cli, names[1:])
    typed = fill_in("week/answers.csv", **saved)
    options = ("--encoding", "cp1251") if saved.get("encoding") == "cp1251" else ()
    before = answered(cli, "week", *options)
    make_class(cli, names)
    assert len(before) == 2 and answered(cli, "week", *options) == before
    assert sorted(everyone(cli, *options)) == sorted(names)
    assert typed in Path("week/answers.csv").read_bytes()
    assert not Path("week/kept").exists()


def test_a_name_that_the_code_page_lacks_turns_the_file_into_utf8(cli):
    make_class(cli, ["Иван", "Анна"])
    typed = fill_in("week/answers.csv", encoding="cp1251")
    before = answered(cli, "week", "--encoding", "cp1251")
    assert "UTF-8" in make_class(cli, ["李明", "Иван", "Анна"]).err
    assert answered(cli, "week") == before and "李明" in everyone(cli)
    assert tree("week/kept") == {"answers.csv": typed}


@pytest.mark.parametrize("options", [(), ("--exam",)])
def test_a_student_who_is_dropped_and_comes_back_has_their_marks(cli, options):
    make_class(cli, ["Ana", "Bo", "Cy", "Ravi"], *options)
    fill_in("week/answers.csv", skip=["Cy"])
    before = answered(cli, "week")
    assert "those of Bo," in make_class(cli, ["Ana", "Ravi"]).err
    assert "Cy," not in Path("week/answers.csv").read_text()
    assert answered(cli, "week") == {name: before[name] for name in ("Ana", "Ravi")}
    make_class(cli, ["Ana", "Bo", "Ravi"])
    assert answered(cli, "week") == before and everyone(cli) == ["Ana", "Bo", "Ravi"]


def test_each_students_file_follows_their_number(cli):
    make_class(cli, ["Ana", "Bo", "Ravi"], "--split")
    ana = fill_in("week/sheets/001-Ana.csv", delimiter=";", encoding="utf-16")
    bo = fill_in("week/sheets/002-Bo.csv")
    assert "Bo is no longer" in make_class(cli, ["Abe", "Ana", "Ravi"], "--split").err
    files = {name: data for name, data in tree("week/sheets").items() if name.endswith(".csv")}
    assert sorted(files) == ["001-Abe.csv", "002-Ana.csv", "002-Bo.csv", "003-Ravi.csv"]
    assert (files["002-Ana.csv"], files["002-Bo.csv"]) == (ana, bo)
    make_class(cli, ["Abe", "Ana", "Bo"], "--split")
    assert {"002-Ana.csv": ana, "003-Bo.csv": bo}.items() <= tree("week/sheets").items()
    assert len(tree("week/sheets")) == 6


def test_students_whose_files_have_one_name_keep_their_own(cli):
    make_class(cli, ["Ana B+", "Ana B*"], "--split")
    first, second = (fill_in(f"week/sheets/00{n}-Ana-B.csv") for n in (1, 2))
    make_class(cli, ["Abe", "Ana B+", "Ana B*"], "--split")
    assert {"002-Ana-B.csv": first, "003-Ana-B.csv": second}.items() <= tree("week/sheets").items()


def test_a_file_in_another_layout_stays_as_it_is(cli):
    make_class(cli, ["Ana"])
    Path("week/answers.csv").write_text("Name,1a\nAna,12\n")
    assert "no rows for Bo" in make_class(cli, ["Ana", "Bo"]).err
    assert Path("week/answers.csv").read_text() == "Name,1a\nAna,12\n"


def test_a_latecomer_to_a_set_from_the_first_release(cli):
    from_first_release("set").rename("week")
    fill_in("week/answers.csv", delimiter=";")
    typed, before = fill_in("week/sheets/002-Ravi.csv"), answered(cli, "week")
    make_class(cli, ["Abe", "Zoë O'Neil", "Ravi"], "--split")
    assert answered(cli, "week") == before
    assert tree("week/sheets")["003-Ravi.csv"] == typed
    assert len(tree("week/sheets")) == 6 and not Path("week/kept").exists()


def test_generate_says_whom_it_found(cli):
    names = ["Ana", "Bo", "Cy", "Di", "Ed", "Flo"]
    line = "6 students in class.csv: Ana; Bo; Cy; Di and 2 more\n"
    assert make_class(cli, names).out.startswith(line)
    run = make_class(cli, names, "--json")
    assert line in run.err and len(run.json["sheets"]) == 6


def test_generate_takes_the_column_of_names(cli):
    Path("class.csv").write_text("Name,Partner\nAna,Bo\n")
    run = cli("generate", "-n", 1, "--students", "class.csv", "--name-column", "Partner", "--json")
    assert [sheet["student"] for sheet in run.json["sheets"]] == ["Bo"]
    assert "--students" in cli("generate", "--name-column", "B").refusal
