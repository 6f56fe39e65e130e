-- A running count of the member's domains in `objects`.
ALTER TABLE members ADD COLUMN domains INTEGER NOT NULL DEFAULT 0;
UPDATE members SET domains =
    (SELECT COUNT(*) FROM objects WHERE member = members.id AND kind = 'domain');

-- The members on each side of a transfer, while it is pending.
ALTER TABLE transfers ADD COLUMN gaining TEXT;
ALTER TABLE transfers ADD COLUMN losing TEXT;
-- The two engines share no JSON functions, so this looks for each id in its place in the text.
UPDATE transfers SET
    gaining = (SELECT id FROM members
               WHERE replace(details, '"member":"' || id || '"},"losing":', '') <> details),
    losing = (SELECT id FROM members
              WHERE replace(details, '"member":"' || id || '"},"started":', '') <> details)
WHERE details LIKE '%"ending":null}';
CREATE INDEX transfers_by_gaining ON transfers (gaining, name) WHERE gaining IS NOT NULL;
CREATE INDEX transfers_by_losing ON transfers (losing, name) WHERE losing IS NOT NULL;

CREATE TABLE console_passwords (
    member TEXT NOT NULL PRIMARY KEY,
    hash TEXT NOT NULL
) WITHOUT ROWID;

-- Sessions and links, each under the digest of its secret.
CREATE TABLE console_tokens (
    digest BLOB NOT NULL PRIMARY KEY,
    purpose TEXT NOT NULL,
    member TEXT NOT NULL,
    expires INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX console_tokens_by_member ON console_tokens (member, purpose, expires);

-- Append-only: who did what to which member's account.
CREATE TABLE actions (
    id INTEGER NOT NULL PRIMARY KEY,
    done INTEGER NOT NULL,
    actor TEXT,                 -- absent for the command line
    member TEXT,
    deed TEXT NOT NULL,
    form BLOB                   -- the digest of the form that asked for it
);
CREATE INDEX actions_by_member ON actions (member, id);
CREATE UNIQUE INDEX actions_by_form ON actions (form);
