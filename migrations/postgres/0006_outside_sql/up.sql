-- Outside SQL can delete a row, or empty its table, and insert another with the same id. The new row
-- goes on above every version of the old, so open forms meet it as a conflict.
CREATE TABLE last_versions (kind TEXT NOT NULL, id BIGINT NOT NULL, version BIGINT NOT NULL, PRIMARY KEY (kind, id));

CREATE FUNCTION keep_version_rising() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'INSERT' THEN
        NEW.version := greatest(NEW.version,
            1 + (SELECT version FROM last_versions WHERE kind = TG_TABLE_NAME::text COLLATE "default" AND id = NEW.id),
            1 + (SELECT max(version) FROM changes WHERE kind = TG_TABLE_NAME::text COLLATE "default" AND record_id = NEW.id));
        RETURN NEW;
    ELSIF TG_OP = 'DELETE' THEN
        INSERT INTO last_versions VALUES (TG_TABLE_NAME, OLD.id, OLD.version)
            ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
        RETURN OLD;
    END IF;
    EXECUTE format('INSERT INTO last_versions SELECT %L, id, version FROM %I
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version', TG_TABLE_NAME, TG_TABLE_NAME);
    RETURN NULL;
END $$;

DO $$ DECLARE name TEXT; BEGIN
    FOREACH name IN ARRAY
        ARRAY['students', 'instructors', 'departments', 'courses', 'terms', 'enrollments', 'contacts']
    LOOP
        EXECUTE format('CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON %I
            FOR EACH ROW WHEN (is_outside_write()) EXECUTE FUNCTION keep_version_rising()', name);
        EXECUTE format('CREATE TRIGGER versions_rise BEFORE TRUNCATE ON %I
            EXECUTE FUNCTION keep_version_rising()', name);
    END LOOP;
END $$;

-- Each update of one row within a transaction takes longer than the last. So a write that changes
-- many enrollments sets `registrar.many_updates`, adds rows as outside SQL does, and sums them at its end.
CREATE FUNCTION count_moved_heads() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    is_own BOOLEAN := nullif(
        NOT is_outside_write() AND current_setting('registrar.many_updates', true) IS DISTINCT FROM 'on', FALSE);
BEGIN
    INSERT INTO head_counts AS tally
        SELECT course_id, coalesce(term_id, 0), sum(sign), sum(sign * (grade IS NULL)::int), is_own
            FROM (VALUES (OLD.course_id, OLD.term_id, OLD.grade, -1), (NEW.course_id, NEW.term_id, NEW.grade, 1))
                AS sides (course_id, term_id, grade, sign)
            GROUP BY 1, 2
        ON CONFLICT (course_id, term_id, own) DO UPDATE
        SET enrolled = tally.enrolled + excluded.enrolled, ungraded = tally.ungraded + excluded.ungraded;
    RETURN NULL;
END $$;

DROP TRIGGER head_moved_in ON enrollments;
DROP TRIGGER head_moved_out ON enrollments;
CREATE TRIGGER head_moved AFTER UPDATE OF course_id, term_id, grade ON enrollments FOR EACH ROW
    WHEN ((OLD.course_id, OLD.term_id, OLD.grade IS NULL) IS DISTINCT FROM (NEW.course_id, NEW.term_id, NEW.grade IS NULL))
    EXECUTE FUNCTION count_moved_heads();

-- These find their tables whatever the search path of the program that sets them off, and run with
-- their owner's rights, so that it needs no more than it had.
DO $$ DECLARE name TEXT; BEGIN
    FOREACH name IN ARRAY ARRAY['raise_instructor_version', 'keep_version_rising', 'count_moved_heads'] LOOP
        EXECUTE format('ALTER FUNCTION %I SECURITY DEFINER SET search_path = %I, pg_temp', name,
            (SELECT nspname FROM pg_namespace JOIN pg_class ON relnamespace = pg_namespace.oid
                WHERE pg_class.oid = 'students'::regclass));
    END LOOP;
END $$;
