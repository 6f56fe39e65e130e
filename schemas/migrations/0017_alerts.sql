-- What the operator must look into.
CREATE TABLE alerts (
    id INTEGER NOT NULL PRIMARY KEY,
    raised INTEGER NOT NULL,
    registry TEXT NOT NULL,
    object TEXT NOT NULL,       -- its kind and name
    text TEXT NOT NULL
);
CREATE INDEX alerts_by_object ON alerts (registry, object);
CREATE INDEX alerts_by_age ON alerts (raised);

-- Steps that have ended without their registry's word, until it has been asked about them.
CREATE TABLE verdicts (
    id INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    name TEXT NOT NULL,         -- of the step's object
    due INTEGER NOT NULL,
    details TEXT NOT NULL       -- JSON: the request, and its journal as it was
);
