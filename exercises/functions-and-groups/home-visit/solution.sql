SELECT name, adopted + INTERVAL 1 MONTH AS visit
FROM animals
WHERE adopted IS NOT NULL;
