SELECT id, name
FROM animals
ORDER BY name, id
LIMIT {{size}} OFFSET {{size}};
