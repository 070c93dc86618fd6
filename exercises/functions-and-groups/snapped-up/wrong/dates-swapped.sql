-- The days are negative. DATEDIFF takes the later date first.
SELECT name, DATEDIFF(arrived, adopted) FROM animals WHERE DATEDIFF(arrived, adopted) <= {{days}};
