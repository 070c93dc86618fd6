INSERT INTO stock VALUES (1, 'The Ninth Ferry', 9.99), (4, 'Slow Trains East', 13.00), (5, 'Cold Harbour', 9.99);
INSERT INTO stock_backup VALUES
  (1, 'The Ninth Ferry', 8.99),
  (2, 'Bread for Beginners', 16.50),
  (3, 'Nobody Locks the Mill', 11.25),
  (4, 'Slow Trains East', 13.00);
