INSERT INTO plants VALUES (1, 'fern', 40), (2, 'birch', 900), (3, 'sunflower', 180);
