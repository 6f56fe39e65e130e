-- Amounts are ten-thousandths of the currency's unit; instants are Unix milliseconds.

CREATE TABLE members (
    id TEXT NOT NULL PRIMARY KEY,
    is_secretariat INTEGER NOT NULL DEFAULT 0,
    convenience INTEGER NOT NULL DEFAULT 0,
    queue_mail INTEGER NOT NULL DEFAULT 0,
    addresses TEXT NOT NULL, -- a JSON array
    credit_limit INTEGER NOT NULL DEFAULT 0,
    low_balance INTEGER,
    atp_hash TEXT NOT NULL,
    certificates TEXT NOT NULL DEFAULT '[]', -- a JSON array of fingerprints
    otp_key BLOB NOT NULL,
    otp_failures INTEGER NOT NULL DEFAULT 0, -- since its last list was made
    otps_suspended_until INTEGER,
    is_disabled INTEGER NOT NULL DEFAULT 0,
    networks TEXT NOT NULL DEFAULT 'any',
    rate_limit INTEGER, -- requests a minute
    -- Running totals of `ledger` and `holds`, so that no command has to add them up.
    balance INTEGER NOT NULL DEFAULT 0,
    last_entry INTEGER NOT NULL DEFAULT 0,
    held INTEGER NOT NULL DEFAULT 0
) WITHOUT ROWID;

CREATE UNIQUE INDEX members_in_any_case ON members (lower(id));

-- A spent password keeps its row, so that no later list can bring it back.
CREATE TABLE one_time_passwords (
    member TEXT NOT NULL,
    digest BLOB NOT NULL,
    spent INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (member, digest)
) WITHOUT ROWID;

-- Append-only. Each member's entries are numbered from 1, so the key is also the statement's order.
CREATE TABLE ledger (
    member TEXT NOT NULL,
    number INTEGER NOT NULL,
    posted_at INTEGER NOT NULL,
    change INTEGER NOT NULL,
    new_balance INTEGER NOT NULL,
    cause TEXT NOT NULL,
    object TEXT,
    transaction_id TEXT,
    command INTEGER,
    PRIMARY KEY (member, number)
) WITHOUT ROWID;

CREATE TABLE holds (
    command INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    amount INTEGER NOT NULL
) WITHOUT ROWID;
