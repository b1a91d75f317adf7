"""Split the text of a CSV or TSV file into records."""

import csv
import io
import re
from collections.abc import Iterator

DELIMITERS = "\t;,|"

_MOST_RETRIES = 20


def delimiter_of(text: str) -> str:
    """The one that the file declares, or that most of its first lines share outside quotes."""
    if declared := re.match(f'"?sep=([{DELIMITERS}])', text):
        return declared[1]
    start = text.lstrip()[:200_000]
    unquoted = re.sub(r'(?:^|(?<=[,;\t|])) ?"(?:[^"]|"")*+"', "", start, flags=re.M)
    lines = [line for line in unquoted.splitlines() if line.strip()][:60]

    def evidence(delimiter: str) -> tuple[int, int]:
        counts = [line.count(delimiter) for line in lines if delimiter in line]
        usual = max(set(counts), key=lambda count: (counts.count(count), count), default=0)
        return counts.count(usual), usual

    return max(DELIMITERS, key=evidence)


def records(text: str, delimiter: str) -> Iterator[list[str]]:
    """Yield each valid record as it stands. Where there is none, one line is taken by itself.

    So an unclosed quote neither swallows the rows after it nor splits a later cell of two lines.
    """
    source = io.StringIO(text, newline="")
    for _ in range(_MOST_RETRIES):
        start = source.tell()
        try:
            for record in csv.reader(
                source, delimiter=delimiter, skipinitialspace=True, strict=True
            ):
                yield record
                start = source.tell()
            return
        except csv.Error:
            source.seek(start)
            yield _lone_line(source.readline(), delimiter)
    # Each retry may read to the end of the file, so their number is limited.
    yield from (_lone_line(line, delimiter) for line in source)


def _lone_line(line: str, delimiter: str) -> list[str]:
    kept = line.rstrip("\r\n")[: csv.field_size_limit()]
    return next(csv.reader([kept], delimiter=delimiter, skipinitialspace=True), [])
