-- Calling a column author_id does not link it to anything. Add a FOREIGN KEY line.
CREATE TABLE signings (id INT AUTO_INCREMENT PRIMARY KEY, author_id INT NOT NULL, held DATE NOT NULL);
