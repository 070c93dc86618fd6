-- A foreign key allows NULL, so this lets in a signing with no author.
CREATE TABLE signings (id INT AUTO_INCREMENT PRIMARY KEY, author_id INT, held DATE NOT NULL, FOREIGN KEY (author_id) REFERENCES authors (id));
