-- A moment is RFC 3339 text. Its sort key is in seconds, and -1 for none.
CREATE TABLE sections (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    course_id INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    term_id INTEGER NOT NULL REFERENCES terms ON DELETE RESTRICT,
    code TEXT NOT NULL CHECK (length(code) BETWEEN 1 AND 30),
    capacity INTEGER CHECK (capacity BETWEEN 0 AND 1000000),
    meetings TEXT CHECK (length(meetings) BETWEEN 1 AND 500),
    course_order TEXT NOT NULL DEFAULT '',
    term_order TEXT NOT NULL DEFAULT '',
    code_key TEXT NOT NULL DEFAULT '',
    code_order TEXT NOT NULL DEFAULT '',
    meetings_key TEXT NOT NULL DEFAULT '',
    search_key TEXT NOT NULL DEFAULT '',
    search_key_custom TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE UNIQUE INDEX sections_unique ON sections (course_id, term_id, lower(code));
CREATE INDEX sections_by_term ON sections (term_id);
CREATE INDEX sections_by_course_order ON sections (course_order);

CREATE TABLE section_assignments (
    section_id INTEGER NOT NULL REFERENCES sections ON DELETE CASCADE,
    instructor_id INTEGER NOT NULL REFERENCES instructors ON DELETE CASCADE,
    PRIMARY KEY (section_id, instructor_id)
) STRICT;
CREATE INDEX section_assignments_by_instructor ON section_assignments (instructor_id);

CREATE TABLE waits (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    course_id INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    term_id INTEGER NOT NULL REFERENCES terms ON DELETE RESTRICT,
    section_id INTEGER NOT NULL REFERENCES sections ON DELETE CASCADE,
    since TEXT NOT NULL,
    student_order TEXT NOT NULL DEFAULT '',
    student_given_order TEXT NOT NULL DEFAULT '',
    course_order TEXT NOT NULL DEFAULT '',
    term_order TEXT NOT NULL DEFAULT '',
    section_order TEXT NOT NULL DEFAULT '',
    since_order INTEGER NOT NULL DEFAULT -1,
    search_key_custom TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE UNIQUE INDEX waits_unique ON waits (student_id, section_id);
CREATE INDEX waits_in_turn ON waits (section_id, since_order);

ALTER TABLE enrollments ADD COLUMN section_id INTEGER REFERENCES sections;
ALTER TABLE enrollments ADD COLUMN section_order TEXT NOT NULL DEFAULT '';
CREATE INDEX enrollments_by_section ON enrollments (section_id) WHERE section_id IS NOT NULL;
CREATE INDEX enrollments_by_section_order ON enrollments (section_order);

ALTER TABLE courses ADD COLUMN prerequisites TEXT;
ALTER TABLE courses ADD COLUMN prerequisites_key TEXT NOT NULL DEFAULT '';

ALTER TABLE terms ADD COLUMN registration_opens TEXT;
ALTER TABLE terms ADD COLUMN registration_closes TEXT;
ALTER TABLE terms ADD COLUMN max_credit_hundredths INTEGER CHECK (max_credit_hundredths BETWEEN 0 AND 99900);
ALTER TABLE terms ADD COLUMN registration_opens_order INTEGER NOT NULL DEFAULT -1;
ALTER TABLE terms ADD COLUMN registration_closes_order INTEGER NOT NULL DEFAULT -1;

-- As for instructors, with no foreign key. A student's one-time link comes before their account.
ALTER TABLE users ADD COLUMN student_id INTEGER;
CREATE INDEX users_by_student ON users (student_id);
ALTER TABLE secrets ADD COLUMN student_id INTEGER;
CREATE INDEX secrets_by_student ON secrets (student_id) WHERE student_id IS NOT NULL;
CREATE INDEX secrets_by_user ON secrets (user_id);
CREATE INDEX secrets_by_expiry ON secrets (expires_at);

-- Loosened in place, as in migration 0007.
PRAGMA writable_schema = ON;
UPDATE sqlite_schema SET sql = replace(sql, '''admin'')', '''admin'', ''student'')') WHERE type = 'table' AND name = 'users';
PRAGMA writable_schema = RESET;

-- Outside SQL raises versions here as in the other tables.
CREATE TRIGGER sections_version AFTER UPDATE ON sections
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE sections SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER sections_version_deleted BEFORE DELETE ON sections WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('sections', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER sections_version_replaced BEFORE INSERT ON sections WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'sections', id, version FROM sections WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER sections_version_inserted AFTER INSERT ON sections WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE sections SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'sections' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'sections' AND id = NEW.id);
END;

CREATE TRIGGER waits_version AFTER UPDATE ON waits
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE waits SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER waits_version_deleted BEFORE DELETE ON waits WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('waits', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER waits_version_replaced BEFORE INSERT ON waits WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'waits', id, version FROM waits WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER waits_version_inserted AFTER INSERT ON waits WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE waits SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'waits' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'waits' AND id = NEW.id);
END;

CREATE TRIGGER section_assignments_insert AFTER INSERT ON section_assignments
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE sections SET version = version + 1 WHERE id = NEW.section_id; END;
CREATE TRIGGER section_assignments_update AFTER UPDATE ON section_assignments
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE sections SET version = version + 1 WHERE id IN (OLD.section_id, NEW.section_id); END;
CREATE TRIGGER section_assignments_delete AFTER DELETE ON section_assignments
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE sections SET version = version + 1 WHERE id = OLD.section_id; END;
