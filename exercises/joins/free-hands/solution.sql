SELECT name
FROM carers c
WHERE NOT EXISTS (
  SELECT * FROM animals a
  WHERE a.carer_id = c.id AND a.adopted IS NULL
);
