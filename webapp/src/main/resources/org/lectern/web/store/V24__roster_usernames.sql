-- The name with which a learner logs in to the LMS. Its import of grades finds them by it.
ALTER TABLE members ADD COLUMN roster_username VARCHAR(200) DEFAULT '' NOT NULL;
