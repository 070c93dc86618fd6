CREATE TABLE follows (
  follower_id INT NOT NULL,
  followed_id INT NOT NULL
);
