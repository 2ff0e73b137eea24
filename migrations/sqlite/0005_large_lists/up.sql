-- Tells the version triggers that filling the new column is no change to the records.
INSERT INTO own_write VALUES (1);
-- A copy of the student's search_key, so that searching enrollments reads one table.
ALTER TABLE enrollments ADD COLUMN student_search_key TEXT NOT NULL DEFAULT '';
UPDATE enrollments
    SET student_search_key = coalesce((SELECT search_key FROM students WHERE id = student_id), '');
DELETE FROM own_write;
-- Registrar makes the copy in its own writes, and these do for outside SQL.
CREATE TRIGGER enrollments_copy_added AFTER INSERT ON enrollments
    WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO own_write VALUES (1);
    UPDATE enrollments SET student_search_key = coalesce((SELECT search_key FROM students WHERE id = student_id), '')
        WHERE id = NEW.id;
    DELETE FROM own_write;
END;
CREATE TRIGGER enrollments_copy_moved AFTER UPDATE OF student_id ON enrollments
    WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO own_write VALUES (1);
    UPDATE enrollments SET student_search_key = coalesce((SELECT search_key FROM students WHERE id = student_id), '')
        WHERE id = NEW.id;
    DELETE FROM own_write;
END;

-- With the searched columns in them, a search in the usual order reads only these.
DROP INDEX students_by_name_order;
CREATE INDEX students_by_name_order ON students (name_order, id, search_key, enrollment_date);
DROP INDEX enrollments_by_student_order;
CREATE INDEX enrollments_by_student_order
    ON enrollments (student_order, id, course_id, term_id, student_search_key);

CREATE INDEX students_by_number_key ON students (number_key);
CREATE INDEX contacts_by_last_name_key ON contacts (last_name_key);
CREATE INDEX contacts_by_first_name_key ON contacts (first_name_key);
CREATE INDEX contacts_by_phone_key ON contacts (phone_key);
CREATE INDEX contacts_by_street_key ON contacts (street_key);
CREATE INDEX contacts_by_city_key ON contacts (city_key);
CREATE INDEX contacts_by_state_key ON contacts (state_key);
CREATE INDEX contacts_by_zip_code_key ON contacts (zip_code_key);
CREATE INDEX contacts_by_country_key ON contacts (country_key);

-- The rows of the tables that grow large, which would take longer to count than a page to show.
CREATE TABLE row_counts (name TEXT PRIMARY KEY, total INTEGER NOT NULL) STRICT;
INSERT INTO row_counts SELECT 'students', count(*) FROM students;
CREATE TRIGGER students_added AFTER INSERT ON students
    BEGIN UPDATE row_counts SET total = total + 1 WHERE name = 'students'; END;
CREATE TRIGGER students_removed AFTER DELETE ON students
    BEGIN UPDATE row_counts SET total = total - 1 WHERE name = 'students'; END;
INSERT INTO row_counts SELECT 'enrollments', count(*) FROM enrollments;
CREATE TRIGGER enrollments_added AFTER INSERT ON enrollments
    BEGIN UPDATE row_counts SET total = total + 1 WHERE name = 'enrollments'; END;
CREATE TRIGGER enrollments_removed AFTER DELETE ON enrollments
    BEGIN UPDATE row_counts SET total = total - 1 WHERE name = 'enrollments'; END;
INSERT INTO row_counts SELECT 'contacts', count(*) FROM contacts;
CREATE TRIGGER contacts_added AFTER INSERT ON contacts
    BEGIN UPDATE row_counts SET total = total + 1 WHERE name = 'contacts'; END;
CREATE TRIGGER contacts_removed AFTER DELETE ON contacts
    BEGIN UPDATE row_counts SET total = total - 1 WHERE name = 'contacts'; END;

-- The enrollments of each course in each term. Term 0 is "no term".
CREATE TABLE head_counts (
    course_id INTEGER NOT NULL,
    term_id INTEGER NOT NULL,
    enrolled INTEGER NOT NULL,
    ungraded INTEGER NOT NULL,
    PRIMARY KEY (course_id, term_id)
) STRICT, WITHOUT ROWID;
INSERT INTO head_counts
    SELECT course_id, coalesce(term_id, 0), count(*), count(*) - count(grade) FROM enrollments GROUP BY 1, 2;
CREATE TRIGGER head_added AFTER INSERT ON enrollments BEGIN
    INSERT INTO head_counts VALUES (NEW.course_id, coalesce(NEW.term_id, 0), 1, NEW.grade IS NULL)
        ON CONFLICT (course_id, term_id)
        DO UPDATE SET enrolled = enrolled + 1, ungraded = ungraded + excluded.ungraded;
END;
CREATE TRIGGER head_removed AFTER DELETE ON enrollments BEGIN
    UPDATE head_counts SET enrolled = enrolled - 1, ungraded = ungraded - (OLD.grade IS NULL)
        WHERE course_id = OLD.course_id AND term_id = coalesce(OLD.term_id, 0);
END;
CREATE TRIGGER head_moved AFTER UPDATE OF course_id, term_id, grade ON enrollments BEGIN
    UPDATE head_counts SET enrolled = enrolled - 1, ungraded = ungraded - (OLD.grade IS NULL)
        WHERE course_id = OLD.course_id AND term_id = coalesce(OLD.term_id, 0);
    INSERT INTO head_counts VALUES (NEW.course_id, coalesce(NEW.term_id, 0), 1, NEW.grade IS NULL)
        ON CONFLICT (course_id, term_id)
        DO UPDATE SET enrolled = enrolled + 1, ungraded = ungraded + excluded.ungraded;
END;

-- It keeps its own copy of the text, because programs with SQLite before 3.43 could not open one without.
CREATE VIRTUAL TABLE student_trigrams USING fts5 (search_key, columnsize = 0, tokenize = 'trigram case_sensitive 1');
INSERT INTO student_trigrams (rowid, search_key) SELECT id, search_key || char(10, 10) FROM students;
INSERT INTO student_trigrams (student_trigrams) VALUES ('optimize');
CREATE VIRTUAL TABLE student_trigram_places USING fts5vocab (student_trigrams, instance);

-- The students whose trigrams are out of date. Registrar renews them in batches. Triggers that
-- did so would be ten times slower in an import, and would fail in programs with an older SQLite.
CREATE TABLE unindexed_students (id INTEGER PRIMARY KEY) STRICT;
CREATE TRIGGER students_index_added AFTER INSERT ON students
    BEGIN INSERT INTO unindexed_students VALUES (NEW.id) ON CONFLICT DO NOTHING; END;
CREATE TRIGGER students_index_changed AFTER UPDATE OF id, search_key ON students
    BEGIN INSERT INTO unindexed_students VALUES (OLD.id), (NEW.id) ON CONFLICT DO NOTHING; END;
CREATE TRIGGER students_index_removed AFTER DELETE ON students
    BEGIN INSERT INTO unindexed_students VALUES (OLD.id) ON CONFLICT DO NOTHING; END;
