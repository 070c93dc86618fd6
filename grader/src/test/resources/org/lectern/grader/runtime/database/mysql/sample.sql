CREATE TABLE team (id INT PRIMARY KEY, name VARCHAR(20) NOT NULL, city VARCHAR(20));
CREATE TABLE player (
  id INT PRIMARY KEY,
  name VARCHAR(20) NOT NULL,
  team_id INT,
  goals INT,
  fee DECIMAL(6,2),
  joined DATE
);
INSERT INTO team VALUES (1, 'Otters', 'Leeds'), (2, 'Herons', 'York'), (3, 'Moles', NULL);
INSERT INTO player VALUES
  (1, 'Ada', 1, 7, 10.50, '2023-01-31'),
  (2, 'ben', 1, 3, 8.00, '2023-02-01'),
  (3, 'Cleo', 2, 7, NULL, '2024-02-29'),
  (4, 'Dov', 2, NULL, 12.25, '2024-03-01'),
  (5, 'Émile', NULL, 1, 8.00, NULL);
