INSERT INTO contacts VALUES
  (1, 'Wen Okoro', '01632 960411'),
  (2, 'Bell & Sons, plumbers', '01632 960087'),
  (3, 'Maeve O''Dwyer', NULL),
  (4, 'Wen Okoro', '07700 900253');
