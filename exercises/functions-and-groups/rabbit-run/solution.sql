SELECT COUNT(*) AS rabbits,
       ROUND(AVG(kilos), 1) AS average,
       MAX(arrived) AS latest
FROM animals
WHERE species = 'rabbit';
