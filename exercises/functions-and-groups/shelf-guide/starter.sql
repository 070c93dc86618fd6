SELECT shelf, title
FROM books
WHERE price < 12;
