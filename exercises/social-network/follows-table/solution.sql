CREATE TABLE follows (
  follower_id INT NOT NULL,
  followed_id INT NOT NULL,
  PRIMARY KEY (follower_id, followed_id),
  FOREIGN KEY (follower_id) REFERENCES members (id) ON DELETE CASCADE,
  FOREIGN KEY (followed_id) REFERENCES members (id) ON DELETE CASCADE,
  CHECK (follower_id <> followed_id)
);
