CREATE TABLE follows (
  follower_id INT,
  followed_id INT,
  PRIMARY KEY (follower_id, followed_id),
  FOREIGN KEY (follower_id) REFERENCES runners (runner_id) ON DELETE CASCADE,
  FOREIGN KEY (followed_id) REFERENCES runners (runner_id) ON DELETE CASCADE
);
