-- The change log says what an import wrote. These two say on whose behalf, and what else its file gave.
-- An import that wrote nothing has no batch, and is ordered by the last batch before it.
CREATE TABLE imports (
    id INTEGER PRIMARY KEY,
    source TEXT NOT NULL,
    batch_id INTEGER UNIQUE REFERENCES batches,
    last_batch INTEGER NOT NULL
) STRICT;

-- `given` has the form of the change log's values.
CREATE TABLE import_bases (
    record_id INTEGER NOT NULL,
    kind TEXT NOT NULL,
    import_id INTEGER NOT NULL REFERENCES imports,
    given TEXT NOT NULL
) STRICT;
CREATE INDEX import_bases_by_record ON import_bases (record_id, kind);

-- In a database that comes from a backup: the last batch that it shares with its original. The two
-- give the same version numbers to different edits from there on.
CREATE TABLE restore_point (last_batch INTEGER PRIMARY KEY) STRICT;
