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

-- The operator's verdicts on frames of unknown outcome, until their registry has been asked.
CREATE TABLE verdicts (
    id INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    member TEXT NOT NULL,
    is_carried_out INTEGER NOT NULL,
    request TEXT NOT NULL,
    journal TEXT NOT NULL       -- as it was before the verdict
);
