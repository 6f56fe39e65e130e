-- The attempts in a row that began and did not end. The server died in each but a running one.
ALTER TABLE queue ADD COLUMN open_attempts INTEGER NOT NULL DEFAULT 0;

-- A recent time of the clock, by which a server notices that it was set back.
ALTER TABLE clock ADD COLUMN last_seen INTEGER;
