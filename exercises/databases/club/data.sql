INSERT INTO runners VALUES
  (1, 'Asha Rowntree', 2019),
  (2, 'Ben Okoro', 2021),
  (3, 'Carys Flynn', 2021),
  (4, 'Dov L''Estrange', 2023),
  (5, 'Elke Sandoval', 2025);

INSERT INTO races VALUES
  (1, 'Frosty Five', '2025-01-12', 5.0),
  (2, 'Canal Ten', '2025-03-09', 10.0),
  (3, 'Three Hills', '2025-05-18', 21.1),
  (4, 'Lantern Dash', '2025-11-02', 5.0);

INSERT INTO results VALUES
  (1, 1, 24), (2, 1, 22), (3, 1, 24), (4, 1, 31),
  (1, 2, 49), (2, 2, 47), (4, 2, NULL),
  (1, 3, 112), (3, 3, 109);
