"""The Django admin under gunicorn, with the same students as a Registrar site."""

import os
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from site_under_test import PASSWORD, Server, Site, listening

STUDENTS = "/admin/college/student/"


def environment(database: str) -> dict[str, str]:
    return {
        **os.environ,
        "BENCH_DATABASE": database,
        "DJANGO_SETTINGS_MODULE": "college.settings",
        "DJANGO_SUPERUSER_PASSWORD": PASSWORD,
        "PYTHONPATH": str(Path(__file__).parent),
        "PYTHONUTF8": "1",
    }


def load(database: str, source: Site) -> None:
    with subprocess.Popen(source.command("export", "students"), stdout=subprocess.PIPE) as export:
        command = [sys.executable, "-m", "college.load"]
        subprocess.run(command, stdin=export.stdout, env=environment(database), check=True)
    if export.returncode != 0:
        raise RuntimeError("the export failed")


@contextmanager
def serve(database: str, folder: Path) -> Iterator[Server]:
    """Serves with as many workers as gunicorn advises, signed in as bench."""
    workers = f"--workers={2 * (os.cpu_count() or 1) + 1}"
    options = ["--bind=127.0.0.1:0", workers, "--timeout=120", "--preload"]
    command = [
        sys.executable,
        "-m",
        "gunicorn",
        *options,
        "django.core.wsgi:get_wsgi_application()",
    ]
    log = folder / "gunicorn.log"
    with listening(command, r"Listening at: \S+:(\d+) ", log, environment(database)) as server:
        server.cookie = server.request("GET", "/admin/login/")[1]["set-cookie"].split(";")[0]
        form = f"username=bench&password={PASSWORD}&csrfmiddlewaretoken={server.cookie[10:]}"
        kind = "application/x-www-form-urlencoded"
        _, headers = server.request("POST", "/admin/login/", form, content_type=kind)
        server.cookie = re.findall(r"sessionid=\w+", str(headers))[0]
        yield server
