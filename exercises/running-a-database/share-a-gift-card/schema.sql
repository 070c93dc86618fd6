CREATE TABLE cards (
  id INT PRIMARY KEY,
  holder VARCHAR(60) NOT NULL,
  balance DECIMAL(6,2) NOT NULL CHECK (balance >= 0)
);
