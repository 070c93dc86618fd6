-- The key with which every node signs what it sends to an LMS, as a JWK. There is one row at most.
CREATE TABLE lti_keys (
  place INTEGER NOT NULL PRIMARY KEY,
  private_key ${text} NOT NULL
);

-- An LMS that an owner has registered. deployments and origins are lists with spaces between.
CREATE TABLE lti_platforms (
  id BIGINT NOT NULL PRIMARY KEY,
  name VARCHAR(200) NOT NULL,
  issuer VARCHAR(500) NOT NULL,
  client_id VARCHAR(255) NOT NULL,
  deployments VARCHAR(4000) NOT NULL,
  origins VARCHAR(4000) NOT NULL,
  login_url VARCHAR(1000) NOT NULL,
  token_url VARCHAR(1000) NOT NULL,
  keys_url VARCHAR(1000) NOT NULL,
  audience VARCHAR(1000) NOT NULL,
  UNIQUE (issuer, client_id)
);

-- One step of a launch or a registration, which the next step uses up on any node.
CREATE TABLE lti_tickets (
  secret_hash VARCHAR(64) NOT NULL PRIMARY KEY,
  content ${text} NOT NULL,
  expires_at BIGINT NOT NULL
);
CREATE INDEX lti_tickets_by_end ON lti_tickets (expires_at);

-- The LMS's course that a class belongs to. The node that holds the lease talks to the LMS for it.
-- Until seek_until, Lectern looks for the columns of links that were chosen lately.
CREATE TABLE lti_contexts (
  class_id BIGINT NOT NULL PRIMARY KEY REFERENCES classes ON DELETE CASCADE,
  platform_id BIGINT NOT NULL REFERENCES lti_platforms ON DELETE CASCADE,
  deployment VARCHAR(255) NOT NULL,
  context_id VARCHAR(255) NOT NULL,
  title VARCHAR(200) NOT NULL,
  roster_url VARCHAR(1000) DEFAULT '' NOT NULL,
  columns_url VARCHAR(1000) DEFAULT '' NOT NULL,
  columns_scope VARCHAR(100) DEFAULT '' NOT NULL,
  active_at BIGINT NOT NULL,
  check_at BIGINT DEFAULT 0 NOT NULL,
  lease VARCHAR(64) DEFAULT '' NOT NULL,
  leased_until BIGINT DEFAULT 0 NOT NULL,
  roster_due_at BIGINT DEFAULT 0 NOT NULL,
  roster_read_at BIGINT DEFAULT 0 NOT NULL,
  roster_problem VARCHAR(500) DEFAULT '' NOT NULL,
  columns_due_at BIGINT DEFAULT 0 NOT NULL,
  seek_until BIGINT DEFAULT 0 NOT NULL,
  columns_problem VARCHAR(500) DEFAULT '' NOT NULL,
  UNIQUE (platform_id, deployment, context_id)
);

-- Who a member of the class is in the LMS. lms_role is a name of LmsRole.
CREATE TABLE lti_members (
  class_id BIGINT NOT NULL REFERENCES lti_contexts ON DELETE CASCADE,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  subject VARCHAR(255) NOT NULL,
  lms_role VARCHAR(16) NOT NULL,
  launched_at BIGINT DEFAULT 0 NOT NULL,
  PRIMARY KEY (class_id, learner_id),
  UNIQUE (class_id, subject)
);

-- A column of the LMS's gradebook. Its url is empty until the LMS has made it.
CREATE TABLE lti_columns (
  id BIGINT NOT NULL PRIMARY KEY,
  class_id BIGINT NOT NULL REFERENCES lti_contexts ON DELETE CASCADE,
  assignment_id BIGINT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  url VARCHAR(1000) NOT NULL
);

-- The newest score for the LMS, in hundredths. points is null for a score that was taken back.
-- retry_at is null once the LMS has it. stamped_at is the time that the last request gave it.
CREATE TABLE lti_grades (
  column_id BIGINT NOT NULL REFERENCES lti_columns ON DELETE CASCADE,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  points INTEGER,
  possible INTEGER NOT NULL,
  stamped_at BIGINT NOT NULL,
  retry_at BIGINT,
  tries INTEGER NOT NULL,
  problem VARCHAR(500) NOT NULL,
  PRIMARY KEY (column_id, learner_id)
);
