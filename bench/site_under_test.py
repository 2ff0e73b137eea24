"""A registrar binary on a database of its own, served on loopback."""

import http.client
import json
import os
import re
import shutil
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

PASSWORD = "benchmark-password"


class Refused(RuntimeError):
    """An answer with an error status."""


@dataclass
class Server:
    pid: int
    port: int
    cookie: str = ""
    token: str = ""
    seconds_to_ready: float = 0

    def request(
        self, method: str, path: str, body: str = "", **headers: str
    ) -> tuple[str, http.client.HTTPMessage]:
        """The answer's text and headers."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        named = {name.replace("_", "-"): value for name, value in headers.items()}
        mine = {"cookie": self.cookie, "authorization": f"Bearer {self.token}"}
        connection.request(method, path, body, {**mine, **named})
        response = connection.getresponse()
        text = response.read().decode()
        connection.close()
        if response.status >= 400:
            raise Refused(f"{method} {path} answered {response.status}")
        return text, response.headers

    def sign_in(self, name: str) -> str:
        """The cookie of a new sign-in."""
        _, headers = self.request("POST", "/sign-in", f"name={name}&password={PASSWORD}")
        return headers["set-cookie"].split(";")[0]

    def api(self, path: str) -> Any:
        return json.loads(self.request("GET", f"/api/v1/{path}")[0])

    def peak_megabytes(self) -> float:
        """The most that was resident at any time since the start, as Linux tells it."""
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1024


@contextmanager
def listening(
    command: list[str], announcement: str, log: Path, env: dict[str, str] | None = None
) -> Iterator[Server]:
    """Runs a server, from when its log has `announcement`, whose one group is the port."""
    with log.open("w") as errors, subprocess.Popen(command, stderr=errors, env=env) as process:
        try:
            while not (port := re.search(announcement, log.read_text())):
                if process.poll() is not None:
                    raise RuntimeError(log.read_text())
                time.sleep(0.002)
            yield Server(process.pid, int(port[1]))
        finally:
            process.terminate()


@dataclass
class Databases:
    """Where databases are made: as files in `folder`, or on the server `postgres`."""

    folder: Path
    postgres: str | None

    def url(self, name: str) -> str:
        return f"{self.postgres}/{name}" if self.postgres else f"{self.folder}/{name}.db"

    def has(self, name: str) -> bool:
        if not self.postgres:
            return Path(self.url(name)).exists()
        return bool(self.psql("postgres", f"SELECT 1 FROM pg_database WHERE datname = '{name}'"))

    def new(self, name: str) -> str:
        if self.postgres:
            self.psql("postgres", f"DROP DATABASE IF EXISTS {name}")
            self.psql("postgres", f"CREATE DATABASE {name}")
        else:
            for file in self.folder.glob(f"{name}.db*"):
                file.unlink()
        return self.url(name)

    def copy(self, source: str, name: str) -> None:
        if self.postgres:
            self.psql("postgres", f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")
            self.psql("postgres", f"CREATE DATABASE {name} TEMPLATE {source} STRATEGY FILE_COPY")
        else:
            self.new(name)
            for file in self.folder.glob(f"{source}.db*"):
                shutil.copy(file, self.folder / file.name.replace(source, name))
            os.sync()

    def settle(self, name: str) -> None:
        """Does what PostgreSQL would otherwise do in the middle of a measurement."""
        if self.postgres:
            self.psql(name, "VACUUM ANALYZE")
            self.psql(name, "CHECKPOINT")

    def psql(self, name: str, statement: str) -> str:
        tool = Path(os.environ.get("REGISTRAR_TEST_POSTGRES_BIN", "")) / "psql"
        return subprocess.check_output(
            [tool, "-Atq", self.url(name), "-cSET client_min_messages = warning", "-c", statement],
            text=True,
        )


@dataclass
class Site:
    binary: str
    database: str
    folder: Path

    def command(self, *args: str) -> list[str]:
        return [self.binary, *args, "--database", self.database]

    def run(self, *args: str, stdin: str = "") -> str:
        command = self.command(*args)
        return subprocess.run(
            command, input=stdin, text=True, capture_output=True, check=True
        ).stdout

    def measure(self, *args: str) -> tuple[float, float]:
        """A command's seconds, and its peak memory in megabytes (as Linux counts it)."""
        start = time.perf_counter()
        command = self.command(*args, "--log-level=warn")
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            raise RuntimeError(f"{args} failed")
        return time.perf_counter() - start, usage.ru_maxrss / 1024

    def seed(self, *args: str) -> float:
        """Adds records, and an administrator named bench. Returns the seconds for the records."""
        seconds, _ = self.measure("seed", *args)
        self.run("user", "add", "bench", "--role=admin", "--password-stdin", stdin=PASSWORD)
        return seconds

    def editors(self, server: Server, count: int) -> list[Server]:
        """The server as each of so many new editors reaches it. One account's load is limited."""
        signed_in = []
        for name in (f"editor{at}" for at in range(count)):
            self.run("user", "add", name, "--role=editor", "--password-stdin", stdin=PASSWORD)
            token = self.run("token", "create", name).strip()
            signed_in.append(replace(server, token=token, cookie=server.sign_in(name)))
        return signed_in

    @contextmanager
    def serve(self) -> Iterator[Server]:
        """Serves, signed in as bench."""
        token, start = self.run("token", "create", "bench").strip(), time.perf_counter()
        command = self.command("serve", "--listen", "127.0.0.1:0")
        log = self.folder / f"{Path(self.database).stem}.log"
        with listening(command, r"running at \S+:(\d+) ", log) as server:
            server.request("GET", "/readyz")
            server.seconds_to_ready, server.token = time.perf_counter() - start, token
            server.cookie = server.sign_in("bench")
            yield server
