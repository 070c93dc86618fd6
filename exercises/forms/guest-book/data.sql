INSERT INTO remarks VALUES (1, 'Came for a map, left with nine novels.');
