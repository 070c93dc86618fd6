-- A learner with a row here has an account; one without is a guest.
-- email is in lower case. An account that a roster made has no password until its link is used,
-- and until then invited_by is that roster's instructor. It is no foreign key, because Derby
-- allows only one delete rule between two tables.
CREATE TABLE accounts (
  learner_id BIGINT NOT NULL PRIMARY KEY REFERENCES learners ON DELETE CASCADE,
  email VARCHAR(254) NOT NULL UNIQUE,
  name VARCHAR(200) NOT NULL,
  account_role VARCHAR(16) NOT NULL,
  password_hash VARCHAR(255),
  invited_by BIGINT
);

-- A guest's session has no end.
ALTER TABLE sessions ADD COLUMN expires_at BIGINT;

-- A link that works once: it makes an owner or an instructor, or sets the learner's password.
-- issued_by is null for one that the operator had printed.
CREATE TABLE links (
  secret_hash VARCHAR(64) NOT NULL PRIMARY KEY,
  purpose VARCHAR(16) NOT NULL,
  learner_id BIGINT REFERENCES learners ON DELETE CASCADE,
  issued_by BIGINT,
  expires_at BIGINT NOT NULL
);

CREATE TABLE api_tokens (
  secret_hash VARCHAR(64) NOT NULL PRIMARY KEY,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  name VARCHAR(200) NOT NULL,
  created_at BIGINT NOT NULL,
  used_at BIGINT
);

-- Recent tries at a password, by a hash of who tried and from where.
CREATE TABLE password_tries (
  subject_hash VARCHAR(64) NOT NULL PRIMARY KEY,
  tries INTEGER NOT NULL,
  expires_at BIGINT NOT NULL
);
