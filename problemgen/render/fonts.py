"""The text font, cut down to static faces that hold only the characters in use.

Left whole and variable, the font makes WeasyPrint spend seconds on each document.
"""

from base64 import b64encode
from pathlib import Path

FAMILY = "Problemgen Serif"

_ROMAN, _ITALIC = "SourceSerif4[opsz,wght].ttf", "SourceSerif4-Italic[opsz,wght].ttf"
_FACES = ((_ROMAN, "normal", 400), (_ROMAN, "normal", 600), (_ITALIC, "italic", 400))
_OPTICAL_SIZE = 11


def font_files() -> list[Path]:
    import fontpkg_source_serif_4

    return [fontpkg_source_serif_4.ROOT / "files" / name for name in (_ROMAN, _ITALIC)]


def font_faces(characters: set[str]) -> str:
    """Return @font-face rules with the fonts inside them, so that a page needs no other file."""
    import uharfbuzz

    paths = {path.name: path for path in font_files()}
    rules = []
    for name, style, weight in _FACES:
        face = uharfbuzz.Face(paths[name].read_bytes())
        plan = uharfbuzz.SubsetInput()
        plan.unicode_set.update(set(map(ord, characters)))
        plan.pin_axis_location(face, "wght", weight)
        plan.pin_axis_location(face, "opsz", _OPTICAL_SIZE)
        data = b64encode(uharfbuzz.subset(face, plan).blob.data).decode("ascii")
        rules.append(
            f'@font-face {{ font-family: "{FAMILY}"; font-style: {style}; font-weight: {weight}; '
            f"src: url(data:font/ttf;base64,{data}); }}"
        )
    return "\n".join(rules)
