-- Round the average to one decimal place.
SELECT COUNT(*), AVG(kilos), MAX(arrived) FROM animals WHERE species = 'rabbit';
