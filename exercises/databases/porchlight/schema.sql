CREATE TABLE members (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  name VARCHAR(16) NOT NULL UNIQUE,
  password_hash VARCHAR(120) NOT NULL,
  about VARCHAR(200) NOT NULL DEFAULT ''
);

CREATE TABLE pictures (
  member_id INT NOT NULL PRIMARY KEY,
  type VARCHAR(20) NOT NULL,
  content MEDIUMBLOB NOT NULL,
  FOREIGN KEY (member_id) REFERENCES members (id) ON DELETE CASCADE
);

CREATE TABLE follows (
  follower_id INT NOT NULL,
  followed_id INT NOT NULL,
  PRIMARY KEY (follower_id, followed_id),
  FOREIGN KEY (follower_id) REFERENCES members (id) ON DELETE CASCADE,
  FOREIGN KEY (followed_id) REFERENCES members (id) ON DELETE CASCADE,
  CHECK (follower_id <> followed_id)
);

CREATE TABLE messages (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  author_id INT NOT NULL,
  recipient_id INT NOT NULL,
  is_private BOOLEAN NOT NULL DEFAULT FALSE,
  body VARCHAR(280) NOT NULL,
  sent_at DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
  FOREIGN KEY (author_id) REFERENCES members (id) ON DELETE CASCADE,
  FOREIGN KEY (recipient_id) REFERENCES members (id) ON DELETE CASCADE
);
