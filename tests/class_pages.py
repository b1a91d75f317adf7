"""What the tests of the coach's pages share."""

import threading
from contextlib import contextmanager

from werkzeug.serving import make_server

from tests.drawn import key_answers

NAMES = ["Ana <b>Silva</b>", "نور الهدى", "Zoë O'Neil"]


def key_of(sheet):
    """Each part's answer as the key prints it."""
    return {
        f"{place}{answer.letter}": text
        for place, instance in enumerate(sheet.problems, 1)
        for answer, text in zip(instance.answers, key_answers(instance), strict=True)
    }


def form_export(rows):
    """A file with a row for each name's answers."""
    keys = list(next(iter(rows.values())))
    lines = [["name", *keys], *([name, *answers.values()] for name, answers in rows.items())]
    return "\n".join("\t".join(line) for line in lines).encode()


@contextmanager
def served(app):
    server = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.port}"
    finally:
        server.shutdown()
