"""Measure an xlsx file before openpyxl reads it, since that takes any size on trust."""

import contextlib
import posixpath
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from xml.parsers import expat

from openpyxl.utils import coordinate_to_tuple

FREE_ELEMENTS = 600_000
"""Each further one takes a byte of the file: real values need that, and filling does not."""
MAX_ELEMENTS = 2_500_000
MAX_OTHER_ELEMENTS = 40_000
"""Styles and the like, each of which costs openpyxl far more than a cell."""

_OF_CELLS = frozenset(["row", "c", "v", "f", "is", "si", "t"])
_CHARACTERS_PER_ELEMENT = 60


class TooLargeError(Exception):
    pass


@dataclass
class Extent:
    """How far a sheet's values reach. Cells that have only a format do not count."""

    rows: int = 0
    columns: int = 0
    uncalculated: dict[tuple[int, int], str] = field(default_factory=dict)
    """The formulas that were saved without a value, by row and column."""


def survey(archive: zipfile.ZipFile, file_bytes: int) -> dict[str, Extent]:
    """Return each sheet's extent, by its title."""
    surveyor, elements = _Surveyor(), 0
    for member in archive.infolist():
        data = archive.read(member)
        # A row takes as long to read as three cells.
        elements += data.count(b"<") - data.count(b"</") + 2 * data.count(b"<row")
        if elements > min(FREE_ELEMENTS + file_bytes, MAX_ELEMENTS):
            raise TooLargeError
        surveyor.read(posixpath.basename(member.filename), data)
    parts = {title: surveyor.parts[link] for title, link in surveyor.sheets}
    if len(set(parts.values())) < len(surveyor.sheets):
        raise ValueError("two sheets share a title or their cells")
    return {title: surveyor.extents[part] for title, part in parts.items()}


class _Surveyor:
    def __init__(self) -> None:
        self.sheets: list[tuple[str, str]] = []
        self.parts: dict[str, str] = {}
        self.extents: dict[str, Extent] = defaultdict(Extent)
        self._others = 0

    def read(self, part: str, data: bytes) -> None:
        self._extent, self._row, self._column = self.extents[part], 0, 0
        self._tag, self._cell = "", dict[str, str]()
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.CharacterDataHandler = self._start, self._text
        parser.StartDoctypeDeclHandler = self._refuse_entities
        # Pictures are not XML, and openpyxl reports the damage in a part that it needs.
        with contextlib.suppress(expat.ExpatError):
            parser.Parse(data, True)

    def _refuse_entities(self, _name: str, _system: object, _public: object, inner: bool) -> None:
        if inner:
            raise ValueError("a workbook defines no entities")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._tag = tag = name.rpartition(":")[2]
        if tag == "c":
            self._cell, self._column = attributes, self._column + 1
            if "r" in attributes and self._row:
                self._column = coordinate_to_tuple(attributes["r"])[1]
        elif tag == "row":
            self._row, self._column = int(float(attributes.get("r", self._row + 1))), 0
        elif tag == "f":
            self._text("")
        elif tag not in _OF_CELLS:
            self._note_other(tag, attributes)

    def _text(self, text: str) -> None:
        if self._tag not in ("v", "t", "f") or not self._row or text.isspace():
            return
        extent, place = self._extent, (self._row, self._column)
        if self._tag != "f":
            extent.uncalculated.pop(place, None)
        elif self._cell.get("t") == "str":
            # Its result is text. If none was saved, that text is empty.
            return
        else:
            extent.uncalculated[place] = (extent.uncalculated.get(place, "=") + text)[:200]
        extent.rows, extent.columns = max(extent.rows, place[0]), max(extent.columns, place[1])

    def _note_other(self, tag: str, attributes: dict[str, str]) -> None:
        self._others += 1 + sum(map(len, attributes.values())) // _CHARACTERS_PER_ELEMENT
        if self._others > MAX_OTHER_ELEMENTS:
            raise TooLargeError
        if tag == "sheet" and "name" in attributes:
            links = (value for key, value in attributes.items() if key.endswith(":id"))
            self.sheets += [(attributes["name"], link) for link in links]
        elif tag == "Relationship" and attributes.get("Type", "").lower().endswith("sheet"):
            self.parts[attributes["Id"]] = posixpath.basename(attributes["Target"])
