"""Registrar beside its released commit, on copies of the same records."""

import statistics
from collections.abc import Callable
from dataclasses import dataclass

from site_under_test import Databases, Site

ROUNDS = 3


@dataclass
class Pair:
    ours: Site
    released: Site


@dataclass
class Bench:
    binary: str
    released: str
    databases: Databases
    rounds: int = ROUNDS

    def site(self, binary: str, name: str) -> Site:
        return Site(binary, self.databases.url(name), self.databases.folder)

    def empty(self) -> Pair:
        for name in ["ours", "released"]:
            self.databases.new(name)
        pair = Pair(self.site(self.binary, "ours"), self.site(self.released, "released"))
        pair.ours.run("migrate")
        pair.released.run("migrate")
        return pair

    def seeded(self, students: int) -> Pair:
        """What the release generates, and a copy that is brought up to date. Both are kept."""
        old, new = f"released_{students}", f"ours_{students}"
        pair = Pair(self.site(self.binary, new), self.site(self.released, old))
        if not self.databases.has(old):
            self.databases.new(old)
            print(f"  the release's seed: {pair.released.seed(f'--students={students}'):.0f} s")
            self.databases.settle(old)
        if not self.databases.has(new):
            self.databases.copy(old, new)
            print(f"  its upgrade: {pair.ours.measure('migrate')[0]:.0f} s")
            if self.databases.postgres:
                # As the manual advises after an upgrade.
                self.databases.psql(new, "VACUUM FULL students")
            self.databases.settle(new)
        return pair

    def scratch(self, students: int) -> Site:
        """Our site on a copy that may be written to."""
        self.seeded(students)
        self.databases.copy(f"ours_{students}", "ours")
        return self.site(self.binary, "ours")


def in_turn(
    ours: Callable[[], float], theirs: Callable[[], float], rounds: int = ROUNDS
) -> tuple[float, float, float]:
    """The medians of our figure, of theirs, and of each round's ours over theirs."""
    figures = [(ours(), theirs()) for _ in range(rounds)]
    return (
        statistics.median(own for own, _ in figures),
        statistics.median(other for _, other in figures),
        statistics.median(own / other for own, other in figures),
    )
