import re
from collections import Counter

import pytest
from pypdf import PdfReader

import problemgen
from problemgen.press import pages, weasy
from problemgen.press.engines import ENGINES
from problemgen.press.templating import Look
from problemgen.render.question import question
from problemgen.render.ranges import accepted_range
from problemgen.render.worked import work_out


def squeezed(text):
    return re.sub(r"\s", "", text).translate(str.maketrans("ʰᵐˢ’", "hms'"))


@pytest.fixture(scope="module")
def problem_set():
    return problemgen.generate(count=24, seed=2026, title="Club <night> & Клуб")


@pytest.fixture(scope="module")
def printed(pdf, problem_set, tmp_path_factory):
    """Each engine's documents."""
    return {
        engine: {
            file.stem: PdfReader(file)
            for file in problemgen.write_set(
                problem_set, tmp_path_factory.mktemp("set"), engine=engine
            )
            if file.suffix == ".pdf"
        }
        for engine in ENGINES
    }


@pytest.fixture(scope="module")
def all_texts(printed):
    return {
        engine: {
            name: [squeezed(p.extract_text()) for p in pdf.pages] for name, pdf in each.items()
        }
        for engine, each in printed.items()
    }


@pytest.fixture(params=ENGINES)
def texts(all_texts, request):
    return all_texts[request.param]


def test_both_engines_print_the_same_text(printed, all_texts, problem_set):
    assert printed["plutoprint"]["key"].metadata.creator.startswith("PlutoPrint")
    assert printed["weasyprint"]["key"].metadata.producer.startswith("WeasyPrint")
    # The engines break pages and draw a page's boxes each in their own way.
    repeated = rf"Page\d+of\d+|(Key·)?Sheetcode{problem_set.code}|PartAskedAnswerOrAcceptedMarks"
    for name in ("worksheet", "key"):
        first, second = (
            Counter(re.sub(repeated, "", "|".join(each[name])).replace("|", ""))
            for each in all_texts.values()
        )
        assert first == second
        assert first.total() > 5000


def test_no_heading_is_left_at_the_foot_of_a_page(texts, problem_set):
    for instance in problem_set.sheets[0].problems:
        (page,) = (page for page in texts["key"] if instance.code in page)
        result = work_out(instance).steps[0].lines[-1].pieces[-1]
        assert squeezed(result.text) in page


def test_every_page_has_its_number_and_the_code(texts, problem_set):
    for document in texts.values():
        for number, page in enumerate(document, 1):
            assert f"Page{number}of{len(document)}" in page
            assert problem_set.sheets[0].code in page


def test_the_first_page_has_the_title_name_line_conventions_and_constants(texts):
    for expected in ("Club<night>&Клуб", "Name", "Azimuthrunsfromnorththrougheast", "Constants"):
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
            # A count of one or two digits is part of many an innocent number.
            if not isinstance(answer.value, str) and answer.value != () and len(text) > 2:
                assert text not in worksheet
    assert "Quadrant." in key
    assert not re.search("60[′″](?!/)", key)


@pytest.mark.parametrize("engine", ENGINES)
def test_only_the_bundled_font_is_used_so_no_glyph_is_missing(printed, engine):
    for reader in printed[engine].values():
        fonts = (font for page in reader.pages for font in page["/Resources"]["/Font"].values())
        assert all(
            re.search("Problemgen-Serif|SourceSerif4", f.get_object()["/BaseFont"]) for f in fonts
        )


def test_the_font_has_every_character_of_the_bank():
    from fontTools.ttLib import TTFont

    from problemgen.press.fonts import font_files
    from problemgen.resources import BANK_DIR, TEMPLATE_DIR

    files = [
        path
        for folder in (BANK_DIR, TEMPLATE_DIR)
        for path in folder.rglob("*.*")
        if path.suffix in (".yaml", ".csv", ".html", ".css")
        and not {"web", "export"} & set(path.relative_to(folder).parts)
        and path.name not in ("answer-words.yaml", "task-words.yaml")
    ]
    used = set("".join(path.read_text(encoding="utf-8") for path in files)) - {"\n"}
    for font in font_files():
        assert set(map(ord, used)) <= set(TTFont(font).getBestCmap())


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("Letter", (612, 792))])
@pytest.mark.parametrize("engine", ENGINES)
def test_paper_size(pdf, tmp_path, engine, paper, size):
    problem_set = problemgen.generate(count=1, levels=[3])
    files = problemgen.write_set(problem_set, tmp_path, paper=paper, engine=engine)
    for file in files[:2]:
        box = PdfReader(file).pages[0].mediabox
        assert (round(box.width), round(box.height)) == size


def test_nothing_runs_past_the_margin_and_no_paragraph_breaks_early(pdf, problem_set):
    from weasyprint.formatting_structure import boxes

    html = pages.key_page(Look(), problem_set.heading, problem_set.sheets[0])
    for page in weasy.laid_out(html, Look().css()).pages:
        sheet = page._page_box
        for box in sheet.descendants():
            if isinstance(box, boxes.TextBox):
                assert box.position_x + box.width <= sheet.margin_left + sheet.width + 1, box.text
            is_prose = type(box) is boxes.BlockBox and box.element_tag == "p"
            if is_prose and "equation" not in box.element.get("class", ""):
                lines = [child for child in box.children if isinstance(child, boxes.LineBox)]
                early = [line for line in lines[:-1] if line.width < box.width / 3]
                assert not early, "".join(box.element.itertext())
