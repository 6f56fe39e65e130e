-- Applications, addresses and protections also count for the variants of their names. The base is
-- the spelling that stands for all. It follows from the language tables, so a server fills it in
-- when it starts.
ALTER TABLE registry_applications ADD COLUMN base TEXT;
CREATE INDEX registry_applications_by_base ON registry_applications (registry, base)
    WHERE is_open = 1 AND base IS NOT NULL;
ALTER TABLE registry_claims ADD COLUMN base TEXT;
CREATE INDEX registry_claims_by_base ON registry_claims (registry, base) WHERE base IS NOT NULL;

-- When the gateway next asks a remote registry about an undecided application. Those that exist are
-- due at once, and get their names then.
ALTER TABLE applications ADD COLUMN name TEXT NOT NULL DEFAULT '';
ALTER TABLE applications ADD COLUMN due INTEGER NOT NULL DEFAULT 0;
CREATE INDEX applications_by_name ON applications (registry, name) WHERE ended IS NULL;
CREATE INDEX applications_by_due ON applications (registry, due) WHERE ended IS NULL;
