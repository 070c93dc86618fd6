SELECT id, name
FROM animals
ORDER BY name, id
LIMIT 4 OFFSET 4;
