-- Not every month has 30 days. Use MONTH as the unit.
SELECT name, adopted + INTERVAL 30 DAY FROM animals WHERE adopted IS NOT NULL;
