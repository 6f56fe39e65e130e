CREATE TABLE sequences (
    name TEXT NOT NULL PRIMARY KEY,
    last INTEGER NOT NULL
) WITHOUT ROWID;

-- PostgreSQL only: each connection's latest commit, for when the answer to one is lost.
CREATE TABLE commit_receipts (
    writer INTEGER NOT NULL PRIMARY KEY,
    number INTEGER NOT NULL,
    written INTEGER NOT NULL
);

-- One row, from the first time that the store is served. Only a sandbox has an offset.
CREATE TABLE clock (
    id INTEGER NOT NULL PRIMARY KEY,
    is_sandbox INTEGER NOT NULL,
    offset_milliseconds INTEGER NOT NULL
);

-- Commands that are acknowledged and not yet answered. One is ready to start when it waits for no
-- other, is not asleep until `due`, and no node has claimed it.
CREATE TABLE queue (
    id INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    transaction_id TEXT,
    submitted INTEGER NOT NULL,
    request TEXT NOT NULL,
    lane TEXT NOT NULL,
    place TEXT NOT NULL,
    ticket INTEGER,
    waits_for INTEGER,
    due INTEGER,
    node INTEGER,
    round INTEGER NOT NULL DEFAULT 0, -- how often it has been claimed since intake
    attempts INTEGER NOT NULL DEFAULT 0,
    trouble TEXT,
    journal TEXT
);
CREATE INDEX queue_by_transaction ON queue (member, transaction_id);
CREATE INDEX queue_ready ON queue (lane, id) WHERE waits_for IS NULL AND due IS NULL AND node IS NULL;
CREATE INDEX queue_waiting ON queue (waits_for) WHERE waits_for IS NOT NULL;
CREATE INDEX queue_asleep ON queue (due) WHERE due IS NOT NULL;
CREATE INDEX queue_claimed ON queue (node) WHERE node IS NOT NULL;

-- The leases of the servers that share the store. Times here are by the database's own clock.
CREATE TABLE nodes (
    id INTEGER NOT NULL PRIMARY KEY,
    home TEXT,                  -- the lock on its data folder
    expires INTEGER NOT NULL
);

-- How many of a remote registry's sessions each process that shares the store may have open.
CREATE TABLE registry_seats (
    holder INTEGER NOT NULL PRIMARY KEY,
    home TEXT,
    registry TEXT NOT NULL,
    arrived INTEGER NOT NULL,
    held INTEGER NOT NULL,
    is_waiting INTEGER NOT NULL,
    expires INTEGER NOT NULL
);

-- Who stands in line for what. A command waits for the conflicting ones before it.
CREATE TABLE queue_lines (
    line TEXT NOT NULL,
    is_exclusive INTEGER NOT NULL,
    turn INTEGER NOT NULL,
    command INTEGER NOT NULL,
    PRIMARY KEY (line, is_exclusive, turn)
) WITHOUT ROWID;

CREATE TABLE queue_sizes (
    member TEXT NOT NULL PRIMARY KEY,
    size INTEGER NOT NULL
) WITHOUT ROWID;

-- Answered commands. `status` and `query` have no transaction id here, so nobody finds them.
CREATE TABLE commands (
    id INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    transaction_id TEXT,
    submitted INTEGER NOT NULL,
    completed INTEGER NOT NULL,
    request TEXT NOT NULL,
    response TEXT NOT NULL
);
CREATE INDEX commands_by_transaction ON commands (member, transaction_id);
CREATE INDEX commands_by_completion ON commands (member, completed);

CREATE TABLE unique_transactions (
    member TEXT NOT NULL,
    transaction_id TEXT NOT NULL,
    digest BLOB NOT NULL,
    command INTEGER NOT NULL,
    PRIMARY KEY (member, transaction_id)
) WITHOUT ROWID;

-- The responses of pruned commands that have a row in `unique_transactions`.
CREATE TABLE kept_responses (
    command INTEGER NOT NULL PRIMARY KEY,
    response TEXT NOT NULL
);

