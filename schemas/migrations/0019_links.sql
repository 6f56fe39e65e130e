-- An object's uses are found by this index, as another object's commit may add to them.
CREATE INDEX object_uses_by_user ON object_uses (by_object);
ALTER TABLE objects DROP COLUMN uses;

-- Uses of a host or contact that has no record. They move to object_uses when it gets one.
CREATE TABLE unrecorded_uses (
    by_object INTEGER NOT NULL,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,         -- in lower case
    registry TEXT NOT NULL,
    member TEXT NOT NULL,
    PRIMARY KEY (by_object, kind, name)
) WITHOUT ROWID;
CREATE INDEX unrecorded_uses_by_name ON unrecorded_uses (name, kind, registry);

-- Domains and applications whose uses may be incomplete. Opening the store works through them.
CREATE TABLE unlinked_objects (
    id INTEGER NOT NULL PRIMARY KEY
);
INSERT INTO unlinked_objects (id)
SELECT id FROM objects WHERE kind = 'domain'
UNION SELECT number FROM applications WHERE ended IS NULL;

-- Glue that stayed with the losing member of a transfer goes to its domain's member.
UPDATE objects SET member = (
    SELECT owner.member FROM objects AS owner
    WHERE lower(owner.name) = objects.parent AND owner.kind = 'domain'
        AND owner.registry = objects.registry
)
WHERE kind = 'host' AND member <> '(gateway)' AND EXISTS (
    SELECT 1 FROM objects AS owner
    WHERE lower(owner.name) = objects.parent AND owner.kind = 'domain'
        AND owner.registry = objects.registry AND owner.member <> objects.member
);
