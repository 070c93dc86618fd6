-- A learner's site in "Try it". state is the worker's to read, and sample is a hash of the database
-- that it started from. A site that made room for others keeps its row, with site_size 0.
CREATE TABLE try_it_sites (
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  setting VARCHAR(300) NOT NULL,
  state ${text} NOT NULL,
  cookies ${text} NOT NULL,
  sample VARCHAR(64) NOT NULL,
  site_size INTEGER NOT NULL,
  changed_at BIGINT NOT NULL,
  PRIMARY KEY (learner_id, setting)
);
