-- The currency and the registries that the store's rows are meant in. The first process to open the
-- store fills it from its configuration.
CREATE TABLE store_identity (
    id      INTEGER NOT NULL PRIMARY KEY,
    details TEXT NOT NULL -- JSON
);
