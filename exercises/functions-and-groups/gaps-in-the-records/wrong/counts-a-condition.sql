-- COUNT counts every value that is not NULL, and that includes false. Subtract COUNT(breed) from COUNT(*).
SELECT COUNT(breed IS NULL), COUNT(DISTINCT breed) FROM animals;
