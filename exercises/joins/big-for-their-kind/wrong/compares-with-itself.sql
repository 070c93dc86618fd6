-- This is the average of all the animals. Inside the subquery, a bare species means the inner row, so use an alias for the outer one.
SELECT name, species, kilos FROM animals WHERE kilos > (SELECT AVG(kilos) FROM animals WHERE species = species);
