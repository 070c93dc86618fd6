SELECT name, DATEDIFF(adopted, arrived) AS days
FROM animals
WHERE DATEDIFF(adopted, arrived) <= {{days}};
