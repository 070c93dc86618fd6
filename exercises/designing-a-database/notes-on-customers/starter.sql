CREATE TABLE notes (
  id INT AUTO_INCREMENT PRIMARY KEY,
  customer_id INT NOT NULL,
  book_id INT,
  words VARCHAR(200) NOT NULL
);
