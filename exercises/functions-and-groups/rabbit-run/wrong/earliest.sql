-- MIN gives the earliest date. A later date counts as a greater one.
SELECT COUNT(*), ROUND(AVG(kilos), 1), MIN(arrived) FROM animals WHERE species = 'rabbit';
