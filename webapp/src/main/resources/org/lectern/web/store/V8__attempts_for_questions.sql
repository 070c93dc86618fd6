-- Questions have a limit of their own, and attempts is now that of exercises. 0 is no limit.
ALTER TABLE assignments ADD COLUMN question_attempts INTEGER DEFAULT 0 NOT NULL;
UPDATE assignments SET question_attempts = attempts;
