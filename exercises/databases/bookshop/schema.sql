CREATE TABLE authors (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  name VARCHAR(60) NOT NULL,
  born SMALLINT
);

CREATE TABLE books (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  title VARCHAR(100) NOT NULL,
  author_id INT,
  shelf VARCHAR(20) NOT NULL,
  pages INT NOT NULL CHECK (pages > 0),
  price DECIMAL(5,2) NOT NULL CHECK (price > 0),
  FOREIGN KEY (author_id) REFERENCES authors (id)
);

CREATE TABLE customers (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  name VARCHAR(60) NOT NULL,
  town VARCHAR(40)
);

CREATE TABLE orders (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  customer_id INT NOT NULL,
  book_id INT NOT NULL,
  copies INT NOT NULL DEFAULT 1 CHECK (copies > 0),
  placed DATE NOT NULL,
  FOREIGN KEY (customer_id) REFERENCES customers (id),
  FOREIGN KEY (book_id) REFERENCES books (id)
);
