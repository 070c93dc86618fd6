-- GROUP_CONCAT puts a bare comma between values unless you give it a SEPARATOR.
SELECT shelf, GROUP_CONCAT(title ORDER BY title) FROM books WHERE price < 12 GROUP BY shelf;
