-- Page two starts at the fifth row, so only four rows are skipped.
SELECT id, name FROM animals ORDER BY name, id LIMIT 4 OFFSET 5;
