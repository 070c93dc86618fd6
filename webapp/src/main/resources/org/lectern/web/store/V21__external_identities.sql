-- A person whom another system vouches for: an LMS, or a provider of single sign-on.
-- An account that was made for such a person has no password_hash.
CREATE TABLE external_identities (
  issuer VARCHAR(500) NOT NULL,
  subject VARCHAR(255) NOT NULL,
  learner_id BIGINT NOT NULL REFERENCES learners ON DELETE CASCADE,
  created_at BIGINT NOT NULL,
  PRIMARY KEY (issuer, subject)
);
CREATE UNIQUE INDEX external_identities_by_learner ON external_identities (learner_id, issuer);
