-- Mail waits in a queue for each member, named by its id, or for each address that is no member's.
-- What is waiting already stays together, under the empty name.
ALTER TABLE outbox ADD COLUMN queue TEXT NOT NULL DEFAULT '';
CREATE INDEX outbox_queue ON outbox (queue, due_at, id) WHERE due_at IS NOT NULL;

-- The queues that hold waiting mail. They get their turns in the order of their due times.
CREATE TABLE outbox_queues (
    name TEXT NOT NULL PRIMARY KEY,
    due_at INTEGER NOT NULL,
    -- When the turn that is under way began.
    taken_at INTEGER
);
CREATE INDEX outbox_queues_due ON outbox_queues (due_at);

INSERT INTO outbox_queues (name, due_at)
SELECT queue, MIN(due_at) FROM outbox WHERE due_at IS NOT NULL GROUP BY queue;
