-- A hash of each form that has lately made something, and the path of what it made.
CREATE TABLE sent_forms (
  form_hash VARCHAR(64) NOT NULL PRIMARY KEY,
  made VARCHAR(255) NOT NULL,
  sent_at BIGINT NOT NULL
);
