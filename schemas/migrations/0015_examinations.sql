-- The pending commands of a `dnslu` registry that wait for a name-server test.
CREATE TABLE registry_examinations (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    object INTEGER NOT NULL,    -- in registry_objects, whose details have the command
    purpose TEXT NOT NULL,      -- JSON
    due INTEGER NOT NULL
);
CREATE INDEX registry_examinations_by_due ON registry_examinations (registry, due, number);
CREATE UNIQUE INDEX registry_examinations_by_object ON registry_examinations (object, purpose);
