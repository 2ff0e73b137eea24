"""Measures a registrar binary in turn with its peers: the release, Django and bare SQL."""

import argparse
import tempfile
from pathlib import Path

import django_site
import imports
import load
import own_fields
import pages
import registration_day
import schedules
import streams
from peers import ROUNDS, Bench
from site_under_test import Databases, Site

PARTS = [
    *["day", "labs", "saves", "import", "schedule", "waiting"],
    *["django", "pages", "streams", "fields"],
]


def reading(bench: Bench, students: int, parts: list[str]) -> None:
    pair, databases, theirs = bench.seeded(students), bench.databases, f"django_{students}"
    if "django" in parts and not databases.has(theirs):
        django_site.load(databases.new(theirs), pair.released)
    with pair.ours.serve() as server:
        if "pages" in parts:
            with pair.released.serve() as released:
                pages.measure(server, released)
        if "django" in parts:
            with django_site.serve(databases.url(theirs), databases.folder) as django:
                load.compare(server, django, students, databases.folder)
        ready, megabytes = server.seconds_to_ready * 1000, server.peak_megabytes()
        print(f"  ready in {ready:.0f} ms; most memory resident: {megabytes:.0f} MB")


def saving(bench: Bench, students: int) -> None:
    site = bench.scratch(students)
    bench.databases.copy(f"released_{students}", "released")
    with site.serve() as ours, bench.site(bench.released, "released").serve() as released:
        load.saves(ours, released, students, site.folder)


def measure(bench: Bench, students: int, parts: list[str]) -> None:
    databases = bench.databases
    if "day" in parts and not databases.postgres:
        registration_day.measure(bench, students)
    if "labs" in parts and not databases.postgres:
        registration_day.compare_with_labs(bench, students)
    if "saves" in parts:
        saving(bench, students)
    if "import" in parts:
        imports.measure(bench, students)
    if "schedule" in parts:
        schedules.measure(bench)
    if "waiting" in parts:
        imports.meanwhile(bench, students)
    if "django" in parts or "pages" in parts:
        reading(bench, students, parts)
    if "streams" in parts:
        streams.measure(Site(bench.binary, databases.new("ours"), databases.folder))
    if "fields" in parts:
        own_fields.measure(bench.binary, databases)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", required=True)
    parser.add_argument("--released", help="the released commit's binary; default: the same one")
    parser.add_argument("--postgres", help="a server's URL, without a database")
    parser.add_argument("--on", choices=["SQLite", "PostgreSQL"], action="append")
    parser.add_argument(
        "--students",
        type=int,
        action="append",
        help="default: 100000; far fewer will not fill the pages of search results",
    )
    parser.add_argument("--only", choices=PARTS, action="append")
    parser.add_argument("--rounds", type=int, default=ROUNDS, help="of labs and schedule")
    parser.add_argument(
        "--keep", type=Path, help="a folder in which to keep and reuse SQLite files"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)).resolve()
        for name in options.on or ["SQLite", "PostgreSQL"]:
            if name == "PostgreSQL" and not options.postgres:
                parser.error("PostgreSQL needs --postgres")
            databases = Databases(folder, options.postgres if name == "PostgreSQL" else None)
            bench = Bench(
                options.binary, options.released or options.binary, databases, options.rounds
            )
            for students in options.students or [100_000]:
                print(f"{name}, {students:,} students")
                measure(bench, students, options.only or PARTS)


if __name__ == "__main__":
    main()
