-- A copy of the student's search_key, so that searching enrollments reads one table. Filled by a
-- rewrite, which raises no version and, unlike an UPDATE, leaves the table no larger than need be.
ALTER TABLE enrollments ADD COLUMN student_search_key TEXT COLLATE "C" NOT NULL DEFAULT '';
CREATE FUNCTION search_key_of(student BIGINT) RETURNS TEXT LANGUAGE sql STABLE AS $$
    SELECT coalesce((SELECT search_key FROM students WHERE id = student), '')
$$;
ALTER TABLE enrollments ALTER student_search_key TYPE TEXT COLLATE "C" USING search_key_of(student_id);
DROP FUNCTION search_key_of;

-- Registrar makes the copy in its own writes, and this does for outside SQL.
CREATE FUNCTION copy_search_key() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.student_search_key := coalesce((SELECT search_key FROM students WHERE id = NEW.student_id), '');
    RETURN NEW;
END $$;
CREATE TRIGGER copy_search_key BEFORE INSERT OR UPDATE OF student_id ON enrollments
    FOR EACH ROW WHEN (is_outside_write()) EXECUTE FUNCTION copy_search_key();

CREATE INDEX students_by_number_key ON students (number_key, id);
CREATE INDEX contacts_by_last_name_key ON contacts (last_name_key, id);
CREATE INDEX contacts_by_first_name_key ON contacts (first_name_key, id);
CREATE INDEX contacts_by_phone_key ON contacts (phone_key, id);
CREATE INDEX contacts_by_street_key ON contacts (street_key, id);
CREATE INDEX contacts_by_city_key ON contacts (city_key, id);
CREATE INDEX contacts_by_state_key ON contacts (state_key, id);
CREATE INDEX contacts_by_zip_code_key ON contacts (zip_code_key, id);
CREATE INDEX contacts_by_country_key ON contacts (country_key, id);

-- Tallies, each the sum of its rows. Registrar's writes take turns, and update the one row that is
-- `own`. Outside SQL adds rows where that is NULL, so that it never holds a lock that they need.

-- The rows of the tables that grow large, which would take longer to count than a page to show.
CREATE TABLE row_counts (name TEXT NOT NULL, total BIGINT NOT NULL, own BOOLEAN DEFAULT TRUE, UNIQUE (name, own));

CREATE FUNCTION count_rows() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'TRUNCATE' THEN
        DELETE FROM row_counts WHERE name = TG_TABLE_NAME;
    ELSE
        INSERT INTO row_counts AS tally
            SELECT TG_TABLE_NAME, TG_ARGV[0]::bigint * count(*), nullif(NOT is_outside_write(), FALSE)
                FROM touched HAVING count(*) > 0
            ON CONFLICT (name, own) DO UPDATE SET total = tally.total + excluded.total;
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER count_added AFTER INSERT ON students REFERENCING NEW TABLE AS touched
    EXECUTE FUNCTION count_rows('1');
CREATE TRIGGER count_removed AFTER DELETE ON students REFERENCING OLD TABLE AS touched
    EXECUTE FUNCTION count_rows('-1');
CREATE TRIGGER count_none AFTER TRUNCATE ON students EXECUTE FUNCTION count_rows();
INSERT INTO row_counts SELECT 'students', count(*) FROM students;
CREATE TRIGGER count_added AFTER INSERT ON enrollments REFERENCING NEW TABLE AS touched
    EXECUTE FUNCTION count_rows('1');
CREATE TRIGGER count_removed AFTER DELETE ON enrollments REFERENCING OLD TABLE AS touched
    EXECUTE FUNCTION count_rows('-1');
CREATE TRIGGER count_none AFTER TRUNCATE ON enrollments EXECUTE FUNCTION count_rows();
INSERT INTO row_counts SELECT 'enrollments', count(*) FROM enrollments;
CREATE TRIGGER count_added AFTER INSERT ON contacts REFERENCING NEW TABLE AS touched
    EXECUTE FUNCTION count_rows('1');
