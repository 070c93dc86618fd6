-- The longest wait goes with the earliest date, which is the smallest. You do not need DESC.
SELECT name, species, arrived FROM animals WHERE adopted IS NULL AND species <> 'dog' ORDER BY arrived DESC, id LIMIT {{count}};
