"""Pack the page's data. `unpack` in templates/export/page.js reverses this.

Two draws of a problem differ in little but their numbers, yet lie too far apart for gzip to see
it. So the numbers are taken out, and each stretch of what is left is stored once.
"""

import base64
import gzip
import json
import re
from typing import Any

_NUMBER = re.compile(r"[0-9][0-9.]+")
_GAP = "\x01"
"""JSON never holds it bare."""
_STRETCH = re.compile(r'.*?(?:</math>|</mrow>|</p>|</svg>|/>|\}, |\]\], |"\], |$)', re.DOTALL)


def packed(content: Any) -> str:
    text = json.dumps(content, ensure_ascii=False)
    stretches: dict[str, int] = {}
    found = _STRETCH.findall(_NUMBER.sub(_GAP, text))
    order = [stretches.setdefault(each, len(stretches)) for each in found]
    # Most stretches follow the one that they followed before, so most steps are 1.
    steps = [now - before for before, now in zip([0, *order], order, strict=False)]
    parts = [list(stretches), steps, " ".join(_NUMBER.findall(text))]
    data = json.dumps(parts, ensure_ascii=False, separators=(",", ":")).encode("utf-8", "replace")
    return base64.b64encode(gzip.compress(data, mtime=0)).decode()
