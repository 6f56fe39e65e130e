-- Applications for domains. Times are milliseconds since 1970.

-- At the embedded registries. The application itself is the registry object of this number. A row
-- outlives it, so that a late copy of its create makes no second one.
CREATE TABLE registry_applications (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    domain TEXT NOT NULL,
    reference TEXT,             -- the client's id and its reference
    is_open INTEGER NOT NULL
);
CREATE INDEX registry_applications_open ON registry_applications (registry, domain, number)
    WHERE is_open = 1;
CREATE UNIQUE INDEX registry_applications_by_reference
    ON registry_applications (registry, reference) WHERE reference IS NOT NULL;

-- At the gateway: whose each one is, and what was paid for it.
CREATE TABLE applications (
    number INTEGER NOT NULL PRIMARY KEY,    -- counted with the objects, for object_uses
    registry TEXT NOT NULL,
    id TEXT NOT NULL,                       -- the registry's
    repository_id TEXT NOT NULL,
    member TEXT NOT NULL,
    ended INTEGER,
    details TEXT NOT NULL                   -- JSON
);
CREATE UNIQUE INDEX applications_by_id ON applications (id, registry);
CREATE INDEX applications_by_repository_id ON applications (repository_id);
CREATE INDEX applications_by_member ON applications (member, number);
CREATE INDEX applications_by_end ON applications (ended) WHERE ended IS NOT NULL;
