-- This removes animals that came long ago and are still waiting. Test the day of adoption.
DELETE FROM animals WHERE arrived < '2025-02-01';
