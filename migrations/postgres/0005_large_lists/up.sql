-- A copy of the student's search_key, so that searching enrollments reads one table. Filled by a
-- rewrite, which raises no version and, unlike an UPDATE, leaves the table no larger than need be.
ALTER TABLE enrollments ADD COLUMN student_search_key TEXT COLLATE "C" NOT NULL DEFAULT '';
CREATE FUNCTION search_key_of(student BIGINT) RETURNS TEXT LANGUAGE sql STABLE AS $$
    SELECT coalesce((SELECT search_key FROM students WHERE id = student), '')
$$;
ALTER TABLE enrollments ALTER student_search_key TYPE TEXT COLLATE "C" USING search_key_of(student_id);
DROP FUNCTION search_key_of;

-- The rows of the tables that grow large, which would take longer to count than a page to show.
CREATE TABLE row_counts (name TEXT PRIMARY KEY, total BIGINT NOT NULL);

-- With its owner's rights, so that other programs need none on row_counts.
CREATE FUNCTION count_rows() RETURNS trigger LANGUAGE plpgsql
SECURITY DEFINER SET search_path FROM CURRENT AS $$
BEGIN
    IF TG_OP = 'TRUNCATE' THEN
        UPDATE row_counts SET total = 0 WHERE name = TG_TABLE_NAME;
    ELSIF EXISTS (SELECT FROM touched) THEN
        UPDATE row_counts
            SET total = total + (SELECT count(*) FROM touched) * CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END
            WHERE name = TG_TABLE_NAME;
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER count_added AFTER INSERT ON students REFERENCING NEW TABLE AS touched
    EXECUTE FUNCTION count_rows();
CREATE TRIGGER count_removed AFTER DELETE ON students REFERENCING OLD TABLE AS touched
    EXECUTE FUNCTION count_rows();
CREATE TRIGGER count_none AFTER TRUNCATE ON students EXECUTE FUNCTION count_rows();
INSERT INTO row_counts SELECT 'students', count(*) FROM students;
CREATE TRIGGER count_added AFTER INSERT ON enrollments REFERENCING NEW TABLE AS touched
    EXECUTE FUNCTION count_rows();
CREATE TRIGGER count_removed AFTER DELETE ON enrollments REFERENCING OLD TABLE AS touched
    EXECUTE FUNCTION count_rows();
CREATE TRIGGER count_none AFTER TRUNCATE ON enrollments EXECUTE FUNCTION count_rows();
INSERT INTO row_counts SELECT 'enrollments', count(*) FROM enrollments;
CREATE TRIGGER count_added AFTER INSERT ON contacts REFERENCING NEW TABLE AS touched
    EXECUTE FUNCTION count_rows();
CREATE TRIGGER count_removed AFTER DELETE ON contacts REFERENCING OLD TABLE AS touched
    EXECUTE FUNCTION count_rows();
CREATE TRIGGER count_none AFTER TRUNCATE ON contacts EXECUTE FUNCTION count_rows();
INSERT INTO row_counts SELECT 'contacts', count(*) FROM contacts;

-- The enrollments of each course in each term. Term 0 is "no term".
CREATE TABLE head_counts (
    course_id BIGINT NOT NULL,
    term_id BIGINT NOT NULL,
    enrolled BIGINT NOT NULL,
    ungraded BIGINT NOT NULL,
    PRIMARY KEY (course_id, term_id)
) WITH (fillfactor = 70);

CREATE FUNCTION count_heads() RETURNS trigger LANGUAGE plpgsql
SECURITY DEFINER SET search_path FROM CURRENT AS $$
DECLARE
    sign BIGINT := TG_ARGV[0];
BEGIN
    IF TG_OP = 'TRUNCATE' THEN
        DELETE FROM head_counts;
    ELSIF TG_OP = 'UPDATE' THEN
        UPDATE head_counts SET enrolled = enrolled - 1, ungraded = ungraded - (OLD.grade IS NULL)::int
            WHERE course_id = OLD.course_id AND term_id = coalesce(OLD.term_id, 0);
        INSERT INTO head_counts AS old_count
            VALUES (NEW.course_id, coalesce(NEW.term_id, 0), 1, (NEW.grade IS NULL)::int)
            ON CONFLICT (course_id, term_id) DO UPDATE
            SET enrolled = old_count.enrolled + 1, ungraded = old_count.ungraded + excluded.ungraded;
    ELSE
        INSERT INTO head_counts AS old_count
            SELECT course_id, coalesce(term_id, 0), sign * count(*), sign * (count(*) - count(grade))
                FROM touched GROUP BY 1, 2
            ON CONFLICT (course_id, term_id) DO UPDATE
            SET enrolled = old_count.enrolled + excluded.enrolled, ungraded = old_count.ungraded + excluded.ungraded;
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER head_added AFTER INSERT ON enrollments REFERENCING NEW TABLE AS touched
    EXECUTE FUNCTION count_heads('1');
CREATE TRIGGER head_removed AFTER DELETE ON enrollments REFERENCING OLD TABLE AS touched
    EXECUTE FUNCTION count_heads('-1');
CREATE TRIGGER head_moved AFTER UPDATE OF course_id, term_id, grade ON enrollments FOR EACH ROW
    EXECUTE FUNCTION count_heads();
CREATE TRIGGER head_none AFTER TRUNCATE ON enrollments EXECUTE FUNCTION count_heads();
INSERT INTO head_counts
    SELECT course_id, coalesce(term_id, 0), count(*), count(*) - count(grade) FROM enrollments GROUP BY 1, 2;

-- Not every server has pg_trgm, or lets this user add it. Searches then find the same, more slowly.
DO $$ BEGIN
    CREATE EXTENSION IF NOT EXISTS pg_trgm;
    CREATE INDEX student_trigrams ON students USING gin (search_key gin_trgm_ops);
EXCEPTION WHEN OTHERS THEN
    RAISE WARNING 'no trigram index for students: %', SQLERRM;
END $$;
