"""One class's links, and the cards and sheets that carry them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import ProblemgenError
from ..files.names import folded
from .links import Links
from .records import Student, StudentRef
from .saved_class import SavedClass, SetRef

if TYPE_CHECKING:
    from ..press.links import Printed
    from ..sets.sheets import ProblemSet


@dataclass(frozen=True)
class ClassLinks:
    """Without a `public_url`, links lead to where the data folder was last shared."""

    saved: SavedClass

    @property
    def _links(self) -> Links:
        return Links(self.saved.database)

    def urls(
        self, only: Iterable[StudentRef] | None = None, *, public_url: str | None = None
    ) -> dict[str, str]:
        """By the student's name. One who has never had a link gets one; a revoked one stays so."""
        address = self._links.address(public_url)
        return {
            each.student.name: each.url(address) for each in self._links.issue(self.saved, only)
        }

    def revoke(self, student: StudentRef) -> Student:
        return self._links.revoke(self.saved, student)

    def reissue(self, student: StudentRef) -> Student:
        return self._links.reissue(self.saved, student).student

    def cards(
        self, only: Iterable[StudentRef] | None = None,
        *, public_url: str | None = None, paper: str = "a4",
    ) -> "Printed":  # fmt: skip
        from ..press.links import cards_file

        if not (urls := self.urls(only, public_url=public_url)):
            raise ProblemgenError("There is no card to print. Add students, or reissue a link.")
        return cards_file(self.saved.name, list(urls.items()), paper)

    def sheets(
        self, which: SetRef, only: Iterable[StudentRef] | None = None,
        *, public_url: str | None = None, paper: str = "a4", templates: Path | None = None,
    ) -> "Printed":  # fmt: skip
        """One for each student, under their name. One whose link is revoked gets no QR code."""
        from ..press.links import linked, sheets_file
        from ..press.templating import Look

        saved_set, look = self.saved.set(which), Look(paper, templates)
        wanted = self.saved.students() if only is None else list(map(self.saved.student, only))
        if not wanted:
            raise ProblemgenError(f"{self.saved.name} has no students. Add some first.")
        urls = self.urls(wanted, public_url=public_url)
        own = (replace(saved_set.give_sheet(s), student=s.name, named=True) for s in wanted)
        sheets = tuple(linked(sheet, urls.get(sheet.student, "")) for sheet in own)
        return sheets_file(replace(saved_set.problem_set(only=()), sheets=sheets), look)

    def on_sheets(self, problem_set: "ProblemSet") -> "ProblemSet":
        """Once a class has links, any set may become homework, so `write_set` prints it as such."""
        from ..press.links import linked

        if not self._links.issued(self.saved):
            return problem_set
        known = self.urls() if self._links.last_address() else {}
        urls = {folded(name): url for name, url in known.items()}
        sheets = (
            linked(sheet, urls.get(folded(sheet.student), "") if sheet.named else "")
            for sheet in problem_set.sheets
        )
        return replace(problem_set, sheets=tuple(sheets))
