"""What the grid sends, and the rows that it gets back."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from ...club.records import Paper, Part
from ...club.saved_set import SavedSet
from ...errors import ProblemgenError


class Change(BaseModel):
    """It gives a whole value, so that sending it twice does no harm."""

    student: int = Field(gt=0, lt=10**9)
    part: str
    field: Literal["typed", "marks", "ticks", "comment", "sheet"]
    value: str
    """Ticks are the steps' keys, parted by spaces."""

    def apply(self, saved: SavedSet) -> None:
        who, part, value = self.student, self.part, self.value.strip()
        if self.field == "sheet":
            if saved.kind == "variants" and not value:
                raise ProblemgenError("Type the number of the variant that they answered.")
            saved.give_sheet(who, value or None)
        elif saved.kind == "variants" and saved.paper(who).sheet is None:
            raise ProblemgenError("Type their variant first. This is then saved too.")
        elif self.field == "typed" and value:
            saved.save_cell(who, part, value)
        elif self.field == "typed":
            saved.erase(who, part)
        elif self.field == "comment":
            saved.comment(who, part, value)
        elif self.field == "ticks" and value:
            saved.tick(who, part, value.split())
        else:
            saved.override(who, part, typed_marks(value))


def typed_marks(text: str) -> float | None:
    """A blank is no mark at all. A decimal comma and ½ are understood."""
    try:
        return float(text.strip().replace(",", ".").replace("½", ".5")) if text.strip() else None
    except ValueError:
        raise ProblemgenError(f"“{text[:20]}” is not a number of marks. Type 2 or 1.5.") from None


def _part_json(part: Part) -> dict[str, Any]:
    """Most cells of a large grid are blank, so what is empty is left out."""
    texts = {
        "typed": part.typed, "verdict": part.typed and part.verdict, "comment": part.comment,
        "feedback": part.typed and part.feedback, "automatic": round(part.automatic, 2),
        "marks": f"{part.override:g}" if part.changed else "", "ticks": " ".join(part.ticks or ()),
    }  # fmt: skip
    return {"outOf": part.out_of} | {name: value for name, value in texts.items() if value}


def row_json(paper: Paper) -> dict[str, Any]:
    return {
        "id": paper.student.id,
        "name": paper.student.name,
        "sheet": paper.sheet and paper.sheet.removeprefix("Variant "),
        "total": "" if paper.marks is None else f"{round(paper.marks, 2):g}/{paper.out_of}",
        "parts": {part.key: _part_json(part) for part in paper.parts},
    }
