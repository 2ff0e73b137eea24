-- What a course needs from a batch on, by course id: `#1 and (#5 or #7)`. `spelled` is the text that
-- the course had for it. Rows outlive their courses, as the history does, so there is no foreign key.
CREATE TABLE prerequisites (
    course_id BIGINT NOT NULL,
    batch_id BIGINT NOT NULL,
    spelled TEXT NOT NULL,
    needs TEXT NOT NULL,
    PRIMARY KEY (course_id, batch_id)
);

-- SQL cannot read the texts that are stored so far. Registrar does so on opening, while this is set.
ALTER TABLE college ADD COLUMN has_unlinked_prerequisites BIGINT NOT NULL DEFAULT 0;
UPDATE college SET has_unlinked_prerequisites = 1
    WHERE EXISTS (SELECT 1 FROM courses) OR EXISTS (SELECT 1 FROM changes WHERE kind = 'courses');
