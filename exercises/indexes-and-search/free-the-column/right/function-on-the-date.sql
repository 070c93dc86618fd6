SELECT name, arrived FROM animals WHERE arrived BETWEEN '2025-02-01' AND LAST_DAY('2025-02-01');
