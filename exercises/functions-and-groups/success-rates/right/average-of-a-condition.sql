SELECT species, ROUND(AVG(adopted IS NOT NULL) * 100) FROM animals GROUP BY species HAVING COUNT(*) > 1 ORDER BY 2 DESC, 1;
