INSERT INTO members VALUES
  (1, 'sam', 'runner-bean', 'Ludlow'),
  (2, 'ada', 'quince-jelly', 'Whitby'),
  (3, 'o''neill', 'late-frost', NULL),
  (4, 'priya', 'two-trowels', 'Ludlow');

INSERT INTO posts VALUES
  (1, 2, 'Welcome to the allotment forum', 12),
  (2, 1, 'Slugs ate my lettuce', 3),
  (3, 3, 'Free rhubarb', 21),
  (4, 1, 'Beer traps work', 8),
  (5, 2, 'Hosepipe rota', 0),
  (6, 1, 'Marrows, anyone?', 5);
