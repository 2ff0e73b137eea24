-- Columns named *_key, *_order and search_key are derived by Registrar from the others, and compared
-- byte by byte, so that both databases search and sort alike. The unique indexes ignore the case of
-- ASCII letters; Registrar itself checks that of other scripts, under the write lock.

CREATE TABLE students (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    number TEXT NOT NULL CHECK (length(number) BETWEEN 1 AND 30),
    last_name TEXT NOT NULL CHECK (length(last_name) BETWEEN 1 AND 50),
    first_name TEXT NOT NULL CHECK (length(first_name) BETWEEN 1 AND 50),
    email TEXT CHECK (length(email) BETWEEN 1 AND 254),
    enrollment_date TEXT NOT NULL CHECK (enrollment_date IS date(enrollment_date, '+0 days') AND enrollment_date >= '1000'),
    number_key TEXT NOT NULL DEFAULT '',
    number_order TEXT NOT NULL DEFAULT '',
    last_name_key TEXT NOT NULL DEFAULT '',
    first_name_key TEXT NOT NULL DEFAULT '',
    name_order TEXT NOT NULL DEFAULT '',
    name_given_order TEXT NOT NULL DEFAULT '',
    email_key TEXT NOT NULL DEFAULT '',
    search_key TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE UNIQUE INDEX students_unique ON students (lower(number));
CREATE INDEX students_by_name_order ON students (name_order);
CREATE INDEX students_by_name_given_order ON students (name_given_order);
CREATE INDEX students_by_last_name_key ON students (last_name_key);
CREATE INDEX students_by_first_name_key ON students (first_name_key);
CREATE INDEX students_by_number_order ON students (number_order);
CREATE INDEX students_by_email_key ON students (email_key);
CREATE INDEX students_by_enrollment_date ON students (enrollment_date);

CREATE TABLE instructors (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    number TEXT NOT NULL CHECK (length(number) BETWEEN 1 AND 30),
    last_name TEXT NOT NULL CHECK (length(last_name) BETWEEN 1 AND 50),
    first_name TEXT NOT NULL CHECK (length(first_name) BETWEEN 1 AND 50),
    email TEXT CHECK (length(email) BETWEEN 1 AND 254),
    hire_date TEXT NOT NULL CHECK (hire_date IS date(hire_date, '+0 days') AND hire_date >= '1000'),
    number_key TEXT NOT NULL DEFAULT '',
    number_order TEXT NOT NULL DEFAULT '',
    last_name_key TEXT NOT NULL DEFAULT '',
    first_name_key TEXT NOT NULL DEFAULT '',
    name_order TEXT NOT NULL DEFAULT '',
    name_given_order TEXT NOT NULL DEFAULT '',
    email_key TEXT NOT NULL DEFAULT '',
    office_key TEXT NOT NULL DEFAULT '',
    search_key TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE UNIQUE INDEX instructors_unique ON instructors (lower(number));
CREATE INDEX instructors_by_name_order ON instructors (name_order);
CREATE INDEX instructors_by_number_order ON instructors (number_order);

CREATE TABLE offices (
    instructor_id INTEGER PRIMARY KEY REFERENCES instructors ON DELETE CASCADE,
    location TEXT NOT NULL CHECK (length(location) BETWEEN 1 AND 50)
) STRICT;

CREATE TABLE departments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    name TEXT NOT NULL CHECK (length(name) BETWEEN 1 AND 120),
    budget_cents INTEGER NOT NULL CHECK (budget_cents BETWEEN 0 AND 99999999999999),
    start_date TEXT NOT NULL CHECK (start_date IS date(start_date, '+0 days') AND start_date >= '1000'),
    administrator_id INTEGER REFERENCES instructors ON DELETE SET NULL,
    name_key TEXT NOT NULL DEFAULT '',
    administrator_order TEXT NOT NULL DEFAULT '',
    administrator_given_order TEXT NOT NULL DEFAULT '',
    search_key TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE UNIQUE INDEX departments_unique ON departments (lower(name));
CREATE INDEX departments_by_name_key ON departments (name_key);
CREATE INDEX departments_by_administrator_id ON departments (administrator_id);

CREATE TABLE courses (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    number TEXT NOT NULL CHECK (length(number) BETWEEN 1 AND 30),
    title TEXT NOT NULL CHECK (length(title) BETWEEN 1 AND 120),
    credit_hundredths INTEGER NOT NULL CHECK (credit_hundredths BETWEEN 0 AND 3000),
    department_id INTEGER NOT NULL REFERENCES departments ON DELETE CASCADE,
    number_key TEXT NOT NULL DEFAULT '',
    number_order TEXT NOT NULL DEFAULT '',
    title_key TEXT NOT NULL DEFAULT '',
    department_order TEXT NOT NULL DEFAULT '',
    search_key TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE UNIQUE INDEX courses_unique ON courses (lower(number));
CREATE INDEX courses_by_number_order ON courses (number_order);
CREATE INDEX courses_by_department_id ON courses (department_id);

CREATE TABLE course_assignments (
    instructor_id INTEGER NOT NULL REFERENCES instructors ON DELETE CASCADE,
    course_id INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    PRIMARY KEY (instructor_id, course_id)
) STRICT;
CREATE INDEX course_assignments_by_course ON course_assignments (course_id);

CREATE TABLE terms (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    name TEXT NOT NULL CHECK (length(name) BETWEEN 1 AND 120),
    start_date TEXT NOT NULL CHECK (start_date IS date(start_date, '+0 days') AND start_date >= '1000'),
    end_date TEXT NOT NULL CHECK (end_date IS date(end_date, '+0 days') AND end_date >= '1000'),
    name_key TEXT NOT NULL DEFAULT '',
    search_key TEXT NOT NULL DEFAULT '',
    CHECK (end_date > start_date)
) STRICT;
CREATE UNIQUE INDEX terms_unique ON terms (lower(name));
CREATE INDEX terms_by_name_key ON terms (name_key);

CREATE TABLE enrollments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    course_id INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    term_id INTEGER REFERENCES terms ON DELETE RESTRICT,
    grade TEXT CHECK (grade IN (
        'A+', 'A', 'A-', 'B+', 'B', 'B-', 'C+', 'C', 'C-', 'D+', 'D', 'D-', 'F', 'P', 'W', 'I'
    )),
    credit_hundredths INTEGER NOT NULL CHECK (credit_hundredths BETWEEN 0 AND 3000),
    student_order TEXT NOT NULL DEFAULT '',
    student_given_order TEXT NOT NULL DEFAULT '',
    course_order TEXT NOT NULL DEFAULT '',
    term_order TEXT NOT NULL DEFAULT '',
    grade_order INTEGER NOT NULL DEFAULT 99
) STRICT;
CREATE INDEX enrollments_by_student_order ON enrollments (student_order);
CREATE INDEX enrollments_by_student_given_order ON enrollments (student_given_order);
CREATE INDEX enrollments_by_course_order ON enrollments (course_order);
CREATE INDEX enrollments_by_term_order ON enrollments (term_order);
CREATE INDEX enrollments_by_grade_order ON enrollments (grade_order);
CREATE INDEX enrollments_by_credit_hundredths ON enrollments (credit_hundredths);
CREATE INDEX enrollments_by_course ON enrollments (course_id, term_id, student_id);
CREATE INDEX enrollments_by_term ON enrollments (term_id, grade);
-- NULLs never collide in a unique index, and "no term" must.
CREATE UNIQUE INDEX enrollments_unique ON enrollments (student_id, course_id, coalesce(term_id, 0));

CREATE TABLE contacts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    first_name TEXT CHECK (length(first_name) BETWEEN 1 AND 50),
    last_name TEXT CHECK (length(last_name) BETWEEN 1 AND 50),
    phone TEXT CHECK (length(phone) BETWEEN 1 AND 50),
    email TEXT CHECK (length(email) BETWEEN 1 AND 254),
    street TEXT CHECK (length(street) BETWEEN 1 AND 200),
    city TEXT CHECK (length(city) BETWEEN 1 AND 100),
    state TEXT CHECK (length(state) BETWEEN 1 AND 100),
    zip_code TEXT CHECK (length(zip_code) BETWEEN 1 AND 30),
    country TEXT CHECK (length(country) BETWEEN 1 AND 100),
    first_name_key TEXT NOT NULL DEFAULT '',
    last_name_key TEXT NOT NULL DEFAULT '',
    phone_key TEXT NOT NULL DEFAULT '',
    email_key TEXT NOT NULL DEFAULT '',
    street_key TEXT NOT NULL DEFAULT '',
    city_key TEXT NOT NULL DEFAULT '',
    state_key TEXT NOT NULL DEFAULT '',
    zip_code_key TEXT NOT NULL DEFAULT '',
    country_key TEXT NOT NULL DEFAULT '',
    name_order TEXT NOT NULL DEFAULT '',
    name_given_order TEXT NOT NULL DEFAULT '',
    search_key TEXT NOT NULL DEFAULT '',
    CHECK (first_name IS NOT NULL OR last_name IS NOT NULL)
) STRICT;
CREATE INDEX contacts_by_name_order ON contacts (name_order);
CREATE INDEX contacts_by_name_given_order ON contacts (name_given_order);
CREATE INDEX contacts_by_email_key ON contacts (email_key);

-- The change log: a batch is one action, and has a change for each record that it touched.
CREATE TABLE batches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    made_at TEXT NOT NULL,
    actor TEXT NOT NULL,
    action TEXT NOT NULL,
    write_key TEXT UNIQUE,
    fingerprint TEXT NOT NULL,
    receipt TEXT NOT NULL
) STRICT;

