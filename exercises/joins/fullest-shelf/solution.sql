WITH sizes AS (
  SELECT shelf, COUNT(*) AS books FROM books GROUP BY shelf
)
SELECT shelf, books
FROM sizes
WHERE books = (SELECT MAX(books) FROM sizes);
