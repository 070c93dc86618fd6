DELETE FROM animals
WHERE adopted < '2025-02-01';
