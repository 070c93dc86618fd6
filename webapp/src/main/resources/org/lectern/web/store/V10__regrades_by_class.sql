-- The verdicts of an answer that a class has regraded. A class goes by its own last one, or else
-- by the one without a class_id, which the answer had before any of these.
CREATE TABLE class_verdicts (
  answer_id BIGINT NOT NULL REFERENCES answers ON DELETE CASCADE,
  revision INTEGER NOT NULL,
  class_id BIGINT REFERENCES classes ON DELETE CASCADE,
  status VARCHAR(16) NOT NULL,
  score DOUBLE PRECISION NOT NULL,
  PRIMARY KEY (answer_id, revision)
);

-- What a regrade did when it was applied. The counts are null until that is written down.
ALTER TABLE regrades ADD COLUMN answers_total INTEGER;
ALTER TABLE regrades ADD COLUMN answers_failed INTEGER;
ALTER TABLE regrades ADD COLUMN answers_changed INTEGER;

-- The learner's name, if the response has options or lines that its question no longer had.
ALTER TABLE regrade_answers ADD COLUMN unmatched_name VARCHAR(200);

-- assignment_id has no foreign key, since the record outlasts the assignment.
CREATE TABLE regrade_moves (
  regrade_id BIGINT NOT NULL REFERENCES regrades ON DELETE CASCADE,
  place INTEGER NOT NULL,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  learner_name VARCHAR(200) NOT NULL,
  assignment_id BIGINT NOT NULL,
  assignment_title VARCHAR(200) NOT NULL,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  points_before INTEGER NOT NULL,
  points_after INTEGER NOT NULL,
  PRIMARY KEY (regrade_id, place)
);
