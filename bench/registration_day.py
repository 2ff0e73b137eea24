"""Thousands of students search and register at once, while the office goes on working."""

import asyncio
import base64
import hashlib
import json
import random
import resource
import sqlite3
import statistics
import time
from collections import Counter
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any

from peers import Bench, in_turn
from site_under_test import Server

STUDENTS, AT_A_TIME, LISTENING = 5_000, 200, 2_000
COURSES, PICKS = 200, 5
HOURS = [f"{days} {hour:02}:00-{hour:02}:50" for days in ["MWF", "TR"] for hour in range(8, 13)]
# Two for each of those hours. No lab meets during a lecture, or during another hour's lab.
LAB_HOURS = [f"{day} {hour}:00-{hour + 1}:50" for day in "MTWRF" for hour in range(13, 21, 2)]
ONE_COURSE_WITH_LABS_IN = 4
SEARCHES = ["calc", "bio", "intro", "CS 1", "asia", "seminar", "math 2", "poetry"]


@dataclass
class Day:
    port: int
    term: int
    # By hour, so that picks from different hours never clash: each section with its course.
    sections: list[list[tuple[int, int]]]
    # By lecture.
    labs: dict[int, list[int]] = field(default_factory=dict)
    seats: Counter[int] = field(default_factory=Counter)
    # Each with all of its parts.
    waits: list[list[int]] = field(default_factory=list)
    requests: int = 0
    errors: Counter[str] = field(default_factory=Counter)


@dataclass
class Result:
    day: Day
    database: str
    seconds: float
    office_times: list[float]
    listeners: list["Listener"]
    megabytes: float


def open_term(server: Server, has_labs: bool) -> Day:
    """Two sections of each course. One in ten is too small for those who want it."""

    def add(kind: str, **values: object) -> int:
        return int(
            json.loads(server.request("POST", f"/api/v1/{kind}", json.dumps(values))[0])["id"]
        )

    dates = {"start_date": "2999-09-01", "end_date": "2999-12-20"}
    term = add("terms", name="Rush", registration_opens="2020-01-01 09:00", **dates)
    day = Day(server.port, term, [[] for _ in HOURS])
    for n in range(COURSES * 2):
        course, hour = n // 2 + 1, n % len(HOURS)
        own = {"code": "AB"[n % 2], "meetings": f"{HOURS[hour]} Main {n}"}
        capacity = 40 if n // len(HOURS) % 10 == 0 else 80
        section = add("sections", course=course, term=term, capacity=capacity, **own)
        day.sections[hour].append((section, course))
        if has_labs and course % ONE_COURSE_WITH_LABS_IN == 0:
            lab = {"course": course, "term": term, "component": "lab", "goes_with": [section]}
            day.labs[section] = [
                add(
                    "sections",
                    code=f"{own['code']}{nth + 1}",
                    meetings=f"{LAB_HOURS[hour * 2 + nth]} Lab {n}",
                    capacity=capacity * 11 // 20,
                    **lab,
                )
                for nth in range(2)
            ]
    return day


def sign_in_everyone(database: str) -> None:
    """By SQL, because hashing 5,000 passwords would take minutes."""
    with closing(sqlite3.connect(database)) as db, db:
        for student in range(1, STUDENTS + 1):
            user = db.execute(
                "INSERT INTO users (name, name_key, password_hash, role, student_id)"
                " VALUES (?1, ?1, '', 'student', ?2)",
                (f"s{student}", student),
            ).lastrowid
            digest = hashlib.sha256(f"secret{student}".encode()).digest()
            db.execute(
                "INSERT INTO secrets (hash, purpose, user_id, label, made_at)"
                " VALUES (?, 'sign-in', ?, '', '2020-01-01 00:00:00')",
                (base64.urlsafe_b64encode(digest).decode().rstrip("="), user),
            )


def head(line: str, student: int) -> str:
    return f"{line} HTTP/1.1\r\nHost: x\r\nCookie: registrar_sign_in=secret{student}\r\n"


