SELECT name, breed
FROM animals
WHERE breed LIKE '%{{word}}%';
