-- How many zones each member has.
CREATE TABLE zone_owners (
    member TEXT NOT NULL PRIMARY KEY,
    zones INTEGER NOT NULL
) WITHOUT ROWID;
INSERT INTO zone_owners (member, zones) SELECT member, COUNT(*) FROM zones GROUP BY member;

-- The address of a zone's master, by which pulls take turns. Older zones get it at their next pull.
ALTER TABLE zones ADD COLUMN master TEXT;
UPDATE zones SET master = 'unknown' WHERE due IS NOT NULL;
CREATE INDEX zones_due_by_member ON zones (member, due) WHERE due IS NOT NULL;
CREATE INDEX zones_due_by_master ON zones (member, master, due) WHERE due IS NOT NULL;
