-- The embedded registries. Times are milliseconds since 1970.

-- Contacts, hosts and domains. The number is the heart of the ROID, and is never reused.
CREATE TABLE registry_objects (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,         -- in lower case
    spelling TEXT,              -- of a contact id, where it differs from the name
    creator TEXT NOT NULL,
    created INTEGER NOT NULL,
    sponsor TEXT NOT NULL,
    updater TEXT,
    updated INTEGER,
    transferred INTEGER,
    password TEXT,
    statuses TEXT,              -- JSON: the client and server statuses; the others are derived
    transfer TEXT,              -- JSON: the latest transfer
    details TEXT NOT NULL,      -- JSON: what only this kind has
    parent INTEGER,             -- the domain that a host lies under
    due INTEGER                 -- the object's next deadline
);
CREATE UNIQUE INDEX registry_objects_by_name ON registry_objects (registry, kind, name);
CREATE INDEX registry_objects_by_parent ON registry_objects (parent) WHERE parent IS NOT NULL;
CREATE INDEX registry_objects_by_due ON registry_objects (registry, due, number)
    WHERE due IS NOT NULL;

-- Which domains use a contact or host. The other direction is in the domain's details.
CREATE TABLE registry_links (
    target INTEGER NOT NULL,
    domain INTEGER NOT NULL,
    PRIMARY KEY (target, domain)
) WITHOUT ROWID;

CREATE TABLE registry_messages (
    registry TEXT NOT NULL,
    client TEXT NOT NULL,
    number INTEGER NOT NULL,
    queued INTEGER NOT NULL,
    text TEXT NOT NULL,
    data TEXT NOT NULL,         -- JSON
    PRIMARY KEY (registry, client, number)
) WITHOUT ROWID;

-- Every poll reports the length of the queue; counting would make draining it quadratic.
CREATE TABLE registry_queues (
    registry TEXT NOT NULL,
    client TEXT NOT NULL,
    length INTEGER NOT NULL,
    PRIMARY KEY (registry, client)
) WITHOUT ROWID;
