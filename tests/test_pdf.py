import io
import re

import pytest
from pypdf import PdfReader

import problemgen
from problemgen.press import documents, pages
from problemgen.press.templating import Look
from problemgen.render.question import question
from problemgen.render.ranges import accepted_range


def squeezed(text):
    return re.sub(r"\s", "", text).translate(str.maketrans("ʰᵐˢ’", "hms'"))


@pytest.fixture(scope="module")
def problem_set():
    return problemgen.generate(count=24, seed=2026, title="Club <night> & Клуб")


@pytest.fixture(scope="module")
def readers(pdf, problem_set, tmp_path_factory):
    files = problemgen.write_set(problem_set, tmp_path_factory.mktemp("set"))
    return {file.stem: PdfReader(file) for file in files if file.suffix == ".pdf"}


@pytest.fixture(scope="module")
def texts(readers):
    return {name: [squeezed(p.extract_text()) for p in pdf.pages] for name, pdf in readers.items()}


def test_every_page_has_its_number_and_the_code(texts, problem_set):
    for document in texts.values():
        for number, page in enumerate(document, 1):
            assert f"Page{number}of{len(document)}" in page
            assert problem_set.sheets[0].code in page


def test_the_first_page_has_the_title_name_line_conventions_and_constants(texts):
    for expected in ("Club<night>&Клуб", "Name", "Azimuthrunsfromnorththrougheast", "R=6371km"):
        assert expected in texts["worksheet"][0]


def test_each_problem_is_whole_on_one_page(texts, problem_set):
    for instance in problem_set.sheets[0].problems:
        (page,) = (page for page in texts["worksheet"] if instance.code in page)
        shown = question(instance)
        assert squeezed(shown.statement.text)[:60] in page
        for part in shown.parts:
            assert squeezed(part.prompt.text) in page
            assert squeezed(part.wanted) in page


def test_the_worksheet_has_no_answer_and_the_key_has_each_with_its_range(texts, problem_set):
    worksheet, key = "".join(texts["worksheet"]), "".join(texts["key"])
    for instance in problem_set.sheets[0].problems:
        printed = problemgen.to_json(instance)["answers"]
        for answer in instance.answers:
            text = squeezed(printed[answer.name]["text"])
            assert text in key
            assert squeezed(accepted_range(answer)) in key
            if not isinstance(answer.value, str) and answer.value != ():
                assert text not in worksheet
    assert "Quadrant." in key
    assert not re.search("60[′″]", key)


def test_only_the_bundled_font_is_used_so_no_glyph_is_missing(readers):
    for reader in readers.values():
        fonts = (font for page in reader.pages for font in page["/Resources"]["/Font"].values())
        assert all("Problemgen-Serif" in font.get_object()["/BaseFont"] for font in fonts)


def test_the_font_has_every_character_of_the_bank():
    from fontTools.ttLib import TTFont

    from problemgen.press.fonts import font_files
    from problemgen.resources import BANK_DIR, TEMPLATE_DIR

    files = [
        path
        for folder in (BANK_DIR, TEMPLATE_DIR)
        for path in folder.rglob("*.*")
        if path.suffix in (".yaml", ".csv", ".html", ".css")
        and path.parent.name not in ("web", "static", "export")
        and path.name != "answer-words.yaml"
    ]
    used = set("".join(path.read_text(encoding="utf-8") for path in files)) - {"\n"}
    for font in font_files():
        assert set(map(ord, used)) <= set(TTFont(font).getBestCmap())


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("Letter", (612, 792))])
def test_paper_size(pdf, tmp_path, paper, size):
    files = problemgen.write_set(problemgen.generate(count=1, levels=[3]), tmp_path, paper=paper)
    for file in files[:2]:
        box = PdfReader(file).pages[0].mediabox
        assert (round(box.width), round(box.height)) == size


def test_nothing_runs_past_the_margin_and_no_paragraph_breaks_early(pdf, problem_set):
    import weasyprint
    from weasyprint.formatting_structure import boxes

    press = documents._press(Look().css(), documents.USUAL_CHARACTERS, True)
    html = press.plain(pages.key_page(Look(), problem_set.heading, problem_set.sheets[0]))
    for page in (
        weasyprint.HTML(string=html)
        .render(stylesheets=[press.styles], font_config=press.fonts)
        .pages
    ):
        sheet = page._page_box
        for box in sheet.descendants():
            if isinstance(box, boxes.TextBox):
                assert box.position_x + box.width <= sheet.margin_left + sheet.width + 1, box.text
            is_prose = type(box) is boxes.BlockBox and box.element_tag == "p"
            if is_prose and "equation" not in box.element.get("class", ""):
                lines = [child for child in box.children if isinstance(child, boxes.LineBox)]
                early = [line for line in lines[:-1] if line.width < box.width / 3]
                assert not early, "".join(box.element.itertext())


def test_symbols_still_print_if_the_text_font_does_not_load(pdf):
    printed = documents.pdf_document("<p>cos <i>h</i><sub>0</sub></p>", "p { font-family: serif }")
    assert not printed.missing
    assert "h" in PdfReader(io.BytesIO(printed.data)).pages[0].extract_text()
