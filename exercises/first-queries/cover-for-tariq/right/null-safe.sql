SELECT id, name FROM animals WHERE NOT (carer_id <=> 2) AND adopted IS NULL;
