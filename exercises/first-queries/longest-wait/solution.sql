SELECT name, species, arrived
FROM animals
WHERE adopted IS NULL AND species <> 'dog'
ORDER BY arrived, id
LIMIT {{count}};
