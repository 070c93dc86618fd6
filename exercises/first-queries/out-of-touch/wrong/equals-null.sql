-- No comparison with = finds a missing value, not even = NULL or = 'NULL'. Use IS NULL.
SELECT name FROM carers WHERE email = NULL;
