CREATE TEMPORARY TABLE checkups SELECT name, kilos FROM animals WHERE 5 > kilos AND adopted IS NULL;
