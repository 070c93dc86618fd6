CREATE TABLE signings (
  id INT AUTO_INCREMENT PRIMARY KEY,
  author_id INT,
  held DATE NOT NULL
);
