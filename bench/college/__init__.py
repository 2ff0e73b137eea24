"""The Django site that Registrar is compared with: the admin, on one table of students."""
