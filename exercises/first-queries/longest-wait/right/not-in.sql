SELECT name, species, arrived FROM animals WHERE species NOT IN ('dog') AND adopted IS NULL ORDER BY arrived ASC, id ASC LIMIT {{count}} OFFSET 0;
