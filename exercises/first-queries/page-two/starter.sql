SELECT id, name
FROM animals
LIMIT {{size}};
