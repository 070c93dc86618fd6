-- A species with only one animal should be left out. That is a test on a group, so it needs HAVING.
SELECT species, ROUND(100 * COUNT(adopted) / COUNT(*)) AS percent FROM animals GROUP BY species ORDER BY percent DESC, species;
