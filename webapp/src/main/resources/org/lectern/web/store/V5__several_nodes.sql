-- The ids of every table on PostgreSQL. On Derby, the one process counts them.
CREATE SEQUENCE ids AS BIGINT START WITH 1;

-- With several web nodes, a waiting answer is left to the one that has it until held_until.
-- item_version is a digest of the exercise or question, as the node that took the answer had it.
ALTER TABLE answers ADD COLUMN held_until BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE answers ADD COLUMN item_version VARCHAR(64);
