-- A learner's answers lie scattered over the table. With all that a score needs in the index, a
-- gradebook reads none of the table's pages, which would outgrow the cache in a large class.
CREATE INDEX answers_for_scores ON answers (learner_id, item_type, item_id, id, received_at, status, score);
DROP INDEX answers_by_item;
