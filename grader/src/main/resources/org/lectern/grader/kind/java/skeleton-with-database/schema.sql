CREATE TABLE plants (
  id INT PRIMARY KEY,
  name VARCHAR(40) NOT NULL,
  height INT NOT NULL CHECK (height > 0)
);
