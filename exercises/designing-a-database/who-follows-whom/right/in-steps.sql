CREATE TABLE follows (follower_id INT NOT NULL, followed_id INT NOT NULL, PRIMARY KEY (follower_id, followed_id));
ALTER TABLE follows ADD FOREIGN KEY (followed_id) REFERENCES runners (runner_id) ON DELETE CASCADE;
ALTER TABLE follows ADD FOREIGN KEY (follower_id) REFERENCES runners (runner_id) ON DELETE CASCADE;
