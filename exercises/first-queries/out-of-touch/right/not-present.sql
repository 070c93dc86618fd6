SELECT name FROM carers WHERE NOT (email IS NOT NULL);
