-- LIMIT 1 shows only one of the shelves that tie. Compare each count with the greatest.
SELECT shelf, COUNT(*) AS books FROM books GROUP BY shelf ORDER BY books DESC, shelf LIMIT 1;
