-- A `path` is a name's labels from the root down, so all that lies below a name is one range.
CREATE TABLE zones (
    number INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    id TEXT NOT NULL,
    path TEXT NOT NULL,
    is_suspended INTEGER NOT NULL,
    due INTEGER,                -- when to ask its master
    details TEXT NOT NULL
);
CREATE UNIQUE INDEX zones_by_id ON zones (member, id);
CREATE UNIQUE INDEX zones_by_member ON zones (member, path);
CREATE UNIQUE INDEX zones_served ON zones (path) WHERE is_suspended = 0;
CREATE INDEX zones_by_due ON zones (due) WHERE due IS NOT NULL;

-- What each zone publishes, in the DNS's wire format.
CREATE TABLE zone_records (
    zone INTEGER NOT NULL,
    path TEXT NOT NULL,
    place INTEGER NOT NULL,
    is_generated INTEGER NOT NULL,
    wire BLOB NOT NULL,
    PRIMARY KEY (zone, path, place)
) WITHOUT ROWID;

-- One row: the [dns] table of the server that started last.
CREATE TABLE dns_settings (
    id INTEGER NOT NULL PRIMARY KEY,
    settings TEXT NOT NULL
);
