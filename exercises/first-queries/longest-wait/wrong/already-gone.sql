-- Some of these have a home already. Keep only the animals whose adopted is NULL.
SELECT name, species, arrived FROM animals WHERE species <> 'dog' ORDER BY arrived, id LIMIT {{count}};
