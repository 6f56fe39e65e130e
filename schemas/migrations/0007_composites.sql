-- A composite that has begun. Its row in `queue` then holds only the part whose turn it is.
CREATE TABLE composites (
    command INTEGER NOT NULL PRIMARY KEY,
    request TEXT NOT NULL,
    place TEXT NOT NULL         -- JSON: where it stands in its member's lines
);

-- For each subrequest, the composite without all the others.
CREATE TABLE composite_parts (
    command INTEGER NOT NULL,
    number INTEGER NOT NULL,
    request TEXT NOT NULL,
    response TEXT,
    PRIMARY KEY (command, number)
);
