SELECT name, species, kilos
FROM animals;
