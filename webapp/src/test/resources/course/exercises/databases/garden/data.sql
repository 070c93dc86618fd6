INSERT INTO plants VALUES (1, 'Sunflower', 180), (2, 'Chives', 25), (3, 'Moss', NULL);
