-- The domain that blocks all spellings of a name. A row whose domain is gone means nothing.
CREATE TABLE registry_variants (
    registry TEXT NOT NULL,
    base TEXT NOT NULL,         -- the spelling that stands for all, in Unicode
    domain INTEGER NOT NULL,
    PRIMARY KEY (registry, base)
) WITHOUT ROWID;

-- What each remote registry last said of the gateway's account there.
CREATE TABLE registry_accounts (
    registry TEXT NOT NULL PRIMARY KEY,
    seen INTEGER NOT NULL,
    balance TEXT,               -- absent if the latest word was a warning
    credit TEXT NOT NULL,
    warned INTEGER              -- when its latest warning came
) WITHOUT ROWID;
