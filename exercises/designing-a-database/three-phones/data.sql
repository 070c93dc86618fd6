INSERT INTO suppliers VALUES
  (1, 'Heron Press', '01632 960001', '01632 960002', '07700 900113'),
  (2, 'Marlow & Daughters', '01632 960417', NULL, '01632 960417'),
  (3, 'The Paper Bag Company', NULL, '07700 900528', NULL),
  (4, 'Tin Shed Books', NULL, NULL, NULL);
