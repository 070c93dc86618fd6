-- Each pair appears twice, once each way round. Compare the ids with < in place of <>.
SELECT a.name, b.name FROM animals a JOIN animals b ON a.species = b.species AND a.id <> b.id
WHERE a.adopted IS NULL AND b.adopted IS NULL;
