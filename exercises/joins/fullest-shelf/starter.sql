SELECT shelf, COUNT(*) AS books
FROM books
GROUP BY shelf;
