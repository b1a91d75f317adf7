"""Turn a formula's tags into plain characters, for speed.

WeasyPrint's time goes on inline boxes: each <i> or <sub> costs more than a line of text. So the
roman face gets italic and subscript letters at private code points, and a line becomes one box.
"""

import io
import re
import string
from html import unescape

from .fonts import Faces

LETTERS = string.ascii_letters + string.digits + "αβγδεζηθκλμνξπρστφχψωΔΩ"

_ITALIC = {ord(letter): 0xE000 + place for place, letter in enumerate(LETTERS)}
_LOWERED = {ord(letter): 0xE100 + place for place, letter in enumerate(LETTERS)}
ORDINARY = {private: letter for table in (_ITALIC, _LOWERED) for letter, private in table.items()}
"""Turns the private code points back, for a PDF's text."""

_SUBSCRIPT_SIZE, _SUBSCRIPT_DROP = 0.7, 0.175
_LONGEST_UNBROKEN = 70
# In ems, as in typeset.css. The slack allows for kerning.
_FRACTION_MARGIN, _FRACTION_PADDING, _SLACK = 0.1, 0.15, 0.2


class PlainRuns:
    def __init__(self, faces: Faces) -> None:
        from fontTools.pens.recordingPen import DecomposingRecordingPen
        from fontTools.pens.transformPen import TransformPen
        from fontTools.pens.ttGlyphPen import TTGlyphPen
        from fontTools.ttLib import TTFont

        roman, italic = (
            TTFont(io.BytesIO(data), recalcBBoxes=False) for data in (faces.roman, faces.italic)
        )
        em, codes = roman["head"].unitsPerEm, dict(roman.getBestCmap())
        for source, table, size, drop in (
            (italic, _ITALIC, 1.0, 0.0),
            (roman, _LOWERED, _SUBSCRIPT_SIZE, _SUBSCRIPT_DROP * em),
        ):
            glyphs, names = source.getGlyphSet(), source.getBestCmap()
            for letter, private in table.items():
                outline, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
                glyphs[names[letter]].draw(outline)
                outline.replay(TransformPen(pen, (size, 0, 0, size, 0, -drop)))
                codes[private] = name = f"private{private:X}"
                roman["glyf"][name] = glyph = pen.glyph()
                glyph.recalcBounds(roman["glyf"])
                roman["hmtx"][name] = round(glyphs[names[letter]].width * size), glyph.xMin
        for subtable in roman["cmap"].tables:
            subtable.cmap = codes
        roman.setGlyphOrder(roman["glyf"].glyphOrder)
        self._ems = {chr(code): roman["hmtx"][name][0] / em for code, name in codes.items()}
        file = io.BytesIO()
        roman.save(file)
        self.faces = faces._replace(roman=file.getvalue())

    def __call__(self, html: str) -> str:
        html = re.sub(f"<i>([{LETTERS}])</i>", lambda tag: tag[1].translate(_ITALIC), html)
        html = re.sub(f"<sub>([{LETTERS}]+)</sub>", lambda tag: tag[1].translate(_LOWERED), html)
        html = html.replace("<sup>2</sup>", "²").replace("<sup>3</sup>", "³")
        # A line may break after / or |, even before a no-break space.
        html = re.sub(r'<span class="(?:unbroken|piece)">([^<>/|]*)</span>', _glued, html)
        html = re.sub(r'"equation"><span class="left">([^<]*)</span>', self._hanging, html)
        return re.sub(r'<p class="equation".*?</p>', self._with_widths, html, flags=re.S)

    def _width(self, text: str) -> float:
        return sum(self._ems.get(character, 0.6) for character in unescape(text))

    def _hanging(self, left: re.Match[str]) -> str:
        """Hang the left side in the margin, so that the equals signs line up."""
        return f'"equation" style="text-indent: -{self._width(left[1] + " "):.2f}em">{left[1]}'

    def _with_widths(self, line: re.Match[str]) -> str:
        """Tell each inline block its width, which WeasyPrint would find word by word."""
        tokens = re.split(r"(<[^>]*>)", line[0])
        opened: list[tuple[int, list[float]]] = [(0, [])]
        for place, token in enumerate(tokens):
            if token.startswith("<span"):
                opened.append((place, []))
            elif token == "</span>":
                start, widths = opened.pop()
                is_fraction = "fraction" in tokens[start]
                width = max(widths) + 2 * _FRACTION_PADDING if is_fraction else sum(widths)
                if is_fraction or "piece" in tokens[start]:
                    width += _SLACK
                    tokens[start] = f'{tokens[start][:-1]} style="width: {width:.2f}em">'
                opened[-1][1].append(width + 2 * _FRACTION_MARGIN * is_fraction)
            elif not token.startswith("<"):
                opened[-1][1].append(self._width(token))
        return "".join(tokens)


def _glued(span: re.Match[str]) -> str:
    is_short = len(span[1]) <= _LONGEST_UNBROKEN
    return span[1].replace(" ", "\N{NO-BREAK SPACE}") if is_short else span[0]
