"""Measures an import, the live stream, and each page for one user."""

import argparse
import asyncio
import os
import resource
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from site_under_test import Server, Site

STREAMS = 1000
CHANGES = 20
PAGES = [
    "/students",
    "/students?cursor=last",
    "/students?q=mart",
    "/students?q=zzqx",
    "/enrollments?sort=-term",
    "/enrollments?q=a",
    "/students/7",
    "/students/7/transcript",
    "/courses/7",
    "/courses/7/gradebook",
    "/terms/9",
    "/instructors?selected=7&courses-selected=7",
    "/search?q=mart",
    "/",
    "/statistics",
    "/activity",
]


def importing(site: Site, students: int) -> None:
    file = site.folder / "students.csv"
    with file.open("w") as out:
        out.write("Number,Last Name,First Name,Email,Enrollment Date\n")
        for n in range(students):
            # Spreads the names over the alphabet, as a real file's are.
            name = f"{n * 2654435761 % 2**32:x}"
            out.write(f"{n:07},Ñ{name},{name[::-1]},{name}@example.edu,9/{n % 28 + 1}/2020\n")
    seconds, megabytes = site.measure("import", "students", str(file))
    print(f"import of {students} students: {seconds:.1f} s, {megabytes:.0f} MB")


def pages(site: Site, students: int) -> None:
    seconds, _ = site.measure("seed", "--students", str(students))
    print(f"seed of {students} students: {seconds:.0f} s")
    if site.database.startswith("postgres"):
        psql(site.database, "VACUUM ANALYZE")
    with site.serve() as server:
        for path in PAGES:
            times = []
            for _ in range(5):
                start = time.perf_counter()
                server.request("GET", path)
                times.append((time.perf_counter() - start) * 1000)
            print(f"{statistics.median(times):7.1f} ms  {path}")


def streams(site: Site, _students: int) -> None:
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most, 4096), most))
    site.run("seed")
    with site.serve() as server:
        token = site.run("token", "create", "bench").strip()
        delays = asyncio.run(stream_delays(server, token))
        worst = statistics.quantiles(delays, n=100)[-1] * 1000
        megabytes = server.resident_megabytes()
        print(f"{STREAMS} streams: {worst:.0f} ms at the 99th percentile, {megabytes:.0f} MB")


async def stream_delays(server: Server, token: str) -> list[float]:
    """From sending each change until each stream has told of it."""
    connections = []
    for _ in range(STREAMS):
        reader, writer = await asyncio.open_connection("127.0.0.1", server.port)
        writer.write(f"GET /live HTTP/1.1\r\nHost: x\r\nCookie: {server.cookie}\r\n\r\n".encode())
        await reader.readuntil(b"data:")
        connections.append((reader, writer))

    async def heard(reader: asyncio.StreamReader, start: float) -> float:
        await asyncio.wait_for(reader.readuntil(b'"contacts"'), 30)
        return time.perf_counter() - start

    delays: list[float] = []
    for _ in range(CHANGES):
        start = time.perf_counter()
        body = '{"first_name": "Ana"}'
        server.request("POST", "/api/v1/contacts", body, authorization=f"Bearer {token}")
        delays += await asyncio.gather(*(heard(reader, start) for reader, _ in connections))
        await asyncio.sleep(0.25)
    return delays


def psql(url: str, statement: str) -> None:
    tool = Path(os.environ.get("REGISTRAR_TEST_POSTGRES_BIN", "")) / "psql"
    subprocess.run([tool, "--quiet", url, "-c", statement], check=True)


def main() -> None:
    parts: dict[str, Callable[[Site, int], None]] = {
        "import": importing,
        "streams": streams,
        "pages": pages,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", required=True)
    parser.add_argument("--postgres", help="a server's URL, without a database")
    parser.add_argument("--students", type=int, default=100_000)
    parser.add_argument("--only", choices=parts, action="append")
    options = parser.parse_args()
    for postgres in [False, True] if options.postgres else [False]:
        print("PostgreSQL" if postgres else "SQLite", flush=True)
        for name in options.only or parts:
            with tempfile.TemporaryDirectory() as folder:
                database = f"{folder}/bench.db"
                if postgres:
                    psql(f"{options.postgres}/postgres", f"CREATE DATABASE bench_{name}")
                    database = f"{options.postgres}/bench_{name}"
                parts[name](Site(options.binary, database, Path(folder)), options.students)


if __name__ == "__main__":
    main()
