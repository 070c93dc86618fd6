SELECT name, species FROM animals WHERE adopted IS NULL;
UPDATE supplies SET quantity = quantity - 1 WHERE item = 'hay';
