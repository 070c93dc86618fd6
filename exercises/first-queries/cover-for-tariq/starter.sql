SELECT id, name
FROM animals
WHERE adopted IS NULL AND carer_id <> 2;
