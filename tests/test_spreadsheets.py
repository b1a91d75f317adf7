"""Cells as spreadsheets store them, and small files that would take long to read."""

import datetime
import io
import zipfile

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

from problemgen import ProblemgenError
from problemgen.files.spreadsheets import read_tables
from problemgen.files.workbook_survey import survey
from tests.test_class_files import workbook

SHEET = "xl/worksheets/sheet1.xml"
ROWS = [["Name", "1a"], ["Ana", "12"]]


@pytest.fixture
def table(tmp_path):
    def read(data):
        (tmp_path / "file").write_bytes(data.encode() if isinstance(data, str) else data)
        return read_tables(tmp_path / "file")[0]

    return read


def cells(table):
    return [row for _, row in table.rows]


def edited(added, before="</sheetData>", part=SHEET):
    packed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(ROWS))) as old,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            text = old.read(name).decode()
            new.writestr(name, text.replace(before, added + before, 1) if name == part else text)
    return packed.getvalue()


@pytest.mark.parametrize("epoch", [CALENDAR_WINDOWS_1900, CALENDAR_MAC_1904])
@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (-12.5 / 24, "h:mm", "-12:30"),
        (-12.5 / 24, "[h]:mm", "-12:30"),
        (12.5 / 24, "\\-h:mm", "-12:30"),
        (-36.5 / 24, "hh:mm:ss", "-36:30"),
        (-289 / 86400, "mm:ss", "-04:49"),
        (41.5 / 24, "h:mm", "41:30"),
        (221.6 / 24, "[h]:mm:ss", "221:36"),
        (0.25, "[$-F400]h:mm:ss AM/PM", "06:00"),
        (datetime.date(2025, 3, 4), "[$-x-sysdate]dddd, mmmm dd, yyyy", "2025-03-04"),
        (datetime.date(1904, 3, 4), "yyyy-mm-dd", "1904-03-04"),
    ],
)
def test_times_and_dates_in_both_date_systems(table, epoch, value, number_format, text):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.epoch, book.active["A1"] = epoch, value
    book.active["A1"].number_format = number_format
    book.save(data)
    assert cells(table(data.getvalue())) == [[text]]


def test_a_formula_is_its_saved_value_even_if_that_is_empty(table):
    formulas = '<c t="str"><f>G1</f><v>Ben</v></c><c t="str"><f>H1</f><v></v></c>'
    empty = '<c t="str"><f>G2</f><v/></c>'
    found = table(edited(f"<row>{formulas}</row><row>{empty}</row>"))
    assert (cells(found), found.notices) == ([*ROWS, ["Ben"]], ())


def test_rows_of_formulas_that_were_never_calculated_are_reported(table):
    found = table(workbook([*ROWS, ["=G3", "=H3"]]))
    assert cells(found) == ROWS and "row 3" in found.notices[0]


def test_rows_after_a_gap_keep_their_numbers(table):
    later = '<row r="4"><c s="0"/></row><row r="1048576"><c><v>1</v></c></row>'
    assert table(edited(later)).rows == [*enumerate(ROWS, 1), (1048576, ["1"])]
    assert cells(table("Name,1a\n" + " \t\n" * 9 + "Ana,12")) == ROWS


def test_formats_and_empty_rows_far_from_the_cells_are_passed_over(table):
    styled = "".join(f'<row r="{n}"><c r="XFD{n}" s="0"/></row>' for n in range(3, 20_000))
    assert cells(table(edited(styled + '<row r="2000000000"/>'))) == ROWS
    assert cells(table("Name,1a\nAna,12\n" + ",\n" * 5_000_000)) == ROWS


def test_a_large_class_fits_with_a_row_for_each_part():
    """2,000 students by 25 parts, as their answers.csv is when it is saved as xlsx."""
    row = "".join(f'<c r="{c}{{0}}" t="inlineStr"><is><t>{c} {{1}}</t></is></c>' for c in "ABCDE")
    rows = (f'<row r="{n + 3}">{row.format(n + 3, n // 25)}</row>' for n in range(50_000))
    data = edited("".join(rows))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        assert [extent.rows for extent in survey(archive, len(data)).values()] == [50_002]


ANOTHER_SHEET = (
    '<sheet xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" '
    'name="B" sheetId="2" r:id="rId1"/>'
)
HOSTILE = {
    "a far row": lambda: edited('<row r="2000000000"><c><v>1</v></c></row>'),
    "a far corner": lambda: edited('<row r="900000"><c r="XFD900000"><v>1</v></c></row>'),
    "empty cells": lambda: edited("<row>" + "<c/>" * 700_000 + "</row>"),
    "styles": lambda: edited("<xf/>" * 50_000, "</cellXfs>", "xl/styles.xml"),
    "one sheet twice": lambda: edited(ANOTHER_SHEET, "</sheets>", "xl/workbook.xml"),
    "entities": lambda: edited('<!DOCTYPE a [<!ENTITY b "c">]>', "<worksheet"),
    "blank rows": lambda: "a\n" + "\n" * 2_000_000 + "b",
    "blank cells": lambda: "a" + "," * 7_000_000 + "b",
}


@pytest.mark.parametrize("shape", HOSTILE)
def test_a_file_that_would_take_long_is_refused(table, shape):
    with pytest.raises(ProblemgenError, match=r"too many|damaged"):
        table(HOSTILE[shape]())


def test_an_unclosed_quote_spoils_only_its_own_line(table):
    found = table('a,"1,2\nb,"two\nlines",3\n')
    assert cells(found) == [["a", "1,2"], ["b", "two\nlines", "3"]]


def test_rows_between_two_stray_quotes_are_pointed_out(table):
    found = table('Name,1a,1b\nAna,1,"2\nBen,3,4\nCy,5,6"\n')
    assert len(found.rows) == 2 and "row 2: One cell holds" in found.notices[0]
