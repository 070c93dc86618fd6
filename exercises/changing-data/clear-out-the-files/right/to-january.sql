DELETE FROM animals WHERE adopted IS NOT NULL AND adopted <= '2025-01-31';
