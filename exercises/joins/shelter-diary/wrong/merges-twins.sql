-- Plain UNION merges rows that look alike, although they are about different animals. Use UNION ALL.
SELECT arrived AS day, name, 'arrived' FROM animals UNION SELECT adopted, name, 'adopted' FROM animals WHERE adopted IS NOT NULL ORDER BY day;
