SELECT title, pages
FROM books
WHERE pages <= 250;
