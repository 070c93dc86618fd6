-- A plant of exactly 100 cm is not taller than 100 cm.
SELECT name FROM plants WHERE height >= 100;
