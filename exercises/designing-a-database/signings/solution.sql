CREATE TABLE signings (
  id INT AUTO_INCREMENT PRIMARY KEY,
  author_id INT NOT NULL,
  held DATE NOT NULL,
  FOREIGN KEY (author_id) REFERENCES authors (id)
);
