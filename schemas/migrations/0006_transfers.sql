-- The latest transfer of each domain.
CREATE TABLE transfers (
    registry TEXT NOT NULL,
    name TEXT NOT NULL,
    details TEXT NOT NULL,
    PRIMARY KEY (registry, name)
);

-- Its forms of authorisation, each under the digest of the secret in its link.
CREATE TABLE transfer_forms (
    digest BLOB NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    name TEXT NOT NULL,
    details TEXT NOT NULL
);
CREATE INDEX transfer_forms_by_domain ON transfer_forms (registry, name);

-- One row: where links in mail lead, for processes that have no listener of their own.
CREATE TABLE public_url (
    id INTEGER NOT NULL PRIMARY KEY,
    url TEXT NOT NULL
);
