"""Fold the look-alikes that keyboards and word processors produce into one spelling each."""

import re
import unicodedata
from functools import lru_cache

LOOK_ALIKES = {
    "-": "‐‑‒–—―−﹘﹣－˗⁃➖ー",
    "+": "➕",
    "'": "′’‘ʹʹʼ´`‵‛‚＇ˊˈ｀΄׳",
    '"': "″”“ʺ„‟‶＂˝〃〝〞״",
    "°": "º˚ᵒ∘◦○゜\u030a",
    ".": "٫。",
    ",": "٬،、",
    ":": "∶꞉ː",
    "×": "✕✖⨯⋅·∙",
}
_FOLD = str.maketrans({odd: plain for plain, odds in LOOK_ALIKES.items() for odd in odds})
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWER = str.maketrans(_RAISED, "0123456789-+")
_NEEDS_ONLY_FOLDING = re.compile("[ -~°′″−]*")


@lru_cache(maxsize=4096)
def plain_characters(text: str) -> str:
    """Return the text with ASCII digits, signs, primes and single spaces. Case is kept.

    >>> plain_characters("−４１º 26’ 3’’")
    '-41° 26\\' 3"'
    """
    if _NEEDS_ONLY_FOLDING.fullmatch(text):
        return _tidied(text.translate(_FOLD))
    text = re.sub(f"(?<![{_RAISED}])⁰(?![{_RAISED}])", "°", text)
    text = re.sub(r"^\s*⁻", "-", text)
    # Before NFKC, which would turn 10³ into 103.
    text = re.sub(f"[{_RAISED}]+", lambda run: "^" + run[0].translate(_LOWER), text)
    text = unicodedata.normalize("NFKC", text.translate(_FOLD)).translate(_FOLD)
    text = "".join(
        str(unicodedata.decimal(character, character))
        for character in text
        if unicodedata.category(character) != "Cf"
    )
    return _tidied(text)


def _tidied(text: str) -> str:
    return " ".join(text.replace("''", '"').split())
