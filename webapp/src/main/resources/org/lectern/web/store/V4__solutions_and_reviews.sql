-- The first time that a learner opened a solution. They gave up if they had not solved it by then.
CREATE TABLE solutions_shown (
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  exercise_id VARCHAR(255) NOT NULL,
  shown_at BIGINT NOT NULL,
  gave_up BOOLEAN NOT NULL,
  PRIMARY KEY (learner_id, exercise_id)
);

-- The last review of a question that counted, and how many in a row had been right by then.
CREATE TABLE reviews (
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  question_id VARCHAR(255) NOT NULL,
  reviewed_at BIGINT NOT NULL,
  streak INTEGER NOT NULL,
  PRIMARY KEY (learner_id, question_id)
);
