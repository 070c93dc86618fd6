INSERT INTO authors VALUES
  (1, 'Marit Aldersey', 1961),
  (2, 'Kwame Lindqvist', 1978),
  (3, 'Niamh O''Farrow', 1984),
  (4, 'Joaquín Brandt', NULL),
  (5, 'Priya Castellane', 1990);

INSERT INTO books VALUES
  (1, 'The Ninth Ferry', 1, 'crime', 312, 8.99),
  (2, 'Bread for Beginners', 3, 'cookery', 180, 16.50),
  (3, 'Nobody Locks the Mill', 1, 'crime', 404, 11.25),
  (4, 'Slow Trains East', 2, 'travel', 256, 13.00),
  (5, 'Old Tales of the Fens', NULL, 'folklore', 96, 5.50),
  (6, 'One Pan, Six Friends', 3, 'cookery', 224, 16.50),
  (7, 'A Witness at Noon', 4, 'crime', 288, 7.49),
  (8, 'Walking the Old Canal', 2, 'travel', 144, 9.75);

INSERT INTO customers VALUES
  (1, 'Hana Whitlow', 'Leeds'),
  (2, 'Dmitri Achebe', 'York'),
  (3, 'Rosa D''Amato', 'Leeds'),
  (4, 'Sam Tennant', NULL),
  (5, 'Yusuf Merrick', 'Hull');

INSERT INTO orders VALUES
  (1, 1, 4, 1, '2025-03-03'),
  (2, 2, 1, 1, '2025-03-03'),
  (3, 1, 2, 2, '2025-03-17'),
  (4, 3, 1, 6, '2025-04-01'),
  (5, 4, 7, 1, '2025-04-12'),
  (6, 2, 3, 1, '2025-04-30'),
  (7, 1, 5, 3, '2025-05-09');
