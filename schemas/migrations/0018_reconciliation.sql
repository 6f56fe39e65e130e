-- Where the gateway's records and a remote registry differ. A row counts only while its object is
-- at that revision.
CREATE TABLE differences (
    object INTEGER NOT NULL PRIMARY KEY,
    revision INTEGER NOT NULL,
    seen INTEGER NOT NULL,
    details TEXT NOT NULL
);

-- How far the server has come in comparing each remote registry.
CREATE TABLE reconciliations (
    registry TEXT NOT NULL PRIMARY KEY,
    last_object INTEGER NOT NULL, -- 0 between two passes
    due INTEGER NOT NULL,         -- when to compare the next object
    finished INTEGER              -- the end of the last whole pass
) WITHOUT ROWID;

-- A modest holder takes one seat at most, and leaves the rest of its share to the others.
ALTER TABLE registry_seats ADD COLUMN is_modest INTEGER NOT NULL DEFAULT 0;

ALTER TABLE alerts ADD COLUMN closed INTEGER;
