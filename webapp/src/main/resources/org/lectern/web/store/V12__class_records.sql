-- A member without an account is a class's record of someone: a roster's row that nobody has taken
-- up, or the work that a deleted account left. Its link gives it to an account.
-- roster_email is empty for one who is not on the roster. deleted_email is the address of the
-- account that left the record. member_role is now INSTRUCTOR, LEARNER or REMOVED.
ALTER TABLE members ADD COLUMN roster_email VARCHAR(254) DEFAULT '' NOT NULL;
ALTER TABLE members ADD COLUMN deleted_email VARCHAR(254) DEFAULT '' NOT NULL;
UPDATE members
  SET roster_email = (SELECT email FROM accounts WHERE accounts.learner_id = members.learner_id)
  WHERE roster_name <> '';

-- An invitation becomes a record, apart from the account that has its address.
CREATE TABLE invited (
  place INTEGER GENERATED ALWAYS AS IDENTITY, class_id BIGINT, old_id BIGINT, new_id BIGINT
);
INSERT INTO invited (class_id, old_id)
  SELECT class_id, learner_id FROM members WHERE member_role = 'INVITED';
UPDATE invited SET new_id = ${newLearnerId};
INSERT INTO learners (id, created_at, active_at)
  SELECT new_id, created_at, created_at FROM invited JOIN learners ON id = old_id;
INSERT INTO members (class_id, learner_id, member_role, roster_name, roster_email)
  SELECT m.class_id, i.new_id, 'LEARNER', m.roster_name, m.roster_email
  FROM invited i JOIN members m ON m.class_id = i.class_id AND m.learner_id = i.old_id;
DELETE FROM members WHERE member_role = 'INVITED';
DROP TABLE invited;

-- So does an account that a roster made and nobody has used. Its links go on working.
DELETE FROM accounts WHERE password_hash IS NULL;
ALTER TABLE accounts DROP COLUMN invited_by;
UPDATE links SET purpose = 'ROSTER' WHERE purpose = 'FIRST_PASSWORD';
