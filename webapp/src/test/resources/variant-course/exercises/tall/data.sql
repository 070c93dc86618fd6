INSERT INTO trees VALUES (1, 5), (2, 50);
