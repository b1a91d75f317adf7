"""Write problem_bank/index.json from the problem files. A test fails when it is stale."""

from problemgen.problems.bank import INDEX, index_text

if __name__ == "__main__":
    INDEX.write_text(index_text(), encoding="utf-8", newline="\n")
