-- Each member has its own names for TelHosting users.
CREATE TABLE hosting_users (
    number INTEGER NOT NULL PRIMARY KEY,
    member TEXT NOT NULL,
    name TEXT NOT NULL,         -- in lower case
    instance TEXT NOT NULL,
    permissions TEXT NOT NULL,
    email TEXT NOT NULL,
    password_hash TEXT NOT NULL
);
CREATE UNIQUE INDEX hosting_users_by_name ON hosting_users (member, name);

CREATE TABLE hosted_domains (
    name TEXT NOT NULL PRIMARY KEY,
    user_number INTEGER NOT NULL,
    added_servers TEXT NOT NULL -- those that the domain loses with its hosting
) WITHOUT ROWID;
CREATE INDEX hosted_domains_by_user ON hosted_domains (user_number, name);
