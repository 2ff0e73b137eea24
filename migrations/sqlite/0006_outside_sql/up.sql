-- Outside SQL can put a row in the place of another with the same id: by REPLACE, or by a DELETE and
-- an INSERT. The new row goes on above every version of the old, so open forms meet it as a conflict.
-- REPLACE runs no delete trigger, so the version is also noted before each insert.
CREATE TABLE last_versions (kind TEXT NOT NULL, id INTEGER NOT NULL, version INTEGER NOT NULL,
    PRIMARY KEY (kind, id)) STRICT, WITHOUT ROWID;

CREATE VIEW past_versions AS
    SELECT kind, id, version FROM last_versions UNION ALL SELECT kind, record_id, version FROM changes;

CREATE TRIGGER students_version_deleted BEFORE DELETE ON students WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('students', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER students_version_replaced BEFORE INSERT ON students WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'students', id, version FROM students WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER students_version_inserted AFTER INSERT ON students WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE students SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'students' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'students' AND id = NEW.id);
END;

CREATE TRIGGER instructors_version_deleted BEFORE DELETE ON instructors WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('instructors', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER instructors_version_replaced BEFORE INSERT ON instructors WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'instructors', id, version FROM instructors WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER instructors_version_inserted AFTER INSERT ON instructors WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE instructors SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'instructors' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'instructors' AND id = NEW.id);
END;

CREATE TRIGGER departments_version_deleted BEFORE DELETE ON departments WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('departments', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER departments_version_replaced BEFORE INSERT ON departments WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'departments', id, version FROM departments WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER departments_version_inserted AFTER INSERT ON departments WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE departments SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'departments' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'departments' AND id = NEW.id);
END;

CREATE TRIGGER courses_version_deleted BEFORE DELETE ON courses WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('courses', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER courses_version_replaced BEFORE INSERT ON courses WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'courses', id, version FROM courses WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER courses_version_inserted AFTER INSERT ON courses WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE courses SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'courses' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'courses' AND id = NEW.id);
END;

CREATE TRIGGER terms_version_deleted BEFORE DELETE ON terms WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('terms', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER terms_version_replaced BEFORE INSERT ON terms WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'terms', id, version FROM terms WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER terms_version_inserted AFTER INSERT ON terms WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE terms SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'terms' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'terms' AND id = NEW.id);
END;

CREATE TRIGGER enrollments_version_deleted BEFORE DELETE ON enrollments WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('enrollments', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER enrollments_version_replaced BEFORE INSERT ON enrollments WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'enrollments', id, version FROM enrollments WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER enrollments_version_inserted AFTER INSERT ON enrollments WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE enrollments SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'enrollments' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'enrollments' AND id = NEW.id);
END;

CREATE TRIGGER contacts_version_deleted BEFORE DELETE ON contacts WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions VALUES ('contacts', OLD.id, OLD.version)
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER contacts_version_replaced BEFORE INSERT ON contacts WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    INSERT INTO last_versions SELECT 'contacts', id, version FROM contacts WHERE id = NEW.id
        ON CONFLICT (kind, id) DO UPDATE SET version = excluded.version;
END;
CREATE TRIGGER contacts_version_inserted AFTER INSERT ON contacts WHEN NOT EXISTS (SELECT 1 FROM own_write) BEGIN
    UPDATE contacts SET version = 1 + (SELECT max(version) FROM past_versions WHERE kind = 'contacts' AND id = NEW.id)
        WHERE id = NEW.id AND version <= (SELECT max(version) FROM past_versions WHERE kind = 'contacts' AND id = NEW.id);
END;
