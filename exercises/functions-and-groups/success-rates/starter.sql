SELECT species, COUNT(*)
FROM animals
GROUP BY species;
