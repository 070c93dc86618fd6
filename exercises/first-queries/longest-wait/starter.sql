SELECT name, species, arrived
FROM animals;
