-- The college's settings and own fields, in one row. Each custom field adds columns to its kind's table.
-- The averages are worked out by Registrar, which does so on opening while they are marked as stale.
CREATE TABLE college (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    revision INTEGER NOT NULL,
    definition TEXT NOT NULL,
    has_stale_figures INTEGER NOT NULL
) STRICT;
INSERT INTO college VALUES (1, 0, '', EXISTS (SELECT 1 FROM enrollments));

-- Some fields can be made optional, and the grades are the college's to choose. Loosening a constraint
-- changes nothing that is stored, so SQLite allows it in place: https://sqlite.org/lang_altertable.html
PRAGMA writable_schema = ON;
UPDATE sqlite_schema SET sql = replace(replace(sql,
    'first_name TEXT NOT NULL', 'first_name TEXT'), '_date TEXT NOT NULL', '_date TEXT')
    WHERE type = 'table' AND name IN ('students', 'instructors');
UPDATE sqlite_schema SET sql = replace(replace(sql,
    'budget_cents INTEGER NOT NULL', 'budget_cents INTEGER'), 'start_date TEXT NOT NULL', 'start_date TEXT')
    WHERE type = 'table' AND name = 'departments';
UPDATE sqlite_schema SET sql = substr(sql, 1, instr(sql, 'grade IN (') - 1)
    || 'length(grade) BETWEEN 1 AND 24' || substr(sql, instr(sql, ')),') + 1)
    WHERE type = 'table' AND name = 'enrollments';
PRAGMA writable_schema = RESET;

-- A sort key is never NULL.
DROP INDEX students_by_enrollment_date;
CREATE INDEX students_by_enrollment_date ON students (coalesce(enrollment_date, '0001-01-01'));

ALTER TABLE students ADD COLUMN status TEXT NOT NULL DEFAULT 'active'
    CHECK (status IN ('active', 'on_leave', 'graduated', 'withdrawn'));
ALTER TABLE students ADD COLUMN hold TEXT CHECK (length(hold) BETWEEN 1 AND 200);
ALTER TABLE students ADD COLUMN hold_key TEXT NOT NULL DEFAULT '';
CREATE INDEX students_by_status ON students (status);
CREATE INDEX students_by_hold_key ON students (hold_key);
ALTER TABLE courses ADD COLUMN repeatable INTEGER NOT NULL DEFAULT 0 CHECK (repeatable IN (0, 1));

-- Derived from the enrollments, in all and for each term. An average of -1 is none.
ALTER TABLE students ADD COLUMN gpa_hundredths INTEGER NOT NULL DEFAULT -1;
ALTER TABLE students ADD COLUMN earned_hundredths INTEGER NOT NULL DEFAULT 0;
CREATE INDEX students_by_gpa ON students (gpa_hundredths);
CREATE INDEX students_by_earned ON students (earned_hundredths);
CREATE TABLE standings (
    student_id INTEGER NOT NULL,
    term_id INTEGER NOT NULL,
    gpa_hundredths INTEGER NOT NULL,
    earned_hundredths INTEGER NOT NULL,
    PRIMARY KEY (student_id, term_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX standings_by_gpa ON standings (term_id, gpa_hundredths, student_id);
CREATE INDEX standings_by_earned ON standings (term_id, earned_hundredths, student_id);

-- The folded text of a record's custom fields. Unlike search_key, it is not for every role.
ALTER TABLE students ADD COLUMN search_key_custom TEXT NOT NULL DEFAULT '';
ALTER TABLE instructors ADD COLUMN search_key_custom TEXT NOT NULL DEFAULT '';
ALTER TABLE departments ADD COLUMN search_key_custom TEXT NOT NULL DEFAULT '';
ALTER TABLE courses ADD COLUMN search_key_custom TEXT NOT NULL DEFAULT '';
ALTER TABLE terms ADD COLUMN search_key_custom TEXT NOT NULL DEFAULT '';
ALTER TABLE enrollments ADD COLUMN search_key_custom TEXT NOT NULL DEFAULT '';
ALTER TABLE contacts ADD COLUMN search_key_custom TEXT NOT NULL DEFAULT '';

-- Finds the enrollments that were deleted or moved away from a student, for their history.
CREATE INDEX changes_by_former_student ON changes (json_extract(old_values, '$.student'))
    WHERE kind = 'enrollments' AND json_extract(old_values, '$.student') IS NOT NULL;
