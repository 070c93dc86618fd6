-- DATEDIFF is a function too, and must be worked out for every row. Compare arrived itself.
SELECT name, arrived FROM animals WHERE DATEDIFF(arrived, '2025-02-01') BETWEEN 0 AND 27;
