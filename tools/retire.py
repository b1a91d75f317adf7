"""Keep a built-in problem for its old codes, and give its file a new number to be changed under.

python tools/retire.py ID NEW_NUMBER
"""

import re
import sys

from problemgen.problems.bank import INDEX, RETIRED_DIR, built_in_bank, built_in_file, index_text
from problemgen.problems.schema import FORMAT


def retire(problem_id: str, number: int) -> None:
    bank, file = built_in_bank(), built_in_file(problem_id)
    if number in bank.numbers:
        sys.exit(f"The number {number} is taken.")
    text = file.read_text("utf-8")
    old = re.search(r"(?m)^number: (\d+)$", text)
    assert old
    RETIRED_DIR.mkdir(exist_ok=True)
    kept = text.replace(old[0], f"{old[0]}\nretired: true", 1)
    (RETIRED_DIR / f"{problem_id}-{old[1]}.yaml").write_text(kept, "utf-8")
    text = re.sub(r"(?m)^format: \d+$", f"format: {FORMAT}", text, count=1)
    file.write_text(text.replace(old[0], f"number: {number}", 1), "utf-8")
    INDEX.write_text(index_text(), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    retire(sys.argv[1], int(sys.argv[2]))
