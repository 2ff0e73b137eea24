-- Labs, sections' own dates, cross-listing, credit ranges, deadlines and permits.
-- As before, a moment is RFC 3339 text. Its sort key is in seconds, and -1 for none.

ALTER TABLE courses ADD COLUMN description TEXT CHECK (length(description) BETWEEN 1 AND 5000);
ALTER TABLE courses ADD COLUMN description_key TEXT NOT NULL DEFAULT '';
ALTER TABLE courses ADD COLUMN max_credit_hundredths INTEGER CHECK (max_credit_hundredths BETWEEN 0 AND 3000);
ALTER TABLE courses ADD COLUMN prerequisite_note TEXT CHECK (length(prerequisite_note) BETWEEN 1 AND 20000);
ALTER TABLE courses ADD COLUMN prerequisite_note_key TEXT NOT NULL DEFAULT '';

ALTER TABLE terms ADD COLUMN withdraw_by TEXT;
ALTER TABLE terms ADD COLUMN withdraw_by_order INTEGER NOT NULL DEFAULT -1;
ALTER TABLE terms ADD COLUMN early_registration TEXT CHECK (length(early_registration) BETWEEN 1 AND 1000);
ALTER TABLE terms ADD COLUMN early_registration_key TEXT NOT NULL DEFAULT '';

ALTER TABLE sections ADD COLUMN title TEXT CHECK (length(title) BETWEEN 1 AND 120);
ALTER TABLE sections ADD COLUMN title_key TEXT NOT NULL DEFAULT '';
ALTER TABLE sections ADD COLUMN component TEXT NOT NULL DEFAULT 'main'
    CHECK (component IN ('main', 'lab', 'discussion'));
ALTER TABLE sections ADD COLUMN start_date TEXT
    CHECK (start_date IS date(start_date, '+0 days') AND start_date >= '1000');
ALTER TABLE sections ADD COLUMN end_date TEXT
    CHECK (end_date IS date(end_date, '+0 days') AND end_date >= '1000');
ALTER TABLE sections ADD COLUMN cross_list TEXT CHECK (length(cross_list) BETWEEN 1 AND 120);
ALTER TABLE sections ADD COLUMN cross_list_key TEXT NOT NULL DEFAULT '';
ALTER TABLE sections ADD COLUMN cross_list_capacity INTEGER CHECK (cross_list_capacity BETWEEN 0 AND 1000000);
ALTER TABLE sections ADD COLUMN needs_consent INTEGER NOT NULL DEFAULT 0 CHECK (needs_consent IN (0, 1));
ALTER TABLE sections ADD COLUMN cancelled INTEGER NOT NULL DEFAULT 0 CHECK (cancelled IN (0, 1));
ALTER TABLE sections ADD COLUMN add_by TEXT;
ALTER TABLE sections ADD COLUMN add_by_order INTEGER NOT NULL DEFAULT -1;
ALTER TABLE sections ADD COLUMN withdraw_by TEXT;
ALTER TABLE sections ADD COLUMN withdraw_by_order INTEGER NOT NULL DEFAULT -1;
CREATE INDEX sections_by_cross_list ON sections (cross_list_key, term_id);

ALTER TABLE waits ADD COLUMN credit_hundredths INTEGER CHECK (credit_hundredths BETWEEN 0 AND 3000);

ALTER TABLE enrollments ADD COLUMN enrolled_on TEXT
    CHECK (enrolled_on IS date(enrolled_on, '+0 days') AND enrolled_on >= '1000');
ALTER TABLE enrollments ADD COLUMN withdrawn_on TEXT
    CHECK (withdrawn_on IS date(withdrawn_on, '+0 days') AND withdrawn_on >= '1000');
ALTER TABLE enrollments ADD COLUMN last_attended TEXT
    CHECK (last_attended IS date(last_attended, '+0 days') AND last_attended >= '1000');
CREATE INDEX enrollments_by_enrolled_on ON enrollments (coalesce(enrolled_on, '0001-01-01'));
CREATE INDEX enrollments_by_withdrawn_on ON enrollments (coalesce(withdrawn_on, '0001-01-01'));
CREATE INDEX enrollments_by_last_attended ON enrollments (coalesce(last_attended, '0001-01-01'));

-- A W holds no seat, so seats are counted from an index that has the grade.
DROP INDEX enrollments_by_section;
CREATE INDEX enrollments_by_section ON enrollments (section_id, grade) WHERE section_id IS NOT NULL;

-- A student may have several sections of a course in a term if it is repeatable, or after a W. An index
-- cannot see the course, so Registrar checks that part itself, under the write lock.
DROP INDEX enrollments_unique;
CREATE UNIQUE INDEX enrollments_unique
    ON enrollments (student_id, course_id, coalesce(term_id, 0), coalesce(section_id, 0));

