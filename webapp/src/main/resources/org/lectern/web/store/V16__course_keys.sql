-- An id is unique only within its course, so each row that has one also has its course's key.
-- Existing rows get 'main'. The default is then dropped, so that no new row can omit its course.
ALTER TABLE answers ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE answers ALTER COLUMN course_key DROP DEFAULT;
ALTER TABLE held_answers ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE held_answers ALTER COLUMN course_key DROP DEFAULT;
ALTER TABLE regrade_moves ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE regrade_moves ALTER COLUMN course_key DROP DEFAULT;
ALTER TABLE tasks ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE tasks ALTER COLUMN course_key DROP DEFAULT;
ALTER TABLE marks ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE marks ALTER COLUMN course_key DROP DEFAULT;
ALTER TABLE regrade_items ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE regrade_items ALTER COLUMN course_key DROP DEFAULT;
ALTER TABLE hints ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE hints ALTER COLUMN course_key DROP DEFAULT;
ALTER TABLE solutions_shown ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE solutions_shown ALTER COLUMN course_key DROP DEFAULT;
ALTER TABLE reviews ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE reviews ALTER COLUMN course_key DROP DEFAULT;
ALTER TABLE try_it_sites ADD COLUMN course_key VARCHAR(64) DEFAULT 'main' NOT NULL;
ALTER TABLE try_it_sites ALTER COLUMN course_key DROP DEFAULT;

-- Derby and PostgreSQL name a primary key differently here, so each is a placeholder.
ALTER TABLE tasks DROP ${tasks_pkey};
ALTER TABLE tasks ADD PRIMARY KEY (assignment_id, course_key, item_type, item_id);
ALTER TABLE marks DROP ${marks_pkey};
ALTER TABLE marks ADD PRIMARY KEY (assignment_id, learner_id, course_key, item_type, item_id);
ALTER TABLE regrade_items DROP ${regrade_items_pkey};
ALTER TABLE regrade_items ADD PRIMARY KEY (regrade_id, course_key, item_type, item_id);
ALTER TABLE hints DROP ${hints_pkey};
ALTER TABLE hints ADD PRIMARY KEY (learner_id, course_key, exercise_id);
ALTER TABLE solutions_shown DROP ${solutions_shown_pkey};
ALTER TABLE solutions_shown ADD PRIMARY KEY (learner_id, course_key, exercise_id);
ALTER TABLE reviews DROP ${reviews_pkey};
ALTER TABLE reviews ADD PRIMARY KEY (learner_id, course_key, question_id);
ALTER TABLE try_it_sites DROP ${try_it_sites_pkey};
ALTER TABLE try_it_sites ADD PRIMARY KEY (learner_id, course_key, setting);

-- Scores are read from this index alone, so it needs course_key and assignment_id.
DROP INDEX answers_for_scores;
CREATE INDEX answers_for_scores ON answers
  (learner_id, course_key, item_type, item_id, id, received_at, status DESC, score, assignment_id);

-- The lesson that a learner last read in each course.
CREATE TABLE bookmarks (
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  course_key VARCHAR(64) NOT NULL,
  lesson_id VARCHAR(255) NOT NULL,
  PRIMARY KEY (learner_id, course_key)
);
INSERT INTO bookmarks SELECT id, 'main', last_lesson FROM learners WHERE last_lesson IS NOT NULL;
ALTER TABLE learners DROP COLUMN last_lesson;
