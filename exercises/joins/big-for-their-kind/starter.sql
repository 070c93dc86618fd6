SELECT name, species, kilos
FROM animals
WHERE kilos > (SELECT AVG(kilos) FROM animals);
