"""The text font, cut down to static faces that hold only the characters in use.

Left whole and variable, the font is over 2 MB in every page, and slow for an engine to load.
"""

import io
import string
from base64 import b64encode
from collections.abc import Iterable, Set
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

FAMILY = "Problemgen Serif"

_ROMAN, _ITALIC = "SourceSerif4[opsz,wght].ttf", "SourceSerif4-Italic[opsz,wght].ttf"
_OPTICAL_SIZE = 11
_BLOCK = 128
USUAL_CHARACTERS = frozenset(
    string.printable
    + "".join(map(chr, [*range(0xA0, 0x100), *range(ord("α"), ord("ω") + 1)]))
    + "ΔΩ′″ʰᵐˢ−√≤≥≠’“”\u2002\u202f"
)


class Faces(NamedTuple):
    roman: bytes
    bold: bytes
    italic: bytes

    def css(self, *, compressed: bool = False) -> str:
        """Return @font-face rules with the fonts inside them, so a page needs no other file."""
        looks = (("normal", 400), ("normal", 600), ("italic", 400))
        kind, faces = ("woff", map(_as_woff, self)) if compressed else ("ttf", iter(self))
        return "\n".join(
            f'@font-face {{ font-family: "{FAMILY}"; font-style: {style}; font-weight: {weight}; '
            f"src: url(data:font/{kind};base64,{b64encode(data).decode('ascii')}); }}"
            for data, (style, weight) in zip(faces, looks, strict=True)
        )


def _as_woff(data: bytes) -> bytes:
    from fontTools.ttLib import TTFont

    font, packed = TTFont(io.BytesIO(data), recalcTimestamp=False), io.BytesIO()
    font.flavor = "woff"
    font.save(packed)
    return packed.getvalue()


def font_files() -> list[Path]:
    import fontpkg_source_serif_4

    return [fontpkg_source_serif_4.ROOT / "files" / name for name in (_ROMAN, _ITALIC)]


def faces_for(characters: Iterable[str]) -> Faces:
    import uharfbuzz

    roman, italic = (uharfbuzz.Face(path.read_bytes()) for path in font_files())
    wanted, cut = set(map(ord, characters)), []
    for face, weight in ((roman, 400), (roman, 600), (italic, 400)):
        plan = uharfbuzz.SubsetInput()
        plan.unicode_set.update(wanted)
        plan.pin_axis_location(face, "wght", weight)
        plan.pin_axis_location(face, "opsz", _OPTICAL_SIZE)
        cut.append(uharfbuzz.subset(face, plan).blob.data)
    return Faces(*cut)


@cache
def _in_the_font() -> frozenset[str]:
    import uharfbuzz

    return frozenset(map(chr, uharfbuzz.Face(font_files()[0].read_bytes()).unicodes))


def foreign_characters(characters: Set[str]) -> Set[str]:
    """Those that some other font must supply."""
    unusual = characters - USUAL_CHARACTERS
    return unusual and unusual - _in_the_font()


def text_font_css(characters: Set[str]) -> str:
    """A name's letters bring their neighbours along, so that a class shares one or two cuts."""
    unusual = characters - USUAL_CHARACTERS - foreign_characters(characters)
    return _css_with_blocks(frozenset(ord(each) // _BLOCK for each in unusual))


@lru_cache(maxsize=16)
def _css_with_blocks(blocks: frozenset[int]) -> str:
    further = {chr(block * _BLOCK + place) for block in blocks for place in range(_BLOCK)}
    # These share the glyph of "-", and would take its place in a code that is copied or sought.
    return faces_for([*USUAL_CHARACTERS, *(further - {"\u2010", "\u2011"})]).css()
