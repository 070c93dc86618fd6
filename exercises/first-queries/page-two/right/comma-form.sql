SELECT id, name FROM animals ORDER BY name ASC, id ASC LIMIT {{size}}, {{size}};
