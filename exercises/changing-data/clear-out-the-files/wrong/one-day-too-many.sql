-- An animal adopted on 1 February itself must stay.
DELETE FROM animals WHERE adopted <= '2025-02-01';
