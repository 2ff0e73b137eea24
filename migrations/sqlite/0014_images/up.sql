-- Images that a setting names by their digest, such as the logo. A row is never changed.
-- The content is text because a backup copies rows as JSON.
CREATE TABLE images (
    id INTEGER PRIMARY KEY,
    digest TEXT NOT NULL UNIQUE,
    media_type TEXT NOT NULL,
    base64 TEXT NOT NULL
) STRICT;
