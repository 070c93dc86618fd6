-- Two shares can differ and still round to the same percentage. Sort by the rounded one.
SELECT species, ROUND(100 * COUNT(adopted) / COUNT(*)) AS percent
FROM animals
GROUP BY species
HAVING COUNT(*) >= 2
ORDER BY AVG(adopted IS NOT NULL) DESC, species;
