-- An animal with no carer puts a NULL in the list, and then NOT IN is never true. Try NOT EXISTS.
SELECT name FROM carers WHERE id NOT IN (SELECT carer_id FROM animals WHERE adopted IS NULL);
