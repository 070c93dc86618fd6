-- The assignment that an answer was meant for. It then counts in no other one that limits attempts.
-- With null it counts in all. There is no foreign key: practice stays practice after a deletion.
ALTER TABLE answers ADD COLUMN assignment_id BIGINT;
ALTER TABLE held_answers ADD COLUMN assignment_id BIGINT;
