SELECT COUNT(*) - COUNT(breed) AS unrecorded, COUNT(DISTINCT breed) AS breeds
FROM animals;
