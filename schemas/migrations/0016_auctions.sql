-- Auctions. Amounts and instants are as in the members' ledger, except where noted.

-- At the embedded registries.
CREATE TABLE registry_auctions (
    number INTEGER NOT NULL PRIMARY KEY,
    registry TEXT NOT NULL,
    name TEXT NOT NULL,
    due INTEGER,                -- when it opens or ends; absent once it is over
    leading_sponsor TEXT,       -- while it runs: the registrar that leads
    held INTEGER NOT NULL,      -- and what that one cannot spend
    details TEXT NOT NULL       -- JSON
);
CREATE INDEX registry_auctions_by_name ON registry_auctions (registry, name, number);
CREATE INDEX registry_auctions_by_due ON registry_auctions (registry, due, number)
    WHERE due IS NOT NULL;
CREATE INDEX registry_auctions_by_sponsor ON registry_auctions (leading_sponsor)
    WHERE leading_sponsor IS NOT NULL;

CREATE TABLE registry_auction_steps (
    auction INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    reached INTEGER NOT NULL,
    price INTEGER NOT NULL,     -- in whole units
    leader INTEGER NOT NULL,    -- its place among the auction's bidders
    PRIMARY KEY (auction, revision)
) WITHOUT ROWID;

-- At the gateway: each member's application that is or was in an auction.
CREATE TABLE bidders (
    name TEXT NOT NULL,
    application TEXT NOT NULL,
    member TEXT NOT NULL,
    opened INTEGER NOT NULL,
    closes INTEGER NOT NULL,
    revision INTEGER NOT NULL,  -- of the registry's latest word that is in this row
    standing TEXT NOT NULL,
    price INTEGER NOT NULL,
    maximum INTEGER,
    held INTEGER NOT NULL,      -- part of members.held
    PRIMARY KEY (name, application)
) WITHOUT ROWID;
CREATE INDEX bidders_by_member ON bidders (member, name, application);
CREATE INDEX bidders_finished ON bidders (closes) WHERE standing IN ('won', 'lost');
