SELECT arrived AS day, name, 'arrived' AS event FROM animals
UNION ALL
SELECT adopted, name, 'adopted' FROM animals WHERE adopted IS NOT NULL
ORDER BY day;
