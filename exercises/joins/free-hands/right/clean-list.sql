SELECT name FROM carers WHERE id NOT IN (SELECT carer_id FROM animals WHERE adopted IS NULL AND carer_id IS NOT NULL);