CREATE TRIGGER count_removed AFTER DELETE ON contacts REFERENCING OLD TABLE AS touched
    EXECUTE FUNCTION count_rows('-1');
CREATE TRIGGER count_none AFTER TRUNCATE ON contacts EXECUTE FUNCTION count_rows();
INSERT INTO row_counts SELECT 'contacts', count(*) FROM contacts;

-- The enrollments of each course in each term. Term 0 is "no term".
CREATE TABLE head_counts (
    course_id BIGINT NOT NULL,
    term_id BIGINT NOT NULL,
    enrolled BIGINT NOT NULL,
    ungraded BIGINT NOT NULL,
    own BOOLEAN DEFAULT TRUE,
    UNIQUE (course_id, term_id, own) INCLUDE (enrolled)
);

CREATE FUNCTION count_heads() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    sign BIGINT := TG_ARGV[0];
    is_own BOOLEAN := nullif(NOT is_outside_write(), FALSE);
    changed enrollments;
BEGIN
    IF TG_OP = 'TRUNCATE' THEN
        DELETE FROM head_counts;
    ELSIF TG_OP = 'UPDATE' THEN
        changed := CASE sign WHEN 1 THEN NEW ELSE OLD END;
        INSERT INTO head_counts AS tally
            VALUES (changed.course_id, coalesce(changed.term_id, 0), sign, sign * (changed.grade IS NULL)::int, is_own)
            ON CONFLICT (course_id, term_id, own) DO UPDATE
            SET enrolled = tally.enrolled + excluded.enrolled, ungraded = tally.ungraded + excluded.ungraded;
    ELSE
        INSERT INTO head_counts AS tally
            SELECT course_id, coalesce(term_id, 0), sign * count(*), sign * (count(*) - count(grade)), is_own
                FROM touched GROUP BY 1, 2
            ON CONFLICT (course_id, term_id, own) DO UPDATE
            SET enrolled = tally.enrolled + excluded.enrolled, ungraded = tally.ungraded + excluded.ungraded;
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER head_added AFTER INSERT ON enrollments REFERENCING NEW TABLE AS touched
    EXECUTE FUNCTION count_heads('1');
CREATE TRIGGER head_removed AFTER DELETE ON enrollments REFERENCING OLD TABLE AS touched
    EXECUTE FUNCTION count_heads('-1');
CREATE TRIGGER head_moved_in AFTER UPDATE OF course_id, term_id, grade ON enrollments FOR EACH ROW
    EXECUTE FUNCTION count_heads('1');
CREATE TRIGGER head_moved_out AFTER UPDATE OF course_id, term_id, grade ON enrollments FOR EACH ROW
    EXECUTE FUNCTION count_heads('-1');
CREATE TRIGGER head_none AFTER TRUNCATE ON enrollments EXECUTE FUNCTION count_heads();
INSERT INTO head_counts
    SELECT course_id, coalesce(term_id, 0), count(*), count(*) - count(grade) FROM enrollments GROUP BY 1, 2;

-- These run with their owner's rights, so that other programs need no more than they had. The path
-- keeps a temporary table from standing in for one of those above.
DO $$ DECLARE name TEXT; BEGIN
    FOREACH name IN ARRAY ARRAY['copy_search_key', 'count_rows', 'count_heads'] LOOP
        EXECUTE format('ALTER FUNCTION %I SECURITY DEFINER SET search_path = %I, pg_temp', name, current_schema());
    END LOOP;
END $$;

-- Not every server has pg_trgm, or lets this user add it. Searches then find the same, more slowly.
DO $$ BEGIN
    CREATE EXTENSION IF NOT EXISTS pg_trgm;
    EXECUTE format('CREATE INDEX student_trigrams ON students USING gin (search_key %s.gin_trgm_ops)',
        (SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'pg_trgm'));
EXCEPTION WHEN OTHERS THEN
    RAISE WARNING 'no trigram index for students: %', SQLERRM;
END $$;
