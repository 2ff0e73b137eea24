"""Measures a registrar binary, alone and against the Django admin."""

import argparse
import tempfile
from pathlib import Path

import django_site
import load
import own_fields
import pages
import streams
from site_under_test import Databases, Site

AT_SIZE = ["pages", "django", "saves"]


def importing(site: Site, students: int) -> None:
    file = site.folder / "students.csv"
    with file.open("w") as out:
        out.write("Number,Last Name,First Name,Email,Enrollment Date\n")
        for n in range(students):
            # Spreads the names over the alphabet, as a real file's are.
            name = f"{n * 2654435761 % 2**32:x}"
            out.write(f"{n:07},Ñ{name},{name[::-1]},{name}@example.edu,9/{n % 28 + 1}/2020\n")
    seconds, megabytes = site.measure("import", "students", str(file))
    print(f"  import of {students} students: {seconds:.1f} s, {megabytes:.0f} MB")


def at_size(binary: str, databases: Databases, students: int, parts: list[str]) -> None:
    ours, theirs, folder = f"registrar_{students}", f"django_{students}", databases.folder
    site = Site(binary, databases.url(ours), folder)
    if not databases.has(ours):
        databases.new(ours)
        print(f"  seed: {site.seed(f'--students={students}'):.0f} s")
    if "django" in parts and not databases.has(theirs):
        django_site.load(databases.new(theirs), site)
    if databases.postgres:
        # As autovacuum would, in the middle of a measurement.
        databases.psql(ours, "VACUUM ANALYZE")
    with site.serve() as server:
        print(f"  ready in {server.seconds_to_ready * 1000:.0f} ms")
        if "pages" in parts:
            pages.measure(server)
        if "django" in parts:
            with django_site.serve(databases.url(theirs), folder) as django:
                load.compare(server, django, students, folder)
        if "saves" in parts:
            load.saves(server, students, folder)
        print(f"  most memory resident: {server.peak_megabytes():.0f} MB")


def main() -> None:
    every = ["import", "streams", "fields", *AT_SIZE]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", required=True)
    parser.add_argument("--postgres", help="a server's URL, without a database")
    parser.add_argument("--on", choices=["SQLite", "PostgreSQL"], action="append")
    parser.add_argument(
        "--students",
        type=int,
        action="append",
        help="default: 100000 and 1000000; far fewer will not fill the pages of search results",
    )
    parser.add_argument("--only", choices=every, action="append")
    parser.add_argument(
        "--keep", type=Path, help="a folder in which to keep and reuse SQLite files"
    )
    options = parser.parse_args()
    parts = options.only or every
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)).resolve()
        for name in options.on or ["SQLite", "PostgreSQL"]:
            if name == "PostgreSQL" and not options.postgres:
                parser.error("PostgreSQL needs --postgres")
            databases = Databases(folder, options.postgres if name == "PostgreSQL" else None)
            print(name)
            if "import" in parts:
                importing(Site(options.binary, databases.new("imported"), folder), 100_000)
            if "streams" in parts:
                streams.measure(Site(options.binary, databases.new("streamed"), folder))
            if "fields" in parts:
                own_fields.measure(options.binary, databases)
            if set(parts) & set(AT_SIZE):
                for students in options.students or [100_000, 1_000_000]:
                    print(f"{name}, {students:,} students")
                    at_size(options.binary, databases, students, parts)


if __name__ == "__main__":
    main()
