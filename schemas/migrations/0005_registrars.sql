-- Outside clients of the embedded registries. Amounts and instants are as in the members' ledger.

CREATE TABLE registrars (
    id TEXT NOT NULL PRIMARY KEY,
    password_hash TEXT NOT NULL,
    certificates TEXT NOT NULL, -- a JSON array of SHA-256 fingerprints; empty if none is needed
    is_prepaid INTEGER NOT NULL,
    -- Running totals of `registrar_ledger`.
    balance INTEGER NOT NULL DEFAULT 0,
    last_entry INTEGER NOT NULL DEFAULT 0
) WITHOUT ROWID;

CREATE UNIQUE INDEX registrars_in_any_case ON registrars (lower(id));

-- Append-only. Each registrar's entries are numbered from 1.
CREATE TABLE registrar_ledger (
    registrar TEXT NOT NULL,
    number INTEGER NOT NULL,
    posted_at INTEGER NOT NULL,
    change INTEGER NOT NULL,
    new_balance INTEGER NOT NULL,
    cause TEXT NOT NULL,
    object TEXT,
    PRIMARY KEY (registrar, number)
) WITHOUT ROWID;
