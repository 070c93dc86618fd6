-- A learner's answers lie scattered over the table. With all that a score needs in the index, a
-- gradebook reads none of the table's pages, which would outgrow the cache in a large class.
-- 'waiting' sorts first, so a verdict moves its entry ahead of a Derby scan, which cannot miss it.
CREATE INDEX answers_for_scores
  ON answers (learner_id, item_type, item_id, id, received_at, status DESC, score);
DROP INDEX answers_by_item;