class Listener(asyncio.BufferedProtocol):
    """An open page, which reads all that it is sent."""

    buffer = bytearray(1 << 18)

    def __init__(self) -> None:
        self.bytes = 0
        self.is_open = True

    def get_buffer(self, sizehint: int) -> bytearray:
        return self.buffer

    def buffer_updated(self, nbytes: int) -> None:
        self.bytes += nbytes

    def connection_lost(self, exc: Exception | None) -> None:
        self.is_open = False


async def register(day: Day, student: int) -> None:
    """Whoever finds a section full asks again, to wait for it with its lecture or its lab."""
    reader, writer = await asyncio.open_connection("127.0.0.1", day.port, limit=1 << 20)
    draw = random.Random(student)

    async def call(name: str, arguments: object) -> bytes:
        body = json.dumps(arguments)
        rest = f"Content-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n{body}"
        writer.write((head(f"POST /fn/{name}", student) + rest).encode())
        status, _, headers = (await reader.readuntil(b"\r\n\r\n")).partition(b"\r\n")
        answer = await reader.readexactly(int(headers.split(b"content-length: ")[1].split()[0]))
        day.requests += 1
        if b" 200 " not in status:
            raise RuntimeError(f"{name}: {status.decode()}")
        return answer

    async def send(wishes: dict[int, str], key: str) -> Any:
        request = {"key": f"{student} {key}", "wishes": list(wishes.items())}
        answer = await call("register", {"student": student, "request": request, "reason": ""})
        return json.loads(answer)["outcome"]

    picks: dict[int, int] = {}
    for hour in draw.sample(day.sections, PICKS):
        section, course = draw.choice([one for one in hour if one[1] not in picks.values()])
        picks[section] = course
    # The labs are drawn last, so that all else is as it would be without them.
    searches = draw.sample(SEARCHES, 2)
    chosen = [[one, draw.choice(day.labs[one])] if one in day.labs else [one] for one in picks]
    parts_of = {section: parts for parts in chosen for section in parts}
    wishes = dict.fromkeys(parts_of, "Add")
    try:
        for search in searches:
            looking = {"student": None, "term": day.term, "search": search, "picked": list[int]()}
            if b'"found":[]' in await call("open_registration", {"looking": looking}):
                raise RuntimeError(f"nothing is found for {search}")
        for attempt in range(PICKS + 1):
            if "Done" in (outcome := await send(wishes, str(attempt))):
                break
            for refused in outcome["Refused"]:
                if refused["rule"] != "full":
                    raise RuntimeError(refused["rule"])
                wishes.update(dict.fromkeys(parts_of[refused["section"]], "Wait"))
        day.seats.update(section for section, wish in wishes.items() if wish == "Add")
        day.waits.extend(parts for parts in chosen if wishes[parts[0]] == "Wait")
    except (RuntimeError, OSError, EOFError) as error:
        day.errors[str(error)] += 1
    writer.close()


def office(server: Server, turn: int) -> float:
    """A search and a save, in milliseconds."""
    start, body = time.perf_counter(), json.dumps({"first_name": f"Office {turn}"})
    server.request("GET", "/students?q=mart")
    server.request("PATCH", f"/api/v1/students/{STUDENTS + 1}", body, if_match="*")
    return (time.perf_counter() - start) * 1000


async def rush(day: Day, server: Server) -> tuple[float, list[float], list[Listener]]:
    loop, listeners, office_times = asyncio.get_running_loop(), [], list[float]()
    for student in range(1, LISTENING + 1):
        transport, listener = await loop.create_connection(Listener, "127.0.0.1", day.port)
        transport.write((head("GET /live", student) + "\r\n").encode())
        listeners.append(listener)
        while not listener.bytes:
            await asyncio.sleep(0)
    queue = iter(random.Random(0).sample(range(1, STUDENTS + 1), STUDENTS))

    async def lane() -> None:
        for student in queue:
            await register(day, student)

    async def work() -> None:
        while True:
            office_times.append(await asyncio.to_thread(office, server, len(office_times)))
            await asyncio.sleep(0.25)

    start, working = time.perf_counter(), asyncio.create_task(work())
    await asyncio.gather(*(lane() for _ in range(AT_A_TIME)))
    if working.done():
        day.errors[f"the office: {working.exception()}"] += 1
    working.cancel()
    return time.perf_counter() - start, office_times, [one for one in listeners if one.is_open]


