"""Fills the site from Registrar's CSV export on standard input, and indexes it as Registrar is."""

import csv
import sys

import django
from django.core.management import call_command
from django.db import connection, transaction

TEXTS = ["last_name", "first_name", "number", "email"]
COLUMNS = [*TEXTS, "enrollment_date"]
ORDERS = ["last_name, first_name", "first_name, last_name", *COLUMNS]


def main() -> None:
    django.setup()
    call_command("migrate", run_syncdb=True, verbosity=0)
    call_command("createsuperuser", username="bench", email="", interactive=False, verbosity=0)
    rows = [[record[column] for column in COLUMNS] for record in csv.DictReader(sys.stdin)]
    table = f"college_student ({', '.join(COLUMNS)})"
    with transaction.atomic(), connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.executemany(f"INSERT INTO {table} VALUES (%s, %s, %s, %s, %s)", rows)
        else:
            with cursor.copy(f"COPY {table} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
            # The admin's search cannot use a trigram index on SQLite, but here it can.
            cursor.execute("CREATE EXTENSION pg_trgm")
            for text in TEXTS:
                key = f"upper({text}::text) gin_trgm_ops"
                cursor.execute(f"CREATE INDEX ON college_student USING gin ({key})")
        for number, order in enumerate(ORDERS):
            cursor.execute(f"CREATE INDEX order_{number} ON college_student ({order}, id)")
    connection.cursor().execute("ANALYZE" if connection.vendor == "sqlite" else "VACUUM ANALYZE")


if __name__ == "__main__":
    main()
