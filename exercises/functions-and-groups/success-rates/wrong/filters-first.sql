-- WHERE has removed the animals that are still waiting, so every rate is 100. Keep them, and use COUNT(adopted).
SELECT species, ROUND(100 * COUNT(adopted) / COUNT(*)) AS percent FROM animals WHERE adopted IS NOT NULL
GROUP BY species HAVING COUNT(*) >= 2 ORDER BY percent DESC, species;
