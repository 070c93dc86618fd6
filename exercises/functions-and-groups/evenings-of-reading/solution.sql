SELECT title, CEILING(pages / 40) AS evenings
FROM books;
