CREATE TABLE tools (
  id INT PRIMARY KEY,
  name VARCHAR(60) NOT NULL
);

CREATE TABLE loans (
  id INT PRIMARY KEY,
  tool_id INT,
  borrower VARCHAR(60) NOT NULL
);
