SELECT id, name
FROM animals
LIMIT 4;
