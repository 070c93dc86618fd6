SELECT a.name, b.name
FROM animals a
JOIN animals b ON a.species = b.species;
