-- Pre-authentications at the embedded registries. The number is the heart of both their ids.
CREATE TABLE registry_preauths (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    creator TEXT NOT NULL,
    reference TEXT NOT NULL,    -- by which a repeat of its create is known
    status TEXT NOT NULL,
    record TEXT NOT NULL        -- JSON
);
CREATE UNIQUE INDEX registry_preauths_by_reference
    ON registry_preauths (registry, creator, reference);
CREATE INDEX registry_preauths_by_status ON registry_preauths (registry, status, number);

-- A contact's verification, or a domain's deferred validation until it is cleared.
CREATE TABLE registry_reviews (
    object INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    kind TEXT NOT NULL,
    state TEXT NOT NULL,
    since INTEGER NOT NULL
);
CREATE INDEX registry_reviews_open ON registry_reviews (registry, kind, object)
    WHERE state <> 'verified' AND state <> 'refused';

-- Which member asked for a pre-authentication: a row for each of its ids that the gateway has seen.
CREATE TABLE preauths (
    member TEXT NOT NULL,
    id TEXT NOT NULL,           -- in lower case
    registry TEXT NOT NULL,
    PRIMARY KEY (member, id, registry)
) WITHOUT ROWID;
