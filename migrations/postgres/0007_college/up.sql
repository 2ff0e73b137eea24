-- The college's settings and own fields, in one row. Each custom field adds columns to its kind's table.
-- The averages are worked out by Registrar, which does so on opening while they are marked as stale.
CREATE TABLE college (
    id BIGINT PRIMARY KEY CHECK (id = 1),
    revision BIGINT NOT NULL,
    definition TEXT NOT NULL,
    has_stale_figures BIGINT NOT NULL
);
INSERT INTO college VALUES (1, 0, '', (EXISTS (SELECT 1 FROM enrollments))::int);

-- Some fields can be made optional, and the grades are the college's to choose.
ALTER TABLE students ALTER first_name DROP NOT NULL, ALTER enrollment_date DROP NOT NULL;
ALTER TABLE instructors ALTER first_name DROP NOT NULL, ALTER hire_date DROP NOT NULL;
ALTER TABLE departments ALTER budget_cents DROP NOT NULL, ALTER start_date DROP NOT NULL;
ALTER TABLE enrollments DROP CONSTRAINT enrollments_grade_check, ADD CHECK (length(grade) BETWEEN 1 AND 24);

-- A sort key is never NULL.
DROP INDEX students_by_enrollment_date;
CREATE INDEX students_by_enrollment_date ON students (coalesce(enrollment_date, '0001-01-01'), id)
    INCLUDE (enrollment_date);

ALTER TABLE students
    ADD status TEXT COLLATE "C" NOT NULL DEFAULT 'active'
        CHECK (status IN ('active', 'on_leave', 'graduated', 'withdrawn')),
    ADD hold TEXT CHECK (length(hold) BETWEEN 1 AND 200),
    ADD hold_key TEXT COLLATE "C" NOT NULL DEFAULT '';
CREATE INDEX students_by_status ON students (status, id);
CREATE INDEX students_by_hold_key ON students (hold_key, id);
ALTER TABLE courses ADD repeatable BIGINT NOT NULL DEFAULT 0 CHECK (repeatable IN (0, 1));

-- Derived from the enrollments, in all and for each term. An average of -1 is none.
ALTER TABLE students ADD gpa_hundredths BIGINT NOT NULL DEFAULT -1, ADD earned_hundredths BIGINT NOT NULL DEFAULT 0;
CREATE INDEX students_by_gpa ON students (gpa_hundredths, id);
CREATE INDEX students_by_earned ON students (earned_hundredths, id);
CREATE TABLE standings (
    student_id BIGINT NOT NULL,
    term_id BIGINT NOT NULL,
    gpa_hundredths BIGINT NOT NULL,
    earned_hundredths BIGINT NOT NULL,
    PRIMARY KEY (student_id, term_id)
);
CREATE INDEX standings_by_gpa ON standings (term_id, gpa_hundredths, student_id);
CREATE INDEX standings_by_earned ON standings (term_id, earned_hundredths, student_id);

-- The folded text of a record's custom fields. Unlike search_key, it is not for every role.
ALTER TABLE students ADD search_key_custom TEXT COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE instructors ADD search_key_custom TEXT COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE departments ADD search_key_custom TEXT COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE courses ADD search_key_custom TEXT COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE terms ADD search_key_custom TEXT COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE enrollments ADD search_key_custom TEXT COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE contacts ADD search_key_custom TEXT COLLATE "C" NOT NULL DEFAULT '';

-- Finds the enrollments that were deleted or moved away from a student, for their history.
CREATE INDEX changes_by_former_student ON changes ((old_values::json ->> 'student'))
    WHERE kind = 'enrollments' AND old_values::json ->> 'student' IS NOT NULL;
