SELECT name, species, kilos FROM animals
JOIN (SELECT species, AVG(kilos) AS average FROM animals GROUP BY species) s USING (species)
WHERE kilos > average;
