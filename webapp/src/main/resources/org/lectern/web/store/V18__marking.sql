-- changed_by and replied_by are learners' ids. They have no foreign key, since a mark outlasts
-- its marker's account. A version rises with each change, so that a stale form is noticed.

-- hand_points is the part of the task's points that a marker gives, or null for all of them.
-- items is a JSON array.
CREATE TABLE rubrics (
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  course_key VARCHAR(64) NOT NULL,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  hand_points INTEGER,
  from_full BOOLEAN NOT NULL,
  items ${text} NOT NULL,
  version INTEGER NOT NULL,
  changed_by BIGINT NOT NULL,
  changed_at BIGINT NOT NULL,
  PRIMARY KEY (assignment_id, course_key, item_type, item_id)
);

-- detail is JSON: the ticked items, the adjustment and the comments.
CREATE TABLE hand_marks (
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  answer_id BIGINT NOT NULL REFERENCES answers ON DELETE CASCADE,
  detail ${text} NOT NULL,
  version INTEGER NOT NULL,
  changed_by BIGINT NOT NULL,
  changed_at BIGINT NOT NULL,
  PRIMARY KEY (assignment_id, answer_id)
);

-- Learners see an assignment's hand marks while it has a row here.
CREATE TABLE mark_releases (
  assignment_id BIGINT NOT NULL PRIMARY KEY REFERENCES assignments ON DELETE CASCADE,
  changed_by BIGINT NOT NULL,
  changed_at BIGINT NOT NULL
);

-- The reply is empty while the request is open.
CREATE TABLE second_looks (
  id BIGINT NOT NULL PRIMARY KEY,
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  answer_id BIGINT NOT NULL REFERENCES answers ON DELETE CASCADE,
  reason VARCHAR(4000) NOT NULL,
  asked_at BIGINT NOT NULL,
  reply VARCHAR(4000) NOT NULL,
  replied_by BIGINT,
  replied_at BIGINT
);
