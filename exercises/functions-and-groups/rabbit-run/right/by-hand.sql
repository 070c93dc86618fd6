SELECT COUNT(id), ROUND(SUM(kilos) / COUNT(kilos), 1), MAX(arrived) FROM animals WHERE species LIKE 'rabbit';
