"""The indexes are made after loading: see load.py."""

from __future__ import annotations

from datetime import date

from django.db import models


class Student(models.Model):
    number: models.CharField[str, str] = models.CharField(max_length=30, unique=True)
    last_name: models.CharField[str, str] = models.CharField(max_length=50)
    first_name: models.CharField[str, str] = models.CharField(max_length=50)
    email: models.CharField[str, str] = models.CharField(max_length=254, blank=True)
    enrollment_date: models.DateField[date, date] = models.DateField()
