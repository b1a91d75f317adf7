"""Marks and times as plain text."""


def total_text(marks: float, out_of: int, by_hand: float) -> str:
    return f"{marks:g} / {out_of}" + (f", with {by_hand:g} marked by hand" if by_hand else "")


def marks_text(marks: float) -> str:
    return f"{marks:g} mark{'' if marks == 1 else 's'}"


def clock_text(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02d}:{rest:02d}".removeprefix("0:")
