SELECT name, arrived
FROM animals
WHERE arrived >= '2025-02-01' AND arrived < '2025-03-01';
