-- Outgoing mail. A row is deleted once it is sent; one that failed for good stays, with no due time.
CREATE TABLE outbox (
    id INTEGER NOT NULL PRIMARY KEY,
    -- The random part of the Message-ID, the same in every attempt.
    token TEXT NOT NULL,
    mail TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    due_at INTEGER,
    attempts INTEGER NOT NULL,
    failure TEXT
);
CREATE INDEX outbox_due ON outbox (due_at, id) WHERE due_at IS NOT NULL;
CREATE INDEX outbox_failed ON outbox (created_at) WHERE due_at IS NULL;
