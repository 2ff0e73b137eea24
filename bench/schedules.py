"""Importing a published schedule, and one ten times as long."""

import csv
from collections.abc import Iterator
from functools import partial
from itertools import count, islice
from pathlib import Path
from string import ascii_lowercase

from peers import Bench, in_turn

SECTIONS = 10_000
HEADER = [
    *["Term", "Subject", "Number", "Title", "Credits", "Section", "Type", "Meetings"],
    *["Instructor", "Capacity", "Start Date", "End Date", "Cross-listings"],
]
HOURS = [f"{days} {hour:02}:00-{hour:02}:50" for days in ["MWF", "TR"] for hour in range(8, 13)]
COURSES_IN_A_SUBJECT = 50


def word(number: int) -> str:
    """Three letters that no other number below 17,576 has."""
    return "".join(ascii_lowercase[number // 26**place % 26] for place in range(3))


def course_code(course: int) -> tuple[str, int]:
    return word(course // COURSES_IN_A_SUBJECT).upper(), 100 + course % COURSES_IN_A_SUBJECT


def rows(year: int) -> Iterator[list[object]]:
    """Of 20 courses, 5 have labs, 4 run for half the term, 4 vary in credit and 2 meet together."""
    for course in count():
        # A cross-listed course has its partner's hours, rooms and instructor.
        host = course - 1 if course % 20 == 2 else course
        partner = {1: course + 1, 2: course - 1}.get(course % 20)
        teacher = f"Ann{word(host // 2)} Mac{word(host // 2)}"
        credits = "1-4" if course % 5 == 3 else "3"
        dates = [f"{year}-08-25", f"{year}-10-15" if course % 5 == 4 else f"{year}-12-12"]
        own = [f"Fall {year}", *course_code(course), f"Studies in {word(course).title()}", credits]
        for nth, code in enumerate("AB"):
            meetings = f"{HOURS[(host * 2 + nth) % len(HOURS)]} Main {host // 5}"
            listing = "{} {}-{}".format(*course_code(partner), code) if partner else ""
            yield [*own, code, "Lecture", meetings, teacher, 30, *dates, listing]
        for day in "TR" if course % 4 == 0 else "":
            meetings = f"{day} 14:00-16:50 Lab {course}"
            yield [*own, f"L{day}", "Lab", meetings, teacher, 30, *dates, ""]


def file_of(sections: int, year: int, folder: Path) -> str:
    file = folder / f"schedule-{year}.csv"
    with file.open("w", newline="") as out:
        csv.writer(out).writerows([HEADER, *islice(rows(year), sections)])
    return str(file)


def seconds(bench: Bench, sections: int, is_first: bool) -> float:
    """The first schedule brings its courses and instructors. The next year's finds them there."""
    site = bench.site(bench.binary, "ours")
    bench.databases.new("ours")
    site.run("migrate")
    took, _ = site.measure("import", "all", file_of(sections, 2998, site.folder), "--accept")
    if not is_first:
        terms = site.folder / "terms.csv"
        terms.write_text("Name,Start date,End date\nFall 2999,2999-08-25,2999-12-12\n")
        site.run("import", "terms", str(terms))
        took, _ = site.measure("import", "sections", file_of(sections, 2999, site.folder))
    stored = len(site.run("export", "sections").splitlines()) - 1
    if stored != sections * (1 if is_first else 2):
        raise RuntimeError(f"a schedule of {sections} sections left {stored}")
    return took


def measure(bench: Bench) -> None:
    for command, is_first in [("import all", True), ("import sections", False)]:
        whole, tenth, ratio = in_turn(
            partial(seconds, bench, SECTIONS, is_first),
            partial(seconds, bench, SECTIONS // 10, is_first),
            bench.rounds,
        )
        print(f"  {command}, of {SECTIONS:,} sections: {whole:.1f} s")
        print(f"    {ratio:.1f} times as long as a tenth of them, which take {tenth:.2f} s")
