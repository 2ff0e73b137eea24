"""The admin, with the columns, order, search and page size of Registrar's list."""

from django.contrib import admin
from django.urls import path

from .models import Student

admin.site.register(
    Student,
    list_display=["last_name", "first_name", "number", "email", "enrollment_date"],
    search_fields=["last_name", "first_name", "number", "email"],
    ordering=["last_name", "first_name", "id"],
    list_per_page=50,
    # Spares every search a second count, of all students.
    show_full_result_count=False,
)
urlpatterns = [path("admin/", admin.site.urls)]
