-- member_role may now be ASSISTANT. An assistant's section is the only one that they see.
-- Both columns are empty where there is none.
ALTER TABLE members ADD COLUMN section_name VARCHAR(200) DEFAULT '' NOT NULL;
ALTER TABLE members ADD COLUMN student_id VARCHAR(200) DEFAULT '' NOT NULL;

-- The author, assignment and task are text, since the log outlasts them.
-- learner_id is null for a change that affects the whole class.
CREATE TABLE grade_changes (
  id BIGINT NOT NULL PRIMARY KEY,
  class_id BIGINT NOT NULL REFERENCES classes ON DELETE CASCADE,
  learner_id BIGINT REFERENCES learners ON DELETE CASCADE,
  changed_at BIGINT NOT NULL,
  author VARCHAR(500) NOT NULL,
  change_type VARCHAR(16) NOT NULL,
  assignment_title VARCHAR(200) NOT NULL,
  task_title VARCHAR(4000) NOT NULL,
  old_value VARCHAR(4000) NOT NULL,
  new_value VARCHAR(4000) NOT NULL
);