CREATE TABLE changes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    batch_id INTEGER NOT NULL REFERENCES batches,
    kind TEXT NOT NULL,
    record_id INTEGER NOT NULL,
    version INTEGER NOT NULL,
    name TEXT NOT NULL,
    old_values TEXT,
    new_values TEXT
) STRICT;
CREATE INDEX changes_by_batch_id ON changes (batch_id);
CREATE INDEX changes_by_record ON changes (kind, record_id);

-- A change by outside SQL raises the version, so that open forms see it as a conflict. Registrar
-- sets versions itself, and marks its transactions with a row here that it never commits.
CREATE TABLE own_write (id INTEGER PRIMARY KEY) STRICT;

CREATE TRIGGER students_version AFTER UPDATE ON students
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE students SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER instructors_version AFTER UPDATE ON instructors
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE instructors SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER departments_version AFTER UPDATE ON departments
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE departments SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER courses_version AFTER UPDATE ON courses
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE courses SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER terms_version AFTER UPDATE ON terms
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE terms SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER enrollments_version AFTER UPDATE ON enrollments
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE enrollments SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER contacts_version AFTER UPDATE ON contacts
    WHEN NEW.version <= OLD.version AND NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE contacts SET version = OLD.version + 1 WHERE id = NEW.id; END;
CREATE TRIGGER offices_insert AFTER INSERT ON offices
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE instructors SET version = version + 1 WHERE id = NEW.instructor_id; END;
CREATE TRIGGER offices_update AFTER UPDATE ON offices
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE instructors SET version = version + 1 WHERE id IN (OLD.instructor_id, NEW.instructor_id); END;
CREATE TRIGGER offices_delete AFTER DELETE ON offices
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE instructors SET version = version + 1 WHERE id = OLD.instructor_id; END;
CREATE TRIGGER course_assignments_insert AFTER INSERT ON course_assignments
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE instructors SET version = version + 1 WHERE id = NEW.instructor_id; END;
CREATE TRIGGER course_assignments_update AFTER UPDATE ON course_assignments
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE instructors SET version = version + 1 WHERE id IN (OLD.instructor_id, NEW.instructor_id); END;
CREATE TRIGGER course_assignments_delete AFTER DELETE ON course_assignments
    WHEN NOT EXISTS (SELECT 1 FROM own_write)
    BEGIN UPDATE instructors SET version = version + 1 WHERE id = OLD.instructor_id; END;
