"""The text font, cut down to static faces that hold only the characters in use.

Left whole and variable, the font makes WeasyPrint spend seconds on each document.
"""

import io
from base64 import b64encode
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

FAMILY = "Problemgen Serif"

_ROMAN, _ITALIC = "SourceSerif4[opsz,wght].ttf", "SourceSerif4-Italic[opsz,wght].ttf"
_OPTICAL_SIZE = 11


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


def only_glyphs(font: bytes, index: int, glyphs: Iterable[int]) -> bytes:
    """Empty the other glyphs of a font, and keep the numbering."""
    import uharfbuzz

    plan = uharfbuzz.SubsetInput()
    plan.glyph_set.update({0, *glyphs})
    plan.flags = uharfbuzz.SubsetFlags.RETAIN_GIDS | uharfbuzz.SubsetFlags.NOTDEF_OUTLINE
    plan.drop_table_tag_set.update({int.from_bytes(tag) for tag in (b"GSUB", b"GPOS")})
    return bytes(uharfbuzz.subset(uharfbuzz.Face(font, index), plan).blob.data)
