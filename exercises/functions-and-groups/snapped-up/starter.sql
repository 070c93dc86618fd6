SELECT name, arrived, adopted FROM animals;
