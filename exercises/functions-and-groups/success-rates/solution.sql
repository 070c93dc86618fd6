SELECT species, ROUND(100 * COUNT(adopted) / COUNT(*)) AS percent
FROM animals
GROUP BY species
HAVING COUNT(*) >= 2
ORDER BY percent DESC, species;
