"""The self-marking page as a SCORM 1.2 package, which reports its score and resumes."""

import hashlib
import io
import zipfile
from xml.sax.saxutils import escape

from ..files.text import printable
from ..resources import TEMPLATE_DIR
from ..sets.sheets import ProblemSet
from .page import self_marking_page

_LONGEST_TITLE = 200
"""By the schema of IMS Content Packaging 1.1.2."""


def scorm_package(problem_set: ProblemSet) -> bytes:
    page = self_marking_page(problem_set, for_lms=True)
    manifest = (
        (TEMPLATE_DIR / "export/imsmanifest.xml")
        .read_text("utf-8")
        .format(
            name=hashlib.sha256(problem_set.code.encode()).hexdigest()[:16],
            title=escape(printable(problem_set.title)[:_LONGEST_TITLE]),
        )
    )
    package = io.BytesIO()
    with zipfile.ZipFile(package, "w") as archive:
        for name, text in (("imsmanifest.xml", manifest), ("index.html", page)):
            # An entry made by hand has a fixed date, so one set always gives the same bytes.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, text.encode("utf-8", "replace"), zipfile.ZIP_DEFLATED)
    return package.getvalue()
