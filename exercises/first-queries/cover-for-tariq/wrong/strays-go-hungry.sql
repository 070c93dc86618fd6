-- When carer_id is NULL, carer_id <> 2 is unknown and the row is dropped. Ask for those rows with IS NULL.
SELECT id, name FROM animals WHERE adopted IS NULL AND carer_id <> 2;
