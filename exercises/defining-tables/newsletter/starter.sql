CREATE TABLE subscribers (
  id INT,
  email VARCHAR(80),
  name VARCHAR(60)
);
