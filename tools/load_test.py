"""A class answers homework within a minute, on a server that this starts on loopback.

    python tools/load_test.py
    python tools/load_test.py --kill

It fails unless 95% of replies take under half a second, and every answer that the server
acknowledged is in the gradebook, as one try. docs/homework.md has the method and the figures.
"""

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from urllib.parse import urlencode

import psutil

import problemgen
from problemgen.club.club import Club
from problemgen.club.homework import Homework
from problemgen.club.links import Links
from problemgen.errors import collected_warnings
from problemgen.practice.database import Database
from problemgen.quantities.printing import print_value

MOST_SECONDS = 0.5


def start_server(folder, port=0):
    options = ["--share", "--host=127.0.0.1", f"--port={port}", "--no-browser", "--data", folder]
    command = [sys.executable, "-m", "problemgen", "serve", *options]
    server = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    return server, int(re.search(r"127\.0\.0\.1:(\d+)", server.stdout.readline())[1])


class Phone:
    """Sends what the pages' scripts send, and like them tries again until it is answered."""

    def __init__(self, port):
        self.connection = HTTPConnection("127.0.0.1", port, timeout=15)
        self.headers = {
            "Origin": f"http://127.0.0.1:{port}",
            "Content-Type": "application/x-www-form-urlencoded",
        }
        self.seconds, self.retried, self.acknowledged = [], 0, {}

    def ask(self, address, fields=None):
        method, body = ("GET", None) if fields is None else ("POST", urlencode(fields, True))
        for failures in range(100):
            began = time.perf_counter()
            try:
                self.connection.request(method, address, body, self.headers)
                reply = self.connection.getresponse()
                text = reply.read().decode()
            except (OSError, HTTPException) as error:
                self.connection.close()
                self.retried += 1
                if isinstance(error, TimeoutError):
                    self.seconds.append(time.perf_counter() - began)
                # A browser reopens at once a connection that was closed while it was idle.
                time.sleep((2 + random.random()) * bool(failures))
                continue
            self.seconds.append(time.perf_counter() - began)
            if reply.status >= 400:
                raise RuntimeError(f"{address} gave {reply.status}: {text[-300:]}")
            if cookie := reply.headers["Set-Cookie"]:
                self.headers["Cookie"] = cookie.partition(";")[0]
            return text
        raise RuntimeError("The server did not come back.")

    def do_homework(self, code, answers, moments):
        def wait():
            time.sleep(max(0, next(moments) - time.monotonic()))

        wait()
        for file in re.findall(r'(?:href|src)="(/static/[^"]*|/typeset.css)"', self.ask("/join")):
            self.ask(file)
        self.ask("/join", {"code": code})
        self.ask("/homework")
        self.ask("/homework/1")
        for place, typed in enumerate(answers, 1):
            page, form = f"/homework/1/{place}", {"tries": 0, "quietly": "on"}
            self.ask(page)
            for count, (letter, text) in enumerate(typed.items(), 1):
                wait()
                self.ask("/echo", {"homework": 1, "place": place, "part": letter, "text": text})
                self.ask(page, form | {"draft": "on", "answer": [*typed.values()][:count]})
            reply = json.loads(self.ask(page, form | {"answer": [*typed.values()]}))
            self.acknowledged |= {f"{place}{letter}": text for letter, text in typed.items()}
            self.ask(reply["next"])


def answers_to(sheet, rng):
    """A third are wrong, since a diagnosis is the slowest part of marking."""
    return [
        {
            part.letter: print_value(
                part.value * 0.8 if isinstance(part.value, float) and rng.random() < 1 / 3
                else part.value,
                part.notation,
            )
            for part in instance.answers
        }
        for instance in sheet.problems
    ]  # fmt: skip


def run(folder, options):
    rng, names = random.Random(1), [f"Student {n}" for n in range(1, options.students + 1)]
    made = problemgen.generate(count=options.problems, levels=[2], students=names, seed="load")
    saved = Club(Database(folder)).create_class("Load", names)
    homework = Homework(saved.add_set(made))
    with collected_warnings():
        homework.assign(due=time.time() + 3600)
    links = Links(saved.database).issue(saved)
    every = [answers_to(sheet, rng) for sheet in made.sheets]
    server, port = start_server(folder)
    phones, began = [Phone(port) for _ in names], time.monotonic()
    try:
        with ThreadPoolExecutor(len(phones)) as pool:
            jobs = []
            for phone, link, answers in zip(phones, links, every, strict=True):
                steps = range(1 + sum(map(len, answers)))
                moments = sorted(began + rng.uniform(0, options.seconds - 2) for _ in steps)
                jobs.append(pool.submit(phone.do_homework, link.code, answers, iter(moments)))
            if options.kill:
                before, half = 0, sum(len(typed) for answers in every for typed in answers) / 2
                while before < half and not all(job.done() for job in jobs):
                    time.sleep(0.1)
                    before = sum(len(phone.acknowledged) for phone in phones)
                server.kill()
                server.wait()
                killed = time.monotonic()
                server, _ = start_server(folder, port)
                print(f"Killed after {before} answers; back in {time.monotonic() - killed:.1f} s")
            for job in jobs:
                job.result()
        took, cpu = time.monotonic() - began, sum(psutil.Process(server.pid).cpu_times()[:2])
        print(f"{len(phones)} students in {took:.0f} s; the server used {cpu:.0f} s of CPU")
    finally:
        server.kill()
        server.wait()
    return report(phones, homework)


def report(phones, homework):
    lost = extra = 0
    for phone, sitting in zip(phones, homework.sittings(), strict=True):
        paper = homework.set.paper(sitting.student)
        lost += sum(paper.part(key).typed != text for key, text in phone.acknowledged.items())
        extra += sitting.count("try") - sitting.answered
    seconds = sorted(each for phone in phones for each in phone.seconds)
    median, most = (seconds[int(share * len(seconds))] for share in (0.5, 0.95))
    print(
        f"{len(seconds)} replies: median {1000 * median:.0f} ms, 95% within {1000 * most:.0f} ms, "
        f"slowest {1000 * seconds[-1]:.0f} ms; {sum(p.retried for p in phones)} sent again\n"
        f"{sum(len(p.acknowledged) for p in phones)} answers acknowledged, {lost} lost, "
        f"{extra} tries counted twice\n"
        f"Load average {psutil.getloadavg()[0]:.1f} on {psutil.cpu_count()} cores"
    )
    return most < MOST_SECONDS and not lost and not extra


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--problems", type=int, default=2)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--kill", action="store_true", help="kill the server midway, and restart")
    with tempfile.TemporaryDirectory() as data:
        sys.exit(0 if run(Path(data), parser.parse_args()) else 1)
