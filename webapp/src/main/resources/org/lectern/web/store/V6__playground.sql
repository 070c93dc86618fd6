-- A learner's console of one kind. state is the worker's to read; place and names are for the page.
CREATE TABLE consoles (
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  kind VARCHAR(16) NOT NULL,
  revision BIGINT NOT NULL,
  state ${text} NOT NULL,
  place VARCHAR(255) NOT NULL,
  names ${text} NOT NULL,
  PRIMARY KEY (learner_id, kind)
);

CREATE TABLE console_history (
  id BIGINT NOT NULL PRIMARY KEY,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  kind VARCHAR(16) NOT NULL,
  code ${text} NOT NULL
);
