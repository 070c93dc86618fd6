WITH diary AS (SELECT adopted AS d, name, 'adopted' AS e FROM animals UNION ALL SELECT arrived, name, 'arrived' FROM animals)
SELECT * FROM diary WHERE d IS NOT NULL ORDER BY d, name;
