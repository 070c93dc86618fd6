SELECT COUNT(*), COUNT(breed) FROM animals;