def are_seats_exact(day: Day, database: str) -> bool:
    """Just what was acknowledged is stored, nobody is over a capacity, and nobody waits in vain."""
    with closing(sqlite3.connect(database)) as db:

        def counted(*tables: str) -> Counter[int]:
            query = " UNION ALL ".join(f"SELECT section_id FROM {table}" for table in tables)
            return Counter(section for (section,) in db.execute(query) if section)

        seated = counted("enrollments", "enrollment_sections")
        waiting = counted("waits", "wait_sections")
        capacities = db.execute("SELECT id, capacity FROM sections").fetchall()
    free = {section: capacity - seated[section] for section, capacity in capacities}
    return (
        seated == day.seats
        and waiting == Counter(section for parts in day.waits for section in parts)
        and min(free.values()) >= 0
        and all(any(free[section] == 0 for section in parts) for parts in day.waits)
    )


def bare_seconds(database: str, term: int) -> float:
    """As many durable transactions of five enrollments, with no rules, log, search or listener."""
    insert = (
        "INSERT INTO enrollments (student_id, course_id, term_id, credit_hundredths)"
        " VALUES (?, ?, ?, 300)"
    )
    with closing(sqlite3.connect(database)) as db:
        db.execute("PRAGMA synchronous = FULL")
        draw, start = random.Random(0), time.perf_counter()
        for student in draw.sample(range(STUDENTS + 1, STUDENTS * 2 + 1), STUDENTS):
            with db:
                courses = draw.sample(range(1, COURSES + 1), PICKS)
                db.executemany(insert, [(student, course, term) for course in courses])
        return time.perf_counter() - start


def run(bench: Bench, students: int, has_labs: bool) -> Result:
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most, 8192), most))
    site = bench.scratch(students)
    sign_in_everyone(site.database)
    with site.serve() as server:
        day = open_term(server, has_labs)
        return Result(day, site.database, *asyncio.run(rush(day, server)), server.peak_megabytes())


def outcome(result: Result) -> str:
    day, is_exact = result.day, are_seats_exact(result.day, result.database)
    return (
        f"{day.requests:,} requests; errors: {dict(day.errors)}; "
        f"{day.seats.total():,} seats, {len(day.waits):,} waits; exact: {is_exact}"
    )


def measure(bench: Bench, students: int) -> None:
    result = run(bench, students, has_labs=False)
    seconds, listeners, told = result.seconds, result.listeners, outcome(result)
    bare = bare_seconds(result.database, result.day.term)
    heard = sum(listener.bytes for listener in listeners) / 1e6
    print(f"  registration day: {seconds:.1f} s, bare SQL {bare:.1f} s: {seconds / bare:.1f} times")
    print(f"    {told}; {result.megabytes:.0f} MB")
    print(f"    {len(listeners):,} pages were still listening, and had heard {heard:.0f} MB")
    middle, slowest = statistics.median(result.office_times), max(result.office_times)
    print(f"    the office's search and save: {middle:.0f} ms, at worst {slowest:.0f} ms")


def compare_with_labs(bench: Bench, students: int) -> None:
    """The same students pick the same lectures, and a quarter of the courses now need a lab too."""

    def seconds(has_labs: bool) -> float:
        result = run(bench, students, has_labs)
        name = "with labs" if has_labs else "without"
        print(f"    {name}: {result.seconds:.1f} s; {outcome(result)}")
        return result.seconds

    labs, plain, ratio = in_turn(lambda: seconds(True), lambda: seconds(False), bench.rounds)
    print(f"  registration day with labs: {labs:.1f} s, without {plain:.1f} s: {ratio:.2f} times")
