SELECT name, species, kilos
FROM animals a
WHERE kilos > (SELECT AVG(kilos) FROM animals b WHERE b.species = a.species);
