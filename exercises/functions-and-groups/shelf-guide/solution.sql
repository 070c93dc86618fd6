SELECT shelf, GROUP_CONCAT(title ORDER BY title SEPARATOR '; ') AS titles
FROM books
WHERE price < 12
GROUP BY shelf;
