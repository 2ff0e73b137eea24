"""Importing students from CSV, and the saves and reads that arrive meanwhile."""

import statistics
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from peers import Bench, in_turn
from site_under_test import Refused, Server

WAITING_SAVES = 200
SAVING_ACCOUNTS = 5


def file_of(students: int, folder: Path) -> str:
    file = folder / f"students-{students}.csv"
    with file.open("w") as out:
        out.write("Number,Last Name,First Name,Email,Enrollment Date\n")
        for n in range(students):
            # Spreads the names over the alphabet, as a real file's are.
            name = f"{n * 2654435761 % 2**32:x}"
            out.write(f"N{n:07},Ñ{name},{name[::-1]},{name}@example.edu,9/{n % 28 + 1}/2020\n")
    return str(file)


def measure(bench: Bench, students: int) -> None:
    """Into an empty database."""
    memory = []

    def seconds(rows: int, is_ours: bool) -> float:
        pair = bench.empty()
        site = pair.ours if is_ours else pair.released
        took, megabytes = site.measure("import", "students", file_of(rows, site.folder))
        memory.append(megabytes if is_ours else 0)
        return took

    rounds = 3 if students <= 100_000 else 1
    ours, theirs, ratio = in_turn(
        lambda: seconds(students, True), lambda: seconds(students, False), rounds
    )
    tenth = statistics.median(seconds(students // 10, True) for _ in range(rounds))
    print(f"  import: {ours:.1f} s, the release {theirs:.1f} s: {1 / ratio:.2f} times as fast")
    print(f"    {ours / tenth:.1f} times as long as a tenth of the rows; {max(memory):.0f} MB")


def save(server: Server, student: int) -> float | None:
    """Its seconds, unless it is refused."""
    start, body = time.perf_counter(), '{"first_name": "Patient"}'
    try:
        server.request("PATCH", f"/api/v1/students/{student}", body, if_match="*")
    except Refused:
        return None
    return time.perf_counter() - start


def meanwhile(bench: Bench, students: int) -> None:
    """Another process adds 100,000 students to as many as there are."""
    site = bench.scratch(students)
    command = site.command("import", "students", file_of(100_000, site.folder), "--log-level=warn")
    with site.serve() as server, ThreadPoolExecutor(WAITING_SAVES) as pool:
        editors = site.editors(server, SAVING_ACCOUNTS)
        start, reads = time.perf_counter(), []
        with subprocess.Popen(
            command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        ) as process:
            time.sleep(1.5)
            saves = [
                pool.submit(save, editors[at % len(editors)], at + 1) for at in range(WAITING_SAVES)
            ]
            while process.poll() is None:
                asked = time.perf_counter()
                server.request("GET", "/students")
                reads.append((time.perf_counter() - asked) * 1000)
                time.sleep(0.1)
        took, waits = time.perf_counter() - start, [one.result() for one in saves]
    if process.returncode != 0:
        raise RuntimeError("the import failed")
    longest = max(wait or 0 for wait in waits)
    print(f"  during an import of {took:.1f} s: {waits.count(None)} of {len(waits)} saves refused")
    print(f"    the longest waited {longest:.1f} s; the slowest page took {max(reads):.0f} ms")
