-- A member who has been sent a message can never be deleted. Both foreign keys need ON DELETE CASCADE.
CREATE TABLE messages (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  author_id INT NOT NULL,
  recipient_id INT NOT NULL,
  is_private BOOLEAN NOT NULL DEFAULT FALSE,
  body VARCHAR(280) NOT NULL,
  FOREIGN KEY (author_id) REFERENCES members (id) ON DELETE CASCADE,
  FOREIGN KEY (recipient_id) REFERENCES members (id)
);
