-- BETWEEN includes both ends, so this lets in 1 March.
SELECT name, arrived FROM animals WHERE arrived BETWEEN '2025-02-01' AND '2025-03-01';
