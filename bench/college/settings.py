"""As for production. BENCH_DATABASE is a SQLite file or a PostgreSQL URL."""

import os
from urllib.parse import urlsplit

_place = urlsplit(os.environ["BENCH_DATABASE"])
_sqlite = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": _place.path,
    "OPTIONS": {"init_command": "PRAGMA journal_mode = WAL"},
}
_postgres = {
    "ENGINE": "django.db.backends.postgresql",
    "NAME": _place.path.lstrip("/"),
    "USER": _place.username,
    "HOST": _place.hostname,
    "PORT": _place.port,
}
DATABASES = {"default": {**(_postgres if _place.scheme else _sqlite), "CONN_MAX_AGE": None}}

DEBUG = False
ALLOWED_HOSTS = ["127.0.0.1"]
SECRET_KEY = "for a benchmark on loopback"
ROOT_URLCONF = "college.urls"
STATIC_URL = "/static/"
USE_I18N = False
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
INSTALLED_APPS = [
    *(f"django.contrib.{app}" for app in ["admin", "auth", "contenttypes", "sessions", "messages"]),
    "college",
]
MIDDLEWARE = [
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]
