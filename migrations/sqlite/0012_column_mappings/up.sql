-- How the columns of an imported file were mapped by hand, for the next file that has its headers.
CREATE TABLE column_mappings (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    headers TEXT NOT NULL,
    choices TEXT NOT NULL
) STRICT;
