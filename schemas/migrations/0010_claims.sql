-- Addresses, watches and protections are rows of registry_objects, and use registry_links as
-- domains do. These tables find them by what they match.

CREATE TABLE registry_claims (
    registry TEXT NOT NULL,
    name TEXT NOT NULL,         -- a pattern, or an address's domain after an at sign
    number INTEGER NOT NULL,    -- of the watch, protection or address
    kind TEXT NOT NULL,
    creator TEXT NOT NULL,
    reference TEXT,             -- by which a repeat of its create is known
    PRIMARY KEY (registry, name, number)
) WITHOUT ROWID;
CREATE UNIQUE INDEX registry_claims_by_reference
    ON registry_claims (registry, creator, reference, kind) WHERE reference IS NOT NULL;

-- The registrations that a watch has yet to report.
CREATE TABLE registry_sightings (
    watch INTEGER NOT NULL,
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    registered INTEGER NOT NULL,
    PRIMARY KEY (watch, number)
) WITHOUT ROWID;
