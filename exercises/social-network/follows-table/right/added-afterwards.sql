CREATE TABLE follows (follower_id INT, followed_id INT, PRIMARY KEY (follower_id, followed_id));
ALTER TABLE follows ADD CONSTRAINT who FOREIGN KEY (follower_id) REFERENCES members (id) ON DELETE CASCADE;
ALTER TABLE follows ADD CONSTRAINT whom FOREIGN KEY (followed_id) REFERENCES members (id) ON DELETE CASCADE;
ALTER TABLE follows ADD CONSTRAINT not_oneself CHECK (NOT followed_id = follower_id);
