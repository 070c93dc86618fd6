SELECT name, arrived
FROM animals
WHERE YEAR(arrived) = 2025 AND MONTH(arrived) = 2;
