SELECT name, adopted FROM animals;
