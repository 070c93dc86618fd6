-- Written in the SQL that Derby and PostgreSQL share; a type that differs is a placeholder.
-- Times are milliseconds since 1970, because Derby has no type that keeps a time zone.

CREATE TABLE learners (
  id BIGINT NOT NULL PRIMARY KEY,
  created_at BIGINT NOT NULL,
  active_at BIGINT NOT NULL,
  last_lesson VARCHAR(255)
);

-- A browser that is known as a learner. Only a hash of its cookie is kept.
CREATE TABLE sessions (
  cookie_hash VARCHAR(64) NOT NULL PRIMARY KEY,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  created_at BIGINT NOT NULL
);

-- status and score are those of the verdict in force. Until there is one, status is 'waiting'.
CREATE TABLE answers (
  id BIGINT NOT NULL PRIMARY KEY,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  body ${text} NOT NULL,
  received_at BIGINT NOT NULL,
  status VARCHAR(16) NOT NULL,
  score DOUBLE PRECISION NOT NULL
);
CREATE INDEX answers_by_item ON answers (learner_id, item_type, item_id, id);
CREATE INDEX answers_by_status ON answers (status);

-- Every verdict that an answer has had, whole, as JSON. The last revision is in force.
CREATE TABLE verdicts (
  answer_id BIGINT NOT NULL REFERENCES answers ON DELETE CASCADE,
  revision INTEGER NOT NULL,
  detail ${text} NOT NULL,
  graded_at BIGINT NOT NULL,
  PRIMARY KEY (answer_id, revision)
);

CREATE TABLE hints (
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  exercise_id VARCHAR(255) NOT NULL,
  shown INTEGER NOT NULL,
  PRIMARY KEY (learner_id, exercise_id)
);
