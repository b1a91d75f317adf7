"""Which part of a sheet a heading or a label names."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence, Set
from string import ascii_lowercase

from ...files.characters import plain_characters
from ...files.names import folded
from ...render.question import question
from ..sheets import Sheet
from .headings import entries, is_listed

Slot = tuple[int, str]
"""A problem's place on the sheet, from 1, and a part's letter."""

_LABEL = re.compile(r"(\D{,30}?)(\d{1,3})(?![\d:/])(?:[-_.:) (]*(\w+))?")
_NUMBERED = re.compile(r"(\D{,30}?) ?(\d{1,3})\.?")
_SUFFIX = re.compile(r"(.+?) ?(\[[^\[\]]+\])", re.S)
_PREFIX = re.compile(r"(\D{1,40}?(?: [-–—]|:)) (.+)", re.S)
_CANVAS_ID = re.compile(r"\A\d{4,}: ")
_QUIZ_COLUMN = re.compile(r"(points|feedback) - .*|.*\[(score|feedback)\]", re.S | re.I)


class Parts:
    """The parts of a set's sheets."""

    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self.problems, self.sheets = sheets[0].problems, len(sheets)
        by_place = enumerate(zip(*(sheet.problems for sheet in sheets), strict=True), 1)
        # A problem with several forms may name its parts otherwise on each sheet.
        self._renamed = {p for p, each in by_place if len({tuple(i.problem.ask) for i in each}) > 1}
        prompts = [
            (folded(part.prompt.text).strip(" ?."), (place, part.answer.letter))
            for place, instance in enumerate(self.problems, 1)
            for part in question(instance).parts
        ]
        texts = [text for text, _ in prompts]
        self.slots = [slot for _, slot in prompts]
        self._by_prompt = {text: slot for text, slot in prompts if texts.count(text) == 1}
        alphabets = (zip(each, ascii_lowercase, strict=False) for each in entries("part_letters"))
        self._in_latin = {"с": "c"} | dict(pair for pairs in alphabets for pair in pairs)

    def part(self, place: int, typed: str) -> Slot | None:
        if not 1 <= place <= len(self.problems):
            return None
        answers = self.problems[place - 1].answers
        loose = folded(typed).strip("(). ")
        matches = (
            [a for a in answers if typed == a.name]
            or [a for a in answers if self._in_latin.get(loose, loose) == a.letter]
            or [a for a in answers if loose == a.name.lower()]
            or list(answers if len(answers) == 1 and len(loose) != 1 else ())
        )
        return (place, matches[0].letter) if matches else None

    def lettered_places(self, labels: Set[tuple[int, str]]) -> set[int]:
        """The problems whose labels are the sheet's letters, though a part is named c or A."""
        places = set()
        for place, instance in enumerate(self.problems, 1):
            typed = {text for its_place, text in labels if its_place == place and text}
            are_letters = {text.lower() for text in typed} <= {a.letter for a in instance.answers}
            are_names = typed <= {a.name for a in instance.answers}
            if are_letters and not (are_names and any(map(str.isupper, typed))):
                places.add(place)
        return places

    def of_row(self, place: int, part: str, asked: str, lettered: set[int]) -> Slot | None:
        letter = re.match(r"\([a-z]\)", asked)
        if place in lettered and not letter:
            return self.part(place, f"({part})")
        return self.part(place, letter[0] if letter and place in self._renamed else part)

    def of_titles(self, titles: Sequence[str]) -> list[Slot | None]:
        """A label after an unknown word counts only for a part that has no plainer one."""
        skipped = quiz_columns(titles)
        labels = filter(None, map(_label_of, titles))
        lettered = self.lettered_places({(int(each[2]), each[3] or "") for each in labels})
        found = [
            (None, False) if place in skipped else self._of_title(title, lettered)
            for place, title in enumerate(titles)
        ]
        plain = {slot for slot, is_plain in found if is_plain}
        return [slot if is_plain or slot not in plain else None for slot, is_plain in found]

    def _of_title(self, title: str, lettered: set[int]) -> tuple[Slot | None, bool]:
        label, title = _label_of(title), _CANVAS_ID.sub("", title)
        place, typed = (int(label[2]), label[3] or "") if label else (0, "")
        named = self.part(place, f"({typed})" if place in lettered else typed)
        if label and is_question_word(label[1]):
            return named, True
        if slot := self._by_prompt.get(folded(title).strip(" ?.")):
            return slot, True
        if label and len(label[1].split()) == 1 and len(typed) == 1:
            return named, False
        return None, False


def _label_of(title: str) -> re.Match[str] | None:
    return _LABEL.match(plain_characters(_CANVAS_ID.sub("", title)[:80]))


def is_question_word(text: str) -> bool:
    # Moodle's "Q. 1 /6.00" holds marks.
    if text.strip().lower() == "q.":
        return False
    return text.strip() in ("", "#") or is_listed(text, "question") or is_listed(text, "response")


def quiz_columns(titles: Sequence[str]) -> set[int]:
    """The points and feedback that a quiz puts beside each question, in any language.

    Google heads them "1a [Score]", and Microsoft "Points - 1a". Canvas follows "9041: 1a" with a
    column headed by the points possible.
    """
    questions, added = set(titles), {}
    for place, title in enumerate(titles):
        if title.endswith("]") and (after := _SUFFIX.fullmatch(title)) and after[1] in questions:
            added[place] = after[2]
        elif (before := _PREFIX.fullmatch(title)) and before[2] in questions:
            added[place] = before[1]
    uses = Counter(added.values())
    in_english = {place for place, title in enumerate(titles) if _QUIZ_COLUMN.fullmatch(title)}
    after_id = (place for place in range(1, len(titles)) if _CANVAS_ID.match(titles[place - 1]))
    in_canvas = {place for place in after_id if re.fullmatch(r"[\d.,]+", titles[place])}
    return in_english | in_canvas | {place for place, words in added.items() if uses[words] > 1}


def numbered_series(titles: Sequence[str]) -> dict[str, list[int]]:
    """Return the places of "Response 1", "Response 2"… under the words before the number."""
    found: dict[str, dict[int, int]] = defaultdict(dict)
    for place, title in enumerate(titles):
        if numbered := _NUMBERED.fullmatch(folded(title[:80])):
            found[numbered[1]].setdefault(int(numbered[2]), place)
    return {
        words: [places[number] for number in sorted(places)]
        for words, places in found.items()
        if sorted(places) == list(range(1, len(places) + 1))
    }
