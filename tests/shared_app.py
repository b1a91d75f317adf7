"""A shared app with one class, and browsers for it."""

import re
import subprocess
import sys
from contextlib import contextmanager

from problemgen import web
from problemgen.club.club import Club
from problemgen.club.links import Links
from problemgen.web.sharing import coach_secret

ADDRESS = "http://192.168.1.20:8642"


class School:
    def __init__(self, folder, address=ADDRESS, names=("Ana Kovač", "Benedikt", "Chidi")):
        self.address, self.secret = address, coach_secret(folder)
        self.sharing = web.Sharing(address, self.secret)
        self.app = web.create_app(folder, sharing=self.sharing)
        self.practice = self.app.extensions["problemgen"].practice
        self.saved = Club(self.practice.database).create_class("Orion group", names)
        self.links = Links(self.practice.database)
        self.links.remember_address(address)
        self.codes = [link.code for link in self.links.issue(self.saved)]
        scheme, host = address.split("://")
        self.app.config |= {"SERVER_NAME": host, "PREFERRED_URL_SCHEME": scheme, "TESTING": True}

    def stranger(self):
        client = self.app.test_client()
        client.environ_base["HTTP_ORIGIN"] = self.address
        return client

    def _signed_in(self, address, code):
        client = self.stranger()
        assert client.post(address, data={"code": code}).status_code == 303
        return client

    def student(self, place=0):
        return self._signed_in("/join", self.codes[place])

    def coach(self):
        return self._signed_in("/coach", self.secret)


@contextmanager
def shared_server(folder):
    """Yield the address and the coach's secret of a real server on loopback."""
    options = ["--share", "--host=127.0.0.1", "--port=0", "--no-browser", "--data", folder]
    command = [sys.executable, "-m", "problemgen", "serve", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            yield address, server.stdout.readline().split()[-1]
        finally:
            server.kill()
