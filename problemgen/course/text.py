"""A lesson's teaching, set as words, equations and figures."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..expressions.parsing import parse_prose
from ..expressions.tree import Node
from ..figures import Figure, figure_of
from ..problems.bank import built_in_bank
from ..problems.drawing import draw
from ..render.symbolic import in_symbols
from ..render.typeset import Typeset, with_stop, words
from .schema import TERM_MARK, Section, paragraphs_of

_LETTERS_IN_A_LINE = 60
_LETTERS_BESIDE_A_FIGURE = 850


class Run(NamedTuple):
    typeset: Typeset
    is_term: bool = False


@dataclass(frozen=True)
class Paragraph:
    runs: tuple[Run, ...]
    is_equation: bool

    @property
    def text(self) -> str:
        return "".join(run.typeset.text for run in self.runs)


@dataclass(frozen=True)
class Passage:
    title: str
    figure: Figure | None
    paragraphs: tuple[Paragraph, ...]

    @property
    def opening(self) -> int:
        """How many paragraphs stay with the title on paper: about enough to flank a figure."""
        room = _LETTERS_BESIDE_A_FIGURE if self.figure else 1
        for count, paragraph in enumerate(self.paragraphs):
            is_wide = paragraph.is_equation and len(paragraph.text) > _LETTERS_IN_A_LINE
            if room <= 0 or is_wide:
                return count
            room -= len(paragraph.text) + _LETTERS_IN_A_LINE * (1 + paragraph.is_equation) // 2
        return len(self.paragraphs)


def symbols_of(section: Section) -> dict[str, str]:
    """Every name that the text may use. The problem's first form has the last word."""
    forms = reversed(built_in_bank().by_id(section.problem).drawn_forms)
    lent = {name: each.symbol for form in forms for name, each in form.quantities.items()}
    return lent | {name: name for name in section.let} | section.symbols


def formulas_in(section: Section) -> Iterator[Node]:
    for run in section.text.split(TERM_MARK):
        yield from (segment for segment in parse_prose(run) if isinstance(segment, Node))


def section_figure(section: Section) -> Figure | None:
    if section.drawing:
        from .drawings import DRAWINGS

        canvas = DRAWINGS[section.drawing]()
        return Figure(canvas.svg(), canvas.caption)
    if section.figure is None:
        return None
    return figure_of(draw(built_in_bank().by_id(section.problem), section.figure))


def passage(section: Section) -> Passage:
    spellings = tuple(symbols_of(section).items())
    paragraphs = (_paragraph(text, spellings) for text in paragraphs_of(section.text))
    return Passage(section.title, section_figure(section), tuple(paragraphs))


def _paragraph(text: str, spellings: tuple[tuple[str, str], ...]) -> Paragraph:
    if text.startswith("$") and text.find("$", 1) == len(text) - 1:
        return Paragraph((Run(_set(text, spellings).displayed),), is_equation=True)
    runs = (Run(_set(run, spellings), n % 2 == 1) for n, run in enumerate(text.split(TERM_MARK)))
    return Paragraph(tuple(run for run in runs if run.typeset), is_equation=False)


def _set(run: str, spellings: tuple[tuple[str, str], ...]) -> Typeset:
    # Parsing trims a run's ends, where its spaces part it from a term.
    pieces = [words(" " * run.startswith(" "))]
    for segment in filter(None, parse_prose(run)):
        if isinstance(segment, Node):
            pieces.append(in_symbols(segment, spellings))
        elif isinstance(segment, str):
            stop = segment[0] if segment[0] in ".,;:" and len(pieces) > 1 else ""
            if stop:
                pieces[-1] = with_stop(pieces[-1], stop)
            pieces.append(words(segment.removeprefix(stop)))
    return Typeset().join([*pieces, words(" " * (run.endswith(" ") and run != " "))])
