-- Payloads that are not in `commands`, so that a mail which quotes one does not run it: changes that
-- were pruned, and payloads that were refused without an acknowledge.
CREATE TABLE past_payloads (
    fingerprint BLOB NOT NULL PRIMARY KEY, -- of the member, the transaction id and the content
    result INTEGER NOT NULL,
    was_acknowledged INTEGER NOT NULL
) WITHOUT ROWID;

-- The size of the large responses that the reply holds so far.
ALTER TABLE mail_replies ADD COLUMN bytes INTEGER NOT NULL DEFAULT 0;
-- How many quoted orders the mail had besides its own.
ALTER TABLE mail_replies ADD COLUMN passed_over INTEGER NOT NULL DEFAULT 0;
-- Whether the payload repeats an earlier one, whose response it gets.
ALTER TABLE mail_parts ADD COLUMN is_repeat INTEGER NOT NULL DEFAULT 0;
