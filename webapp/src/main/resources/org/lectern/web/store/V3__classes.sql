-- Points are whole hundredths, so that sums are exact.

-- join_code is null while joining is closed.
CREATE TABLE classes (
  id BIGINT NOT NULL PRIMARY KEY,
  name VARCHAR(200) NOT NULL,
  time_zone VARCHAR(64) NOT NULL,
  join_code VARCHAR(16) UNIQUE
);

-- member_role is INSTRUCTOR, LEARNER or INVITED. roster_name is empty for one who joined by code.
CREATE TABLE members (
  class_id BIGINT NOT NULL REFERENCES classes ON DELETE CASCADE,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  member_role VARCHAR(16) NOT NULL,
  roster_name VARCHAR(200) NOT NULL,
  PRIMARY KEY (class_id, learner_id)
);

-- attempts is 0 for no limit. Without solutions_at, solutions appear when late answers end.
CREATE TABLE assignments (
  id BIGINT NOT NULL PRIMARY KEY,
  class_id BIGINT NOT NULL REFERENCES classes ON DELETE CASCADE,
  title VARCHAR(200) NOT NULL,
  opens_at BIGINT NOT NULL,
  due_at BIGINT NOT NULL,
  late_days INTEGER NOT NULL,
  late_percent INTEGER NOT NULL,
  attempts INTEGER NOT NULL,
  solutions_at BIGINT
);

-- fingerprint is a hash of the exercise or question as it was when set, or last regraded.
CREATE TABLE tasks (
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  place INTEGER NOT NULL,
  points INTEGER NOT NULL,
  fingerprint VARCHAR(64) NOT NULL,
  PRIMARY KEY (assignment_id, item_type, item_id)
);
CREATE INDEX tasks_by_item ON tasks (item_type, item_id);

CREATE TABLE extensions (
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  due_at BIGINT,
  extra_attempts INTEGER NOT NULL,
  PRIMARY KEY (assignment_id, learner_id)
);

-- An instructor's comment on one learner's task, and any points that override the earned ones.
CREATE TABLE marks (
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  points INTEGER,
  remark VARCHAR(4000) NOT NULL,
  PRIMARY KEY (assignment_id, learner_id, item_type, item_id)
);

CREATE TABLE regrades (
  id BIGINT NOT NULL PRIMARY KEY,
  class_id BIGINT NOT NULL REFERENCES classes ON DELETE CASCADE,
  started_at BIGINT NOT NULL,
  applied_at BIGINT
);

CREATE TABLE regrade_items (
  regrade_id BIGINT NOT NULL REFERENCES regrades ON DELETE CASCADE,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  fingerprint VARCHAR(64) NOT NULL,
  PRIMARY KEY (regrade_id, item_type, item_id)
);

-- status is 'waiting' until the answer has been graded again, by the node that holds the lease.
-- detail is the new verdict, if it differs from the old and is yet to be applied.
CREATE TABLE regrade_answers (
  regrade_id BIGINT NOT NULL REFERENCES regrades ON DELETE CASCADE,
  answer_id BIGINT NOT NULL REFERENCES answers ON DELETE CASCADE,
  old_status VARCHAR(16) NOT NULL,
  old_score DOUBLE PRECISION NOT NULL,
  status VARCHAR(16) NOT NULL,
  score DOUBLE PRECISION NOT NULL,
  detail ${text},
  leased_until BIGINT NOT NULL,
  PRIMARY KEY (regrade_id, answer_id)
);
CREATE INDEX regrade_answers_by_status ON regrade_answers (status, leased_until);
