SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
CREATE FUNCTION public.copy_search_key() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'public', 'pg_temp'
    AS $$
BEGIN
    NEW.student_search_key := coalesce((SELECT search_key FROM students WHERE id = NEW.student_id), '');
    RETURN NEW;
END $$;
CREATE FUNCTION public.count_heads() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'public', 'pg_temp'
    AS $$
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
CREATE FUNCTION public.count_moved_heads() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'public', 'pg_temp'
    AS $$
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
CREATE FUNCTION public.count_rows() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'public', 'pg_temp'
    AS $$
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
CREATE FUNCTION public.is_outside_write() RETURNS boolean
    LANGUAGE sql STABLE
    AS $$
    SELECT current_setting('registrar.own_write', true) IS DISTINCT FROM 'on'
$$;
CREATE FUNCTION public.keep_version_rising() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'public', 'pg_temp'
    AS $$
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
CREATE FUNCTION public.raise_instructor_version() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'public', 'pg_temp'
    AS $$
BEGIN
    UPDATE instructors SET version = version + 1 WHERE id IN (OLD.instructor_id, NEW.instructor_id);
    RETURN NULL;
END $$;
CREATE FUNCTION public.raise_section_version() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'public', 'pg_temp'
    AS $$
BEGIN
    UPDATE sections SET version = version + 1 WHERE id IN (OLD.section_id, NEW.section_id);
    RETURN NULL;
END $$;
CREATE FUNCTION public.raise_version() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    NEW.version := greatest(NEW.version, OLD.version + 1);
    RETURN NEW;
END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.__diesel_schema_migrations (
    version character varying(50) NOT NULL,
    run_on timestamp without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE public.batches (
    id bigint NOT NULL,
    made_at timestamp without time zone NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    write_key text,
    fingerprint text NOT NULL,
    receipt text NOT NULL
);
ALTER TABLE public.batches ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.batches_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.changes (
    id bigint NOT NULL,
    batch_id bigint NOT NULL,
    kind text NOT NULL,
    record_id bigint NOT NULL,
    version bigint NOT NULL,
    name text NOT NULL,
    old_values text,
    new_values text
);
ALTER TABLE public.changes ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.changes_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.college (
    id bigint NOT NULL,
    revision bigint NOT NULL,
    definition text NOT NULL,
    has_stale_figures bigint NOT NULL,
    CONSTRAINT college_id_check CHECK ((id = 1))
);
CREATE TABLE public.contacts (
    id bigint NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    first_name text,
    last_name text,
    phone text,
    email text,
    street text,
    city text,
    state text,
    zip_code text,
    country text,
    first_name_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    last_name_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    phone_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    email_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    street_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    city_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    state_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    zip_code_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    country_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    name_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    name_given_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key_custom text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT contacts_check CHECK (((first_name IS NOT NULL) OR (last_name IS NOT NULL))),
    CONSTRAINT contacts_city_check CHECK (((length(city) >= 1) AND (length(city) <= 100))),
    CONSTRAINT contacts_country_check CHECK (((length(country) >= 1) AND (length(country) <= 100))),
    CONSTRAINT contacts_email_check CHECK (((length(email) >= 1) AND (length(email) <= 254))),
    CONSTRAINT contacts_first_name_check CHECK (((length(first_name) >= 1) AND (length(first_name) <= 50))),
    CONSTRAINT contacts_last_name_check CHECK (((length(last_name) >= 1) AND (length(last_name) <= 50))),
    CONSTRAINT contacts_phone_check CHECK (((length(phone) >= 1) AND (length(phone) <= 50))),
    CONSTRAINT contacts_state_check CHECK (((length(state) >= 1) AND (length(state) <= 100))),
    CONSTRAINT contacts_street_check CHECK (((length(street) >= 1) AND (length(street) <= 200))),
    CONSTRAINT contacts_zip_code_check CHECK (((length(zip_code) >= 1) AND (length(zip_code) <= 30)))
);
ALTER TABLE public.contacts ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.contacts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.course_assignments (
    instructor_id bigint NOT NULL,
    course_id bigint NOT NULL
);
CREATE TABLE public.courses (
    id bigint NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    number text NOT NULL,
    title text NOT NULL,
    credit_hundredths bigint NOT NULL,
    department_id bigint NOT NULL,
    number_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    number_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    title_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    department_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    repeatable bigint DEFAULT 0 NOT NULL,
    search_key_custom text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    prerequisites text,
    prerequisites_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    custom_description text,
    key_custom_description text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    custom_attributes text,
    key_custom_attributes text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT courses_credit_hundredths_check CHECK (((credit_hundredths >= 0) AND (credit_hundredths <= 3000))),
    CONSTRAINT courses_number_check CHECK (((length(number) >= 1) AND (length(number) <= 30))),
    CONSTRAINT courses_repeatable_check CHECK ((repeatable = ANY (ARRAY[(0)::bigint, (1)::bigint]))),
    CONSTRAINT courses_title_check CHECK (((length(title) >= 1) AND (length(title) <= 120)))
);
ALTER TABLE public.courses ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.courses_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.departments (
    id bigint NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    name text NOT NULL,
    budget_cents bigint,
    start_date date,
    administrator_id bigint,
    name_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    administrator_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    administrator_given_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key_custom text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT departments_budget_cents_check CHECK (((budget_cents >= 0) AND (budget_cents <= '99999999999999'::bigint))),
    CONSTRAINT departments_name_check CHECK (((length(name) >= 1) AND (length(name) <= 120))),
    CONSTRAINT departments_start_date_check CHECK (((start_date >= '1000-01-01'::date) AND (start_date <= '9999-12-31'::date)))
);
ALTER TABLE public.departments ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.departments_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.enrollments (
    id bigint NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    student_id bigint NOT NULL,
    course_id bigint NOT NULL,
    term_id bigint,
    grade text,
    credit_hundredths bigint NOT NULL,
    student_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    student_given_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    course_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    term_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    grade_order bigint DEFAULT 99 NOT NULL,
    student_search_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key_custom text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    section_id bigint,
    section_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT enrollments_credit_hundredths_check CHECK (((credit_hundredths >= 0) AND (credit_hundredths <= 3000))),
    CONSTRAINT enrollments_grade_check CHECK (((length(grade) >= 1) AND (length(grade) <= 24)))
);
ALTER TABLE public.enrollments ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.enrollments_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.failed_sign_ins (
    name_hash text NOT NULL,
    attempts bigint NOT NULL,
    last_at timestamp without time zone NOT NULL
);
CREATE TABLE public.head_counts (
    course_id bigint NOT NULL,
    term_id bigint NOT NULL,
    enrolled bigint NOT NULL,
    ungraded bigint NOT NULL,
    own boolean DEFAULT true
);
CREATE TABLE public.instructors (
    id bigint NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    number text NOT NULL,
    last_name text NOT NULL,
    first_name text,
    email text,
    hire_date date,
    number_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    number_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    last_name_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    first_name_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    name_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    name_given_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    email_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    office_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key_custom text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT instructors_email_check CHECK (((length(email) >= 1) AND (length(email) <= 254))),
    CONSTRAINT instructors_first_name_check CHECK (((length(first_name) >= 1) AND (length(first_name) <= 50))),
    CONSTRAINT instructors_hire_date_check CHECK (((hire_date >= '1000-01-01'::date) AND (hire_date <= '9999-12-31'::date))),
    CONSTRAINT instructors_last_name_check CHECK (((length(last_name) >= 1) AND (length(last_name) <= 50))),
    CONSTRAINT instructors_number_check CHECK (((length(number) >= 1) AND (length(number) <= 30)))
);
ALTER TABLE public.instructors ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.instructors_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.last_versions (
    kind text NOT NULL,
    id bigint NOT NULL,
    version bigint NOT NULL
);
CREATE TABLE public.offices (
    instructor_id bigint NOT NULL,
    location text NOT NULL,
    CONSTRAINT offices_location_check CHECK (((length(location) >= 1) AND (length(location) <= 50)))
);
CREATE TABLE public.presence (
    form text NOT NULL,
    user_id bigint NOT NULL,
    kind text NOT NULL,
    record_id bigint NOT NULL,
    seen_at timestamp without time zone NOT NULL
);
CREATE TABLE public.row_counts (
    name text NOT NULL,
    total bigint NOT NULL,
    own boolean DEFAULT true
);
CREATE TABLE public.secrets (
    id bigint NOT NULL,
    hash text NOT NULL,
    purpose text NOT NULL,
    user_id bigint,
    label text NOT NULL,
    made_at timestamp without time zone NOT NULL,
    expires_at timestamp without time zone,
    student_id bigint,
    CONSTRAINT secrets_purpose_check CHECK ((purpose = ANY (ARRAY['sign-in'::text, 'token'::text, 'set-up'::text])))
);
ALTER TABLE public.secrets ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.secrets_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.section_assignments (
    section_id bigint NOT NULL,
    instructor_id bigint NOT NULL
);
CREATE TABLE public.sections (
    id bigint NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    course_id bigint NOT NULL,
    term_id bigint NOT NULL,
    code text NOT NULL,
    capacity bigint,
    meetings text,
    course_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    term_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    code_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    code_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    meetings_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key_custom text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    custom_start_date text,
    key_custom_start_date text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT sections_capacity_check CHECK (((capacity >= 0) AND (capacity <= 1000000))),
    CONSTRAINT sections_code_check CHECK (((length(code) >= 1) AND (length(code) <= 30))),
    CONSTRAINT sections_meetings_check CHECK (((length(meetings) >= 1) AND (length(meetings) <= 500)))
);
ALTER TABLE public.sections ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.sections_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.standings (
    student_id bigint NOT NULL,
    term_id bigint NOT NULL,
    gpa_hundredths bigint NOT NULL,
    earned_hundredths bigint NOT NULL
);
CREATE TABLE public.students (
    id bigint NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    number text NOT NULL,
    last_name text NOT NULL,
    first_name text,
    email text,
    enrollment_date date,
    number_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    number_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    last_name_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    first_name_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    name_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    name_given_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    email_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    status text DEFAULT 'active'::text NOT NULL COLLATE pg_catalog."C",
    hold text,
    hold_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    gpa_hundredths bigint DEFAULT '-1'::integer NOT NULL,
    earned_hundredths bigint DEFAULT 0 NOT NULL,
    search_key_custom text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    custom_date_of_birth text,
    key_custom_date_of_birth text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    custom_major text,
    key_custom_major text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    custom_advisor bigint,
    key_custom_advisor text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    given_custom_advisor text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    custom_standing text,
    key_custom_standing text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    custom_preferred_name text,
    key_custom_preferred_name text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT students_email_check CHECK (((length(email) >= 1) AND (length(email) <= 254))),
    CONSTRAINT students_enrollment_date_check CHECK (((enrollment_date >= '1000-01-01'::date) AND (enrollment_date <= '9999-12-31'::date))),
    CONSTRAINT students_first_name_check CHECK (((length(first_name) >= 1) AND (length(first_name) <= 50))),
    CONSTRAINT students_hold_check CHECK (((length(hold) >= 1) AND (length(hold) <= 200))),
    CONSTRAINT students_last_name_check CHECK (((length(last_name) >= 1) AND (length(last_name) <= 50))),
    CONSTRAINT students_number_check CHECK (((length(number) >= 1) AND (length(number) <= 30))),
    CONSTRAINT students_status_check CHECK ((status = ANY (ARRAY['active'::text, 'on_leave'::text, 'graduated'::text, 'withdrawn'::text])))
);
ALTER TABLE public.students ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.students_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.terms (
    id bigint NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    name text NOT NULL,
    start_date date NOT NULL,
    end_date date NOT NULL,
    name_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    search_key_custom text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    registration_opens text,
    registration_closes text,
    max_credit_hundredths bigint,
    registration_opens_order bigint DEFAULT '-1'::integer NOT NULL,
    registration_closes_order bigint DEFAULT '-1'::integer NOT NULL,
    CONSTRAINT terms_check CHECK ((end_date > start_date)),
    CONSTRAINT terms_end_date_check CHECK (((end_date >= '1000-01-01'::date) AND (end_date <= '9999-12-31'::date))),
    CONSTRAINT terms_max_credit_hundredths_check CHECK (((max_credit_hundredths >= 0) AND (max_credit_hundredths <= 99900))),
    CONSTRAINT terms_name_check CHECK (((length(name) >= 1) AND (length(name) <= 120))),
    CONSTRAINT terms_start_date_check CHECK (((start_date >= '1000-01-01'::date) AND (start_date <= '9999-12-31'::date)))
);
ALTER TABLE public.terms ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.terms_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.upload_parts (
    upload_id text NOT NULL,
    number bigint NOT NULL,
    bytes bytea NOT NULL
);
CREATE TABLE public.uploads (
    id text NOT NULL,
    user_id bigint NOT NULL,
    state text NOT NULL,
    expires_at timestamp without time zone NOT NULL
);
CREATE TABLE public.users (
    id bigint NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    password_hash text NOT NULL,
    role text NOT NULL,
    instructor_id bigint,
    disabled bigint DEFAULT 0 NOT NULL,
    preferences text DEFAULT ''::text NOT NULL,
    student_id bigint,
    email text,
    issuer text,
    subject text,
    linked_email text,
    CONSTRAINT users_disabled_check CHECK ((disabled = ANY (ARRAY[(0)::bigint, (1)::bigint]))),
    CONSTRAINT users_role_check CHECK ((role = ANY (ARRAY['viewer'::text, 'instructor'::text, 'editor'::text, 'admin'::text, 'student'::text])))
);
ALTER TABLE public.users ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.users_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.waits (
    id bigint NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    student_id bigint NOT NULL,
    course_id bigint NOT NULL,
    term_id bigint NOT NULL,
    section_id bigint NOT NULL,
    since text NOT NULL,
    student_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    student_given_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    course_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    term_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    section_order text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    since_order bigint DEFAULT '-1'::integer NOT NULL,
    search_key_custom text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C"
);
ALTER TABLE public.waits ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.waits_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.__diesel_schema_migrations VALUES
	('0001', '2026-12-29 22:00:11.387361'),
	('0002', '2026-12-29 22:00:11.472456'),
	('0003', '2026-12-29 22:00:11.484874'),
	('0004', '2026-12-29 22:00:11.49213'),
	('0005', '2026-12-29 22:00:11.496816'),
	('0006', '2026-12-29 22:00:11.545847'),
	('0007', '2026-12-29 22:00:11.556806'),
	('0008', '2026-12-29 22:00:11.574398'),
	('0009', '2026-12-29 22:00:11.599331');
INSERT INTO public.batches VALUES
	(1, '2026-12-25 08:14:40.143871', 'command line', 'seed', NULL, '', ''),
	(2, '2026-12-25 08:14:40.288858', 'command line', 'import', NULL, '', ''),
	(3, '2026-12-25 08:14:40.382718', 'command line', 'settings', 'pCvcP1sC9nCo7pMrJQRkcbfGtGmpOTdE', '3B975-fBUWAOVgAnBlU7RACB51XLVJ_8-ftvMLP6ZiA', ''),
	(4, '2026-12-25 08:14:40.473435', 'command line', 'settings', 'bmdjqMgyy5pbMR5AwcFYamfSzg4jyQ3I', 'JHRmyPjAPr36_gRCU5BiMh359h0PyJGiNjh8R6gEveQ', ''),
	(5, '2026-12-25 08:14:40.547368', 'command line', 'settings', 'N6QTx-pRSvIxj9IrxthlV2W3dIDa6xd0', 'TJPJHQyC1lw-ZcaYpy0gYSP8Rif_vvu1XDagmsO3Dp8', ''),
	(6, '2026-12-25 08:14:40.65508', 'command line', 'settings', 'sRjFYPStqenwmt6eO_cY8enIz3NF0-h0', 'NBE5KmYrP77Ak-EktZrNlJyMxqrX2SSHT8adhN43wBw', ''),
	(7, '2026-12-25 08:14:40.731834', 'command line', 'settings', '8aL6nbZgauJp4qLWXjK35KZIU2Q6Idw5', 'gbFtw464dZMCiaetWh_eyqvU22bLYiLaWBuAZ1__VRE', ''),
	(8, '2026-12-25 08:14:40.842379', 'command line', 'settings', '7P4rPJCl7r_1Pad08Iz_LNd8Py6LyA5_', 'rLET8iCKlyxCek6oQFWXZ4Pht6jAhU_56p18MnXNIGE', ''),
	(9, '2026-12-25 08:14:40.966813', 'command line', 'settings', '8vTCyUse1sEVzIuvIp5iDWCNwrY-dD-U', '-oVv7DdvMoyqKPmjbwC3qOrGXV9w45alnB9chGNRSKY', ''),
	(10, '2026-12-25 08:14:41.061509', 'command line', 'settings', 'Njw4vB3HLz5PdF_jtJslFVNgXfuP1fim', '3aHZyJuyXg7yoZR_w5I7ZV3by-_Dc_eKZj-G6Kcwnt8', ''),
	(11, '2026-12-25 08:14:41.175968', 'command line', 'settings', 'lQc2rWE3lUvkt-3XRpEOrjz2t17QuFDt', '_yDDjR3aYTHC93bxfs0RWlWMDZVmoxK0riilxaZakaA', ''),
	(12, '2026-12-25 08:14:42.452615', 'admin', 'save', 'gvExww7SPOedJC_WYAErTpdtzpyYlnjU', 'cqG1WVRjcb6B-42jfgjjQ5jt_tX11q2ZZ78SdpGAWZ0', '[[39,false,"{}"]]'),
	(13, '2026-12-25 08:14:42.486867', 'admin', 'delete', '_CH8oMVlbtiLE63yy0g-4a31WxCVkOkn', 'C9womVLPllRHnGD4Fb1Ao1HWPG6k3q4L22fWNkfizJ8', ''),
	(14, '2026-12-25 08:14:42.526692', 'admin', 'save', '60TdpX7ew4ffEaxp34juATxaarpn_jss', 'LLpBV18Auh2sIJVkcEygBlDVwrljfJf5IDjPLD1pOBg', '[[62,false,"{}"]]'),
	(15, '2026-12-25 08:14:42.553764', 'admin', 'save', 'mbX1hhpMmZzwy_bOuLTgH7QDdpsAZg5r', 'hXVCYIwyTALIl2Vn8-h42m-e1l0mDz96P_Qu9cWlQa0', '[[18,false,"{}"]]'),
	(16, '2026-12-25 08:14:42.658022', 'admin', 'save', '3wCEvnRiwhIcc-o6MMXVscNCk8OcBfpn', 'F3Hp9dtieFU9uhafAioGiUwU2xBA2ymmRjxEjnSvDzY', '[[25,false,"{}"]]'),
	(17, '2026-12-25 08:14:42.683071', 'admin', 'save', 'itcxVzIcJu4M_5cJG1ixIX7CW33N32Ix', 'WPd1l-7pQYXBxW1Y9AFa8LEPHr2WpFCjPadsbhbTsdg', '[[26,false,"{}"]]'),
	(18, '2026-12-25 08:14:42.694938', 'admin', 'save', 'FPFJIzLkcCLsgYF55kagd5OVYEgP3pw5', 'GXk_vSh7u65SUaKHmT66yM3KTQ492N0EJSBJuE_dqgk', '[[49,false,"{}"]]'),
	(19, '2026-12-25 08:14:42.776841', 'admin', 'register', '4mynwwaOwWdezOlzKIhlucH0N8IwOR0f', 'dehz6OtZ07XD06s-4TkA3_FtUvPqB02jCjgCIkSQBFw', ''),
	(20, '2026-12-25 08:14:42.820853', 'admin', 'save', 'mMuqTQryER8h1B5E8KNOUouVOazml-PM', 'nmHV5Cy0iKbcVz0TQHbcRqPneSa2XaDjm9igVvvKV_8', '[[32,false,"{}"]]'),
	(21, '2026-12-25 08:14:42.850864', 'admin', 'register', 'HCX3WpvGilXdGzTIzFYd2fraZAVax-FF', 'mRgpAgo06IJfLLQPPRBzfQDwFuu_a9w1roUnrnDu3t8', ''),
	(22, '2026-12-25 08:14:42.890535', 'admin', 'save', 'c9kg4yz56JMsq_xmn1foPLhSjH997xrZ', '9dGne209Z7fIUeKD8DsxO_I7fH7wjql2J-EY5T6G91w', '[[12,false,"{}"]]'),
	(23, '2026-12-25 08:14:42.91023', 'admin', 'register', 'QxZ58KfpLwBozm0p93xsuK922yh5eSy1', 'ySUxyChOx4E0OMokUY5dHwGwY8LOZoUq5bJ7bemQXDw', ''),
	(24, '2026-12-25 08:14:42.943411', 'admin', 'save', 'uSd-y-F6FbGpLTRn52TF1lhMM8krcdND', 'eJOntKELZOk3fiRKYSVS7594_AzacXjmGCqxJtofI5c', '[[114,false,"{}"]]');
INSERT INTO public.changes VALUES
	(1, 1, 'instructors', 1, 1, 'Reyes, Ximena', NULL, '{"courses":"","email":"xreyes0@example.edu","first_name":"Ximena","hire_date":"2001-12-01","last_name":"Reyes","number":"I000001","office":"Thompson 266"}'),
	(2, 1, 'instructors', 2, 1, 'Novak, Marco', NULL, '{"courses":"","email":"mnovak1@example.edu","first_name":"Marco","hire_date":"2009-11-01","last_name":"Novak","number":"I000002","office":"Library 4"}'),
	(3, 1, 'instructors', 3, 1, 'Ortiz, Jonas', NULL, '{"courses":"","email":"jortiz2@example.edu","first_name":"Jonas","hire_date":"2008-01-01","last_name":"Ortiz","number":"I000003","office":"Thompson 167"}'),
	(4, 1, 'instructors', 4, 1, 'Kang, Nia', NULL, '{"courses":"","email":"nkang3@example.edu","first_name":"Nia","hire_date":"1999-02-01","last_name":"Kang","number":"I000004","office":"Smith 294"}'),
	(5, 1, 'instructors', 5, 1, 'Fernández, Siobhán', NULL, '{"courses":"","email":"sfernandez4@example.edu","first_name":"Siobhán","hire_date":"2017-05-01","last_name":"Fernández","number":"I000005","office":"North Hall 24"}'),
	(6, 1, 'instructors', 6, 1, 'Baker, Isabel', NULL, '{"courses":"","email":"","first_name":"Isabel","hire_date":"2015-07-01","last_name":"Baker","number":"I000006","office":"Thompson 121"}'),
	(7, 1, 'instructors', 7, 1, 'Adeyemi, Noah', NULL, '{"courses":"","email":"nadeyemi6@example.edu","first_name":"Noah","hire_date":"1995-04-01","last_name":"Adeyemi","number":"I000007","office":"Library 157"}'),
	(8, 1, 'instructors', 8, 1, 'Said, Marco', NULL, '{"courses":"","email":"msaid7@example.edu","first_name":"Marco","hire_date":"1990-09-01","last_name":"Said","number":"I000008","office":"Gowan 315"}'),
	(9, 1, 'instructors', 9, 1, 'Morgan, Søren', NULL, '{"courses":"","email":"smorgan8@example.edu","first_name":"Søren","hire_date":"2003-12-01","last_name":"Morgan","number":"I000009","office":"Smith 173"}'),
	(10, 1, 'instructors', 10, 1, 'Watanabe, Camila', NULL, '{"courses":"","email":"cwatanabe9@example.edu","first_name":"Camila","hire_date":"2012-11-01","last_name":"Watanabe","number":"I000010","office":"North Hall 246"}'),
	(11, 1, 'instructors', 11, 1, 'Ortiz, Seán', NULL, '{"courses":"","email":"sortiz10@example.edu","first_name":"Seán","hire_date":"2002-09-01","last_name":"Ortiz","number":"I000011","office":"Library 288"}'),
	(12, 1, 'instructors', 12, 1, 'Okafor, Ximena', NULL, '{"courses":"","email":"xokafor11@example.edu","first_name":"Ximena","hire_date":"2002-07-01","last_name":"Okafor","number":"I000012","office":"Thompson 237"}'),
	(13, 1, 'departments', 1, 1, 'Computer Science', NULL, '{"administrator":"1","budget":"685000.00","name":"Computer Science","start_date":"2009-09-01"}'),
	(14, 1, 'departments', 2, 1, 'Mathematics', NULL, '{"administrator":"2","budget":"520000.00","name":"Mathematics","start_date":"1971-09-01"}'),
	(15, 1, 'departments', 3, 1, 'English', NULL, '{"administrator":"3","budget":"982500.00","name":"English","start_date":"1991-09-01"}'),
	(16, 1, 'departments', 4, 1, 'Biology', NULL, '{"administrator":"4","budget":"722500.00","name":"Biology","start_date":"1970-09-01"}'),
	(17, 1, 'departments', 5, 1, 'Economics', NULL, '{"administrator":"5","budget":"495000.00","name":"Economics","start_date":"1963-09-01"}'),
	(18, 1, 'departments', 6, 1, 'History', NULL, '{"administrator":"6","budget":"885000.00","name":"History","start_date":"2004-09-01"}'),
	(19, 1, 'departments', 7, 1, 'Chemistry', NULL, '{"administrator":"7","budget":"355000.00","name":"Chemistry","start_date":"1977-09-01"}'),
	(20, 1, 'departments', 8, 1, 'Physics', NULL, '{"administrator":"8","budget":"217500.00","name":"Physics","start_date":"2004-09-01"}'),
	(21, 1, 'departments', 9, 1, 'Psychology', NULL, '{"administrator":"9","budget":"135000.00","name":"Psychology","start_date":"1966-09-01"}'),
	(22, 1, 'departments', 10, 1, 'Music', NULL, '{"administrator":"10","budget":"940000.00","name":"Music","start_date":"2009-09-01"}'),
	(23, 1, 'departments', 11, 1, 'Philosophy', NULL, '{"administrator":"11","budget":"765000.00","name":"Philosophy","start_date":"1978-09-01"}'),
	(24, 1, 'departments', 12, 1, 'Engineering', NULL, '{"administrator":"12","budget":"137500.00","name":"Engineering","start_date":"2001-09-01"}'),
	(25, 1, 'courses', 1, 1, 'CS 101 Introduction to Algorithms', NULL, '{"credits":"3","department":"1","number":"CS 101","prerequisites":"","repeatable":"No","title":"Introduction to Algorithms"}'),
	(26, 1, 'courses', 2, 1, 'MATH 101 Introduction to Calculus', NULL, '{"credits":"4","department":"2","number":"MATH 101","prerequisites":"","repeatable":"No","title":"Introduction to Calculus"}'),
	(27, 1, 'courses', 3, 1, 'ENG 101 Introduction to Composition', NULL, '{"credits":"3","department":"3","number":"ENG 101","prerequisites":"","repeatable":"No","title":"Introduction to Composition"}'),
	(28, 1, 'courses', 4, 1, 'BIO 101 Introduction to Genetics', NULL, '{"credits":"3","department":"4","number":"BIO 101","prerequisites":"","repeatable":"No","title":"Introduction to Genetics"}'),
	(29, 1, 'courses', 5, 1, 'ECON 101 Introduction to Microeconomics', NULL, '{"credits":"1.5","department":"5","number":"ECON 101","prerequisites":"","repeatable":"No","title":"Introduction to Microeconomics"}'),
	(30, 1, 'courses', 6, 1, 'HIST 101 Introduction to Antiquity', NULL, '{"credits":"3","department":"6","number":"HIST 101","prerequisites":"","repeatable":"No","title":"Introduction to Antiquity"}'),
	(31, 1, 'courses', 7, 1, 'CHEM 101 Introduction to Organic Chemistry', NULL, '{"credits":"3","department":"7","number":"CHEM 101","prerequisites":"","repeatable":"No","title":"Introduction to Organic Chemistry"}'),
	(32, 1, 'courses', 8, 1, 'PHYS 101 Introduction to Mechanics', NULL, '{"credits":"3","department":"8","number":"PHYS 101","prerequisites":"","repeatable":"No","title":"Introduction to Mechanics"}'),
	(33, 1, 'courses', 9, 1, 'PSY 101 Introduction to Cognition', NULL, '{"credits":"2","department":"9","number":"PSY 101","prerequisites":"","repeatable":"No","title":"Introduction to Cognition"}'),
	(34, 1, 'courses', 10, 1, 'MUS 101 Introduction to Harmony', NULL, '{"credits":"2","department":"10","number":"MUS 101","prerequisites":"","repeatable":"No","title":"Introduction to Harmony"}'),
	(35, 1, 'courses', 11, 1, 'PHIL 101 Introduction to Logic', NULL, '{"credits":"4","department":"11","number":"PHIL 101","prerequisites":"","repeatable":"No","title":"Introduction to Logic"}'),
	(36, 1, 'courses', 12, 1, 'ENGR 101 Introduction to Statics', NULL, '{"credits":"3","department":"12","number":"ENGR 101","prerequisites":"","repeatable":"No","title":"Introduction to Statics"}'),
	(37, 1, 'courses', 13, 1, 'CS 102 Introduction to Databases', NULL, '{"credits":"4","department":"1","number":"CS 102","prerequisites":"","repeatable":"No","title":"Introduction to Databases"}'),
	(38, 1, 'courses', 14, 1, 'MATH 102 Introduction to Algebra', NULL, '{"credits":"3","department":"2","number":"MATH 102","prerequisites":"","repeatable":"No","title":"Introduction to Algebra"}'),
	(39, 1, 'courses', 15, 1, 'ENG 102 Introduction to Poetry', NULL, '{"credits":"4","department":"3","number":"ENG 102","prerequisites":"","repeatable":"No","title":"Introduction to Poetry"}'),
	(40, 1, 'courses', 16, 1, 'BIO 102 Introduction to Ecology', NULL, '{"credits":"2","department":"4","number":"BIO 102","prerequisites":"","repeatable":"No","title":"Introduction to Ecology"}'),
	(41, 1, 'courses', 17, 1, 'ECON 102 Introduction to Macroeconomics', NULL, '{"credits":"2","department":"5","number":"ECON 102","prerequisites":"","repeatable":"No","title":"Introduction to Macroeconomics"}'),
	(42, 1, 'courses', 18, 1, 'HIST 102 Introduction to the Middle Ages', NULL, '{"credits":"3","department":"6","number":"HIST 102","prerequisites":"","repeatable":"No","title":"Introduction to the Middle Ages"}'),
	(43, 1, 'courses', 19, 1, 'CHEM 102 Introduction to Spectroscopy', NULL, '{"credits":"3","department":"7","number":"CHEM 102","prerequisites":"","repeatable":"No","title":"Introduction to Spectroscopy"}'),
	(44, 1, 'courses', 20, 1, 'PHYS 102 Introduction to Optics', NULL, '{"credits":"2","department":"8","number":"PHYS 102","prerequisites":"","repeatable":"No","title":"Introduction to Optics"}'),
	(45, 1, 'courses', 21, 1, 'PSY 102 Introduction to Perception', NULL, '{"credits":"3","department":"9","number":"PSY 102","prerequisites":"","repeatable":"No","title":"Introduction to Perception"}'),
	(46, 1, 'courses', 22, 1, 'MUS 102 Introduction to Counterpoint', NULL, '{"credits":"3","department":"10","number":"MUS 102","prerequisites":"","repeatable":"No","title":"Introduction to Counterpoint"}'),
	(47, 1, 'courses', 23, 1, 'PHIL 102 Introduction to Ethics', NULL, '{"credits":"3","department":"11","number":"PHIL 102","prerequisites":"","repeatable":"No","title":"Introduction to Ethics"}'),
	(48, 1, 'courses', 24, 1, 'ENGR 102 Introduction to Circuits', NULL, '{"credits":"3","department":"12","number":"ENGR 102","prerequisites":"","repeatable":"No","title":"Introduction to Circuits"}'),
	(49, 1, 'instructors', 1, 2, 'Reyes, Ximena', '{"courses":""}', '{"courses":"1,13"}'),
	(50, 1, 'instructors', 2, 2, 'Novak, Marco', '{"courses":""}', '{"courses":"2,14"}'),
	(51, 1, 'instructors', 3, 2, 'Ortiz, Jonas', '{"courses":""}', '{"courses":"3,15"}'),
	(52, 1, 'instructors', 4, 2, 'Kang, Nia', '{"courses":""}', '{"courses":"4,16"}'),
	(53, 1, 'instructors', 5, 2, 'Fernández, Siobhán', '{"courses":""}', '{"courses":"5,17"}'),
	(54, 1, 'instructors', 6, 2, 'Baker, Isabel', '{"courses":""}', '{"courses":"6,18"}'),
	(55, 1, 'instructors', 7, 2, 'Adeyemi, Noah', '{"courses":""}', '{"courses":"7,19"}'),
	(56, 1, 'instructors', 8, 2, 'Said, Marco', '{"courses":""}', '{"courses":"8,20"}'),
	(57, 1, 'instructors', 9, 2, 'Morgan, Søren', '{"courses":""}', '{"courses":"9,21"}'),
	(58, 1, 'instructors', 10, 2, 'Watanabe, Camila', '{"courses":""}', '{"courses":"10,22"}'),
	(59, 1, 'instructors', 11, 2, 'Ortiz, Seán', '{"courses":""}', '{"courses":"11,23"}'),
	(60, 1, 'instructors', 12, 2, 'Okafor, Ximena', '{"courses":""}', '{"courses":"12,24"}'),
	(61, 1, 'terms', 1, 1, 'Fall 2019', NULL, '{"end_date":"2019-12-20","max_credits":"","name":"Fall 2019","registration_closes":"","registration_opens":"","start_date":"2019-09-01"}'),
	(62, 1, 'terms', 2, 1, 'Spring 2020', NULL, '{"end_date":"2020-05-15","max_credits":"","name":"Spring 2020","registration_closes":"","registration_opens":"","start_date":"2020-01-15"}'),
	(63, 1, 'terms', 3, 1, 'Fall 2020', NULL, '{"end_date":"2020-12-20","max_credits":"","name":"Fall 2020","registration_closes":"","registration_opens":"","start_date":"2020-09-01"}'),
	(64, 1, 'terms', 4, 1, 'Spring 2021', NULL, '{"end_date":"2021-05-15","max_credits":"","name":"Spring 2021","registration_closes":"","registration_opens":"","start_date":"2021-01-15"}'),
	(65, 1, 'terms', 5, 1, 'Fall 2021', NULL, '{"end_date":"2021-12-20","max_credits":"","name":"Fall 2021","registration_closes":"","registration_opens":"","start_date":"2021-09-01"}'),
	(66, 1, 'terms', 6, 1, 'Spring 2022', NULL, '{"end_date":"2022-05-15","max_credits":"","name":"Spring 2022","registration_closes":"","registration_opens":"","start_date":"2022-01-15"}'),
	(67, 1, 'terms', 7, 1, 'Fall 2022', NULL, '{"end_date":"2022-12-20","max_credits":"","name":"Fall 2022","registration_closes":"","registration_opens":"","start_date":"2022-09-01"}'),
	(68, 1, 'terms', 8, 1, 'Spring 2023', NULL, '{"end_date":"2023-05-15","max_credits":"","name":"Spring 2023","registration_closes":"","registration_opens":"","start_date":"2023-01-15"}'),
	(69, 1, 'terms', 9, 1, 'Fall 2023', NULL, '{"end_date":"2023-12-20","max_credits":"","name":"Fall 2023","registration_closes":"","registration_opens":"","start_date":"2023-09-01"}'),
	(70, 1, 'terms', 10, 1, 'Spring 2024', NULL, '{"end_date":"2024-05-15","max_credits":"","name":"Spring 2024","registration_closes":"","registration_opens":"","start_date":"2024-01-15"}'),
	(71, 1, 'terms', 11, 1, 'Fall 2024', NULL, '{"end_date":"2024-12-20","max_credits":"","name":"Fall 2024","registration_closes":"","registration_opens":"","start_date":"2024-09-01"}'),
	(72, 1, 'terms', 12, 1, 'Spring 2025', NULL, '{"end_date":"2025-05-15","max_credits":"","name":"Spring 2025","registration_closes":"","registration_opens":"","start_date":"2025-01-15"}'),
	(73, 1, 'terms', 13, 1, 'Fall 2025', NULL, '{"end_date":"2025-12-20","max_credits":"","name":"Fall 2025","registration_closes":"","registration_opens":"","start_date":"2025-09-01"}'),
	(74, 1, 'terms', 14, 1, 'Spring 2026', NULL, '{"end_date":"2026-05-15","max_credits":"","name":"Spring 2026","registration_closes":"","registration_opens":"","start_date":"2026-01-15"}'),
	(75, 1, 'terms', 15, 1, 'Fall 2026', NULL, '{"end_date":"2026-12-20","max_credits":"","name":"Fall 2026","registration_closes":"","registration_opens":"","start_date":"2026-09-01"}'),
	(76, 1, 'terms', 16, 1, 'Spring 2027', NULL, '{"end_date":"2027-05-15","max_credits":"","name":"Spring 2027","registration_closes":"","registration_opens":"","start_date":"2027-01-15"}'),
	(273, 1, 'enrollments', 28, 1, 'White, Daniel in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"","section":"","student":"6","term":"16"}'),
	(77, 1, 'terms', 17, 1, 'Fall 2027', NULL, '{"end_date":"2027-12-20","max_credits":"18","name":"Fall 2027","registration_closes":"2027-09-15T00:00:00Z","registration_opens":"2026-01-01T00:00:00Z","start_date":"2027-09-01"}'),
	(78, 1, 'sections', 1, 1, 'CS 101 Introduction to Algorithms, A', NULL, '{"capacity":"15","code":"A","course":"1","instructors":"1","meetings":"MWF 08:00-08:50 Main 101","term":"17"}'),
	(79, 1, 'sections', 2, 1, 'CS 101 Introduction to Algorithms, B', NULL, '{"capacity":"15","code":"B","course":"1","instructors":"1","meetings":"TR 08:00-09:15 Main 101","term":"17"}'),
	(80, 1, 'sections', 3, 1, 'MATH 101 Introduction to Calculus, A', NULL, '{"capacity":"15","code":"A","course":"2","instructors":"2","meetings":"TR 09:30-10:45 Main 101","term":"17"}'),
	(81, 1, 'sections', 4, 1, 'MATH 101 Introduction to Calculus, B', NULL, '{"capacity":"15","code":"B","course":"2","instructors":"2","meetings":"MWF 09:00-09:50 Main 101","term":"17"}'),
	(82, 1, 'sections', 5, 1, 'ENG 101 Introduction to Composition, A', NULL, '{"capacity":"15","code":"A","course":"3","instructors":"3","meetings":"MWF 10:00-10:50 Main 101","term":"17"}'),
	(83, 1, 'sections', 6, 1, 'ENG 101 Introduction to Composition, B', NULL, '{"capacity":"15","code":"B","course":"3","instructors":"3","meetings":"TR 11:00-12:15 Main 101","term":"17"}'),
	(84, 1, 'sections', 7, 1, 'BIO 101 Introduction to Genetics, A', NULL, '{"capacity":"15","code":"A","course":"4","instructors":"4","meetings":"TR 12:30-13:45 Main 101","term":"17"}'),
	(85, 1, 'sections', 8, 1, 'BIO 101 Introduction to Genetics, B', NULL, '{"capacity":"15","code":"B","course":"4","instructors":"4","meetings":"MWF 11:00-11:50 Main 101","term":"17"}'),
	(86, 1, 'sections', 9, 1, 'ECON 101 Introduction to Microeconomics, A', NULL, '{"capacity":"15","code":"A","course":"5","instructors":"5","meetings":"MWF 13:00-13:50 Main 101","term":"17"}'),
	(87, 1, 'sections', 10, 1, 'ECON 101 Introduction to Microeconomics, B', NULL, '{"capacity":"15","code":"B","course":"5","instructors":"5","meetings":"TR 14:00-15:15 Main 101","term":"17"}'),
	(88, 1, 'sections', 11, 1, 'HIST 101 Introduction to Antiquity, A', NULL, '{"capacity":"15","code":"A","course":"6","instructors":"6","meetings":"TR 15:30-16:45 Main 101","term":"17"}'),
	(89, 1, 'sections', 12, 1, 'HIST 101 Introduction to Antiquity, B', NULL, '{"capacity":"15","code":"B","course":"6","instructors":"6","meetings":"MWF 14:00-14:50 Main 101","term":"17"}'),
	(90, 1, 'sections', 13, 1, 'CHEM 101 Introduction to Organic Chemistry, A', NULL, '{"capacity":"15","code":"A","course":"7","instructors":"7","meetings":"MWF 15:00-15:50 Main 101","term":"17"}'),
	(91, 1, 'sections', 14, 1, 'CHEM 101 Introduction to Organic Chemistry, B', NULL, '{"capacity":"15","code":"B","course":"7","instructors":"7","meetings":"MW 16:00-17:15 Main 101","term":"17"}'),
	(92, 1, 'sections', 15, 1, 'PHYS 101 Introduction to Mechanics, A', NULL, '{"capacity":"15","code":"A","course":"8","instructors":"8","meetings":"TR 08:00-09:15 Main 102","term":"17"}'),
	(93, 1, 'sections', 16, 1, 'PHYS 101 Introduction to Mechanics, B', NULL, '{"capacity":"15","code":"B","course":"8","instructors":"8","meetings":"MWF 08:00-08:50 Main 102","term":"17"}'),
	(94, 1, 'sections', 17, 1, 'PSY 101 Introduction to Cognition, A', NULL, '{"capacity":"15","code":"A","course":"9","instructors":"9","meetings":"MWF 09:00-09:50 Main 102","term":"17"}'),
	(95, 1, 'sections', 18, 1, 'PSY 101 Introduction to Cognition, B', NULL, '{"capacity":"15","code":"B","course":"9","instructors":"9","meetings":"TR 09:30-10:45 Main 102","term":"17"}'),
	(96, 1, 'sections', 19, 1, 'MUS 101 Introduction to Harmony, A', NULL, '{"capacity":"15","code":"A","course":"10","instructors":"10","meetings":"TR 11:00-12:15 Main 102","term":"17"}'),
	(97, 1, 'sections', 20, 1, 'MUS 101 Introduction to Harmony, B', NULL, '{"capacity":"15","code":"B","course":"10","instructors":"10","meetings":"MWF 10:00-10:50 Main 102","term":"17"}'),
	(98, 1, 'sections', 21, 1, 'PHIL 101 Introduction to Logic, A', NULL, '{"capacity":"15","code":"A","course":"11","instructors":"11","meetings":"MWF 11:00-11:50 Main 102","term":"17"}'),
	(99, 1, 'sections', 22, 1, 'PHIL 101 Introduction to Logic, B', NULL, '{"capacity":"15","code":"B","course":"11","instructors":"11","meetings":"TR 12:30-13:45 Main 102","term":"17"}'),
	(100, 1, 'sections', 23, 1, 'ENGR 101 Introduction to Statics, A', NULL, '{"capacity":"15","code":"A","course":"12","instructors":"12","meetings":"TR 14:00-15:15 Main 102","term":"17"}'),
	(101, 1, 'sections', 24, 1, 'ENGR 101 Introduction to Statics, B', NULL, '{"capacity":"15","code":"B","course":"12","instructors":"12","meetings":"MWF 13:00-13:50 Main 102","term":"17"}'),
	(102, 1, 'sections', 25, 1, 'CS 102 Introduction to Databases, A', NULL, '{"capacity":"15","code":"A","course":"13","instructors":"1","meetings":"TR 12:30-13:45 Main 103","term":"17"}'),
	(103, 1, 'sections', 26, 1, 'CS 102 Introduction to Databases, B', NULL, '{"capacity":"15","code":"B","course":"13","instructors":"1","meetings":"MWF 11:00-11:50 Main 103","term":"17"}'),
	(104, 1, 'sections', 27, 1, 'MATH 102 Introduction to Algebra, A', NULL, '{"capacity":"15","code":"A","course":"14","instructors":"2","meetings":"MWF 13:00-13:50 Main 103","term":"17"}'),
	(105, 1, 'sections', 28, 1, 'MATH 102 Introduction to Algebra, B', NULL, '{"capacity":"15","code":"B","course":"14","instructors":"2","meetings":"TR 14:00-15:15 Main 103","term":"17"}'),
	(106, 1, 'sections', 29, 1, 'ENG 102 Introduction to Poetry, A', NULL, '{"capacity":"15","code":"A","course":"15","instructors":"3","meetings":"TR 15:30-16:45 Main 102","term":"17"}'),
	(107, 1, 'sections', 30, 1, 'ENG 102 Introduction to Poetry, B', NULL, '{"capacity":"15","code":"B","course":"15","instructors":"3","meetings":"MWF 14:00-14:50 Main 102","term":"17"}'),
	(108, 1, 'sections', 31, 1, 'BIO 102 Introduction to Ecology, A', NULL, '{"capacity":"15","code":"A","course":"16","instructors":"4","meetings":"MWF 15:00-15:50 Main 102","term":"17"}'),
	(109, 1, 'sections', 32, 1, 'BIO 102 Introduction to Ecology, B', NULL, '{"capacity":"15","code":"B","course":"16","instructors":"4","meetings":"MW 16:00-17:15 Main 102","term":"17"}'),
	(110, 1, 'sections', 33, 1, 'ECON 102 Introduction to Macroeconomics, A', NULL, '{"capacity":"15","code":"A","course":"17","instructors":"5","meetings":"TR 08:00-09:15 Main 103","term":"17"}'),
	(111, 1, 'sections', 34, 1, 'ECON 102 Introduction to Macroeconomics, B', NULL, '{"capacity":"15","code":"B","course":"17","instructors":"5","meetings":"MWF 08:00-08:50 Main 103","term":"17"}'),
	(112, 1, 'sections', 35, 1, 'HIST 102 Introduction to the Middle Ages, A', NULL, '{"capacity":"15","code":"A","course":"18","instructors":"6","meetings":"MWF 09:00-09:50 Main 103","term":"17"}'),
	(113, 1, 'sections', 36, 1, 'HIST 102 Introduction to the Middle Ages, B', NULL, '{"capacity":"15","code":"B","course":"18","instructors":"6","meetings":"TR 09:30-10:45 Main 103","term":"17"}'),
	(114, 1, 'sections', 37, 1, 'CHEM 102 Introduction to Spectroscopy, A', NULL, '{"capacity":"15","code":"A","course":"19","instructors":"7","meetings":"TR 11:00-12:15 Main 103","term":"17"}'),
	(115, 1, 'sections', 38, 1, 'CHEM 102 Introduction to Spectroscopy, B', NULL, '{"capacity":"15","code":"B","course":"19","instructors":"7","meetings":"MWF 10:00-10:50 Main 103","term":"17"}'),
	(116, 1, 'sections', 39, 1, 'PHYS 102 Introduction to Optics, A', NULL, '{"capacity":"15","code":"A","course":"20","instructors":"8","meetings":"MWF 11:00-11:50 Main 104","term":"17"}'),
	(117, 1, 'sections', 40, 1, 'PHYS 102 Introduction to Optics, B', NULL, '{"capacity":"15","code":"B","course":"20","instructors":"8","meetings":"TR 12:30-13:45 Main 104","term":"17"}'),
	(118, 1, 'sections', 41, 1, 'PSY 102 Introduction to Perception, A', NULL, '{"capacity":"15","code":"A","course":"21","instructors":"9","meetings":"TR 14:00-15:15 Main 104","term":"17"}'),
	(119, 1, 'sections', 42, 1, 'PSY 102 Introduction to Perception, B', NULL, '{"capacity":"15","code":"B","course":"21","instructors":"9","meetings":"MWF 13:00-13:50 Main 104","term":"17"}'),
	(120, 1, 'sections', 43, 1, 'MUS 102 Introduction to Counterpoint, A', NULL, '{"capacity":"15","code":"A","course":"22","instructors":"10","meetings":"MWF 14:00-14:50 Main 103","term":"17"}'),
	(121, 1, 'sections', 44, 1, 'MUS 102 Introduction to Counterpoint, B', NULL, '{"capacity":"15","code":"B","course":"22","instructors":"10","meetings":"TR 15:30-16:45 Main 103","term":"17"}'),
	(122, 1, 'sections', 45, 1, 'PHIL 102 Introduction to Ethics, A', NULL, '{"capacity":"15","code":"A","course":"23","instructors":"11","meetings":"MW 16:00-17:15 Main 103","term":"17"}'),
	(123, 1, 'sections', 46, 1, 'PHIL 102 Introduction to Ethics, B', NULL, '{"capacity":"15","code":"B","course":"23","instructors":"11","meetings":"MWF 15:00-15:50 Main 103","term":"17"}'),
	(124, 1, 'sections', 47, 1, 'ENGR 102 Introduction to Circuits, A', NULL, '{"capacity":"15","code":"A","course":"24","instructors":"12","meetings":"MWF 08:00-08:50 Main 104","term":"17"}'),
	(125, 1, 'sections', 48, 1, 'ENGR 102 Introduction to Circuits, B', NULL, '{"capacity":"15","code":"B","course":"24","instructors":"12","meetings":"TR 08:00-09:15 Main 104","term":"17"}'),
	(126, 1, 'students', 1, 1, 'Johnson, Nikolai', NULL, '{"email":"njohnson0@students.example.edu","enrollment_date":"2021-09-01","first_name":"Nikolai","hold":"","last_name":"Johnson","number":"0000001","status":"active"}'),
	(127, 1, 'students', 2, 1, 'Choi, Charlotte', NULL, '{"email":"cchoi1@students.example.edu","enrollment_date":"2026-09-01","first_name":"Charlotte","hold":"","last_name":"Choi","number":"0000002","status":"active"}'),
	(128, 1, 'students', 3, 1, 'Virtanen, Kenji', NULL, '{"email":"kvirtanen2@students.example.edu","enrollment_date":"2019-09-01","first_name":"Kenji","hold":"","last_name":"Virtanen","number":"0000003","status":"active"}'),
	(129, 1, 'students', 4, 1, 'Robinson, Beatriz', NULL, '{"email":"brobinson3@students.example.edu","enrollment_date":"2021-09-01","first_name":"Beatriz","hold":"","last_name":"Robinson","number":"0000004","status":"active"}'),
	(130, 1, 'students', 5, 1, 'Fernández, Olga', NULL, '{"email":"ofernandez4@students.example.edu","enrollment_date":"2022-09-01","first_name":"Olga","hold":"","last_name":"Fernández","number":"0000005","status":"active"}'),
	(131, 1, 'students', 6, 1, 'White, Daniel', NULL, '{"email":"dwhite5@students.example.edu","enrollment_date":"2023-09-01","first_name":"Daniel","hold":"","last_name":"White","number":"0000006","status":"active"}'),
	(132, 1, 'students', 7, 1, 'Kobayashi-Weiß, Jasmine', NULL, '{"email":"jkobayashi6@students.example.edu","enrollment_date":"2020-09-01","first_name":"Jasmine","hold":"","last_name":"Kobayashi-Weiß","number":"0000007","status":"active"}'),
	(133, 1, 'students', 8, 1, 'Stewart, Jonas', NULL, '{"email":"jstewart7@students.example.edu","enrollment_date":"2020-09-01","first_name":"Jonas","hold":"","last_name":"Stewart","number":"0000008","status":"active"}'),
	(134, 1, 'students', 9, 1, 'Wang, Laura', NULL, '{"email":"lwang8@students.example.edu","enrollment_date":"2022-09-01","first_name":"Laura","hold":"","last_name":"Wang","number":"0000009","status":"active"}'),
	(135, 1, 'students', 10, 1, 'Wu, Deepa', NULL, '{"email":"dwu9@students.example.edu","enrollment_date":"2019-09-01","first_name":"Deepa","hold":"","last_name":"Wu","number":"0000010","status":"active"}'),
	(136, 1, 'students', 11, 1, 'Jansen, Chen', NULL, '{"email":"cjansen10@students.example.edu","enrollment_date":"2024-09-01","first_name":"Chen","hold":"","last_name":"Jansen","number":"0000011","status":"active"}'),
	(137, 1, 'students', 12, 1, 'Álvarez, William', NULL, '{"email":"walvarez11@students.example.edu","enrollment_date":"2021-09-01","first_name":"William","hold":"","last_name":"Álvarez","number":"0000012","status":"active"}'),
	(138, 1, 'students', 13, 1, 'Baker, Oliver', NULL, '{"email":"obaker12@students.example.edu","enrollment_date":"2023-09-01","first_name":"Oliver","hold":"","last_name":"Baker","number":"0000013","status":"active"}'),
	(139, 1, 'students', 14, 1, 'Foster, Kai', NULL, '{"email":"kfoster13@students.example.edu","enrollment_date":"2023-09-01","first_name":"Kai","hold":"","last_name":"Foster","number":"0000014","status":"active"}'),
	(140, 1, 'students', 15, 1, 'Meyer, Michael', NULL, '{"email":"mmeyer14@students.example.edu","enrollment_date":"2024-09-01","first_name":"Michael","hold":"","last_name":"Meyer","number":"0000015","status":"active"}'),
	(141, 1, 'students', 16, 1, 'Collins, Nora', NULL, '{"email":"ncollins15@students.example.edu","enrollment_date":"2026-09-01","first_name":"Nora","hold":"","last_name":"Collins","number":"0000016","status":"active"}'),
	(142, 1, 'students', 17, 1, 'Iyer, Imani', NULL, '{"email":"iiyer16@students.example.edu","enrollment_date":"2022-09-01","first_name":"Imani","hold":"","last_name":"Iyer","number":"0000017","status":"active"}'),
	(143, 1, 'students', 18, 1, 'Demir, Đức', NULL, '{"email":"ddemir17@students.example.edu","enrollment_date":"2023-09-01","first_name":"Đức","hold":"","last_name":"Demir","number":"0000018","status":"active"}'),
	(274, 1, 'enrollments', 29, 1, 'White, Daniel in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"P","section":"","student":"6","term":"10"}'),
	(144, 1, 'students', 19, 1, 'Fernández, André', NULL, '{"email":"afernandez18@students.example.edu","enrollment_date":"2024-09-01","first_name":"André","hold":"","last_name":"Fernández","number":"0000019","status":"active"}'),
	(145, 1, 'students', 20, 1, 'Dubois, Carmen', NULL, '{"email":"cdubois19@students.example.edu","enrollment_date":"2020-09-01","first_name":"Carmen","hold":"","last_name":"Dubois","number":"0000020","status":"active"}'),
	(146, 1, 'students', 21, 1, 'Ivanov, Deepa', NULL, '{"email":"","enrollment_date":"2021-09-01","first_name":"Deepa","hold":"","last_name":"Ivanov","number":"0000021","status":"active"}'),
	(147, 1, 'students', 22, 1, 'Fischer, Michael', NULL, '{"email":"mfischer21@students.example.edu","enrollment_date":"2019-09-01","first_name":"Michael","hold":"","last_name":"Fischer","number":"0000022","status":"active"}'),
	(148, 1, 'students', 23, 1, 'Park, Akua', NULL, '{"email":"apark22@students.example.edu","enrollment_date":"2021-09-01","first_name":"Akua","hold":"","last_name":"Park","number":"0000023","status":"active"}'),
	(149, 1, 'students', 24, 1, 'Sokolov, Aarav', NULL, '{"email":"asokolov23@students.example.edu","enrollment_date":"2026-09-01","first_name":"Aarav","hold":"","last_name":"Sokolov","number":"0000024","status":"active"}'),
	(150, 1, 'students', 25, 1, 'Diallo, Noor', NULL, '{"email":"ndiallo24@students.example.edu","enrollment_date":"2023-09-01","first_name":"Noor","hold":"","last_name":"Diallo","number":"0000025","status":"active"}'),
	(151, 1, 'students', 26, 1, 'Nagy, Paul', NULL, '{"email":"pnagy25@students.example.edu","enrollment_date":"2021-09-01","first_name":"Paul","hold":"","last_name":"Nagy","number":"0000026","status":"active"}'),
	(152, 1, 'students', 27, 1, 'Rivera, Ben', NULL, '{"email":"brivera26@students.example.edu","enrollment_date":"2025-09-01","first_name":"Ben","hold":"","last_name":"Rivera","number":"0000027","status":"active"}'),
	(153, 1, 'students', 28, 1, 'Cohen, Ji-woo', NULL, '{"email":"jcohen27@students.example.edu","enrollment_date":"2023-09-01","first_name":"Ji-woo","hold":"","last_name":"Cohen","number":"0000028","status":"active"}'),
	(154, 1, 'students', 29, 1, 'Kumar, Ahmed', NULL, '{"email":"akumar28@students.example.edu","enrollment_date":"2021-09-01","first_name":"Ahmed","hold":"","last_name":"Kumar","number":"0000029","status":"active"}'),
	(155, 1, 'students', 30, 1, 'Yang, Oliver', NULL, '{"email":"oyang29@students.example.edu","enrollment_date":"2025-09-01","first_name":"Oliver","hold":"","last_name":"Yang","number":"0000030","status":"active"}'),
	(156, 1, 'students', 31, 1, 'Popescu, Xavier', NULL, '{"email":"xpopescu30@students.example.edu","enrollment_date":"2020-09-01","first_name":"Xavier","hold":"","last_name":"Popescu","number":"0000031","status":"active"}'),
	(157, 1, 'students', 32, 1, 'Abdullah, Alejandro', NULL, '{"email":"aabdullah31@students.example.edu","enrollment_date":"2020-09-01","first_name":"Alejandro","hold":"","last_name":"Abdullah","number":"0000032","status":"active"}'),
	(158, 1, 'students', 33, 1, 'Nielsen-White, Leila', NULL, '{"email":"lnielsen32@students.example.edu","enrollment_date":"2020-09-01","first_name":"Leila","hold":"","last_name":"Nielsen-White","number":"0000033","status":"active"}'),
	(159, 1, 'students', 34, 1, 'Kowalski, Mateo', NULL, '{"email":"mkowalski33@students.example.edu","enrollment_date":"2020-09-01","first_name":"Mateo","hold":"","last_name":"Kowalski","number":"0000034","status":"active"}'),
	(160, 1, 'students', 35, 1, 'Smith, Sakura', NULL, '{"email":"ssmith34@students.example.edu","enrollment_date":"2026-09-01","first_name":"Sakura","hold":"","last_name":"Smith","number":"0000035","status":"active"}'),
	(161, 1, 'students', 36, 1, 'Østergaard, Sara', NULL, '{"email":"sostergaard35@students.example.edu","enrollment_date":"2025-09-01","first_name":"Sara","hold":"","last_name":"Østergaard","number":"0000036","status":"active"}'),
	(162, 1, 'students', 37, 1, 'Hoang, Lucas', NULL, '{"email":"lhoang36@students.example.edu","enrollment_date":"2021-09-01","first_name":"Lucas","hold":"","last_name":"Hoang","number":"0000037","status":"active"}'),
	(163, 1, 'students', 38, 1, 'Iyer-Xu, Linh', NULL, '{"email":"liyer37@students.example.edu","enrollment_date":"2025-09-01","first_name":"Linh","hold":"","last_name":"Iyer-Xu","number":"0000038","status":"active"}'),
	(164, 1, 'students', 39, 1, 'Abbott, Alice', NULL, '{"email":"aabbott38@students.example.edu","enrollment_date":"2019-09-01","first_name":"Alice","hold":"","last_name":"Abbott","number":"0000039","status":"active"}'),
	(165, 1, 'students', 40, 1, 'Ricci, Ana', NULL, '{"email":"aricci39@students.example.edu","enrollment_date":"2026-09-01","first_name":"Ana","hold":"","last_name":"Ricci","number":"0000040","status":"active"}'),
	(166, 1, 'students', 41, 1, 'Davis, Yusuf', NULL, '{"email":"ydavis40@students.example.edu","enrollment_date":"2020-09-01","first_name":"Yusuf","hold":"","last_name":"Davis","number":"0000041","status":"active"}'),
	(167, 1, 'students', 42, 1, 'Nguyễn, Abebe', NULL, '{"email":"anguyen41@students.example.edu","enrollment_date":"2026-09-01","first_name":"Abebe","hold":"","last_name":"Nguyễn","number":"0000042","status":"active"}'),
	(168, 1, 'students', 43, 1, 'Smith, Arjun', NULL, '{"email":"asmith42@students.example.edu","enrollment_date":"2023-09-01","first_name":"Arjun","hold":"","last_name":"Smith","number":"0000043","status":"active"}'),
	(169, 1, 'students', 44, 1, 'Bianchi, Connor', NULL, '{"email":"cbianchi43@students.example.edu","enrollment_date":"2024-09-01","first_name":"Connor","hold":"","last_name":"Bianchi","number":"0000044","status":"active"}'),
	(170, 1, 'students', 45, 1, 'Qureshi, Anders', NULL, '{"email":"aqureshi44@students.example.edu","enrollment_date":"2025-09-01","first_name":"Anders","hold":"","last_name":"Qureshi","number":"0000045","status":"active"}'),
	(171, 1, 'students', 46, 1, 'Park, Emma', NULL, '{"email":"epark45@students.example.edu","enrollment_date":"2020-09-01","first_name":"Emma","hold":"","last_name":"Park","number":"0000046","status":"active"}'),
	(172, 1, 'students', 47, 1, 'Kamau-Martin, Kamala', NULL, '{"email":"kkamau46@students.example.edu","enrollment_date":"2020-09-01","first_name":"Kamala","hold":"","last_name":"Kamau-Martin","number":"0000047","status":"active"}'),
	(173, 1, 'students', 48, 1, 'Ortiz, Michael', NULL, '{"email":"mortiz47@students.example.edu","enrollment_date":"2025-09-01","first_name":"Michael","hold":"","last_name":"Ortiz","number":"0000048","status":"active"}'),
	(174, 1, 'students', 49, 1, 'Costa, David', NULL, '{"email":"dcosta48@students.example.edu","enrollment_date":"2023-09-01","first_name":"David","hold":"","last_name":"Costa","number":"0000049","status":"active"}'),
	(175, 1, 'students', 50, 1, 'Novak, Elena', NULL, '{"email":"enovak49@students.example.edu","enrollment_date":"2020-09-01","first_name":"Elena","hold":"","last_name":"Novak","number":"0000050","status":"active"}'),
	(176, 1, 'students', 51, 1, 'Chang, Priya', NULL, '{"email":"pchang50@students.example.edu","enrollment_date":"2022-09-01","first_name":"Priya","hold":"","last_name":"Chang","number":"0000051","status":"active"}'),
	(177, 1, 'students', 52, 1, 'Kumar, Inés', NULL, '{"email":"ikumar51@students.example.edu","enrollment_date":"2020-09-01","first_name":"Inés","hold":"","last_name":"Kumar","number":"0000052","status":"active"}'),
	(178, 1, 'students', 53, 1, 'Jackson, Charlotte', NULL, '{"email":"cjackson52@students.example.edu","enrollment_date":"2021-09-01","first_name":"Charlotte","hold":"","last_name":"Jackson","number":"0000053","status":"active"}'),
	(179, 1, 'students', 54, 1, 'Wilson, Haruto', NULL, '{"email":"hwilson53@students.example.edu","enrollment_date":"2019-09-01","first_name":"Haruto","hold":"","last_name":"Wilson","number":"0000054","status":"active"}'),
	(180, 1, 'students', 55, 1, 'Hall, Niamh', NULL, '{"email":"nhall54@students.example.edu","enrollment_date":"2026-09-01","first_name":"Niamh","hold":"","last_name":"Hall","number":"0000055","status":"active"}'),
	(181, 1, 'students', 56, 1, 'Walker, Carmen', NULL, '{"email":"cwalker55@students.example.edu","enrollment_date":"2023-09-01","first_name":"Carmen","hold":"","last_name":"Walker","number":"0000056","status":"active"}'),
	(182, 1, 'students', 57, 1, 'Yang, Mary Ann', NULL, '{"email":"myang56@students.example.edu","enrollment_date":"2021-09-01","first_name":"Mary Ann","hold":"","last_name":"Yang","number":"0000057","status":"active"}'),
	(183, 1, 'students', 58, 1, 'Scott, François', NULL, '{"email":"fscott57@students.example.edu","enrollment_date":"2021-09-01","first_name":"François","hold":"","last_name":"Scott","number":"0000058","status":"active"}'),
	(184, 1, 'students', 59, 1, 'Wilson, Carmen', NULL, '{"email":"cwilson58@students.example.edu","enrollment_date":"2020-09-01","first_name":"Carmen","hold":"","last_name":"Wilson","number":"0000059","status":"active"}'),
	(185, 1, 'students', 60, 1, 'van Dijk, Maya', NULL, '{"email":"mvandijk59@students.example.edu","enrollment_date":"2025-09-01","first_name":"Maya","hold":"","last_name":"van Dijk","number":"0000060","status":"active"}'),
	(186, 1, 'students', 61, 1, 'Rahman, Ayşe', NULL, '{"email":"arahman60@students.example.edu","enrollment_date":"2021-09-01","first_name":"Ayşe","hold":"","last_name":"Rahman","number":"0000061","status":"active"}'),
	(187, 1, 'students', 62, 1, 'Gutiérrez, Fiona', NULL, '{"email":"fgutierrez61@students.example.edu","enrollment_date":"2021-09-01","first_name":"Fiona","hold":"","last_name":"Gutiérrez","number":"0000062","status":"active"}'),
	(188, 1, 'students', 63, 1, 'Kovačević, Emeka', NULL, '{"email":"ekovacevic62@students.example.edu","enrollment_date":"2025-09-01","first_name":"Emeka","hold":"","last_name":"Kovačević","number":"0000063","status":"active"}'),
	(189, 1, 'students', 64, 1, 'Larsen, Gabriel', NULL, '{"email":"","enrollment_date":"2026-09-01","first_name":"Gabriel","hold":"","last_name":"Larsen","number":"0000064","status":"active"}'),
	(190, 1, 'students', 65, 1, 'Wilson, Lucas', NULL, '{"email":"lwilson64@students.example.edu","enrollment_date":"2023-09-01","first_name":"Lucas","hold":"","last_name":"Wilson","number":"0000065","status":"active"}'),
	(191, 1, 'students', 66, 1, 'Khan, Malik', NULL, '{"email":"mkhan65@students.example.edu","enrollment_date":"2019-09-01","first_name":"Malik","hold":"","last_name":"Khan","number":"0000066","status":"active"}'),
	(192, 1, 'students', 67, 1, 'Gutiérrez, Julia', NULL, '{"email":"jgutierrez66@students.example.edu","enrollment_date":"2021-09-01","first_name":"Julia","hold":"","last_name":"Gutiérrez","number":"0000067","status":"active"}'),
	(193, 1, 'students', 68, 1, 'Nguyễn, Ximena', NULL, '{"email":"xnguyen67@students.example.edu","enrollment_date":"2021-09-01","first_name":"Ximena","hold":"","last_name":"Nguyễn","number":"0000068","status":"active"}'),
	(194, 1, 'students', 69, 1, 'Mehta, Karim', NULL, '{"email":"kmehta68@students.example.edu","enrollment_date":"2025-09-01","first_name":"Karim","hold":"","last_name":"Mehta","number":"0000069","status":"active"}'),
	(195, 1, 'students', 70, 1, 'Kumar, Farah', NULL, '{"email":"fkumar69@students.example.edu","enrollment_date":"2026-09-01","first_name":"Farah","hold":"","last_name":"Kumar","number":"0000070","status":"active"}'),
	(196, 1, 'students', 71, 1, 'Jensen, Oliver', NULL, '{"email":"ojensen70@students.example.edu","enrollment_date":"2026-09-01","first_name":"Oliver","hold":"","last_name":"Jensen","number":"0000071","status":"active"}'),
	(197, 1, 'students', 72, 1, 'Hall, Priya', NULL, '{"email":"phall71@students.example.edu","enrollment_date":"2025-09-01","first_name":"Priya","hold":"","last_name":"Hall","number":"0000072","status":"active"}'),
	(198, 1, 'students', 73, 1, 'Petrov, Mary Ann', NULL, '{"email":"mpetrov72@students.example.edu","enrollment_date":"2024-09-01","first_name":"Mary Ann","hold":"","last_name":"Petrov","number":"0000073","status":"active"}'),
	(199, 1, 'students', 74, 1, 'Davis, Arjun', NULL, '{"email":"adavis73@students.example.edu","enrollment_date":"2023-09-01","first_name":"Arjun","hold":"","last_name":"Davis","number":"0000074","status":"active"}'),
	(200, 1, 'students', 75, 1, 'Moore, Min-jun', NULL, '{"email":"mmoore74@students.example.edu","enrollment_date":"2022-09-01","first_name":"Min-jun","hold":"","last_name":"Moore","number":"0000075","status":"active"}'),
	(201, 1, 'students', 76, 1, 'van Dijk, Fatima', NULL, '{"email":"fvandijk75@students.example.edu","enrollment_date":"2019-09-01","first_name":"Fatima","hold":"","last_name":"van Dijk","number":"0000076","status":"active"}'),
	(202, 1, 'students', 77, 1, 'Lefèvre, Carmen', NULL, '{"email":"","enrollment_date":"2022-09-01","first_name":"Carmen","hold":"","last_name":"Lefèvre","number":"0000077","status":"active"}'),
	(203, 1, 'students', 78, 1, 'Abbott, Jonas', NULL, '{"email":"jabbott77@students.example.edu","enrollment_date":"2021-09-01","first_name":"Jonas","hold":"","last_name":"Abbott","number":"0000078","status":"active"}'),
	(204, 1, 'students', 79, 1, 'Hill, Yuki', NULL, '{"email":"yhill78@students.example.edu","enrollment_date":"2020-09-01","first_name":"Yuki","hold":"","last_name":"Hill","number":"0000079","status":"active"}'),
	(205, 1, 'students', 80, 1, 'Wang, Kenji', NULL, '{"email":"kwang79@students.example.edu","enrollment_date":"2024-09-01","first_name":"Kenji","hold":"","last_name":"Wang","number":"0000080","status":"active"}'),
	(206, 1, 'students', 81, 1, 'Hill-Banerjee, Chiara', NULL, '{"email":"chill80@students.example.edu","enrollment_date":"2020-09-01","first_name":"Chiara","hold":"","last_name":"Hill-Banerjee","number":"0000081","status":"active"}'),
	(207, 1, 'students', 82, 1, 'Fischer, Katarzyna', NULL, '{"email":"kfischer81@students.example.edu","enrollment_date":"2021-09-01","first_name":"Katarzyna","hold":"","last_name":"Fischer","number":"0000082","status":"active"}'),
	(208, 1, 'students', 83, 1, 'Qureshi, Mary Ann', NULL, '{"email":"mqureshi82@students.example.edu","enrollment_date":"2024-09-01","first_name":"Mary Ann","hold":"","last_name":"Qureshi","number":"0000083","status":"active"}'),
	(209, 1, 'students', 84, 1, 'Tesfaye, Michael', NULL, '{"email":"mtesfaye83@students.example.edu","enrollment_date":"2020-09-01","first_name":"Michael","hold":"","last_name":"Tesfaye","number":"0000084","status":"active"}'),
	(210, 1, 'students', 85, 1, 'Choi-Lindqvist, Søren', NULL, '{"email":"schoi84@students.example.edu","enrollment_date":"2021-09-01","first_name":"Søren","hold":"","last_name":"Choi-Lindqvist","number":"0000085","status":"active"}'),
	(211, 1, 'students', 86, 1, 'Scott, Kenji', NULL, '{"email":"kscott85@students.example.edu","enrollment_date":"2026-09-01","first_name":"Kenji","hold":"","last_name":"Scott","number":"0000086","status":"active"}'),
	(212, 1, 'students', 87, 1, 'Wright, Nadia', NULL, '{"email":"nwright86@students.example.edu","enrollment_date":"2022-09-01","first_name":"Nadia","hold":"","last_name":"Wright","number":"0000087","status":"active"}'),
	(213, 1, 'students', 88, 1, 'Sato, Camila', NULL, '{"email":"csato87@students.example.edu","enrollment_date":"2023-09-01","first_name":"Camila","hold":"","last_name":"Sato","number":"0000088","status":"active"}'),
	(214, 1, 'students', 89, 1, 'Silva, Kai', NULL, '{"email":"ksilva88@students.example.edu","enrollment_date":"2023-09-01","first_name":"Kai","hold":"","last_name":"Silva","number":"0000089","status":"active"}'),
	(215, 1, 'students', 90, 1, 'Tesfaye, Kenji', NULL, '{"email":"","enrollment_date":"2024-09-01","first_name":"Kenji","hold":"","last_name":"Tesfaye","number":"0000090","status":"active"}'),
	(216, 1, 'students', 91, 1, 'Bianchi, Yara', NULL, '{"email":"ybianchi90@students.example.edu","enrollment_date":"2025-09-01","first_name":"Yara","hold":"","last_name":"Bianchi","number":"0000091","status":"active"}'),
	(217, 1, 'students', 92, 1, 'Watanabe, Aaliyah', NULL, '{"email":"awatanabe91@students.example.edu","enrollment_date":"2023-09-01","first_name":"Aaliyah","hold":"","last_name":"Watanabe","number":"0000092","status":"active"}'),
	(218, 1, 'students', 93, 1, 'Huang, Beatriz', NULL, '{"email":"bhuang92@students.example.edu","enrollment_date":"2026-09-01","first_name":"Beatriz","hold":"","last_name":"Huang","number":"0000093","status":"active"}'),
	(219, 1, 'students', 94, 1, 'Kowalski-Ali, Dmitri', NULL, '{"email":"","enrollment_date":"2020-09-01","first_name":"Dmitri","hold":"","last_name":"Kowalski-Ali","number":"0000094","status":"active"}'),
	(220, 1, 'students', 95, 1, 'Parker, Maya', NULL, '{"email":"mparker94@students.example.edu","enrollment_date":"2026-09-01","first_name":"Maya","hold":"","last_name":"Parker","number":"0000095","status":"active"}'),
	(221, 1, 'students', 96, 1, 'Ibrahim, Daria', NULL, '{"email":"dibrahim95@students.example.edu","enrollment_date":"2020-09-01","first_name":"Daria","hold":"","last_name":"Ibrahim","number":"0000096","status":"active"}'),
	(222, 1, 'students', 97, 1, 'Jackson-Sato, Jamal', NULL, '{"email":"jjackson96@students.example.edu","enrollment_date":"2024-09-01","first_name":"Jamal","hold":"","last_name":"Jackson-Sato","number":"0000097","status":"active"}'),
	(223, 1, 'students', 98, 1, 'Jones, Ingrid', NULL, '{"email":"","enrollment_date":"2019-09-01","first_name":"Ingrid","hold":"","last_name":"Jones","number":"0000098","status":"active"}'),
	(224, 1, 'students', 99, 1, 'Carter, Arjun', NULL, '{"email":"acarter98@students.example.edu","enrollment_date":"2019-09-01","first_name":"Arjun","hold":"","last_name":"Carter","number":"0000099","status":"active"}'),
	(225, 1, 'students', 100, 1, 'Ramírez, Tariq', NULL, '{"email":"tramirez99@students.example.edu","enrollment_date":"2023-09-01","first_name":"Tariq","hold":"","last_name":"Ramírez","number":"0000100","status":"active"}'),
	(226, 1, 'students', 101, 1, 'Trần, Uma', NULL, '{"email":"utran100@students.example.edu","enrollment_date":"2024-09-01","first_name":"Uma","hold":"","last_name":"Trần","number":"0000101","status":"active"}'),
	(227, 1, 'students', 102, 1, 'Kobayashi, Nora', NULL, '{"email":"nkobayashi101@students.example.edu","enrollment_date":"2022-09-01","first_name":"Nora","hold":"","last_name":"Kobayashi","number":"0000102","status":"active"}'),
	(228, 1, 'students', 103, 1, 'Li, Helen', NULL, '{"email":"hli102@students.example.edu","enrollment_date":"2022-09-01","first_name":"Helen","hold":"","last_name":"Li","number":"0000103","status":"active"}'),
	(229, 1, 'students', 104, 1, 'Thompson, Kamala', NULL, '{"email":"kthompson103@students.example.edu","enrollment_date":"2025-09-01","first_name":"Kamala","hold":"","last_name":"Thompson","number":"0000104","status":"active"}'),
	(230, 1, 'students', 105, 1, 'Green, Samuel', NULL, '{"email":"sgreen104@students.example.edu","enrollment_date":"2022-09-01","first_name":"Samuel","hold":"","last_name":"Green","number":"0000105","status":"active"}'),
	(231, 1, 'students', 106, 1, 'Hoffmann, Camila', NULL, '{"email":"choffmann105@students.example.edu","enrollment_date":"2022-09-01","first_name":"Camila","hold":"","last_name":"Hoffmann","number":"0000106","status":"active"}'),
	(232, 1, 'students', 107, 1, 'Harris, Emily', NULL, '{"email":"eharris106@students.example.edu","enrollment_date":"2020-09-01","first_name":"Emily","hold":"","last_name":"Harris","number":"0000107","status":"active"}'),
	(233, 1, 'students', 108, 1, 'Ivanov, William', NULL, '{"email":"wivanov107@students.example.edu","enrollment_date":"2026-09-01","first_name":"William","hold":"","last_name":"Ivanov","number":"0000108","status":"active"}'),
	(234, 1, 'students', 109, 1, 'D''Angelo, Amara', NULL, '{"email":"adangelo108@students.example.edu","enrollment_date":"2022-09-01","first_name":"Amara","hold":"","last_name":"D''Angelo","number":"0000109","status":"active"}'),
	(235, 1, 'students', 110, 1, 'Müller, François', NULL, '{"email":"fmuller109@students.example.edu","enrollment_date":"2022-09-01","first_name":"François","hold":"","last_name":"Müller","number":"0000110","status":"active"}'),
	(236, 1, 'students', 111, 1, 'Clark, Oscar', NULL, '{"email":"oclark110@students.example.edu","enrollment_date":"2024-09-01","first_name":"Oscar","hold":"","last_name":"Clark","number":"0000111","status":"active"}'),
	(237, 1, 'students', 112, 1, 'Gomez, Eoin', NULL, '{"email":"egomez111@students.example.edu","enrollment_date":"2025-09-01","first_name":"Eoin","hold":"","last_name":"Gomez","number":"0000112","status":"active"}'),
	(238, 1, 'students', 113, 1, 'Ferrari, Laura', NULL, '{"email":"lferrari112@students.example.edu","enrollment_date":"2021-09-01","first_name":"Laura","hold":"","last_name":"Ferrari","number":"0000113","status":"active"}'),
	(239, 1, 'students', 114, 1, 'Åström, Liam', NULL, '{"email":"lastrom113@students.example.edu","enrollment_date":"2021-09-01","first_name":"Liam","hold":"","last_name":"Åström","number":"0000114","status":"active"}'),
	(240, 1, 'students', 115, 1, 'Robinson, Lars', NULL, '{"email":"lrobinson114@students.example.edu","enrollment_date":"2026-09-01","first_name":"Lars","hold":"","last_name":"Robinson","number":"0000115","status":"active"}'),
	(241, 1, 'students', 116, 1, 'Murphy-Bennett, Quinn', NULL, '{"email":"qmurphy115@students.example.edu","enrollment_date":"2020-09-01","first_name":"Quinn","hold":"","last_name":"Murphy-Bennett","number":"0000116","status":"active"}'),
	(242, 1, 'students', 117, 1, 'Torres, Malik', NULL, '{"email":"mtorres116@students.example.edu","enrollment_date":"2026-09-01","first_name":"Malik","hold":"","last_name":"Torres","number":"0000117","status":"active"}'),
	(243, 1, 'students', 118, 1, 'Carter, Alejandro', NULL, '{"email":"acarter117@students.example.edu","enrollment_date":"2023-09-01","first_name":"Alejandro","hold":"","last_name":"Carter","number":"0000118","status":"active"}'),
	(244, 1, 'students', 119, 1, 'Mwangi, Kofi', NULL, '{"email":"kmwangi118@students.example.edu","enrollment_date":"2020-09-01","first_name":"Kofi","hold":"","last_name":"Mwangi","number":"0000119","status":"active"}'),
	(245, 1, 'students', 120, 1, 'Zhang, Quinn', NULL, '{"email":"qzhang119@students.example.edu","enrollment_date":"2021-09-01","first_name":"Quinn","hold":"","last_name":"Zhang","number":"0000120","status":"active"}'),
	(246, 1, 'enrollments', 1, 1, 'Johnson, Nikolai in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"B-","section":"","student":"1","term":"12"}'),
	(247, 1, 'enrollments', 2, 1, 'Johnson, Nikolai in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B-","section":"","student":"1","term":"10"}'),
	(248, 1, 'enrollments', 3, 1, 'Johnson, Nikolai in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"F","section":"","student":"1","term":"7"}'),
	(249, 1, 'enrollments', 4, 1, 'Johnson, Nikolai in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"B+","section":"","student":"1","term":"7"}'),
	(250, 1, 'enrollments', 5, 1, 'Johnson, Nikolai in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"D-","section":"","student":"1","term":"11"}'),
	(251, 1, 'enrollments', 6, 1, 'Johnson, Nikolai in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"I","section":"","student":"1","term":"12"}'),
	(252, 1, 'enrollments', 7, 1, 'Johnson, Nikolai in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"C+","section":"","student":"1","term":"8"}'),
	(253, 1, 'enrollments', 8, 1, 'Choi, Charlotte in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"B+","section":"","student":"2","term":"15"}'),
	(254, 1, 'enrollments', 9, 1, 'Choi, Charlotte in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"2","term":"16"}'),
	(255, 1, 'enrollments', 10, 1, 'Choi, Charlotte in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"2","term":"15"}'),
	(256, 1, 'enrollments', 11, 1, 'Virtanen, Kenji in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"A","section":"","student":"3","term":"8"}'),
	(257, 1, 'enrollments', 12, 1, 'Virtanen, Kenji in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"B+","section":"","student":"3","term":"3"}'),
	(258, 1, 'enrollments', 13, 1, 'Virtanen, Kenji in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"B","section":"","student":"3","term":"3"}'),
	(259, 1, 'enrollments', 14, 1, 'Virtanen, Kenji in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"P","section":"","student":"3","term":"3"}'),
	(260, 1, 'enrollments', 15, 1, 'Virtanen, Kenji in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"B+","section":"","student":"3","term":"6"}'),
	(261, 1, 'enrollments', 16, 1, 'Virtanen, Kenji in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"A","section":"","student":"3","term":"4"}'),
	(262, 1, 'enrollments', 17, 1, 'Robinson, Beatriz in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"A","section":"","student":"4","term":"11"}'),
	(263, 1, 'enrollments', 18, 1, 'Robinson, Beatriz in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"I","section":"","student":"4","term":"12"}'),
	(264, 1, 'enrollments', 19, 1, 'Robinson, Beatriz in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"B","section":"","student":"4","term":"8"}'),
	(265, 1, 'enrollments', 20, 1, 'Robinson, Beatriz in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"A-","section":"","student":"4","term":"7"}'),
	(266, 1, 'enrollments', 21, 1, 'Robinson, Beatriz in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"B","section":"","student":"4","term":"10"}'),
	(267, 1, 'enrollments', 22, 1, 'Fernández, Olga in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"C","section":"","student":"5","term":"13"}'),
	(268, 1, 'enrollments', 23, 1, 'Fernández, Olga in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"A-","section":"","student":"5","term":"9"}'),
	(269, 1, 'enrollments', 24, 1, 'Fernández, Olga in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"W","section":"","student":"5","term":"8"}'),
	(270, 1, 'enrollments', 25, 1, 'Fernández, Olga in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"C-","section":"","student":"5","term":"7"}'),
	(271, 1, 'enrollments', 26, 1, 'Fernández, Olga in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"B+","section":"","student":"5","term":"11"}'),
	(272, 1, 'enrollments', 27, 1, 'White, Daniel in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"B-","section":"","student":"6","term":"11"}'),
	(275, 1, 'enrollments', 30, 1, 'White, Daniel in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B+","section":"","student":"6","term":"14"}'),
	(276, 1, 'enrollments', 31, 1, 'Kobayashi-Weiß, Jasmine in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"C","section":"","student":"7","term":"4"}'),
	(277, 1, 'enrollments', 32, 1, 'Kobayashi-Weiß, Jasmine in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"B","section":"","student":"7","term":"9"}'),
	(278, 1, 'enrollments', 33, 1, 'Kobayashi-Weiß, Jasmine in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"A","section":"","student":"7","term":"3"}'),
	(279, 1, 'enrollments', 34, 1, 'Kobayashi-Weiß, Jasmine in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B+","section":"","student":"7","term":"9"}'),
	(280, 1, 'enrollments', 35, 1, 'Kobayashi-Weiß, Jasmine in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B","section":"","student":"7","term":"5"}'),
	(281, 1, 'enrollments', 36, 1, 'Kobayashi-Weiß, Jasmine in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"A-","section":"","student":"7","term":"5"}'),
	(282, 1, 'enrollments', 37, 1, 'Kobayashi-Weiß, Jasmine in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"A","section":"","student":"7","term":"7"}'),
	(283, 1, 'enrollments', 38, 1, 'Stewart, Jonas in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"A","section":"","student":"8","term":"5"}'),
	(284, 1, 'enrollments', 39, 1, 'Stewart, Jonas in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"A","section":"","student":"8","term":"4"}'),
	(285, 1, 'enrollments', 40, 1, 'Stewart, Jonas in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"D","section":"","student":"8","term":"7"}'),
	(286, 1, 'enrollments', 41, 1, 'Stewart, Jonas in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"W","section":"","student":"8","term":"7"}'),
	(287, 1, 'enrollments', 42, 1, 'Wang, Laura in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"B","section":"","student":"9","term":"8"}'),
	(288, 1, 'enrollments', 43, 1, 'Wang, Laura in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"P","section":"","student":"9","term":"7"}'),
	(289, 1, 'enrollments', 44, 1, 'Wang, Laura in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"C","section":"","student":"9","term":"12"}'),
	(290, 1, 'enrollments', 45, 1, 'Wang, Laura in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"B-","section":"","student":"9","term":"7"}'),
	(291, 1, 'enrollments', 46, 1, 'Wang, Laura in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"D","section":"","student":"9","term":"11"}'),
	(292, 1, 'enrollments', 47, 1, 'Wu, Deepa in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"I","section":"","student":"10","term":"8"}'),
	(293, 1, 'enrollments', 48, 1, 'Wu, Deepa in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"A-","section":"","student":"10","term":"1"}'),
	(294, 1, 'enrollments', 49, 1, 'Wu, Deepa in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"P","section":"","student":"10","term":"4"}'),
	(295, 1, 'enrollments', 50, 1, 'Wu, Deepa in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"I","section":"","student":"10","term":"8"}'),
	(296, 1, 'enrollments', 51, 1, 'Jansen, Chen in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"","section":"","student":"11","term":"15"}'),
	(297, 1, 'enrollments', 52, 1, 'Jansen, Chen in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"B","section":"","student":"11","term":"14"}'),
	(298, 1, 'enrollments', 53, 1, 'Jansen, Chen in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"P","section":"","student":"11","term":"11"}'),
	(299, 1, 'enrollments', 54, 1, 'Jansen, Chen in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"","section":"","student":"11","term":"16"}'),
	(300, 1, 'enrollments', 55, 1, 'Jansen, Chen in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"P","section":"","student":"11","term":"13"}'),
	(301, 1, 'enrollments', 56, 1, 'Jansen, Chen in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"W","section":"","student":"11","term":"14"}'),
	(302, 1, 'enrollments', 57, 1, 'Jansen, Chen in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"B","section":"","student":"11","term":"13"}'),
	(303, 1, 'enrollments', 58, 1, 'Álvarez, William in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"B-","section":"","student":"12","term":"6"}'),
	(304, 1, 'enrollments', 59, 1, 'Álvarez, William in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"D-","section":"","student":"12","term":"8"}'),
	(305, 1, 'enrollments', 60, 1, 'Álvarez, William in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"I","section":"","student":"12","term":"10"}'),
	(306, 1, 'enrollments', 61, 1, 'Álvarez, William in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"A+","section":"","student":"12","term":"9"}'),
	(307, 1, 'enrollments', 62, 1, 'Baker, Oliver in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"B","section":"","student":"13","term":"10"}'),
	(308, 1, 'enrollments', 63, 1, 'Baker, Oliver in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"C+","section":"","student":"13","term":"10"}'),
	(309, 1, 'enrollments', 64, 1, 'Baker, Oliver in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"","section":"","student":"13","term":"16"}'),
	(310, 1, 'enrollments', 65, 1, 'Baker, Oliver in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"B-","section":"","student":"13","term":"13"}'),
	(311, 1, 'enrollments', 66, 1, 'Foster, Kai in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"B+","section":"","student":"14","term":"12"}'),
	(312, 1, 'enrollments', 67, 1, 'Foster, Kai in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"","section":"","student":"14","term":"15"}'),
	(313, 1, 'enrollments', 68, 1, 'Foster, Kai in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"B+","section":"","student":"14","term":"13"}'),
	(314, 1, 'enrollments', 69, 1, 'Foster, Kai in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"B+","section":"","student":"14","term":"14"}'),
	(315, 1, 'enrollments', 70, 1, 'Foster, Kai in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"B","section":"","student":"14","term":"14"}'),
	(316, 1, 'enrollments', 71, 1, 'Foster, Kai in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"B+","section":"","student":"14","term":"9"}'),
	(317, 1, 'enrollments', 72, 1, 'Meyer, Michael in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"A+","section":"","student":"15","term":"12"}'),
	(318, 1, 'enrollments', 73, 1, 'Meyer, Michael in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"","section":"","student":"15","term":"16"}'),
	(319, 1, 'enrollments', 74, 1, 'Meyer, Michael in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"A+","section":"","student":"15","term":"11"}'),
	(320, 1, 'enrollments', 75, 1, 'Meyer, Michael in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"","section":"","student":"15","term":"16"}'),
	(321, 1, 'enrollments', 76, 1, 'Meyer, Michael in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"A","section":"","student":"15","term":"14"}'),
	(322, 1, 'enrollments', 77, 1, 'Collins, Nora in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"","section":"","student":"16","term":"16"}'),
	(323, 1, 'enrollments', 78, 1, 'Collins, Nora in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"","section":"","student":"16","term":"16"}'),
	(324, 1, 'enrollments', 79, 1, 'Collins, Nora in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"","section":"","student":"16","term":"15"}'),
	(325, 1, 'enrollments', 80, 1, 'Collins, Nora in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"","section":"","student":"16","term":"16"}'),
	(326, 1, 'enrollments', 81, 1, 'Collins, Nora in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"I","section":"","student":"16","term":"15"}'),
	(327, 1, 'enrollments', 82, 1, 'Iyer, Imani in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"A+","section":"","student":"17","term":"9"}'),
	(328, 1, 'enrollments', 83, 1, 'Iyer, Imani in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"A-","section":"","student":"17","term":"8"}'),
	(329, 1, 'enrollments', 84, 1, 'Iyer, Imani in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"D+","section":"","student":"17","term":"9"}'),
	(330, 1, 'enrollments', 85, 1, 'Iyer, Imani in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"A","section":"","student":"17","term":"11"}'),
	(331, 1, 'enrollments', 86, 1, 'Iyer, Imani in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"B+","section":"","student":"17","term":"7"}'),
	(332, 1, 'enrollments', 87, 1, 'Demir, Đức in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"B","section":"","student":"18","term":"9"}'),
	(333, 1, 'enrollments', 88, 1, 'Demir, Đức in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"P","section":"","student":"18","term":"13"}'),
	(334, 1, 'enrollments', 89, 1, 'Demir, Đức in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"A","section":"","student":"18","term":"15"}'),
	(335, 1, 'enrollments', 90, 1, 'Demir, Đức in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"A-","section":"","student":"18","term":"13"}'),
	(336, 1, 'enrollments', 91, 1, 'Demir, Đức in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"","section":"","student":"18","term":"15"}'),
	(337, 1, 'enrollments', 92, 1, 'Demir, Đức in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"D","section":"","student":"18","term":"9"}'),
	(338, 1, 'enrollments', 93, 1, 'Fernández, André in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"B+","section":"","student":"19","term":"11"}'),
	(339, 1, 'enrollments', 94, 1, 'Fernández, André in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"D","section":"","student":"19","term":"15"}'),
	(340, 1, 'enrollments', 95, 1, 'Fernández, André in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"","section":"","student":"19","term":"16"}'),
	(341, 1, 'enrollments', 96, 1, 'Fernández, André in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"C-","section":"","student":"19","term":"13"}'),
	(342, 1, 'enrollments', 97, 1, 'Dubois, Carmen in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"B","section":"","student":"20","term":"3"}'),
	(343, 1, 'enrollments', 98, 1, 'Dubois, Carmen in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B","section":"","student":"20","term":"9"}'),
	(344, 1, 'enrollments', 99, 1, 'Dubois, Carmen in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"A","section":"","student":"20","term":"6"}'),
	(345, 1, 'enrollments', 100, 1, 'Dubois, Carmen in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"A","section":"","student":"20","term":"10"}'),
	(346, 1, 'enrollments', 101, 1, 'Dubois, Carmen in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"C","section":"","student":"20","term":"3"}'),
	(347, 1, 'enrollments', 102, 1, 'Dubois, Carmen in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"B+","section":"","student":"20","term":"8"}'),
	(348, 1, 'enrollments', 103, 1, 'Ivanov, Deepa in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"D-","section":"","student":"21","term":"12"}'),
	(349, 1, 'enrollments', 104, 1, 'Ivanov, Deepa in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"A-","section":"","student":"21","term":"9"}'),
	(350, 1, 'enrollments', 105, 1, 'Ivanov, Deepa in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"A-","section":"","student":"21","term":"5"}'),
	(351, 1, 'enrollments', 106, 1, 'Ivanov, Deepa in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"B","section":"","student":"21","term":"6"}'),
	(352, 1, 'enrollments', 107, 1, 'Ivanov, Deepa in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"A","section":"","student":"21","term":"8"}'),
	(353, 1, 'enrollments', 108, 1, 'Fischer, Michael in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"A+","section":"","student":"22","term":"7"}'),
	(354, 1, 'enrollments', 109, 1, 'Fischer, Michael in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"C-","section":"","student":"22","term":"1"}'),
	(355, 1, 'enrollments', 110, 1, 'Fischer, Michael in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"I","section":"","student":"22","term":"5"}'),
	(356, 1, 'enrollments', 111, 1, 'Fischer, Michael in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"D+","section":"","student":"22","term":"4"}'),
	(357, 1, 'enrollments', 112, 1, 'Park, Akua in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"A","section":"","student":"23","term":"8"}'),
	(358, 1, 'enrollments', 113, 1, 'Park, Akua in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"A","section":"","student":"23","term":"6"}'),
	(359, 1, 'enrollments', 114, 1, 'Park, Akua in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B","section":"","student":"23","term":"10"}'),
	(360, 1, 'enrollments', 115, 1, 'Park, Akua in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B","section":"","student":"23","term":"11"}'),
	(361, 1, 'enrollments', 116, 1, 'Park, Akua in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"F","section":"","student":"23","term":"7"}'),
	(362, 1, 'enrollments', 117, 1, 'Park, Akua in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"C+","section":"","student":"23","term":"9"}'),
	(363, 1, 'enrollments', 118, 1, 'Sokolov, Aarav in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"A","section":"","student":"24","term":"15"}'),
	(364, 1, 'enrollments', 119, 1, 'Sokolov, Aarav in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"B","section":"","student":"24","term":"15"}'),
	(365, 1, 'enrollments', 120, 1, 'Sokolov, Aarav in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"F","section":"","student":"24","term":"15"}'),
	(366, 1, 'enrollments', 121, 1, 'Sokolov, Aarav in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"","section":"","student":"24","term":"16"}'),
	(367, 1, 'enrollments', 122, 1, 'Diallo, Noor in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"B+","section":"","student":"25","term":"13"}'),
	(368, 1, 'enrollments', 123, 1, 'Diallo, Noor in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"A+","section":"","student":"25","term":"10"}'),
	(369, 1, 'enrollments', 124, 1, 'Diallo, Noor in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"A-","section":"","student":"25","term":"13"}'),
	(370, 1, 'enrollments', 125, 1, 'Diallo, Noor in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"D-","section":"","student":"25","term":"11"}'),
	(371, 1, 'enrollments', 126, 1, 'Diallo, Noor in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"","section":"","student":"25","term":"16"}'),
	(372, 1, 'enrollments', 127, 1, 'Diallo, Noor in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"","section":"","student":"25","term":"15"}'),
	(373, 1, 'enrollments', 128, 1, 'Nagy, Paul in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"B+","section":"","student":"26","term":"12"}'),
	(374, 1, 'enrollments', 129, 1, 'Nagy, Paul in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"B","section":"","student":"26","term":"11"}'),
	(375, 1, 'enrollments', 130, 1, 'Nagy, Paul in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"A","section":"","student":"26","term":"11"}'),
	(376, 1, 'enrollments', 131, 1, 'Rivera, Ben in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"C+","section":"","student":"27","term":"13"}'),
	(377, 1, 'enrollments', 132, 1, 'Rivera, Ben in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"27","term":"16"}'),
	(378, 1, 'enrollments', 133, 1, 'Rivera, Ben in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"","section":"","student":"27","term":"16"}'),
	(379, 1, 'enrollments', 134, 1, 'Rivera, Ben in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"F","section":"","student":"27","term":"13"}'),
	(380, 1, 'enrollments', 135, 1, 'Rivera, Ben in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"P","section":"","student":"27","term":"14"}'),
	(381, 1, 'enrollments', 136, 1, 'Cohen, Ji-woo in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"B+","section":"","student":"28","term":"9"}'),
	(382, 1, 'enrollments', 137, 1, 'Cohen, Ji-woo in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"B+","section":"","student":"28","term":"9"}'),
	(383, 1, 'enrollments', 138, 1, 'Cohen, Ji-woo in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"B","section":"","student":"28","term":"13"}'),
	(384, 1, 'enrollments', 139, 1, 'Cohen, Ji-woo in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"","section":"","student":"28","term":"16"}'),
	(385, 1, 'enrollments', 140, 1, 'Cohen, Ji-woo in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"","section":"","student":"28","term":"16"}'),
	(386, 1, 'enrollments', 141, 1, 'Kumar, Ahmed in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"D+","section":"","student":"29","term":"7"}'),
	(387, 1, 'enrollments', 142, 1, 'Kumar, Ahmed in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"A","section":"","student":"29","term":"12"}'),
	(388, 1, 'enrollments', 143, 1, 'Kumar, Ahmed in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"A-","section":"","student":"29","term":"9"}'),
	(389, 1, 'enrollments', 144, 1, 'Kumar, Ahmed in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"B-","section":"","student":"29","term":"10"}'),
	(390, 1, 'enrollments', 145, 1, 'Kumar, Ahmed in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"A","section":"","student":"29","term":"6"}'),
	(391, 1, 'enrollments', 146, 1, 'Kumar, Ahmed in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"B-","section":"","student":"29","term":"11"}'),
	(392, 1, 'enrollments', 147, 1, 'Yang, Oliver in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"A-","section":"","student":"30","term":"15"}'),
	(393, 1, 'enrollments', 148, 1, 'Yang, Oliver in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"","section":"","student":"30","term":"16"}'),
	(394, 1, 'enrollments', 149, 1, 'Yang, Oliver in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"D","section":"","student":"30","term":"13"}'),
	(395, 1, 'enrollments', 150, 1, 'Yang, Oliver in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"B","section":"","student":"30","term":"13"}'),
	(396, 1, 'enrollments', 151, 1, 'Yang, Oliver in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"","section":"","student":"30","term":"15"}'),
	(397, 1, 'enrollments', 152, 1, 'Yang, Oliver in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"","section":"","student":"30","term":"15"}'),
	(398, 1, 'enrollments', 153, 1, 'Popescu, Xavier in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"B-","section":"","student":"31","term":"3"}'),
	(399, 1, 'enrollments', 154, 1, 'Popescu, Xavier in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"B","section":"","student":"31","term":"5"}'),
	(400, 1, 'enrollments', 155, 1, 'Popescu, Xavier in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"C+","section":"","student":"31","term":"8"}'),
	(401, 1, 'enrollments', 156, 1, 'Popescu, Xavier in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"A","section":"","student":"31","term":"7"}'),
	(402, 1, 'enrollments', 157, 1, 'Popescu, Xavier in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"A","section":"","student":"31","term":"7"}'),
	(403, 1, 'enrollments', 158, 1, 'Abdullah, Alejandro in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"B+","section":"","student":"32","term":"9"}'),
	(404, 1, 'enrollments', 159, 1, 'Abdullah, Alejandro in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"C-","section":"","student":"32","term":"3"}'),
	(405, 1, 'enrollments', 160, 1, 'Abdullah, Alejandro in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"A","section":"","student":"32","term":"5"}'),
	(406, 1, 'enrollments', 161, 1, 'Abdullah, Alejandro in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"I","section":"","student":"32","term":"4"}'),
	(407, 1, 'enrollments', 162, 1, 'Nielsen-White, Leila in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"B-","section":"","student":"33","term":"5"}'),
	(408, 1, 'enrollments', 163, 1, 'Nielsen-White, Leila in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"A","section":"","student":"33","term":"4"}'),
	(409, 1, 'enrollments', 164, 1, 'Nielsen-White, Leila in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B+","section":"","student":"33","term":"10"}'),
	(410, 1, 'enrollments', 165, 1, 'Nielsen-White, Leila in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"D+","section":"","student":"33","term":"7"}'),
	(411, 1, 'enrollments', 166, 1, 'Nielsen-White, Leila in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"A-","section":"","student":"33","term":"9"}'),
	(412, 1, 'enrollments', 167, 1, 'Nielsen-White, Leila in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"B","section":"","student":"33","term":"3"}'),
	(413, 1, 'enrollments', 168, 1, 'Kowalski, Mateo in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"D","section":"","student":"34","term":"8"}'),
	(414, 1, 'enrollments', 169, 1, 'Kowalski, Mateo in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"B-","section":"","student":"34","term":"5"}'),
	(415, 1, 'enrollments', 170, 1, 'Kowalski, Mateo in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"W","section":"","student":"34","term":"4"}'),
	(416, 1, 'enrollments', 171, 1, 'Smith, Sakura in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"","section":"","student":"35","term":"16"}'),
	(417, 1, 'enrollments', 172, 1, 'Smith, Sakura in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"","section":"","student":"35","term":"16"}'),
	(418, 1, 'enrollments', 173, 1, 'Smith, Sakura in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"","section":"","student":"35","term":"16"}'),
	(419, 1, 'enrollments', 174, 1, 'Smith, Sakura in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"","section":"","student":"35","term":"16"}'),
	(420, 1, 'enrollments', 175, 1, 'Smith, Sakura in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"","section":"","student":"35","term":"16"}'),
	(421, 1, 'enrollments', 176, 1, 'Østergaard, Sara in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"I","section":"","student":"36","term":"14"}'),
	(422, 1, 'enrollments', 177, 1, 'Østergaard, Sara in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"","section":"","student":"36","term":"16"}'),
	(423, 1, 'enrollments', 178, 1, 'Østergaard, Sara in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"B+","section":"","student":"36","term":"14"}'),
	(424, 1, 'enrollments', 179, 1, 'Østergaard, Sara in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"","section":"","student":"36","term":"16"}'),
	(425, 1, 'enrollments', 180, 1, 'Østergaard, Sara in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"D","section":"","student":"36","term":"15"}'),
	(426, 1, 'enrollments', 181, 1, 'Hoang, Lucas in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"D","section":"","student":"37","term":"8"}'),
	(427, 1, 'enrollments', 182, 1, 'Hoang, Lucas in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"W","section":"","student":"37","term":"6"}'),
	(428, 1, 'enrollments', 183, 1, 'Hoang, Lucas in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"A-","section":"","student":"37","term":"6"}'),
	(429, 1, 'enrollments', 184, 1, 'Hoang, Lucas in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"C-","section":"","student":"37","term":"9"}'),
	(430, 1, 'enrollments', 185, 1, 'Hoang, Lucas in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"A","section":"","student":"37","term":"7"}'),
	(431, 1, 'enrollments', 186, 1, 'Hoang, Lucas in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"A+","section":"","student":"37","term":"12"}'),
	(432, 1, 'enrollments', 187, 1, 'Iyer-Xu, Linh in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"A","section":"","student":"38","term":"14"}'),
	(433, 1, 'enrollments', 188, 1, 'Iyer-Xu, Linh in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"","section":"","student":"38","term":"16"}'),
	(434, 1, 'enrollments', 189, 1, 'Iyer-Xu, Linh in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"W","section":"","student":"38","term":"13"}'),
	(435, 1, 'enrollments', 190, 1, 'Iyer-Xu, Linh in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"A-","section":"","student":"38","term":"13"}'),
	(436, 1, 'enrollments', 191, 1, 'Iyer-Xu, Linh in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"F","section":"","student":"38","term":"13"}'),
	(437, 1, 'enrollments', 192, 1, 'Iyer-Xu, Linh in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"D+","section":"","student":"38","term":"14"}'),
	(438, 1, 'enrollments', 193, 1, 'Abbott, Alice in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"P","section":"","student":"39","term":"1"}'),
	(439, 1, 'enrollments', 194, 1, 'Abbott, Alice in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"A-","section":"","student":"39","term":"8"}'),
	(440, 1, 'enrollments', 195, 1, 'Abbott, Alice in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"B","section":"","student":"39","term":"3"}'),
	(441, 1, 'enrollments', 196, 1, 'Ricci, Ana in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"A-","section":"","student":"40","term":"15"}'),
	(442, 1, 'enrollments', 197, 1, 'Ricci, Ana in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"W","section":"","student":"40","term":"15"}'),
	(443, 1, 'enrollments', 198, 1, 'Ricci, Ana in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"","section":"","student":"40","term":"15"}'),
	(444, 1, 'enrollments', 199, 1, 'Ricci, Ana in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"A","section":"","student":"40","term":"15"}'),
	(445, 1, 'enrollments', 200, 1, 'Ricci, Ana in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"","section":"","student":"40","term":"15"}'),
	(446, 1, 'enrollments', 201, 1, 'Davis, Yusuf in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"C-","section":"","student":"41","term":"6"}'),
	(447, 1, 'enrollments', 202, 1, 'Davis, Yusuf in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"A-","section":"","student":"41","term":"4"}'),
	(448, 1, 'enrollments', 203, 1, 'Davis, Yusuf in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"I","section":"","student":"41","term":"10"}'),
	(449, 1, 'enrollments', 204, 1, 'Davis, Yusuf in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"B-","section":"","student":"41","term":"9"}'),
	(450, 1, 'enrollments', 205, 1, 'Davis, Yusuf in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"P","section":"","student":"41","term":"3"}'),
	(451, 1, 'enrollments', 206, 1, 'Davis, Yusuf in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"I","section":"","student":"41","term":"4"}'),
	(452, 1, 'enrollments', 207, 1, 'Davis, Yusuf in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"I","section":"","student":"41","term":"7"}'),
	(453, 1, 'enrollments', 208, 1, 'Nguyễn, Abebe in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"","section":"","student":"42","term":"16"}'),
	(454, 1, 'enrollments', 209, 1, 'Nguyễn, Abebe in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"","section":"","student":"42","term":"15"}'),
	(455, 1, 'enrollments', 210, 1, 'Nguyễn, Abebe in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"42","term":"16"}'),
	(456, 1, 'enrollments', 211, 1, 'Smith, Arjun in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"B","section":"","student":"43","term":"14"}'),
	(457, 1, 'enrollments', 212, 1, 'Smith, Arjun in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"","section":"","student":"43","term":"16"}'),
	(458, 1, 'enrollments', 213, 1, 'Smith, Arjun in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"C-","section":"","student":"43","term":"13"}'),
	(459, 1, 'enrollments', 214, 1, 'Smith, Arjun in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B-","section":"","student":"43","term":"14"}'),
	(460, 1, 'enrollments', 215, 1, 'Smith, Arjun in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"","section":"","student":"43","term":"16"}'),
	(461, 1, 'enrollments', 216, 1, 'Bianchi, Connor in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"A-","section":"","student":"44","term":"12"}'),
	(462, 1, 'enrollments', 217, 1, 'Bianchi, Connor in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"A+","section":"","student":"44","term":"14"}'),
	(463, 1, 'enrollments', 218, 1, 'Bianchi, Connor in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"B","section":"","student":"44","term":"11"}'),
	(464, 1, 'enrollments', 219, 1, 'Bianchi, Connor in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B","section":"","student":"44","term":"13"}'),
	(465, 1, 'enrollments', 220, 1, 'Bianchi, Connor in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"C+","section":"","student":"44","term":"15"}'),
	(466, 1, 'enrollments', 221, 1, 'Bianchi, Connor in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"","section":"","student":"44","term":"16"}'),
	(467, 1, 'enrollments', 222, 1, 'Bianchi, Connor in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"I","section":"","student":"44","term":"11"}'),
	(468, 1, 'enrollments', 223, 1, 'Qureshi, Anders in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"B+","section":"","student":"45","term":"13"}'),
	(469, 1, 'enrollments', 224, 1, 'Qureshi, Anders in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"F","section":"","student":"45","term":"14"}'),
	(470, 1, 'enrollments', 225, 1, 'Qureshi, Anders in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"F","section":"","student":"45","term":"15"}'),
	(471, 1, 'enrollments', 226, 1, 'Qureshi, Anders in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"B","section":"","student":"45","term":"14"}'),
	(472, 1, 'enrollments', 227, 1, 'Park, Emma in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"A-","section":"","student":"46","term":"6"}'),
	(473, 1, 'enrollments', 228, 1, 'Park, Emma in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"A","section":"","student":"46","term":"5"}'),
	(474, 1, 'enrollments', 229, 1, 'Park, Emma in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"A","section":"","student":"46","term":"3"}'),
	(475, 1, 'enrollments', 230, 1, 'Park, Emma in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"B+","section":"","student":"46","term":"3"}'),
	(476, 1, 'enrollments', 231, 1, 'Kamau-Martin, Kamala in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"D-","section":"","student":"47","term":"8"}'),
	(477, 1, 'enrollments', 232, 1, 'Kamau-Martin, Kamala in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"P","section":"","student":"47","term":"7"}'),
	(478, 1, 'enrollments', 233, 1, 'Kamau-Martin, Kamala in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"C","section":"","student":"47","term":"5"}'),
	(479, 1, 'enrollments', 234, 1, 'Kamau-Martin, Kamala in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"W","section":"","student":"47","term":"7"}'),
	(480, 1, 'enrollments', 235, 1, 'Kamau-Martin, Kamala in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"F","section":"","student":"47","term":"7"}'),
	(481, 1, 'enrollments', 236, 1, 'Kamau-Martin, Kamala in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"P","section":"","student":"47","term":"5"}'),
	(482, 1, 'enrollments', 237, 1, 'Kamau-Martin, Kamala in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"W","section":"","student":"47","term":"4"}'),
	(483, 1, 'enrollments', 238, 1, 'Ortiz, Michael in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"C","section":"","student":"48","term":"13"}'),
	(484, 1, 'enrollments', 239, 1, 'Ortiz, Michael in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"F","section":"","student":"48","term":"15"}'),
	(485, 1, 'enrollments', 240, 1, 'Ortiz, Michael in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"A","section":"","student":"48","term":"14"}'),
	(486, 1, 'enrollments', 241, 1, 'Costa, David in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"","section":"","student":"49","term":"16"}'),
	(487, 1, 'enrollments', 242, 1, 'Costa, David in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"","section":"","student":"49","term":"16"}'),
	(488, 1, 'enrollments', 243, 1, 'Costa, David in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"B-","section":"","student":"49","term":"10"}'),
	(489, 1, 'enrollments', 244, 1, 'Costa, David in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"A","section":"","student":"49","term":"12"}'),
	(490, 1, 'enrollments', 245, 1, 'Costa, David in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"B+","section":"","student":"49","term":"10"}'),
	(491, 1, 'enrollments', 246, 1, 'Costa, David in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"","section":"","student":"49","term":"15"}'),
	(492, 1, 'enrollments', 247, 1, 'Novak, Elena in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"C","section":"","student":"50","term":"3"}'),
	(493, 1, 'enrollments', 248, 1, 'Novak, Elena in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"C+","section":"","student":"50","term":"7"}'),
	(494, 1, 'enrollments', 249, 1, 'Novak, Elena in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"A-","section":"","student":"50","term":"5"}'),
	(495, 1, 'enrollments', 250, 1, 'Novak, Elena in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"D","section":"","student":"50","term":"8"}'),
	(496, 1, 'enrollments', 251, 1, 'Novak, Elena in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"C","section":"","student":"50","term":"9"}'),
	(497, 1, 'enrollments', 252, 1, 'Novak, Elena in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"F","section":"","student":"50","term":"5"}'),
	(498, 1, 'enrollments', 253, 1, 'Chang, Priya in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"C","section":"","student":"51","term":"11"}'),
	(499, 1, 'enrollments', 254, 1, 'Chang, Priya in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"B","section":"","student":"51","term":"8"}'),
	(500, 1, 'enrollments', 255, 1, 'Chang, Priya in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"A+","section":"","student":"51","term":"9"}'),
	(501, 1, 'enrollments', 256, 1, 'Chang, Priya in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"A","section":"","student":"51","term":"9"}'),
	(502, 1, 'enrollments', 257, 1, 'Chang, Priya in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"B+","section":"","student":"51","term":"11"}'),
	(503, 1, 'enrollments', 258, 1, 'Kumar, Inés in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"A","section":"","student":"52","term":"3"}'),
	(504, 1, 'enrollments', 259, 1, 'Kumar, Inés in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B-","section":"","student":"52","term":"10"}'),
	(505, 1, 'enrollments', 260, 1, 'Kumar, Inés in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B+","section":"","student":"52","term":"4"}'),
	(506, 1, 'enrollments', 261, 1, 'Kumar, Inés in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"B-","section":"","student":"52","term":"8"}'),
	(507, 1, 'enrollments', 262, 1, 'Jackson, Charlotte in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"A-","section":"","student":"53","term":"8"}'),
	(508, 1, 'enrollments', 263, 1, 'Jackson, Charlotte in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"B+","section":"","student":"53","term":"11"}'),
	(509, 1, 'enrollments', 264, 1, 'Jackson, Charlotte in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"B","section":"","student":"53","term":"7"}'),
	(510, 1, 'enrollments', 265, 1, 'Jackson, Charlotte in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"A","section":"","student":"53","term":"11"}'),
	(511, 1, 'enrollments', 266, 1, 'Wilson, Haruto in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"B","section":"","student":"54","term":"5"}'),
	(512, 1, 'enrollments', 267, 1, 'Wilson, Haruto in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"B","section":"","student":"54","term":"8"}'),
	(513, 1, 'enrollments', 268, 1, 'Wilson, Haruto in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"B","section":"","student":"54","term":"6"}'),
	(514, 1, 'enrollments', 269, 1, 'Wilson, Haruto in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"I","section":"","student":"54","term":"8"}'),
	(515, 1, 'enrollments', 270, 1, 'Wilson, Haruto in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"B-","section":"","student":"54","term":"7"}'),
	(516, 1, 'enrollments', 271, 1, 'Wilson, Haruto in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"D+","section":"","student":"54","term":"8"}'),
	(517, 1, 'enrollments', 272, 1, 'Wilson, Haruto in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"A-","section":"","student":"54","term":"6"}'),
	(518, 1, 'enrollments', 273, 1, 'Hall, Niamh in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"","section":"","student":"55","term":"15"}'),
	(519, 1, 'enrollments', 274, 1, 'Hall, Niamh in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"","section":"","student":"55","term":"16"}'),
	(520, 1, 'enrollments', 275, 1, 'Hall, Niamh in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"","section":"","student":"55","term":"16"}'),
	(521, 1, 'enrollments', 276, 1, 'Hall, Niamh in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"C+","section":"","student":"55","term":"15"}'),
	(522, 1, 'enrollments', 277, 1, 'Hall, Niamh in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"","section":"","student":"55","term":"15"}'),
	(523, 1, 'enrollments', 278, 1, 'Walker, Carmen in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"C-","section":"","student":"56","term":"13"}'),
	(524, 1, 'enrollments', 279, 1, 'Walker, Carmen in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"D","section":"","student":"56","term":"11"}'),
	(525, 1, 'enrollments', 280, 1, 'Walker, Carmen in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"D-","section":"","student":"56","term":"14"}'),
	(526, 1, 'enrollments', 281, 1, 'Walker, Carmen in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"C-","section":"","student":"56","term":"9"}'),
	(527, 1, 'enrollments', 282, 1, 'Walker, Carmen in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"D","section":"","student":"56","term":"14"}'),
	(528, 1, 'enrollments', 283, 1, 'Yang, Mary Ann in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"B+","section":"","student":"57","term":"9"}'),
	(529, 1, 'enrollments', 284, 1, 'Yang, Mary Ann in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"A-","section":"","student":"57","term":"6"}'),
	(530, 1, 'enrollments', 285, 1, 'Yang, Mary Ann in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"A","section":"","student":"57","term":"6"}'),
	(531, 1, 'enrollments', 286, 1, 'Yang, Mary Ann in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"C+","section":"","student":"57","term":"6"}'),
	(532, 1, 'enrollments', 287, 1, 'Scott, François in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"C","section":"","student":"58","term":"7"}'),
	(533, 1, 'enrollments', 288, 1, 'Scott, François in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"B","section":"","student":"58","term":"10"}'),
	(534, 1, 'enrollments', 289, 1, 'Scott, François in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"A","section":"","student":"58","term":"5"}'),
	(535, 1, 'enrollments', 290, 1, 'Scott, François in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"B","section":"","student":"58","term":"8"}'),
	(536, 1, 'enrollments', 291, 1, 'Wilson, Carmen in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B","section":"","student":"59","term":"6"}'),
	(537, 1, 'enrollments', 292, 1, 'Wilson, Carmen in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"B","section":"","student":"59","term":"6"}'),
	(538, 1, 'enrollments', 293, 1, 'Wilson, Carmen in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"B","section":"","student":"59","term":"5"}'),
	(539, 1, 'enrollments', 294, 1, 'Wilson, Carmen in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"C+","section":"","student":"59","term":"9"}'),
	(540, 1, 'enrollments', 295, 1, 'Wilson, Carmen in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"A+","section":"","student":"59","term":"3"}'),
	(541, 1, 'enrollments', 296, 1, 'Wilson, Carmen in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B-","section":"","student":"59","term":"10"}'),
	(542, 1, 'enrollments', 297, 1, 'van Dijk, Maya in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"A-","section":"","student":"60","term":"14"}'),
	(543, 1, 'enrollments', 298, 1, 'van Dijk, Maya in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"A+","section":"","student":"60","term":"14"}'),
	(544, 1, 'enrollments', 299, 1, 'van Dijk, Maya in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"","section":"","student":"60","term":"15"}'),
	(545, 1, 'enrollments', 300, 1, 'van Dijk, Maya in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"B+","section":"","student":"60","term":"14"}'),
	(546, 1, 'enrollments', 301, 1, 'van Dijk, Maya in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"","section":"","student":"60","term":"16"}'),
	(547, 1, 'enrollments', 302, 1, 'van Dijk, Maya in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"","section":"","student":"60","term":"16"}'),
	(548, 1, 'enrollments', 303, 1, 'Rahman, Ayşe in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B+","section":"","student":"61","term":"6"}'),
	(549, 1, 'enrollments', 304, 1, 'Rahman, Ayşe in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"W","section":"","student":"61","term":"7"}'),
	(550, 1, 'enrollments', 305, 1, 'Rahman, Ayşe in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"A","section":"","student":"61","term":"7"}'),
	(551, 1, 'enrollments', 306, 1, 'Gutiérrez, Fiona in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"D+","section":"","student":"62","term":"10"}'),
	(552, 1, 'enrollments', 307, 1, 'Gutiérrez, Fiona in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"C-","section":"","student":"62","term":"12"}'),
	(553, 1, 'enrollments', 308, 1, 'Gutiérrez, Fiona in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"F","section":"","student":"62","term":"11"}'),
	(554, 1, 'enrollments', 309, 1, 'Gutiérrez, Fiona in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"B","section":"","student":"62","term":"5"}'),
	(555, 1, 'enrollments', 310, 1, 'Gutiérrez, Fiona in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"D","section":"","student":"62","term":"6"}'),
	(556, 1, 'enrollments', 311, 1, 'Gutiérrez, Fiona in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"F","section":"","student":"62","term":"8"}'),
	(557, 1, 'enrollments', 312, 1, 'Gutiérrez, Fiona in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"A","section":"","student":"62","term":"10"}'),
	(558, 1, 'enrollments', 313, 1, 'Kovačević, Emeka in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"C+","section":"","student":"63","term":"15"}'),
	(559, 1, 'enrollments', 314, 1, 'Kovačević, Emeka in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"","section":"","student":"63","term":"16"}'),
	(560, 1, 'enrollments', 315, 1, 'Kovačević, Emeka in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"B-","section":"","student":"63","term":"13"}'),
	(561, 1, 'enrollments', 316, 1, 'Kovačević, Emeka in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"","section":"","student":"63","term":"15"}'),
	(562, 1, 'enrollments', 317, 1, 'Kovačević, Emeka in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B-","section":"","student":"63","term":"13"}'),
	(563, 1, 'enrollments', 318, 1, 'Larsen, Gabriel in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"D-","section":"","student":"64","term":"15"}'),
	(564, 1, 'enrollments', 319, 1, 'Larsen, Gabriel in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B+","section":"","student":"64","term":"15"}'),
	(565, 1, 'enrollments', 320, 1, 'Larsen, Gabriel in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"","section":"","student":"64","term":"16"}'),
	(566, 1, 'enrollments', 321, 1, 'Larsen, Gabriel in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"A+","section":"","student":"64","term":"15"}'),
	(567, 1, 'enrollments', 322, 1, 'Larsen, Gabriel in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"A-","section":"","student":"64","term":"15"}'),
	(568, 1, 'enrollments', 323, 1, 'Wilson, Lucas in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"P","section":"","student":"65","term":"13"}'),
	(569, 1, 'enrollments', 324, 1, 'Wilson, Lucas in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"D","section":"","student":"65","term":"14"}'),
	(570, 1, 'enrollments', 325, 1, 'Wilson, Lucas in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"","section":"","student":"65","term":"16"}'),
	(571, 1, 'enrollments', 326, 1, 'Wilson, Lucas in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"A-","section":"","student":"65","term":"14"}'),
	(572, 1, 'enrollments', 327, 1, 'Wilson, Lucas in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"B","section":"","student":"65","term":"13"}'),
	(573, 1, 'enrollments', 328, 1, 'Khan, Malik in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"A-","section":"","student":"66","term":"7"}'),
	(574, 1, 'enrollments', 329, 1, 'Khan, Malik in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"A-","section":"","student":"66","term":"7"}'),
	(575, 1, 'enrollments', 330, 1, 'Khan, Malik in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"B+","section":"","student":"66","term":"6"}'),
	(576, 1, 'enrollments', 331, 1, 'Khan, Malik in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"D-","section":"","student":"66","term":"7"}'),
	(577, 1, 'enrollments', 332, 1, 'Gutiérrez, Julia in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"A","section":"","student":"67","term":"7"}'),
	(578, 1, 'enrollments', 333, 1, 'Gutiérrez, Julia in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"B","section":"","student":"67","term":"10"}'),
	(579, 1, 'enrollments', 334, 1, 'Gutiérrez, Julia in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"C+","section":"","student":"67","term":"10"}'),
	(580, 1, 'enrollments', 335, 1, 'Gutiérrez, Julia in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"A-","section":"","student":"67","term":"10"}'),
	(581, 1, 'enrollments', 336, 1, 'Gutiérrez, Julia in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"B","section":"","student":"67","term":"10"}'),
	(582, 1, 'enrollments', 337, 1, 'Gutiérrez, Julia in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"A","section":"","student":"67","term":"7"}'),
	(583, 1, 'enrollments', 338, 1, 'Nguyễn, Ximena in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"D-","section":"","student":"68","term":"10"}'),
	(584, 1, 'enrollments', 339, 1, 'Nguyễn, Ximena in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"F","section":"","student":"68","term":"12"}'),
	(585, 1, 'enrollments', 340, 1, 'Nguyễn, Ximena in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"A+","section":"","student":"68","term":"7"}'),
	(586, 1, 'enrollments', 341, 1, 'Nguyễn, Ximena in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"A","section":"","student":"68","term":"9"}'),
	(587, 1, 'enrollments', 342, 1, 'Nguyễn, Ximena in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"F","section":"","student":"68","term":"12"}'),
	(588, 1, 'enrollments', 343, 1, 'Mehta, Karim in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"","section":"","student":"69","term":"16"}'),
	(589, 1, 'enrollments', 344, 1, 'Mehta, Karim in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"","section":"","student":"69","term":"16"}'),
	(590, 1, 'enrollments', 345, 1, 'Mehta, Karim in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"","section":"","student":"69","term":"15"}'),
	(591, 1, 'enrollments', 346, 1, 'Mehta, Karim in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"","section":"","student":"69","term":"16"}'),
	(592, 1, 'enrollments', 347, 1, 'Kumar, Farah in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"C","section":"","student":"70","term":"15"}'),
	(593, 1, 'enrollments', 348, 1, 'Kumar, Farah in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"","section":"","student":"70","term":"16"}'),
	(594, 1, 'enrollments', 349, 1, 'Kumar, Farah in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"B+","section":"","student":"70","term":"15"}'),
	(595, 1, 'enrollments', 350, 1, 'Kumar, Farah in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B","section":"","student":"70","term":"15"}'),
	(596, 1, 'enrollments', 351, 1, 'Jensen, Oliver in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"","section":"","student":"71","term":"16"}'),
	(597, 1, 'enrollments', 352, 1, 'Jensen, Oliver in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"","section":"","student":"71","term":"15"}'),
	(598, 1, 'enrollments', 353, 1, 'Jensen, Oliver in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"","section":"","student":"71","term":"16"}'),
	(599, 1, 'enrollments', 354, 1, 'Jensen, Oliver in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"","section":"","student":"71","term":"16"}'),
	(600, 1, 'enrollments', 355, 1, 'Jensen, Oliver in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"71","term":"15"}'),
	(601, 1, 'enrollments', 356, 1, 'Hall, Priya in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"","section":"","student":"72","term":"16"}'),
	(602, 1, 'enrollments', 357, 1, 'Hall, Priya in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"","section":"","student":"72","term":"16"}'),
	(603, 1, 'enrollments', 358, 1, 'Hall, Priya in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"","section":"","student":"72","term":"16"}'),
	(604, 1, 'enrollments', 359, 1, 'Hall, Priya in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"","section":"","student":"72","term":"16"}'),
	(605, 1, 'enrollments', 360, 1, 'Hall, Priya in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"","section":"","student":"72","term":"16"}'),
	(606, 1, 'enrollments', 361, 1, 'Hall, Priya in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"A-","section":"","student":"72","term":"15"}'),
	(607, 1, 'enrollments', 362, 1, 'Hall, Priya in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"B+","section":"","student":"72","term":"15"}'),
	(608, 1, 'enrollments', 363, 1, 'Petrov, Mary Ann in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"B","section":"","student":"73","term":"14"}'),
	(609, 1, 'enrollments', 364, 1, 'Petrov, Mary Ann in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"C+","section":"","student":"73","term":"12"}'),
	(610, 1, 'enrollments', 365, 1, 'Petrov, Mary Ann in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"W","section":"","student":"73","term":"12"}'),
	(611, 1, 'enrollments', 366, 1, 'Petrov, Mary Ann in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"B+","section":"","student":"73","term":"12"}'),
	(612, 1, 'enrollments', 367, 1, 'Petrov, Mary Ann in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"B-","section":"","student":"73","term":"13"}'),
	(613, 1, 'enrollments', 368, 1, 'Davis, Arjun in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"A","section":"","student":"74","term":"13"}'),
	(614, 1, 'enrollments', 369, 1, 'Davis, Arjun in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"","section":"","student":"74","term":"15"}'),
	(615, 1, 'enrollments', 370, 1, 'Davis, Arjun in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"","section":"","student":"74","term":"15"}'),
	(616, 1, 'enrollments', 371, 1, 'Davis, Arjun in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"A-","section":"","student":"74","term":"12"}'),
	(617, 1, 'enrollments', 372, 1, 'Davis, Arjun in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"A","section":"","student":"74","term":"10"}'),
	(618, 1, 'enrollments', 373, 1, 'Moore, Min-jun in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"C-","section":"","student":"75","term":"9"}'),
	(619, 1, 'enrollments', 374, 1, 'Moore, Min-jun in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"W","section":"","student":"75","term":"9"}'),
	(620, 1, 'enrollments', 375, 1, 'Moore, Min-jun in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"C+","section":"","student":"75","term":"9"}'),
	(621, 1, 'enrollments', 376, 1, 'Moore, Min-jun in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"C+","section":"","student":"75","term":"9"}'),
	(622, 1, 'enrollments', 377, 1, 'van Dijk, Fatima in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"B","section":"","student":"76","term":"2"}'),
	(623, 1, 'enrollments', 378, 1, 'van Dijk, Fatima in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"P","section":"","student":"76","term":"8"}'),
	(624, 1, 'enrollments', 379, 1, 'van Dijk, Fatima in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"A-","section":"","student":"76","term":"2"}'),
	(625, 1, 'enrollments', 380, 1, 'van Dijk, Fatima in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"A+","section":"","student":"76","term":"2"}'),
	(626, 1, 'enrollments', 381, 1, 'van Dijk, Fatima in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"B","section":"","student":"76","term":"2"}'),
	(627, 1, 'enrollments', 382, 1, 'Lefèvre, Carmen in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"B-","section":"","student":"77","term":"11"}'),
	(628, 1, 'enrollments', 383, 1, 'Lefèvre, Carmen in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"B","section":"","student":"77","term":"7"}'),
	(629, 1, 'enrollments', 384, 1, 'Lefèvre, Carmen in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"A-","section":"","student":"77","term":"9"}'),
	(630, 1, 'enrollments', 385, 1, 'Lefèvre, Carmen in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"B","section":"","student":"77","term":"10"}'),
	(631, 1, 'enrollments', 386, 1, 'Abbott, Jonas in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"B","section":"","student":"78","term":"11"}'),
	(632, 1, 'enrollments', 387, 1, 'Abbott, Jonas in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"C-","section":"","student":"78","term":"8"}'),
	(633, 1, 'enrollments', 388, 1, 'Abbott, Jonas in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"W","section":"","student":"78","term":"8"}'),
	(634, 1, 'enrollments', 389, 1, 'Abbott, Jonas in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"A","section":"","student":"78","term":"10"}'),
	(635, 1, 'enrollments', 390, 1, 'Abbott, Jonas in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"F","section":"","student":"78","term":"12"}'),
	(636, 1, 'enrollments', 391, 1, 'Hill, Yuki in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"A-","section":"","student":"79","term":"6"}'),
	(637, 1, 'enrollments', 392, 1, 'Hill, Yuki in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"D","section":"","student":"79","term":"6"}'),
	(638, 1, 'enrollments', 393, 1, 'Hill, Yuki in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"C+","section":"","student":"79","term":"10"}'),
	(639, 1, 'enrollments', 394, 1, 'Hill, Yuki in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"A-","section":"","student":"79","term":"7"}'),
	(640, 1, 'enrollments', 395, 1, 'Hill, Yuki in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"C+","section":"","student":"79","term":"8"}'),
	(641, 1, 'enrollments', 396, 1, 'Hill, Yuki in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"C","section":"","student":"79","term":"9"}'),
	(642, 1, 'enrollments', 397, 1, 'Hill, Yuki in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"B","section":"","student":"79","term":"5"}'),
	(643, 1, 'enrollments', 398, 1, 'Wang, Kenji in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"A-","section":"","student":"80","term":"11"}'),
	(644, 1, 'enrollments', 399, 1, 'Wang, Kenji in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"C+","section":"","student":"80","term":"13"}'),
	(645, 1, 'enrollments', 400, 1, 'Wang, Kenji in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"B","section":"","student":"80","term":"14"}'),
	(646, 1, 'enrollments', 401, 1, 'Wang, Kenji in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"C","section":"","student":"80","term":"13"}'),
	(647, 1, 'enrollments', 402, 1, 'Wang, Kenji in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B-","section":"","student":"80","term":"14"}'),
	(648, 1, 'enrollments', 403, 1, 'Hill-Banerjee, Chiara in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"A+","section":"","student":"81","term":"3"}'),
	(649, 1, 'enrollments', 404, 1, 'Hill-Banerjee, Chiara in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"A","section":"","student":"81","term":"6"}'),
	(650, 1, 'enrollments', 405, 1, 'Hill-Banerjee, Chiara in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"A","section":"","student":"81","term":"9"}'),
	(651, 1, 'enrollments', 406, 1, 'Hill-Banerjee, Chiara in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"B","section":"","student":"81","term":"3"}'),
	(652, 1, 'enrollments', 407, 1, 'Fischer, Katarzyna in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"A-","section":"","student":"82","term":"5"}'),
	(653, 1, 'enrollments', 408, 1, 'Fischer, Katarzyna in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"A-","section":"","student":"82","term":"7"}'),
	(654, 1, 'enrollments', 409, 1, 'Fischer, Katarzyna in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"F","section":"","student":"82","term":"12"}'),
	(655, 1, 'enrollments', 410, 1, 'Fischer, Katarzyna in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B-","section":"","student":"82","term":"9"}'),
	(656, 1, 'enrollments', 411, 1, 'Fischer, Katarzyna in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"B+","section":"","student":"82","term":"7"}'),
	(657, 1, 'enrollments', 412, 1, 'Fischer, Katarzyna in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"A-","section":"","student":"82","term":"11"}'),
	(658, 1, 'enrollments', 413, 1, 'Qureshi, Mary Ann in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"B","section":"","student":"83","term":"11"}'),
	(659, 1, 'enrollments', 414, 1, 'Qureshi, Mary Ann in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"A","section":"","student":"83","term":"11"}'),
	(660, 1, 'enrollments', 415, 1, 'Qureshi, Mary Ann in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"C","section":"","student":"83","term":"14"}'),
	(661, 1, 'enrollments', 416, 1, 'Tesfaye, Michael in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"B-","section":"","student":"84","term":"10"}'),
	(662, 1, 'enrollments', 417, 1, 'Tesfaye, Michael in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"B","section":"","student":"84","term":"5"}'),
	(663, 1, 'enrollments', 418, 1, 'Tesfaye, Michael in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"B-","section":"","student":"84","term":"5"}'),
	(664, 1, 'enrollments', 419, 1, 'Tesfaye, Michael in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"A","section":"","student":"84","term":"6"}'),
	(665, 1, 'enrollments', 420, 1, 'Tesfaye, Michael in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"I","section":"","student":"84","term":"3"}'),
	(666, 1, 'enrollments', 421, 1, 'Tesfaye, Michael in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"B+","section":"","student":"84","term":"9"}'),
	(667, 1, 'enrollments', 422, 1, 'Tesfaye, Michael in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"C","section":"","student":"84","term":"4"}'),
	(668, 1, 'enrollments', 423, 1, 'Choi-Lindqvist, Søren in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B-","section":"","student":"85","term":"10"}'),
	(669, 1, 'enrollments', 424, 1, 'Choi-Lindqvist, Søren in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"B+","section":"","student":"85","term":"11"}'),
	(670, 1, 'enrollments', 425, 1, 'Choi-Lindqvist, Søren in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"D","section":"","student":"85","term":"6"}'),
	(671, 1, 'enrollments', 426, 1, 'Choi-Lindqvist, Søren in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"F","section":"","student":"85","term":"7"}'),
	(672, 1, 'enrollments', 427, 1, 'Scott, Kenji in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"B","section":"","student":"86","term":"15"}'),
	(673, 1, 'enrollments', 428, 1, 'Scott, Kenji in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"","section":"","student":"86","term":"16"}'),
	(674, 1, 'enrollments', 429, 1, 'Scott, Kenji in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"","section":"","student":"86","term":"16"}'),
	(675, 1, 'enrollments', 430, 1, 'Scott, Kenji in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"C","section":"","student":"86","term":"15"}'),
	(676, 1, 'enrollments', 431, 1, 'Scott, Kenji in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"C-","section":"","student":"86","term":"15"}'),
	(677, 1, 'enrollments', 432, 1, 'Wright, Nadia in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"A+","section":"","student":"87","term":"13"}'),
	(678, 1, 'enrollments', 433, 1, 'Wright, Nadia in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"C+","section":"","student":"87","term":"9"}'),
	(679, 1, 'enrollments', 434, 1, 'Wright, Nadia in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"F","section":"","student":"87","term":"9"}'),
	(680, 1, 'enrollments', 435, 1, 'Wright, Nadia in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"A-","section":"","student":"87","term":"9"}'),
	(681, 1, 'enrollments', 436, 1, 'Sato, Camila in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"D","section":"","student":"88","term":"11"}'),
	(682, 1, 'enrollments', 437, 1, 'Sato, Camila in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"A","section":"","student":"88","term":"13"}'),
	(683, 1, 'enrollments', 438, 1, 'Sato, Camila in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"F","section":"","student":"88","term":"10"}'),
	(684, 1, 'enrollments', 439, 1, 'Sato, Camila in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"A-","section":"","student":"88","term":"11"}'),
	(685, 1, 'enrollments', 440, 1, 'Sato, Camila in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"C","section":"","student":"88","term":"11"}'),
	(686, 1, 'enrollments', 441, 1, 'Sato, Camila in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"I","section":"","student":"88","term":"10"}'),
	(687, 1, 'enrollments', 442, 1, 'Sato, Camila in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"A","section":"","student":"88","term":"14"}'),
	(688, 1, 'enrollments', 443, 1, 'Silva, Kai in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"C","section":"","student":"89","term":"13"}'),
	(689, 1, 'enrollments', 444, 1, 'Silva, Kai in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"A","section":"","student":"89","term":"12"}'),
	(690, 1, 'enrollments', 445, 1, 'Silva, Kai in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"A-","section":"","student":"89","term":"13"}'),
	(691, 1, 'enrollments', 446, 1, 'Silva, Kai in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"C+","section":"","student":"89","term":"13"}'),
	(692, 1, 'enrollments', 447, 1, 'Tesfaye, Kenji in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"D","section":"","student":"90","term":"12"}'),
	(693, 1, 'enrollments', 448, 1, 'Tesfaye, Kenji in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"A","section":"","student":"90","term":"11"}'),
	(694, 1, 'enrollments', 449, 1, 'Tesfaye, Kenji in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"C+","section":"","student":"90","term":"13"}'),
	(695, 1, 'enrollments', 450, 1, 'Tesfaye, Kenji in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"I","section":"","student":"90","term":"14"}'),
	(696, 1, 'enrollments', 451, 1, 'Tesfaye, Kenji in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"A","section":"","student":"90","term":"12"}'),
	(697, 1, 'enrollments', 452, 1, 'Bianchi, Yara in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"B","section":"","student":"91","term":"13"}'),
	(698, 1, 'enrollments', 453, 1, 'Bianchi, Yara in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"C","section":"","student":"91","term":"13"}'),
	(699, 1, 'enrollments', 454, 1, 'Bianchi, Yara in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"C+","section":"","student":"91","term":"13"}'),
	(700, 1, 'enrollments', 455, 1, 'Bianchi, Yara in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"D-","section":"","student":"91","term":"15"}'),
	(701, 1, 'enrollments', 456, 1, 'Watanabe, Aaliyah in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"C","section":"","student":"92","term":"12"}'),
	(702, 1, 'enrollments', 457, 1, 'Watanabe, Aaliyah in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"D-","section":"","student":"92","term":"13"}'),
	(703, 1, 'enrollments', 458, 1, 'Watanabe, Aaliyah in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"B-","section":"","student":"92","term":"14"}'),
	(704, 1, 'enrollments', 459, 1, 'Watanabe, Aaliyah in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"","section":"","student":"92","term":"16"}'),
	(705, 1, 'enrollments', 460, 1, 'Watanabe, Aaliyah in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"B","section":"","student":"92","term":"12"}'),
	(706, 1, 'enrollments', 461, 1, 'Watanabe, Aaliyah in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"A-","section":"","student":"92","term":"14"}'),
	(707, 1, 'enrollments', 462, 1, 'Watanabe, Aaliyah in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"C-","section":"","student":"92","term":"11"}'),
	(708, 1, 'enrollments', 463, 1, 'Huang, Beatriz in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"","section":"","student":"93","term":"16"}'),
	(709, 1, 'enrollments', 464, 1, 'Huang, Beatriz in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"P","section":"","student":"93","term":"15"}'),
	(710, 1, 'enrollments', 465, 1, 'Huang, Beatriz in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"","section":"","student":"93","term":"16"}'),
	(711, 1, 'enrollments', 466, 1, 'Kowalski-Ali, Dmitri in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"P","section":"","student":"94","term":"6"}'),
	(712, 1, 'enrollments', 467, 1, 'Kowalski-Ali, Dmitri in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"C-","section":"","student":"94","term":"10"}'),
	(713, 1, 'enrollments', 468, 1, 'Kowalski-Ali, Dmitri in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"F","section":"","student":"94","term":"6"}'),
	(714, 1, 'enrollments', 469, 1, 'Kowalski-Ali, Dmitri in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"C","section":"","student":"94","term":"6"}'),
	(715, 1, 'enrollments', 470, 1, 'Kowalski-Ali, Dmitri in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"C+","section":"","student":"94","term":"3"}'),
	(716, 1, 'enrollments', 471, 1, 'Kowalski-Ali, Dmitri in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"C+","section":"","student":"94","term":"8"}'),
	(717, 1, 'enrollments', 472, 1, 'Kowalski-Ali, Dmitri in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"I","section":"","student":"94","term":"3"}'),
	(718, 1, 'enrollments', 473, 1, 'Parker, Maya in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"","section":"","student":"95","term":"16"}'),
	(719, 1, 'enrollments', 474, 1, 'Parker, Maya in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"","section":"","student":"95","term":"15"}'),
	(720, 1, 'enrollments', 475, 1, 'Parker, Maya in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"95","term":"15"}'),
	(721, 1, 'enrollments', 476, 1, 'Parker, Maya in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"","section":"","student":"95","term":"15"}'),
	(722, 1, 'enrollments', 477, 1, 'Ibrahim, Daria in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"D","section":"","student":"96","term":"8"}'),
	(723, 1, 'enrollments', 478, 1, 'Ibrahim, Daria in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"A","section":"","student":"96","term":"9"}'),
	(724, 1, 'enrollments', 479, 1, 'Ibrahim, Daria in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"B-","section":"","student":"96","term":"9"}'),
	(725, 1, 'enrollments', 480, 1, 'Ibrahim, Daria in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"C","section":"","student":"96","term":"7"}'),
	(726, 1, 'enrollments', 481, 1, 'Ibrahim, Daria in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"A+","section":"","student":"96","term":"6"}'),
	(727, 1, 'enrollments', 482, 1, 'Ibrahim, Daria in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"W","section":"","student":"96","term":"7"}'),
	(728, 1, 'enrollments', 483, 1, 'Jackson-Sato, Jamal in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"A-","section":"","student":"97","term":"13"}'),
	(729, 1, 'enrollments', 484, 1, 'Jackson-Sato, Jamal in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"D+","section":"","student":"97","term":"15"}'),
	(730, 1, 'enrollments', 485, 1, 'Jackson-Sato, Jamal in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"B-","section":"","student":"97","term":"13"}'),
	(731, 1, 'enrollments', 486, 1, 'Jackson-Sato, Jamal in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"A-","section":"","student":"97","term":"12"}'),
	(732, 1, 'enrollments', 487, 1, 'Jackson-Sato, Jamal in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"97","term":"15"}'),
	(733, 1, 'enrollments', 488, 1, 'Jones, Ingrid in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"B+","section":"","student":"98","term":"5"}'),
	(734, 1, 'enrollments', 489, 1, 'Jones, Ingrid in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"C+","section":"","student":"98","term":"5"}'),
	(735, 1, 'enrollments', 490, 1, 'Jones, Ingrid in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"A-","section":"","student":"98","term":"1"}'),
	(736, 1, 'enrollments', 491, 1, 'Jones, Ingrid in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"B+","section":"","student":"98","term":"5"}'),
	(737, 1, 'enrollments', 492, 1, 'Carter, Arjun in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"C","section":"","student":"99","term":"1"}'),
	(738, 1, 'enrollments', 493, 1, 'Carter, Arjun in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"B","section":"","student":"99","term":"1"}'),
	(739, 1, 'enrollments', 494, 1, 'Carter, Arjun in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"A-","section":"","student":"99","term":"6"}'),
	(740, 1, 'enrollments', 495, 1, 'Carter, Arjun in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"C","section":"","student":"99","term":"1"}'),
	(741, 1, 'enrollments', 496, 1, 'Carter, Arjun in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"B+","section":"","student":"99","term":"1"}'),
	(742, 1, 'enrollments', 497, 1, 'Ramírez, Tariq in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"A","section":"","student":"100","term":"10"}'),
	(743, 1, 'enrollments', 498, 1, 'Ramírez, Tariq in PSY 101 Introduction to Cognition', NULL, '{"course":"9","credits":"2","grade":"","section":"","student":"100","term":"16"}'),
	(744, 1, 'enrollments', 499, 1, 'Ramírez, Tariq in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"C+","section":"","student":"100","term":"12"}'),
	(745, 1, 'enrollments', 500, 1, 'Ramírez, Tariq in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"D","section":"","student":"100","term":"11"}'),
	(746, 1, 'enrollments', 501, 1, 'Ramírez, Tariq in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"B","section":"","student":"100","term":"11"}'),
	(747, 1, 'enrollments', 502, 1, 'Ramírez, Tariq in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"","section":"","student":"100","term":"16"}'),
	(748, 1, 'enrollments', 503, 1, 'Trần, Uma in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"B","section":"","student":"101","term":"14"}'),
	(749, 1, 'enrollments', 504, 1, 'Trần, Uma in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"B","section":"","student":"101","term":"13"}'),
	(750, 1, 'enrollments', 505, 1, 'Trần, Uma in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"F","section":"","student":"101","term":"14"}'),
	(751, 1, 'enrollments', 506, 1, 'Trần, Uma in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"B+","section":"","student":"101","term":"15"}'),
	(752, 1, 'enrollments', 507, 1, 'Kobayashi, Nora in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"B","section":"","student":"102","term":"10"}'),
	(753, 1, 'enrollments', 508, 1, 'Kobayashi, Nora in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"F","section":"","student":"102","term":"9"}'),
	(754, 1, 'enrollments', 509, 1, 'Kobayashi, Nora in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"B+","section":"","student":"102","term":"12"}'),
	(755, 1, 'enrollments', 510, 1, 'Kobayashi, Nora in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"A","section":"","student":"102","term":"8"}'),
	(756, 1, 'enrollments', 511, 1, 'Li, Helen in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"B","section":"","student":"103","term":"14"}'),
	(757, 1, 'enrollments', 512, 1, 'Li, Helen in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"A","section":"","student":"103","term":"8"}'),
	(758, 1, 'enrollments', 513, 1, 'Li, Helen in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"A-","section":"","student":"103","term":"8"}'),
	(759, 1, 'enrollments', 514, 1, 'Li, Helen in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"B","section":"","student":"103","term":"14"}'),
	(760, 1, 'enrollments', 515, 1, 'Li, Helen in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"A-","section":"","student":"103","term":"11"}'),
	(761, 1, 'enrollments', 516, 1, 'Thompson, Kamala in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"B","section":"","student":"104","term":"14"}'),
	(762, 1, 'enrollments', 517, 1, 'Thompson, Kamala in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"","section":"","student":"104","term":"16"}'),
	(763, 1, 'enrollments', 518, 1, 'Thompson, Kamala in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"A","section":"","student":"104","term":"14"}'),
	(764, 1, 'enrollments', 519, 1, 'Thompson, Kamala in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"","section":"","student":"104","term":"16"}'),
	(765, 1, 'enrollments', 520, 1, 'Thompson, Kamala in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"","section":"","student":"104","term":"16"}'),
	(766, 1, 'enrollments', 521, 1, 'Thompson, Kamala in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"","section":"","student":"104","term":"15"}'),
	(767, 1, 'enrollments', 522, 1, 'Green, Samuel in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"C","section":"","student":"105","term":"12"}'),
	(768, 1, 'enrollments', 523, 1, 'Green, Samuel in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"B+","section":"","student":"105","term":"9"}'),
	(769, 1, 'enrollments', 524, 1, 'Green, Samuel in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"A+","section":"","student":"105","term":"11"}'),
	(770, 1, 'enrollments', 525, 1, 'Green, Samuel in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"B","section":"","student":"105","term":"10"}'),
	(771, 1, 'enrollments', 526, 1, 'Hoffmann, Camila in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"B","section":"","student":"106","term":"14"}'),
	(772, 1, 'enrollments', 527, 1, 'Hoffmann, Camila in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"P","section":"","student":"106","term":"13"}'),
	(773, 1, 'enrollments', 528, 1, 'Hoffmann, Camila in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"P","section":"","student":"106","term":"8"}'),
	(774, 1, 'enrollments', 529, 1, 'Hoffmann, Camila in ENGR 102 Introduction to Circuits', NULL, '{"course":"24","credits":"3","grade":"B","section":"","student":"106","term":"11"}'),
	(775, 1, 'enrollments', 530, 1, 'Hoffmann, Camila in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"D","section":"","student":"106","term":"13"}'),
	(776, 1, 'enrollments', 531, 1, 'Harris, Emily in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"A+","section":"","student":"107","term":"6"}'),
	(777, 1, 'enrollments', 532, 1, 'Harris, Emily in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"D-","section":"","student":"107","term":"9"}'),
	(778, 1, 'enrollments', 533, 1, 'Harris, Emily in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"A-","section":"","student":"107","term":"8"}'),
	(779, 1, 'enrollments', 534, 1, 'Harris, Emily in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"B","section":"","student":"107","term":"7"}'),
	(780, 1, 'enrollments', 535, 1, 'Harris, Emily in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"A","section":"","student":"107","term":"7"}'),
	(781, 1, 'enrollments', 536, 1, 'Harris, Emily in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"C-","section":"","student":"107","term":"9"}'),
	(782, 1, 'enrollments', 537, 1, 'Harris, Emily in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"P","section":"","student":"107","term":"3"}'),
	(783, 1, 'enrollments', 538, 1, 'Ivanov, William in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"","section":"","student":"108","term":"16"}'),
	(784, 1, 'enrollments', 539, 1, 'Ivanov, William in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"","section":"","student":"108","term":"16"}'),
	(785, 1, 'enrollments', 540, 1, 'Ivanov, William in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"","section":"","student":"108","term":"15"}'),
	(786, 1, 'enrollments', 541, 1, 'Ivanov, William in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"F","section":"","student":"108","term":"15"}'),
	(787, 1, 'enrollments', 542, 1, 'D''Angelo, Amara in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"D","section":"","student":"109","term":"7"}'),
	(788, 1, 'enrollments', 543, 1, 'D''Angelo, Amara in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"A","section":"","student":"109","term":"12"}'),
	(789, 1, 'enrollments', 544, 1, 'D''Angelo, Amara in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"B-","section":"","student":"109","term":"7"}'),
	(790, 1, 'enrollments', 545, 1, 'D''Angelo, Amara in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"C+","section":"","student":"109","term":"8"}'),
	(791, 1, 'enrollments', 546, 1, 'Müller, François in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"C","section":"","student":"110","term":"7"}'),
	(792, 1, 'enrollments', 547, 1, 'Müller, François in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"I","section":"","student":"110","term":"10"}'),
	(793, 1, 'enrollments', 548, 1, 'Müller, François in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"P","section":"","student":"110","term":"11"}'),
	(794, 1, 'enrollments', 549, 1, 'Müller, François in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"B+","section":"","student":"110","term":"14"}'),
	(795, 1, 'enrollments', 550, 1, 'Müller, François in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"B-","section":"","student":"110","term":"9"}'),
	(796, 1, 'enrollments', 551, 1, 'Clark, Oscar in MUS 102 Introduction to Counterpoint', NULL, '{"course":"22","credits":"3","grade":"A-","section":"","student":"111","term":"13"}'),
	(797, 1, 'enrollments', 552, 1, 'Clark, Oscar in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"","section":"","student":"111","term":"15"}'),
	(798, 1, 'enrollments', 553, 1, 'Clark, Oscar in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"D+","section":"","student":"111","term":"14"}'),
	(799, 1, 'enrollments', 554, 1, 'Clark, Oscar in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"B","section":"","student":"111","term":"11"}'),
	(800, 1, 'enrollments', 555, 1, 'Clark, Oscar in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"D","section":"","student":"111","term":"13"}'),
	(801, 1, 'enrollments', 556, 1, 'Clark, Oscar in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"B","section":"","student":"111","term":"11"}'),
	(802, 1, 'enrollments', 557, 1, 'Clark, Oscar in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"111","term":"16"}'),
	(803, 1, 'enrollments', 558, 1, 'Gomez, Eoin in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"B","section":"","student":"112","term":"14"}'),
	(804, 1, 'enrollments', 559, 1, 'Gomez, Eoin in BIO 102 Introduction to Ecology', NULL, '{"course":"16","credits":"2","grade":"B+","section":"","student":"112","term":"13"}'),
	(805, 1, 'enrollments', 560, 1, 'Gomez, Eoin in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"D-","section":"","student":"112","term":"14"}'),
	(806, 1, 'enrollments', 561, 1, 'Ferrari, Laura in BIO 101 Introduction to Genetics', NULL, '{"course":"4","credits":"3","grade":"P","section":"","student":"113","term":"11"}'),
	(807, 1, 'enrollments', 562, 1, 'Ferrari, Laura in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"A","section":"","student":"113","term":"8"}'),
	(808, 1, 'enrollments', 563, 1, 'Ferrari, Laura in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"D-","section":"","student":"113","term":"9"}'),
	(809, 1, 'enrollments', 564, 1, 'Ferrari, Laura in PHYS 102 Introduction to Optics', NULL, '{"course":"20","credits":"2","grade":"A","section":"","student":"113","term":"11"}'),
	(810, 1, 'enrollments', 565, 1, 'Ferrari, Laura in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"D-","section":"","student":"113","term":"9"}'),
	(811, 1, 'enrollments', 566, 1, 'Ferrari, Laura in ENGR 101 Introduction to Statics', NULL, '{"course":"12","credits":"3","grade":"A","section":"","student":"113","term":"10"}'),
	(812, 1, 'enrollments', 567, 1, 'Ferrari, Laura in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"B+","section":"","student":"113","term":"8"}'),
	(813, 1, 'enrollments', 568, 1, 'Åström, Liam in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"A-","section":"","student":"114","term":"12"}'),
	(814, 1, 'enrollments', 569, 1, 'Åström, Liam in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"A-","section":"","student":"114","term":"9"}'),
	(815, 1, 'enrollments', 570, 1, 'Åström, Liam in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"B-","section":"","student":"114","term":"7"}'),
	(816, 1, 'enrollments', 571, 1, 'Åström, Liam in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"D","section":"","student":"114","term":"12"}'),
	(817, 1, 'enrollments', 572, 1, 'Åström, Liam in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"B+","section":"","student":"114","term":"6"}'),
	(818, 1, 'enrollments', 573, 1, 'Robinson, Lars in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"115","term":"16"}'),
	(819, 1, 'enrollments', 574, 1, 'Robinson, Lars in MUS 101 Introduction to Harmony', NULL, '{"course":"10","credits":"2","grade":"","section":"","student":"115","term":"16"}'),
	(820, 1, 'enrollments', 575, 1, 'Robinson, Lars in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"","section":"","student":"115","term":"16"}'),
	(821, 1, 'enrollments', 576, 1, 'Robinson, Lars in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"","section":"","student":"115","term":"16"}'),
	(822, 1, 'enrollments', 577, 1, 'Robinson, Lars in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"","section":"","student":"115","term":"15"}'),
	(823, 1, 'enrollments', 578, 1, 'Murphy-Bennett, Quinn in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"A","section":"","student":"116","term":"9"}'),
	(824, 1, 'enrollments', 579, 1, 'Murphy-Bennett, Quinn in PHIL 101 Introduction to Logic', NULL, '{"course":"11","credits":"4","grade":"B-","section":"","student":"116","term":"5"}'),
	(825, 1, 'enrollments', 580, 1, 'Murphy-Bennett, Quinn in MATH 101 Introduction to Calculus', NULL, '{"course":"2","credits":"4","grade":"A+","section":"","student":"116","term":"6"}'),
	(826, 1, 'enrollments', 581, 1, 'Torres, Malik in HIST 101 Introduction to Antiquity', NULL, '{"course":"6","credits":"3","grade":"","section":"","student":"117","term":"16"}'),
	(827, 1, 'enrollments', 582, 1, 'Torres, Malik in ENG 101 Introduction to Composition', NULL, '{"course":"3","credits":"3","grade":"","section":"","student":"117","term":"16"}'),
	(828, 1, 'enrollments', 583, 1, 'Torres, Malik in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"","section":"","student":"117","term":"15"}'),
	(829, 1, 'enrollments', 584, 1, 'Torres, Malik in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"","section":"","student":"117","term":"15"}'),
	(830, 1, 'enrollments', 585, 1, 'Torres, Malik in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"F","section":"","student":"117","term":"15"}'),
	(831, 1, 'enrollments', 586, 1, 'Torres, Malik in CHEM 101 Introduction to Organic Chemistry', NULL, '{"course":"7","credits":"3","grade":"","section":"","student":"117","term":"16"}'),
	(832, 1, 'enrollments', 587, 1, 'Torres, Malik in CS 102 Introduction to Databases', NULL, '{"course":"13","credits":"4","grade":"","section":"","student":"117","term":"16"}'),
	(833, 1, 'enrollments', 588, 1, 'Carter, Alejandro in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"A","section":"","student":"118","term":"11"}'),
	(834, 1, 'enrollments', 589, 1, 'Carter, Alejandro in ENG 102 Introduction to Poetry', NULL, '{"course":"15","credits":"4","grade":"C","section":"","student":"118","term":"12"}'),
	(835, 1, 'enrollments', 590, 1, 'Carter, Alejandro in PHYS 101 Introduction to Mechanics', NULL, '{"course":"8","credits":"3","grade":"B-","section":"","student":"118","term":"9"}'),
	(836, 1, 'enrollments', 591, 1, 'Mwangi, Kofi in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"A-","section":"","student":"119","term":"7"}'),
	(837, 1, 'enrollments', 592, 1, 'Mwangi, Kofi in CHEM 102 Introduction to Spectroscopy', NULL, '{"course":"19","credits":"3","grade":"C","section":"","student":"119","term":"10"}'),
	(838, 1, 'enrollments', 593, 1, 'Mwangi, Kofi in PSY 102 Introduction to Perception', NULL, '{"course":"21","credits":"3","grade":"C","section":"","student":"119","term":"5"}'),
	(839, 1, 'enrollments', 594, 1, 'Mwangi, Kofi in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"A","section":"","student":"119","term":"10"}'),
	(840, 1, 'enrollments', 595, 1, 'Mwangi, Kofi in ECON 101 Introduction to Microeconomics', NULL, '{"course":"5","credits":"1.5","grade":"A","section":"","student":"119","term":"4"}'),
	(841, 1, 'enrollments', 596, 1, 'Mwangi, Kofi in CS 101 Introduction to Algorithms', NULL, '{"course":"1","credits":"3","grade":"A","section":"","student":"119","term":"9"}'),
	(842, 1, 'enrollments', 597, 1, 'Zhang, Quinn in PHIL 102 Introduction to Ethics', NULL, '{"course":"23","credits":"3","grade":"C+","section":"","student":"120","term":"11"}'),
	(843, 1, 'enrollments', 598, 1, 'Zhang, Quinn in MATH 102 Introduction to Algebra', NULL, '{"course":"14","credits":"3","grade":"P","section":"","student":"120","term":"6"}'),
	(844, 1, 'enrollments', 599, 1, 'Zhang, Quinn in ECON 102 Introduction to Macroeconomics', NULL, '{"course":"17","credits":"2","grade":"C+","section":"","student":"120","term":"6"}'),
	(845, 1, 'enrollments', 600, 1, 'Zhang, Quinn in HIST 102 Introduction to the Middle Ages', NULL, '{"course":"18","credits":"3","grade":"A","section":"","student":"120","term":"7"}'),
	(846, 1, 'contacts', 1, 1, 'Popescu, Zoë', NULL, '{"city":"Madison","country":"United States","email":"zpopescu0@example.com","first_name":"Zoë","last_name":"Popescu","phone":"+1 331 555 0100","state":"WI","street":"334 Station Road","zip_code":"53703"}'),
	(847, 1, 'contacts', 2, 1, 'Kovačević, Ahmed', NULL, '{"city":"Madison","country":"United States","email":"akovacevic1@example.com","first_name":"Ahmed","last_name":"Kovačević","phone":"+1 778 555 0125","state":"WI","street":"377 Park Row","zip_code":"53703"}'),
	(848, 1, 'contacts', 3, 1, 'Scott, Ana', NULL, '{"city":"Santa Fe","country":"United States","email":"ascott2@example.com","first_name":"Ana","last_name":"Scott","phone":"+1 815 555 0107","state":"NM","street":"272 College Avenue","zip_code":"87501"}'),
	(849, 1, 'contacts', 4, 1, 'Yamamoto, Victor', NULL, '{"city":"Cambridge","country":"United States","email":"vyamamoto3@example.com","first_name":"Victor","last_name":"Yamamoto","phone":"+1 748 555 0141","state":"MA","street":"622 Maple Street","zip_code":"02138"}'),
	(850, 1, 'contacts', 5, 1, 'Evans, Elena', NULL, '{"city":"Madison","country":"United States","email":"eevans4@example.com","first_name":"Elena","last_name":"Evans","phone":"+1 335 555 0137","state":"WI","street":"833 Maple Street","zip_code":"53703"}'),
	(851, 1, 'contacts', 6, 1, 'Rodríguez, José', NULL, '{"city":"Montréal","country":"Canada","email":"jrodriguez5@example.com","first_name":"José","last_name":"Rodríguez","phone":"+1 488 555 0176","state":"QC","street":"764 Station Road","zip_code":"H2X 1Y4"}'),
	(852, 1, 'contacts', 7, 1, 'Collins, Camila', NULL, '{"city":"Newark","country":"United States","email":"ccollins6@example.com","first_name":"Camila","last_name":"Collins","phone":"+1 351 555 0180","state":"NJ","street":"821 Station Road","zip_code":"07102"}'),
	(853, 1, 'contacts', 8, 1, 'García-Miller, Ivan', NULL, '{"city":"Montréal","country":"Canada","email":"igarcia7@example.com","first_name":"Ivan","last_name":"García-Miller","phone":"+1 444 555 0105","state":"QC","street":"714 Maple Street","zip_code":"H2X 1Y4"}'),
	(854, 1, 'contacts', 9, 1, 'Trần, Ivan', NULL, '{"city":"Cambridge","country":"United States","email":"itran8@example.com","first_name":"Ivan","last_name":"Trần","phone":"+1 931 555 0129","state":"MA","street":"61 Park Row","zip_code":"02138"}'),
	(855, 1, 'contacts', 10, 1, 'Popescu, Karim', NULL, '{"city":"Newark","country":"United States","email":"kpopescu9@example.com","first_name":"Karim","last_name":"Popescu","phone":"+1 939 555 0184","state":"NJ","street":"587 Maple Street","zip_code":"07102"}'),
	(856, 1, 'contacts', 11, 1, 'Hall, Maria', NULL, '{"city":"São Paulo","country":"Brazil","email":"mhall10@example.com","first_name":"Maria","last_name":"Hall","phone":"+1 467 555 0187","state":"SP","street":"156 Mill Lane","zip_code":"01310-100"}'),
	(857, 1, 'contacts', 12, 1, 'Ali-Taylor, George', NULL, '{"city":"Portland","country":"United States","email":"gali11@example.com","first_name":"George","last_name":"Ali-Taylor","phone":"+1 976 555 0128","state":"OR","street":"464 Cedar Court","zip_code":"97205"}'),
	(858, 1, 'contacts', 13, 1, 'Silva, Maya', NULL, '{"city":"Cambridge","country":"United States","email":"msilva12@example.com","first_name":"Maya","last_name":"Silva","phone":"+1 903 555 0108","state":"MA","street":"817 Park Row","zip_code":"02138"}'),
	(859, 1, 'contacts', 14, 1, 'Das, Amara', NULL, '{"city":"Leeds","country":"United Kingdom","email":"adas13@example.com","first_name":"Amara","last_name":"Das","phone":"+1 252 555 0124","state":"","street":"136 Harbor Road","zip_code":"LS2 9JT"}'),
	(860, 1, 'contacts', 15, 1, 'Scott, Hassan', NULL, '{"city":"Cambridge","country":"United States","email":"hscott14@example.com","first_name":"Hassan","last_name":"Scott","phone":"+1 303 555 0136","state":"MA","street":"874 Park Row","zip_code":"02138"}'),
	(861, 1, 'contacts', 16, 1, 'Nowak-Rao, Liam', NULL, '{"city":"Montréal","country":"Canada","email":"lnowak15@example.com","first_name":"Liam","last_name":"Nowak-Rao","phone":"+1 840 555 0145","state":"QC","street":"886 Mill Lane","zip_code":"H2X 1Y4"}'),
	(862, 1, 'contacts', 17, 1, 'Cooper, Charlotte', NULL, '{"city":"Montréal","country":"Canada","email":"ccooper16@example.com","first_name":"Charlotte","last_name":"Cooper","phone":"+1 707 555 0109","state":"QC","street":"343 Maple Street","zip_code":"H2X 1Y4"}'),
	(863, 1, 'contacts', 18, 1, 'Okonkwo, David', NULL, '{"city":"Portland","country":"United States","email":"dokonkwo17@example.com","first_name":"David","last_name":"Okonkwo","phone":"+1 498 555 0138","state":"OR","street":"136 Orchard Way","zip_code":"97205"}'),
	(864, 1, 'contacts', 19, 1, 'da Silva, Lucía', NULL, '{"city":"Köln","country":"Germany","email":"ldasilva18@example.com","first_name":"Lucía","last_name":"da Silva","phone":"+1 444 555 0169","state":"","street":"556 Cedar Court","zip_code":"50667"}'),
	(865, 1, 'contacts', 20, 1, 'van Dijk, Søren', NULL, '{"city":"Portland","country":"United States","email":"svandijk19@example.com","first_name":"Søren","last_name":"van Dijk","phone":"+1 721 555 0157","state":"OR","street":"273 Orchard Way","zip_code":"97205"}'),
	(866, 1, 'contacts', 21, 1, 'Kelly, Anders', NULL, '{"city":"Austin","country":"United States","email":"akelly20@example.com","first_name":"Anders","last_name":"Kelly","phone":"+1 385 555 0140","state":"TX","street":"819 Cedar Court","zip_code":"78701"}'),
	(867, 1, 'contacts', 22, 1, 'Taylor-Farah, Priya', NULL, '{"city":"São Paulo","country":"Brazil","email":"ptaylor21@example.com","first_name":"Priya","last_name":"Taylor-Farah","phone":"+1 967 555 0144","state":"SP","street":"838 Harbor Road","zip_code":"01310-100"}'),
	(868, 1, 'contacts', 23, 1, 'Demir, Yuki', NULL, '{"city":"Santa Fe","country":"United States","email":"ydemir22@example.com","first_name":"Yuki","last_name":"Demir","phone":"+1 457 555 0176","state":"NM","street":"872 Maple Street","zip_code":"87501"}'),
	(869, 1, 'contacts', 24, 1, 'Vargas, Kai', NULL, '{"city":"Montréal","country":"Canada","email":"kvargas23@example.com","first_name":"Kai","last_name":"Vargas","phone":"+1 874 555 0165","state":"QC","street":"655 Station Road","zip_code":"H2X 1Y4"}'),
	(870, 1, 'contacts', 25, 1, 'Acheampong-Dvořák, Henry', NULL, '{"city":"Madison","country":"United States","email":"hacheampong24@example.com","first_name":"Henry","last_name":"Acheampong-Dvořák","phone":"+1 275 555 0108","state":"WI","street":"401 Harbor Road","zip_code":"53703"}'),
	(871, 1, 'contacts', 26, 1, 'Eriksen, Hannah', NULL, '{"city":"Newark","country":"United States","email":"heriksen25@example.com","first_name":"Hannah","last_name":"Eriksen","phone":"+1 971 555 0108","state":"NJ","street":"625 Harbor Road","zip_code":"07102"}'),
	(872, 1, 'contacts', 27, 1, 'Jiménez, Rafael', NULL, '{"city":"Santa Fe","country":"United States","email":"rjimenez26@example.com","first_name":"Rafael","last_name":"Jiménez","phone":"+1 951 555 0111","state":"NM","street":"586 Mill Lane","zip_code":"87501"}'),
	(873, 1, 'contacts', 28, 1, 'Singh, Thomas', NULL, '{"city":"Montréal","country":"Canada","email":"tsingh27@example.com","first_name":"Thomas","last_name":"Singh","phone":"+1 236 555 0148","state":"QC","street":"123 Cedar Court","zip_code":"H2X 1Y4"}'),
	(874, 1, 'contacts', 29, 1, 'Jackson-Mwangi, Zoë', NULL, '{"city":"Leeds","country":"United Kingdom","email":"zjackson28@example.com","first_name":"Zoë","last_name":"Jackson-Mwangi","phone":"+1 474 555 0195","state":"","street":"469 Cedar Court","zip_code":"LS2 9JT"}'),
	(875, 1, 'contacts', 30, 1, 'Pereira, Chloé', NULL, '{"city":"São Paulo","country":"Brazil","email":"cpereira29@example.com","first_name":"Chloé","last_name":"Pereira","phone":"+1 227 555 0103","state":"SP","street":"528 Park Row","zip_code":"01310-100"}'),
	(876, 1, 'contacts', 31, 1, 'Ito-Kaur, Zainab', NULL, '{"city":"Cambridge","country":"United States","email":"zito30@example.com","first_name":"Zainab","last_name":"Ito-Kaur","phone":"+1 687 555 0142","state":"MA","street":"585 Cedar Court","zip_code":"02138"}'),
	(877, 1, 'contacts', 32, 1, 'Zimmermann, Charlotte', NULL, '{"city":"Köln","country":"Germany","email":"czimmermann31@example.com","first_name":"Charlotte","last_name":"Zimmermann","phone":"+1 750 555 0186","state":"","street":"703 Park Row","zip_code":"50667"}'),
	(878, 1, 'contacts', 33, 1, 'Wagner, Mohammed', NULL, '{"city":"Austin","country":"United States","email":"mwagner32@example.com","first_name":"Mohammed","last_name":"Wagner","phone":"+1 428 555 0121","state":"TX","street":"259 Park Row","zip_code":"78701"}'),
	(879, 1, 'contacts', 34, 1, 'Zhang, Kofi', NULL, '{"city":"Köln","country":"Germany","email":"kzhang33@example.com","first_name":"Kofi","last_name":"Zhang","phone":"+1 531 555 0136","state":"","street":"107 Maple Street","zip_code":"50667"}'),
	(880, 1, 'contacts', 35, 1, 'Schneider, Jack', NULL, '{"city":"Santa Fe","country":"United States","email":"jschneider34@example.com","first_name":"Jack","last_name":"Schneider","phone":"+1 805 555 0143","state":"NM","street":"339 Maple Street","zip_code":"87501"}'),
	(881, 1, 'contacts', 36, 1, 'Eriksen, Jonas', NULL, '{"city":"Montréal","country":"Canada","email":"jeriksen35@example.com","first_name":"Jonas","last_name":"Eriksen","phone":"+1 457 555 0116","state":"QC","street":"486 Mill Lane","zip_code":"H2X 1Y4"}'),
	(882, 1, 'contacts', 37, 1, 'MacDonald, Jonas', NULL, '{"city":"Cambridge","country":"United States","email":"jmacdonald36@example.com","first_name":"Jonas","last_name":"MacDonald","phone":"+1 500 555 0187","state":"MA","street":"52 College Avenue","zip_code":"02138"}'),
	(883, 1, 'contacts', 38, 1, 'Kang, Ximena', NULL, '{"city":"Madison","country":"United States","email":"xkang37@example.com","first_name":"Ximena","last_name":"Kang","phone":"+1 559 555 0162","state":"WI","street":"116 Mill Lane","zip_code":"53703"}'),
	(884, 1, 'contacts', 39, 1, 'Papadopoulos, François', NULL, '{"city":"Cambridge","country":"United States","email":"fpapadopoulos38@example.com","first_name":"François","last_name":"Papadopoulos","phone":"+1 832 555 0106","state":"MA","street":"99 Park Row","zip_code":"02138"}'),
	(885, 1, 'contacts', 40, 1, 'Ibrahim, Aarav', NULL, '{"city":"Köln","country":"Germany","email":"aibrahim39@example.com","first_name":"Aarav","last_name":"Ibrahim","phone":"+1 877 555 0131","state":"","street":"112 Harbor Road","zip_code":"50667"}'),
	(886, 1, 'contacts', 41, 1, 'Kang, Olga', NULL, '{"city":"São Paulo","country":"Brazil","email":"okang40@example.com","first_name":"Olga","last_name":"Kang","phone":"+1 587 555 0195","state":"SP","street":"260 Park Row","zip_code":"01310-100"}'),
	(887, 1, 'contacts', 42, 1, 'Schmidt, Lars', NULL, '{"city":"Cambridge","country":"United States","email":"lschmidt41@example.com","first_name":"Lars","last_name":"Schmidt","phone":"+1 296 555 0191","state":"MA","street":"249 Cedar Court","zip_code":"02138"}'),
	(888, 1, 'contacts', 43, 1, 'Clark, Marta', NULL, '{"city":"Cambridge","country":"United States","email":"mclark42@example.com","first_name":"Marta","last_name":"Clark","phone":"+1 495 555 0120","state":"MA","street":"356 Mill Lane","zip_code":"02138"}'),
	(889, 1, 'contacts', 44, 1, 'Thompson, Esther', NULL, '{"city":"Austin","country":"United States","email":"ethompson43@example.com","first_name":"Esther","last_name":"Thompson","phone":"+1 247 555 0163","state":"TX","street":"563 Park Row","zip_code":"78701"}'),
	(890, 1, 'contacts', 45, 1, 'Ferrari, Aaliyah', NULL, '{"city":"Madison","country":"United States","email":"aferrari44@example.com","first_name":"Aaliyah","last_name":"Ferrari","phone":"+1 565 555 0169","state":"WI","street":"385 Orchard Way","zip_code":"53703"}'),
	(891, 1, 'contacts', 46, 1, 'Wu, Liam', NULL, '{"city":"Köln","country":"Germany","email":"lwu45@example.com","first_name":"Liam","last_name":"Wu","phone":"+1 223 555 0144","state":"","street":"765 Orchard Way","zip_code":"50667"}'),
	(892, 1, 'contacts', 47, 1, 'Shah, Ingrid', NULL, '{"city":"Montréal","country":"Canada","email":"ishah46@example.com","first_name":"Ingrid","last_name":"Shah","phone":"+1 283 555 0163","state":"QC","street":"356 Park Row","zip_code":"H2X 1Y4"}'),
	(893, 1, 'contacts', 48, 1, 'Đặng, Olivia', NULL, '{"city":"Austin","country":"United States","email":"odang47@example.com","first_name":"Olivia","last_name":"Đặng","phone":"+1 647 555 0186","state":"TX","street":"501 Park Row","zip_code":"78701"}'),
	(894, 1, 'contacts', 49, 1, 'Mahlangu, Élodie', NULL, '{"city":"São Paulo","country":"Brazil","email":"emahlangu48@example.com","first_name":"Élodie","last_name":"Mahlangu","phone":"+1 295 555 0108","state":"SP","street":"483 Orchard Way","zip_code":"01310-100"}'),
	(895, 1, 'contacts', 50, 1, 'Wright-Miller, Ethan', NULL, '{"city":"Montréal","country":"Canada","email":"ewright49@example.com","first_name":"Ethan","last_name":"Wright-Miller","phone":"+1 520 555 0135","state":"QC","street":"61 Station Road","zip_code":"H2X 1Y4"}'),
	(896, 1, 'contacts', 51, 1, 'Abdullah, Quinn', NULL, '{"city":"Köln","country":"Germany","email":"qabdullah50@example.com","first_name":"Quinn","last_name":"Abdullah","phone":"+1 818 555 0148","state":"","street":"578 Orchard Way","zip_code":"50667"}'),
	(897, 1, 'contacts', 52, 1, 'Mehta, Marta', NULL, '{"city":"Santa Fe","country":"United States","email":"mmehta51@example.com","first_name":"Marta","last_name":"Mehta","phone":"+1 701 555 0170","state":"NM","street":"292 Mill Lane","zip_code":"87501"}'),
	(898, 1, 'contacts', 53, 1, 'Kelly-Murphy, Tomás', NULL, '{"city":"Newark","country":"United States","email":"tkelly52@example.com","first_name":"Tomás","last_name":"Kelly-Murphy","phone":"+1 265 555 0194","state":"NJ","street":"193 Cedar Court","zip_code":"07102"}'),
	(899, 1, 'contacts', 54, 1, 'Reddy, Naomi', NULL, '{"city":"Leeds","country":"United Kingdom","email":"nreddy53@example.com","first_name":"Naomi","last_name":"Reddy","phone":"+1 427 555 0127","state":"","street":"211 Orchard Way","zip_code":"LS2 9JT"}'),
	(900, 1, 'contacts', 55, 1, 'Ahmed, Liam', NULL, '{"city":"Montréal","country":"Canada","email":"lahmed54@example.com","first_name":"Liam","last_name":"Ahmed","phone":"+1 518 555 0104","state":"QC","street":"742 Maple Street","zip_code":"H2X 1Y4"}'),
	(901, 1, 'contacts', 56, 1, 'Hall-Choi, Olivia', NULL, '{"city":"São Paulo","country":"Brazil","email":"","first_name":"Olivia","last_name":"Hall-Choi","phone":"+1 577 555 0128","state":"SP","street":"545 Cedar Court","zip_code":"01310-100"}'),
	(902, 1, 'contacts', 57, 1, 'Oliveira, Martin', NULL, '{"city":"Madison","country":"United States","email":"moliveira56@example.com","first_name":"Martin","last_name":"Oliveira","phone":"+1 944 555 0114","state":"WI","street":"463 Cedar Court","zip_code":"53703"}'),
	(903, 1, 'contacts', 58, 1, 'Park, Valentina', NULL, '{"city":"Leeds","country":"United Kingdom","email":"vpark57@example.com","first_name":"Valentina","last_name":"Park","phone":"+1 215 555 0108","state":"","street":"440 Mill Lane","zip_code":"LS2 9JT"}'),
	(904, 1, 'contacts', 59, 1, 'Østergaard, Keisha', NULL, '{"city":"Madison","country":"United States","email":"kostergaard58@example.com","first_name":"Keisha","last_name":"Østergaard","phone":"+1 742 555 0118","state":"WI","street":"175 Mill Lane","zip_code":"53703"}'),
	(905, 1, 'contacts', 60, 1, 'Ricci, Nia', NULL, '{"city":"Leeds","country":"United Kingdom","email":"nricci59@example.com","first_name":"Nia","last_name":"Ricci","phone":"+1 386 555 0192","state":"","street":"647 Maple Street","zip_code":"LS2 9JT"}'),
	(906, 1, 'contacts', 61, 1, 'Ivanov, Camila', NULL, '{"city":"Austin","country":"United States","email":"civanov60@example.com","first_name":"Camila","last_name":"Ivanov","phone":"+1 516 555 0159","state":"TX","street":"450 College Avenue","zip_code":"78701"}'),
	(907, 1, 'contacts', 62, 1, 'Mbeki, Jasmine', NULL, '{"city":"Leeds","country":"United Kingdom","email":"jmbeki61@example.com","first_name":"Jasmine","last_name":"Mbeki","phone":"+1 989 555 0151","state":"","street":"163 Orchard Way","zip_code":"LS2 9JT"}'),
	(908, 1, 'contacts', 63, 1, 'Kobayashi, Connor', NULL, '{"city":"Newark","country":"United States","email":"ckobayashi62@example.com","first_name":"Connor","last_name":"Kobayashi","phone":"+1 574 555 0166","state":"NJ","street":"459 Park Row","zip_code":"07102"}'),
	(909, 1, 'contacts', 64, 1, 'van der Berg-Mensah, Julia', NULL, '{"city":"Newark","country":"United States","email":"jvanderberg63@example.com","first_name":"Julia","last_name":"van der Berg-Mensah","phone":"+1 918 555 0153","state":"NJ","street":"699 Station Road","zip_code":"07102"}'),
	(910, 1, 'contacts', 65, 1, 'Harris, Isaac', NULL, '{"city":"Austin","country":"United States","email":"iharris64@example.com","first_name":"Isaac","last_name":"Harris","phone":"+1 894 555 0160","state":"TX","street":"280 College Avenue","zip_code":"78701"}'),
	(911, 1, 'contacts', 66, 1, 'Eriksen, Yusuf', NULL, '{"city":"Leeds","country":"United Kingdom","email":"yeriksen65@example.com","first_name":"Yusuf","last_name":"Eriksen","phone":"+1 706 555 0188","state":"","street":"497 Orchard Way","zip_code":"LS2 9JT"}'),
	(912, 1, 'contacts', 67, 1, 'Robinson, Björn', NULL, '{"city":"Austin","country":"United States","email":"brobinson66@example.com","first_name":"Björn","last_name":"Robinson","phone":"+1 634 555 0123","state":"TX","street":"698 Cedar Court","zip_code":"78701"}'),
	(913, 1, 'contacts', 68, 1, 'Baker, Alejandro', NULL, '{"city":"Madison","country":"United States","email":"abaker67@example.com","first_name":"Alejandro","last_name":"Baker","phone":"+1 566 555 0174","state":"WI","street":"261 Cedar Court","zip_code":"53703"}'),
	(914, 1, 'contacts', 69, 1, 'Álvarez, Daria', NULL, '{"city":"Köln","country":"Germany","email":"dalvarez68@example.com","first_name":"Daria","last_name":"Álvarez","phone":"+1 968 555 0141","state":"","street":"365 Park Row","zip_code":"50667"}'),
	(915, 1, 'contacts', 70, 1, 'de la Cruz, Lucas', NULL, '{"city":"Cambridge","country":"United States","email":"ldelacruz69@example.com","first_name":"Lucas","last_name":"de la Cruz","phone":"+1 249 555 0148","state":"MA","street":"117 Harbor Road","zip_code":"02138"}'),
	(916, 1, 'contacts', 71, 1, 'Allen, Zainab', NULL, '{"city":"Leeds","country":"United Kingdom","email":"zallen70@example.com","first_name":"Zainab","last_name":"Allen","phone":"+1 862 555 0112","state":"","street":"853 Orchard Way","zip_code":"LS2 9JT"}'),
	(917, 1, 'contacts', 72, 1, 'Silva, Esther', NULL, '{"city":"Leeds","country":"United Kingdom","email":"esilva71@example.com","first_name":"Esther","last_name":"Silva","phone":"+1 783 555 0136","state":"","street":"833 Orchard Way","zip_code":"LS2 9JT"}'),
	(918, 1, 'contacts', 73, 1, 'Collins, Petra', NULL, '{"city":"São Paulo","country":"Brazil","email":"pcollins72@example.com","first_name":"Petra","last_name":"Collins","phone":"+1 767 555 0112","state":"SP","street":"163 Station Road","zip_code":"01310-100"}'),
	(919, 1, 'contacts', 74, 1, 'Novak, Élodie', NULL, '{"city":"Newark","country":"United States","email":"enovak73@example.com","first_name":"Élodie","last_name":"Novak","phone":"+1 302 555 0120","state":"NJ","street":"149 College Avenue","zip_code":"07102"}'),
	(920, 1, 'contacts', 75, 1, 'Pereira, Henry', NULL, '{"city":"Madison","country":"United States","email":"hpereira74@example.com","first_name":"Henry","last_name":"Pereira","phone":"+1 964 555 0112","state":"WI","street":"16 College Avenue","zip_code":"53703"}'),
	(921, 1, 'contacts', 76, 1, 'Takahashi, Abebe', NULL, '{"city":"São Paulo","country":"Brazil","email":"atakahashi75@example.com","first_name":"Abebe","last_name":"Takahashi","phone":"+1 603 555 0144","state":"SP","street":"104 Park Row","zip_code":"01310-100"}'),
	(922, 1, 'contacts', 77, 1, 'Thompson, João', NULL, '{"city":"Cambridge","country":"United States","email":"jthompson76@example.com","first_name":"João","last_name":"Thompson","phone":"+1 351 555 0107","state":"MA","street":"534 Cedar Court","zip_code":"02138"}'),
	(923, 1, 'contacts', 78, 1, 'Østergaard, Astrid', NULL, '{"city":"Austin","country":"United States","email":"aostergaard77@example.com","first_name":"Astrid","last_name":"Østergaard","phone":"+1 388 555 0120","state":"TX","street":"32 Station Road","zip_code":"78701"}'),
	(924, 1, 'contacts', 79, 1, 'Cohen, Ingrid', NULL, '{"city":"Austin","country":"United States","email":"icohen78@example.com","first_name":"Ingrid","last_name":"Cohen","phone":"+1 596 555 0155","state":"TX","street":"403 Station Road","zip_code":"78701"}'),
	(925, 1, 'contacts', 80, 1, 'Núñez, Wei', NULL, '{"city":"Montréal","country":"Canada","email":"wnunez79@example.com","first_name":"Wei","last_name":"Núñez","phone":"+1 935 555 0142","state":"QC","street":"310 Station Road","zip_code":"H2X 1Y4"}'),
	(926, 1, 'contacts', 81, 1, 'White, Élodie', NULL, '{"city":"Santa Fe","country":"United States","email":"ewhite80@example.com","first_name":"Élodie","last_name":"White","phone":"+1 385 555 0119","state":"NM","street":"172 Harbor Road","zip_code":"87501"}'),
	(927, 1, 'contacts', 82, 1, 'Gutiérrez, Ben', NULL, '{"city":"Santa Fe","country":"United States","email":"bgutierrez81@example.com","first_name":"Ben","last_name":"Gutiérrez","phone":"+1 202 555 0194","state":"NM","street":"314 Station Road","zip_code":"87501"}'),
	(928, 1, 'contacts', 83, 1, 'Zhao, Fatima', NULL, '{"city":"Newark","country":"United States","email":"fzhao82@example.com","first_name":"Fatima","last_name":"Zhao","phone":"+1 290 555 0128","state":"NJ","street":"659 Harbor Road","zip_code":"07102"}'),
	(929, 1, 'contacts', 84, 1, 'Stewart, William', NULL, '{"city":"Köln","country":"Germany","email":"wstewart83@example.com","first_name":"William","last_name":"Stewart","phone":"+1 937 555 0180","state":"","street":"605 College Avenue","zip_code":"50667"}'),
	(930, 1, 'contacts', 85, 1, 'Fernández, Nadia', NULL, '{"city":"Austin","country":"United States","email":"nfernandez84@example.com","first_name":"Nadia","last_name":"Fernández","phone":"+1 804 555 0129","state":"TX","street":"242 Mill Lane","zip_code":"78701"}'),
	(931, 1, 'contacts', 86, 1, 'Torres, Zainab', NULL, '{"city":"Austin","country":"United States","email":"ztorres85@example.com","first_name":"Zainab","last_name":"Torres","phone":"+1 334 555 0135","state":"TX","street":"345 Park Row","zip_code":"78701"}'),
	(932, 1, 'contacts', 87, 1, 'Nagy, Katarzyna', NULL, '{"city":"Newark","country":"United States","email":"knagy86@example.com","first_name":"Katarzyna","last_name":"Nagy","phone":"+1 235 555 0123","state":"NJ","street":"897 Park Row","zip_code":"07102"}'),
	(933, 1, 'contacts', 88, 1, 'Popescu, Astrid', NULL, '{"city":"Leeds","country":"United Kingdom","email":"apopescu87@example.com","first_name":"Astrid","last_name":"Popescu","phone":"+1 352 555 0194","state":"","street":"84 Maple Street","zip_code":"LS2 9JT"}'),
	(934, 1, 'contacts', 89, 1, 'McCarthy, Maria', NULL, '{"city":"Montréal","country":"Canada","email":"mmccarthy88@example.com","first_name":"Maria","last_name":"McCarthy","phone":"+1 549 555 0111","state":"QC","street":"73 Mill Lane","zip_code":"H2X 1Y4"}'),
	(935, 1, 'contacts', 90, 1, 'Fernández, Akua', NULL, '{"city":"Newark","country":"United States","email":"afernandez89@example.com","first_name":"Akua","last_name":"Fernández","phone":"+1 886 555 0134","state":"NJ","street":"754 Station Road","zip_code":"07102"}'),
	(936, 1, 'contacts', 91, 1, 'Kobayashi, Ivan', NULL, '{"city":"Austin","country":"United States","email":"ikobayashi90@example.com","first_name":"Ivan","last_name":"Kobayashi","phone":"+1 515 555 0159","state":"TX","street":"606 Park Row","zip_code":"78701"}'),
	(937, 1, 'contacts', 92, 1, 'Larsen, Helen', NULL, '{"city":"Austin","country":"United States","email":"hlarsen91@example.com","first_name":"Helen","last_name":"Larsen","phone":"+1 547 555 0109","state":"TX","street":"738 Cedar Court","zip_code":"78701"}'),
	(938, 1, 'contacts', 93, 1, 'Åström, Layla', NULL, '{"city":"Cambridge","country":"United States","email":"lastrom92@example.com","first_name":"Layla","last_name":"Åström","phone":"+1 766 555 0158","state":"MA","street":"175 College Avenue","zip_code":"02138"}'),
	(939, 1, 'contacts', 94, 1, 'Chavez-Santos, Amir', NULL, '{"city":"Santa Fe","country":"United States","email":"achavez93@example.com","first_name":"Amir","last_name":"Chavez-Santos","phone":"+1 827 555 0187","state":"NM","street":"762 Maple Street","zip_code":"87501"}'),
	(940, 1, 'contacts', 95, 1, 'Clark, Felix', NULL, '{"city":"Santa Fe","country":"United States","email":"fclark94@example.com","first_name":"Felix","last_name":"Clark","phone":"+1 378 555 0160","state":"NM","street":"166 Harbor Road","zip_code":"87501"}'),
	(941, 1, 'contacts', 96, 1, 'Flores, Björn', NULL, '{"city":"Newark","country":"United States","email":"bflores95@example.com","first_name":"Björn","last_name":"Flores","phone":"+1 450 555 0144","state":"NJ","street":"93 Maple Street","zip_code":"07102"}'),
	(942, 1, 'contacts', 97, 1, 'Mitchell, Xavier', NULL, '{"city":"Portland","country":"United States","email":"xmitchell96@example.com","first_name":"Xavier","last_name":"Mitchell","phone":"+1 881 555 0196","state":"OR","street":"230 Mill Lane","zip_code":"97205"}'),
	(943, 1, 'contacts', 98, 1, 'Åström, Mia', NULL, '{"city":"Cambridge","country":"United States","email":"mastrom97@example.com","first_name":"Mia","last_name":"Åström","phone":"+1 788 555 0159","state":"MA","street":"391 Station Road","zip_code":"02138"}'),
	(944, 1, 'contacts', 99, 1, 'Smith, Linh', NULL, '{"city":"Montréal","country":"Canada","email":"lsmith98@example.com","first_name":"Linh","last_name":"Smith","phone":"+1 622 555 0146","state":"QC","street":"587 Orchard Way","zip_code":"H2X 1Y4"}'),
	(945, 1, 'contacts', 100, 1, 'Müller-Costa, Alejandro', NULL, '{"city":"Cambridge","country":"United States","email":"amuller99@example.com","first_name":"Alejandro","last_name":"Müller-Costa","phone":"+1 590 555 0162","state":"MA","street":"242 Maple Street","zip_code":"02138"}'),
	(946, 1, 'contacts', 101, 1, 'Liu, Rahul', NULL, '{"city":"São Paulo","country":"Brazil","email":"rliu100@example.com","first_name":"Rahul","last_name":"Liu","phone":"+1 313 555 0119","state":"SP","street":"353 Cedar Court","zip_code":"01310-100"}'),
	(947, 1, 'contacts', 102, 1, 'Ali, Hassan', NULL, '{"city":"Portland","country":"United States","email":"hali101@example.com","first_name":"Hassan","last_name":"Ali","phone":"+1 685 555 0182","state":"OR","street":"84 Cedar Court","zip_code":"97205"}'),
	(948, 1, 'contacts', 103, 1, 'Lewis-Mahlangu, Zoë', NULL, '{"city":"Newark","country":"United States","email":"zlewis102@example.com","first_name":"Zoë","last_name":"Lewis-Mahlangu","phone":"+1 671 555 0179","state":"NJ","street":"131 Orchard Way","zip_code":"07102"}'),
	(949, 1, 'contacts', 104, 1, 'Li, Jack', NULL, '{"city":"Portland","country":"United States","email":"jli103@example.com","first_name":"Jack","last_name":"Li","phone":"+1 531 555 0126","state":"OR","street":"166 College Avenue","zip_code":"97205"}'),
	(950, 1, 'contacts', 105, 1, 'Nielsen, Thomas', NULL, '{"city":"Madison","country":"United States","email":"tnielsen104@example.com","first_name":"Thomas","last_name":"Nielsen","phone":"+1 445 555 0175","state":"WI","street":"870 College Avenue","zip_code":"53703"}'),
	(951, 1, 'contacts', 106, 1, 'Suzuki, Sakura', NULL, '{"city":"São Paulo","country":"Brazil","email":"ssuzuki105@example.com","first_name":"Sakura","last_name":"Suzuki","phone":"+1 349 555 0122","state":"SP","street":"731 Cedar Court","zip_code":"01310-100"}'),
	(952, 1, 'contacts', 107, 1, 'Ricci, Jamal', NULL, '{"city":"Leeds","country":"United Kingdom","email":"jricci106@example.com","first_name":"Jamal","last_name":"Ricci","phone":"+1 615 555 0174","state":"","street":"770 Mill Lane","zip_code":"LS2 9JT"}'),
	(953, 1, 'contacts', 108, 1, 'Kovačević, William', NULL, '{"city":"Madison","country":"United States","email":"wkovacevic107@example.com","first_name":"William","last_name":"Kovačević","phone":"+1 258 555 0119","state":"WI","street":"719 Maple Street","zip_code":"53703"}'),
	(954, 1, 'contacts', 109, 1, 'Sato, Ana', NULL, '{"city":"Cambridge","country":"United States","email":"asato108@example.com","first_name":"Ana","last_name":"Sato","phone":"+1 367 555 0176","state":"MA","street":"880 Harbor Road","zip_code":"02138"}'),
	(955, 1, 'contacts', 110, 1, 'Mahlangu, Olga', NULL, '{"city":"Cambridge","country":"United States","email":"omahlangu109@example.com","first_name":"Olga","last_name":"Mahlangu","phone":"+1 220 555 0139","state":"MA","street":"110 Harbor Road","zip_code":"02138"}'),
	(956, 1, 'contacts', 111, 1, 'González-Hughes, Daria', NULL, '{"city":"Cambridge","country":"United States","email":"dgonzalez110@example.com","first_name":"Daria","last_name":"González-Hughes","phone":"+1 580 555 0113","state":"MA","street":"119 Maple Street","zip_code":"02138"}'),
	(957, 1, 'contacts', 112, 1, 'Mbeki, Haruto', NULL, '{"city":"Cambridge","country":"United States","email":"hmbeki111@example.com","first_name":"Haruto","last_name":"Mbeki","phone":"+1 900 555 0177","state":"MA","street":"222 Harbor Road","zip_code":"02138"}'),
	(958, 1, 'contacts', 113, 1, 'Parker, Ayşe', NULL, '{"city":"Cambridge","country":"United States","email":"aparker112@example.com","first_name":"Ayşe","last_name":"Parker","phone":"+1 408 555 0114","state":"MA","street":"468 Orchard Way","zip_code":"02138"}'),
	(959, 1, 'contacts', 114, 1, 'Kang, Beatriz', NULL, '{"city":"Santa Fe","country":"United States","email":"bkang113@example.com","first_name":"Beatriz","last_name":"Kang","phone":"+1 690 555 0139","state":"NM","street":"237 Maple Street","zip_code":"87501"}'),
	(960, 1, 'contacts', 115, 1, 'Morgan, Farah', NULL, '{"city":"Cambridge","country":"United States","email":"fmorgan114@example.com","first_name":"Farah","last_name":"Morgan","phone":"+1 455 555 0109","state":"MA","street":"217 Mill Lane","zip_code":"02138"}'),
	(961, 1, 'contacts', 116, 1, 'González, Fatima', NULL, '{"city":"Madison","country":"United States","email":"fgonzalez115@example.com","first_name":"Fatima","last_name":"González","phone":"+1 512 555 0146","state":"WI","street":"495 College Avenue","zip_code":"53703"}'),
	(962, 1, 'contacts', 117, 1, 'Morales, Søren', NULL, '{"city":"São Paulo","country":"Brazil","email":"smorales116@example.com","first_name":"Søren","last_name":"Morales","phone":"+1 653 555 0137","state":"SP","street":"535 Maple Street","zip_code":"01310-100"}'),
	(963, 1, 'contacts', 118, 1, 'Miller, Marta', NULL, '{"city":"Austin","country":"United States","email":"mmiller117@example.com","first_name":"Marta","last_name":"Miller","phone":"+1 974 555 0181","state":"TX","street":"133 Mill Lane","zip_code":"78701"}'),
	(964, 1, 'contacts', 119, 1, 'Ito, Yara', NULL, '{"city":"Cambridge","country":"United States","email":"yito118@example.com","first_name":"Yara","last_name":"Ito","phone":"+1 245 555 0113","state":"MA","street":"368 Station Road","zip_code":"02138"}'),
	(965, 1, 'contacts', 120, 1, 'Chavez, Nadia', NULL, '{"city":"São Paulo","country":"Brazil","email":"nchavez119@example.com","first_name":"Nadia","last_name":"Chavez","phone":"+1 897 555 0107","state":"SP","street":"127 Maple Street","zip_code":"01310-100"}'),
	(966, 1, 'contacts', 121, 1, 'Kang, João', NULL, '{"city":"Portland","country":"United States","email":"jkang120@example.com","first_name":"João","last_name":"Kang","phone":"+1 726 555 0199","state":"OR","street":"106 Park Row","zip_code":"97205"}'),
	(967, 1, 'contacts', 122, 1, 'Phillips, Ingrid', NULL, '{"city":"Madison","country":"United States","email":"iphillips121@example.com","first_name":"Ingrid","last_name":"Phillips","phone":"+1 690 555 0193","state":"WI","street":"95 Station Road","zip_code":"53703"}'),
	(968, 1, 'contacts', 123, 1, 'Ortiz, Marco', NULL, '{"city":"São Paulo","country":"Brazil","email":"mortiz122@example.com","first_name":"Marco","last_name":"Ortiz","phone":"+1 335 555 0182","state":"SP","street":"438 Maple Street","zip_code":"01310-100"}'),
	(969, 1, 'contacts', 124, 1, 'Nakamura, Elena', NULL, '{"city":"Montréal","country":"Canada","email":"enakamura123@example.com","first_name":"Elena","last_name":"Nakamura","phone":"+1 405 555 0115","state":"QC","street":"178 Cedar Court","zip_code":"H2X 1Y4"}'),
	(970, 1, 'contacts', 125, 1, 'Gomez, Sofia', NULL, '{"city":"Köln","country":"Germany","email":"sgomez124@example.com","first_name":"Sofia","last_name":"Gomez","phone":"+1 555 555 0115","state":"","street":"789 Harbor Road","zip_code":"50667"}'),
	(971, 1, 'contacts', 126, 1, 'Gutiérrez, Uma', NULL, '{"city":"Santa Fe","country":"United States","email":"ugutierrez125@example.com","first_name":"Uma","last_name":"Gutiérrez","phone":"+1 702 555 0135","state":"NM","street":"571 Mill Lane","zip_code":"87501"}'),
	(972, 1, 'contacts', 127, 1, 'Mwangi, Hana', NULL, '{"city":"Leeds","country":"United Kingdom","email":"hmwangi126@example.com","first_name":"Hana","last_name":"Mwangi","phone":"+1 673 555 0123","state":"","street":"782 Maple Street","zip_code":"LS2 9JT"}'),
	(973, 1, 'contacts', 128, 1, 'Xu, Diego', NULL, '{"city":"Köln","country":"Germany","email":"dxu127@example.com","first_name":"Diego","last_name":"Xu","phone":"+1 975 555 0130","state":"","street":"620 College Avenue","zip_code":"50667"}'),
	(974, 1, 'contacts', 129, 1, 'Jones, Esther', NULL, '{"city":"Newark","country":"United States","email":"ejones128@example.com","first_name":"Esther","last_name":"Jones","phone":"+1 281 555 0198","state":"NJ","street":"875 Mill Lane","zip_code":"07102"}'),
	(975, 1, 'contacts', 130, 1, 'Fischer, Seán', NULL, '{"city":"Cambridge","country":"United States","email":"sfischer129@example.com","first_name":"Seán","last_name":"Fischer","phone":"+1 602 555 0184","state":"MA","street":"511 Orchard Way","zip_code":"02138"}'),
	(976, 1, 'contacts', 131, 1, 'Suzuki, Katarzyna', NULL, '{"city":"São Paulo","country":"Brazil","email":"ksuzuki130@example.com","first_name":"Katarzyna","last_name":"Suzuki","phone":"+1 315 555 0138","state":"SP","street":"759 Orchard Way","zip_code":"01310-100"}'),
	(977, 1, 'contacts', 132, 1, 'McCarthy, Paul', NULL, '{"city":"Santa Fe","country":"United States","email":"pmccarthy131@example.com","first_name":"Paul","last_name":"McCarthy","phone":"+1 937 555 0181","state":"NM","street":"549 Harbor Road","zip_code":"87501"}'),
	(978, 1, 'contacts', 133, 1, 'Mensah, Thomas', NULL, '{"city":"Santa Fe","country":"United States","email":"tmensah132@example.com","first_name":"Thomas","last_name":"Mensah","phone":"+1 704 555 0174","state":"NM","street":"840 Station Road","zip_code":"87501"}'),
	(979, 1, 'contacts', 134, 1, 'Hussain, Samuel', NULL, '{"city":"Leeds","country":"United Kingdom","email":"shussain133@example.com","first_name":"Samuel","last_name":"Hussain","phone":"+1 940 555 0140","state":"","street":"573 Park Row","zip_code":"LS2 9JT"}'),
	(980, 1, 'contacts', 135, 1, 'Liu, Adam', NULL, '{"city":"São Paulo","country":"Brazil","email":"aliu134@example.com","first_name":"Adam","last_name":"Liu","phone":"+1 543 555 0121","state":"SP","street":"612 Cedar Court","zip_code":"01310-100"}'),
	(981, 1, 'contacts', 136, 1, 'Adams, Rafael', NULL, '{"city":"Newark","country":"United States","email":"radams135@example.com","first_name":"Rafael","last_name":"Adams","phone":"+1 337 555 0114","state":"NJ","street":"300 Mill Lane","zip_code":"07102"}'),
	(982, 1, 'contacts', 137, 1, 'Jansen, Gabriel', NULL, '{"city":"Austin","country":"United States","email":"","first_name":"Gabriel","last_name":"Jansen","phone":"+1 432 555 0129","state":"TX","street":"152 Harbor Road","zip_code":"78701"}'),
	(983, 1, 'contacts', 138, 1, 'Suzuki, Amara', NULL, '{"city":"Newark","country":"United States","email":"asuzuki137@example.com","first_name":"Amara","last_name":"Suzuki","phone":"+1 982 555 0178","state":"NJ","street":"327 Cedar Court","zip_code":"07102"}'),
	(984, 1, 'contacts', 139, 1, 'Collins, Valentina', NULL, '{"city":"Newark","country":"United States","email":"vcollins138@example.com","first_name":"Valentina","last_name":"Collins","phone":"+1 760 555 0148","state":"NJ","street":"91 Harbor Road","zip_code":"07102"}'),
	(985, 1, 'contacts', 140, 1, 'Tesfaye-Roberts, James', NULL, '{"city":"São Paulo","country":"Brazil","email":"jtesfaye139@example.com","first_name":"James","last_name":"Tesfaye-Roberts","phone":"+1 571 555 0152","state":"SP","street":"518 Mill Lane","zip_code":"01310-100"}'),
	(986, 1, 'contacts', 141, 1, 'Reyes-Mensah, Samuel', NULL, '{"city":"Montréal","country":"Canada","email":"sreyes140@example.com","first_name":"Samuel","last_name":"Reyes-Mensah","phone":"+1 258 555 0164","state":"QC","street":"148 Orchard Way","zip_code":"H2X 1Y4"}'),
	(987, 1, 'contacts', 142, 1, 'Zhao, Amir', NULL, '{"city":"Montréal","country":"Canada","email":"azhao141@example.com","first_name":"Amir","last_name":"Zhao","phone":"+1 895 555 0121","state":"QC","street":"846 Station Road","zip_code":"H2X 1Y4"}'),
	(988, 1, 'contacts', 143, 1, 'Acheampong, Gabriel', NULL, '{"city":"Montréal","country":"Canada","email":"gacheampong142@example.com","first_name":"Gabriel","last_name":"Acheampong","phone":"+1 936 555 0118","state":"QC","street":"834 College Avenue","zip_code":"H2X 1Y4"}'),
	(989, 1, 'contacts', 144, 1, 'Ito, Yusuf', NULL, '{"city":"Cambridge","country":"United States","email":"yito143@example.com","first_name":"Yusuf","last_name":"Ito","phone":"+1 899 555 0102","state":"MA","street":"390 Park Row","zip_code":"02138"}'),
	(990, 1, 'contacts', 145, 1, 'Castillo, Ana', NULL, '{"city":"Leeds","country":"United Kingdom","email":"acastillo144@example.com","first_name":"Ana","last_name":"Castillo","phone":"+1 272 555 0139","state":"","street":"582 College Avenue","zip_code":"LS2 9JT"}'),
	(991, 1, 'contacts', 146, 1, 'Álvarez, Emma', NULL, '{"city":"Santa Fe","country":"United States","email":"ealvarez145@example.com","first_name":"Emma","last_name":"Álvarez","phone":"+1 950 555 0199","state":"NM","street":"605 Mill Lane","zip_code":"87501"}'),
	(992, 1, 'contacts', 147, 1, 'Foster, Liam', NULL, '{"city":"Austin","country":"United States","email":"lfoster146@example.com","first_name":"Liam","last_name":"Foster","phone":"+1 258 555 0177","state":"TX","street":"447 Station Road","zip_code":"78701"}'),
	(993, 1, 'contacts', 148, 1, 'de la Cruz, Abebe', NULL, '{"city":"Köln","country":"Germany","email":"adelacruz147@example.com","first_name":"Abebe","last_name":"de la Cruz","phone":"+1 643 555 0125","state":"","street":"265 Orchard Way","zip_code":"50667"}'),
	(994, 1, 'contacts', 149, 1, 'Ortiz, Valentina', NULL, '{"city":"Cambridge","country":"United States","email":"vortiz148@example.com","first_name":"Valentina","last_name":"Ortiz","phone":"+1 296 555 0186","state":"MA","street":"753 Harbor Road","zip_code":"02138"}'),
	(995, 1, 'contacts', 150, 1, 'Kowalski, Kamala', NULL, '{"city":"Portland","country":"United States","email":"kkowalski149@example.com","first_name":"Kamala","last_name":"Kowalski","phone":"+1 690 555 0172","state":"OR","street":"347 Cedar Court","zip_code":"97205"}'),
	(996, 1, 'contacts', 151, 1, 'Banerjee-Müller, Tariq', NULL, '{"city":"Newark","country":"United States","email":"tbanerjee150@example.com","first_name":"Tariq","last_name":"Banerjee-Müller","phone":"+1 446 555 0104","state":"NJ","street":"443 Mill Lane","zip_code":"07102"}'),
	(997, 1, 'contacts', 152, 1, 'López, Emily', NULL, '{"city":"Cambridge","country":"United States","email":"elopez151@example.com","first_name":"Emily","last_name":"López","phone":"+1 750 555 0172","state":"MA","street":"304 College Avenue","zip_code":"02138"}'),
	(998, 1, 'contacts', 153, 1, 'Chavez, Kofi', NULL, '{"city":"Montréal","country":"Canada","email":"kchavez152@example.com","first_name":"Kofi","last_name":"Chavez","phone":"+1 276 555 0129","state":"QC","street":"75 Station Road","zip_code":"H2X 1Y4"}'),
	(999, 1, 'contacts', 154, 1, 'Virtanen, Laura', NULL, '{"city":"Santa Fe","country":"United States","email":"lvirtanen153@example.com","first_name":"Laura","last_name":"Virtanen","phone":"+1 416 555 0175","state":"NM","street":"263 Station Road","zip_code":"87501"}'),
	(1000, 1, 'contacts', 155, 1, 'Bennett, Nikolai', NULL, '{"city":"Newark","country":"United States","email":"nbennett154@example.com","first_name":"Nikolai","last_name":"Bennett","phone":"+1 911 555 0165","state":"NJ","street":"706 Maple Street","zip_code":"07102"}'),
	(1001, 1, 'contacts', 156, 1, 'Tesfaye, Kamala', NULL, '{"city":"São Paulo","country":"Brazil","email":"ktesfaye155@example.com","first_name":"Kamala","last_name":"Tesfaye","phone":"+1 842 555 0108","state":"SP","street":"20 Maple Street","zip_code":"01310-100"}'),
	(1002, 1, 'contacts', 157, 1, 'Meyer, Ayşe', NULL, '{"city":"São Paulo","country":"Brazil","email":"ameyer156@example.com","first_name":"Ayşe","last_name":"Meyer","phone":"+1 910 555 0189","state":"SP","street":"274 Station Road","zip_code":"01310-100"}'),
	(1003, 1, 'contacts', 158, 1, 'Zhao-Santos, Michael', NULL, '{"city":"Portland","country":"United States","email":"","first_name":"Michael","last_name":"Zhao-Santos","phone":"+1 984 555 0167","state":"OR","street":"524 Station Road","zip_code":"97205"}'),
	(1004, 1, 'contacts', 159, 1, 'Sullivan, Björn', NULL, '{"city":"Santa Fe","country":"United States","email":"bsullivan158@example.com","first_name":"Björn","last_name":"Sullivan","phone":"+1 332 555 0194","state":"NM","street":"164 Harbor Road","zip_code":"87501"}'),
	(1005, 1, 'contacts', 160, 1, 'García, Diego', NULL, '{"city":"Santa Fe","country":"United States","email":"dgarcia159@example.com","first_name":"Diego","last_name":"García","phone":"+1 672 555 0184","state":"NM","street":"854 Station Road","zip_code":"87501"}'),
	(1006, 1, 'contacts', 161, 1, 'Chang, Zoë', NULL, '{"city":"Newark","country":"United States","email":"zchang160@example.com","first_name":"Zoë","last_name":"Chang","phone":"+1 402 555 0172","state":"NJ","street":"154 Station Road","zip_code":"07102"}'),
	(1007, 1, 'contacts', 162, 1, 'Ferrari, Giulia', NULL, '{"city":"Portland","country":"United States","email":"gferrari161@example.com","first_name":"Giulia","last_name":"Ferrari","phone":"+1 550 555 0183","state":"OR","street":"481 Station Road","zip_code":"97205"}'),
	(1008, 1, 'contacts', 163, 1, 'Mendoza, Isabel', NULL, '{"city":"Köln","country":"Germany","email":"imendoza162@example.com","first_name":"Isabel","last_name":"Mendoza","phone":"+1 761 555 0132","state":"","street":"120 Park Row","zip_code":"50667"}'),
	(1009, 1, 'contacts', 164, 1, 'Kowalski, Robert', NULL, '{"city":"São Paulo","country":"Brazil","email":"rkowalski163@example.com","first_name":"Robert","last_name":"Kowalski","phone":"+1 624 555 0106","state":"SP","street":"468 Harbor Road","zip_code":"01310-100"}'),
	(1010, 1, 'contacts', 165, 1, 'Νικολάου, Ελένη', NULL, '{"city":"Madison","country":"United States","email":"yscott164@example.com","first_name":"Ελένη","last_name":"Νικολάου","phone":"+1 645 555 0141","state":"WI","street":"892 Cedar Court","zip_code":"53703"}'),
	(1011, 1, 'contacts', 166, 1, 'Usman, Dmitri', NULL, '{"city":"Madison","country":"United States","email":"dusman165@example.com","first_name":"Dmitri","last_name":"Usman","phone":"+1 482 555 0158","state":"WI","street":"704 Mill Lane","zip_code":"53703"}'),
	(1012, 1, 'contacts', 167, 1, 'Dvořák, Gabriel', NULL, '{"city":"Cambridge","country":"United States","email":"gdvorak166@example.com","first_name":"Gabriel","last_name":"Dvořák","phone":"+1 610 555 0182","state":"MA","street":"387 Park Row","zip_code":"02138"}'),
	(1013, 1, 'contacts', 168, 1, 'Moreau, Theo', NULL, '{"city":"São Paulo","country":"Brazil","email":"tmoreau167@example.com","first_name":"Theo","last_name":"Moreau","phone":"+1 828 555 0184","state":"SP","street":"763 College Avenue","zip_code":"01310-100"}'),
	(1014, 1, 'contacts', 169, 1, 'Laurent-Wang, François', NULL, '{"city":"Montréal","country":"Canada","email":"flaurent168@example.com","first_name":"François","last_name":"Laurent-Wang","phone":"+1 477 555 0139","state":"QC","street":"716 Station Road","zip_code":"H2X 1Y4"}'),
	(1015, 1, 'contacts', 170, 1, 'Schneider-Álvarez, Jiří', NULL, '{"city":"Madison","country":"United States","email":"","first_name":"Jiří","last_name":"Schneider-Álvarez","phone":"+1 895 555 0159","state":"WI","street":"100 Harbor Road","zip_code":"53703"}'),
	(1016, 1, 'contacts', 171, 1, 'Sharma, Haruto', NULL, '{"city":"Montréal","country":"Canada","email":"hsharma170@example.com","first_name":"Haruto","last_name":"Sharma","phone":"+1 260 555 0177","state":"QC","street":"106 Harbor Road","zip_code":"H2X 1Y4"}'),
	(1017, 1, 'contacts', 172, 1, 'Fernández, Hassan', NULL, '{"city":"Madison","country":"United States","email":"hfernandez171@example.com","first_name":"Hassan","last_name":"Fernández","phone":"+1 428 555 0146","state":"WI","street":"467 College Avenue","zip_code":"53703"}'),
	(1018, 1, 'contacts', 173, 1, 'McCarthy, Arjun', NULL, '{"city":"São Paulo","country":"Brazil","email":"amccarthy172@example.com","first_name":"Arjun","last_name":"McCarthy","phone":"+1 546 555 0115","state":"SP","street":"649 Park Row","zip_code":"01310-100"}'),
	(1019, 1, 'contacts', 174, 1, 'Phillips, Alejandro', NULL, '{"city":"Newark","country":"United States","email":"aphillips173@example.com","first_name":"Alejandro","last_name":"Phillips","phone":"+1 443 555 0103","state":"NJ","street":"668 Park Row","zip_code":"07102"}'),
	(1020, 1, 'contacts', 175, 1, 'Cooper, Daria', NULL, '{"city":"Cambridge","country":"United States","email":"dcooper174@example.com","first_name":"Daria","last_name":"Cooper","phone":"+1 834 555 0178","state":"MA","street":"289 College Avenue","zip_code":"02138"}'),
	(1021, 1, 'contacts', 176, 1, 'Said, William', NULL, '{"city":"Köln","country":"Germany","email":"wsaid175@example.com","first_name":"William","last_name":"Said","phone":"+1 364 555 0118","state":"","street":"170 Harbor Road","zip_code":"50667"}'),
	(1022, 1, 'contacts', 177, 1, 'Nguyễn-Nagy, Camila', NULL, '{"city":"Montréal","country":"Canada","email":"cnguyen176@example.com","first_name":"Camila","last_name":"Nguyễn-Nagy","phone":"+1 982 555 0100","state":"QC","street":"381 College Avenue","zip_code":"H2X 1Y4"}'),
	(1023, 1, 'contacts', 178, 1, 'Iyer-White, Isaac', NULL, '{"city":"Santa Fe","country":"United States","email":"iiyer177@example.com","first_name":"Isaac","last_name":"Iyer-White","phone":"+1 702 555 0180","state":"NM","street":"490 Park Row","zip_code":"87501"}'),
	(1024, 1, 'contacts', 179, 1, 'Kim, Chiara', NULL, '{"city":"Santa Fe","country":"United States","email":"ckim178@example.com","first_name":"Chiara","last_name":"Kim","phone":"+1 885 555 0112","state":"NM","street":"416 Park Row","zip_code":"87501"}'),
	(1025, 1, 'contacts', 180, 1, 'MacDonald, Yuki', NULL, '{"city":"Newark","country":"United States","email":"ymacdonald179@example.com","first_name":"Yuki","last_name":"MacDonald","phone":"+1 809 555 0144","state":"NJ","street":"441 Orchard Way","zip_code":"07102"}'),
	(1026, 1, 'contacts', 181, 1, 'de la Cruz, Hassan', NULL, '{"city":"Newark","country":"United States","email":"hdelacruz180@example.com","first_name":"Hassan","last_name":"de la Cruz","phone":"+1 513 555 0127","state":"NJ","street":"39 Park Row","zip_code":"07102"}'),
	(1027, 1, 'contacts', 182, 1, 'Nelson, Jamal', NULL, '{"city":"Portland","country":"United States","email":"jnelson181@example.com","first_name":"Jamal","last_name":"Nelson","phone":"+1 783 555 0185","state":"OR","street":"601 Station Road","zip_code":"97205"}'),
	(1028, 1, 'contacts', 183, 1, 'Ruiz, Dmitri', NULL, '{"city":"São Paulo","country":"Brazil","email":"druiz182@example.com","first_name":"Dmitri","last_name":"Ruiz","phone":"+1 861 555 0103","state":"SP","street":"608 College Avenue","zip_code":"01310-100"}'),
	(1029, 1, 'contacts', 184, 1, 'Liu, Marta', NULL, '{"city":"Santa Fe","country":"United States","email":"mliu183@example.com","first_name":"Marta","last_name":"Liu","phone":"+1 295 555 0138","state":"NM","street":"90 Orchard Way","zip_code":"87501"}'),
	(1030, 1, 'contacts', 185, 1, 'Larsen, Adam', NULL, '{"city":"Portland","country":"United States","email":"alarsen184@example.com","first_name":"Adam","last_name":"Larsen","phone":"+1 322 555 0183","state":"OR","street":"285 Mill Lane","zip_code":"97205"}'),
	(1031, 1, 'contacts', 186, 1, 'Jiménez, Björn', NULL, '{"city":"Köln","country":"Germany","email":"bjimenez185@example.com","first_name":"Björn","last_name":"Jiménez","phone":"+1 321 555 0117","state":"","street":"711 College Avenue","zip_code":"50667"}'),
	(1032, 1, 'contacts', 187, 1, 'Wu, Tomás', NULL, '{"city":"Portland","country":"United States","email":"twu186@example.com","first_name":"Tomás","last_name":"Wu","phone":"+1 618 555 0174","state":"OR","street":"84 College Avenue","zip_code":"97205"}'),
	(1033, 1, 'contacts', 188, 1, 'Álvarez, Valentina', NULL, '{"city":"Santa Fe","country":"United States","email":"valvarez187@example.com","first_name":"Valentina","last_name":"Álvarez","phone":"+1 365 555 0128","state":"NM","street":"699 Cedar Court","zip_code":"87501"}'),
	(1034, 1, 'contacts', 189, 1, 'Edwards, Astrid', NULL, '{"city":"Leeds","country":"United Kingdom","email":"aedwards188@example.com","first_name":"Astrid","last_name":"Edwards","phone":"+1 780 555 0123","state":"","street":"31 Harbor Road","zip_code":"LS2 9JT"}'),
	(1035, 1, 'contacts', 190, 1, 'Papadopoulos, Łukasz', NULL, '{"city":"Austin","country":"United States","email":"lpapadopoulos189@example.com","first_name":"Łukasz","last_name":"Papadopoulos","phone":"+1 570 555 0189","state":"TX","street":"514 College Avenue","zip_code":"78701"}'),
	(1036, 1, 'contacts', 191, 1, 'Novak, Keisha', NULL, '{"city":"Köln","country":"Germany","email":"knovak190@example.com","first_name":"Keisha","last_name":"Novak","phone":"+1 873 555 0131","state":"","street":"823 Orchard Way","zip_code":"50667"}'),
	(1037, 1, 'contacts', 192, 1, 'Wilson-López, Fiona', NULL, '{"city":"Montréal","country":"Canada","email":"fwilson191@example.com","first_name":"Fiona","last_name":"Wilson-López","phone":"+1 493 555 0185","state":"QC","street":"629 Station Road","zip_code":"H2X 1Y4"}'),
	(1038, 1, 'contacts', 193, 1, 'Jansen, Nora', NULL, '{"city":"Montréal","country":"Canada","email":"njansen192@example.com","first_name":"Nora","last_name":"Jansen","phone":"+1 541 555 0109","state":"QC","street":"182 Orchard Way","zip_code":"H2X 1Y4"}'),
	(1039, 1, 'contacts', 194, 1, 'Allen, Miriam', NULL, '{"city":"Madison","country":"United States","email":"mallen193@example.com","first_name":"Miriam","last_name":"Allen","phone":"+1 983 555 0198","state":"WI","street":"541 Harbor Road","zip_code":"53703"}'),
	(1040, 1, 'contacts', 195, 1, 'Singh-Kobayashi, Henry', NULL, '{"city":"Santa Fe","country":"United States","email":"hsingh194@example.com","first_name":"Henry","last_name":"Singh-Kobayashi","phone":"+1 297 555 0171","state":"NM","street":"642 Maple Street","zip_code":"87501"}'),
	(1041, 1, 'contacts', 196, 1, 'Morales, Emily', NULL, '{"city":"Leeds","country":"United Kingdom","email":"emorales195@example.com","first_name":"Emily","last_name":"Morales","phone":"+1 884 555 0103","state":"","street":"852 Mill Lane","zip_code":"LS2 9JT"}'),
	(1042, 1, 'contacts', 197, 1, 'Martínez, Ximena', NULL, '{"city":"Cambridge","country":"United States","email":"xmartinez196@example.com","first_name":"Ximena","last_name":"Martínez","phone":"+1 287 555 0119","state":"MA","street":"324 College Avenue","zip_code":"02138"}'),
	(1043, 1, 'contacts', 198, 1, 'Wagner, Carlos', NULL, '{"city":"Cambridge","country":"United States","email":"cwagner197@example.com","first_name":"Carlos","last_name":"Wagner","phone":"+1 445 555 0101","state":"MA","street":"306 Station Road","zip_code":"02138"}'),
	(1044, 1, 'contacts', 199, 1, 'Xu-Miller, Helen', NULL, '{"city":"Santa Fe","country":"United States","email":"hxu198@example.com","first_name":"Helen","last_name":"Xu-Miller","phone":"+1 511 555 0180","state":"NM","street":"457 Park Row","zip_code":"87501"}'),
	(1045, 1, 'contacts', 200, 1, 'Papadopoulos, David', NULL, '{"city":"Leeds","country":"United Kingdom","email":"dpapadopoulos199@example.com","first_name":"David","last_name":"Papadopoulos","phone":"+1 642 555 0126","state":"","street":"844 Mill Lane","zip_code":"LS2 9JT"}'),
	(1046, 1, 'contacts', 201, 1, 'Sullivan, Olivia', NULL, '{"city":"Santa Fe","country":"United States","email":"osullivan200@example.com","first_name":"Olivia","last_name":"Sullivan","phone":"+1 913 555 0146","state":"NM","street":"762 College Avenue","zip_code":"87501"}'),
	(1047, 1, 'contacts', 202, 1, 'Torres, Uma', NULL, '{"city":"Newark","country":"United States","email":"utorres201@example.com","first_name":"Uma","last_name":"Torres","phone":"+1 737 555 0170","state":"NJ","street":"89 Park Row","zip_code":"07102"}'),
	(1048, 1, 'contacts', 203, 1, 'Jones, George', NULL, '{"city":"Austin","country":"United States","email":"gjones202@example.com","first_name":"George","last_name":"Jones","phone":"+1 546 555 0185","state":"TX","street":"227 Station Road","zip_code":"78701"}'),
	(1049, 1, 'contacts', 204, 1, 'Çelik, Ben', NULL, '{"city":"Köln","country":"Germany","email":"bcelik203@example.com","first_name":"Ben","last_name":"Çelik","phone":"+1 679 555 0100","state":"","street":"116 Park Row","zip_code":"50667"}'),
	(1050, 1, 'contacts', 205, 1, 'Huang, Carmen', NULL, '{"city":"Leeds","country":"United Kingdom","email":"chuang204@example.com","first_name":"Carmen","last_name":"Huang","phone":"+1 226 555 0117","state":"","street":"184 Station Road","zip_code":"LS2 9JT"}'),
	(1051, 1, 'contacts', 206, 1, 'Hall, Rachel', NULL, '{"city":"Leeds","country":"United Kingdom","email":"rhall205@example.com","first_name":"Rachel","last_name":"Hall","phone":"+1 830 555 0121","state":"","street":"39 Park Row","zip_code":"LS2 9JT"}'),
	(1052, 1, 'contacts', 207, 1, 'van der Berg, Camila', NULL, '{"city":"São Paulo","country":"Brazil","email":"cvanderberg206@example.com","first_name":"Camila","last_name":"van der Berg","phone":"+1 832 555 0156","state":"SP","street":"652 Mill Lane","zip_code":"01310-100"}'),
	(1053, 1, 'contacts', 208, 1, 'Andersson, Emily', NULL, '{"city":"Cambridge","country":"United States","email":"eandersson207@example.com","first_name":"Emily","last_name":"Andersson","phone":"+1 292 555 0125","state":"MA","street":"65 College Avenue","zip_code":"02138"}'),
	(1054, 1, 'contacts', 209, 1, 'Abbott, Priya', NULL, '{"city":"Köln","country":"Germany","email":"pabbott208@example.com","first_name":"Priya","last_name":"Abbott","phone":"+1 724 555 0142","state":"","street":"28 Maple Street","zip_code":"50667"}'),
	(1055, 1, 'contacts', 210, 1, 'Tanaka, Keisha', NULL, '{"city":"Portland","country":"United States","email":"ktanaka209@example.com","first_name":"Keisha","last_name":"Tanaka","phone":"+1 201 555 0148","state":"OR","street":"408 Station Road","zip_code":"97205"}'),
	(1056, 1, 'contacts', 211, 1, 'Wright, Katarzyna', NULL, '{"city":"São Paulo","country":"Brazil","email":"kwright210@example.com","first_name":"Katarzyna","last_name":"Wright","phone":"+1 300 555 0128","state":"SP","street":"340 Park Row","zip_code":"01310-100"}'),
	(1057, 1, 'contacts', 212, 1, 'Ali, Giulia', NULL, '{"city":"Cambridge","country":"United States","email":"gali211@example.com","first_name":"Giulia","last_name":"Ali","phone":"+1 234 555 0197","state":"MA","street":"738 Cedar Court","zip_code":"02138"}'),
	(1058, 1, 'contacts', 213, 1, 'Petrov-Yamamoto, Camila', NULL, '{"city":"Leeds","country":"United Kingdom","email":"cpetrov212@example.com","first_name":"Camila","last_name":"Petrov-Yamamoto","phone":"+1 500 555 0161","state":"","street":"27 Harbor Road","zip_code":"LS2 9JT"}'),
	(1059, 1, 'contacts', 214, 1, 'García, Theo', NULL, '{"city":"Austin","country":"United States","email":"tgarcia213@example.com","first_name":"Theo","last_name":"García","phone":"+1 703 555 0132","state":"TX","street":"490 Mill Lane","zip_code":"78701"}'),
	(1060, 1, 'contacts', 215, 1, 'Khan, Elena', NULL, '{"city":"Leeds","country":"United Kingdom","email":"ekhan214@example.com","first_name":"Elena","last_name":"Khan","phone":"+1 449 555 0135","state":"","street":"500 Station Road","zip_code":"LS2 9JT"}'),
	(1061, 1, 'contacts', 216, 1, 'Murphy, Nia', NULL, '{"city":"São Paulo","country":"Brazil","email":"nmurphy215@example.com","first_name":"Nia","last_name":"Murphy","phone":"+1 555 555 0191","state":"SP","street":"559 Mill Lane","zip_code":"01310-100"}'),
	(1062, 1, 'contacts', 217, 1, 'Kovačević, Akua', NULL, '{"city":"Cambridge","country":"United States","email":"akovacevic216@example.com","first_name":"Akua","last_name":"Kovačević","phone":"+1 404 555 0109","state":"MA","street":"176 Park Row","zip_code":"02138"}'),
	(1063, 1, 'contacts', 218, 1, 'Ferrari, Chen', NULL, '{"city":"Madison","country":"United States","email":"cferrari217@example.com","first_name":"Chen","last_name":"Ferrari","phone":"+1 229 555 0122","state":"WI","street":"292 Maple Street","zip_code":"53703"}'),
	(1064, 1, 'contacts', 219, 1, 'Rossi, Rosa', NULL, '{"city":"Newark","country":"United States","email":"rrossi218@example.com","first_name":"Rosa","last_name":"Rossi","phone":"+1 931 555 0113","state":"NJ","street":"872 Harbor Road","zip_code":"07102"}'),
	(1065, 1, 'contacts', 220, 1, 'Fujita, Giulia', NULL, '{"city":"Austin","country":"United States","email":"","first_name":"Giulia","last_name":"Fujita","phone":"+1 461 555 0186","state":"TX","street":"401 Station Road","zip_code":"78701"}'),
	(1066, 1, 'contacts', 221, 1, 'Becker, Paul', NULL, '{"city":"Köln","country":"Germany","email":"pbecker220@example.com","first_name":"Paul","last_name":"Becker","phone":"+1 458 555 0180","state":"","street":"197 Station Road","zip_code":"50667"}'),
	(1067, 1, 'contacts', 222, 1, 'Stewart, Ben', NULL, '{"city":"Köln","country":"Germany","email":"bstewart221@example.com","first_name":"Ben","last_name":"Stewart","phone":"+1 696 555 0144","state":"","street":"696 College Avenue","zip_code":"50667"}'),
	(1068, 1, 'contacts', 223, 1, 'Martínez, Akua', NULL, '{"city":"Santa Fe","country":"United States","email":"amartinez222@example.com","first_name":"Akua","last_name":"Martínez","phone":"+1 531 555 0153","state":"NM","street":"589 Mill Lane","zip_code":"87501"}'),
	(1069, 1, 'contacts', 224, 1, 'Mendoza, Anjali', NULL, '{"city":"Portland","country":"United States","email":"amendoza223@example.com","first_name":"Anjali","last_name":"Mendoza","phone":"+1 963 555 0175","state":"OR","street":"503 Harbor Road","zip_code":"97205"}'),
	(1070, 1, 'contacts', 225, 1, 'Qureshi, Priya', NULL, '{"city":"Newark","country":"United States","email":"pqureshi224@example.com","first_name":"Priya","last_name":"Qureshi","phone":"+1 883 555 0111","state":"NJ","street":"47 Harbor Road","zip_code":"07102"}'),
	(1071, 1, 'contacts', 226, 1, 'Trần, Lin', NULL, '{"city":"Köln","country":"Germany","email":"ltran225@example.com","first_name":"Lin","last_name":"Trần","phone":"+1 476 555 0171","state":"","street":"260 Park Row","zip_code":"50667"}'),
	(1072, 1, 'contacts', 227, 1, 'Sullivan, Kenji', NULL, '{"city":"Austin","country":"United States","email":"ksullivan226@example.com","first_name":"Kenji","last_name":"Sullivan","phone":"+1 682 555 0192","state":"TX","street":"219 Station Road","zip_code":"78701"}'),
	(1073, 1, 'contacts', 228, 1, 'Nakamura, Ahmed', NULL, '{"city":"Newark","country":"United States","email":"anakamura227@example.com","first_name":"Ahmed","last_name":"Nakamura","phone":"+1 676 555 0145","state":"NJ","street":"74 College Avenue","zip_code":"07102"}'),
	(1074, 1, 'contacts', 229, 1, 'Li, Đức', NULL, '{"city":"Leeds","country":"United Kingdom","email":"dli228@example.com","first_name":"Đức","last_name":"Li","phone":"+1 437 555 0118","state":"","street":"724 Harbor Road","zip_code":"LS2 9JT"}'),
	(1075, 1, 'contacts', 230, 1, 'Young-Nielsen, George', NULL, '{"city":"Austin","country":"United States","email":"gyoung229@example.com","first_name":"George","last_name":"Young-Nielsen","phone":"+1 579 555 0116","state":"TX","street":"50 College Avenue","zip_code":"78701"}'),
	(1076, 1, 'contacts', 231, 1, 'Silva, Chloé', NULL, '{"city":"Köln","country":"Germany","email":"csilva230@example.com","first_name":"Chloé","last_name":"Silva","phone":"+1 300 555 0181","state":"","street":"622 Mill Lane","zip_code":"50667"}'),
	(1077, 1, 'contacts', 232, 1, 'Chen, Leila', NULL, '{"city":"Santa Fe","country":"United States","email":"lchen231@example.com","first_name":"Leila","last_name":"Chen","phone":"+1 320 555 0145","state":"NM","street":"95 Orchard Way","zip_code":"87501"}'),
	(1078, 1, 'contacts', 233, 1, 'Weber-Weber, Chiara', NULL, '{"city":"Austin","country":"United States","email":"cweber232@example.com","first_name":"Chiara","last_name":"Weber-Weber","phone":"+1 448 555 0136","state":"TX","street":"28 Maple Street","zip_code":"78701"}'),
	(1079, 1, 'contacts', 234, 1, 'Sánchez, Julia', NULL, '{"city":"Cambridge","country":"United States","email":"jsanchez233@example.com","first_name":"Julia","last_name":"Sánchez","phone":"+1 271 555 0101","state":"MA","street":"274 Station Road","zip_code":"02138"}'),
	(1080, 1, 'contacts', 235, 1, 'Иванова, Ольга', NULL, '{"city":"São Paulo","country":"Brazil","email":"iparker234@example.com","first_name":"Ольга","last_name":"Иванова","phone":"+1 257 555 0159","state":"SP","street":"491 College Avenue","zip_code":"01310-100"}'),
	(1081, 1, 'contacts', 236, 1, 'Diallo, Amir', NULL, '{"city":"Austin","country":"United States","email":"adiallo235@example.com","first_name":"Amir","last_name":"Diallo","phone":"+1 929 555 0177","state":"TX","street":"171 College Avenue","zip_code":"78701"}'),
	(1082, 1, 'contacts', 237, 1, 'Chavez, Ben', NULL, '{"city":"Madison","country":"United States","email":"bchavez236@example.com","first_name":"Ben","last_name":"Chavez","phone":"+1 471 555 0151","state":"WI","street":"628 Park Row","zip_code":"53703"}'),
	(1083, 1, 'contacts', 238, 1, 'Yılmaz, Helen', NULL, '{"city":"Cambridge","country":"United States","email":"hyilmaz237@example.com","first_name":"Helen","last_name":"Yılmaz","phone":"+1 924 555 0109","state":"MA","street":"702 Orchard Way","zip_code":"02138"}'),
	(1084, 1, 'contacts', 239, 1, 'Flores, Ryan', NULL, '{"city":"Montréal","country":"Canada","email":"rflores238@example.com","first_name":"Ryan","last_name":"Flores","phone":"+1 327 555 0126","state":"QC","street":"351 Mill Lane","zip_code":"H2X 1Y4"}'),
	(1085, 1, 'contacts', 240, 1, 'Watanabe, Michael', NULL, '{"city":"Montréal","country":"Canada","email":"mwatanabe239@example.com","first_name":"Michael","last_name":"Watanabe","phone":"+1 472 555 0133","state":"QC","street":"192 Mill Lane","zip_code":"H2X 1Y4"}'),
	(1086, 1, 'contacts', 241, 1, 'Liu, Jack', NULL, '{"city":"Newark","country":"United States","email":"jliu240@example.com","first_name":"Jack","last_name":"Liu","phone":"+1 630 555 0113","state":"NJ","street":"885 Maple Street","zip_code":"07102"}'),
	(1087, 1, 'contacts', 242, 1, 'Wójcik, Siobhán', NULL, '{"city":"Newark","country":"United States","email":"swojcik241@example.com","first_name":"Siobhán","last_name":"Wójcik","phone":"+1 302 555 0181","state":"NJ","street":"627 College Avenue","zip_code":"07102"}'),
	(1088, 1, 'contacts', 243, 1, 'D''Angelo, Priya', NULL, '{"city":"Newark","country":"United States","email":"pdangelo242@example.com","first_name":"Priya","last_name":"D''Angelo","phone":"+1 586 555 0119","state":"NJ","street":"245 Mill Lane","zip_code":"07102"}'),
	(1089, 1, 'contacts', 244, 1, 'Shah, Min-jun', NULL, '{"city":"Portland","country":"United States","email":"mshah243@example.com","first_name":"Min-jun","last_name":"Shah","phone":"+1 762 555 0106","state":"OR","street":"381 Harbor Road","zip_code":"97205"}'),
	(1090, 1, 'contacts', 245, 1, 'White, Min-jun', NULL, '{"city":"Cambridge","country":"United States","email":"mwhite244@example.com","first_name":"Min-jun","last_name":"White","phone":"+1 343 555 0107","state":"MA","street":"440 College Avenue","zip_code":"02138"}'),
	(1091, 1, 'contacts', 246, 1, 'Watanabe, Lars', NULL, '{"city":"Austin","country":"United States","email":"lwatanabe245@example.com","first_name":"Lars","last_name":"Watanabe","phone":"+1 623 555 0162","state":"TX","street":"232 Station Road","zip_code":"78701"}'),
	(1092, 1, 'contacts', 247, 1, 'O''Neil, Charlotte', NULL, '{"city":"Cambridge","country":"United States","email":"coneil246@example.com","first_name":"Charlotte","last_name":"O''Neil","phone":"+1 743 555 0185","state":"MA","street":"106 Maple Street","zip_code":"02138"}'),
	(1093, 1, 'contacts', 248, 1, 'Young-Qureshi, Min-jun', NULL, '{"city":"Austin","country":"United States","email":"myoung247@example.com","first_name":"Min-jun","last_name":"Young-Qureshi","phone":"+1 902 555 0184","state":"TX","street":"122 Harbor Road","zip_code":"78701"}'),
	(1094, 1, 'contacts', 249, 1, 'Cohen, Uma', NULL, '{"city":"Köln","country":"Germany","email":"ucohen248@example.com","first_name":"Uma","last_name":"Cohen","phone":"+1 467 555 0142","state":"","street":"51 Cedar Court","zip_code":"50667"}'),
	(1095, 1, 'contacts', 250, 1, 'Lefèvre, Jiří', NULL, '{"city":"Austin","country":"United States","email":"jlefevre249@example.com","first_name":"Jiří","last_name":"Lefèvre","phone":"+1 744 555 0116","state":"TX","street":"181 Cedar Court","zip_code":"78701"}'),
	(1096, 1, 'contacts', 251, 1, 'Watanabe, Emeka', NULL, '{"city":"Köln","country":"Germany","email":"ewatanabe250@example.com","first_name":"Emeka","last_name":"Watanabe","phone":"+1 676 555 0123","state":"","street":"574 Orchard Way","zip_code":"50667"}'),
	(1097, 1, 'contacts', 252, 1, 'de la Cruz, Thandi', NULL, '{"city":"Cambridge","country":"United States","email":"tdelacruz251@example.com","first_name":"Thandi","last_name":"de la Cruz","phone":"+1 444 555 0115","state":"MA","street":"573 Station Road","zip_code":"02138"}'),
	(1098, 1, 'contacts', 253, 1, 'Gupta, Søren', NULL, '{"city":"São Paulo","country":"Brazil","email":"sgupta252@example.com","first_name":"Søren","last_name":"Gupta","phone":"+1 969 555 0118","state":"SP","street":"660 Maple Street","zip_code":"01310-100"}'),
	(1099, 1, 'contacts', 254, 1, 'Virtanen, Priya', NULL, '{"city":"Newark","country":"United States","email":"pvirtanen253@example.com","first_name":"Priya","last_name":"Virtanen","phone":"+1 899 555 0179","state":"NJ","street":"408 College Avenue","zip_code":"07102"}'),
	(1100, 1, 'contacts', 255, 1, 'de la Cruz, Noah', NULL, '{"city":"Cambridge","country":"United States","email":"ndelacruz254@example.com","first_name":"Noah","last_name":"de la Cruz","phone":"+1 450 555 0117","state":"MA","street":"649 Maple Street","zip_code":"02138"}'),
	(1101, 1, 'contacts', 256, 1, 'McCarthy, Sara', NULL, '{"city":"Cambridge","country":"United States","email":"smccarthy255@example.com","first_name":"Sara","last_name":"McCarthy","phone":"+1 789 555 0176","state":"MA","street":"609 Harbor Road","zip_code":"02138"}'),
	(1102, 1, 'contacts', 257, 1, 'Kelly, Ivan', NULL, '{"city":"Portland","country":"United States","email":"ikelly256@example.com","first_name":"Ivan","last_name":"Kelly","phone":"+1 543 555 0193","state":"OR","street":"768 Mill Lane","zip_code":"97205"}'),
	(1103, 1, 'contacts', 258, 1, 'Eriksen, Hannah', NULL, '{"city":"Köln","country":"Germany","email":"heriksen257@example.com","first_name":"Hannah","last_name":"Eriksen","phone":"+1 519 555 0119","state":"","street":"687 Park Row","zip_code":"50667"}'),
	(1104, 1, 'contacts', 259, 1, 'Diallo, Jasmine', NULL, '{"city":"Montréal","country":"Canada","email":"jdiallo258@example.com","first_name":"Jasmine","last_name":"Diallo","phone":"+1 630 555 0150","state":"QC","street":"851 College Avenue","zip_code":"H2X 1Y4"}'),
	(1105, 1, 'contacts', 260, 1, 'Zhou, Amara', NULL, '{"city":"Santa Fe","country":"United States","email":"azhou259@example.com","first_name":"Amara","last_name":"Zhou","phone":"+1 822 555 0121","state":"NM","street":"348 Park Row","zip_code":"87501"}'),
	(1106, 1, 'contacts', 261, 1, 'Reddy, Layla', NULL, '{"city":"Portland","country":"United States","email":"lreddy260@example.com","first_name":"Layla","last_name":"Reddy","phone":"+1 362 555 0124","state":"OR","street":"475 Station Road","zip_code":"97205"}'),
	(1107, 1, 'contacts', 262, 1, 'Young, Helen', NULL, '{"city":"Leeds","country":"United Kingdom","email":"hyoung261@example.com","first_name":"Helen","last_name":"Young","phone":"+1 516 555 0121","state":"","street":"209 Maple Street","zip_code":"LS2 9JT"}'),
	(1108, 1, 'contacts', 263, 1, 'Adeyemi-Farah, Amir', NULL, '{"city":"Montréal","country":"Canada","email":"aadeyemi262@example.com","first_name":"Amir","last_name":"Adeyemi-Farah","phone":"+1 767 555 0133","state":"QC","street":"850 Mill Lane","zip_code":"H2X 1Y4"}'),
	(1109, 1, 'contacts', 264, 1, 'Ito, Emma', NULL, '{"city":"Madison","country":"United States","email":"eito263@example.com","first_name":"Emma","last_name":"Ito","phone":"+1 654 555 0116","state":"WI","street":"33 Park Row","zip_code":"53703"}'),
	(1110, 1, 'contacts', 265, 1, 'Sharma, Nora', NULL, '{"city":"Madison","country":"United States","email":"nsharma264@example.com","first_name":"Nora","last_name":"Sharma","phone":"+1 829 555 0195","state":"WI","street":"102 Cedar Court","zip_code":"53703"}'),
	(1111, 1, 'contacts', 266, 1, 'Kelly, Hassan', NULL, '{"city":"Cambridge","country":"United States","email":"hkelly265@example.com","first_name":"Hassan","last_name":"Kelly","phone":"+1 322 555 0143","state":"MA","street":"433 Mill Lane","zip_code":"02138"}'),
	(1112, 1, 'contacts', 267, 1, 'Andersson, Élodie', NULL, '{"city":"Köln","country":"Germany","email":"eandersson266@example.com","first_name":"Élodie","last_name":"Andersson","phone":"+1 384 555 0111","state":"","street":"725 Park Row","zip_code":"50667"}'),
	(1113, 1, 'contacts', 268, 1, 'Ferrari, Valentina', NULL, '{"city":"Newark","country":"United States","email":"vferrari267@example.com","first_name":"Valentina","last_name":"Ferrari","phone":"+1 930 555 0120","state":"NJ","street":"354 Mill Lane","zip_code":"07102"}'),
	(1114, 1, 'contacts', 269, 1, 'Fujita, Aarav', NULL, '{"city":"São Paulo","country":"Brazil","email":"afujita268@example.com","first_name":"Aarav","last_name":"Fujita","phone":"+1 494 555 0153","state":"SP","street":"324 Park Row","zip_code":"01310-100"}'),
	(1115, 1, 'contacts', 270, 1, 'Tan, Felix', NULL, '{"city":"Santa Fe","country":"United States","email":"ftan269@example.com","first_name":"Felix","last_name":"Tan","phone":"+1 712 555 0159","state":"NM","street":"695 College Avenue","zip_code":"87501"}'),
	(1116, 1, 'contacts', 271, 1, 'Romano, Carlos', NULL, '{"city":"Cambridge","country":"United States","email":"cromano270@example.com","first_name":"Carlos","last_name":"Romano","phone":"+1 817 555 0187","state":"MA","street":"792 Harbor Road","zip_code":"02138"}'),
	(1117, 1, 'contacts', 272, 1, 'Cohen, Björn', NULL, '{"city":"Leeds","country":"United Kingdom","email":"bcohen271@example.com","first_name":"Björn","last_name":"Cohen","phone":"+1 776 555 0167","state":"","street":"828 Cedar Court","zip_code":"LS2 9JT"}'),
	(1118, 1, 'contacts', 273, 1, 'Parker, Kai', NULL, '{"city":"Portland","country":"United States","email":"kparker272@example.com","first_name":"Kai","last_name":"Parker","phone":"+1 822 555 0103","state":"OR","street":"898 Orchard Way","zip_code":"97205"}'),
	(1119, 1, 'contacts', 274, 1, 'Wong, Wei', NULL, '{"city":"Leeds","country":"United Kingdom","email":"wwong273@example.com","first_name":"Wei","last_name":"Wong","phone":"+1 980 555 0119","state":"","street":"591 Harbor Road","zip_code":"LS2 9JT"}'),
	(1120, 1, 'contacts', 275, 1, 'King, Liam', NULL, '{"city":"São Paulo","country":"Brazil","email":"lking274@example.com","first_name":"Liam","last_name":"King","phone":"+1 903 555 0130","state":"SP","street":"200 Station Road","zip_code":"01310-100"}'),
	(1121, 1, 'contacts', 276, 1, 'Wong, Gabriel', NULL, '{"city":"Cambridge","country":"United States","email":"gwong275@example.com","first_name":"Gabriel","last_name":"Wong","phone":"+1 206 555 0197","state":"MA","street":"259 Park Row","zip_code":"02138"}'),
	(1122, 1, 'contacts', 277, 1, 'Vargas, Ivan', NULL, '{"city":"Montréal","country":"Canada","email":"ivargas276@example.com","first_name":"Ivan","last_name":"Vargas","phone":"+1 822 555 0135","state":"QC","street":"311 Cedar Court","zip_code":"H2X 1Y4"}'),
	(1123, 1, 'contacts', 278, 1, 'Zimmermann, Ingrid', NULL, '{"city":"Köln","country":"Germany","email":"izimmermann277@example.com","first_name":"Ingrid","last_name":"Zimmermann","phone":"+1 414 555 0146","state":"","street":"296 Station Road","zip_code":"50667"}'),
	(1124, 1, 'contacts', 279, 1, 'Nakamura, Mei', NULL, '{"city":"Montréal","country":"Canada","email":"","first_name":"Mei","last_name":"Nakamura","phone":"+1 927 555 0126","state":"QC","street":"863 Cedar Court","zip_code":"H2X 1Y4"}'),
	(1125, 1, 'contacts', 280, 1, 'Mwangi, Chen', NULL, '{"city":"Austin","country":"United States","email":"cmwangi279@example.com","first_name":"Chen","last_name":"Mwangi","phone":"+1 954 555 0105","state":"TX","street":"188 Park Row","zip_code":"78701"}'),
	(1126, 1, 'contacts', 281, 1, 'Papadopoulos, Liam', NULL, '{"city":"Portland","country":"United States","email":"lpapadopoulos280@example.com","first_name":"Liam","last_name":"Papadopoulos","phone":"+1 785 555 0129","state":"OR","street":"372 Park Row","zip_code":"97205"}'),
	(1127, 1, 'contacts', 282, 1, 'Hansen, Elena', NULL, '{"city":"Leeds","country":"United Kingdom","email":"ehansen281@example.com","first_name":"Elena","last_name":"Hansen","phone":"+1 731 555 0189","state":"","street":"786 Cedar Court","zip_code":"LS2 9JT"}'),
	(1128, 1, 'contacts', 283, 1, 'Oliveira-Hoffmann, Björn', NULL, '{"city":"Austin","country":"United States","email":"boliveira282@example.com","first_name":"Björn","last_name":"Oliveira-Hoffmann","phone":"+1 716 555 0103","state":"TX","street":"704 Orchard Way","zip_code":"78701"}'),
	(1129, 1, 'contacts', 284, 1, 'Sokolov, Martin', NULL, '{"city":"Newark","country":"United States","email":"msokolov283@example.com","first_name":"Martin","last_name":"Sokolov","phone":"+1 312 555 0153","state":"NJ","street":"439 Cedar Court","zip_code":"07102"}'),
	(1130, 1, 'contacts', 285, 1, 'Abdullah, Rafael', NULL, '{"city":"Madison","country":"United States","email":"rabdullah284@example.com","first_name":"Rafael","last_name":"Abdullah","phone":"+1 493 555 0136","state":"WI","street":"344 Maple Street","zip_code":"53703"}'),
	(1131, 1, 'contacts', 286, 1, 'Okonkwo, Björn', NULL, '{"city":"Newark","country":"United States","email":"bokonkwo285@example.com","first_name":"Björn","last_name":"Okonkwo","phone":"+1 216 555 0157","state":"NJ","street":"446 Harbor Road","zip_code":"07102"}'),
	(1132, 1, 'contacts', 287, 1, 'Phạm, Ruth', NULL, '{"city":"Leeds","country":"United Kingdom","email":"rpham286@example.com","first_name":"Ruth","last_name":"Phạm","phone":"+1 276 555 0174","state":"","street":"761 Cedar Court","zip_code":"LS2 9JT"}'),
	(1133, 1, 'contacts', 288, 1, 'Ricci, Pablo', NULL, '{"city":"São Paulo","country":"Brazil","email":"pricci287@example.com","first_name":"Pablo","last_name":"Ricci","phone":"+1 851 555 0146","state":"SP","street":"187 Cedar Court","zip_code":"01310-100"}'),
	(1134, 1, 'contacts', 289, 1, 'Wagner, Maria', NULL, '{"city":"Köln","country":"Germany","email":"mwagner288@example.com","first_name":"Maria","last_name":"Wagner","phone":"+1 299 555 0196","state":"","street":"567 Orchard Way","zip_code":"50667"}'),
	(1135, 1, 'contacts', 290, 1, 'Young, Maya', NULL, '{"city":"São Paulo","country":"Brazil","email":"myoung289@example.com","first_name":"Maya","last_name":"Young","phone":"+1 438 555 0193","state":"SP","street":"212 Park Row","zip_code":"01310-100"}'),
	(1136, 1, 'contacts', 291, 1, 'Shah, Eli', NULL, '{"city":"Montréal","country":"Canada","email":"eshah290@example.com","first_name":"Eli","last_name":"Shah","phone":"+1 570 555 0156","state":"QC","street":"462 Maple Street","zip_code":"H2X 1Y4"}'),
	(1137, 1, 'contacts', 292, 1, 'Foster, Jean-Luc', NULL, '{"city":"Cambridge","country":"United States","email":"jfoster291@example.com","first_name":"Jean-Luc","last_name":"Foster","phone":"+1 588 555 0155","state":"MA","street":"250 College Avenue","zip_code":"02138"}'),
	(1138, 1, 'contacts', 293, 1, 'Choi, Malik', NULL, '{"city":"Cambridge","country":"United States","email":"mchoi292@example.com","first_name":"Malik","last_name":"Choi","phone":"+1 351 555 0196","state":"MA","street":"854 Cedar Court","zip_code":"02138"}'),
	(1139, 1, 'contacts', 294, 1, 'Tan, Olga', NULL, '{"city":"Köln","country":"Germany","email":"otan293@example.com","first_name":"Olga","last_name":"Tan","phone":"+1 216 555 0195","state":"","street":"748 Station Road","zip_code":"50667"}'),
	(1140, 1, 'contacts', 295, 1, 'Yılmaz, Katarzyna', NULL, '{"city":"São Paulo","country":"Brazil","email":"kyilmaz294@example.com","first_name":"Katarzyna","last_name":"Yılmaz","phone":"+1 867 555 0192","state":"SP","street":"595 Maple Street","zip_code":"01310-100"}'),
	(1141, 1, 'contacts', 296, 1, 'Brown, Abebe', NULL, '{"city":"Montréal","country":"Canada","email":"abrown295@example.com","first_name":"Abebe","last_name":"Brown","phone":"+1 407 555 0119","state":"QC","street":"374 Cedar Court","zip_code":"H2X 1Y4"}'),
	(1142, 1, 'contacts', 297, 1, 'Jensen, Emma', NULL, '{"city":"Leeds","country":"United Kingdom","email":"ejensen296@example.com","first_name":"Emma","last_name":"Jensen","phone":"+1 945 555 0101","state":"","street":"830 Orchard Way","zip_code":"LS2 9JT"}'),
	(1143, 1, 'contacts', 298, 1, 'Sánchez, Ben', NULL, '{"city":"Santa Fe","country":"United States","email":"bsanchez297@example.com","first_name":"Ben","last_name":"Sánchez","phone":"+1 925 555 0119","state":"NM","street":"680 College Avenue","zip_code":"87501"}'),
	(1144, 1, 'contacts', 299, 1, 'Silva, Helen', NULL, '{"city":"Leeds","country":"United Kingdom","email":"hsilva298@example.com","first_name":"Helen","last_name":"Silva","phone":"+1 734 555 0128","state":"","street":"205 College Avenue","zip_code":"LS2 9JT"}'),
	(1145, 1, 'contacts', 300, 1, 'Williams, Maya', NULL, '{"city":"Austin","country":"United States","email":"mwilliams299@example.com","first_name":"Maya","last_name":"Williams","phone":"+1 817 555 0118","state":"TX","street":"349 Harbor Road","zip_code":"78701"}'),
	(1146, 1, 'contacts', 301, 1, 'Trần-Phillips, François', NULL, '{"city":"São Paulo","country":"Brazil","email":"ftran300@example.com","first_name":"François","last_name":"Trần-Phillips","phone":"+1 227 555 0120","state":"SP","street":"286 Maple Street","zip_code":"01310-100"}'),
	(1147, 1, 'contacts', 302, 1, 'Martínez, Malik', NULL, '{"city":"Portland","country":"United States","email":"mmartinez301@example.com","first_name":"Malik","last_name":"Martínez","phone":"+1 540 555 0144","state":"OR","street":"202 Maple Street","zip_code":"97205"}'),
	(1148, 1, 'contacts', 303, 1, 'Chen, Chloé', NULL, '{"city":"Leeds","country":"United Kingdom","email":"cchen302@example.com","first_name":"Chloé","last_name":"Chen","phone":"+1 634 555 0186","state":"","street":"393 College Avenue","zip_code":"LS2 9JT"}'),
	(1149, 1, 'contacts', 304, 1, 'Wójcik, Karim', NULL, '{"city":"Montréal","country":"Canada","email":"kwojcik303@example.com","first_name":"Karim","last_name":"Wójcik","phone":"+1 307 555 0140","state":"QC","street":"326 Park Row","zip_code":"H2X 1Y4"}'),
	(1150, 1, 'contacts', 305, 1, 'Martínez, Yara', NULL, '{"city":"Cambridge","country":"United States","email":"ymartinez304@example.com","first_name":"Yara","last_name":"Martínez","phone":"+1 612 555 0164","state":"MA","street":"726 Station Road","zip_code":"02138"}'),
	(1151, 1, 'contacts', 306, 1, 'Okafor, Aiko', NULL, '{"city":"Köln","country":"Germany","email":"aokafor305@example.com","first_name":"Aiko","last_name":"Okafor","phone":"+1 673 555 0152","state":"","street":"138 Park Row","zip_code":"50667"}'),
	(1152, 1, 'contacts', 307, 1, 'Costa, Karim', NULL, '{"city":"Newark","country":"United States","email":"","first_name":"Karim","last_name":"Costa","phone":"+1 361 555 0162","state":"NJ","street":"605 College Avenue","zip_code":"07102"}'),
	(1153, 1, 'contacts', 308, 1, 'Kang, Björn', NULL, '{"city":"Austin","country":"United States","email":"bkang307@example.com","first_name":"Björn","last_name":"Kang","phone":"+1 265 555 0194","state":"TX","street":"120 Harbor Road","zip_code":"78701"}'),
	(1154, 1, 'contacts', 309, 1, 'Hassan, Abebe', NULL, '{"city":"Köln","country":"Germany","email":"ahassan308@example.com","first_name":"Abebe","last_name":"Hassan","phone":"+1 815 555 0193","state":"","street":"871 Orchard Way","zip_code":"50667"}'),
	(1155, 1, 'contacts', 310, 1, 'Andersson, André', NULL, '{"city":"Leeds","country":"United Kingdom","email":"aandersson309@example.com","first_name":"André","last_name":"Andersson","phone":"+1 315 555 0129","state":"","street":"710 Harbor Road","zip_code":"LS2 9JT"}'),
	(1156, 1, 'contacts', 311, 1, 'Shah, Carmen', NULL, '{"city":"Austin","country":"United States","email":"cshah310@example.com","first_name":"Carmen","last_name":"Shah","phone":"+1 345 555 0172","state":"TX","street":"595 Cedar Court","zip_code":"78701"}'),
	(1157, 1, 'contacts', 312, 1, 'Wright-Silva, Mia', NULL, '{"city":"Köln","country":"Germany","email":"mwright311@example.com","first_name":"Mia","last_name":"Wright-Silva","phone":"+1 808 555 0157","state":"","street":"703 Maple Street","zip_code":"50667"}'),
	(1158, 1, 'contacts', 313, 1, 'Sato, Anders', NULL, '{"city":"São Paulo","country":"Brazil","email":"","first_name":"Anders","last_name":"Sato","phone":"+1 432 555 0179","state":"SP","street":"620 Cedar Court","zip_code":"01310-100"}'),
	(1159, 1, 'contacts', 314, 1, 'Huang, Malik', NULL, '{"city":"Montréal","country":"Canada","email":"mhuang313@example.com","first_name":"Malik","last_name":"Huang","phone":"+1 682 555 0171","state":"QC","street":"482 Mill Lane","zip_code":"H2X 1Y4"}'),
	(1160, 1, 'contacts', 315, 1, 'Martínez, Theo', NULL, '{"city":"Newark","country":"United States","email":"tmartinez314@example.com","first_name":"Theo","last_name":"Martínez","phone":"+1 424 555 0123","state":"NJ","street":"101 Orchard Way","zip_code":"07102"}'),
	(1161, 1, 'contacts', 316, 1, 'Trần, Xavier', NULL, '{"city":"Santa Fe","country":"United States","email":"xtran315@example.com","first_name":"Xavier","last_name":"Trần","phone":"+1 971 555 0167","state":"NM","street":"786 College Avenue","zip_code":"87501"}'),
	(1162, 1, 'contacts', 317, 1, 'García, Kofi', NULL, '{"city":"Newark","country":"United States","email":"kgarcia316@example.com","first_name":"Kofi","last_name":"García","phone":"+1 849 555 0122","state":"NJ","street":"786 Station Road","zip_code":"07102"}'),
	(1163, 1, 'contacts', 318, 1, 'Nguyễn, Kenji', NULL, '{"city":"Montréal","country":"Canada","email":"knguyen317@example.com","first_name":"Kenji","last_name":"Nguyễn","phone":"+1 220 555 0155","state":"QC","street":"588 Station Road","zip_code":"H2X 1Y4"}'),
	(1164, 1, 'contacts', 319, 1, 'Moore, Jonas', NULL, '{"city":"Newark","country":"United States","email":"jmoore318@example.com","first_name":"Jonas","last_name":"Moore","phone":"+1 399 555 0100","state":"NJ","street":"384 Station Road","zip_code":"07102"}'),
	(1165, 1, 'contacts', 320, 1, 'Novak, Siobhán', NULL, '{"city":"Madison","country":"United States","email":"snovak319@example.com","first_name":"Siobhán","last_name":"Novak","phone":"+1 891 555 0111","state":"WI","street":"12 Harbor Road","zip_code":"53703"}'),
	(1166, 1, 'contacts', 321, 1, 'O''Neil, Deepa', NULL, '{"city":"Newark","country":"United States","email":"doneil320@example.com","first_name":"Deepa","last_name":"O''Neil","phone":"+1 323 555 0186","state":"NJ","street":"398 Mill Lane","zip_code":"07102"}'),
	(1167, 1, 'contacts', 322, 1, 'Weber, Aiko', NULL, '{"city":"Newark","country":"United States","email":"aweber321@example.com","first_name":"Aiko","last_name":"Weber","phone":"+1 379 555 0174","state":"NJ","street":"433 Station Road","zip_code":"07102"}'),
	(1168, 1, 'contacts', 323, 1, 'Gomez, Kenji', NULL, '{"city":"Montréal","country":"Canada","email":"kgomez322@example.com","first_name":"Kenji","last_name":"Gomez","phone":"+1 944 555 0144","state":"QC","street":"386 Park Row","zip_code":"H2X 1Y4"}'),
	(1169, 1, 'contacts', 324, 1, 'O''Brien-Qureshi, Emma', NULL, '{"city":"Newark","country":"United States","email":"eobrien323@example.com","first_name":"Emma","last_name":"O''Brien-Qureshi","phone":"+1 493 555 0161","state":"NJ","street":"34 Park Row","zip_code":"07102"}'),
	(1170, 1, 'contacts', 325, 1, 'Suzuki, Siobhán', NULL, '{"city":"Portland","country":"United States","email":"ssuzuki324@example.com","first_name":"Siobhán","last_name":"Suzuki","phone":"+1 350 555 0183","state":"OR","street":"9 Station Road","zip_code":"97205"}'),
	(1171, 1, 'contacts', 326, 1, 'Morgan-Takahashi, Imani', NULL, '{"city":"São Paulo","country":"Brazil","email":"imorgan325@example.com","first_name":"Imani","last_name":"Morgan-Takahashi","phone":"+1 532 555 0125","state":"SP","street":"399 Maple Street","zip_code":"01310-100"}'),
	(1172, 1, 'contacts', 327, 1, 'Fernández, Yusuf', NULL, '{"city":"Köln","country":"Germany","email":"yfernandez326@example.com","first_name":"Yusuf","last_name":"Fernández","phone":"+1 517 555 0120","state":"","street":"190 Park Row","zip_code":"50667"}'),
	(1173, 1, 'contacts', 328, 1, 'Tanaka, Lars', NULL, '{"city":"Cambridge","country":"United States","email":"ltanaka327@example.com","first_name":"Lars","last_name":"Tanaka","phone":"+1 385 555 0161","state":"MA","street":"620 Harbor Road","zip_code":"02138"}'),
	(1174, 1, 'contacts', 329, 1, 'Çelik, Xavier', NULL, '{"city":"Cambridge","country":"United States","email":"xcelik328@example.com","first_name":"Xavier","last_name":"Çelik","phone":"+1 270 555 0137","state":"MA","street":"789 Station Road","zip_code":"02138"}'),
	(1175, 1, 'contacts', 330, 1, 'Fernández, Paul', NULL, '{"city":"São Paulo","country":"Brazil","email":"pfernandez329@example.com","first_name":"Paul","last_name":"Fernández","phone":"+1 928 555 0136","state":"SP","street":"649 College Avenue","zip_code":"01310-100"}'),
	(1176, 1, 'contacts', 331, 1, 'Bianchi, Eoin', NULL, '{"city":"Leeds","country":"United Kingdom","email":"ebianchi330@example.com","first_name":"Eoin","last_name":"Bianchi","phone":"+1 696 555 0191","state":"","street":"488 Cedar Court","zip_code":"LS2 9JT"}'),
	(1177, 1, 'contacts', 332, 1, 'Meyer, Victor', NULL, '{"city":"São Paulo","country":"Brazil","email":"vmeyer331@example.com","first_name":"Victor","last_name":"Meyer","phone":"+1 472 555 0195","state":"SP","street":"881 Maple Street","zip_code":"01310-100"}'),
	(1178, 1, 'contacts', 333, 1, 'Sullivan, Charlotte', NULL, '{"city":"São Paulo","country":"Brazil","email":"csullivan332@example.com","first_name":"Charlotte","last_name":"Sullivan","phone":"+1 514 555 0176","state":"SP","street":"513 College Avenue","zip_code":"01310-100"}'),
	(1179, 1, 'contacts', 334, 1, 'Fernández, Chen', NULL, '{"city":"Newark","country":"United States","email":"cfernandez333@example.com","first_name":"Chen","last_name":"Fernández","phone":"+1 673 555 0164","state":"NJ","street":"256 Park Row","zip_code":"07102"}'),
	(1180, 1, 'contacts', 335, 1, 'Suzuki, Tariq', NULL, '{"city":"Montréal","country":"Canada","email":"tsuzuki334@example.com","first_name":"Tariq","last_name":"Suzuki","phone":"+1 967 555 0171","state":"QC","street":"179 Station Road","zip_code":"H2X 1Y4"}'),
	(1181, 1, 'contacts', 336, 1, 'Bianchi, Rachel', NULL, '{"city":"Cambridge","country":"United States","email":"rbianchi335@example.com","first_name":"Rachel","last_name":"Bianchi","phone":"+1 976 555 0174","state":"MA","street":"134 Mill Lane","zip_code":"02138"}'),
	(1182, 1, 'contacts', 337, 1, 'Brooks, Martin', NULL, '{"city":"Newark","country":"United States","email":"mbrooks336@example.com","first_name":"Martin","last_name":"Brooks","phone":"+1 564 555 0108","state":"NJ","street":"86 Cedar Court","zip_code":"07102"}'),
	(1183, 1, 'contacts', 338, 1, 'Andersson, Xavier', NULL, '{"city":"Santa Fe","country":"United States","email":"xandersson337@example.com","first_name":"Xavier","last_name":"Andersson","phone":"+1 815 555 0182","state":"NM","street":"819 Cedar Court","zip_code":"87501"}'),
	(1184, 1, 'contacts', 339, 1, 'Ricci, Quinn', NULL, '{"city":"Montréal","country":"Canada","email":"qricci338@example.com","first_name":"Quinn","last_name":"Ricci","phone":"+1 848 555 0191","state":"QC","street":"42 College Avenue","zip_code":"H2X 1Y4"}'),
	(1185, 1, 'contacts', 340, 1, 'Ahmed, Naomi', NULL, '{"city":"Leeds","country":"United Kingdom","email":"nahmed339@example.com","first_name":"Naomi","last_name":"Ahmed","phone":"+1 828 555 0142","state":"","street":"103 Orchard Way","zip_code":"LS2 9JT"}'),
	(1186, 1, 'contacts', 341, 1, 'Walker, Rahul', NULL, '{"city":"Santa Fe","country":"United States","email":"rwalker340@example.com","first_name":"Rahul","last_name":"Walker","phone":"+1 350 555 0172","state":"NM","street":"876 Harbor Road","zip_code":"87501"}'),
	(1187, 1, 'contacts', 342, 1, 'Rossi, Sofia', NULL, '{"city":"Cambridge","country":"United States","email":"srossi341@example.com","first_name":"Sofia","last_name":"Rossi","phone":"+1 565 555 0181","state":"MA","street":"569 College Avenue","zip_code":"02138"}'),
	(1188, 1, 'contacts', 343, 1, 'Singh, Marta', NULL, '{"city":"Madison","country":"United States","email":"msingh342@example.com","first_name":"Marta","last_name":"Singh","phone":"+1 835 555 0104","state":"WI","street":"360 Maple Street","zip_code":"53703"}'),
	(1189, 1, 'contacts', 344, 1, 'Foster, Lars', NULL, '{"city":"Montréal","country":"Canada","email":"lfoster343@example.com","first_name":"Lars","last_name":"Foster","phone":"+1 705 555 0188","state":"QC","street":"813 Orchard Way","zip_code":"H2X 1Y4"}'),
	(1190, 1, 'contacts', 345, 1, 'Tan, Freya', NULL, '{"city":"Portland","country":"United States","email":"ftan344@example.com","first_name":"Freya","last_name":"Tan","phone":"+1 866 555 0124","state":"OR","street":"239 Maple Street","zip_code":"97205"}'),
	(1191, 1, 'contacts', 346, 1, 'Virtanen, Lin', NULL, '{"city":"Santa Fe","country":"United States","email":"lvirtanen345@example.com","first_name":"Lin","last_name":"Virtanen","phone":"+1 955 555 0180","state":"NM","street":"699 Maple Street","zip_code":"87501"}'),
	(1192, 1, 'contacts', 347, 1, 'Costa, Quinn', NULL, '{"city":"Montréal","country":"Canada","email":"qcosta346@example.com","first_name":"Quinn","last_name":"Costa","phone":"+1 393 555 0139","state":"QC","street":"406 Harbor Road","zip_code":"H2X 1Y4"}'),
	(1193, 1, 'contacts', 348, 1, 'Zhang, Ivan', NULL, '{"city":"Cambridge","country":"United States","email":"izhang347@example.com","first_name":"Ivan","last_name":"Zhang","phone":"+1 742 555 0114","state":"MA","street":"525 Cedar Court","zip_code":"02138"}'),
	(1194, 1, 'contacts', 349, 1, 'Levi, Mohammed', NULL, '{"city":"Leeds","country":"United Kingdom","email":"mlevi348@example.com","first_name":"Mohammed","last_name":"Levi","phone":"+1 459 555 0180","state":"","street":"869 Station Road","zip_code":"LS2 9JT"}'),
	(1195, 1, 'contacts', 350, 1, 'Stewart, Ana', NULL, '{"city":"Köln","country":"Germany","email":"astewart349@example.com","first_name":"Ana","last_name":"Stewart","phone":"+1 202 555 0141","state":"","street":"854 College Avenue","zip_code":"50667"}'),
	(1196, 1, 'contacts', 351, 1, 'Farah, Ibrahim', NULL, '{"city":"São Paulo","country":"Brazil","email":"ifarah350@example.com","first_name":"Ibrahim","last_name":"Farah","phone":"+1 513 555 0120","state":"SP","street":"450 Maple Street","zip_code":"01310-100"}'),
	(1197, 1, 'contacts', 352, 1, 'Costa, Ji-woo', NULL, '{"city":"São Paulo","country":"Brazil","email":"jcosta351@example.com","first_name":"Ji-woo","last_name":"Costa","phone":"+1 206 555 0119","state":"SP","street":"127 Park Row","zip_code":"01310-100"}'),
	(1198, 1, 'contacts', 353, 1, 'Wójcik, Linh', NULL, '{"city":"Madison","country":"United States","email":"lwojcik352@example.com","first_name":"Linh","last_name":"Wójcik","phone":"+1 382 555 0110","state":"WI","street":"411 College Avenue","zip_code":"53703"}'),
	(1199, 1, 'contacts', 354, 1, 'Abdullah, Yara', NULL, '{"city":"São Paulo","country":"Brazil","email":"yabdullah353@example.com","first_name":"Yara","last_name":"Abdullah","phone":"+1 385 555 0196","state":"SP","street":"411 College Avenue","zip_code":"01310-100"}'),
	(1200, 1, 'contacts', 355, 1, 'Nielsen, Jean-Luc', NULL, '{"city":"Cambridge","country":"United States","email":"jnielsen354@example.com","first_name":"Jean-Luc","last_name":"Nielsen","phone":"+1 747 555 0100","state":"MA","street":"871 Harbor Road","zip_code":"02138"}'),
	(1201, 1, 'contacts', 356, 1, 'Andersson, Henry', NULL, '{"city":"Cambridge","country":"United States","email":"","first_name":"Henry","last_name":"Andersson","phone":"+1 488 555 0113","state":"MA","street":"121 College Avenue","zip_code":"02138"}'),
	(1202, 1, 'contacts', 357, 1, 'Collins, Aaliyah', NULL, '{"city":"Montréal","country":"Canada","email":"acollins356@example.com","first_name":"Aaliyah","last_name":"Collins","phone":"+1 621 555 0123","state":"QC","street":"249 College Avenue","zip_code":"H2X 1Y4"}'),
	(1203, 1, 'contacts', 358, 1, 'Kumar, Karim', NULL, '{"city":"Newark","country":"United States","email":"kkumar357@example.com","first_name":"Karim","last_name":"Kumar","phone":"+1 516 555 0154","state":"NJ","street":"118 Park Row","zip_code":"07102"}'),
	(1204, 1, 'contacts', 359, 1, 'Adams, Olga', NULL, '{"city":"Cambridge","country":"United States","email":"oadams358@example.com","first_name":"Olga","last_name":"Adams","phone":"+1 567 555 0165","state":"MA","street":"403 Cedar Court","zip_code":"02138"}'),
	(1205, 1, 'contacts', 360, 1, 'Zhou, Oscar', NULL, '{"city":"São Paulo","country":"Brazil","email":"ozhou359@example.com","first_name":"Oscar","last_name":"Zhou","phone":"+1 969 555 0161","state":"SP","street":"80 Orchard Way","zip_code":"01310-100"}'),
	(1206, 1, 'contacts', 361, 1, 'Sharma, Seán', NULL, '{"city":"Cambridge","country":"United States","email":"ssharma360@example.com","first_name":"Seán","last_name":"Sharma","phone":"+1 690 555 0191","state":"MA","street":"470 College Avenue","zip_code":"02138"}'),
	(1207, 1, 'contacts', 362, 1, 'Lindqvist, José', NULL, '{"city":"Santa Fe","country":"United States","email":"jlindqvist361@example.com","first_name":"José","last_name":"Lindqvist","phone":"+1 755 555 0114","state":"NM","street":"533 College Avenue","zip_code":"87501"}'),
	(1208, 1, 'contacts', 363, 1, 'Dvořák, Priya', NULL, '{"city":"Köln","country":"Germany","email":"pdvorak362@example.com","first_name":"Priya","last_name":"Dvořák","phone":"+1 914 555 0103","state":"","street":"388 Harbor Road","zip_code":"50667"}'),
	(1209, 1, 'contacts', 364, 1, 'Flores, Jack', NULL, '{"city":"Madison","country":"United States","email":"jflores363@example.com","first_name":"Jack","last_name":"Flores","phone":"+1 873 555 0114","state":"WI","street":"570 Maple Street","zip_code":"53703"}'),
	(1210, 1, 'contacts', 365, 1, 'Ruiz, Nora', NULL, '{"city":"Leeds","country":"United Kingdom","email":"nruiz364@example.com","first_name":"Nora","last_name":"Ruiz","phone":"+1 623 555 0179","state":"","street":"244 Park Row","zip_code":"LS2 9JT"}'),
	(1211, 1, 'contacts', 366, 1, 'Brown, Theo', NULL, '{"city":"Madison","country":"United States","email":"tbrown365@example.com","first_name":"Theo","last_name":"Brown","phone":"+1 425 555 0183","state":"WI","street":"833 Station Road","zip_code":"53703"}'),
	(1212, 1, 'contacts', 367, 1, 'Castillo, Carlos', NULL, '{"city":"Köln","country":"Germany","email":"ccastillo366@example.com","first_name":"Carlos","last_name":"Castillo","phone":"+1 935 555 0131","state":"","street":"597 Maple Street","zip_code":"50667"}'),
	(1213, 1, 'contacts', 368, 1, 'Wagner, Nikolai', NULL, '{"city":"Madison","country":"United States","email":"","first_name":"Nikolai","last_name":"Wagner","phone":"+1 622 555 0197","state":"WI","street":"423 Cedar Court","zip_code":"53703"}'),
	(1214, 1, 'contacts', 369, 1, 'Hassan, Thomas', NULL, '{"city":"Portland","country":"United States","email":"thassan368@example.com","first_name":"Thomas","last_name":"Hassan","phone":"+1 507 555 0151","state":"OR","street":"601 Station Road","zip_code":"97205"}'),
	(1215, 1, 'contacts', 370, 1, 'Schmidt, Yusuf', NULL, '{"city":"Köln","country":"Germany","email":"yschmidt369@example.com","first_name":"Yusuf","last_name":"Schmidt","phone":"+1 369 555 0149","state":"","street":"846 Harbor Road","zip_code":"50667"}'),
	(1216, 1, 'contacts', 371, 1, 'Phillips, Mary Ann', NULL, '{"city":"Leeds","country":"United Kingdom","email":"mphillips370@example.com","first_name":"Mary Ann","last_name":"Phillips","phone":"+1 207 555 0179","state":"","street":"177 Orchard Way","zip_code":"LS2 9JT"}'),
	(1217, 1, 'contacts', 372, 1, 'Said, Jiří', NULL, '{"city":"Montréal","country":"Canada","email":"jsaid371@example.com","first_name":"Jiří","last_name":"Said","phone":"+1 854 555 0140","state":"QC","street":"54 Harbor Road","zip_code":"H2X 1Y4"}'),
	(1218, 1, 'contacts', 373, 1, 'Mensah, Beatriz', NULL, '{"city":"Leeds","country":"United Kingdom","email":"bmensah372@example.com","first_name":"Beatriz","last_name":"Mensah","phone":"+1 240 555 0119","state":"","street":"754 Park Row","zip_code":"LS2 9JT"}'),
	(1219, 1, 'contacts', 374, 1, 'White, Beatriz', NULL, '{"city":"Montréal","country":"Canada","email":"bwhite373@example.com","first_name":"Beatriz","last_name":"White","phone":"+1 315 555 0191","state":"QC","street":"517 Orchard Way","zip_code":"H2X 1Y4"}'),
	(1220, 1, 'contacts', 375, 1, 'Gomez, Deepa', NULL, '{"city":"Köln","country":"Germany","email":"dgomez374@example.com","first_name":"Deepa","last_name":"Gomez","phone":"+1 284 555 0187","state":"","street":"772 Station Road","zip_code":"50667"}'),
	(1221, 1, 'contacts', 376, 1, 'Cohen, Jiří', NULL, '{"city":"Portland","country":"United States","email":"jcohen375@example.com","first_name":"Jiří","last_name":"Cohen","phone":"+1 409 555 0181","state":"OR","street":"819 Cedar Court","zip_code":"97205"}'),
	(1222, 1, 'contacts', 377, 1, 'Wang, Uma', NULL, '{"city":"Leeds","country":"United Kingdom","email":"uwang376@example.com","first_name":"Uma","last_name":"Wang","phone":"+1 761 555 0109","state":"","street":"543 Mill Lane","zip_code":"LS2 9JT"}'),
	(1223, 1, 'contacts', 378, 1, 'Evans, Freya', NULL, '{"city":"São Paulo","country":"Brazil","email":"fevans377@example.com","first_name":"Freya","last_name":"Evans","phone":"+1 456 555 0142","state":"SP","street":"347 Park Row","zip_code":"01310-100"}'),
	(1224, 1, 'contacts', 379, 1, 'Phạm, Noor', NULL, '{"city":"Köln","country":"Germany","email":"npham378@example.com","first_name":"Noor","last_name":"Phạm","phone":"+1 790 555 0129","state":"","street":"544 Orchard Way","zip_code":"50667"}'),
	(1225, 1, 'contacts', 380, 1, 'Morgan, Michael', NULL, '{"city":"Cambridge","country":"United States","email":"mmorgan379@example.com","first_name":"Michael","last_name":"Morgan","phone":"+1 406 555 0128","state":"MA","street":"492 Maple Street","zip_code":"02138"}'),
	(1226, 1, 'contacts', 381, 1, 'Hill, Noor', NULL, '{"city":"Newark","country":"United States","email":"nhill380@example.com","first_name":"Noor","last_name":"Hill","phone":"+1 802 555 0145","state":"NJ","street":"449 Mill Lane","zip_code":"07102"}'),
	(1227, 1, 'contacts', 382, 1, 'Taylor, Quinn', NULL, '{"city":"São Paulo","country":"Brazil","email":"qtaylor381@example.com","first_name":"Quinn","last_name":"Taylor","phone":"+1 911 555 0130","state":"SP","street":"434 Mill Lane","zip_code":"01310-100"}'),
	(1228, 1, 'contacts', 383, 1, 'Phillips, Jonas', NULL, '{"city":"Cambridge","country":"United States","email":"","first_name":"Jonas","last_name":"Phillips","phone":"+1 313 555 0178","state":"MA","street":"857 Mill Lane","zip_code":"02138"}'),
	(1229, 1, 'contacts', 384, 1, 'Clark, Samuel', NULL, '{"city":"Montréal","country":"Canada","email":"sclark383@example.com","first_name":"Samuel","last_name":"Clark","phone":"+1 257 555 0105","state":"QC","street":"304 Mill Lane","zip_code":"H2X 1Y4"}'),
	(1230, 1, 'contacts', 385, 1, 'Watanabe, Amara', NULL, '{"city":"Leeds","country":"United Kingdom","email":"awatanabe384@example.com","first_name":"Amara","last_name":"Watanabe","phone":"+1 751 555 0127","state":"","street":"803 Maple Street","zip_code":"LS2 9JT"}'),
	(1231, 1, 'contacts', 386, 1, 'Haddad, Esther', NULL, '{"city":"Montréal","country":"Canada","email":"ehaddad385@example.com","first_name":"Esther","last_name":"Haddad","phone":"+1 278 555 0145","state":"QC","street":"138 Cedar Court","zip_code":"H2X 1Y4"}'),
	(1232, 1, 'contacts', 387, 1, 'Zhou, Rosa', NULL, '{"city":"Cambridge","country":"United States","email":"rzhou386@example.com","first_name":"Rosa","last_name":"Zhou","phone":"+1 911 555 0165","state":"MA","street":"675 Cedar Court","zip_code":"02138"}'),
	(1233, 1, 'contacts', 388, 1, 'Jackson, Charlotte', NULL, '{"city":"Newark","country":"United States","email":"","first_name":"Charlotte","last_name":"Jackson","phone":"+1 285 555 0104","state":"NJ","street":"617 Station Road","zip_code":"07102"}'),
	(1234, 1, 'contacts', 389, 1, 'Farah, Tariq', NULL, '{"city":"Austin","country":"United States","email":"tfarah388@example.com","first_name":"Tariq","last_name":"Farah","phone":"+1 208 555 0183","state":"TX","street":"68 College Avenue","zip_code":"78701"}'),
	(1235, 1, 'contacts', 390, 1, 'Nagy, Haruto', NULL, '{"city":"Köln","country":"Germany","email":"hnagy389@example.com","first_name":"Haruto","last_name":"Nagy","phone":"+1 206 555 0177","state":"","street":"95 Park Row","zip_code":"50667"}'),
	(1236, 1, 'contacts', 391, 1, 'Smith, Xavier', NULL, '{"city":"São Paulo","country":"Brazil","email":"xsmith390@example.com","first_name":"Xavier","last_name":"Smith","phone":"+1 686 555 0173","state":"SP","street":"174 College Avenue","zip_code":"01310-100"}'),
	(1237, 1, 'contacts', 392, 1, 'Levi, Pablo', NULL, '{"city":"Montréal","country":"Canada","email":"plevi391@example.com","first_name":"Pablo","last_name":"Levi","phone":"+1 850 555 0151","state":"QC","street":"735 Cedar Court","zip_code":"H2X 1Y4"}'),
	(1238, 1, 'contacts', 393, 1, 'Østergaard, Søren', NULL, '{"city":"Köln","country":"Germany","email":"sostergaard392@example.com","first_name":"Søren","last_name":"Østergaard","phone":"+1 754 555 0108","state":"","street":"273 Orchard Way","zip_code":"50667"}'),
	(1239, 1, 'contacts', 394, 1, 'Robinson, Thandi', NULL, '{"city":"Leeds","country":"United Kingdom","email":"trobinson393@example.com","first_name":"Thandi","last_name":"Robinson","phone":"+1 703 555 0151","state":"","street":"446 Park Row","zip_code":"LS2 9JT"}'),
	(1240, 1, 'contacts', 395, 1, 'Moore, Fatima', NULL, '{"city":"Cambridge","country":"United States","email":"fmoore394@example.com","first_name":"Fatima","last_name":"Moore","phone":"+1 243 555 0193","state":"MA","street":"845 Maple Street","zip_code":"02138"}'),
	(1241, 1, 'contacts', 396, 1, 'Rossi, Oscar', NULL, '{"city":"Newark","country":"United States","email":"orossi395@example.com","first_name":"Oscar","last_name":"Rossi","phone":"+1 322 555 0169","state":"NJ","street":"594 Cedar Court","zip_code":"07102"}'),
	(1242, 1, 'contacts', 397, 1, 'Lindqvist, Chloé', NULL, '{"city":"Portland","country":"United States","email":"clindqvist396@example.com","first_name":"Chloé","last_name":"Lindqvist","phone":"+1 467 555 0190","state":"OR","street":"778 Orchard Way","zip_code":"97205"}'),
	(1243, 1, 'contacts', 398, 1, 'Morales, Marta', NULL, '{"city":"Montréal","country":"Canada","email":"mmorales397@example.com","first_name":"Marta","last_name":"Morales","phone":"+1 406 555 0183","state":"QC","street":"863 Orchard Way","zip_code":"H2X 1Y4"}'),
	(1244, 1, 'contacts', 399, 1, 'Yang, Priya', NULL, '{"city":"Newark","country":"United States","email":"pyang398@example.com","first_name":"Priya","last_name":"Yang","phone":"+1 652 555 0197","state":"NJ","street":"388 Cedar Court","zip_code":"07102"}'),
	(1245, 1, 'contacts', 400, 1, 'Watanabe, Keisha', NULL, '{"city":"Austin","country":"United States","email":"kwatanabe399@example.com","first_name":"Keisha","last_name":"Watanabe","phone":"+1 239 555 0147","state":"TX","street":"872 Maple Street","zip_code":"78701"}'),
	(1246, 1, 'contacts', 401, 1, 'Wilson, Aarav', NULL, '{"city":"Madison","country":"United States","email":"awilson400@example.com","first_name":"Aarav","last_name":"Wilson","phone":"+1 457 555 0110","state":"WI","street":"734 Park Row","zip_code":"53703"}'),
	(1247, 1, 'contacts', 402, 1, 'Haddad, Zoë', NULL, '{"city":"Santa Fe","country":"United States","email":"zhaddad401@example.com","first_name":"Zoë","last_name":"Haddad","phone":"+1 918 555 0125","state":"NM","street":"485 Maple Street","zip_code":"87501"}'),
	(1248, 1, 'contacts', 403, 1, 'Kaya, Fatima', NULL, '{"city":"Newark","country":"United States","email":"fkaya402@example.com","first_name":"Fatima","last_name":"Kaya","phone":"+1 298 555 0196","state":"NJ","street":"544 Mill Lane","zip_code":"07102"}'),
	(1249, 1, 'contacts', 404, 1, 'Campbell, Adam', NULL, '{"city":"Leeds","country":"United Kingdom","email":"acampbell403@example.com","first_name":"Adam","last_name":"Campbell","phone":"+1 606 555 0161","state":"","street":"816 Mill Lane","zip_code":"LS2 9JT"}'),
	(1250, 1, 'contacts', 405, 1, 'Brooks, David', NULL, '{"city":"Montréal","country":"Canada","email":"dbrooks404@example.com","first_name":"David","last_name":"Brooks","phone":"+1 227 555 0192","state":"QC","street":"430 Station Road","zip_code":"H2X 1Y4"}'),
	(1251, 1, 'contacts', 406, 1, 'Öztürk, Thomas', NULL, '{"city":"Leeds","country":"United Kingdom","email":"tozturk405@example.com","first_name":"Thomas","last_name":"Öztürk","phone":"+1 533 555 0131","state":"","street":"115 Station Road","zip_code":"LS2 9JT"}'),
	(1252, 1, 'contacts', 407, 1, 'Sharma, William', NULL, '{"city":"Newark","country":"United States","email":"wsharma406@example.com","first_name":"William","last_name":"Sharma","phone":"+1 758 555 0175","state":"NJ","street":"892 Station Road","zip_code":"07102"}'),
	(1253, 1, 'contacts', 408, 1, 'Petrov, Astrid', NULL, '{"city":"Leeds","country":"United Kingdom","email":"apetrov407@example.com","first_name":"Astrid","last_name":"Petrov","phone":"+1 378 555 0157","state":"","street":"171 Cedar Court","zip_code":"LS2 9JT"}'),
	(1254, 1, 'contacts', 409, 1, 'Ibrahim, William', NULL, '{"city":"Austin","country":"United States","email":"wibrahim408@example.com","first_name":"William","last_name":"Ibrahim","phone":"+1 911 555 0160","state":"TX","street":"281 Park Row","zip_code":"78701"}'),
	(1255, 1, 'contacts', 410, 1, 'Rodríguez, Ximena', NULL, '{"city":"Austin","country":"United States","email":"xrodriguez409@example.com","first_name":"Ximena","last_name":"Rodríguez","phone":"+1 287 555 0107","state":"TX","street":"57 Orchard Way","zip_code":"78701"}'),
	(1256, 1, 'contacts', 411, 1, 'Kaur, Paul', NULL, '{"city":"Leeds","country":"United Kingdom","email":"pkaur410@example.com","first_name":"Paul","last_name":"Kaur","phone":"+1 856 555 0141","state":"","street":"337 Orchard Way","zip_code":"LS2 9JT"}'),
	(1257, 1, 'contacts', 412, 1, 'Horváth, Lucía', NULL, '{"city":"Santa Fe","country":"United States","email":"lhorvath411@example.com","first_name":"Lucía","last_name":"Horváth","phone":"+1 224 555 0118","state":"NM","street":"835 Cedar Court","zip_code":"87501"}'),
	(1258, 1, 'contacts', 413, 1, 'Parker, José', NULL, '{"city":"Madison","country":"United States","email":"jparker412@example.com","first_name":"José","last_name":"Parker","phone":"+1 980 555 0168","state":"WI","street":"450 Mill Lane","zip_code":"53703"}'),
	(1259, 1, 'contacts', 414, 1, 'Morgan, George', NULL, '{"city":"Madison","country":"United States","email":"gmorgan413@example.com","first_name":"George","last_name":"Morgan","phone":"+1 246 555 0177","state":"WI","street":"189 College Avenue","zip_code":"53703"}'),
	(1260, 1, 'contacts', 415, 1, 'Hussain, Beatriz', NULL, '{"city":"Portland","country":"United States","email":"bhussain414@example.com","first_name":"Beatriz","last_name":"Hussain","phone":"+1 726 555 0100","state":"OR","street":"389 Park Row","zip_code":"97205"}'),
	(1261, 1, 'contacts', 416, 1, 'Hernández, Aaliyah', NULL, '{"city":"Leeds","country":"United Kingdom","email":"ahernandez415@example.com","first_name":"Aaliyah","last_name":"Hernández","phone":"+1 715 555 0108","state":"","street":"63 Station Road","zip_code":"LS2 9JT"}'),
	(1262, 1, 'contacts', 417, 1, 'Rodríguez, Jean-Luc', NULL, '{"city":"Austin","country":"United States","email":"","first_name":"Jean-Luc","last_name":"Rodríguez","phone":"+1 236 555 0164","state":"TX","street":"99 Station Road","zip_code":"78701"}'),
	(1263, 1, 'contacts', 418, 1, 'Yılmaz, Abebe', NULL, '{"city":"Madison","country":"United States","email":"ayilmaz417@example.com","first_name":"Abebe","last_name":"Yılmaz","phone":"+1 453 555 0175","state":"WI","street":"638 Station Road","zip_code":"53703"}'),
	(1264, 1, 'contacts', 419, 1, 'Park, William', NULL, '{"city":"Köln","country":"Germany","email":"wpark418@example.com","first_name":"William","last_name":"Park","phone":"+1 543 555 0119","state":"","street":"350 College Avenue","zip_code":"50667"}'),
	(1265, 1, 'contacts', 420, 1, 'Jiménez, Julia', NULL, '{"city":"Santa Fe","country":"United States","email":"jjimenez419@example.com","first_name":"Julia","last_name":"Jiménez","phone":"+1 905 555 0167","state":"NM","street":"543 Station Road","zip_code":"87501"}'),
	(1266, 1, 'contacts', 421, 1, 'Ferrari, Valentina', NULL, '{"city":"Austin","country":"United States","email":"vferrari420@example.com","first_name":"Valentina","last_name":"Ferrari","phone":"+1 379 555 0113","state":"TX","street":"863 Mill Lane","zip_code":"78701"}'),
	(1267, 1, 'contacts', 422, 1, 'Johnson, Farah', NULL, '{"city":"Santa Fe","country":"United States","email":"fjohnson421@example.com","first_name":"Farah","last_name":"Johnson","phone":"+1 257 555 0174","state":"NM","street":"339 Park Row","zip_code":"87501"}'),
	(1268, 1, 'contacts', 423, 1, 'حداد, ليلى', NULL, '{"city":"Newark","country":"United States","email":"asmith422@example.com","first_name":"ليلى","last_name":"حداد","phone":"+1 877 555 0124","state":"NJ","street":"812 College Avenue","zip_code":"07102"}'),
	(1269, 1, 'contacts', 424, 1, 'Smith, Rafael', NULL, '{"city":"Austin","country":"United States","email":"rsmith423@example.com","first_name":"Rafael","last_name":"Smith","phone":"+1 235 555 0111","state":"TX","street":"250 Orchard Way","zip_code":"78701"}'),
	(1270, 1, 'contacts', 425, 1, 'Mehta, André', NULL, '{"city":"Cambridge","country":"United States","email":"amehta424@example.com","first_name":"André","last_name":"Mehta","phone":"+1 850 555 0178","state":"MA","street":"307 Cedar Court","zip_code":"02138"}'),
	(1271, 1, 'contacts', 426, 1, 'van der Berg, Connor', NULL, '{"city":"Madison","country":"United States","email":"cvanderberg425@example.com","first_name":"Connor","last_name":"van der Berg","phone":"+1 797 555 0153","state":"WI","street":"172 Maple Street","zip_code":"53703"}'),
	(1272, 1, 'contacts', 427, 1, 'Rahman-Nair, Diego', NULL, '{"city":"Madison","country":"United States","email":"drahman426@example.com","first_name":"Diego","last_name":"Rahman-Nair","phone":"+1 649 555 0142","state":"WI","street":"162 Park Row","zip_code":"53703"}'),
	(1273, 1, 'contacts', 428, 1, 'O''Brien, Quinn', NULL, '{"city":"Montréal","country":"Canada","email":"qobrien427@example.com","first_name":"Quinn","last_name":"O''Brien","phone":"+1 719 555 0151","state":"QC","street":"504 Station Road","zip_code":"H2X 1Y4"}'),
	(1274, 1, 'contacts', 429, 1, 'Kamau, Maya', NULL, '{"city":"Köln","country":"Germany","email":"mkamau428@example.com","first_name":"Maya","last_name":"Kamau","phone":"+1 332 555 0154","state":"","street":"467 Park Row","zip_code":"50667"}'),
	(1275, 1, 'contacts', 430, 1, 'Miller, Thandi', NULL, '{"city":"Austin","country":"United States","email":"tmiller429@example.com","first_name":"Thandi","last_name":"Miller","phone":"+1 583 555 0154","state":"TX","street":"269 Cedar Court","zip_code":"78701"}'),
	(1276, 1, 'contacts', 431, 1, 'Eriksen, Naomi', NULL, '{"city":"São Paulo","country":"Brazil","email":"neriksen430@example.com","first_name":"Naomi","last_name":"Eriksen","phone":"+1 314 555 0183","state":"SP","street":"814 Orchard Way","zip_code":"01310-100"}'),
	(1277, 1, 'contacts', 432, 1, 'Kelly, Marco', NULL, '{"city":"Portland","country":"United States","email":"mkelly431@example.com","first_name":"Marco","last_name":"Kelly","phone":"+1 648 555 0130","state":"OR","street":"861 Mill Lane","zip_code":"97205"}'),
	(1278, 1, 'contacts', 433, 1, 'Virtanen, Emeka', NULL, '{"city":"Santa Fe","country":"United States","email":"evirtanen432@example.com","first_name":"Emeka","last_name":"Virtanen","phone":"+1 764 555 0164","state":"NM","street":"330 Maple Street","zip_code":"87501"}'),
	(1279, 1, 'contacts', 434, 1, 'Ramírez, Ayşe', NULL, '{"city":"Newark","country":"United States","email":"aramirez433@example.com","first_name":"Ayşe","last_name":"Ramírez","phone":"+1 286 555 0185","state":"NJ","street":"464 Orchard Way","zip_code":"07102"}'),
	(1280, 1, 'contacts', 435, 1, 'Ramírez, Carmen', NULL, '{"city":"Austin","country":"United States","email":"cramirez434@example.com","first_name":"Carmen","last_name":"Ramírez","phone":"+1 487 555 0129","state":"TX","street":"880 Maple Street","zip_code":"78701"}'),
	(1281, 1, 'contacts', 436, 1, 'Tan, Miriam', NULL, '{"city":"Köln","country":"Germany","email":"mtan435@example.com","first_name":"Miriam","last_name":"Tan","phone":"+1 629 555 0129","state":"","street":"259 Station Road","zip_code":"50667"}'),
	(1282, 1, 'contacts', 437, 1, 'Martínez, Emily', NULL, '{"city":"São Paulo","country":"Brazil","email":"emartinez436@example.com","first_name":"Emily","last_name":"Martínez","phone":"+1 903 555 0158","state":"SP","street":"623 Cedar Court","zip_code":"01310-100"}'),
	(1283, 1, 'contacts', 438, 1, 'Mehta, Hassan', NULL, '{"city":"Köln","country":"Germany","email":"hmehta437@example.com","first_name":"Hassan","last_name":"Mehta","phone":"+1 404 555 0167","state":"","street":"172 Station Road","zip_code":"50667"}'),
	(1284, 1, 'contacts', 439, 1, 'Nagy, Siobhán', NULL, '{"city":"Madison","country":"United States","email":"snagy438@example.com","first_name":"Siobhán","last_name":"Nagy","phone":"+1 549 555 0186","state":"WI","street":"776 Cedar Court","zip_code":"53703"}'),
	(1285, 1, 'contacts', 440, 1, 'Collins, Yuki', NULL, '{"city":"Montréal","country":"Canada","email":"ycollins439@example.com","first_name":"Yuki","last_name":"Collins","phone":"+1 980 555 0115","state":"QC","street":"228 Park Row","zip_code":"H2X 1Y4"}'),
	(1286, 1, 'contacts', 441, 1, 'Davis, Marco', NULL, '{"city":"Austin","country":"United States","email":"mdavis440@example.com","first_name":"Marco","last_name":"Davis","phone":"+1 813 555 0163","state":"TX","street":"232 College Avenue","zip_code":"78701"}'),
	(1287, 1, 'contacts', 442, 1, 'Suzuki, Ximena', NULL, '{"city":"Madison","country":"United States","email":"xsuzuki441@example.com","first_name":"Ximena","last_name":"Suzuki","phone":"+1 964 555 0154","state":"WI","street":"311 Harbor Road","zip_code":"53703"}'),
	(1288, 1, 'contacts', 443, 1, 'Åström, Grace', NULL, '{"city":"Cambridge","country":"United States","email":"gastrom442@example.com","first_name":"Grace","last_name":"Åström","phone":"+1 322 555 0139","state":"MA","street":"707 Park Row","zip_code":"02138"}'),
	(1289, 1, 'contacts', 444, 1, 'Harris, Tomás', NULL, '{"city":"Köln","country":"Germany","email":"tharris443@example.com","first_name":"Tomás","last_name":"Harris","phone":"+1 278 555 0174","state":"","street":"23 Orchard Way","zip_code":"50667"}'),
	(1290, 1, 'contacts', 445, 1, 'Abdullah, Ibrahim', NULL, '{"city":"Newark","country":"United States","email":"iabdullah444@example.com","first_name":"Ibrahim","last_name":"Abdullah","phone":"+1 947 555 0189","state":"NJ","street":"171 Park Row","zip_code":"07102"}'),
	(1291, 1, 'contacts', 446, 1, 'Oliveira, Zainab', NULL, '{"city":"Newark","country":"United States","email":"zoliveira445@example.com","first_name":"Zainab","last_name":"Oliveira","phone":"+1 237 555 0167","state":"NJ","street":"577 Orchard Way","zip_code":"07102"}'),
	(1292, 1, 'contacts', 447, 1, 'Trần, Tariq', NULL, '{"city":"Köln","country":"Germany","email":"ttran446@example.com","first_name":"Tariq","last_name":"Trần","phone":"+1 352 555 0167","state":"","street":"334 Mill Lane","zip_code":"50667"}'),
	(1293, 1, 'contacts', 448, 1, 'Eriksen, François', NULL, '{"city":"Newark","country":"United States","email":"feriksen447@example.com","first_name":"François","last_name":"Eriksen","phone":"+1 906 555 0171","state":"NJ","street":"786 Maple Street","zip_code":"07102"}'),
	(1294, 1, 'contacts', 449, 1, 'Park-Martínez, Hannah', NULL, '{"city":"Newark","country":"United States","email":"hpark448@example.com","first_name":"Hannah","last_name":"Park-Martínez","phone":"+1 693 555 0165","state":"NJ","street":"609 Orchard Way","zip_code":"07102"}'),
	(1295, 1, 'contacts', 450, 1, 'Rossi-MacDonald, Malik', NULL, '{"city":"Köln","country":"Germany","email":"mrossi449@example.com","first_name":"Malik","last_name":"Rossi-MacDonald","phone":"+1 795 555 0170","state":"","street":"498 Mill Lane","zip_code":"50667"}'),
	(1296, 1, 'contacts', 451, 1, 'Schmidt, Ji-woo', NULL, '{"city":"Cambridge","country":"United States","email":"jschmidt450@example.com","first_name":"Ji-woo","last_name":"Schmidt","phone":"+1 895 555 0191","state":"MA","street":"508 Mill Lane","zip_code":"02138"}'),
	(1297, 1, 'contacts', 452, 1, 'Gomez, Isaac', NULL, '{"city":"São Paulo","country":"Brazil","email":"igomez451@example.com","first_name":"Isaac","last_name":"Gomez","phone":"+1 784 555 0131","state":"SP","street":"641 Cedar Court","zip_code":"01310-100"}'),
	(1298, 1, 'contacts', 453, 1, 'López, Ruth', NULL, '{"city":"Santa Fe","country":"United States","email":"rlopez452@example.com","first_name":"Ruth","last_name":"López","phone":"+1 472 555 0130","state":"NM","street":"379 Station Road","zip_code":"87501"}'),
	(1299, 1, 'contacts', 454, 1, 'Levi, Alejandro', NULL, '{"city":"Santa Fe","country":"United States","email":"alevi453@example.com","first_name":"Alejandro","last_name":"Levi","phone":"+1 880 555 0192","state":"NM","street":"91 Orchard Way","zip_code":"87501"}'),
	(1300, 1, 'contacts', 455, 1, 'Brown, Tariq', NULL, '{"city":"Madison","country":"United States","email":"tbrown454@example.com","first_name":"Tariq","last_name":"Brown","phone":"+1 666 555 0198","state":"WI","street":"63 Orchard Way","zip_code":"53703"}'),
	(1301, 1, 'contacts', 456, 1, 'Morales-Evans, Connor', NULL, '{"city":"Köln","country":"Germany","email":"cmorales455@example.com","first_name":"Connor","last_name":"Morales-Evans","phone":"+1 571 555 0193","state":"","street":"178 Harbor Road","zip_code":"50667"}'),
	(1302, 1, 'contacts', 457, 1, 'Brown, Farah', NULL, '{"city":"Madison","country":"United States","email":"fbrown456@example.com","first_name":"Farah","last_name":"Brown","phone":"+1 982 555 0173","state":"WI","street":"894 Park Row","zip_code":"53703"}'),
	(1303, 1, 'contacts', 458, 1, 'White, Nia', NULL, '{"city":"Austin","country":"United States","email":"nwhite457@example.com","first_name":"Nia","last_name":"White","phone":"+1 281 555 0177","state":"TX","street":"690 Cedar Court","zip_code":"78701"}'),
	(1304, 1, 'contacts', 459, 1, 'Ruiz, Mohammed', NULL, '{"city":"Leeds","country":"United Kingdom","email":"mruiz458@example.com","first_name":"Mohammed","last_name":"Ruiz","phone":"+1 948 555 0175","state":"","street":"364 Park Row","zip_code":"LS2 9JT"}'),
	(1305, 1, 'contacts', 460, 1, 'Bennett, Jasmine', NULL, '{"city":"Newark","country":"United States","email":"jbennett459@example.com","first_name":"Jasmine","last_name":"Bennett","phone":"+1 203 555 0161","state":"NJ","street":"269 Mill Lane","zip_code":"07102"}'),
	(1306, 1, 'contacts', 461, 1, 'Brown, Martin', NULL, '{"city":"Portland","country":"United States","email":"mbrown460@example.com","first_name":"Martin","last_name":"Brown","phone":"+1 794 555 0108","state":"OR","street":"271 Maple Street","zip_code":"97205"}'),
	(1307, 1, 'contacts', 462, 1, 'Rossi, Ahmed', NULL, '{"city":"Montréal","country":"Canada","email":"arossi461@example.com","first_name":"Ahmed","last_name":"Rossi","phone":"+1 891 555 0177","state":"QC","street":"88 Park Row","zip_code":"H2X 1Y4"}'),
	(1308, 1, 'contacts', 463, 1, 'Lindqvist-Schmidt, Karim', NULL, '{"city":"Leeds","country":"United Kingdom","email":"klindqvist462@example.com","first_name":"Karim","last_name":"Lindqvist-Schmidt","phone":"+1 808 555 0106","state":"","street":"55 Orchard Way","zip_code":"LS2 9JT"}'),
	(1309, 1, 'contacts', 464, 1, 'Virtanen, Nadia', NULL, '{"city":"Leeds","country":"United Kingdom","email":"nvirtanen463@example.com","first_name":"Nadia","last_name":"Virtanen","phone":"+1 639 555 0134","state":"","street":"261 College Avenue","zip_code":"LS2 9JT"}'),
	(1310, 1, 'contacts', 465, 1, 'Collins, João', NULL, '{"city":"Newark","country":"United States","email":"jcollins464@example.com","first_name":"João","last_name":"Collins","phone":"+1 345 555 0107","state":"NJ","street":"663 Harbor Road","zip_code":"07102"}'),
	(1311, 1, 'contacts', 466, 1, 'O''Brien-D''Angelo, Chen', NULL, '{"city":"Madison","country":"United States","email":"cobrien465@example.com","first_name":"Chen","last_name":"O''Brien-D''Angelo","phone":"+1 983 555 0107","state":"WI","street":"432 Station Road","zip_code":"53703"}'),
	(1312, 1, 'contacts', 467, 1, 'King, Lars', NULL, '{"city":"Santa Fe","country":"United States","email":"lking466@example.com","first_name":"Lars","last_name":"King","phone":"+1 366 555 0104","state":"NM","street":"197 Orchard Way","zip_code":"87501"}'),
	(1313, 1, 'contacts', 468, 1, 'Nielsen, Hassan', NULL, '{"city":"Montréal","country":"Canada","email":"hnielsen467@example.com","first_name":"Hassan","last_name":"Nielsen","phone":"+1 278 555 0153","state":"QC","street":"790 Harbor Road","zip_code":"H2X 1Y4"}'),
	(1314, 1, 'contacts', 469, 1, 'Müller, Theo', NULL, '{"city":"Cambridge","country":"United States","email":"tmuller468@example.com","first_name":"Theo","last_name":"Müller","phone":"+1 673 555 0178","state":"MA","street":"187 Mill Lane","zip_code":"02138"}'),
	(1315, 1, 'contacts', 470, 1, 'Mbeki, Samuel', NULL, '{"city":"Köln","country":"Germany","email":"smbeki469@example.com","first_name":"Samuel","last_name":"Mbeki","phone":"+1 298 555 0199","state":"","street":"209 Orchard Way","zip_code":"50667"}'),
	(1316, 1, 'contacts', 471, 1, 'Kobayashi, David', NULL, '{"city":"Austin","country":"United States","email":"dkobayashi470@example.com","first_name":"David","last_name":"Kobayashi","phone":"+1 489 555 0147","state":"TX","street":"173 Cedar Court","zip_code":"78701"}'),
	(1317, 1, 'contacts', 472, 1, 'Öztürk, Nia', NULL, '{"city":"Portland","country":"United States","email":"nozturk471@example.com","first_name":"Nia","last_name":"Öztürk","phone":"+1 696 555 0173","state":"OR","street":"9 Park Row","zip_code":"97205"}'),
	(1318, 1, 'contacts', 473, 1, 'Dubois, Mary Ann', NULL, '{"city":"São Paulo","country":"Brazil","email":"mdubois472@example.com","first_name":"Mary Ann","last_name":"Dubois","phone":"+1 670 555 0155","state":"SP","street":"722 Maple Street","zip_code":"01310-100"}'),
	(1319, 1, 'contacts', 474, 1, 'Le, João', NULL, '{"city":"Köln","country":"Germany","email":"jle473@example.com","first_name":"João","last_name":"Le","phone":"+1 233 555 0137","state":"","street":"665 College Avenue","zip_code":"50667"}'),
	(1320, 1, 'contacts', 475, 1, 'Abbott, Rosa', NULL, '{"city":"Newark","country":"United States","email":"rabbott474@example.com","first_name":"Rosa","last_name":"Abbott","phone":"+1 694 555 0168","state":"NJ","street":"420 Harbor Road","zip_code":"07102"}'),
	(1321, 1, 'contacts', 476, 1, 'Hughes, Min-jun', NULL, '{"city":"Austin","country":"United States","email":"mhughes475@example.com","first_name":"Min-jun","last_name":"Hughes","phone":"+1 369 555 0190","state":"TX","street":"613 Cedar Court","zip_code":"78701"}'),
	(1322, 1, 'contacts', 477, 1, 'Ruiz, Fatima', NULL, '{"city":"São Paulo","country":"Brazil","email":"fruiz476@example.com","first_name":"Fatima","last_name":"Ruiz","phone":"+1 785 555 0123","state":"SP","street":"727 Park Row","zip_code":"01310-100"}'),
	(1323, 1, 'contacts', 478, 1, 'Shah-Fischer, Noor', NULL, '{"city":"Austin","country":"United States","email":"nshah477@example.com","first_name":"Noor","last_name":"Shah-Fischer","phone":"+1 727 555 0174","state":"TX","street":"339 College Avenue","zip_code":"78701"}'),
	(1324, 1, 'contacts', 479, 1, 'Shah, Niamh', NULL, '{"city":"Santa Fe","country":"United States","email":"nshah478@example.com","first_name":"Niamh","last_name":"Shah","phone":"+1 318 555 0103","state":"NM","street":"783 Orchard Way","zip_code":"87501"}'),
	(1325, 1, 'contacts', 480, 1, 'Robinson, Jiří', NULL, '{"city":"Austin","country":"United States","email":"jrobinson479@example.com","first_name":"Jiří","last_name":"Robinson","phone":"+1 395 555 0105","state":"TX","street":"173 Park Row","zip_code":"78701"}'),
	(1326, 1, 'contacts', 481, 1, 'Rodríguez, Yuki', NULL, '{"city":"Cambridge","country":"United States","email":"yrodriguez480@example.com","first_name":"Yuki","last_name":"Rodríguez","phone":"+1 240 555 0111","state":"MA","street":"532 Maple Street","zip_code":"02138"}'),
	(1327, 1, 'contacts', 482, 1, 'Morales, Søren', NULL, '{"city":"Portland","country":"United States","email":"smorales481@example.com","first_name":"Søren","last_name":"Morales","phone":"+1 575 555 0137","state":"OR","street":"204 Orchard Way","zip_code":"97205"}'),
	(1328, 1, 'contacts', 483, 1, 'Fischer-Kaur, Alejandro', NULL, '{"city":"Madison","country":"United States","email":"afischer482@example.com","first_name":"Alejandro","last_name":"Fischer-Kaur","phone":"+1 659 555 0107","state":"WI","street":"873 Station Road","zip_code":"53703"}'),
	(1329, 1, 'contacts', 484, 1, 'Álvarez, Adriana', NULL, '{"city":"Leeds","country":"United Kingdom","email":"aalvarez483@example.com","first_name":"Adriana","last_name":"Álvarez","phone":"+1 267 555 0193","state":"","street":"480 Harbor Road","zip_code":"LS2 9JT"}'),
	(1330, 1, 'contacts', 485, 1, 'Kelly, François', NULL, '{"city":"Austin","country":"United States","email":"fkelly484@example.com","first_name":"François","last_name":"Kelly","phone":"+1 942 555 0135","state":"TX","street":"159 Harbor Road","zip_code":"78701"}'),
	(1331, 1, 'contacts', 486, 1, 'Roberts, Martin', NULL, '{"city":"Madison","country":"United States","email":"mroberts485@example.com","first_name":"Martin","last_name":"Roberts","phone":"+1 463 555 0103","state":"WI","street":"555 Harbor Road","zip_code":"53703"}'),
	(1332, 1, 'contacts', 487, 1, 'Ramírez, Layla', NULL, '{"city":"São Paulo","country":"Brazil","email":"lramirez486@example.com","first_name":"Layla","last_name":"Ramírez","phone":"+1 499 555 0171","state":"SP","street":"588 Harbor Road","zip_code":"01310-100"}'),
	(1333, 1, 'contacts', 488, 1, 'Das, Hugo', NULL, '{"city":"Leeds","country":"United Kingdom","email":"hdas487@example.com","first_name":"Hugo","last_name":"Das","phone":"+1 970 555 0109","state":"","street":"205 Mill Lane","zip_code":"LS2 9JT"}'),
	(1334, 1, 'contacts', 489, 1, 'O''Brien, Nora', NULL, '{"city":"Montréal","country":"Canada","email":"nobrien488@example.com","first_name":"Nora","last_name":"O''Brien","phone":"+1 454 555 0196","state":"QC","street":"614 College Avenue","zip_code":"H2X 1Y4"}'),
	(1335, 1, 'contacts', 490, 1, 'Νικολάου, Ελένη', NULL, '{"city":"Cambridge","country":"United States","email":"rkamau489@example.com","first_name":"Ελένη","last_name":"Νικολάου","phone":"+1 530 555 0158","state":"MA","street":"319 College Avenue","zip_code":"02138"}'),
	(1336, 1, 'contacts', 491, 1, 'Lindqvist, Samuel', NULL, '{"city":"Austin","country":"United States","email":"slindqvist490@example.com","first_name":"Samuel","last_name":"Lindqvist","phone":"+1 805 555 0197","state":"TX","street":"328 Cedar Court","zip_code":"78701"}'),
	(1337, 1, 'contacts', 492, 1, 'Sato, Karim', NULL, '{"city":"Cambridge","country":"United States","email":"ksato491@example.com","first_name":"Karim","last_name":"Sato","phone":"+1 569 555 0188","state":"MA","street":"469 Mill Lane","zip_code":"02138"}'),
	(1338, 1, 'contacts', 493, 1, 'Weiß, Valentina', NULL, '{"city":"Köln","country":"Germany","email":"vweiss492@example.com","first_name":"Valentina","last_name":"Weiß","phone":"+1 475 555 0113","state":"","street":"632 Park Row","zip_code":"50667"}'),
	(1339, 1, 'contacts', 494, 1, 'Evans-D''Angelo, Maya', NULL, '{"city":"Santa Fe","country":"United States","email":"mevans493@example.com","first_name":"Maya","last_name":"Evans-D''Angelo","phone":"+1 919 555 0119","state":"NM","street":"272 Harbor Road","zip_code":"87501"}'),
	(1340, 1, 'contacts', 495, 1, 'Nielsen, Chen', NULL, '{"city":"Madison","country":"United States","email":"cnielsen494@example.com","first_name":"Chen","last_name":"Nielsen","phone":"+1 401 555 0152","state":"WI","street":"41 Orchard Way","zip_code":"53703"}'),
	(1341, 1, 'contacts', 496, 1, 'Wójcik, Maria', NULL, '{"city":"Cambridge","country":"United States","email":"mwojcik495@example.com","first_name":"Maria","last_name":"Wójcik","phone":"+1 335 555 0195","state":"MA","street":"294 Orchard Way","zip_code":"02138"}'),
	(1342, 1, 'contacts', 497, 1, 'Rahman, Ibrahim', NULL, '{"city":"Cambridge","country":"United States","email":"irahman496@example.com","first_name":"Ibrahim","last_name":"Rahman","phone":"+1 804 555 0141","state":"MA","street":"70 College Avenue","zip_code":"02138"}'),
	(1343, 1, 'contacts', 498, 1, 'Castillo, Felix', NULL, '{"city":"Köln","country":"Germany","email":"fcastillo497@example.com","first_name":"Felix","last_name":"Castillo","phone":"+1 644 555 0127","state":"","street":"676 Mill Lane","zip_code":"50667"}'),
	(1344, 1, 'contacts', 499, 1, 'Clark, Renée', NULL, '{"city":"Montréal","country":"Canada","email":"rclark498@example.com","first_name":"Renée","last_name":"Clark","phone":"+1 249 555 0187","state":"QC","street":"464 Park Row","zip_code":"H2X 1Y4"}'),
	(1345, 1, 'contacts', 500, 1, 'Mwangi-Hughes, Chiara', NULL, '{"city":"Cambridge","country":"United States","email":"cmwangi499@example.com","first_name":"Chiara","last_name":"Mwangi-Hughes","phone":"+1 317 555 0109","state":"MA","street":"64 Park Row","zip_code":"02138"}'),
	(1346, 2, 'contacts', 501, 1, 'O’Neil, Zoë', NULL, '{"city":"","country":"","email":"","first_name":"Zoë","last_name":"O’Neil","phone":"","state":"","street":"","zip_code":"02138"}'),
	(1347, 2, 'contacts', 502, 1, '李', NULL, '{"city":"","country":"","email":"","first_name":"","last_name":"李","phone":"","state":"","street":"","zip_code":""}'),
	(1348, 3, 'college', 1, 1, 'Changed the name from none to “Elm College”. Changed the time zone from none to “America/Chicago”. Changed the retakes from “latest” to “highest”.', 'name=&time_zone=&retakes=', 'name=Elm+College&time_zone=America%2FChicago&retakes=highest'),
	(1349, 4, 'college', 1, 2, 'Added the field “Date of birth” of students.', 'students.custom_date_of_birth=', 'students.custom_date_of_birth=label%3DDate%2Bof%2Bbirth%26type%3Ddate%26on_transcripts%3Dyes'),
	(1350, 5, 'college', 1, 3, 'Added the field “Major” of students.', 'students.custom_major=', 'students.custom_major=label%3DMajor%26type%3Dchoice%26choice%3DArt%26choice%3DLaw'),
	(1351, 6, 'college', 1, 4, 'Added the field “Advisor” of students.', 'students.custom_advisor=', 'students.custom_advisor=label%3DAdvisor%26type%3Dlink%26to%3Dinstructors'),
	(1352, 7, 'college', 1, 5, 'Added the field “Standing” of students.', 'students.custom_standing=', 'students.custom_standing=label%3DStanding%26type%3Dtext'),
	(1353, 8, 'college', 1, 6, 'Added the field “Preferred name” of students.', 'students.custom_preferred_name=', 'students.custom_preferred_name=label%3DPreferred%2Bname%26type%3Dtext'),
	(1354, 9, 'college', 1, 7, 'Added the field “Description” of courses.', 'courses.custom_description=', 'courses.custom_description=label%3DDescription%26type%3Dlong_text'),
	(1355, 10, 'college', 1, 8, 'Added the field “Attributes” of courses.', 'courses.custom_attributes=', 'courses.custom_attributes=label%3DAttributes%26type%3Dtext'),
	(1356, 11, 'college', 1, 9, 'Added the field “Start date” of sections.', 'sections.custom_start_date=', 'sections.custom_start_date=label%3DStart%2Bdate%26type%3Dtext'),
	(1357, 12, 'students', 39, 2, 'Núñez, Alice', '{"last_name":"Abbott"}', '{"last_name":"Núñez"}'),
	(1358, 13, 'enrollments', 386, 1, 'Abbott, Jonas in BIO 101 Introduction to Genetics', '{"course":"4","credits":"3","grade":"B","section":"","student":"78","term":"11"}', NULL),
	(1359, 13, 'enrollments', 387, 1, 'Abbott, Jonas in MUS 102 Introduction to Counterpoint', '{"course":"22","credits":"3","grade":"C-","section":"","student":"78","term":"8"}', NULL),
	(1360, 13, 'enrollments', 388, 1, 'Abbott, Jonas in CS 102 Introduction to Databases', '{"course":"13","credits":"4","grade":"W","section":"","student":"78","term":"8"}', NULL),
	(1361, 13, 'enrollments', 389, 1, 'Abbott, Jonas in PSY 101 Introduction to Cognition', '{"course":"9","credits":"2","grade":"A","section":"","student":"78","term":"10"}', NULL),
	(1362, 13, 'enrollments', 390, 1, 'Abbott, Jonas in HIST 101 Introduction to Antiquity', '{"course":"6","credits":"3","grade":"F","section":"","student":"78","term":"12"}', NULL),
	(1363, 13, 'students', 78, 1, 'Abbott, Jonas', '{"custom_advisor":"","custom_date_of_birth":"","custom_major":"","custom_preferred_name":"","custom_standing":"","email":"jabbott77@students.example.edu","enrollment_date":"2021-09-01","first_name":"Jonas","hold":"","last_name":"Abbott","number":"0000078","status":"active"}', NULL),
	(1364, 14, 'enrollments', 62, 2, 'Baker, Oliver in HIST 102 Introduction to the Middle Ages', '{"grade":"B"}', '{"grade":"W"}'),
	(1365, 15, 'terms', 18, 1, 'Far', NULL, '{"end_date":"2090-12-15","max_credits":"18","name":"Far","registration_closes":"","registration_opens":"2019-12-31T18:00:00-06:00","start_date":"2090-09-01"}'),
	(1366, 16, 'courses', 25, 1, 'KEEP 1 Kept', NULL, '{"credits":"3","custom_attributes":"WI","custom_description":"Two\nlines","department":"4","number":"KEEP 1","prerequisites":"","repeatable":"No","title":"Kept"}'),
	(1367, 17, 'courses', 26, 1, 'KEEP 2 Later', NULL, '{"credits":"3","custom_attributes":"","custom_description":"","department":"4","number":"KEEP 2","prerequisites":"KEEP 1","repeatable":"No","title":"Later"}'),
	(1368, 18, 'sections', 49, 1, 'KEEP 1 Kept, A', NULL, '{"capacity":"1","code":"A","course":"25","custom_start_date":"week 3","instructors":"","meetings":"MW 09:00-09:50 Hall 2","term":"18"}'),
	(1369, 19, 'enrollments', 601, 1, 'Abdullah, Alejandro in KEEP 1 Kept', NULL, '{"course":"25","credits":"3","grade":"","section":"49","student":"32","term":"18"}'),
	(1370, 20, 'students', 32, 2, 'Abdullah, Alejandro', '{"custom_advisor":"","custom_date_of_birth":"","custom_major":"","custom_preferred_name":"","custom_standing":""}', '{"custom_advisor":"7","custom_date_of_birth":"2004-02-29","custom_major":"Law","custom_preferred_name":"Jo","custom_standing":"Senior"}'),
	(1371, 21, 'waits', 1, 1, 'Álvarez, William for KEEP 1 Kept', NULL, '{"course":"25","section":"49","since":"2026-12-25T02:14:42-06:00","student":"12","term":"18"}'),
	(1372, 22, 'students', 12, 2, 'Álvarez, William', '{"custom_advisor":"","custom_date_of_birth":"","custom_major":"","custom_preferred_name":"","custom_standing":""}', '{"custom_advisor":"7","custom_date_of_birth":"2004-02-29","custom_major":"Law","custom_preferred_name":"Jo","custom_standing":"Senior"}'),
	(1373, 23, 'waits', 2, 1, 'Åström, Liam for KEEP 1 Kept', NULL, '{"course":"25","section":"49","since":"2026-12-25T02:14:42-06:00","student":"114","term":"18"}'),
	(1374, 24, 'students', 114, 2, 'Åström, Liam', '{"custom_advisor":"","custom_date_of_birth":"","custom_major":"","custom_preferred_name":"","custom_standing":""}', '{"custom_advisor":"7","custom_date_of_birth":"2004-02-29","custom_major":"Law","custom_preferred_name":"Jo","custom_standing":"Senior"}');
INSERT INTO public.college VALUES
	(1, 9, 'name=Elm+College&time_zone=America%2FChicago&retakes=highest&students.custom_date_of_birth=label%3DDate%2Bof%2Bbirth%26type%3Ddate%26on_transcripts%3Dyes&students.custom_major=label%3DMajor%26type%3Dchoice%26choice%3DArt%26choice%3DLaw&students.custom_advisor=label%3DAdvisor%26type%3Dlink%26to%3Dinstructors&students.custom_standing=label%3DStanding%26type%3Dtext&students.custom_preferred_name=label%3DPreferred%2Bname%26type%3Dtext&courses.custom_description=label%3DDescription%26type%3Dlong_text&courses.custom_attributes=label%3DAttributes%26type%3Dtext&sections.custom_start_date=label%3DStart%2Bdate%26type%3Dtext', 0);
INSERT INTO public.contacts VALUES
	(1, 1, 'Zoë', 'Popescu', '+1 331 555 0100', 'zpopescu0@example.com', '334 Station Road', 'Madison', 'WI', '53703', 'United States', 'zoe', 'popescu', '+1 331 555 0100', 'zpopescu0@example.com', '334 station road', 'madison', 'wi', '53703', 'united states', 'popescuzoe', 'zoepopescu', 'zoe
popescu
+1 331 555 0100
zpopescu0@example.com
334 station road
madison
wi
53703
united states', ''),
	(2, 1, 'Ahmed', 'Kovačević', '+1 778 555 0125', 'akovacevic1@example.com', '377 Park Row', 'Madison', 'WI', '53703', 'United States', 'ahmed', 'kovacevic', '+1 778 555 0125', 'akovacevic1@example.com', '377 park row', 'madison', 'wi', '53703', 'united states', 'kovacevicahmed', 'ahmedkovacevic', 'ahmed
kovacevic
+1 778 555 0125
akovacevic1@example.com
377 park row
madison
wi
53703
united states', ''),
	(3, 1, 'Ana', 'Scott', '+1 815 555 0107', 'ascott2@example.com', '272 College Avenue', 'Santa Fe', 'NM', '87501', 'United States', 'ana', 'scott', '+1 815 555 0107', 'ascott2@example.com', '272 college avenue', 'santa fe', 'nm', '87501', 'united states', 'scottana', 'anascott', 'ana
scott
+1 815 555 0107
ascott2@example.com
272 college avenue
santa fe
nm
87501
united states', ''),
	(4, 1, 'Victor', 'Yamamoto', '+1 748 555 0141', 'vyamamoto3@example.com', '622 Maple Street', 'Cambridge', 'MA', '02138', 'United States', 'victor', 'yamamoto', '+1 748 555 0141', 'vyamamoto3@example.com', '622 maple street', 'cambridge', 'ma', '02138', 'united states', 'yamamotovictor', 'victoryamamoto', 'victor
yamamoto
+1 748 555 0141
vyamamoto3@example.com
622 maple street
cambridge
ma
02138
united states', ''),
	(5, 1, 'Elena', 'Evans', '+1 335 555 0137', 'eevans4@example.com', '833 Maple Street', 'Madison', 'WI', '53703', 'United States', 'elena', 'evans', '+1 335 555 0137', 'eevans4@example.com', '833 maple street', 'madison', 'wi', '53703', 'united states', 'evanselena', 'elenaevans', 'elena
evans
+1 335 555 0137
eevans4@example.com
833 maple street
madison
wi
53703
united states', ''),
	(6, 1, 'José', 'Rodríguez', '+1 488 555 0176', 'jrodriguez5@example.com', '764 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'jose', 'rodriguez', '+1 488 555 0176', 'jrodriguez5@example.com', '764 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'rodriguezjose', 'joserodriguez', 'jose
rodriguez
+1 488 555 0176
jrodriguez5@example.com
764 station road
montreal
qc
h2x 1y4
canada', ''),
	(7, 1, 'Camila', 'Collins', '+1 351 555 0180', 'ccollins6@example.com', '821 Station Road', 'Newark', 'NJ', '07102', 'United States', 'camila', 'collins', '+1 351 555 0180', 'ccollins6@example.com', '821 station road', 'newark', 'nj', '07102', 'united states', 'collinscamila', 'camilacollins', 'camila
collins
+1 351 555 0180
ccollins6@example.com
821 station road
newark
nj
07102
united states', ''),
	(8, 1, 'Ivan', 'García-Miller', '+1 444 555 0105', 'igarcia7@example.com', '714 Maple Street', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'ivan', 'garcia-miller', '+1 444 555 0105', 'igarcia7@example.com', '714 maple street', 'montreal', 'qc', 'h2x 1y4', 'canada', 'garcia-millerivan', 'ivangarcia-miller', 'ivan
garcia-miller
+1 444 555 0105
igarcia7@example.com
714 maple street
montreal
qc
h2x 1y4
canada', ''),
	(9, 1, 'Ivan', 'Trần', '+1 931 555 0129', 'itran8@example.com', '61 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'ivan', 'tran', '+1 931 555 0129', 'itran8@example.com', '61 park row', 'cambridge', 'ma', '02138', 'united states', 'tranivan', 'ivantran', 'ivan
tran
+1 931 555 0129
itran8@example.com
61 park row
cambridge
ma
02138
united states', ''),
	(10, 1, 'Karim', 'Popescu', '+1 939 555 0184', 'kpopescu9@example.com', '587 Maple Street', 'Newark', 'NJ', '07102', 'United States', 'karim', 'popescu', '+1 939 555 0184', 'kpopescu9@example.com', '587 maple street', 'newark', 'nj', '07102', 'united states', 'popescukarim', 'karimpopescu', 'karim
popescu
+1 939 555 0184
kpopescu9@example.com
587 maple street
newark
nj
07102
united states', ''),
	(11, 1, 'Maria', 'Hall', '+1 467 555 0187', 'mhall10@example.com', '156 Mill Lane', 'São Paulo', 'SP', '01310-100', 'Brazil', 'maria', 'hall', '+1 467 555 0187', 'mhall10@example.com', '156 mill lane', 'sao paulo', 'sp', '01310-100', 'brazil', 'hallmaria', 'mariahall', 'maria
hall
+1 467 555 0187
mhall10@example.com
156 mill lane
sao paulo
sp
01310-100
brazil', ''),
	(12, 1, 'George', 'Ali-Taylor', '+1 976 555 0128', 'gali11@example.com', '464 Cedar Court', 'Portland', 'OR', '97205', 'United States', 'george', 'ali-taylor', '+1 976 555 0128', 'gali11@example.com', '464 cedar court', 'portland', 'or', '97205', 'united states', 'ali-taylorgeorge', 'georgeali-taylor', 'george
ali-taylor
+1 976 555 0128
gali11@example.com
464 cedar court
portland
or
97205
united states', ''),
	(13, 1, 'Maya', 'Silva', '+1 903 555 0108', 'msilva12@example.com', '817 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'maya', 'silva', '+1 903 555 0108', 'msilva12@example.com', '817 park row', 'cambridge', 'ma', '02138', 'united states', 'silvamaya', 'mayasilva', 'maya
silva
+1 903 555 0108
msilva12@example.com
817 park row
cambridge
ma
02138
united states', ''),
	(14, 1, 'Amara', 'Das', '+1 252 555 0124', 'adas13@example.com', '136 Harbor Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'amara', 'das', '+1 252 555 0124', 'adas13@example.com', '136 harbor road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'dasamara', 'amaradas', 'amara
das
+1 252 555 0124
adas13@example.com
136 harbor road
leeds

ls2 9jt
united kingdom', ''),
	(15, 1, 'Hassan', 'Scott', '+1 303 555 0136', 'hscott14@example.com', '874 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'hassan', 'scott', '+1 303 555 0136', 'hscott14@example.com', '874 park row', 'cambridge', 'ma', '02138', 'united states', 'scotthassan', 'hassanscott', 'hassan
scott
+1 303 555 0136
hscott14@example.com
874 park row
cambridge
ma
02138
united states', ''),
	(16, 1, 'Liam', 'Nowak-Rao', '+1 840 555 0145', 'lnowak15@example.com', '886 Mill Lane', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'liam', 'nowak-rao', '+1 840 555 0145', 'lnowak15@example.com', '886 mill lane', 'montreal', 'qc', 'h2x 1y4', 'canada', 'nowak-raoliam', 'liamnowak-rao', 'liam
nowak-rao
+1 840 555 0145
lnowak15@example.com
886 mill lane
montreal
qc
h2x 1y4
canada', ''),
	(17, 1, 'Charlotte', 'Cooper', '+1 707 555 0109', 'ccooper16@example.com', '343 Maple Street', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'charlotte', 'cooper', '+1 707 555 0109', 'ccooper16@example.com', '343 maple street', 'montreal', 'qc', 'h2x 1y4', 'canada', 'coopercharlotte', 'charlottecooper', 'charlotte
cooper
+1 707 555 0109
ccooper16@example.com
343 maple street
montreal
qc
h2x 1y4
canada', ''),
	(18, 1, 'David', 'Okonkwo', '+1 498 555 0138', 'dokonkwo17@example.com', '136 Orchard Way', 'Portland', 'OR', '97205', 'United States', 'david', 'okonkwo', '+1 498 555 0138', 'dokonkwo17@example.com', '136 orchard way', 'portland', 'or', '97205', 'united states', 'okonkwodavid', 'davidokonkwo', 'david
okonkwo
+1 498 555 0138
dokonkwo17@example.com
136 orchard way
portland
or
97205
united states', ''),
	(19, 1, 'Lucía', 'da Silva', '+1 444 555 0169', 'ldasilva18@example.com', '556 Cedar Court', 'Köln', NULL, '50667', 'Germany', 'lucia', 'da silva', '+1 444 555 0169', 'ldasilva18@example.com', '556 cedar court', 'koln', '', '50667', 'germany', 'da silvalucia', 'luciada silva', 'lucia
da silva
+1 444 555 0169
ldasilva18@example.com
556 cedar court
koln

50667
germany', ''),
	(20, 1, 'Søren', 'van Dijk', '+1 721 555 0157', 'svandijk19@example.com', '273 Orchard Way', 'Portland', 'OR', '97205', 'United States', 'soren', 'van dijk', '+1 721 555 0157', 'svandijk19@example.com', '273 orchard way', 'portland', 'or', '97205', 'united states', 'van dijksoren', 'sorenvan dijk', 'soren
van dijk
+1 721 555 0157
svandijk19@example.com
273 orchard way
portland
or
97205
united states', ''),
	(21, 1, 'Anders', 'Kelly', '+1 385 555 0140', 'akelly20@example.com', '819 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'anders', 'kelly', '+1 385 555 0140', 'akelly20@example.com', '819 cedar court', 'austin', 'tx', '78701', 'united states', 'kellyanders', 'anderskelly', 'anders
kelly
+1 385 555 0140
akelly20@example.com
819 cedar court
austin
tx
78701
united states', ''),
	(22, 1, 'Priya', 'Taylor-Farah', '+1 967 555 0144', 'ptaylor21@example.com', '838 Harbor Road', 'São Paulo', 'SP', '01310-100', 'Brazil', 'priya', 'taylor-farah', '+1 967 555 0144', 'ptaylor21@example.com', '838 harbor road', 'sao paulo', 'sp', '01310-100', 'brazil', 'taylor-farahpriya', 'priyataylor-farah', 'priya
taylor-farah
+1 967 555 0144
ptaylor21@example.com
838 harbor road
sao paulo
sp
01310-100
brazil', ''),
	(23, 1, 'Yuki', 'Demir', '+1 457 555 0176', 'ydemir22@example.com', '872 Maple Street', 'Santa Fe', 'NM', '87501', 'United States', 'yuki', 'demir', '+1 457 555 0176', 'ydemir22@example.com', '872 maple street', 'santa fe', 'nm', '87501', 'united states', 'demiryuki', 'yukidemir', 'yuki
demir
+1 457 555 0176
ydemir22@example.com
872 maple street
santa fe
nm
87501
united states', ''),
	(24, 1, 'Kai', 'Vargas', '+1 874 555 0165', 'kvargas23@example.com', '655 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'kai', 'vargas', '+1 874 555 0165', 'kvargas23@example.com', '655 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'vargaskai', 'kaivargas', 'kai
vargas
+1 874 555 0165
kvargas23@example.com
655 station road
montreal
qc
h2x 1y4
canada', ''),
	(25, 1, 'Henry', 'Acheampong-Dvořák', '+1 275 555 0108', 'hacheampong24@example.com', '401 Harbor Road', 'Madison', 'WI', '53703', 'United States', 'henry', 'acheampong-dvorak', '+1 275 555 0108', 'hacheampong24@example.com', '401 harbor road', 'madison', 'wi', '53703', 'united states', 'acheampong-dvorakhenry', 'henryacheampong-dvorak', 'henry
acheampong-dvorak
+1 275 555 0108
hacheampong24@example.com
401 harbor road
madison
wi
53703
united states', ''),
	(26, 1, 'Hannah', 'Eriksen', '+1 971 555 0108', 'heriksen25@example.com', '625 Harbor Road', 'Newark', 'NJ', '07102', 'United States', 'hannah', 'eriksen', '+1 971 555 0108', 'heriksen25@example.com', '625 harbor road', 'newark', 'nj', '07102', 'united states', 'eriksenhannah', 'hannaheriksen', 'hannah
eriksen
+1 971 555 0108
heriksen25@example.com
625 harbor road
newark
nj
07102
united states', ''),
	(27, 1, 'Rafael', 'Jiménez', '+1 951 555 0111', 'rjimenez26@example.com', '586 Mill Lane', 'Santa Fe', 'NM', '87501', 'United States', 'rafael', 'jimenez', '+1 951 555 0111', 'rjimenez26@example.com', '586 mill lane', 'santa fe', 'nm', '87501', 'united states', 'jimenezrafael', 'rafaeljimenez', 'rafael
jimenez
+1 951 555 0111
rjimenez26@example.com
586 mill lane
santa fe
nm
87501
united states', ''),
	(28, 1, 'Thomas', 'Singh', '+1 236 555 0148', 'tsingh27@example.com', '123 Cedar Court', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'thomas', 'singh', '+1 236 555 0148', 'tsingh27@example.com', '123 cedar court', 'montreal', 'qc', 'h2x 1y4', 'canada', 'singhthomas', 'thomassingh', 'thomas
singh
+1 236 555 0148
tsingh27@example.com
123 cedar court
montreal
qc
h2x 1y4
canada', ''),
	(29, 1, 'Zoë', 'Jackson-Mwangi', '+1 474 555 0195', 'zjackson28@example.com', '469 Cedar Court', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'zoe', 'jackson-mwangi', '+1 474 555 0195', 'zjackson28@example.com', '469 cedar court', 'leeds', '', 'ls2 9jt', 'united kingdom', 'jackson-mwangizoe', 'zoejackson-mwangi', 'zoe
jackson-mwangi
+1 474 555 0195
zjackson28@example.com
469 cedar court
leeds

ls2 9jt
united kingdom', ''),
	(30, 1, 'Chloé', 'Pereira', '+1 227 555 0103', 'cpereira29@example.com', '528 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'chloe', 'pereira', '+1 227 555 0103', 'cpereira29@example.com', '528 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'pereirachloe', 'chloepereira', 'chloe
pereira
+1 227 555 0103
cpereira29@example.com
528 park row
sao paulo
sp
01310-100
brazil', ''),
	(31, 1, 'Zainab', 'Ito-Kaur', '+1 687 555 0142', 'zito30@example.com', '585 Cedar Court', 'Cambridge', 'MA', '02138', 'United States', 'zainab', 'ito-kaur', '+1 687 555 0142', 'zito30@example.com', '585 cedar court', 'cambridge', 'ma', '02138', 'united states', 'ito-kaurzainab', 'zainabito-kaur', 'zainab
ito-kaur
+1 687 555 0142
zito30@example.com
585 cedar court
cambridge
ma
02138
united states', ''),
	(32, 1, 'Charlotte', 'Zimmermann', '+1 750 555 0186', 'czimmermann31@example.com', '703 Park Row', 'Köln', NULL, '50667', 'Germany', 'charlotte', 'zimmermann', '+1 750 555 0186', 'czimmermann31@example.com', '703 park row', 'koln', '', '50667', 'germany', 'zimmermanncharlotte', 'charlottezimmermann', 'charlotte
zimmermann
+1 750 555 0186
czimmermann31@example.com
703 park row
koln

50667
germany', ''),
	(33, 1, 'Mohammed', 'Wagner', '+1 428 555 0121', 'mwagner32@example.com', '259 Park Row', 'Austin', 'TX', '78701', 'United States', 'mohammed', 'wagner', '+1 428 555 0121', 'mwagner32@example.com', '259 park row', 'austin', 'tx', '78701', 'united states', 'wagnermohammed', 'mohammedwagner', 'mohammed
wagner
+1 428 555 0121
mwagner32@example.com
259 park row
austin
tx
78701
united states', ''),
	(34, 1, 'Kofi', 'Zhang', '+1 531 555 0136', 'kzhang33@example.com', '107 Maple Street', 'Köln', NULL, '50667', 'Germany', 'kofi', 'zhang', '+1 531 555 0136', 'kzhang33@example.com', '107 maple street', 'koln', '', '50667', 'germany', 'zhangkofi', 'kofizhang', 'kofi
zhang
+1 531 555 0136
kzhang33@example.com
107 maple street
koln

50667
germany', ''),
	(35, 1, 'Jack', 'Schneider', '+1 805 555 0143', 'jschneider34@example.com', '339 Maple Street', 'Santa Fe', 'NM', '87501', 'United States', 'jack', 'schneider', '+1 805 555 0143', 'jschneider34@example.com', '339 maple street', 'santa fe', 'nm', '87501', 'united states', 'schneiderjack', 'jackschneider', 'jack
schneider
+1 805 555 0143
jschneider34@example.com
339 maple street
santa fe
nm
87501
united states', ''),
	(36, 1, 'Jonas', 'Eriksen', '+1 457 555 0116', 'jeriksen35@example.com', '486 Mill Lane', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'jonas', 'eriksen', '+1 457 555 0116', 'jeriksen35@example.com', '486 mill lane', 'montreal', 'qc', 'h2x 1y4', 'canada', 'eriksenjonas', 'jonaseriksen', 'jonas
eriksen
+1 457 555 0116
jeriksen35@example.com
486 mill lane
montreal
qc
h2x 1y4
canada', ''),
	(37, 1, 'Jonas', 'MacDonald', '+1 500 555 0187', 'jmacdonald36@example.com', '52 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'jonas', 'macdonald', '+1 500 555 0187', 'jmacdonald36@example.com', '52 college avenue', 'cambridge', 'ma', '02138', 'united states', 'macdonaldjonas', 'jonasmacdonald', 'jonas
macdonald
+1 500 555 0187
jmacdonald36@example.com
52 college avenue
cambridge
ma
02138
united states', ''),
	(38, 1, 'Ximena', 'Kang', '+1 559 555 0162', 'xkang37@example.com', '116 Mill Lane', 'Madison', 'WI', '53703', 'United States', 'ximena', 'kang', '+1 559 555 0162', 'xkang37@example.com', '116 mill lane', 'madison', 'wi', '53703', 'united states', 'kangximena', 'ximenakang', 'ximena
kang
+1 559 555 0162
xkang37@example.com
116 mill lane
madison
wi
53703
united states', ''),
	(39, 1, 'François', 'Papadopoulos', '+1 832 555 0106', 'fpapadopoulos38@example.com', '99 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'francois', 'papadopoulos', '+1 832 555 0106', 'fpapadopoulos38@example.com', '99 park row', 'cambridge', 'ma', '02138', 'united states', 'papadopoulosfrancois', 'francoispapadopoulos', 'francois
papadopoulos
+1 832 555 0106
fpapadopoulos38@example.com
99 park row
cambridge
ma
02138
united states', ''),
	(40, 1, 'Aarav', 'Ibrahim', '+1 877 555 0131', 'aibrahim39@example.com', '112 Harbor Road', 'Köln', NULL, '50667', 'Germany', 'aarav', 'ibrahim', '+1 877 555 0131', 'aibrahim39@example.com', '112 harbor road', 'koln', '', '50667', 'germany', 'ibrahimaarav', 'aaravibrahim', 'aarav
ibrahim
+1 877 555 0131
aibrahim39@example.com
112 harbor road
koln

50667
germany', ''),
	(41, 1, 'Olga', 'Kang', '+1 587 555 0195', 'okang40@example.com', '260 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'olga', 'kang', '+1 587 555 0195', 'okang40@example.com', '260 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'kangolga', 'olgakang', 'olga
kang
+1 587 555 0195
okang40@example.com
260 park row
sao paulo
sp
01310-100
brazil', ''),
	(42, 1, 'Lars', 'Schmidt', '+1 296 555 0191', 'lschmidt41@example.com', '249 Cedar Court', 'Cambridge', 'MA', '02138', 'United States', 'lars', 'schmidt', '+1 296 555 0191', 'lschmidt41@example.com', '249 cedar court', 'cambridge', 'ma', '02138', 'united states', 'schmidtlars', 'larsschmidt', 'lars
schmidt
+1 296 555 0191
lschmidt41@example.com
249 cedar court
cambridge
ma
02138
united states', ''),
	(43, 1, 'Marta', 'Clark', '+1 495 555 0120', 'mclark42@example.com', '356 Mill Lane', 'Cambridge', 'MA', '02138', 'United States', 'marta', 'clark', '+1 495 555 0120', 'mclark42@example.com', '356 mill lane', 'cambridge', 'ma', '02138', 'united states', 'clarkmarta', 'martaclark', 'marta
clark
+1 495 555 0120
mclark42@example.com
356 mill lane
cambridge
ma
02138
united states', ''),
	(44, 1, 'Esther', 'Thompson', '+1 247 555 0163', 'ethompson43@example.com', '563 Park Row', 'Austin', 'TX', '78701', 'United States', 'esther', 'thompson', '+1 247 555 0163', 'ethompson43@example.com', '563 park row', 'austin', 'tx', '78701', 'united states', 'thompsonesther', 'estherthompson', 'esther
thompson
+1 247 555 0163
ethompson43@example.com
563 park row
austin
tx
78701
united states', ''),
	(45, 1, 'Aaliyah', 'Ferrari', '+1 565 555 0169', 'aferrari44@example.com', '385 Orchard Way', 'Madison', 'WI', '53703', 'United States', 'aaliyah', 'ferrari', '+1 565 555 0169', 'aferrari44@example.com', '385 orchard way', 'madison', 'wi', '53703', 'united states', 'ferrariaaliyah', 'aaliyahferrari', 'aaliyah
ferrari
+1 565 555 0169
aferrari44@example.com
385 orchard way
madison
wi
53703
united states', ''),
	(46, 1, 'Liam', 'Wu', '+1 223 555 0144', 'lwu45@example.com', '765 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'liam', 'wu', '+1 223 555 0144', 'lwu45@example.com', '765 orchard way', 'koln', '', '50667', 'germany', 'wuliam', 'liamwu', 'liam
wu
+1 223 555 0144
lwu45@example.com
765 orchard way
koln

50667
germany', ''),
	(47, 1, 'Ingrid', 'Shah', '+1 283 555 0163', 'ishah46@example.com', '356 Park Row', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'ingrid', 'shah', '+1 283 555 0163', 'ishah46@example.com', '356 park row', 'montreal', 'qc', 'h2x 1y4', 'canada', 'shahingrid', 'ingridshah', 'ingrid
shah
+1 283 555 0163
ishah46@example.com
356 park row
montreal
qc
h2x 1y4
canada', ''),
	(48, 1, 'Olivia', 'Đặng', '+1 647 555 0186', 'odang47@example.com', '501 Park Row', 'Austin', 'TX', '78701', 'United States', 'olivia', 'dang', '+1 647 555 0186', 'odang47@example.com', '501 park row', 'austin', 'tx', '78701', 'united states', 'dangolivia', 'oliviadang', 'olivia
dang
+1 647 555 0186
odang47@example.com
501 park row
austin
tx
78701
united states', ''),
	(49, 1, 'Élodie', 'Mahlangu', '+1 295 555 0108', 'emahlangu48@example.com', '483 Orchard Way', 'São Paulo', 'SP', '01310-100', 'Brazil', 'elodie', 'mahlangu', '+1 295 555 0108', 'emahlangu48@example.com', '483 orchard way', 'sao paulo', 'sp', '01310-100', 'brazil', 'mahlanguelodie', 'elodiemahlangu', 'elodie
mahlangu
+1 295 555 0108
emahlangu48@example.com
483 orchard way
sao paulo
sp
01310-100
brazil', ''),
	(50, 1, 'Ethan', 'Wright-Miller', '+1 520 555 0135', 'ewright49@example.com', '61 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'ethan', 'wright-miller', '+1 520 555 0135', 'ewright49@example.com', '61 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'wright-millerethan', 'ethanwright-miller', 'ethan
wright-miller
+1 520 555 0135
ewright49@example.com
61 station road
montreal
qc
h2x 1y4
canada', ''),
	(51, 1, 'Quinn', 'Abdullah', '+1 818 555 0148', 'qabdullah50@example.com', '578 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'quinn', 'abdullah', '+1 818 555 0148', 'qabdullah50@example.com', '578 orchard way', 'koln', '', '50667', 'germany', 'abdullahquinn', 'quinnabdullah', 'quinn
abdullah
+1 818 555 0148
qabdullah50@example.com
578 orchard way
koln

50667
germany', ''),
	(52, 1, 'Marta', 'Mehta', '+1 701 555 0170', 'mmehta51@example.com', '292 Mill Lane', 'Santa Fe', 'NM', '87501', 'United States', 'marta', 'mehta', '+1 701 555 0170', 'mmehta51@example.com', '292 mill lane', 'santa fe', 'nm', '87501', 'united states', 'mehtamarta', 'martamehta', 'marta
mehta
+1 701 555 0170
mmehta51@example.com
292 mill lane
santa fe
nm
87501
united states', ''),
	(53, 1, 'Tomás', 'Kelly-Murphy', '+1 265 555 0194', 'tkelly52@example.com', '193 Cedar Court', 'Newark', 'NJ', '07102', 'United States', 'tomas', 'kelly-murphy', '+1 265 555 0194', 'tkelly52@example.com', '193 cedar court', 'newark', 'nj', '07102', 'united states', 'kelly-murphytomas', 'tomaskelly-murphy', 'tomas
kelly-murphy
+1 265 555 0194
tkelly52@example.com
193 cedar court
newark
nj
07102
united states', ''),
	(54, 1, 'Naomi', 'Reddy', '+1 427 555 0127', 'nreddy53@example.com', '211 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'naomi', 'reddy', '+1 427 555 0127', 'nreddy53@example.com', '211 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'reddynaomi', 'naomireddy', 'naomi
reddy
+1 427 555 0127
nreddy53@example.com
211 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(55, 1, 'Liam', 'Ahmed', '+1 518 555 0104', 'lahmed54@example.com', '742 Maple Street', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'liam', 'ahmed', '+1 518 555 0104', 'lahmed54@example.com', '742 maple street', 'montreal', 'qc', 'h2x 1y4', 'canada', 'ahmedliam', 'liamahmed', 'liam
ahmed
+1 518 555 0104
lahmed54@example.com
742 maple street
montreal
qc
h2x 1y4
canada', ''),
	(56, 1, 'Olivia', 'Hall-Choi', '+1 577 555 0128', NULL, '545 Cedar Court', 'São Paulo', 'SP', '01310-100', 'Brazil', 'olivia', 'hall-choi', '+1 577 555 0128', '', '545 cedar court', 'sao paulo', 'sp', '01310-100', 'brazil', 'hall-choiolivia', 'oliviahall-choi', 'olivia
hall-choi
+1 577 555 0128

545 cedar court
sao paulo
sp
01310-100
brazil', ''),
	(57, 1, 'Martin', 'Oliveira', '+1 944 555 0114', 'moliveira56@example.com', '463 Cedar Court', 'Madison', 'WI', '53703', 'United States', 'martin', 'oliveira', '+1 944 555 0114', 'moliveira56@example.com', '463 cedar court', 'madison', 'wi', '53703', 'united states', 'oliveiramartin', 'martinoliveira', 'martin
oliveira
+1 944 555 0114
moliveira56@example.com
463 cedar court
madison
wi
53703
united states', ''),
	(58, 1, 'Valentina', 'Park', '+1 215 555 0108', 'vpark57@example.com', '440 Mill Lane', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'valentina', 'park', '+1 215 555 0108', 'vpark57@example.com', '440 mill lane', 'leeds', '', 'ls2 9jt', 'united kingdom', 'parkvalentina', 'valentinapark', 'valentina
park
+1 215 555 0108
vpark57@example.com
440 mill lane
leeds

ls2 9jt
united kingdom', ''),
	(59, 1, 'Keisha', 'Østergaard', '+1 742 555 0118', 'kostergaard58@example.com', '175 Mill Lane', 'Madison', 'WI', '53703', 'United States', 'keisha', 'ostergaard', '+1 742 555 0118', 'kostergaard58@example.com', '175 mill lane', 'madison', 'wi', '53703', 'united states', 'ostergaardkeisha', 'keishaostergaard', 'keisha
ostergaard
+1 742 555 0118
kostergaard58@example.com
175 mill lane
madison
wi
53703
united states', ''),
	(60, 1, 'Nia', 'Ricci', '+1 386 555 0192', 'nricci59@example.com', '647 Maple Street', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'nia', 'ricci', '+1 386 555 0192', 'nricci59@example.com', '647 maple street', 'leeds', '', 'ls2 9jt', 'united kingdom', 'riccinia', 'niaricci', 'nia
ricci
+1 386 555 0192
nricci59@example.com
647 maple street
leeds

ls2 9jt
united kingdom', ''),
	(61, 1, 'Camila', 'Ivanov', '+1 516 555 0159', 'civanov60@example.com', '450 College Avenue', 'Austin', 'TX', '78701', 'United States', 'camila', 'ivanov', '+1 516 555 0159', 'civanov60@example.com', '450 college avenue', 'austin', 'tx', '78701', 'united states', 'ivanovcamila', 'camilaivanov', 'camila
ivanov
+1 516 555 0159
civanov60@example.com
450 college avenue
austin
tx
78701
united states', ''),
	(62, 1, 'Jasmine', 'Mbeki', '+1 989 555 0151', 'jmbeki61@example.com', '163 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'jasmine', 'mbeki', '+1 989 555 0151', 'jmbeki61@example.com', '163 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'mbekijasmine', 'jasminembeki', 'jasmine
mbeki
+1 989 555 0151
jmbeki61@example.com
163 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(63, 1, 'Connor', 'Kobayashi', '+1 574 555 0166', 'ckobayashi62@example.com', '459 Park Row', 'Newark', 'NJ', '07102', 'United States', 'connor', 'kobayashi', '+1 574 555 0166', 'ckobayashi62@example.com', '459 park row', 'newark', 'nj', '07102', 'united states', 'kobayashiconnor', 'connorkobayashi', 'connor
kobayashi
+1 574 555 0166
ckobayashi62@example.com
459 park row
newark
nj
07102
united states', ''),
	(64, 1, 'Julia', 'van der Berg-Mensah', '+1 918 555 0153', 'jvanderberg63@example.com', '699 Station Road', 'Newark', 'NJ', '07102', 'United States', 'julia', 'van der berg-mensah', '+1 918 555 0153', 'jvanderberg63@example.com', '699 station road', 'newark', 'nj', '07102', 'united states', 'van der berg-mensahjulia', 'juliavan der berg-mensah', 'julia
van der berg-mensah
+1 918 555 0153
jvanderberg63@example.com
699 station road
newark
nj
07102
united states', ''),
	(128, 1, 'Diego', 'Xu', '+1 975 555 0130', 'dxu127@example.com', '620 College Avenue', 'Köln', NULL, '50667', 'Germany', 'diego', 'xu', '+1 975 555 0130', 'dxu127@example.com', '620 college avenue', 'koln', '', '50667', 'germany', 'xudiego', 'diegoxu', 'diego
xu
+1 975 555 0130
dxu127@example.com
620 college avenue
koln

50667
germany', ''),
	(65, 1, 'Isaac', 'Harris', '+1 894 555 0160', 'iharris64@example.com', '280 College Avenue', 'Austin', 'TX', '78701', 'United States', 'isaac', 'harris', '+1 894 555 0160', 'iharris64@example.com', '280 college avenue', 'austin', 'tx', '78701', 'united states', 'harrisisaac', 'isaacharris', 'isaac
harris
+1 894 555 0160
iharris64@example.com
280 college avenue
austin
tx
78701
united states', ''),
	(66, 1, 'Yusuf', 'Eriksen', '+1 706 555 0188', 'yeriksen65@example.com', '497 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'yusuf', 'eriksen', '+1 706 555 0188', 'yeriksen65@example.com', '497 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'eriksenyusuf', 'yusuferiksen', 'yusuf
eriksen
+1 706 555 0188
yeriksen65@example.com
497 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(67, 1, 'Björn', 'Robinson', '+1 634 555 0123', 'brobinson66@example.com', '698 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'bjorn', 'robinson', '+1 634 555 0123', 'brobinson66@example.com', '698 cedar court', 'austin', 'tx', '78701', 'united states', 'robinsonbjorn', 'bjornrobinson', 'bjorn
robinson
+1 634 555 0123
brobinson66@example.com
698 cedar court
austin
tx
78701
united states', ''),
	(68, 1, 'Alejandro', 'Baker', '+1 566 555 0174', 'abaker67@example.com', '261 Cedar Court', 'Madison', 'WI', '53703', 'United States', 'alejandro', 'baker', '+1 566 555 0174', 'abaker67@example.com', '261 cedar court', 'madison', 'wi', '53703', 'united states', 'bakeralejandro', 'alejandrobaker', 'alejandro
baker
+1 566 555 0174
abaker67@example.com
261 cedar court
madison
wi
53703
united states', ''),
	(69, 1, 'Daria', 'Álvarez', '+1 968 555 0141', 'dalvarez68@example.com', '365 Park Row', 'Köln', NULL, '50667', 'Germany', 'daria', 'alvarez', '+1 968 555 0141', 'dalvarez68@example.com', '365 park row', 'koln', '', '50667', 'germany', 'alvarezdaria', 'dariaalvarez', 'daria
alvarez
+1 968 555 0141
dalvarez68@example.com
365 park row
koln

50667
germany', ''),
	(70, 1, 'Lucas', 'de la Cruz', '+1 249 555 0148', 'ldelacruz69@example.com', '117 Harbor Road', 'Cambridge', 'MA', '02138', 'United States', 'lucas', 'de la cruz', '+1 249 555 0148', 'ldelacruz69@example.com', '117 harbor road', 'cambridge', 'ma', '02138', 'united states', 'de la cruzlucas', 'lucasde la cruz', 'lucas
de la cruz
+1 249 555 0148
ldelacruz69@example.com
117 harbor road
cambridge
ma
02138
united states', ''),
	(71, 1, 'Zainab', 'Allen', '+1 862 555 0112', 'zallen70@example.com', '853 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'zainab', 'allen', '+1 862 555 0112', 'zallen70@example.com', '853 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'allenzainab', 'zainaballen', 'zainab
allen
+1 862 555 0112
zallen70@example.com
853 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(72, 1, 'Esther', 'Silva', '+1 783 555 0136', 'esilva71@example.com', '833 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'esther', 'silva', '+1 783 555 0136', 'esilva71@example.com', '833 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'silvaesther', 'esthersilva', 'esther
silva
+1 783 555 0136
esilva71@example.com
833 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(73, 1, 'Petra', 'Collins', '+1 767 555 0112', 'pcollins72@example.com', '163 Station Road', 'São Paulo', 'SP', '01310-100', 'Brazil', 'petra', 'collins', '+1 767 555 0112', 'pcollins72@example.com', '163 station road', 'sao paulo', 'sp', '01310-100', 'brazil', 'collinspetra', 'petracollins', 'petra
collins
+1 767 555 0112
pcollins72@example.com
163 station road
sao paulo
sp
01310-100
brazil', ''),
	(74, 1, 'Élodie', 'Novak', '+1 302 555 0120', 'enovak73@example.com', '149 College Avenue', 'Newark', 'NJ', '07102', 'United States', 'elodie', 'novak', '+1 302 555 0120', 'enovak73@example.com', '149 college avenue', 'newark', 'nj', '07102', 'united states', 'novakelodie', 'elodienovak', 'elodie
novak
+1 302 555 0120
enovak73@example.com
149 college avenue
newark
nj
07102
united states', ''),
	(75, 1, 'Henry', 'Pereira', '+1 964 555 0112', 'hpereira74@example.com', '16 College Avenue', 'Madison', 'WI', '53703', 'United States', 'henry', 'pereira', '+1 964 555 0112', 'hpereira74@example.com', '16 college avenue', 'madison', 'wi', '53703', 'united states', 'pereirahenry', 'henrypereira', 'henry
pereira
+1 964 555 0112
hpereira74@example.com
16 college avenue
madison
wi
53703
united states', ''),
	(76, 1, 'Abebe', 'Takahashi', '+1 603 555 0144', 'atakahashi75@example.com', '104 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'abebe', 'takahashi', '+1 603 555 0144', 'atakahashi75@example.com', '104 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'takahashiabebe', 'abebetakahashi', 'abebe
takahashi
+1 603 555 0144
atakahashi75@example.com
104 park row
sao paulo
sp
01310-100
brazil', ''),
	(77, 1, 'João', 'Thompson', '+1 351 555 0107', 'jthompson76@example.com', '534 Cedar Court', 'Cambridge', 'MA', '02138', 'United States', 'joao', 'thompson', '+1 351 555 0107', 'jthompson76@example.com', '534 cedar court', 'cambridge', 'ma', '02138', 'united states', 'thompsonjoao', 'joaothompson', 'joao
thompson
+1 351 555 0107
jthompson76@example.com
534 cedar court
cambridge
ma
02138
united states', ''),
	(78, 1, 'Astrid', 'Østergaard', '+1 388 555 0120', 'aostergaard77@example.com', '32 Station Road', 'Austin', 'TX', '78701', 'United States', 'astrid', 'ostergaard', '+1 388 555 0120', 'aostergaard77@example.com', '32 station road', 'austin', 'tx', '78701', 'united states', 'ostergaardastrid', 'astridostergaard', 'astrid
ostergaard
+1 388 555 0120
aostergaard77@example.com
32 station road
austin
tx
78701
united states', ''),
	(79, 1, 'Ingrid', 'Cohen', '+1 596 555 0155', 'icohen78@example.com', '403 Station Road', 'Austin', 'TX', '78701', 'United States', 'ingrid', 'cohen', '+1 596 555 0155', 'icohen78@example.com', '403 station road', 'austin', 'tx', '78701', 'united states', 'coheningrid', 'ingridcohen', 'ingrid
cohen
+1 596 555 0155
icohen78@example.com
403 station road
austin
tx
78701
united states', ''),
	(80, 1, 'Wei', 'Núñez', '+1 935 555 0142', 'wnunez79@example.com', '310 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'wei', 'nunez', '+1 935 555 0142', 'wnunez79@example.com', '310 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'nunezwei', 'weinunez', 'wei
nunez
+1 935 555 0142
wnunez79@example.com
310 station road
montreal
qc
h2x 1y4
canada', ''),
	(81, 1, 'Élodie', 'White', '+1 385 555 0119', 'ewhite80@example.com', '172 Harbor Road', 'Santa Fe', 'NM', '87501', 'United States', 'elodie', 'white', '+1 385 555 0119', 'ewhite80@example.com', '172 harbor road', 'santa fe', 'nm', '87501', 'united states', 'whiteelodie', 'elodiewhite', 'elodie
white
+1 385 555 0119
ewhite80@example.com
172 harbor road
santa fe
nm
87501
united states', ''),
	(82, 1, 'Ben', 'Gutiérrez', '+1 202 555 0194', 'bgutierrez81@example.com', '314 Station Road', 'Santa Fe', 'NM', '87501', 'United States', 'ben', 'gutierrez', '+1 202 555 0194', 'bgutierrez81@example.com', '314 station road', 'santa fe', 'nm', '87501', 'united states', 'gutierrezben', 'bengutierrez', 'ben
gutierrez
+1 202 555 0194
bgutierrez81@example.com
314 station road
santa fe
nm
87501
united states', ''),
	(83, 1, 'Fatima', 'Zhao', '+1 290 555 0128', 'fzhao82@example.com', '659 Harbor Road', 'Newark', 'NJ', '07102', 'United States', 'fatima', 'zhao', '+1 290 555 0128', 'fzhao82@example.com', '659 harbor road', 'newark', 'nj', '07102', 'united states', 'zhaofatima', 'fatimazhao', 'fatima
zhao
+1 290 555 0128
fzhao82@example.com
659 harbor road
newark
nj
07102
united states', ''),
	(84, 1, 'William', 'Stewart', '+1 937 555 0180', 'wstewart83@example.com', '605 College Avenue', 'Köln', NULL, '50667', 'Germany', 'william', 'stewart', '+1 937 555 0180', 'wstewart83@example.com', '605 college avenue', 'koln', '', '50667', 'germany', 'stewartwilliam', 'williamstewart', 'william
stewart
+1 937 555 0180
wstewart83@example.com
605 college avenue
koln

50667
germany', ''),
	(85, 1, 'Nadia', 'Fernández', '+1 804 555 0129', 'nfernandez84@example.com', '242 Mill Lane', 'Austin', 'TX', '78701', 'United States', 'nadia', 'fernandez', '+1 804 555 0129', 'nfernandez84@example.com', '242 mill lane', 'austin', 'tx', '78701', 'united states', 'fernandeznadia', 'nadiafernandez', 'nadia
fernandez
+1 804 555 0129
nfernandez84@example.com
242 mill lane
austin
tx
78701
united states', ''),
	(86, 1, 'Zainab', 'Torres', '+1 334 555 0135', 'ztorres85@example.com', '345 Park Row', 'Austin', 'TX', '78701', 'United States', 'zainab', 'torres', '+1 334 555 0135', 'ztorres85@example.com', '345 park row', 'austin', 'tx', '78701', 'united states', 'torreszainab', 'zainabtorres', 'zainab
torres
+1 334 555 0135
ztorres85@example.com
345 park row
austin
tx
78701
united states', ''),
	(87, 1, 'Katarzyna', 'Nagy', '+1 235 555 0123', 'knagy86@example.com', '897 Park Row', 'Newark', 'NJ', '07102', 'United States', 'katarzyna', 'nagy', '+1 235 555 0123', 'knagy86@example.com', '897 park row', 'newark', 'nj', '07102', 'united states', 'nagykatarzyna', 'katarzynanagy', 'katarzyna
nagy
+1 235 555 0123
knagy86@example.com
897 park row
newark
nj
07102
united states', ''),
	(88, 1, 'Astrid', 'Popescu', '+1 352 555 0194', 'apopescu87@example.com', '84 Maple Street', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'astrid', 'popescu', '+1 352 555 0194', 'apopescu87@example.com', '84 maple street', 'leeds', '', 'ls2 9jt', 'united kingdom', 'popescuastrid', 'astridpopescu', 'astrid
popescu
+1 352 555 0194
apopescu87@example.com
84 maple street
leeds

ls2 9jt
united kingdom', ''),
	(89, 1, 'Maria', 'McCarthy', '+1 549 555 0111', 'mmccarthy88@example.com', '73 Mill Lane', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'maria', 'mccarthy', '+1 549 555 0111', 'mmccarthy88@example.com', '73 mill lane', 'montreal', 'qc', 'h2x 1y4', 'canada', 'mccarthymaria', 'mariamccarthy', 'maria
mccarthy
+1 549 555 0111
mmccarthy88@example.com
73 mill lane
montreal
qc
h2x 1y4
canada', ''),
	(90, 1, 'Akua', 'Fernández', '+1 886 555 0134', 'afernandez89@example.com', '754 Station Road', 'Newark', 'NJ', '07102', 'United States', 'akua', 'fernandez', '+1 886 555 0134', 'afernandez89@example.com', '754 station road', 'newark', 'nj', '07102', 'united states', 'fernandezakua', 'akuafernandez', 'akua
fernandez
+1 886 555 0134
afernandez89@example.com
754 station road
newark
nj
07102
united states', ''),
	(91, 1, 'Ivan', 'Kobayashi', '+1 515 555 0159', 'ikobayashi90@example.com', '606 Park Row', 'Austin', 'TX', '78701', 'United States', 'ivan', 'kobayashi', '+1 515 555 0159', 'ikobayashi90@example.com', '606 park row', 'austin', 'tx', '78701', 'united states', 'kobayashiivan', 'ivankobayashi', 'ivan
kobayashi
+1 515 555 0159
ikobayashi90@example.com
606 park row
austin
tx
78701
united states', ''),
	(92, 1, 'Helen', 'Larsen', '+1 547 555 0109', 'hlarsen91@example.com', '738 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'helen', 'larsen', '+1 547 555 0109', 'hlarsen91@example.com', '738 cedar court', 'austin', 'tx', '78701', 'united states', 'larsenhelen', 'helenlarsen', 'helen
larsen
+1 547 555 0109
hlarsen91@example.com
738 cedar court
austin
tx
78701
united states', ''),
	(93, 1, 'Layla', 'Åström', '+1 766 555 0158', 'lastrom92@example.com', '175 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'layla', 'astrom', '+1 766 555 0158', 'lastrom92@example.com', '175 college avenue', 'cambridge', 'ma', '02138', 'united states', 'astromlayla', 'laylaastrom', 'layla
astrom
+1 766 555 0158
lastrom92@example.com
175 college avenue
cambridge
ma
02138
united states', ''),
	(94, 1, 'Amir', 'Chavez-Santos', '+1 827 555 0187', 'achavez93@example.com', '762 Maple Street', 'Santa Fe', 'NM', '87501', 'United States', 'amir', 'chavez-santos', '+1 827 555 0187', 'achavez93@example.com', '762 maple street', 'santa fe', 'nm', '87501', 'united states', 'chavez-santosamir', 'amirchavez-santos', 'amir
chavez-santos
+1 827 555 0187
achavez93@example.com
762 maple street
santa fe
nm
87501
united states', ''),
	(95, 1, 'Felix', 'Clark', '+1 378 555 0160', 'fclark94@example.com', '166 Harbor Road', 'Santa Fe', 'NM', '87501', 'United States', 'felix', 'clark', '+1 378 555 0160', 'fclark94@example.com', '166 harbor road', 'santa fe', 'nm', '87501', 'united states', 'clarkfelix', 'felixclark', 'felix
clark
+1 378 555 0160
fclark94@example.com
166 harbor road
santa fe
nm
87501
united states', ''),
	(96, 1, 'Björn', 'Flores', '+1 450 555 0144', 'bflores95@example.com', '93 Maple Street', 'Newark', 'NJ', '07102', 'United States', 'bjorn', 'flores', '+1 450 555 0144', 'bflores95@example.com', '93 maple street', 'newark', 'nj', '07102', 'united states', 'floresbjorn', 'bjornflores', 'bjorn
flores
+1 450 555 0144
bflores95@example.com
93 maple street
newark
nj
07102
united states', ''),
	(97, 1, 'Xavier', 'Mitchell', '+1 881 555 0196', 'xmitchell96@example.com', '230 Mill Lane', 'Portland', 'OR', '97205', 'United States', 'xavier', 'mitchell', '+1 881 555 0196', 'xmitchell96@example.com', '230 mill lane', 'portland', 'or', '97205', 'united states', 'mitchellxavier', 'xaviermitchell', 'xavier
mitchell
+1 881 555 0196
xmitchell96@example.com
230 mill lane
portland
or
97205
united states', ''),
	(98, 1, 'Mia', 'Åström', '+1 788 555 0159', 'mastrom97@example.com', '391 Station Road', 'Cambridge', 'MA', '02138', 'United States', 'mia', 'astrom', '+1 788 555 0159', 'mastrom97@example.com', '391 station road', 'cambridge', 'ma', '02138', 'united states', 'astrommia', 'miaastrom', 'mia
astrom
+1 788 555 0159
mastrom97@example.com
391 station road
cambridge
ma
02138
united states', ''),
	(99, 1, 'Linh', 'Smith', '+1 622 555 0146', 'lsmith98@example.com', '587 Orchard Way', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'linh', 'smith', '+1 622 555 0146', 'lsmith98@example.com', '587 orchard way', 'montreal', 'qc', 'h2x 1y4', 'canada', 'smithlinh', 'linhsmith', 'linh
smith
+1 622 555 0146
lsmith98@example.com
587 orchard way
montreal
qc
h2x 1y4
canada', ''),
	(100, 1, 'Alejandro', 'Müller-Costa', '+1 590 555 0162', 'amuller99@example.com', '242 Maple Street', 'Cambridge', 'MA', '02138', 'United States', 'alejandro', 'muller-costa', '+1 590 555 0162', 'amuller99@example.com', '242 maple street', 'cambridge', 'ma', '02138', 'united states', 'muller-costaalejandro', 'alejandromuller-costa', 'alejandro
muller-costa
+1 590 555 0162
amuller99@example.com
242 maple street
cambridge
ma
02138
united states', ''),
	(101, 1, 'Rahul', 'Liu', '+1 313 555 0119', 'rliu100@example.com', '353 Cedar Court', 'São Paulo', 'SP', '01310-100', 'Brazil', 'rahul', 'liu', '+1 313 555 0119', 'rliu100@example.com', '353 cedar court', 'sao paulo', 'sp', '01310-100', 'brazil', 'liurahul', 'rahulliu', 'rahul
liu
+1 313 555 0119
rliu100@example.com
353 cedar court
sao paulo
sp
01310-100
brazil', ''),
	(102, 1, 'Hassan', 'Ali', '+1 685 555 0182', 'hali101@example.com', '84 Cedar Court', 'Portland', 'OR', '97205', 'United States', 'hassan', 'ali', '+1 685 555 0182', 'hali101@example.com', '84 cedar court', 'portland', 'or', '97205', 'united states', 'alihassan', 'hassanali', 'hassan
ali
+1 685 555 0182
hali101@example.com
84 cedar court
portland
or
97205
united states', ''),
	(103, 1, 'Zoë', 'Lewis-Mahlangu', '+1 671 555 0179', 'zlewis102@example.com', '131 Orchard Way', 'Newark', 'NJ', '07102', 'United States', 'zoe', 'lewis-mahlangu', '+1 671 555 0179', 'zlewis102@example.com', '131 orchard way', 'newark', 'nj', '07102', 'united states', 'lewis-mahlanguzoe', 'zoelewis-mahlangu', 'zoe
lewis-mahlangu
+1 671 555 0179
zlewis102@example.com
131 orchard way
newark
nj
07102
united states', ''),
	(104, 1, 'Jack', 'Li', '+1 531 555 0126', 'jli103@example.com', '166 College Avenue', 'Portland', 'OR', '97205', 'United States', 'jack', 'li', '+1 531 555 0126', 'jli103@example.com', '166 college avenue', 'portland', 'or', '97205', 'united states', 'lijack', 'jackli', 'jack
li
+1 531 555 0126
jli103@example.com
166 college avenue
portland
or
97205
united states', ''),
	(105, 1, 'Thomas', 'Nielsen', '+1 445 555 0175', 'tnielsen104@example.com', '870 College Avenue', 'Madison', 'WI', '53703', 'United States', 'thomas', 'nielsen', '+1 445 555 0175', 'tnielsen104@example.com', '870 college avenue', 'madison', 'wi', '53703', 'united states', 'nielsenthomas', 'thomasnielsen', 'thomas
nielsen
+1 445 555 0175
tnielsen104@example.com
870 college avenue
madison
wi
53703
united states', ''),
	(106, 1, 'Sakura', 'Suzuki', '+1 349 555 0122', 'ssuzuki105@example.com', '731 Cedar Court', 'São Paulo', 'SP', '01310-100', 'Brazil', 'sakura', 'suzuki', '+1 349 555 0122', 'ssuzuki105@example.com', '731 cedar court', 'sao paulo', 'sp', '01310-100', 'brazil', 'suzukisakura', 'sakurasuzuki', 'sakura
suzuki
+1 349 555 0122
ssuzuki105@example.com
731 cedar court
sao paulo
sp
01310-100
brazil', ''),
	(107, 1, 'Jamal', 'Ricci', '+1 615 555 0174', 'jricci106@example.com', '770 Mill Lane', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'jamal', 'ricci', '+1 615 555 0174', 'jricci106@example.com', '770 mill lane', 'leeds', '', 'ls2 9jt', 'united kingdom', 'riccijamal', 'jamalricci', 'jamal
ricci
+1 615 555 0174
jricci106@example.com
770 mill lane
leeds

ls2 9jt
united kingdom', ''),
	(108, 1, 'William', 'Kovačević', '+1 258 555 0119', 'wkovacevic107@example.com', '719 Maple Street', 'Madison', 'WI', '53703', 'United States', 'william', 'kovacevic', '+1 258 555 0119', 'wkovacevic107@example.com', '719 maple street', 'madison', 'wi', '53703', 'united states', 'kovacevicwilliam', 'williamkovacevic', 'william
kovacevic
+1 258 555 0119
wkovacevic107@example.com
719 maple street
madison
wi
53703
united states', ''),
	(109, 1, 'Ana', 'Sato', '+1 367 555 0176', 'asato108@example.com', '880 Harbor Road', 'Cambridge', 'MA', '02138', 'United States', 'ana', 'sato', '+1 367 555 0176', 'asato108@example.com', '880 harbor road', 'cambridge', 'ma', '02138', 'united states', 'satoana', 'anasato', 'ana
sato
+1 367 555 0176
asato108@example.com
880 harbor road
cambridge
ma
02138
united states', ''),
	(110, 1, 'Olga', 'Mahlangu', '+1 220 555 0139', 'omahlangu109@example.com', '110 Harbor Road', 'Cambridge', 'MA', '02138', 'United States', 'olga', 'mahlangu', '+1 220 555 0139', 'omahlangu109@example.com', '110 harbor road', 'cambridge', 'ma', '02138', 'united states', 'mahlanguolga', 'olgamahlangu', 'olga
mahlangu
+1 220 555 0139
omahlangu109@example.com
110 harbor road
cambridge
ma
02138
united states', ''),
	(111, 1, 'Daria', 'González-Hughes', '+1 580 555 0113', 'dgonzalez110@example.com', '119 Maple Street', 'Cambridge', 'MA', '02138', 'United States', 'daria', 'gonzalez-hughes', '+1 580 555 0113', 'dgonzalez110@example.com', '119 maple street', 'cambridge', 'ma', '02138', 'united states', 'gonzalez-hughesdaria', 'dariagonzalez-hughes', 'daria
gonzalez-hughes
+1 580 555 0113
dgonzalez110@example.com
119 maple street
cambridge
ma
02138
united states', ''),
	(112, 1, 'Haruto', 'Mbeki', '+1 900 555 0177', 'hmbeki111@example.com', '222 Harbor Road', 'Cambridge', 'MA', '02138', 'United States', 'haruto', 'mbeki', '+1 900 555 0177', 'hmbeki111@example.com', '222 harbor road', 'cambridge', 'ma', '02138', 'united states', 'mbekiharuto', 'harutombeki', 'haruto
mbeki
+1 900 555 0177
hmbeki111@example.com
222 harbor road
cambridge
ma
02138
united states', ''),
	(113, 1, 'Ayşe', 'Parker', '+1 408 555 0114', 'aparker112@example.com', '468 Orchard Way', 'Cambridge', 'MA', '02138', 'United States', 'ayse', 'parker', '+1 408 555 0114', 'aparker112@example.com', '468 orchard way', 'cambridge', 'ma', '02138', 'united states', 'parkerayse', 'ayseparker', 'ayse
parker
+1 408 555 0114
aparker112@example.com
468 orchard way
cambridge
ma
02138
united states', ''),
	(114, 1, 'Beatriz', 'Kang', '+1 690 555 0139', 'bkang113@example.com', '237 Maple Street', 'Santa Fe', 'NM', '87501', 'United States', 'beatriz', 'kang', '+1 690 555 0139', 'bkang113@example.com', '237 maple street', 'santa fe', 'nm', '87501', 'united states', 'kangbeatriz', 'beatrizkang', 'beatriz
kang
+1 690 555 0139
bkang113@example.com
237 maple street
santa fe
nm
87501
united states', ''),
	(115, 1, 'Farah', 'Morgan', '+1 455 555 0109', 'fmorgan114@example.com', '217 Mill Lane', 'Cambridge', 'MA', '02138', 'United States', 'farah', 'morgan', '+1 455 555 0109', 'fmorgan114@example.com', '217 mill lane', 'cambridge', 'ma', '02138', 'united states', 'morganfarah', 'farahmorgan', 'farah
morgan
+1 455 555 0109
fmorgan114@example.com
217 mill lane
cambridge
ma
02138
united states', ''),
	(116, 1, 'Fatima', 'González', '+1 512 555 0146', 'fgonzalez115@example.com', '495 College Avenue', 'Madison', 'WI', '53703', 'United States', 'fatima', 'gonzalez', '+1 512 555 0146', 'fgonzalez115@example.com', '495 college avenue', 'madison', 'wi', '53703', 'united states', 'gonzalezfatima', 'fatimagonzalez', 'fatima
gonzalez
+1 512 555 0146
fgonzalez115@example.com
495 college avenue
madison
wi
53703
united states', ''),
	(117, 1, 'Søren', 'Morales', '+1 653 555 0137', 'smorales116@example.com', '535 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'soren', 'morales', '+1 653 555 0137', 'smorales116@example.com', '535 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'moralessoren', 'sorenmorales', 'soren
morales
+1 653 555 0137
smorales116@example.com
535 maple street
sao paulo
sp
01310-100
brazil', ''),
	(118, 1, 'Marta', 'Miller', '+1 974 555 0181', 'mmiller117@example.com', '133 Mill Lane', 'Austin', 'TX', '78701', 'United States', 'marta', 'miller', '+1 974 555 0181', 'mmiller117@example.com', '133 mill lane', 'austin', 'tx', '78701', 'united states', 'millermarta', 'martamiller', 'marta
miller
+1 974 555 0181
mmiller117@example.com
133 mill lane
austin
tx
78701
united states', ''),
	(119, 1, 'Yara', 'Ito', '+1 245 555 0113', 'yito118@example.com', '368 Station Road', 'Cambridge', 'MA', '02138', 'United States', 'yara', 'ito', '+1 245 555 0113', 'yito118@example.com', '368 station road', 'cambridge', 'ma', '02138', 'united states', 'itoyara', 'yaraito', 'yara
ito
+1 245 555 0113
yito118@example.com
368 station road
cambridge
ma
02138
united states', ''),
	(120, 1, 'Nadia', 'Chavez', '+1 897 555 0107', 'nchavez119@example.com', '127 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'nadia', 'chavez', '+1 897 555 0107', 'nchavez119@example.com', '127 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'chaveznadia', 'nadiachavez', 'nadia
chavez
+1 897 555 0107
nchavez119@example.com
127 maple street
sao paulo
sp
01310-100
brazil', ''),
	(121, 1, 'João', 'Kang', '+1 726 555 0199', 'jkang120@example.com', '106 Park Row', 'Portland', 'OR', '97205', 'United States', 'joao', 'kang', '+1 726 555 0199', 'jkang120@example.com', '106 park row', 'portland', 'or', '97205', 'united states', 'kangjoao', 'joaokang', 'joao
kang
+1 726 555 0199
jkang120@example.com
106 park row
portland
or
97205
united states', ''),
	(122, 1, 'Ingrid', 'Phillips', '+1 690 555 0193', 'iphillips121@example.com', '95 Station Road', 'Madison', 'WI', '53703', 'United States', 'ingrid', 'phillips', '+1 690 555 0193', 'iphillips121@example.com', '95 station road', 'madison', 'wi', '53703', 'united states', 'phillipsingrid', 'ingridphillips', 'ingrid
phillips
+1 690 555 0193
iphillips121@example.com
95 station road
madison
wi
53703
united states', ''),
	(123, 1, 'Marco', 'Ortiz', '+1 335 555 0182', 'mortiz122@example.com', '438 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'marco', 'ortiz', '+1 335 555 0182', 'mortiz122@example.com', '438 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'ortizmarco', 'marcoortiz', 'marco
ortiz
+1 335 555 0182
mortiz122@example.com
438 maple street
sao paulo
sp
01310-100
brazil', ''),
	(124, 1, 'Elena', 'Nakamura', '+1 405 555 0115', 'enakamura123@example.com', '178 Cedar Court', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'elena', 'nakamura', '+1 405 555 0115', 'enakamura123@example.com', '178 cedar court', 'montreal', 'qc', 'h2x 1y4', 'canada', 'nakamuraelena', 'elenanakamura', 'elena
nakamura
+1 405 555 0115
enakamura123@example.com
178 cedar court
montreal
qc
h2x 1y4
canada', ''),
	(125, 1, 'Sofia', 'Gomez', '+1 555 555 0115', 'sgomez124@example.com', '789 Harbor Road', 'Köln', NULL, '50667', 'Germany', 'sofia', 'gomez', '+1 555 555 0115', 'sgomez124@example.com', '789 harbor road', 'koln', '', '50667', 'germany', 'gomezsofia', 'sofiagomez', 'sofia
gomez
+1 555 555 0115
sgomez124@example.com
789 harbor road
koln

50667
germany', ''),
	(126, 1, 'Uma', 'Gutiérrez', '+1 702 555 0135', 'ugutierrez125@example.com', '571 Mill Lane', 'Santa Fe', 'NM', '87501', 'United States', 'uma', 'gutierrez', '+1 702 555 0135', 'ugutierrez125@example.com', '571 mill lane', 'santa fe', 'nm', '87501', 'united states', 'gutierrezuma', 'umagutierrez', 'uma
gutierrez
+1 702 555 0135
ugutierrez125@example.com
571 mill lane
santa fe
nm
87501
united states', ''),
	(127, 1, 'Hana', 'Mwangi', '+1 673 555 0123', 'hmwangi126@example.com', '782 Maple Street', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'hana', 'mwangi', '+1 673 555 0123', 'hmwangi126@example.com', '782 maple street', 'leeds', '', 'ls2 9jt', 'united kingdom', 'mwangihana', 'hanamwangi', 'hana
mwangi
+1 673 555 0123
hmwangi126@example.com
782 maple street
leeds

ls2 9jt
united kingdom', ''),
	(129, 1, 'Esther', 'Jones', '+1 281 555 0198', 'ejones128@example.com', '875 Mill Lane', 'Newark', 'NJ', '07102', 'United States', 'esther', 'jones', '+1 281 555 0198', 'ejones128@example.com', '875 mill lane', 'newark', 'nj', '07102', 'united states', 'jonesesther', 'estherjones', 'esther
jones
+1 281 555 0198
ejones128@example.com
875 mill lane
newark
nj
07102
united states', ''),
	(130, 1, 'Seán', 'Fischer', '+1 602 555 0184', 'sfischer129@example.com', '511 Orchard Way', 'Cambridge', 'MA', '02138', 'United States', 'sean', 'fischer', '+1 602 555 0184', 'sfischer129@example.com', '511 orchard way', 'cambridge', 'ma', '02138', 'united states', 'fischersean', 'seanfischer', 'sean
fischer
+1 602 555 0184
sfischer129@example.com
511 orchard way
cambridge
ma
02138
united states', ''),
	(131, 1, 'Katarzyna', 'Suzuki', '+1 315 555 0138', 'ksuzuki130@example.com', '759 Orchard Way', 'São Paulo', 'SP', '01310-100', 'Brazil', 'katarzyna', 'suzuki', '+1 315 555 0138', 'ksuzuki130@example.com', '759 orchard way', 'sao paulo', 'sp', '01310-100', 'brazil', 'suzukikatarzyna', 'katarzynasuzuki', 'katarzyna
suzuki
+1 315 555 0138
ksuzuki130@example.com
759 orchard way
sao paulo
sp
01310-100
brazil', ''),
	(132, 1, 'Paul', 'McCarthy', '+1 937 555 0181', 'pmccarthy131@example.com', '549 Harbor Road', 'Santa Fe', 'NM', '87501', 'United States', 'paul', 'mccarthy', '+1 937 555 0181', 'pmccarthy131@example.com', '549 harbor road', 'santa fe', 'nm', '87501', 'united states', 'mccarthypaul', 'paulmccarthy', 'paul
mccarthy
+1 937 555 0181
pmccarthy131@example.com
549 harbor road
santa fe
nm
87501
united states', ''),
	(133, 1, 'Thomas', 'Mensah', '+1 704 555 0174', 'tmensah132@example.com', '840 Station Road', 'Santa Fe', 'NM', '87501', 'United States', 'thomas', 'mensah', '+1 704 555 0174', 'tmensah132@example.com', '840 station road', 'santa fe', 'nm', '87501', 'united states', 'mensahthomas', 'thomasmensah', 'thomas
mensah
+1 704 555 0174
tmensah132@example.com
840 station road
santa fe
nm
87501
united states', ''),
	(134, 1, 'Samuel', 'Hussain', '+1 940 555 0140', 'shussain133@example.com', '573 Park Row', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'samuel', 'hussain', '+1 940 555 0140', 'shussain133@example.com', '573 park row', 'leeds', '', 'ls2 9jt', 'united kingdom', 'hussainsamuel', 'samuelhussain', 'samuel
hussain
+1 940 555 0140
shussain133@example.com
573 park row
leeds

ls2 9jt
united kingdom', ''),
	(135, 1, 'Adam', 'Liu', '+1 543 555 0121', 'aliu134@example.com', '612 Cedar Court', 'São Paulo', 'SP', '01310-100', 'Brazil', 'adam', 'liu', '+1 543 555 0121', 'aliu134@example.com', '612 cedar court', 'sao paulo', 'sp', '01310-100', 'brazil', 'liuadam', 'adamliu', 'adam
liu
+1 543 555 0121
aliu134@example.com
612 cedar court
sao paulo
sp
01310-100
brazil', ''),
	(136, 1, 'Rafael', 'Adams', '+1 337 555 0114', 'radams135@example.com', '300 Mill Lane', 'Newark', 'NJ', '07102', 'United States', 'rafael', 'adams', '+1 337 555 0114', 'radams135@example.com', '300 mill lane', 'newark', 'nj', '07102', 'united states', 'adamsrafael', 'rafaeladams', 'rafael
adams
+1 337 555 0114
radams135@example.com
300 mill lane
newark
nj
07102
united states', ''),
	(137, 1, 'Gabriel', 'Jansen', '+1 432 555 0129', NULL, '152 Harbor Road', 'Austin', 'TX', '78701', 'United States', 'gabriel', 'jansen', '+1 432 555 0129', '', '152 harbor road', 'austin', 'tx', '78701', 'united states', 'jansengabriel', 'gabrieljansen', 'gabriel
jansen
+1 432 555 0129

152 harbor road
austin
tx
78701
united states', ''),
	(138, 1, 'Amara', 'Suzuki', '+1 982 555 0178', 'asuzuki137@example.com', '327 Cedar Court', 'Newark', 'NJ', '07102', 'United States', 'amara', 'suzuki', '+1 982 555 0178', 'asuzuki137@example.com', '327 cedar court', 'newark', 'nj', '07102', 'united states', 'suzukiamara', 'amarasuzuki', 'amara
suzuki
+1 982 555 0178
asuzuki137@example.com
327 cedar court
newark
nj
07102
united states', ''),
	(139, 1, 'Valentina', 'Collins', '+1 760 555 0148', 'vcollins138@example.com', '91 Harbor Road', 'Newark', 'NJ', '07102', 'United States', 'valentina', 'collins', '+1 760 555 0148', 'vcollins138@example.com', '91 harbor road', 'newark', 'nj', '07102', 'united states', 'collinsvalentina', 'valentinacollins', 'valentina
collins
+1 760 555 0148
vcollins138@example.com
91 harbor road
newark
nj
07102
united states', ''),
	(140, 1, 'James', 'Tesfaye-Roberts', '+1 571 555 0152', 'jtesfaye139@example.com', '518 Mill Lane', 'São Paulo', 'SP', '01310-100', 'Brazil', 'james', 'tesfaye-roberts', '+1 571 555 0152', 'jtesfaye139@example.com', '518 mill lane', 'sao paulo', 'sp', '01310-100', 'brazil', 'tesfaye-robertsjames', 'jamestesfaye-roberts', 'james
tesfaye-roberts
+1 571 555 0152
jtesfaye139@example.com
518 mill lane
sao paulo
sp
01310-100
brazil', ''),
	(141, 1, 'Samuel', 'Reyes-Mensah', '+1 258 555 0164', 'sreyes140@example.com', '148 Orchard Way', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'samuel', 'reyes-mensah', '+1 258 555 0164', 'sreyes140@example.com', '148 orchard way', 'montreal', 'qc', 'h2x 1y4', 'canada', 'reyes-mensahsamuel', 'samuelreyes-mensah', 'samuel
reyes-mensah
+1 258 555 0164
sreyes140@example.com
148 orchard way
montreal
qc
h2x 1y4
canada', ''),
	(142, 1, 'Amir', 'Zhao', '+1 895 555 0121', 'azhao141@example.com', '846 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'amir', 'zhao', '+1 895 555 0121', 'azhao141@example.com', '846 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'zhaoamir', 'amirzhao', 'amir
zhao
+1 895 555 0121
azhao141@example.com
846 station road
montreal
qc
h2x 1y4
canada', ''),
	(143, 1, 'Gabriel', 'Acheampong', '+1 936 555 0118', 'gacheampong142@example.com', '834 College Avenue', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'gabriel', 'acheampong', '+1 936 555 0118', 'gacheampong142@example.com', '834 college avenue', 'montreal', 'qc', 'h2x 1y4', 'canada', 'acheamponggabriel', 'gabrielacheampong', 'gabriel
acheampong
+1 936 555 0118
gacheampong142@example.com
834 college avenue
montreal
qc
h2x 1y4
canada', ''),
	(144, 1, 'Yusuf', 'Ito', '+1 899 555 0102', 'yito143@example.com', '390 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'yusuf', 'ito', '+1 899 555 0102', 'yito143@example.com', '390 park row', 'cambridge', 'ma', '02138', 'united states', 'itoyusuf', 'yusufito', 'yusuf
ito
+1 899 555 0102
yito143@example.com
390 park row
cambridge
ma
02138
united states', ''),
	(145, 1, 'Ana', 'Castillo', '+1 272 555 0139', 'acastillo144@example.com', '582 College Avenue', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'ana', 'castillo', '+1 272 555 0139', 'acastillo144@example.com', '582 college avenue', 'leeds', '', 'ls2 9jt', 'united kingdom', 'castilloana', 'anacastillo', 'ana
castillo
+1 272 555 0139
acastillo144@example.com
582 college avenue
leeds

ls2 9jt
united kingdom', ''),
	(146, 1, 'Emma', 'Álvarez', '+1 950 555 0199', 'ealvarez145@example.com', '605 Mill Lane', 'Santa Fe', 'NM', '87501', 'United States', 'emma', 'alvarez', '+1 950 555 0199', 'ealvarez145@example.com', '605 mill lane', 'santa fe', 'nm', '87501', 'united states', 'alvarezemma', 'emmaalvarez', 'emma
alvarez
+1 950 555 0199
ealvarez145@example.com
605 mill lane
santa fe
nm
87501
united states', ''),
	(147, 1, 'Liam', 'Foster', '+1 258 555 0177', 'lfoster146@example.com', '447 Station Road', 'Austin', 'TX', '78701', 'United States', 'liam', 'foster', '+1 258 555 0177', 'lfoster146@example.com', '447 station road', 'austin', 'tx', '78701', 'united states', 'fosterliam', 'liamfoster', 'liam
foster
+1 258 555 0177
lfoster146@example.com
447 station road
austin
tx
78701
united states', ''),
	(148, 1, 'Abebe', 'de la Cruz', '+1 643 555 0125', 'adelacruz147@example.com', '265 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'abebe', 'de la cruz', '+1 643 555 0125', 'adelacruz147@example.com', '265 orchard way', 'koln', '', '50667', 'germany', 'de la cruzabebe', 'abebede la cruz', 'abebe
de la cruz
+1 643 555 0125
adelacruz147@example.com
265 orchard way
koln

50667
germany', ''),
	(149, 1, 'Valentina', 'Ortiz', '+1 296 555 0186', 'vortiz148@example.com', '753 Harbor Road', 'Cambridge', 'MA', '02138', 'United States', 'valentina', 'ortiz', '+1 296 555 0186', 'vortiz148@example.com', '753 harbor road', 'cambridge', 'ma', '02138', 'united states', 'ortizvalentina', 'valentinaortiz', 'valentina
ortiz
+1 296 555 0186
vortiz148@example.com
753 harbor road
cambridge
ma
02138
united states', ''),
	(150, 1, 'Kamala', 'Kowalski', '+1 690 555 0172', 'kkowalski149@example.com', '347 Cedar Court', 'Portland', 'OR', '97205', 'United States', 'kamala', 'kowalski', '+1 690 555 0172', 'kkowalski149@example.com', '347 cedar court', 'portland', 'or', '97205', 'united states', 'kowalskikamala', 'kamalakowalski', 'kamala
kowalski
+1 690 555 0172
kkowalski149@example.com
347 cedar court
portland
or
97205
united states', ''),
	(151, 1, 'Tariq', 'Banerjee-Müller', '+1 446 555 0104', 'tbanerjee150@example.com', '443 Mill Lane', 'Newark', 'NJ', '07102', 'United States', 'tariq', 'banerjee-muller', '+1 446 555 0104', 'tbanerjee150@example.com', '443 mill lane', 'newark', 'nj', '07102', 'united states', 'banerjee-mullertariq', 'tariqbanerjee-muller', 'tariq
banerjee-muller
+1 446 555 0104
tbanerjee150@example.com
443 mill lane
newark
nj
07102
united states', ''),
	(152, 1, 'Emily', 'López', '+1 750 555 0172', 'elopez151@example.com', '304 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'emily', 'lopez', '+1 750 555 0172', 'elopez151@example.com', '304 college avenue', 'cambridge', 'ma', '02138', 'united states', 'lopezemily', 'emilylopez', 'emily
lopez
+1 750 555 0172
elopez151@example.com
304 college avenue
cambridge
ma
02138
united states', ''),
	(153, 1, 'Kofi', 'Chavez', '+1 276 555 0129', 'kchavez152@example.com', '75 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'kofi', 'chavez', '+1 276 555 0129', 'kchavez152@example.com', '75 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'chavezkofi', 'kofichavez', 'kofi
chavez
+1 276 555 0129
kchavez152@example.com
75 station road
montreal
qc
h2x 1y4
canada', ''),
	(154, 1, 'Laura', 'Virtanen', '+1 416 555 0175', 'lvirtanen153@example.com', '263 Station Road', 'Santa Fe', 'NM', '87501', 'United States', 'laura', 'virtanen', '+1 416 555 0175', 'lvirtanen153@example.com', '263 station road', 'santa fe', 'nm', '87501', 'united states', 'virtanenlaura', 'lauravirtanen', 'laura
virtanen
+1 416 555 0175
lvirtanen153@example.com
263 station road
santa fe
nm
87501
united states', ''),
	(155, 1, 'Nikolai', 'Bennett', '+1 911 555 0165', 'nbennett154@example.com', '706 Maple Street', 'Newark', 'NJ', '07102', 'United States', 'nikolai', 'bennett', '+1 911 555 0165', 'nbennett154@example.com', '706 maple street', 'newark', 'nj', '07102', 'united states', 'bennettnikolai', 'nikolaibennett', 'nikolai
bennett
+1 911 555 0165
nbennett154@example.com
706 maple street
newark
nj
07102
united states', ''),
	(156, 1, 'Kamala', 'Tesfaye', '+1 842 555 0108', 'ktesfaye155@example.com', '20 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'kamala', 'tesfaye', '+1 842 555 0108', 'ktesfaye155@example.com', '20 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'tesfayekamala', 'kamalatesfaye', 'kamala
tesfaye
+1 842 555 0108
ktesfaye155@example.com
20 maple street
sao paulo
sp
01310-100
brazil', ''),
	(157, 1, 'Ayşe', 'Meyer', '+1 910 555 0189', 'ameyer156@example.com', '274 Station Road', 'São Paulo', 'SP', '01310-100', 'Brazil', 'ayse', 'meyer', '+1 910 555 0189', 'ameyer156@example.com', '274 station road', 'sao paulo', 'sp', '01310-100', 'brazil', 'meyerayse', 'aysemeyer', 'ayse
meyer
+1 910 555 0189
ameyer156@example.com
274 station road
sao paulo
sp
01310-100
brazil', ''),
	(158, 1, 'Michael', 'Zhao-Santos', '+1 984 555 0167', NULL, '524 Station Road', 'Portland', 'OR', '97205', 'United States', 'michael', 'zhao-santos', '+1 984 555 0167', '', '524 station road', 'portland', 'or', '97205', 'united states', 'zhao-santosmichael', 'michaelzhao-santos', 'michael
zhao-santos
+1 984 555 0167

524 station road
portland
or
97205
united states', ''),
	(159, 1, 'Björn', 'Sullivan', '+1 332 555 0194', 'bsullivan158@example.com', '164 Harbor Road', 'Santa Fe', 'NM', '87501', 'United States', 'bjorn', 'sullivan', '+1 332 555 0194', 'bsullivan158@example.com', '164 harbor road', 'santa fe', 'nm', '87501', 'united states', 'sullivanbjorn', 'bjornsullivan', 'bjorn
sullivan
+1 332 555 0194
bsullivan158@example.com
164 harbor road
santa fe
nm
87501
united states', ''),
	(160, 1, 'Diego', 'García', '+1 672 555 0184', 'dgarcia159@example.com', '854 Station Road', 'Santa Fe', 'NM', '87501', 'United States', 'diego', 'garcia', '+1 672 555 0184', 'dgarcia159@example.com', '854 station road', 'santa fe', 'nm', '87501', 'united states', 'garciadiego', 'diegogarcia', 'diego
garcia
+1 672 555 0184
dgarcia159@example.com
854 station road
santa fe
nm
87501
united states', ''),
	(161, 1, 'Zoë', 'Chang', '+1 402 555 0172', 'zchang160@example.com', '154 Station Road', 'Newark', 'NJ', '07102', 'United States', 'zoe', 'chang', '+1 402 555 0172', 'zchang160@example.com', '154 station road', 'newark', 'nj', '07102', 'united states', 'changzoe', 'zoechang', 'zoe
chang
+1 402 555 0172
zchang160@example.com
154 station road
newark
nj
07102
united states', ''),
	(162, 1, 'Giulia', 'Ferrari', '+1 550 555 0183', 'gferrari161@example.com', '481 Station Road', 'Portland', 'OR', '97205', 'United States', 'giulia', 'ferrari', '+1 550 555 0183', 'gferrari161@example.com', '481 station road', 'portland', 'or', '97205', 'united states', 'ferrarigiulia', 'giuliaferrari', 'giulia
ferrari
+1 550 555 0183
gferrari161@example.com
481 station road
portland
or
97205
united states', ''),
	(163, 1, 'Isabel', 'Mendoza', '+1 761 555 0132', 'imendoza162@example.com', '120 Park Row', 'Köln', NULL, '50667', 'Germany', 'isabel', 'mendoza', '+1 761 555 0132', 'imendoza162@example.com', '120 park row', 'koln', '', '50667', 'germany', 'mendozaisabel', 'isabelmendoza', 'isabel
mendoza
+1 761 555 0132
imendoza162@example.com
120 park row
koln

50667
germany', ''),
	(164, 1, 'Robert', 'Kowalski', '+1 624 555 0106', 'rkowalski163@example.com', '468 Harbor Road', 'São Paulo', 'SP', '01310-100', 'Brazil', 'robert', 'kowalski', '+1 624 555 0106', 'rkowalski163@example.com', '468 harbor road', 'sao paulo', 'sp', '01310-100', 'brazil', 'kowalskirobert', 'robertkowalski', 'robert
kowalski
+1 624 555 0106
rkowalski163@example.com
468 harbor road
sao paulo
sp
01310-100
brazil', ''),
	(165, 1, 'Ελένη', 'Νικολάου', '+1 645 555 0141', 'yscott164@example.com', '892 Cedar Court', 'Madison', 'WI', '53703', 'United States', 'ελενη', 'νικολαου', '+1 645 555 0141', 'yscott164@example.com', '892 cedar court', 'madison', 'wi', '53703', 'united states', 'νικολαουελενη', 'ελενηνικολαου', 'ελενη
νικολαου
+1 645 555 0141
yscott164@example.com
892 cedar court
madison
wi
53703
united states', ''),
	(166, 1, 'Dmitri', 'Usman', '+1 482 555 0158', 'dusman165@example.com', '704 Mill Lane', 'Madison', 'WI', '53703', 'United States', 'dmitri', 'usman', '+1 482 555 0158', 'dusman165@example.com', '704 mill lane', 'madison', 'wi', '53703', 'united states', 'usmandmitri', 'dmitriusman', 'dmitri
usman
+1 482 555 0158
dusman165@example.com
704 mill lane
madison
wi
53703
united states', ''),
	(167, 1, 'Gabriel', 'Dvořák', '+1 610 555 0182', 'gdvorak166@example.com', '387 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'gabriel', 'dvorak', '+1 610 555 0182', 'gdvorak166@example.com', '387 park row', 'cambridge', 'ma', '02138', 'united states', 'dvorakgabriel', 'gabrieldvorak', 'gabriel
dvorak
+1 610 555 0182
gdvorak166@example.com
387 park row
cambridge
ma
02138
united states', ''),
	(168, 1, 'Theo', 'Moreau', '+1 828 555 0184', 'tmoreau167@example.com', '763 College Avenue', 'São Paulo', 'SP', '01310-100', 'Brazil', 'theo', 'moreau', '+1 828 555 0184', 'tmoreau167@example.com', '763 college avenue', 'sao paulo', 'sp', '01310-100', 'brazil', 'moreautheo', 'theomoreau', 'theo
moreau
+1 828 555 0184
tmoreau167@example.com
763 college avenue
sao paulo
sp
01310-100
brazil', ''),
	(169, 1, 'François', 'Laurent-Wang', '+1 477 555 0139', 'flaurent168@example.com', '716 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'francois', 'laurent-wang', '+1 477 555 0139', 'flaurent168@example.com', '716 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'laurent-wangfrancois', 'francoislaurent-wang', 'francois
laurent-wang
+1 477 555 0139
flaurent168@example.com
716 station road
montreal
qc
h2x 1y4
canada', ''),
	(170, 1, 'Jiří', 'Schneider-Álvarez', '+1 895 555 0159', NULL, '100 Harbor Road', 'Madison', 'WI', '53703', 'United States', 'jiri', 'schneider-alvarez', '+1 895 555 0159', '', '100 harbor road', 'madison', 'wi', '53703', 'united states', 'schneider-alvarezjiri', 'jirischneider-alvarez', 'jiri
schneider-alvarez
+1 895 555 0159

100 harbor road
madison
wi
53703
united states', ''),
	(171, 1, 'Haruto', 'Sharma', '+1 260 555 0177', 'hsharma170@example.com', '106 Harbor Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'haruto', 'sharma', '+1 260 555 0177', 'hsharma170@example.com', '106 harbor road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'sharmaharuto', 'harutosharma', 'haruto
sharma
+1 260 555 0177
hsharma170@example.com
106 harbor road
montreal
qc
h2x 1y4
canada', ''),
	(172, 1, 'Hassan', 'Fernández', '+1 428 555 0146', 'hfernandez171@example.com', '467 College Avenue', 'Madison', 'WI', '53703', 'United States', 'hassan', 'fernandez', '+1 428 555 0146', 'hfernandez171@example.com', '467 college avenue', 'madison', 'wi', '53703', 'united states', 'fernandezhassan', 'hassanfernandez', 'hassan
fernandez
+1 428 555 0146
hfernandez171@example.com
467 college avenue
madison
wi
53703
united states', ''),
	(173, 1, 'Arjun', 'McCarthy', '+1 546 555 0115', 'amccarthy172@example.com', '649 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'arjun', 'mccarthy', '+1 546 555 0115', 'amccarthy172@example.com', '649 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'mccarthyarjun', 'arjunmccarthy', 'arjun
mccarthy
+1 546 555 0115
amccarthy172@example.com
649 park row
sao paulo
sp
01310-100
brazil', ''),
	(174, 1, 'Alejandro', 'Phillips', '+1 443 555 0103', 'aphillips173@example.com', '668 Park Row', 'Newark', 'NJ', '07102', 'United States', 'alejandro', 'phillips', '+1 443 555 0103', 'aphillips173@example.com', '668 park row', 'newark', 'nj', '07102', 'united states', 'phillipsalejandro', 'alejandrophillips', 'alejandro
phillips
+1 443 555 0103
aphillips173@example.com
668 park row
newark
nj
07102
united states', ''),
	(175, 1, 'Daria', 'Cooper', '+1 834 555 0178', 'dcooper174@example.com', '289 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'daria', 'cooper', '+1 834 555 0178', 'dcooper174@example.com', '289 college avenue', 'cambridge', 'ma', '02138', 'united states', 'cooperdaria', 'dariacooper', 'daria
cooper
+1 834 555 0178
dcooper174@example.com
289 college avenue
cambridge
ma
02138
united states', ''),
	(176, 1, 'William', 'Said', '+1 364 555 0118', 'wsaid175@example.com', '170 Harbor Road', 'Köln', NULL, '50667', 'Germany', 'william', 'said', '+1 364 555 0118', 'wsaid175@example.com', '170 harbor road', 'koln', '', '50667', 'germany', 'saidwilliam', 'williamsaid', 'william
said
+1 364 555 0118
wsaid175@example.com
170 harbor road
koln

50667
germany', ''),
	(177, 1, 'Camila', 'Nguyễn-Nagy', '+1 982 555 0100', 'cnguyen176@example.com', '381 College Avenue', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'camila', 'nguyen-nagy', '+1 982 555 0100', 'cnguyen176@example.com', '381 college avenue', 'montreal', 'qc', 'h2x 1y4', 'canada', 'nguyen-nagycamila', 'camilanguyen-nagy', 'camila
nguyen-nagy
+1 982 555 0100
cnguyen176@example.com
381 college avenue
montreal
qc
h2x 1y4
canada', ''),
	(178, 1, 'Isaac', 'Iyer-White', '+1 702 555 0180', 'iiyer177@example.com', '490 Park Row', 'Santa Fe', 'NM', '87501', 'United States', 'isaac', 'iyer-white', '+1 702 555 0180', 'iiyer177@example.com', '490 park row', 'santa fe', 'nm', '87501', 'united states', 'iyer-whiteisaac', 'isaaciyer-white', 'isaac
iyer-white
+1 702 555 0180
iiyer177@example.com
490 park row
santa fe
nm
87501
united states', ''),
	(179, 1, 'Chiara', 'Kim', '+1 885 555 0112', 'ckim178@example.com', '416 Park Row', 'Santa Fe', 'NM', '87501', 'United States', 'chiara', 'kim', '+1 885 555 0112', 'ckim178@example.com', '416 park row', 'santa fe', 'nm', '87501', 'united states', 'kimchiara', 'chiarakim', 'chiara
kim
+1 885 555 0112
ckim178@example.com
416 park row
santa fe
nm
87501
united states', ''),
	(180, 1, 'Yuki', 'MacDonald', '+1 809 555 0144', 'ymacdonald179@example.com', '441 Orchard Way', 'Newark', 'NJ', '07102', 'United States', 'yuki', 'macdonald', '+1 809 555 0144', 'ymacdonald179@example.com', '441 orchard way', 'newark', 'nj', '07102', 'united states', 'macdonaldyuki', 'yukimacdonald', 'yuki
macdonald
+1 809 555 0144
ymacdonald179@example.com
441 orchard way
newark
nj
07102
united states', ''),
	(181, 1, 'Hassan', 'de la Cruz', '+1 513 555 0127', 'hdelacruz180@example.com', '39 Park Row', 'Newark', 'NJ', '07102', 'United States', 'hassan', 'de la cruz', '+1 513 555 0127', 'hdelacruz180@example.com', '39 park row', 'newark', 'nj', '07102', 'united states', 'de la cruzhassan', 'hassande la cruz', 'hassan
de la cruz
+1 513 555 0127
hdelacruz180@example.com
39 park row
newark
nj
07102
united states', ''),
	(182, 1, 'Jamal', 'Nelson', '+1 783 555 0185', 'jnelson181@example.com', '601 Station Road', 'Portland', 'OR', '97205', 'United States', 'jamal', 'nelson', '+1 783 555 0185', 'jnelson181@example.com', '601 station road', 'portland', 'or', '97205', 'united states', 'nelsonjamal', 'jamalnelson', 'jamal
nelson
+1 783 555 0185
jnelson181@example.com
601 station road
portland
or
97205
united states', ''),
	(183, 1, 'Dmitri', 'Ruiz', '+1 861 555 0103', 'druiz182@example.com', '608 College Avenue', 'São Paulo', 'SP', '01310-100', 'Brazil', 'dmitri', 'ruiz', '+1 861 555 0103', 'druiz182@example.com', '608 college avenue', 'sao paulo', 'sp', '01310-100', 'brazil', 'ruizdmitri', 'dmitriruiz', 'dmitri
ruiz
+1 861 555 0103
druiz182@example.com
608 college avenue
sao paulo
sp
01310-100
brazil', ''),
	(184, 1, 'Marta', 'Liu', '+1 295 555 0138', 'mliu183@example.com', '90 Orchard Way', 'Santa Fe', 'NM', '87501', 'United States', 'marta', 'liu', '+1 295 555 0138', 'mliu183@example.com', '90 orchard way', 'santa fe', 'nm', '87501', 'united states', 'liumarta', 'martaliu', 'marta
liu
+1 295 555 0138
mliu183@example.com
90 orchard way
santa fe
nm
87501
united states', ''),
	(185, 1, 'Adam', 'Larsen', '+1 322 555 0183', 'alarsen184@example.com', '285 Mill Lane', 'Portland', 'OR', '97205', 'United States', 'adam', 'larsen', '+1 322 555 0183', 'alarsen184@example.com', '285 mill lane', 'portland', 'or', '97205', 'united states', 'larsenadam', 'adamlarsen', 'adam
larsen
+1 322 555 0183
alarsen184@example.com
285 mill lane
portland
or
97205
united states', ''),
	(186, 1, 'Björn', 'Jiménez', '+1 321 555 0117', 'bjimenez185@example.com', '711 College Avenue', 'Köln', NULL, '50667', 'Germany', 'bjorn', 'jimenez', '+1 321 555 0117', 'bjimenez185@example.com', '711 college avenue', 'koln', '', '50667', 'germany', 'jimenezbjorn', 'bjornjimenez', 'bjorn
jimenez
+1 321 555 0117
bjimenez185@example.com
711 college avenue
koln

50667
germany', ''),
	(187, 1, 'Tomás', 'Wu', '+1 618 555 0174', 'twu186@example.com', '84 College Avenue', 'Portland', 'OR', '97205', 'United States', 'tomas', 'wu', '+1 618 555 0174', 'twu186@example.com', '84 college avenue', 'portland', 'or', '97205', 'united states', 'wutomas', 'tomaswu', 'tomas
wu
+1 618 555 0174
twu186@example.com
84 college avenue
portland
or
97205
united states', ''),
	(188, 1, 'Valentina', 'Álvarez', '+1 365 555 0128', 'valvarez187@example.com', '699 Cedar Court', 'Santa Fe', 'NM', '87501', 'United States', 'valentina', 'alvarez', '+1 365 555 0128', 'valvarez187@example.com', '699 cedar court', 'santa fe', 'nm', '87501', 'united states', 'alvarezvalentina', 'valentinaalvarez', 'valentina
alvarez
+1 365 555 0128
valvarez187@example.com
699 cedar court
santa fe
nm
87501
united states', ''),
	(189, 1, 'Astrid', 'Edwards', '+1 780 555 0123', 'aedwards188@example.com', '31 Harbor Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'astrid', 'edwards', '+1 780 555 0123', 'aedwards188@example.com', '31 harbor road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'edwardsastrid', 'astridedwards', 'astrid
edwards
+1 780 555 0123
aedwards188@example.com
31 harbor road
leeds

ls2 9jt
united kingdom', ''),
	(190, 1, 'Łukasz', 'Papadopoulos', '+1 570 555 0189', 'lpapadopoulos189@example.com', '514 College Avenue', 'Austin', 'TX', '78701', 'United States', 'lukasz', 'papadopoulos', '+1 570 555 0189', 'lpapadopoulos189@example.com', '514 college avenue', 'austin', 'tx', '78701', 'united states', 'papadopouloslukasz', 'lukaszpapadopoulos', 'lukasz
papadopoulos
+1 570 555 0189
lpapadopoulos189@example.com
514 college avenue
austin
tx
78701
united states', ''),
	(191, 1, 'Keisha', 'Novak', '+1 873 555 0131', 'knovak190@example.com', '823 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'keisha', 'novak', '+1 873 555 0131', 'knovak190@example.com', '823 orchard way', 'koln', '', '50667', 'germany', 'novakkeisha', 'keishanovak', 'keisha
novak
+1 873 555 0131
knovak190@example.com
823 orchard way
koln

50667
germany', ''),
	(192, 1, 'Fiona', 'Wilson-López', '+1 493 555 0185', 'fwilson191@example.com', '629 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'fiona', 'wilson-lopez', '+1 493 555 0185', 'fwilson191@example.com', '629 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'wilson-lopezfiona', 'fionawilson-lopez', 'fiona
wilson-lopez
+1 493 555 0185
fwilson191@example.com
629 station road
montreal
qc
h2x 1y4
canada', ''),
	(193, 1, 'Nora', 'Jansen', '+1 541 555 0109', 'njansen192@example.com', '182 Orchard Way', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'nora', 'jansen', '+1 541 555 0109', 'njansen192@example.com', '182 orchard way', 'montreal', 'qc', 'h2x 1y4', 'canada', 'jansennora', 'norajansen', 'nora
jansen
+1 541 555 0109
njansen192@example.com
182 orchard way
montreal
qc
h2x 1y4
canada', ''),
	(194, 1, 'Miriam', 'Allen', '+1 983 555 0198', 'mallen193@example.com', '541 Harbor Road', 'Madison', 'WI', '53703', 'United States', 'miriam', 'allen', '+1 983 555 0198', 'mallen193@example.com', '541 harbor road', 'madison', 'wi', '53703', 'united states', 'allenmiriam', 'miriamallen', 'miriam
allen
+1 983 555 0198
mallen193@example.com
541 harbor road
madison
wi
53703
united states', ''),
	(195, 1, 'Henry', 'Singh-Kobayashi', '+1 297 555 0171', 'hsingh194@example.com', '642 Maple Street', 'Santa Fe', 'NM', '87501', 'United States', 'henry', 'singh-kobayashi', '+1 297 555 0171', 'hsingh194@example.com', '642 maple street', 'santa fe', 'nm', '87501', 'united states', 'singh-kobayashihenry', 'henrysingh-kobayashi', 'henry
singh-kobayashi
+1 297 555 0171
hsingh194@example.com
642 maple street
santa fe
nm
87501
united states', ''),
	(196, 1, 'Emily', 'Morales', '+1 884 555 0103', 'emorales195@example.com', '852 Mill Lane', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'emily', 'morales', '+1 884 555 0103', 'emorales195@example.com', '852 mill lane', 'leeds', '', 'ls2 9jt', 'united kingdom', 'moralesemily', 'emilymorales', 'emily
morales
+1 884 555 0103
emorales195@example.com
852 mill lane
leeds

ls2 9jt
united kingdom', ''),
	(197, 1, 'Ximena', 'Martínez', '+1 287 555 0119', 'xmartinez196@example.com', '324 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'ximena', 'martinez', '+1 287 555 0119', 'xmartinez196@example.com', '324 college avenue', 'cambridge', 'ma', '02138', 'united states', 'martinezximena', 'ximenamartinez', 'ximena
martinez
+1 287 555 0119
xmartinez196@example.com
324 college avenue
cambridge
ma
02138
united states', ''),
	(198, 1, 'Carlos', 'Wagner', '+1 445 555 0101', 'cwagner197@example.com', '306 Station Road', 'Cambridge', 'MA', '02138', 'United States', 'carlos', 'wagner', '+1 445 555 0101', 'cwagner197@example.com', '306 station road', 'cambridge', 'ma', '02138', 'united states', 'wagnercarlos', 'carloswagner', 'carlos
wagner
+1 445 555 0101
cwagner197@example.com
306 station road
cambridge
ma
02138
united states', ''),
	(199, 1, 'Helen', 'Xu-Miller', '+1 511 555 0180', 'hxu198@example.com', '457 Park Row', 'Santa Fe', 'NM', '87501', 'United States', 'helen', 'xu-miller', '+1 511 555 0180', 'hxu198@example.com', '457 park row', 'santa fe', 'nm', '87501', 'united states', 'xu-millerhelen', 'helenxu-miller', 'helen
xu-miller
+1 511 555 0180
hxu198@example.com
457 park row
santa fe
nm
87501
united states', ''),
	(200, 1, 'David', 'Papadopoulos', '+1 642 555 0126', 'dpapadopoulos199@example.com', '844 Mill Lane', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'david', 'papadopoulos', '+1 642 555 0126', 'dpapadopoulos199@example.com', '844 mill lane', 'leeds', '', 'ls2 9jt', 'united kingdom', 'papadopoulosdavid', 'davidpapadopoulos', 'david
papadopoulos
+1 642 555 0126
dpapadopoulos199@example.com
844 mill lane
leeds

ls2 9jt
united kingdom', ''),
	(201, 1, 'Olivia', 'Sullivan', '+1 913 555 0146', 'osullivan200@example.com', '762 College Avenue', 'Santa Fe', 'NM', '87501', 'United States', 'olivia', 'sullivan', '+1 913 555 0146', 'osullivan200@example.com', '762 college avenue', 'santa fe', 'nm', '87501', 'united states', 'sullivanolivia', 'oliviasullivan', 'olivia
sullivan
+1 913 555 0146
osullivan200@example.com
762 college avenue
santa fe
nm
87501
united states', ''),
	(202, 1, 'Uma', 'Torres', '+1 737 555 0170', 'utorres201@example.com', '89 Park Row', 'Newark', 'NJ', '07102', 'United States', 'uma', 'torres', '+1 737 555 0170', 'utorres201@example.com', '89 park row', 'newark', 'nj', '07102', 'united states', 'torresuma', 'umatorres', 'uma
torres
+1 737 555 0170
utorres201@example.com
89 park row
newark
nj
07102
united states', ''),
	(203, 1, 'George', 'Jones', '+1 546 555 0185', 'gjones202@example.com', '227 Station Road', 'Austin', 'TX', '78701', 'United States', 'george', 'jones', '+1 546 555 0185', 'gjones202@example.com', '227 station road', 'austin', 'tx', '78701', 'united states', 'jonesgeorge', 'georgejones', 'george
jones
+1 546 555 0185
gjones202@example.com
227 station road
austin
tx
78701
united states', ''),
	(204, 1, 'Ben', 'Çelik', '+1 679 555 0100', 'bcelik203@example.com', '116 Park Row', 'Köln', NULL, '50667', 'Germany', 'ben', 'celik', '+1 679 555 0100', 'bcelik203@example.com', '116 park row', 'koln', '', '50667', 'germany', 'celikben', 'bencelik', 'ben
celik
+1 679 555 0100
bcelik203@example.com
116 park row
koln

50667
germany', ''),
	(205, 1, 'Carmen', 'Huang', '+1 226 555 0117', 'chuang204@example.com', '184 Station Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'carmen', 'huang', '+1 226 555 0117', 'chuang204@example.com', '184 station road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'huangcarmen', 'carmenhuang', 'carmen
huang
+1 226 555 0117
chuang204@example.com
184 station road
leeds

ls2 9jt
united kingdom', ''),
	(206, 1, 'Rachel', 'Hall', '+1 830 555 0121', 'rhall205@example.com', '39 Park Row', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'rachel', 'hall', '+1 830 555 0121', 'rhall205@example.com', '39 park row', 'leeds', '', 'ls2 9jt', 'united kingdom', 'hallrachel', 'rachelhall', 'rachel
hall
+1 830 555 0121
rhall205@example.com
39 park row
leeds

ls2 9jt
united kingdom', ''),
	(207, 1, 'Camila', 'van der Berg', '+1 832 555 0156', 'cvanderberg206@example.com', '652 Mill Lane', 'São Paulo', 'SP', '01310-100', 'Brazil', 'camila', 'van der berg', '+1 832 555 0156', 'cvanderberg206@example.com', '652 mill lane', 'sao paulo', 'sp', '01310-100', 'brazil', 'van der bergcamila', 'camilavan der berg', 'camila
van der berg
+1 832 555 0156
cvanderberg206@example.com
652 mill lane
sao paulo
sp
01310-100
brazil', ''),
	(208, 1, 'Emily', 'Andersson', '+1 292 555 0125', 'eandersson207@example.com', '65 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'emily', 'andersson', '+1 292 555 0125', 'eandersson207@example.com', '65 college avenue', 'cambridge', 'ma', '02138', 'united states', 'anderssonemily', 'emilyandersson', 'emily
andersson
+1 292 555 0125
eandersson207@example.com
65 college avenue
cambridge
ma
02138
united states', ''),
	(209, 1, 'Priya', 'Abbott', '+1 724 555 0142', 'pabbott208@example.com', '28 Maple Street', 'Köln', NULL, '50667', 'Germany', 'priya', 'abbott', '+1 724 555 0142', 'pabbott208@example.com', '28 maple street', 'koln', '', '50667', 'germany', 'abbottpriya', 'priyaabbott', 'priya
abbott
+1 724 555 0142
pabbott208@example.com
28 maple street
koln

50667
germany', ''),
	(210, 1, 'Keisha', 'Tanaka', '+1 201 555 0148', 'ktanaka209@example.com', '408 Station Road', 'Portland', 'OR', '97205', 'United States', 'keisha', 'tanaka', '+1 201 555 0148', 'ktanaka209@example.com', '408 station road', 'portland', 'or', '97205', 'united states', 'tanakakeisha', 'keishatanaka', 'keisha
tanaka
+1 201 555 0148
ktanaka209@example.com
408 station road
portland
or
97205
united states', ''),
	(211, 1, 'Katarzyna', 'Wright', '+1 300 555 0128', 'kwright210@example.com', '340 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'katarzyna', 'wright', '+1 300 555 0128', 'kwright210@example.com', '340 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'wrightkatarzyna', 'katarzynawright', 'katarzyna
wright
+1 300 555 0128
kwright210@example.com
340 park row
sao paulo
sp
01310-100
brazil', ''),
	(212, 1, 'Giulia', 'Ali', '+1 234 555 0197', 'gali211@example.com', '738 Cedar Court', 'Cambridge', 'MA', '02138', 'United States', 'giulia', 'ali', '+1 234 555 0197', 'gali211@example.com', '738 cedar court', 'cambridge', 'ma', '02138', 'united states', 'aligiulia', 'giuliaali', 'giulia
ali
+1 234 555 0197
gali211@example.com
738 cedar court
cambridge
ma
02138
united states', ''),
	(213, 1, 'Camila', 'Petrov-Yamamoto', '+1 500 555 0161', 'cpetrov212@example.com', '27 Harbor Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'camila', 'petrov-yamamoto', '+1 500 555 0161', 'cpetrov212@example.com', '27 harbor road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'petrov-yamamotocamila', 'camilapetrov-yamamoto', 'camila
petrov-yamamoto
+1 500 555 0161
cpetrov212@example.com
27 harbor road
leeds

ls2 9jt
united kingdom', ''),
	(214, 1, 'Theo', 'García', '+1 703 555 0132', 'tgarcia213@example.com', '490 Mill Lane', 'Austin', 'TX', '78701', 'United States', 'theo', 'garcia', '+1 703 555 0132', 'tgarcia213@example.com', '490 mill lane', 'austin', 'tx', '78701', 'united states', 'garciatheo', 'theogarcia', 'theo
garcia
+1 703 555 0132
tgarcia213@example.com
490 mill lane
austin
tx
78701
united states', ''),
	(215, 1, 'Elena', 'Khan', '+1 449 555 0135', 'ekhan214@example.com', '500 Station Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'elena', 'khan', '+1 449 555 0135', 'ekhan214@example.com', '500 station road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'khanelena', 'elenakhan', 'elena
khan
+1 449 555 0135
ekhan214@example.com
500 station road
leeds

ls2 9jt
united kingdom', ''),
	(216, 1, 'Nia', 'Murphy', '+1 555 555 0191', 'nmurphy215@example.com', '559 Mill Lane', 'São Paulo', 'SP', '01310-100', 'Brazil', 'nia', 'murphy', '+1 555 555 0191', 'nmurphy215@example.com', '559 mill lane', 'sao paulo', 'sp', '01310-100', 'brazil', 'murphynia', 'niamurphy', 'nia
murphy
+1 555 555 0191
nmurphy215@example.com
559 mill lane
sao paulo
sp
01310-100
brazil', ''),
	(217, 1, 'Akua', 'Kovačević', '+1 404 555 0109', 'akovacevic216@example.com', '176 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'akua', 'kovacevic', '+1 404 555 0109', 'akovacevic216@example.com', '176 park row', 'cambridge', 'ma', '02138', 'united states', 'kovacevicakua', 'akuakovacevic', 'akua
kovacevic
+1 404 555 0109
akovacevic216@example.com
176 park row
cambridge
ma
02138
united states', ''),
	(218, 1, 'Chen', 'Ferrari', '+1 229 555 0122', 'cferrari217@example.com', '292 Maple Street', 'Madison', 'WI', '53703', 'United States', 'chen', 'ferrari', '+1 229 555 0122', 'cferrari217@example.com', '292 maple street', 'madison', 'wi', '53703', 'united states', 'ferrarichen', 'chenferrari', 'chen
ferrari
+1 229 555 0122
cferrari217@example.com
292 maple street
madison
wi
53703
united states', ''),
	(219, 1, 'Rosa', 'Rossi', '+1 931 555 0113', 'rrossi218@example.com', '872 Harbor Road', 'Newark', 'NJ', '07102', 'United States', 'rosa', 'rossi', '+1 931 555 0113', 'rrossi218@example.com', '872 harbor road', 'newark', 'nj', '07102', 'united states', 'rossirosa', 'rosarossi', 'rosa
rossi
+1 931 555 0113
rrossi218@example.com
872 harbor road
newark
nj
07102
united states', ''),
	(220, 1, 'Giulia', 'Fujita', '+1 461 555 0186', NULL, '401 Station Road', 'Austin', 'TX', '78701', 'United States', 'giulia', 'fujita', '+1 461 555 0186', '', '401 station road', 'austin', 'tx', '78701', 'united states', 'fujitagiulia', 'giuliafujita', 'giulia
fujita
+1 461 555 0186

401 station road
austin
tx
78701
united states', ''),
	(221, 1, 'Paul', 'Becker', '+1 458 555 0180', 'pbecker220@example.com', '197 Station Road', 'Köln', NULL, '50667', 'Germany', 'paul', 'becker', '+1 458 555 0180', 'pbecker220@example.com', '197 station road', 'koln', '', '50667', 'germany', 'beckerpaul', 'paulbecker', 'paul
becker
+1 458 555 0180
pbecker220@example.com
197 station road
koln

50667
germany', ''),
	(222, 1, 'Ben', 'Stewart', '+1 696 555 0144', 'bstewart221@example.com', '696 College Avenue', 'Köln', NULL, '50667', 'Germany', 'ben', 'stewart', '+1 696 555 0144', 'bstewart221@example.com', '696 college avenue', 'koln', '', '50667', 'germany', 'stewartben', 'benstewart', 'ben
stewart
+1 696 555 0144
bstewart221@example.com
696 college avenue
koln

50667
germany', ''),
	(223, 1, 'Akua', 'Martínez', '+1 531 555 0153', 'amartinez222@example.com', '589 Mill Lane', 'Santa Fe', 'NM', '87501', 'United States', 'akua', 'martinez', '+1 531 555 0153', 'amartinez222@example.com', '589 mill lane', 'santa fe', 'nm', '87501', 'united states', 'martinezakua', 'akuamartinez', 'akua
martinez
+1 531 555 0153
amartinez222@example.com
589 mill lane
santa fe
nm
87501
united states', ''),
	(224, 1, 'Anjali', 'Mendoza', '+1 963 555 0175', 'amendoza223@example.com', '503 Harbor Road', 'Portland', 'OR', '97205', 'United States', 'anjali', 'mendoza', '+1 963 555 0175', 'amendoza223@example.com', '503 harbor road', 'portland', 'or', '97205', 'united states', 'mendozaanjali', 'anjalimendoza', 'anjali
mendoza
+1 963 555 0175
amendoza223@example.com
503 harbor road
portland
or
97205
united states', ''),
	(225, 1, 'Priya', 'Qureshi', '+1 883 555 0111', 'pqureshi224@example.com', '47 Harbor Road', 'Newark', 'NJ', '07102', 'United States', 'priya', 'qureshi', '+1 883 555 0111', 'pqureshi224@example.com', '47 harbor road', 'newark', 'nj', '07102', 'united states', 'qureshipriya', 'priyaqureshi', 'priya
qureshi
+1 883 555 0111
pqureshi224@example.com
47 harbor road
newark
nj
07102
united states', ''),
	(226, 1, 'Lin', 'Trần', '+1 476 555 0171', 'ltran225@example.com', '260 Park Row', 'Köln', NULL, '50667', 'Germany', 'lin', 'tran', '+1 476 555 0171', 'ltran225@example.com', '260 park row', 'koln', '', '50667', 'germany', 'tranlin', 'lintran', 'lin
tran
+1 476 555 0171
ltran225@example.com
260 park row
koln

50667
germany', ''),
	(227, 1, 'Kenji', 'Sullivan', '+1 682 555 0192', 'ksullivan226@example.com', '219 Station Road', 'Austin', 'TX', '78701', 'United States', 'kenji', 'sullivan', '+1 682 555 0192', 'ksullivan226@example.com', '219 station road', 'austin', 'tx', '78701', 'united states', 'sullivankenji', 'kenjisullivan', 'kenji
sullivan
+1 682 555 0192
ksullivan226@example.com
219 station road
austin
tx
78701
united states', ''),
	(228, 1, 'Ahmed', 'Nakamura', '+1 676 555 0145', 'anakamura227@example.com', '74 College Avenue', 'Newark', 'NJ', '07102', 'United States', 'ahmed', 'nakamura', '+1 676 555 0145', 'anakamura227@example.com', '74 college avenue', 'newark', 'nj', '07102', 'united states', 'nakamuraahmed', 'ahmednakamura', 'ahmed
nakamura
+1 676 555 0145
anakamura227@example.com
74 college avenue
newark
nj
07102
united states', ''),
	(229, 1, 'Đức', 'Li', '+1 437 555 0118', 'dli228@example.com', '724 Harbor Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'duc', 'li', '+1 437 555 0118', 'dli228@example.com', '724 harbor road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'liduc', 'ducli', 'duc
li
+1 437 555 0118
dli228@example.com
724 harbor road
leeds

ls2 9jt
united kingdom', ''),
	(230, 1, 'George', 'Young-Nielsen', '+1 579 555 0116', 'gyoung229@example.com', '50 College Avenue', 'Austin', 'TX', '78701', 'United States', 'george', 'young-nielsen', '+1 579 555 0116', 'gyoung229@example.com', '50 college avenue', 'austin', 'tx', '78701', 'united states', 'young-nielsengeorge', 'georgeyoung-nielsen', 'george
young-nielsen
+1 579 555 0116
gyoung229@example.com
50 college avenue
austin
tx
78701
united states', ''),
	(231, 1, 'Chloé', 'Silva', '+1 300 555 0181', 'csilva230@example.com', '622 Mill Lane', 'Köln', NULL, '50667', 'Germany', 'chloe', 'silva', '+1 300 555 0181', 'csilva230@example.com', '622 mill lane', 'koln', '', '50667', 'germany', 'silvachloe', 'chloesilva', 'chloe
silva
+1 300 555 0181
csilva230@example.com
622 mill lane
koln

50667
germany', ''),
	(232, 1, 'Leila', 'Chen', '+1 320 555 0145', 'lchen231@example.com', '95 Orchard Way', 'Santa Fe', 'NM', '87501', 'United States', 'leila', 'chen', '+1 320 555 0145', 'lchen231@example.com', '95 orchard way', 'santa fe', 'nm', '87501', 'united states', 'chenleila', 'leilachen', 'leila
chen
+1 320 555 0145
lchen231@example.com
95 orchard way
santa fe
nm
87501
united states', ''),
	(233, 1, 'Chiara', 'Weber-Weber', '+1 448 555 0136', 'cweber232@example.com', '28 Maple Street', 'Austin', 'TX', '78701', 'United States', 'chiara', 'weber-weber', '+1 448 555 0136', 'cweber232@example.com', '28 maple street', 'austin', 'tx', '78701', 'united states', 'weber-weberchiara', 'chiaraweber-weber', 'chiara
weber-weber
+1 448 555 0136
cweber232@example.com
28 maple street
austin
tx
78701
united states', ''),
	(234, 1, 'Julia', 'Sánchez', '+1 271 555 0101', 'jsanchez233@example.com', '274 Station Road', 'Cambridge', 'MA', '02138', 'United States', 'julia', 'sanchez', '+1 271 555 0101', 'jsanchez233@example.com', '274 station road', 'cambridge', 'ma', '02138', 'united states', 'sanchezjulia', 'juliasanchez', 'julia
sanchez
+1 271 555 0101
jsanchez233@example.com
274 station road
cambridge
ma
02138
united states', ''),
	(235, 1, 'Ольга', 'Иванова', '+1 257 555 0159', 'iparker234@example.com', '491 College Avenue', 'São Paulo', 'SP', '01310-100', 'Brazil', 'ольга', 'иванова', '+1 257 555 0159', 'iparker234@example.com', '491 college avenue', 'sao paulo', 'sp', '01310-100', 'brazil', 'ивановаольга', 'ольгаиванова', 'ольга
иванова
+1 257 555 0159
iparker234@example.com
491 college avenue
sao paulo
sp
01310-100
brazil', ''),
	(236, 1, 'Amir', 'Diallo', '+1 929 555 0177', 'adiallo235@example.com', '171 College Avenue', 'Austin', 'TX', '78701', 'United States', 'amir', 'diallo', '+1 929 555 0177', 'adiallo235@example.com', '171 college avenue', 'austin', 'tx', '78701', 'united states', 'dialloamir', 'amirdiallo', 'amir
diallo
+1 929 555 0177
adiallo235@example.com
171 college avenue
austin
tx
78701
united states', ''),
	(237, 1, 'Ben', 'Chavez', '+1 471 555 0151', 'bchavez236@example.com', '628 Park Row', 'Madison', 'WI', '53703', 'United States', 'ben', 'chavez', '+1 471 555 0151', 'bchavez236@example.com', '628 park row', 'madison', 'wi', '53703', 'united states', 'chavezben', 'benchavez', 'ben
chavez
+1 471 555 0151
bchavez236@example.com
628 park row
madison
wi
53703
united states', ''),
	(238, 1, 'Helen', 'Yılmaz', '+1 924 555 0109', 'hyilmaz237@example.com', '702 Orchard Way', 'Cambridge', 'MA', '02138', 'United States', 'helen', 'yilmaz', '+1 924 555 0109', 'hyilmaz237@example.com', '702 orchard way', 'cambridge', 'ma', '02138', 'united states', 'yilmazhelen', 'helenyilmaz', 'helen
yilmaz
+1 924 555 0109
hyilmaz237@example.com
702 orchard way
cambridge
ma
02138
united states', ''),
	(239, 1, 'Ryan', 'Flores', '+1 327 555 0126', 'rflores238@example.com', '351 Mill Lane', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'ryan', 'flores', '+1 327 555 0126', 'rflores238@example.com', '351 mill lane', 'montreal', 'qc', 'h2x 1y4', 'canada', 'floresryan', 'ryanflores', 'ryan
flores
+1 327 555 0126
rflores238@example.com
351 mill lane
montreal
qc
h2x 1y4
canada', ''),
	(240, 1, 'Michael', 'Watanabe', '+1 472 555 0133', 'mwatanabe239@example.com', '192 Mill Lane', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'michael', 'watanabe', '+1 472 555 0133', 'mwatanabe239@example.com', '192 mill lane', 'montreal', 'qc', 'h2x 1y4', 'canada', 'watanabemichael', 'michaelwatanabe', 'michael
watanabe
+1 472 555 0133
mwatanabe239@example.com
192 mill lane
montreal
qc
h2x 1y4
canada', ''),
	(241, 1, 'Jack', 'Liu', '+1 630 555 0113', 'jliu240@example.com', '885 Maple Street', 'Newark', 'NJ', '07102', 'United States', 'jack', 'liu', '+1 630 555 0113', 'jliu240@example.com', '885 maple street', 'newark', 'nj', '07102', 'united states', 'liujack', 'jackliu', 'jack
liu
+1 630 555 0113
jliu240@example.com
885 maple street
newark
nj
07102
united states', ''),
	(242, 1, 'Siobhán', 'Wójcik', '+1 302 555 0181', 'swojcik241@example.com', '627 College Avenue', 'Newark', 'NJ', '07102', 'United States', 'siobhan', 'wojcik', '+1 302 555 0181', 'swojcik241@example.com', '627 college avenue', 'newark', 'nj', '07102', 'united states', 'wojciksiobhan', 'siobhanwojcik', 'siobhan
wojcik
+1 302 555 0181
swojcik241@example.com
627 college avenue
newark
nj
07102
united states', ''),
	(243, 1, 'Priya', 'D''Angelo', '+1 586 555 0119', 'pdangelo242@example.com', '245 Mill Lane', 'Newark', 'NJ', '07102', 'United States', 'priya', 'd''angelo', '+1 586 555 0119', 'pdangelo242@example.com', '245 mill lane', 'newark', 'nj', '07102', 'united states', 'd''angelopriya', 'priyad''angelo', 'priya
d''angelo
+1 586 555 0119
pdangelo242@example.com
245 mill lane
newark
nj
07102
united states', ''),
	(244, 1, 'Min-jun', 'Shah', '+1 762 555 0106', 'mshah243@example.com', '381 Harbor Road', 'Portland', 'OR', '97205', 'United States', 'min-jun', 'shah', '+1 762 555 0106', 'mshah243@example.com', '381 harbor road', 'portland', 'or', '97205', 'united states', 'shahmin-jun', 'min-junshah', 'min-jun
shah
+1 762 555 0106
mshah243@example.com
381 harbor road
portland
or
97205
united states', ''),
	(245, 1, 'Min-jun', 'White', '+1 343 555 0107', 'mwhite244@example.com', '440 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'min-jun', 'white', '+1 343 555 0107', 'mwhite244@example.com', '440 college avenue', 'cambridge', 'ma', '02138', 'united states', 'whitemin-jun', 'min-junwhite', 'min-jun
white
+1 343 555 0107
mwhite244@example.com
440 college avenue
cambridge
ma
02138
united states', ''),
	(246, 1, 'Lars', 'Watanabe', '+1 623 555 0162', 'lwatanabe245@example.com', '232 Station Road', 'Austin', 'TX', '78701', 'United States', 'lars', 'watanabe', '+1 623 555 0162', 'lwatanabe245@example.com', '232 station road', 'austin', 'tx', '78701', 'united states', 'watanabelars', 'larswatanabe', 'lars
watanabe
+1 623 555 0162
lwatanabe245@example.com
232 station road
austin
tx
78701
united states', ''),
	(247, 1, 'Charlotte', 'O''Neil', '+1 743 555 0185', 'coneil246@example.com', '106 Maple Street', 'Cambridge', 'MA', '02138', 'United States', 'charlotte', 'o''neil', '+1 743 555 0185', 'coneil246@example.com', '106 maple street', 'cambridge', 'ma', '02138', 'united states', 'o''neilcharlotte', 'charlotteo''neil', 'charlotte
o''neil
+1 743 555 0185
coneil246@example.com
106 maple street
cambridge
ma
02138
united states', ''),
	(248, 1, 'Min-jun', 'Young-Qureshi', '+1 902 555 0184', 'myoung247@example.com', '122 Harbor Road', 'Austin', 'TX', '78701', 'United States', 'min-jun', 'young-qureshi', '+1 902 555 0184', 'myoung247@example.com', '122 harbor road', 'austin', 'tx', '78701', 'united states', 'young-qureshimin-jun', 'min-junyoung-qureshi', 'min-jun
young-qureshi
+1 902 555 0184
myoung247@example.com
122 harbor road
austin
tx
78701
united states', ''),
	(249, 1, 'Uma', 'Cohen', '+1 467 555 0142', 'ucohen248@example.com', '51 Cedar Court', 'Köln', NULL, '50667', 'Germany', 'uma', 'cohen', '+1 467 555 0142', 'ucohen248@example.com', '51 cedar court', 'koln', '', '50667', 'germany', 'cohenuma', 'umacohen', 'uma
cohen
+1 467 555 0142
ucohen248@example.com
51 cedar court
koln

50667
germany', ''),
	(250, 1, 'Jiří', 'Lefèvre', '+1 744 555 0116', 'jlefevre249@example.com', '181 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'jiri', 'lefevre', '+1 744 555 0116', 'jlefevre249@example.com', '181 cedar court', 'austin', 'tx', '78701', 'united states', 'lefevrejiri', 'jirilefevre', 'jiri
lefevre
+1 744 555 0116
jlefevre249@example.com
181 cedar court
austin
tx
78701
united states', ''),
	(251, 1, 'Emeka', 'Watanabe', '+1 676 555 0123', 'ewatanabe250@example.com', '574 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'emeka', 'watanabe', '+1 676 555 0123', 'ewatanabe250@example.com', '574 orchard way', 'koln', '', '50667', 'germany', 'watanabeemeka', 'emekawatanabe', 'emeka
watanabe
+1 676 555 0123
ewatanabe250@example.com
574 orchard way
koln

50667
germany', ''),
	(252, 1, 'Thandi', 'de la Cruz', '+1 444 555 0115', 'tdelacruz251@example.com', '573 Station Road', 'Cambridge', 'MA', '02138', 'United States', 'thandi', 'de la cruz', '+1 444 555 0115', 'tdelacruz251@example.com', '573 station road', 'cambridge', 'ma', '02138', 'united states', 'de la cruzthandi', 'thandide la cruz', 'thandi
de la cruz
+1 444 555 0115
tdelacruz251@example.com
573 station road
cambridge
ma
02138
united states', ''),
	(253, 1, 'Søren', 'Gupta', '+1 969 555 0118', 'sgupta252@example.com', '660 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'soren', 'gupta', '+1 969 555 0118', 'sgupta252@example.com', '660 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'guptasoren', 'sorengupta', 'soren
gupta
+1 969 555 0118
sgupta252@example.com
660 maple street
sao paulo
sp
01310-100
brazil', ''),
	(254, 1, 'Priya', 'Virtanen', '+1 899 555 0179', 'pvirtanen253@example.com', '408 College Avenue', 'Newark', 'NJ', '07102', 'United States', 'priya', 'virtanen', '+1 899 555 0179', 'pvirtanen253@example.com', '408 college avenue', 'newark', 'nj', '07102', 'united states', 'virtanenpriya', 'priyavirtanen', 'priya
virtanen
+1 899 555 0179
pvirtanen253@example.com
408 college avenue
newark
nj
07102
united states', ''),
	(255, 1, 'Noah', 'de la Cruz', '+1 450 555 0117', 'ndelacruz254@example.com', '649 Maple Street', 'Cambridge', 'MA', '02138', 'United States', 'noah', 'de la cruz', '+1 450 555 0117', 'ndelacruz254@example.com', '649 maple street', 'cambridge', 'ma', '02138', 'united states', 'de la cruznoah', 'noahde la cruz', 'noah
de la cruz
+1 450 555 0117
ndelacruz254@example.com
649 maple street
cambridge
ma
02138
united states', ''),
	(256, 1, 'Sara', 'McCarthy', '+1 789 555 0176', 'smccarthy255@example.com', '609 Harbor Road', 'Cambridge', 'MA', '02138', 'United States', 'sara', 'mccarthy', '+1 789 555 0176', 'smccarthy255@example.com', '609 harbor road', 'cambridge', 'ma', '02138', 'united states', 'mccarthysara', 'saramccarthy', 'sara
mccarthy
+1 789 555 0176
smccarthy255@example.com
609 harbor road
cambridge
ma
02138
united states', ''),
	(257, 1, 'Ivan', 'Kelly', '+1 543 555 0193', 'ikelly256@example.com', '768 Mill Lane', 'Portland', 'OR', '97205', 'United States', 'ivan', 'kelly', '+1 543 555 0193', 'ikelly256@example.com', '768 mill lane', 'portland', 'or', '97205', 'united states', 'kellyivan', 'ivankelly', 'ivan
kelly
+1 543 555 0193
ikelly256@example.com
768 mill lane
portland
or
97205
united states', ''),
	(258, 1, 'Hannah', 'Eriksen', '+1 519 555 0119', 'heriksen257@example.com', '687 Park Row', 'Köln', NULL, '50667', 'Germany', 'hannah', 'eriksen', '+1 519 555 0119', 'heriksen257@example.com', '687 park row', 'koln', '', '50667', 'germany', 'eriksenhannah', 'hannaheriksen', 'hannah
eriksen
+1 519 555 0119
heriksen257@example.com
687 park row
koln

50667
germany', ''),
	(259, 1, 'Jasmine', 'Diallo', '+1 630 555 0150', 'jdiallo258@example.com', '851 College Avenue', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'jasmine', 'diallo', '+1 630 555 0150', 'jdiallo258@example.com', '851 college avenue', 'montreal', 'qc', 'h2x 1y4', 'canada', 'diallojasmine', 'jasminediallo', 'jasmine
diallo
+1 630 555 0150
jdiallo258@example.com
851 college avenue
montreal
qc
h2x 1y4
canada', ''),
	(260, 1, 'Amara', 'Zhou', '+1 822 555 0121', 'azhou259@example.com', '348 Park Row', 'Santa Fe', 'NM', '87501', 'United States', 'amara', 'zhou', '+1 822 555 0121', 'azhou259@example.com', '348 park row', 'santa fe', 'nm', '87501', 'united states', 'zhouamara', 'amarazhou', 'amara
zhou
+1 822 555 0121
azhou259@example.com
348 park row
santa fe
nm
87501
united states', ''),
	(261, 1, 'Layla', 'Reddy', '+1 362 555 0124', 'lreddy260@example.com', '475 Station Road', 'Portland', 'OR', '97205', 'United States', 'layla', 'reddy', '+1 362 555 0124', 'lreddy260@example.com', '475 station road', 'portland', 'or', '97205', 'united states', 'reddylayla', 'laylareddy', 'layla
reddy
+1 362 555 0124
lreddy260@example.com
475 station road
portland
or
97205
united states', ''),
	(262, 1, 'Helen', 'Young', '+1 516 555 0121', 'hyoung261@example.com', '209 Maple Street', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'helen', 'young', '+1 516 555 0121', 'hyoung261@example.com', '209 maple street', 'leeds', '', 'ls2 9jt', 'united kingdom', 'younghelen', 'helenyoung', 'helen
young
+1 516 555 0121
hyoung261@example.com
209 maple street
leeds

ls2 9jt
united kingdom', ''),
	(263, 1, 'Amir', 'Adeyemi-Farah', '+1 767 555 0133', 'aadeyemi262@example.com', '850 Mill Lane', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'amir', 'adeyemi-farah', '+1 767 555 0133', 'aadeyemi262@example.com', '850 mill lane', 'montreal', 'qc', 'h2x 1y4', 'canada', 'adeyemi-farahamir', 'amiradeyemi-farah', 'amir
adeyemi-farah
+1 767 555 0133
aadeyemi262@example.com
850 mill lane
montreal
qc
h2x 1y4
canada', ''),
	(264, 1, 'Emma', 'Ito', '+1 654 555 0116', 'eito263@example.com', '33 Park Row', 'Madison', 'WI', '53703', 'United States', 'emma', 'ito', '+1 654 555 0116', 'eito263@example.com', '33 park row', 'madison', 'wi', '53703', 'united states', 'itoemma', 'emmaito', 'emma
ito
+1 654 555 0116
eito263@example.com
33 park row
madison
wi
53703
united states', ''),
	(265, 1, 'Nora', 'Sharma', '+1 829 555 0195', 'nsharma264@example.com', '102 Cedar Court', 'Madison', 'WI', '53703', 'United States', 'nora', 'sharma', '+1 829 555 0195', 'nsharma264@example.com', '102 cedar court', 'madison', 'wi', '53703', 'united states', 'sharmanora', 'norasharma', 'nora
sharma
+1 829 555 0195
nsharma264@example.com
102 cedar court
madison
wi
53703
united states', ''),
	(266, 1, 'Hassan', 'Kelly', '+1 322 555 0143', 'hkelly265@example.com', '433 Mill Lane', 'Cambridge', 'MA', '02138', 'United States', 'hassan', 'kelly', '+1 322 555 0143', 'hkelly265@example.com', '433 mill lane', 'cambridge', 'ma', '02138', 'united states', 'kellyhassan', 'hassankelly', 'hassan
kelly
+1 322 555 0143
hkelly265@example.com
433 mill lane
cambridge
ma
02138
united states', ''),
	(267, 1, 'Élodie', 'Andersson', '+1 384 555 0111', 'eandersson266@example.com', '725 Park Row', 'Köln', NULL, '50667', 'Germany', 'elodie', 'andersson', '+1 384 555 0111', 'eandersson266@example.com', '725 park row', 'koln', '', '50667', 'germany', 'anderssonelodie', 'elodieandersson', 'elodie
andersson
+1 384 555 0111
eandersson266@example.com
725 park row
koln

50667
germany', ''),
	(268, 1, 'Valentina', 'Ferrari', '+1 930 555 0120', 'vferrari267@example.com', '354 Mill Lane', 'Newark', 'NJ', '07102', 'United States', 'valentina', 'ferrari', '+1 930 555 0120', 'vferrari267@example.com', '354 mill lane', 'newark', 'nj', '07102', 'united states', 'ferrarivalentina', 'valentinaferrari', 'valentina
ferrari
+1 930 555 0120
vferrari267@example.com
354 mill lane
newark
nj
07102
united states', ''),
	(269, 1, 'Aarav', 'Fujita', '+1 494 555 0153', 'afujita268@example.com', '324 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'aarav', 'fujita', '+1 494 555 0153', 'afujita268@example.com', '324 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'fujitaaarav', 'aaravfujita', 'aarav
fujita
+1 494 555 0153
afujita268@example.com
324 park row
sao paulo
sp
01310-100
brazil', ''),
	(270, 1, 'Felix', 'Tan', '+1 712 555 0159', 'ftan269@example.com', '695 College Avenue', 'Santa Fe', 'NM', '87501', 'United States', 'felix', 'tan', '+1 712 555 0159', 'ftan269@example.com', '695 college avenue', 'santa fe', 'nm', '87501', 'united states', 'tanfelix', 'felixtan', 'felix
tan
+1 712 555 0159
ftan269@example.com
695 college avenue
santa fe
nm
87501
united states', ''),
	(271, 1, 'Carlos', 'Romano', '+1 817 555 0187', 'cromano270@example.com', '792 Harbor Road', 'Cambridge', 'MA', '02138', 'United States', 'carlos', 'romano', '+1 817 555 0187', 'cromano270@example.com', '792 harbor road', 'cambridge', 'ma', '02138', 'united states', 'romanocarlos', 'carlosromano', 'carlos
romano
+1 817 555 0187
cromano270@example.com
792 harbor road
cambridge
ma
02138
united states', ''),
	(272, 1, 'Björn', 'Cohen', '+1 776 555 0167', 'bcohen271@example.com', '828 Cedar Court', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'bjorn', 'cohen', '+1 776 555 0167', 'bcohen271@example.com', '828 cedar court', 'leeds', '', 'ls2 9jt', 'united kingdom', 'cohenbjorn', 'bjorncohen', 'bjorn
cohen
+1 776 555 0167
bcohen271@example.com
828 cedar court
leeds

ls2 9jt
united kingdom', ''),
	(273, 1, 'Kai', 'Parker', '+1 822 555 0103', 'kparker272@example.com', '898 Orchard Way', 'Portland', 'OR', '97205', 'United States', 'kai', 'parker', '+1 822 555 0103', 'kparker272@example.com', '898 orchard way', 'portland', 'or', '97205', 'united states', 'parkerkai', 'kaiparker', 'kai
parker
+1 822 555 0103
kparker272@example.com
898 orchard way
portland
or
97205
united states', ''),
	(274, 1, 'Wei', 'Wong', '+1 980 555 0119', 'wwong273@example.com', '591 Harbor Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'wei', 'wong', '+1 980 555 0119', 'wwong273@example.com', '591 harbor road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'wongwei', 'weiwong', 'wei
wong
+1 980 555 0119
wwong273@example.com
591 harbor road
leeds

ls2 9jt
united kingdom', ''),
	(275, 1, 'Liam', 'King', '+1 903 555 0130', 'lking274@example.com', '200 Station Road', 'São Paulo', 'SP', '01310-100', 'Brazil', 'liam', 'king', '+1 903 555 0130', 'lking274@example.com', '200 station road', 'sao paulo', 'sp', '01310-100', 'brazil', 'kingliam', 'liamking', 'liam
king
+1 903 555 0130
lking274@example.com
200 station road
sao paulo
sp
01310-100
brazil', ''),
	(276, 1, 'Gabriel', 'Wong', '+1 206 555 0197', 'gwong275@example.com', '259 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'gabriel', 'wong', '+1 206 555 0197', 'gwong275@example.com', '259 park row', 'cambridge', 'ma', '02138', 'united states', 'wonggabriel', 'gabrielwong', 'gabriel
wong
+1 206 555 0197
gwong275@example.com
259 park row
cambridge
ma
02138
united states', ''),
	(277, 1, 'Ivan', 'Vargas', '+1 822 555 0135', 'ivargas276@example.com', '311 Cedar Court', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'ivan', 'vargas', '+1 822 555 0135', 'ivargas276@example.com', '311 cedar court', 'montreal', 'qc', 'h2x 1y4', 'canada', 'vargasivan', 'ivanvargas', 'ivan
vargas
+1 822 555 0135
ivargas276@example.com
311 cedar court
montreal
qc
h2x 1y4
canada', ''),
	(278, 1, 'Ingrid', 'Zimmermann', '+1 414 555 0146', 'izimmermann277@example.com', '296 Station Road', 'Köln', NULL, '50667', 'Germany', 'ingrid', 'zimmermann', '+1 414 555 0146', 'izimmermann277@example.com', '296 station road', 'koln', '', '50667', 'germany', 'zimmermanningrid', 'ingridzimmermann', 'ingrid
zimmermann
+1 414 555 0146
izimmermann277@example.com
296 station road
koln

50667
germany', ''),
	(279, 1, 'Mei', 'Nakamura', '+1 927 555 0126', NULL, '863 Cedar Court', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'mei', 'nakamura', '+1 927 555 0126', '', '863 cedar court', 'montreal', 'qc', 'h2x 1y4', 'canada', 'nakamuramei', 'meinakamura', 'mei
nakamura
+1 927 555 0126

863 cedar court
montreal
qc
h2x 1y4
canada', ''),
	(280, 1, 'Chen', 'Mwangi', '+1 954 555 0105', 'cmwangi279@example.com', '188 Park Row', 'Austin', 'TX', '78701', 'United States', 'chen', 'mwangi', '+1 954 555 0105', 'cmwangi279@example.com', '188 park row', 'austin', 'tx', '78701', 'united states', 'mwangichen', 'chenmwangi', 'chen
mwangi
+1 954 555 0105
cmwangi279@example.com
188 park row
austin
tx
78701
united states', ''),
	(281, 1, 'Liam', 'Papadopoulos', '+1 785 555 0129', 'lpapadopoulos280@example.com', '372 Park Row', 'Portland', 'OR', '97205', 'United States', 'liam', 'papadopoulos', '+1 785 555 0129', 'lpapadopoulos280@example.com', '372 park row', 'portland', 'or', '97205', 'united states', 'papadopoulosliam', 'liampapadopoulos', 'liam
papadopoulos
+1 785 555 0129
lpapadopoulos280@example.com
372 park row
portland
or
97205
united states', ''),
	(282, 1, 'Elena', 'Hansen', '+1 731 555 0189', 'ehansen281@example.com', '786 Cedar Court', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'elena', 'hansen', '+1 731 555 0189', 'ehansen281@example.com', '786 cedar court', 'leeds', '', 'ls2 9jt', 'united kingdom', 'hansenelena', 'elenahansen', 'elena
hansen
+1 731 555 0189
ehansen281@example.com
786 cedar court
leeds

ls2 9jt
united kingdom', ''),
	(283, 1, 'Björn', 'Oliveira-Hoffmann', '+1 716 555 0103', 'boliveira282@example.com', '704 Orchard Way', 'Austin', 'TX', '78701', 'United States', 'bjorn', 'oliveira-hoffmann', '+1 716 555 0103', 'boliveira282@example.com', '704 orchard way', 'austin', 'tx', '78701', 'united states', 'oliveira-hoffmannbjorn', 'bjornoliveira-hoffmann', 'bjorn
oliveira-hoffmann
+1 716 555 0103
boliveira282@example.com
704 orchard way
austin
tx
78701
united states', ''),
	(284, 1, 'Martin', 'Sokolov', '+1 312 555 0153', 'msokolov283@example.com', '439 Cedar Court', 'Newark', 'NJ', '07102', 'United States', 'martin', 'sokolov', '+1 312 555 0153', 'msokolov283@example.com', '439 cedar court', 'newark', 'nj', '07102', 'united states', 'sokolovmartin', 'martinsokolov', 'martin
sokolov
+1 312 555 0153
msokolov283@example.com
439 cedar court
newark
nj
07102
united states', ''),
	(285, 1, 'Rafael', 'Abdullah', '+1 493 555 0136', 'rabdullah284@example.com', '344 Maple Street', 'Madison', 'WI', '53703', 'United States', 'rafael', 'abdullah', '+1 493 555 0136', 'rabdullah284@example.com', '344 maple street', 'madison', 'wi', '53703', 'united states', 'abdullahrafael', 'rafaelabdullah', 'rafael
abdullah
+1 493 555 0136
rabdullah284@example.com
344 maple street
madison
wi
53703
united states', ''),
	(286, 1, 'Björn', 'Okonkwo', '+1 216 555 0157', 'bokonkwo285@example.com', '446 Harbor Road', 'Newark', 'NJ', '07102', 'United States', 'bjorn', 'okonkwo', '+1 216 555 0157', 'bokonkwo285@example.com', '446 harbor road', 'newark', 'nj', '07102', 'united states', 'okonkwobjorn', 'bjornokonkwo', 'bjorn
okonkwo
+1 216 555 0157
bokonkwo285@example.com
446 harbor road
newark
nj
07102
united states', ''),
	(287, 1, 'Ruth', 'Phạm', '+1 276 555 0174', 'rpham286@example.com', '761 Cedar Court', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'ruth', 'pham', '+1 276 555 0174', 'rpham286@example.com', '761 cedar court', 'leeds', '', 'ls2 9jt', 'united kingdom', 'phamruth', 'ruthpham', 'ruth
pham
+1 276 555 0174
rpham286@example.com
761 cedar court
leeds

ls2 9jt
united kingdom', ''),
	(288, 1, 'Pablo', 'Ricci', '+1 851 555 0146', 'pricci287@example.com', '187 Cedar Court', 'São Paulo', 'SP', '01310-100', 'Brazil', 'pablo', 'ricci', '+1 851 555 0146', 'pricci287@example.com', '187 cedar court', 'sao paulo', 'sp', '01310-100', 'brazil', 'riccipablo', 'pabloricci', 'pablo
ricci
+1 851 555 0146
pricci287@example.com
187 cedar court
sao paulo
sp
01310-100
brazil', ''),
	(289, 1, 'Maria', 'Wagner', '+1 299 555 0196', 'mwagner288@example.com', '567 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'maria', 'wagner', '+1 299 555 0196', 'mwagner288@example.com', '567 orchard way', 'koln', '', '50667', 'germany', 'wagnermaria', 'mariawagner', 'maria
wagner
+1 299 555 0196
mwagner288@example.com
567 orchard way
koln

50667
germany', ''),
	(290, 1, 'Maya', 'Young', '+1 438 555 0193', 'myoung289@example.com', '212 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'maya', 'young', '+1 438 555 0193', 'myoung289@example.com', '212 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'youngmaya', 'mayayoung', 'maya
young
+1 438 555 0193
myoung289@example.com
212 park row
sao paulo
sp
01310-100
brazil', ''),
	(291, 1, 'Eli', 'Shah', '+1 570 555 0156', 'eshah290@example.com', '462 Maple Street', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'eli', 'shah', '+1 570 555 0156', 'eshah290@example.com', '462 maple street', 'montreal', 'qc', 'h2x 1y4', 'canada', 'shaheli', 'elishah', 'eli
shah
+1 570 555 0156
eshah290@example.com
462 maple street
montreal
qc
h2x 1y4
canada', ''),
	(292, 1, 'Jean-Luc', 'Foster', '+1 588 555 0155', 'jfoster291@example.com', '250 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'jean-luc', 'foster', '+1 588 555 0155', 'jfoster291@example.com', '250 college avenue', 'cambridge', 'ma', '02138', 'united states', 'fosterjean-luc', 'jean-lucfoster', 'jean-luc
foster
+1 588 555 0155
jfoster291@example.com
250 college avenue
cambridge
ma
02138
united states', ''),
	(293, 1, 'Malik', 'Choi', '+1 351 555 0196', 'mchoi292@example.com', '854 Cedar Court', 'Cambridge', 'MA', '02138', 'United States', 'malik', 'choi', '+1 351 555 0196', 'mchoi292@example.com', '854 cedar court', 'cambridge', 'ma', '02138', 'united states', 'choimalik', 'malikchoi', 'malik
choi
+1 351 555 0196
mchoi292@example.com
854 cedar court
cambridge
ma
02138
united states', ''),
	(294, 1, 'Olga', 'Tan', '+1 216 555 0195', 'otan293@example.com', '748 Station Road', 'Köln', NULL, '50667', 'Germany', 'olga', 'tan', '+1 216 555 0195', 'otan293@example.com', '748 station road', 'koln', '', '50667', 'germany', 'tanolga', 'olgatan', 'olga
tan
+1 216 555 0195
otan293@example.com
748 station road
koln

50667
germany', ''),
	(295, 1, 'Katarzyna', 'Yılmaz', '+1 867 555 0192', 'kyilmaz294@example.com', '595 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'katarzyna', 'yilmaz', '+1 867 555 0192', 'kyilmaz294@example.com', '595 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'yilmazkatarzyna', 'katarzynayilmaz', 'katarzyna
yilmaz
+1 867 555 0192
kyilmaz294@example.com
595 maple street
sao paulo
sp
01310-100
brazil', ''),
	(296, 1, 'Abebe', 'Brown', '+1 407 555 0119', 'abrown295@example.com', '374 Cedar Court', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'abebe', 'brown', '+1 407 555 0119', 'abrown295@example.com', '374 cedar court', 'montreal', 'qc', 'h2x 1y4', 'canada', 'brownabebe', 'abebebrown', 'abebe
brown
+1 407 555 0119
abrown295@example.com
374 cedar court
montreal
qc
h2x 1y4
canada', ''),
	(297, 1, 'Emma', 'Jensen', '+1 945 555 0101', 'ejensen296@example.com', '830 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'emma', 'jensen', '+1 945 555 0101', 'ejensen296@example.com', '830 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'jensenemma', 'emmajensen', 'emma
jensen
+1 945 555 0101
ejensen296@example.com
830 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(298, 1, 'Ben', 'Sánchez', '+1 925 555 0119', 'bsanchez297@example.com', '680 College Avenue', 'Santa Fe', 'NM', '87501', 'United States', 'ben', 'sanchez', '+1 925 555 0119', 'bsanchez297@example.com', '680 college avenue', 'santa fe', 'nm', '87501', 'united states', 'sanchezben', 'bensanchez', 'ben
sanchez
+1 925 555 0119
bsanchez297@example.com
680 college avenue
santa fe
nm
87501
united states', ''),
	(299, 1, 'Helen', 'Silva', '+1 734 555 0128', 'hsilva298@example.com', '205 College Avenue', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'helen', 'silva', '+1 734 555 0128', 'hsilva298@example.com', '205 college avenue', 'leeds', '', 'ls2 9jt', 'united kingdom', 'silvahelen', 'helensilva', 'helen
silva
+1 734 555 0128
hsilva298@example.com
205 college avenue
leeds

ls2 9jt
united kingdom', ''),
	(300, 1, 'Maya', 'Williams', '+1 817 555 0118', 'mwilliams299@example.com', '349 Harbor Road', 'Austin', 'TX', '78701', 'United States', 'maya', 'williams', '+1 817 555 0118', 'mwilliams299@example.com', '349 harbor road', 'austin', 'tx', '78701', 'united states', 'williamsmaya', 'mayawilliams', 'maya
williams
+1 817 555 0118
mwilliams299@example.com
349 harbor road
austin
tx
78701
united states', ''),
	(301, 1, 'François', 'Trần-Phillips', '+1 227 555 0120', 'ftran300@example.com', '286 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'francois', 'tran-phillips', '+1 227 555 0120', 'ftran300@example.com', '286 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'tran-phillipsfrancois', 'francoistran-phillips', 'francois
tran-phillips
+1 227 555 0120
ftran300@example.com
286 maple street
sao paulo
sp
01310-100
brazil', ''),
	(302, 1, 'Malik', 'Martínez', '+1 540 555 0144', 'mmartinez301@example.com', '202 Maple Street', 'Portland', 'OR', '97205', 'United States', 'malik', 'martinez', '+1 540 555 0144', 'mmartinez301@example.com', '202 maple street', 'portland', 'or', '97205', 'united states', 'martinezmalik', 'malikmartinez', 'malik
martinez
+1 540 555 0144
mmartinez301@example.com
202 maple street
portland
or
97205
united states', ''),
	(303, 1, 'Chloé', 'Chen', '+1 634 555 0186', 'cchen302@example.com', '393 College Avenue', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'chloe', 'chen', '+1 634 555 0186', 'cchen302@example.com', '393 college avenue', 'leeds', '', 'ls2 9jt', 'united kingdom', 'chenchloe', 'chloechen', 'chloe
chen
+1 634 555 0186
cchen302@example.com
393 college avenue
leeds

ls2 9jt
united kingdom', ''),
	(304, 1, 'Karim', 'Wójcik', '+1 307 555 0140', 'kwojcik303@example.com', '326 Park Row', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'karim', 'wojcik', '+1 307 555 0140', 'kwojcik303@example.com', '326 park row', 'montreal', 'qc', 'h2x 1y4', 'canada', 'wojcikkarim', 'karimwojcik', 'karim
wojcik
+1 307 555 0140
kwojcik303@example.com
326 park row
montreal
qc
h2x 1y4
canada', ''),
	(305, 1, 'Yara', 'Martínez', '+1 612 555 0164', 'ymartinez304@example.com', '726 Station Road', 'Cambridge', 'MA', '02138', 'United States', 'yara', 'martinez', '+1 612 555 0164', 'ymartinez304@example.com', '726 station road', 'cambridge', 'ma', '02138', 'united states', 'martinezyara', 'yaramartinez', 'yara
martinez
+1 612 555 0164
ymartinez304@example.com
726 station road
cambridge
ma
02138
united states', ''),
	(306, 1, 'Aiko', 'Okafor', '+1 673 555 0152', 'aokafor305@example.com', '138 Park Row', 'Köln', NULL, '50667', 'Germany', 'aiko', 'okafor', '+1 673 555 0152', 'aokafor305@example.com', '138 park row', 'koln', '', '50667', 'germany', 'okaforaiko', 'aikookafor', 'aiko
okafor
+1 673 555 0152
aokafor305@example.com
138 park row
koln

50667
germany', ''),
	(307, 1, 'Karim', 'Costa', '+1 361 555 0162', NULL, '605 College Avenue', 'Newark', 'NJ', '07102', 'United States', 'karim', 'costa', '+1 361 555 0162', '', '605 college avenue', 'newark', 'nj', '07102', 'united states', 'costakarim', 'karimcosta', 'karim
costa
+1 361 555 0162

605 college avenue
newark
nj
07102
united states', ''),
	(308, 1, 'Björn', 'Kang', '+1 265 555 0194', 'bkang307@example.com', '120 Harbor Road', 'Austin', 'TX', '78701', 'United States', 'bjorn', 'kang', '+1 265 555 0194', 'bkang307@example.com', '120 harbor road', 'austin', 'tx', '78701', 'united states', 'kangbjorn', 'bjornkang', 'bjorn
kang
+1 265 555 0194
bkang307@example.com
120 harbor road
austin
tx
78701
united states', ''),
	(309, 1, 'Abebe', 'Hassan', '+1 815 555 0193', 'ahassan308@example.com', '871 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'abebe', 'hassan', '+1 815 555 0193', 'ahassan308@example.com', '871 orchard way', 'koln', '', '50667', 'germany', 'hassanabebe', 'abebehassan', 'abebe
hassan
+1 815 555 0193
ahassan308@example.com
871 orchard way
koln

50667
germany', ''),
	(310, 1, 'André', 'Andersson', '+1 315 555 0129', 'aandersson309@example.com', '710 Harbor Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'andre', 'andersson', '+1 315 555 0129', 'aandersson309@example.com', '710 harbor road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'anderssonandre', 'andreandersson', 'andre
andersson
+1 315 555 0129
aandersson309@example.com
710 harbor road
leeds

ls2 9jt
united kingdom', ''),
	(311, 1, 'Carmen', 'Shah', '+1 345 555 0172', 'cshah310@example.com', '595 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'carmen', 'shah', '+1 345 555 0172', 'cshah310@example.com', '595 cedar court', 'austin', 'tx', '78701', 'united states', 'shahcarmen', 'carmenshah', 'carmen
shah
+1 345 555 0172
cshah310@example.com
595 cedar court
austin
tx
78701
united states', ''),
	(312, 1, 'Mia', 'Wright-Silva', '+1 808 555 0157', 'mwright311@example.com', '703 Maple Street', 'Köln', NULL, '50667', 'Germany', 'mia', 'wright-silva', '+1 808 555 0157', 'mwright311@example.com', '703 maple street', 'koln', '', '50667', 'germany', 'wright-silvamia', 'miawright-silva', 'mia
wright-silva
+1 808 555 0157
mwright311@example.com
703 maple street
koln

50667
germany', ''),
	(313, 1, 'Anders', 'Sato', '+1 432 555 0179', NULL, '620 Cedar Court', 'São Paulo', 'SP', '01310-100', 'Brazil', 'anders', 'sato', '+1 432 555 0179', '', '620 cedar court', 'sao paulo', 'sp', '01310-100', 'brazil', 'satoanders', 'anderssato', 'anders
sato
+1 432 555 0179

620 cedar court
sao paulo
sp
01310-100
brazil', ''),
	(314, 1, 'Malik', 'Huang', '+1 682 555 0171', 'mhuang313@example.com', '482 Mill Lane', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'malik', 'huang', '+1 682 555 0171', 'mhuang313@example.com', '482 mill lane', 'montreal', 'qc', 'h2x 1y4', 'canada', 'huangmalik', 'malikhuang', 'malik
huang
+1 682 555 0171
mhuang313@example.com
482 mill lane
montreal
qc
h2x 1y4
canada', ''),
	(315, 1, 'Theo', 'Martínez', '+1 424 555 0123', 'tmartinez314@example.com', '101 Orchard Way', 'Newark', 'NJ', '07102', 'United States', 'theo', 'martinez', '+1 424 555 0123', 'tmartinez314@example.com', '101 orchard way', 'newark', 'nj', '07102', 'united states', 'martineztheo', 'theomartinez', 'theo
martinez
+1 424 555 0123
tmartinez314@example.com
101 orchard way
newark
nj
07102
united states', ''),
	(316, 1, 'Xavier', 'Trần', '+1 971 555 0167', 'xtran315@example.com', '786 College Avenue', 'Santa Fe', 'NM', '87501', 'United States', 'xavier', 'tran', '+1 971 555 0167', 'xtran315@example.com', '786 college avenue', 'santa fe', 'nm', '87501', 'united states', 'tranxavier', 'xaviertran', 'xavier
tran
+1 971 555 0167
xtran315@example.com
786 college avenue
santa fe
nm
87501
united states', ''),
	(317, 1, 'Kofi', 'García', '+1 849 555 0122', 'kgarcia316@example.com', '786 Station Road', 'Newark', 'NJ', '07102', 'United States', 'kofi', 'garcia', '+1 849 555 0122', 'kgarcia316@example.com', '786 station road', 'newark', 'nj', '07102', 'united states', 'garciakofi', 'kofigarcia', 'kofi
garcia
+1 849 555 0122
kgarcia316@example.com
786 station road
newark
nj
07102
united states', ''),
	(318, 1, 'Kenji', 'Nguyễn', '+1 220 555 0155', 'knguyen317@example.com', '588 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'kenji', 'nguyen', '+1 220 555 0155', 'knguyen317@example.com', '588 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'nguyenkenji', 'kenjinguyen', 'kenji
nguyen
+1 220 555 0155
knguyen317@example.com
588 station road
montreal
qc
h2x 1y4
canada', ''),
	(319, 1, 'Jonas', 'Moore', '+1 399 555 0100', 'jmoore318@example.com', '384 Station Road', 'Newark', 'NJ', '07102', 'United States', 'jonas', 'moore', '+1 399 555 0100', 'jmoore318@example.com', '384 station road', 'newark', 'nj', '07102', 'united states', 'moorejonas', 'jonasmoore', 'jonas
moore
+1 399 555 0100
jmoore318@example.com
384 station road
newark
nj
07102
united states', ''),
	(320, 1, 'Siobhán', 'Novak', '+1 891 555 0111', 'snovak319@example.com', '12 Harbor Road', 'Madison', 'WI', '53703', 'United States', 'siobhan', 'novak', '+1 891 555 0111', 'snovak319@example.com', '12 harbor road', 'madison', 'wi', '53703', 'united states', 'novaksiobhan', 'siobhannovak', 'siobhan
novak
+1 891 555 0111
snovak319@example.com
12 harbor road
madison
wi
53703
united states', ''),
	(321, 1, 'Deepa', 'O''Neil', '+1 323 555 0186', 'doneil320@example.com', '398 Mill Lane', 'Newark', 'NJ', '07102', 'United States', 'deepa', 'o''neil', '+1 323 555 0186', 'doneil320@example.com', '398 mill lane', 'newark', 'nj', '07102', 'united states', 'o''neildeepa', 'deepao''neil', 'deepa
o''neil
+1 323 555 0186
doneil320@example.com
398 mill lane
newark
nj
07102
united states', ''),
	(322, 1, 'Aiko', 'Weber', '+1 379 555 0174', 'aweber321@example.com', '433 Station Road', 'Newark', 'NJ', '07102', 'United States', 'aiko', 'weber', '+1 379 555 0174', 'aweber321@example.com', '433 station road', 'newark', 'nj', '07102', 'united states', 'weberaiko', 'aikoweber', 'aiko
weber
+1 379 555 0174
aweber321@example.com
433 station road
newark
nj
07102
united states', ''),
	(323, 1, 'Kenji', 'Gomez', '+1 944 555 0144', 'kgomez322@example.com', '386 Park Row', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'kenji', 'gomez', '+1 944 555 0144', 'kgomez322@example.com', '386 park row', 'montreal', 'qc', 'h2x 1y4', 'canada', 'gomezkenji', 'kenjigomez', 'kenji
gomez
+1 944 555 0144
kgomez322@example.com
386 park row
montreal
qc
h2x 1y4
canada', ''),
	(324, 1, 'Emma', 'O''Brien-Qureshi', '+1 493 555 0161', 'eobrien323@example.com', '34 Park Row', 'Newark', 'NJ', '07102', 'United States', 'emma', 'o''brien-qureshi', '+1 493 555 0161', 'eobrien323@example.com', '34 park row', 'newark', 'nj', '07102', 'united states', 'o''brien-qureshiemma', 'emmao''brien-qureshi', 'emma
o''brien-qureshi
+1 493 555 0161
eobrien323@example.com
34 park row
newark
nj
07102
united states', ''),
	(325, 1, 'Siobhán', 'Suzuki', '+1 350 555 0183', 'ssuzuki324@example.com', '9 Station Road', 'Portland', 'OR', '97205', 'United States', 'siobhan', 'suzuki', '+1 350 555 0183', 'ssuzuki324@example.com', '9 station road', 'portland', 'or', '97205', 'united states', 'suzukisiobhan', 'siobhansuzuki', 'siobhan
suzuki
+1 350 555 0183
ssuzuki324@example.com
9 station road
portland
or
97205
united states', ''),
	(326, 1, 'Imani', 'Morgan-Takahashi', '+1 532 555 0125', 'imorgan325@example.com', '399 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'imani', 'morgan-takahashi', '+1 532 555 0125', 'imorgan325@example.com', '399 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'morgan-takahashiimani', 'imanimorgan-takahashi', 'imani
morgan-takahashi
+1 532 555 0125
imorgan325@example.com
399 maple street
sao paulo
sp
01310-100
brazil', ''),
	(327, 1, 'Yusuf', 'Fernández', '+1 517 555 0120', 'yfernandez326@example.com', '190 Park Row', 'Köln', NULL, '50667', 'Germany', 'yusuf', 'fernandez', '+1 517 555 0120', 'yfernandez326@example.com', '190 park row', 'koln', '', '50667', 'germany', 'fernandezyusuf', 'yusuffernandez', 'yusuf
fernandez
+1 517 555 0120
yfernandez326@example.com
190 park row
koln

50667
germany', ''),
	(328, 1, 'Lars', 'Tanaka', '+1 385 555 0161', 'ltanaka327@example.com', '620 Harbor Road', 'Cambridge', 'MA', '02138', 'United States', 'lars', 'tanaka', '+1 385 555 0161', 'ltanaka327@example.com', '620 harbor road', 'cambridge', 'ma', '02138', 'united states', 'tanakalars', 'larstanaka', 'lars
tanaka
+1 385 555 0161
ltanaka327@example.com
620 harbor road
cambridge
ma
02138
united states', ''),
	(329, 1, 'Xavier', 'Çelik', '+1 270 555 0137', 'xcelik328@example.com', '789 Station Road', 'Cambridge', 'MA', '02138', 'United States', 'xavier', 'celik', '+1 270 555 0137', 'xcelik328@example.com', '789 station road', 'cambridge', 'ma', '02138', 'united states', 'celikxavier', 'xaviercelik', 'xavier
celik
+1 270 555 0137
xcelik328@example.com
789 station road
cambridge
ma
02138
united states', ''),
	(330, 1, 'Paul', 'Fernández', '+1 928 555 0136', 'pfernandez329@example.com', '649 College Avenue', 'São Paulo', 'SP', '01310-100', 'Brazil', 'paul', 'fernandez', '+1 928 555 0136', 'pfernandez329@example.com', '649 college avenue', 'sao paulo', 'sp', '01310-100', 'brazil', 'fernandezpaul', 'paulfernandez', 'paul
fernandez
+1 928 555 0136
pfernandez329@example.com
649 college avenue
sao paulo
sp
01310-100
brazil', ''),
	(331, 1, 'Eoin', 'Bianchi', '+1 696 555 0191', 'ebianchi330@example.com', '488 Cedar Court', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'eoin', 'bianchi', '+1 696 555 0191', 'ebianchi330@example.com', '488 cedar court', 'leeds', '', 'ls2 9jt', 'united kingdom', 'bianchieoin', 'eoinbianchi', 'eoin
bianchi
+1 696 555 0191
ebianchi330@example.com
488 cedar court
leeds

ls2 9jt
united kingdom', ''),
	(332, 1, 'Victor', 'Meyer', '+1 472 555 0195', 'vmeyer331@example.com', '881 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'victor', 'meyer', '+1 472 555 0195', 'vmeyer331@example.com', '881 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'meyervictor', 'victormeyer', 'victor
meyer
+1 472 555 0195
vmeyer331@example.com
881 maple street
sao paulo
sp
01310-100
brazil', ''),
	(333, 1, 'Charlotte', 'Sullivan', '+1 514 555 0176', 'csullivan332@example.com', '513 College Avenue', 'São Paulo', 'SP', '01310-100', 'Brazil', 'charlotte', 'sullivan', '+1 514 555 0176', 'csullivan332@example.com', '513 college avenue', 'sao paulo', 'sp', '01310-100', 'brazil', 'sullivancharlotte', 'charlottesullivan', 'charlotte
sullivan
+1 514 555 0176
csullivan332@example.com
513 college avenue
sao paulo
sp
01310-100
brazil', ''),
	(334, 1, 'Chen', 'Fernández', '+1 673 555 0164', 'cfernandez333@example.com', '256 Park Row', 'Newark', 'NJ', '07102', 'United States', 'chen', 'fernandez', '+1 673 555 0164', 'cfernandez333@example.com', '256 park row', 'newark', 'nj', '07102', 'united states', 'fernandezchen', 'chenfernandez', 'chen
fernandez
+1 673 555 0164
cfernandez333@example.com
256 park row
newark
nj
07102
united states', ''),
	(335, 1, 'Tariq', 'Suzuki', '+1 967 555 0171', 'tsuzuki334@example.com', '179 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'tariq', 'suzuki', '+1 967 555 0171', 'tsuzuki334@example.com', '179 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'suzukitariq', 'tariqsuzuki', 'tariq
suzuki
+1 967 555 0171
tsuzuki334@example.com
179 station road
montreal
qc
h2x 1y4
canada', ''),
	(336, 1, 'Rachel', 'Bianchi', '+1 976 555 0174', 'rbianchi335@example.com', '134 Mill Lane', 'Cambridge', 'MA', '02138', 'United States', 'rachel', 'bianchi', '+1 976 555 0174', 'rbianchi335@example.com', '134 mill lane', 'cambridge', 'ma', '02138', 'united states', 'bianchirachel', 'rachelbianchi', 'rachel
bianchi
+1 976 555 0174
rbianchi335@example.com
134 mill lane
cambridge
ma
02138
united states', ''),
	(337, 1, 'Martin', 'Brooks', '+1 564 555 0108', 'mbrooks336@example.com', '86 Cedar Court', 'Newark', 'NJ', '07102', 'United States', 'martin', 'brooks', '+1 564 555 0108', 'mbrooks336@example.com', '86 cedar court', 'newark', 'nj', '07102', 'united states', 'brooksmartin', 'martinbrooks', 'martin
brooks
+1 564 555 0108
mbrooks336@example.com
86 cedar court
newark
nj
07102
united states', ''),
	(338, 1, 'Xavier', 'Andersson', '+1 815 555 0182', 'xandersson337@example.com', '819 Cedar Court', 'Santa Fe', 'NM', '87501', 'United States', 'xavier', 'andersson', '+1 815 555 0182', 'xandersson337@example.com', '819 cedar court', 'santa fe', 'nm', '87501', 'united states', 'anderssonxavier', 'xavierandersson', 'xavier
andersson
+1 815 555 0182
xandersson337@example.com
819 cedar court
santa fe
nm
87501
united states', ''),
	(339, 1, 'Quinn', 'Ricci', '+1 848 555 0191', 'qricci338@example.com', '42 College Avenue', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'quinn', 'ricci', '+1 848 555 0191', 'qricci338@example.com', '42 college avenue', 'montreal', 'qc', 'h2x 1y4', 'canada', 'ricciquinn', 'quinnricci', 'quinn
ricci
+1 848 555 0191
qricci338@example.com
42 college avenue
montreal
qc
h2x 1y4
canada', ''),
	(340, 1, 'Naomi', 'Ahmed', '+1 828 555 0142', 'nahmed339@example.com', '103 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'naomi', 'ahmed', '+1 828 555 0142', 'nahmed339@example.com', '103 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'ahmednaomi', 'naomiahmed', 'naomi
ahmed
+1 828 555 0142
nahmed339@example.com
103 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(341, 1, 'Rahul', 'Walker', '+1 350 555 0172', 'rwalker340@example.com', '876 Harbor Road', 'Santa Fe', 'NM', '87501', 'United States', 'rahul', 'walker', '+1 350 555 0172', 'rwalker340@example.com', '876 harbor road', 'santa fe', 'nm', '87501', 'united states', 'walkerrahul', 'rahulwalker', 'rahul
walker
+1 350 555 0172
rwalker340@example.com
876 harbor road
santa fe
nm
87501
united states', ''),
	(342, 1, 'Sofia', 'Rossi', '+1 565 555 0181', 'srossi341@example.com', '569 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'sofia', 'rossi', '+1 565 555 0181', 'srossi341@example.com', '569 college avenue', 'cambridge', 'ma', '02138', 'united states', 'rossisofia', 'sofiarossi', 'sofia
rossi
+1 565 555 0181
srossi341@example.com
569 college avenue
cambridge
ma
02138
united states', ''),
	(343, 1, 'Marta', 'Singh', '+1 835 555 0104', 'msingh342@example.com', '360 Maple Street', 'Madison', 'WI', '53703', 'United States', 'marta', 'singh', '+1 835 555 0104', 'msingh342@example.com', '360 maple street', 'madison', 'wi', '53703', 'united states', 'singhmarta', 'martasingh', 'marta
singh
+1 835 555 0104
msingh342@example.com
360 maple street
madison
wi
53703
united states', ''),
	(344, 1, 'Lars', 'Foster', '+1 705 555 0188', 'lfoster343@example.com', '813 Orchard Way', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'lars', 'foster', '+1 705 555 0188', 'lfoster343@example.com', '813 orchard way', 'montreal', 'qc', 'h2x 1y4', 'canada', 'fosterlars', 'larsfoster', 'lars
foster
+1 705 555 0188
lfoster343@example.com
813 orchard way
montreal
qc
h2x 1y4
canada', ''),
	(345, 1, 'Freya', 'Tan', '+1 866 555 0124', 'ftan344@example.com', '239 Maple Street', 'Portland', 'OR', '97205', 'United States', 'freya', 'tan', '+1 866 555 0124', 'ftan344@example.com', '239 maple street', 'portland', 'or', '97205', 'united states', 'tanfreya', 'freyatan', 'freya
tan
+1 866 555 0124
ftan344@example.com
239 maple street
portland
or
97205
united states', ''),
	(346, 1, 'Lin', 'Virtanen', '+1 955 555 0180', 'lvirtanen345@example.com', '699 Maple Street', 'Santa Fe', 'NM', '87501', 'United States', 'lin', 'virtanen', '+1 955 555 0180', 'lvirtanen345@example.com', '699 maple street', 'santa fe', 'nm', '87501', 'united states', 'virtanenlin', 'linvirtanen', 'lin
virtanen
+1 955 555 0180
lvirtanen345@example.com
699 maple street
santa fe
nm
87501
united states', ''),
	(347, 1, 'Quinn', 'Costa', '+1 393 555 0139', 'qcosta346@example.com', '406 Harbor Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'quinn', 'costa', '+1 393 555 0139', 'qcosta346@example.com', '406 harbor road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'costaquinn', 'quinncosta', 'quinn
costa
+1 393 555 0139
qcosta346@example.com
406 harbor road
montreal
qc
h2x 1y4
canada', ''),
	(348, 1, 'Ivan', 'Zhang', '+1 742 555 0114', 'izhang347@example.com', '525 Cedar Court', 'Cambridge', 'MA', '02138', 'United States', 'ivan', 'zhang', '+1 742 555 0114', 'izhang347@example.com', '525 cedar court', 'cambridge', 'ma', '02138', 'united states', 'zhangivan', 'ivanzhang', 'ivan
zhang
+1 742 555 0114
izhang347@example.com
525 cedar court
cambridge
ma
02138
united states', ''),
	(349, 1, 'Mohammed', 'Levi', '+1 459 555 0180', 'mlevi348@example.com', '869 Station Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'mohammed', 'levi', '+1 459 555 0180', 'mlevi348@example.com', '869 station road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'levimohammed', 'mohammedlevi', 'mohammed
levi
+1 459 555 0180
mlevi348@example.com
869 station road
leeds

ls2 9jt
united kingdom', ''),
	(350, 1, 'Ana', 'Stewart', '+1 202 555 0141', 'astewart349@example.com', '854 College Avenue', 'Köln', NULL, '50667', 'Germany', 'ana', 'stewart', '+1 202 555 0141', 'astewart349@example.com', '854 college avenue', 'koln', '', '50667', 'germany', 'stewartana', 'anastewart', 'ana
stewart
+1 202 555 0141
astewart349@example.com
854 college avenue
koln

50667
germany', ''),
	(351, 1, 'Ibrahim', 'Farah', '+1 513 555 0120', 'ifarah350@example.com', '450 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'ibrahim', 'farah', '+1 513 555 0120', 'ifarah350@example.com', '450 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'farahibrahim', 'ibrahimfarah', 'ibrahim
farah
+1 513 555 0120
ifarah350@example.com
450 maple street
sao paulo
sp
01310-100
brazil', ''),
	(352, 1, 'Ji-woo', 'Costa', '+1 206 555 0119', 'jcosta351@example.com', '127 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'ji-woo', 'costa', '+1 206 555 0119', 'jcosta351@example.com', '127 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'costaji-woo', 'ji-woocosta', 'ji-woo
costa
+1 206 555 0119
jcosta351@example.com
127 park row
sao paulo
sp
01310-100
brazil', ''),
	(353, 1, 'Linh', 'Wójcik', '+1 382 555 0110', 'lwojcik352@example.com', '411 College Avenue', 'Madison', 'WI', '53703', 'United States', 'linh', 'wojcik', '+1 382 555 0110', 'lwojcik352@example.com', '411 college avenue', 'madison', 'wi', '53703', 'united states', 'wojciklinh', 'linhwojcik', 'linh
wojcik
+1 382 555 0110
lwojcik352@example.com
411 college avenue
madison
wi
53703
united states', ''),
	(354, 1, 'Yara', 'Abdullah', '+1 385 555 0196', 'yabdullah353@example.com', '411 College Avenue', 'São Paulo', 'SP', '01310-100', 'Brazil', 'yara', 'abdullah', '+1 385 555 0196', 'yabdullah353@example.com', '411 college avenue', 'sao paulo', 'sp', '01310-100', 'brazil', 'abdullahyara', 'yaraabdullah', 'yara
abdullah
+1 385 555 0196
yabdullah353@example.com
411 college avenue
sao paulo
sp
01310-100
brazil', ''),
	(355, 1, 'Jean-Luc', 'Nielsen', '+1 747 555 0100', 'jnielsen354@example.com', '871 Harbor Road', 'Cambridge', 'MA', '02138', 'United States', 'jean-luc', 'nielsen', '+1 747 555 0100', 'jnielsen354@example.com', '871 harbor road', 'cambridge', 'ma', '02138', 'united states', 'nielsenjean-luc', 'jean-lucnielsen', 'jean-luc
nielsen
+1 747 555 0100
jnielsen354@example.com
871 harbor road
cambridge
ma
02138
united states', ''),
	(356, 1, 'Henry', 'Andersson', '+1 488 555 0113', NULL, '121 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'henry', 'andersson', '+1 488 555 0113', '', '121 college avenue', 'cambridge', 'ma', '02138', 'united states', 'anderssonhenry', 'henryandersson', 'henry
andersson
+1 488 555 0113

121 college avenue
cambridge
ma
02138
united states', ''),
	(357, 1, 'Aaliyah', 'Collins', '+1 621 555 0123', 'acollins356@example.com', '249 College Avenue', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'aaliyah', 'collins', '+1 621 555 0123', 'acollins356@example.com', '249 college avenue', 'montreal', 'qc', 'h2x 1y4', 'canada', 'collinsaaliyah', 'aaliyahcollins', 'aaliyah
collins
+1 621 555 0123
acollins356@example.com
249 college avenue
montreal
qc
h2x 1y4
canada', ''),
	(358, 1, 'Karim', 'Kumar', '+1 516 555 0154', 'kkumar357@example.com', '118 Park Row', 'Newark', 'NJ', '07102', 'United States', 'karim', 'kumar', '+1 516 555 0154', 'kkumar357@example.com', '118 park row', 'newark', 'nj', '07102', 'united states', 'kumarkarim', 'karimkumar', 'karim
kumar
+1 516 555 0154
kkumar357@example.com
118 park row
newark
nj
07102
united states', ''),
	(359, 1, 'Olga', 'Adams', '+1 567 555 0165', 'oadams358@example.com', '403 Cedar Court', 'Cambridge', 'MA', '02138', 'United States', 'olga', 'adams', '+1 567 555 0165', 'oadams358@example.com', '403 cedar court', 'cambridge', 'ma', '02138', 'united states', 'adamsolga', 'olgaadams', 'olga
adams
+1 567 555 0165
oadams358@example.com
403 cedar court
cambridge
ma
02138
united states', ''),
	(360, 1, 'Oscar', 'Zhou', '+1 969 555 0161', 'ozhou359@example.com', '80 Orchard Way', 'São Paulo', 'SP', '01310-100', 'Brazil', 'oscar', 'zhou', '+1 969 555 0161', 'ozhou359@example.com', '80 orchard way', 'sao paulo', 'sp', '01310-100', 'brazil', 'zhouoscar', 'oscarzhou', 'oscar
zhou
+1 969 555 0161
ozhou359@example.com
80 orchard way
sao paulo
sp
01310-100
brazil', ''),
	(361, 1, 'Seán', 'Sharma', '+1 690 555 0191', 'ssharma360@example.com', '470 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'sean', 'sharma', '+1 690 555 0191', 'ssharma360@example.com', '470 college avenue', 'cambridge', 'ma', '02138', 'united states', 'sharmasean', 'seansharma', 'sean
sharma
+1 690 555 0191
ssharma360@example.com
470 college avenue
cambridge
ma
02138
united states', ''),
	(362, 1, 'José', 'Lindqvist', '+1 755 555 0114', 'jlindqvist361@example.com', '533 College Avenue', 'Santa Fe', 'NM', '87501', 'United States', 'jose', 'lindqvist', '+1 755 555 0114', 'jlindqvist361@example.com', '533 college avenue', 'santa fe', 'nm', '87501', 'united states', 'lindqvistjose', 'joselindqvist', 'jose
lindqvist
+1 755 555 0114
jlindqvist361@example.com
533 college avenue
santa fe
nm
87501
united states', ''),
	(363, 1, 'Priya', 'Dvořák', '+1 914 555 0103', 'pdvorak362@example.com', '388 Harbor Road', 'Köln', NULL, '50667', 'Germany', 'priya', 'dvorak', '+1 914 555 0103', 'pdvorak362@example.com', '388 harbor road', 'koln', '', '50667', 'germany', 'dvorakpriya', 'priyadvorak', 'priya
dvorak
+1 914 555 0103
pdvorak362@example.com
388 harbor road
koln

50667
germany', ''),
	(364, 1, 'Jack', 'Flores', '+1 873 555 0114', 'jflores363@example.com', '570 Maple Street', 'Madison', 'WI', '53703', 'United States', 'jack', 'flores', '+1 873 555 0114', 'jflores363@example.com', '570 maple street', 'madison', 'wi', '53703', 'united states', 'floresjack', 'jackflores', 'jack
flores
+1 873 555 0114
jflores363@example.com
570 maple street
madison
wi
53703
united states', ''),
	(365, 1, 'Nora', 'Ruiz', '+1 623 555 0179', 'nruiz364@example.com', '244 Park Row', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'nora', 'ruiz', '+1 623 555 0179', 'nruiz364@example.com', '244 park row', 'leeds', '', 'ls2 9jt', 'united kingdom', 'ruiznora', 'noraruiz', 'nora
ruiz
+1 623 555 0179
nruiz364@example.com
244 park row
leeds

ls2 9jt
united kingdom', ''),
	(366, 1, 'Theo', 'Brown', '+1 425 555 0183', 'tbrown365@example.com', '833 Station Road', 'Madison', 'WI', '53703', 'United States', 'theo', 'brown', '+1 425 555 0183', 'tbrown365@example.com', '833 station road', 'madison', 'wi', '53703', 'united states', 'browntheo', 'theobrown', 'theo
brown
+1 425 555 0183
tbrown365@example.com
833 station road
madison
wi
53703
united states', ''),
	(367, 1, 'Carlos', 'Castillo', '+1 935 555 0131', 'ccastillo366@example.com', '597 Maple Street', 'Köln', NULL, '50667', 'Germany', 'carlos', 'castillo', '+1 935 555 0131', 'ccastillo366@example.com', '597 maple street', 'koln', '', '50667', 'germany', 'castillocarlos', 'carloscastillo', 'carlos
castillo
+1 935 555 0131
ccastillo366@example.com
597 maple street
koln

50667
germany', ''),
	(368, 1, 'Nikolai', 'Wagner', '+1 622 555 0197', NULL, '423 Cedar Court', 'Madison', 'WI', '53703', 'United States', 'nikolai', 'wagner', '+1 622 555 0197', '', '423 cedar court', 'madison', 'wi', '53703', 'united states', 'wagnernikolai', 'nikolaiwagner', 'nikolai
wagner
+1 622 555 0197

423 cedar court
madison
wi
53703
united states', ''),
	(369, 1, 'Thomas', 'Hassan', '+1 507 555 0151', 'thassan368@example.com', '601 Station Road', 'Portland', 'OR', '97205', 'United States', 'thomas', 'hassan', '+1 507 555 0151', 'thassan368@example.com', '601 station road', 'portland', 'or', '97205', 'united states', 'hassanthomas', 'thomashassan', 'thomas
hassan
+1 507 555 0151
thassan368@example.com
601 station road
portland
or
97205
united states', ''),
	(370, 1, 'Yusuf', 'Schmidt', '+1 369 555 0149', 'yschmidt369@example.com', '846 Harbor Road', 'Köln', NULL, '50667', 'Germany', 'yusuf', 'schmidt', '+1 369 555 0149', 'yschmidt369@example.com', '846 harbor road', 'koln', '', '50667', 'germany', 'schmidtyusuf', 'yusufschmidt', 'yusuf
schmidt
+1 369 555 0149
yschmidt369@example.com
846 harbor road
koln

50667
germany', ''),
	(371, 1, 'Mary Ann', 'Phillips', '+1 207 555 0179', 'mphillips370@example.com', '177 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'mary ann', 'phillips', '+1 207 555 0179', 'mphillips370@example.com', '177 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'phillipsmary ann', 'mary annphillips', 'mary ann
phillips
+1 207 555 0179
mphillips370@example.com
177 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(372, 1, 'Jiří', 'Said', '+1 854 555 0140', 'jsaid371@example.com', '54 Harbor Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'jiri', 'said', '+1 854 555 0140', 'jsaid371@example.com', '54 harbor road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'saidjiri', 'jirisaid', 'jiri
said
+1 854 555 0140
jsaid371@example.com
54 harbor road
montreal
qc
h2x 1y4
canada', ''),
	(373, 1, 'Beatriz', 'Mensah', '+1 240 555 0119', 'bmensah372@example.com', '754 Park Row', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'beatriz', 'mensah', '+1 240 555 0119', 'bmensah372@example.com', '754 park row', 'leeds', '', 'ls2 9jt', 'united kingdom', 'mensahbeatriz', 'beatrizmensah', 'beatriz
mensah
+1 240 555 0119
bmensah372@example.com
754 park row
leeds

ls2 9jt
united kingdom', ''),
	(374, 1, 'Beatriz', 'White', '+1 315 555 0191', 'bwhite373@example.com', '517 Orchard Way', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'beatriz', 'white', '+1 315 555 0191', 'bwhite373@example.com', '517 orchard way', 'montreal', 'qc', 'h2x 1y4', 'canada', 'whitebeatriz', 'beatrizwhite', 'beatriz
white
+1 315 555 0191
bwhite373@example.com
517 orchard way
montreal
qc
h2x 1y4
canada', ''),
	(375, 1, 'Deepa', 'Gomez', '+1 284 555 0187', 'dgomez374@example.com', '772 Station Road', 'Köln', NULL, '50667', 'Germany', 'deepa', 'gomez', '+1 284 555 0187', 'dgomez374@example.com', '772 station road', 'koln', '', '50667', 'germany', 'gomezdeepa', 'deepagomez', 'deepa
gomez
+1 284 555 0187
dgomez374@example.com
772 station road
koln

50667
germany', ''),
	(376, 1, 'Jiří', 'Cohen', '+1 409 555 0181', 'jcohen375@example.com', '819 Cedar Court', 'Portland', 'OR', '97205', 'United States', 'jiri', 'cohen', '+1 409 555 0181', 'jcohen375@example.com', '819 cedar court', 'portland', 'or', '97205', 'united states', 'cohenjiri', 'jiricohen', 'jiri
cohen
+1 409 555 0181
jcohen375@example.com
819 cedar court
portland
or
97205
united states', ''),
	(377, 1, 'Uma', 'Wang', '+1 761 555 0109', 'uwang376@example.com', '543 Mill Lane', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'uma', 'wang', '+1 761 555 0109', 'uwang376@example.com', '543 mill lane', 'leeds', '', 'ls2 9jt', 'united kingdom', 'wanguma', 'umawang', 'uma
wang
+1 761 555 0109
uwang376@example.com
543 mill lane
leeds

ls2 9jt
united kingdom', ''),
	(378, 1, 'Freya', 'Evans', '+1 456 555 0142', 'fevans377@example.com', '347 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'freya', 'evans', '+1 456 555 0142', 'fevans377@example.com', '347 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'evansfreya', 'freyaevans', 'freya
evans
+1 456 555 0142
fevans377@example.com
347 park row
sao paulo
sp
01310-100
brazil', ''),
	(379, 1, 'Noor', 'Phạm', '+1 790 555 0129', 'npham378@example.com', '544 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'noor', 'pham', '+1 790 555 0129', 'npham378@example.com', '544 orchard way', 'koln', '', '50667', 'germany', 'phamnoor', 'noorpham', 'noor
pham
+1 790 555 0129
npham378@example.com
544 orchard way
koln

50667
germany', ''),
	(380, 1, 'Michael', 'Morgan', '+1 406 555 0128', 'mmorgan379@example.com', '492 Maple Street', 'Cambridge', 'MA', '02138', 'United States', 'michael', 'morgan', '+1 406 555 0128', 'mmorgan379@example.com', '492 maple street', 'cambridge', 'ma', '02138', 'united states', 'morganmichael', 'michaelmorgan', 'michael
morgan
+1 406 555 0128
mmorgan379@example.com
492 maple street
cambridge
ma
02138
united states', ''),
	(381, 1, 'Noor', 'Hill', '+1 802 555 0145', 'nhill380@example.com', '449 Mill Lane', 'Newark', 'NJ', '07102', 'United States', 'noor', 'hill', '+1 802 555 0145', 'nhill380@example.com', '449 mill lane', 'newark', 'nj', '07102', 'united states', 'hillnoor', 'noorhill', 'noor
hill
+1 802 555 0145
nhill380@example.com
449 mill lane
newark
nj
07102
united states', ''),
	(382, 1, 'Quinn', 'Taylor', '+1 911 555 0130', 'qtaylor381@example.com', '434 Mill Lane', 'São Paulo', 'SP', '01310-100', 'Brazil', 'quinn', 'taylor', '+1 911 555 0130', 'qtaylor381@example.com', '434 mill lane', 'sao paulo', 'sp', '01310-100', 'brazil', 'taylorquinn', 'quinntaylor', 'quinn
taylor
+1 911 555 0130
qtaylor381@example.com
434 mill lane
sao paulo
sp
01310-100
brazil', ''),
	(383, 1, 'Jonas', 'Phillips', '+1 313 555 0178', NULL, '857 Mill Lane', 'Cambridge', 'MA', '02138', 'United States', 'jonas', 'phillips', '+1 313 555 0178', '', '857 mill lane', 'cambridge', 'ma', '02138', 'united states', 'phillipsjonas', 'jonasphillips', 'jonas
phillips
+1 313 555 0178

857 mill lane
cambridge
ma
02138
united states', ''),
	(384, 1, 'Samuel', 'Clark', '+1 257 555 0105', 'sclark383@example.com', '304 Mill Lane', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'samuel', 'clark', '+1 257 555 0105', 'sclark383@example.com', '304 mill lane', 'montreal', 'qc', 'h2x 1y4', 'canada', 'clarksamuel', 'samuelclark', 'samuel
clark
+1 257 555 0105
sclark383@example.com
304 mill lane
montreal
qc
h2x 1y4
canada', ''),
	(385, 1, 'Amara', 'Watanabe', '+1 751 555 0127', 'awatanabe384@example.com', '803 Maple Street', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'amara', 'watanabe', '+1 751 555 0127', 'awatanabe384@example.com', '803 maple street', 'leeds', '', 'ls2 9jt', 'united kingdom', 'watanabeamara', 'amarawatanabe', 'amara
watanabe
+1 751 555 0127
awatanabe384@example.com
803 maple street
leeds

ls2 9jt
united kingdom', ''),
	(386, 1, 'Esther', 'Haddad', '+1 278 555 0145', 'ehaddad385@example.com', '138 Cedar Court', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'esther', 'haddad', '+1 278 555 0145', 'ehaddad385@example.com', '138 cedar court', 'montreal', 'qc', 'h2x 1y4', 'canada', 'haddadesther', 'estherhaddad', 'esther
haddad
+1 278 555 0145
ehaddad385@example.com
138 cedar court
montreal
qc
h2x 1y4
canada', ''),
	(387, 1, 'Rosa', 'Zhou', '+1 911 555 0165', 'rzhou386@example.com', '675 Cedar Court', 'Cambridge', 'MA', '02138', 'United States', 'rosa', 'zhou', '+1 911 555 0165', 'rzhou386@example.com', '675 cedar court', 'cambridge', 'ma', '02138', 'united states', 'zhourosa', 'rosazhou', 'rosa
zhou
+1 911 555 0165
rzhou386@example.com
675 cedar court
cambridge
ma
02138
united states', ''),
	(388, 1, 'Charlotte', 'Jackson', '+1 285 555 0104', NULL, '617 Station Road', 'Newark', 'NJ', '07102', 'United States', 'charlotte', 'jackson', '+1 285 555 0104', '', '617 station road', 'newark', 'nj', '07102', 'united states', 'jacksoncharlotte', 'charlottejackson', 'charlotte
jackson
+1 285 555 0104

617 station road
newark
nj
07102
united states', ''),
	(389, 1, 'Tariq', 'Farah', '+1 208 555 0183', 'tfarah388@example.com', '68 College Avenue', 'Austin', 'TX', '78701', 'United States', 'tariq', 'farah', '+1 208 555 0183', 'tfarah388@example.com', '68 college avenue', 'austin', 'tx', '78701', 'united states', 'farahtariq', 'tariqfarah', 'tariq
farah
+1 208 555 0183
tfarah388@example.com
68 college avenue
austin
tx
78701
united states', ''),
	(390, 1, 'Haruto', 'Nagy', '+1 206 555 0177', 'hnagy389@example.com', '95 Park Row', 'Köln', NULL, '50667', 'Germany', 'haruto', 'nagy', '+1 206 555 0177', 'hnagy389@example.com', '95 park row', 'koln', '', '50667', 'germany', 'nagyharuto', 'harutonagy', 'haruto
nagy
+1 206 555 0177
hnagy389@example.com
95 park row
koln

50667
germany', ''),
	(391, 1, 'Xavier', 'Smith', '+1 686 555 0173', 'xsmith390@example.com', '174 College Avenue', 'São Paulo', 'SP', '01310-100', 'Brazil', 'xavier', 'smith', '+1 686 555 0173', 'xsmith390@example.com', '174 college avenue', 'sao paulo', 'sp', '01310-100', 'brazil', 'smithxavier', 'xaviersmith', 'xavier
smith
+1 686 555 0173
xsmith390@example.com
174 college avenue
sao paulo
sp
01310-100
brazil', ''),
	(392, 1, 'Pablo', 'Levi', '+1 850 555 0151', 'plevi391@example.com', '735 Cedar Court', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'pablo', 'levi', '+1 850 555 0151', 'plevi391@example.com', '735 cedar court', 'montreal', 'qc', 'h2x 1y4', 'canada', 'levipablo', 'pablolevi', 'pablo
levi
+1 850 555 0151
plevi391@example.com
735 cedar court
montreal
qc
h2x 1y4
canada', ''),
	(393, 1, 'Søren', 'Østergaard', '+1 754 555 0108', 'sostergaard392@example.com', '273 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'soren', 'ostergaard', '+1 754 555 0108', 'sostergaard392@example.com', '273 orchard way', 'koln', '', '50667', 'germany', 'ostergaardsoren', 'sorenostergaard', 'soren
ostergaard
+1 754 555 0108
sostergaard392@example.com
273 orchard way
koln

50667
germany', ''),
	(394, 1, 'Thandi', 'Robinson', '+1 703 555 0151', 'trobinson393@example.com', '446 Park Row', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'thandi', 'robinson', '+1 703 555 0151', 'trobinson393@example.com', '446 park row', 'leeds', '', 'ls2 9jt', 'united kingdom', 'robinsonthandi', 'thandirobinson', 'thandi
robinson
+1 703 555 0151
trobinson393@example.com
446 park row
leeds

ls2 9jt
united kingdom', ''),
	(395, 1, 'Fatima', 'Moore', '+1 243 555 0193', 'fmoore394@example.com', '845 Maple Street', 'Cambridge', 'MA', '02138', 'United States', 'fatima', 'moore', '+1 243 555 0193', 'fmoore394@example.com', '845 maple street', 'cambridge', 'ma', '02138', 'united states', 'moorefatima', 'fatimamoore', 'fatima
moore
+1 243 555 0193
fmoore394@example.com
845 maple street
cambridge
ma
02138
united states', ''),
	(396, 1, 'Oscar', 'Rossi', '+1 322 555 0169', 'orossi395@example.com', '594 Cedar Court', 'Newark', 'NJ', '07102', 'United States', 'oscar', 'rossi', '+1 322 555 0169', 'orossi395@example.com', '594 cedar court', 'newark', 'nj', '07102', 'united states', 'rossioscar', 'oscarrossi', 'oscar
rossi
+1 322 555 0169
orossi395@example.com
594 cedar court
newark
nj
07102
united states', ''),
	(397, 1, 'Chloé', 'Lindqvist', '+1 467 555 0190', 'clindqvist396@example.com', '778 Orchard Way', 'Portland', 'OR', '97205', 'United States', 'chloe', 'lindqvist', '+1 467 555 0190', 'clindqvist396@example.com', '778 orchard way', 'portland', 'or', '97205', 'united states', 'lindqvistchloe', 'chloelindqvist', 'chloe
lindqvist
+1 467 555 0190
clindqvist396@example.com
778 orchard way
portland
or
97205
united states', ''),
	(398, 1, 'Marta', 'Morales', '+1 406 555 0183', 'mmorales397@example.com', '863 Orchard Way', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'marta', 'morales', '+1 406 555 0183', 'mmorales397@example.com', '863 orchard way', 'montreal', 'qc', 'h2x 1y4', 'canada', 'moralesmarta', 'martamorales', 'marta
morales
+1 406 555 0183
mmorales397@example.com
863 orchard way
montreal
qc
h2x 1y4
canada', ''),
	(399, 1, 'Priya', 'Yang', '+1 652 555 0197', 'pyang398@example.com', '388 Cedar Court', 'Newark', 'NJ', '07102', 'United States', 'priya', 'yang', '+1 652 555 0197', 'pyang398@example.com', '388 cedar court', 'newark', 'nj', '07102', 'united states', 'yangpriya', 'priyayang', 'priya
yang
+1 652 555 0197
pyang398@example.com
388 cedar court
newark
nj
07102
united states', ''),
	(400, 1, 'Keisha', 'Watanabe', '+1 239 555 0147', 'kwatanabe399@example.com', '872 Maple Street', 'Austin', 'TX', '78701', 'United States', 'keisha', 'watanabe', '+1 239 555 0147', 'kwatanabe399@example.com', '872 maple street', 'austin', 'tx', '78701', 'united states', 'watanabekeisha', 'keishawatanabe', 'keisha
watanabe
+1 239 555 0147
kwatanabe399@example.com
872 maple street
austin
tx
78701
united states', ''),
	(401, 1, 'Aarav', 'Wilson', '+1 457 555 0110', 'awilson400@example.com', '734 Park Row', 'Madison', 'WI', '53703', 'United States', 'aarav', 'wilson', '+1 457 555 0110', 'awilson400@example.com', '734 park row', 'madison', 'wi', '53703', 'united states', 'wilsonaarav', 'aaravwilson', 'aarav
wilson
+1 457 555 0110
awilson400@example.com
734 park row
madison
wi
53703
united states', ''),
	(402, 1, 'Zoë', 'Haddad', '+1 918 555 0125', 'zhaddad401@example.com', '485 Maple Street', 'Santa Fe', 'NM', '87501', 'United States', 'zoe', 'haddad', '+1 918 555 0125', 'zhaddad401@example.com', '485 maple street', 'santa fe', 'nm', '87501', 'united states', 'haddadzoe', 'zoehaddad', 'zoe
haddad
+1 918 555 0125
zhaddad401@example.com
485 maple street
santa fe
nm
87501
united states', ''),
	(403, 1, 'Fatima', 'Kaya', '+1 298 555 0196', 'fkaya402@example.com', '544 Mill Lane', 'Newark', 'NJ', '07102', 'United States', 'fatima', 'kaya', '+1 298 555 0196', 'fkaya402@example.com', '544 mill lane', 'newark', 'nj', '07102', 'united states', 'kayafatima', 'fatimakaya', 'fatima
kaya
+1 298 555 0196
fkaya402@example.com
544 mill lane
newark
nj
07102
united states', ''),
	(404, 1, 'Adam', 'Campbell', '+1 606 555 0161', 'acampbell403@example.com', '816 Mill Lane', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'adam', 'campbell', '+1 606 555 0161', 'acampbell403@example.com', '816 mill lane', 'leeds', '', 'ls2 9jt', 'united kingdom', 'campbelladam', 'adamcampbell', 'adam
campbell
+1 606 555 0161
acampbell403@example.com
816 mill lane
leeds

ls2 9jt
united kingdom', ''),
	(405, 1, 'David', 'Brooks', '+1 227 555 0192', 'dbrooks404@example.com', '430 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'david', 'brooks', '+1 227 555 0192', 'dbrooks404@example.com', '430 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'brooksdavid', 'davidbrooks', 'david
brooks
+1 227 555 0192
dbrooks404@example.com
430 station road
montreal
qc
h2x 1y4
canada', ''),
	(406, 1, 'Thomas', 'Öztürk', '+1 533 555 0131', 'tozturk405@example.com', '115 Station Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'thomas', 'ozturk', '+1 533 555 0131', 'tozturk405@example.com', '115 station road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'ozturkthomas', 'thomasozturk', 'thomas
ozturk
+1 533 555 0131
tozturk405@example.com
115 station road
leeds

ls2 9jt
united kingdom', ''),
	(407, 1, 'William', 'Sharma', '+1 758 555 0175', 'wsharma406@example.com', '892 Station Road', 'Newark', 'NJ', '07102', 'United States', 'william', 'sharma', '+1 758 555 0175', 'wsharma406@example.com', '892 station road', 'newark', 'nj', '07102', 'united states', 'sharmawilliam', 'williamsharma', 'william
sharma
+1 758 555 0175
wsharma406@example.com
892 station road
newark
nj
07102
united states', ''),
	(408, 1, 'Astrid', 'Petrov', '+1 378 555 0157', 'apetrov407@example.com', '171 Cedar Court', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'astrid', 'petrov', '+1 378 555 0157', 'apetrov407@example.com', '171 cedar court', 'leeds', '', 'ls2 9jt', 'united kingdom', 'petrovastrid', 'astridpetrov', 'astrid
petrov
+1 378 555 0157
apetrov407@example.com
171 cedar court
leeds

ls2 9jt
united kingdom', ''),
	(409, 1, 'William', 'Ibrahim', '+1 911 555 0160', 'wibrahim408@example.com', '281 Park Row', 'Austin', 'TX', '78701', 'United States', 'william', 'ibrahim', '+1 911 555 0160', 'wibrahim408@example.com', '281 park row', 'austin', 'tx', '78701', 'united states', 'ibrahimwilliam', 'williamibrahim', 'william
ibrahim
+1 911 555 0160
wibrahim408@example.com
281 park row
austin
tx
78701
united states', ''),
	(410, 1, 'Ximena', 'Rodríguez', '+1 287 555 0107', 'xrodriguez409@example.com', '57 Orchard Way', 'Austin', 'TX', '78701', 'United States', 'ximena', 'rodriguez', '+1 287 555 0107', 'xrodriguez409@example.com', '57 orchard way', 'austin', 'tx', '78701', 'united states', 'rodriguezximena', 'ximenarodriguez', 'ximena
rodriguez
+1 287 555 0107
xrodriguez409@example.com
57 orchard way
austin
tx
78701
united states', ''),
	(411, 1, 'Paul', 'Kaur', '+1 856 555 0141', 'pkaur410@example.com', '337 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'paul', 'kaur', '+1 856 555 0141', 'pkaur410@example.com', '337 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'kaurpaul', 'paulkaur', 'paul
kaur
+1 856 555 0141
pkaur410@example.com
337 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(412, 1, 'Lucía', 'Horváth', '+1 224 555 0118', 'lhorvath411@example.com', '835 Cedar Court', 'Santa Fe', 'NM', '87501', 'United States', 'lucia', 'horvath', '+1 224 555 0118', 'lhorvath411@example.com', '835 cedar court', 'santa fe', 'nm', '87501', 'united states', 'horvathlucia', 'luciahorvath', 'lucia
horvath
+1 224 555 0118
lhorvath411@example.com
835 cedar court
santa fe
nm
87501
united states', ''),
	(413, 1, 'José', 'Parker', '+1 980 555 0168', 'jparker412@example.com', '450 Mill Lane', 'Madison', 'WI', '53703', 'United States', 'jose', 'parker', '+1 980 555 0168', 'jparker412@example.com', '450 mill lane', 'madison', 'wi', '53703', 'united states', 'parkerjose', 'joseparker', 'jose
parker
+1 980 555 0168
jparker412@example.com
450 mill lane
madison
wi
53703
united states', ''),
	(414, 1, 'George', 'Morgan', '+1 246 555 0177', 'gmorgan413@example.com', '189 College Avenue', 'Madison', 'WI', '53703', 'United States', 'george', 'morgan', '+1 246 555 0177', 'gmorgan413@example.com', '189 college avenue', 'madison', 'wi', '53703', 'united states', 'morgangeorge', 'georgemorgan', 'george
morgan
+1 246 555 0177
gmorgan413@example.com
189 college avenue
madison
wi
53703
united states', ''),
	(415, 1, 'Beatriz', 'Hussain', '+1 726 555 0100', 'bhussain414@example.com', '389 Park Row', 'Portland', 'OR', '97205', 'United States', 'beatriz', 'hussain', '+1 726 555 0100', 'bhussain414@example.com', '389 park row', 'portland', 'or', '97205', 'united states', 'hussainbeatriz', 'beatrizhussain', 'beatriz
hussain
+1 726 555 0100
bhussain414@example.com
389 park row
portland
or
97205
united states', ''),
	(416, 1, 'Aaliyah', 'Hernández', '+1 715 555 0108', 'ahernandez415@example.com', '63 Station Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'aaliyah', 'hernandez', '+1 715 555 0108', 'ahernandez415@example.com', '63 station road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'hernandezaaliyah', 'aaliyahhernandez', 'aaliyah
hernandez
+1 715 555 0108
ahernandez415@example.com
63 station road
leeds

ls2 9jt
united kingdom', ''),
	(417, 1, 'Jean-Luc', 'Rodríguez', '+1 236 555 0164', NULL, '99 Station Road', 'Austin', 'TX', '78701', 'United States', 'jean-luc', 'rodriguez', '+1 236 555 0164', '', '99 station road', 'austin', 'tx', '78701', 'united states', 'rodriguezjean-luc', 'jean-lucrodriguez', 'jean-luc
rodriguez
+1 236 555 0164

99 station road
austin
tx
78701
united states', ''),
	(418, 1, 'Abebe', 'Yılmaz', '+1 453 555 0175', 'ayilmaz417@example.com', '638 Station Road', 'Madison', 'WI', '53703', 'United States', 'abebe', 'yilmaz', '+1 453 555 0175', 'ayilmaz417@example.com', '638 station road', 'madison', 'wi', '53703', 'united states', 'yilmazabebe', 'abebeyilmaz', 'abebe
yilmaz
+1 453 555 0175
ayilmaz417@example.com
638 station road
madison
wi
53703
united states', ''),
	(419, 1, 'William', 'Park', '+1 543 555 0119', 'wpark418@example.com', '350 College Avenue', 'Köln', NULL, '50667', 'Germany', 'william', 'park', '+1 543 555 0119', 'wpark418@example.com', '350 college avenue', 'koln', '', '50667', 'germany', 'parkwilliam', 'williampark', 'william
park
+1 543 555 0119
wpark418@example.com
350 college avenue
koln

50667
germany', ''),
	(420, 1, 'Julia', 'Jiménez', '+1 905 555 0167', 'jjimenez419@example.com', '543 Station Road', 'Santa Fe', 'NM', '87501', 'United States', 'julia', 'jimenez', '+1 905 555 0167', 'jjimenez419@example.com', '543 station road', 'santa fe', 'nm', '87501', 'united states', 'jimenezjulia', 'juliajimenez', 'julia
jimenez
+1 905 555 0167
jjimenez419@example.com
543 station road
santa fe
nm
87501
united states', ''),
	(421, 1, 'Valentina', 'Ferrari', '+1 379 555 0113', 'vferrari420@example.com', '863 Mill Lane', 'Austin', 'TX', '78701', 'United States', 'valentina', 'ferrari', '+1 379 555 0113', 'vferrari420@example.com', '863 mill lane', 'austin', 'tx', '78701', 'united states', 'ferrarivalentina', 'valentinaferrari', 'valentina
ferrari
+1 379 555 0113
vferrari420@example.com
863 mill lane
austin
tx
78701
united states', ''),
	(422, 1, 'Farah', 'Johnson', '+1 257 555 0174', 'fjohnson421@example.com', '339 Park Row', 'Santa Fe', 'NM', '87501', 'United States', 'farah', 'johnson', '+1 257 555 0174', 'fjohnson421@example.com', '339 park row', 'santa fe', 'nm', '87501', 'united states', 'johnsonfarah', 'farahjohnson', 'farah
johnson
+1 257 555 0174
fjohnson421@example.com
339 park row
santa fe
nm
87501
united states', ''),
	(423, 1, 'ليلى', 'حداد', '+1 877 555 0124', 'asmith422@example.com', '812 College Avenue', 'Newark', 'NJ', '07102', 'United States', 'ليلى', 'حداد', '+1 877 555 0124', 'asmith422@example.com', '812 college avenue', 'newark', 'nj', '07102', 'united states', 'حدادليلى', 'ليلىحداد', 'ليلى
حداد
+1 877 555 0124
asmith422@example.com
812 college avenue
newark
nj
07102
united states', ''),
	(424, 1, 'Rafael', 'Smith', '+1 235 555 0111', 'rsmith423@example.com', '250 Orchard Way', 'Austin', 'TX', '78701', 'United States', 'rafael', 'smith', '+1 235 555 0111', 'rsmith423@example.com', '250 orchard way', 'austin', 'tx', '78701', 'united states', 'smithrafael', 'rafaelsmith', 'rafael
smith
+1 235 555 0111
rsmith423@example.com
250 orchard way
austin
tx
78701
united states', ''),
	(425, 1, 'André', 'Mehta', '+1 850 555 0178', 'amehta424@example.com', '307 Cedar Court', 'Cambridge', 'MA', '02138', 'United States', 'andre', 'mehta', '+1 850 555 0178', 'amehta424@example.com', '307 cedar court', 'cambridge', 'ma', '02138', 'united states', 'mehtaandre', 'andremehta', 'andre
mehta
+1 850 555 0178
amehta424@example.com
307 cedar court
cambridge
ma
02138
united states', ''),
	(426, 1, 'Connor', 'van der Berg', '+1 797 555 0153', 'cvanderberg425@example.com', '172 Maple Street', 'Madison', 'WI', '53703', 'United States', 'connor', 'van der berg', '+1 797 555 0153', 'cvanderberg425@example.com', '172 maple street', 'madison', 'wi', '53703', 'united states', 'van der bergconnor', 'connorvan der berg', 'connor
van der berg
+1 797 555 0153
cvanderberg425@example.com
172 maple street
madison
wi
53703
united states', ''),
	(427, 1, 'Diego', 'Rahman-Nair', '+1 649 555 0142', 'drahman426@example.com', '162 Park Row', 'Madison', 'WI', '53703', 'United States', 'diego', 'rahman-nair', '+1 649 555 0142', 'drahman426@example.com', '162 park row', 'madison', 'wi', '53703', 'united states', 'rahman-nairdiego', 'diegorahman-nair', 'diego
rahman-nair
+1 649 555 0142
drahman426@example.com
162 park row
madison
wi
53703
united states', ''),
	(428, 1, 'Quinn', 'O''Brien', '+1 719 555 0151', 'qobrien427@example.com', '504 Station Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'quinn', 'o''brien', '+1 719 555 0151', 'qobrien427@example.com', '504 station road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'o''brienquinn', 'quinno''brien', 'quinn
o''brien
+1 719 555 0151
qobrien427@example.com
504 station road
montreal
qc
h2x 1y4
canada', ''),
	(429, 1, 'Maya', 'Kamau', '+1 332 555 0154', 'mkamau428@example.com', '467 Park Row', 'Köln', NULL, '50667', 'Germany', 'maya', 'kamau', '+1 332 555 0154', 'mkamau428@example.com', '467 park row', 'koln', '', '50667', 'germany', 'kamaumaya', 'mayakamau', 'maya
kamau
+1 332 555 0154
mkamau428@example.com
467 park row
koln

50667
germany', ''),
	(430, 1, 'Thandi', 'Miller', '+1 583 555 0154', 'tmiller429@example.com', '269 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'thandi', 'miller', '+1 583 555 0154', 'tmiller429@example.com', '269 cedar court', 'austin', 'tx', '78701', 'united states', 'millerthandi', 'thandimiller', 'thandi
miller
+1 583 555 0154
tmiller429@example.com
269 cedar court
austin
tx
78701
united states', ''),
	(431, 1, 'Naomi', 'Eriksen', '+1 314 555 0183', 'neriksen430@example.com', '814 Orchard Way', 'São Paulo', 'SP', '01310-100', 'Brazil', 'naomi', 'eriksen', '+1 314 555 0183', 'neriksen430@example.com', '814 orchard way', 'sao paulo', 'sp', '01310-100', 'brazil', 'eriksennaomi', 'naomieriksen', 'naomi
eriksen
+1 314 555 0183
neriksen430@example.com
814 orchard way
sao paulo
sp
01310-100
brazil', ''),
	(432, 1, 'Marco', 'Kelly', '+1 648 555 0130', 'mkelly431@example.com', '861 Mill Lane', 'Portland', 'OR', '97205', 'United States', 'marco', 'kelly', '+1 648 555 0130', 'mkelly431@example.com', '861 mill lane', 'portland', 'or', '97205', 'united states', 'kellymarco', 'marcokelly', 'marco
kelly
+1 648 555 0130
mkelly431@example.com
861 mill lane
portland
or
97205
united states', ''),
	(433, 1, 'Emeka', 'Virtanen', '+1 764 555 0164', 'evirtanen432@example.com', '330 Maple Street', 'Santa Fe', 'NM', '87501', 'United States', 'emeka', 'virtanen', '+1 764 555 0164', 'evirtanen432@example.com', '330 maple street', 'santa fe', 'nm', '87501', 'united states', 'virtanenemeka', 'emekavirtanen', 'emeka
virtanen
+1 764 555 0164
evirtanen432@example.com
330 maple street
santa fe
nm
87501
united states', ''),
	(434, 1, 'Ayşe', 'Ramírez', '+1 286 555 0185', 'aramirez433@example.com', '464 Orchard Way', 'Newark', 'NJ', '07102', 'United States', 'ayse', 'ramirez', '+1 286 555 0185', 'aramirez433@example.com', '464 orchard way', 'newark', 'nj', '07102', 'united states', 'ramirezayse', 'ayseramirez', 'ayse
ramirez
+1 286 555 0185
aramirez433@example.com
464 orchard way
newark
nj
07102
united states', ''),
	(435, 1, 'Carmen', 'Ramírez', '+1 487 555 0129', 'cramirez434@example.com', '880 Maple Street', 'Austin', 'TX', '78701', 'United States', 'carmen', 'ramirez', '+1 487 555 0129', 'cramirez434@example.com', '880 maple street', 'austin', 'tx', '78701', 'united states', 'ramirezcarmen', 'carmenramirez', 'carmen
ramirez
+1 487 555 0129
cramirez434@example.com
880 maple street
austin
tx
78701
united states', ''),
	(436, 1, 'Miriam', 'Tan', '+1 629 555 0129', 'mtan435@example.com', '259 Station Road', 'Köln', NULL, '50667', 'Germany', 'miriam', 'tan', '+1 629 555 0129', 'mtan435@example.com', '259 station road', 'koln', '', '50667', 'germany', 'tanmiriam', 'miriamtan', 'miriam
tan
+1 629 555 0129
mtan435@example.com
259 station road
koln

50667
germany', ''),
	(437, 1, 'Emily', 'Martínez', '+1 903 555 0158', 'emartinez436@example.com', '623 Cedar Court', 'São Paulo', 'SP', '01310-100', 'Brazil', 'emily', 'martinez', '+1 903 555 0158', 'emartinez436@example.com', '623 cedar court', 'sao paulo', 'sp', '01310-100', 'brazil', 'martinezemily', 'emilymartinez', 'emily
martinez
+1 903 555 0158
emartinez436@example.com
623 cedar court
sao paulo
sp
01310-100
brazil', ''),
	(438, 1, 'Hassan', 'Mehta', '+1 404 555 0167', 'hmehta437@example.com', '172 Station Road', 'Köln', NULL, '50667', 'Germany', 'hassan', 'mehta', '+1 404 555 0167', 'hmehta437@example.com', '172 station road', 'koln', '', '50667', 'germany', 'mehtahassan', 'hassanmehta', 'hassan
mehta
+1 404 555 0167
hmehta437@example.com
172 station road
koln

50667
germany', ''),
	(439, 1, 'Siobhán', 'Nagy', '+1 549 555 0186', 'snagy438@example.com', '776 Cedar Court', 'Madison', 'WI', '53703', 'United States', 'siobhan', 'nagy', '+1 549 555 0186', 'snagy438@example.com', '776 cedar court', 'madison', 'wi', '53703', 'united states', 'nagysiobhan', 'siobhannagy', 'siobhan
nagy
+1 549 555 0186
snagy438@example.com
776 cedar court
madison
wi
53703
united states', ''),
	(440, 1, 'Yuki', 'Collins', '+1 980 555 0115', 'ycollins439@example.com', '228 Park Row', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'yuki', 'collins', '+1 980 555 0115', 'ycollins439@example.com', '228 park row', 'montreal', 'qc', 'h2x 1y4', 'canada', 'collinsyuki', 'yukicollins', 'yuki
collins
+1 980 555 0115
ycollins439@example.com
228 park row
montreal
qc
h2x 1y4
canada', ''),
	(441, 1, 'Marco', 'Davis', '+1 813 555 0163', 'mdavis440@example.com', '232 College Avenue', 'Austin', 'TX', '78701', 'United States', 'marco', 'davis', '+1 813 555 0163', 'mdavis440@example.com', '232 college avenue', 'austin', 'tx', '78701', 'united states', 'davismarco', 'marcodavis', 'marco
davis
+1 813 555 0163
mdavis440@example.com
232 college avenue
austin
tx
78701
united states', ''),
	(442, 1, 'Ximena', 'Suzuki', '+1 964 555 0154', 'xsuzuki441@example.com', '311 Harbor Road', 'Madison', 'WI', '53703', 'United States', 'ximena', 'suzuki', '+1 964 555 0154', 'xsuzuki441@example.com', '311 harbor road', 'madison', 'wi', '53703', 'united states', 'suzukiximena', 'ximenasuzuki', 'ximena
suzuki
+1 964 555 0154
xsuzuki441@example.com
311 harbor road
madison
wi
53703
united states', ''),
	(443, 1, 'Grace', 'Åström', '+1 322 555 0139', 'gastrom442@example.com', '707 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'grace', 'astrom', '+1 322 555 0139', 'gastrom442@example.com', '707 park row', 'cambridge', 'ma', '02138', 'united states', 'astromgrace', 'graceastrom', 'grace
astrom
+1 322 555 0139
gastrom442@example.com
707 park row
cambridge
ma
02138
united states', ''),
	(444, 1, 'Tomás', 'Harris', '+1 278 555 0174', 'tharris443@example.com', '23 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'tomas', 'harris', '+1 278 555 0174', 'tharris443@example.com', '23 orchard way', 'koln', '', '50667', 'germany', 'harristomas', 'tomasharris', 'tomas
harris
+1 278 555 0174
tharris443@example.com
23 orchard way
koln

50667
germany', ''),
	(445, 1, 'Ibrahim', 'Abdullah', '+1 947 555 0189', 'iabdullah444@example.com', '171 Park Row', 'Newark', 'NJ', '07102', 'United States', 'ibrahim', 'abdullah', '+1 947 555 0189', 'iabdullah444@example.com', '171 park row', 'newark', 'nj', '07102', 'united states', 'abdullahibrahim', 'ibrahimabdullah', 'ibrahim
abdullah
+1 947 555 0189
iabdullah444@example.com
171 park row
newark
nj
07102
united states', ''),
	(446, 1, 'Zainab', 'Oliveira', '+1 237 555 0167', 'zoliveira445@example.com', '577 Orchard Way', 'Newark', 'NJ', '07102', 'United States', 'zainab', 'oliveira', '+1 237 555 0167', 'zoliveira445@example.com', '577 orchard way', 'newark', 'nj', '07102', 'united states', 'oliveirazainab', 'zainaboliveira', 'zainab
oliveira
+1 237 555 0167
zoliveira445@example.com
577 orchard way
newark
nj
07102
united states', ''),
	(447, 1, 'Tariq', 'Trần', '+1 352 555 0167', 'ttran446@example.com', '334 Mill Lane', 'Köln', NULL, '50667', 'Germany', 'tariq', 'tran', '+1 352 555 0167', 'ttran446@example.com', '334 mill lane', 'koln', '', '50667', 'germany', 'trantariq', 'tariqtran', 'tariq
tran
+1 352 555 0167
ttran446@example.com
334 mill lane
koln

50667
germany', ''),
	(448, 1, 'François', 'Eriksen', '+1 906 555 0171', 'feriksen447@example.com', '786 Maple Street', 'Newark', 'NJ', '07102', 'United States', 'francois', 'eriksen', '+1 906 555 0171', 'feriksen447@example.com', '786 maple street', 'newark', 'nj', '07102', 'united states', 'eriksenfrancois', 'francoiseriksen', 'francois
eriksen
+1 906 555 0171
feriksen447@example.com
786 maple street
newark
nj
07102
united states', ''),
	(449, 1, 'Hannah', 'Park-Martínez', '+1 693 555 0165', 'hpark448@example.com', '609 Orchard Way', 'Newark', 'NJ', '07102', 'United States', 'hannah', 'park-martinez', '+1 693 555 0165', 'hpark448@example.com', '609 orchard way', 'newark', 'nj', '07102', 'united states', 'park-martinezhannah', 'hannahpark-martinez', 'hannah
park-martinez
+1 693 555 0165
hpark448@example.com
609 orchard way
newark
nj
07102
united states', ''),
	(450, 1, 'Malik', 'Rossi-MacDonald', '+1 795 555 0170', 'mrossi449@example.com', '498 Mill Lane', 'Köln', NULL, '50667', 'Germany', 'malik', 'rossi-macdonald', '+1 795 555 0170', 'mrossi449@example.com', '498 mill lane', 'koln', '', '50667', 'germany', 'rossi-macdonaldmalik', 'malikrossi-macdonald', 'malik
rossi-macdonald
+1 795 555 0170
mrossi449@example.com
498 mill lane
koln

50667
germany', ''),
	(472, 1, 'Nia', 'Öztürk', '+1 696 555 0173', 'nozturk471@example.com', '9 Park Row', 'Portland', 'OR', '97205', 'United States', 'nia', 'ozturk', '+1 696 555 0173', 'nozturk471@example.com', '9 park row', 'portland', 'or', '97205', 'united states', 'ozturknia', 'niaozturk', 'nia
ozturk
+1 696 555 0173
nozturk471@example.com
9 park row
portland
or
97205
united states', ''),
	(451, 1, 'Ji-woo', 'Schmidt', '+1 895 555 0191', 'jschmidt450@example.com', '508 Mill Lane', 'Cambridge', 'MA', '02138', 'United States', 'ji-woo', 'schmidt', '+1 895 555 0191', 'jschmidt450@example.com', '508 mill lane', 'cambridge', 'ma', '02138', 'united states', 'schmidtji-woo', 'ji-wooschmidt', 'ji-woo
schmidt
+1 895 555 0191
jschmidt450@example.com
508 mill lane
cambridge
ma
02138
united states', ''),
	(452, 1, 'Isaac', 'Gomez', '+1 784 555 0131', 'igomez451@example.com', '641 Cedar Court', 'São Paulo', 'SP', '01310-100', 'Brazil', 'isaac', 'gomez', '+1 784 555 0131', 'igomez451@example.com', '641 cedar court', 'sao paulo', 'sp', '01310-100', 'brazil', 'gomezisaac', 'isaacgomez', 'isaac
gomez
+1 784 555 0131
igomez451@example.com
641 cedar court
sao paulo
sp
01310-100
brazil', ''),
	(453, 1, 'Ruth', 'López', '+1 472 555 0130', 'rlopez452@example.com', '379 Station Road', 'Santa Fe', 'NM', '87501', 'United States', 'ruth', 'lopez', '+1 472 555 0130', 'rlopez452@example.com', '379 station road', 'santa fe', 'nm', '87501', 'united states', 'lopezruth', 'ruthlopez', 'ruth
lopez
+1 472 555 0130
rlopez452@example.com
379 station road
santa fe
nm
87501
united states', ''),
	(454, 1, 'Alejandro', 'Levi', '+1 880 555 0192', 'alevi453@example.com', '91 Orchard Way', 'Santa Fe', 'NM', '87501', 'United States', 'alejandro', 'levi', '+1 880 555 0192', 'alevi453@example.com', '91 orchard way', 'santa fe', 'nm', '87501', 'united states', 'levialejandro', 'alejandrolevi', 'alejandro
levi
+1 880 555 0192
alevi453@example.com
91 orchard way
santa fe
nm
87501
united states', ''),
	(455, 1, 'Tariq', 'Brown', '+1 666 555 0198', 'tbrown454@example.com', '63 Orchard Way', 'Madison', 'WI', '53703', 'United States', 'tariq', 'brown', '+1 666 555 0198', 'tbrown454@example.com', '63 orchard way', 'madison', 'wi', '53703', 'united states', 'browntariq', 'tariqbrown', 'tariq
brown
+1 666 555 0198
tbrown454@example.com
63 orchard way
madison
wi
53703
united states', ''),
	(456, 1, 'Connor', 'Morales-Evans', '+1 571 555 0193', 'cmorales455@example.com', '178 Harbor Road', 'Köln', NULL, '50667', 'Germany', 'connor', 'morales-evans', '+1 571 555 0193', 'cmorales455@example.com', '178 harbor road', 'koln', '', '50667', 'germany', 'morales-evansconnor', 'connormorales-evans', 'connor
morales-evans
+1 571 555 0193
cmorales455@example.com
178 harbor road
koln

50667
germany', ''),
	(457, 1, 'Farah', 'Brown', '+1 982 555 0173', 'fbrown456@example.com', '894 Park Row', 'Madison', 'WI', '53703', 'United States', 'farah', 'brown', '+1 982 555 0173', 'fbrown456@example.com', '894 park row', 'madison', 'wi', '53703', 'united states', 'brownfarah', 'farahbrown', 'farah
brown
+1 982 555 0173
fbrown456@example.com
894 park row
madison
wi
53703
united states', ''),
	(458, 1, 'Nia', 'White', '+1 281 555 0177', 'nwhite457@example.com', '690 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'nia', 'white', '+1 281 555 0177', 'nwhite457@example.com', '690 cedar court', 'austin', 'tx', '78701', 'united states', 'whitenia', 'niawhite', 'nia
white
+1 281 555 0177
nwhite457@example.com
690 cedar court
austin
tx
78701
united states', ''),
	(459, 1, 'Mohammed', 'Ruiz', '+1 948 555 0175', 'mruiz458@example.com', '364 Park Row', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'mohammed', 'ruiz', '+1 948 555 0175', 'mruiz458@example.com', '364 park row', 'leeds', '', 'ls2 9jt', 'united kingdom', 'ruizmohammed', 'mohammedruiz', 'mohammed
ruiz
+1 948 555 0175
mruiz458@example.com
364 park row
leeds

ls2 9jt
united kingdom', ''),
	(460, 1, 'Jasmine', 'Bennett', '+1 203 555 0161', 'jbennett459@example.com', '269 Mill Lane', 'Newark', 'NJ', '07102', 'United States', 'jasmine', 'bennett', '+1 203 555 0161', 'jbennett459@example.com', '269 mill lane', 'newark', 'nj', '07102', 'united states', 'bennettjasmine', 'jasminebennett', 'jasmine
bennett
+1 203 555 0161
jbennett459@example.com
269 mill lane
newark
nj
07102
united states', ''),
	(461, 1, 'Martin', 'Brown', '+1 794 555 0108', 'mbrown460@example.com', '271 Maple Street', 'Portland', 'OR', '97205', 'United States', 'martin', 'brown', '+1 794 555 0108', 'mbrown460@example.com', '271 maple street', 'portland', 'or', '97205', 'united states', 'brownmartin', 'martinbrown', 'martin
brown
+1 794 555 0108
mbrown460@example.com
271 maple street
portland
or
97205
united states', ''),
	(462, 1, 'Ahmed', 'Rossi', '+1 891 555 0177', 'arossi461@example.com', '88 Park Row', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'ahmed', 'rossi', '+1 891 555 0177', 'arossi461@example.com', '88 park row', 'montreal', 'qc', 'h2x 1y4', 'canada', 'rossiahmed', 'ahmedrossi', 'ahmed
rossi
+1 891 555 0177
arossi461@example.com
88 park row
montreal
qc
h2x 1y4
canada', ''),
	(463, 1, 'Karim', 'Lindqvist-Schmidt', '+1 808 555 0106', 'klindqvist462@example.com', '55 Orchard Way', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'karim', 'lindqvist-schmidt', '+1 808 555 0106', 'klindqvist462@example.com', '55 orchard way', 'leeds', '', 'ls2 9jt', 'united kingdom', 'lindqvist-schmidtkarim', 'karimlindqvist-schmidt', 'karim
lindqvist-schmidt
+1 808 555 0106
klindqvist462@example.com
55 orchard way
leeds

ls2 9jt
united kingdom', ''),
	(464, 1, 'Nadia', 'Virtanen', '+1 639 555 0134', 'nvirtanen463@example.com', '261 College Avenue', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'nadia', 'virtanen', '+1 639 555 0134', 'nvirtanen463@example.com', '261 college avenue', 'leeds', '', 'ls2 9jt', 'united kingdom', 'virtanennadia', 'nadiavirtanen', 'nadia
virtanen
+1 639 555 0134
nvirtanen463@example.com
261 college avenue
leeds

ls2 9jt
united kingdom', ''),
	(465, 1, 'João', 'Collins', '+1 345 555 0107', 'jcollins464@example.com', '663 Harbor Road', 'Newark', 'NJ', '07102', 'United States', 'joao', 'collins', '+1 345 555 0107', 'jcollins464@example.com', '663 harbor road', 'newark', 'nj', '07102', 'united states', 'collinsjoao', 'joaocollins', 'joao
collins
+1 345 555 0107
jcollins464@example.com
663 harbor road
newark
nj
07102
united states', ''),
	(466, 1, 'Chen', 'O''Brien-D''Angelo', '+1 983 555 0107', 'cobrien465@example.com', '432 Station Road', 'Madison', 'WI', '53703', 'United States', 'chen', 'o''brien-d''angelo', '+1 983 555 0107', 'cobrien465@example.com', '432 station road', 'madison', 'wi', '53703', 'united states', 'o''brien-d''angelochen', 'cheno''brien-d''angelo', 'chen
o''brien-d''angelo
+1 983 555 0107
cobrien465@example.com
432 station road
madison
wi
53703
united states', ''),
	(467, 1, 'Lars', 'King', '+1 366 555 0104', 'lking466@example.com', '197 Orchard Way', 'Santa Fe', 'NM', '87501', 'United States', 'lars', 'king', '+1 366 555 0104', 'lking466@example.com', '197 orchard way', 'santa fe', 'nm', '87501', 'united states', 'kinglars', 'larsking', 'lars
king
+1 366 555 0104
lking466@example.com
197 orchard way
santa fe
nm
87501
united states', ''),
	(468, 1, 'Hassan', 'Nielsen', '+1 278 555 0153', 'hnielsen467@example.com', '790 Harbor Road', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'hassan', 'nielsen', '+1 278 555 0153', 'hnielsen467@example.com', '790 harbor road', 'montreal', 'qc', 'h2x 1y4', 'canada', 'nielsenhassan', 'hassannielsen', 'hassan
nielsen
+1 278 555 0153
hnielsen467@example.com
790 harbor road
montreal
qc
h2x 1y4
canada', ''),
	(469, 1, 'Theo', 'Müller', '+1 673 555 0178', 'tmuller468@example.com', '187 Mill Lane', 'Cambridge', 'MA', '02138', 'United States', 'theo', 'muller', '+1 673 555 0178', 'tmuller468@example.com', '187 mill lane', 'cambridge', 'ma', '02138', 'united states', 'mullertheo', 'theomuller', 'theo
muller
+1 673 555 0178
tmuller468@example.com
187 mill lane
cambridge
ma
02138
united states', ''),
	(470, 1, 'Samuel', 'Mbeki', '+1 298 555 0199', 'smbeki469@example.com', '209 Orchard Way', 'Köln', NULL, '50667', 'Germany', 'samuel', 'mbeki', '+1 298 555 0199', 'smbeki469@example.com', '209 orchard way', 'koln', '', '50667', 'germany', 'mbekisamuel', 'samuelmbeki', 'samuel
mbeki
+1 298 555 0199
smbeki469@example.com
209 orchard way
koln

50667
germany', ''),
	(471, 1, 'David', 'Kobayashi', '+1 489 555 0147', 'dkobayashi470@example.com', '173 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'david', 'kobayashi', '+1 489 555 0147', 'dkobayashi470@example.com', '173 cedar court', 'austin', 'tx', '78701', 'united states', 'kobayashidavid', 'davidkobayashi', 'david
kobayashi
+1 489 555 0147
dkobayashi470@example.com
173 cedar court
austin
tx
78701
united states', ''),
	(473, 1, 'Mary Ann', 'Dubois', '+1 670 555 0155', 'mdubois472@example.com', '722 Maple Street', 'São Paulo', 'SP', '01310-100', 'Brazil', 'mary ann', 'dubois', '+1 670 555 0155', 'mdubois472@example.com', '722 maple street', 'sao paulo', 'sp', '01310-100', 'brazil', 'duboismary ann', 'mary anndubois', 'mary ann
dubois
+1 670 555 0155
mdubois472@example.com
722 maple street
sao paulo
sp
01310-100
brazil', ''),
	(474, 1, 'João', 'Le', '+1 233 555 0137', 'jle473@example.com', '665 College Avenue', 'Köln', NULL, '50667', 'Germany', 'joao', 'le', '+1 233 555 0137', 'jle473@example.com', '665 college avenue', 'koln', '', '50667', 'germany', 'lejoao', 'joaole', 'joao
le
+1 233 555 0137
jle473@example.com
665 college avenue
koln

50667
germany', ''),
	(475, 1, 'Rosa', 'Abbott', '+1 694 555 0168', 'rabbott474@example.com', '420 Harbor Road', 'Newark', 'NJ', '07102', 'United States', 'rosa', 'abbott', '+1 694 555 0168', 'rabbott474@example.com', '420 harbor road', 'newark', 'nj', '07102', 'united states', 'abbottrosa', 'rosaabbott', 'rosa
abbott
+1 694 555 0168
rabbott474@example.com
420 harbor road
newark
nj
07102
united states', ''),
	(476, 1, 'Min-jun', 'Hughes', '+1 369 555 0190', 'mhughes475@example.com', '613 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'min-jun', 'hughes', '+1 369 555 0190', 'mhughes475@example.com', '613 cedar court', 'austin', 'tx', '78701', 'united states', 'hughesmin-jun', 'min-junhughes', 'min-jun
hughes
+1 369 555 0190
mhughes475@example.com
613 cedar court
austin
tx
78701
united states', ''),
	(477, 1, 'Fatima', 'Ruiz', '+1 785 555 0123', 'fruiz476@example.com', '727 Park Row', 'São Paulo', 'SP', '01310-100', 'Brazil', 'fatima', 'ruiz', '+1 785 555 0123', 'fruiz476@example.com', '727 park row', 'sao paulo', 'sp', '01310-100', 'brazil', 'ruizfatima', 'fatimaruiz', 'fatima
ruiz
+1 785 555 0123
fruiz476@example.com
727 park row
sao paulo
sp
01310-100
brazil', ''),
	(478, 1, 'Noor', 'Shah-Fischer', '+1 727 555 0174', 'nshah477@example.com', '339 College Avenue', 'Austin', 'TX', '78701', 'United States', 'noor', 'shah-fischer', '+1 727 555 0174', 'nshah477@example.com', '339 college avenue', 'austin', 'tx', '78701', 'united states', 'shah-fischernoor', 'noorshah-fischer', 'noor
shah-fischer
+1 727 555 0174
nshah477@example.com
339 college avenue
austin
tx
78701
united states', ''),
	(479, 1, 'Niamh', 'Shah', '+1 318 555 0103', 'nshah478@example.com', '783 Orchard Way', 'Santa Fe', 'NM', '87501', 'United States', 'niamh', 'shah', '+1 318 555 0103', 'nshah478@example.com', '783 orchard way', 'santa fe', 'nm', '87501', 'united states', 'shahniamh', 'niamhshah', 'niamh
shah
+1 318 555 0103
nshah478@example.com
783 orchard way
santa fe
nm
87501
united states', ''),
	(480, 1, 'Jiří', 'Robinson', '+1 395 555 0105', 'jrobinson479@example.com', '173 Park Row', 'Austin', 'TX', '78701', 'United States', 'jiri', 'robinson', '+1 395 555 0105', 'jrobinson479@example.com', '173 park row', 'austin', 'tx', '78701', 'united states', 'robinsonjiri', 'jirirobinson', 'jiri
robinson
+1 395 555 0105
jrobinson479@example.com
173 park row
austin
tx
78701
united states', ''),
	(481, 1, 'Yuki', 'Rodríguez', '+1 240 555 0111', 'yrodriguez480@example.com', '532 Maple Street', 'Cambridge', 'MA', '02138', 'United States', 'yuki', 'rodriguez', '+1 240 555 0111', 'yrodriguez480@example.com', '532 maple street', 'cambridge', 'ma', '02138', 'united states', 'rodriguezyuki', 'yukirodriguez', 'yuki
rodriguez
+1 240 555 0111
yrodriguez480@example.com
532 maple street
cambridge
ma
02138
united states', ''),
	(482, 1, 'Søren', 'Morales', '+1 575 555 0137', 'smorales481@example.com', '204 Orchard Way', 'Portland', 'OR', '97205', 'United States', 'soren', 'morales', '+1 575 555 0137', 'smorales481@example.com', '204 orchard way', 'portland', 'or', '97205', 'united states', 'moralessoren', 'sorenmorales', 'soren
morales
+1 575 555 0137
smorales481@example.com
204 orchard way
portland
or
97205
united states', ''),
	(483, 1, 'Alejandro', 'Fischer-Kaur', '+1 659 555 0107', 'afischer482@example.com', '873 Station Road', 'Madison', 'WI', '53703', 'United States', 'alejandro', 'fischer-kaur', '+1 659 555 0107', 'afischer482@example.com', '873 station road', 'madison', 'wi', '53703', 'united states', 'fischer-kauralejandro', 'alejandrofischer-kaur', 'alejandro
fischer-kaur
+1 659 555 0107
afischer482@example.com
873 station road
madison
wi
53703
united states', ''),
	(484, 1, 'Adriana', 'Álvarez', '+1 267 555 0193', 'aalvarez483@example.com', '480 Harbor Road', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'adriana', 'alvarez', '+1 267 555 0193', 'aalvarez483@example.com', '480 harbor road', 'leeds', '', 'ls2 9jt', 'united kingdom', 'alvarezadriana', 'adrianaalvarez', 'adriana
alvarez
+1 267 555 0193
aalvarez483@example.com
480 harbor road
leeds

ls2 9jt
united kingdom', ''),
	(485, 1, 'François', 'Kelly', '+1 942 555 0135', 'fkelly484@example.com', '159 Harbor Road', 'Austin', 'TX', '78701', 'United States', 'francois', 'kelly', '+1 942 555 0135', 'fkelly484@example.com', '159 harbor road', 'austin', 'tx', '78701', 'united states', 'kellyfrancois', 'francoiskelly', 'francois
kelly
+1 942 555 0135
fkelly484@example.com
159 harbor road
austin
tx
78701
united states', ''),
	(486, 1, 'Martin', 'Roberts', '+1 463 555 0103', 'mroberts485@example.com', '555 Harbor Road', 'Madison', 'WI', '53703', 'United States', 'martin', 'roberts', '+1 463 555 0103', 'mroberts485@example.com', '555 harbor road', 'madison', 'wi', '53703', 'united states', 'robertsmartin', 'martinroberts', 'martin
roberts
+1 463 555 0103
mroberts485@example.com
555 harbor road
madison
wi
53703
united states', ''),
	(487, 1, 'Layla', 'Ramírez', '+1 499 555 0171', 'lramirez486@example.com', '588 Harbor Road', 'São Paulo', 'SP', '01310-100', 'Brazil', 'layla', 'ramirez', '+1 499 555 0171', 'lramirez486@example.com', '588 harbor road', 'sao paulo', 'sp', '01310-100', 'brazil', 'ramirezlayla', 'laylaramirez', 'layla
ramirez
+1 499 555 0171
lramirez486@example.com
588 harbor road
sao paulo
sp
01310-100
brazil', ''),
	(488, 1, 'Hugo', 'Das', '+1 970 555 0109', 'hdas487@example.com', '205 Mill Lane', 'Leeds', NULL, 'LS2 9JT', 'United Kingdom', 'hugo', 'das', '+1 970 555 0109', 'hdas487@example.com', '205 mill lane', 'leeds', '', 'ls2 9jt', 'united kingdom', 'dashugo', 'hugodas', 'hugo
das
+1 970 555 0109
hdas487@example.com
205 mill lane
leeds

ls2 9jt
united kingdom', ''),
	(489, 1, 'Nora', 'O''Brien', '+1 454 555 0196', 'nobrien488@example.com', '614 College Avenue', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'nora', 'o''brien', '+1 454 555 0196', 'nobrien488@example.com', '614 college avenue', 'montreal', 'qc', 'h2x 1y4', 'canada', 'o''briennora', 'norao''brien', 'nora
o''brien
+1 454 555 0196
nobrien488@example.com
614 college avenue
montreal
qc
h2x 1y4
canada', ''),
	(490, 1, 'Ελένη', 'Νικολάου', '+1 530 555 0158', 'rkamau489@example.com', '319 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'ελενη', 'νικολαου', '+1 530 555 0158', 'rkamau489@example.com', '319 college avenue', 'cambridge', 'ma', '02138', 'united states', 'νικολαουελενη', 'ελενηνικολαου', 'ελενη
νικολαου
+1 530 555 0158
rkamau489@example.com
319 college avenue
cambridge
ma
02138
united states', ''),
	(491, 1, 'Samuel', 'Lindqvist', '+1 805 555 0197', 'slindqvist490@example.com', '328 Cedar Court', 'Austin', 'TX', '78701', 'United States', 'samuel', 'lindqvist', '+1 805 555 0197', 'slindqvist490@example.com', '328 cedar court', 'austin', 'tx', '78701', 'united states', 'lindqvistsamuel', 'samuellindqvist', 'samuel
lindqvist
+1 805 555 0197
slindqvist490@example.com
328 cedar court
austin
tx
78701
united states', ''),
	(492, 1, 'Karim', 'Sato', '+1 569 555 0188', 'ksato491@example.com', '469 Mill Lane', 'Cambridge', 'MA', '02138', 'United States', 'karim', 'sato', '+1 569 555 0188', 'ksato491@example.com', '469 mill lane', 'cambridge', 'ma', '02138', 'united states', 'satokarim', 'karimsato', 'karim
sato
+1 569 555 0188
ksato491@example.com
469 mill lane
cambridge
ma
02138
united states', ''),
	(493, 1, 'Valentina', 'Weiß', '+1 475 555 0113', 'vweiss492@example.com', '632 Park Row', 'Köln', NULL, '50667', 'Germany', 'valentina', 'weiss', '+1 475 555 0113', 'vweiss492@example.com', '632 park row', 'koln', '', '50667', 'germany', 'weissvalentina', 'valentinaweiss', 'valentina
weiss
+1 475 555 0113
vweiss492@example.com
632 park row
koln

50667
germany', ''),
	(494, 1, 'Maya', 'Evans-D''Angelo', '+1 919 555 0119', 'mevans493@example.com', '272 Harbor Road', 'Santa Fe', 'NM', '87501', 'United States', 'maya', 'evans-d''angelo', '+1 919 555 0119', 'mevans493@example.com', '272 harbor road', 'santa fe', 'nm', '87501', 'united states', 'evans-d''angelomaya', 'mayaevans-d''angelo', 'maya
evans-d''angelo
+1 919 555 0119
mevans493@example.com
272 harbor road
santa fe
nm
87501
united states', ''),
	(495, 1, 'Chen', 'Nielsen', '+1 401 555 0152', 'cnielsen494@example.com', '41 Orchard Way', 'Madison', 'WI', '53703', 'United States', 'chen', 'nielsen', '+1 401 555 0152', 'cnielsen494@example.com', '41 orchard way', 'madison', 'wi', '53703', 'united states', 'nielsenchen', 'chennielsen', 'chen
nielsen
+1 401 555 0152
cnielsen494@example.com
41 orchard way
madison
wi
53703
united states', ''),
	(496, 1, 'Maria', 'Wójcik', '+1 335 555 0195', 'mwojcik495@example.com', '294 Orchard Way', 'Cambridge', 'MA', '02138', 'United States', 'maria', 'wojcik', '+1 335 555 0195', 'mwojcik495@example.com', '294 orchard way', 'cambridge', 'ma', '02138', 'united states', 'wojcikmaria', 'mariawojcik', 'maria
wojcik
+1 335 555 0195
mwojcik495@example.com
294 orchard way
cambridge
ma
02138
united states', ''),
	(497, 1, 'Ibrahim', 'Rahman', '+1 804 555 0141', 'irahman496@example.com', '70 College Avenue', 'Cambridge', 'MA', '02138', 'United States', 'ibrahim', 'rahman', '+1 804 555 0141', 'irahman496@example.com', '70 college avenue', 'cambridge', 'ma', '02138', 'united states', 'rahmanibrahim', 'ibrahimrahman', 'ibrahim
rahman
+1 804 555 0141
irahman496@example.com
70 college avenue
cambridge
ma
02138
united states', ''),
	(498, 1, 'Felix', 'Castillo', '+1 644 555 0127', 'fcastillo497@example.com', '676 Mill Lane', 'Köln', NULL, '50667', 'Germany', 'felix', 'castillo', '+1 644 555 0127', 'fcastillo497@example.com', '676 mill lane', 'koln', '', '50667', 'germany', 'castillofelix', 'felixcastillo', 'felix
castillo
+1 644 555 0127
fcastillo497@example.com
676 mill lane
koln

50667
germany', ''),
	(499, 1, 'Renée', 'Clark', '+1 249 555 0187', 'rclark498@example.com', '464 Park Row', 'Montréal', 'QC', 'H2X 1Y4', 'Canada', 'renee', 'clark', '+1 249 555 0187', 'rclark498@example.com', '464 park row', 'montreal', 'qc', 'h2x 1y4', 'canada', 'clarkrenee', 'reneeclark', 'renee
clark
+1 249 555 0187
rclark498@example.com
464 park row
montreal
qc
h2x 1y4
canada', ''),
	(500, 1, 'Chiara', 'Mwangi-Hughes', '+1 317 555 0109', 'cmwangi499@example.com', '64 Park Row', 'Cambridge', 'MA', '02138', 'United States', 'chiara', 'mwangi-hughes', '+1 317 555 0109', 'cmwangi499@example.com', '64 park row', 'cambridge', 'ma', '02138', 'united states', 'mwangi-hugheschiara', 'chiaramwangi-hughes', 'chiara
mwangi-hughes
+1 317 555 0109
cmwangi499@example.com
64 park row
cambridge
ma
02138
united states', ''),
	(501, 1, 'Zoë', 'O’Neil', NULL, NULL, NULL, NULL, NULL, '02138', NULL, 'zoe', 'o''neil', '', '', '', '', '', '02138', '', 'o''neilzoe', 'zoeo''neil', 'zoe
o''neil





02138
', ''),
	(502, 1, NULL, '李', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '', '李', '', '', '', '', '', '', '', '李', '李', '
李






', '');
INSERT INTO public.course_assignments VALUES
	(1, 1),
	(1, 13),
	(2, 2),
	(2, 14),
	(3, 3),
	(3, 15),
	(4, 4),
	(4, 16),
	(5, 5),
	(5, 17),
	(6, 6),
	(6, 18),
	(7, 7),
	(7, 19),
	(8, 8),
	(8, 20),
	(9, 9),
	(9, 21),
	(10, 10),
	(10, 22),
	(11, 11),
	(11, 23),
	(12, 12),
	(12, 24);
INSERT INTO public.courses VALUES
	(1, 1, 'CS 101', 'Introduction to Algorithms', 300, 1, 'cs 101', 'cs 003101', 'introduction to algorithms', 'computer science', 'cs 101
introduction to algorithms', 0, '', NULL, '', NULL, '', NULL, ''),
	(2, 1, 'MATH 101', 'Introduction to Calculus', 400, 2, 'math 101', 'math 003101', 'introduction to calculus', 'mathematics', 'math 101
introduction to calculus', 0, '', NULL, '', NULL, '', NULL, ''),
	(3, 1, 'ENG 101', 'Introduction to Composition', 300, 3, 'eng 101', 'eng 003101', 'introduction to composition', 'english', 'eng 101
introduction to composition', 0, '', NULL, '', NULL, '', NULL, ''),
	(4, 1, 'BIO 101', 'Introduction to Genetics', 300, 4, 'bio 101', 'bio 003101', 'introduction to genetics', 'biology', 'bio 101
introduction to genetics', 0, '', NULL, '', NULL, '', NULL, ''),
	(5, 1, 'ECON 101', 'Introduction to Microeconomics', 150, 5, 'econ 101', 'econ 003101', 'introduction to microeconomics', 'economics', 'econ 101
introduction to microeconomics', 0, '', NULL, '', NULL, '', NULL, ''),
	(6, 1, 'HIST 101', 'Introduction to Antiquity', 300, 6, 'hist 101', 'hist 003101', 'introduction to antiquity', 'history', 'hist 101
introduction to antiquity', 0, '', NULL, '', NULL, '', NULL, ''),
	(7, 1, 'CHEM 101', 'Introduction to Organic Chemistry', 300, 7, 'chem 101', 'chem 003101', 'introduction to organic chemistry', 'chemistry', 'chem 101
introduction to organic chemistry', 0, '', NULL, '', NULL, '', NULL, ''),
	(8, 1, 'PHYS 101', 'Introduction to Mechanics', 300, 8, 'phys 101', 'phys 003101', 'introduction to mechanics', 'physics', 'phys 101
introduction to mechanics', 0, '', NULL, '', NULL, '', NULL, ''),
	(9, 1, 'PSY 101', 'Introduction to Cognition', 200, 9, 'psy 101', 'psy 003101', 'introduction to cognition', 'psychology', 'psy 101
introduction to cognition', 0, '', NULL, '', NULL, '', NULL, ''),
	(10, 1, 'MUS 101', 'Introduction to Harmony', 200, 10, 'mus 101', 'mus 003101', 'introduction to harmony', 'music', 'mus 101
introduction to harmony', 0, '', NULL, '', NULL, '', NULL, ''),
	(11, 1, 'PHIL 101', 'Introduction to Logic', 400, 11, 'phil 101', 'phil 003101', 'introduction to logic', 'philosophy', 'phil 101
introduction to logic', 0, '', NULL, '', NULL, '', NULL, ''),
	(12, 1, 'ENGR 101', 'Introduction to Statics', 300, 12, 'engr 101', 'engr 003101', 'introduction to statics', 'engineering', 'engr 101
introduction to statics', 0, '', NULL, '', NULL, '', NULL, ''),
	(13, 1, 'CS 102', 'Introduction to Databases', 400, 1, 'cs 102', 'cs 003102', 'introduction to databases', 'computer science', 'cs 102
introduction to databases', 0, '', NULL, '', NULL, '', NULL, ''),
	(14, 1, 'MATH 102', 'Introduction to Algebra', 300, 2, 'math 102', 'math 003102', 'introduction to algebra', 'mathematics', 'math 102
introduction to algebra', 0, '', NULL, '', NULL, '', NULL, ''),
	(15, 1, 'ENG 102', 'Introduction to Poetry', 400, 3, 'eng 102', 'eng 003102', 'introduction to poetry', 'english', 'eng 102
introduction to poetry', 0, '', NULL, '', NULL, '', NULL, ''),
	(16, 1, 'BIO 102', 'Introduction to Ecology', 200, 4, 'bio 102', 'bio 003102', 'introduction to ecology', 'biology', 'bio 102
introduction to ecology', 0, '', NULL, '', NULL, '', NULL, ''),
	(17, 1, 'ECON 102', 'Introduction to Macroeconomics', 200, 5, 'econ 102', 'econ 003102', 'introduction to macroeconomics', 'economics', 'econ 102
introduction to macroeconomics', 0, '', NULL, '', NULL, '', NULL, ''),
	(18, 1, 'HIST 102', 'Introduction to the Middle Ages', 300, 6, 'hist 102', 'hist 003102', 'introduction to the middle ages', 'history', 'hist 102
introduction to the middle ages', 0, '', NULL, '', NULL, '', NULL, ''),
	(19, 1, 'CHEM 102', 'Introduction to Spectroscopy', 300, 7, 'chem 102', 'chem 003102', 'introduction to spectroscopy', 'chemistry', 'chem 102
introduction to spectroscopy', 0, '', NULL, '', NULL, '', NULL, ''),
	(20, 1, 'PHYS 102', 'Introduction to Optics', 200, 8, 'phys 102', 'phys 003102', 'introduction to optics', 'physics', 'phys 102
introduction to optics', 0, '', NULL, '', NULL, '', NULL, ''),
	(21, 1, 'PSY 102', 'Introduction to Perception', 300, 9, 'psy 102', 'psy 003102', 'introduction to perception', 'psychology', 'psy 102
introduction to perception', 0, '', NULL, '', NULL, '', NULL, ''),
	(22, 1, 'MUS 102', 'Introduction to Counterpoint', 300, 10, 'mus 102', 'mus 003102', 'introduction to counterpoint', 'music', 'mus 102
introduction to counterpoint', 0, '', NULL, '', NULL, '', NULL, ''),
	(23, 1, 'PHIL 102', 'Introduction to Ethics', 300, 11, 'phil 102', 'phil 003102', 'introduction to ethics', 'philosophy', 'phil 102
introduction to ethics', 0, '', NULL, '', NULL, '', NULL, ''),
	(24, 1, 'ENGR 102', 'Introduction to Circuits', 300, 12, 'engr 102', 'engr 003102', 'introduction to circuits', 'engineering', 'engr 102
introduction to circuits', 0, '', NULL, '', NULL, '', NULL, ''),
	(25, 1, 'KEEP 1', 'Kept', 300, 4, 'keep 1', 'keep 0011', 'kept', 'biology', 'keep 1
kept', 0, 'two lines
wi', NULL, '', 'Two
lines', 'two lines', 'WI', 'wi'),
	(26, 1, 'KEEP 2', 'Later', 300, 4, 'keep 2', 'keep 0012', 'later', 'biology', 'keep 2
later', 0, '', 'KEEP 1', 'keep 1', NULL, '', NULL, '');
INSERT INTO public.departments VALUES
	(1, 1, 'Computer Science', 68500000, '2009-09-01', 1, 'computer science', 'reyesximena', 'ximenareyes', 'computer science', ''),
	(2, 1, 'Mathematics', 52000000, '1971-09-01', 2, 'mathematics', 'novakmarco', 'marconovak', 'mathematics', ''),
	(3, 1, 'English', 98250000, '1991-09-01', 3, 'english', 'ortizjonas', 'jonasortiz', 'english', ''),
	(4, 1, 'Biology', 72250000, '1970-09-01', 4, 'biology', 'kangnia', 'niakang', 'biology', ''),
	(5, 1, 'Economics', 49500000, '1963-09-01', 5, 'economics', 'fernandezsiobhan', 'siobhanfernandez', 'economics', ''),
	(6, 1, 'History', 88500000, '2004-09-01', 6, 'history', 'bakerisabel', 'isabelbaker', 'history', ''),
	(7, 1, 'Chemistry', 35500000, '1977-09-01', 7, 'chemistry', 'adeyeminoah', 'noahadeyemi', 'chemistry', ''),
	(8, 1, 'Physics', 21750000, '2004-09-01', 8, 'physics', 'saidmarco', 'marcosaid', 'physics', ''),
	(9, 1, 'Psychology', 13500000, '1966-09-01', 9, 'psychology', 'morgansoren', 'sorenmorgan', 'psychology', ''),
	(10, 1, 'Music', 94000000, '2009-09-01', 10, 'music', 'watanabecamila', 'camilawatanabe', 'music', ''),
	(11, 1, 'Philosophy', 76500000, '1978-09-01', 11, 'philosophy', 'ortizsean', 'seanortiz', 'philosophy', ''),
	(12, 1, 'Engineering', 13750000, '2001-09-01', 12, 'engineering', 'okaforximena', 'ximenaokafor', 'engineering', '');
INSERT INTO public.enrollments VALUES
	(1, 1, 1, 20, 12, 'B-', 200, 'johnsonnikolai', 'nikolaijohnson', 'phys 003102 introduction to optics', 'spring 0042025', 5, 'johnson
nikolai
0000001
njohnson0@students.example.edu', '', NULL, ''),
	(2, 1, 1, 10, 10, 'B-', 200, 'johnsonnikolai', 'nikolaijohnson', 'mus 003101 introduction to harmony', 'spring 0042024', 5, 'johnson
nikolai
0000001
njohnson0@students.example.edu', '', NULL, ''),
	(3, 1, 1, 6, 7, 'F', 300, 'johnsonnikolai', 'nikolaijohnson', 'hist 003101 introduction to antiquity', 'fall 0042022', 12, 'johnson
nikolai
0000001
njohnson0@students.example.edu', '', NULL, ''),
	(4, 1, 1, 22, 7, 'B+', 300, 'johnsonnikolai', 'nikolaijohnson', 'mus 003102 introduction to counterpoint', 'fall 0042022', 3, 'johnson
nikolai
0000001
njohnson0@students.example.edu', '', NULL, ''),
	(5, 1, 1, 23, 11, 'D-', 300, 'johnsonnikolai', 'nikolaijohnson', 'phil 003102 introduction to ethics', 'fall 0042024', 11, 'johnson
nikolai
0000001
njohnson0@students.example.edu', '', NULL, ''),
	(6, 1, 1, 12, 12, 'I', 300, 'johnsonnikolai', 'nikolaijohnson', 'engr 003101 introduction to statics', 'spring 0042025', 15, 'johnson
nikolai
0000001
njohnson0@students.example.edu', '', NULL, ''),
	(7, 1, 1, 22, 8, 'C+', 300, 'johnsonnikolai', 'nikolaijohnson', 'mus 003102 introduction to counterpoint', 'spring 0042023', 6, 'johnson
nikolai
0000001
njohnson0@students.example.edu', '', NULL, ''),
	(8, 1, 2, 24, 15, 'B+', 300, 'choicharlotte', 'charlottechoi', 'engr 003102 introduction to circuits', 'fall 0042026', 3, 'choi
charlotte
0000002
cchoi1@students.example.edu', '', NULL, ''),
	(9, 1, 2, 3, 16, NULL, 300, 'choicharlotte', 'charlottechoi', 'eng 003101 introduction to composition', 'spring 0042027', 99, 'choi
charlotte
0000002
cchoi1@students.example.edu', '', NULL, ''),
	(10, 1, 2, 3, 15, NULL, 300, 'choicharlotte', 'charlottechoi', 'eng 003101 introduction to composition', 'fall 0042026', 99, 'choi
charlotte
0000002
cchoi1@students.example.edu', '', NULL, ''),
	(11, 1, 3, 2, 8, 'A', 400, 'virtanenkenji', 'kenjivirtanen', 'math 003101 introduction to calculus', 'spring 0042023', 1, 'virtanen
kenji
0000003
kvirtanen2@students.example.edu', '', NULL, ''),
	(12, 1, 3, 23, 3, 'B+', 300, 'virtanenkenji', 'kenjivirtanen', 'phil 003102 introduction to ethics', 'fall 0042020', 3, 'virtanen
kenji
0000003
kvirtanen2@students.example.edu', '', NULL, ''),
	(13, 1, 3, 17, 3, 'B', 200, 'virtanenkenji', 'kenjivirtanen', 'econ 003102 introduction to macroeconomics', 'fall 0042020', 4, 'virtanen
kenji
0000003
kvirtanen2@students.example.edu', '', NULL, ''),
	(14, 1, 3, 12, 3, 'P', 300, 'virtanenkenji', 'kenjivirtanen', 'engr 003101 introduction to statics', 'fall 0042020', 13, 'virtanen
kenji
0000003
kvirtanen2@students.example.edu', '', NULL, ''),
	(15, 1, 3, 4, 6, 'B+', 300, 'virtanenkenji', 'kenjivirtanen', 'bio 003101 introduction to genetics', 'spring 0042022', 3, 'virtanen
kenji
0000003
kvirtanen2@students.example.edu', '', NULL, ''),
	(16, 1, 3, 24, 4, 'A', 300, 'virtanenkenji', 'kenjivirtanen', 'engr 003102 introduction to circuits', 'spring 0042021', 1, 'virtanen
kenji
0000003
kvirtanen2@students.example.edu', '', NULL, ''),
	(17, 1, 4, 22, 11, 'A', 300, 'robinsonbeatriz', 'beatrizrobinson', 'mus 003102 introduction to counterpoint', 'fall 0042024', 1, 'robinson
beatriz
0000004
brobinson3@students.example.edu', '', NULL, ''),
	(18, 1, 4, 6, 12, 'I', 300, 'robinsonbeatriz', 'beatrizrobinson', 'hist 003101 introduction to antiquity', 'spring 0042025', 15, 'robinson
beatriz
0000004
brobinson3@students.example.edu', '', NULL, ''),
	(19, 1, 4, 21, 8, 'B', 300, 'robinsonbeatriz', 'beatrizrobinson', 'psy 003102 introduction to perception', 'spring 0042023', 4, 'robinson
beatriz
0000004
brobinson3@students.example.edu', '', NULL, ''),
	(20, 1, 4, 14, 7, 'A-', 300, 'robinsonbeatriz', 'beatrizrobinson', 'math 003102 introduction to algebra', 'fall 0042022', 2, 'robinson
beatriz
0000004
brobinson3@students.example.edu', '', NULL, ''),
	(21, 1, 4, 13, 10, 'B', 400, 'robinsonbeatriz', 'beatrizrobinson', 'cs 003102 introduction to databases', 'spring 0042024', 4, 'robinson
beatriz
0000004
brobinson3@students.example.edu', '', NULL, ''),
	(22, 1, 5, 22, 13, 'C', 300, 'fernandezolga', 'olgafernandez', 'mus 003102 introduction to counterpoint', 'fall 0042025', 7, 'fernandez
olga
0000005
ofernandez4@students.example.edu', '', NULL, ''),
	(23, 1, 5, 13, 9, 'A-', 400, 'fernandezolga', 'olgafernandez', 'cs 003102 introduction to databases', 'fall 0042023', 2, 'fernandez
olga
0000005
ofernandez4@students.example.edu', '', NULL, ''),
	(24, 1, 5, 2, 8, 'W', 400, 'fernandezolga', 'olgafernandez', 'math 003101 introduction to calculus', 'spring 0042023', 14, 'fernandez
olga
0000005
ofernandez4@students.example.edu', '', NULL, ''),
	(25, 1, 5, 16, 7, 'C-', 200, 'fernandezolga', 'olgafernandez', 'bio 003102 introduction to ecology', 'fall 0042022', 8, 'fernandez
olga
0000005
ofernandez4@students.example.edu', '', NULL, ''),
	(26, 1, 5, 5, 11, 'B+', 150, 'fernandezolga', 'olgafernandez', 'econ 003101 introduction to microeconomics', 'fall 0042024', 3, 'fernandez
olga
0000005
ofernandez4@students.example.edu', '', NULL, ''),
	(27, 1, 6, 3, 11, 'B-', 300, 'whitedaniel', 'danielwhite', 'eng 003101 introduction to composition', 'fall 0042024', 5, 'white
daniel
0000006
dwhite5@students.example.edu', '', NULL, ''),
	(28, 1, 6, 1, 16, NULL, 300, 'whitedaniel', 'danielwhite', 'cs 003101 introduction to algorithms', 'spring 0042027', 99, 'white
daniel
0000006
dwhite5@students.example.edu', '', NULL, ''),
	(29, 1, 6, 13, 10, 'P', 400, 'whitedaniel', 'danielwhite', 'cs 003102 introduction to databases', 'spring 0042024', 13, 'white
daniel
0000006
dwhite5@students.example.edu', '', NULL, ''),
	(30, 1, 6, 10, 14, 'B+', 200, 'whitedaniel', 'danielwhite', 'mus 003101 introduction to harmony', 'spring 0042026', 3, 'white
daniel
0000006
dwhite5@students.example.edu', '', NULL, ''),
	(31, 1, 7, 1, 4, 'C', 300, 'kobayashi-weissjasmine', 'jasminekobayashi-weiss', 'cs 003101 introduction to algorithms', 'spring 0042021', 7, 'kobayashi-weiss
jasmine
0000007
jkobayashi6@students.example.edu', '', NULL, ''),
	(32, 1, 7, 13, 9, 'B', 400, 'kobayashi-weissjasmine', 'jasminekobayashi-weiss', 'cs 003102 introduction to databases', 'fall 0042023', 4, 'kobayashi-weiss
jasmine
0000007
jkobayashi6@students.example.edu', '', NULL, ''),
	(33, 1, 7, 16, 3, 'A', 200, 'kobayashi-weissjasmine', 'jasminekobayashi-weiss', 'bio 003102 introduction to ecology', 'fall 0042020', 1, 'kobayashi-weiss
jasmine
0000007
jkobayashi6@students.example.edu', '', NULL, ''),
	(34, 1, 7, 9, 9, 'B+', 200, 'kobayashi-weissjasmine', 'jasminekobayashi-weiss', 'psy 003101 introduction to cognition', 'fall 0042023', 3, 'kobayashi-weiss
jasmine
0000007
jkobayashi6@students.example.edu', '', NULL, ''),
	(35, 1, 7, 9, 5, 'B', 200, 'kobayashi-weissjasmine', 'jasminekobayashi-weiss', 'psy 003101 introduction to cognition', 'fall 0042021', 4, 'kobayashi-weiss
jasmine
0000007
jkobayashi6@students.example.edu', '', NULL, ''),
	(36, 1, 7, 15, 5, 'A-', 400, 'kobayashi-weissjasmine', 'jasminekobayashi-weiss', 'eng 003102 introduction to poetry', 'fall 0042021', 2, 'kobayashi-weiss
jasmine
0000007
jkobayashi6@students.example.edu', '', NULL, ''),
	(37, 1, 7, 10, 7, 'A', 200, 'kobayashi-weissjasmine', 'jasminekobayashi-weiss', 'mus 003101 introduction to harmony', 'fall 0042022', 1, 'kobayashi-weiss
jasmine
0000007
jkobayashi6@students.example.edu', '', NULL, ''),
	(38, 1, 8, 13, 5, 'A', 400, 'stewartjonas', 'jonasstewart', 'cs 003102 introduction to databases', 'fall 0042021', 1, 'stewart
jonas
0000008
jstewart7@students.example.edu', '', NULL, ''),
	(39, 1, 8, 18, 4, 'A', 300, 'stewartjonas', 'jonasstewart', 'hist 003102 introduction to the middle ages', 'spring 0042021', 1, 'stewart
jonas
0000008
jstewart7@students.example.edu', '', NULL, ''),
	(40, 1, 8, 3, 7, 'D', 300, 'stewartjonas', 'jonasstewart', 'eng 003101 introduction to composition', 'fall 0042022', 10, 'stewart
jonas
0000008
jstewart7@students.example.edu', '', NULL, ''),
	(41, 1, 8, 22, 7, 'W', 300, 'stewartjonas', 'jonasstewart', 'mus 003102 introduction to counterpoint', 'fall 0042022', 14, 'stewart
jonas
0000008
jstewart7@students.example.edu', '', NULL, ''),
	(42, 1, 9, 17, 8, 'B', 200, 'wanglaura', 'laurawang', 'econ 003102 introduction to macroeconomics', 'spring 0042023', 4, 'wang
laura
0000009
lwang8@students.example.edu', '', NULL, ''),
	(43, 1, 9, 8, 7, 'P', 300, 'wanglaura', 'laurawang', 'phys 003101 introduction to mechanics', 'fall 0042022', 13, 'wang
laura
0000009
lwang8@students.example.edu', '', NULL, ''),
	(44, 1, 9, 6, 12, 'C', 300, 'wanglaura', 'laurawang', 'hist 003101 introduction to antiquity', 'spring 0042025', 7, 'wang
laura
0000009
lwang8@students.example.edu', '', NULL, ''),
	(45, 1, 9, 3, 7, 'B-', 300, 'wanglaura', 'laurawang', 'eng 003101 introduction to composition', 'fall 0042022', 5, 'wang
laura
0000009
lwang8@students.example.edu', '', NULL, ''),
	(46, 1, 9, 24, 11, 'D', 300, 'wanglaura', 'laurawang', 'engr 003102 introduction to circuits', 'fall 0042024', 10, 'wang
laura
0000009
lwang8@students.example.edu', '', NULL, ''),
	(47, 1, 10, 9, 8, 'I', 200, 'wudeepa', 'deepawu', 'psy 003101 introduction to cognition', 'spring 0042023', 15, 'wu
deepa
0000010
dwu9@students.example.edu', '', NULL, ''),
	(48, 1, 10, 20, 1, 'A-', 200, 'wudeepa', 'deepawu', 'phys 003102 introduction to optics', 'fall 0042019', 2, 'wu
deepa
0000010
dwu9@students.example.edu', '', NULL, ''),
	(49, 1, 10, 13, 4, 'P', 400, 'wudeepa', 'deepawu', 'cs 003102 introduction to databases', 'spring 0042021', 13, 'wu
deepa
0000010
dwu9@students.example.edu', '', NULL, ''),
	(50, 1, 10, 12, 8, 'I', 300, 'wudeepa', 'deepawu', 'engr 003101 introduction to statics', 'spring 0042023', 15, 'wu
deepa
0000010
dwu9@students.example.edu', '', NULL, ''),
	(51, 1, 11, 24, 15, NULL, 300, 'jansenchen', 'chenjansen', 'engr 003102 introduction to circuits', 'fall 0042026', 99, 'jansen
chen
0000011
cjansen10@students.example.edu', '', NULL, ''),
	(52, 1, 11, 5, 14, 'B', 150, 'jansenchen', 'chenjansen', 'econ 003101 introduction to microeconomics', 'spring 0042026', 4, 'jansen
chen
0000011
cjansen10@students.example.edu', '', NULL, ''),
	(53, 1, 11, 19, 11, 'P', 300, 'jansenchen', 'chenjansen', 'chem 003102 introduction to spectroscopy', 'fall 0042024', 13, 'jansen
chen
0000011
cjansen10@students.example.edu', '', NULL, ''),
	(54, 1, 11, 15, 16, NULL, 400, 'jansenchen', 'chenjansen', 'eng 003102 introduction to poetry', 'spring 0042027', 99, 'jansen
chen
0000011
cjansen10@students.example.edu', '', NULL, ''),
	(55, 1, 11, 3, 13, 'P', 300, 'jansenchen', 'chenjansen', 'eng 003101 introduction to composition', 'fall 0042025', 13, 'jansen
chen
0000011
cjansen10@students.example.edu', '', NULL, ''),
	(56, 1, 11, 7, 14, 'W', 300, 'jansenchen', 'chenjansen', 'chem 003101 introduction to organic chemistry', 'spring 0042026', 14, 'jansen
chen
0000011
cjansen10@students.example.edu', '', NULL, ''),
	(57, 1, 11, 12, 13, 'B', 300, 'jansenchen', 'chenjansen', 'engr 003101 introduction to statics', 'fall 0042025', 4, 'jansen
chen
0000011
cjansen10@students.example.edu', '', NULL, ''),
	(58, 1, 12, 23, 6, 'B-', 300, 'alvarezwilliam', 'williamalvarez', 'phil 003102 introduction to ethics', 'spring 0042022', 5, 'alvarez
william
0000012
walvarez11@students.example.edu', '', NULL, ''),
	(59, 1, 12, 10, 8, 'D-', 200, 'alvarezwilliam', 'williamalvarez', 'mus 003101 introduction to harmony', 'spring 0042023', 11, 'alvarez
william
0000012
walvarez11@students.example.edu', '', NULL, ''),
	(60, 1, 12, 18, 10, 'I', 300, 'alvarezwilliam', 'williamalvarez', 'hist 003102 introduction to the middle ages', 'spring 0042024', 15, 'alvarez
william
0000012
walvarez11@students.example.edu', '', NULL, ''),
	(61, 1, 12, 5, 9, 'A+', 150, 'alvarezwilliam', 'williamalvarez', 'econ 003101 introduction to microeconomics', 'fall 0042023', 0, 'alvarez
william
0000012
walvarez11@students.example.edu', '', NULL, ''),
	(62, 2, 13, 18, 10, 'W', 300, 'bakeroliver', 'oliverbaker', 'hist 003102 introduction to the middle ages', 'spring 0042024', 14, 'baker
oliver
0000013
obaker12@students.example.edu', '', NULL, ''),
	(63, 1, 13, 22, 10, 'C+', 300, 'bakeroliver', 'oliverbaker', 'mus 003102 introduction to counterpoint', 'spring 0042024', 6, 'baker
oliver
0000013
obaker12@students.example.edu', '', NULL, ''),
	(64, 1, 13, 17, 16, NULL, 200, 'bakeroliver', 'oliverbaker', 'econ 003102 introduction to macroeconomics', 'spring 0042027', 99, 'baker
oliver
0000013
obaker12@students.example.edu', '', NULL, ''),
	(65, 1, 13, 5, 13, 'B-', 150, 'bakeroliver', 'oliverbaker', 'econ 003101 introduction to microeconomics', 'fall 0042025', 5, 'baker
oliver
0000013
obaker12@students.example.edu', '', NULL, ''),
	(66, 1, 14, 17, 12, 'B+', 200, 'fosterkai', 'kaifoster', 'econ 003102 introduction to macroeconomics', 'spring 0042025', 3, 'foster
kai
0000014
kfoster13@students.example.edu', '', NULL, ''),
	(67, 1, 14, 9, 15, NULL, 200, 'fosterkai', 'kaifoster', 'psy 003101 introduction to cognition', 'fall 0042026', 99, 'foster
kai
0000014
kfoster13@students.example.edu', '', NULL, ''),
	(68, 1, 14, 3, 13, 'B+', 300, 'fosterkai', 'kaifoster', 'eng 003101 introduction to composition', 'fall 0042025', 3, 'foster
kai
0000014
kfoster13@students.example.edu', '', NULL, ''),
	(69, 1, 14, 17, 14, 'B+', 200, 'fosterkai', 'kaifoster', 'econ 003102 introduction to macroeconomics', 'spring 0042026', 3, 'foster
kai
0000014
kfoster13@students.example.edu', '', NULL, ''),
	(70, 1, 14, 3, 14, 'B', 300, 'fosterkai', 'kaifoster', 'eng 003101 introduction to composition', 'spring 0042026', 4, 'foster
kai
0000014
kfoster13@students.example.edu', '', NULL, ''),
	(71, 1, 14, 16, 9, 'B+', 200, 'fosterkai', 'kaifoster', 'bio 003102 introduction to ecology', 'fall 0042023', 3, 'foster
kai
0000014
kfoster13@students.example.edu', '', NULL, ''),
	(72, 1, 15, 13, 12, 'A+', 400, 'meyermichael', 'michaelmeyer', 'cs 003102 introduction to databases', 'spring 0042025', 0, 'meyer
michael
0000015
mmeyer14@students.example.edu', '', NULL, ''),
	(73, 1, 15, 21, 16, NULL, 300, 'meyermichael', 'michaelmeyer', 'psy 003102 introduction to perception', 'spring 0042027', 99, 'meyer
michael
0000015
mmeyer14@students.example.edu', '', NULL, ''),
	(74, 1, 15, 13, 11, 'A+', 400, 'meyermichael', 'michaelmeyer', 'cs 003102 introduction to databases', 'fall 0042024', 0, 'meyer
michael
0000015
mmeyer14@students.example.edu', '', NULL, ''),
	(75, 1, 15, 1, 16, NULL, 300, 'meyermichael', 'michaelmeyer', 'cs 003101 introduction to algorithms', 'spring 0042027', 99, 'meyer
michael
0000015
mmeyer14@students.example.edu', '', NULL, ''),
	(76, 1, 15, 3, 14, 'A', 300, 'meyermichael', 'michaelmeyer', 'eng 003101 introduction to composition', 'spring 0042026', 1, 'meyer
michael
0000015
mmeyer14@students.example.edu', '', NULL, ''),
	(77, 1, 16, 12, 16, NULL, 300, 'collinsnora', 'noracollins', 'engr 003101 introduction to statics', 'spring 0042027', 99, 'collins
nora
0000016
ncollins15@students.example.edu', '', NULL, ''),
	(78, 1, 16, 6, 16, NULL, 300, 'collinsnora', 'noracollins', 'hist 003101 introduction to antiquity', 'spring 0042027', 99, 'collins
nora
0000016
ncollins15@students.example.edu', '', NULL, ''),
	(79, 1, 16, 13, 15, NULL, 400, 'collinsnora', 'noracollins', 'cs 003102 introduction to databases', 'fall 0042026', 99, 'collins
nora
0000016
ncollins15@students.example.edu', '', NULL, ''),
	(80, 1, 16, 24, 16, NULL, 300, 'collinsnora', 'noracollins', 'engr 003102 introduction to circuits', 'spring 0042027', 99, 'collins
nora
0000016
ncollins15@students.example.edu', '', NULL, ''),
	(81, 1, 16, 11, 15, 'I', 400, 'collinsnora', 'noracollins', 'phil 003101 introduction to logic', 'fall 0042026', 15, 'collins
nora
0000016
ncollins15@students.example.edu', '', NULL, ''),
	(82, 1, 17, 12, 9, 'A+', 300, 'iyerimani', 'imaniiyer', 'engr 003101 introduction to statics', 'fall 0042023', 0, 'iyer
imani
0000017
iiyer16@students.example.edu', '', NULL, ''),
	(83, 1, 17, 1, 8, 'A-', 300, 'iyerimani', 'imaniiyer', 'cs 003101 introduction to algorithms', 'spring 0042023', 2, 'iyer
imani
0000017
iiyer16@students.example.edu', '', NULL, ''),
	(84, 1, 17, 19, 9, 'D+', 300, 'iyerimani', 'imaniiyer', 'chem 003102 introduction to spectroscopy', 'fall 0042023', 9, 'iyer
imani
0000017
iiyer16@students.example.edu', '', NULL, ''),
	(85, 1, 17, 18, 11, 'A', 300, 'iyerimani', 'imaniiyer', 'hist 003102 introduction to the middle ages', 'fall 0042024', 1, 'iyer
imani
0000017
iiyer16@students.example.edu', '', NULL, ''),
	(86, 1, 17, 3, 7, 'B+', 300, 'iyerimani', 'imaniiyer', 'eng 003101 introduction to composition', 'fall 0042022', 3, 'iyer
imani
0000017
iiyer16@students.example.edu', '', NULL, ''),
	(87, 1, 18, 8, 9, 'B', 300, 'demirduc', 'ducdemir', 'phys 003101 introduction to mechanics', 'fall 0042023', 4, 'demir
duc
0000018
ddemir17@students.example.edu', '', NULL, ''),
	(88, 1, 18, 24, 13, 'P', 300, 'demirduc', 'ducdemir', 'engr 003102 introduction to circuits', 'fall 0042025', 13, 'demir
duc
0000018
ddemir17@students.example.edu', '', NULL, ''),
	(89, 1, 18, 6, 15, 'A', 300, 'demirduc', 'ducdemir', 'hist 003101 introduction to antiquity', 'fall 0042026', 1, 'demir
duc
0000018
ddemir17@students.example.edu', '', NULL, ''),
	(90, 1, 18, 21, 13, 'A-', 300, 'demirduc', 'ducdemir', 'psy 003102 introduction to perception', 'fall 0042025', 2, 'demir
duc
0000018
ddemir17@students.example.edu', '', NULL, ''),
	(91, 1, 18, 17, 15, NULL, 200, 'demirduc', 'ducdemir', 'econ 003102 introduction to macroeconomics', 'fall 0042026', 99, 'demir
duc
0000018
ddemir17@students.example.edu', '', NULL, ''),
	(92, 1, 18, 21, 9, 'D', 300, 'demirduc', 'ducdemir', 'psy 003102 introduction to perception', 'fall 0042023', 10, 'demir
duc
0000018
ddemir17@students.example.edu', '', NULL, ''),
	(93, 1, 19, 2, 11, 'B+', 400, 'fernandezandre', 'andrefernandez', 'math 003101 introduction to calculus', 'fall 0042024', 3, 'fernandez
andre
0000019
afernandez18@students.example.edu', '', NULL, ''),
	(94, 1, 19, 10, 15, 'D', 200, 'fernandezandre', 'andrefernandez', 'mus 003101 introduction to harmony', 'fall 0042026', 10, 'fernandez
andre
0000019
afernandez18@students.example.edu', '', NULL, ''),
	(95, 1, 19, 19, 16, NULL, 300, 'fernandezandre', 'andrefernandez', 'chem 003102 introduction to spectroscopy', 'spring 0042027', 99, 'fernandez
andre
0000019
afernandez18@students.example.edu', '', NULL, ''),
	(96, 1, 19, 17, 13, 'C-', 200, 'fernandezandre', 'andrefernandez', 'econ 003102 introduction to macroeconomics', 'fall 0042025', 8, 'fernandez
andre
0000019
afernandez18@students.example.edu', '', NULL, ''),
	(97, 1, 20, 5, 3, 'B', 150, 'duboiscarmen', 'carmendubois', 'econ 003101 introduction to microeconomics', 'fall 0042020', 4, 'dubois
carmen
0000020
cdubois19@students.example.edu', '', NULL, ''),
	(98, 1, 20, 9, 9, 'B', 200, 'duboiscarmen', 'carmendubois', 'psy 003101 introduction to cognition', 'fall 0042023', 4, 'dubois
carmen
0000020
cdubois19@students.example.edu', '', NULL, ''),
	(99, 1, 20, 18, 6, 'A', 300, 'duboiscarmen', 'carmendubois', 'hist 003102 introduction to the middle ages', 'spring 0042022', 1, 'dubois
carmen
0000020
cdubois19@students.example.edu', '', NULL, ''),
	(100, 1, 20, 7, 10, 'A', 300, 'duboiscarmen', 'carmendubois', 'chem 003101 introduction to organic chemistry', 'spring 0042024', 1, 'dubois
carmen
0000020
cdubois19@students.example.edu', '', NULL, ''),
	(101, 1, 20, 24, 3, 'C', 300, 'duboiscarmen', 'carmendubois', 'engr 003102 introduction to circuits', 'fall 0042020', 7, 'dubois
carmen
0000020
cdubois19@students.example.edu', '', NULL, ''),
	(102, 1, 20, 12, 8, 'B+', 300, 'duboiscarmen', 'carmendubois', 'engr 003101 introduction to statics', 'spring 0042023', 3, 'dubois
carmen
0000020
cdubois19@students.example.edu', '', NULL, ''),
	(103, 1, 21, 19, 12, 'D-', 300, 'ivanovdeepa', 'deepaivanov', 'chem 003102 introduction to spectroscopy', 'spring 0042025', 11, 'ivanov
deepa
0000021
', '', NULL, ''),
	(104, 1, 21, 13, 9, 'A-', 400, 'ivanovdeepa', 'deepaivanov', 'cs 003102 introduction to databases', 'fall 0042023', 2, 'ivanov
deepa
0000021
', '', NULL, ''),
	(105, 1, 21, 8, 5, 'A-', 300, 'ivanovdeepa', 'deepaivanov', 'phys 003101 introduction to mechanics', 'fall 0042021', 2, 'ivanov
deepa
0000021
', '', NULL, ''),
	(106, 1, 21, 21, 6, 'B', 300, 'ivanovdeepa', 'deepaivanov', 'psy 003102 introduction to perception', 'spring 0042022', 4, 'ivanov
deepa
0000021
', '', NULL, ''),
	(107, 1, 21, 16, 8, 'A', 200, 'ivanovdeepa', 'deepaivanov', 'bio 003102 introduction to ecology', 'spring 0042023', 1, 'ivanov
deepa
0000021
', '', NULL, ''),
	(108, 1, 22, 10, 7, 'A+', 200, 'fischermichael', 'michaelfischer', 'mus 003101 introduction to harmony', 'fall 0042022', 0, 'fischer
michael
0000022
mfischer21@students.example.edu', '', NULL, ''),
	(109, 1, 22, 14, 1, 'C-', 300, 'fischermichael', 'michaelfischer', 'math 003102 introduction to algebra', 'fall 0042019', 8, 'fischer
michael
0000022
mfischer21@students.example.edu', '', NULL, ''),
	(110, 1, 22, 5, 5, 'I', 150, 'fischermichael', 'michaelfischer', 'econ 003101 introduction to microeconomics', 'fall 0042021', 15, 'fischer
michael
0000022
mfischer21@students.example.edu', '', NULL, ''),
	(111, 1, 22, 6, 4, 'D+', 300, 'fischermichael', 'michaelfischer', 'hist 003101 introduction to antiquity', 'spring 0042021', 9, 'fischer
michael
0000022
mfischer21@students.example.edu', '', NULL, ''),
	(112, 1, 23, 3, 8, 'A', 300, 'parkakua', 'akuapark', 'eng 003101 introduction to composition', 'spring 0042023', 1, 'park
akua
0000023
apark22@students.example.edu', '', NULL, ''),
	(113, 1, 23, 20, 6, 'A', 200, 'parkakua', 'akuapark', 'phys 003102 introduction to optics', 'spring 0042022', 1, 'park
akua
0000023
apark22@students.example.edu', '', NULL, ''),
	(114, 1, 23, 9, 10, 'B', 200, 'parkakua', 'akuapark', 'psy 003101 introduction to cognition', 'spring 0042024', 4, 'park
akua
0000023
apark22@students.example.edu', '', NULL, ''),
	(115, 1, 23, 10, 11, 'B', 200, 'parkakua', 'akuapark', 'mus 003101 introduction to harmony', 'fall 0042024', 4, 'park
akua
0000023
apark22@students.example.edu', '', NULL, ''),
	(116, 1, 23, 1, 7, 'F', 300, 'parkakua', 'akuapark', 'cs 003101 introduction to algorithms', 'fall 0042022', 12, 'park
akua
0000023
apark22@students.example.edu', '', NULL, ''),
	(117, 1, 23, 5, 9, 'C+', 150, 'parkakua', 'akuapark', 'econ 003101 introduction to microeconomics', 'fall 0042023', 6, 'park
akua
0000023
apark22@students.example.edu', '', NULL, ''),
	(118, 1, 24, 21, 15, 'A', 300, 'sokolovaarav', 'aaravsokolov', 'psy 003102 introduction to perception', 'fall 0042026', 1, 'sokolov
aarav
0000024
asokolov23@students.example.edu', '', NULL, ''),
	(119, 1, 24, 7, 15, 'B', 300, 'sokolovaarav', 'aaravsokolov', 'chem 003101 introduction to organic chemistry', 'fall 0042026', 4, 'sokolov
aarav
0000024
asokolov23@students.example.edu', '', NULL, ''),
	(120, 1, 24, 18, 15, 'F', 300, 'sokolovaarav', 'aaravsokolov', 'hist 003102 introduction to the middle ages', 'fall 0042026', 12, 'sokolov
aarav
0000024
asokolov23@students.example.edu', '', NULL, ''),
	(121, 1, 24, 4, 16, NULL, 300, 'sokolovaarav', 'aaravsokolov', 'bio 003101 introduction to genetics', 'spring 0042027', 99, 'sokolov
aarav
0000024
asokolov23@students.example.edu', '', NULL, ''),
	(122, 1, 25, 3, 13, 'B+', 300, 'diallonoor', 'noordiallo', 'eng 003101 introduction to composition', 'fall 0042025', 3, 'diallo
noor
0000025
ndiallo24@students.example.edu', '', NULL, ''),
	(123, 1, 25, 24, 10, 'A+', 300, 'diallonoor', 'noordiallo', 'engr 003102 introduction to circuits', 'spring 0042024', 0, 'diallo
noor
0000025
ndiallo24@students.example.edu', '', NULL, ''),
	(124, 1, 25, 12, 13, 'A-', 300, 'diallonoor', 'noordiallo', 'engr 003101 introduction to statics', 'fall 0042025', 2, 'diallo
noor
0000025
ndiallo24@students.example.edu', '', NULL, ''),
	(125, 1, 25, 2, 11, 'D-', 400, 'diallonoor', 'noordiallo', 'math 003101 introduction to calculus', 'fall 0042024', 11, 'diallo
noor
0000025
ndiallo24@students.example.edu', '', NULL, ''),
	(126, 1, 25, 9, 16, NULL, 200, 'diallonoor', 'noordiallo', 'psy 003101 introduction to cognition', 'spring 0042027', 99, 'diallo
noor
0000025
ndiallo24@students.example.edu', '', NULL, ''),
	(127, 1, 25, 2, 15, NULL, 400, 'diallonoor', 'noordiallo', 'math 003101 introduction to calculus', 'fall 0042026', 99, 'diallo
noor
0000025
ndiallo24@students.example.edu', '', NULL, ''),
	(128, 1, 26, 6, 12, 'B+', 300, 'nagypaul', 'paulnagy', 'hist 003101 introduction to antiquity', 'spring 0042025', 3, 'nagy
paul
0000026
pnagy25@students.example.edu', '', NULL, ''),
	(129, 1, 26, 23, 11, 'B', 300, 'nagypaul', 'paulnagy', 'phil 003102 introduction to ethics', 'fall 0042024', 4, 'nagy
paul
0000026
pnagy25@students.example.edu', '', NULL, ''),
	(130, 1, 26, 3, 11, 'A', 300, 'nagypaul', 'paulnagy', 'eng 003101 introduction to composition', 'fall 0042024', 1, 'nagy
paul
0000026
pnagy25@students.example.edu', '', NULL, ''),
	(131, 1, 27, 7, 13, 'C+', 300, 'riveraben', 'benrivera', 'chem 003101 introduction to organic chemistry', 'fall 0042025', 6, 'rivera
ben
0000027
brivera26@students.example.edu', '', NULL, ''),
	(132, 1, 27, 3, 16, NULL, 300, 'riveraben', 'benrivera', 'eng 003101 introduction to composition', 'spring 0042027', 99, 'rivera
ben
0000027
brivera26@students.example.edu', '', NULL, ''),
	(133, 1, 27, 23, 16, NULL, 300, 'riveraben', 'benrivera', 'phil 003102 introduction to ethics', 'spring 0042027', 99, 'rivera
ben
0000027
brivera26@students.example.edu', '', NULL, ''),
	(134, 1, 27, 19, 13, 'F', 300, 'riveraben', 'benrivera', 'chem 003102 introduction to spectroscopy', 'fall 0042025', 12, 'rivera
ben
0000027
brivera26@students.example.edu', '', NULL, ''),
	(135, 1, 27, 9, 14, 'P', 200, 'riveraben', 'benrivera', 'psy 003101 introduction to cognition', 'spring 0042026', 13, 'rivera
ben
0000027
brivera26@students.example.edu', '', NULL, ''),
	(136, 1, 28, 1, 9, 'B+', 300, 'cohenji-woo', 'ji-woocohen', 'cs 003101 introduction to algorithms', 'fall 0042023', 3, 'cohen
ji-woo
0000028
jcohen27@students.example.edu', '', NULL, ''),
	(137, 1, 28, 19, 9, 'B+', 300, 'cohenji-woo', 'ji-woocohen', 'chem 003102 introduction to spectroscopy', 'fall 0042023', 3, 'cohen
ji-woo
0000028
jcohen27@students.example.edu', '', NULL, ''),
	(138, 1, 28, 18, 13, 'B', 300, 'cohenji-woo', 'ji-woocohen', 'hist 003102 introduction to the middle ages', 'fall 0042025', 4, 'cohen
ji-woo
0000028
jcohen27@students.example.edu', '', NULL, ''),
	(139, 1, 28, 8, 16, NULL, 300, 'cohenji-woo', 'ji-woocohen', 'phys 003101 introduction to mechanics', 'spring 0042027', 99, 'cohen
ji-woo
0000028
jcohen27@students.example.edu', '', NULL, ''),
	(140, 1, 28, 9, 16, NULL, 200, 'cohenji-woo', 'ji-woocohen', 'psy 003101 introduction to cognition', 'spring 0042027', 99, 'cohen
ji-woo
0000028
jcohen27@students.example.edu', '', NULL, ''),
	(141, 1, 29, 7, 7, 'D+', 300, 'kumarahmed', 'ahmedkumar', 'chem 003101 introduction to organic chemistry', 'fall 0042022', 9, 'kumar
ahmed
0000029
akumar28@students.example.edu', '', NULL, ''),
	(142, 1, 29, 23, 12, 'A', 300, 'kumarahmed', 'ahmedkumar', 'phil 003102 introduction to ethics', 'spring 0042025', 1, 'kumar
ahmed
0000029
akumar28@students.example.edu', '', NULL, ''),
	(143, 1, 29, 5, 9, 'A-', 150, 'kumarahmed', 'ahmedkumar', 'econ 003101 introduction to microeconomics', 'fall 0042023', 2, 'kumar
ahmed
0000029
akumar28@students.example.edu', '', NULL, ''),
	(144, 1, 29, 23, 10, 'B-', 300, 'kumarahmed', 'ahmedkumar', 'phil 003102 introduction to ethics', 'spring 0042024', 5, 'kumar
ahmed
0000029
akumar28@students.example.edu', '', NULL, ''),
	(145, 1, 29, 1, 6, 'A', 300, 'kumarahmed', 'ahmedkumar', 'cs 003101 introduction to algorithms', 'spring 0042022', 1, 'kumar
ahmed
0000029
akumar28@students.example.edu', '', NULL, ''),
	(146, 1, 29, 24, 11, 'B-', 300, 'kumarahmed', 'ahmedkumar', 'engr 003102 introduction to circuits', 'fall 0042024', 5, 'kumar
ahmed
0000029
akumar28@students.example.edu', '', NULL, ''),
	(147, 1, 30, 4, 15, 'A-', 300, 'yangoliver', 'oliveryang', 'bio 003101 introduction to genetics', 'fall 0042026', 2, 'yang
oliver
0000030
oyang29@students.example.edu', '', NULL, ''),
	(148, 1, 30, 16, 16, NULL, 200, 'yangoliver', 'oliveryang', 'bio 003102 introduction to ecology', 'spring 0042027', 99, 'yang
oliver
0000030
oyang29@students.example.edu', '', NULL, ''),
	(149, 1, 30, 17, 13, 'D', 200, 'yangoliver', 'oliveryang', 'econ 003102 introduction to macroeconomics', 'fall 0042025', 10, 'yang
oliver
0000030
oyang29@students.example.edu', '', NULL, ''),
	(150, 1, 30, 11, 13, 'B', 400, 'yangoliver', 'oliveryang', 'phil 003101 introduction to logic', 'fall 0042025', 4, 'yang
oliver
0000030
oyang29@students.example.edu', '', NULL, ''),
	(151, 1, 30, 12, 15, NULL, 300, 'yangoliver', 'oliveryang', 'engr 003101 introduction to statics', 'fall 0042026', 99, 'yang
oliver
0000030
oyang29@students.example.edu', '', NULL, ''),
	(152, 1, 30, 18, 15, NULL, 300, 'yangoliver', 'oliveryang', 'hist 003102 introduction to the middle ages', 'fall 0042026', 99, 'yang
oliver
0000030
oyang29@students.example.edu', '', NULL, ''),
	(153, 1, 31, 18, 3, 'B-', 300, 'popescuxavier', 'xavierpopescu', 'hist 003102 introduction to the middle ages', 'fall 0042020', 5, 'popescu
xavier
0000031
xpopescu30@students.example.edu', '', NULL, ''),
	(154, 1, 31, 6, 5, 'B', 300, 'popescuxavier', 'xavierpopescu', 'hist 003101 introduction to antiquity', 'fall 0042021', 4, 'popescu
xavier
0000031
xpopescu30@students.example.edu', '', NULL, ''),
	(155, 1, 31, 11, 8, 'C+', 400, 'popescuxavier', 'xavierpopescu', 'phil 003101 introduction to logic', 'spring 0042023', 6, 'popescu
xavier
0000031
xpopescu30@students.example.edu', '', NULL, ''),
	(156, 1, 31, 5, 7, 'A', 150, 'popescuxavier', 'xavierpopescu', 'econ 003101 introduction to microeconomics', 'fall 0042022', 1, 'popescu
xavier
0000031
xpopescu30@students.example.edu', '', NULL, ''),
	(157, 1, 31, 17, 7, 'A', 200, 'popescuxavier', 'xavierpopescu', 'econ 003102 introduction to macroeconomics', 'fall 0042022', 1, 'popescu
xavier
0000031
xpopescu30@students.example.edu', '', NULL, ''),
	(158, 1, 32, 6, 9, 'B+', 300, 'abdullahalejandro', 'alejandroabdullah', 'hist 003101 introduction to antiquity', 'fall 0042023', 3, 'abdullah
alejandro
0000032
aabdullah31@students.example.edu', '', NULL, ''),
	(159, 1, 32, 20, 3, 'C-', 200, 'abdullahalejandro', 'alejandroabdullah', 'phys 003102 introduction to optics', 'fall 0042020', 8, 'abdullah
alejandro
0000032
aabdullah31@students.example.edu', '', NULL, ''),
	(160, 1, 32, 16, 5, 'A', 200, 'abdullahalejandro', 'alejandroabdullah', 'bio 003102 introduction to ecology', 'fall 0042021', 1, 'abdullah
alejandro
0000032
aabdullah31@students.example.edu', '', NULL, ''),
	(161, 1, 32, 24, 4, 'I', 300, 'abdullahalejandro', 'alejandroabdullah', 'engr 003102 introduction to circuits', 'spring 0042021', 15, 'abdullah
alejandro
0000032
aabdullah31@students.example.edu', '', NULL, ''),
	(162, 1, 33, 5, 5, 'B-', 150, 'nielsen-whiteleila', 'leilanielsen-white', 'econ 003101 introduction to microeconomics', 'fall 0042021', 5, 'nielsen-white
leila
0000033
lnielsen32@students.example.edu', '', NULL, ''),
	(163, 1, 33, 9, 4, 'A', 200, 'nielsen-whiteleila', 'leilanielsen-white', 'psy 003101 introduction to cognition', 'spring 0042021', 1, 'nielsen-white
leila
0000033
lnielsen32@students.example.edu', '', NULL, ''),
	(164, 1, 33, 9, 10, 'B+', 200, 'nielsen-whiteleila', 'leilanielsen-white', 'psy 003101 introduction to cognition', 'spring 0042024', 3, 'nielsen-white
leila
0000033
lnielsen32@students.example.edu', '', NULL, ''),
	(165, 1, 33, 24, 7, 'D+', 300, 'nielsen-whiteleila', 'leilanielsen-white', 'engr 003102 introduction to circuits', 'fall 0042022', 9, 'nielsen-white
leila
0000033
lnielsen32@students.example.edu', '', NULL, ''),
	(166, 1, 33, 21, 9, 'A-', 300, 'nielsen-whiteleila', 'leilanielsen-white', 'psy 003102 introduction to perception', 'fall 0042023', 2, 'nielsen-white
leila
0000033
lnielsen32@students.example.edu', '', NULL, ''),
	(167, 1, 33, 23, 3, 'B', 300, 'nielsen-whiteleila', 'leilanielsen-white', 'phil 003102 introduction to ethics', 'fall 0042020', 4, 'nielsen-white
leila
0000033
lnielsen32@students.example.edu', '', NULL, ''),
	(168, 1, 34, 5, 8, 'D', 150, 'kowalskimateo', 'mateokowalski', 'econ 003101 introduction to microeconomics', 'spring 0042023', 10, 'kowalski
mateo
0000034
mkowalski33@students.example.edu', '', NULL, ''),
	(169, 1, 34, 4, 5, 'B-', 300, 'kowalskimateo', 'mateokowalski', 'bio 003101 introduction to genetics', 'fall 0042021', 5, 'kowalski
mateo
0000034
mkowalski33@students.example.edu', '', NULL, ''),
	(170, 1, 34, 7, 4, 'W', 300, 'kowalskimateo', 'mateokowalski', 'chem 003101 introduction to organic chemistry', 'spring 0042021', 14, 'kowalski
mateo
0000034
mkowalski33@students.example.edu', '', NULL, ''),
	(171, 1, 35, 13, 16, NULL, 400, 'smithsakura', 'sakurasmith', 'cs 003102 introduction to databases', 'spring 0042027', 99, 'smith
sakura
0000035
ssmith34@students.example.edu', '', NULL, ''),
	(172, 1, 35, 8, 16, NULL, 300, 'smithsakura', 'sakurasmith', 'phys 003101 introduction to mechanics', 'spring 0042027', 99, 'smith
sakura
0000035
ssmith34@students.example.edu', '', NULL, ''),
	(173, 1, 35, 2, 16, NULL, 400, 'smithsakura', 'sakurasmith', 'math 003101 introduction to calculus', 'spring 0042027', 99, 'smith
sakura
0000035
ssmith34@students.example.edu', '', NULL, ''),
	(174, 1, 35, 14, 16, NULL, 300, 'smithsakura', 'sakurasmith', 'math 003102 introduction to algebra', 'spring 0042027', 99, 'smith
sakura
0000035
ssmith34@students.example.edu', '', NULL, ''),
	(175, 1, 35, 20, 16, NULL, 200, 'smithsakura', 'sakurasmith', 'phys 003102 introduction to optics', 'spring 0042027', 99, 'smith
sakura
0000035
ssmith34@students.example.edu', '', NULL, ''),
	(176, 1, 36, 17, 14, 'I', 200, 'ostergaardsara', 'saraostergaard', 'econ 003102 introduction to macroeconomics', 'spring 0042026', 15, 'ostergaard
sara
0000036
sostergaard35@students.example.edu', '', NULL, ''),
	(177, 1, 36, 22, 16, NULL, 300, 'ostergaardsara', 'saraostergaard', 'mus 003102 introduction to counterpoint', 'spring 0042027', 99, 'ostergaard
sara
0000036
sostergaard35@students.example.edu', '', NULL, ''),
	(178, 1, 36, 20, 14, 'B+', 200, 'ostergaardsara', 'saraostergaard', 'phys 003102 introduction to optics', 'spring 0042026', 3, 'ostergaard
sara
0000036
sostergaard35@students.example.edu', '', NULL, ''),
	(179, 1, 36, 14, 16, NULL, 300, 'ostergaardsara', 'saraostergaard', 'math 003102 introduction to algebra', 'spring 0042027', 99, 'ostergaard
sara
0000036
sostergaard35@students.example.edu', '', NULL, ''),
	(180, 1, 36, 7, 15, 'D', 300, 'ostergaardsara', 'saraostergaard', 'chem 003101 introduction to organic chemistry', 'fall 0042026', 10, 'ostergaard
sara
0000036
sostergaard35@students.example.edu', '', NULL, ''),
	(181, 1, 37, 5, 8, 'D', 150, 'hoanglucas', 'lucashoang', 'econ 003101 introduction to microeconomics', 'spring 0042023', 10, 'hoang
lucas
0000037
lhoang36@students.example.edu', '', NULL, ''),
	(182, 1, 37, 13, 6, 'W', 400, 'hoanglucas', 'lucashoang', 'cs 003102 introduction to databases', 'spring 0042022', 14, 'hoang
lucas
0000037
lhoang36@students.example.edu', '', NULL, ''),
	(183, 1, 37, 9, 6, 'A-', 200, 'hoanglucas', 'lucashoang', 'psy 003101 introduction to cognition', 'spring 0042022', 2, 'hoang
lucas
0000037
lhoang36@students.example.edu', '', NULL, ''),
	(184, 1, 37, 5, 9, 'C-', 150, 'hoanglucas', 'lucashoang', 'econ 003101 introduction to microeconomics', 'fall 0042023', 8, 'hoang
lucas
0000037
lhoang36@students.example.edu', '', NULL, ''),
	(185, 1, 37, 10, 7, 'A', 200, 'hoanglucas', 'lucashoang', 'mus 003101 introduction to harmony', 'fall 0042022', 1, 'hoang
lucas
0000037
lhoang36@students.example.edu', '', NULL, ''),
	(186, 1, 37, 4, 12, 'A+', 300, 'hoanglucas', 'lucashoang', 'bio 003101 introduction to genetics', 'spring 0042025', 0, 'hoang
lucas
0000037
lhoang36@students.example.edu', '', NULL, ''),
	(187, 1, 38, 11, 14, 'A', 400, 'iyer-xulinh', 'linhiyer-xu', 'phil 003101 introduction to logic', 'spring 0042026', 1, 'iyer-xu
linh
0000038
liyer37@students.example.edu', '', NULL, ''),
	(188, 1, 38, 18, 16, NULL, 300, 'iyer-xulinh', 'linhiyer-xu', 'hist 003102 introduction to the middle ages', 'spring 0042027', 99, 'iyer-xu
linh
0000038
liyer37@students.example.edu', '', NULL, ''),
	(189, 1, 38, 23, 13, 'W', 300, 'iyer-xulinh', 'linhiyer-xu', 'phil 003102 introduction to ethics', 'fall 0042025', 14, 'iyer-xu
linh
0000038
liyer37@students.example.edu', '', NULL, ''),
	(190, 1, 38, 6, 13, 'A-', 300, 'iyer-xulinh', 'linhiyer-xu', 'hist 003101 introduction to antiquity', 'fall 0042025', 2, 'iyer-xu
linh
0000038
liyer37@students.example.edu', '', NULL, ''),
	(191, 1, 38, 5, 13, 'F', 150, 'iyer-xulinh', 'linhiyer-xu', 'econ 003101 introduction to microeconomics', 'fall 0042025', 12, 'iyer-xu
linh
0000038
liyer37@students.example.edu', '', NULL, ''),
	(192, 1, 38, 8, 14, 'D+', 300, 'iyer-xulinh', 'linhiyer-xu', 'phys 003101 introduction to mechanics', 'spring 0042026', 9, 'iyer-xu
linh
0000038
liyer37@students.example.edu', '', NULL, ''),
	(193, 1, 39, 18, 1, 'P', 300, 'nunezalice', 'alicenunez', 'hist 003102 introduction to the middle ages', 'fall 0042019', 13, 'nunez
alice
0000039
aabbott38@students.example.edu', '', NULL, ''),
	(194, 1, 39, 10, 8, 'A-', 200, 'nunezalice', 'alicenunez', 'mus 003101 introduction to harmony', 'spring 0042023', 2, 'nunez
alice
0000039
aabbott38@students.example.edu', '', NULL, ''),
	(195, 1, 39, 13, 3, 'B', 400, 'nunezalice', 'alicenunez', 'cs 003102 introduction to databases', 'fall 0042020', 4, 'nunez
alice
0000039
aabbott38@students.example.edu', '', NULL, ''),
	(196, 1, 40, 23, 15, 'A-', 300, 'ricciana', 'anaricci', 'phil 003102 introduction to ethics', 'fall 0042026', 2, 'ricci
ana
0000040
aricci39@students.example.edu', '', NULL, ''),
	(197, 1, 40, 5, 15, 'W', 150, 'ricciana', 'anaricci', 'econ 003101 introduction to microeconomics', 'fall 0042026', 14, 'ricci
ana
0000040
aricci39@students.example.edu', '', NULL, ''),
	(198, 1, 40, 8, 15, NULL, 300, 'ricciana', 'anaricci', 'phys 003101 introduction to mechanics', 'fall 0042026', 99, 'ricci
ana
0000040
aricci39@students.example.edu', '', NULL, ''),
	(199, 1, 40, 6, 15, 'A', 300, 'ricciana', 'anaricci', 'hist 003101 introduction to antiquity', 'fall 0042026', 1, 'ricci
ana
0000040
aricci39@students.example.edu', '', NULL, ''),
	(200, 1, 40, 17, 15, NULL, 200, 'ricciana', 'anaricci', 'econ 003102 introduction to macroeconomics', 'fall 0042026', 99, 'ricci
ana
0000040
aricci39@students.example.edu', '', NULL, ''),
	(201, 1, 41, 21, 6, 'C-', 300, 'davisyusuf', 'yusufdavis', 'psy 003102 introduction to perception', 'spring 0042022', 8, 'davis
yusuf
0000041
ydavis40@students.example.edu', '', NULL, ''),
	(202, 1, 41, 22, 4, 'A-', 300, 'davisyusuf', 'yusufdavis', 'mus 003102 introduction to counterpoint', 'spring 0042021', 2, 'davis
yusuf
0000041
ydavis40@students.example.edu', '', NULL, ''),
	(203, 1, 41, 15, 10, 'I', 400, 'davisyusuf', 'yusufdavis', 'eng 003102 introduction to poetry', 'spring 0042024', 15, 'davis
yusuf
0000041
ydavis40@students.example.edu', '', NULL, ''),
	(204, 1, 41, 7, 9, 'B-', 300, 'davisyusuf', 'yusufdavis', 'chem 003101 introduction to organic chemistry', 'fall 0042023', 5, 'davis
yusuf
0000041
ydavis40@students.example.edu', '', NULL, ''),
	(205, 1, 41, 16, 3, 'P', 200, 'davisyusuf', 'yusufdavis', 'bio 003102 introduction to ecology', 'fall 0042020', 13, 'davis
yusuf
0000041
ydavis40@students.example.edu', '', NULL, ''),
	(206, 1, 41, 5, 4, 'I', 150, 'davisyusuf', 'yusufdavis', 'econ 003101 introduction to microeconomics', 'spring 0042021', 15, 'davis
yusuf
0000041
ydavis40@students.example.edu', '', NULL, ''),
	(207, 1, 41, 10, 7, 'I', 200, 'davisyusuf', 'yusufdavis', 'mus 003101 introduction to harmony', 'fall 0042022', 15, 'davis
yusuf
0000041
ydavis40@students.example.edu', '', NULL, ''),
	(208, 1, 42, 6, 16, NULL, 300, 'nguyenabebe', 'abebenguyen', 'hist 003101 introduction to antiquity', 'spring 0042027', 99, 'nguyen
abebe
0000042
anguyen41@students.example.edu', '', NULL, ''),
	(209, 1, 42, 10, 15, NULL, 200, 'nguyenabebe', 'abebenguyen', 'mus 003101 introduction to harmony', 'fall 0042026', 99, 'nguyen
abebe
0000042
anguyen41@students.example.edu', '', NULL, ''),
	(210, 1, 42, 3, 16, NULL, 300, 'nguyenabebe', 'abebenguyen', 'eng 003101 introduction to composition', 'spring 0042027', 99, 'nguyen
abebe
0000042
anguyen41@students.example.edu', '', NULL, ''),
	(211, 1, 43, 15, 14, 'B', 400, 'smitharjun', 'arjunsmith', 'eng 003102 introduction to poetry', 'spring 0042026', 4, 'smith
arjun
0000043
asmith42@students.example.edu', '', NULL, ''),
	(212, 1, 43, 14, 16, NULL, 300, 'smitharjun', 'arjunsmith', 'math 003102 introduction to algebra', 'spring 0042027', 99, 'smith
arjun
0000043
asmith42@students.example.edu', '', NULL, ''),
	(213, 1, 43, 24, 13, 'C-', 300, 'smitharjun', 'arjunsmith', 'engr 003102 introduction to circuits', 'fall 0042025', 8, 'smith
arjun
0000043
asmith42@students.example.edu', '', NULL, ''),
	(214, 1, 43, 9, 14, 'B-', 200, 'smitharjun', 'arjunsmith', 'psy 003101 introduction to cognition', 'spring 0042026', 5, 'smith
arjun
0000043
asmith42@students.example.edu', '', NULL, ''),
	(215, 1, 43, 17, 16, NULL, 200, 'smitharjun', 'arjunsmith', 'econ 003102 introduction to macroeconomics', 'spring 0042027', 99, 'smith
arjun
0000043
asmith42@students.example.edu', '', NULL, ''),
	(216, 1, 44, 8, 12, 'A-', 300, 'bianchiconnor', 'connorbianchi', 'phys 003101 introduction to mechanics', 'spring 0042025', 2, 'bianchi
connor
0000044
cbianchi43@students.example.edu', '', NULL, ''),
	(217, 1, 44, 1, 14, 'A+', 300, 'bianchiconnor', 'connorbianchi', 'cs 003101 introduction to algorithms', 'spring 0042026', 0, 'bianchi
connor
0000044
cbianchi43@students.example.edu', '', NULL, ''),
	(218, 1, 44, 19, 11, 'B', 300, 'bianchiconnor', 'connorbianchi', 'chem 003102 introduction to spectroscopy', 'fall 0042024', 4, 'bianchi
connor
0000044
cbianchi43@students.example.edu', '', NULL, ''),
	(219, 1, 44, 9, 13, 'B', 200, 'bianchiconnor', 'connorbianchi', 'psy 003101 introduction to cognition', 'fall 0042025', 4, 'bianchi
connor
0000044
cbianchi43@students.example.edu', '', NULL, ''),
	(220, 1, 44, 6, 15, 'C+', 300, 'bianchiconnor', 'connorbianchi', 'hist 003101 introduction to antiquity', 'fall 0042026', 6, 'bianchi
connor
0000044
cbianchi43@students.example.edu', '', NULL, ''),
	(221, 1, 44, 17, 16, NULL, 200, 'bianchiconnor', 'connorbianchi', 'econ 003102 introduction to macroeconomics', 'spring 0042027', 99, 'bianchi
connor
0000044
cbianchi43@students.example.edu', '', NULL, ''),
	(222, 1, 44, 2, 11, 'I', 400, 'bianchiconnor', 'connorbianchi', 'math 003101 introduction to calculus', 'fall 0042024', 15, 'bianchi
connor
0000044
cbianchi43@students.example.edu', '', NULL, ''),
	(223, 1, 45, 20, 13, 'B+', 200, 'qureshianders', 'andersqureshi', 'phys 003102 introduction to optics', 'fall 0042025', 3, 'qureshi
anders
0000045
aqureshi44@students.example.edu', '', NULL, ''),
	(224, 1, 45, 4, 14, 'F', 300, 'qureshianders', 'andersqureshi', 'bio 003101 introduction to genetics', 'spring 0042026', 12, 'qureshi
anders
0000045
aqureshi44@students.example.edu', '', NULL, ''),
	(225, 1, 45, 20, 15, 'F', 200, 'qureshianders', 'andersqureshi', 'phys 003102 introduction to optics', 'fall 0042026', 12, 'qureshi
anders
0000045
aqureshi44@students.example.edu', '', NULL, ''),
	(226, 1, 45, 5, 14, 'B', 150, 'qureshianders', 'andersqureshi', 'econ 003101 introduction to microeconomics', 'spring 0042026', 4, 'qureshi
anders
0000045
aqureshi44@students.example.edu', '', NULL, ''),
	(227, 1, 46, 20, 6, 'A-', 200, 'parkemma', 'emmapark', 'phys 003102 introduction to optics', 'spring 0042022', 2, 'park
emma
0000046
epark45@students.example.edu', '', NULL, ''),
	(228, 1, 46, 2, 5, 'A', 400, 'parkemma', 'emmapark', 'math 003101 introduction to calculus', 'fall 0042021', 1, 'park
emma
0000046
epark45@students.example.edu', '', NULL, ''),
	(229, 1, 46, 2, 3, 'A', 400, 'parkemma', 'emmapark', 'math 003101 introduction to calculus', 'fall 0042020', 1, 'park
emma
0000046
epark45@students.example.edu', '', NULL, ''),
	(230, 1, 46, 7, 3, 'B+', 300, 'parkemma', 'emmapark', 'chem 003101 introduction to organic chemistry', 'fall 0042020', 3, 'park
emma
0000046
epark45@students.example.edu', '', NULL, ''),
	(231, 1, 47, 2, 8, 'D-', 400, 'kamau-martinkamala', 'kamalakamau-martin', 'math 003101 introduction to calculus', 'spring 0042023', 11, 'kamau-martin
kamala
0000047
kkamau46@students.example.edu', '', NULL, ''),
	(232, 1, 47, 13, 7, 'P', 400, 'kamau-martinkamala', 'kamalakamau-martin', 'cs 003102 introduction to databases', 'fall 0042022', 13, 'kamau-martin
kamala
0000047
kkamau46@students.example.edu', '', NULL, ''),
	(233, 1, 47, 16, 5, 'C', 200, 'kamau-martinkamala', 'kamalakamau-martin', 'bio 003102 introduction to ecology', 'fall 0042021', 7, 'kamau-martin
kamala
0000047
kkamau46@students.example.edu', '', NULL, ''),
	(234, 1, 47, 24, 7, 'W', 300, 'kamau-martinkamala', 'kamalakamau-martin', 'engr 003102 introduction to circuits', 'fall 0042022', 14, 'kamau-martin
kamala
0000047
kkamau46@students.example.edu', '', NULL, ''),
	(235, 1, 47, 4, 7, 'F', 300, 'kamau-martinkamala', 'kamalakamau-martin', 'bio 003101 introduction to genetics', 'fall 0042022', 12, 'kamau-martin
kamala
0000047
kkamau46@students.example.edu', '', NULL, ''),
	(236, 1, 47, 7, 5, 'P', 300, 'kamau-martinkamala', 'kamalakamau-martin', 'chem 003101 introduction to organic chemistry', 'fall 0042021', 13, 'kamau-martin
kamala
0000047
kkamau46@students.example.edu', '', NULL, ''),
	(237, 1, 47, 3, 4, 'W', 300, 'kamau-martinkamala', 'kamalakamau-martin', 'eng 003101 introduction to composition', 'spring 0042021', 14, 'kamau-martin
kamala
0000047
kkamau46@students.example.edu', '', NULL, ''),
	(238, 1, 48, 17, 13, 'C', 200, 'ortizmichael', 'michaelortiz', 'econ 003102 introduction to macroeconomics', 'fall 0042025', 7, 'ortiz
michael
0000048
mortiz47@students.example.edu', '', NULL, ''),
	(239, 1, 48, 4, 15, 'F', 300, 'ortizmichael', 'michaelortiz', 'bio 003101 introduction to genetics', 'fall 0042026', 12, 'ortiz
michael
0000048
mortiz47@students.example.edu', '', NULL, ''),
	(240, 1, 48, 19, 14, 'A', 300, 'ortizmichael', 'michaelortiz', 'chem 003102 introduction to spectroscopy', 'spring 0042026', 1, 'ortiz
michael
0000048
mortiz47@students.example.edu', '', NULL, ''),
	(241, 1, 49, 8, 16, NULL, 300, 'costadavid', 'davidcosta', 'phys 003101 introduction to mechanics', 'spring 0042027', 99, 'costa
david
0000049
dcosta48@students.example.edu', '', NULL, ''),
	(242, 1, 49, 14, 16, NULL, 300, 'costadavid', 'davidcosta', 'math 003102 introduction to algebra', 'spring 0042027', 99, 'costa
david
0000049
dcosta48@students.example.edu', '', NULL, ''),
	(243, 1, 49, 6, 10, 'B-', 300, 'costadavid', 'davidcosta', 'hist 003101 introduction to antiquity', 'spring 0042024', 5, 'costa
david
0000049
dcosta48@students.example.edu', '', NULL, ''),
	(244, 1, 49, 24, 12, 'A', 300, 'costadavid', 'davidcosta', 'engr 003102 introduction to circuits', 'spring 0042025', 1, 'costa
david
0000049
dcosta48@students.example.edu', '', NULL, ''),
	(245, 1, 49, 1, 10, 'B+', 300, 'costadavid', 'davidcosta', 'cs 003101 introduction to algorithms', 'spring 0042024', 3, 'costa
david
0000049
dcosta48@students.example.edu', '', NULL, ''),
	(246, 1, 49, 12, 15, NULL, 300, 'costadavid', 'davidcosta', 'engr 003101 introduction to statics', 'fall 0042026', 99, 'costa
david
0000049
dcosta48@students.example.edu', '', NULL, ''),
	(247, 1, 50, 15, 3, 'C', 400, 'novakelena', 'elenanovak', 'eng 003102 introduction to poetry', 'fall 0042020', 7, 'novak
elena
0000050
enovak49@students.example.edu', '', NULL, ''),
	(248, 1, 50, 16, 7, 'C+', 200, 'novakelena', 'elenanovak', 'bio 003102 introduction to ecology', 'fall 0042022', 6, 'novak
elena
0000050
enovak49@students.example.edu', '', NULL, ''),
	(249, 1, 50, 12, 5, 'A-', 300, 'novakelena', 'elenanovak', 'engr 003101 introduction to statics', 'fall 0042021', 2, 'novak
elena
0000050
enovak49@students.example.edu', '', NULL, ''),
	(250, 1, 50, 16, 8, 'D', 200, 'novakelena', 'elenanovak', 'bio 003102 introduction to ecology', 'spring 0042023', 10, 'novak
elena
0000050
enovak49@students.example.edu', '', NULL, ''),
	(251, 1, 50, 4, 9, 'C', 300, 'novakelena', 'elenanovak', 'bio 003101 introduction to genetics', 'fall 0042023', 7, 'novak
elena
0000050
enovak49@students.example.edu', '', NULL, ''),
	(252, 1, 50, 3, 5, 'F', 300, 'novakelena', 'elenanovak', 'eng 003101 introduction to composition', 'fall 0042021', 12, 'novak
elena
0000050
enovak49@students.example.edu', '', NULL, ''),
	(253, 1, 51, 13, 11, 'C', 400, 'changpriya', 'priyachang', 'cs 003102 introduction to databases', 'fall 0042024', 7, 'chang
priya
0000051
pchang50@students.example.edu', '', NULL, ''),
	(254, 1, 51, 22, 8, 'B', 300, 'changpriya', 'priyachang', 'mus 003102 introduction to counterpoint', 'spring 0042023', 4, 'chang
priya
0000051
pchang50@students.example.edu', '', NULL, ''),
	(255, 1, 51, 9, 9, 'A+', 200, 'changpriya', 'priyachang', 'psy 003101 introduction to cognition', 'fall 0042023', 0, 'chang
priya
0000051
pchang50@students.example.edu', '', NULL, ''),
	(256, 1, 51, 14, 9, 'A', 300, 'changpriya', 'priyachang', 'math 003102 introduction to algebra', 'fall 0042023', 1, 'chang
priya
0000051
pchang50@students.example.edu', '', NULL, ''),
	(257, 1, 51, 5, 11, 'B+', 150, 'changpriya', 'priyachang', 'econ 003101 introduction to microeconomics', 'fall 0042024', 3, 'chang
priya
0000051
pchang50@students.example.edu', '', NULL, ''),
	(258, 1, 52, 5, 3, 'A', 150, 'kumarines', 'ineskumar', 'econ 003101 introduction to microeconomics', 'fall 0042020', 1, 'kumar
ines
0000052
ikumar51@students.example.edu', '', NULL, ''),
	(259, 1, 52, 9, 10, 'B-', 200, 'kumarines', 'ineskumar', 'psy 003101 introduction to cognition', 'spring 0042024', 5, 'kumar
ines
0000052
ikumar51@students.example.edu', '', NULL, ''),
	(260, 1, 52, 10, 4, 'B+', 200, 'kumarines', 'ineskumar', 'mus 003101 introduction to harmony', 'spring 0042021', 3, 'kumar
ines
0000052
ikumar51@students.example.edu', '', NULL, ''),
	(261, 1, 52, 4, 8, 'B-', 300, 'kumarines', 'ineskumar', 'bio 003101 introduction to genetics', 'spring 0042023', 5, 'kumar
ines
0000052
ikumar51@students.example.edu', '', NULL, ''),
	(262, 1, 53, 15, 8, 'A-', 400, 'jacksoncharlotte', 'charlottejackson', 'eng 003102 introduction to poetry', 'spring 0042023', 2, 'jackson
charlotte
0000053
cjackson52@students.example.edu', '', NULL, ''),
	(263, 1, 53, 2, 11, 'B+', 400, 'jacksoncharlotte', 'charlottejackson', 'math 003101 introduction to calculus', 'fall 0042024', 3, 'jackson
charlotte
0000053
cjackson52@students.example.edu', '', NULL, ''),
	(264, 1, 53, 7, 7, 'B', 300, 'jacksoncharlotte', 'charlottejackson', 'chem 003101 introduction to organic chemistry', 'fall 0042022', 4, 'jackson
charlotte
0000053
cjackson52@students.example.edu', '', NULL, ''),
	(265, 1, 53, 8, 11, 'A', 300, 'jacksoncharlotte', 'charlottejackson', 'phys 003101 introduction to mechanics', 'fall 0042024', 1, 'jackson
charlotte
0000053
cjackson52@students.example.edu', '', NULL, ''),
	(266, 1, 54, 12, 5, 'B', 300, 'wilsonharuto', 'harutowilson', 'engr 003101 introduction to statics', 'fall 0042021', 4, 'wilson
haruto
0000054
hwilson53@students.example.edu', '', NULL, ''),
	(267, 1, 54, 7, 8, 'B', 300, 'wilsonharuto', 'harutowilson', 'chem 003101 introduction to organic chemistry', 'spring 0042023', 4, 'wilson
haruto
0000054
hwilson53@students.example.edu', '', NULL, ''),
	(268, 1, 54, 22, 6, 'B', 300, 'wilsonharuto', 'harutowilson', 'mus 003102 introduction to counterpoint', 'spring 0042022', 4, 'wilson
haruto
0000054
hwilson53@students.example.edu', '', NULL, ''),
	(269, 1, 54, 14, 8, 'I', 300, 'wilsonharuto', 'harutowilson', 'math 003102 introduction to algebra', 'spring 0042023', 15, 'wilson
haruto
0000054
hwilson53@students.example.edu', '', NULL, ''),
	(270, 1, 54, 1, 7, 'B-', 300, 'wilsonharuto', 'harutowilson', 'cs 003101 introduction to algorithms', 'fall 0042022', 5, 'wilson
haruto
0000054
hwilson53@students.example.edu', '', NULL, ''),
	(271, 1, 54, 16, 8, 'D+', 200, 'wilsonharuto', 'harutowilson', 'bio 003102 introduction to ecology', 'spring 0042023', 9, 'wilson
haruto
0000054
hwilson53@students.example.edu', '', NULL, ''),
	(272, 1, 54, 23, 6, 'A-', 300, 'wilsonharuto', 'harutowilson', 'phil 003102 introduction to ethics', 'spring 0042022', 2, 'wilson
haruto
0000054
hwilson53@students.example.edu', '', NULL, ''),
	(273, 1, 55, 11, 15, NULL, 400, 'hallniamh', 'niamhhall', 'phil 003101 introduction to logic', 'fall 0042026', 99, 'hall
niamh
0000055
nhall54@students.example.edu', '', NULL, ''),
	(274, 1, 55, 11, 16, NULL, 400, 'hallniamh', 'niamhhall', 'phil 003101 introduction to logic', 'spring 0042027', 99, 'hall
niamh
0000055
nhall54@students.example.edu', '', NULL, ''),
	(275, 1, 55, 23, 16, NULL, 300, 'hallniamh', 'niamhhall', 'phil 003102 introduction to ethics', 'spring 0042027', 99, 'hall
niamh
0000055
nhall54@students.example.edu', '', NULL, ''),
	(276, 1, 55, 5, 15, 'C+', 150, 'hallniamh', 'niamhhall', 'econ 003101 introduction to microeconomics', 'fall 0042026', 6, 'hall
niamh
0000055
nhall54@students.example.edu', '', NULL, ''),
	(277, 1, 55, 7, 15, NULL, 300, 'hallniamh', 'niamhhall', 'chem 003101 introduction to organic chemistry', 'fall 0042026', 99, 'hall
niamh
0000055
nhall54@students.example.edu', '', NULL, ''),
	(278, 1, 56, 8, 13, 'C-', 300, 'walkercarmen', 'carmenwalker', 'phys 003101 introduction to mechanics', 'fall 0042025', 8, 'walker
carmen
0000056
cwalker55@students.example.edu', '', NULL, ''),
	(279, 1, 56, 1, 11, 'D', 300, 'walkercarmen', 'carmenwalker', 'cs 003101 introduction to algorithms', 'fall 0042024', 10, 'walker
carmen
0000056
cwalker55@students.example.edu', '', NULL, ''),
	(280, 1, 56, 15, 14, 'D-', 400, 'walkercarmen', 'carmenwalker', 'eng 003102 introduction to poetry', 'spring 0042026', 11, 'walker
carmen
0000056
cwalker55@students.example.edu', '', NULL, ''),
	(281, 1, 56, 15, 9, 'C-', 400, 'walkercarmen', 'carmenwalker', 'eng 003102 introduction to poetry', 'fall 0042023', 8, 'walker
carmen
0000056
cwalker55@students.example.edu', '', NULL, ''),
	(282, 1, 56, 21, 14, 'D', 300, 'walkercarmen', 'carmenwalker', 'psy 003102 introduction to perception', 'spring 0042026', 10, 'walker
carmen
0000056
cwalker55@students.example.edu', '', NULL, ''),
	(283, 1, 57, 7, 9, 'B+', 300, 'yangmary ann', 'mary annyang', 'chem 003101 introduction to organic chemistry', 'fall 0042023', 3, 'yang
mary ann
0000057
myang56@students.example.edu', '', NULL, ''),
	(284, 1, 57, 23, 6, 'A-', 300, 'yangmary ann', 'mary annyang', 'phil 003102 introduction to ethics', 'spring 0042022', 2, 'yang
mary ann
0000057
myang56@students.example.edu', '', NULL, ''),
	(285, 1, 57, 7, 6, 'A', 300, 'yangmary ann', 'mary annyang', 'chem 003101 introduction to organic chemistry', 'spring 0042022', 1, 'yang
mary ann
0000057
myang56@students.example.edu', '', NULL, ''),
	(286, 1, 57, 8, 6, 'C+', 300, 'yangmary ann', 'mary annyang', 'phys 003101 introduction to mechanics', 'spring 0042022', 6, 'yang
mary ann
0000057
myang56@students.example.edu', '', NULL, ''),
	(287, 1, 58, 18, 7, 'C', 300, 'scottfrancois', 'francoisscott', 'hist 003102 introduction to the middle ages', 'fall 0042022', 7, 'scott
francois
0000058
fscott57@students.example.edu', '', NULL, ''),
	(288, 1, 58, 12, 10, 'B', 300, 'scottfrancois', 'francoisscott', 'engr 003101 introduction to statics', 'spring 0042024', 4, 'scott
francois
0000058
fscott57@students.example.edu', '', NULL, ''),
	(289, 1, 58, 9, 5, 'A', 200, 'scottfrancois', 'francoisscott', 'psy 003101 introduction to cognition', 'fall 0042021', 1, 'scott
francois
0000058
fscott57@students.example.edu', '', NULL, ''),
	(290, 1, 58, 2, 8, 'B', 400, 'scottfrancois', 'francoisscott', 'math 003101 introduction to calculus', 'spring 0042023', 4, 'scott
francois
0000058
fscott57@students.example.edu', '', NULL, ''),
	(291, 1, 59, 9, 6, 'B', 200, 'wilsoncarmen', 'carmenwilson', 'psy 003101 introduction to cognition', 'spring 0042022', 4, 'wilson
carmen
0000059
cwilson58@students.example.edu', '', NULL, ''),
	(292, 1, 59, 13, 6, 'B', 400, 'wilsoncarmen', 'carmenwilson', 'cs 003102 introduction to databases', 'spring 0042022', 4, 'wilson
carmen
0000059
cwilson58@students.example.edu', '', NULL, ''),
	(293, 1, 59, 17, 5, 'B', 200, 'wilsoncarmen', 'carmenwilson', 'econ 003102 introduction to macroeconomics', 'fall 0042021', 4, 'wilson
carmen
0000059
cwilson58@students.example.edu', '', NULL, ''),
	(294, 1, 59, 16, 9, 'C+', 200, 'wilsoncarmen', 'carmenwilson', 'bio 003102 introduction to ecology', 'fall 0042023', 6, 'wilson
carmen
0000059
cwilson58@students.example.edu', '', NULL, ''),
	(295, 1, 59, 11, 3, 'A+', 400, 'wilsoncarmen', 'carmenwilson', 'phil 003101 introduction to logic', 'fall 0042020', 0, 'wilson
carmen
0000059
cwilson58@students.example.edu', '', NULL, ''),
	(296, 1, 59, 9, 10, 'B-', 200, 'wilsoncarmen', 'carmenwilson', 'psy 003101 introduction to cognition', 'spring 0042024', 5, 'wilson
carmen
0000059
cwilson58@students.example.edu', '', NULL, ''),
	(297, 1, 60, 19, 14, 'A-', 300, 'van dijkmaya', 'mayavan dijk', 'chem 003102 introduction to spectroscopy', 'spring 0042026', 2, 'van dijk
maya
0000060
mvandijk59@students.example.edu', '', NULL, ''),
	(298, 1, 60, 12, 14, 'A+', 300, 'van dijkmaya', 'mayavan dijk', 'engr 003101 introduction to statics', 'spring 0042026', 0, 'van dijk
maya
0000060
mvandijk59@students.example.edu', '', NULL, ''),
	(299, 1, 60, 1, 15, NULL, 300, 'van dijkmaya', 'mayavan dijk', 'cs 003101 introduction to algorithms', 'fall 0042026', 99, 'van dijk
maya
0000060
mvandijk59@students.example.edu', '', NULL, ''),
	(300, 1, 60, 7, 14, 'B+', 300, 'van dijkmaya', 'mayavan dijk', 'chem 003101 introduction to organic chemistry', 'spring 0042026', 3, 'van dijk
maya
0000060
mvandijk59@students.example.edu', '', NULL, ''),
	(301, 1, 60, 15, 16, NULL, 400, 'van dijkmaya', 'mayavan dijk', 'eng 003102 introduction to poetry', 'spring 0042027', 99, 'van dijk
maya
0000060
mvandijk59@students.example.edu', '', NULL, ''),
	(302, 1, 60, 5, 16, NULL, 150, 'van dijkmaya', 'mayavan dijk', 'econ 003101 introduction to microeconomics', 'spring 0042027', 99, 'van dijk
maya
0000060
mvandijk59@students.example.edu', '', NULL, ''),
	(303, 1, 61, 10, 6, 'B+', 200, 'rahmanayse', 'ayserahman', 'mus 003101 introduction to harmony', 'spring 0042022', 3, 'rahman
ayse
0000061
arahman60@students.example.edu', '', NULL, ''),
	(304, 1, 61, 7, 7, 'W', 300, 'rahmanayse', 'ayserahman', 'chem 003101 introduction to organic chemistry', 'fall 0042022', 14, 'rahman
ayse
0000061
arahman60@students.example.edu', '', NULL, ''),
	(305, 1, 61, 14, 7, 'A', 300, 'rahmanayse', 'ayserahman', 'math 003102 introduction to algebra', 'fall 0042022', 1, 'rahman
ayse
0000061
arahman60@students.example.edu', '', NULL, ''),
	(306, 1, 62, 17, 10, 'D+', 200, 'gutierrezfiona', 'fionagutierrez', 'econ 003102 introduction to macroeconomics', 'spring 0042024', 9, 'gutierrez
fiona
0000062
fgutierrez61@students.example.edu', '', NULL, ''),
	(307, 1, 62, 14, 12, 'C-', 300, 'gutierrezfiona', 'fionagutierrez', 'math 003102 introduction to algebra', 'spring 0042025', 8, 'gutierrez
fiona
0000062
fgutierrez61@students.example.edu', '', NULL, ''),
	(308, 1, 62, 24, 11, 'F', 300, 'gutierrezfiona', 'fionagutierrez', 'engr 003102 introduction to circuits', 'fall 0042024', 12, 'gutierrez
fiona
0000062
fgutierrez61@students.example.edu', '', NULL, ''),
	(309, 1, 62, 16, 5, 'B', 200, 'gutierrezfiona', 'fionagutierrez', 'bio 003102 introduction to ecology', 'fall 0042021', 4, 'gutierrez
fiona
0000062
fgutierrez61@students.example.edu', '', NULL, ''),
	(310, 1, 62, 9, 6, 'D', 200, 'gutierrezfiona', 'fionagutierrez', 'psy 003101 introduction to cognition', 'spring 0042022', 10, 'gutierrez
fiona
0000062
fgutierrez61@students.example.edu', '', NULL, ''),
	(311, 1, 62, 21, 8, 'F', 300, 'gutierrezfiona', 'fionagutierrez', 'psy 003102 introduction to perception', 'spring 0042023', 12, 'gutierrez
fiona
0000062
fgutierrez61@students.example.edu', '', NULL, ''),
	(312, 1, 62, 15, 10, 'A', 400, 'gutierrezfiona', 'fionagutierrez', 'eng 003102 introduction to poetry', 'spring 0042024', 1, 'gutierrez
fiona
0000062
fgutierrez61@students.example.edu', '', NULL, ''),
	(313, 1, 63, 5, 15, 'C+', 150, 'kovacevicemeka', 'emekakovacevic', 'econ 003101 introduction to microeconomics', 'fall 0042026', 6, 'kovacevic
emeka
0000063
ekovacevic62@students.example.edu', '', NULL, ''),
	(314, 1, 63, 14, 16, NULL, 300, 'kovacevicemeka', 'emekakovacevic', 'math 003102 introduction to algebra', 'spring 0042027', 99, 'kovacevic
emeka
0000063
ekovacevic62@students.example.edu', '', NULL, ''),
	(315, 1, 63, 11, 13, 'B-', 400, 'kovacevicemeka', 'emekakovacevic', 'phil 003101 introduction to logic', 'fall 0042025', 5, 'kovacevic
emeka
0000063
ekovacevic62@students.example.edu', '', NULL, ''),
	(316, 1, 63, 21, 15, NULL, 300, 'kovacevicemeka', 'emekakovacevic', 'psy 003102 introduction to perception', 'fall 0042026', 99, 'kovacevic
emeka
0000063
ekovacevic62@students.example.edu', '', NULL, ''),
	(317, 1, 63, 9, 13, 'B-', 200, 'kovacevicemeka', 'emekakovacevic', 'psy 003101 introduction to cognition', 'fall 0042025', 5, 'kovacevic
emeka
0000063
ekovacevic62@students.example.edu', '', NULL, ''),
	(318, 1, 64, 6, 15, 'D-', 300, 'larsengabriel', 'gabriellarsen', 'hist 003101 introduction to antiquity', 'fall 0042026', 11, 'larsen
gabriel
0000064
', '', NULL, ''),
	(319, 1, 64, 9, 15, 'B+', 200, 'larsengabriel', 'gabriellarsen', 'psy 003101 introduction to cognition', 'fall 0042026', 3, 'larsen
gabriel
0000064
', '', NULL, ''),
	(320, 1, 64, 6, 16, NULL, 300, 'larsengabriel', 'gabriellarsen', 'hist 003101 introduction to antiquity', 'spring 0042027', 99, 'larsen
gabriel
0000064
', '', NULL, ''),
	(321, 1, 64, 22, 15, 'A+', 300, 'larsengabriel', 'gabriellarsen', 'mus 003102 introduction to counterpoint', 'fall 0042026', 0, 'larsen
gabriel
0000064
', '', NULL, ''),
	(322, 1, 64, 2, 15, 'A-', 400, 'larsengabriel', 'gabriellarsen', 'math 003101 introduction to calculus', 'fall 0042026', 2, 'larsen
gabriel
0000064
', '', NULL, ''),
	(323, 1, 65, 23, 13, 'P', 300, 'wilsonlucas', 'lucaswilson', 'phil 003102 introduction to ethics', 'fall 0042025', 13, 'wilson
lucas
0000065
lwilson64@students.example.edu', '', NULL, ''),
	(324, 1, 65, 5, 14, 'D', 150, 'wilsonlucas', 'lucaswilson', 'econ 003101 introduction to microeconomics', 'spring 0042026', 10, 'wilson
lucas
0000065
lwilson64@students.example.edu', '', NULL, ''),
	(325, 1, 65, 17, 16, NULL, 200, 'wilsonlucas', 'lucaswilson', 'econ 003102 introduction to macroeconomics', 'spring 0042027', 99, 'wilson
lucas
0000065
lwilson64@students.example.edu', '', NULL, ''),
	(326, 1, 65, 15, 14, 'A-', 400, 'wilsonlucas', 'lucaswilson', 'eng 003102 introduction to poetry', 'spring 0042026', 2, 'wilson
lucas
0000065
lwilson64@students.example.edu', '', NULL, ''),
	(327, 1, 65, 15, 13, 'B', 400, 'wilsonlucas', 'lucaswilson', 'eng 003102 introduction to poetry', 'fall 0042025', 4, 'wilson
lucas
0000065
lwilson64@students.example.edu', '', NULL, ''),
	(328, 1, 66, 6, 7, 'A-', 300, 'khanmalik', 'malikkhan', 'hist 003101 introduction to antiquity', 'fall 0042022', 2, 'khan
malik
0000066
mkhan65@students.example.edu', '', NULL, ''),
	(329, 1, 66, 7, 7, 'A-', 300, 'khanmalik', 'malikkhan', 'chem 003101 introduction to organic chemistry', 'fall 0042022', 2, 'khan
malik
0000066
mkhan65@students.example.edu', '', NULL, ''),
	(330, 1, 66, 14, 6, 'B+', 300, 'khanmalik', 'malikkhan', 'math 003102 introduction to algebra', 'spring 0042022', 3, 'khan
malik
0000066
mkhan65@students.example.edu', '', NULL, ''),
	(331, 1, 66, 22, 7, 'D-', 300, 'khanmalik', 'malikkhan', 'mus 003102 introduction to counterpoint', 'fall 0042022', 11, 'khan
malik
0000066
mkhan65@students.example.edu', '', NULL, ''),
	(332, 1, 67, 18, 7, 'A', 300, 'gutierrezjulia', 'juliagutierrez', 'hist 003102 introduction to the middle ages', 'fall 0042022', 1, 'gutierrez
julia
0000067
jgutierrez66@students.example.edu', '', NULL, ''),
	(333, 1, 67, 11, 10, 'B', 400, 'gutierrezjulia', 'juliagutierrez', 'phil 003101 introduction to logic', 'spring 0042024', 4, 'gutierrez
julia
0000067
jgutierrez66@students.example.edu', '', NULL, ''),
	(334, 1, 67, 17, 10, 'C+', 200, 'gutierrezjulia', 'juliagutierrez', 'econ 003102 introduction to macroeconomics', 'spring 0042024', 6, 'gutierrez
julia
0000067
jgutierrez66@students.example.edu', '', NULL, ''),
	(335, 1, 67, 2, 10, 'A-', 400, 'gutierrezjulia', 'juliagutierrez', 'math 003101 introduction to calculus', 'spring 0042024', 2, 'gutierrez
julia
0000067
jgutierrez66@students.example.edu', '', NULL, ''),
	(336, 1, 67, 6, 10, 'B', 300, 'gutierrezjulia', 'juliagutierrez', 'hist 003101 introduction to antiquity', 'spring 0042024', 4, 'gutierrez
julia
0000067
jgutierrez66@students.example.edu', '', NULL, ''),
	(337, 1, 67, 21, 7, 'A', 300, 'gutierrezjulia', 'juliagutierrez', 'psy 003102 introduction to perception', 'fall 0042022', 1, 'gutierrez
julia
0000067
jgutierrez66@students.example.edu', '', NULL, ''),
	(338, 1, 68, 2, 10, 'D-', 400, 'nguyenximena', 'ximenanguyen', 'math 003101 introduction to calculus', 'spring 0042024', 11, 'nguyen
ximena
0000068
xnguyen67@students.example.edu', '', NULL, ''),
	(339, 1, 68, 5, 12, 'F', 150, 'nguyenximena', 'ximenanguyen', 'econ 003101 introduction to microeconomics', 'spring 0042025', 12, 'nguyen
ximena
0000068
xnguyen67@students.example.edu', '', NULL, ''),
	(340, 1, 68, 21, 7, 'A+', 300, 'nguyenximena', 'ximenanguyen', 'psy 003102 introduction to perception', 'fall 0042022', 0, 'nguyen
ximena
0000068
xnguyen67@students.example.edu', '', NULL, ''),
	(341, 1, 68, 13, 9, 'A', 400, 'nguyenximena', 'ximenanguyen', 'cs 003102 introduction to databases', 'fall 0042023', 1, 'nguyen
ximena
0000068
xnguyen67@students.example.edu', '', NULL, ''),
	(342, 1, 68, 9, 12, 'F', 200, 'nguyenximena', 'ximenanguyen', 'psy 003101 introduction to cognition', 'spring 0042025', 12, 'nguyen
ximena
0000068
xnguyen67@students.example.edu', '', NULL, ''),
	(343, 1, 69, 21, 16, NULL, 300, 'mehtakarim', 'karimmehta', 'psy 003102 introduction to perception', 'spring 0042027', 99, 'mehta
karim
0000069
kmehta68@students.example.edu', '', NULL, ''),
	(344, 1, 69, 6, 16, NULL, 300, 'mehtakarim', 'karimmehta', 'hist 003101 introduction to antiquity', 'spring 0042027', 99, 'mehta
karim
0000069
kmehta68@students.example.edu', '', NULL, ''),
	(345, 1, 69, 7, 15, NULL, 300, 'mehtakarim', 'karimmehta', 'chem 003101 introduction to organic chemistry', 'fall 0042026', 99, 'mehta
karim
0000069
kmehta68@students.example.edu', '', NULL, ''),
	(346, 1, 69, 13, 16, NULL, 400, 'mehtakarim', 'karimmehta', 'cs 003102 introduction to databases', 'spring 0042027', 99, 'mehta
karim
0000069
kmehta68@students.example.edu', '', NULL, ''),
	(347, 1, 70, 24, 15, 'C', 300, 'kumarfarah', 'farahkumar', 'engr 003102 introduction to circuits', 'fall 0042026', 7, 'kumar
farah
0000070
fkumar69@students.example.edu', '', NULL, ''),
	(348, 1, 70, 13, 16, NULL, 400, 'kumarfarah', 'farahkumar', 'cs 003102 introduction to databases', 'spring 0042027', 99, 'kumar
farah
0000070
fkumar69@students.example.edu', '', NULL, ''),
	(349, 1, 70, 21, 15, 'B+', 300, 'kumarfarah', 'farahkumar', 'psy 003102 introduction to perception', 'fall 0042026', 3, 'kumar
farah
0000070
fkumar69@students.example.edu', '', NULL, ''),
	(350, 1, 70, 10, 15, 'B', 200, 'kumarfarah', 'farahkumar', 'mus 003101 introduction to harmony', 'fall 0042026', 4, 'kumar
farah
0000070
fkumar69@students.example.edu', '', NULL, ''),
	(351, 1, 71, 21, 16, NULL, 300, 'jensenoliver', 'oliverjensen', 'psy 003102 introduction to perception', 'spring 0042027', 99, 'jensen
oliver
0000071
ojensen70@students.example.edu', '', NULL, ''),
	(352, 1, 71, 4, 15, NULL, 300, 'jensenoliver', 'oliverjensen', 'bio 003101 introduction to genetics', 'fall 0042026', 99, 'jensen
oliver
0000071
ojensen70@students.example.edu', '', NULL, ''),
	(353, 1, 71, 6, 16, NULL, 300, 'jensenoliver', 'oliverjensen', 'hist 003101 introduction to antiquity', 'spring 0042027', 99, 'jensen
oliver
0000071
ojensen70@students.example.edu', '', NULL, ''),
	(354, 1, 71, 12, 16, NULL, 300, 'jensenoliver', 'oliverjensen', 'engr 003101 introduction to statics', 'spring 0042027', 99, 'jensen
oliver
0000071
ojensen70@students.example.edu', '', NULL, ''),
	(355, 1, 71, 3, 15, NULL, 300, 'jensenoliver', 'oliverjensen', 'eng 003101 introduction to composition', 'fall 0042026', 99, 'jensen
oliver
0000071
ojensen70@students.example.edu', '', NULL, ''),
	(356, 1, 72, 17, 16, NULL, 200, 'hallpriya', 'priyahall', 'econ 003102 introduction to macroeconomics', 'spring 0042027', 99, 'hall
priya
0000072
phall71@students.example.edu', '', NULL, ''),
	(357, 1, 72, 6, 16, NULL, 300, 'hallpriya', 'priyahall', 'hist 003101 introduction to antiquity', 'spring 0042027', 99, 'hall
priya
0000072
phall71@students.example.edu', '', NULL, ''),
	(358, 1, 72, 9, 16, NULL, 200, 'hallpriya', 'priyahall', 'psy 003101 introduction to cognition', 'spring 0042027', 99, 'hall
priya
0000072
phall71@students.example.edu', '', NULL, ''),
	(359, 1, 72, 13, 16, NULL, 400, 'hallpriya', 'priyahall', 'cs 003102 introduction to databases', 'spring 0042027', 99, 'hall
priya
0000072
phall71@students.example.edu', '', NULL, ''),
	(360, 1, 72, 7, 16, NULL, 300, 'hallpriya', 'priyahall', 'chem 003101 introduction to organic chemistry', 'spring 0042027', 99, 'hall
priya
0000072
phall71@students.example.edu', '', NULL, ''),
	(361, 1, 72, 19, 15, 'A-', 300, 'hallpriya', 'priyahall', 'chem 003102 introduction to spectroscopy', 'fall 0042026', 2, 'hall
priya
0000072
phall71@students.example.edu', '', NULL, ''),
	(362, 1, 72, 18, 15, 'B+', 300, 'hallpriya', 'priyahall', 'hist 003102 introduction to the middle ages', 'fall 0042026', 3, 'hall
priya
0000072
phall71@students.example.edu', '', NULL, ''),
	(363, 1, 73, 8, 14, 'B', 300, 'petrovmary ann', 'mary annpetrov', 'phys 003101 introduction to mechanics', 'spring 0042026', 4, 'petrov
mary ann
0000073
mpetrov72@students.example.edu', '', NULL, ''),
	(364, 1, 73, 6, 12, 'C+', 300, 'petrovmary ann', 'mary annpetrov', 'hist 003101 introduction to antiquity', 'spring 0042025', 6, 'petrov
mary ann
0000073
mpetrov72@students.example.edu', '', NULL, ''),
	(365, 1, 73, 18, 12, 'W', 300, 'petrovmary ann', 'mary annpetrov', 'hist 003102 introduction to the middle ages', 'spring 0042025', 14, 'petrov
mary ann
0000073
mpetrov72@students.example.edu', '', NULL, ''),
	(366, 1, 73, 23, 12, 'B+', 300, 'petrovmary ann', 'mary annpetrov', 'phil 003102 introduction to ethics', 'spring 0042025', 3, 'petrov
mary ann
0000073
mpetrov72@students.example.edu', '', NULL, ''),
	(367, 1, 73, 17, 13, 'B-', 200, 'petrovmary ann', 'mary annpetrov', 'econ 003102 introduction to macroeconomics', 'fall 0042025', 5, 'petrov
mary ann
0000073
mpetrov72@students.example.edu', '', NULL, ''),
	(368, 1, 74, 22, 13, 'A', 300, 'davisarjun', 'arjundavis', 'mus 003102 introduction to counterpoint', 'fall 0042025', 1, 'davis
arjun
0000074
adavis73@students.example.edu', '', NULL, ''),
	(369, 1, 74, 15, 15, NULL, 400, 'davisarjun', 'arjundavis', 'eng 003102 introduction to poetry', 'fall 0042026', 99, 'davis
arjun
0000074
adavis73@students.example.edu', '', NULL, ''),
	(370, 1, 74, 23, 15, NULL, 300, 'davisarjun', 'arjundavis', 'phil 003102 introduction to ethics', 'fall 0042026', 99, 'davis
arjun
0000074
adavis73@students.example.edu', '', NULL, ''),
	(371, 1, 74, 10, 12, 'A-', 200, 'davisarjun', 'arjundavis', 'mus 003101 introduction to harmony', 'spring 0042025', 2, 'davis
arjun
0000074
adavis73@students.example.edu', '', NULL, ''),
	(372, 1, 74, 21, 10, 'A', 300, 'davisarjun', 'arjundavis', 'psy 003102 introduction to perception', 'spring 0042024', 1, 'davis
arjun
0000074
adavis73@students.example.edu', '', NULL, ''),
	(373, 1, 75, 19, 9, 'C-', 300, 'mooremin-jun', 'min-junmoore', 'chem 003102 introduction to spectroscopy', 'fall 0042023', 8, 'moore
min-jun
0000075
mmoore74@students.example.edu', '', NULL, ''),
	(374, 1, 75, 6, 9, 'W', 300, 'mooremin-jun', 'min-junmoore', 'hist 003101 introduction to antiquity', 'fall 0042023', 14, 'moore
min-jun
0000075
mmoore74@students.example.edu', '', NULL, ''),
	(375, 1, 75, 17, 9, 'C+', 200, 'mooremin-jun', 'min-junmoore', 'econ 003102 introduction to macroeconomics', 'fall 0042023', 6, 'moore
min-jun
0000075
mmoore74@students.example.edu', '', NULL, ''),
	(376, 1, 75, 4, 9, 'C+', 300, 'mooremin-jun', 'min-junmoore', 'bio 003101 introduction to genetics', 'fall 0042023', 6, 'moore
min-jun
0000075
mmoore74@students.example.edu', '', NULL, ''),
	(377, 1, 76, 21, 2, 'B', 300, 'van dijkfatima', 'fatimavan dijk', 'psy 003102 introduction to perception', 'spring 0042020', 4, 'van dijk
fatima
0000076
fvandijk75@students.example.edu', '', NULL, ''),
	(378, 1, 76, 11, 8, 'P', 400, 'van dijkfatima', 'fatimavan dijk', 'phil 003101 introduction to logic', 'spring 0042023', 13, 'van dijk
fatima
0000076
fvandijk75@students.example.edu', '', NULL, ''),
	(379, 1, 76, 6, 2, 'A-', 300, 'van dijkfatima', 'fatimavan dijk', 'hist 003101 introduction to antiquity', 'spring 0042020', 2, 'van dijk
fatima
0000076
fvandijk75@students.example.edu', '', NULL, ''),
	(380, 1, 76, 17, 2, 'A+', 200, 'van dijkfatima', 'fatimavan dijk', 'econ 003102 introduction to macroeconomics', 'spring 0042020', 0, 'van dijk
fatima
0000076
fvandijk75@students.example.edu', '', NULL, ''),
	(381, 1, 76, 9, 2, 'B', 200, 'van dijkfatima', 'fatimavan dijk', 'psy 003101 introduction to cognition', 'spring 0042020', 4, 'van dijk
fatima
0000076
fvandijk75@students.example.edu', '', NULL, ''),
	(382, 1, 77, 4, 11, 'B-', 300, 'lefevrecarmen', 'carmenlefevre', 'bio 003101 introduction to genetics', 'fall 0042024', 5, 'lefevre
carmen
0000077
', '', NULL, ''),
	(383, 1, 77, 20, 7, 'B', 200, 'lefevrecarmen', 'carmenlefevre', 'phys 003102 introduction to optics', 'fall 0042022', 4, 'lefevre
carmen
0000077
', '', NULL, ''),
	(384, 1, 77, 9, 9, 'A-', 200, 'lefevrecarmen', 'carmenlefevre', 'psy 003101 introduction to cognition', 'fall 0042023', 2, 'lefevre
carmen
0000077
', '', NULL, ''),
	(385, 1, 77, 12, 10, 'B', 300, 'lefevrecarmen', 'carmenlefevre', 'engr 003101 introduction to statics', 'spring 0042024', 4, 'lefevre
carmen
0000077
', '', NULL, ''),
	(391, 1, 79, 14, 6, 'A-', 300, 'hillyuki', 'yukihill', 'math 003102 introduction to algebra', 'spring 0042022', 2, 'hill
yuki
0000079
yhill78@students.example.edu', '', NULL, ''),
	(392, 1, 79, 19, 6, 'D', 300, 'hillyuki', 'yukihill', 'chem 003102 introduction to spectroscopy', 'spring 0042022', 10, 'hill
yuki
0000079
yhill78@students.example.edu', '', NULL, ''),
	(393, 1, 79, 24, 10, 'C+', 300, 'hillyuki', 'yukihill', 'engr 003102 introduction to circuits', 'spring 0042024', 6, 'hill
yuki
0000079
yhill78@students.example.edu', '', NULL, ''),
	(394, 1, 79, 22, 7, 'A-', 300, 'hillyuki', 'yukihill', 'mus 003102 introduction to counterpoint', 'fall 0042022', 2, 'hill
yuki
0000079
yhill78@students.example.edu', '', NULL, ''),
	(395, 1, 79, 18, 8, 'C+', 300, 'hillyuki', 'yukihill', 'hist 003102 introduction to the middle ages', 'spring 0042023', 6, 'hill
yuki
0000079
yhill78@students.example.edu', '', NULL, ''),
	(396, 1, 79, 3, 9, 'C', 300, 'hillyuki', 'yukihill', 'eng 003101 introduction to composition', 'fall 0042023', 7, 'hill
yuki
0000079
yhill78@students.example.edu', '', NULL, ''),
	(397, 1, 79, 19, 5, 'B', 300, 'hillyuki', 'yukihill', 'chem 003102 introduction to spectroscopy', 'fall 0042021', 4, 'hill
yuki
0000079
yhill78@students.example.edu', '', NULL, ''),
	(398, 1, 80, 22, 11, 'A-', 300, 'wangkenji', 'kenjiwang', 'mus 003102 introduction to counterpoint', 'fall 0042024', 2, 'wang
kenji
0000080
kwang79@students.example.edu', '', NULL, ''),
	(399, 1, 80, 5, 13, 'C+', 150, 'wangkenji', 'kenjiwang', 'econ 003101 introduction to microeconomics', 'fall 0042025', 6, 'wang
kenji
0000080
kwang79@students.example.edu', '', NULL, ''),
	(400, 1, 80, 2, 14, 'B', 400, 'wangkenji', 'kenjiwang', 'math 003101 introduction to calculus', 'spring 0042026', 4, 'wang
kenji
0000080
kwang79@students.example.edu', '', NULL, ''),
	(401, 1, 80, 16, 13, 'C', 200, 'wangkenji', 'kenjiwang', 'bio 003102 introduction to ecology', 'fall 0042025', 7, 'wang
kenji
0000080
kwang79@students.example.edu', '', NULL, ''),
	(402, 1, 80, 10, 14, 'B-', 200, 'wangkenji', 'kenjiwang', 'mus 003101 introduction to harmony', 'spring 0042026', 5, 'wang
kenji
0000080
kwang79@students.example.edu', '', NULL, ''),
	(403, 1, 81, 17, 3, 'A+', 200, 'hill-banerjeechiara', 'chiarahill-banerjee', 'econ 003102 introduction to macroeconomics', 'fall 0042020', 0, 'hill-banerjee
chiara
0000081
chill80@students.example.edu', '', NULL, ''),
	(404, 1, 81, 8, 6, 'A', 300, 'hill-banerjeechiara', 'chiarahill-banerjee', 'phys 003101 introduction to mechanics', 'spring 0042022', 1, 'hill-banerjee
chiara
0000081
chill80@students.example.edu', '', NULL, ''),
	(405, 1, 81, 16, 9, 'A', 200, 'hill-banerjeechiara', 'chiarahill-banerjee', 'bio 003102 introduction to ecology', 'fall 0042023', 1, 'hill-banerjee
chiara
0000081
chill80@students.example.edu', '', NULL, ''),
	(406, 1, 81, 13, 3, 'B', 400, 'hill-banerjeechiara', 'chiarahill-banerjee', 'cs 003102 introduction to databases', 'fall 0042020', 4, 'hill-banerjee
chiara
0000081
chill80@students.example.edu', '', NULL, ''),
	(407, 1, 82, 11, 5, 'A-', 400, 'fischerkatarzyna', 'katarzynafischer', 'phil 003101 introduction to logic', 'fall 0042021', 2, 'fischer
katarzyna
0000082
kfischer81@students.example.edu', '', NULL, ''),
	(408, 1, 82, 22, 7, 'A-', 300, 'fischerkatarzyna', 'katarzynafischer', 'mus 003102 introduction to counterpoint', 'fall 0042022', 2, 'fischer
katarzyna
0000082
kfischer81@students.example.edu', '', NULL, ''),
	(409, 1, 82, 10, 12, 'F', 200, 'fischerkatarzyna', 'katarzynafischer', 'mus 003101 introduction to harmony', 'spring 0042025', 12, 'fischer
katarzyna
0000082
kfischer81@students.example.edu', '', NULL, ''),
	(410, 1, 82, 10, 9, 'B-', 200, 'fischerkatarzyna', 'katarzynafischer', 'mus 003101 introduction to harmony', 'fall 0042023', 5, 'fischer
katarzyna
0000082
kfischer81@students.example.edu', '', NULL, ''),
	(411, 1, 82, 15, 7, 'B+', 400, 'fischerkatarzyna', 'katarzynafischer', 'eng 003102 introduction to poetry', 'fall 0042022', 3, 'fischer
katarzyna
0000082
kfischer81@students.example.edu', '', NULL, ''),
	(412, 1, 82, 17, 11, 'A-', 200, 'fischerkatarzyna', 'katarzynafischer', 'econ 003102 introduction to macroeconomics', 'fall 0042024', 2, 'fischer
katarzyna
0000082
kfischer81@students.example.edu', '', NULL, ''),
	(413, 1, 83, 11, 11, 'B', 400, 'qureshimary ann', 'mary annqureshi', 'phil 003101 introduction to logic', 'fall 0042024', 4, 'qureshi
mary ann
0000083
mqureshi82@students.example.edu', '', NULL, ''),
	(414, 1, 83, 7, 11, 'A', 300, 'qureshimary ann', 'mary annqureshi', 'chem 003101 introduction to organic chemistry', 'fall 0042024', 1, 'qureshi
mary ann
0000083
mqureshi82@students.example.edu', '', NULL, ''),
	(415, 1, 83, 14, 14, 'C', 300, 'qureshimary ann', 'mary annqureshi', 'math 003102 introduction to algebra', 'spring 0042026', 7, 'qureshi
mary ann
0000083
mqureshi82@students.example.edu', '', NULL, ''),
	(416, 1, 84, 15, 10, 'B-', 400, 'tesfayemichael', 'michaeltesfaye', 'eng 003102 introduction to poetry', 'spring 0042024', 5, 'tesfaye
michael
0000084
mtesfaye83@students.example.edu', '', NULL, ''),
	(417, 1, 84, 22, 5, 'B', 300, 'tesfayemichael', 'michaeltesfaye', 'mus 003102 introduction to counterpoint', 'fall 0042021', 4, 'tesfaye
michael
0000084
mtesfaye83@students.example.edu', '', NULL, ''),
	(418, 1, 84, 13, 5, 'B-', 400, 'tesfayemichael', 'michaeltesfaye', 'cs 003102 introduction to databases', 'fall 0042021', 5, 'tesfaye
michael
0000084
mtesfaye83@students.example.edu', '', NULL, ''),
	(419, 1, 84, 9, 6, 'A', 200, 'tesfayemichael', 'michaeltesfaye', 'psy 003101 introduction to cognition', 'spring 0042022', 1, 'tesfaye
michael
0000084
mtesfaye83@students.example.edu', '', NULL, ''),
	(420, 1, 84, 16, 3, 'I', 200, 'tesfayemichael', 'michaeltesfaye', 'bio 003102 introduction to ecology', 'fall 0042020', 15, 'tesfaye
michael
0000084
mtesfaye83@students.example.edu', '', NULL, ''),
	(421, 1, 84, 1, 9, 'B+', 300, 'tesfayemichael', 'michaeltesfaye', 'cs 003101 introduction to algorithms', 'fall 0042023', 3, 'tesfaye
michael
0000084
mtesfaye83@students.example.edu', '', NULL, ''),
	(422, 1, 84, 16, 4, 'C', 200, 'tesfayemichael', 'michaeltesfaye', 'bio 003102 introduction to ecology', 'spring 0042021', 7, 'tesfaye
michael
0000084
mtesfaye83@students.example.edu', '', NULL, ''),
	(423, 1, 85, 10, 10, 'B-', 200, 'choi-lindqvistsoren', 'sorenchoi-lindqvist', 'mus 003101 introduction to harmony', 'spring 0042024', 5, 'choi-lindqvist
soren
0000085
schoi84@students.example.edu', '', NULL, ''),
	(424, 1, 85, 19, 11, 'B+', 300, 'choi-lindqvistsoren', 'sorenchoi-lindqvist', 'chem 003102 introduction to spectroscopy', 'fall 0042024', 3, 'choi-lindqvist
soren
0000085
schoi84@students.example.edu', '', NULL, ''),
	(425, 1, 85, 24, 6, 'D', 300, 'choi-lindqvistsoren', 'sorenchoi-lindqvist', 'engr 003102 introduction to circuits', 'spring 0042022', 10, 'choi-lindqvist
soren
0000085
schoi84@students.example.edu', '', NULL, ''),
	(426, 1, 85, 6, 7, 'F', 300, 'choi-lindqvistsoren', 'sorenchoi-lindqvist', 'hist 003101 introduction to antiquity', 'fall 0042022', 12, 'choi-lindqvist
soren
0000085
schoi84@students.example.edu', '', NULL, ''),
	(427, 1, 86, 3, 15, 'B', 300, 'scottkenji', 'kenjiscott', 'eng 003101 introduction to composition', 'fall 0042026', 4, 'scott
kenji
0000086
kscott85@students.example.edu', '', NULL, ''),
	(428, 1, 86, 15, 16, NULL, 400, 'scottkenji', 'kenjiscott', 'eng 003102 introduction to poetry', 'spring 0042027', 99, 'scott
kenji
0000086
kscott85@students.example.edu', '', NULL, ''),
	(429, 1, 86, 13, 16, NULL, 400, 'scottkenji', 'kenjiscott', 'cs 003102 introduction to databases', 'spring 0042027', 99, 'scott
kenji
0000086
kscott85@students.example.edu', '', NULL, ''),
	(430, 1, 86, 9, 15, 'C', 200, 'scottkenji', 'kenjiscott', 'psy 003101 introduction to cognition', 'fall 0042026', 7, 'scott
kenji
0000086
kscott85@students.example.edu', '', NULL, ''),
	(431, 1, 86, 2, 15, 'C-', 400, 'scottkenji', 'kenjiscott', 'math 003101 introduction to calculus', 'fall 0042026', 8, 'scott
kenji
0000086
kscott85@students.example.edu', '', NULL, ''),
	(432, 1, 87, 7, 13, 'A+', 300, 'wrightnadia', 'nadiawright', 'chem 003101 introduction to organic chemistry', 'fall 0042025', 0, 'wright
nadia
0000087
nwright86@students.example.edu', '', NULL, ''),
	(433, 1, 87, 22, 9, 'C+', 300, 'wrightnadia', 'nadiawright', 'mus 003102 introduction to counterpoint', 'fall 0042023', 6, 'wright
nadia
0000087
nwright86@students.example.edu', '', NULL, ''),
	(434, 1, 87, 19, 9, 'F', 300, 'wrightnadia', 'nadiawright', 'chem 003102 introduction to spectroscopy', 'fall 0042023', 12, 'wright
nadia
0000087
nwright86@students.example.edu', '', NULL, ''),
	(435, 1, 87, 16, 9, 'A-', 200, 'wrightnadia', 'nadiawright', 'bio 003102 introduction to ecology', 'fall 0042023', 2, 'wright
nadia
0000087
nwright86@students.example.edu', '', NULL, ''),
	(436, 1, 88, 21, 11, 'D', 300, 'satocamila', 'camilasato', 'psy 003102 introduction to perception', 'fall 0042024', 10, 'sato
camila
0000088
csato87@students.example.edu', '', NULL, ''),
	(437, 1, 88, 1, 13, 'A', 300, 'satocamila', 'camilasato', 'cs 003101 introduction to algorithms', 'fall 0042025', 1, 'sato
camila
0000088
csato87@students.example.edu', '', NULL, ''),
	(438, 1, 88, 3, 10, 'F', 300, 'satocamila', 'camilasato', 'eng 003101 introduction to composition', 'spring 0042024', 12, 'sato
camila
0000088
csato87@students.example.edu', '', NULL, ''),
	(439, 1, 88, 10, 11, 'A-', 200, 'satocamila', 'camilasato', 'mus 003101 introduction to harmony', 'fall 0042024', 2, 'sato
camila
0000088
csato87@students.example.edu', '', NULL, ''),
	(440, 1, 88, 22, 11, 'C', 300, 'satocamila', 'camilasato', 'mus 003102 introduction to counterpoint', 'fall 0042024', 7, 'sato
camila
0000088
csato87@students.example.edu', '', NULL, ''),
	(441, 1, 88, 6, 10, 'I', 300, 'satocamila', 'camilasato', 'hist 003101 introduction to antiquity', 'spring 0042024', 15, 'sato
camila
0000088
csato87@students.example.edu', '', NULL, ''),
	(442, 1, 88, 16, 14, 'A', 200, 'satocamila', 'camilasato', 'bio 003102 introduction to ecology', 'spring 0042026', 1, 'sato
camila
0000088
csato87@students.example.edu', '', NULL, ''),
	(443, 1, 89, 6, 13, 'C', 300, 'silvakai', 'kaisilva', 'hist 003101 introduction to antiquity', 'fall 0042025', 7, 'silva
kai
0000089
ksilva88@students.example.edu', '', NULL, ''),
	(444, 1, 89, 17, 12, 'A', 200, 'silvakai', 'kaisilva', 'econ 003102 introduction to macroeconomics', 'spring 0042025', 1, 'silva
kai
0000089
ksilva88@students.example.edu', '', NULL, ''),
	(445, 1, 89, 9, 13, 'A-', 200, 'silvakai', 'kaisilva', 'psy 003101 introduction to cognition', 'fall 0042025', 2, 'silva
kai
0000089
ksilva88@students.example.edu', '', NULL, ''),
	(446, 1, 89, 17, 13, 'C+', 200, 'silvakai', 'kaisilva', 'econ 003102 introduction to macroeconomics', 'fall 0042025', 6, 'silva
kai
0000089
ksilva88@students.example.edu', '', NULL, ''),
	(447, 1, 90, 9, 12, 'D', 200, 'tesfayekenji', 'kenjitesfaye', 'psy 003101 introduction to cognition', 'spring 0042025', 10, 'tesfaye
kenji
0000090
', '', NULL, ''),
	(448, 1, 90, 12, 11, 'A', 300, 'tesfayekenji', 'kenjitesfaye', 'engr 003101 introduction to statics', 'fall 0042024', 1, 'tesfaye
kenji
0000090
', '', NULL, ''),
	(449, 1, 90, 18, 13, 'C+', 300, 'tesfayekenji', 'kenjitesfaye', 'hist 003102 introduction to the middle ages', 'fall 0042025', 6, 'tesfaye
kenji
0000090
', '', NULL, ''),
	(450, 1, 90, 12, 14, 'I', 300, 'tesfayekenji', 'kenjitesfaye', 'engr 003101 introduction to statics', 'spring 0042026', 15, 'tesfaye
kenji
0000090
', '', NULL, ''),
	(451, 1, 90, 22, 12, 'A', 300, 'tesfayekenji', 'kenjitesfaye', 'mus 003102 introduction to counterpoint', 'spring 0042025', 1, 'tesfaye
kenji
0000090
', '', NULL, ''),
	(452, 1, 91, 22, 13, 'B', 300, 'bianchiyara', 'yarabianchi', 'mus 003102 introduction to counterpoint', 'fall 0042025', 4, 'bianchi
yara
0000091
ybianchi90@students.example.edu', '', NULL, ''),
	(453, 1, 91, 3, 13, 'C', 300, 'bianchiyara', 'yarabianchi', 'eng 003101 introduction to composition', 'fall 0042025', 7, 'bianchi
yara
0000091
ybianchi90@students.example.edu', '', NULL, ''),
	(454, 1, 91, 6, 13, 'C+', 300, 'bianchiyara', 'yarabianchi', 'hist 003101 introduction to antiquity', 'fall 0042025', 6, 'bianchi
yara
0000091
ybianchi90@students.example.edu', '', NULL, ''),
	(455, 1, 91, 11, 15, 'D-', 400, 'bianchiyara', 'yarabianchi', 'phil 003101 introduction to logic', 'fall 0042026', 11, 'bianchi
yara
0000091
ybianchi90@students.example.edu', '', NULL, ''),
	(456, 1, 92, 3, 12, 'C', 300, 'watanabeaaliyah', 'aaliyahwatanabe', 'eng 003101 introduction to composition', 'spring 0042025', 7, 'watanabe
aaliyah
0000092
awatanabe91@students.example.edu', '', NULL, ''),
	(457, 1, 92, 6, 13, 'D-', 300, 'watanabeaaliyah', 'aaliyahwatanabe', 'hist 003101 introduction to antiquity', 'fall 0042025', 11, 'watanabe
aaliyah
0000092
awatanabe91@students.example.edu', '', NULL, ''),
	(458, 1, 92, 24, 14, 'B-', 300, 'watanabeaaliyah', 'aaliyahwatanabe', 'engr 003102 introduction to circuits', 'spring 0042026', 5, 'watanabe
aaliyah
0000092
awatanabe91@students.example.edu', '', NULL, ''),
	(459, 1, 92, 1, 16, NULL, 300, 'watanabeaaliyah', 'aaliyahwatanabe', 'cs 003101 introduction to algorithms', 'spring 0042027', 99, 'watanabe
aaliyah
0000092
awatanabe91@students.example.edu', '', NULL, ''),
	(460, 1, 92, 19, 12, 'B', 300, 'watanabeaaliyah', 'aaliyahwatanabe', 'chem 003102 introduction to spectroscopy', 'spring 0042025', 4, 'watanabe
aaliyah
0000092
awatanabe91@students.example.edu', '', NULL, ''),
	(461, 1, 92, 8, 14, 'A-', 300, 'watanabeaaliyah', 'aaliyahwatanabe', 'phys 003101 introduction to mechanics', 'spring 0042026', 2, 'watanabe
aaliyah
0000092
awatanabe91@students.example.edu', '', NULL, ''),
	(462, 1, 92, 4, 11, 'C-', 300, 'watanabeaaliyah', 'aaliyahwatanabe', 'bio 003101 introduction to genetics', 'fall 0042024', 8, 'watanabe
aaliyah
0000092
awatanabe91@students.example.edu', '', NULL, ''),
	(463, 1, 93, 16, 16, NULL, 200, 'huangbeatriz', 'beatrizhuang', 'bio 003102 introduction to ecology', 'spring 0042027', 99, 'huang
beatriz
0000093
bhuang92@students.example.edu', '', NULL, ''),
	(464, 1, 93, 20, 15, 'P', 200, 'huangbeatriz', 'beatrizhuang', 'phys 003102 introduction to optics', 'fall 0042026', 13, 'huang
beatriz
0000093
bhuang92@students.example.edu', '', NULL, ''),
	(465, 1, 93, 8, 16, NULL, 300, 'huangbeatriz', 'beatrizhuang', 'phys 003101 introduction to mechanics', 'spring 0042027', 99, 'huang
beatriz
0000093
bhuang92@students.example.edu', '', NULL, ''),
	(466, 1, 94, 22, 6, 'P', 300, 'kowalski-alidmitri', 'dmitrikowalski-ali', 'mus 003102 introduction to counterpoint', 'spring 0042022', 13, 'kowalski-ali
dmitri
0000094
', '', NULL, ''),
	(467, 1, 94, 10, 10, 'C-', 200, 'kowalski-alidmitri', 'dmitrikowalski-ali', 'mus 003101 introduction to harmony', 'spring 0042024', 8, 'kowalski-ali
dmitri
0000094
', '', NULL, ''),
	(468, 1, 94, 15, 6, 'F', 400, 'kowalski-alidmitri', 'dmitrikowalski-ali', 'eng 003102 introduction to poetry', 'spring 0042022', 12, 'kowalski-ali
dmitri
0000094
', '', NULL, ''),
	(469, 1, 94, 8, 6, 'C', 300, 'kowalski-alidmitri', 'dmitrikowalski-ali', 'phys 003101 introduction to mechanics', 'spring 0042022', 7, 'kowalski-ali
dmitri
0000094
', '', NULL, ''),
	(470, 1, 94, 20, 3, 'C+', 200, 'kowalski-alidmitri', 'dmitrikowalski-ali', 'phys 003102 introduction to optics', 'fall 0042020', 6, 'kowalski-ali
dmitri
0000094
', '', NULL, ''),
	(471, 1, 94, 15, 8, 'C+', 400, 'kowalski-alidmitri', 'dmitrikowalski-ali', 'eng 003102 introduction to poetry', 'spring 0042023', 6, 'kowalski-ali
dmitri
0000094
', '', NULL, ''),
	(472, 1, 94, 13, 3, 'I', 400, 'kowalski-alidmitri', 'dmitrikowalski-ali', 'cs 003102 introduction to databases', 'fall 0042020', 15, 'kowalski-ali
dmitri
0000094
', '', NULL, ''),
	(473, 1, 95, 24, 16, NULL, 300, 'parkermaya', 'mayaparker', 'engr 003102 introduction to circuits', 'spring 0042027', 99, 'parker
maya
0000095
mparker94@students.example.edu', '', NULL, ''),
	(474, 1, 95, 19, 15, NULL, 300, 'parkermaya', 'mayaparker', 'chem 003102 introduction to spectroscopy', 'fall 0042026', 99, 'parker
maya
0000095
mparker94@students.example.edu', '', NULL, ''),
	(475, 1, 95, 3, 15, NULL, 300, 'parkermaya', 'mayaparker', 'eng 003101 introduction to composition', 'fall 0042026', 99, 'parker
maya
0000095
mparker94@students.example.edu', '', NULL, ''),
	(476, 1, 95, 6, 15, NULL, 300, 'parkermaya', 'mayaparker', 'hist 003101 introduction to antiquity', 'fall 0042026', 99, 'parker
maya
0000095
mparker94@students.example.edu', '', NULL, ''),
	(477, 1, 96, 20, 8, 'D', 200, 'ibrahimdaria', 'dariaibrahim', 'phys 003102 introduction to optics', 'spring 0042023', 10, 'ibrahim
daria
0000096
dibrahim95@students.example.edu', '', NULL, ''),
	(478, 1, 96, 20, 9, 'A', 200, 'ibrahimdaria', 'dariaibrahim', 'phys 003102 introduction to optics', 'fall 0042023', 1, 'ibrahim
daria
0000096
dibrahim95@students.example.edu', '', NULL, ''),
	(479, 1, 96, 4, 9, 'B-', 300, 'ibrahimdaria', 'dariaibrahim', 'bio 003101 introduction to genetics', 'fall 0042023', 5, 'ibrahim
daria
0000096
dibrahim95@students.example.edu', '', NULL, ''),
	(480, 1, 96, 6, 7, 'C', 300, 'ibrahimdaria', 'dariaibrahim', 'hist 003101 introduction to antiquity', 'fall 0042022', 7, 'ibrahim
daria
0000096
dibrahim95@students.example.edu', '', NULL, ''),
	(481, 1, 96, 10, 6, 'A+', 200, 'ibrahimdaria', 'dariaibrahim', 'mus 003101 introduction to harmony', 'spring 0042022', 0, 'ibrahim
daria
0000096
dibrahim95@students.example.edu', '', NULL, ''),
	(482, 1, 96, 13, 7, 'W', 400, 'ibrahimdaria', 'dariaibrahim', 'cs 003102 introduction to databases', 'fall 0042022', 14, 'ibrahim
daria
0000096
dibrahim95@students.example.edu', '', NULL, ''),
	(483, 1, 97, 21, 13, 'A-', 300, 'jackson-satojamal', 'jamaljackson-sato', 'psy 003102 introduction to perception', 'fall 0042025', 2, 'jackson-sato
jamal
0000097
jjackson96@students.example.edu', '', NULL, ''),
	(484, 1, 97, 9, 15, 'D+', 200, 'jackson-satojamal', 'jamaljackson-sato', 'psy 003101 introduction to cognition', 'fall 0042026', 9, 'jackson-sato
jamal
0000097
jjackson96@students.example.edu', '', NULL, ''),
	(485, 1, 97, 10, 13, 'B-', 200, 'jackson-satojamal', 'jamaljackson-sato', 'mus 003101 introduction to harmony', 'fall 0042025', 5, 'jackson-sato
jamal
0000097
jjackson96@students.example.edu', '', NULL, ''),
	(486, 1, 97, 15, 12, 'A-', 400, 'jackson-satojamal', 'jamaljackson-sato', 'eng 003102 introduction to poetry', 'spring 0042025', 2, 'jackson-sato
jamal
0000097
jjackson96@students.example.edu', '', NULL, ''),
	(487, 1, 97, 3, 15, NULL, 300, 'jackson-satojamal', 'jamaljackson-sato', 'eng 003101 introduction to composition', 'fall 0042026', 99, 'jackson-sato
jamal
0000097
jjackson96@students.example.edu', '', NULL, ''),
	(488, 1, 98, 15, 5, 'B+', 400, 'jonesingrid', 'ingridjones', 'eng 003102 introduction to poetry', 'fall 0042021', 3, 'jones
ingrid
0000098
', '', NULL, ''),
	(489, 1, 98, 11, 5, 'C+', 400, 'jonesingrid', 'ingridjones', 'phil 003101 introduction to logic', 'fall 0042021', 6, 'jones
ingrid
0000098
', '', NULL, ''),
	(490, 1, 98, 7, 1, 'A-', 300, 'jonesingrid', 'ingridjones', 'chem 003101 introduction to organic chemistry', 'fall 0042019', 2, 'jones
ingrid
0000098
', '', NULL, ''),
	(491, 1, 98, 8, 5, 'B+', 300, 'jonesingrid', 'ingridjones', 'phys 003101 introduction to mechanics', 'fall 0042021', 3, 'jones
ingrid
0000098
', '', NULL, ''),
	(492, 1, 99, 10, 1, 'C', 200, 'carterarjun', 'arjuncarter', 'mus 003101 introduction to harmony', 'fall 0042019', 7, 'carter
arjun
0000099
acarter98@students.example.edu', '', NULL, ''),
	(493, 1, 99, 24, 1, 'B', 300, 'carterarjun', 'arjuncarter', 'engr 003102 introduction to circuits', 'fall 0042019', 4, 'carter
arjun
0000099
acarter98@students.example.edu', '', NULL, ''),
	(494, 1, 99, 16, 6, 'A-', 200, 'carterarjun', 'arjuncarter', 'bio 003102 introduction to ecology', 'spring 0042022', 2, 'carter
arjun
0000099
acarter98@students.example.edu', '', NULL, ''),
	(495, 1, 99, 3, 1, 'C', 300, 'carterarjun', 'arjuncarter', 'eng 003101 introduction to composition', 'fall 0042019', 7, 'carter
arjun
0000099
acarter98@students.example.edu', '', NULL, ''),
	(496, 1, 99, 15, 1, 'B+', 400, 'carterarjun', 'arjuncarter', 'eng 003102 introduction to poetry', 'fall 0042019', 3, 'carter
arjun
0000099
acarter98@students.example.edu', '', NULL, ''),
	(497, 1, 100, 5, 10, 'A', 150, 'ramireztariq', 'tariqramirez', 'econ 003101 introduction to microeconomics', 'spring 0042024', 1, 'ramirez
tariq
0000100
tramirez99@students.example.edu', '', NULL, ''),
	(498, 1, 100, 9, 16, NULL, 200, 'ramireztariq', 'tariqramirez', 'psy 003101 introduction to cognition', 'spring 0042027', 99, 'ramirez
tariq
0000100
tramirez99@students.example.edu', '', NULL, ''),
	(499, 1, 100, 1, 12, 'C+', 300, 'ramireztariq', 'tariqramirez', 'cs 003101 introduction to algorithms', 'spring 0042025', 6, 'ramirez
tariq
0000100
tramirez99@students.example.edu', '', NULL, ''),
	(500, 1, 100, 1, 11, 'D', 300, 'ramireztariq', 'tariqramirez', 'cs 003101 introduction to algorithms', 'fall 0042024', 10, 'ramirez
tariq
0000100
tramirez99@students.example.edu', '', NULL, ''),
	(501, 1, 100, 23, 11, 'B', 300, 'ramireztariq', 'tariqramirez', 'phil 003102 introduction to ethics', 'fall 0042024', 4, 'ramirez
tariq
0000100
tramirez99@students.example.edu', '', NULL, ''),
	(502, 1, 100, 8, 16, NULL, 300, 'ramireztariq', 'tariqramirez', 'phys 003101 introduction to mechanics', 'spring 0042027', 99, 'ramirez
tariq
0000100
tramirez99@students.example.edu', '', NULL, ''),
	(503, 1, 101, 1, 14, 'B', 300, 'tranuma', 'umatran', 'cs 003101 introduction to algorithms', 'spring 0042026', 4, 'tran
uma
0000101
utran100@students.example.edu', '', NULL, ''),
	(504, 1, 101, 21, 13, 'B', 300, 'tranuma', 'umatran', 'psy 003102 introduction to perception', 'fall 0042025', 4, 'tran
uma
0000101
utran100@students.example.edu', '', NULL, ''),
	(505, 1, 101, 20, 14, 'F', 200, 'tranuma', 'umatran', 'phys 003102 introduction to optics', 'spring 0042026', 12, 'tran
uma
0000101
utran100@students.example.edu', '', NULL, ''),
	(506, 1, 101, 11, 15, 'B+', 400, 'tranuma', 'umatran', 'phil 003101 introduction to logic', 'fall 0042026', 3, 'tran
uma
0000101
utran100@students.example.edu', '', NULL, ''),
	(507, 1, 102, 5, 10, 'B', 150, 'kobayashinora', 'norakobayashi', 'econ 003101 introduction to microeconomics', 'spring 0042024', 4, 'kobayashi
nora
0000102
nkobayashi101@students.example.edu', '', NULL, ''),
	(508, 1, 102, 22, 9, 'F', 300, 'kobayashinora', 'norakobayashi', 'mus 003102 introduction to counterpoint', 'fall 0042023', 12, 'kobayashi
nora
0000102
nkobayashi101@students.example.edu', '', NULL, ''),
	(509, 1, 102, 7, 12, 'B+', 300, 'kobayashinora', 'norakobayashi', 'chem 003101 introduction to organic chemistry', 'spring 0042025', 3, 'kobayashi
nora
0000102
nkobayashi101@students.example.edu', '', NULL, ''),
	(510, 1, 102, 12, 8, 'A', 300, 'kobayashinora', 'norakobayashi', 'engr 003101 introduction to statics', 'spring 0042023', 1, 'kobayashi
nora
0000102
nkobayashi101@students.example.edu', '', NULL, ''),
	(511, 1, 103, 19, 14, 'B', 300, 'lihelen', 'helenli', 'chem 003102 introduction to spectroscopy', 'spring 0042026', 4, 'li
helen
0000103
hli102@students.example.edu', '', NULL, ''),
	(512, 1, 103, 2, 8, 'A', 400, 'lihelen', 'helenli', 'math 003101 introduction to calculus', 'spring 0042023', 1, 'li
helen
0000103
hli102@students.example.edu', '', NULL, ''),
	(513, 1, 103, 11, 8, 'A-', 400, 'lihelen', 'helenli', 'phil 003101 introduction to logic', 'spring 0042023', 2, 'li
helen
0000103
hli102@students.example.edu', '', NULL, ''),
	(514, 1, 103, 8, 14, 'B', 300, 'lihelen', 'helenli', 'phys 003101 introduction to mechanics', 'spring 0042026', 4, 'li
helen
0000103
hli102@students.example.edu', '', NULL, ''),
	(515, 1, 103, 16, 11, 'A-', 200, 'lihelen', 'helenli', 'bio 003102 introduction to ecology', 'fall 0042024', 2, 'li
helen
0000103
hli102@students.example.edu', '', NULL, ''),
	(516, 1, 104, 14, 14, 'B', 300, 'thompsonkamala', 'kamalathompson', 'math 003102 introduction to algebra', 'spring 0042026', 4, 'thompson
kamala
0000104
kthompson103@students.example.edu', '', NULL, ''),
	(517, 1, 104, 21, 16, NULL, 300, 'thompsonkamala', 'kamalathompson', 'psy 003102 introduction to perception', 'spring 0042027', 99, 'thompson
kamala
0000104
kthompson103@students.example.edu', '', NULL, ''),
	(518, 1, 104, 5, 14, 'A', 150, 'thompsonkamala', 'kamalathompson', 'econ 003101 introduction to microeconomics', 'spring 0042026', 1, 'thompson
kamala
0000104
kthompson103@students.example.edu', '', NULL, ''),
	(519, 1, 104, 14, 16, NULL, 300, 'thompsonkamala', 'kamalathompson', 'math 003102 introduction to algebra', 'spring 0042027', 99, 'thompson
kamala
0000104
kthompson103@students.example.edu', '', NULL, ''),
	(520, 1, 104, 2, 16, NULL, 400, 'thompsonkamala', 'kamalathompson', 'math 003101 introduction to calculus', 'spring 0042027', 99, 'thompson
kamala
0000104
kthompson103@students.example.edu', '', NULL, ''),
	(521, 1, 104, 5, 15, NULL, 150, 'thompsonkamala', 'kamalathompson', 'econ 003101 introduction to microeconomics', 'fall 0042026', 99, 'thompson
kamala
0000104
kthompson103@students.example.edu', '', NULL, ''),
	(522, 1, 105, 16, 12, 'C', 200, 'greensamuel', 'samuelgreen', 'bio 003102 introduction to ecology', 'spring 0042025', 7, 'green
samuel
0000105
sgreen104@students.example.edu', '', NULL, ''),
	(523, 1, 105, 13, 9, 'B+', 400, 'greensamuel', 'samuelgreen', 'cs 003102 introduction to databases', 'fall 0042023', 3, 'green
samuel
0000105
sgreen104@students.example.edu', '', NULL, ''),
	(524, 1, 105, 17, 11, 'A+', 200, 'greensamuel', 'samuelgreen', 'econ 003102 introduction to macroeconomics', 'fall 0042024', 0, 'green
samuel
0000105
sgreen104@students.example.edu', '', NULL, ''),
	(525, 1, 105, 19, 10, 'B', 300, 'greensamuel', 'samuelgreen', 'chem 003102 introduction to spectroscopy', 'spring 0042024', 4, 'green
samuel
0000105
sgreen104@students.example.edu', '', NULL, ''),
	(526, 1, 106, 16, 14, 'B', 200, 'hoffmanncamila', 'camilahoffmann', 'bio 003102 introduction to ecology', 'spring 0042026', 4, 'hoffmann
camila
0000106
choffmann105@students.example.edu', '', NULL, ''),
	(527, 1, 106, 8, 13, 'P', 300, 'hoffmanncamila', 'camilahoffmann', 'phys 003101 introduction to mechanics', 'fall 0042025', 13, 'hoffmann
camila
0000106
choffmann105@students.example.edu', '', NULL, ''),
	(528, 1, 106, 18, 8, 'P', 300, 'hoffmanncamila', 'camilahoffmann', 'hist 003102 introduction to the middle ages', 'spring 0042023', 13, 'hoffmann
camila
0000106
choffmann105@students.example.edu', '', NULL, ''),
	(529, 1, 106, 24, 11, 'B', 300, 'hoffmanncamila', 'camilahoffmann', 'engr 003102 introduction to circuits', 'fall 0042024', 4, 'hoffmann
camila
0000106
choffmann105@students.example.edu', '', NULL, ''),
	(530, 1, 106, 20, 13, 'D', 200, 'hoffmanncamila', 'camilahoffmann', 'phys 003102 introduction to optics', 'fall 0042025', 10, 'hoffmann
camila
0000106
choffmann105@students.example.edu', '', NULL, ''),
	(531, 1, 107, 7, 6, 'A+', 300, 'harrisemily', 'emilyharris', 'chem 003101 introduction to organic chemistry', 'spring 0042022', 0, 'harris
emily
0000107
eharris106@students.example.edu', '', NULL, ''),
	(532, 1, 107, 5, 9, 'D-', 150, 'harrisemily', 'emilyharris', 'econ 003101 introduction to microeconomics', 'fall 0042023', 11, 'harris
emily
0000107
eharris106@students.example.edu', '', NULL, ''),
	(533, 1, 107, 15, 8, 'A-', 400, 'harrisemily', 'emilyharris', 'eng 003102 introduction to poetry', 'spring 0042023', 2, 'harris
emily
0000107
eharris106@students.example.edu', '', NULL, ''),
	(534, 1, 107, 16, 7, 'B', 200, 'harrisemily', 'emilyharris', 'bio 003102 introduction to ecology', 'fall 0042022', 4, 'harris
emily
0000107
eharris106@students.example.edu', '', NULL, ''),
	(535, 1, 107, 11, 7, 'A', 400, 'harrisemily', 'emilyharris', 'phil 003101 introduction to logic', 'fall 0042022', 1, 'harris
emily
0000107
eharris106@students.example.edu', '', NULL, ''),
	(536, 1, 107, 18, 9, 'C-', 300, 'harrisemily', 'emilyharris', 'hist 003102 introduction to the middle ages', 'fall 0042023', 8, 'harris
emily
0000107
eharris106@students.example.edu', '', NULL, ''),
	(537, 1, 107, 16, 3, 'P', 200, 'harrisemily', 'emilyharris', 'bio 003102 introduction to ecology', 'fall 0042020', 13, 'harris
emily
0000107
eharris106@students.example.edu', '', NULL, ''),
	(538, 1, 108, 15, 16, NULL, 400, 'ivanovwilliam', 'williamivanov', 'eng 003102 introduction to poetry', 'spring 0042027', 99, 'ivanov
william
0000108
wivanov107@students.example.edu', '', NULL, ''),
	(539, 1, 108, 7, 16, NULL, 300, 'ivanovwilliam', 'williamivanov', 'chem 003101 introduction to organic chemistry', 'spring 0042027', 99, 'ivanov
william
0000108
wivanov107@students.example.edu', '', NULL, ''),
	(540, 1, 108, 4, 15, NULL, 300, 'ivanovwilliam', 'williamivanov', 'bio 003101 introduction to genetics', 'fall 0042026', 99, 'ivanov
william
0000108
wivanov107@students.example.edu', '', NULL, ''),
	(541, 1, 108, 22, 15, 'F', 300, 'ivanovwilliam', 'williamivanov', 'mus 003102 introduction to counterpoint', 'fall 0042026', 12, 'ivanov
william
0000108
wivanov107@students.example.edu', '', NULL, ''),
	(542, 1, 109, 3, 7, 'D', 300, 'd''angeloamara', 'amarad''angelo', 'eng 003101 introduction to composition', 'fall 0042022', 10, 'd''angelo
amara
0000109
adangelo108@students.example.edu', '', NULL, ''),
	(543, 1, 109, 15, 12, 'A', 400, 'd''angeloamara', 'amarad''angelo', 'eng 003102 introduction to poetry', 'spring 0042025', 1, 'd''angelo
amara
0000109
adangelo108@students.example.edu', '', NULL, ''),
	(544, 1, 109, 8, 7, 'B-', 300, 'd''angeloamara', 'amarad''angelo', 'phys 003101 introduction to mechanics', 'fall 0042022', 5, 'd''angelo
amara
0000109
adangelo108@students.example.edu', '', NULL, ''),
	(545, 1, 109, 5, 8, 'C+', 150, 'd''angeloamara', 'amarad''angelo', 'econ 003101 introduction to microeconomics', 'spring 0042023', 6, 'd''angelo
amara
0000109
adangelo108@students.example.edu', '', NULL, ''),
	(546, 1, 110, 15, 7, 'C', 400, 'mullerfrancois', 'francoismuller', 'eng 003102 introduction to poetry', 'fall 0042022', 7, 'muller
francois
0000110
fmuller109@students.example.edu', '', NULL, ''),
	(547, 1, 110, 6, 10, 'I', 300, 'mullerfrancois', 'francoismuller', 'hist 003101 introduction to antiquity', 'spring 0042024', 15, 'muller
francois
0000110
fmuller109@students.example.edu', '', NULL, ''),
	(548, 1, 110, 17, 11, 'P', 200, 'mullerfrancois', 'francoismuller', 'econ 003102 introduction to macroeconomics', 'fall 0042024', 13, 'muller
francois
0000110
fmuller109@students.example.edu', '', NULL, ''),
	(549, 1, 110, 1, 14, 'B+', 300, 'mullerfrancois', 'francoismuller', 'cs 003101 introduction to algorithms', 'spring 0042026', 3, 'muller
francois
0000110
fmuller109@students.example.edu', '', NULL, ''),
	(550, 1, 110, 14, 9, 'B-', 300, 'mullerfrancois', 'francoismuller', 'math 003102 introduction to algebra', 'fall 0042023', 5, 'muller
francois
0000110
fmuller109@students.example.edu', '', NULL, ''),
	(551, 1, 111, 22, 13, 'A-', 300, 'clarkoscar', 'oscarclark', 'mus 003102 introduction to counterpoint', 'fall 0042025', 2, 'clark
oscar
0000111
oclark110@students.example.edu', '', NULL, ''),
	(552, 1, 111, 10, 15, NULL, 200, 'clarkoscar', 'oscarclark', 'mus 003101 introduction to harmony', 'fall 0042026', 99, 'clark
oscar
0000111
oclark110@students.example.edu', '', NULL, ''),
	(553, 1, 111, 8, 14, 'D+', 300, 'clarkoscar', 'oscarclark', 'phys 003101 introduction to mechanics', 'spring 0042026', 9, 'clark
oscar
0000111
oclark110@students.example.edu', '', NULL, ''),
	(554, 1, 111, 6, 11, 'B', 300, 'clarkoscar', 'oscarclark', 'hist 003101 introduction to antiquity', 'fall 0042024', 4, 'clark
oscar
0000111
oclark110@students.example.edu', '', NULL, ''),
	(555, 1, 111, 4, 13, 'D', 300, 'clarkoscar', 'oscarclark', 'bio 003101 introduction to genetics', 'fall 0042025', 10, 'clark
oscar
0000111
oclark110@students.example.edu', '', NULL, ''),
	(556, 1, 111, 1, 11, 'B', 300, 'clarkoscar', 'oscarclark', 'cs 003101 introduction to algorithms', 'fall 0042024', 4, 'clark
oscar
0000111
oclark110@students.example.edu', '', NULL, ''),
	(557, 1, 111, 3, 16, NULL, 300, 'clarkoscar', 'oscarclark', 'eng 003101 introduction to composition', 'spring 0042027', 99, 'clark
oscar
0000111
oclark110@students.example.edu', '', NULL, ''),
	(558, 1, 112, 19, 14, 'B', 300, 'gomezeoin', 'eoingomez', 'chem 003102 introduction to spectroscopy', 'spring 0042026', 4, 'gomez
eoin
0000112
egomez111@students.example.edu', '', NULL, ''),
	(559, 1, 112, 16, 13, 'B+', 200, 'gomezeoin', 'eoingomez', 'bio 003102 introduction to ecology', 'fall 0042025', 3, 'gomez
eoin
0000112
egomez111@students.example.edu', '', NULL, ''),
	(560, 1, 112, 21, 14, 'D-', 300, 'gomezeoin', 'eoingomez', 'psy 003102 introduction to perception', 'spring 0042026', 11, 'gomez
eoin
0000112
egomez111@students.example.edu', '', NULL, ''),
	(561, 1, 113, 4, 11, 'P', 300, 'ferrarilaura', 'lauraferrari', 'bio 003101 introduction to genetics', 'fall 0042024', 13, 'ferrari
laura
0000113
lferrari112@students.example.edu', '', NULL, ''),
	(562, 1, 113, 15, 8, 'A', 400, 'ferrarilaura', 'lauraferrari', 'eng 003102 introduction to poetry', 'spring 0042023', 1, 'ferrari
laura
0000113
lferrari112@students.example.edu', '', NULL, ''),
	(563, 1, 113, 8, 9, 'D-', 300, 'ferrarilaura', 'lauraferrari', 'phys 003101 introduction to mechanics', 'fall 0042023', 11, 'ferrari
laura
0000113
lferrari112@students.example.edu', '', NULL, ''),
	(564, 1, 113, 20, 11, 'A', 200, 'ferrarilaura', 'lauraferrari', 'phys 003102 introduction to optics', 'fall 0042024', 1, 'ferrari
laura
0000113
lferrari112@students.example.edu', '', NULL, ''),
	(565, 1, 113, 5, 9, 'D-', 150, 'ferrarilaura', 'lauraferrari', 'econ 003101 introduction to microeconomics', 'fall 0042023', 11, 'ferrari
laura
0000113
lferrari112@students.example.edu', '', NULL, ''),
	(566, 1, 113, 12, 10, 'A', 300, 'ferrarilaura', 'lauraferrari', 'engr 003101 introduction to statics', 'spring 0042024', 1, 'ferrari
laura
0000113
lferrari112@students.example.edu', '', NULL, ''),
	(567, 1, 113, 3, 8, 'B+', 300, 'ferrarilaura', 'lauraferrari', 'eng 003101 introduction to composition', 'spring 0042023', 3, 'ferrari
laura
0000113
lferrari112@students.example.edu', '', NULL, ''),
	(568, 1, 114, 15, 12, 'A-', 400, 'astromliam', 'liamastrom', 'eng 003102 introduction to poetry', 'spring 0042025', 2, 'astrom
liam
0000114
lastrom113@students.example.edu', '', NULL, ''),
	(569, 1, 114, 10, 9, 'A-', 200, 'astromliam', 'liamastrom', 'mus 003101 introduction to harmony', 'fall 0042023', 2, 'astrom
liam
0000114
lastrom113@students.example.edu', '', NULL, ''),
	(570, 1, 114, 3, 7, 'B-', 300, 'astromliam', 'liamastrom', 'eng 003101 introduction to composition', 'fall 0042022', 5, 'astrom
liam
0000114
lastrom113@students.example.edu', '', NULL, ''),
	(571, 1, 114, 23, 12, 'D', 300, 'astromliam', 'liamastrom', 'phil 003102 introduction to ethics', 'spring 0042025', 10, 'astrom
liam
0000114
lastrom113@students.example.edu', '', NULL, ''),
	(572, 1, 114, 23, 6, 'B+', 300, 'astromliam', 'liamastrom', 'phil 003102 introduction to ethics', 'spring 0042022', 3, 'astrom
liam
0000114
lastrom113@students.example.edu', '', NULL, ''),
	(573, 1, 115, 3, 16, NULL, 300, 'robinsonlars', 'larsrobinson', 'eng 003101 introduction to composition', 'spring 0042027', 99, 'robinson
lars
0000115
lrobinson114@students.example.edu', '', NULL, ''),
	(574, 1, 115, 10, 16, NULL, 200, 'robinsonlars', 'larsrobinson', 'mus 003101 introduction to harmony', 'spring 0042027', 99, 'robinson
lars
0000115
lrobinson114@students.example.edu', '', NULL, ''),
	(575, 1, 115, 17, 16, NULL, 200, 'robinsonlars', 'larsrobinson', 'econ 003102 introduction to macroeconomics', 'spring 0042027', 99, 'robinson
lars
0000115
lrobinson114@students.example.edu', '', NULL, ''),
	(576, 1, 115, 15, 16, NULL, 400, 'robinsonlars', 'larsrobinson', 'eng 003102 introduction to poetry', 'spring 0042027', 99, 'robinson
lars
0000115
lrobinson114@students.example.edu', '', NULL, ''),
	(577, 1, 115, 2, 15, NULL, 400, 'robinsonlars', 'larsrobinson', 'math 003101 introduction to calculus', 'fall 0042026', 99, 'robinson
lars
0000115
lrobinson114@students.example.edu', '', NULL, ''),
	(578, 1, 116, 1, 9, 'A', 300, 'murphy-bennettquinn', 'quinnmurphy-bennett', 'cs 003101 introduction to algorithms', 'fall 0042023', 1, 'murphy-bennett
quinn
0000116
qmurphy115@students.example.edu', '', NULL, ''),
	(579, 1, 116, 11, 5, 'B-', 400, 'murphy-bennettquinn', 'quinnmurphy-bennett', 'phil 003101 introduction to logic', 'fall 0042021', 5, 'murphy-bennett
quinn
0000116
qmurphy115@students.example.edu', '', NULL, ''),
	(580, 1, 116, 2, 6, 'A+', 400, 'murphy-bennettquinn', 'quinnmurphy-bennett', 'math 003101 introduction to calculus', 'spring 0042022', 0, 'murphy-bennett
quinn
0000116
qmurphy115@students.example.edu', '', NULL, ''),
	(581, 1, 117, 6, 16, NULL, 300, 'torresmalik', 'maliktorres', 'hist 003101 introduction to antiquity', 'spring 0042027', 99, 'torres
malik
0000117
mtorres116@students.example.edu', '', NULL, ''),
	(582, 1, 117, 3, 16, NULL, 300, 'torresmalik', 'maliktorres', 'eng 003101 introduction to composition', 'spring 0042027', 99, 'torres
malik
0000117
mtorres116@students.example.edu', '', NULL, ''),
	(583, 1, 117, 8, 15, NULL, 300, 'torresmalik', 'maliktorres', 'phys 003101 introduction to mechanics', 'fall 0042026', 99, 'torres
malik
0000117
mtorres116@students.example.edu', '', NULL, ''),
	(584, 1, 117, 23, 15, NULL, 300, 'torresmalik', 'maliktorres', 'phil 003102 introduction to ethics', 'fall 0042026', 99, 'torres
malik
0000117
mtorres116@students.example.edu', '', NULL, ''),
	(585, 1, 117, 19, 15, 'F', 300, 'torresmalik', 'maliktorres', 'chem 003102 introduction to spectroscopy', 'fall 0042026', 12, 'torres
malik
0000117
mtorres116@students.example.edu', '', NULL, ''),
	(586, 1, 117, 7, 16, NULL, 300, 'torresmalik', 'maliktorres', 'chem 003101 introduction to organic chemistry', 'spring 0042027', 99, 'torres
malik
0000117
mtorres116@students.example.edu', '', NULL, ''),
	(587, 1, 117, 13, 16, NULL, 400, 'torresmalik', 'maliktorres', 'cs 003102 introduction to databases', 'spring 0042027', 99, 'torres
malik
0000117
mtorres116@students.example.edu', '', NULL, ''),
	(588, 1, 118, 14, 11, 'A', 300, 'carteralejandro', 'alejandrocarter', 'math 003102 introduction to algebra', 'fall 0042024', 1, 'carter
alejandro
0000118
acarter117@students.example.edu', '', NULL, ''),
	(589, 1, 118, 15, 12, 'C', 400, 'carteralejandro', 'alejandrocarter', 'eng 003102 introduction to poetry', 'spring 0042025', 7, 'carter
alejandro
0000118
acarter117@students.example.edu', '', NULL, ''),
	(590, 1, 118, 8, 9, 'B-', 300, 'carteralejandro', 'alejandrocarter', 'phys 003101 introduction to mechanics', 'fall 0042023', 5, 'carter
alejandro
0000118
acarter117@students.example.edu', '', NULL, ''),
	(591, 1, 119, 5, 7, 'A-', 150, 'mwangikofi', 'kofimwangi', 'econ 003101 introduction to microeconomics', 'fall 0042022', 2, 'mwangi
kofi
0000119
kmwangi118@students.example.edu', '', NULL, ''),
	(592, 1, 119, 19, 10, 'C', 300, 'mwangikofi', 'kofimwangi', 'chem 003102 introduction to spectroscopy', 'spring 0042024', 7, 'mwangi
kofi
0000119
kmwangi118@students.example.edu', '', NULL, ''),
	(593, 1, 119, 21, 5, 'C', 300, 'mwangikofi', 'kofimwangi', 'psy 003102 introduction to perception', 'fall 0042021', 7, 'mwangi
kofi
0000119
kmwangi118@students.example.edu', '', NULL, ''),
	(594, 1, 119, 1, 10, 'A', 300, 'mwangikofi', 'kofimwangi', 'cs 003101 introduction to algorithms', 'spring 0042024', 1, 'mwangi
kofi
0000119
kmwangi118@students.example.edu', '', NULL, ''),
	(595, 1, 119, 5, 4, 'A', 150, 'mwangikofi', 'kofimwangi', 'econ 003101 introduction to microeconomics', 'spring 0042021', 1, 'mwangi
kofi
0000119
kmwangi118@students.example.edu', '', NULL, ''),
	(596, 1, 119, 1, 9, 'A', 300, 'mwangikofi', 'kofimwangi', 'cs 003101 introduction to algorithms', 'fall 0042023', 1, 'mwangi
kofi
0000119
kmwangi118@students.example.edu', '', NULL, ''),
	(597, 1, 120, 23, 11, 'C+', 300, 'zhangquinn', 'quinnzhang', 'phil 003102 introduction to ethics', 'fall 0042024', 6, 'zhang
quinn
0000120
qzhang119@students.example.edu', '', NULL, ''),
	(598, 1, 120, 14, 6, 'P', 300, 'zhangquinn', 'quinnzhang', 'math 003102 introduction to algebra', 'spring 0042022', 13, 'zhang
quinn
0000120
qzhang119@students.example.edu', '', NULL, ''),
	(599, 1, 120, 17, 6, 'C+', 200, 'zhangquinn', 'quinnzhang', 'econ 003102 introduction to macroeconomics', 'spring 0042022', 6, 'zhang
quinn
0000120
qzhang119@students.example.edu', '', NULL, ''),
	(600, 1, 120, 18, 7, 'A', 300, 'zhangquinn', 'quinnzhang', 'hist 003102 introduction to the middle ages', 'fall 0042022', 1, 'zhang
quinn
0000120
qzhang119@students.example.edu', '', NULL, ''),
	(601, 1, 32, 25, 18, NULL, 300, 'abdullahalejandro', 'alejandroabdullah', 'keep 0011 kept', 'far', 99, 'abdullah
alejandro
0000032
aabdullah31@students.example.edu', '', 49, 'a');
INSERT INTO public.head_counts VALUES
	(24, 6, 1, 0, true),
	(1, 8, 1, 0, true),
	(5, 13, 3, 0, true),
	(16, 13, 2, 0, true),
	(7, 8, 1, 0, true),
	(7, 14, 2, 0, true),
	(21, 14, 2, 0, true),
	(3, 15, 5, 4, true),
	(18, 13, 2, 0, true),
	(13, 11, 2, 0, true),
	(23, 11, 4, 0, true),
	(3, 13, 4, 0, true),
	(6, 2, 1, 0, true),
	(15, 10, 3, 0, true),
	(6, 9, 2, 0, true),
	(19, 12, 2, 0, true),
	(9, 4, 1, 0, true),
	(22, 15, 2, 0, true),
	(24, 15, 3, 1, true),
	(17, 8, 1, 0, true),
	(22, 13, 4, 0, true),
	(4, 13, 1, 0, true),
	(23, 3, 2, 0, true),
	(1, 11, 3, 0, true),
	(1, 9, 4, 0, true),
	(16, 4, 1, 0, true),
	(6, 12, 4, 0, true),
	(13, 5, 2, 0, true),
	(14, 14, 2, 0, true),
	(20, 11, 1, 0, true),
	(17, 14, 2, 0, true),
	(9, 15, 4, 1, true),
	(7, 7, 4, 0, true),
	(10, 8, 2, 0, true),
	(21, 2, 1, 0, true),
	(7, 1, 1, 0, true),
	(3, 1, 1, 0, true),
	(18, 12, 1, 0, true),
	(5, 12, 1, 0, true),
	(7, 4, 1, 0, true),
	(16, 8, 3, 0, true),
	(5, 11, 2, 0, true),
	(6, 5, 1, 0, true),
	(11, 8, 3, 0, true),
	(17, 3, 2, 0, true),
	(4, 5, 1, 0, true),
	(7, 11, 1, 0, true),
	(19, 13, 1, 0, true),
	(16, 9, 4, 0, true),
	(12, 12, 1, 0, true),
	(1, 13, 1, 0, true),
	(3, 11, 2, 0, true),
	(22, 16, 1, 1, true),
	(24, 14, 1, 0, true),
	(8, 13, 2, 0, true),
	(15, 6, 1, 0, true),
	(14, 12, 1, 0, true),
	(20, 14, 2, 0, true),
	(3, 4, 1, 0, true),
	(11, 5, 3, 0, true),
	(17, 16, 6, 6, true),
	(17, 11, 3, 0, true),
	(5, 14, 4, 0, true),
	(11, 11, 1, 0, true),
	(19, 6, 1, 0, true),
	(8, 6, 3, 0, true),
	(4, 12, 1, 0, true),
	(13, 9, 5, 0, true),
	(12, 3, 1, 0, true),
	(1, 15, 1, 1, true),
	(9, 2, 1, 0, true),
	(11, 16, 1, 1, true),
	(3, 14, 2, 0, true),
	(21, 10, 1, 0, true),
	(21, 7, 2, 0, true),
	(4, 14, 1, 0, true),
	(10, 4, 1, 0, true),
	(6, 11, 1, 0, true),
	(2, 14, 1, 0, true),
	(1, 6, 1, 0, true),
	(10, 12, 2, 0, true),
	(7, 3, 1, 0, true),
	(9, 14, 2, 0, true),
	(6, 13, 4, 0, true),
	(20, 3, 2, 0, true),
	(7, 12, 1, 0, true),
	(21, 11, 1, 0, true),
	(12, 13, 2, 0, true),
	(5, 8, 3, 0, true),
	(19, 15, 3, 1, true),
	(11, 13, 2, 0, true),
	(7, 15, 4, 2, true),
	(18, 7, 3, 0, true),
	(17, 5, 1, 0, true),
	(17, 15, 2, 2, true),
	(20, 13, 2, 0, true),
	(13, 4, 1, 0, true),
	(15, 7, 2, 0, true),
	(13, 16, 6, 6, true),
	(10, 1, 1, 0, true),
	(5, 10, 2, 0, true),
	(12, 14, 2, 0, true),
	(8, 11, 1, 0, true),
	(13, 6, 2, 0, true),
	(15, 16, 5, 5, true),
	(9, 13, 3, 0, true),
	(16, 7, 3, 0, true),
	(1, 12, 1, 0, true),
	(5, 3, 2, 0, true),
	(1, 7, 2, 0, true),
	(22, 7, 5, 0, true),
	(2, 10, 2, 0, true),
	(4, 15, 4, 2, true),
	(10, 14, 2, 0, true),
	(15, 1, 1, 0, true),
	(10, 6, 2, 0, true),
	(19, 9, 4, 0, true),
	(15, 12, 4, 0, true),
	(23, 15, 3, 2, true),
	(17, 9, 1, 0, true),
	(8, 16, 5, 5, true),
	(21, 6, 2, 0, true),
	(2, 11, 4, 0, true),
	(19, 11, 3, 0, true),
	(15, 5, 2, 0, true),
	(20, 7, 1, 0, true),
	(18, 15, 3, 1, true),
	(16, 11, 1, 0, true),
	(3, 7, 5, 0, true),
	(20, 8, 1, 0, true),
	(6, 4, 1, 0, true),
	(13, 15, 1, 1, true),
	(18, 11, 1, 0, true),
	(15, 8, 4, 0, true),
	(10, 11, 2, 0, true),
	(3, 10, 1, 0, true),
	(24, 1, 1, 0, true),
	(7, 13, 2, 0, true),
	(7, 10, 1, 0, true),
	(23, 12, 3, 0, true),
	(13, 7, 2, 0, true),
	(24, 10, 2, 0, true),
	(13, 3, 3, 0, true),
	(2, 5, 1, 0, true),
	(1, 14, 3, 0, true),
	(14, 11, 1, 0, true),
	(18, 9, 1, 0, true),
	(20, 15, 2, 0, true),
	(16, 6, 1, 0, true),
	(22, 6, 2, 0, true),
	(22, 8, 2, 0, true),
	(19, 10, 2, 0, true),
	(16, 3, 4, 0, true),
	(16, 5, 3, 0, true),
	(3, 12, 1, 0, true),
	(17, 6, 1, 0, true),
	(20, 12, 1, 0, true),
	(4, 8, 1, 0, true),
	(5, 4, 2, 0, true),
	(18, 6, 1, 0, true),
	(6, 15, 5, 1, true),
	(22, 12, 1, 0, true),
	(19, 14, 4, 0, true),
	(2, 3, 1, 0, true),
	(24, 3, 1, 0, true),
	(22, 5, 1, 0, true),
	(6, 16, 7, 7, true),
	(8, 12, 1, 0, true),
	(5, 15, 4, 1, true),
	(23, 16, 2, 2, true),
	(22, 11, 3, 0, true),
	(3, 9, 1, 0, true),
	(12, 15, 2, 2, true),
	(25, 18, 1, 1, true),
	(22, 9, 2, 0, true),
	(11, 14, 1, 0, true),
	(5, 16, 1, 1, true),
	(19, 5, 1, 0, true),
	(7, 6, 2, 0, true),
	(9, 5, 2, 0, true),
	(18, 16, 1, 1, true),
	(4, 9, 3, 0, true),
	(4, 7, 1, 0, true),
	(9, 16, 4, 4, true),
	(21, 8, 2, 0, true),
	(9, 10, 4, 0, true),
	(24, 13, 2, 0, true),
	(5, 9, 6, 0, true),
	(17, 10, 2, 0, true),
	(13, 12, 1, 0, true),
	(18, 4, 1, 0, true),
	(5, 5, 2, 0, true),
	(9, 6, 4, 0, true),
	(6, 10, 4, 0, true),
	(6, 7, 4, 0, true),
	(10, 16, 1, 1, true),
	(15, 3, 1, 0, true),
	(17, 12, 2, 0, true),
	(18, 8, 2, 0, true),
	(10, 7, 4, 0, true),
	(8, 5, 2, 0, true),
	(8, 14, 5, 0, true),
	(24, 4, 2, 0, true),
	(10, 13, 1, 0, true),
	(1, 4, 1, 0, true),
	(21, 15, 3, 1, true),
	(21, 13, 3, 0, true),
	(11, 15, 4, 1, true),
	(12, 16, 2, 2, true),
	(9, 9, 4, 0, true),
	(14, 7, 2, 0, true),
	(4, 6, 1, 0, true),
	(8, 9, 3, 0, true),
	(8, 15, 2, 2, true),
	(16, 16, 2, 2, true),
	(14, 9, 2, 0, true),
	(18, 3, 1, 0, true),
	(10, 15, 4, 2, true),
	(1, 10, 2, 0, true),
	(2, 6, 1, 0, true),
	(21, 16, 4, 4, true),
	(14, 8, 1, 0, true),
	(22, 10, 1, 0, true),
	(10, 10, 3, 0, true),
	(12, 5, 2, 0, true),
	(2, 8, 5, 0, true),
	(16, 14, 2, 0, true),
	(24, 12, 1, 0, true),
	(16, 12, 1, 0, true),
	(12, 9, 1, 0, true),
	(4, 16, 1, 1, true),
	(8, 7, 2, 0, true),
	(3, 5, 1, 0, true),
	(18, 1, 1, 0, true),
	(1, 16, 3, 3, true),
	(12, 11, 1, 0, true),
	(4, 11, 3, 0, true),
	(18, 10, 2, 0, true),
	(11, 3, 1, 0, true),
	(24, 7, 2, 0, true),
	(17, 7, 1, 0, true),
	(3, 16, 6, 6, true),
	(20, 1, 1, 0, true),
	(9, 12, 2, 0, true),
	(7, 5, 1, 0, true),
	(23, 10, 1, 0, true),
	(19, 16, 1, 1, true),
	(21, 9, 2, 0, true),
	(24, 11, 4, 0, true),
	(22, 4, 1, 0, true),
	(2, 16, 2, 2, true),
	(21, 5, 1, 0, true),
	(15, 9, 1, 0, true),
	(14, 1, 1, 0, true),
	(17, 13, 5, 0, true),
	(15, 13, 1, 0, true),
	(13, 10, 2, 0, true),
	(11, 7, 1, 0, true),
	(24, 16, 2, 2, true),
	(12, 10, 3, 0, true),
	(20, 6, 2, 0, true),
	(17, 2, 1, 0, true),
	(11, 10, 1, 0, true),
	(20, 16, 1, 1, true),
	(10, 9, 2, 0, true),
	(23, 6, 4, 0, true),
	(7, 9, 2, 0, true),
	(15, 15, 1, 1, true),
	(5, 7, 2, 0, true),
	(2, 15, 4, 2, true),
	(9, 8, 1, 0, true),
	(12, 8, 3, 0, true),
	(3, 8, 2, 0, true),
	(20, 9, 1, 0, true),
	(23, 13, 2, 0, true),
	(14, 16, 6, 6, true),
	(14, 6, 3, 0, true),
	(15, 14, 3, 0, true),
	(7, 16, 3, 3, true);
INSERT INTO public.instructors VALUES
	(1, 2, 'I000001', 'Reyes', 'Ximena', 'xreyes0@example.edu', '2001-12-01', 'i000001', 'i0011', 'reyes', 'ximena', 'reyesximena', 'ximenareyes', 'xreyes0@example.edu', 'thompson 266', 'reyes
ximena
i000001
xreyes0@example.edu
thompson 266', ''),
	(2, 2, 'I000002', 'Novak', 'Marco', 'mnovak1@example.edu', '2009-11-01', 'i000002', 'i0012', 'novak', 'marco', 'novakmarco', 'marconovak', 'mnovak1@example.edu', 'library 4', 'novak
marco
i000002
mnovak1@example.edu
library 4', ''),
	(3, 2, 'I000003', 'Ortiz', 'Jonas', 'jortiz2@example.edu', '2008-01-01', 'i000003', 'i0013', 'ortiz', 'jonas', 'ortizjonas', 'jonasortiz', 'jortiz2@example.edu', 'thompson 167', 'ortiz
jonas
i000003
jortiz2@example.edu
thompson 167', ''),
	(4, 2, 'I000004', 'Kang', 'Nia', 'nkang3@example.edu', '1999-02-01', 'i000004', 'i0014', 'kang', 'nia', 'kangnia', 'niakang', 'nkang3@example.edu', 'smith 294', 'kang
nia
i000004
nkang3@example.edu
smith 294', ''),
	(5, 2, 'I000005', 'Fernández', 'Siobhán', 'sfernandez4@example.edu', '2017-05-01', 'i000005', 'i0015', 'fernandez', 'siobhan', 'fernandezsiobhan', 'siobhanfernandez', 'sfernandez4@example.edu', 'north hall 24', 'fernandez
siobhan
i000005
sfernandez4@example.edu
north hall 24', ''),
	(6, 2, 'I000006', 'Baker', 'Isabel', NULL, '2015-07-01', 'i000006', 'i0016', 'baker', 'isabel', 'bakerisabel', 'isabelbaker', '', 'thompson 121', 'baker
isabel
i000006

thompson 121', ''),
	(7, 2, 'I000007', 'Adeyemi', 'Noah', 'nadeyemi6@example.edu', '1995-04-01', 'i000007', 'i0017', 'adeyemi', 'noah', 'adeyeminoah', 'noahadeyemi', 'nadeyemi6@example.edu', 'library 157', 'adeyemi
noah
i000007
nadeyemi6@example.edu
library 157', ''),
	(8, 2, 'I000008', 'Said', 'Marco', 'msaid7@example.edu', '1990-09-01', 'i000008', 'i0018', 'said', 'marco', 'saidmarco', 'marcosaid', 'msaid7@example.edu', 'gowan 315', 'said
marco
i000008
msaid7@example.edu
gowan 315', ''),
	(9, 2, 'I000009', 'Morgan', 'Søren', 'smorgan8@example.edu', '2003-12-01', 'i000009', 'i0019', 'morgan', 'soren', 'morgansoren', 'sorenmorgan', 'smorgan8@example.edu', 'smith 173', 'morgan
soren
i000009
smorgan8@example.edu
smith 173', ''),
	(10, 2, 'I000010', 'Watanabe', 'Camila', 'cwatanabe9@example.edu', '2012-11-01', 'i000010', 'i00210', 'watanabe', 'camila', 'watanabecamila', 'camilawatanabe', 'cwatanabe9@example.edu', 'north hall 246', 'watanabe
camila
i000010
cwatanabe9@example.edu
north hall 246', ''),
	(11, 2, 'I000011', 'Ortiz', 'Seán', 'sortiz10@example.edu', '2002-09-01', 'i000011', 'i00211', 'ortiz', 'sean', 'ortizsean', 'seanortiz', 'sortiz10@example.edu', 'library 288', 'ortiz
sean
i000011
sortiz10@example.edu
library 288', ''),
	(12, 2, 'I000012', 'Okafor', 'Ximena', 'xokafor11@example.edu', '2002-07-01', 'i000012', 'i00212', 'okafor', 'ximena', 'okaforximena', 'ximenaokafor', 'xokafor11@example.edu', 'thompson 237', 'okafor
ximena
i000012
xokafor11@example.edu
thompson 237', '');
INSERT INTO public.offices VALUES
	(1, 'Thompson 266'),
	(2, 'Library 4'),
	(3, 'Thompson 167'),
	(4, 'Smith 294'),
	(5, 'North Hall 24'),
	(6, 'Thompson 121'),
	(7, 'Library 157'),
	(8, 'Gowan 315'),
	(9, 'Smith 173'),
	(10, 'North Hall 246'),
	(11, 'Library 288'),
	(12, 'Thompson 237');
INSERT INTO public.row_counts VALUES
	('students', 119, true),
	('enrollments', 596, true),
	('contacts', 502, true);
INSERT INTO public.secrets VALUES
	(1, 'NrX8XEX68_0GiTSTxZgOMwlY0n7XcB0OXn65ExaVb6A', 'token', 1, 'command line', '2026-12-25 08:14:41.500271', NULL, NULL),
	(2, 'A5gCMAfdiLFP92IGKH73HMe5V2ks22AnbiBtCGQ2mJc', 'token', 3, 'command line', '2026-12-25 08:14:42.291045', NULL, NULL),
	(3, 'NuHROc6lahQi1EkEi1p-gZbxxngvESv6258YrUFXlBY', 'token', 2, 'command line', '2026-12-25 08:14:42.363907', NULL, NULL),
	(4, 'tMt4Mxl59kFXHXxluhs6Xeick9ow5Fqa78-nisWYFZk', 'token', 4, 'command line', '2026-12-25 08:14:43.315433', NULL, NULL);
INSERT INTO public.section_assignments VALUES
	(1, 1),
	(2, 1),
	(3, 2),
	(4, 2),
	(5, 3),
	(6, 3),
	(7, 4),
	(8, 4),
	(9, 5),
	(10, 5),
	(11, 6),
	(12, 6),
	(13, 7),
	(14, 7),
	(15, 8),
	(16, 8),
	(17, 9),
	(18, 9),
	(19, 10),
	(20, 10),
	(21, 11),
	(22, 11),
	(23, 12),
	(24, 12),
	(25, 1),
	(26, 1),
	(27, 2),
	(28, 2),
	(29, 3),
	(30, 3),
	(31, 4),
	(32, 4),
	(33, 5),
	(34, 5),
	(35, 6),
	(36, 6),
	(37, 7),
	(38, 7),
	(39, 8),
	(40, 8),
	(41, 9),
	(42, 9),
	(43, 10),
	(44, 10),
	(45, 11),
	(46, 11),
	(47, 12),
	(48, 12);
INSERT INTO public.sections VALUES
	(1, 1, 1, 17, 'A', 15, 'MWF 08:00-08:50 Main 101', 'cs 003101 introduction to algorithms', 'fall 0042027', 'a', 'a', 'mwf 08:00-08:50 main 101', '

a

mwf 08:00-08:50 main 101', '', NULL, ''),
	(2, 1, 1, 17, 'B', 15, 'TR 08:00-09:15 Main 101', 'cs 003101 introduction to algorithms', 'fall 0042027', 'b', 'b', 'tr 08:00-09:15 main 101', '

b

tr 08:00-09:15 main 101', '', NULL, ''),
	(3, 1, 2, 17, 'A', 15, 'TR 09:30-10:45 Main 101', 'math 003101 introduction to calculus', 'fall 0042027', 'a', 'a', 'tr 09:30-10:45 main 101', '

a

tr 09:30-10:45 main 101', '', NULL, ''),
	(4, 1, 2, 17, 'B', 15, 'MWF 09:00-09:50 Main 101', 'math 003101 introduction to calculus', 'fall 0042027', 'b', 'b', 'mwf 09:00-09:50 main 101', '

b

mwf 09:00-09:50 main 101', '', NULL, ''),
	(5, 1, 3, 17, 'A', 15, 'MWF 10:00-10:50 Main 101', 'eng 003101 introduction to composition', 'fall 0042027', 'a', 'a', 'mwf 10:00-10:50 main 101', '

a

mwf 10:00-10:50 main 101', '', NULL, ''),
	(6, 1, 3, 17, 'B', 15, 'TR 11:00-12:15 Main 101', 'eng 003101 introduction to composition', 'fall 0042027', 'b', 'b', 'tr 11:00-12:15 main 101', '

b

tr 11:00-12:15 main 101', '', NULL, ''),
	(7, 1, 4, 17, 'A', 15, 'TR 12:30-13:45 Main 101', 'bio 003101 introduction to genetics', 'fall 0042027', 'a', 'a', 'tr 12:30-13:45 main 101', '

a

tr 12:30-13:45 main 101', '', NULL, ''),
	(8, 1, 4, 17, 'B', 15, 'MWF 11:00-11:50 Main 101', 'bio 003101 introduction to genetics', 'fall 0042027', 'b', 'b', 'mwf 11:00-11:50 main 101', '

b

mwf 11:00-11:50 main 101', '', NULL, ''),
	(9, 1, 5, 17, 'A', 15, 'MWF 13:00-13:50 Main 101', 'econ 003101 introduction to microeconomics', 'fall 0042027', 'a', 'a', 'mwf 13:00-13:50 main 101', '

a

mwf 13:00-13:50 main 101', '', NULL, ''),
	(10, 1, 5, 17, 'B', 15, 'TR 14:00-15:15 Main 101', 'econ 003101 introduction to microeconomics', 'fall 0042027', 'b', 'b', 'tr 14:00-15:15 main 101', '

b

tr 14:00-15:15 main 101', '', NULL, ''),
	(11, 1, 6, 17, 'A', 15, 'TR 15:30-16:45 Main 101', 'hist 003101 introduction to antiquity', 'fall 0042027', 'a', 'a', 'tr 15:30-16:45 main 101', '

a

tr 15:30-16:45 main 101', '', NULL, ''),
	(12, 1, 6, 17, 'B', 15, 'MWF 14:00-14:50 Main 101', 'hist 003101 introduction to antiquity', 'fall 0042027', 'b', 'b', 'mwf 14:00-14:50 main 101', '

b

mwf 14:00-14:50 main 101', '', NULL, ''),
	(13, 1, 7, 17, 'A', 15, 'MWF 15:00-15:50 Main 101', 'chem 003101 introduction to organic chemistry', 'fall 0042027', 'a', 'a', 'mwf 15:00-15:50 main 101', '

a

mwf 15:00-15:50 main 101', '', NULL, ''),
	(14, 1, 7, 17, 'B', 15, 'MW 16:00-17:15 Main 101', 'chem 003101 introduction to organic chemistry', 'fall 0042027', 'b', 'b', 'mw 16:00-17:15 main 101', '

b

mw 16:00-17:15 main 101', '', NULL, ''),
	(15, 1, 8, 17, 'A', 15, 'TR 08:00-09:15 Main 102', 'phys 003101 introduction to mechanics', 'fall 0042027', 'a', 'a', 'tr 08:00-09:15 main 102', '

a

tr 08:00-09:15 main 102', '', NULL, ''),
	(16, 1, 8, 17, 'B', 15, 'MWF 08:00-08:50 Main 102', 'phys 003101 introduction to mechanics', 'fall 0042027', 'b', 'b', 'mwf 08:00-08:50 main 102', '

b

mwf 08:00-08:50 main 102', '', NULL, ''),
	(17, 1, 9, 17, 'A', 15, 'MWF 09:00-09:50 Main 102', 'psy 003101 introduction to cognition', 'fall 0042027', 'a', 'a', 'mwf 09:00-09:50 main 102', '

a

mwf 09:00-09:50 main 102', '', NULL, ''),
	(18, 1, 9, 17, 'B', 15, 'TR 09:30-10:45 Main 102', 'psy 003101 introduction to cognition', 'fall 0042027', 'b', 'b', 'tr 09:30-10:45 main 102', '

b

tr 09:30-10:45 main 102', '', NULL, ''),
	(19, 1, 10, 17, 'A', 15, 'TR 11:00-12:15 Main 102', 'mus 003101 introduction to harmony', 'fall 0042027', 'a', 'a', 'tr 11:00-12:15 main 102', '

a

tr 11:00-12:15 main 102', '', NULL, ''),
	(20, 1, 10, 17, 'B', 15, 'MWF 10:00-10:50 Main 102', 'mus 003101 introduction to harmony', 'fall 0042027', 'b', 'b', 'mwf 10:00-10:50 main 102', '

b

mwf 10:00-10:50 main 102', '', NULL, ''),
	(21, 1, 11, 17, 'A', 15, 'MWF 11:00-11:50 Main 102', 'phil 003101 introduction to logic', 'fall 0042027', 'a', 'a', 'mwf 11:00-11:50 main 102', '

a

mwf 11:00-11:50 main 102', '', NULL, ''),
	(22, 1, 11, 17, 'B', 15, 'TR 12:30-13:45 Main 102', 'phil 003101 introduction to logic', 'fall 0042027', 'b', 'b', 'tr 12:30-13:45 main 102', '

b

tr 12:30-13:45 main 102', '', NULL, ''),
	(23, 1, 12, 17, 'A', 15, 'TR 14:00-15:15 Main 102', 'engr 003101 introduction to statics', 'fall 0042027', 'a', 'a', 'tr 14:00-15:15 main 102', '

a

tr 14:00-15:15 main 102', '', NULL, ''),
	(24, 1, 12, 17, 'B', 15, 'MWF 13:00-13:50 Main 102', 'engr 003101 introduction to statics', 'fall 0042027', 'b', 'b', 'mwf 13:00-13:50 main 102', '

b

mwf 13:00-13:50 main 102', '', NULL, ''),
	(25, 1, 13, 17, 'A', 15, 'TR 12:30-13:45 Main 103', 'cs 003102 introduction to databases', 'fall 0042027', 'a', 'a', 'tr 12:30-13:45 main 103', '

a

tr 12:30-13:45 main 103', '', NULL, ''),
	(26, 1, 13, 17, 'B', 15, 'MWF 11:00-11:50 Main 103', 'cs 003102 introduction to databases', 'fall 0042027', 'b', 'b', 'mwf 11:00-11:50 main 103', '

b

mwf 11:00-11:50 main 103', '', NULL, ''),
	(27, 1, 14, 17, 'A', 15, 'MWF 13:00-13:50 Main 103', 'math 003102 introduction to algebra', 'fall 0042027', 'a', 'a', 'mwf 13:00-13:50 main 103', '

a

mwf 13:00-13:50 main 103', '', NULL, ''),
	(28, 1, 14, 17, 'B', 15, 'TR 14:00-15:15 Main 103', 'math 003102 introduction to algebra', 'fall 0042027', 'b', 'b', 'tr 14:00-15:15 main 103', '

b

tr 14:00-15:15 main 103', '', NULL, ''),
	(29, 1, 15, 17, 'A', 15, 'TR 15:30-16:45 Main 102', 'eng 003102 introduction to poetry', 'fall 0042027', 'a', 'a', 'tr 15:30-16:45 main 102', '

a

tr 15:30-16:45 main 102', '', NULL, ''),
	(30, 1, 15, 17, 'B', 15, 'MWF 14:00-14:50 Main 102', 'eng 003102 introduction to poetry', 'fall 0042027', 'b', 'b', 'mwf 14:00-14:50 main 102', '

b

mwf 14:00-14:50 main 102', '', NULL, ''),
	(31, 1, 16, 17, 'A', 15, 'MWF 15:00-15:50 Main 102', 'bio 003102 introduction to ecology', 'fall 0042027', 'a', 'a', 'mwf 15:00-15:50 main 102', '

a

mwf 15:00-15:50 main 102', '', NULL, ''),
	(32, 1, 16, 17, 'B', 15, 'MW 16:00-17:15 Main 102', 'bio 003102 introduction to ecology', 'fall 0042027', 'b', 'b', 'mw 16:00-17:15 main 102', '

b

mw 16:00-17:15 main 102', '', NULL, ''),
	(33, 1, 17, 17, 'A', 15, 'TR 08:00-09:15 Main 103', 'econ 003102 introduction to macroeconomics', 'fall 0042027', 'a', 'a', 'tr 08:00-09:15 main 103', '

a

tr 08:00-09:15 main 103', '', NULL, ''),
	(34, 1, 17, 17, 'B', 15, 'MWF 08:00-08:50 Main 103', 'econ 003102 introduction to macroeconomics', 'fall 0042027', 'b', 'b', 'mwf 08:00-08:50 main 103', '

b

mwf 08:00-08:50 main 103', '', NULL, ''),
	(35, 1, 18, 17, 'A', 15, 'MWF 09:00-09:50 Main 103', 'hist 003102 introduction to the middle ages', 'fall 0042027', 'a', 'a', 'mwf 09:00-09:50 main 103', '

a

mwf 09:00-09:50 main 103', '', NULL, ''),
	(36, 1, 18, 17, 'B', 15, 'TR 09:30-10:45 Main 103', 'hist 003102 introduction to the middle ages', 'fall 0042027', 'b', 'b', 'tr 09:30-10:45 main 103', '

b

tr 09:30-10:45 main 103', '', NULL, ''),
	(37, 1, 19, 17, 'A', 15, 'TR 11:00-12:15 Main 103', 'chem 003102 introduction to spectroscopy', 'fall 0042027', 'a', 'a', 'tr 11:00-12:15 main 103', '

a

tr 11:00-12:15 main 103', '', NULL, ''),
	(38, 1, 19, 17, 'B', 15, 'MWF 10:00-10:50 Main 103', 'chem 003102 introduction to spectroscopy', 'fall 0042027', 'b', 'b', 'mwf 10:00-10:50 main 103', '

b

mwf 10:00-10:50 main 103', '', NULL, ''),
	(39, 1, 20, 17, 'A', 15, 'MWF 11:00-11:50 Main 104', 'phys 003102 introduction to optics', 'fall 0042027', 'a', 'a', 'mwf 11:00-11:50 main 104', '

a

mwf 11:00-11:50 main 104', '', NULL, ''),
	(40, 1, 20, 17, 'B', 15, 'TR 12:30-13:45 Main 104', 'phys 003102 introduction to optics', 'fall 0042027', 'b', 'b', 'tr 12:30-13:45 main 104', '

b

tr 12:30-13:45 main 104', '', NULL, ''),
	(41, 1, 21, 17, 'A', 15, 'TR 14:00-15:15 Main 104', 'psy 003102 introduction to perception', 'fall 0042027', 'a', 'a', 'tr 14:00-15:15 main 104', '

a

tr 14:00-15:15 main 104', '', NULL, ''),
	(42, 1, 21, 17, 'B', 15, 'MWF 13:00-13:50 Main 104', 'psy 003102 introduction to perception', 'fall 0042027', 'b', 'b', 'mwf 13:00-13:50 main 104', '

b

mwf 13:00-13:50 main 104', '', NULL, ''),
	(43, 1, 22, 17, 'A', 15, 'MWF 14:00-14:50 Main 103', 'mus 003102 introduction to counterpoint', 'fall 0042027', 'a', 'a', 'mwf 14:00-14:50 main 103', '

a

mwf 14:00-14:50 main 103', '', NULL, ''),
	(44, 1, 22, 17, 'B', 15, 'TR 15:30-16:45 Main 103', 'mus 003102 introduction to counterpoint', 'fall 0042027', 'b', 'b', 'tr 15:30-16:45 main 103', '

b

tr 15:30-16:45 main 103', '', NULL, ''),
	(45, 1, 23, 17, 'A', 15, 'MW 16:00-17:15 Main 103', 'phil 003102 introduction to ethics', 'fall 0042027', 'a', 'a', 'mw 16:00-17:15 main 103', '

a

mw 16:00-17:15 main 103', '', NULL, ''),
	(46, 1, 23, 17, 'B', 15, 'MWF 15:00-15:50 Main 103', 'phil 003102 introduction to ethics', 'fall 0042027', 'b', 'b', 'mwf 15:00-15:50 main 103', '

b

mwf 15:00-15:50 main 103', '', NULL, ''),
	(47, 1, 24, 17, 'A', 15, 'MWF 08:00-08:50 Main 104', 'engr 003102 introduction to circuits', 'fall 0042027', 'a', 'a', 'mwf 08:00-08:50 main 104', '

a

mwf 08:00-08:50 main 104', '', NULL, ''),
	(48, 1, 24, 17, 'B', 15, 'TR 08:00-09:15 Main 104', 'engr 003102 introduction to circuits', 'fall 0042027', 'b', 'b', 'tr 08:00-09:15 main 104', '

b

tr 08:00-09:15 main 104', '', NULL, ''),
	(49, 1, 25, 18, 'A', 1, 'MW 09:00-09:50 Hall 2', 'keep 0011 kept', 'far', 'a', 'a', 'mw 09:00-09:50 hall 2', '

a

mw 09:00-09:50 hall 2', 'week 3', 'week 3', 'week 3');
INSERT INTO public.standings VALUES
	(1, 7, 165, 300),
	(1, 8, 230, 300),
	(1, 10, 270, 200),
	(1, 11, 70, 300),
	(1, 12, 270, 200),
	(2, 15, 330, 300),
	(2, 16, -1, 0),
	(3, 3, 318, 800),
	(3, 4, 400, 300),
	(3, 6, 330, 300),
	(3, 8, 400, 400),
	(4, 7, 370, 300),
	(4, 8, 300, 300),
	(4, 10, 300, 400),
	(4, 11, 400, 300),
	(4, 12, -1, 0),
	(5, 7, 170, 200),
	(5, 8, -1, 0),
	(5, 9, 370, 400),
	(5, 11, 330, 150),
	(5, 13, 200, 300),
	(6, 10, -1, 400),
	(6, 11, 270, 300),
	(6, 14, 330, 200),
	(6, 16, -1, 0),
	(7, 3, 400, 200),
	(7, 4, 200, 300),
	(7, 5, 347, 600),
	(7, 7, 400, 200),
	(7, 9, 310, 600),
	(8, 4, 400, 300),
	(8, 5, 400, 400),
	(8, 7, 100, 300),
	(9, 7, 270, 600),
	(9, 8, 300, 200),
	(9, 11, 100, 300),
	(9, 12, 200, 300),
	(10, 1, 370, 200),
	(10, 4, -1, 400),
	(10, 8, -1, 0),
	(11, 11, -1, 300),
	(11, 13, 300, 600),
	(11, 14, 300, 150),
	(11, 15, -1, 0),
	(11, 16, -1, 0),
	(12, 6, 270, 300),
	(12, 8, 70, 200),
	(12, 9, 400, 150),
	(12, 10, -1, 0),
	(13, 10, 230, 300),
	(13, 13, 270, 150),
	(13, 16, -1, 0),
	(14, 9, 330, 200),
	(14, 12, 330, 200),
	(14, 13, 330, 300),
	(14, 14, 312, 500),
	(14, 15, -1, 0),
	(15, 11, 400, 400),
	(15, 12, 400, 400),
	(15, 14, 400, 300),
	(15, 16, -1, 0),
	(16, 15, -1, 0),
	(16, 16, -1, 0),
	(17, 7, 330, 300),
	(17, 8, 370, 300),
	(17, 9, 265, 600),
	(17, 11, 400, 300),
	(18, 9, 200, 600),
	(18, 13, 370, 600),
	(18, 15, 400, 300),
	(19, 11, 330, 400),
	(19, 13, 170, 200),
	(19, 15, 100, 200),
	(19, 16, -1, 0),
	(20, 3, 233, 450),
	(20, 6, 400, 300),
	(20, 8, 330, 300),
	(20, 9, 300, 200),
	(20, 10, 400, 300),
	(21, 5, 370, 300),
	(21, 6, 300, 300),
	(21, 8, 400, 200),
	(21, 9, 370, 400),
	(21, 12, 70, 300),
	(22, 1, 170, 300),
	(22, 4, 130, 300),
	(22, 5, -1, 0),
	(22, 7, 400, 200),
	(23, 6, 400, 200),
	(23, 7, 0, 0),
	(23, 8, 400, 300),
	(23, 9, 230, 150),
	(23, 10, 300, 200),
	(23, 11, 300, 200),
	(24, 15, 233, 600),
	(24, 16, -1, 0),
	(25, 10, 400, 300),
	(25, 11, 70, 400),
	(25, 13, 350, 600),
	(25, 15, -1, 0),
	(25, 16, -1, 0),
	(26, 11, 350, 600),
	(26, 12, 330, 300),
	(27, 13, 115, 300),
	(27, 14, -1, 200),
	(27, 16, -1, 0),
	(28, 9, 330, 600),
	(28, 13, 300, 300),
	(28, 16, -1, 0),
	(29, 6, 400, 300),
	(29, 7, 130, 300),
	(29, 9, 370, 150),
	(29, 10, 270, 300),
	(29, 11, 270, 300),
	(29, 12, 400, 300),
	(30, 13, 233, 600),
	(30, 15, 370, 300),
	(30, 16, -1, 0),
	(31, 3, 270, 300),
	(31, 5, 300, 300),
	(31, 7, 400, 350),
	(31, 8, 230, 400),
	(32, 3, 170, 200),
	(32, 4, -1, 0),
	(32, 5, 400, 200),
	(32, 9, 330, 300),
	(32, 18, -1, 0),
	(33, 3, 300, 300),
	(33, 4, 400, 200),
	(33, 5, 270, 150),
	(33, 7, 130, 300),
	(33, 9, 370, 300),
	(33, 10, 330, 200),
	(34, 4, -1, 0),
	(34, 5, 270, 300),
	(34, 8, 100, 150),
	(35, 16, -1, 0),
	(36, 14, 330, 200),
	(36, 15, 100, 300),
	(36, 16, -1, 0),
	(37, 6, 370, 200),
	(37, 7, 400, 200),
	(37, 8, 100, 150),
	(37, 9, 170, 150),
	(37, 12, 400, 300),
	(38, 13, 247, 300),
	(38, 14, 284, 700),
	(38, 16, -1, 0),
	(39, 1, -1, 300),
	(39, 3, 300, 400),
	(39, 8, 370, 200),
	(40, 15, 385, 600),
	(41, 3, -1, 200),
	(41, 4, 370, 300),
	(41, 6, 170, 300),
	(41, 7, -1, 0),
	(41, 9, 270, 300),
	(41, 10, -1, 0),
	(42, 15, -1, 0),
	(42, 16, -1, 0),
	(43, 13, 170, 300),
	(43, 14, 290, 600),
	(43, 16, -1, 0),
	(44, 11, 300, 300),
	(44, 12, 370, 300),
	(44, 13, 300, 200),
	(44, 14, 400, 300),
	(44, 15, 230, 300),
	(44, 16, -1, 0),
	(45, 13, 330, 200),
	(45, 14, 100, 150),
	(45, 15, 0, 0),
	(46, 3, 370, 700),
	(46, 5, 400, 400),
	(46, 6, 370, 200),
	(47, 4, -1, 0),
	(47, 5, 200, 500),
	(47, 7, 0, 400),
	(47, 8, 70, 400),
	(48, 13, 200, 200),
	(48, 14, 400, 300),
	(48, 15, 0, 0),
	(49, 10, 300, 600),
	(49, 12, 400, 300),
	(49, 15, -1, 0),
	(49, 16, -1, 0),
	(50, 3, 200, 400),
	(50, 5, 185, 300),
	(50, 7, 230, 200),
	(50, 8, 100, 200),
	(50, 9, 200, 300),
	(51, 8, 300, 300),
	(51, 9, 400, 500),
	(51, 11, 235, 550),
	(52, 3, 400, 150),
	(52, 4, 330, 200),
	(52, 8, 270, 300),
	(52, 10, 270, 200),
	(53, 7, 300, 300),
	(53, 8, 370, 400),
	(53, 11, 360, 700),
	(54, 5, 300, 300),
	(54, 6, 335, 600),
	(54, 7, 270, 300),
	(54, 8, 232, 500),
	(55, 15, 230, 150),
	(55, 16, -1, 0),
	(56, 9, 170, 400),
	(56, 11, 100, 300),
	(56, 13, 170, 300),
	(56, 14, 83, 700),
	(57, 6, 333, 900),
	(57, 9, 330, 300),
	(58, 5, 400, 200),
	(58, 7, 200, 300),
	(58, 8, 300, 400),
	(58, 10, 300, 300),
	(59, 3, 400, 400),
	(59, 5, 300, 200),
	(59, 6, 300, 600),
	(59, 9, 230, 200),
	(59, 10, 270, 200),
	(60, 14, 367, 900),
	(60, 15, -1, 0),
	(60, 16, -1, 0),
	(61, 6, 330, 200),
	(61, 7, 400, 300),
	(62, 5, 300, 200),
	(62, 6, 100, 200),
	(62, 8, 0, 0),
	(62, 10, 310, 600),
	(62, 11, 0, 0),
	(62, 12, 170, 300),
	(63, 13, 270, 600),
	(63, 15, 230, 150),
	(63, 16, -1, 0),
	(64, 15, 296, 1200),
	(64, 16, -1, 0),
	(65, 13, 300, 700),
	(65, 14, 296, 550),
	(65, 16, -1, 0),
	(66, 6, 330, 300),
	(66, 7, 270, 900),
	(67, 7, 400, 600),
	(67, 10, 311, 1300),
	(68, 7, 400, 300),
	(68, 9, 400, 400),
	(68, 10, 70, 400),
	(68, 12, 0, 0),
	(69, 15, -1, 0),
	(69, 16, -1, 0),
	(70, 15, 274, 800),
	(70, 16, -1, 0),
	(71, 15, -1, 0),
	(71, 16, -1, 0),
	(72, 15, 350, 600),
	(72, 16, -1, 0),
	(73, 12, 280, 600),
	(73, 13, 270, 200),
	(73, 14, 300, 300),
	(74, 10, 400, 300),
	(74, 12, 370, 200),
	(74, 13, 400, 300),
	(74, 15, -1, 0),
	(75, 9, 208, 800),
	(76, 2, 341, 1000),
	(76, 8, -1, 400),
	(77, 7, 300, 200),
	(77, 9, 370, 200),
	(77, 10, 300, 300),
	(77, 11, 270, 300),
	(79, 5, 300, 300),
	(79, 6, 235, 600),
	(79, 7, 370, 300),
	(79, 8, 230, 300),
	(79, 9, 200, 300),
	(79, 10, 230, 300),
	(80, 11, 370, 300),
	(80, 13, 213, 350),
	(80, 14, 290, 600),
	(81, 3, 333, 600),
	(81, 6, 400, 300),
	(81, 9, 400, 200),
	(82, 5, 370, 400),
	(82, 7, 347, 700),
	(82, 9, 270, 200),
	(82, 11, 370, 200),
	(82, 12, 0, 0),
	(83, 11, 343, 700),
	(83, 14, 200, 300),
	(84, 3, -1, 0),
	(84, 4, 200, 200),
	(84, 5, 283, 700),
	(84, 6, 400, 200),
	(84, 9, 330, 300),
	(84, 10, 270, 400),
	(85, 6, 100, 300),
	(85, 7, 0, 0),
	(85, 10, 270, 200),
	(85, 11, 330, 300),
	(86, 15, 220, 900),
	(86, 16, -1, 0),
	(87, 9, 179, 500),
	(87, 13, 400, 300),
	(88, 10, 0, 0),
	(88, 11, 205, 800),
	(88, 13, 400, 300),
	(88, 14, 400, 200),
	(89, 12, 400, 200),
	(89, 13, 257, 700),
	(90, 11, 400, 300),
	(90, 12, 280, 500),
	(90, 13, 230, 300),
	(90, 14, -1, 0),
	(91, 13, 243, 900),
	(91, 15, 70, 400),
	(92, 11, 170, 300),
	(92, 12, 250, 600),
	(92, 13, 70, 300),
	(92, 14, 320, 600),
	(92, 16, -1, 0),
	(93, 15, -1, 200),
	(93, 16, -1, 0),
	(94, 3, 230, 200),
	(94, 6, 86, 600),
	(94, 8, 230, 400),
	(94, 10, 170, 200),
	(95, 15, -1, 0),
	(95, 16, -1, 0),
	(96, 6, 400, 200),
	(96, 7, 200, 300),
	(96, 8, 100, 200),
	(96, 9, 322, 500),
	(97, 12, 370, 400),
	(97, 13, 330, 500),
	(97, 15, 130, 200),
	(98, 1, 370, 300),
	(98, 5, 294, 1100),
	(99, 1, 268, 1200),
	(99, 6, 370, 200),
	(100, 10, 400, 150),
	(100, 11, 200, 600),
	(100, 12, 230, 300),
	(100, 16, -1, 0),
	(101, 13, 300, 300),
	(101, 14, 180, 300),
	(101, 15, 330, 400),
	(102, 8, 400, 300),
	(102, 9, 0, 0),
	(102, 10, 300, 150),
	(102, 12, 330, 300),
	(103, 8, 385, 800),
	(103, 11, 370, 200),
	(103, 14, 300, 600),
	(104, 14, 333, 450),
	(104, 15, -1, 0),
	(104, 16, -1, 0),
	(105, 9, 330, 400),
	(105, 10, 300, 300),
	(105, 11, 400, 200),
	(105, 12, 200, 200),
	(106, 8, -1, 300),
	(106, 11, 300, 300),
	(106, 13, 100, 500),
	(106, 14, 300, 200),
	(107, 3, -1, 200),
	(107, 6, 400, 300),
	(107, 7, 367, 600),
	(107, 8, 370, 400),
	(107, 9, 137, 450),
	(108, 15, 0, 0),
	(108, 16, -1, 0),
	(109, 7, 185, 600),
	(109, 8, 230, 150),
	(109, 12, 400, 400),
	(110, 7, 200, 400),
	(110, 9, 270, 300),
	(110, 10, -1, 0),
	(110, 11, -1, 200),
	(110, 14, 330, 300),
	(111, 11, 300, 600),
	(111, 13, 235, 600),
	(111, 14, 130, 300),
	(111, 15, -1, 0),
	(111, 16, -1, 0),
	(112, 13, 330, 200),
	(112, 14, 185, 600),
	(113, 8, 370, 700),
	(113, 9, 70, 450),
	(113, 10, 400, 300),
	(113, 11, 400, 500),
	(114, 6, 330, 300),
	(114, 7, 270, 300),
	(114, 9, 370, 200),
	(114, 12, 254, 700),
	(115, 15, -1, 0),
	(115, 16, -1, 0),
	(116, 5, 270, 400),
	(116, 6, 400, 400),
	(116, 9, 400, 300),
	(117, 15, 0, 0),
	(117, 16, -1, 0),
	(118, 9, 270, 300),
	(118, 11, 400, 300),
	(118, 12, 200, 400),
	(119, 4, 400, 150),
	(119, 5, 200, 300),
	(119, 7, 370, 150),
	(119, 9, 400, 300),
	(119, 10, 300, 600),
	(120, 6, 230, 500),
	(120, 7, 400, 300),
	(120, 11, 230, 300);
INSERT INTO public.students VALUES
	(1, 1, '0000001', 'Johnson', 'Nikolai', 'njohnson0@students.example.edu', '2021-09-01', '0000001', '0011', 'johnson', 'nikolai', 'johnsonnikolai', 'nikolaijohnson', 'njohnson0@students.example.edu', 'johnson
nikolai
0000001
njohnson0@students.example.edu', 'active', NULL, '', 175, 1000, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(2, 1, '0000002', 'Choi', 'Charlotte', 'cchoi1@students.example.edu', '2026-09-01', '0000002', '0012', 'choi', 'charlotte', 'choicharlotte', 'charlottechoi', 'cchoi1@students.example.edu', 'choi
charlotte
0000002
cchoi1@students.example.edu', 'active', NULL, '', 330, 300, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(3, 1, '0000003', 'Virtanen', 'Kenji', 'kvirtanen2@students.example.edu', '2019-09-01', '0000003', '0013', 'virtanen', 'kenji', 'virtanenkenji', 'kenjivirtanen', 'kvirtanen2@students.example.edu', 'virtanen
kenji
0000003
kvirtanen2@students.example.edu', 'active', NULL, '', 359, 1800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(4, 1, '0000004', 'Robinson', 'Beatriz', 'brobinson3@students.example.edu', '2021-09-01', '0000004', '0014', 'robinson', 'beatriz', 'robinsonbeatriz', 'beatrizrobinson', 'brobinson3@students.example.edu', 'robinson
beatriz
0000004
brobinson3@students.example.edu', 'active', NULL, '', 339, 1300, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(5, 1, '0000005', 'Fernández', 'Olga', 'ofernandez4@students.example.edu', '2022-09-01', '0000005', '0015', 'fernandez', 'olga', 'fernandezolga', 'olgafernandez', 'ofernandez4@students.example.edu', 'fernandez
olga
0000005
ofernandez4@students.example.edu', 'active', NULL, '', 278, 1050, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(6, 1, '0000006', 'White', 'Daniel', 'dwhite5@students.example.edu', '2023-09-01', '0000006', '0016', 'white', 'daniel', 'whitedaniel', 'danielwhite', 'dwhite5@students.example.edu', 'white
daniel
0000006
dwhite5@students.example.edu', 'active', NULL, '', 294, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(7, 1, '0000007', 'Kobayashi-Weiß', 'Jasmine', 'jkobayashi6@students.example.edu', '2020-09-01', '0000007', '0017', 'kobayashi-weiss', 'jasmine', 'kobayashi-weissjasmine', 'jasminekobayashi-weiss', 'jkobayashi6@students.example.edu', 'kobayashi-weiss
jasmine
0000007
jkobayashi6@students.example.edu', 'active', NULL, '', 326, 1700, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(8, 1, '0000008', 'Stewart', 'Jonas', 'jstewart7@students.example.edu', '2020-09-01', '0000008', '0018', 'stewart', 'jonas', 'stewartjonas', 'jonasstewart', 'jstewart7@students.example.edu', 'stewart
jonas
0000008
jstewart7@students.example.edu', 'active', NULL, '', 310, 1000, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(9, 1, '0000009', 'Wang', 'Laura', 'lwang8@students.example.edu', '2022-09-01', '0000009', '0019', 'wang', 'laura', 'wanglaura', 'laurawang', 'lwang8@students.example.edu', 'wang
laura
0000009
lwang8@students.example.edu', 'active', NULL, '', 210, 1400, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(10, 1, '0000010', 'Wu', 'Deepa', 'dwu9@students.example.edu', '2019-09-01', '0000010', '00210', 'wu', 'deepa', 'wudeepa', 'deepawu', 'dwu9@students.example.edu', 'wu
deepa
0000010
dwu9@students.example.edu', 'active', NULL, '', 370, 600, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(11, 1, '0000011', 'Jansen', 'Chen', 'cjansen10@students.example.edu', '2024-09-01', '0000011', '00211', 'jansen', 'chen', 'jansenchen', 'chenjansen', 'cjansen10@students.example.edu', 'jansen
chen
0000011
cjansen10@students.example.edu', 'active', NULL, '', 300, 1050, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(12, 2, '0000012', 'Álvarez', 'William', 'walvarez11@students.example.edu', '2021-09-01', '0000012', '00212', 'alvarez', 'william', 'alvarezwilliam', 'williamalvarez', 'walvarez11@students.example.edu', 'alvarez
william
0000012
walvarez11@students.example.edu', 'active', NULL, '', 238, 650, 'senior
jo', '2004-02-29', '2004-02-29', 'Law', '0001', 7, 'adeyeminoah', 'noahadeyemi', 'Senior', 'senior', 'Jo', 'jo'),
	(13, 1, '0000013', 'Baker', 'Oliver', 'obaker12@students.example.edu', '2023-09-01', '0000013', '00213', 'baker', 'oliver', 'bakeroliver', 'oliverbaker', 'obaker12@students.example.edu', 'baker
oliver
0000013
obaker12@students.example.edu', 'active', NULL, '', 243, 450, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(14, 1, '0000014', 'Foster', 'Kai', 'kfoster13@students.example.edu', '2023-09-01', '0000014', '00214', 'foster', 'kai', 'fosterkai', 'kaifoster', 'kfoster13@students.example.edu', 'foster
kai
0000014
kfoster13@students.example.edu', 'active', NULL, '', 330, 700, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(15, 1, '0000015', 'Meyer', 'Michael', 'mmeyer14@students.example.edu', '2024-09-01', '0000015', '00215', 'meyer', 'michael', 'meyermichael', 'michaelmeyer', 'mmeyer14@students.example.edu', 'meyer
michael
0000015
mmeyer14@students.example.edu', 'active', NULL, '', 400, 700, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(16, 1, '0000016', 'Collins', 'Nora', 'ncollins15@students.example.edu', '2026-09-01', '0000016', '00216', 'collins', 'nora', 'collinsnora', 'noracollins', 'ncollins15@students.example.edu', 'collins
nora
0000016
ncollins15@students.example.edu', 'active', NULL, '', -1, 0, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(17, 1, '0000017', 'Iyer', 'Imani', 'iiyer16@students.example.edu', '2022-09-01', '0000017', '00217', 'iyer', 'imani', 'iyerimani', 'imaniiyer', 'iiyer16@students.example.edu', 'iyer
imani
0000017
iiyer16@students.example.edu', 'active', NULL, '', 326, 1500, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(18, 1, '0000018', 'Demir', 'Đức', 'ddemir17@students.example.edu', '2023-09-01', '0000018', '00218', 'demir', 'duc', 'demirduc', 'ducdemir', 'ddemir17@students.example.edu', 'demir
duc
0000018
ddemir17@students.example.edu', 'active', NULL, '', 357, 1200, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(19, 1, '0000019', 'Fernández', 'André', 'afernandez18@students.example.edu', '2024-09-01', '0000019', '00219', 'fernandez', 'andre', 'fernandezandre', 'andrefernandez', 'afernandez18@students.example.edu', 'fernandez
andre
0000019
afernandez18@students.example.edu', 'active', NULL, '', 233, 800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(20, 1, '0000020', 'Dubois', 'Carmen', 'cdubois19@students.example.edu', '2020-09-01', '0000020', '00220', 'dubois', 'carmen', 'duboiscarmen', 'carmendubois', 'cdubois19@students.example.edu', 'dubois
carmen
0000020
cdubois19@students.example.edu', 'active', NULL, '', 325, 1550, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(21, 1, '0000021', 'Ivanov', 'Deepa', NULL, '2021-09-01', '0000021', '00221', 'ivanov', 'deepa', 'ivanovdeepa', 'deepaivanov', '', 'ivanov
deepa
0000021
', 'active', NULL, '', 300, 1500, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(22, 1, '0000022', 'Fischer', 'Michael', 'mfischer21@students.example.edu', '2019-09-01', '0000022', '00222', 'fischer', 'michael', 'fischermichael', 'michaelfischer', 'mfischer21@students.example.edu', 'fischer
michael
0000022
mfischer21@students.example.edu', 'active', NULL, '', 213, 800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(23, 1, '0000023', 'Park', 'Akua', 'apark22@students.example.edu', '2021-09-01', '0000023', '00223', 'park', 'akua', 'parkakua', 'akuapark', 'apark22@students.example.edu', 'park
akua
0000023
apark22@students.example.edu', 'active', NULL, '', 263, 1050, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(24, 1, '0000024', 'Sokolov', 'Aarav', 'asokolov23@students.example.edu', '2026-09-01', '0000024', '00224', 'sokolov', 'aarav', 'sokolovaarav', 'aaravsokolov', 'asokolov23@students.example.edu', 'sokolov
aarav
0000024
asokolov23@students.example.edu', 'active', NULL, '', 233, 600, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(25, 1, '0000025', 'Diallo', 'Noor', 'ndiallo24@students.example.edu', '2023-09-01', '0000025', '00225', 'diallo', 'noor', 'diallonoor', 'noordiallo', 'ndiallo24@students.example.edu', 'diallo
noor
0000025
ndiallo24@students.example.edu', 'active', NULL, '', 275, 1300, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(26, 1, '0000026', 'Nagy', 'Paul', 'pnagy25@students.example.edu', '2021-09-01', '0000026', '00226', 'nagy', 'paul', 'nagypaul', 'paulnagy', 'pnagy25@students.example.edu', 'nagy
paul
0000026
pnagy25@students.example.edu', 'active', NULL, '', 343, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(27, 1, '0000027', 'Rivera', 'Ben', 'brivera26@students.example.edu', '2025-09-01', '0000027', '00227', 'rivera', 'ben', 'riveraben', 'benrivera', 'brivera26@students.example.edu', 'rivera
ben
0000027
brivera26@students.example.edu', 'active', NULL, '', 115, 500, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(28, 1, '0000028', 'Cohen', 'Ji-woo', 'jcohen27@students.example.edu', '2023-09-01', '0000028', '00228', 'cohen', 'ji-woo', 'cohenji-woo', 'ji-woocohen', 'jcohen27@students.example.edu', 'cohen
ji-woo
0000028
jcohen27@students.example.edu', 'active', NULL, '', 320, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(29, 1, '0000029', 'Kumar', 'Ahmed', 'akumar28@students.example.edu', '2021-09-01', '0000029', '00229', 'kumar', 'ahmed', 'kumarahmed', 'ahmedkumar', 'akumar28@students.example.edu', 'kumar
ahmed
0000029
akumar28@students.example.edu', 'active', NULL, '', 308, 1350, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(30, 1, '0000030', 'Yang', 'Oliver', 'oyang29@students.example.edu', '2025-09-01', '0000030', '00230', 'yang', 'oliver', 'yangoliver', 'oliveryang', 'oyang29@students.example.edu', 'yang
oliver
0000030
oyang29@students.example.edu', 'active', NULL, '', 279, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(31, 1, '0000031', 'Popescu', 'Xavier', 'xpopescu30@students.example.edu', '2020-09-01', '0000031', '00231', 'popescu', 'xavier', 'popescuxavier', 'xavierpopescu', 'xpopescu30@students.example.edu', 'popescu
xavier
0000031
xpopescu30@students.example.edu', 'active', NULL, '', 299, 1350, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(32, 2, '0000032', 'Abdullah', 'Alejandro', 'aabdullah31@students.example.edu', '2020-09-01', '0000032', '00232', 'abdullah', 'alejandro', 'abdullahalejandro', 'alejandroabdullah', 'aabdullah31@students.example.edu', 'abdullah
alejandro
0000032
aabdullah31@students.example.edu', 'active', NULL, '', 304, 700, 'senior
jo', '2004-02-29', '2004-02-29', 'Law', '0001', 7, 'adeyeminoah', 'noahadeyemi', 'Senior', 'senior', 'Jo', 'jo'),
	(33, 1, '0000033', 'Nielsen-White', 'Leila', 'lnielsen32@students.example.edu', '2020-09-01', '0000033', '00233', 'nielsen-white', 'leila', 'nielsen-whiteleila', 'leilanielsen-white', 'lnielsen32@students.example.edu', 'nielsen-white
leila
0000033
lnielsen32@students.example.edu', 'active', NULL, '', 288, 1250, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(34, 1, '0000034', 'Kowalski', 'Mateo', 'mkowalski33@students.example.edu', '2020-09-01', '0000034', '00234', 'kowalski', 'mateo', 'kowalskimateo', 'mateokowalski', 'mkowalski33@students.example.edu', 'kowalski
mateo
0000034
mkowalski33@students.example.edu', 'active', NULL, '', 213, 450, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(35, 1, '0000035', 'Smith', 'Sakura', 'ssmith34@students.example.edu', '2026-09-01', '0000035', '00235', 'smith', 'sakura', 'smithsakura', 'sakurasmith', 'ssmith34@students.example.edu', 'smith
sakura
0000035
ssmith34@students.example.edu', 'active', NULL, '', -1, 0, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(36, 1, '0000036', 'Østergaard', 'Sara', 'sostergaard35@students.example.edu', '2025-09-01', '0000036', '00236', 'ostergaard', 'sara', 'ostergaardsara', 'saraostergaard', 'sostergaard35@students.example.edu', 'ostergaard
sara
0000036
sostergaard35@students.example.edu', 'active', NULL, '', 192, 500, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(37, 1, '0000037', 'Hoang', 'Lucas', 'lhoang36@students.example.edu', '2021-09-01', '0000037', '00237', 'hoang', 'lucas', 'hoanglucas', 'lucashoang', 'lhoang36@students.example.edu', 'hoang
lucas
0000037
lhoang36@students.example.edu', 'active', NULL, '', 352, 850, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(38, 1, '0000038', 'Iyer-Xu', 'Linh', 'liyer37@students.example.edu', '2025-09-01', '0000038', '00238', 'iyer-xu', 'linh', 'iyer-xulinh', 'linhiyer-xu', 'liyer37@students.example.edu', 'iyer-xu
linh
0000038
liyer37@students.example.edu', 'active', NULL, '', 270, 1000, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(39, 2, '0000039', 'Núñez', 'Alice', 'aabbott38@students.example.edu', '2019-09-01', '0000039', '00239', 'nunez', 'alice', 'nunezalice', 'alicenunez', 'aabbott38@students.example.edu', 'nunez
alice
0000039
aabbott38@students.example.edu', 'active', NULL, '', 323, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(40, 1, '0000040', 'Ricci', 'Ana', 'aricci39@students.example.edu', '2026-09-01', '0000040', '00240', 'ricci', 'ana', 'ricciana', 'anaricci', 'aricci39@students.example.edu', 'ricci
ana
0000040
aricci39@students.example.edu', 'active', NULL, '', 385, 600, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(41, 1, '0000041', 'Davis', 'Yusuf', 'ydavis40@students.example.edu', '2020-09-01', '0000041', '00241', 'davis', 'yusuf', 'davisyusuf', 'yusufdavis', 'ydavis40@students.example.edu', 'davis
yusuf
0000041
ydavis40@students.example.edu', 'active', NULL, '', 270, 1100, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(42, 1, '0000042', 'Nguyễn', 'Abebe', 'anguyen41@students.example.edu', '2026-09-01', '0000042', '00242', 'nguyen', 'abebe', 'nguyenabebe', 'abebenguyen', 'anguyen41@students.example.edu', 'nguyen
abebe
0000042
anguyen41@students.example.edu', 'active', NULL, '', -1, 0, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(43, 1, '0000043', 'Smith', 'Arjun', 'asmith42@students.example.edu', '2023-09-01', '0000043', '00243', 'smith', 'arjun', 'smitharjun', 'arjunsmith', 'asmith42@students.example.edu', 'smith
arjun
0000043
asmith42@students.example.edu', 'active', NULL, '', 250, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(44, 1, '0000044', 'Bianchi', 'Connor', 'cbianchi43@students.example.edu', '2024-09-01', '0000044', '00244', 'bianchi', 'connor', 'bianchiconnor', 'connorbianchi', 'cbianchi43@students.example.edu', 'bianchi
connor
0000044
cbianchi43@students.example.edu', 'active', NULL, '', 321, 1400, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(45, 1, '0000045', 'Qureshi', 'Anders', 'aqureshi44@students.example.edu', '2025-09-01', '0000045', '00245', 'qureshi', 'anders', 'qureshianders', 'andersqureshi', 'aqureshi44@students.example.edu', 'qureshi
anders
0000045
aqureshi44@students.example.edu', 'active', NULL, '', 171, 350, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(46, 1, '0000046', 'Park', 'Emma', 'epark45@students.example.edu', '2020-09-01', '0000046', '00246', 'park', 'emma', 'parkemma', 'emmapark', 'epark45@students.example.edu', 'park
emma
0000046
epark45@students.example.edu', 'active', NULL, '', 370, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(47, 1, '0000047', 'Kamau-Martin', 'Kamala', 'kkamau46@students.example.edu', '2020-09-01', '0000047', '00247', 'kamau-martin', 'kamala', 'kamau-martinkamala', 'kamalakamau-martin', 'kkamau46@students.example.edu', 'kamau-martin
kamala
0000047
kkamau46@students.example.edu', 'active', NULL, '', 76, 1300, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(48, 1, '0000048', 'Ortiz', 'Michael', 'mortiz47@students.example.edu', '2025-09-01', '0000048', '00248', 'ortiz', 'michael', 'ortizmichael', 'michaelortiz', 'mortiz47@students.example.edu', 'ortiz
michael
0000048
mortiz47@students.example.edu', 'active', NULL, '', 200, 500, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(49, 1, '0000049', 'Costa', 'David', 'dcosta48@students.example.edu', '2023-09-01', '0000049', '00249', 'costa', 'david', 'costadavid', 'davidcosta', 'dcosta48@students.example.edu', 'costa
david
0000049
dcosta48@students.example.edu', 'active', NULL, '', 333, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(50, 1, '0000050', 'Novak', 'Elena', 'enovak49@students.example.edu', '2020-09-01', '0000050', '00250', 'novak', 'elena', 'novakelena', 'elenanovak', 'enovak49@students.example.edu', 'novak
elena
0000050
enovak49@students.example.edu', 'active', NULL, '', 198, 1200, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(51, 1, '0000051', 'Chang', 'Priya', 'pchang50@students.example.edu', '2022-09-01', '0000051', '00251', 'chang', 'priya', 'changpriya', 'priyachang', 'pchang50@students.example.edu', 'chang
priya
0000051
pchang50@students.example.edu', 'active', NULL, '', 311, 1350, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(52, 1, '0000052', 'Kumar', 'Inés', 'ikumar51@students.example.edu', '2020-09-01', '0000052', '00252', 'kumar', 'ines', 'kumarines', 'ineskumar', 'ikumar51@students.example.edu', 'kumar
ines
0000052
ikumar51@students.example.edu', 'active', NULL, '', 307, 850, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(53, 1, '0000053', 'Jackson', 'Charlotte', 'cjackson52@students.example.edu', '2021-09-01', '0000053', '00253', 'jackson', 'charlotte', 'jacksoncharlotte', 'charlottejackson', 'cjackson52@students.example.edu', 'jackson
charlotte
0000053
cjackson52@students.example.edu', 'active', NULL, '', 350, 1400, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(54, 1, '0000054', 'Wilson', 'Haruto', 'hwilson53@students.example.edu', '2019-09-01', '0000054', '00254', 'wilson', 'haruto', 'wilsonharuto', 'harutowilson', 'hwilson53@students.example.edu', 'wilson
haruto
0000054
hwilson53@students.example.edu', 'active', NULL, '', 287, 1700, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(55, 1, '0000055', 'Hall', 'Niamh', 'nhall54@students.example.edu', '2026-09-01', '0000055', '00255', 'hall', 'niamh', 'hallniamh', 'niamhhall', 'nhall54@students.example.edu', 'hall
niamh
0000055
nhall54@students.example.edu', 'active', NULL, '', 230, 150, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(56, 1, '0000056', 'Walker', 'Carmen', 'cwalker55@students.example.edu', '2023-09-01', '0000056', '00256', 'walker', 'carmen', 'walkercarmen', 'carmenwalker', 'cwalker55@students.example.edu', 'walker
carmen
0000056
cwalker55@students.example.edu', 'active', NULL, '', 138, 1300, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(57, 1, '0000057', 'Yang', 'Mary Ann', 'myang56@students.example.edu', '2021-09-01', '0000057', '00257', 'yang', 'mary ann', 'yangmary ann', 'mary annyang', 'myang56@students.example.edu', 'yang
mary ann
0000057
myang56@students.example.edu', 'active', NULL, '', 333, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(58, 1, '0000058', 'Scott', 'François', 'fscott57@students.example.edu', '2021-09-01', '0000058', '00258', 'scott', 'francois', 'scottfrancois', 'francoisscott', 'fscott57@students.example.edu', 'scott
francois
0000058
fscott57@students.example.edu', 'active', NULL, '', 292, 1200, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(59, 1, '0000059', 'Wilson', 'Carmen', 'cwilson58@students.example.edu', '2020-09-01', '0000059', '00259', 'wilson', 'carmen', 'wilsoncarmen', 'carmenwilson', 'cwilson58@students.example.edu', 'wilson
carmen
0000059
cwilson58@students.example.edu', 'active', NULL, '', 319, 1400, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(60, 1, '0000060', 'van Dijk', 'Maya', 'mvandijk59@students.example.edu', '2025-09-01', '0000060', '00260', 'van dijk', 'maya', 'van dijkmaya', 'mayavan dijk', 'mvandijk59@students.example.edu', 'van dijk
maya
0000060
mvandijk59@students.example.edu', 'active', NULL, '', 367, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(61, 1, '0000061', 'Rahman', 'Ayşe', 'arahman60@students.example.edu', '2021-09-01', '0000061', '00261', 'rahman', 'ayse', 'rahmanayse', 'ayserahman', 'arahman60@students.example.edu', 'rahman
ayse
0000061
arahman60@students.example.edu', 'active', NULL, '', 372, 500, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(62, 1, '0000062', 'Gutiérrez', 'Fiona', 'fgutierrez61@students.example.edu', '2021-09-01', '0000062', '00262', 'gutierrez', 'fiona', 'gutierrezfiona', 'fionagutierrez', 'fgutierrez61@students.example.edu', 'gutierrez
fiona
0000062
fgutierrez61@students.example.edu', 'active', NULL, '', 167, 1300, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(63, 1, '0000063', 'Kovačević', 'Emeka', 'ekovacevic62@students.example.edu', '2025-09-01', '0000063', '00263', 'kovacevic', 'emeka', 'kovacevicemeka', 'emekakovacevic', 'ekovacevic62@students.example.edu', 'kovacevic
emeka
0000063
ekovacevic62@students.example.edu', 'active', NULL, '', 262, 750, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(64, 1, '0000064', 'Larsen', 'Gabriel', NULL, '2026-09-01', '0000064', '00264', 'larsen', 'gabriel', 'larsengabriel', 'gabriellarsen', '', 'larsen
gabriel
0000064
', 'active', NULL, '', 296, 1200, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(65, 1, '0000065', 'Wilson', 'Lucas', 'lwilson64@students.example.edu', '2023-09-01', '0000065', '00265', 'wilson', 'lucas', 'wilsonlucas', 'lucaswilson', 'lwilson64@students.example.edu', 'wilson
lucas
0000065
lwilson64@students.example.edu', 'active', NULL, '', 296, 850, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(66, 1, '0000066', 'Khan', 'Malik', 'mkhan65@students.example.edu', '2019-09-01', '0000066', '00266', 'khan', 'malik', 'khanmalik', 'malikkhan', 'mkhan65@students.example.edu', 'khan
malik
0000066
mkhan65@students.example.edu', 'active', NULL, '', 285, 1200, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(67, 1, '0000067', 'Gutiérrez', 'Julia', 'jgutierrez66@students.example.edu', '2021-09-01', '0000067', '00267', 'gutierrez', 'julia', 'gutierrezjulia', 'juliagutierrez', 'jgutierrez66@students.example.edu', 'gutierrez
julia
0000067
jgutierrez66@students.example.edu', 'active', NULL, '', 339, 1900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(68, 1, '0000068', 'Nguyễn', 'Ximena', 'xnguyen67@students.example.edu', '2021-09-01', '0000068', '00268', 'nguyen', 'ximena', 'nguyenximena', 'ximenanguyen', 'xnguyen67@students.example.edu', 'nguyen
ximena
0000068
xnguyen67@students.example.edu', 'active', NULL, '', 212, 1100, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(69, 1, '0000069', 'Mehta', 'Karim', 'kmehta68@students.example.edu', '2025-09-01', '0000069', '00269', 'mehta', 'karim', 'mehtakarim', 'karimmehta', 'kmehta68@students.example.edu', 'mehta
karim
0000069
kmehta68@students.example.edu', 'active', NULL, '', -1, 0, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(70, 1, '0000070', 'Kumar', 'Farah', 'fkumar69@students.example.edu', '2026-09-01', '0000070', '00270', 'kumar', 'farah', 'kumarfarah', 'farahkumar', 'fkumar69@students.example.edu', 'kumar
farah
0000070
fkumar69@students.example.edu', 'active', NULL, '', 274, 800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(71, 1, '0000071', 'Jensen', 'Oliver', 'ojensen70@students.example.edu', '2026-09-01', '0000071', '00271', 'jensen', 'oliver', 'jensenoliver', 'oliverjensen', 'ojensen70@students.example.edu', 'jensen
oliver
0000071
ojensen70@students.example.edu', 'active', NULL, '', -1, 0, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(72, 1, '0000072', 'Hall', 'Priya', 'phall71@students.example.edu', '2025-09-01', '0000072', '00272', 'hall', 'priya', 'hallpriya', 'priyahall', 'phall71@students.example.edu', 'hall
priya
0000072
phall71@students.example.edu', 'active', NULL, '', 350, 600, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(73, 1, '0000073', 'Petrov', 'Mary Ann', 'mpetrov72@students.example.edu', '2024-09-01', '0000073', '00273', 'petrov', 'mary ann', 'petrovmary ann', 'mary annpetrov', 'mpetrov72@students.example.edu', 'petrov
mary ann
0000073
mpetrov72@students.example.edu', 'active', NULL, '', 284, 1100, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(74, 1, '0000074', 'Davis', 'Arjun', 'adavis73@students.example.edu', '2023-09-01', '0000074', '00274', 'davis', 'arjun', 'davisarjun', 'arjundavis', 'adavis73@students.example.edu', 'davis
arjun
0000074
adavis73@students.example.edu', 'active', NULL, '', 393, 800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(75, 1, '0000075', 'Moore', 'Min-jun', 'mmoore74@students.example.edu', '2022-09-01', '0000075', '00275', 'moore', 'min-jun', 'mooremin-jun', 'min-junmoore', 'mmoore74@students.example.edu', 'moore
min-jun
0000075
mmoore74@students.example.edu', 'active', NULL, '', 208, 800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(76, 1, '0000076', 'van Dijk', 'Fatima', 'fvandijk75@students.example.edu', '2019-09-01', '0000076', '00276', 'van dijk', 'fatima', 'van dijkfatima', 'fatimavan dijk', 'fvandijk75@students.example.edu', 'van dijk
fatima
0000076
fvandijk75@students.example.edu', 'active', NULL, '', 341, 1400, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(77, 1, '0000077', 'Lefèvre', 'Carmen', NULL, '2022-09-01', '0000077', '00277', 'lefevre', 'carmen', 'lefevrecarmen', 'carmenlefevre', '', 'lefevre
carmen
0000077
', 'active', NULL, '', 305, 1000, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(79, 1, '0000079', 'Hill', 'Yuki', 'yhill78@students.example.edu', '2020-09-01', '0000079', '00279', 'hill', 'yuki', 'hillyuki', 'yukihill', 'yhill78@students.example.edu', 'hill
yuki
0000079
yhill78@students.example.edu', 'active', NULL, '', 283, 1800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(80, 1, '0000080', 'Wang', 'Kenji', 'kwang79@students.example.edu', '2024-09-01', '0000080', '00280', 'wang', 'kenji', 'wangkenji', 'kenjiwang', 'kwang79@students.example.edu', 'wang
kenji
0000080
kwang79@students.example.edu', 'active', NULL, '', 288, 1250, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(81, 1, '0000081', 'Hill-Banerjee', 'Chiara', 'chill80@students.example.edu', '2020-09-01', '0000081', '00281', 'hill-banerjee', 'chiara', 'hill-banerjeechiara', 'chiarahill-banerjee', 'chill80@students.example.edu', 'hill-banerjee
chiara
0000081
chill80@students.example.edu', 'active', NULL, '', 364, 1100, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(82, 1, '0000082', 'Fischer', 'Katarzyna', 'kfischer81@students.example.edu', '2021-09-01', '0000082', '00282', 'fischer', 'katarzyna', 'fischerkatarzyna', 'katarzynafischer', 'kfischer81@students.example.edu', 'fischer
katarzyna
0000082
kfischer81@students.example.edu', 'active', NULL, '', 346, 1500, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(83, 1, '0000083', 'Qureshi', 'Mary Ann', 'mqureshi82@students.example.edu', '2024-09-01', '0000083', '00283', 'qureshi', 'mary ann', 'qureshimary ann', 'mary annqureshi', 'mqureshi82@students.example.edu', 'qureshi
mary ann
0000083
mqureshi82@students.example.edu', 'active', NULL, '', 300, 1000, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(84, 1, '0000084', 'Tesfaye', 'Michael', 'mtesfaye83@students.example.edu', '2020-09-01', '0000084', '00284', 'tesfaye', 'michael', 'tesfayemichael', 'michaeltesfaye', 'mtesfaye83@students.example.edu', 'tesfaye
michael
0000084
mtesfaye83@students.example.edu', 'active', NULL, '', 292, 1800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(85, 1, '0000085', 'Choi-Lindqvist', 'Søren', 'schoi84@students.example.edu', '2021-09-01', '0000085', '00285', 'choi-lindqvist', 'soren', 'choi-lindqvistsoren', 'sorenchoi-lindqvist', 'schoi84@students.example.edu', 'choi-lindqvist
soren
0000085
schoi84@students.example.edu', 'active', NULL, '', 166, 800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(86, 1, '0000086', 'Scott', 'Kenji', 'kscott85@students.example.edu', '2026-09-01', '0000086', '00286', 'scott', 'kenji', 'scottkenji', 'kenjiscott', 'kscott85@students.example.edu', 'scott
kenji
0000086
kscott85@students.example.edu', 'active', NULL, '', 220, 900, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(87, 1, '0000087', 'Wright', 'Nadia', 'nwright86@students.example.edu', '2022-09-01', '0000087', '00287', 'wright', 'nadia', 'wrightnadia', 'nadiawright', 'nwright86@students.example.edu', 'wright
nadia
0000087
nwright86@students.example.edu', 'active', NULL, '', 239, 800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(88, 1, '0000088', 'Sato', 'Camila', 'csato87@students.example.edu', '2023-09-01', '0000088', '00288', 'sato', 'camila', 'satocamila', 'camilasato', 'csato87@students.example.edu', 'sato
camila
0000088
csato87@students.example.edu', 'active', NULL, '', 228, 1300, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(89, 1, '0000089', 'Silva', 'Kai', 'ksilva88@students.example.edu', '2023-09-01', '0000089', '00289', 'silva', 'kai', 'silvakai', 'kaisilva', 'ksilva88@students.example.edu', 'silva
kai
0000089
ksilva88@students.example.edu', 'active', NULL, '', 306, 700, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(90, 1, '0000090', 'Tesfaye', 'Kenji', NULL, '2024-09-01', '0000090', '00290', 'tesfaye', 'kenji', 'tesfayekenji', 'kenjitesfaye', '', 'tesfaye
kenji
0000090
', 'active', NULL, '', 299, 1100, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(91, 1, '0000091', 'Bianchi', 'Yara', 'ybianchi90@students.example.edu', '2025-09-01', '0000091', '00291', 'bianchi', 'yara', 'bianchiyara', 'yarabianchi', 'ybianchi90@students.example.edu', 'bianchi
yara
0000091
ybianchi90@students.example.edu', 'active', NULL, '', 190, 1300, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(92, 1, '0000092', 'Watanabe', 'Aaliyah', 'awatanabe91@students.example.edu', '2023-09-01', '0000092', '00292', 'watanabe', 'aaliyah', 'watanabeaaliyah', 'aaliyahwatanabe', 'awatanabe91@students.example.edu', 'watanabe
aaliyah
0000092
awatanabe91@students.example.edu', 'active', NULL, '', 230, 1800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(93, 1, '0000093', 'Huang', 'Beatriz', 'bhuang92@students.example.edu', '2026-09-01', '0000093', '00293', 'huang', 'beatriz', 'huangbeatriz', 'beatrizhuang', 'bhuang92@students.example.edu', 'huang
beatriz
0000093
bhuang92@students.example.edu', 'active', NULL, '', -1, 200, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(94, 1, '0000094', 'Kowalski-Ali', 'Dmitri', NULL, '2020-09-01', '0000094', '00294', 'kowalski-ali', 'dmitri', 'kowalski-alidmitri', 'dmitrikowalski-ali', '', 'kowalski-ali
dmitri
0000094
', 'active', NULL, '', 211, 1400, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(95, 1, '0000095', 'Parker', 'Maya', 'mparker94@students.example.edu', '2026-09-01', '0000095', '00295', 'parker', 'maya', 'parkermaya', 'mayaparker', 'mparker94@students.example.edu', 'parker
maya
0000095
mparker94@students.example.edu', 'active', NULL, '', -1, 0, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(96, 1, '0000096', 'Ibrahim', 'Daria', 'dibrahim95@students.example.edu', '2020-09-01', '0000096', '00296', 'ibrahim', 'daria', 'ibrahimdaria', 'dariaibrahim', 'dibrahim95@students.example.edu', 'ibrahim
daria
0000096
dibrahim95@students.example.edu', 'active', NULL, '', 301, 1000, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(97, 1, '0000097', 'Jackson-Sato', 'Jamal', 'jjackson96@students.example.edu', '2024-09-01', '0000097', '00297', 'jackson-sato', 'jamal', 'jackson-satojamal', 'jamaljackson-sato', 'jjackson96@students.example.edu', 'jackson-sato
jamal
0000097
jjackson96@students.example.edu', 'active', NULL, '', 308, 1100, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(98, 1, '0000098', 'Jones', 'Ingrid', NULL, '2019-09-01', '0000098', '00298', 'jones', 'ingrid', 'jonesingrid', 'ingridjones', '', 'jones
ingrid
0000098
', 'active', NULL, '', 310, 1400, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(99, 1, '0000099', 'Carter', 'Arjun', 'acarter98@students.example.edu', '2019-09-01', '0000099', '00299', 'carter', 'arjun', 'carterarjun', 'arjuncarter', 'acarter98@students.example.edu', 'carter
arjun
0000099
acarter98@students.example.edu', 'active', NULL, '', 283, 1400, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(100, 1, '0000100', 'Ramírez', 'Tariq', 'tramirez99@students.example.edu', '2023-09-01', '0000100', '003100', 'ramirez', 'tariq', 'ramireztariq', 'tariqramirez', 'tramirez99@students.example.edu', 'ramirez
tariq
0000100
tramirez99@students.example.edu', 'active', NULL, '', 292, 750, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(101, 1, '0000101', 'Trần', 'Uma', 'utran100@students.example.edu', '2024-09-01', '0000101', '003101', 'tran', 'uma', 'tranuma', 'umatran', 'utran100@students.example.edu', 'tran
uma
0000101
utran100@students.example.edu', 'active', NULL, '', 260, 1000, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(102, 1, '0000102', 'Kobayashi', 'Nora', 'nkobayashi101@students.example.edu', '2022-09-01', '0000102', '003102', 'kobayashi', 'nora', 'kobayashinora', 'norakobayashi', 'nkobayashi101@students.example.edu', 'kobayashi
nora
0000102
nkobayashi101@students.example.edu', 'active', NULL, '', 251, 750, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(103, 1, '0000103', 'Li', 'Helen', 'hli102@students.example.edu', '2022-09-01', '0000103', '003103', 'li', 'helen', 'lihelen', 'helenli', 'hli102@students.example.edu', 'li
helen
0000103
hli102@students.example.edu', 'active', NULL, '', 351, 1600, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(104, 1, '0000104', 'Thompson', 'Kamala', 'kthompson103@students.example.edu', '2025-09-01', '0000104', '003104', 'thompson', 'kamala', 'thompsonkamala', 'kamalathompson', 'kthompson103@students.example.edu', 'thompson
kamala
0000104
kthompson103@students.example.edu', 'active', NULL, '', 333, 450, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(105, 1, '0000105', 'Green', 'Samuel', 'sgreen104@students.example.edu', '2022-09-01', '0000105', '003105', 'green', 'samuel', 'greensamuel', 'samuelgreen', 'sgreen104@students.example.edu', 'green
samuel
0000105
sgreen104@students.example.edu', 'active', NULL, '', 311, 1100, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(106, 1, '0000106', 'Hoffmann', 'Camila', 'choffmann105@students.example.edu', '2022-09-01', '0000106', '003106', 'hoffmann', 'camila', 'hoffmanncamila', 'camilahoffmann', 'choffmann105@students.example.edu', 'hoffmann
camila
0000106
choffmann105@students.example.edu', 'active', NULL, '', 243, 1300, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(107, 1, '0000107', 'Harris', 'Emily', 'eharris106@students.example.edu', '2020-09-01', '0000107', '003107', 'harris', 'emily', 'harrisemily', 'emilyharris', 'eharris106@students.example.edu', 'harris
emily
0000107
eharris106@students.example.edu', 'active', NULL, '', 314, 1750, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(108, 1, '0000108', 'Ivanov', 'William', 'wivanov107@students.example.edu', '2026-09-01', '0000108', '003108', 'ivanov', 'william', 'ivanovwilliam', 'williamivanov', 'wivanov107@students.example.edu', 'ivanov
william
0000108
wivanov107@students.example.edu', 'active', NULL, '', 0, 0, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(109, 1, '0000109', 'D''Angelo', 'Amara', 'adangelo108@students.example.edu', '2022-09-01', '0000109', '003109', 'd''angelo', 'amara', 'd''angeloamara', 'amarad''angelo', 'adangelo108@students.example.edu', 'd''angelo
amara
0000109
adangelo108@students.example.edu', 'active', NULL, '', 266, 1150, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(110, 1, '0000110', 'Müller', 'François', 'fmuller109@students.example.edu', '2022-09-01', '0000110', '003110', 'muller', 'francois', 'mullerfrancois', 'francoismuller', 'fmuller109@students.example.edu', 'muller
francois
0000110
fmuller109@students.example.edu', 'active', NULL, '', 260, 1200, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(111, 1, '0000111', 'Clark', 'Oscar', 'oclark110@students.example.edu', '2024-09-01', '0000111', '003111', 'clark', 'oscar', 'clarkoscar', 'oscarclark', 'oclark110@students.example.edu', 'clark
oscar
0000111
oclark110@students.example.edu', 'active', NULL, '', 240, 1500, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(112, 1, '0000112', 'Gomez', 'Eoin', 'egomez111@students.example.edu', '2025-09-01', '0000112', '003112', 'gomez', 'eoin', 'gomezeoin', 'eoingomez', 'egomez111@students.example.edu', 'gomez
eoin
0000112
egomez111@students.example.edu', 'active', NULL, '', 221, 800, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(113, 1, '0000113', 'Ferrari', 'Laura', 'lferrari112@students.example.edu', '2021-09-01', '0000113', '003113', 'ferrari', 'laura', 'ferrarilaura', 'lauraferrari', 'lferrari112@students.example.edu', 'ferrari
laura
0000113
lferrari112@students.example.edu', 'active', NULL, '', 297, 1950, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(114, 2, '0000114', 'Åström', 'Liam', 'lastrom113@students.example.edu', '2021-09-01', '0000114', '003114', 'astrom', 'liam', 'astromliam', 'liamastrom', 'lastrom113@students.example.edu', 'astrom
liam
0000114
lastrom113@students.example.edu', 'active', NULL, '', 335, 1200, 'senior
jo', '2004-02-29', '2004-02-29', 'Law', '0001', 7, 'adeyeminoah', 'noahadeyemi', 'Senior', 'senior', 'Jo', 'jo'),
	(115, 1, '0000115', 'Robinson', 'Lars', 'lrobinson114@students.example.edu', '2026-09-01', '0000115', '003115', 'robinson', 'lars', 'robinsonlars', 'larsrobinson', 'lrobinson114@students.example.edu', 'robinson
lars
0000115
lrobinson114@students.example.edu', 'active', NULL, '', -1, 0, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(116, 1, '0000116', 'Murphy-Bennett', 'Quinn', 'qmurphy115@students.example.edu', '2020-09-01', '0000116', '003116', 'murphy-bennett', 'quinn', 'murphy-bennettquinn', 'quinnmurphy-bennett', 'qmurphy115@students.example.edu', 'murphy-bennett
quinn
0000116
qmurphy115@students.example.edu', 'active', NULL, '', 353, 1100, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(117, 1, '0000117', 'Torres', 'Malik', 'mtorres116@students.example.edu', '2026-09-01', '0000117', '003117', 'torres', 'malik', 'torresmalik', 'maliktorres', 'mtorres116@students.example.edu', 'torres
malik
0000117
mtorres116@students.example.edu', 'active', NULL, '', 0, 0, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(118, 1, '0000118', 'Carter', 'Alejandro', 'acarter117@students.example.edu', '2023-09-01', '0000118', '003118', 'carter', 'alejandro', 'carteralejandro', 'alejandrocarter', 'acarter117@students.example.edu', 'carter
alejandro
0000118
acarter117@students.example.edu', 'active', NULL, '', 281, 1000, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(119, 1, '0000119', 'Mwangi', 'Kofi', 'kmwangi118@students.example.edu', '2020-09-01', '0000119', '003119', 'mwangi', 'kofi', 'mwangikofi', 'kofimwangi', 'kmwangi118@students.example.edu', 'mwangi
kofi
0000119
kmwangi118@students.example.edu', 'active', NULL, '', 286, 1050, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, ''),
	(120, 1, '0000120', 'Zhang', 'Quinn', 'qzhang119@students.example.edu', '2021-09-01', '0000120', '003120', 'zhang', 'quinn', 'zhangquinn', 'quinnzhang', 'qzhang119@students.example.edu', 'zhang
quinn
0000120
qzhang119@students.example.edu', 'active', NULL, '', 294, 1100, '', NULL, '', NULL, '', NULL, '', '', NULL, '', NULL, '');
INSERT INTO public.terms VALUES
	(1, 1, 'Fall 2019', '2019-09-01', '2019-12-20', 'fall 2019', 'fall 2019', '', NULL, NULL, NULL, -1, -1),
	(2, 1, 'Spring 2020', '2020-01-15', '2020-05-15', 'spring 2020', 'spring 2020', '', NULL, NULL, NULL, -1, -1),
	(3, 1, 'Fall 2020', '2020-09-01', '2020-12-20', 'fall 2020', 'fall 2020', '', NULL, NULL, NULL, -1, -1),
	(4, 1, 'Spring 2021', '2021-01-15', '2021-05-15', 'spring 2021', 'spring 2021', '', NULL, NULL, NULL, -1, -1),
	(5, 1, 'Fall 2021', '2021-09-01', '2021-12-20', 'fall 2021', 'fall 2021', '', NULL, NULL, NULL, -1, -1),
	(6, 1, 'Spring 2022', '2022-01-15', '2022-05-15', 'spring 2022', 'spring 2022', '', NULL, NULL, NULL, -1, -1),
	(7, 1, 'Fall 2022', '2022-09-01', '2022-12-20', 'fall 2022', 'fall 2022', '', NULL, NULL, NULL, -1, -1),
	(8, 1, 'Spring 2023', '2023-01-15', '2023-05-15', 'spring 2023', 'spring 2023', '', NULL, NULL, NULL, -1, -1),
	(9, 1, 'Fall 2023', '2023-09-01', '2023-12-20', 'fall 2023', 'fall 2023', '', NULL, NULL, NULL, -1, -1),
	(10, 1, 'Spring 2024', '2024-01-15', '2024-05-15', 'spring 2024', 'spring 2024', '', NULL, NULL, NULL, -1, -1),
	(11, 1, 'Fall 2024', '2024-09-01', '2024-12-20', 'fall 2024', 'fall 2024', '', NULL, NULL, NULL, -1, -1),
	(12, 1, 'Spring 2025', '2025-01-15', '2025-05-15', 'spring 2025', 'spring 2025', '', NULL, NULL, NULL, -1, -1),
	(13, 1, 'Fall 2025', '2025-09-01', '2025-12-20', 'fall 2025', 'fall 2025', '', NULL, NULL, NULL, -1, -1),
	(14, 1, 'Spring 2026', '2026-01-15', '2026-05-15', 'spring 2026', 'spring 2026', '', NULL, NULL, NULL, -1, -1),
	(15, 1, 'Fall 2026', '2026-09-01', '2026-12-20', 'fall 2026', 'fall 2026', '', NULL, NULL, NULL, -1, -1),
	(16, 1, 'Spring 2027', '2027-01-15', '2027-05-15', 'spring 2027', 'spring 2027', '', NULL, NULL, NULL, -1, -1),
	(17, 1, 'Fall 2027', '2027-09-01', '2027-12-20', 'fall 2027', 'fall 2027', '', '2026-01-01T00:00:00Z', '2027-09-15T00:00:00Z', 1800, 63902908800, 63956649600),
	(18, 1, 'Far', '2090-09-01', '2090-12-15', 'far', 'far', '', '2019-12-31T18:00:00-06:00', NULL, 1800, 63713520000, -1);
INSERT INTO public.users VALUES
	(1, 'admin', 'admin', '$argon2id$v=19$m=19456,t=2,p=1$vE6UNrTkrUvD9Ah1jwx/5A$Tk10W0ND7O9nUCuKMKJ7bxV9GND+fXPD8b50qwXVpwI', 'admin', NULL, 0, '', NULL, NULL, NULL, NULL, NULL),
	(2, 'teach', 'teach', '$argon2id$v=19$m=19456,t=2,p=1$dbxHPUiAVOzgmZjL7/jTTw$rQR/MgxK3kjwouDvwbLmlEsUmhOkNsI5mP7N8Tu13dM', 'instructor', 7, 0, '', NULL, NULL, NULL, NULL, NULL),
	(3, 'vera', 'vera', '$argon2id$v=19$m=19456,t=2,p=1$1SN5XP+tU1wflp7mpoYyvA$tGSp+22p4dyKbyrnM40N8n2tXhc4mApKODhbwonP5+Q', 'viewer', NULL, 0, '', NULL, NULL, NULL, NULL, NULL),
	(4, 'stu', 'stu', '$argon2id$v=19$m=19456,t=2,p=1$ZQltFidcKrIpsM6RVa3Dnw$xY8veDug8/X7rmIMis9+1QjbCK0MtXsTAsO5C2/q12k', 'student', NULL, 0, '', 12, NULL, NULL, NULL, NULL);
INSERT INTO public.waits VALUES
	(1, 1, 12, 25, 18, 49, '2026-12-25T02:14:42-06:00', 'alvarezwilliam', 'williamalvarez', 'keep 0011 kept', 'far', 'a', 63933869682, ''),
	(2, 1, 114, 25, 18, 49, '2026-12-25T02:14:42-06:00', 'astromliam', 'liamastrom', 'keep 0011 kept', 'far', 'a', 63933869682, '');
SELECT pg_catalog.setval('public.batches_id_seq', 24, true);
SELECT pg_catalog.setval('public.changes_id_seq', 1374, true);
SELECT pg_catalog.setval('public.contacts_id_seq', 502, true);
SELECT pg_catalog.setval('public.courses_id_seq', 26, true);
SELECT pg_catalog.setval('public.departments_id_seq', 12, true);
SELECT pg_catalog.setval('public.enrollments_id_seq', 601, true);
SELECT pg_catalog.setval('public.instructors_id_seq', 12, true);
SELECT pg_catalog.setval('public.secrets_id_seq', 4, true);
SELECT pg_catalog.setval('public.sections_id_seq', 49, true);
SELECT pg_catalog.setval('public.students_id_seq', 120, true);
SELECT pg_catalog.setval('public.terms_id_seq', 18, true);
SELECT pg_catalog.setval('public.users_id_seq', 4, true);
SELECT pg_catalog.setval('public.waits_id_seq', 2, true);
ALTER TABLE ONLY public.__diesel_schema_migrations
    ADD CONSTRAINT __diesel_schema_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.batches
    ADD CONSTRAINT batches_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.batches
    ADD CONSTRAINT batches_write_key_key UNIQUE (write_key);
ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.college
    ADD CONSTRAINT college_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.contacts
    ADD CONSTRAINT contacts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.course_assignments
    ADD CONSTRAINT course_assignments_pkey PRIMARY KEY (instructor_id, course_id);
ALTER TABLE ONLY public.courses
    ADD CONSTRAINT courses_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.departments
    ADD CONSTRAINT departments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.enrollments
    ADD CONSTRAINT enrollments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.failed_sign_ins
    ADD CONSTRAINT failed_sign_ins_pkey PRIMARY KEY (name_hash);
ALTER TABLE ONLY public.head_counts
    ADD CONSTRAINT head_counts_course_id_term_id_own_enrolled_key UNIQUE (course_id, term_id, own) INCLUDE (enrolled);
ALTER TABLE ONLY public.instructors
    ADD CONSTRAINT instructors_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.last_versions
    ADD CONSTRAINT last_versions_pkey PRIMARY KEY (kind, id);
ALTER TABLE ONLY public.offices
    ADD CONSTRAINT offices_pkey PRIMARY KEY (instructor_id);
ALTER TABLE ONLY public.presence
    ADD CONSTRAINT presence_pkey PRIMARY KEY (form);
ALTER TABLE ONLY public.row_counts
    ADD CONSTRAINT row_counts_name_own_key UNIQUE (name, own);
ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.section_assignments
    ADD CONSTRAINT section_assignments_pkey PRIMARY KEY (section_id, instructor_id);
ALTER TABLE ONLY public.sections
    ADD CONSTRAINT sections_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.standings
    ADD CONSTRAINT standings_pkey PRIMARY KEY (student_id, term_id);
ALTER TABLE ONLY public.students
    ADD CONSTRAINT students_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.terms
    ADD CONSTRAINT terms_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.upload_parts
    ADD CONSTRAINT upload_parts_pkey PRIMARY KEY (upload_id, number);
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_name_key_key UNIQUE (name_key);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.waits
    ADD CONSTRAINT waits_pkey PRIMARY KEY (id);
CREATE INDEX batches_by_actor ON public.batches USING btree (actor, id);
CREATE INDEX batches_by_time ON public.batches USING btree (made_at);
CREATE INDEX changes_by_batch_id ON public.changes USING btree (batch_id, id);
CREATE INDEX changes_by_former_student ON public.changes USING btree ((((old_values)::json ->> 'student'::text))) WHERE ((kind = 'enrollments'::text) AND (((old_values)::json ->> 'student'::text) IS NOT NULL));
CREATE INDEX changes_by_kind ON public.changes USING btree (kind, batch_id, id);
CREATE INDEX changes_by_record ON public.changes USING btree (kind, record_id, id);
CREATE INDEX changes_that_delete ON public.changes USING btree (batch_id, id) WHERE (new_values IS NULL);
CREATE INDEX contacts_by_city_key ON public.contacts USING btree (city_key, id);
CREATE INDEX contacts_by_country_key ON public.contacts USING btree (country_key, id);
CREATE INDEX contacts_by_email_key ON public.contacts USING btree (email_key, id);
CREATE INDEX contacts_by_first_name_key ON public.contacts USING btree (first_name_key, id);
CREATE INDEX contacts_by_last_name_key ON public.contacts USING btree (last_name_key, id);
CREATE INDEX contacts_by_name_given_order ON public.contacts USING btree (name_given_order, id);
CREATE INDEX contacts_by_name_order ON public.contacts USING btree (name_order, id);
CREATE INDEX contacts_by_phone_key ON public.contacts USING btree (phone_key, id);
CREATE INDEX contacts_by_state_key ON public.contacts USING btree (state_key, id);
CREATE INDEX contacts_by_street_key ON public.contacts USING btree (street_key, id);
CREATE INDEX contacts_by_zip_code_key ON public.contacts USING btree (zip_code_key, id);
CREATE INDEX course_assignments_by_course ON public.course_assignments USING btree (course_id);
CREATE INDEX courses_by_custom_h_e_8mqjs3nnxlrl ON public.courses USING btree (substr(key_custom_description, 1, 200), id);
CREATE INDEX courses_by_custom_pjn0mod6mziatcsr ON public.courses USING btree (key_custom_attributes, id);
CREATE INDEX courses_by_department_id ON public.courses USING btree (department_id, id);
CREATE INDEX courses_by_number_order ON public.courses USING btree (number_order, id);
CREATE UNIQUE INDEX courses_unique ON public.courses USING btree (lower((number COLLATE "C")));
CREATE INDEX departments_by_administrator_id ON public.departments USING btree (administrator_id, id);
CREATE INDEX departments_by_name_key ON public.departments USING btree (name_key, id);
CREATE UNIQUE INDEX departments_unique ON public.departments USING btree (lower((name COLLATE "C")));
CREATE INDEX enrollments_by_course ON public.enrollments USING btree (course_id, term_id, student_id);
CREATE INDEX enrollments_by_course_order ON public.enrollments USING btree (course_order, id);
CREATE INDEX enrollments_by_credit_hundredths ON public.enrollments USING btree (credit_hundredths, id);
CREATE INDEX enrollments_by_grade_order ON public.enrollments USING btree (grade_order, id);
CREATE INDEX enrollments_by_section ON public.enrollments USING btree (section_id) WHERE (section_id IS NOT NULL);
CREATE INDEX enrollments_by_section_order ON public.enrollments USING btree (section_order, id);
CREATE INDEX enrollments_by_student_given_order ON public.enrollments USING btree (student_given_order, id);
CREATE INDEX enrollments_by_student_order ON public.enrollments USING btree (student_order, id);
CREATE INDEX enrollments_by_term ON public.enrollments USING btree (term_id, grade);
CREATE INDEX enrollments_by_term_order ON public.enrollments USING btree (term_order, id);
CREATE UNIQUE INDEX enrollments_unique ON public.enrollments USING btree (student_id, course_id, COALESCE(term_id, (0)::bigint));
CREATE INDEX instructors_by_name_order ON public.instructors USING btree (name_order, id);
CREATE INDEX instructors_by_number_order ON public.instructors USING btree (number_order, id);
CREATE UNIQUE INDEX instructors_unique ON public.instructors USING btree (lower((number COLLATE "C")));
CREATE INDEX secrets_by_expiry ON public.secrets USING btree (expires_at);
CREATE INDEX secrets_by_student ON public.secrets USING btree (student_id) WHERE (student_id IS NOT NULL);
CREATE INDEX secrets_by_user ON public.secrets USING btree (user_id);
CREATE INDEX section_assignments_by_instructor ON public.section_assignments USING btree (instructor_id);
CREATE INDEX sections_by_course_order ON public.sections USING btree (course_order, id);
CREATE INDEX sections_by_custom_kl8niao1s0lggswl ON public.sections USING btree (key_custom_start_date, id);
CREATE INDEX sections_by_term ON public.sections USING btree (term_id);
CREATE UNIQUE INDEX sections_unique ON public.sections USING btree (course_id, term_id, lower((code COLLATE "C")));
CREATE INDEX standings_by_earned ON public.standings USING btree (term_id, earned_hundredths, student_id);
CREATE INDEX standings_by_gpa ON public.standings USING btree (term_id, gpa_hundredths, student_id);
CREATE INDEX student_trigrams ON public.students USING gin (search_key public.gin_trgm_ops);
CREATE INDEX students_by_custom_enahy_qk_xi_3ov4 ON public.students USING btree (given_custom_advisor, id);
CREATE INDEX students_by_custom_euxjuuelhodljgaj ON public.students USING btree (key_custom_major, id);
CREATE INDEX students_by_custom_hudx_lwbaob5jbro ON public.students USING btree (key_custom_preferred_name, id);
CREATE INDEX students_by_custom_i_rz5zxpqajkx2aa ON public.students USING btree (key_custom_standing, id);
CREATE INDEX students_by_custom_oertdxwcv99huepi ON public.students USING btree (key_custom_date_of_birth, id);
CREATE INDEX students_by_custom_vbqqboxm2nvjnagt ON public.students USING btree (custom_advisor, id);
CREATE INDEX students_by_custom_zcqdx6lmslbfyuv6 ON public.students USING btree (key_custom_advisor, id);
CREATE INDEX students_by_earned ON public.students USING btree (earned_hundredths, id);
CREATE INDEX students_by_email_key ON public.students USING btree (email_key, id);
CREATE INDEX students_by_enrollment_date ON public.students USING btree (COALESCE(enrollment_date, '0001-01-01'::date), id) INCLUDE (enrollment_date);
CREATE INDEX students_by_first_name_key ON public.students USING btree (first_name_key, id);
CREATE INDEX students_by_gpa ON public.students USING btree (gpa_hundredths, id);
CREATE INDEX students_by_hold_key ON public.students USING btree (hold_key, id);
CREATE INDEX students_by_last_name_key ON public.students USING btree (last_name_key, id);
CREATE INDEX students_by_name_given_order ON public.students USING btree (name_given_order, id);
CREATE INDEX students_by_name_order ON public.students USING btree (name_order, id);
CREATE INDEX students_by_number_key ON public.students USING btree (number_key, id);
CREATE INDEX students_by_number_order ON public.students USING btree (number_order, id);
CREATE INDEX students_by_status ON public.students USING btree (status, id);
CREATE UNIQUE INDEX students_unique ON public.students USING btree (lower((number COLLATE "C")));
CREATE INDEX terms_by_name_key ON public.terms USING btree (name_key, id);
CREATE UNIQUE INDEX terms_unique ON public.terms USING btree (lower((name COLLATE "C")));
CREATE UNIQUE INDEX users_by_email ON public.users USING btree (email) WHERE (email IS NOT NULL);
CREATE UNIQUE INDEX users_by_identity ON public.users USING btree (issuer, subject) WHERE (issuer IS NOT NULL);
CREATE INDEX users_by_student ON public.users USING btree (student_id);
CREATE INDEX waits_in_turn ON public.waits USING btree (section_id, since_order, id);
CREATE UNIQUE INDEX waits_unique ON public.waits USING btree (student_id, section_id);
CREATE TRIGGER copy_search_key BEFORE INSERT OR UPDATE OF student_id ON public.enrollments FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.copy_search_key();
CREATE TRIGGER count_added AFTER INSERT ON public.contacts REFERENCING NEW TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows('1');
CREATE TRIGGER count_added AFTER INSERT ON public.enrollments REFERENCING NEW TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows('1');
CREATE TRIGGER count_added AFTER INSERT ON public.students REFERENCING NEW TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows('1');
CREATE TRIGGER count_none AFTER TRUNCATE ON public.contacts FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows();
CREATE TRIGGER count_none AFTER TRUNCATE ON public.enrollments FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows();
CREATE TRIGGER count_none AFTER TRUNCATE ON public.students FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows();
CREATE TRIGGER count_removed AFTER DELETE ON public.contacts REFERENCING OLD TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows('-1');
CREATE TRIGGER count_removed AFTER DELETE ON public.enrollments REFERENCING OLD TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows('-1');
CREATE TRIGGER count_removed AFTER DELETE ON public.students REFERENCING OLD TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows('-1');
CREATE TRIGGER head_added AFTER INSERT ON public.enrollments REFERENCING NEW TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.count_heads('1');
CREATE TRIGGER head_moved AFTER UPDATE OF course_id, term_id, grade ON public.enrollments FOR EACH ROW WHEN ((((old.course_id IS DISTINCT FROM new.course_id) OR (old.term_id IS DISTINCT FROM new.term_id)) OR ((old.grade IS NULL) IS DISTINCT FROM (new.grade IS NULL)))) EXECUTE FUNCTION public.count_moved_heads();
CREATE TRIGGER head_none AFTER TRUNCATE ON public.enrollments FOR EACH STATEMENT EXECUTE FUNCTION public.count_heads();
CREATE TRIGGER head_removed AFTER DELETE ON public.enrollments REFERENCING OLD TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.count_heads('-1');
CREATE TRIGGER raise_version BEFORE UPDATE ON public.contacts FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_version();
CREATE TRIGGER raise_version AFTER INSERT OR DELETE OR UPDATE ON public.course_assignments FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_instructor_version();
CREATE TRIGGER raise_version BEFORE UPDATE ON public.courses FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_version();
CREATE TRIGGER raise_version BEFORE UPDATE ON public.departments FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_version();
CREATE TRIGGER raise_version BEFORE UPDATE ON public.enrollments FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_version();
CREATE TRIGGER raise_version BEFORE UPDATE ON public.instructors FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_version();
CREATE TRIGGER raise_version AFTER INSERT OR DELETE OR UPDATE ON public.offices FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_instructor_version();
CREATE TRIGGER raise_version AFTER INSERT OR DELETE OR UPDATE ON public.section_assignments FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_section_version();
CREATE TRIGGER raise_version BEFORE UPDATE ON public.sections FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_version();
CREATE TRIGGER raise_version BEFORE UPDATE ON public.students FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_version();
CREATE TRIGGER raise_version BEFORE UPDATE ON public.terms FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_version();
CREATE TRIGGER raise_version BEFORE UPDATE ON public.waits FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.raise_version();
CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON public.contacts FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON public.courses FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON public.departments FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON public.enrollments FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON public.instructors FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON public.sections FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON public.students FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON public.terms FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER version_rises BEFORE INSERT OR DELETE ON public.waits FOR EACH ROW WHEN (public.is_outside_write()) EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER versions_rise BEFORE TRUNCATE ON public.contacts FOR EACH STATEMENT EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER versions_rise BEFORE TRUNCATE ON public.courses FOR EACH STATEMENT EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER versions_rise BEFORE TRUNCATE ON public.departments FOR EACH STATEMENT EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER versions_rise BEFORE TRUNCATE ON public.enrollments FOR EACH STATEMENT EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER versions_rise BEFORE TRUNCATE ON public.instructors FOR EACH STATEMENT EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER versions_rise BEFORE TRUNCATE ON public.sections FOR EACH STATEMENT EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER versions_rise BEFORE TRUNCATE ON public.students FOR EACH STATEMENT EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER versions_rise BEFORE TRUNCATE ON public.terms FOR EACH STATEMENT EXECUTE FUNCTION public.keep_version_rising();
CREATE TRIGGER versions_rise BEFORE TRUNCATE ON public.waits FOR EACH STATEMENT EXECUTE FUNCTION public.keep_version_rising();
ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_batch_id_fkey FOREIGN KEY (batch_id) REFERENCES public.batches(id);
ALTER TABLE ONLY public.course_assignments
    ADD CONSTRAINT course_assignments_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.courses(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.course_assignments
    ADD CONSTRAINT course_assignments_instructor_id_fkey FOREIGN KEY (instructor_id) REFERENCES public.instructors(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.courses
    ADD CONSTRAINT courses_department_id_fkey FOREIGN KEY (department_id) REFERENCES public.departments(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.departments
    ADD CONSTRAINT departments_administrator_id_fkey FOREIGN KEY (administrator_id) REFERENCES public.instructors(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.enrollments
    ADD CONSTRAINT enrollments_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.courses(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.enrollments
    ADD CONSTRAINT enrollments_section_id_fkey FOREIGN KEY (section_id) REFERENCES public.sections(id);
ALTER TABLE ONLY public.enrollments
    ADD CONSTRAINT enrollments_student_id_fkey FOREIGN KEY (student_id) REFERENCES public.students(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.enrollments
    ADD CONSTRAINT enrollments_term_id_fkey FOREIGN KEY (term_id) REFERENCES public.terms(id) ON DELETE RESTRICT;
ALTER TABLE ONLY public.offices
    ADD CONSTRAINT offices_instructor_id_fkey FOREIGN KEY (instructor_id) REFERENCES public.instructors(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.presence
    ADD CONSTRAINT presence_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);
ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);
ALTER TABLE ONLY public.section_assignments
    ADD CONSTRAINT section_assignments_instructor_id_fkey FOREIGN KEY (instructor_id) REFERENCES public.instructors(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.section_assignments
    ADD CONSTRAINT section_assignments_section_id_fkey FOREIGN KEY (section_id) REFERENCES public.sections(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sections
    ADD CONSTRAINT sections_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.courses(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sections
    ADD CONSTRAINT sections_term_id_fkey FOREIGN KEY (term_id) REFERENCES public.terms(id) ON DELETE RESTRICT;
ALTER TABLE ONLY public.upload_parts
    ADD CONSTRAINT upload_parts_upload_id_fkey FOREIGN KEY (upload_id) REFERENCES public.uploads(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);
ALTER TABLE ONLY public.waits
    ADD CONSTRAINT waits_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.courses(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.waits
    ADD CONSTRAINT waits_section_id_fkey FOREIGN KEY (section_id) REFERENCES public.sections(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.waits
    ADD CONSTRAINT waits_student_id_fkey FOREIGN KEY (student_id) REFERENCES public.students(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.waits
    ADD CONSTRAINT waits_term_id_fkey FOREIGN KEY (term_id) REFERENCES public.terms(id) ON DELETE RESTRICT;