CREATE TABLE received_mails (
    digest BLOB NOT NULL PRIMARY KEY,
    received INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX received_mails_by_age ON received_mails (received);

-- A mail of responses that leaves when its last part has one.
CREATE TABLE mail_replies (
    id INTEGER NOT NULL PRIMARY KEY,
    recipient TEXT NOT NULL,
    thread TEXT NOT NULL
);
CREATE TABLE mail_parts (
    reply INTEGER NOT NULL,
    part INTEGER NOT NULL,
    command INTEGER,
    response TEXT,
    PRIMARY KEY (reply, part)
);
CREATE INDEX mail_parts_by_command ON mail_parts (command) WHERE command IS NOT NULL;

-- Which member owns which object, with its current version.
CREATE TABLE objects (
    id INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    repository_id TEXT NOT NULL,
    member TEXT NOT NULL,
    parent TEXT,                -- the domain that a host lies under
    expires INTEGER,
    due INTEGER,                -- when to ask a remote registry what has become of it
    revision INTEGER NOT NULL DEFAULT 0,
    since INTEGER NOT NULL,
    uses TEXT NOT NULL,
    extras TEXT NOT NULL,
    info TEXT NOT NULL
);
CREATE UNIQUE INDEX objects_by_name ON objects (lower(name), kind, registry);
CREATE INDEX objects_by_repository_id ON objects (repository_id);
CREATE INDEX objects_by_member ON objects (member, kind, COALESCE(expires, 0), id);
CREATE INDEX objects_by_parent ON objects (parent, registry) WHERE parent IS NOT NULL;
CREATE INDEX objects_by_due ON objects (registry, due) WHERE due IS NOT NULL;

-- Links that a registry cannot tell apart by member, or does not know of.
CREATE TABLE object_uses (
    used INTEGER NOT NULL,
    member TEXT NOT NULL,
    by_object INTEGER NOT NULL,
    PRIMARY KEY (used, member, by_object)
) WITHOUT ROWID;

-- Versions that were replaced or deleted at `until`.
CREATE TABLE object_history (
    id INTEGER PRIMARY KEY,
    registry TEXT NOT NULL,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    repository_id TEXT NOT NULL,
    member TEXT NOT NULL,
    since INTEGER NOT NULL,
    until INTEGER NOT NULL,
    extras TEXT NOT NULL,
    info TEXT NOT NULL
);
CREATE INDEX object_history_by_name ON object_history (lower(name), kind, until);
CREATE INDEX object_history_by_repository_id ON object_history (repository_id, until);

-- Poll messages, numbered for each member.
CREATE TABLE messages (
    member TEXT NOT NULL,
    number INTEGER NOT NULL,
    created INTEGER NOT NULL,
    is_read INTEGER NOT NULL,
    fields TEXT NOT NULL,
    PRIMARY KEY (member, number)
);
CREATE INDEX messages_unread ON messages (member, number) WHERE is_read = 0;
CREATE INDEX messages_read ON messages (created) WHERE is_read = 1;

-- What registries have reported, stored before it is acknowledged to them. A message is pending,
-- done, or unknown to the gateway; the digest recognises one that is delivered again.
CREATE TABLE inbox (
    id INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    digest BLOB NOT NULL,
    received INTEGER NOT NULL,
    state TEXT NOT NULL,
    subject TEXT NOT NULL,
    text TEXT NOT NULL,
    message TEXT NOT NULL
);
CREATE UNIQUE INDEX inbox_by_digest ON inbox (digest);
CREATE INDEX inbox_pending ON inbox (registry, id) WHERE state = 'pending';
CREATE INDEX inbox_pending_by_subject ON inbox (subject, id) WHERE state = 'pending';
CREATE INDEX inbox_done ON inbox (received) WHERE state = 'done';
CREATE INDEX inbox_unknown ON inbox (id) WHERE state = 'unknown';

-- Commands that the gateway will queue for a member when they fall due.
CREATE TABLE appointments (
    key TEXT NOT NULL PRIMARY KEY,
    due INTEGER NOT NULL,
    request TEXT NOT NULL
) WITHOUT ROWID;
CREATE INDEX appointments_by_due ON appointments (due);

-- Contacts that follow a master at another registry.
CREATE TABLE contact_copies (
    master INTEGER NOT NULL,
    copy INTEGER NOT NULL,
    PRIMARY KEY (master, copy)
) WITHOUT ROWID;
CREATE INDEX contact_copies_by_copy ON contact_copies (copy);
