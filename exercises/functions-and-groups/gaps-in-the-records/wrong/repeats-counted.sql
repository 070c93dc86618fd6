-- Two animals of one breed make only one breed. Count DISTINCT values.
SELECT COUNT(*) - COUNT(breed), COUNT(breed) FROM animals;
