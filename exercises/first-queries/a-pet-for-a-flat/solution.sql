SELECT name, species, kilos
FROM animals
WHERE species IN ('cat', 'rabbit')
  AND kilos BETWEEN 2 AND {{most}};
