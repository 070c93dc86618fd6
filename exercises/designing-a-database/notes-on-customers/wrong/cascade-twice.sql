-- CASCADE deletes the whole note along with its book. The note should stay, with NULL for its book_id.
CREATE TABLE notes (
  id INT AUTO_INCREMENT PRIMARY KEY, customer_id INT NOT NULL, book_id INT, words VARCHAR(200) NOT NULL,
  FOREIGN KEY (customer_id) REFERENCES customers (id) ON DELETE CASCADE,
  FOREIGN KEY (book_id) REFERENCES books (id) ON DELETE CASCADE
);
