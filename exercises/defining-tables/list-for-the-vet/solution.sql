CREATE TEMPORARY TABLE checkups AS
SELECT name, kilos
FROM animals
WHERE adopted IS NULL AND kilos < 5;
