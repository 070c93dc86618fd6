CREATE TABLE posts (
  id INT PRIMARY KEY,
  title VARCHAR(80) NOT NULL,
  like_count INT NOT NULL DEFAULT 0
);

CREATE TABLE likes (
  post_id INT NOT NULL,
  member VARCHAR(30) NOT NULL,
  PRIMARY KEY (post_id, member),
  FOREIGN KEY (post_id) REFERENCES posts (id)
);
