-- Column choices and saved views, as a query string.
ALTER TABLE users ADD COLUMN preferences TEXT NOT NULL DEFAULT '';

-- Who has which record open in a form. It informs, and locks nothing.
CREATE TABLE presence (
    form TEXT PRIMARY KEY,
    user_id INTEGER NOT NULL REFERENCES users,
    kind TEXT NOT NULL,
    record_id INTEGER NOT NULL,
    seen_at TEXT NOT NULL
) STRICT;
