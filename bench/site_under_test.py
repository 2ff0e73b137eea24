"""A registrar binary on a database of its own, served on loopback."""

import http.client
import os
import re
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

PASSWORD = "benchmark-password"


@dataclass
class Server:
    pid: int
    port: int
    cookie: str = ""

    def request(
        self, method: str, path: str, body: str = "", **headers: str
    ) -> http.client.HTTPResponse:
        """The answer, read to its end. An error status raises."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        named = {name.replace("_", "-"): value for name, value in headers.items()}
        connection.request(method, path, body, {"cookie": self.cookie, **named})
        response = connection.getresponse()
        response.read()
        connection.close()
        if response.status >= 400:
            raise RuntimeError(f"{method} {path} answered {response.status}")
        return response

    def resident_megabytes(self) -> float:
        command = ["ps", "-o", "rss=", "-p", str(self.pid)]
        return int(subprocess.check_output(command)) / 1024


@dataclass
class Site:
    binary: str
    database: str
    folder: Path

    def command(self, *args: str) -> list[str]:
        return [self.binary, *args, "--database", self.database]

    def run(self, *args: str, stdin: str = "") -> str:
        return subprocess.check_output(self.command(*args), input=stdin, text=True)

    def measure(self, *args: str) -> tuple[float, float]:
        """A command's seconds, and its peak memory in megabytes (as Linux counts it)."""
        start = time.perf_counter()
        process = subprocess.Popen(self.command(*args), stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            raise RuntimeError(f"{args} failed")
        return time.perf_counter() - start, usage.ru_maxrss / 1024

    @contextmanager
    def serve(self) -> Iterator[Server]:
        """Serves, signed in as a new administrator named bench."""
        self.run("user", "add", "bench", "--role=admin", "--password-stdin", stdin=PASSWORD)
        log = self.folder / "server.log"
        command = self.command("serve", "--listen", "127.0.0.1:0")
        with log.open("w") as errors, subprocess.Popen(command, stderr=errors) as process:
            try:
                while not (port := re.search(r"running at \S+:(\d+) ", log.read_text())):
                    if process.poll() is not None:
                        raise RuntimeError(log.read_text())
                    time.sleep(0.01)
                server = Server(process.pid, int(port[1]))
                answer = server.request("POST", "/sign-in", f"name=bench&password={PASSWORD}")
                server.cookie = answer.headers["set-cookie"].split(";")[0]
                yield server
            finally:
                process.terminate()
