INSERT INTO carers VALUES
  (1, 'Odile Marsh', 'odile@example.org', NULL),
  (2, 'Tariq Benn', 'tariq@example.com', 1),
  (3, 'Wren O''Dowd', NULL, 1),
  (4, 'Zoë Kallis', 'zoe.k@example.org', 2),
  (5, 'Ivo Pratt', NULL, NULL);

INSERT INTO animals VALUES
  (1, 'Biscuit', 'dog', 'Border collie', 17.5, '2024-11-18', '2025-01-06', 2),
  (2, 'Mrs Pepper', 'cat', NULL, 4.2, '2024-12-27', NULL, 1),
  (3, 'Bramble', 'rabbit', 'Dwarf lop', 1.8, '2025-01-09', '2025-01-30', 3),
  (4, 'Captain', 'dog', 'Greyhound', 31.0, '2025-01-21', NULL, 2),
  (5, 'Pip', 'cat', 'Siamese', 3.4, '2025-02-03', '2025-02-14', 1),
  (6, 'Pepperpot', 'dog', 'Collie cross', 17.5, '2025-02-03', NULL, 4),
  (7, 'Biscuit', 'cat', NULL, 5.1, '2025-03-15', NULL, NULL),
  (8, 'Noodle', 'ferret', NULL, 0.9, '2025-03-28', '2025-05-02', 3),
  (9, 'Juno', 'dog', 'Fox terrier', 8.3, '2025-04-10', NULL, NULL),
  (10, 'Clover', 'rabbit', 'Rex', 2.6, '2025-04-22', NULL, 3);

INSERT INTO supplies VALUES
  ('blankets', 0, NULL),
  ('cat litter', 12, 'shed'),
  ('dog food', 30, 'kitchen'),
  ('hay', 4, 'shed');
