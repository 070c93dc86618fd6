-- Each page of an account carries its page_key, which says whose page it is after the session ends.
ALTER TABLE accounts ADD COLUMN page_key VARCHAR(64);

-- An answer from an account's page that came without the account's session. It is not graded
-- until the account logs in. sender_hash is a hash of the cookie that it came with.
CREATE TABLE held_answers (
  id BIGINT NOT NULL PRIMARY KEY,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  item_type VARCHAR(16) NOT NULL,
  item_id VARCHAR(255) NOT NULL,
  body ${text} NOT NULL,
  received_at BIGINT NOT NULL,
  sender_hash VARCHAR(64) NOT NULL
);
