-- An assignment is an exam if it has exam_feedback. With 0 minutes, a learner has the whole window.
-- exam_extra_minutes is the time that was added for everyone.
ALTER TABLE assignments ADD COLUMN exam_feedback VARCHAR(16);
ALTER TABLE assignments ADD COLUMN exam_minutes INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE assignments ADD COLUMN exam_code VARCHAR(200) DEFAULT '' NOT NULL;
ALTER TABLE assignments ADD COLUMN exam_networks VARCHAR(2000) DEFAULT '' NOT NULL;
ALTER TABLE assignments ADD COLUMN exam_extra_minutes INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE assignments ADD COLUMN exam_released_at BIGINT;

-- One learner's time in an exam. Extra time can come before the start. finished_at is set if they
-- handed in early. reopened_end_at is their end if they were let back in after their time.
CREATE TABLE exam_sittings (
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  started_at BIGINT,
  finished_at BIGINT,
  extra_minutes INTEGER NOT NULL,
  reopened_end_at BIGINT,
  PRIMARY KEY (learner_id, assignment_id)
);

-- What a learner last had on the page. At their end, each row becomes an answer and is deleted.
CREATE TABLE exam_drafts (
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  course_key VARCHAR(64) NOT NULL,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  files ${text} NOT NULL,
  saved_at BIGINT NOT NULL,
  PRIMARY KEY (learner_id, assignment_id, course_key, item_type, item_id)
);
