CREATE TABLE users (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL UNIQUE,
    password_hash TEXT NOT NULL,
    role TEXT NOT NULL CHECK (role IN ('viewer', 'instructor', 'editor', 'admin')),
    -- No foreign key: ids are never reused, and the tie should outlast a delete that is undone.
    instructor_id INTEGER,
    disabled INTEGER NOT NULL DEFAULT 0 CHECK (disabled IN (0, 1))
) STRICT;

-- Secrets that were handed out, as SHA-256 hashes: sign-ins, API tokens and set-up links.
CREATE TABLE secrets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    hash TEXT NOT NULL UNIQUE,
    purpose TEXT NOT NULL CHECK (purpose IN ('sign-in', 'token', 'set-up')),
    user_id INTEGER REFERENCES users,
    label TEXT NOT NULL,
    made_at TEXT NOT NULL,
    expires_at TEXT
) STRICT;

-- By a hash of the name that was tried, which may be anything, even a password.
CREATE TABLE failed_sign_ins (
    name_hash TEXT PRIMARY KEY,
    attempts INTEGER NOT NULL,
    last_at TEXT NOT NULL
) STRICT;

CREATE INDEX batches_by_actor ON batches (actor);
CREATE INDEX batches_by_time ON batches (made_at);
CREATE INDEX changes_by_kind ON changes (kind, batch_id);
CREATE INDEX changes_that_delete ON changes (batch_id) WHERE new_values IS NULL;
