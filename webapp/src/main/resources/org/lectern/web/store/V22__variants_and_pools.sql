-- The values that an answer was given for, as a JSON object. Null stands for the first variant.
ALTER TABLE answers ADD COLUMN variant VARCHAR(32000);

-- What a learner's variants in practice are drawn with. Null stands for their id.
ALTER TABLE learners ADD COLUMN variant_seed BIGINT;

-- The variant that a learner last asked for.
CREATE TABLE chosen_variants (
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  course_key VARCHAR(64) NOT NULL,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  variant VARCHAR(32000) NOT NULL,
  chosen_at BIGINT NOT NULL,
  PRIMARY KEY (learner_id, course_key, item_type, item_id)
);

-- A secret, so that nobody can work out their variants or their tasks before the opening.
ALTER TABLE assignments ADD COLUMN draw_seed BIGINT DEFAULT 0 NOT NULL;
UPDATE assignments SET draw_seed = CAST(RANDOM() * 1E15 AS BIGINT);

-- For a task of the pool, how many of the pool each learner gets. Otherwise 0.
ALTER TABLE tasks ADD COLUMN pool_draw INTEGER DEFAULT 0 NOT NULL;

-- The tasks that a learner has been shown from a pool. They stay theirs when the pool changes.
CREATE TABLE drawn_tasks (
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  course_key VARCHAR(64) NOT NULL,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  PRIMARY KEY (learner_id, assignment_id, course_key, item_type, item_id)
);