-- The main sections that a lab or a discussion goes with.
CREATE TABLE section_pairings (
    section_id INTEGER NOT NULL REFERENCES sections ON DELETE CASCADE,
    main_id INTEGER NOT NULL REFERENCES sections ON DELETE CASCADE,
    PRIMARY KEY (section_id, main_id)
) STRICT;
CREATE INDEX section_pairings_by_main ON section_pairings (main_id);

-- Linked sections. Deleting one does not cascade, since that would leave half of a combination.
CREATE TABLE enrollment_sections (
    enrollment_id INTEGER NOT NULL REFERENCES enrollments ON DELETE CASCADE,
    section_id INTEGER NOT NULL REFERENCES sections,
    PRIMARY KEY (enrollment_id, section_id)
) STRICT;
CREATE INDEX enrollment_sections_by_section ON enrollment_sections (section_id, enrollment_id);

CREATE TABLE wait_sections (
    wait_id INTEGER NOT NULL REFERENCES waits ON DELETE CASCADE,
    section_id INTEGER NOT NULL REFERENCES sections,
    PRIMARY KEY (wait_id, section_id)
) STRICT;
CREATE INDEX wait_sections_by_section ON wait_sections (section_id, wait_id);

CREATE TABLE permits (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    course_id INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    term_id INTEGER NOT NULL REFERENCES terms ON DELETE RESTRICT,
    section_id INTEGER NOT NULL REFERENCES sections ON DELETE CASCADE,
    without_prerequisites INTEGER NOT NULL DEFAULT 0 CHECK (without_prerequisites IN (0, 1)),
    over_capacity INTEGER NOT NULL DEFAULT 0 CHECK (over_capacity IN (0, 1)),
    student_order TEXT NOT NULL DEFAULT '',
    student_given_order TEXT NOT NULL DEFAULT '',
    course_order TEXT NOT NULL DEFAULT '',
    term_order TEXT NOT NULL DEFAULT '',
    section_order TEXT NOT NULL DEFAULT '',
    search_key_custom TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE UNIQUE INDEX permits_unique ON permits (student_id, section_id);
CREATE INDEX permits_by_section ON permits (section_id);

-- A student's place among the class levels, from 0. It is derived from the credits earned.
ALTER TABLE students ADD COLUMN class_rank INTEGER NOT NULL DEFAULT 0;

-- Filling in what is derived is no change to the records. A section's search text gains a line for its title.
INSERT INTO own_write VALUES (1);
UPDATE students SET class_rank = min(earned_hundredths / 3000, 3) WHERE earned_hundredths >= 3000;
UPDATE sections SET search_key = search_key || char(10);
DELETE FROM own_write;
CREATE INDEX students_by_class_rank ON students (class_rank);

-- Outside SQL raises versions here as in the other tables.
CREATE TRIGGER permits_version AFTER UPDATE ON permits
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE permits SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER permits_version_deleted BEFORE DELETE ON permits WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('permits', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER permits_version_replaced BEFORE INSERT ON permits WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'permits', id, version FROM permits WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER permits_version_inserted AFTER INSERT ON permits WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE permits SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'permits' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'permits' AND id = NEW.id);
END;

CREATE TRIGGER section_pairings_insert AFTER INSERT ON section_pairings
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE sections SET version = version + 1 WHERE id = NEW.section_id; END;
CREATE TRIGGER section_pairings_update AFTER UPDATE ON section_pairings
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE sections SET version = version + 1 WHERE id IN (OLD.section_id, NEW.section_id); END;
CREATE TRIGGER section_pairings_delete AFTER DELETE ON section_pairings
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE sections SET version = version + 1 WHERE id = OLD.section_id; END;

CREATE TRIGGER enrollment_sections_insert AFTER INSERT ON enrollment_sections
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE enrollments SET version = version + 1 WHERE id = NEW.enrollment_id; END;
CREATE TRIGGER enrollment_sections_update AFTER UPDATE ON enrollment_sections
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE enrollments SET version = version + 1 WHERE id IN (OLD.enrollment_id, NEW.enrollment_id); END;
CREATE TRIGGER enrollment_sections_delete AFTER DELETE ON enrollment_sections
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE enrollments SET version = version + 1 WHERE id = OLD.enrollment_id; END;

CREATE TRIGGER wait_sections_insert AFTER INSERT ON wait_sections
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE waits SET version = version + 1 WHERE id = NEW.wait_id; END;
CREATE TRIGGER wait_sections_update AFTER UPDATE ON wait_sections
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE waits SET version = version + 1 WHERE id IN (OLD.wait_id, NEW.wait_id); END;
CREATE TRIGGER wait_sections_delete AFTER DELETE ON wait_sections
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE waits SET version = version + 1 WHERE id = OLD.wait_id; END;
