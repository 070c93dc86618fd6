SELECT kilos, arrived
FROM animals
WHERE species = 'rabbit';
