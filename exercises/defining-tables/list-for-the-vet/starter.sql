SELECT name, kilos FROM animals;
